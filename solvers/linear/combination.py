"""Combination of modal responses."""

import numpy as np

from solvers.arrays import FloatArray


def correlation(circular_frequencies: FloatArray, damping: float) -> FloatArray:
    """Der Kiureghian's coefficients for equal damping in all modes."""
    ratio = circular_frequencies[:, None] / circular_frequencies[None, :]
    return (
        8 * damping**2 * (1 + ratio) * ratio**1.5
        / ((1 - ratio**2) ** 2 + 4 * damping**2 * ratio * (1 + ratio) ** 2)
    )  # fmt: skip


def cqc(responses: FloatArray, coordinates: FloatArray, correlations: FloatArray) -> FloatArray:
    """Peak of responses [..., mode], each given per unit of its mode's peak coordinate."""
    flat = responses.reshape(-1, len(coordinates))
    squares = np.einsum("rm,rm->r", flat @ (correlations * np.outer(coordinates, coordinates)), flat)
    return np.sqrt(np.maximum(squares, 0.0)).reshape(responses.shape[:-1])
