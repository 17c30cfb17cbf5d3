"""The grid of a building, and where it has floors, columns and beams."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.ndimage import label

from configs.building import Building
from configs.grid import parse_area, parse_storeys, point_name
from configs.members import Selection
from configs.messages import InputError, Place, UnsupportedError, say
from solvers.arrays import BoolArray, FloatArray, IntArray


def _numbered(present: BoolArray) -> IntArray:
    return np.where(present, np.cumsum(present).reshape(present.shape) - 1, -1)


@dataclass(frozen=True)
class Layout:
    x: FloatArray  # grid lines
    y: FloatArray
    z: FloatArray  # levels, from the base
    panels: BoolArray  # [storey, bay along x, bay along y]

    @property
    def storeys(self) -> int:
        return len(self.z) - 1

    @cached_property
    def heights(self) -> FloatArray:
        return np.diff(self.z)

    @cached_property
    def padded_panels(self) -> BoolArray:
        """Grid point (i, j) touches the panels [i : i + 2, j : j + 2] of this array."""
        return np.pad(self.panels, ((0, 0), (1, 1), (1, 1)))

    @cached_property
    def panels_at_point(self) -> IntArray:
        padded = self.padded_panels.astype(int)
        return padded[:, 1:, 1:] + padded[:, :-1, 1:] + padded[:, 1:, :-1] + padded[:, :-1, :-1]

    @cached_property
    def panels_at_bay(self) -> IntArray:
        """[storey, axis, i, j]: floor panels beside the bay that starts at a grid point."""
        padded = self.padded_panels.astype(int)
        return np.stack(
            [padded[:, 1:, 1:] + padded[:, 1:, :-1], padded[:, 1:, 1:] + padded[:, :-1, 1:]], axis=1
        )

    @cached_property
    def column_at(self) -> IntArray:
        """[storey, i, j]: a row of the column table, or -1."""
        return _numbered(self.panels_at_point > 0)

    @cached_property
    def beam_at(self) -> IntArray:
        """[storey, axis, i, j]: a row of the beam table, or -1."""
        return _numbered(self.panels_at_bay > 0)

    @cached_property
    def panel_areas(self) -> FloatArray:
        return self.panels * np.outer(np.diff(self.x), np.diff(self.y))

    @cached_property
    def floor_areas(self) -> FloatArray:
        return self.panel_areas.sum(axis=(1, 2))

    @cached_property
    def centroids(self) -> FloatArray:
        """[storey, (x, y)]."""
        along_x = self.panel_areas.sum(axis=2) @ (self.x[1:] + self.x[:-1]) / 2
        along_y = self.panel_areas.sum(axis=1) @ (self.y[1:] + self.y[:-1]) / 2
        return np.stack([along_x, along_y], axis=1) / self.floor_areas[:, None]

    @cached_property
    def gyration_squared(self) -> FloatArray:
        """Polar moment of each floor about its centroid, over its area."""
        polar = np.zeros(self.storeys)
        for axis, lines in enumerate((self.x, self.y)):
            offsets = (lines[1:] + lines[:-1]) / 2 - self.centroids[:, axis, None]
            polar += (self.panel_areas.sum(axis=2 - axis) * (offsets**2 + np.diff(lines) ** 2 / 12)).sum(
                axis=1
            )
        return polar / self.floor_areas

    @cached_property
    def bounds(self) -> FloatArray:
        """[storey, axis, (least, greatest)] coordinates of each floor."""
        bounds = np.empty((self.storeys, 2, 2))
        for axis, lines in enumerate((self.x, self.y)):
            used = self.panels.any(axis=2 - axis)
            bounds[:, axis, 0] = np.where(used, lines[:-1], np.inf).min(axis=1)
            bounds[:, axis, 1] = np.where(used, lines[1:], -np.inf).max(axis=1)
        return bounds

    @property
    def extents(self) -> FloatArray:
        """[storey, axis]."""
        return self.bounds[:, :, 1] - self.bounds[:, :, 0]

    def points(self, i: IntArray, j: IntArray) -> FloatArray:
        return np.stack([self.x[i], self.y[j]], axis=-1)

    def bay_lengths(self, axis: IntArray, i: IntArray, j: IntArray) -> FloatArray:
        return self.x[i + 1 - axis] - self.x[i] + self.y[j + axis] - self.y[j]


def covered(
    rule: Selection, storey: IntArray, i0: IntArray, j0: IntArray, i1: IntArray, j1: IntArray
) -> BoolArray:
    """Which of the points, bays or panels from (i0, j0) to (i1, j1) lie inside a rule."""
    inside = np.full(storey.shape, rule.at is None)
    for area in map(parse_area, rule.at or []):
        inside |= (i0 >= area.i0) & (j0 >= area.j0) & (i1 <= area.i1) & (j1 <= area.j1)
    if rule.storeys is not None:
        inside &= np.isin(storey, [level for span in parse_storeys(rule.storeys) for level in span])
    return inside


def require_match(inside: BoolArray, key: str, number: int) -> None:
    """A rule that covers nothing is a slip that would otherwise pass unseen."""
    if not inside.any():
        cause = say(
            "Rule {number} of {key} covers nothing. Check its grid points and storeys.",
            number=number,
            key=key,
        )
        raise InputError(cause, Place(column=key))


def layout_of(building: Building) -> Layout:
    x, y, z = (
        np.round(np.concatenate([[0.0], np.cumsum(lengths)]), 9)
        for lengths in (building.grid.x_m, building.grid.y_m, building.storeys_m)
    )
    storey, i, j = np.indices((len(z) - 1, len(x) - 1, len(y) - 1))
    panels = np.ones(storey.shape, dtype=bool)
    for number, void in enumerate(building.voids, start=1):
        inside = covered(void, storey, i, j, i + 1, j + 1)
        require_match(inside, "voids", number)
        panels &= ~inside
    layout = Layout(x, y, z, panels)
    _require_load_path(layout)
    return layout


def _require_load_path(layout: Layout) -> None:
    for storey, floor in enumerate(layout.panels, start=1):
        parts = label(floor)[1]
        if parts == 0:
            cause = say(
                "The voids leave storey {storey} without a floor. Remove that storey or a void.",
                storey=storey,
            )
            raise InputError(cause, Place(column="voids"))
        if parts > 1:
            raise UnsupportedError(
                say(
                    "The floor of storey {storey} is in separate parts, which one rigid floor cannot stand for.",
                    storey=storey,
                )
            )
    present = layout.column_at >= 0
    for below, i, j in np.argwhere(present[1:] & ~present[:-1])[:1].tolist():
        raise UnsupportedError(
            say(
                "Column {point} of storey {storey} has no column beneath it. Transfer structures are not modelled.",
                point=point_name(i, j),
                storey=below + 2,
            )
        )
