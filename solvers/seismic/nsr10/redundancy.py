"""The redundancy factor (A.3.3.8)."""

import numpy as np

from solvers.arrays import FloatArray
from solvers.linear.frame import UY, UZ
from solvers.seismic.nsr10.irregularity import EXTREME_TORSION, PLAN_FACTOR
from solvers.seismic.response import StaticCase

NOT_REDUNDANT = 0.75
LARGEST_LOSS = 0.33


def _has_perimeter_bays(static: StaticCase, storey: int) -> bool:
    """A.3.3.8.2: two resisting bays on every side. Where there are walls, only they count."""
    structure = static.lateral.structure
    beams, walls = structure.beams, structure.walls
    for axis in (0, 1):
        lines = beams.line[(beams.storey == storey) & (beams.axis == axis)]
        here = (walls.storey == storey) & (walls.axis == axis)
        for side in (lines.min(), lines.max()):
            wall_bays = (
                structure.wall_lengths[here & (walls.line == side)].sum() / structure.layout.heights[storey]
            )
            if (wall_bays if here.any() else (lines == side).sum()) < 2:
                return False
    return True


def _springs(static: StaticCase) -> FloatArray:
    """[axis, column or wall]: the shear that each takes over its drift."""
    lateral = static.lateral
    shears = np.einsum(
        "uam,ma->au", lateral.solution.modal_forces[lateral.model.uprights][:, [UZ, UY]], static.coordinates
    )
    drifts = np.einsum("uam,ma->au", lateral.upright_drifts, static.coordinates)
    return np.abs(shears) / np.maximum(np.abs(drifts), 1e-15)


def _losses(static: StaticCase, storey: int, axis: int) -> FloatArray:
    """[element, column or wall]: the share of each upright's resistance that goes with one element.

    Losing a beam's two hinges costs its frame one bay's share. Only walls shorter than the storey is high count.
    """
    structure, model = static.lateral.structure, static.lateral.model
    beams, walls, columns = structure.beams, structure.walls, structure.columns
    lines, bays = np.unique(beams.line[(beams.storey == storey) & (beams.axis == axis)], return_counts=True)
    frames = np.zeros((len(lines), len(model.storey)))
    frames[:, model.columns] = ((columns.i if axis else columns.j) == lines[:, None]) / bays[:, None]
    slender = (
        (walls.storey == storey)
        & (walls.axis == axis)
        & (structure.wall_lengths < structure.layout.heights[storey])
    )
    return np.vstack(
        [frames, np.arange(len(model.storey)) == model.column_count + np.flatnonzero(slender)[:, None]]
    )


def _survives_any_loss(static: StaticCase, storey: int, springs: FloatArray, strengths: FloatArray) -> bool:
    """The storey is taken as a rigid floor on springs, to see whether a loss makes its torsion extreme."""
    lateral = static.lateral
    here = lateral.model.storey == storey
    for axis in (0, 1):
        kept = 1 - _losses(static, storey, axis)[:, here]
        if (kept @ strengths[axis, here] < (1 - LARGEST_LOSS) * strengths[axis, here].sum()).any():
            return False
        if storey >= lateral.rigid:
            continue
        along, across = lateral.upright_points[here][:, [axis, 1 - axis]].T
        stiffness, other = kept * springs[axis, here], springs[1 - axis, here]
        total = stiffness.sum(axis=1, keepdims=True)
        centre = (stiffness * across).sum(axis=1, keepdims=True) / total
        torsional = (stiffness * (across - centre) ** 2).sum(axis=1, keepdims=True)
        torsional += other @ (along - np.average(along, weights=other)) ** 2
        push = np.average(lateral.mass_centres[storey:, 1 - axis], weights=static.forces[axis, storey:])
        edges = lateral.layout.bounds[storey, 1 - axis]
        for sense in (1, -1):
            eccentricity = push + sense * static.eccentricity * np.ptp(edges) - centre
            drifts = 1 / total + eccentricity / torsional * (edges - centre)
            if (np.abs(drifts).max(axis=1) > EXTREME_TORSION * drifts.mean(axis=1)).any():
                return False
    return True


def redundancy_factor(
    static: StaticCase, ductility: str, found: list[str], strengths: FloatArray | None
) -> float:
    """Until the bars are known, stiffness stands for strength."""
    if ductility == "DMI":
        return 1.0
    loaded = np.flatnonzero((static.shears > 0.35 * static.shears[:, :1]).any(axis=0)).tolist()
    if not any(name in PLAN_FACTOR for name in found) and all(_has_perimeter_bays(static, s) for s in loaded):
        return 1.0
    springs = _springs(static)
    survives = all(
        _survives_any_loss(static, s, springs, springs if strengths is None else strengths) for s in loaded
    )
    return 1.0 if survives else NOT_REDUNDANT
