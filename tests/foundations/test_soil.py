"""Soil pressure and overturning, against hand calculations and a numerical contact solution.

The standard footing and its backfill weigh 0.6 x 23.5 + 0.4 x 18 = 21.3 kPa, and displace 18 kPa of soil.
"""

import numpy as np
import pytest
from pytest import approx

from solvers.foundations.soil import beyond, corner_factor
from tests.foundations.cases import checked, footing, ground, worst


def test_full_contact_is_p_over_a_plus_m_over_s():
    checks = checked({"A1": {"dead": (400, 10, 0, 30, -20), "live": 100}}, [footing()])
    moments = 30 + 10 * 1.0 + 20  # the shear acts 1 m above the soil
    assert worst(checks["soil-pressure"]) == approx((500 / 4 + 21.3 - 18 + moments / (8 / 6), 200))


def test_a_lifted_edge_gives_a_triangle():
    force = 314.8 + 4 * 21.3
    checks = checked({"A1": {"dead": (314.8, 0, 0, 0.5 * force)}}, [footing()])
    assert worst(checks["soil-pressure"])[0] == approx(2 * force / (3 * 2 * (1 - 0.5)) - 18)


def test_an_offset_footing_is_loaded_off_centre():
    checks = checked({"A1": {"dead": 400}}, [footing(offset_m=(0.2, 0))])
    assert worst(checks["soil-pressure"])[0] == approx(100 + 3.3 + 400 * 0.2 / (8 / 6))


def test_seismic_area_of_a_concentric_load():
    checks = checked({"A1": {"dead": 900, "live": 100, "quake": 500}}, [footing()])
    # D + 0.7 E = 1250 kN beats D + 0.75 L + 0.525 E = 1237.5 kN.
    assert worst(checks["soil-area-seismic"]) == approx((1250 / (1.33 * 200 - 3.3), 4), rel=0.001)


@pytest.mark.parametrize(("share", "passes"), [(0.999, True), (1.001, False)])
def test_seismic_area_fails_just_where_the_peak_pressure_does(share, passes):
    moment = (266 - 3.3 - 600 / 4) * (8 / 6) / 0.7
    checks = checked({"A1": {"dead": 600, "quake": (0, 0, 0, share * moment)}}, [footing()])
    assert checks["soil-area-seismic"].passes == passes


def test_overturning_counts_uplift_shear_and_the_weight_of_the_footing():
    checks = checked({"A1": {"dead": 300, "quake": (-100, 40, 0, 120)}}, [footing()])
    arm = 2 * 5 / 12
    by_hand = 0.7 * (120 + 40 * 1.0 + 100 * arm), 0.6 * (300 + 4 * 21.3) * arm
    assert worst(checks["footing-overturning"]) == approx(by_hand)
    assert not checks["footing-overturning"].confirmed


def test_ratios_of_an_overturned_footing_grow_steadily():
    old = footing(new=False, size_m="1.4x1.4", thickness_mm=350, depth_m=1.5)
    ratios = []
    for scale in np.linspace(0.1, 1, 10):
        quake = scale * np.array([500, 150, 45, 400, 120])
        checks = checked({"A1": {"dead": 300, "quake": quake}}, [old])
        assert max(check.worst for check in checks.values()) < 15
        ratios.append([checks[name].worst for name in ("soil-area-seismic", "footing-overturning")])
    assert (np.diff(ratios, axis=0) > 0).all()
    assert min(ratios[-1]) > 3


def test_the_seismic_increase_is_the_sites():
    members = {"A1": {"dead": 700, "quake": 300}}
    assert checked(members, [footing()])["soil-area-seismic"].passes
    assert not checked(members, [footing()], site=ground(seismic_increase=1.0))["soil-area-seismic"].passes


def test_corner_pressure_against_a_plane_solved_on_a_mesh():
    x, y = np.meshgrid(*2 * [(np.arange(150) + 0.5) / 150 - 0.5])
    shapes = np.stack([np.ones(x.size), x.ravel(), y.ravel()])
    for eccentricity in np.random.default_rng(1).uniform(0, 5 / 12, (60, 2)):
        touching = np.ones(x.size, bool)
        for _ in range(20):
            plane = np.linalg.solve(shapes[:, touching] @ shapes[:, touching].T / x.size, [1, *eccentricity])
            touching = plane @ shapes > 0
        assert 0.997 < corner_factor(eccentricity[None, :, None]).item() / (plane @ [1, 0.5, 0.5]) < 1.08


def test_the_reaction_is_in_equilibrium_with_its_load():
    eccentricity = np.linspace(-0.49, 0.49, 41)
    share, lever = beyond(eccentricity, np.array(-0.5))
    assert share == approx(np.ones(41))
    assert lever == approx(0.5 + eccentricity)
