"""The structural system of a building, its class, and the basic R that follows (A.3.2, A.10.4.2.4)."""

from dataclasses import dataclass

import numpy as np

from configs.building import Building, Ductility
from configs.code_tables import code_table
from solvers.arrays import FloatArray
from solvers.concrete.practice import LEVEL
from solvers.model.structure import Structure, stated
from solvers.seismic.nsr10.hazard import hazard_zone
from solvers.seismic.nsr10.irregularity import wall_counts

LEAST_CLASS: dict[str, Ductility] = {"low": "DMI", "intermediate": "DMO", "high": "DES"}
LARGEST_R0 = 7.0  # of any concrete frame or combined system
WITHOUT_DRAWINGS = 0.75  # A.10.4.2.4(c)


def new_work_ductility(building: Building) -> Ductility:
    if building.state == "planned":
        return stated(building.ductility)
    by_zone = max(LEAST_CLASS[hazard_zone(building.site)], stated(building.ductility), key=LEVEL.__getitem__)
    return building.new_work_ductility or by_zone


@dataclass(frozen=True)
class System:
    """Arrays are [axis]."""

    ductility: Ductility
    rows: tuple[dict[str, str], dict[str, str]]
    rests_on_old_members: bool
    walls_take_all: bool

    def value(self, column: str) -> FloatArray:
        return np.array([float(row[column]) for row in self.rows])

    def height_limit(self, building: Building) -> FloatArray:
        return self.value(f"height_{hazard_zone(building.site)}")


def _system(structure: Structure, ductility: Ductility, old: bool, walls_take_all: bool = False) -> System:
    x, y = (
        next(
            row
            for row in code_table("nsr10_systems")
            if (row["system"], row["ductility"]) == ("walls" if walled else "frame", ductility)
        )
        for walled in np.isin([0, 1], structure.walls.axis)
    )
    return System(ductility, (x, y), old, walls_take_all)


def system_of(structure: Structure) -> System:
    """R is that of the least ductile members that resist the earthquake.

    New work lends its own class only where the zone permits that class, and either no old member is left
    without a jacket, or the engineer chose `new-system` and new walls stand in every storey both ways.
    """
    building, walls = structure.building, structure.walls
    new_class = new_work_ductility(building)
    renewed = _system(structure, new_class, old=False)
    if structure.planned:
        return renewed
    if (renewed.height_limit(building) >= structure.layout.z[-1]).all() and walls.new.all():
        if structure.columns.new.all() and (structure.beams.new | structure.beam_in_wall).all():
            return renewed
        if building.analysis.retrofit_r == "new-system" and wall_counts(structure).all():
            return _system(structure, new_class, old=False, walls_take_all=True)
    return _system(structure, min(stated(building.ductility), new_class, key=LEVEL.__getitem__), old=True)


def approximate_period(structure: Structure, system: System) -> FloatArray:
    """Table A.4.2-1. The frame's formula holds only where nothing stiffer is attached to it."""
    height, building = structure.layout.z[-1], structure.building
    if building.infill == "attached" and not building.separate_masonry:
        row = next(row for row in code_table("nsr10_systems") if row["system"] == "walls")
        return np.full(2, float(row["ct"]) * height ** float(row["alpha"]))
    return system.value("ct") * height ** system.value("alpha")


def basic_r(structure: Structure, system: System) -> FloatArray:
    building = structure.building
    if building.r0 is not None:
        return np.full(2, building.r0)
    unknown = system.rests_on_old_members and building.basis == "screening"
    return system.value("r0") * (WITHOUT_DRAWINGS if unknown else 1.0)
