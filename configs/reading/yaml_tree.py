"""YAML as a tree of text with line numbers.

Nothing is given a type here, so `007` stays 007 and `no` stays no until the schema says what is wanted.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path
from typing import Any

import yaml

from configs.messages import InputError, Place, say
from configs.reading.text import decode, excerpt, read_bytes, tidy

MAX_YAML_MB = 20
MAX_DEPTH = 20
MAX_VALUES = 1_000_000  # with aliases written out

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = ("", "~", "null", "Null", "NULL")
_CURLY_QUOTES = ("“”", "‘’")


@dataclass(slots=True)
class Node:
    line: int
    value: "str | list[Node] | dict[str, Node] | None"
    quoted: bool = False
    size: int = 1
    key_lines: dict[str, int] = field(default_factory=dict)
    span: tuple[int, int] = (0, 0)  # the columns of a scalar


def read_tree(path: Path) -> Node:
    """The keys of a YAML file. Raises InputError."""
    file = str(path)
    text = decode(read_bytes(path, MAX_YAML_MB), file)
    # Text pasted from a page or a word processor is indented with no-break spaces.
    text = text.replace("\u00a0", " ").replace("\u200b", "")
    try:
        documents = [node for node in _Builder(text, file).documents() if node.value is not None]
    except yaml.YAMLError as error:
        raise _syntax_error(error, text, file) from None
    if len(documents) > 1:
        raise InputError(
            say("A second document starts here. Put it in a file of its own."), Place(file, documents[1].line)
        )
    if documents and not isinstance(documents[0].value, dict):
        raise InputError(
            say(
                "The file must hold keys with values, as in format_version: 1. Check that it is the right file."
            ),
            Place(file, documents[0].line),
        )
    return documents[0] if documents else Node(1, {})


def _syntax_error(error: yaml.YAMLError, text: str, file: str) -> InputError:
    mark = getattr(error, "problem_mark", None)
    opened = getattr(error, "context_mark", None)
    if mark is not None and "\t" in "".join(text.split("\n")[mark.line : mark.line + 1]):
        return InputError(say("YAML does not allow a tab here. Use spaces."), Place(file, mark.line + 1))
    if opened is not None and "block" not in str(getattr(error, "context", "")):
        mark = opened  # where the bracket or quote was left open
    return InputError(
        say(
            "This is not valid YAML ({reason}). Check the indentation, colons, brackets and quotes.",
            reason=getattr(error, "problem", None) or getattr(error, "reason", ""),
        ),
        Place(file, mark.line + 1 if mark else None),
    )


class _Builder:
    """Builds from events, since the C composer overflows its stack on deep nesting."""

    def __init__(self, text: str, file: str) -> None:
        self.events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)
        self.file = file
        self.anchors: dict[str, Node] = {}

    def documents(self) -> Iterator[Node]:
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                yield self.node(event, 0)

    def fault(self, cause: str, line: int, key: str = "") -> InputError:
        return InputError(cause, Place(self.file, line, key))

    def node(self, event: Any, depth: int) -> Node:
        line = event.start_mark.line + 1
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.fault(
                    say("The alias *{name} has no anchor above it. Define it first.", name=event.anchor), line
                )
            return self.anchors[event.anchor]
        if depth > MAX_DEPTH:
            raise self.fault(
                say("Values are nested over {limit} deep. Check the brackets.", limit=MAX_DEPTH), line
            )
        if isinstance(event, yaml.ScalarEvent):
            node = _scalar(event, line)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = self.sequence(line, depth, bool(event.flow_style))
        else:
            node = self.mapping(line, depth)
        if node.size > MAX_VALUES:
            raise self.fault(
                say(
                    "The file holds over {limit} values, counting its aliases. Shorten it.", limit=MAX_VALUES
                ),
                line,
            )
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def children(self, depth: int) -> list[Node]:
        nodes = []
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            nodes.append(self.node(event, depth + 1))
        return nodes

    def sequence(self, line: int, depth: int, bracketed: bool) -> Node:
        items = self.children(depth)
        if bracketed and _has_decimal_commas(items):
            raise self.fault(
                say("In brackets a comma separates values. Write decimals with a point, as in [4.5, 6]."),
                line,
            )
        return Node(line, items, size=1 + sum(item.size for item in items))

    def mapping(self, line: int, depth: int) -> Node:
        children = self.children(depth)
        values: dict[str, Node] = {}
        merged: dict[str, Node] = {}
        lines: dict[str, int] = {}
        for key, value in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key.value, str):
                raise self.fault(say("A key must be a word. Check the colons and brackets."), key.line)
            if key.value == "<<" and isinstance(value.value, dict):
                merged = value.value | merged
                continue
            if key.value.isdecimal() and value.value is None:
                raise self.fault(
                    say(
                        "In braces a comma separates keys. Write decimals with a point, and lists in brackets."
                    ),
                    key.line,
                )
            if key.value in values:
                raise self.fault(
                    say("This key is also on line {line}. Keep one of them.", line=lines[key.value]),
                    key.line,
                    excerpt(key.value),
                )
            values[key.value], lines[key.value] = value, key.line
        return Node(line, merged | values, size=1 + sum(child.size for child in children), key_lines=lines)


def _scalar(event: Any, line: int) -> Node:
    if event.style or event.tag == "tag:yaml.org,2002:str":
        return Node(line, event.value, quoted=True)
    text = tidy(event.value)
    if len(text) > 1 and text[0] + text[-1] in _CURLY_QUOTES:
        return Node(line, text[1:-1], quoted=True)
    return Node(line, None if text in _NULLS else text, span=(event.start_mark.column, event.end_mark.column))


def _has_decimal_commas(items: list[Node]) -> bool:
    """Whether some commas have a space and others join digits, as in [4,5, 6], which YAML reads as 3 values."""
    joined = [
        first.line == second.line and second.span[0] - first.span[1] == 1
        for first, second in pairwise(items)
        if all(isinstance(item.value, str) and item.value[:1].isdecimal() for item in (first, second))
    ]
    return any(joined) and not all(joined)
