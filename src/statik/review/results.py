"""What differs between two sets of results, as NAME.json holds them."""

import math
from collections.abc import Iterator
from typing import Any

from statik.sheet.edition import Outcome, Shift

Results = dict[str, Any]


def by_id(results: Results) -> dict[str, Results]:
    return {position["id"]: position for position in results["positions"]}


def same_number(first: float | None, second: float | None) -> bool:
    """Another machine, or another spelling of a quantity, may move the last bits."""
    if first is None or second is None:
        return first is second
    return math.isclose(first, second, rel_tol=1e-8, abs_tol=1e-9)


def moved_values(old: Results, new: Results) -> Iterator[tuple[str, float | None, float | None]]:
    """Of one position: the name, and the value before and after."""
    before, after = ({name: entry["value"] for name, entry in p["values"].items()} for p in (old, new))
    for name in {**after, **before}:
        if not same_number(before.get(name), after.get(name)):
            yield name, before.get(name), after.get(name)


def shifts(old: Results, new: Results) -> list[Shift]:
    """The checks whose utilisation or verdict moved, that came, or that went."""
    before, after = _outcomes(old), _outcomes(new)
    place = {id: number for number, id in enumerate({**by_id(new), **by_id(old)})}
    found = [Shift(*key, before.get(key), after.get(key)) for key in {**after, **before}]
    return sorted(filter(_has_moved, found), key=lambda shift: place[shift.position])


def _outcomes(results: Results) -> dict[tuple[str, str], Outcome]:
    return {
        (id, check["name"]): Outcome(check["utilisation"], check["ok"])
        for id, position in by_id(results).items()
        for check in position["checks"]
    }


def _has_moved(shift: Shift) -> bool:
    before, after = shift.before, shift.after
    return not (
        before and after and before.ok == after.ok and same_number(before.utilisation, after.utilisation)
    )
