"""Each irregularity of Tables A.3-6 and A.3-7 on both sides of its threshold, and redundancy (A.3.3.8).

Every building is proportioned by hand to give the ratio that its case states.
"""

import pytest

from tests.seismic.cases import (
    STIFF_BEAMS,
    Platform,
    assessed,
    beams,
    check,
    column_bars,
    columns,
    sway_stiffness,
    walls,
)

SOFT, WEAK = {"1aA", "1bA"}, {"5aA", "5bA"}
AROUND = ["B1-C1", "B4-C4", "A2-A3", "D2-D3"]


def among(result, names):
    return [name for name in result.irregularities if name in names]


def with_walls(*rules, **changes):
    return assessed(structure="rc_walls", walls=list(rules), **changes)


def test_a_regular_frame_keeps_its_whole_r():
    result = assessed()
    assert (result.irregularities, result.x.r, result.y.r) == ([], 2.5, 2.5)


@pytest.mark.parametrize(
    ("last_mm", "low", "high", "found", "factor"),
    [
        (308, 1.17, 1.19, [], 1.0),
        (318, 1.21, 1.23, ["1aP"], 0.9),
        (372, 1.37, 1.39, ["1aP"], 0.9),
        (388, 1.41, 1.43, ["1bP"], 0.8),
    ],
)
def test_torsional_irregularity_past_1_2_and_1_4(last_mm, low, high, found, factor):
    platform = Platform(3, 5, 4, last_mm)
    assert low < platform.edge_to_mean < high
    result = platform.assessed()
    assert result.irregularities == found
    assert (result.x.r, result.y.r) == pytest.approx((2.5 * factor,) * 2)


def test_accidental_torsion_alone_makes_a_long_symmetric_block_irregular():
    platform = Platform(8, 4, 4)
    assert 1.22 < platform.edge_to_mean < 1.3
    assert platform.assessed().irregularities == ["1aP"]


@pytest.mark.parametrize("corner", ["A1-B2", "D1-E2", "A4-B5", "D4-E5"])
@pytest.mark.parametrize(("x", "y", "found"), [(3.1, 3.1, True), (2.9, 3.1, False), (3.1, 2.9, False)])
def test_a_notch_is_reentrant_when_both_its_sides_pass_15_percent(corner, x, y, found):
    grid = {"x_m": [x, 10 - x, 10 - x, x], "y_m": [y, 10 - y, 10 - y, y]}
    result = assessed(grid=grid, storeys_m=[3], voids=[{"at": corner}])
    assert result.irregularities == ["2P"] * found
    assert result.x.r == pytest.approx(2.25 if found else 2.5)


def test_a_u_shape_is_reentrant_and_a_closed_court_is_not():
    assert "2P" in assessed(voids=[{"at": "B3-C4"}]).irregularities
    assert assessed(voids=[{"at": "B2-C3"}]).irregularities == []


@pytest.mark.parametrize(("court", "found"), [(7.0, False), (7.2, True)])  # 49 % and 52 % of the floor
def test_an_opening_over_half_the_floor_breaks_the_diaphragm(court, found):
    bays = [5 - court / 2, court, 5 - court / 2]
    result = assessed(grid={"x_m": bays, "y_m": bays}, storeys_m=[3], voids=[{"at": "B2-C3"}])
    assert result.irregularities == ["3P"] * found
    assert result.x.r == pytest.approx(2.25 if found else 2.5)


@pytest.mark.parametrize(("declared", "factor"), [(["4P"], 0.8), (["5P"], 0.9), (["4P", "5P"], 0.8)])
def test_declared_irregularities_count_and_only_the_least_factor_in_plan_does(declared, factor):
    result = assessed(irregularities=declared)
    assert result.irregularities == declared
    assert result.x.r == pytest.approx(2.5 * factor)


def test_a_wall_that_moves_to_another_line_is_4p_and_along_its_own_is_4a():
    def moved(to):
        rules = walls(["A1-B1", "A4-B4"], storeys=1), walls(to, storeys="2-3")
        return with_walls(*rules)

    straight, across, along = moved(["A1-B1", "A4-B4"]), moved(["A2-B2", "A3-B3"]), moved(["C1-D1", "C4-D4"])
    assert [among(result, {"4P", "4A"}) for result in (straight, across, along)] == [[], ["4P"], ["4A"]]
    assert along.x.r0 * 0.8 >= along.x.r


def shear_building(heights, **changes):
    return assessed(storeys_m=heights, columns=[columns("300x300")], beams=STIFF_BEAMS, **changes)


@pytest.mark.parametrize(
    ("above", "first", "ratio", "found"),
    [
        (1, 4.47, 0.72, []),
        (1, 4.55, 0.68, ["1aA"]),
        (1, 4.70, 0.62, ["1aA"]),
        (1, 4.80, 0.58, ["1bA"]),
        (3, 4.28, 0.82, []),
        (3, 4.37, 0.77, ["1aA"]),
        (3, 4.47, 0.72, ["1aA"]),
        (3, 4.58, 0.67, ["1bA"]),
    ],
)
def test_soft_storey_against_the_one_above_and_the_mean_of_three(above, first, ratio, found):
    assert sway_stiffness(0.3, 0.3, first) / sway_stiffness(0.3, 0.3, 4) == pytest.approx(ratio, abs=0.005)
    assert among(shear_building([first] + [4] * above), SOFT) == found


@pytest.mark.parametrize(
    ("masses", "found"),
    [
        ([298, 200, 200], False),
        ([302, 200, 200], True),
        ([200, 302, 302], True),
        ([200, 200, 298], False),
        ([200, 200, 302], True),
        ([300, 300, 190], False),  # a lighter roof is exempt
    ],
)
def test_mass_irregularity_past_one_and_a_half(masses, found):
    result = assessed(floor_mass_t=masses)
    assert result.irregularities == ["2A"] * found
    assert result.x.r == pytest.approx(2.25 if found else 2.5)


@pytest.mark.parametrize(("wing", "found"), [(1.45, False), (1.55, True)])  # 1.29 and 1.31 times the tower
def test_a_setback_past_1_3_is_irregular(wing, found):
    grid = {"x_m": [wing, 5, 5, wing], "y_m": [5, 5]}
    result = assessed(grid=grid, voids=[{"at": ["A1-B3", "D1-E3"], "storeys": "2-3"}])
    assert ("3A" in result.irregularities) is found


def test_an_attic_of_one_storey_is_no_setback():
    around = ["A1-D2", "A3-D4", "A2-B3", "C2-D3"]
    assert "3A" not in assessed(voids=[{"at": around, "storeys": 3}]).irregularities
    assert "3A" in assessed(voids=[{"at": around, "storeys": "2-3"}]).irregularities


@pytest.mark.parametrize(("ratio", "found"), [(0.81, []), (0.77, ["5aA"]), (0.66, ["5aA"]), (0.62, ["5bA"])])
def test_weak_storey_below_80_and_65_percent(ratio, found):
    """Like columns hinge at 2 M over their clear height. The lower ones' extra load adds under 3 % to M."""
    heavy = columns(reinforcement=column_bars(bar_mm=32.3))
    result = assessed(grid={"x_m": [3, 3], "y_m": [3, 3]}, storeys_m=[3 / ratio + 0.5, 3.5], columns=[heavy])
    assert among(result, WEAK) == found


def test_factors_multiply_between_plan_and_height_but_not_within_them_by_a_3_3_3():
    result = shear_building([6, 4], irregularities=["5P"])
    assert {"5P", "1bA"} < set(result.irregularities)
    assert result.x.r == pytest.approx(2.5 * 0.9 * 0.8)


def test_walls_that_stop_below_the_roof_change_the_system_by_a_3_2_4_1():
    assert among(with_walls(walls(AROUND)), WEAK) == []
    result = with_walls(walls(AROUND, storeys="1-2"))
    assert among(result, WEAK) == ["5aA"]
    assert check(result, "walls-reach-base").passes


def test_walls_on_an_open_ground_storey_are_not_accepted_by_a_3_2_4_4():
    result = with_walls(walls(AROUND, storeys="2-3"), site={"aa": 0.05, "av": 0.05, "soil": "A"})
    assert not check(result, "walls-reach-base").passes
    assert result.passes is False


@pytest.mark.parametrize(
    ("x_m", "y_m", "factor"),
    [
        ([5, 5], [5, 5], 1.0),  # two bays on every side
        ([5], [5], 0.75),  # one beam takes half the strength with it
        ([4, 4], [12], 0.75),  # the middle one of three frames takes over 33 %
        ([4, 4, 4], [12], 1.0),  # a quarter, and the long frames hold the edge to about 1.25 times the mean
        ([6, 6, 6], [4], 0.75),  # a quarter, but the edge then drifts about 1.8 times the mean
    ],
)
def test_redundancy_of_frames_by_a_3_3_8_2(x_m, y_m, factor):
    frame = {"grid": {"x_m": x_m, "y_m": y_m}, "columns": [columns("400x400")], "beams": [beams("400x900")]}
    result = assessed(ductility="DES", storeys_m=[3.5, 3.5], **frame)
    assert result.irregularities == []
    assert (result.x.redundancy_factor, result.y.redundancy_factor) == (factor, factor)
    assert result.x.r == pytest.approx(7 * factor)


def test_dmi_is_not_penalised_for_redundancy_by_a_3_3_8_1():
    one_bay = {"x_m": [5], "y_m": [5]}
    assert [assessed(grid=one_bay, ductility=name).x.redundancy_factor for name in ("DMI", "DMO")] == [
        1,
        0.75,
    ]


def test_a_plan_irregularity_leaves_the_test_of_one_lost_beam():
    assert assessed(ductility="DES", irregularities=["5P"]).x.r == pytest.approx(7 * 0.9)


@pytest.mark.parametrize(("length", "factor"), [(2.9, 0.75), (3.1, 1.0)])
def test_only_the_loss_of_a_wall_shorter_than_its_storey_is_tested(length, factor):
    """One wall to a side in a slight frame: losing one leaves the floor to turn about the others."""
    slight = {"columns": [columns("300x300")], "beams": [beams("300x400")]}
    result = with_walls(walls(AROUND, length_m=length), ductility="DES", **slight)
    assert result.x.redundancy_factor == factor


def test_many_slender_walls_are_redundant():
    perimeter = ["A1-D1", "A4-D4", "A1-A4", "D1-D4"]
    assert with_walls(walls(perimeter, length_m=1.5), ductility="DES").x.redundancy_factor == 1
