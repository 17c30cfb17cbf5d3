"""Columns against hand calculations in N and mm. Results are in kN and m.

The column is 500 x 500 with a clear height of 2500 mm and d = 436.2 mm. Without axial force,
Vc = 0.17 x 5.2915 x 500 x 436.2 = 196.19 kN. Four No. 4 legs give Vs = 516 x 420 x 436.2 / s = 727.18 kN at
130 mm, and at 100 mm the cap of 0.66 x 5.2915 x 500 x 436.2 = 761.69 kN.
"""

import math
from functools import partial

import pytest

from tests.concrete.buildings import OLD, Checked, beam, column, loads, old_column, site, wall
from tests.concrete.longhand import COLUMN, OLD_COLUMN, largest, moment_strength, with_earthquake

approx = partial(pytest.approx, rel=2e-4)
tabulated = partial(pytest.approx, rel=0.005)  # moments are read from a table of each section
VC, VS_MIDDLE, VS_CAP = 196.19, 727.18, 761.69
AXIAL, SHEAR_Y, SHEAR_X = 0, 1, 2
FOUR_BARS = {"bars_x": 2, "bars_y": 2, "legs_x": 2, "legs_y": 2}
EIGHT_BARS = {"bars_x": 3, "bars_y": 3, "legs_x": 3, "legs_y": 3}


def axial_range(checked, member, storey=1, times=1):
    return with_earthquake(checked.forces("column", member, storey)[AXIAL], times)


def test_the_longhand_strength_matches_a_balanced_section_worked_by_hand():
    # c = 244.05 x 600 / 880 = 166.40 and a = 141.44. Concrete 631.17 kN; bars 568 (280 - 14.875) and -568 x 280.
    axial = 631.17 + 150.59 - 159.04
    moment = 631.17 * (150 - 70.72) + (150.59 + 159.04) * 94.05
    assert moment_strength(axial, **OLD_COLUMN) == approx(moment / 1000)


def test_axial_strength_is_three_quarters_of_the_squash_load():
    # The middle column has no moment under 1.4 D. Po = 23.8 (250000 - 4644) + 420 x 4644 = 7790.0 kN.
    checked = Checked("DMI", loads=loads(40, 0), site=site(0.01))
    load = 1.4 * checked.forces("column", "B2")[AXIAL, 0]
    assert checked.at("column-interaction", "B2").ratio == approx(load / (0.75 * 0.65 * 7790.0))


def test_shear_strength_grows_with_the_least_compression():
    checked = Checked("DMI")
    least = axial_range(checked, "B2")[0]
    nominal = VC * (1 + 1000 * least / (14 * 250000)) + VS_MIDDLE
    assert checked.at("column-shear-x", "B2").capacity == approx(0.75 * nominal)


def test_tension_takes_from_the_concrete():
    checked = Checked("DMI", storeys_m=[3] * 4, site=site(0.3))
    least = axial_range(checked, "A1")[0]
    assert least < -20
    nominal = VC * (1 + 0.29 * 1000 * least / 250000) + VS_MIDDLE
    assert checked.at("column-shear-x", "A1").capacity == approx(0.75 * nominal)


def test_shear_along_x_takes_the_side_along_x_as_depth_and_the_legs_along_x():
    checked = Checked("DMI", columns=column(section_mm="600x400", legs_x=2, legs_y=3, spacing_mid_mm=160))
    concrete = 0.17 * 28**0.5 * (1 + 1000 * axial_range(checked, "B2")[0] / (14 * 240000))
    along_x, along_y = (concrete * 400 + 258 * 420 / 160) * 536.2, (concrete * 600 + 387 * 420 / 160) * 336.2
    assert checked.at("column-shear-x", "B2").capacity == approx(0.75 * along_x / 1000)
    assert checked.at("column-shear-y", "B2").capacity == approx(0.75 * along_y / 1000)


@pytest.mark.parametrize(
    ("ductility", "height", "times"), [("DMI", 3.1, 1), ("DMI", 3.0, 3), ("DMO", 3.1, 3)]
)
def test_overstrength_in_dmo_and_in_squat_dmi_columns(ductility, height, times):
    """C.21.3.3, and C.21.2.3 for a clear height of at most five sides. The overstrength factor is 3."""
    checked = Checked(ductility, storeys_m=[height, 3])
    forces = checked.forces("column", "B2")
    assert checked.at("column-shear-x", "B2").demand == approx(largest(forces[SHEAR_X], times))
    assert checked.at("column-shear-y", "B2").demand == approx(largest(forces[SHEAR_Y], times))


def test_dmo_shear_stops_at_the_nominal_moments():
    checked = Checked("DMO", site=site(0.6), r0=2)
    moment = moment_strength(axial_range(checked, "B2")[1], **COLUMN)
    assert checked.at("column-shear-x", "B2").demand == tabulated(2 * moment / 2.5)


def test_des_shear_takes_the_base_hinge_and_a_share_of_the_beams():
    checked = Checked("DES")
    lower, upper = (moment_strength(axial_range(checked, "B2", n)[1], **COLUMN, fy=525) for n in (1, 2))
    beams = 241.81 + 183.23
    share = lower / (lower + upper)
    assert checked.at("column-shear-x", "B2").demand == tabulated((lower + share * beams) / 2.5)
    assert checked.at("column-shear-x", "B2", 2).demand == tabulated(((1 - share) * beams + beams) / 2.5)


def test_des_shear_between_strong_beams_takes_both_probable_moments():
    checked = Checked("DES", beams=beam(section_mm="500x1000", top=8, top_mm=25.4, bottom=8, bottom_end=8))
    moment = moment_strength(axial_range(checked, "B2")[1], **COLUMN, fy=525)
    assert checked.at("column-shear-x", "B2").demand == tabulated(2 * moment / 2.0)


def test_des_columns_lose_the_concrete_only_under_a_light_load():
    """C.21.6.5.2: Ag f'c / 20 is 350 kN."""
    checked = Checked("DES", loads=loads(7))
    corner, middle = (axial_range(checked, member)[0] for member in ("A1", "B2"))
    assert corner < 350 < middle
    assert checked.at("column-shear-x", "A1").capacity == approx(0.75 * VS_CAP)
    with_concrete = VC * (1 + 1000 * middle / (14 * 250000)) + VS_MIDDLE
    assert checked.at("column-shear-x", "B2").capacity == approx(0.75 * with_concrete)


@pytest.mark.parametrize(("ductility", "phi"), [("DMI", 0.75), ("DMO", 0.60)])
def test_phi_is_lower_for_a_ductile_column_that_fails_in_shear_first(ductility, phi):
    checked = Checked(ductility, columns=column(tie_mm=6.4, legs_x=2, spacing_mm=200, spacing_mid_mm=200))
    concrete = 0.17 * 28**0.5 * 500 * (1 + 1000 * axial_range(checked, "B2")[0] / (14 * 250000))
    nominal = (concrete + 64 * 420 / 200) * 442.5 / 1000  # about 280 kN, and the hinges deliver about 380
    assert checked.at("column-shear-x", "B2").capacity == approx(phi * nominal)


def test_a_short_column_must_develop_both_hinges_over_its_free_height():
    short = {"columns": old_column(free_height_m=0.8)} | OLD
    checked = Checked("DMI", **short)
    least, greatest = axial_range(checked, "A1")
    nominal = (0.17 * 17.5**0.5 * 300 * (1 + 1000 * least / (14 * 90000)) + 64 * 240 / 120) * 244.05 / 1000
    demand, capacity = checked.pair("short-column-shear-x", "A1")
    assert demand == tabulated(2 * moment_strength(greatest, **OLD_COLUMN) / 0.8)
    assert capacity == approx(0.75 * nominal)
    assert "short-column-shear-x" not in Checked("DMI", **short, separate_masonry=True).names


def test_a_short_special_column_takes_its_probable_moments():
    checked = Checked("DES", columns=column(free_height_m=1.2))
    moment = moment_strength(axial_range(checked, "B2")[1], **COLUMN, fy=525)
    assert checked.at("short-column-shear-y", "B2").demand == tabulated(2 * moment / 1.2)


@pytest.mark.parametrize(
    ("ductility", "section", "legs", "needed_mm2"),
    [
        ("DES", "500x500", (4, 4), 0.3 * 100 * 420 * 28 / 420 * (250000 / 420**2 - 1)),  # C.21-7
        ("DMO", "500x500", (4, 4), 0.2 * 100 * 420 * 28 / 420 * (250000 / 420**2 - 1)),  # C.21-2
        ("DES", "800x800", (4, 4), 0.09 * 100 * 720 * 28 / 420),  # C.21-8
        ("DMO", "800x800", (4, 4), 0.06 * 100 * 720 * 28 / 420),  # C.21-3
        # The legs along y confine the long side, which lies along x.
        ("DES", "800x400", (3, 4), 0.3 * 100 * 720 * 28 / 420 * (320000 / (720 * 320) - 1)),
    ],
)
def test_confinement(ductility, section, legs, needed_mm2):
    checked = Checked(ductility, columns=column(section_mm=section, legs_x=legs[0], legs_y=legs[1]))
    assert checked.at("column-confinement", "B2").ratio == approx(needed_mm2 / (4 * 129))


@pytest.mark.parametrize(
    ("ductility", "changes", "end_mm", "middle_mm"),
    [
        ("DMI", {}, 16 * 22.2, 16 * 22.2),
        ("DMI", {"tie_mm": 6.4}, 48 * 6.4, 48 * 6.4),
        ("DMI", {"section_mm": "300x500"}, 300, 300),
        ("DMO", {}, 150, 2 * 100),
        ("DMO", {"bar_mm": 15.9}, 8 * 15.9, 2 * 100),
        ("DMO", {"tie_mm": 6.4}, 16 * 6.4, 2 * 100),
        ("DMO", {"section_mm": "300x500"}, 300 / 3, 2 * 100),
        ("DES", {}, 500 / 4, 6 * 22.2),
        ("DES", {"bar_mm": 19.1}, 6 * 19.1, 6 * 19.1),
        ("DES", {"section_mm": "650x650", "bar_mm": 28.7}, 150, 150),
        ("DES", {"section_mm": "650x650", "bar_mm": 28.7} | FOUR_BARS, 100, 150),
    ],
)
def test_tie_spacing(ductility, changes, end_mm, middle_mm):
    checked = Checked(ductility, columns=column(**changes))
    assert checked.at("column-tie-spacing-end", "B2").capacity == approx(end_mm / 1000)
    assert checked.at("column-tie-spacing-middle", "B2").capacity == approx(middle_mm / 1000)


def test_the_ends_of_a_wall_are_confined_over_their_whole_height():
    checked = Checked("DES", walls=wall())
    assert checked.at("column-tie-spacing-middle", "A1").capacity == approx(0.125)
    assert checked.at("column-confinement", "A1").ratio == approx(
        1.3 * checked.at("column-confinement", "B2").ratio
    )


@pytest.mark.parametrize(
    ("changes", "needed"),
    [
        ({"bars_x": 5, "bars_y": 5}, 3),
        ({}, 3),
        ({"bars_x": 3, "bars_y": 3}, 3),
        ({"section_mm": "700x700"}, 4),
    ],
)
def test_alternate_bars_are_held_or_all_if_over_150_mm_apart(changes, needed):
    checked = Checked("DMI", columns=column(**changes, legs_x=2, legs_y=2))
    assert checked.at("column-tie-legs", "B2").ratio == approx(needed / 2)


def test_steel_ratio_and_proportions():
    checked = Checked("DES", columns=column(section_mm="400x900"))
    assert checked.pair("column-least-steel", "B2") == approx((0.01, 4644 / 360000))
    assert checked.pair("column-most-steel", "B2") == approx((4644 / 360000, 0.04))
    assert checked.pair("column-side", "B2") == approx((0.3, 0.4))
    assert checked.pair("column-aspect", "B2") == approx((0.25, 4 / 9))
    # A lapped bar lies beside each one: 40 + 22.2 mm, in a gap of (400 - 127.6) / 3 - 22.2.
    assert checked.pair("column-bars-fit", "B2") == approx((0.0622, 0.0686))


def test_moment_magnifier_of_a_slender_column():
    # The middle column of 300 x 300, with lu = 4500: lu / r = 50, and Cm = 1 since it has no end moments.
    # Stiff walls leave it no sway. Ec = 24870 MPa and Ig = 6.75e8 mm4.
    walls = wall(at=["A1-C1", "A3-C3", "A1-A3", "C1-C3"])
    slender = {"storeys_m": [5], "columns": column(section_mm="300x300", **EIGHT_BARS), "walls": walls}
    checked = Checked("DMI", **slender, loads=loads(6, 5), site=site(0.01))
    dead, live = checked.forces("column", "B2")[AXIAL, :2]
    load = 1.2 * dead + 1.6 * live
    critical = math.pi**2 * 0.4 * 24870 * 6.75e8 / (1 + 1.2 * dead / load) / 4500**2 / 1000
    assert checked.pair("column-slenderness", "B2") == approx((1 / (1 - load / (0.75 * critical)), 1.4))
    # The magnifier stops at 2.5, which the load reaches at 0.6 x 0.75 Pc.
    assert checked.pair("column-buckling", "B2") == approx((load, 0.6 * 0.75 * critical))


def test_sway_magnifier_for_factored_loads_on_cracked_sections():
    """C.10.10.7.3, with 1.2 on the loads and half of the gross stiffness (C.8.8.2)."""
    checked = Checked(
        "DMI", storeys_m=[3] * 8, beams=beam(section_mm="300x300"), columns=column(section_mm="600x600")
    )
    index = checked.assessment.earthquake.response.static.stability[:, 2].max()
    assert 0.05 < index < 0.10
    assert checked.at("column-slenderness", "B2", 3).demand == approx(1 / (1 - 1.2 * index / 0.5))
    assert Checked("DMI").at("column-slenderness", "B2").demand == 1
