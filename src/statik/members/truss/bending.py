"""What a load between the joints does to its own bar, which spans from joint to joint."""

from collections.abc import Sequence
from itertools import pairwise

from statik.formula.expression import Expr, Term, total
from statik.formula.units import LENGTH, MEMBER, Scale
from statik.members.truss.geometry import Geometry, Member
from statik.members.truss.loading import BarLoad, Loading
from statik.sheet.sheet import Sheet


def write_bending(sheet: Sheet, geometry: Geometry, loading: Loading, scale: Scale) -> None:
    """Writes `M` where a load acts across its bar, and `Delta_N` where one acts along it."""
    for bar, loads in sorted(loading.on_bars.items()):
        member = geometry.members[bar]
        if across := [(side, load) for load in loads if (side := _side(geometry, bar, load))]:
            _write_moment(member, across, scale)
        if along := [load for load in loads if member.runs[load.axis].value]:
            shares = (member.resolved(_greater_share(load, member.l), load.axis) for load in along)
            member.sheet.step("Delta_N", total(shares), scale)
    loaded = sorted(loading.on_bars)
    sheet.fact("loaded_bars", [(geometry.layout.names[bar], geometry.layout.bars[bar][0]) for bar in loaded])


def _side(geometry: Geometry, bar: int, load: BarLoad) -> int:
    """1 or -1 by the side to which the load bends the bar, and 0 if it does not."""
    turn = load.sign * geometry.layout.run(bar, 1 - load.axis) * (1 if load.axis else -1)
    return (turn > 0) - (turn < 0)


def _greater_share(load: BarLoad, l: Term) -> Expr:
    if load.at is None:
        return load.size / 2
    return load.size * (load.at if 2 * load.at.value > l.value else l - load.at) / l


def _write_moment(member: Member, loads: Sequence[tuple[int, BarLoad]], scale: Scale) -> None:
    options = []
    for way in (1, -1):
        acting = [(way * side, load) for side, load in loads if side == way or not load.is_live]
        options += [(_value(member, acting, x), x, acting) for x in _candidates(member, acting)]
    _, place, acting = max(options, key=lambda option: (option[0], len(option[2])))
    spread = all(load.at is None for _, load in acting)
    x = None if spread else member.sheet.solved("u", place, LENGTH, MEMBER)
    member.sheet.step("M", _moment(member, acting, x), scale)


def _candidates(member: Member, loads: Sequence[tuple[int, BarLoad]]) -> list[float]:
    """Under each force, and at the vertex of the parabola between two of them."""
    places = sorted({0.0, member.l.value, *(load.at.value for _, load in loads if load.at)})
    vertices = []
    for start, end in pairwise(places):
        first, middle, last = (_value(member, loads, x) for x in (start, (start + end) / 2, end))
        sag = 2 * middle - first - last
        if sag > 0 and abs(last - first) < 2 * sag:
            vertices.append((start + end) / 2 + (end - start) * (last - first) / (4 * sag))
    return places + vertices


def _value(member: Member, loads: Sequence[tuple[int, BarLoad]], x: float) -> float:
    return _moment(member, loads, Term("u", LENGTH, x)).value


def _moment(member: Member, loads: Sequence[tuple[int, BarLoad]], x: Term | None) -> Expr:
    """At `x`, or without it at the middle of a bar that has spread loads only."""
    l, parts = member.l, []
    for sign, load in loads:
        across = member.resolved(load.size, 1 - load.axis)
        if x is None:
            part = across * l / 8
        elif load.at is None:
            part = across * x * (l - x) / (2 * l)
        elif x.value <= load.at.value:
            part = across * x * (l - load.at) / l
        else:
            part = across * load.at * (l - x) / l
        parts.append(part if sign > 0 else -part)
    return total(parts)
