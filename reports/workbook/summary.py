"""Every row of the inventory, with its verdict and its recommended option."""

from configs.messages import say
from configs.results import Analysis
from reports.translation import phrase
from reports.workbook.budgets import CostCells
from reports.workbook.page import Cell, Column, Document, Formula, Page, Styled, building_columns, quoted
from reports.workbook.portfolio import Entry, Portfolio, PricedOption
from reports.workbook.styles import VERDICT_LOOKS
from solvers.checks import ROUNDING


def index_columns() -> list[Column]:
    return [
        Column(say("Flexibility index"), 12, "decimal"),
        Column(say("Overstress index"), 14, "decimal"),
        Column(say("Foundation index"), 12, "decimal"),
    ]


def indices(analysis: Analysis | None) -> list[Cell]:
    if analysis is None:
        return [None] * 3
    pairs = (
        (analysis.flexibility_index, analysis.flexibility_limit),
        (analysis.overstress_index, 1),
        (analysis.foundation_index, 1),
    )
    return [Styled(index, "bad") if index > limit + ROUNDING else index for index, limit in pairs]


def order_key(entry: Entry) -> float:
    """The total cost, made unique so that two like buildings can both be ranked."""
    return entry.chosen.budget.total_cost * (1 - entry.number * 1e-12) if entry.chosen else 0


def write_summary(page: Page, portfolio: Portfolio, costs: dict[PricedOption, CostCells]) -> None:
    document = page.document
    columns = [
        *building_columns("summary_number", "summary_id"),
        Column(say("Name"), 24),
        Column(say("Status"), 13),
        Column(say("Verdict"), 27),
        Column(say("Recommended option"), 23, "text", "summary_option"),
        Column(say("Total cost"), 18, "money", "summary_total"),
        Column(say("Total cost per m2"), 12, "money"),
        Column(say("Direct cost"), 18, "money", "summary_direct"),
        Column(say("Project cost"), 18, "money", "summary_project"),
        *index_columns(),
        Column(say("Basis"), 13),
        Column(say("City"), 15),
        Column(say("Use group"), 8, "centred"),
        Column(say("Year"), 7, "centred"),
        Column(say("Storeys"), 8, "centred"),
        Column(say("Floor area (m2)"), 10, "whole"),
        Column(say("Remarks"), 60),
        Column(say("Order"), 0, "general", "summary_order"),
    ]
    entries = portfolio.entries
    counts = say(
        "Rows: {rows}. Assessed: {assessed}. With a priced option: {priced}. "
        "Without a cost, though they may need work: {open}.",
        rows=len(entries),
        assessed=sum(entry.result.status == "ok" for entry in entries),
        priced=len(portfolio.chosen),
        open=sum(entry.lacks_a_cost for entry in entries),
    )
    caution = say("A screening rests on assumed data and never shows that a building is safe.")
    page.start(say("Portfolio summary"), columns, f"{counts} {caution}", priced=True)
    budgets = [priced.budget for priced in portfolio.chosen]
    totals = [
        Formula("SUM(summary_total)", sum(budget.total_cost for budget in budgets)),
        None,
        Formula("SUM(summary_direct)", sum(budget.direct_cost for budget in budgets)),
        Formula("SUM(summary_project)", sum(budget.project_cost for budget in budgets)),
    ]
    page.add([None, document.text(say("Total")), *[None] * 4, *totals, *[None] * 10], "total")
    page.header()
    for entry in entries:
        result, row = entry.result, page.row + 1
        page.add(
            [
                entry.number,
                result.id,
                result.name,
                document.label(result.status),
                Styled(document.label(entry.verdict), VERDICT_LOOKS.get(entry.verdict)),
                *_recommendation(document, entry, costs, row),
                *indices(result.as_is),
                document.label(result.as_is.basis) if result.as_is else None,
                result.city,
                result.use_group,
                result.year_built,
                result.storeys,
                entry.floor_area_m2,
                _remarks(document, entry),
                Formula(f"G{row}*(1-A{row}*1E-12)", order_key(entry)) if entry.chosen else None,
            ]
        )
    page.end_table()


def _recommendation(
    document: Document, entry: Entry, costs: dict[PricedOption, CostCells], row: int
) -> list[Cell]:
    if entry.chosen is None or entry.recommended is None:
        if entry.recommended or entry.result.status != "ok" or not entry.result.options:
            return [document.label(entry.recommended or ""), *[None] * 4]
        return [Styled(document.label("no-feasible-option"), "bad"), *[None] * 4]
    budget = entry.chosen.budget

    def of_cheapest(choices: list[str], value: str | float) -> Formula:
        text = choices[-1]
        for priced, choice in zip(entry.priced[:-1], choices, strict=False):
            text = f"IF({costs[priced].recommended}=1,{choice},{text})"
        return Formula(text, value)

    names = [quoted(document.label(priced.option.system)) for priced in entry.priced]
    cells = [costs[priced] for priced in entry.priced]
    return [
        of_cheapest(names, document.label(entry.recommended)),
        of_cheapest([cell.total_cost for cell in cells], budget.total_cost),
        Formula(f"G{row}/S{row}", budget.total_cost / entry.floor_area_m2) if entry.floor_area_m2 else None,
        of_cheapest([cell.direct_cost for cell in cells], budget.direct_cost),
        of_cheapest([cell.project_cost for cell in cells], budget.project_cost),
    ]


def _remarks(document: Document, entry: Entry) -> str:
    result = entry.result
    remarks = [document.text(result.message)]
    if result.as_is and result.as_is.target == "limited-safety":
        remarks.append(document.text(say("Judged for limited safety, below the level of a new building.")))
    if result.as_is and result.as_is.passes is not False and result.as_is.not_checked:
        names = "; ".join(phrase(key, document.lang) for key in result.as_is.not_checked)
        remarks.append(f"{document.label('not-checked')}: {names}.")
    warnings = {warning for _, analysis in entry.analyses() for warning in analysis.warnings}
    if warnings:
        remarks.append(document.text(say("Warnings on the Assumptions sheet: {count}.", count=len(warnings))))
    return " ".join(remark for remark in remarks if remark)
