"""Finding an inventory's tables, and what each of their headers means."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from configs.messages import InputError, Place, say
from configs.reading.cells import Cell, shown
from configs.reading.columns import AMBIGUOUS, COLUMNS, column_named, resembles
from configs.reading.document import joined
from configs.reading.tables import HEADER_DEPTH, Table, find_table, read_sheets
from configs.reading.text import squeeze
from configs.reading.values import convert
from configs.reading.vocabulary import is_unknown
from configs.settings import Settings

_NUMERIC = [name for name, column in COLUMNS.items() if column.shape.kind in ("number", "integer")]
_UNSETTLED = "?"  # marks an ambiguous header until its cells are seen


def inventory_tables(path: Path, settings: Settings) -> list[Table]:
    """The table of every sheet that lists buildings. Raises InputError."""
    mapped = {_key(header): name for name, header in settings.columns.items()}
    skipped = {_key(header) for header in settings.ignore_columns}

    def column_of(header: str) -> str | None:
        key = _key(header)
        if key in mapped or key in skipped:
            return mapped.get(key)
        return _UNSETTLED + key if key in AMBIGUOUS else column_named(header)

    found = []
    for sheet in read_sheets(path):
        # A mapped header replaces the one that usually gives its column.
        present = {mapped.get(_key(shown(cell))) for row in sheet.rows[:HEADER_DEPTH] for cell in row.cells}

        def unless_replaced(header: str, present: set[str | None] = present) -> str | None:
            name = column_of(header)
            return None if name in present and _key(header) not in mapped else name

        if table := find_table(sheet, unless_replaced, numeric=_NUMERIC):
            found.append(_settled(table))
    if not found:
        raise InputError(
            say(
                "No header row was found. Name the columns id, storeys and so on, or map them in the setting columns."
            ),
            Place(str(path)),
        )
    tables = [table for table in found if not _missing(table, settings) or _describes_buildings(table)]
    tables = tables or [max(found, key=lambda table: len(table.headers))]
    if faults := [fault for table in tables for fault in _faults(table, settings, skipped)]:
        raise joined(faults)
    return tables


def _key(header: str) -> str:
    return squeeze(header) or header


def _settled(table: Table) -> Table:
    names: dict[str, str] = {}
    ignored = list(table.ignored)
    for name, header in table.headers.items():
        meaning: str | None = name
        if name.startswith(_UNSETTLED):
            cells = [row.cells[name] for row in table.rows if name in row.cells]
            free = [other for other in AMBIGUOUS[name[1:]] if other not in (*table.headers, *names.values())]
            meaning = _best_meaning([cell for cell in cells if not is_unknown(shown(cell))], free, name[1:])
        if meaning is None:
            ignored.append(header)
        else:
            names[name] = meaning
    return replace(
        table,
        headers={meaning: table.headers[name] for name, meaning in names.items()},
        ignored=tuple(ignored),
        rows=tuple(
            replace(row, cells={names[name]: cell for name, cell in row.cells.items() if name in names})
            for row in table.rows
        ),
    )


def _best_meaning(cells: list[Cell], names: list[str], key: str) -> str | None:
    """The first column that most of the cells suit, or else any of them."""
    shares = {name: _suited(cells, name) / max(len(cells), 1) for name in names}
    for least in (0.5, 0):
        if meaning := next((name for name, share in shares.items() if share > least), None):
            return meaning
    # The template's own header is never dropped, so that its wrong cells are reported.
    return name if (name := column_named(key)) in names else None


def _suited(cells: Iterable[Cell], name: str) -> int:
    count = 0
    for cell in cells:
        try:
            convert(cell, name, COLUMNS[name].shape, ".")
        except ValueError:
            continue
        count += 1
    return count


def _describes_buildings(table: Table) -> bool:
    """Whether a sheet that lacks a needed column is an inventory all the same, and not a note or a summary."""
    return len(table.headers) >= 5 and bool(table.rows)


def _missing(table: Table, settings: Settings) -> list[str]:
    has_storeys = table.headers.keys() & {"storeys", "file"} or "storeys" in settings.defaults
    return [
        name for name, present in (("id", "id" in table.headers), ("storeys", has_storeys)) if not present
    ]


def _faults(table: Table, settings: Settings, skipped: set[str]) -> list[InputError]:
    causes = {}
    for header in table.ignored:
        name = resembles(header) if _key(header) not in skipped and _key(header) not in AMBIGUOUS else None
        if name is not None and name not in table.headers:
            cause = say(
                "This header resembles {name}. If it is that, in the same unit, rename it; if not, add it to the "
                "setting ignore_columns.",
                name=name,
            )
            causes[name] = InputError(cause, table.place(column=header))
    for name, header in settings.columns.items():
        if name not in table.headers:
            cause = say(
                "The settings take {name} from the column {header}, which is not here. Correct the setting columns.",
                name=name,
                header=header,
            )
            causes[name] = InputError(cause, table.place())
    for name in _missing(table, settings):
        cause = say(
            "The column {name} is missing. Add it, or name its header in the setting columns.", name=name
        )
        causes.setdefault(name, InputError(cause, table.place()))
    return list(causes.values())
