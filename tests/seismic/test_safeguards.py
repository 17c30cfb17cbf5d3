"""Input and arrangements that would give a wrong verdict if they went unnoticed."""

import pytest

from configs.messages import InputError
from solvers.model.from_building import structure_of
from tests.seismic.cases import (
    LOW,
    G,
    Platform,
    assessed,
    assumed,
    bare,
    beams,
    check,
    columns,
    completed,
    result_of,
    walls,
    warns,
)

CALM = LOW | {"soil": "B"}
STILL = {"aa": 0.05, "av": 0.05, "soil": "A"}
AROUND = ["B1-C1", "B4-C4", "A2-A3", "D2-D3"]


def is_questioned(plain, site=None, **changes):
    """The input is refused, or draws a warning that the plain building does not."""
    try:
        return bool(set(assessed(site, **changes).warnings) - set(plain.warnings))
    except InputError:
        return True


def test_damage_threshold_drift_is_read_at_the_corner_of_a_regular_building_too_by_a_12_5_2():
    platform = Platform(3, 5, 4)
    result = platform.assessed({"use_group": "III", "ad": 0.09})
    assert result.irregularities == []
    shear = 0.09 * (1 + 8 * 1.2 * 0.047 * 5**0.9) * G * result.mass_t
    assert result.y.damage_threshold_drift_ratio == pytest.approx(
        platform.corner_drift_ratio(shear), rel=0.015
    )


def test_a_school_whose_corner_passes_the_damage_threshold_fails():
    result = assessed({"use_group": "III", "ad": 0.10}, columns=[columns("340x340")])
    assert not check(result, "damage-threshold-x").passes


def test_a_school_filed_under_group_ii_gets_no_limited_safety_by_a_2_5_1_2_and_a_10_9_2_1():
    asked = {"occupancy": "school", "year_built": 1975, "analysis": {"limited_safety": True}}
    try:
        result = assessed({"use_group": "II", "ae": 0.15}, **asked)
    except InputError:
        return
    assert result.target == "new-building"
    assert result.x.damage_threshold_drift_ratio is not None


def test_masses_far_below_the_dead_load_are_questioned_by_a_10_4_2_6():
    assert is_questioned(assessed(), floor_mass_t=[22, 22, 21])  # it weighs 663 t


def test_a_dead_load_below_the_weight_of_its_slab_is_questioned_by_a_10_4_2_6():
    assert is_questioned(assessed(), loads={"dead_kpa": 0.6, "live_kpa": 2})  # 140 mm weigh 3.4 kPa


def test_r0_above_the_tables_never_passes_in_a_planned_building_by_a_3_3_3():
    unreinforced = {"columns": [columns(reinforcement=None)], "beams": [beams(reinforcement=None)]}
    try:
        result = assessed(state="planned", ductility="DES", r0=8, foundation=None, **unreinforced)
    except InputError:
        return
    assert result.x.r <= 7 or result.passes is not True


@pytest.mark.parametrize("unknown", ["floor_system", "structure", "infill", "short_columns"])
def test_a_building_is_not_cleared_on_a_guess_that_would_void_its_model(unknown):
    result = assessed(CALM, **{unknown: None})
    assert (result.passes, result.basis) != (True, "surveyed")


@pytest.mark.parametrize(
    ("site", "name"),
    [
        (CALM | {"use_group": "IV"}, "inelastic-analysis"),
        ({"aa": 0.1, "av": 0.02}, "soil-structure-interaction"),
    ],
)
def test_an_analysis_that_the_code_requires_and_that_was_not_made_leaves_no_verdict(site, name):
    result = assessed(site)
    assert name in result.not_checked
    assert result.passes is None


@pytest.mark.parametrize("changes", [{"voids": [{"at": "B2-D4"}]}])
def test_rigid_floors_in_an_l_shape_are_named_as_unchecked_by_a_5_2_1_2(changes):
    plain, result = assessed(STILL), assessed(STILL, **changes)
    assert "2P" in result.irregularities
    assert set(result.not_checked) > set(plain.not_checked)


def test_walls_that_stop_in_part_above_the_base_are_not_accepted_by_table_a_3_5():
    rules = [
        walls(AROUND, length_m=1.5),
        walls(["A1-B1", "C1-D1", "A4-B4", "C4-D4"], storeys="2-3", length_m=1.5),
    ]
    assert not check(assessed(STILL, structure="rc_walls", walls=rules), "walls-reach-base").passes


def test_a_frame_with_attached_infill_takes_the_period_of_walls_by_table_a_4_2_1():
    x = assessed(storeys_m=[3] * 8, infill="attached").x
    assert x.static_period_s == pytest.approx(1.2 * 0.049 * 24**0.75, rel=1e-4)


def test_the_assumed_soil_is_no_milder_than_e():
    unknown, soft = (
        result_of(bare({"city": "Quibdó", "soil": soil}, storeys_m=[3] * 7, year_built=1975))
        for soil in (None, "E")
    )
    assert unknown.flexibility_index >= soft.flexibility_index


@pytest.mark.parametrize("key", ["ae", "ad"])
def test_ae_or_ad_below_the_citys_is_questioned_by_a_10_3_3_and_a_12_2_3(key):
    site = {"city": "Neiva", "use_group": "III" if key == "ad" else "I"}
    old = {"year_built": 1975, "analysis": {"limited_safety": key == "ae"}}
    assert is_questioned(assessed(site, **old), site | {key: 0.01}, **old)


def test_a_class_above_that_of_its_day_is_warned_of_when_the_bars_are_unknown():
    plain, claimed = (result_of(bare(year_built=1975, ductility=name)) for name in (None, "DES"))
    assert claimed.x.r <= plain.x.r or set(claimed.warnings) - set(plain.warnings)


def test_the_sway_towards_a_neighbour_takes_no_drift_allowance_by_a_6_5_1():
    result = assessed(adjacent_gap_m=0.07, analysis={"stiffness": "cracked", "method": "static"})
    assert result.x.static_roof_displacement_m > 0.08
    assert warns(result, "pounding")


def test_a_corner_cut_back_in_steps_is_reentrant_by_table_a_3_6():
    """Three bays of eight are missing along both edges."""
    steps = [{"at": ["F8-I9", "G7-I8", "H6-I7"]}]
    assert "2P" in assessed(grid={"x_m": [5] * 8, "y_m": [5] * 8}, storeys_m=[3], voids=steps).irregularities


def test_six_storeys_that_change_system_in_the_high_zone_need_a_dynamic_analysis_by_a_3_4_2_2():
    changing = {
        "structure": "rc_walls",
        "walls": [walls(AROUND, storeys="1-4", length_m=1)],
        "storeys_m": [3] * 6,
    }
    result = assessed(state="planned", ductility="DES", analysis={"method": "static"}, **changing)
    assert result.irregularities == ["5aA"]
    assert not check(result, "static-method").passes


def test_the_stability_index_cites_a_6_2_3():
    assert check(assessed(), "stability-x").clause == "NSR-10 A.6.2.3"


@pytest.mark.parametrize("field", ["infill", "short_columns"])
def test_masonry_left_out_is_listed_as_an_assumption(field):
    assert field in assumed(assessed(**{field: None}))


def test_no_column_of_before_1984_is_credited_with_close_ties():
    """150 mm is the most that C.21.3.5.6 and C.21.6.4.3 allow in a ductile column."""
    sizes = {"columns": [{"section_mm": "300x300"}], "beams": [{"section_mm": "300x400"}]}
    school = bare(year_built=1978, grid={"x_m": [4.5] * 6, "y_m": [6, 6]}, storeys_m=[3] * 3, **sizes)
    assert structure_of(completed(school)).columns.section.spacing.min() > 0.15


def test_a_buildings_mirror_image_has_its_overstress_index():
    bays, sides = [[5.6, 5.0, 5.1, 5.1], [7.0, 5.9, 6.0]], [600, 450]
    first, second = (
        assessed(
            {"use_group": "III", "ad": 0.09},
            grid=dict(zip(("x_m", "y_m"), bays[::order], strict=True)),
            storeys_m=[2.9, 2.9, 3.8, 2.8],
            structure="rc_walls",
            ductility="DES",
            roof="light",
            columns=[columns(sides[::order])],
            voids=[{"at": void}],
            walls=[walls(wall, length_m=2.65)],
            analysis={"method": "static"},
        )
        for order, void, wall in ((1, "D3-E4", "B1-C1"), (-1, "C4-D5", "A2-A3"))
    )
    assert first.overstress_index == pytest.approx(second.overstress_index, rel=1e-4)
