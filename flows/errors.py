"""How a command ends."""

from collections.abc import Sequence

DONE, SOME_ROWS_LOST, NOTHING_RUN, INTERRUPTED = 0, 1, 2, 130


class RunError(Exception):
    """A command cannot go on, for a reason other than its input. The text says how to mend it."""


def exit_status(statuses: Sequence[str]) -> int:
    """From the status of each row. An unsupported building is an answer, not a fault."""
    if all(status == "invalid" for status in statuses):
        return NOTHING_RUN
    return SOME_ROWS_LOST if {"invalid", "failed"} & set(statuses) else DONE
