"""The isolated footing of Paipa Sanabria 2017 (UIS), with its values recomputed by NSR-10."""

import numpy as np
import pytest

from solvers.foundations import strength
from tests.foundations.cases import checked, footing, ground, worst


def near(value):
    return pytest.approx(value, rel=0.005)


@pytest.fixture(scope="module")
def checks():
    column = {"size": (2.5, 0.7), "dead": 5018, "live": 810, "fc": 28000.0}
    # 1055 mm gives the thesis's effective depth of 0.93 m.
    pad = footing(size_m="3.5x3.5", thickness_mm=1055, depth_m=1.5, fc_mpa=28)
    return checked({"A1": column}, [pad], site=ground(500))


def test_area_needed(checks):
    pressure, allowable = worst(checks["soil-pressure"])
    heavier_than_soil = (23.5 - 18) * 1.055  # the thesis leaves it out
    assert (pressure - heavier_than_soil) * 3.5**2 / allowable == near(11.66)


def test_punching_is_governed_by_the_long_column(checks):
    # The thesis prints 12,450 kN, as it omits 0.17 (1 + 2 / beta).
    assert worst(checks["footing-punching"]) == (near(3977.8), near(9906))


def test_one_way_shear(checks):
    demand, capacity = worst(checks["footing-shear"])
    assert demand == near(983)
    # The thesis takes sqrt(fc) / 6 where C.11-3 prints 0.17 sqrt(fc), which is 2 % more.
    assert capacity * (1 / 6) / 0.17 == near(2153)


def test_moment(checks):
    assert worst(checks["footing-flexure-bottom"])[0] == near(2048.9)


def test_bearing(checks):
    # The thesis takes the whole footing as A2, and the same equation then gives its value.
    assert strength.PHI_BEARING * strength.bearing(28000, 2.5 * 0.7, 3.5**2) == near(54145)
    # A2 is the base of a frustum inside the footing, which the 0.5 m overhang holds to 3.5 x 1.7 m.
    by_hand = 0.65 * 0.85 * 28000 * 1.75 * np.sqrt(3.5 * 1.7 / 1.75)
    assert worst(checks["footing-bearing"]) == (near(7317.6), near(by_hand))
