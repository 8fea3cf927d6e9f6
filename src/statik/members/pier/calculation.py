"""A pier's loads, stresses and checks."""

from functools import partial

from statik.formula.expression import slash
from statik.formula.units import MEMBER
from statik.members.axial import write_axial_loads
from statik.members.concrete.bars import Bars
from statik.members.concrete.eccentric import centric_stresses, pressed_section
from statik.members.concrete.execution import stripping_days
from statik.members.context import Context
from statik.members.load_cases import forces_of
from statik.members.pier import drawings
from statik.members.pier.buckling import check_buckling, check_ties
from statik.members.pier.cases import write_cases
from statik.members.pier.design import choose_bars
from statik.members.pier.model import Pier
from statik.rules.prussia_1904 import REGULATIONS, STEEL_MODULUS
from statik.sheet.sheet import Sheet, scratch


def calculate(sheet: Sheet, pier: Pier, context: Context) -> None:
    def holds(bars: Bars) -> bool:
        trial = scratch()
        _prove(trial, pier, bars, context)
        return trial.ok

    bars = choose_bars(sheet, pier, holds) if pier.design or not pier.steel else pier.steel
    _prove(sheet, pier, bars, context)


def _prove(sheet: Sheet, pier: Pier, bars: Bars, context: Context) -> None:
    materials = context.materials(sheet, pier)
    b, h, a = sheet.given("b", pier.width), sheet.given("h", pier.depth), sheet.given("a", pier.bar_offset)
    l = sheet.given("l", pier.height, MEMBER) if pier.height else None
    loads = write_axial_loads(
        sheet, pier, b * h * l * materials.unit_weight if l and pier.self_weight else None
    )
    sheet.fact("weight_unknown", pier.self_weight and not l)
    f_e, n = bars.write_area(sheet), materials.n
    forces = forces_of(pier.loads, loads, pier.eccentricity)
    if any(force.e.value for force in forces):
        per_face = sheet.step("f_e_face", slash(f_e, 2), symbol="f_e'")
        cases = write_cases(sheet, pressed_section(sheet, b, h, a, per_face, n), forces, loads)
    else:
        F_i = sheet.step("F_i", b * h + n * f_e, source=REGULATIONS.equation(10))
        cases = [centric_stresses(sheet, F_i, n, loads.P)]
    for stresses in cases:
        materials.sigma_b_pier.check(sheet, stresses.sigma_b)
        materials.sigma_e.check(sheet, stresses.sigma_e)
    sheet.given("E_e", STEEL_MODULUS)
    if l:
        check_buckling(sheet, bars, l, loads.P)
    else:
        sheet.not_made("P", "no_height", "buckling: the height is not given")
    check_ties(sheet, bars, max((c.sigma_ed for c in cases), key=lambda term: term.value), pier.tie_spacing)
    stripping_days(sheet, materials)
    sheet.figure("section", partial(drawings.section_and_stresses, sheet, bars, cases[0]))
    sheet.figure("elevation", partial(drawings.elevation, sheet))
