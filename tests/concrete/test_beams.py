"""Beams against hand calculations in N and mm. Results are in kN and m.

The beam is 300 x 500 over a clear span of 4500 mm, with sqrt(f'c) = 5.2915 and 0.85 f'c b = 7140 N/mm.

    bars     As    d      a      Mn      Mpr (1.25 fy)
    3 No. 7  1161  439.4  68.29  197.61  241.81
    2 No. 7   774  439.4  45.53  135.44
    3 No. 6   852  440.95 50.12  148.82  183.23

Vc = 0.17 x 5.2915 x 300 x 439.4 = 118.58 kN. Vs = 142 x 420 x 439.4 / s = 262.06 kN at 100 mm.
The inner beam carries D = 5 x 5 + 3.6 = 28.6 and L = 10 kN/m; the edge beam D = 16.1 and L = 5.
"""

from functools import partial

import pytest

from tests.concrete.buildings import CLASSES, Checked, beam, column, grid, loads, site, wall
from tests.concrete.longhand import largest

approx = partial(pytest.approx, rel=2e-4)
INNER, EDGE, UNLOADED = "A2-B2", "A1-B1", "A1-A2"
VC, VS = 118.58, 262.06
INNER_GRAVITY, EDGE_GRAVITY = (1.2 * 28.6 + 10) * 2.25, (1.2 * 16.1 + 5) * 2.25
SWAY, PROBABLE_SWAY = (197.61 + 148.82) / 4.5, (241.81 + 183.23) / 4.5


@pytest.mark.parametrize("ductility", CLASSES)
def test_flexural_strength_of_each_face(ductility):
    checked = Checked(ductility, beams=beam(bottom_end=2))
    # 2 No. 6: 568 x 420 x (440.95 - 33.41 / 2) = 101.21 kN m
    nominal = {"hogging": 197.61, "hogging-span": 135.44, "sagging": 148.82, "sagging-end": 101.21}
    for face, moment in nominal.items():
        assert checked.at(f"beam-{face}", INNER).capacity == approx(0.9 * moment)


def test_a_second_layer_lowers_the_depth_and_phi_falls_with_the_strain():
    # 201 mm between the stirrups hold four No. 8, so two of six lie 50.4 mm lower: d = 437.8 - 16.8 = 421.0.
    # a = 3060 x 420 / 7140 = 180.0, c = 211.76, strain = 0.003 (421.0 / 211.76 - 1) = 0.002964.
    checked = Checked(beams=beam(top=6, top_mm=25.4))
    phi = 0.65 + 0.25 * (0.002964 - 0.0021) / (0.005 - 0.0021)
    assert checked.at("beam-hogging", INNER).capacity == approx(phi * 3060 * 420 * (421.0 - 90) / 1e6)
    assert checked.pair("beam-steel-strain", INNER) == approx((0.004, 0.002964))
    assert checked.pair("beam-most-steel", INNER) == approx((3060 / (300 * 421.0), 0.025))
    assert checked.at("beam-bars-fit", INNER).ratio == approx(6 / 8)


def test_steel_that_does_not_yield():
    # 8 No. 8, d = 412.6: 0.85 x 7140 c^2 = 4080 x 600 (412.6 - c) gives c = 253.37, and fs = 377 MPa.
    strength = 0.65 * 0.85 * 7140 * 253.37 * (412.6 - 0.85 * 253.37 / 2) / 1e6
    assert Checked(beams=beam(top=8, top_mm=25.4)).at("beam-hogging", INNER).capacity == approx(strength)


def test_strong_concrete_has_a_shallower_block_and_needs_more_steel():
    # 42 MPa: beta 1 = 0.75, a = 487620 / 10710 = 45.53 and c = 60.71.
    checked = Checked(beams=beam(fc_mpa=42, top_span=3))
    assert checked.at("beam-steel-strain", INNER).capacity == approx(0.003 * (439.4 / 60.71 - 1))
    assert checked.at("beam-least-steel", INNER).demand == approx(0.25 * 42**0.5 / 420 * 0.3 * 0.4394)
    assert Checked().pair("beam-least-steel", INNER) == approx((1.4 / 420 * 0.3 * 0.4394, 774e-6))


def test_gravity_moments_between_rigid_columns_are_those_of_a_clamped_beam():
    # w = 1.2 x 43.6 + 1.6 x 50 = 132.32 kN/m. The face is 1.5 m from the column's axis, in a bay of 12 m.
    checked = Checked(
        "DMI",
        grid=grid([12, 12]),
        columns=column(section_mm="3000x3000"),
        loads=loads(8, 10),
        site=site(0.01),
    )
    at_face = 132.32 * (12**2 / 12 - 1.5 * 10.5 / 2)
    assert checked.at("beam-hogging", INNER).demand == pytest.approx(at_face, rel=0.002)
    assert checked.at("beam-sagging", INNER).demand == pytest.approx(132.32 * 12**2 / 24, rel=0.002)
    assert checked.at("beam-shear-end", INNER).demand == pytest.approx(132.32 * 4.5, rel=0.002)
    assert checked.at("beam-shear-middle", INNER).demand == pytest.approx(132.32 * 3.5, rel=0.002)


def _at_faces(checked, member, dead, live):
    """Hogging moments and shears at both faces, by statics from the forces at the nodes."""
    forces, load = checked.forces("beam", member), [dead, live, 0, 0]
    shears = [forces[node + 2] - [0.25 * w for w in load] for node in (0, 6)]
    moments = [
        sign * forces[node + 4] - 0.25 * forces[node + 2] + [w * 0.25**2 / 2 for w in load]
        for node, sign in ((0, -1), (6, 1))
    ]
    return moments, shears


def test_moments_with_earthquake_are_taken_at_the_faces():
    checked = Checked("DMI", site=site(0.3))
    moments, shears = _at_faces(checked, EDGE, 16.1, 5)
    assert checked.at("beam-hogging", EDGE).demand == approx(max(map(largest, moments)))
    assert checked.at("beam-shear-end", EDGE).demand == approx(max(map(largest, shears)))


def test_dmo_shear_doubles_a_small_earthquake():
    checked = Checked("DMO")
    doubled = max(largest(shear, times=2) for shear in _at_faces(checked, EDGE, 16.1, 5)[1])
    assert doubled < EDGE_GRAVITY + SWAY
    assert checked.pair("beam-shear-end", EDGE) == approx((doubled, 0.75 * (VC + VS)))


def test_dmo_shear_stops_at_the_nominal_moments():
    checked = Checked("DMO", storeys_m=[3] * 3, site=site(0.55))
    shears = _at_faces(checked, EDGE, 16.1, 5)[1]
    assert max(map(largest, shears)) < EDGE_GRAVITY + SWAY < max(largest(shear, times=2) for shear in shears)
    assert checked.at("beam-shear-end", EDGE).demand == approx(EDGE_GRAVITY + SWAY)


def test_des_shear_comes_from_the_probable_moments():
    checked = Checked("DES")
    # The sway is 94.45 kN: over half of the edge beam's shear, so Vc = 0, but under half of the inner one's.
    assert checked.pair("beam-shear-end", EDGE) == approx((EDGE_GRAVITY + PROBABLE_SWAY, 0.75 * VS))
    assert checked.pair("beam-shear-end", INNER) == approx((INNER_GRAVITY + PROBABLE_SWAY, 0.75 * (VC + VS)))
    past_hoops = (1.2 * 16.1 + 5) * 1.25 + PROBABLE_SWAY
    assert checked.pair("beam-shear-middle", EDGE) == approx((past_hoops, 0.75 * (VC + VS / 2)))


@pytest.mark.parametrize(("ductility", "phi"), [("DMI", 0.75), ("DMO", 0.60), ("DES", 0.60)])
def test_phi_is_lower_for_a_ductile_beam_that_fails_in_shear_first(ductility, phi):
    # Vs = 64 x 420 x 439.4 / 210 with No. 2 stirrups, at a depth of 442.5: Vn = 176.1 kN, and flexure gives 177.3.
    checked = Checked(ductility, beams=beam(stirrup_mm=6.4, spacing_mm=210, spacing_mid_mm=210))
    nominal = (0.17 * 28**0.5 * 300 + 64 * 420 / 210) * 442.5 / 1000
    assert checked.at("beam-shear-end", INNER).capacity == approx(phi * nominal)


def test_stirrups_count_up_to_420_mpa_and_to_the_crushing_of_the_web():
    assert Checked("DMI", beams=beam(fyt_mpa=550)).at("beam-shear-end", INNER).capacity == approx(
        0.75 * (VC + VS)
    )
    crowded = Checked("DMI", beams=beam(spacing_mm=40))
    assert crowded.at("beam-shear-end", INNER).capacity == approx(0.75 * VC * (0.17 + 0.66) / 0.17)


def test_stirrup_spacing_is_halved_under_heavy_shear():
    assert Checked("DMI").pair("beam-stirrup-spacing-end", INNER) == approx((0.1, 0.4394 / 2))
    heavy = Checked("DMI", loads=loads(20))  # Vu near 330 kN, over 0.75 (0.17 + 0.33) x 697.5 = 262
    assert heavy.at("beam-stirrup-spacing-end", INNER).capacity == approx(0.4394 / 4)


@pytest.mark.parametrize(("fc", "stress"), [(28, 0.35), (49, 0.062 * 7)])
def test_least_stirrups(fc, stress):
    needed, given = Checked(beams=beam(fc_mpa=fc)).pair("beam-least-stirrups", INNER)
    assert (1000 * needed, 1000 * given) == approx((stress * 300 / 420, 142 / 200))


@pytest.mark.parametrize(
    ("ductility", "changes", "limit_mm"),
    [
        ("DMO", {}, 439.4 / 4),
        ("DMO", {"section_mm": "400x900"}, 8 * 19.1),
        ("DMO", {"section_mm": "400x1100", "top_mm": 32.3, "bottom_mm": 32.3}, 24 * 9.5),
        ("DES", {}, 439.4 / 4),
        ("DES", {"section_mm": "400x900"}, 6 * 19.1),
        ("DES", {"section_mm": "400x900", "top_mm": 28.7, "bottom_mm": 28.7}, 150),
    ],
)
def test_hoop_spacing(ductility, changes, limit_mm):
    assert Checked(ductility, beams=beam(**changes)).at("beam-hoop-spacing", INNER).capacity == approx(
        limit_mm / 1000
    )


@pytest.mark.parametrize(("ductility", "at_face", "anywhere"), [("DMO", 3, 5), ("DES", 2, 4)])
def test_shares_of_the_hogging_strength(ductility, at_face, anywhere):
    checked = Checked(ductility)
    assert checked.pair("beam-sagging-share", INNER) == approx((197.61 / at_face, 148.82))
    assert checked.pair("beam-through-bars", INNER) == approx((197.61 / anywhere, 135.44))


def test_proportions_of_a_special_beam_follow_its_axis():
    checked = Checked("DES", columns=column(section_mm="600x300"))
    assert checked.pair("beam-span-to-depth", EDGE) == approx((4 * 0.4394, 4.4))
    assert checked.pair("beam-span-to-depth", UNLOADED) == approx((4 * 0.4394, 4.7))
    assert checked.at("beam-wider-than-column", EDGE).capacity == approx(0.3 + 2 * 0.3)
    assert checked.at("beam-wider-than-column", UNLOADED).capacity == approx(0.6 + 2 * 0.75 * 0.3)
    assert checked.at("beam-width", EDGE).demand == approx(0.25)
    assert Checked("DMO").at("beam-width", EDGE).demand == approx(0.2)


def test_a_short_coupling_beam_is_limited_without_diagonal_bars():
    checked = Checked("DES", walls=wall(length_m=3.5))
    assert checked.at("coupling-beam-shear", EDGE).capacity == approx(0.33 * 28**0.5 * 300 * 500 / 1000)


def test_deflection_of_a_shallow_clamped_beam():
    # 300 x 300 over 8 m: (2 x 27.16 + 10) L^4 / (384 x 24870 x 0.35 x 6.75e8) = 116.8 mm, against L / 240.
    # Table C.9.5(a) asks for L / 18.5 = 432 mm, which is the smaller miss.
    shallow = {
        "grid": grid([8, 8]),
        "columns": column(section_mm="2000x2000"),
        "beams": beam(section_mm="300x300"),
    }
    assert Checked("DMI", **shallow).at("beam-deflection", INNER).ratio == approx(8000 / 18.5 / 300)
    light = Checked("DMI", **shallow, loads=loads(0.5, 1))
    deflection = (2 * 4.66 + 5) * 8000**4 / (384 * 24870 * 0.35 * 6.75e8)
    assert light.at("beam-deflection", INNER).ratio == pytest.approx(deflection / (8000 / 240), rel=0.002)
