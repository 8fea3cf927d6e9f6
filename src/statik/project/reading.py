"""From a project file to the typed project, or to all of its errors at once."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, TypeVar

from pydantic import ValidationError

from statik.errors import InputError, Problem
from statik.members import KIND_NAMES, find_kind
from statik.members.fields import Table
from statik.members.kind import Position
from statik.project.decoding import parse_toml, read_text
from statik.project.locations import Locations
from statik.project.messages import problems_of
from statik.project.model import Project, Shared

MAX_POSITIONS = 1000
Model = TypeVar("Model", bound=Table)


def load(file: Path) -> Project:
    return parse(read_text(file), str(file))


def parse(text: str, file: str = "project.toml") -> Project:
    data = parse_toml(text, file)
    locations = Locations(file, text)
    problems: list[Problem] = []
    tables = [table for key in list(data) if key.lower() == "position" for table in _listed(data.pop(key))]
    shared = _validated(Shared, data, problems)
    if not 0 < len(tables) <= MAX_POSITIONS:
        cause = f"a project has 1 to {MAX_POSITIONS} positions, not {len(tables)}"
        problems.append(
            Problem(("position",), cause, "Each starts with [[position]]; statik new KIND shows one.")
        )
        tables = []
    positions = [_position(table, index, problems) for index, table in enumerate(tables)]
    problems += _repeated_ids(tables)
    if problems or shared is None:
        raise locations.error(problems)
    return Project(shared, [position for position in positions if position], locations)


def _listed(tables: Any) -> list[Any]:
    return tables if isinstance(tables, list) else [tables]


def _entry(table: Any, name: str) -> Any:
    entries = table.items() if isinstance(table, dict) else ()
    return next((value for key, value in entries if key.lower() == name), None)


def _position(table: Any, index: int, problems: list[Problem]) -> Position | None:
    name = _entry(table, "kind")
    if name is None:
        remedy = f'Add kind = "...". Known: {"; ".join(KIND_NAMES)}.'
        problems.append(Problem(("position", index, "kind"), "this key is missing", remedy))
        return None
    try:
        kind = find_kind(str(name))
    except InputError as error:
        problems += (problem.below("position", index, "kind") for problem in error.problems)
        return None
    return _validated(kind.model, table, problems, "position", index)


def _validated(model: type[Model], data: Any, problems: list[Problem], *key: str | int) -> Model | None:
    try:
        return model.model_validate(data)
    except ValidationError as error:
        problems += (problem.below(*key) for problem in problems_of(error, model))
        return None


def _repeated_ids(tables: list[Any]) -> Iterator[Problem]:
    seen = set()
    for index, table in enumerate(tables):
        if (id := _entry(table, "id")) is None:
            continue
        if (name := str(id).strip()) in seen:
            yield Problem(
                ("position", index, "id"), f'"{name}" is taken', "Give each position an id of its own."
            )
        seen.add(name)
