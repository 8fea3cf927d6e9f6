"""The load cases of an eccentric pier: full load, dead load, and any other that is worse than both."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from statik.formula.expression import Expr, Term, total
from statik.formula.quantity import Quantity
from statik.formula.units import LENGTH, MEMBER
from statik.members.axial import AxialLoads
from statik.members.concrete.eccentric import PressedSection, Stresses, eccentric_stresses
from statik.members.pier.model import Pier
from statik.sheet.content import Content, Word
from statik.sheet.sheet import Sheet


@dataclass(frozen=True, eq=False)
class Force:
    """`size` is `given` with its impact. The self-weight is absent at the pier's head."""

    caption: Content
    given: Term
    size: Expr
    e: Term
    is_live: bool = False
    is_weight: bool = False


Case = tuple[Force, ...]
# Roman, since the loads have the arabic numbers.
_CASE_NAMES = ("I", "II", "III", "IV", "V")


def forces_of(pier: Pier, loads: AxialLoads) -> Case:
    def lever(own: Quantity | None) -> Term:
        typed = own or pier.eccentricity
        return Term("e", LENGTH, typed.value if typed else 0.0, "G", typed=typed)

    forces = []
    if loads.own_weight:
        forces.append(
            Force(Word("self_weight"), loads.own_weight, loads.own_weight, lever(None), is_weight=True)
        )
    for load, given in zip(pier.loads, loads.sizes, strict=True):
        size = replace(given, symbol="P", index=given.symbol.removeprefix("P_"))
        raised = loads.phi * size if loads.phi and load.live else size
        e = replace(lever(load.eccentricity), index=size.index)
        forces.append(Force(load.caption, size, raised, e, is_live=bool(load.live)))
    return tuple(force for force in forces if force.size.value)


def write_cases(sheet: Sheet, section: PressedSection, forces: Case, loads: AxialLoads) -> list[Stresses]:
    """The full load's values stand on `sheet` itself, the others' in the parts `dead` and `case_N`."""
    if len({force.e.value for force in forces}) > 1:
        rows = [[f.e.index, f.caption, f.given, f.e] for f in forces]
        sheet.table("levers", rows)
    cases = [forces]
    found = [_write_case(sheet, section, forces, loads.P)]
    dead = tuple(force for force in forces if not force.is_live)
    if dead and dead != forces:
        cases.append(dead)
        found.append(_write_case(sheet.part("dead", "g"), section, dead, loads.R_g))
    others = [
        (case, _write_case(Sheet("", "", ""), section, case))
        for case in _extremes(forces)
        if case not in cases
    ]
    for name in ("sigma_b", "sigma_e", "sigma_ed"):
        worst = max(getattr(stresses, name).value for stresses in found)
        case, trial = max(others, key=lambda other: getattr(other[1], name).value, default=(forces, found[0]))
        if getattr(trial, name).value > worst * (1 + 1e-9):
            part = sheet.part(f"case_{_CASE_NAMES[len(found)]}", _CASE_NAMES[len(found)])
            part.fact("live", [force.caption for force in case if force.is_live])
            part.fact("at_head", any(force.is_weight and force not in case for force in forces))
            found.append(_write_case(part, section, case))
    return found


def _extremes(forces: Case) -> Iterator[Case]:
    """The corners of the region that force and moment can reach: all loads to one side of some line."""
    optional = [force for force in forces if force.is_live or force.is_weight]
    for limit in sorted({force.e.value for force in optional}):
        for side in (1, -1):
            absent = {force for force in optional if side * (force.e.value - limit) >= 0}
            if case := tuple(force for force in forces if force not in absent):
                yield case


def _write_case(
    sheet: Sheet, section: PressedSection, case: Sequence[Force], P: Term | None = None
) -> Stresses:
    P = P or sheet.step("P", total(force.size for force in case), MEMBER)
    if len({force.e.value for force in case}) == 1:
        first = case[0].e
        e = sheet.value("e", abs(first) if first.value < 0 else first)
    else:
        moment = total(force.size * force.e for force in case if force.e.value)
        e = sheet.step("e", (abs(moment) if moment.value < 0 else moment) / P)
    return eccentric_stresses(sheet, section, P, e)
