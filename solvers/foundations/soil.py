"""Contact between a rigid rectangle and a soil that takes no tension.

An eccentricity here is a share of the footing's side, from its centre.
"""

from dataclasses import dataclass, replace

import numpy as np

from solvers.arrays import FloatArray, Table
from solvers.foundations.footings import SOIL_WEIGHT, Footings, overburden
from solvers.foundations.loads import Combinations
from solvers.foundations.supports import Ground

# NSR-10 sets no limit for buildings. Under 0.6 D + 0.7 E this one equals what Table H.6.9-1 asks of
# retaining walls under the whole dead load: a quarter of the side, and a factor of 2 on overturning.
ECCENTRICITY_LIMIT = 5 / 12
AT_THE_EDGE = 0.49  # where the reaction is put once a footing has overturned


def edge_factor(eccentricity: FloatArray) -> FloatArray:
    """Peak over mean pressure for one eccentricity: a trapezoid inside the kern, a triangle outside."""
    return np.where(eccentricity <= 1 / 6, 1 + 6 * eccentricity, 2 / (1.5 - 3 * eccentricity))


def corner_factor(eccentricity: FloatArray) -> FloatArray:
    """Peak over mean pressure, from [row, axis, combination].

    Exact in full contact and for one eccentricity. For a lifted corner it is a fit, up to 8 % too high.
    """
    edges = edge_factor(eccentricity)
    major, minor = np.maximum(edges[:, 0], edges[:, 1]), np.minimum(edges[:, 0], edges[:, 1])
    lifted = np.clip(edges[:, 0] + edges[:, 1] - 3, 0, 1)
    rise = minor - 1
    return major + rise * (np.maximum(major / 2, 1) + lifted * major * np.minimum(0.22 * rise + 0.02, 0.35))


def beyond(eccentricity: FloatArray, section: FloatArray) -> tuple[FloatArray, FloatArray]:
    """The share of the reaction past a section, and its moment about it. Lengths are shares of the side."""
    contact = np.minimum(1.5 - 3 * np.abs(eccentricity), 1.0)
    slope = np.clip(6 * eccentricity, -1, 1)
    reach = np.maximum(np.where(eccentricity > 0, 0.5, contact - 0.5) - section, 0.0)
    loaded = np.minimum(reach, contact)
    part = loaded / contact
    tilt = slope * part
    share = part + tilt * (1 - part)
    return share, loaded * (0.5 * part + tilt * (0.5 - part / 3)) + (reach - loaded)


@dataclass(frozen=True)
class Reaction:
    """What the soil does to footings: [footing, combination], and [footing, axis, combination]."""

    force: FloatArray
    weight: FloatArray  # of the footing and its backfill, factored
    eccentricity: FloatArray


def reaction(footings: Footings, loads: Combinations) -> Reaction:
    axial, moment = loads.resultant(footings.carries, footings.centre, footings.depth)
    weight = np.outer(overburden(footings.thickness, footings.depth) * footings.plan_area, loads.dead_factor)
    force = np.maximum(axial + weight, 1e-9)
    eccentricity = moment / (force[:, None] * footings.size[:, :, None])
    return Reaction(force, weight, np.clip(eccentricity, -AT_THE_EDGE, AT_THE_EDGE))


@dataclass(frozen=True)
class Bases(Table):
    """Service loads on the undersides of footings, ready to be tried on any plan size."""

    axial: FloatArray  # [footing, combination]: of the supports
    moment: FloatArray  # [footing, axis, combination], about the centre
    weight: FloatArray  # [footing, combination]: per unit area, of the footing and its backfill
    displaced: FloatArray  # likewise, of the soil that was there
    allowable: FloatArray

    @classmethod
    def of(cls, footings: Footings, loads: Combinations, ground: Ground) -> "Bases":
        axial, moment = loads.resultant(footings.carries, footings.centre, footings.depth)
        allowable = ground.allowable_pressure * np.where(loads.is_seismic, ground.seismic_increase, 1.0)
        return cls(
            axial,
            moment,
            np.outer(overburden(footings.thickness, footings.depth), loads.dead_factor),
            np.outer(SOIL_WEIGHT * footings.depth, loads.dead_factor),
            np.broadcast_to(allowable, axial.shape),
        )

    def moved(self, shift: FloatArray) -> "Bases":
        return replace(self, moment=self.moment - shift[:, :, None] * self.axial[:, None])

    def pressure(self, size: FloatArray) -> tuple[FloatArray, FloatArray]:
        """The net peak pressure and the larger eccentricity. The pressure stops growing past the limit."""
        area = size[:, :1] * size[:, 1:]
        force = self.axial + self.weight * area
        eccentricity = np.abs(self.moment) / (np.maximum(force, 1e-9)[:, None] * size[:, :, None])
        peak = force / area * corner_factor(np.minimum(eccentricity, ECCENTRICITY_LIMIT))
        larger = np.maximum(eccentricity[:, 0], eccentricity[:, 1])
        return peak - self.displaced, np.where(force > 0, larger, 1e9)

    def usage(self, size: FloatArray) -> FloatArray:
        """[footing, combination]: above one where the pressure or the eccentricity is too great."""
        pressure, eccentricity = self.pressure(size)
        return np.maximum(pressure / self.allowable, eccentricity / ECCENTRICITY_LIMIT)


def area_needed(bases: Bases, size: FloatArray) -> FloatArray:
    """The plan area at which a footing of the same shape would stand and hold its pressure.

    Unlike the peak pressure, it stays finite as the resultant leaves the base.
    """
    low, high = np.full(len(size), -4.0), np.full(len(size), 4.0)  # powers of two on the sides
    for _ in range(14):  # the first trial is the footing itself, so the verdict is exact
        middle = (low + high) / 2
        enough = bases.usage(size * 2 ** middle[:, None]).max(axis=1) <= 1
        low, high = np.where(enough, low, middle), np.where(enough, middle, high)
    return size[:, 0] * size[:, 1] * 4**high


def overturning(footings: Footings, bases: Bases, loads: Combinations) -> tuple[FloatArray, FloatArray]:
    """Overturning and resisting moments about the limit of eccentricity, [footing, axis, combination].

    Seismic uplift counts as overturning, so the resisting moment never vanishes.
    """
    uplift = np.maximum(-(footings.carries @ loads.seismic_axial), 0.0)
    holding = bases.axial + uplift + bases.weight * footings.plan_area[:, None]
    arm = ECCENTRICITY_LIMIT * footings.size[:, :, None]
    return np.abs(bases.moment) + uplift[:, None] * arm, holding[:, None] * arm
