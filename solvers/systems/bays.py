"""Which bays take walls or braces first."""

from typing import NamedTuple

import numpy as np

from configs.members import Selection
from solvers.arrays import BoolArray
from solvers.model.layout import covered
from solvers.model.structure import Structure

SHORTEST_BAY = 2.0


class Bay(NamedTuple):
    line: int
    position: int  # along the line
    storeys: int  # that it rises through from the ground


def may_be_closed(structure: Structure) -> BoolArray:
    """[beam]: the bay under it is not one that the user keeps open."""
    beams, kept_open = structure.beams, Selection(at=structure.building.limits.keep_open)
    return ~covered(kept_open, beams.storey, beams.i, beams.j, beams.far_i, beams.far_j)


def _candidates(structure: Structure, axis: int) -> list[Bay]:
    beams, layout = structure.beams, structure.layout
    rising = np.cumprod(layout.beam_at[:, axis] >= 0, axis=0).sum(axis=0)
    usable = (
        may_be_closed(structure)
        & (beams.storey == 0)
        & (beams.axis == axis)
        & (structure.bay_lengths(beams) >= SHORTEST_BAY)
    )
    walls = structure.walls[structure.walls.axis == axis]
    taken = set(zip(walls.i.tolist(), walls.j.tolist(), strict=True))
    places = zip(beams.i[usable].tolist(), beams.j[usable].tolist(), strict=True)
    return [Bay(*((i, j) if axis else (j, i)), int(rising[i, j])) for i, j in places if (i, j) not in taken]


def bays_in_order(structure: Structure, axis: int, spread: bool) -> list[Bay]:
    """Bays along an axis, in the order to fill them, so that each even count stands balanced about the mass.

    Those that reach the roof come first, and outer lines before inner ones. With `spread`, every line gets one
    before any gets two, which loads the footings and the floors more evenly.
    """
    layout, left = structure.layout, _candidates(structure, axis)
    lines, points = (layout.x, layout.y) if axis else (layout.y, layout.x)
    centre = float(np.average(layout.centroids[:, 1 - axis], weights=layout.floor_areas * layout.z[1:]))
    chosen: list[Bay] = []

    def rank(bay: Bay) -> tuple[float, ...]:
        offset, length = lines[bay.line] - centre, points[bay.position + 1] - points[bay.position]
        beside = [other.position for other in chosen if other.line == bay.line]
        imbalance = sum(lines[other.line] - centre for other in chosen)
        touching = any(abs(position - bay.position) == 1 for position in beside)
        from_middle = abs(points[bay.position] + length / 2 - (points[0] + points[-1]) / 2)
        at_end = bay.position in (0, len(points) - 2)
        # The second of a pair answers the first; the first stands as far out as it can.
        place = abs(imbalance + offset) if len(chosen) % 2 else -abs(offset)
        order = (
            touching,
            -bay.storeys,
            len(beside) * spread,
            round(place, 6),
            -round(length, 6),
            at_end,
            round(from_middle, 6),
        )
        return (*order, bay.line, bay.position)

    while left:
        chosen.append(min(left, key=rank))
        left.remove(chosen[-1])
    return chosen
