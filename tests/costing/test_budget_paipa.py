"""The analyses and budgets of Paipa Sanabria (2017, UIS), tables 147 to 149, within 0.1 %.

The study prints quantities to two decimals. Concrete and steel per unit are therefore taken from its
take-off (tables 44 and 63 to 67), and the three quantities that print as 0.00 from their printed amounts.
"""

import pytest

from configs.prices.book import Ingredient, ItemAnalysis, Resource
from configs.prices.reading import read_price_book
from configs.results import Measure
from costing.budget import budget_of, direct_cost
from costing.unit_prices import unit_price

EXAMPLE = read_price_book(None)
OTHER_PRICES = {
    "plank": 345, "stair": 413, "pigment": 3598, "caracoli": 28350, "footing_labour": 113500,
    "column_labour": 160000, "column_forms": 75000, "beam_labour": 25000, "beam_forms": 10500,
    "wall_labour": 48000,
}  # fmt: skip


def footing(m3, kg):
    return m3, [
        ("concrete_28", 1, 3), ("pumping", 1, 3), ("rebar", kg / m3, 3), ("rough_board", 0.5, 3),
        ("plank", 0.2, 0), ("footing_labour", 1, 0), ("scaffold", 0.2, 0), ("stair", 0.2, 0),
    ]  # fmt: skip


def column(m3, kg):
    return m3, [
        ("repair_mortar", 0.004, 3), ("concrete_35", 1, 3), ("pumping", 1, 3), ("rebar", kg / m3, 3),
        ("cedar_board", 0.1, 3), ("diesel", 0.5, 3), ("tie_sleeve", 4.6, 3), ("column_labour", 1, 0),
        ("column_forms", 1, 0),
    ]  # fmt: skip


def beam(metres, m3, kg):
    return metres, [
        ("pigment", 0.002, 2), ("concrete_28", m3 / metres, 3), ("pumping", m3 / metres, 3),
        ("rebar", kg / metres, 3), ("caracoli", 0.001, 3), ("batten", 0.04, 0), ("batten", 0.01, 3),
        ("diesel", 0.01, 2), ("beam_labour", 1, 0), ("beam_forms", 1, 0),
    ]  # fmt: skip


def wall(m2, kg):
    return m2, [
        ("concrete_35", 0.35, 2), ("pumping", 0.35, 2), ("rebar", kg / m2, 3), ("rough_board", 0.2, 3),
        ("wall_labour", 1, 0), ("panel_forming", 2, 0),
    ]  # fmt: skip


def book_of(analyses):
    origin = {"source": "Paipa", "estimate": False}
    resources = tuple(
        Resource(
            code=code, description=code, kind="piecework", unit="each", price=price, date="2017", **origin
        )
        for code, price in OTHER_PRICES.items()
    )
    items = tuple(
        ItemAnalysis(
            code=code,
            description=code,
            unit="each",
            ingredients=[
                Ingredient(resource=name, quantity=n, waste_percent=waste) for name, n, waste in lines
            ],
            **origin,
        )
        for code, lines in analyses.items()
    )
    return EXAMPLE.model_copy(update={"resources": EXAMPLE.resources + resources, "items": items})


FRAME = {
    "footings": (*footing(383, 27489), 748572),
    "columns": (*column(1764, 339517), 1213118),
    "beams": (*beam(3246, 657, 119966), 214239),
}
WALLS = {
    "footings": (*footing(328, 36277), 836557),
    "columns": (*column(504, 159263), 1493032),
    "walls": (*wall(768.1, 105648), 577390),
    "beams": (*beam(3816, 763, 178120), 235114),
}


@pytest.mark.parametrize(
    ("case", "total"), [(FRAME, 3122062778), (WALLS, 2367568684)], ids=["frame", "walls"]
)
def test_printed_unit_prices_and_totals(case, total):
    book = book_of({code: lines for code, (_, lines, _) in case.items()})
    for code, (_, _, printed) in case.items():
        assert unit_price(code, book).price == pytest.approx(printed, rel=0.001)
    measures = [Measure(item=code, element=code, storey=1, amount=case[code][0]) for code in case]
    assert budget_of(measures, book, 13500, existing=False).direct_cost == pytest.approx(total, rel=0.001)
    assert direct_cost(measures, book) == pytest.approx(total, rel=0.001)


def test_steel_bay_frame_of_table_149_with_its_crew_charges_and_tools():
    lines = [("steel_section", 1139, 0), ("anchor", 159, 0), ("foreman", 2, 0), ("labourer", 3 * 2, 0)]
    frame = unit_price("bay_frame", book_of({"bay_frame": lines}))
    assert frame.small_tools == pytest.approx(48360)
    assert frame.price == pytest.approx(5347608)


def test_the_example_book_does_not_pay_for_the_labour_on_bars_twice():
    # The study's footings: 383 m3 and 27,489 kg for 286,703,033 COP, placing, fixing and forming included.
    # The 1.2 m2 of formwork per m3 is ours. Its labour, 113,500 per m3, is 15 % of that total.
    amounts = {"concrete_footing_28": 383, "rebar": 27489, "formwork_footing": 383 * 1.2}
    measures = [Measure(item=item, element="footing", storey=0, amount=n) for item, n in amounts.items()]
    assert direct_cost(measures, EXAMPLE) == pytest.approx(286703033, rel=0.03)
