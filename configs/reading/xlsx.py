"""What calamine does not tell about an XLSX file.

It reads an error, or a formula without a stored value, as an empty cell, and 007 as 7.
"""

import io
import posixpath
import re
import zipfile
from dataclasses import dataclass, field
from xml.etree import ElementTree

from configs.messages import InputError, say
from configs.reading.cells import Cell, Unreadable

MAX_UNPACKED_MB = 500
_REFERENCE = re.compile(r"([A-Z]{1,3})([0-9]+)")


@dataclass
class SheetScan:
    corrections: dict[tuple[int, int], Cell] = field(default_factory=dict)  # by row and column from zero
    height: int = 0
    width: int = 0


def scan_workbook(data: bytes) -> dict[str, SheetScan]:
    """By sheet name. Empty for an archive of another format."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_MB * 1e6:
            raise InputError(say("The workbook unpacks to over {limit} MB. Split it.", limit=MAX_UNPACKED_MB))
        if "xl/workbook.xml" not in archive.namelist():
            return {}
        workbook = ElementTree.fromstring(archive.read("xl/workbook.xml"))
        links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
        parts = {
            link.get("Id"): posixpath.normpath(posixpath.join("/xl", link.get("Target", ""))).lstrip("/")
            for link in links
        }
        # Libraries that cannot calculate store 0 for a formula and ask for a calculation on opening.
        calculation = workbook.find("{*}calcPr")
        uncalculated = calculation is not None and calculation.get("fullCalcOnLoad") in ("1", "true")
        padding = _zero_padding(archive)
        scans = {}
        for sheet in workbook.iterfind("{*}sheets/{*}sheet"):
            link = next((value for key, value in sheet.items() if key.endswith("}id")), None)
            if parts.get(link) in archive.namelist():
                scans[sheet.get("name", "")] = _scan_sheet(archive, parts[link], padding, uncalculated)
        return scans


def _zero_padding(archive: zipfile.ZipFile) -> dict[str, int]:
    """The digits shown by each cell style whose format is 000 or the like."""
    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    digits = {
        form.get("numFmtId"): len(form.get("formatCode", ""))
        for form in styles.iterfind("{*}numFmts/{*}numFmt")
        if re.fullmatch("00+", form.get("formatCode", ""))
    }
    return {
        str(index): digits[style.get("numFmtId")]
        for index, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
        if style.get("numFmtId") in digits
    }


def _scan_sheet(
    archive: zipfile.ZipFile, part: str, padding: dict[str, int], uncalculated: bool
) -> SheetScan:
    scan = SheetScan()
    row = -1
    with archive.open(part) as stream:
        for _, element in ElementTree.iterparse(stream):
            if element.tag.rpartition("}")[2] != "row":
                continue
            row = int(element.get("r", row + 2)) - 1
            column = -1
            for cell in element:
                match = _REFERENCE.fullmatch(cell.get("r", ""))
                column = _column_index(match[1]) if match else column + 1
                if len(cell):
                    scan.height, scan.width = max(scan.height, row + 1), max(scan.width, column + 1)
                    if (correction := _correction(cell, padding, uncalculated)) is not None:
                        scan.corrections[row, column] = correction
            element.clear()
    return scan


def _column_index(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters))) - 1


def _correction(cell: ElementTree.Element, padding: dict[str, int], uncalculated: bool) -> Cell | None:
    parts = {part.tag.rpartition("}")[2]: part.text or "" for part in cell}
    kind, value = cell.get("t", "n"), parts.get("v", "")
    if kind == "e":
        return Unreadable(value, say("The cell shows the error {error}. Correct its formula.", error=value))
    if "f" in parts:
        empty_text = kind == "str" and "v" in parts and not uncalculated
        if (not value and not empty_text and "is" not in parts) or (uncalculated and value == "0"):
            return Unreadable(
                f"={parts['f']}",
                say("The formula has no stored value. Recalculate and save the workbook, or type the value."),
            )
    if kind == "n" and value.isdecimal() and cell.get("s", "") in padding:
        return value.zfill(padding[cell.get("s", "")])
    return None
