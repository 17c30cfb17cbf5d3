"""Cases that only a whole analysis shows."""

import pytest

from solvers.assessment.summary import analyse
from tests.support.small_buildings import completed


def test_twin_modes_of_a_square_building_lie_along_the_axes():
    first, second = analyse(completed(grid={"x_m": [5, 5], "y_m": [5, 5]})).modes[:2]
    assert first.period_s == second.period_s
    assert (first.mass_y, second.mass_x) == (0, 0)
    assert first.mass_x == second.mass_y > 0.85


def test_p_delta_bears_the_weight_of_masses_written_heavier_than_the_loads():
    """One storey by hand: the period grows by 1 / sqrt(1 - Q), with Q = P / (k h) and k = m (2 pi / T)^2."""
    first, second = (
        analyse(completed(storeys_m=[4], floor_mass_t=[900], analysis={"p_delta": p_delta})).x.period_s
        for p_delta in (False, True)
    )
    index = (900 * 9.80665 + 2 * 120) / (900 * (6.28319 / first) ** 2 * 4)
    assert index > 0.08
    assert second == pytest.approx(first / (1 - index) ** 0.5, rel=1e-3)


def test_walls_drawn_into_an_old_building_get_bars_collectors_and_footings():
    walls = [{"at": ["B1-C1", "B3-C3", "A1-A2", "D2-D3"], "thickness_mm": 200, "new": True}]
    building = completed(walls=walls)
    assert all(rule.reinforcement and rule.collector for rule in building.walls)
    assert {footing.new for footing in building.foundation.footings} == {False, True}
    assert "new_reinforcement" in {item.field for item in building.assumptions}


def test_a_modern_building_screened_without_drawings_is_told_to_find_them():
    def is_told(**changes):
        return any("Find its drawings" in text for text in analyse(completed(**changes)).warnings)

    assert is_told(year_built=2015)
    assert not is_told(year_built=2015, r0=7)
    assert not is_told()
