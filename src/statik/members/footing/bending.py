"""The cantilevers of a rectangular footing, in bending at the pier's faces."""

from dataclasses import dataclass

from statik.formula.expression import PI, Expr, Term, slash, total
from statik.formula.units import AREA, LENGTH, MEMBER, MOMENT
from statik.members.concrete.bars import STRIP, Bars
from statik.members.concrete.materials import Materials
from statik.members.concrete.section import Shape, check_bending, cracked
from statik.members.footing.model import Footing
from statik.members.footing.pressure import Pressure
from statik.sheet.sheet import Sheet, scratch


@dataclass(frozen=True)
class Cantilevers:
    """`G` is the footing's own weight, which bends them the other way."""

    l: Term
    b: Term
    pier_length: Term
    pier_width: Term
    axis: Term | None
    G: Term | None

    def moments(self, pressure: Pressure) -> dict[int, float]:
        """At the faces on the positive and the negative side."""
        return {side: self.along(scratch(), pressure, side).value for side in (1, -1)}

    def along(self, sheet: Sheet, pressure: Pressure, side: int) -> Term:
        reach = (self.l - self.pier_length) / 2
        if self.axis:
            reach = reach - self.axis if side > 0 else reach + self.axis
        l_k = sheet.step("l_k", reach)
        M = self._of_soil(sheet, pressure, l_k, is_toe=side == pressure.resultant.side)
        sheet.fact("case", pressure.p_max.index)
        return sheet.step("M", M - self.G * l_k**2 / (2 * self.l) if self.G else M, also=MEMBER)

    def _of_soil(self, sheet: Sheet, pressure: Pressure, l_k: Term, is_toe: bool) -> Expr:
        l, b, p_max, p_min, l_w = self.l, self.b, pressure.p_max, pressure.p_min, pressure.contact
        if not pressure.resultant.e.value:
            sheet.fact("load", "even")
            return p_max * b * l_k**2 / 2
        if is_toe and l_w.value <= l_k.value:
            sheet.fact("load", "whole")
            return pressure.resultant.P * (l_k - slash(l_w, 3))
        gapes = l_w.value < l.value
        if is_toe or not gapes:
            sheet.fact("load", "toe" if is_toe else "heel")
            drop = (p_max - p_min) * l_k / (l_w if gapes else l)
            p_s = sheet.step("p_s", p_max - drop if is_toe else p_min + drop)
            return (2 * (p_max if is_toe else p_min) + p_s) * b * l_k**2 / 6
        sheet.fact("load", "lifting")
        if (l_k + l_w - l).value <= 0:
            return sheet.solved("M_soil", 0, MOMENT, symbol="M_0")
        return p_max * b * (l_k + l_w - l) ** 3 / (6 * l_w)

    def across(self, sheet: Sheet, p_max: Term) -> Term:
        """With the greatest pressure over the whole length, since the bars are spread evenly."""
        l_k = sheet.step("l_k", (self.b - self.pier_width) / 2)
        net = p_max - self.G / (self.l * self.b) if self.G else p_max
        return sheet.step("M", net * self.l * l_k**2 / 2, also=MEMBER)


def write_cantilevers(sheet: Sheet, footing: Footing, G: Term | None) -> Cantilevers | None:
    if not (footing.pier_length and footing.pier_width):
        return None
    sides = (
        sheet.given("pier_length", footing.pier_length, symbol="l_P"),
        sheet.given("pier_width", footing.pier_width, symbol="b_P"),
    )
    return Cantilevers(sheet["l"], sheet["b"], *sides, sheet.values.get("eccentricity"), G)


def check_faces(
    sheet: Sheet, footing: Footing, arms: Cantilevers | None, found: list[Pressure], materials: Materials
) -> None:
    sheet.not_made("shear", "no_shear", "shear, bond and punching are not treated")
    if footing.diameter:
        sheet.not_made("bending", "round", "the bending of a round footing is not treated")
        return
    if not arms or not footing.bar_offset or not (footing.steel or footing.steel_across):
        sheet.not_made("bending", "no_bars", "the bars are not given")
        return
    a = sheet.given("a", footing.bar_offset)
    if arms.pier_length.value < arms.l.value:
        moments = [(M, pressure, side) for pressure in found for side, M in arms.moments(pressure).items()]
        _, pressure, side = max(moments, key=lambda entry: entry[0])
        part = sheet.part("along", "l")
        M = arms.along(part, pressure, side)
        _check_section(part, footing.steel, Shape(arms.b, sheet["h"], a), M, materials)
    if arms.pier_width.value < arms.b.value:
        part = sheet.part("across", "q")
        M = arms.across(part, max((pressure.p_max for pressure in found), key=Term.known))
        if footing.steel and footing.steel_across:
            a = _upper_layer(part, a, footing.steel, footing.steel_across)
        _check_section(part, footing.steel_across, Shape(arms.l, sheet["h"], a), M, materials)


def note_hogging(sheet: Sheet, arms: Cantilevers, pressures: list[Pressure]) -> None:
    """A cantilever that the soil hardly carries hangs from the pier, with its tension on top."""
    least = min(M for pressure in pressures for M in arms.moments(pressure).values())
    if least < 0:
        M = sheet.solved("M_top", least, MOMENT, MEMBER, symbol="M")
        sheet.not_made(
            "top_bending", "hogging", "a cantilever has tension on top, where no bars are given", M
        )


def _upper_layer(sheet: Sheet, a: Term, lower: Bars, upper: Bars) -> Term:
    if not (lower.groups and upper.groups):
        return a
    below, above = (
        Term("d_e", LENGTH, max(bars.diameters), index) for bars, index in ((lower, "l"), (upper, "q"))
    )
    return sheet.step("a", a + (below + above) / 2)


def _check_section(sheet: Sheet, bars: Bars | None, shape: Shape, M: Term, materials: Materials) -> None:
    if M.value < 0:
        sheet.fact("hogs", True)
        return
    if not bars:
        sheet.not_made("bending", "no_bars", "the bars of this direction are not given")
        return
    steel: Bars | Term = bars
    if bars.per_metre:
        metre = Term("b_1", LENGTH, STRIP)
        sheet.fact("f_e_bars", bars.caption)
        steel = sheet.step("f_e", _area_per_metre(bars, metre) * shape.b)
    check_bending(sheet, cracked(sheet, shape, materials.n, steel), materials, M)


def _area_per_metre(bars: Bars, metre: Term) -> Expr:
    """Over the metre, so that it can be multiplied by any width."""
    if bars.groups and all(group.spacing for group in bars.groups):
        return total(
            PI
            * Term("d_e", LENGTH, g.diameter.value, index) ** 2
            / (4 * Term("t_e", LENGTH, STRIP / g.count, index))
            for number, g in enumerate(bars.groups, start=1)
            for index in [str(number) if len(bars.groups) > 1 else ""]
        )
    return Term("f_e'", AREA, bars.area) / metre
