"""Which supports share a footing: grid rectangles (i0, j0, i1, j1), and the cheapest set of them."""

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp

from solvers.arrays import BoolArray, FloatArray, IntArray
from solvers.foundations.footings import greatest, least

WHOLE = 1000  # more bays than any grid has

# Bays added before and after a rectangle along one axis, then before and after it across.
_FOR_WALLS = [
    (1, 0, 0, 0), (0, 1, 0, 0), (1, 1, 0, 0), (2, 0, 0, 0), (0, 2, 0, 0), (2, 2, 0, 0),
]  # fmt: skip
_FOR_FAILING_WALLS = [
    (2, 1, 0, 0), (1, 2, 0, 0), (0, 0, 1, 0), (0, 0, 0, 1), (1, 1, 1, 0), (1, 1, 0, 1), (1, 1, 1, 1),
]  # fmt: skip
_FOR_FAILING = [
    (1, 0, 0, 0), (0, 1, 0, 0), (WHOLE, WHOLE, 0, 0), (WHOLE, WHOLE, 1, 0), (WHOLE, WHOLE, 0, 1),
    (WHOLE, WHOLE, WHOLE, WHOLE),
]  # fmt: skip


def _meet(first: IntArray, second: IntArray) -> BoolArray:
    i0, j0, i1, j1 = first.T[:, :, None]
    return (i0 <= second[:, 2]) & (j0 <= second[:, 3]) & (i1 >= second[:, 0]) & (j1 >= second[:, 1])


def _distinct(areas: IntArray) -> IntArray:
    return np.array(sorted(set(map(tuple, areas.tolist()))), int).reshape(-1, 4)


def _round(areas: IntArray, parts: IntArray) -> IntArray:
    """The least rectangles round the parts that each area meets."""
    met, corners = _meet(areas, parts), parts.astype(float)
    return _distinct(np.hstack([least(met, corners[:, :2]), greatest(met, corners[:, 2:])]).astype(int))


def inseparable(areas: IntArray) -> IntArray:
    """The least rectangles that hold the areas and share no grid point."""
    while not np.array_equal(joined := _round(areas, areas), areas):
        areas = joined
    return areas


def mergers(units: IntArray, has_wall: BoolArray, failing: BoolArray) -> IntArray:
    """Rectangles of several units that are worth a trial: walls along their line, and failing units further."""
    trials = []
    for axis in (0, 1):
        along = has_wall & (units[:, axis] != units[:, axis + 2])
        for chosen, moves in (
            (along, _FOR_WALLS),
            (along & failing, _FOR_FAILING_WALLS),
            (failing, _FOR_FAILING),
        ):
            growth = np.array(moves)[:, [0, 2, 1, 3] if axis == 0 else [2, 0, 3, 1]] * [-1, -1, 1, 1]
            trials.append((units[chosen][:, None] + growth).reshape(-1, 4))
    areas = np.concatenate(trials)
    while not np.array_equal(joined := _round(areas, units), areas):
        areas = joined
    return areas[_meet(areas, units).sum(axis=1) > 1]


def cheapest_cover(holds: BoolArray, cost: FloatArray) -> BoolArray:
    """The rectangles that hold every unit once at the least cost, from holds[rectangle, unit]."""
    once = LinearConstraint(holds.T.astype(float), 1, 1)
    # Rectangles nearly always have a whole-numbered optimum, and asking for one is several times slower.
    for whole in (0, 1):
        taken = milp(
            cost, constraints=once, bounds=Bounds(0, 1), integrality=whole, options={"mip_rel_gap": 0}
        ).x
        if np.abs(taken - np.rint(taken)).max() < 1e-6:
            break
    return np.asarray(taken > 0.5)
