"""Small buildings, and the example prices, for the tests of models, designs and take-offs."""

from functools import cache

from configs.building import Building
from configs.prices.reading import read_price_book
from configs.settings import Settings
from costing.budget import direct_cost
from costing.takeoff import measures_of
from solvers.assessment.completion import complete_values
from solvers.model.from_building import structure_of
from solvers.systems.as_built import complete


def described(**changes):
    """An old frame of 3 x 2 bays and two storeys in Neiva, of high hazard. A change of None leaves a key out."""
    given = {
        "id": "small",
        "year_built": 1975,
        "site": {"city": "Neiva", "soil": "C", "use_group": "I"},
        "grid": {"x_m": [5, 5, 5], "y_m": [4, 4]},
        "storeys_m": [3, 3],
        "slab_mm": 120,
        "loads": {"dead_kpa": 6, "live_kpa": 2},
        "columns": [{"section_mm": "300x300"}],
        "beams": [{"section_mm": "250x400"}],
    } | changes
    return Building.model_validate({key: value for key, value in given.items() if value is not None})


def tables(**changes):
    """Its members as written, with no bars or footings designed."""
    return structure_of(complete_values(described(**changes), Settings()))


def completed(**changes):
    return complete(described(**changes), Settings())


@cache
def example_prices():
    return read_price_book(None)


def cost(structure):
    return direct_cost(measures_of(structure), example_prices())
