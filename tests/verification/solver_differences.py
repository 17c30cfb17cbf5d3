"""How far the two solvers lie apart on one building."""

import numpy as np

from configs.settings import Settings
from solvers.assessment.assess import assess
from solvers.assessment.summary import summarise
from solvers.linear import builtin, opensees
from solvers.model.from_building import structure_of
from solvers.systems.as_built import complete

TOLERANCE = 0.005
NEGLIGIBLE = 1e-3  # a value below this share of the largest of its kind is measured against that share


def _apart(ours, theirs, floor=0.0):
    ours, theirs = np.asarray(ours), np.asarray(theirs)
    return float((np.abs(ours - theirs) / np.maximum(np.abs(theirs), floor)).max())


def _forces_apart(ours, theirs):
    """Value by value. Forces and moments, and each load case, are kinds of their own."""
    ours, theirs = (forces.reshape(len(forces), 2, 2, 3, -1) for forces in (ours, theirs))
    largest = np.abs(theirs).max(axis=(0, 1, 3), keepdims=True)
    return _apart(ours, theirs, np.maximum(NEGLIGIBLE * largest, 1e-9))


def differences(building):
    """The largest relative difference of each quantity, over every mode, storey, member end and check."""
    structure = structure_of(complete(building, Settings()))
    both = [assess(structure, solver) for solver in (builtin.solve, opensees.solve)]
    results = [summarise(assessment) for assessment in both]
    model = both[0].actions.model
    real = slice(0, len(model.storey) + len(model.spans))  # all but the walls' arms
    forces = [assessment.actions.forces[real] for assessment in both]
    envelopes = [np.stack(each.actions.extremes(each.actions.forces[real]), axis=-1) for each in both]
    return {
        "periods": _apart(*(assessment.lateral.solution.periods for assessment in both)),
        "storey drifts": _apart(*([r.x.storey_drift_ratios, r.y.storey_drift_ratios] for r in results)),
        "storey shears": _apart(*([r.x.storey_shears_kn, r.y.storey_shears_kn] for r in results)),
        "gravity forces": _forces_apart(*(each[..., :3] for each in forces)),
        "seismic forces": _forces_apart(*(each[..., 3:] for each in forces)),
        "combined design forces": _forces_apart(*envelopes),
        "check ratios": _apart(*([check.ratio for check in r.checks] for r in results), floor=NEGLIGIBLE),
    }
