"""Names of grid points and storeys: lines A, B, ... along x and 1, 2, ... along y."""

import re
from typing import NamedTuple

from configs.messages import say

_POINT = r"([A-Za-z]{1,2})\s*([1-9]\d*)"
_AREA = re.compile(rf"\s*{_POINT}\s*(?:[-–:]\s*{_POINT}\s*)?")
_STOREYS = re.compile(r"\s*([1-9]\d*)\s*(?:[-–]\s*([1-9]\d*)\s*)?")

Storeys = int | str | list[int | str]


class Area(NamedTuple):
    """A rectangle between two grid points, as line indices from zero, both ends included."""

    i0: int
    j0: int
    i1: int
    j1: int

    def __str__(self) -> str:
        first, last = point_name(self.i0, self.j0), point_name(self.i1, self.j1)
        return first if first == last else f"{first}-{last}"


def point_name(i: int, j: int) -> str:
    first, last = divmod(i, 26)
    return f"{chr(64 + first) if first else ''}{chr(65 + last)}{j + 1}"


def _line_index(letters: str) -> int:
    index = 0
    for letter in letters.upper():
        index = 26 * index + ord(letter) - 64
    return index - 1


def parse_area(text: str) -> Area:
    match = _AREA.fullmatch(text)
    if not match:
        raise ValueError(
            say("{text} is not a place on the grid. Write a point (B2) or two (A1-C3).", text=text)
        )
    i0, j0 = _line_index(match[1]), int(match[2]) - 1
    i1, j1 = (_line_index(match[3]), int(match[4]) - 1) if match[3] else (i0, j0)
    return Area(min(i0, i1), min(j0, j1), max(i0, i1), max(j0, j1))


def parse_storeys(storeys: Storeys) -> list[range]:
    """Ranges of storey indices from zero, from 2, "2-4" or a list of these."""
    ranges = []
    for part in storeys if isinstance(storeys, list) else [storeys]:
        match = _STOREYS.fullmatch(str(part))
        if not match:
            raise ValueError(say("{text} does not name storeys. Write 2, 2-4 or a list of these.", text=part))
        first, last = sorted((int(match[1]), int(match[2] or match[1])))
        ranges.append(range(first - 1, last))
    return ranges
