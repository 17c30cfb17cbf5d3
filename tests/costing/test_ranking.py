"""What is recommended, case by case."""

import pytest

from configs.results import Analysis, Option
from costing.ranking import recommend


def as_is(state, basis, passes):
    return Analysis.model_construct(state=state, basis=basis, passes=passes)


def option(system, cost, feasible=True):
    return Option(system=system, feasible=feasible, currency="COP", total_cost=cost)


OPTIONS = [option("walls", 200), option("frame", 300), option("as-given", 100)]


@pytest.mark.parametrize(
    ("state", "basis", "passes", "expected"),
    [
        ("existing", "surveyed", True, "none-needed"),
        ("existing", "screening", True, "survey-first"),
        ("existing", "surveyed", False, "as-given"),
        ("existing", "surveyed", None, "as-given"),
        ("planned", "surveyed", True, "as-given"),
    ],
)
def test_only_an_existing_building_that_passes_needs_no_option(state, basis, passes, expected):
    assert recommend(as_is(state, basis, passes), OPTIONS) == expected


def test_an_infeasible_option_is_never_ranked():
    assert recommend(None, [option("frame", 1, feasible=False), option("walls", 200)]) == "walls"
    assert recommend(None, [option("frame", None, feasible=False)]) is None
    assert recommend(as_is("existing", "screening", False), []) is None


def test_a_tie_goes_by_name_in_any_order():
    tied = [option("walls", 200), option("frame", 200)]
    assert recommend(None, tied) == recommend(None, tied[::-1]) == "frame"
