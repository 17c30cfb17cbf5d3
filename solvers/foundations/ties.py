"""Tie beams between footings (NSR-10 A.3.6.4.2 and C.15.13)."""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from configs.foundation import TieBeam
from configs.grid import Area, parse_area
from solvers.arrays import MM, MPA, BoolArray, FloatArray, IntArray, Table, round_down, round_up
from solvers.checks import Check
from solvers.concrete.bars import DIAMETER, bar_area
from solvers.concrete.interaction import AXIAL_CAP, PHI_COMPRESSION, PHI_TENSION
from solvers.foundations.basis import Basis
from solvers.foundations.footings import Footings, contains, grid_box
from solvers.foundations.layout import runs
from solvers.foundations.supports import Supports

SPAN_OVER_SIDE = {"DMI": 40, "DMO": 30, "DES": 20}  # C.15.13.3.1
SMALLEST_SIDE = 0.25
MOST_STEEL = 0.025  # leaves room for laps

_CAGES = sorted(
    ((count, DIAMETER[number]) for number, counts in
     {4: (4,), 5: (4, 6), 6: (4, 6), 7: (4, 6, 8), 8: (6, 8, 10, 12), 10: (8, 12, 16, 20)}.items() for count in counts),
    key=lambda cage: cage[0] * float(bar_area(cage[1])),
)  # fmt: skip
_CAGE_AREA = np.array([count * bar_area(bar) for count, bar in _CAGES])


@dataclass(frozen=True)
class Bays(Table):
    """Grid bays with a column at each end."""

    area: IntArray
    ends: IntArray  # [bay, 2]: supports
    span: FloatArray
    under_floor: BoolArray


@dataclass(frozen=True)
class Ties(Table):
    row: IntArray  # in the file's list of tie beams
    bay: IntArray
    section: FloatArray  # [tie, (width, depth)]
    fc: FloatArray
    fy: FloatArray
    count: FloatArray
    bar: FloatArray
    hoop: FloatArray  # zero for none
    spacing: FloatArray
    is_new: BoolArray


def find_bays(supports: Supports) -> Bays:
    column = np.full((len(supports.grid_x) + 1, len(supports.grid_y) + 1), -1)
    columns = np.flatnonzero(~supports.is_wall)
    i, j = supports.area[columns, :2].T
    column[i, j] = columns
    floor = np.pad(supports.panels, 1)
    area = np.concatenate([np.stack([i, j, i + 1, j], axis=1), np.stack([i, j, i, j + 1], axis=1)])
    ends = np.stack([np.tile(columns, 2), column[area[:, 2], area[:, 3]]], axis=1)
    under_floor = np.concatenate([floor[i + 1, j], floor[i, j + 1]]) | np.tile(floor[i + 1, j + 1], 2)
    real = ends[:, 1] >= 0
    low, high = grid_box(supports, area[real])
    return Bays(area[real], ends[real], (high - low).sum(axis=1), under_floor[real])


def tie_places(rules: list[TieBeam]) -> list[tuple[int, Area]]:
    """Every bay that the rules name, with its rule. Checks count their rows in this list."""
    places = []
    for index, rule in enumerate(rules):
        for i0, j0, i1, j1 in map(parse_area, rule.at):
            places += [(index, Area(i, j, i + 1, j)) for j in range(j0, j1 + 1) for i in range(i0, i1)]
            places += [(index, Area(i, j, i, j + 1)) for i in range(i0, i1 + 1) for j in range(j0, j1)]
    return places


def read_ties(rules: list[TieBeam], bays: Bays) -> Ties:
    """The tie beam that works in each bay: the last new one, or else the last existing one."""
    bay_at = {tuple(area): bay for bay, area in enumerate(bays.area.tolist())}
    places = sorted(enumerate(tie_places(rules)), key=lambda place: rules[place[1][0]].new)
    working = {bay_at[area]: (row, bay_at[area], rule) for row, (rule, area) in places if area in bay_at}
    row, bay, rule = np.array(list(working.values()), int).reshape(-1, 3).T
    numbers = np.array(
        [
            (*r.section_mm, r.fc_mpa, r.fy_mpa, r.bars, r.bar_mm, *(r.hoops_mm or (0, 1000)), r.new)
            for r in rules
        ]
    ).reshape(-1, 9)[rule]
    _, _, fc, fy, count, bar, hoop, spacing, new = numbers.T
    return Ties(
        row, bay, numbers[:, :2] * MM, fc * MPA, fy * MPA, count, bar * MM, hoop * MM, spacing * MM, new > 0
    )


def needs_tie(bays: Bays, footings: Footings) -> BoolArray:
    owner = footings.carries.argmax(axis=0)
    return bays.under_floor & (owner[bays.ends[:, 0]] != owner[bays.ends[:, 1]])


def tie_force(bays: Bays, basis: Basis) -> FloatArray:
    """A share of the heavier end's load. The clause does not say which load: we take 1.2 D + 1.0 L."""
    supports = basis.supports
    load = 1.2 * supports.dead[:, 0] + supports.live[:, 0]
    walls = supports.is_wall
    at_column = load + load[walls] @ contains(supports.area[walls], supports.area) / 2
    return basis.ground.tie_force_ratio * at_column[bays.ends].max(axis=1)


def tie_checks(ties: Ties, bays: Bays, basis: Basis) -> list[Check]:
    force = tie_force(bays, basis)[ties.bay]
    steel = ties.count * bar_area(ties.bar)
    squash = 0.85 * ties.fc * (ties.section.prod(axis=1) - steel) + ties.fy * steel
    tension = basis.reduction(ties.is_new, PHI_TENSION) * steel * ties.fy
    compression = basis.reduction(ties.is_new, PHI_COMPRESSION) * AXIAL_CAP * squash
    new = ties[ties.is_new]
    span = bays.span[new.bay]
    side = span / SPAN_OVER_SIDE[basis.ground.ductility]
    spacing, widest = np.where(new.hoop > 0, new.spacing, span), np.minimum(new.section.min(axis=1) / 2, 0.3)
    element = "tie-beam"
    return [
        Check(
            "tie-beam-tension",
            "foundation",
            "NSR-10 A.3.6.4.2",
            element,
            ties.row,
            force,
            tension,
            "kN",
            False,
        ),
        Check(
            "tie-beam-compression",
            "foundation",
            "NSR-10 A.3.6.4.2",
            element,
            ties.row,
            force,
            compression,
            "kN",
            False,
        ),
        Check(
            "tie-beam-size",
            "detailing",
            "NSR-10 C.15.13.3",
            element,
            new.row,
            side,
            new.section.max(axis=1),
            "m",
        ),
        Check("tie-beam-hoops", "detailing", "NSR-10 C.15.13.4", element, new.row, spacing, widest, "m"),
    ]


def missing_ties(ties: Ties, bays: Bays, footings: Footings) -> Check:
    """Into how many loose pieces each footing and its neighbours fall. One is allowed."""
    missing = needs_tie(bays, footings)
    missing[ties.bay] = False
    owner = footings.carries.argmax(axis=0)
    pieces = 1.0 + np.bincount(owner[bays.ends[missing]].ravel(), minlength=len(footings))
    return Check(
        "tie-beams-missing",
        "detailing",
        "NSR-10 A.3.6.4.2",
        "footing",
        footings.row,
        pieces,
        np.ones_like(pieces),
    )


def design_ties(bays: Bays, basis: Basis, fc: float, fy: float, new: bool) -> list[TieBeam]:
    """A tie beam for each of the bays."""
    force = tie_force(bays, basis)
    cage = np.minimum(np.searchsorted(_CAGE_AREA, force / (PHI_TENSION * fy)), len(_CAGES) - 1)
    steel = _CAGE_AREA[cage]
    gross = np.maximum(
        steel / MOST_STEEL, steel + (force / (AXIAL_CAP * PHI_COMPRESSION) - fy * steel) / (0.85 * fc)
    )
    width = round_up(np.clip(np.sqrt(gross), SMALLEST_SIDE, 1.0), 0.05)
    depth = np.maximum(width, round_up(bays.span / SPAN_OVER_SIDE[basis.ground.ductility], 0.05))
    width = np.maximum(width, round_up(depth / 2, 0.05))
    spacing = round_down(np.minimum(width / 2, 0.3), 0.025)
    alike: dict[tuple[int, ...], list[Area]] = defaultdict(list)
    sizes = np.column_stack([np.rint(np.stack([width, depth, spacing], axis=1) / MM).astype(int), cage])
    for size, area in sorted(zip(sizes.tolist(), bays.area.tolist(), strict=True)):
        alike[tuple(size)].append(Area(*area))
    return [
        TieBeam(
            at=[str(area) for area in runs(areas, step=0)],
            new=new,
            section_mm=(width_mm, depth_mm),
            fc_mpa=round(fc / MPA, 4),
            fy_mpa=round(fy / MPA, 4),
            bars=_CAGES[index][0],
            bar_mm=round(_CAGES[index][1] / MM, 1),
            hoops_mm=(round(DIAMETER[3] / MM, 1), spacing_mm),
        )
        for (width_mm, depth_mm, spacing_mm, index), areas in alike.items()
    ]
