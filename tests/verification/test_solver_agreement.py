"""The built-in solver against OpenSees on seeded irregular buildings."""

from importlib.util import find_spec

import pytest

from tests.support.random_buildings import features, random_building
from tests.verification.solver_differences import TOLERANCE, differences

pytestmark = pytest.mark.skipif(find_spec("openseespy") is None, reason="needs the opensees extra")

SEEDS = [*range(12), 22, 369]  # the last two: new walls that take all; walls under a light roof in P-delta


def test_the_seeds_cover_every_feature():
    covered, possible = (
        {name for seed in seeds for name in features(random_building(seed))} for seeds in (SEEDS, range(100))
    )
    assert covered == possible
    assert len(covered) == 13


@pytest.mark.parametrize("seed", SEEDS)
def test_periods_drifts_and_member_forces_agree(seed):
    found = differences(random_building(seed))
    assert {quantity: apart for quantity, apart in found.items() if not apart <= TOLERANCE} == {}
