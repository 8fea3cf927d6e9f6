"""Finds the size of the base."""

import math
from collections.abc import Callable, Iterator
from decimal import Decimal

from statik.errors import InputError, Refusal
from statik.formula.quantity import Quantity
from statik.formula.units import unit
from statik.members.footing.model import Footing

# In cm.
_STEP, _LEAST, _MOST = 5, 30, 3000


def smallest(footing: Footing, holds: Callable[[Footing], bool]) -> Footing:
    """Every size is tried in turn, since the self-weight can make a larger base settle more."""
    for trial in _sizes(footing):
        if not any(trial.pier_problems()) and holds(trial):
            if problems := list(trial.bar_problems()):
                raise InputError(*problems)
            return trial
    remedy = "Check the loads, the eccentricity, the height and the allowed pressure and settlement."
    raise Refusal("design", f"no base of up to {_MOST // 100} m passes the checks of the ground", remedy)


def _sizes(footing: Footing) -> Iterator[Footing]:
    proportion = footing.width.value / footing.length.value if footing.length and footing.width else 1.0
    for longer in range(_LEAST, _MOST + 1, _STEP):
        shorter = max(_LEAST, _STEP * math.ceil(longer * min(proportion, 1 / proportion) / _STEP - 1e-9))
        length, width = (longer, shorter) if proportion <= 1 else (shorter, longer)
        sides = {"diameter": length} if footing.diameter else {"length": length, "width": width}
        metres = {key: Quantity(Decimal(side).scaleb(-2), unit(("m", 1))) for key, side in sides.items()}
        yield footing.model_copy(update=metres)
