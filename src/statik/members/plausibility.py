"""Warns of inputs so far from the usual that the unit has likely slipped.

A table's `usual` gives a range for a key, or for the quotient of two, like "J / W_b" or "J / area²".
A range holds for values of its own dimension, and never for zero.
"""

from collections.abc import Iterator, Mapping
from functools import cache

from statik.formula.numbers import rounded
from statik.formula.quantity import Quantity, parse_quantity
from statik.members.concrete.bars import Bars
from statik.members.fields import Table
from statik.members.loads import Loaded
from statik.sheet.sheet import Sheet

Range = tuple[str, str]
Ranged = Iterator[tuple[str, Quantity, Range]]
_BAR_SPACING = ("3 cm", "50 cm")


def warn_of_unusual(sheet: Sheet, table: Table) -> None:
    for key, value, (low, high) in (*_ranged(table, "", None), *_loads(table)):
        is_like = value.dimension == _limit(low).dimension
        if is_like and value.value and not _limit(low).value <= abs(value.value) <= _limit(high).value:
            message = f"{key} = {value} is outside the usual {low} to {high}. Check its unit."
            sheet.warn("unusual", message, key, str(value), low, high)


@cache
def usual_ranges(table: type[Table]) -> dict[str, Range]:
    """Its own, laid over those of its bases."""
    return {
        key: limits for base in table.__mro__[::-1] for key, limits in vars(base).get("usual", {}).items()
    }


@cache
def _limit(text: str) -> Quantity:
    return parse_quantity(text)


def _ranged(value: object, key: str, limits: Range | None) -> Ranged:
    if isinstance(value, Quantity) and limits:
        yield key, value, limits
    elif isinstance(value, Bars):
        yield from _ranged(value.bare_area, key, limits)
        for group in value.groups:
            yield from _ranged(group.spacing, f"{key}.spacing", _BAR_SPACING)
    elif isinstance(value, Table):
        ranges = usual_ranges(type(value))
        for name, entry in (*value, *_quotients(value, ranges)):
            yield from _ranged(entry, f"{key}.{name}".removeprefix("."), ranges.get(name))
    elif isinstance(value, Mapping):
        for name, entry in value.items():
            yield from _ranged(entry, f"{key}.{name}", limits)
    elif isinstance(value, list | tuple):
        for number, entry in enumerate(value, start=1):
            yield from _ranged(entry, f"{key}[{number}]", limits)


def _quotients(table: Table, ranges: Mapping[str, Range]) -> Iterator[tuple[str, Quantity]]:
    """A constant of a section may have any size, but not beside the others."""
    for name, (low, _) in ranges.items():
        if " / " in name:
            above, below = (getattr(table, key) for key in name.removesuffix("²").split(" / "))
            if above and below:
                unit = _limit(low).unit
                quotient = above.value / below.value ** (2 if name.endswith("²") else 1)
                yield name, Quantity(rounded(quotient / unit.size, 3).number, unit)


def _loads(table: Table) -> Ranged:
    """What is usual depends on the member, and on whether the load is one per area, per length or a force."""
    if isinstance(table, Loaded):
        for number, load in enumerate(table.loads, start=1):
            for limits in () if load.source else table.usual_loads:
                yield f"loads[{number}].{load.amount_key}", load.amount, limits
