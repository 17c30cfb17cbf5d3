"""Small buildings for the tests of NSR-10's rules, and the hand formulas that several of them share."""

import numpy as np

from configs.building import Building
from configs.settings import Settings
from solvers.assessment.summary import analyse
from solvers.systems.as_built import complete

G = 9.80665
# Fa = 1.3 and Fv = 1.9 (Tables A.2.4-3 and A.2.4-4), so the plateau is 0.8125 and Sa = 0.57 / T past 0.702 s.
SITE = {"code": "NSR-10", "aa": 0.25, "av": 0.25, "soil": "D", "use_group": "I", "allowable_soil_kpa": 600}
LOW, INTERMEDIATE, HIGH = ({"aa": value, "av": value} for value in (0.10, 0.20, 0.25))
MATERIALS = {"fc_mpa": 28, "fy_mpa": 420, "fyt_mpa": 420}


def column_bars(**changes):
    ties = {"tie_mm": 12.7, "spacing_mm": 100, "legs_x": 4, "legs_y": 4}
    return {"bars_x": 4, "bars_y": 4, "bar_mm": 22.2} | ties | changes


def columns(section="500x500", **changes):
    return {"section_mm": section, "reinforcement": column_bars(), **MATERIALS} | changes


def beams(section="400x500", **changes):
    bars = {"top": 5, "top_mm": 19.1, "bottom": 4, "bottom_end": 4, "bottom_mm": 19.1}
    stirrups = {"stirrup_mm": 9.5, "spacing_mm": 100, "legs": 3}
    return {"section_mm": section, "reinforcement": bars | stirrups, **MATERIALS} | changes


def walls(at, **changes):
    bars = {
        "vertical_mm": 15.9,
        "vertical_spacing_mm": 200,
        "horizontal_mm": 12.7,
        "horizontal_spacing_mm": 200,
    }
    return {"at": at, "thickness_mm": 250, "reinforcement": bars, **MATERIALS} | changes


def _raft(grid, new):
    """One footing under everything, so that it suits any walls and voids."""
    everywhere = [f"A1-{chr(ord('A') + len(grid['x_m']))}{len(grid['y_m']) + 1}"]
    plan = {"at": everywhere, "under": "all", "size_m": (sum(grid["x_m"]) + 3, sum(grid["y_m"]) + 3)}
    slab = {"thickness_mm": 1000, "depth_m": 1.5, "fc_mpa": 28, "fy_mpa": 420, "new": new}
    mesh = dict.fromkeys(("bottom_x_mm", "bottom_y_mm", "top_x_mm", "top_y_mm"), "25.4@150")
    return {"footings": [plan | slab | mesh]}


def surveyed(site=None, **changes):
    """A sound frame of three storeys with every value given. A change of None leaves that key out."""
    given = {
        "id": "case",
        "state": "existing",
        "year_built": 2005,
        "structure": "rc_frame",
        "occupancy": "residential",
        "ductility": "DMI",
        "quality": "good",
        "condition": "good",
        "site": SITE | (site or {}),
        "grid": {"x_m": [5, 5, 5], "y_m": [5, 5, 5]},
        "storeys_m": [3, 3, 3],
        "floor_system": "beams-and-slab",
        "slab_span": "two-way",
        "slab_mm": 140,
        "roof": "slab",
        "infill": "none",
        "short_columns": False,
        "irregularities": [],
        "loads": {"dead_kpa": 6, "live_kpa": 2, "roof_dead_kpa": 6, "roof_live_kpa": 2},
        "columns": [columns()],
        "beams": [beams()],
    } | changes
    given.setdefault("foundation", _raft(given["grid"], new=given["state"] == "planned"))
    return Building.model_validate({key: value for key, value in given.items() if value is not None})


def bare(site=None, **changes):
    """What an inventory row tells: no sizes, no bars, no footings."""
    given = {"id": "row", "grid": {"x_m": [5, 5], "y_m": [5, 5]}, "storeys_m": [3, 3]} | changes
    return Building.model_validate(
        given | {"site": {"city": "Neiva", "soil": "D", "use_group": "I"} | (site or {})}
    )


def completed(building, **settings):
    return complete(building, Settings(**settings))


def result_of(building, **settings):
    return analyse(completed(building, **settings))


def assessed(site=None, **changes):
    return result_of(surveyed(site, **changes))


def check(result, name):
    return next((item for item in result.checks if item.check == name), None)


def assumed(building):
    return {item.field: item.value for item in building.assumptions}


def warns(result, words):
    return any(words in text for text in result.warnings)


def at(spectrum, *periods):
    return spectrum(np.array(periods, dtype=float)).tolist()


def sway_stiffness(along, across, height):
    """kN/m of a column of 28 MPa that is held against turning at both ends, with sides in m."""
    modulus, area = 4700e3 * 28**0.5, along * across
    return 1 / (height**3 / (modulus * area * along**2) + height / (modulus / 2.4 * area * 5 / 6))


STIFF_BEAMS = [beams("1000x1500")]  # so that the columns follow `sway_stiffness` to about 1 %


class Platform:
    """One storey on slender columns, pushed along y and solved by hand as a rigid floor on springs.

    The columns of the last line along x may be deeper, which moves the centre of rigidity.
    """

    HEIGHT, SIDE = 5.0, 0.3

    def __init__(self, bays_x, bay_x, bay_y, last_mm=300):
        self.grid, self.last_mm = {"x_m": [bay_x] * bays_x, "y_m": [bay_y]}, last_mm
        self.length, self.width = bays_x * bay_x, bay_y
        x = bay_x * np.arange(bays_x + 1)
        side, depth = self.SIDE, np.append(np.full(bays_x, self.SIDE), last_mm / 1000)
        along_y, along_x = (
            2 * sway_stiffness(*sides, self.HEIGHT) for sides in ((depth, side), (side, depth))
        )
        saint_venant = depth * side**3 * (1 / 3 - 0.21 * side / depth * (1 - (side / depth) ** 4 / 12))
        self.stiffness = along_y.sum()
        self.centre = along_y @ x / self.stiffness
        self.twisting = along_y @ (x - self.centre) ** 2 + along_x.sum() * bay_y**2 / 4
        self.twisting += 2 * 4700e3 * 28**0.5 / 2.4 * saint_venant.sum() / self.HEIGHT

    def _edges_and_twist(self, ax):
        twist = (self.centre - self.length / 2 + ax * 0.05 * self.length) / self.twisting
        return 1 / self.stiffness + twist * (self.centre - np.array([0, self.length])), twist

    @property
    def edge_to_mean(self):
        edges, _ = self._edges_and_twist(1)
        return edges[0] / edges.mean()

    def corner_drift_ratio(self, shear, ax=1):
        """Equation A.6.3-1."""
        edges, twist = self._edges_and_twist(ax)
        return shear * np.hypot(edges[0], twist * self.width / 2) / self.HEIGHT

    def assessed(self, site=None, **changes):
        last = chr(ord("A") + len(self.grid["x_m"]))
        described = {
            "grid": self.grid,
            "storeys_m": [self.HEIGHT],
            "columns": [columns("300x300"), {"at": f"{last}1-{last}2", "section_mm": (300, self.last_mm)}],
            "beams": STIFF_BEAMS,
            "analysis": {"method": "static"},
        }
        return assessed(site, **described | changes)
