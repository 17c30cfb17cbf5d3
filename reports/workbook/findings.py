"""The governing checks, what was assumed or left unchecked, and the rows that were rejected."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import PurePath

from configs.messages import say
from configs.results import Analysis, CheckResult
from reports.translation import phrase
from reports.workbook.page import Cell, Column, Document, Styled, building_columns
from reports.workbook.portfolio import AS_IS, Entry, Portfolio

HIGHEST_CHECKS = 5


def write_checks(document: Document, portfolio: Portfolio) -> None:
    columns = [
        *building_columns(),
        Column(say("Option"), 22),
        Column(say("Check"), 42),
        Column(say("Clause"), 22),
        Column(say("Element"), 15),
        Column(say("Member"), 10, "centred"),
        Column(say("Storey"), 8, "centred"),
        Column(say("Demand"), 12, "fine"),
        Column(say("Capacity"), 12, "fine"),
        Column(say("Unit"), 8, "centred"),
        Column(say("Ratio"), 10, "fine"),
        Column(say("Met"), 9, "centred"),
        Column(say("Rule"), 15, "centred"),
    ]
    note = say(
        "Worst first: every check that fails, the {count} highest ratios, and the governing members as it stands.",
        count=HIGHEST_CHECKS,
    )
    rows = (
        [entry.number, entry.result.id, document.label(case), *_check_cells(document, check)]
        for entry in portfolio.entries
        for case, analysis in entry.analyses()
        for check in _governing(analysis, case == AS_IS)
    )
    caution = say("A screening rests on assumed data and never shows that a building is safe.")
    document.listing(say("Checks"), f"{note} {caution}", columns, rows)


def _governing(analysis: Analysis, as_is: bool) -> list[CheckResult]:
    ranked = sorted(analysis.checks, key=lambda check: -check.ratio)
    checks = [*(analysis.governing if as_is else ()), *ranked[:HIGHEST_CHECKS]]
    checks += [check for check in ranked if not check.passes]
    return sorted(dict.fromkeys(checks), key=lambda check: -check.ratio)


def _check_cells(document: Document, check: CheckResult) -> list[Cell]:
    look = None if check.passes else "bad"
    return [
        document.label(check.check),
        document.text(check.clause),
        document.label(check.element),
        check.member,
        check.storey or None,
        # Drifts and steel ratios would lose their digits at three decimals.
        *(
            Styled(value, kind="small") if abs(value) < 0.1 else value
            for value in (check.demand, check.capacity)
        ),
        check.unit,
        Styled(check.ratio, look),
        Styled(document.yes_no(check.passes), look),
        document.label("confirmed") if check.confirmed else Styled(document.label("unconfirmed"), "doubt"),
    ]


def write_notes(document: Document, portfolio: Portfolio) -> None:
    columns = [
        *building_columns(),
        Column(say("Kind"), 21),
        Column(say("Field"), 24),
        Column(say("Value"), 18, "centred"),
        Column(say("Detail"), 85),
        Column(say("Applies to"), 26),
    ]
    note = say(
        "Warnings, what was not checked, rules not confirmed in their standard, and every value assumed."
    )
    rows = (row for entry in portfolio.entries for row in _note_rows(document, entry))
    document.listing(say("Assumptions"), note, columns, rows)


def _note_rows(document: Document, entry: Entry) -> Iterator[list[Cell]]:
    """A note that several cases share is listed once."""
    cases: dict[tuple[str, str, str | float, str], set[str]] = defaultdict(set)
    analyses = dict(entry.analyses())
    for case, analysis in analyses.items():
        for kind, texts in (
            ("warning", analysis.warnings),
            ("not-checked", analysis.not_checked),
            ("unconfirmed-rule", analysis.unconfirmed),
            ("irregularity", analysis.irregularities),
        ):
            for text in texts:
                cases[kind, "", "", text].add(case)
    assumed = [(entry.result.assumptions, set(analyses))]
    assumed += [(analysis.assumptions, {case}) for case, analysis in analyses.items()]
    for assumptions, owners in assumed:
        for each in assumptions:
            value = document.yes_no(each.value) if isinstance(each.value, bool) else each.value
            cases["assumption", each.field, value, each.reason] |= owners
    for (kind, field, value, text), owners in cases.items():
        names = [document.label("all")] if owners == set(analyses) else map(document.label, sorted(owners))
        kind_cell = Styled(document.label(kind), "doubt" if kind == "warning" else None)
        yield [
            entry.number,
            entry.result.id,
            kind_cell,
            field,
            value,
            phrase(text, document.lang),
            "; ".join(names),
        ]


def write_rejected(document: Document, portfolio: Portfolio) -> None:
    columns = [
        *building_columns(),
        Column(say("File"), 26),
        Column(say("Row"), 7, "centred"),
        Column(say("Status"), 15),
        Column(say("Cause and remedy"), 100),
    ]
    rows: list[list[Cell]] = []
    for entry in portfolio.entries:
        result = entry.result
        if result.status != "ok":
            source = (PurePath(result.source.file).name, result.source.row) if result.source else (None, None)
            rows.append(
                [
                    entry.number,
                    result.id,
                    *source,
                    document.label(result.status),
                    document.text(result.message),
                ]
            )
    note = say("These rows were not assessed, and nothing is known of their safety. No total includes them.")
    document.listing(say("Rejected rows"), note, columns, rows)
