"""Filling in what the user left out, with the reason."""

from typing import TypeVar

from configs.schema import Assumption

Value = TypeVar("Value", bound=bool | int | float | str)


class Filler:
    def __init__(self, earlier: list[Assumption]) -> None:
        self.assumptions = list(earlier)

    def note(self, field: str, value: bool | int | float | str, reason: str) -> None:
        assumption = Assumption(field=field, value=value, reason=reason)
        if assumption not in self.assumptions:
            self.assumptions.append(assumption)

    def fill(self, field: str, given: Value | None, default: Value, reason: str) -> Value:
        if given is not None:
            return given
        self.note(field, default, reason)
        return default
