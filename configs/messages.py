"""Text for users, and the errors that carry it."""

from dataclasses import dataclass
from pathlib import PurePath


def say(template: str, **values: object) -> str:
    """English text for a user.

    Results store English. Reports translate it by its template, so the template must be a literal,
    and a test holds that each one has a Spanish entry.
    """
    return template.format(**values)


@dataclass(frozen=True)
class Place:
    """Where in the input a problem lies."""

    file: str = ""
    row: int | None = None
    column: str = ""

    def __str__(self) -> str:
        parts = [PurePath(self.file).name] if self.file else []
        if self.row is not None:
            parts.append(f"row {self.row}")
        if self.column:
            parts.append(f'"{self.column}"')
        return ", ".join(parts)


class InputError(Exception):
    """Input that cannot be used. The cause also says how to mend it."""

    def __init__(self, cause: str, place: Place | None = None) -> None:
        super().__init__(cause, place)
        self.cause = cause
        self.place = place or Place()

    def __str__(self) -> str:
        where = str(self.place)
        return f"{where}: {self.cause}" if where else self.cause


class UnsupportedError(Exception):
    """A sound description of a building that Riostra cannot model."""
