"""One row of a price book, read cell by cell."""

from dataclasses import dataclass

from configs.messages import InputError, Place, say
from configs.prices import layout
from configs.prices.example import worded
from configs.reading.numbers import parse_number
from configs.reading.tables import Table, TableRow
from configs.reading.text import excerpt

LARGEST_FIGURE = 1e15


@dataclass(frozen=True)
class Entry:
    """Every method raises InputError, with the place of the cell, if the cell will not do."""

    table: Table
    row: TableRow

    def place(self, column: str) -> Place:
        return self.table.place(self.row, column)

    def is_blank(self, column: str) -> bool:
        return not self.table.text(self.row, column)

    def text(self, column: str) -> str:
        if self.is_blank(column):
            raise InputError(say("The cell is empty. Fill it in, or delete the row."), self.place(column))
        return self.table.text(self.row, column)

    def code(self, column: str) -> str:
        return self.text(column).lower()

    def wording(self, column: str) -> str:
        return worded(self.text(column), "en")

    def unit(self) -> str:
        unit = self.text("unit")
        plain = unit.lower().replace("²", "2").replace("³", "3")
        return plain if plain in ("m", "m2", "m3", "kg") else worded(unit, "en")

    def choice(self, column: str, names: layout.Names) -> str:
        text = self.text(column)
        key = layout.key_of(text, names)
        if key is None:
            choices = ", ".join(" / ".join(dict.fromkeys(pair)) for pair in names.values())
            raise InputError(
                say(
                    '"{text}" is not known here. Write one of: {choices}.',
                    text=excerpt(text),
                    choices=choices,
                ),
                self.place(column),
            )
        return key

    def flag(self, column: str) -> bool:
        return self.choice(column, layout.YES_NO) == "true"

    def origin(self) -> dict[str, object]:
        return {
            "date": self.text("date"),
            "source": self.wording("source"),
            "estimate": self.flag("estimate"),
        }

    def price(self, column: str) -> float:
        if self.is_blank(column):
            raise InputError(
                say("The price is missing. Write it, or delete the row if nothing uses it."),
                self.place(column),
            )
        self._refuse_three_decimals(column)
        price = self._number(column)
        if price <= 0:
            raise InputError(
                say("A price must be above zero. Write it, or delete the row if nothing uses it."),
                self.place(column),
            )
        return price

    def positive(self, column: str) -> float:
        number = self._number(column)
        if number < 1 / LARGEST_FIGURE:
            raise InputError(
                say("The value must be above zero. Correct it, or delete the row."), self.place(column)
            )
        return number

    def percent(self, column: str, rate: str = "") -> float:
        signed = self.text(column).endswith("%")
        percent = round(self._number(column, percent=True) * 100, 10) if signed else self._number(column)
        largest = 100 * layout.fraction_ceiling(rate)
        if not 0 <= percent <= largest:
            raise InputError(
                say(
                    "{value:g} is not a percentage from 0 to {largest:g}. Correct it.",
                    value=percent,
                    largest=largest,
                ),
                self.place(column),
            )
        if not signed and 0 < percent < layout.fraction_ceiling(rate):
            raise InputError(
                say(
                    "{value:g} may mean {whole:g} %. Write {whole:g} in a plain cell, or the text '{value:g} %.",
                    value=percent,
                    whole=percent * 100,
                ),
                self.place(column),
            )
        return percent

    def _number(self, column: str, percent: bool = False) -> float:
        number = self.table.number(self.row, column, percent=percent)
        if number is None:
            raise InputError(say("The cell is empty. Fill it in, or delete the row."), self.place(column))
        if number > LARGEST_FIGURE:
            raise InputError(say("The value is too large to be meant. Correct it."), self.place(column))
        return number

    def _refuse_three_decimals(self, column: str) -> None:
        """Whatever mark the other cells use, a price typed 2.200 is seldom meant as 2.2."""
        cell = self.row.cells[column]
        match = layout.AMBIGUOUS_NUMBER.fullmatch(cell) if isinstance(cell, str) else None
        if match and match[1] == self.table.marks.get(column):
            try:
                parse_number(cell)
            except ValueError as error:
                raise InputError(str(error), self.place(column)) from None
