"""The result of checking one limit state."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from solvers.arrays import BoolArray, FloatArray, IntArray

Kind = Literal["strength", "detailing", "drift", "deflection", "foundation", "system"]

# Lets a spacing or a size that equals its limit pass despite binary rounding. It is no engineering margin.
ROUNDING = 1e-9
# Stands for "no capacity at all", so that results stay finite.
LARGEST_RATIO = 999.0


@dataclass(frozen=True)
class Check:
    """One limit state, evaluated for many members at once."""

    name: str  # such as "column-shear-x"
    kind: Kind
    clause: str
    element: str  # "column", "beam", "wall", "footing", "tie-beam", "storey" or "building"
    members: IntArray  # rows of that element's table; a row may appear more than once
    demand: FloatArray
    capacity: FloatArray
    unit: str = ""
    confirmed: bool = True  # false: not confirmed in the standard, or our own reading

    @cached_property
    def ratio(self) -> FloatArray:
        ratio = self.demand / np.maximum(self.capacity, 1e-12)
        return np.where(np.isnan(ratio), LARGEST_RATIO, np.clip(ratio, 0.0, LARGEST_RATIO))

    @property
    def failing(self) -> BoolArray:
        return self.ratio > 1 + ROUNDING

    @property
    def passes(self) -> bool:
        return not self.failing.any()

    @property
    def worst(self) -> float:
        return float(self.ratio.max(initial=0.0))


def checks_of(
    element: str,
    kind: Kind,
    name: str,
    clause: str,
    applies: BoolArray,
    demand: FloatArray | float,
    capacity: FloatArray | float,
    unit: str = "",
    confirmed: bool = True,
) -> list[Check]:
    """The check for the members that it applies to, or nothing: a check of no member must not read as passed."""
    rows = np.flatnonzero(applies)
    if not len(rows):
        return []
    demands, capacities = (
        v[rows] if isinstance(v, np.ndarray) else np.full(len(rows), v) for v in (demand, capacity)
    )
    return [Check(name, kind, clause, element, rows, demands, capacities, unit, confirmed)]
