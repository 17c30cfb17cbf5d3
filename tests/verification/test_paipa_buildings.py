"""The concrete buildings of Paipa Sanabria (2017), tables 15 to 58.

"Published" figures are the study's, from a commercial program. "Recomputed" ones come from a separate OpenSees
model with Riostra's conventions. The study's walls are shells, where both of those have wide columns.
"""

from functools import cache
from pathlib import Path

import numpy as np
import pytest

from configs.reading.building_file import read_building
from configs.settings import Settings
from solvers.assessment.summary import analyse
from solvers.seismic.nsr10.hazard import design_spectrum
from solvers.systems.as_built import complete
from tests.support.paipa import NAMES, paipa

FILES = Path(__file__).parents[3] / "shared" / "reference" / "paipa-2017" / "buildings"
RECOMPUTED, WALLS, STATIC_SHEAR, DRIFT = 0.005, 0.05, 0.01, 0.06


@cache
def analysed(name):
    return analyse(complete(paipa(name), Settings()))


def both(name, key):
    return [getattr(analysed(name).x, key), getattr(analysed(name).y, key)]


def main_mass_ratios(name):
    return np.max([(mode.mass_x, mode.mass_y) for mode in analysed(name).modes], axis=0)


def test_spectrum():
    spectrum = design_spectrum(paipa("frame").site)
    assert (spectrum.fa, spectrum.fv, spectrum.tc, spectrum.tl) == pytest.approx((1.5, 2.2, 0.704, 5.28))
    # The plateau reaches back past T0 = 0.147 s: the rising branch is optional, and is not used.
    assert spectrum(np.array([0.01, 0.147, 0.704])) == pytest.approx(0.5625)


@pytest.mark.parametrize(
    ("name", "key", "recomputed"),
    [
        ("frame-first-trial", "period_s", [1.6974, 1.7399]),
        ("frame-first-trial", "static_base_shear_kn", [44872, 44872]),
        ("frame-first-trial", "modal_base_shear_kn", [24740, 24216]),
        ("frame", "period_s", [0.9524, 0.9815]),
        ("frame", "static_base_shear_kn", [72624, 70471]),
        ("frame", "modal_base_shear_kn", [53032, 51715]),
        ("walls", "period_s", [0.8053, 0.8096]),
        ("walls", "modal_base_shear_kn", [50887, 50629]),
    ],
)
def test_recomputed(name, key, recomputed):
    assert both(name, key) == pytest.approx(recomputed, rel=RECOMPUTED)


@pytest.mark.parametrize(
    ("name", "key", "published", "tolerance"),
    [
        ("frame-first-trial", "period_s", [1.698, 1.740], RECOMPUTED),
        ("frame-first-trial", "static_period_s", [1.11, 1.11], RECOMPUTED),
        ("frame-first-trial", "static_base_shear_kn", [44887, 44887], STATIC_SHEAR),
        ("frame-first-trial", "static_roof_displacement_m", [0.442, 0.465], RECOMPUTED),
        ("frame-first-trial", "static_max_drift_ratio", [0.0265, 0.0276], DRIFT),
        ("frame", "period_s", [0.95, 0.98], RECOMPUTED),
        ("frame", "static_base_shear_kn", [72832, 70603], STATIC_SHEAR),
        ("walls", "period_s", [0.793, 0.798], WALLS),
        ("walls", "static_base_shear_kn", [75128, 75128], STATIC_SHEAR),
    ],
)
def test_published(name, key, published, tolerance):
    assert both(name, key) == pytest.approx(published, rel=tolerance)


def test_first_trial_masses_and_forces():
    result = analysed("frame-first-trial")
    assert result.mass_t == pytest.approx(12843, abs=0.5)
    assert main_mass_ratios("frame-first-trial") == pytest.approx([0.7869, 0.7871], abs=0.00005)
    assert result.y.modal_base_shear_kn == pytest.approx(24158, rel=RECOMPUTED)
    from_top = [11005, 9549, 7808, 6154, 4599, 3159, 1860, 752]
    for forces in both("frame-first-trial", "static_forces_kn"):
        assert forces[::-1] == pytest.approx(from_top, rel=RECOMPUTED)


def test_first_trial_drifts_with_the_studys_vector_sum():
    """The study adds 30 % of the other direction's drift as a vector."""
    drifts = np.array(both("frame-first-trial", "static_max_drift_ratio"))
    assert np.hypot(drifts, 0.3 * drifts[::-1]) == pytest.approx([0.0265, 0.0276], abs=0.00005)


def test_walls_mass_ratio():
    assert main_mass_ratios("walls")[0] == pytest.approx(0.7275, rel=WALLS)


@pytest.mark.parametrize("name", NAMES)
def test_regular_with_r_of_five(name):
    assert both(name, "r") == [5, 5]
    assert analysed(name).irregularities == []


@pytest.mark.parametrize(("name", "within"), [("frame-first-trial", False), ("frame", True), ("walls", True)])
def test_only_the_first_trial_exceeds_the_drift_limit(name, within):
    assert (analysed(name).flexibility_index <= 1) is within


@pytest.mark.skipif(not FILES.is_dir(), reason="the study's building files are not beside the project")
@pytest.mark.parametrize("name", NAMES)
def test_the_building_files_give_the_same(name):
    building = read_building(FILES / f"{name}.yaml", Settings())
    assert analyse(complete(building, Settings())) == analysed(name)
