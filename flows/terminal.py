"""Printing. Whatever is printed is plain text, so nothing that a user wrote is read as markup or escapes."""

import io
import json
import re
import sys
from collections.abc import Iterable, Sequence

from rich import box
from rich.console import Console
from rich.padding import Padding
from rich.table import Column, Table
from rich.text import Text

_CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_WIDTH_OF_A_FILE = 160


def prepare_streams() -> None:
    """Accents print under an ASCII locale, and a character that a code page lacks stops nothing."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            is_ascii = "é".encode(stream.encoding, "ignore") == b""
            stream.reconfigure(encoding="utf-8" if is_ascii else None, errors="replace")


def console(*, errors: bool = False) -> Console:
    on_screen = (sys.stderr if errors else sys.stdout).isatty()
    width = None if on_screen else _WIDTH_OF_A_FILE
    return Console(stderr=errors, width=width, markup=False, emoji=False, highlight=False)


def plain(text: object, style: str = "") -> Text:
    return text if isinstance(text, Text) else Text(_CONTROL.sub(" ", str(text)), style)


def show(text: str = "", style: str = "") -> None:
    """Never broken into lines, so that a path can be copied."""
    console().print(plain(text, style), soft_wrap=True)


def complain(text: str) -> None:
    console(errors=True).print(plain(text, "red"), soft_wrap=True)


def show_list(title: str, items: Iterable[str]) -> None:
    """Prints nothing if there are no items."""
    if lines := [plain(item) for item in items]:
        show(f"\n{title}", "bold")
        out = console()
        for line in lines:
            if out.is_terminal:
                out.print(Padding.indent(line, 2))
            else:
                show("  " + line.plain.replace("\n", "\n  "))


def show_table(headers: Sequence[str], rows: Iterable[Sequence[object]], figures: int = 0) -> None:
    """The last `figures` columns hold numbers."""
    columns = [
        Column(plain(header), justify="right" if place >= len(headers) - figures else "left", overflow="fold")
        for place, header in enumerate(headers)
    ]
    table = Table(*columns, box=box.SIMPLE_HEAD, show_edge=False, collapse_padding=True)
    for row in rows:
        table.add_row(*map(plain, row))
    console().print(table)


def show_json(data: object) -> None:
    print(json.dumps(data, indent=2))
