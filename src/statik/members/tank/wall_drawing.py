"""The wall with the pressures on it, and beside it the moments. The tank's inside is on the right."""

from dataclasses import dataclass

from statik.formula.expression import Term
from statik.formula.units import HEAVY, MOMENT, STRESS
from statik.sheet.content import Word, bare, named
from statik.sheet.drawing import tools
from statik.sheet.drawing.canvas import MEDIUM, THIN, Drawing, Point, rectangle
from statik.sheet.drawing.view import Ordinates, View, scale_bar
from statik.sheet.sheet import Sheet

_STATIONS = 24


@dataclass(frozen=True)
class Pressure:
    """It grows evenly from `top` to `foot` over `height`, on the right (`side` 1) or the left (-1)."""

    side: int
    height: Term
    top: Term | None
    foot: Term
    M: Term

    @property
    def at_top(self) -> float:
        return self.top.value if self.top else 0.0

    def moment_share(self, s: float) -> float:
        """At the share `s` of the height below the top, as a share of the moment at the foot."""
        even, growing = 3 * self.at_top, self.foot.value - self.at_top
        return (even * s**2 + growing * s**3) / (even + growing)


def pressures_and_moments(sheet: Sheet) -> Drawing:
    drawing, values = Drawing(), sheet.values
    cases = [Pressure(1, sheet["wall.T_w"], None, sheet["wall.w_u"], sheet["wall.water.M"])]
    if "wall.T_e" in values:
        top = values.get("wall.e_o")
        cases.append(Pressure(-1, sheet["wall.T_e"], top, sheet["wall.e_u"], sheet["wall.earth.M"]))
    view = View.fitting(sheet["wall.h"].value, sheet["depth"].value, room=(10, 55))
    half, rim = view.mm(sheet["wall.h"].value / 2), view.mm(sheet["depth"].value)
    pressures = Ordinates.fitting(max(c.foot.value for c in cases), 17, STRESS, HEAVY, sheet.units)
    moments = Ordinates.fitting(max(c.M.value for c in cases), 17, MOMENT, HEAVY, sheet.units)
    drawing.polygon(rectangle((-half, 0), (half, rim)), THIN, "black")
    tools.ground(drawing, (-half - 3, 0), (half + 3, 0))
    axis = half + 58
    drawing.line([(axis, 0), (axis, rim)], MEDIUM)
    for case in cases:
        side, level = case.side, view.mm(case.height.value)
        upper, lower = (side * (half + pressures.mm(p)) for p in (case.at_top, case.foot.value))
        _hatched(drawing, [(side * half, 0), (side * half, level), (upper, level), (lower, 0)])
        drawing.label((side * (half + 3), -1.5), named(case.foot, unit=False), "se" if side > 0 else "sw")
        if case.top:
            drawing.label((upper, level), named(case.top, unit=False), "nw")
        edge = side * (half + 21)
        tools.dimension(drawing, (edge - side * 2, 0), (edge - side * 2, level), bare(case.height), side * 2)
        drawing.label(
            (side * (half + 1), rim + 6),
            Word("inside" if side > 0 else "outside"),
            "ne" if side > 0 else "nw",
        )
        peak = side * moments.mm(case.M.value)
        shares = [i / _STATIONS for i in range(_STATIONS + 1)]
        _hatched(
            drawing, [(axis, 0), *((axis + peak * case.moment_share(s), level * (1 - s)) for s in shares)]
        )
        drawing.label((axis + side, -1.5), named(case.M, unit=False), "se" if side > 0 else "sw")
    level = view.mm(cases[0].height.value)
    tools.water_level(drawing, (half, level), (half + 18, level))
    scale_bar(drawing, view, (-half - 21 * (len(cases) - 1), drawing.bottom - 12), pressures, moments)
    return drawing


def _hatched(drawing: Drawing, outline: list[Point]) -> None:
    drawing.polygon(outline, MEDIUM, "horizontal")
