"""Joints against hand calculations in N and mm. Results are in kN and m.

The beams have 1161 mm2 on top and 852 mm2 below. Their Mn are 197.61 and 148.82 kN m, and their Mpr 241.81
and 183.23 (see test_beams.py).
"""

from functools import partial

import pytest

from tests.concrete.buildings import OLD, Checked, beam, column, site, wall
from tests.concrete.longhand import COLUMN, moment_strength, with_earthquake

approx = partial(pytest.approx, rel=2e-4)
ROOT = 28**0.5
WIDE_BEAMS = beam(section_mm="400x500")  # they cover more than three quarters of the column


def test_a_special_joint_takes_the_bars_at_their_probable_stress_less_the_column_shear():
    checked = Checked("DES")
    assert checked.at("joint-shear-x", "B2").demand == approx(0.525 * (1161 + 852) - (241.81 + 183.23) / 3)
    assert checked.at("joint-shear-x", "A2").demand == approx(0.525 * 1161 - 241.81 / 3)
    assert checked.at("joint-shear-x", "B2", 2).demand == approx(0.525 * (1161 + 852))


def test_other_joints_take_no_more_than_the_bars_at_yield():
    at_yield = 0.420 * (1161 + 852) - (197.61 + 148.82) / 3
    assert Checked("DMO", site=site(0.5)).at("joint-shear-x", "B2").demand == approx(at_yield)
    assert Checked("DMO", site=site(0.05)).at("joint-shear-x", "B2").demand < at_yield / 2


@pytest.mark.parametrize(("member", "coefficient"), [("B2", 1.7), ("A2", 1.2), ("B1", 1.2), ("A1", 1.0)])
def test_joints_confined_on_four_three_and_two_adjacent_faces(member, coefficient):
    checked = Checked("DES", beams=WIDE_BEAMS)
    assert checked.at("joint-shear-x", member).capacity == approx(0.85 * coefficient * ROOT * 250)


def test_narrow_beams_confine_nothing_and_engage_part_of_a_wide_column():
    checked = Checked("DES", columns=column(section_mm="450x900"))
    assert checked.at("joint-shear-x", "B2").capacity == approx(0.85 * ROOT * 450 * (300 + 450) / 1000)
    assert checked.at("joint-shear-y", "B2").capacity == approx(0.85 * ROOT * 900 * 450 / 1000)


@pytest.mark.parametrize(
    ("member", "storey", "gamma"), [("B2", 1, 12), ("B1", 1, 10), ("A2", 1, 8), ("A1", 1, 6), ("A1", 2, 4)]
)
def test_joints_without_hoops(member, storey, gamma):
    """ASCE 41's coefficients, on sqrt(f'c) in psi. They are recalled, not read, and the result must say so."""
    result = Checked("DMI", **OLD, beams=WIDE_BEAMS).at("joint-shear-x", member, storey)
    assert result.capacity == approx(0.85 * 0.083 * gamma * ROOT * 250)
    assert not result.confirmed


@pytest.mark.parametrize("ductility", ["DMO", "DES"])
def test_strong_column_with_the_slab_in_tension(ductility):
    checked = Checked(ductility)
    # Flanges: 5000 / 4 - 300 = 950 mm inside, and 5000 / 12 = 416.7 mm at the edge, with 0.18 % of steel.
    per_mm = 0.0018 * 120 * 420 * 0.9 * 439.4 / 1e6
    assert checked.at("strong-column-x", "B2").demand == approx(1.2 * (197.61 + 950 * per_mm + 148.82))
    assert checked.at("strong-column-x", "A1").demand == approx(1.2 * (197.61 + 416.7 * per_mm))
    least = [with_earthquake(checked.forces("column", "A1", storey)[0])[0] for storey in (1, 2)]
    together = sum(moment_strength(axial, **COLUMN) for axial in least)
    assert checked.at("strong-column-x", "A1").capacity == pytest.approx(together, rel=0.005)


def test_where_the_strong_column_rule_does_not_bind():
    assert "strong-column-x" not in Checked("DMI").names
    assert Checked("DES").at("strong-column-x", "B2", 2) is None  # under the roof, with Pu < 0.1 Ag f'c
    assert {"strong-column-x", "strong-column-y"} & Checked("DMO", walls=wall()).names == {"strong-column-y"}
    assert Checked("DES", walls=wall()).at("strong-column-x", "B2").passes


def test_anchorage_of_beam_bars():
    """A hook ends 50 mm short of the far face."""
    special, moderate = Checked("DES"), Checked("DMO")
    assert special.pair("joint-anchorage-x", "B2") == approx((20 * 0.0222, 0.5))
    assert special.at("joint-anchorage-x", "A2").demand == approx(420 * 0.0222 / (5.4 * ROOT) + 0.05)
    assert moderate.at("joint-anchorage-x", "A2").demand == approx(0.7 * 0.24 * 420 * 0.0222 / ROOT + 0.05)
    assert moderate.at("joint-anchorage-x", "B2") is None
