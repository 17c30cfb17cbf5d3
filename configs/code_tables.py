"""Tables of the codes, bundled as CSV with their source in a comment."""

import csv
from functools import cache
from importlib.resources import files


@cache
def code_table(name: str) -> tuple[dict[str, str], ...]:
    text = files("configs").joinpath("tables", f"{name}.csv").read_text(encoding="utf-8")
    return tuple(csv.DictReader(line for line in text.splitlines() if not line.startswith("#")))
