"""Reads a price book."""

from pathlib import Path

from configs.prices.book import PriceBook
from configs.prices.example import example_book


def read_price_book(path: Path | None) -> PriceBook:
    """The book in a workbook or a CSV file. None gives the bundled example."""
    if path is None:
        return example_book()
    raise NotImplementedError
