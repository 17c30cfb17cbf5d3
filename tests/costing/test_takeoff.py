"""Quantities of a one-bay frame, against hand calculations."""

from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from costing.items import ITEMS
from costing.takeoff import take_off
from solvers.model.from_building import structure_of
from solvers.systems.design import design_option
from tests.support.small_buildings import completed, cost, tables

COLUMN_BARS = {
    "bars_x": 3,
    "bars_y": 3,
    "bar_mm": 19.1,
    "tie_mm": 9.5,
    "spacing_mm": 100,
    "spacing_mid_mm": 200,
    "legs_x": 3,
    "legs_y": 3,
}
BEAM_BARS = {
    "top": 3,
    "top_mm": 19.1,
    "bottom": 2,
    "bottom_mm": 19.1,
    "stirrup_mm": 9.5,
    "spacing_mm": 100,
    "spacing_mid_mm": 200,
}
WALL_BARS = {
    "vertical_mm": 12.7,
    "vertical_spacing_mm": 200,
    "horizontal_mm": 12.7,
    "horizontal_spacing_mm": 250,
}
ONE_BAY = {
    "grid": {"x_m": [5], "y_m": [4]},
    "storeys_m": [3],
    "site": {"city": "Tunja", "soil": "C", "use_group": "I"},
}
PLANNED = ONE_BAY | {
    "state": "planned",
    "columns": [{"section_mm": "400x400", "fc_mpa": 35, "reinforcement": COLUMN_BARS}],
    "beams": [{"section_mm": "300x500", "fc_mpa": 28, "reinforcement": BEAM_BARS}],
}
JACKETED = ONE_BAY | {
    "columns": [{"section_mm": "300x300", "jacket": {"section_mm": "500x500", "reinforcement": COLUMN_BARS}}],
    "beams": [{"section_mm": "250x400", "jacket": {"section_mm": "450x500", "reinforcement": BEAM_BARS}}],
}


def amounts(structure):
    totals = Counter()
    for measure in take_off(structure).measures:
        totals[measure.item, measure.element] += measure.amount
    return totals


def bars(structure, element):
    return {
        (bar.shape, bar.length_m): bar.count for bar in take_off(structure).bars if bar.element == element
    }


def test_columns_run_the_storey_and_beams_between_their_faces():
    found = amounts(tables(**PLANNED))
    assert found["concrete_column_35", "column"] == pytest.approx(4 * 0.16 * 3)
    assert found["concrete_beam_28", "beam"] == pytest.approx(0.15 * 2 * (4.6 + 3.6))
    assert found["formwork_column", "column"] == pytest.approx(4 * (1.6 * 3 - 2 * 0.15))
    assert found["formwork_beam", "beam"] == pytest.approx((0.3 + 0.5 + 0.38) * 16.4)


def test_column_bars_with_their_hooks_and_laps():
    """A lap is 1.3 x 420 x 19.1 / (2.1 x 5.916) = 839 mm, a hook 306 mm, and a hoop's hook 113 mm.

    Each column has 10 hoops in its two end zones, 8 between them and 5 in the joint.
    """
    assert bars(tables(**PLANNED), "column") == {
        ("main", 3.35): 32,
        ("starter", 1.75): 32,
        ("hoop", 1.55): 4 * 23,
        ("crosstie", 0.55): 4 * 23 * 2,
    }


def test_beam_bars_with_their_hooks_and_cut_offs():
    """A bar passes the grid line by 160 mm and its hook. The third top bar stops 500 mm past the quarter point."""
    found = bars(tables(**PLANNED), "beam")
    assert found["bottom", 5.95] == found["top", 5.95] == found["bottom", 4.95] == 4
    assert found["top", 2.35] == found["top", 2.1] == 4
    assert found["hoop", 1.55] == 2 * (20 + 13 + 1) + 2 * (20 + 8 + 1)


def test_a_wall_fills_what_the_frame_leaves():
    wall = {"at": "A1-B1", "thickness_mm": 350, "fc_mpa": 28, "reinforcement": WALL_BARS}
    found = amounts(tables(**PLANNED, walls=[wall]))
    assert found["concrete_wall_28", "wall"] == pytest.approx(4.6 * (0.35 * 2.5 + 0.05 * 0.5))
    assert found["formwork_wall", "wall"] == pytest.approx(2 * 4.6 * 2.5)


def test_jackets_are_measured_net_of_the_old_concrete():
    found = amounts(tables(**JACKETED))
    assert found["concrete_jacket_28", "column"] == pytest.approx(4 * (0.16 * 3 - 2 * 0.1 * 0.1))
    assert found["concrete_jacket_28", "beam"] == pytest.approx((0.225 - 0.1) * 16)
    assert found["roughening", "column"] == pytest.approx(4 * 1.2 * 3)
    assert found["demolition_concrete", "beam"] == pytest.approx((0.2 * 0.12 + 0.04 * 0.25) * 16)
    assert found["shoring", "beam"] == pytest.approx(16)
    assert found["dowel", "column"] == 4 * 15
    assert found["deep_dowel", "column"] == 4 * 2 * 5  # five hoops of each joint, through two beams


def test_all_the_concrete_equals_the_volume_that_it_occupies():
    """The independent measure: points on a lattice of 25 mm, each counted once however many members hold it."""
    structure = tables(
        **PLANNED, walls=[{"at": "A1-A2", "length_m": 2, "thickness_mm": 200, "reinforcement": WALL_BARS}]
    )
    x, y, z = np.meshgrid(
        *(np.arange(low, high, 0.025) + 0.0125 for low, high in ((-0.2, 5.2), (-0.2, 4.2), (0, 3))),
        sparse=True,
    )
    from_x, from_y = np.minimum(abs(x), abs(x - 5)), np.minimum(abs(y), abs(y - 4))
    columns = (from_x < 0.2) & (from_y < 0.2)
    beams = (z > 2.5) & ((from_x < 0.15) | (from_y < 0.15))
    wall = (abs(x) < 0.1) & (abs(y - 2) < 1)
    measured = sum(amount for (item, _), amount in amounts(structure).items() if item.startswith("concrete"))
    assert measured == pytest.approx((columns | beams | wall).sum() * 0.025**3)


def test_a_building_left_as_it_stands_costs_nothing():
    assert take_off(structure_of(completed())).measures == []


def test_short_columns_are_cut_loose_up_to_their_windows():
    structure = tables(**ONE_BAY, short_columns=True, separate_masonry=True)
    empty = replace(structure, foundation=None)
    assert amounts(empty)["masonry_joint", "masonry"] == pytest.approx(4 * 2 * (2.6 - 0.8))


def test_a_wall_retrofit_pays_for_all_that_it_causes():
    found = take_off(structure_of(design_option(completed(), "walls", cost).building))
    paid = {(measure.item.rstrip("_0123456789"), measure.element) for measure in found.measures}
    assert paid >= {
        ("concrete_wall", "wall"),
        ("deep_dowel", "wall"),
        ("demolition_masonry", "wall"),
        ("plaster_and_paint", "wall"),
        ("concrete_jacket", "collector"),
        ("dowel", "collector"),
        ("concrete_jacket", "column"),
        ("concrete_footing", "footing"),
        ("excavation_inside", "footing"),
    }
    assert {item for item, _ in paid} <= set(ITEMS)
    by_weight = sum(measure.amount for measure in found.measures if measure.item == "rebar")
    assert sum(bar.mass_kg for bar in found.bars) == pytest.approx(by_weight, rel=1e-4)
