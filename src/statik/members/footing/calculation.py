"""A footing's loads, contact pressure, settlement and bending."""

from functools import partial

from statik.formula.expression import PI, Term
from statik.formula.source import GIVEN
from statik.formula.units import MEMBER
from statik.members.axial import write_axial_loads
from statik.members.context import Context
from statik.members.footing import drawings
from statik.members.footing.bending import check_faces, note_hogging, write_cantilevers
from statik.members.footing.cases import load_cases, write_cases, write_overturning
from statik.members.footing.design import smallest
from statik.members.footing.model import Footing
from statik.members.footing.pressure import Base, write_parabola, write_pressure, write_resultant
from statik.members.ground.soil import circle_modulus, rectangle_modulus, write_soil
from statik.rules.schleicher import HALF_SPACE
from statik.sheet.sheet import Sheet, scratch


def calculate(sheet: Sheet, footing: Footing, context: Context) -> None:
    def ground_holds(sized: Footing) -> bool:
        trial = scratch()
        _prove(trial, sized.model_copy(update={"steel": None, "steel_across": None}), context)
        return trial.ok

    sheet.fact("design", footing.design)
    _prove(sheet, smallest(footing, ground_holds) if footing.design else footing, context)


def _prove(sheet: Sheet, footing: Footing, context: Context) -> None:
    materials = context.materials(sheet, footing)
    base = _write_base(sheet, footing)
    h = sheet.given("h", footing.height, MEMBER) if footing.height else None
    weight = None
    if h and footing.self_weight:
        weight = (base.l * base.b if base.b else base.F) * h * materials.unit_weight
    loads = write_axial_loads(sheet, footing, weight)
    sheet.fact("weight_unknown", footing.self_weight and not h)
    if footing.eccentricity and footing.pier_axis:
        sheet.given("eccentricity", footing.eccentricity, symbol="e_P")
    allowed = sheet.given("p_allowed", footing.allowed_pressure, symbol="p_zul")
    C = write_soil(sheet, footing) if footing.has_soil else None
    arms = write_cantilevers(sheet, footing, loads.own_weight)
    cases = load_cases(sheet, footing, loads)

    if resultant := write_overturning(sheet, base, cases, loads.P):
        for name in ("w_m", "bending"):
            sheet.not_made(name, "no_equilibrium", "the footing overturns")
        sheet.figure("section", partial(drawings.section, sheet, base, resultant, None))
        sheet.figure("plan", partial(drawings.plan, sheet, base, resultant, None))
        return

    has_bars = footing.steel or footing.steel_across
    bending = (lambda pressure: max(arms.moments(pressure).values())) if arms and has_bars else None
    found = write_cases(sheet, base, cases, loads.P, bending)
    for pressure in found:
        sheet.check(pressure.p_max, allowed, GIVEN)
    full, shown = found[0], max(found, key=lambda pressure: pressure.p_max.value)
    if not full.resultant.e.value and loads.P.value:
        write_parabola(sheet, base, full.p_m)
    _write_settlement(sheet, footing, base, C, full.p_m)
    check_faces(sheet, footing, arms, found, materials)
    if arms and has_bars:
        note_hogging(
            sheet, arms, [write_pressure(scratch(), base, write_resultant(scratch(), c)) for c in cases]
        )
    sheet.fact("shown_case", shown.p_max.index)
    sheet.figure("section", partial(drawings.section, sheet, base, shown.resultant, shown))
    sheet.figure("plan", partial(drawings.plan, sheet, base, shown.resultant, shown))


def _write_base(sheet: Sheet, footing: Footing) -> Base:
    if footing.length and footing.width:
        l, b = sheet.given("l", footing.length, MEMBER), sheet.given("b", footing.width, MEMBER)
        return Base(l, b, sheet.step("F", l * b))
    assert footing.diameter
    D = sheet.given("D", footing.diameter, MEMBER)
    return Base(D, None, sheet.step("F", PI * D**2 / 4))


def _write_settlement(sheet: Sheet, footing: Footing, base: Base, C: Term | None, p_m: Term) -> None:
    if not C:
        sheet.not_made("w_m", "no_soil", "settlement: the soil is not given")
        return
    c = rectangle_modulus(sheet, C, base.l, base.b) if base.b else circle_modulus(sheet, C, base.l)
    w_m = sheet.step("w_m", p_m / c, source=HALF_SPACE)
    if footing.allowed_settlement:
        sheet.check(w_m, sheet.given("w_allowed", footing.allowed_settlement, symbol="w_zul"), GIVEN)
