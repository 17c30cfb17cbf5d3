"""The files that `riostra init` writes for the user to edit, and the bundled example."""

import io
import math
from pathlib import Path
from typing import Any

import xlsxwriter

from configs.messages import InputError, Place, say
from configs.places import capitals
from configs.reading.columns import COLUMNS, Column
from configs.reading.vocabulary import label

INVENTORY_NAME = "inventory.xlsx"
SETTINGS_NAME = "settings.yaml"

_EXAMPLES = Path(__file__).parent / "examples"
_LAST_ROW = 5000  # the drop-downs reach this far
_FLAGS = {"es": ("Sí", "No"), "en": ("yes", "no")}
_WORDS = {
    "es": {
        "sheet": "Inventario",
        "lists": "Listas",
        "example": "Ejemplo (reemplace esta fila)",
        "range": "De {low:g} a {high:g}.",
        "unlisted": "Este valor no está en la lista.",
    },
    "en": {
        "sheet": "Inventory",
        "lists": "Lists",
        "example": "Example (replace this row)",
        "range": "From {low:g} to {high:g}.",
        "unlisted": "This value is not in the list.",
    },
}
# fmt: off
_ROWS: tuple[dict[str, Any], ...] = (
    {"id": "E-01", "state": "existing", "code": "NSR-10", "city": "Cali", "soil": "D", "use_group": "III",
     "occupancy": "school", "occupants": 400, "structure": "rc_frame", "year_built": 1978, "storeys": 3,
     "storey_height_m": 3.2, "bays_x": 6, "bays_y": 2, "bay_x_m": 4.5, "bay_y_m": 6, "column_mm": "300x300",
     "beam_mm": "300x400", "fc_mpa": 17, "floor_system": "ribbed", "roof": "slab", "short_columns": False},
    {"id": "E-02", "city": "Tunja", "occupancy": "office", "structure": "rc_frame", "year_built": 1990,
     "storeys": 2, "floor_area_m2": 240},
)
# fmt: on


def example_inventory() -> Path:
    """A dozen invented buildings."""
    return _EXAMPLES / "inventory.csv"


def write_templates(folder: Path, lang: str) -> list[Path]:
    """Writes an inventory and a settings file. If either is already there, writes nothing and raises InputError."""
    contents = {
        folder / INVENTORY_NAME: _inventory(lang),
        folder / SETTINGS_NAME: (_EXAMPLES / "templates" / f"settings.{lang}.yaml").read_bytes(),
    }
    try:
        for path in contents:
            if path.exists() or path.is_symlink():
                raise InputError(
                    say("The file already exists and was left as it is. Name another folder."),
                    Place(str(path)),
                )
        folder.mkdir(parents=True, exist_ok=True)
        for path, content in contents.items():
            with path.open("xb") as stream:
                stream.write(content)
    except OSError as error:
        raise InputError(
            say(
                "Nothing can be written in {folder} ({reason}). Name another folder.",
                folder=folder,
                reason=error.strerror,
            )
        ) from None
    return list(contents)


def _inventory(lang: str) -> bytes:
    stream = io.BytesIO()
    words = _WORDS[lang]
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        sheet, lists = book.add_worksheet(words["sheet"]), book.add_worksheet(words["lists"])
        lists.hide()
        look = {"bold": True, "text_wrap": True, "valign": "vcenter", "align": "center", "border": 1}
        required = book.add_format(look | {"bg_color": "#1F3864", "font_color": "white"})
        optional = book.add_format(look | {"bg_color": "#D9E1F2"})
        text = book.add_format({"num_format": "@"})  # or Excel turns 007 into 7 and 1-2 into a date
        for index, column in enumerate(COLUMNS.values()):
            offered = _offered(column, lang)
            is_number = column.shape.kind in ("number", "integer")
            sheet.set_column(index, index, _width(column, offered, lang), None if is_number else text)
            sheet.write_string(
                0, index, column.header(lang), required if column.name in ("id", "storeys") else optional
            )
            sheet.write_comment(0, index, _note(column, lang), {"x_scale": 2, "y_scale": 1.2})
            for row, example in enumerate(_ROWS, start=1):
                value = words["example"] if column.name == "name" else example.get(column.name)
                if value is not None:
                    sheet.write(row, index, _shown(value, column, lang))
            if offered:
                lists.write_column(0, index, offered)
                cells = xlsxwriter.utility.xl_range_abs(0, index, len(offered) - 1, index)
                rule = {
                    "validate": "list",
                    "source": f"={words['lists']}!{cells}",
                    "error_message": words["unlisted"],
                }
                # Any town of the user's own list of places is as good as a capital.
                sheet.data_validation(
                    1, index, _LAST_ROW, index, rule | {"show_error": column.name != "city"}
                )
            elif is_number and math.isfinite(column.shape.high):
                sheet.data_validation(1, index, _LAST_ROW, index, _range_rule(column, lang))
        sheet.set_row(0, 48)
        sheet.freeze_panes(1, 1)
        sheet.autofilter(0, 0, _LAST_ROW, len(COLUMNS) - 1)
    return stream.getvalue()


def _offered(column: Column, lang: str) -> list[str]:
    if column.name == "city":
        return [place.name for place in capitals()]
    if column.shape.kind == "flag":
        return list(_FLAGS[lang])
    if column.shape.item is not None:
        return [*column.shape.item.choices, ", ".join(column.shape.item.choices)]
    return [label(choice, lang) for choice in column.shape.choices]


def _shown(value: object, column: Column, lang: str) -> object:
    if isinstance(value, bool):
        return _FLAGS[lang][0 if value else 1]
    return label(str(value), lang) if column.shape.kind == "choice" else value


def _width(column: Column, offered: list[str], lang: str) -> int:
    longest = max(len(word) for word in (*column.header(lang).split(), *offered))
    return 32 if column.name in ("name", "file") else max(11, longest + 4)


def _range_text(column: Column, lang: str) -> str:
    return _WORDS[lang]["range"].format(low=column.shape.low, high=column.shape.high)


def _note(column: Column, lang: str) -> str:
    bounded = math.isfinite(column.shape.high)
    return f"{column.note(lang)} {_range_text(column, lang)}" if bounded else column.note(lang)


def _range_rule(column: Column, lang: str) -> dict[str, object]:
    return {
        "validate": "integer" if column.shape.kind == "integer" else "decimal",
        "criteria": "between",
        "minimum": column.shape.low,
        "maximum": column.shape.high,
        "error_message": _range_text(column, lang),
    }
