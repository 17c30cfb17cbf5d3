"""The foundation of a building file: what it means, and what it is refused for."""

import pytest
from pydantic import ValidationError

from configs.foundation import Footing, Foundation
from configs.messages import InputError
from solvers.foundations.checks import check_foundation, member_name
from tests.foundations.cases import checked, footing, ground, round_trip, supports, tie_beam

THREE = {"A1": {"dead": 100}, "B1": {"dead": 100}, "B2": {"dead": 900}}
OLD = footing(new=False, size_m="1.5x1.5", thickness_mm=400, depth_m=1.4)


def test_sizes_and_bars_are_written_as_they_are_typed():
    foundation = Foundation(
        footings=[footing(size_m="1.85 X 2", top_x_mm="12.7 @ 250")], tie_beams=[tie_beam()]
    )
    written = foundation.model_dump(exclude_defaults=True)["footings"][0]
    assert (written["size_m"], written["top_x_mm"], written["at"]) == ("1.85x2", "12.7@250", ["A1"])
    assert round_trip(foundation) == foundation


@pytest.mark.parametrize(
    "change",
    [
        {"size_m": "1800x1800"},
        {"size_m": 2},
        {"thickness_mm": 0.6},
        {"thickness_mm": 1200},
        {"bottom_x_mm": "#5 each 20"},
        {"bottom_x_mm": "15.9@0.2"},
        {"at": []},
        {"under": "walls"},
        {"under": "walls", "at": "A1-B2"},
        {"depth_m": float("nan")},
    ],
    ids=str,
)
def test_implausible_footings_are_refused(change):
    with pytest.raises(ValidationError):
        Footing(**footing(**change))


def test_a_rule_gives_each_column_a_footing_and_later_rules_win():
    foundation = Foundation(
        footings=[footing(at="A1-B2", size_m="3x3"), footing(at="B2")], tie_beams=[tie_beam(at="A1-B2")]
    )
    checks = {check.name: check for check in check_foundation(foundation, supports(THREE), ground())}
    soil, ties = checks["soil-pressure"], checks["tie-beam-tension"]
    assert [member_name(foundation, "footing", row) for row in soil.members] == ["A1", "B1", "B2"]
    assert soil.failing.tolist() == [False, False, True]
    assert [member_name(foundation, "tie-beam", row) for row in ties.members] == ["A1-B1", "B1-B2"]


def test_a_short_wall_may_have_a_footing_of_its_own():
    members = THREE | {"A1-B1": {"size": (2, 0.2), "dead": 600}}
    checks = checked(members, [footing(at="A1-B2"), footing(at="A1-B1", under="walls", size_m="3x1")])
    assert checks["soil-pressure"].demand == pytest.approx([28.3, 28.3, 228.3, 203.3])


@pytest.mark.parametrize(
    ("footings", "words"),
    [
        ([footing(at="A1-B1")], "B2 has no footing"),
        ([footing(at="A1-B2", size_m="6.5x2")], "A1 and B1 overlap"),
        ([footing(at="A1-C2")], "grid ends at B2"),
        ([footing(at="A1-B2", under="all", size_m="8x8"), footing()], "A1-B2 shares"),
        ([OLD | {"at": "A1-B2"}, footing(size_m="1.2x2")], "does not enclose"),
        ([OLD | {"at": "A1-B2"}, footing(thickness_mm=400, depth_m=1.4)], "does not enclose"),
        ([OLD | {"at": "A1-B2", "under": "all", "size_m": "8x8"}, footing()], "does not enclose"),
    ],
)
def test_footings_that_cannot_stand_are_input_errors(footings, words):
    with pytest.raises(InputError, match=words):
        checked(THREE, footings)
