"""From the grid and loads of Paipa Sanabria (2017) alone, against the study's own sizes priced by the same rules."""

import pytest

from configs.settings import Settings
from solvers.assessment.summary import analyse
from solvers.model.from_building import structure_of
from solvers.systems.as_built import complete
from solvers.systems.design import design_option
from tests.support.paipa import paipa
from tests.support.small_buildings import cost


@pytest.mark.parametrize("system", ["frame", "walls"])
def test_each_system_complies_and_is_no_dearer_than_the_studys(system):
    study = paipa(system)
    alone = study.model_copy(
        update={"columns": [], "beams": [], "walls": [], "floor_mass_t": None, "structure": None}
    )
    design = design_option(complete(alone, Settings()), system, cost)
    assert analyse(design.building).passes is True
    # Its printed masses are heavier than its geometry gives, so it is priced without them too.
    for sizes in (study, study.model_copy(update={"floor_mass_t": None})):
        assert cost(structure_of(design.building)) <= cost(structure_of(complete(sizes, Settings())))
