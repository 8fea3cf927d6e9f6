"""Warns of inputs so far from the usual that the unit has likely slipped."""

from collections.abc import Iterator

from statik.formula.quantity import Quantity, parse_quantity
from statik.members.fields import Table
from statik.sheet.sheet import Sheet


def warn_of_unusual(sheet: Sheet, table: Table) -> None:
    for key, value, limits in _ranged(table, "", None):
        low, high = limits
        if value.value and not parse_quantity(low).value <= abs(value.value) <= parse_quantity(high).value:
            message = f"{key} = {value} is outside the usual {low} to {high}. Check its unit."
            sheet.warn("unusual", message, key, str(value), low, high)


def _ranged(
    value: object, key: str, limits: tuple[str, str] | None
) -> Iterator[tuple[str, Quantity, tuple[str, str]]]:
    if isinstance(value, Quantity) and limits:
        yield key, value, limits
    elif isinstance(value, Table):
        for name, entry in value:
            yield from _ranged(entry, f"{key}.{name}".removeprefix("."), value.usual.get(name))
    elif isinstance(value, list | tuple):
        for number, entry in enumerate(value, start=1):
            yield from _ranged(entry, f"{key}[{number}]", limits)
