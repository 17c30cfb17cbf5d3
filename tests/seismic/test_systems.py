"""Systems, their limits and R (NSR-10 A.3.2, A.3.4.2, A.10.4), and the targets of A.10.9.2."""

import pytest

from tests.seismic.cases import (
    HIGH,
    INTERMEDIATE,
    LOW,
    assessed,
    beams,
    check,
    column_bars,
    columns,
    walls,
    warns,
)

# Walls longer than a storey is high, so that redundancy costs nothing.
WALLED = {"structure": "rc_walls", "walls": [walls(["B1-C1", "B4-C4", "A2-A3", "D2-D3"])]}
NEW_WALLS = WALLED | {"walls": [WALLED["walls"][0] | {"new": True}]}
LIMITED = {"limited_safety": True}
WITH_AE = {"ae": 0.15, "ad": 0.09}


def permitted(result, name="system-height"):
    found = check(result, name)
    return found is None or found.passes


@pytest.mark.parametrize("system", [{}, WALLED], ids=["frame", "walls"])
@pytest.mark.parametrize(
    ("ductility", "r0", "zones"),
    [("DMI", 2.5, [True, False, False]), ("DMO", 5, [True, True, False]), ("DES", 7, [True, True, True])],
)
def test_r0_and_permitted_zones_of_tables_a_3_2_and_a_3_3(system, ductility, r0, zones):
    for site, allowed in zip((LOW, INTERMEDIATE, HIGH), zones, strict=True):
        result = assessed(site, state="planned", ductility=ductility, **system)
        assert (result.x.r0, result.x.r) == (r0, r0)
        assert permitted(result) is allowed
        assert allowed or result.passes is False


@pytest.mark.parametrize(("site", "ductility"), [(LOW, "DMI"), (INTERMEDIATE, "DMO"), (HIGH, "DES")])
def test_walls_of_the_zones_least_class_stop_at_72_m_and_frames_do_not(site, ductility):
    def tower(top, **system):
        heavy = {"columns": [columns("900x900")], "storeys_m": [6] * 11 + [top]}
        return assessed(site, state="planned", ductility=ductility, **heavy, **system)

    assert permitted(tower(6.0, **WALLED))
    assert not permitted(tower(6.1, **WALLED))
    assert permitted(tower(6.1))


@pytest.mark.parametrize(("site", "ductility"), [(LOW, "DMI"), (INTERMEDIATE, "DMO"), (HIGH, "DES")])
def test_a_planned_building_takes_the_least_class_of_its_zone(site, ductility):
    assert assessed(site, state="planned", ductility=None).ductility == ductility


def test_an_existing_system_that_is_no_longer_permitted_is_warned_of():
    assert warns(assessed(HIGH), "would not permit")
    assert not warns(assessed(LOW), "would not permit")


@pytest.mark.parametrize(
    ("site", "storeys", "changes", "allowed"),
    [
        (HIGH, [3] * 20, {}, True),
        (HIGH, [2.8] * 21, {}, False),
        (HIGH, [3.1] * 20, {}, False),
        (HIGH | {"soil": "D"}, [3] * 20, {}, False),  # its period is past twice TC
        (HIGH, [3] * 6, {"irregularities": ["5P"]}, True),
        (HIGH, [3.1] * 6, {"irregularities": ["5P"]}, False),
        (HIGH, [2.5] * 7, {"irregularities": ["5P"]}, False),
        (HIGH, [3] * 3, {"floor_mass_t": [400, 240, 240]}, False),
        (INTERMEDIATE, [3] * 7, {"irregularities": ["5P"]}, True),
        (INTERMEDIATE | {"use_group": "II"}, [3] * 7, {"irregularities": ["5P"]}, False),
        (LOW | {"use_group": "II"}, [3] * 7, {"irregularities": ["5P"]}, True),
    ],
)
def test_the_static_method_is_allowed_by_a_3_4_2(site, storeys, changes, allowed):
    planned = {"state": "planned", "ductility": "DES", "analysis": {"method": "static"}}
    result = assessed({"soil": "B"} | site, storeys_m=storeys, **planned, **changes)
    assert check(result, "static-method").passes is allowed


def test_an_existing_building_may_always_take_the_static_method_by_a_10_4_2_5():
    result = assessed(storeys_m=[3] * 7, irregularities=["5P"], analysis={"method": "static"})
    assert check(result, "static-method") is None
    assert result.x.design_base_shear_kn == pytest.approx(result.x.static_base_shear_kn / 2.25, rel=1e-5)


def test_r_prime_is_three_quarters_without_drawings_by_a_10_4_2_4():
    unknown = {"columns": [columns(reinforcement=None)]}
    assert assessed().x.r == 2.5
    assert assessed(**unknown).x.r == 1.875
    assert assessed(**unknown, irregularities=["4P"]).x.r == pytest.approx(1.5)
    assert assessed(**unknown, state="planned", ductility="DES").x.r == 7


def test_the_engineers_r0_replaces_the_default_and_r_never_falls_below_one():
    chosen = assessed(r0=2, irregularities=["5P"], columns=[columns(reinforcement=None)])
    assert (chosen.x.r0, chosen.x.r) == pytest.approx((2, 1.8))
    assert not warns(chosen, "R0 given")
    assert warns(assessed(r0=3), "R0 given")
    assert assessed(r0=1, irregularities=["4P"]).x.r == 1


def test_new_walls_lend_their_r_only_when_asked_and_when_they_stand_both_ways():
    asked = {"analysis": {"retrofit_r": "new-system"}}
    assert assessed(**NEW_WALLS).x.r == 2.5
    lent = assessed(**NEW_WALLS, **asked)
    assert (lent.ductility, lent.x.r) == ("DES", 7)
    assert warns(lent, "R is that of the new work")
    assert assessed(structure="rc_walls", walls=[walls(["B1-C1", "B4-C4"], new=True)], **asked).x.r == 2.5
    assert assessed(**WALLED, **asked).x.r == 2.5


def test_jackets_lend_their_r_only_when_no_old_member_is_left_bare():
    jacketed_columns = [columns(jacket=columns("700x700", reinforcement=column_bars()))]
    assert assessed(columns=jacketed_columns).x.r == 2.5
    assert assessed(columns=jacketed_columns, beams=[beams(jacket=beams("600x700"))]).x.r == 7


@pytest.mark.parametrize(
    ("quality", "condition", "factor"),
    [("fair", "good", 0.8), ("good", "fair", 0.8), ("poor", "good", 0.6), ("fair", "poor", 0.48)],
)
def test_grades_reduce_strength_but_not_stiffness_by_table_a_10_4_1(quality, condition, factor):
    sound, graded = assessed(), assessed(quality=quality, condition=condition)
    for name in ("beam-hogging", "beam-sagging", "beam-shear-end", "column-shear-x", "joint-shear-x"):
        assert check(graded, name).ratio == pytest.approx(check(sound, name).ratio / factor, rel=1e-4), name
    assert graded.overstress_index == pytest.approx(sound.overstress_index / factor, rel=1e-4)
    assert graded.flexibility_index == sound.flexibility_index


def test_the_indices_are_the_worst_ratios_and_members_are_listed_worst_first_by_a_10_5_1():
    result = assessed(grid={"x_m": [4, 6, 5], "y_m": [5, 7]})
    ratios = [member.ratio for member in result.governing]
    assert ratios == sorted(ratios, reverse=True)
    assert result.overstress_index == ratios[0] == max(c.ratio for c in result.checks if c.kind == "strength")
    assert len({(m.element, m.member, m.storey) for m in result.governing}) == len(ratios) > 1
    worst = max(result.x.storey_drift_ratios + result.y.storey_drift_ratios)
    assert result.flexibility_index == pytest.approx(worst / 0.01, rel=1e-5)


@pytest.mark.parametrize(
    ("group", "year", "asked", "limited", "flexibility"),
    [
        *[
            (group, year, True, False, 1) for group in ("III", "IV") for year in (1975, 1990, 2005)
        ],  # A.10.9.2.1
        ("III", 1990, False, False, 1),
        ("I", 1999, False, False, 1),  # A.10.9.2.2
        ("II", 1999, True, False, 1),
        ("I", 1985, False, False, 1.5),  # A.10.9.2.3(a)
        ("II", 1997, False, False, 1.5),
        ("I", 1985, True, True, 1),  # A.10.9.2.3(b)
        ("II", 1997, True, True, 1),
        ("I", 1975, True, True, 1),  # A.10.9.2.4
        ("II", 1975, False, False, 1),
        # A year in which the code changed, or no year, earns no allowance that could be undue.
        ("I", 1984, False, False, 1),
        ("I", 1984, True, True, 1),
        ("I", 1998, False, False, 1),
        ("I", 1998, True, False, 1),
        ("I", None, True, False, 1),
    ],
)
def test_targets_by_use_and_age(group, year, asked, limited, flexibility):
    result = assessed(WITH_AE | {"use_group": group}, year_built=year, analysis=LIMITED if asked else None)
    importance = {"I": 1, "II": 1.1, "III": 1.25, "IV": 1.5}[group]
    assert result.target == ("limited-safety" if limited else "new-building")
    assert result.x.sa_g == pytest.approx(importance * (0.5625 if limited else 0.8125), rel=1e-5)
    assert result.flexibility_limit == flexibility
    assert check(result, "drift-x").capacity == pytest.approx(0.01 * flexibility)
    assert warns(result, "notarised deed") is limited
    assert warns(result, "asked for but not used") is (asked and not limited)


def test_the_allowance_of_1_5_changes_the_verdict_on_drift_but_not_the_index():
    older, newer = (assessed(year_built=year, columns=[columns("330x330")]) for year in (1990, 2005))
    assert 1 < older.flexibility_index == newer.flexibility_index < 1.5
    assert check(older, "drift-x").passes
    assert not check(newer, "drift-x").passes


def test_a_planned_building_gets_no_allowance_by_a_10_3_1():
    for analysis in (LIMITED, None):
        result = assessed(WITH_AE, state="planned", year_built=1990, analysis=analysis)
        assert (result.target, result.flexibility_limit) == ("new-building", 1)


def test_limited_safety_needs_ae():
    assert assessed(year_built=1975, analysis=LIMITED).target == "new-building"


def test_an_existing_hospital_is_told_that_a_10_5_2_asks_for_an_inelastic_analysis():
    assert "inelastic-analysis" in assessed({"use_group": "IV"}).not_checked
    assert "inelastic-analysis" not in assessed({"use_group": "IV"}, state="planned").not_checked
    assert "inelastic-analysis" not in assessed().not_checked
