"""Designs from the grid and loads of Paipa Sanabria (2017): python -m benchmarks.paipa_designs"""

from configs.settings import Settings
from solvers.assessment.summary import analyse
from solvers.model.from_building import structure_of
from solvers.systems.as_built import complete
from solvers.systems.design import design_option
from solvers.systems.wording import failure_reason
from tests.support.paipa import paipa
from tests.support.small_buildings import cost

for system in ("frame", "walls"):
    study = complete(paipa(system), Settings())
    result = analyse(study)
    verdict = "It passes." if result.passes else failure_reason(result.checks)
    print(f"{system}, the study's sizes: {cost(structure_of(study)) / 1e6:.0f} million COP. {verdict}")
    alone = {"columns": [], "beams": [], "walls": [], "floor_mass_t": None, "structure": None}
    design = design_option(complete(paipa(system).model_copy(update=alone), Settings()), system, cost)
    assert design.building is not None
    price = cost(structure_of(design.building)) / 1e6
    print(f"{system}, designed: {price:.0f} million COP. {design.description} {design.reason}")
