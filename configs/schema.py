"""The base of every record that users write or keep."""

from typing import Final

from pydantic import BaseModel, ConfigDict

FORMAT_VERSION: Final = 1


class Record(BaseModel):
    """Immutable, and strict about unknown keys and non-finite numbers."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)


class Assumption(Record):
    """A value that the user did not give."""

    field: str
    value: bool | int | float | str
    reason: str
