"""Failure surfaces and shear strengths of columns."""

from functools import lru_cache

import numpy as np

from solvers.arrays import BoolArray, FloatArray
from solvers.concrete import shear
from solvers.concrete.bars import bar_area
from solvers.concrete.interaction import Section, Surface, Surfaces, surface_of
from solvers.model.members import Columns, ColumnSection, blended_fc


def bar_inset(bar: FloatArray, tie: FloatArray) -> FloatArray:
    return shear.COVER + tie + bar / 2


def cage(side_x: float, side_y: float, bars_x: int, bars_y: int, bar: float, inset: float) -> FloatArray:
    """[bar, (x, y, area)], spread evenly along the faces."""
    x, y = np.meshgrid(np.linspace(-1, 1, bars_x), np.linspace(-1, 1, bars_y))
    on_face = (np.abs(x) == 1) | (np.abs(y) == 1)
    count = int(on_face.sum())
    return np.column_stack(
        [x[on_face] * (side_x / 2 - inset), y[on_face] * (side_y / 2 - inset), np.full(count, bar_area(bar))]
    )


@lru_cache(maxsize=2048)
def _surface(
    side_x: float,
    side_y: float,
    fc: float,
    fy: float,
    bars_x: float,
    bars_y: float,
    bar: float,
    inset: float,
    with_phi: float,
) -> Surface:
    return surface_of(
        Section(side_x, side_y, fc, fy, cage(side_x, side_y, int(bars_x), int(bars_y), bar, inset)),
        bool(with_phi),
    )


def column_surfaces(columns: Columns, core_factor: float, with_phi: BoolArray) -> Surfaces:
    """A jacketed column acts as one piece, with the jacket's bars alone."""
    section = columns.section
    keys = np.column_stack(
        [
            section.side_x,
            section.side_y,
            np.floor(blended_fc(columns, core_factor) / 100 + 1e-6) * 100,
            section.fy,
            section.bars_x,
            section.bars_y,
            section.bar,
            np.round(bar_inset(section.bar, section.tie), 5),
            with_phi,
        ]
    )
    return Surfaces([_surface(*key) for key in keys.tolist()])


def core_moments(columns: Columns) -> FloatArray:
    """[axis, column]: about what the old bars inside a jacket add to the moment that it can deliver."""
    core = columns.core
    return 0.5 * core.bar_count * bar_area(core.bar) * core.fy * 0.8 * core.sides


def shear_depths(section: ColumnSection) -> FloatArray:
    """[axis, column]."""
    return section.sides - bar_inset(section.bar, section.tie)


def effective_legs(columns: Columns, legs: FloatArray) -> FloatArray:
    """A jacket's inner legs may be the slanted sides of an octagonal hoop."""
    return np.where(columns.jacketed, 2 + (legs - 2) * np.sqrt(0.5), legs)


def nominal_shears(columns: Columns, fc: FloatArray, concrete: FloatArray, spacing: FloatArray) -> FloatArray:
    """[axis, column]."""
    section, depth = columns.section, shear_depths(columns.section)
    ties = shear.effective_ties(effective_legs(columns, section.legs), section.tie, spacing, depth)
    return concrete + shear.tie_shear(ties, section.fyt, fc, section.sides[::-1], depth)


def concrete_shears(section: ColumnSection, fc: FloatArray, axial: FloatArray) -> FloatArray:
    """[axis, column]."""
    return shear.concrete_shear(fc, section.sides[::-1] * shear_depths(section), axial / section.area)
