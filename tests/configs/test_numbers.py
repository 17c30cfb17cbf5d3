"""Expected values are what a person reads in each text."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configs.reading.cells import Unreadable
from configs.reading.numbers import decimal_mark, parse_number


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("3,2", 3.2),
        ("0,250", 0.25),
        (".5", 0.5),
        ("−75,584963", -75.584963),
        ("1.234,5", 1234.5),
        ("1,234.5", 1234.5),
        ("$ 1.250.000", 1250000),
        ("COP 1'250.000,50", 1250000.5),
        ("-$12,50", -12.5),
        ("12\u00a0500 USD", 12500),
        ("1234.567", 1234.567),
        ("1,5E+03", 1500),
    ],
)
def test_usual_forms(text, value):
    assert parse_number(text) == value


@pytest.mark.parametrize(
    "cell",
    ["", "nan", "inf", "1e999", "3-4", "1.2.3", "3 4", "12,34,567", "1_000", "3²", "2³", "1½", "19%", True],
)
def test_what_is_not_a_number_is_refused(cell):
    with pytest.raises(ValueError, match="number"):
        parse_number(cell)


def test_three_digits_after_a_mark_need_the_file_or_the_range():
    with pytest.raises(ValueError, match=r"may mean 1\.2 or 1200"):
        parse_number("1.200")
    assert parse_number("1.200", ",") == 1200
    assert parse_number("1.200", ".") == 1.2
    assert parse_number("1.200", valid=(20, 5000)) == 1200
    with pytest.raises(ValueError, match="may mean"):
        parse_number("1.200", valid=(0, 5000))


def test_the_remedy_for_an_ambiguous_number_is_not_itself_ambiguous():
    with pytest.raises(ValueError, match=r"1\.2340 or 1234\."):
        parse_number("1.234")


def test_decimal_mark_is_known_only_when_the_cells_agree():
    assert decimal_mark(["1.200", "3,5", 2.5, "7"]) == ","
    assert decimal_mark(["1.200.000"]) == ","
    assert decimal_mark(["1.200", "7"]) is None
    assert decimal_mark(["3.5", "3,5"]) is None


def test_percentages():
    assert parse_number("19 %", percent=True) == 0.19


def test_an_unreadable_cell_gives_its_own_cause():
    with pytest.raises(ValueError, match="never stored"):
        parse_number(Unreadable("=A1", "never stored"))


@settings(derandomize=True, database=None, deadline=None)
@given(st.integers(-(10**12), 10**12))
def test_money_reads_back_in_both_conventions(cents):
    english = f"{cents / 100:,.2f}"
    spanish = english.translate(str.maketrans(",.", ".,"))
    assert parse_number(english) == parse_number(f"$ {spanish}") == cents / 100
