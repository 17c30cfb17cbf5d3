"""Dowels bonded into existing concrete, acting by shear friction (NSR-10 C.11.6)."""

import numpy as np

from solvers.arrays import FloatArray
from solvers.concrete.bars import NEW_BAR_FY, bar_area, development_length
from solvers.concrete.shear import PHI_SHEAR

EMBEDMENT = 0.2
MOST_PER_METRE = 25.0  # three rows at 120 mm


def dowel_strength(diameter: FloatArray, fc: FloatArray, existing_factor: float) -> FloatArray:
    """On a roughened face. A dowel is shorter than its development length, so it reaches that share of its yield."""
    developed = np.minimum(1, EMBEDMENT / development_length(diameter, NEW_BAR_FY, fc))
    return PHI_SHEAR * existing_factor * developed * bar_area(diameter) * NEW_BAR_FY
