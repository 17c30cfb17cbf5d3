"""The bar list of one option, as CSV."""

import csv
from collections.abc import Sequence
from pathlib import Path

from configs.messages import say
from configs.results import BarLine
from reports.translation import label, translate


def write_bar_list(path: Path, bars: Sequence[BarLine], lang: str) -> None:
    """In Spanish it has semicolons and decimal commas, as spreadsheets set to Spanish expect."""
    delimiter, mark = (";", ",") if lang == "es" else (",", ".")
    headers = [
        say("Storey (0: foundation)"),
        say("Element"),
        say("Bar"),
        say("Diameter (mm)"),
        say("Cut length (m)"),
        say("Pieces"),
        say("Mass (kg)"),
    ]
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file, delimiter=delimiter)
        writer.writerow(translate(header, lang) for header in headers)
        for bar in bars:
            figures = (f"{bar.diameter_mm:.1f}", f"{bar.length_m:.2f}", str(bar.count), f"{bar.mass_kg:.2f}")
            names = (label(bar.element, lang), label(bar.shape, lang))
            writer.writerow([bar.storey, *names, *(figure.replace(".", mark) for figure in figures)])
