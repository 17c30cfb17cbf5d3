"""Bending and one-way shear in footings, as rigid bodies in each direction (NSR-10 C.15.4, C.15.5)."""

from dataclasses import dataclass

import numpy as np

from solvers.arrays import BoolArray, FloatArray, IntArray, Table, largest_by
from solvers.foundations.footings import Footings
from solvers.foundations.loads import Combinations
from solvers.foundations.soil import Reaction, beyond
from solvers.foundations.supports import Supports

SHORTEST_SPAN = 0.02  # supports nearer than this touch
STATIONS_UNDER_WALL = 15  # the forces peak near a wall's ends, wherever those are in the bay


@dataclass(frozen=True)
class SectionForces:
    """Envelopes per metre of width, [footing, axis]."""

    sagging: FloatArray  # tension in the bottom bars that run along the axis
    hogging: FloatArray
    shear: FloatArray


@dataclass(frozen=True)
class _Stretches(Table):
    """Free lengths of footing. Positions run from the footing's centre toward the end on `side`."""

    footing: IntArray
    axis: IntArray
    side: FloatArray  # +1 or -1: the end whose free body is taken
    near: FloatArray
    far: FloatArray


def section_forces(
    footings: Footings, supports: Supports, loads: Combinations, soil: Reaction
) -> SectionForces:
    overhangs, spans = _stretches(footings, supports)
    parts, envelopes = [overhangs], [_overhang_forces(overhangs, footings, soil)]
    loaded = _holds_wall(spans, footings, supports)
    for part, stations in ((spans[~loaded], 3), (spans[loaded], STATIONS_UNDER_WALL)):
        if len(part):
            parts.append(part)
            envelopes.append(_span_forces(part, stations, footings, supports, loads, soil))
    slot = np.concatenate([2 * part.footing + part.axis for part in parts])
    width = footings.size[:, ::-1]
    sagging, hogging, shear = (
        largest_by(slot, np.concatenate(values), 2 * len(footings)).reshape(-1, 2) / width
        for values in zip(*envelopes, strict=True)
    )
    # C.15.4.4.2: evenly spaced short bars must all match those of the central band.
    aspect = np.where(footings.is_combined[:, None], 1.0, np.maximum(width / footings.size, 1.0))
    is_column = (footings.area[:, :2] == footings.area[:, 2:]).all(axis=1)
    return SectionForces(sagging * np.where(is_column[:, None], 2 * aspect / (aspect + 1), 1), hogging, shear)


def _stretches(footings: Footings, supports: Supports) -> tuple[_Stretches, _Stretches]:
    """The overhangs, and the spans between the faces of the supports.

    A grid line is as wide as its narrowest support. A wall stiffens a strip along it, but not a wider block.
    """
    footing, support = (np.repeat(part, 2) for part in footings.pairs)
    axis = np.arange(len(footing)) % 2
    slot = supports.area[support, axis] + supports.area[support, axis + 2]  # odd: inside a bay
    counts = (slot % 2 == 0) | (footings.area[footing, 1 - axis] == footings.area[footing, 3 - axis])
    slots = 2 * max(len(supports.grid_x), len(supports.grid_y))
    key = ((2 * footing + axis) * slots + slot)[counts]
    order = np.argsort(key, kind="stable")
    key = key[order]
    first = np.flatnonzero(np.diff(key, prepend=-1))
    middle = (supports.centre[support, axis] - footings.centre[footing, axis])[counts][order]
    half = supports.size[support, axis][counts][order] / 2
    low, high = np.maximum.reduceat(middle - half, first), np.minimum.reduceat(middle + half, first)
    line = key[first] // slots
    footing, axis = np.divmod(line, 2)

    starts, ends = np.diff(line, prepend=-1) != 0, np.diff(line, append=-1) != 0
    outer = np.concatenate([np.flatnonzero(starts), np.flatnonzero(ends)])
    edge = footings.size[footing[outer], axis[outer]] / 2
    face = np.clip(np.concatenate([-low[starts], high[ends]]), -edge, edge)
    overhangs = _Stretches(footing[outer], axis[outer], np.repeat([-1.0, 1.0], len(outer) // 2), face, edge)

    inner = np.flatnonzero(~ends[:-1] & (low[1:] - high[:-1] > SHORTEST_SPAN))
    left, right = high[inner], low[inner + 1]
    side = np.where(left + right > 0, 1.0, -1.0)
    near, far = np.where(side > 0, left, -right), np.where(side > 0, right, -left)
    return overhangs, _Stretches(footing[inner], axis[inner], side, near, far)


def _holds_wall(spans: _Stretches, footings: Footings, supports: Supports) -> BoolArray:
    walls = supports.is_wall
    centre = footings.centre[spans.footing, spans.axis]
    position = spans.side * (supports.centre[walls][:, spans.axis] - centre)
    inside = (position > spans.near) & (position < spans.far) & footings.carries[spans.footing][:, walls].T
    return np.asarray(inside.any(axis=0))


def _from_soil(
    part: _Stretches, stations: FloatArray, footings: Footings, soil: Reaction, force: FloatArray
) -> tuple[FloatArray, FloatArray]:
    """Upward shear and sagging moment [station, stretch, combination] of the reaction less the weight."""
    length = footings.size[part.footing, part.axis][:, None]
    section = stations[:, :, None] / length
    share, lever = beyond(part.side[:, None] * soil.eccentricity[part.footing, part.axis], section)
    rest = 0.5 - section
    weight = soil.weight[part.footing] * rest
    return force * share - weight, (force * length) * lever - weight * (rest * length / 2)


def _overhang_forces(
    part: _Stretches, footings: Footings, soil: Reaction
) -> tuple[FloatArray, FloatArray, FloatArray]:
    # Along the edge of a long footing the pressure is far from even, so its heaviest stretch is taken.
    reach = part.far - part.near
    band = np.minimum(np.maximum(2 * reach, 1.0) / footings.size[part.footing, 1 - part.axis], 1.0)
    is_column = (footings.area[:, :2] == footings.area[:, 2:]).all(axis=1)
    band = np.where(is_column[part.footing], 1.0, band)[:, None]
    heaviest, _ = beyond(np.abs(soil.eccentricity[part.footing, 1 - part.axis]), 0.5 - band)
    stations = np.stack([part.near, np.minimum(part.near + footings.effective_depth[part.footing], part.far)])
    shear, moment = _from_soil(part, stations, footings, soil, soil.force[part.footing] * heaviest / band)

    # Where the base lifts anywhere under the overhang, all of it is taken to hang from the face.
    along = part.side[:, None] * soil.eccentricity[part.footing, part.axis]
    across = np.abs(soil.eccentricity[part.footing, 1 - part.axis])
    lifts = (along < -1 / 6) | ((across > 1 / 6) & (band < 1)) | (soil.force[part.footing] < 1e-6)
    hanging = (soil.weight[part.footing] * lifts).max(axis=1) * reach / (2 * part.far)
    return (
        moment[0].max(axis=1),
        np.maximum(-moment[0].min(axis=1), hanging * reach / 2),
        np.maximum(np.abs(shear[1]).max(axis=1), hanging),
    )


def _span_forces(
    part: _Stretches, count: int, footings: Footings, supports: Supports, loads: Combinations, soil: Reaction
) -> tuple[FloatArray, FloatArray, FloatArray]:
    middle = (part.near + part.far) / 2
    inset = np.minimum(footings.effective_depth[part.footing], middle - part.near)
    stations = np.vstack([part.near, np.linspace(part.near + inset, part.far - inset, count), part.far])
    shear, moment = _from_soil(part, stations, footings, soil, soil.force[part.footing])
    for axis in (0, 1):
        rows = np.flatnonzero(part.axis == axis)
        if len(rows):
            force, couple = _from_supports(part[rows], axis, stations[:, rows], footings, supports, loads)
            shear[:, rows] -= force
            moment[:, rows] -= couple

    # Between two stations the moment turns where the shear crosses zero.
    before, after = shear[:-1], shear[1:]
    crosses = before * after < 0
    run = np.divide(before, before - after, out=np.zeros_like(before), where=crosses)
    turning = moment[:-1] - before * run * (np.diff(stations, axis=0)[:, :, None] / 2)
    moments = np.concatenate([moment, turning])
    # C.11.1.3 moves the section to d from the face only where the support presses on the footing.
    shears = np.maximum(np.abs(shear[1:-1]).max(axis=0), np.maximum(-shear[0], shear[-1]))
    return moments.max(axis=0).max(axis=1), -moments.min(axis=0).min(axis=1), shears.max(axis=1)


def _from_supports(
    part: _Stretches,
    axis: int,
    stations: FloatArray,
    footings: Footings,
    supports: Supports,
    loads: Combinations,
) -> tuple[FloatArray, FloatArray]:
    """Downward force and hogging moment [station, stretch, combination] of the supports in the free body."""
    side, depth = part.side[:, None], footings.depth[part.footing]
    carried = footings.carries[part.footing]
    position = side * (supports.centre[:, axis] - footings.centre[part.footing, axis][:, None])
    lengthwise = supports.area[:, axis] != supports.area[:, axis + 2]
    points = carried & ~lengthwise & (position > (part.near + part.far)[:, None] / 2)
    axial, about_centre = loads.resultant(points, footings.centre[part.footing], depth)
    force = np.broadcast_to(axial, (len(stations), *axial.shape))
    couple = side * about_centre[:, axis] - axial * stations[:, :, None]
    if not lengthwise.any():
        return force, couple

    # A wall spreads its load evenly and its moment linearly over its length.
    length, on = supports.size[lengthwise, axis], carried[:, lengthwise]
    reach = np.maximum(position[:, lengthwise] + length / 2 - stations[:, :, None], 0.0) * on
    cut = np.minimum(reach / length, 1.0)
    wall = loads.loads[lengthwise][:, [0, 3 + axis, 1 + axis]].swapaxes(0, 1).reshape(3 * len(length), -1)

    def effect(of_axial: FloatArray, of_moment: FloatArray) -> FloatArray:
        return np.concatenate([of_axial, side * of_moment, side * depth[:, None] * of_moment], axis=2) @ wall

    return (
        force + effect(cut, 6 * cut * (1 - cut) / length),
        couple + effect(cut * (reach - cut * length / 2), cut**2 * (3 - 2 * cut)),
    )
