"""Axial and bending strength against concreteproperties, from tension to the cap on compression."""

import numpy as np
import pytest

from tests.verification.section_oracle import TOLERANCE, errors, random_column, random_wall


def beyond_tolerance(found):
    return {kind: values for kind, values in found.items() if not np.abs(values).max() <= TOLERANCE}


@pytest.mark.parametrize("seed", range(12))
def test_columns(seed):
    assert beyond_tolerance(errors(seed, random_column, points=5)) == {}


@pytest.mark.parametrize("seed", range(4))
def test_walls_in_their_plane(seed):
    assert beyond_tolerance(errors(seed, random_wall, points=5)) == {}


@pytest.mark.parametrize("seed", [27, 39, 44])
@pytest.mark.parametrize("share", [-0.1, -0.03, 0.0, 0.01])
def test_lightly_reinforced_columns_near_pure_bending(seed, share):
    """The table's measure of a load has a corner here, and a coarse step across it overrates the section."""
    oracle, nominal, _ = random_column(np.random.default_rng(seed))
    load = np.array(oracle.failure(share, 0.0)[:3])[:, None]
    assert nominal.ratio(*load).item() == pytest.approx(1, abs=TOLERANCE)
