"""From a solved frame and an earthquake to the forces on members and footings."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from solvers.arrays import GRAVITY, BoolArray, FloatArray
from solvers.concrete.actions import ORTHOGONAL_SHARE, Actions
from solvers.concrete.practice import LEVEL
from solvers.foundations.supports import Supports
from solvers.linear import builtin
from solvers.linear.frame import RY, RZ, UX, UY, UZ, Frame, Solution
from solvers.model.frame_model import model_of
from solvers.model.structure import Structure, stated
from solvers.seismic.codes import code_of
from solvers.seismic.lateral import Lateral
from solvers.seismic.protocol import Earthquake
from solvers.seismic.response import Response

Solver = Callable[[Frame], Solution]
_LIMP = 1e-4  # of their bending stiffness is left to members that must not help


def solved(structure: Structure, solver: Solver = builtin.solve) -> Lateral:
    model = model_of(structure)
    return Lateral(structure, model, solver(model.frame))


def _with_walls_alone(structure: Structure, earthquake: Earthquake, solver: Solver) -> FloatArray:
    """Member forces, with those of the walls and their end columns raised to what they take with no frame to help."""
    response = earthquake.response
    model = response.static.lateral.model
    members, in_wall = model.frame.members, np.zeros(len(model.frame.members), dtype=bool)
    in_wall[model.columns], in_wall[model.walls] = structure.column_bounds_wall.any(axis=0), True
    share = np.ones(len(members))
    share[model.columns] = share[model.spans.member] = _LIMP
    share[in_wall] = 1
    limp = replace(members, inertia_y=members.inertia_y * share, inertia_z=members.inertia_z * share)
    model = replace(model, frame=replace(model.frame, members=limp, p_delta=None))
    static = replace(
        response.static,
        lateral=Lateral(structure, model, solver(model.frame)),
        base_shear=response.storey_shears[:, 0],
    )
    alone = Response(
        static, None, torsion_factor=response.torsion_factor, second_order=response.second_order
    ).member_forces
    return np.where(
        in_wall[:, None, None],
        np.copysign(np.maximum(np.abs(alone), np.abs(response.member_forces)), alone),
        response.member_forces,
    )


def _sway_magnifiers(structure: Structure, response: Response) -> tuple[FloatArray, FloatArray]:
    """What the analysis holds, and what NSR-10 C.10.10.7.3 adds to it for factored loads on cracked sections."""
    choices, index = structure.building.analysis, response.static.stability
    factored = np.minimum(1.2 * index / (0.5 if choices.stiffness == "gross" else 1.0), 0.75)
    held = (
        1 / (1 - np.minimum(index, 0.9)) if choices.p_delta else response.second_order * np.ones_like(index)
    )
    return held, np.maximum(np.where(factored > 0.05, 1 / (1 - factored), 1.0) / held, 1.0)


def _offset_supports(structure: Structure, earthquake: Earthquake) -> BoolArray:
    """Columns under a wall that stops above the base, or all of them if the user declared an offset (A.3.6.12)."""
    columns, walls = structure.columns, structure.walls
    under = np.full(
        len(columns), earthquake.offset_supports and "4P" in stated(structure.building.irregularities)
    )
    for row in np.flatnonzero((walls.storey > 0) & (structure.wall_below < 0) & earthquake.offset_supports):
        for i, j in ((walls.i[row], walls.j[row]), (walls.far_i[row], walls.far_j[row])):
            under |= (columns.i == i) & (columns.j == j) & (columns.storey < walls.storey[row])
    return under


def actions_of(structure: Structure, earthquake: Earthquake, solver: Solver = builtin.solve) -> Actions:
    building, response, r = structure.building, earthquake.response, earthquake.r
    lateral = response.static.lateral
    elastic = (
        _with_walls_alone(structure, earthquake, solver)
        if earthquake.walls_take_all
        else response.member_forces
    )
    held, added = _sway_magnifiers(structure, response)
    return Actions(
        model=lateral.model,
        forces=np.concatenate([lateral.solution.gravity_forces, elastic / r], axis=2),
        practice=earthquake.practice,
        system_level=LEVEL[earthquake.ductility],
        new_level=LEVEL[code_of(building).new_work_ductility(building)],
        old_level=LEVEL[stated(building.ductility)],
        old_factor=structure.existing_factor,
        phi_in_old=building.analysis.phi_in_existing,
        r=r,
        overstrength=earthquake.overstrength,
        sway_magnifier=added,
        sway_held=held,
        storey_shears=response.storey_shears / r[:, None],
        floor_forces=earthquake.floor_acceleration * GRAVITY * lateral.model.masses / r[:, None],
        old_stay_elastic=earthquake.walls_take_all,
        offset_supports=_offset_supports(structure, earthquake),
        vertical_share=earthquake.vertical_share,
    )


def supports_of(structure: Structure, actions: Actions | None = None) -> Supports:
    """Without actions the loads are zero, which is enough to measure a foundation."""
    layout, on_ground = structure.layout, structure.walls.storey == 0
    columns, walls = structure.columns[structure.columns.storey == 0], structure.walls[on_ground]
    loads = np.zeros((5, len(columns) + len(walls), 5))
    if actions is not None:
        forces = actions.forces[np.flatnonzero(actions.model.storey == 0)]
        loads = np.moveaxis(forces[:, [UX, UZ, UY, RY, RZ]] * np.array([1, 1, -1, -1, -1])[:, None], 2, 0)
    wall_size = np.column_stack([structure.wall_lengths[on_ground], walls.section.thickness])
    faces = structure.half_supports(walls) * structure.wall_fills_bay[on_ground]
    wall_centres = (layout.points(walls.i, walls.j) + layout.points(walls.far_i, walls.far_j)) / 2
    # Between unlike columns, a wall's own centre is off the middle of the bay, where its forces act.
    off_middle = np.eye(2)[walls.axis] * (faces[0] - faces[1])[:, None] / 2
    loads[:, len(columns) :, 3:] -= loads[:, len(columns) :, :1] * off_middle
    dead, even, odd, along_x, along_y = loads
    return Supports(
        grid_x=layout.x,
        grid_y=layout.y,
        panels=layout.panels[0],
        area=np.vstack(
            [
                np.column_stack([columns.i, columns.j] * 2),
                np.column_stack([walls.i, walls.j, walls.far_i, walls.far_j]),
            ]
        ),
        centre=np.vstack(
            [
                layout.points(columns.i, columns.j),
                wall_centres + off_middle,
            ]
        ),
        size=np.vstack(
            [columns.section.sides.T, np.where(walls.axis[:, None] == 0, wall_size, wall_size[:, ::-1])]
        ),
        is_wall=np.arange(len(columns) + len(walls)) >= len(columns),
        is_new=np.concatenate([columns.new, walls.new]),
        fc=np.concatenate([columns.section.fc, walls.section.fc]),
        bar=np.concatenate(
            [columns.section.bar, np.maximum(walls.section.vertical_bar, walls.section.boundary_bar)]
        ),
        dead=dead,
        live=even + odd,
        seismic=np.stack(
            [
                main + sense * ORTHOGONAL_SHARE * other
                for main, other in ((along_x, along_y), (along_y, along_x))
                for sense in (1, -1)
            ]
        ),
    )
