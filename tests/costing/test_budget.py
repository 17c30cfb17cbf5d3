"""Budgets against hand calculations on a book of round prices."""

import random

import pytest

from configs.prices.book import Ingredient
from configs.prices.reading import read_price_book
from configs.results import Measure, Quantities
from costing.budget import budget_of, direct_cost, quantities_of
from costing.items import ITEMS
from costing.unit_prices import is_concrete

EXAMPLE = read_price_book(None)
# A dowel costs one anchor: 10,000. Overheads 20 %, contingency 5 %, profit 5 %, tax 19 %.
ROUND = EXAMPLE.model_copy(
    update={
        "items": tuple(
            item.model_copy(update={"ingredients": (Ingredient(resource="anchor", quantity=1),)})
            for item in EXAMPLE.items
            if item.code == "dowel"
        )
    }
)


def measures(*amounts):
    return [
        Measure(item=item, element="wall", storey=n, amount=amount)
        for n, (item, amount) in enumerate(amounts)
    ]


HUNDRED_DOWELS = measures(("dowel", 60), ("dowel", 40))


@pytest.mark.parametrize(("base", "tax"), [("profit", 9500), ("aiu", 57000), ("subtotal", 247000)])
def test_overheads_and_tax_by_hand(base, tax):
    budget = budget_of(HUNDRED_DOWELS, ROUND.model_copy(update={"tax_base": base}), 100, existing=True)
    assert [(line.item, line.quantity, line.amount) for line in budget.lines] == [("dowel", 100, 1e6)]
    assert (budget.overheads, budget.contingency, budget.profit) == pytest.approx((200000, 50000, 50000))
    assert (budget.tax, budget.total_cost) == pytest.approx((tax, 1300000 + tax))


def test_other_costs_follow_the_total_cost_by_hand():
    both = {"soil_study": 8e6, "design": 1.2e6, "permits": 19642.5, "supervision": 91665, "escalation": 52380}
    for existing, expected in ((False, both), (True, both | {"surveys": 9e5, "relocation": 4e6})):
        budget = budget_of(HUNDRED_DOWELS, ROUND, 100, existing)
        assert {line.cost.code: line.amount for line in budget.other_lines} == pytest.approx(expected)
        assert budget.total_cost == pytest.approx(1309500)
        assert budget.project_cost == pytest.approx(1309500 + sum(expected.values()))


@pytest.mark.parametrize("existing", [True, False])
def test_exclusions_are_named_whatever_the_book_says(existing):
    bare = ROUND.model_copy(update={"exclusions": ("Furniture",), "other_costs": ()})
    text = " ".join(budget_of(HUNDRED_DOWELS, bare, 100, existing).exclusions)
    for word in ("Slabs", "stairs", "Non-structural", "Services", "Piles", "Supervision", "Furniture"):
        assert word in text
    assert "Supervision" not in budget_of(HUNDRED_DOWELS, ROUND, 100, existing).exclusions


def test_notes_mark_example_prices_and_substituted_grades():
    concrete = measures(("concrete_wall_25", 1), ("concrete_beam_25", 1), ("concrete_beam_21", 1))
    substitution = "Concrete of 25 MPa is priced as 28 MPa, the next grade in the price book."
    marked = budget_of(concrete, EXAMPLE, 100, True)
    assert (
        marked.example
        and marked.notes[0].startswith("Example prices")
        and marked.notes[1:] == (substitution,)
    )
    assert budget_of(concrete, EXAMPLE.model_copy(update={"example": False}), 100, True).notes == (
        substitution,
    )


def test_headline_quantities_by_hand():
    take_off = measures(
        ("concrete_wall_28", 10), ("concrete_footing_21", 2.5), ("demolition_concrete", 7), ("blinding", 9),
        ("rebar", 800), ("rebar", 150), ("dowel", 40), ("deep_dowel", 8),
    )  # fmt: skip
    assert quantities_of(take_off) == Quantities(concrete_m3=12.5, rebar_kg=950, steel_kg=0, anchors=48)


def test_costs_add_up_and_ignore_the_order_of_the_measures():
    generator = random.Random(10)
    items = [f"{code}_28" if is_concrete(code) else code for code in ITEMS]
    for _ in range(30):
        take_off = measures(*((generator.choice(items), generator.uniform(0.1, 500)) for _ in range(40)))
        budget = budget_of(take_off, EXAMPLE, 500, True)
        halves = direct_cost(take_off[:15], EXAMPLE) + direct_cost(take_off[15:], EXAMPLE)
        assert budget.direct_cost == pytest.approx(halves)
        shuffled = budget_of(generator.sample(take_off, 40), EXAMPLE, 500, True)
        assert [line.item for line in shuffled.lines] == [line.item for line in budget.lines]
        assert shuffled.project_cost == pytest.approx(budget.project_cost)
