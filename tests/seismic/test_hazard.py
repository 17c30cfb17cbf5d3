"""Site factors, spectra and places. Expected values are NSR-10's tables, or its equations worked by hand."""

import numpy as np
import pytest

from configs.building import Site
from configs.code_tables import code_table
from configs.messages import InputError, UnsupportedError
from solvers.seismic.nsr10 import hazard
from tests.seismic.cases import SITE, assessed, assumed, at, warns

BOGOTA = {"aa": 0.15, "av": 0.20, "ae": 0.13, "ad": 0.06}
BY_CITY = {"aa": None, "av": None}
MICROZONES = [row["zone"] for row in code_table("nsr10_bogota_microzones")]
PERIODS = np.arange(0.002, 12, 0.002)


def site(**changes):
    return Site(**SITE | changes)


@pytest.mark.parametrize(
    ("soil", "fa", "fv"),
    [
        ("A", [0.8] * 5, [0.8] * 5),
        ("B", [1.0] * 5, [1.0] * 5),
        ("C", [1.2, 1.2, 1.1, 1.0, 1.0], [1.7, 1.6, 1.5, 1.4, 1.3]),
        ("D", [1.6, 1.4, 1.2, 1.1, 1.0], [2.4, 2.0, 1.8, 1.6, 1.5]),
        ("E", [2.5, 1.7, 1.2, 0.9, 0.9], [3.5, 3.2, 2.8, 2.4, 2.4]),
    ],
)
def test_site_factors_are_those_of_tables_a_2_4_3_and_a_2_4_4_and_stay_flat_beyond_them(soil, fa, fv):
    levels = [0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6]
    assert [hazard.short_period_factor(soil, a) for a in levels] == pytest.approx([fa[0], *fa, fa[-1]])
    assert [hazard.long_period_factor(soil, a) for a in levels] == pytest.approx([fv[0], *fv, fv[-1]])


def test_fa_is_interpolated_on_aa_and_fv_on_av():
    spectrum = hazard.design_spectrum(site(aa=0.15, av=0.35, soil="E"))
    assert (spectrum.fa, spectrum.fv) == pytest.approx((2.1, 2.6))


@pytest.mark.parametrize(
    ("aa", "av", "zone"),
    [
        (0.10, 0.10, "low"),
        (0.10, 0.15, "intermediate"),
        (0.15, 0.10, "intermediate"),
        (0.20, 0.20, "intermediate"),
        (0.25, 0.20, "high"),
        (0.20, 0.25, "high"),
    ],
)
def test_the_zone_follows_the_larger_of_aa_and_av_by_a_2_3(aa, av, zone):
    assert hazard.hazard_zone(site(aa=aa, av=av)) == zone


@pytest.mark.parametrize(("group", "importance"), [("I", 1.0), ("II", 1.1), ("III", 1.25), ("IV", 1.5)])
def test_design_spectrum_by_a_2_6_1_with_the_importance_of_table_a_2_5_1(group, importance):
    spectrum = hazard.design_spectrum(site(use_group=group))
    assert (spectrum.fa, spectrum.fv, spectrum.tc, spectrum.tl) == pytest.approx(
        (1.3, 1.9, 0.70154, 4.56), 1e-4
    )
    expected = importance * np.array([0.8125, 0.8125, 0.570, 0.125, 0.57 * 4.56 / 36])
    assert at(spectrum, 0.01, 0.7, 1.0, 4.56, 6.0) == pytest.approx(expected)


def test_limited_safety_spectrum_takes_ae_for_both_coefficients_by_a_10_3_4():
    spectrum = hazard.design_spectrum(site(ae=0.15), limited_safety=True)
    assert (spectrum.fa, spectrum.fv, spectrum.tc) == pytest.approx((1.5, 2.2, 0.704))
    assert at(spectrum, 0.3, 1.0, 6.0) == pytest.approx([0.5625, 0.396, 0.396 * 5.28 / 36])


@pytest.mark.parametrize("group", ["III", "IV"])
def test_damage_spectrum_by_a_12_3_has_no_importance_factor(group):
    # Fv = 2.4 is read with Ad = 0.09, so S = 3.0, TCd = 1.5 s and TLd = 7.2 s.
    spectrum = hazard.damage_spectrum(site(ad=0.09, use_group=group))
    expected = [0.09 * 1.8, 0.27, 0.27, 0.405 / 2, 0.405 * 7.2 / 64]
    assert at(spectrum, 0.1, 0.25, 1.5, 2.0, 8.0) == pytest.approx(expected)


def test_lacustre_200_at_the_three_levels_of_bogota_decree_523_of_2010():
    here = site(**BOGOTA, microzone="Lacustre-200")
    # Fa and Fv are 1.20 and 3.50, 1.25 and 4.00, and 1.35 and 4.75. TL is 4 s, and not 2.4 Fv.
    assert at(hazard.design_spectrum(here), 1, 3, 5) == pytest.approx([0.45, 0.28, 0.84 * 4 / 25])
    assert at(hazard.design_spectrum(here, True), 1, 3, 5) == pytest.approx([0.40625, 0.208, 0.624 * 4 / 25])
    damage = [(0.08 + 0.243) / 2, 0.243, 0.1425, 0.4275 * 4 / 25]
    assert at(hazard.damage_spectrum(here), 0.175, 1, 3, 5) == pytest.approx(damage)


@pytest.mark.parametrize("zone", MICROZONES)
def test_each_microzones_corner_periods_follow_from_its_factors(zone):
    """The decree rounds them to 0.01 s, so a slip in any factor shows."""
    here = site(**BOGOTA, microzone=zone)
    design, limited = hazard.design_spectrum(here), hazard.design_spectrum(here, True)
    damage = hazard.damage_spectrum(here)
    assert design.tc == pytest.approx(0.48 * 0.20 * design.fv / (0.15 * design.fa), abs=0.0051)
    assert limited.tc == pytest.approx(0.48 * limited.fv / limited.fa, abs=0.0051)
    assert damage.tc == pytest.approx(damage.velocity / damage.plateau, abs=0.0051)
    assert damage.t0 == pytest.approx(damage.tc / 5, abs=0.0061)


@pytest.mark.parametrize("seed", range(20))
def test_spectra_are_continuous_and_never_rise_past_their_plateau(seed):
    random = np.random.default_rng(seed)
    aa = random.uniform(0.05, 0.45)
    here = site(
        aa=aa,
        av=aa * random.uniform(0.7, 1.3),
        ae=aa * random.uniform(0.4, 1),
        ad=random.uniform(0.02, 0.14),
        soil=str(random.choice(list("ABCDE"))),
    )
    levels = hazard.design_spectrum(here), hazard.design_spectrum(here, True), hazard.damage_spectrum(here)
    for spectrum, start in zip(levels, (0, 0, 0.25), strict=True):
        sa = spectrum(PERIODS)
        assert (sa > 0).all()
        assert np.abs(np.diff(np.log(sa))).max() < 0.016  # the steepest branch is 1 + 8 T
        assert (np.diff(sa[start <= PERIODS]) <= 1e-12).all()


def test_a_microzone_replaces_the_soil_in_an_analysis():
    result = assessed(BY_CITY | {"microzone": "piedemonte b", "soil": "A"})
    assert result.x.sa_g == pytest.approx(2.5 * 0.15 * 1.95)
    assert result.hazard_zone == "intermediate"
    assert not warns(result, "microzonation")


@pytest.mark.parametrize(
    ("city", "warned"), [("Bogotá", True), ("Cali", True), ("Pereira", True), ("Neiva", False)]
)
def test_a_city_with_a_microzonation_is_warned_of_it(city, warned):
    assert warns(assessed(BY_CITY | {"city": city}), "microzonation") is warned
    assert warns(assessed({"city": city}), "microzonation") is warned


def test_a_city_gives_the_coefficients_of_tables_a_2_3_2_a_10_3_2_and_a_12_2_2():
    listed = assumed(assessed(BY_CITY | {"city": "Cúcuta"}))
    assert listed == {"aa": 0.35, "av": 0.30, "ae": 0.25, "ad": 0.10}


def test_coefficients_below_the_citys_are_warned_of():
    assert warns(assessed({"city": "Cúcuta"}), "is below the value for")
    assert not warns(assessed({"city": "Neiva"}), "is below the value for")


@pytest.mark.parametrize(
    ("changes", "column"),
    [
        (BY_CITY, "city"),
        ({"av": None}, "av"),
        (BY_CITY | {"city": "Atlantis"}, "city"),
        ({"city": "Cali", "microzone": "Cerros"}, "microzone"),
        (BY_CITY | {"microzone": "Lacustre-250"}, "microzone"),
        ({"use_group": "essential"}, "use_group"),
    ],
)
def test_a_site_that_cannot_be_placed_names_its_column(changes, column):
    with pytest.raises(InputError) as caught:
        assessed(changes)
    assert caught.value.place.column == column


def test_soil_f_has_no_spectrum():
    with pytest.raises(UnsupportedError, match="site study"):
        assessed({"soil": "F"})
