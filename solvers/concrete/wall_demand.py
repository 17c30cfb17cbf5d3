"""Forces on walls, and on the collectors that feed them."""

from dataclasses import dataclass

import numpy as np

from solvers.arrays import BoolArray, FloatArray
from solvers.concrete.actions import Actions, UprightForces, shaking
from solvers.concrete.column_demand import LoadPoints, load_points
from solvers.concrete.practice import DES, DMI
from solvers.model.structure import Structure


@dataclass(frozen=True)
class WallDemand:
    loads: LoadPoints  # moment_x is in the wall's plane
    shear: FloatArray
    tension: FloatArray  # the greatest net tensile stress
    special_boundary: BoolArray
    drag: FloatArray  # what a collector gathers from the floor above, in all
    collector: FloatArray  # its greatest axial force


def collector_reach(structure: Structure) -> FloatArray:
    """[(before, after), wall]: the floor that feeds a wall along its line, up to halfway to the next wall."""
    walls, layout = structure.walls, structure.layout
    reach = np.zeros((2, len(walls)))
    position = np.where(walls.axis == 0, walls.i, walls.j)
    for row, (storey, axis, line, bay) in enumerate(
        np.column_stack([walls.storey, walls.axis, walls.line, position]).tolist()
    ):
        lines = layout.y if axis else layout.x
        present = (layout.beam_at[storey, 1, line] if axis else layout.beam_at[storey, 0, :, line]) >= 0
        walled = set(
            position[(walls.storey == storey) & (walls.axis == axis) & (walls.line == line)].tolist()
        )
        for side, step in enumerate((-1, 1)):
            end = bay + step
            while 0 <= end < len(lines) - 1 and present[end] and end not in walled:
                end += step
            free = abs(lines[end + 1 - side] - lines[bay + side])
            reach[side, row] = free / 2 if end in walled else free
    return reach + np.where(
        structure.wall_fills_bay, 0, (structure.bay_lengths(walls) - structure.wall_lengths) / 2
    )


def _special_boundary(structure: Structure, actions: Actions, loads: LoadPoints) -> BoolArray:
    """C.21.9.6.3 and C.21.4.4.2: from where the stress first calls for one, up to where it has fallen enough."""
    walls, lengths = structure.walls, structure.wall_lengths[:, None]
    level = actions.standing(walls.new).level
    stress = ((loads.axial + 6 * loads.moment_x / lengths) * loads.seismic / lengths).max(
        axis=1
    ) / walls.section.thickness
    start, stop = (
        np.where(level == DES, special, moderate) * walls.section.fc
        for special, moderate in ((0.2, 0.3), (0.15, 0.22))
    )
    needed = stress > start
    for _ in range(structure.layout.storeys - 1):
        needed |= needed[structure.wall_below] & (structure.wall_below >= 0) & (stress >= stop)
    return needed & (level > DMI)


def wall_demand(structure: Structure, actions: Actions) -> WallDemand:
    walls, each = structure.walls, np.arange(len(structure.walls))
    forces = UprightForces.of(actions.forces[actions.model.walls])
    moment = np.stack([forces.moment[axis, :, each].swapaxes(0, 1) for axis in (walls.axis, 1 - walls.axis)])
    loads, in_plane = load_points(actions, forces.axial, moment), forces.shear[walls.axis, each]

    # A floor hands a wall the step in its shear, and no less than the wall's share of the floor's own force.
    from_above = np.zeros_like(in_plane)
    from_above[structure.wall_below[structure.wall_below >= 0]] = in_plane[structure.wall_below >= 0]
    place = (walls.axis, walls.storey)
    share = np.minimum(shaking(in_plane).max(axis=0) / np.maximum(actions.storey_shears[place], 1e-9), 1)
    transfer = np.maximum(shaking(in_plane - from_above).max(axis=0), share * actions.floor_forces[place])
    transfer = transfer * np.minimum(actions.overstrength, actions.r)[walls.axis]  # at most the elastic force
    reach = collector_reach(structure)
    per_length = transfer / (reach.sum(axis=0) + structure.wall_lengths)
    return WallDemand(
        loads=loads,
        shear=actions.largest(in_plane),
        tension=np.maximum(-loads.axial.min(axis=1), 0) / (structure.wall_lengths * walls.section.thickness),
        special_boundary=_special_boundary(structure, actions, loads),
        drag=per_length * reach.sum(axis=0),
        collector=per_length * reach.max(axis=0),
    )
