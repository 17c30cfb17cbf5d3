"""A solved model seen storey by storey. Every response is linear in the modal coordinates."""

from functools import cached_property

import numpy as np

from solvers.arrays import FloatArray
from solvers.linear.frame import Solution
from solvers.model.frame_model import Model
from solvers.model.structure import Structure


class Lateral:
    def __init__(self, structure: Structure, model: Model, solution: Solution) -> None:
        self.structure, self.model, self.solution = structure, model, solution
        self.layout, self.rigid = structure.layout, structure.rigid_floors
        frame = model.frame
        roof_nodes, roof_axes = np.nonzero(frame.node_masses > 0)
        self._masses = frame.masses
        self._storey = np.concatenate(
            [np.repeat(np.arange(self.rigid), 3), np.full(len(roof_nodes), self.rigid)]
        )
        self._freedom = np.concatenate([np.tile(np.arange(3), self.rigid), roof_axes])
        self._points = np.concatenate(
            [np.repeat(frame.floor_centres, 3, axis=0), frame.nodes[roof_nodes, :2]]
        )

    @cached_property
    def _floor_of_freedom(self) -> FloatArray:
        """[axis, storey, dynamic freedom]: the masses that move each floor along each axis."""
        on_floor = self._storey == np.arange(self.layout.storeys)[:, None]
        return np.stack([on_floor * (self._freedom == axis) * self._masses for axis in (0, 1)])

    @cached_property
    def mass_centres(self) -> FloatArray:
        """[storey, (x, y)]."""
        return self._floor_of_freedom[0] @ self._points / self.model.masses[:, None]

    @cached_property
    def _influence(self) -> FloatArray:
        """[dynamic freedom, (x, y, twist about the centre of all the mass)]."""
        arm = self._points - np.average(self.mass_centres, axis=0, weights=self.model.masses)
        twist = np.choose(self._freedom, [-arm[:, 1], arm[:, 0], np.ones(len(arm))])
        return np.column_stack([self._freedom == 0, self._freedom == 1, twist])

    @cached_property
    def participation(self) -> FloatArray:
        """[mode, (x, y, twist)]."""
        return self.solution.shapes.T @ (self._masses[:, None] * self._influence)

    @cached_property
    def mass_ratios(self) -> FloatArray:
        shares = self.participation / np.sqrt(self._masses @ self._influence**2)
        # Modes of one period can be mixed at will, so they are turned to lie along the axes.
        periods = self.solution.periods
        for twins in np.split(
            np.arange(len(periods)), np.flatnonzero(periods[1:] < periods[:-1] * (1 - 1e-7)) + 1
        ):
            if len(twins) > 1:
                moved = np.linalg.norm(shares[twins], axis=0) > 1e-6
                shares[twins] = np.linalg.qr(shares[twins][:, moved], mode="complete")[0].T @ shares[twins]
        return shares**2

    @cached_property
    def main_periods(self) -> FloatArray:
        """[axis]: of the mode with most mass along it."""
        return self.solution.periods[self.mass_ratios[:, :2].argmax(axis=0)]

    @cached_property
    def storey_shears(self) -> FloatArray:
        """[axis, storey, mode]."""
        inertia = self._floor_of_freedom @ self.solution.shapes * self.solution.circular_frequencies**2
        return np.cumsum(inertia[:, ::-1], axis=1)[:, ::-1]

    @cached_property
    def centre_displacements(self) -> FloatArray:
        """[axis, storey, mode]."""
        return self._floor_of_freedom @ self.solution.shapes / self.model.masses[:, None]

    @cached_property
    def upright_drifts(self) -> FloatArray:
        """[column or wall, axis, mode]."""
        members, uprights = self.model.frame.members, self.model.uprights
        return (
            self.solution.modal_sway[members.end[uprights]]
            - self.solution.modal_sway[members.start[uprights]]
        )

    @cached_property
    def upright_points(self) -> FloatArray:
        return self.model.frame.nodes[self.model.frame.members.end[self.model.uprights], :2]

    @cached_property
    def centre_drifts(self) -> FloatArray:
        """[axis, storey, mode]: at each centre of mass, from the point straight below it."""
        below = self.centre_displacements[:, :-1].copy()
        twist = self.solution.shapes[2 : 3 * (self.layout.storeys - 1) : 3]
        shift = np.diff(self.mass_centres, axis=0)
        below[0] -= shift[:, 1:] * twist
        below[1] += shift[:, :1] * twist
        return self.centre_displacements - np.pad(below, ((0, 0), (1, 0), (0, 0)))

    @cached_property
    def edge_columns(self) -> np.ndarray:
        """[axis of sway, (one side, the other), storey]: a column on each outermost line."""
        present = self.layout.column_at >= 0
        rows = np.empty((2, 2, self.layout.storeys), dtype=int)
        for axis, table in enumerate((self.layout.column_at.transpose(0, 2, 1), self.layout.column_at)):
            flat = table.reshape(len(present), -1)
            for side, order in enumerate((flat, flat[:, ::-1])):
                rows[axis, side] = order[np.arange(len(order)), (order >= 0).argmax(axis=1)]
        return rows

    def under_forces(self, floor_forces: FloatArray) -> FloatArray:
        """Modal coordinates [mode, axis] under forces [axis, storey] at the centres of mass."""
        shares = floor_forces / self.model.masses
        return self.solution.static(np.einsum("as,asf->fa", shares, self._floor_of_freedom))

    def under_torques(self, torques: FloatArray) -> FloatArray:
        """Modal coordinates [mode, axis] under torques [axis, storey]. A light roof carries no torque."""
        loads = np.zeros((len(self._masses), 2))
        loads[2 : 3 * self.rigid : 3] = torques[:, : self.rigid].T
        return self.solution.static(loads)

    def rigidity_centres(self) -> FloatArray:
        """[rigid floor, (x, y)]: where a force on that floor alone does not twist it."""
        shapes = self.solution.shapes[: 3 * self.rigid].reshape(self.rigid, 3, len(self.solution.periods))
        twist = np.einsum("sfm,sm->sf", shapes, shapes[:, 2] / self.solution.circular_frequencies**2)
        return self.mass_centres[: self.rigid] + np.column_stack([-twist[:, 1], twist[:, 0]]) / twist[:, 2:]


def along_own_axis(responses: FloatArray, coordinates: FloatArray) -> FloatArray:
    """[axis, storey] of responses [axis, storey, mode] under each axis's own coordinates [mode, axis]."""
    return np.einsum("asm,ma->as", responses, coordinates)
