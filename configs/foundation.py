"""Footings and tie beams in a building file."""

from configs.schema import Record


class Foundation(Record):
    pass
