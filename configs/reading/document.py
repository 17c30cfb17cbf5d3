"""A YAML tree, converted and checked against a schema, with every fault traced to its line."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from configs.messages import InputError, Place, say
from configs.reading.shapes import Shape
from configs.reading.text import excerpt
from configs.reading.values import convert, with_suggestion
from configs.reading.yaml_tree import Node
from configs.schema import FORMAT_VERSION

MAX_FAULTS_SHOWN = 20

KeyPath = tuple[str | int, ...]
Model = TypeVar("Model", bound=BaseModel)

_INTEGER = re.compile(r"-?(?:0|[1-9][0-9]{0,30})")
_DECIMAL = re.compile(r"-?[0-9]+\.[0-9]+(?:e[+-][0-9]+)?")


def joined(faults: Sequence[InputError]) -> InputError:
    """One error whose text has a line for each fault."""
    first, *others = faults[:MAX_FAULTS_SHOWN]
    return InputError("\n".join([first.cause, *map(str, others)]), first.place)


@dataclass
class Document:
    file: str
    lines: dict[KeyPath, int] = field(default_factory=dict)
    faults: list[InputError] = field(default_factory=list)

    def place(self, path: KeyPath) -> Place:
        """The line of the key, or of the nearest key above it that the file has."""
        line = next(
            (self.lines[path[:end]] for end in range(len(path), 0, -1) if path[:end] in self.lines), None
        )
        return Place(self.file, line, ".".join(excerpt(key) for key in path if isinstance(key, str)))

    def fault(self, cause: str, path: KeyPath) -> None:
        self.faults.append(InputError(cause, self.place(path)))

    def raise_faults(self) -> None:
        if self.faults:
            raise joined(self.faults)

    def read(self, tree: Node, shape: Shape) -> dict[str, Any]:
        """The file's data, typed by the schema. Faults are collected, but a newer format is refused at once."""
        version = tree.value.get("format_version") if isinstance(tree.value, dict) else None
        number = re.match(r"[0-9]{1,9}", str(version.value)) if version else None
        if version and number and int(number[0]) > FORMAT_VERSION:
            raise InputError(
                say(
                    "The file has format {given}, and this Riostra reads up to {known}. Install a newer Riostra.",
                    given=number[0],
                    known=FORMAT_VERSION,
                ),
                Place(self.file, version.line, "format_version"),
            )
        return self.value(tree, shape, ()) or {}

    def value(self, node: Node, shape: Shape, path: KeyPath) -> Any:
        self.lines.setdefault(path, node.line)
        if node.value is None:
            return None
        if shape.kind in ("record", "map"):
            return self._keys(node, shape, path)
        if shape.kind == "list":
            return self._items(node, shape.item or shape, path)
        if isinstance(node.value, list) and shape.kind in ("any", "section"):
            return [self.value(item, Shape("any"), (*path, index)) for index, item in enumerate(node.value)]
        if not isinstance(node.value, str):
            return self.fault(say("One value is expected here. If it is text, put it in quotes."), path)
        if shape.kind == "any":
            return node.value if node.quoted else _guess(node.value, shape)
        key = next(key for key in reversed(path) if isinstance(key, str))
        try:
            return convert(node.value, key, shape, None if "," in node.value else ".")
        except ValueError as error:
            return self.fault(str(error), path)

    def _keys(self, node: Node, shape: Shape, path: KeyPath) -> dict[str, Any] | None:
        if not isinstance(node.value, dict):
            self.fault(say("Keys with values are expected here. Write each as key: value."), path)
            return None
        data = {}
        for key, child in node.value.items():
            self.lines[*path, key] = node.key_lines.get(key, child.line)
            expected = shape.item or shape.fields.get(key)
            if expected is None:
                self.fault(_unknown_key(key, shape), (*path, key))
            elif (value := self.value(child, expected, (*path, key))) is not None:
                data[key] = value
        return data

    def _items(self, node: Node, item: Shape, path: KeyPath) -> list[Any] | None:
        if isinstance(node.value, list):
            nodes = node.value
        elif isinstance(node.value, str) and item.kind in ("text", "choice"):
            nodes = [Node(node.line, part.strip()) for part in node.value.split(",")]
        elif isinstance(node.value, dict) and item.kind == "record":
            nodes = [node]
        else:
            self.fault(
                say("A list is expected here. Write its values in brackets, separated by commas."), path
            )
            return None
        values = []
        for index, child in enumerate(nodes):
            values.append(self.value(child, item, (*path, index)))
            if child.value is None:
                self.fault(say("An item of the list is empty. Fill it in or remove it."), (*path, index))
        return values


def _guess(text: str, shape: Shape) -> bool | int | float | str:
    """For a key that takes several types."""
    if bool in shape.choices and text in ("true", "false"):
        return text == "true"
    if _INTEGER.fullmatch(text):
        return int(text)
    return float(text) if _DECIMAL.fullmatch(text) else text


def _unknown_key(key: str, shape: Shape) -> str:
    homes = [name for name, child in shape.fields.items() if key in child.fields]
    if homes:
        return say("This key belongs under {parent}. Move it there.", parent=homes[0])
    cause = say("This key is not known.")
    suggested = with_suggestion(cause, key, shape.fields, cutoff=0.6)
    if suggested != cause:
        return suggested
    return f"{cause} {say('Use one of: {choices}.', choices=', '.join(shape.fields))}"


def validate(model: type[Model], data: dict[str, Any]) -> tuple[Model | None, list[tuple[KeyPath, str]]]:
    """The record, or else each fault with the path of its key."""
    try:
        return model.model_validate(data), []
    except ValidationError as error:
        faults: dict[KeyPath, str] = {}
        for detail in error.errors():
            path = _known_part(detail["loc"], data) if detail["loc"] else _culprit(model, data, detail["msg"])
            faults.setdefault(path, _cause(detail))
        return None, list(faults.items())


def _known_part(location: KeyPath, data: Any) -> KeyPath:
    """Pydantic's location without the names of union members that it appends."""
    for depth, key in enumerate(location):
        if isinstance(data, dict):
            data = data.get(key)
        elif isinstance(data, list) and isinstance(key, int) and key < len(data):
            data = data[key]
        else:
            return location[:depth]
    return location


def _culprit(model: type[BaseModel], data: dict[str, Any], message: str) -> KeyPath:
    """The key, and its item, behind a fault of the record as a whole: the one without which it goes away."""

    def fails(trial: dict[str, Any]) -> bool:
        try:
            model.model_validate(trial)
        except ValidationError as error:
            return error.errors()[0]["msg"] == message
        return False

    required = {key: value for key, value in data.items() if model.model_fields[key].is_required()}
    for key, value in data.items():
        if key not in required and fails(required | {key: value}):
            items = enumerate(value) if isinstance(value, list) else ()
            return next(((key, index) for index, item in items if fails(required | {key: [item]})), (key,))
    return ()


def _cause(detail: Any) -> str:
    kind, context = detail["type"], detail.get("ctx", {})
    if kind == "value_error":
        return str(context["error"])
    if kind == "missing":
        return say("This key is missing. Add it.")
    if kind in ("too_short", "string_too_short"):
        return say("This cannot be empty. Fill it in.")
    if kind == "too_long":
        return say("The list has more than {limit} values. Split the building.", limit=context["max_length"])
    if kind == "string_too_long":
        return say("The text has more than {limit} characters. Shorten it.", limit=context["max_length"])
    if kind == "greater_than":
        return say("The value must be more than {low}. Correct it.", low=excerpt(context["gt"]))
    return say("{text} cannot be used here. Correct or remove it.", text=excerpt(detail["input"]))
