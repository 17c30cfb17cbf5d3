"""Bars, their development and their hooks against NSR-10 C.3.5, C.7 and C.12, worked in N and mm."""

import pytest

from solvers.concrete import bars

MPA = 1000


def test_areas_and_masses_of_table_c_3_5_3_2():
    for diameter, area, mass in (
        (9.5, 71, 0.560),
        (15.9, 199, 1.552),
        (25.4, 510, 3.973),
        (35.8, 1006, 7.907),
    ):
        assert bars.bar_area(diameter / 1000) == pytest.approx(area / 1e6)
        # The table rounds its areas, but not before it finds the masses.
        assert bars.bar_mass(diameter / 1000) == pytest.approx(mass, rel=0.01)
    assert bars.bar_area(0.020) == pytest.approx(314.16e-6, rel=1e-4)


@pytest.mark.parametrize(
    ("diameter", "fc", "top", "length_mm"),
    [
        (19.1, 28, False, 721.9),  # 420 x 19.1 / (2.1 x 5.2915)
        (20.0, 28, False, 755.9),  # 20M goes with No. 6
        (22.2, 28, False, 1036.5),  # 420 x 22.2 / (1.7 x 5.2915)
        (22.2, 28, True, 1347.5),  # times 1.3
        (25.4, 21, False, 1369.4),
        (25.4, 70, False, 756.1),  # sqrt(f'c) stops at 8.3
    ],
)
def test_development_and_class_b_laps(diameter, fc, top, length_mm):
    given = diameter / 1000, 420 * MPA, fc * MPA, top
    assert 1000 * bars.development_length(*given) == pytest.approx(length_mm, abs=0.1)
    assert 1000 * bars.lap_length(*given) == pytest.approx(1.3 * length_mm, abs=0.2)


def test_a_straight_bar_needs_300_mm():
    assert bars.development_length(0.0064, 420 * MPA, 28 * MPA) == 0.3  # 242 mm by the formula


@pytest.mark.parametrize(
    ("diameter", "fy", "fc", "length_mm"),
    [
        (25.4, 420, 28, 338.7),  # 0.7 x 0.24 x 420 x 25.4 / 5.2915
        (25.4, 280, 49, 8 * 25.4),
        (9.5, 420, 28, 150),
    ],
)
def test_hooked_development(diameter, fy, fc, length_mm):
    length = bars.hooked_development_length(diameter / 1000, fy * MPA, fc * MPA)
    assert 1000 * length == pytest.approx(length_mm, abs=0.1)


def test_hooks_add_their_tail_and_a_bend_of_four_diameters():
    assert 1000 * bars.standard_hook(0.0191) == pytest.approx((12 + 4) * 19.1)
    assert 1000 * bars.seismic_hook(0.0095) == pytest.approx(75 + 4 * 9.5)
    assert 1000 * bars.seismic_hook(0.0159) == pytest.approx((6 + 4) * 15.9)
