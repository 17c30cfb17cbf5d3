"""Two-way shear with moment transfer (NSR-10 C.11.11 and C.13.5.3)."""

from dataclasses import dataclass

import numpy as np

from solvers.arrays import BoolArray, FloatArray, IntArray, Table
from solvers.foundations.footings import TOUCH, Footings, greatest, least
from solvers.foundations.loads import Combinations
from solvers.foundations.soil import Reaction, beyond
from solvers.foundations.supports import Supports

JOINED_WITHIN = 0.5  # a column this near the end of a wall punches with it


@dataclass(frozen=True)
class Punches(Table):
    """What punches as one: a free column, or a straight run of walls with the columns at their ends."""

    member: IntArray  # one of its supports
    is_column: BoolArray
    centre: FloatArray
    size: FloatArray
    loads: FloatArray  # [punch, 5, combination], about its centre


@dataclass(frozen=True)
class Perimeters(Table):
    """Critical sections at d / 2, with their envelopes."""

    footing: IntArray
    length: FloatArray
    stress: FloatArray  # zero where the section spans the footing, so that one-way shear rules
    coefficient: FloatArray  # on sqrt(f'c), C.11.11.2.1
    transfer: FloatArray  # [perimeter, axis]: moment per metre that the bars at the support pass on


def find_punches(supports: Supports, loads: Combinations, owner: IntArray) -> Punches:
    """`owner` tells supports on different footings apart."""
    low, high = supports.centre - supports.size / 2, supports.centre + supports.size / 2
    runs, in_run = [], np.zeros(len(low), bool)
    for axis in (0, 1):
        lengthwise = supports.area[:, axis] != supports.area[:, axis + 2]
        on_line = supports.area[:, 1 - axis] == supports.area[:, 3 - axis]
        for line in np.unique(supports.area[lengthwise, 1 - axis]):
            row = np.flatnonzero(on_line & (supports.area[:, 1 - axis] == line))
            row = row[np.argsort(supports.centre[row, axis])]
            apart = (low[row[1:], axis] - high[row[:-1], axis] > JOINED_WITHIN) | (np.diff(owner[row]) != 0)
            for run in np.split(row, np.flatnonzero(apart) + 1):
                if lengthwise[run].any():
                    runs.append(np.bincount(run, minlength=len(low)) > 0)
                    in_run[run] = True
    members = np.vstack([*runs, np.eye(len(low), dtype=bool)[~in_run]])
    start, end = least(members, low), greatest(members, high)
    centre = (start + end) / 2
    is_column = np.arange(len(members)) >= len(runs)
    return Punches(members.argmax(axis=1), is_column, centre, end - start, loads.total(members, centre))


def perimeters(footings: Footings, punches: Punches, soil: Reaction) -> Perimeters:
    footing, punch = np.nonzero(footings.carries[:, punches.member])
    shared = np.bincount(footing, minlength=len(footings))[footing] > 1
    edge = footings.size[footing] / 2
    at = punches.centre[punch] - footings.centre[footing]
    half = (punches.size[punch] + footings.effective_depth[footing, None]) / 2
    gap = np.stack([edge + at - half, edge - at - half])  # [(low, high), perimeter, axis]
    closed = gap > TOUCH

    # Near an edge, a section that runs out to it can be the shorter one (C.11.11.1.2). Both are tried.
    nearer = gap < gap[::-1] - TOUCH
    opened = closed & nearer & (gap < half[:, ::-1]) & punches.is_column[punch, None]
    extra = np.flatnonzero(opened.any(axis=(0, 2)))
    rows = np.concatenate([np.arange(len(footing)), extra])
    closed = np.concatenate([closed, (closed & ~opened)[:, extra]], axis=1)
    footing, punch, shared, edge, at, half = (a[rows] for a in (footing, punch, shared, edge, at, half))
    bounds = np.clip(np.where(closed, np.stack([at - half, at + half]), np.stack([-edge, edge])), -edge, edge)

    depth = footings.effective_depth[footing, None]
    box, middle = np.maximum(bounds[1] - bounds[0], TOUCH), (bounds[0] + bounds[1]) / 2
    faces, across = closed.sum(axis=0), box[:, ::-1]
    length = np.maximum((faces * across).sum(axis=1), TOUCH)
    shift = (closed[1] * 1.0 - closed[0]) * across * box / (2 * length[:, None])
    arm = bounds - (middle + shift)  # from the section's centroid to its faces
    polar = depth * (
        faces[:, ::-1] * box * ((box**2 + depth**2) / 12 + shift**2) + across * (closed * arm**2).sum(axis=0)
    )
    force, moment = _unbalanced(footings, footing, punches.loads[punch], at, bounds, middle + shift, soil)

    by_flexure = 1 / (1 + 2 / 3 * np.sqrt(box / across))  # C.13.5.3.2
    bending = moment * ((1 - by_flexure) / np.maximum(polar, TOUCH))[:, :, None]
    direct = force / (length[:, None] * depth)
    stress = np.zeros(len(footing))
    for end_x in (0, 1):
        with_x = direct + bending[:, 0] * arm[end_x, :, :1]
        for end_y in (0, 1):
            corner = np.abs(with_x + bending[:, 1] * arm[end_y, :, 1:]).max(axis=1)
            stress = np.maximum(stress, corner * (closed[end_x, :, 0] | closed[end_y, :, 1]))

    sides = punches.size[punch]
    slender = 0.17 * (1 + 2 * sides.min(axis=1) / sides.max(axis=1))
    wide = 0.083 * (10 * faces.sum(axis=1) * depth[:, 0] / length + 2)
    reach = sides / 2 + 1.5 * footings.slab[footing, None]
    strip = np.maximum(np.minimum(at + reach, edge) - np.maximum(at - reach, -edge), TOUCH)[:, ::-1]
    return Perimeters(
        footing,
        length,
        stress * (faces > 0).all(axis=1),
        np.minimum(np.minimum(slender, wide), 0.33),
        # Under a lone support the sections at its faces already carry the whole moment.
        by_flexure * np.abs(moment).max(axis=2) / strip * shared[:, None],
    )


def _unbalanced(
    footings: Footings,
    footing: IntArray,
    loads: FloatArray,
    at: FloatArray,
    bounds: FloatArray,
    centroid: FloatArray,
    soil: Reaction,
) -> tuple[FloatArray, FloatArray]:
    """The force and the moments about the centroid that cross a section: the loads less the soil inside it."""
    size, box = footings.size[footing], bounds[1] - bounds[0]
    share, lever = beyond(soil.eccentricity[footing], (bounds / size)[..., None])
    inside = share[0] - share[1]
    arm = (bounds - centroid)[..., None]
    turning = (lever[0] - lever[1]) * size[:, :, None] + share[0] * arm[0] - share[1] * arm[1]
    weight = soil.weight[footing] * (box / size).prod(axis=1, keepdims=True)
    height = (footings.top + footings.slab / 2)[footing, None, None]
    moment = (
        loads[:, 3:]
        + height * loads[:, 1:3]
        + loads[:, :1] * (at - centroid)[:, :, None]
        + weight[:, None] * (arm[0] + arm[1]) / 2
        - soil.force[footing, None] * inside[:, ::-1] * turning
    )
    return loads[:, 0] + weight - soil.force[footing] * inside[:, 0] * inside[:, 1], moment
