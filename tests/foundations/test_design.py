"""The designer, judged by the checker after a round trip through the file."""

from dataclasses import replace

import numpy as np
import pytest

from configs.foundation import Foundation
from configs.grid import parse_area
from solvers.foundations.design import design_foundation, original_foundation
from solvers.foundations.layout import read_complete_layout
from solvers.foundations.loads import STRENGTH, combine
from solvers.foundations.soil import reaction
from tests.foundations.cases import failures, footing, frame, ground, random_frame, supports, tie_beam

GRID = {"x": [5.0] * 5, "y": [6.0, 4.0, 6.0]}
WALLS = ["B1-C1", "D4-E4", "A2-A3", "F2-F3"]


def as_built(made, site, seismic=False):
    return original_foundation(made, site, 17500, 280000, seismic)


def new_places(foundation):
    return sorted(place for rule in foundation.footings if rule.new for place in rule.at)


def test_an_old_footing_is_sized_for_concentric_gravity_alone():
    made = supports({"A1": {"dead": (500, 20, 0, 80), "live": 100, "quake": (0, 0, 0, 900)}})
    foundation = as_built(made, ground(150))
    (pad,) = foundation.footings
    # By hand: sqrt(600 / (150 - 5.5 x 0.5)) = 2.02 m, rounded up to 0.1 m.
    assert (pad.size_m, pad.offset_m, pad.new, pad.fc_mpa, pad.fy_mpa) == (
        (2.1, 2.1),
        (0, 0),
        False,
        17.5,
        280,
    )
    assert pad.top_x_mm is None
    assert "footing-overturning" in failures(foundation, made, ground(150))


def test_only_a_seismic_original_has_tie_beams_and_stands_its_own_earthquake():
    made, site = frame(**GRID, storeys=3, shear=0.15), ground()
    assert {"tie-beams-missing", "soil-area-seismic"} <= set(failures(as_built(made, site), made, site))
    failing = failures(as_built(made, site, seismic=True), made, site)
    assert not {"tie-beams-missing", "soil-area-seismic", "footing-overturning"} & set(failing)


def test_an_original_on_hopeless_soil_is_still_a_foundation():
    made, site = frame(**GRID, storeys=10, shear=0.1), ground(40)
    foundation = as_built(made, site)
    assert [rule.at for rule in foundation.footings] == [["A1-F4"]]
    assert "soil-pressure" in failures(foundation, made, site)


def test_what_passes_is_kept_and_only_the_rest_is_enlarged():
    made = supports({"A1": {"dead": 400}, "B1": {"dead": 1200}, "B2": {"dead": 400}})
    existing = Foundation(
        footings=[footing(at="A1-B2", new=False, depth_m=1.5)],
        tie_beams=[tie_beam(new=False), tie_beam(at="B1-B2", new=False, bars=2, bar_mm=9.5)],
    )
    foundation = design_foundation(made, ground(), existing)
    assert foundation.footings[0] == existing.footings[0]
    assert new_places(foundation) == ["B1"]
    assert [rule.at for rule in foundation.tie_beams if rule.new] == [["B1-B2"]]
    assert not failures(foundation, made, ground())


def test_a_sound_foundation_needs_no_work():
    made = supports({"A1": {"dead": 400}, "B1": {"dead": 400}})
    existing = Foundation(footings=[footing(at="A1-B1", new=False)], tie_beams=[tie_beam(new=False)])
    assert design_foundation(made, ground(), existing) == existing


def test_a_wall_footing_reaches_along_its_line_and_makes_no_raft():
    site = ground()
    existing = as_built(frame(**GRID, storeys=3, shear=0.1), site)
    made = frame(**GRID, storeys=3, shear=0.45, walls=WALLS)
    foundation = design_foundation(made, site, existing)
    strips = [parse_area(place) for rule in foundation.footings if rule.under == "all" for place in rule.at]
    assert len(strips) == 4
    assert all(area.i0 == area.i1 or area.j0 == area.j1 for area in strips)
    assert all(area.i1 - area.i0 + area.j1 - area.j0 > 1 for area in strips)
    assert not failures(foundation, made, site)


def test_columns_too_close_for_their_footings_share_one():
    made = supports({"A1": {"dead": 1800}, "B1": {"dead": 1800}}, x=(1.5,))
    foundation = design_foundation(made, ground(), None)
    assert (new_places(foundation), foundation.tie_beams) == (["A1-B1"], [])
    assert not failures(foundation, made, ground())


def test_a_surveyed_footing_past_the_middle_of_a_bay_is_not_run_into():
    made = supports({"A1": {"dead": 100}, "B1": {"dead": 1500}}, x=(3.0,))
    old = {"new": False, "depth_m": 1.6}
    existing = Foundation(footings=[footing(size_m="4.2x2", **old), footing(at="B1", size_m="1x1", **old)])
    assert not failures(design_foundation(made, ground(), existing), made, ground())


def test_a_footing_at_floor_level_is_replaced_from_below():
    made = supports({"A1": {"dead": 1200}})
    existing = Foundation(footings=[footing(new=False, depth_m=0.6)])
    foundation = design_foundation(made, ground(), existing)
    assert foundation.footings[1].depth_m > 0.6
    assert not failures(foundation, made, ground())


def test_an_impossible_foundation_names_its_governing_check():
    made, site = frame(**GRID, storeys=10, shear=0.05, planned=True), ground(60)
    failing = failures(design_foundation(made, site, None), made, site)
    assert max(failing, key=lambda name: failing[name][1]) == "soil-pressure"


def test_the_order_of_the_supports_does_not_matter():
    made = frame(**GRID, storeys=4, shear=0.2, walls=WALLS, planned=True)
    order = np.random.default_rng(0).permutation(len(made.area))
    names = ("area", "centre", "size", "is_wall", "is_new", "fc", "bar", "dead", "live")
    mixed = replace(
        made, seismic=made.seismic[:, order], **{name: getattr(made, name)[order] for name in names}
    )
    assert design_foundation(mixed, ground(), None) == design_foundation(made, ground(), None)


@pytest.mark.parametrize("seed", range(40))
def test_designs_for_random_frames_comply_and_can_be_built(seed):
    old, made, site = random_frame(seed)
    existing = as_built(old, site, seismic=seed % 3 == 0) if seed % 4 else None
    foundation = design_foundation(made, site, existing)
    assert not failures(foundation, made, site)

    footings = read_complete_layout(foundation, made).working
    assert (footings.carries.sum(axis=0) == 1).all()
    apart = (footings.low[:, None] >= footings.high - 1e-9).any(axis=2)
    assert (apart | apart.T | np.eye(len(footings), dtype=bool)).all()
    assert (footings.low >= -2.5 - 1e-9).all()
    assert (footings.high <= np.array([made.grid_x[-1], made.grid_y[-1]]) + 2.5 + 1e-9).all()
    assert footings.slab.max() <= 2 + 1e-9
    assert footings.size * 20 == pytest.approx(np.rint(footings.size * 20))

    # The soil as a whole balances the building as a whole.
    loads = combine(made, STRENGTH)
    soil = reaction(footings, loads)
    assert (soil.force - soil.weight).sum(axis=0) == pytest.approx(loads.loads[:, 0].sum(axis=0))
    at = footings.centre[:, :, None] + soil.eccentricity * footings.size[:, :, None]
    resisting = soil.force[:, None] * at - soil.weight[:, None] * footings.centre[:, :, None]
    depth = (footings.depth @ footings.carries)[:, None, None]
    acting = loads.loads[:, 3:] + depth * loads.loads[:, 1:3] + loads.loads[:, :1] * made.centre[:, :, None]
    assert resisting.sum(axis=0) == pytest.approx(acting.sum(axis=0))
