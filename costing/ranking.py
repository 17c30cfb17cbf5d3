"""Chooses what to recommend for one building."""

from collections.abc import Sequence

from configs.results import Analysis, Option

NONE_NEEDED = "none-needed"
SURVEY_FIRST = "survey-first"


def recommend(as_is: Analysis | None, options: Sequence[Option]) -> str | None:
    """The feasible system of least total cost, unless the building exists and passes as it stands."""
    if as_is is not None and as_is.state == "existing" and as_is.passes is True:
        return NONE_NEEDED if as_is.basis == "surveyed" else SURVEY_FIRST
    ranked = [
        (option.total_cost, option.system)
        for option in options
        if option.feasible and option.total_cost is not None
    ]
    return min(ranked)[1] if ranked else None
