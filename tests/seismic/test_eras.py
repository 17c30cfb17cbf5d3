"""A building with no drawings is filled in as its own day would have built it."""

from functools import cache
from itertools import pairwise

import pytest

from solvers.assessment.summary import analyse
from solvers.model.from_building import structure_of
from tests.seismic.cases import assumed, bare, completed

CITIES = {"low": "Barranquilla", "intermediate": "Tunja", "high": "Neiva"}
YEARS = (1975, 1990, 2005, 2015)


@cache
def built(year, zone="high"):
    return completed(bare({"city": CITIES[zone]}, year_built=year, storeys_m=[3] * 4))


def members(building):
    return building.columns, building.beams


def test_before_1984_the_hazard_changes_no_member():
    assert members(built(1975, "low")) == members(built(1975, "high"))
    for year in YEARS[1:]:
        assert members(built(year, "low")) != members(built(year, "high"))


def test_before_1984_columns_have_one_thin_hoop_and_no_confined_ends():
    section = structure_of(built(1975)).columns.section
    assert (section.legs == 2).all()
    assert (section.spacing == section.spacing_mid).all()
    assert section.tie.max() < 0.0095  # thinner than the No. 3 of C.7.10.5.1


def test_a_building_to_nsr_10_in_the_high_zone_has_close_ties():
    assert structure_of(built(2015)).columns.section.spacing.max() <= 0.15


def test_an_old_building_gets_old_materials():
    old, recent = assumed(built(1975)), assumed(built(2015))
    assert all(old[key] < recent[key] for key in ("fc_mpa", "fy_mpa", "fyt_mpa"))


@pytest.mark.parametrize(
    ("year", "same_as"),
    [(None, 1975), (1984, 1975), (1985, 1990), (1998, 1990), (1999, 2005), (2010, 2005), (2011, 2015)],
)
def test_a_new_code_counts_from_the_year_after_it(year, same_as):
    assert members(built(year)) == members(built(same_as))


@pytest.mark.parametrize(
    ("zone", "classes"),
    [
        ("low", ["DMI"] * 4),
        ("intermediate", ["DMI", "DMI", "DMO", "DMO"]),
        ("high", ["DMI", "DMI", "DMO", "DES"]),
    ],
)
def test_each_later_era_is_stronger_and_stiffer(zone, classes):
    results = [analyse(built(year, zone)) for year in YEARS]
    assert [result.ductility for result in results] == classes
    for earlier, later in pairwise(results):
        assert later.overstress_index < earlier.overstress_index
        assert later.flexibility_index < earlier.flexibility_index
    assert {result.basis for result in results} == {"screening"}
    assert results[0].passes is False


def test_rules_of_earlier_codes_are_marked_as_unconfirmed():
    marked = [
        any("years before NSR-10" in text for text in analyse(built(year)).unconfirmed) for year in YEARS
    ]
    assert marked == [True, True, True, False]
