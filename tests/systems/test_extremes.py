"""Buildings at the edges of what the schema allows end in a result or in a message, never in a crash."""

import json

import numpy as np
import pytest

from configs.messages import InputError, UnsupportedError
from solvers.assessment.summary import analyse
from tests.support.small_buildings import completed


def extreme(seed):
    random = np.random.default_rng(seed)

    def pick(*choices):
        return choices[random.integers(len(choices))]

    return {
        "state": pick("existing", "planned"),
        "year_built": pick(None, 1990, 2005, 2020),
        "structure": pick("rc_frame", "rc_walls"),
        "site": {"aa": pick(0.01, 0.6), "av": pick(0.01, 0.6), "allowable_soil_kpa": pick(None, 20, 5000)},
        "grid": {key: [pick(1, 4, 20) for _ in range(pick(1, 2))] for key in ("x_m", "y_m")},
        "storeys_m": [pick(2, 3, 12) for _ in range(pick(1, 2, 5))],
        "roof": pick("slab", "light"),
        "loads": {"dead_kpa": pick(None, 0.1, 40), "live_kpa": pick(0, 30)},
        "columns": pick(None, [{"section_mm": "150x150"}], [{"section_mm": "200x900", "fc_mpa": 7}]),
        "beams": pick(None, [{"section_mm": "150x150"}], [{"section_mm": "800x200", "fc_mpa": 70}]),
        "analysis": {"p_delta": pick(True, False), "stiffness": pick("gross", "cracked")},
    }


@pytest.mark.filterwarnings("error")
def test_extreme_buildings_give_finite_results_or_a_message():
    analysed = 0
    for seed in range(40):
        try:
            result = analyse(completed(**extreme(seed)))
        except (InputError, UnsupportedError):
            continue
        json.dumps(result.model_dump(), allow_nan=False)
        analysed += 1
    assert analysed >= 25
