"""The beam beside a support, with its straight and bent-up bars."""

from statik.formula.expression import Term
from statik.formula.units import SECTION
from statik.members.reinforced_beam.supports import SupportCheck
from statik.sheet.content import Math, bare, named, rescaled
from statik.sheet.drawing import tools
from statik.sheet.drawing.canvas import HAIR, MEDIUM, THICK, THIN, Drawing, Point, rectangle, shifted
from statik.sheet.drawing.view import View, scale_bar
from statik.sheet.sheet import Sheet

_MOST_BENDS = 6


def elevation_at_support(support: Sheet, check: SupportCheck, flange: Term) -> Drawing:
    """Of the side with the greater shear; the bends are spread evenly over the length that needs them."""
    drawing, flank = Drawing(), max(check.flanks, key=lambda flank: flank.side.V.value)
    h, a, face = check.section.shape.h, check.section.shape.a.value, flank.side.offset
    c = support.values.get(f"{support.prefix}{'right' if flank.side.starts_segment else 'left'}.c_s")
    rise, bearing = h.value - 2 * a, face or h.value / 5
    behind = 1.2 * h.value if len(check.flanks) > 1 else bearing
    reach = face + max(c.value if c else 0, rise) + 1.6 * h.value
    view, sense = (
        View.fitting(behind + reach, h.value, room=(105, 35)),
        1 if flank.side.starts_segment else -1,
    )

    def at(x: float, y: float) -> Point:
        return view(sense * x, y)

    for y, weight in ((0, MEDIUM), (h.value - flange.value, HAIR), (h.value, MEDIUM)):
        drawing.line([at(-behind, y), at(reach, y)], weight)
    drawing.line([at(reach, 0), at(reach, h.value)], THIN, "dash_dot")
    drawing.line(
        [at(-behind, 0), at(-behind, h.value)], *((THIN, "dash_dot") if len(check.flanks) > 1 else (MEDIUM,))
    )
    drawing.polygon(rectangle(at(-bearing, 0), shifted(at(bearing, 0), 0, -5)), THIN, "diagonal")
    drawing.label(shifted(at(0, 0), 0, -5), Math(support.index), "s")
    end = -behind + min(a, bearing / 2)
    drawing.line([at(end, a), at(reach, a)], THICK)
    count = check.bent_up if check.bent_up and flank.bars.groups else 0
    straight, bent = flank.bars.split(count) if count else (flank.bars, None)
    drawing.label(at(reach - 0.5 * h.value, 0), straight.caption, "s")
    if check.is_top and check.section.bars:
        drawing.line([at(end, h.value - a), at(reach, h.value - a)], THICK)
        drawing.label(at(0, h.value), check.section.bars.caption, "n")
    bends = min(count, _MOST_BENDS)
    for bend in range(bends):
        top = face + max((c.value if c else 0) - rise / 2, 0.35 * rise) * bend / max(bends - 1, 1)
        drawing.line([at(end, h.value - a), at(top, h.value - a), at(top + rise, a)], THICK)
        if bent and bend == bends - 1:
            drawing.label(at(top + rise / 2, h.value / 2), bent.caption, "e" if sense > 0 else "w")
    if c:
        tools.dimension(
            drawing,
            at(face, h.value),
            at(face + c.value, h.value),
            named(rescaled(c, SECTION), unit=False),
            8,
        )
    tools.dimension(drawing, at(reach, 0), at(reach, h.value), bare(h), 4 * sense)
    scale_bar(drawing, view, (min(at(-behind, 0)[0], at(reach, 0)[0]), -14))
    return drawing
