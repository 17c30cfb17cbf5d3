"""Puts the sheets together."""

from collections.abc import Sequence
from pathlib import Path

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from configs.messages import InputError, Place, say
from configs.prices.book import PriceBook
from configs.results import BuildingResult
from reports.workbook.analyses import write_analyses
from reports.workbook.budgets import write_budgets
from reports.workbook.comparison import write_all_options
from reports.workbook.findings import write_checks, write_notes, write_rejected
from reports.workbook.guide import write_guide
from reports.workbook.overview import write_overview
from reports.workbook.page import Document
from reports.workbook.portfolio import Portfolio, portfolio_of
from reports.workbook.quantities import write_bars, write_quantities
from reports.workbook.rates import write_rates
from reports.workbook.resources import write_resources
from reports.workbook.side_by_side import write_side_by_side
from reports.workbook.styles import DEFAULT_FONT
from reports.workbook.summary import write_summary


def write_comparison(path: Path, results: Sequence[BuildingResult], book: PriceBook, lang: str) -> None:
    """Prices every feasible option from its measures with `book`, and writes the workbook.

    Raises InputError if the book cannot price an item or the file cannot be written. A workbook already
    at `path` is then left as it was.
    """
    portfolio = portfolio_of(results, book)
    draft = path.with_name(f"{path.name}.part")
    options = {"constant_memory": True, "use_zip64": True, "default_format_properties": DEFAULT_FONT}
    try:
        with xlsxwriter.Workbook(draft, options) as workbook:
            _fill(Document(workbook, book, lang), portfolio)
        draft.replace(path)
    except (OSError, FileCreateError):
        raise InputError(
            say(
                "The workbook cannot be written. Close it if it is open, and check the folder and the free space."
            ),
            Place(str(path)),
        ) from None
    finally:
        if draft.is_file():
            draft.unlink()


def _fill(document: Document, portfolio: Portfolio) -> None:
    # Tabs stand in reading order, but a sheet is filled after those whose cells it refers to.
    summary = document.page(say("Summary"), "results")
    overview = document.page(say("Overview"), "results")
    side_by_side = document.page(say("Side by side"), "results")
    comparison = document.page(say("Comparison"), "results")
    budgets = document.page(say("Budgets"), "money")
    analyses = document.page(say("Unit prices"), "money")
    resources = document.page(say("Resources"), "input")
    rates = document.page(say("Rates"), "input")

    other_costs = write_rates(rates)
    write_resources(resources, portfolio)
    unit_prices = write_analyses(analyses, portfolio)
    costs = write_budgets(budgets, portfolio, unit_prices, other_costs)
    write_summary(summary, portfolio, costs)
    write_overview(overview, portfolio)
    compared = write_all_options(comparison, portfolio, costs)
    for write in (write_quantities, write_bars, write_checks, write_notes, write_rejected):
        write(document, portfolio)
    write_guide(document, portfolio)
    write_side_by_side(side_by_side, compared)
