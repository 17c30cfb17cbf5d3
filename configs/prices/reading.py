"""Reads a price book: a sheet for each section, or one table with a column that names the section."""

from collections import defaultdict
from pathlib import Path
from typing import Any

from configs.messages import InputError, Place, say
from configs.prices import layout
from configs.prices.book import PriceBook
from configs.prices.entry import Entry
from configs.prices.example import example_book
from configs.reading.tables import Sheet, Table, find_table, read_sheets
from configs.reading.text import excerpt

Sections = dict[str, list[Entry]]


def read_price_book(path: Path | None) -> PriceBook:
    """The book in a workbook or a CSV file. None gives the bundled example. Raises InputError."""
    if path is None:
        return example_book()
    file = str(path)
    sheets = read_sheets(path)
    sections = _single_table(sheets[0]) if len(sheets) == 1 else _sheet_by_sheet(sheets, file)
    _check_version(sections["general"])
    general = _named(sections["general"], layout.GENERAL, file)
    rates = _named(sections["rates"], layout.RATES, file)
    return PriceBook.model_validate(
        {
            "file": file,
            "title": general["title"].wording("value"),
            "currency": _currency(general["currency"]),
            "example": general["example"].flag("value"),
            "tax_base": general["tax_base"].choice("value", layout.TAX_BASES),
            "rates": {
                name: {"percent": entry.percent("percent", name)} | entry.origin()
                for name, entry in rates.items()
            },
            "resources": [_resource(entry) for entry in sections["resources"]],
            "items": _items(sections["items"], sections["analyses"]),
            "other_costs": [_other_cost(entry) for entry in sections["other_costs"]],
            "exclusions": [entry.wording("description") for entry in sections["exclusions"]],
        }
    )


def _table(sheet: Sheet, columns: tuple[str, ...]) -> Table:
    table = find_table(
        sheet,
        lambda header: layout.key_of(header, layout.COLUMNS),
        numeric=layout.NUMERIC,
        minimum=min(2, len(columns)),
    )
    if table is None:
        raise InputError(
            say("This is not laid out as a price book. Start from the one that riostra init writes."),
            Place(sheet.label),
        )
    _require(table, columns)
    return table


def _require(table: Table, columns: tuple[str, ...]) -> None:
    for column in columns:
        if column not in table.headers:
            english, spanish = layout.COLUMNS[column]
            raise InputError(
                say(
                    'The column "{english}" ("{spanish}") is missing. Add it.',
                    english=english,
                    spanish=spanish,
                ),
                table.place(),
            )


def _entries(table: Table) -> list[Entry]:
    return [Entry(table, row) for row in table.rows if row.cells.keys() - {"note"}]


def _single_table(sheet: Sheet) -> Sections:
    table = _table(sheet, ("section", "code"))
    sections: Sections = {section: [] for section in layout.SECTIONS}
    for entry in _entries(table):
        section = entry.choice("section", layout.SECTIONS)
        _require(table, layout.LAYOUT[section])
        sections[section].append(entry)
    return sections


def _sheet_by_sheet(sheets: list[Sheet], file: str) -> Sections:
    sections: Sections = {}
    for section, (english, spanish) in layout.SECTIONS.items():
        named = [sheet for sheet in sheets if layout.key_of(sheet.name, layout.SECTIONS) == section]
        if not named:
            raise InputError(
                say(
                    'The sheet "{english}" ("{spanish}") is missing or hidden. Restore it.',
                    english=english,
                    spanish=spanish,
                ),
                Place(file),
            )
        sections[section] = [
            entry for sheet in named for entry in _entries(_table(sheet, layout.LAYOUT[section]))
        ]
    return sections


def _check_version(general: list[Entry]) -> None:
    """Comes first, since a later format may have rows that this one does not know."""
    for entry in general:
        if (
            layout.key_of(entry.text("code"), layout.GENERAL) == "format_version"
            and entry.text("value") != "1"
        ):
            raise InputError(
                say(
                    "This Riostra reads price books of format 1, not {version}. Install a later release.",
                    version=excerpt(entry.text("value")),
                ),
                entry.place("value"),
            )


def _named(entries: list[Entry], names: layout.Names, file: str) -> dict[str, Entry]:
    """The one row of each name."""
    found: dict[str, Entry] = {}
    for entry in entries:
        name = entry.choice("code", names)
        if name in found:
            raise InputError(
                say('The code "{code}" is used twice. Give each row its own code.', code=entry.text("code")),
                entry.place("code"),
            )
        found[name] = entry
    for name, (english, spanish) in names.items():
        if name not in found and name != "format_version":
            raise InputError(
                say(
                    'The row "{english}" ("{spanish}") is missing. Add it.', english=english, spanish=spanish
                ),
                Place(entries[0].place("code").file if entries else file),
            )
    return found


def _currency(entry: Entry) -> str:
    code = entry.text("value").upper()
    if not (len(code) == 3 and code.isascii() and code.isalpha()):
        raise InputError(say("Write the currency as three letters, such as COP."), entry.place("value"))
    return code


def _described(entry: Entry) -> dict[str, Any]:
    return {
        "code": entry.code("code"),
        "description": entry.wording("description"),
        "place": entry.place("code"),
    }


def _resource(entry: Entry) -> dict[str, Any]:
    figures = {
        "kind": entry.choice("kind", layout.KINDS),
        "unit": entry.unit(),
        "price": entry.price("price"),
    }
    return _described(entry) | figures | entry.origin()


def _ingredient(entry: Entry) -> dict[str, Any]:
    return {
        "resource": entry.code("resource"),
        "quantity": entry.positive("quantity"),
        "waste_percent": 0 if entry.is_blank("waste") else entry.percent("waste"),
        "output": 1 if entry.is_blank("output") else entry.positive("output"),
        "place": entry.place("resource"),
    }


def _items(items: list[Entry], analyses: list[Entry]) -> list[dict[str, Any]]:
    codes = {entry.code("code") for entry in items}
    ingredients = defaultdict(list)
    for entry in analyses:
        if entry.code("item") not in codes:
            raise InputError(
                say(
                    '"{code}" is not among the items. Add it there, or correct it.',
                    code=excerpt(entry.text("item")),
                ),
                entry.place("item"),
            )
        ingredients[entry.code("item")].append(_ingredient(entry))
    for entry in items:
        if entry.code("code") not in ingredients:
            raise InputError(
                say(
                    'The item "{code}" has no analysis. Add the resources that it uses.',
                    code=entry.code("code"),
                ),
                entry.place("code"),
            )
    return [
        _described(entry)
        | {"unit": entry.unit(), "source": entry.wording("source"), "estimate": entry.flag("estimate")}
        | {"ingredients": ingredients[entry.code("code")]}
        for entry in items
    ]


def _other_cost(entry: Entry) -> dict[str, Any]:
    basis = entry.choice("basis", layout.BASES)
    value = entry.percent("value") if basis == "percent" else entry.price("value")
    if value == 0:
        raise InputError(
            say("The value must be above zero. Correct it, or delete the row."), entry.place("value")
        )
    figures = {"basis": basis, "value": value, "applies_to": entry.choice("applies_to", layout.APPLIES_TO)}
    return _described(entry) | figures | entry.origin()
