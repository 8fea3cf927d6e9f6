"""The plate-beam's own weight, less the flange where a slab's reaction brings that already."""

import math
from collections.abc import Iterator, Sequence

from statik.formula.expression import Expr
from statik.formula.quantity import computed
from statik.formula.units import LENGTH, LINE_LOAD, MEMBER
from statik.members.concrete.materials import Materials
from statik.members.loads import PlacedLoad
from statik.members.plate_beam.model import PlateBeam
from statik.sheet.content import Content, Word
from statik.sheet.sheet import Sheet


class _Flange(PlacedLoad):
    @property
    def caption(self) -> Content:
        return Word("flange_weight")


def own_weight(
    sheet: Sheet, beam: PlateBeam, length: float, materials: Materials
) -> tuple[Expr | None, PlateBeam]:
    """The weight per length, and the beam with its flange as a load wherever no slab's reaction lies."""
    b_0, b_1, h, d = (sheet[name] for name in ("spacing", "web_width", "h", "d"))
    slabs = [
        (load, load.origin.slab_thickness)
        for load in beam.loads
        if load.origin and load.origin.slab_thickness and not load.at
    ]
    if slabs and not any(math.isclose(thickness.value, d.value) for _, thickness in slabs):
        thickness = slabs[0][1]
        message = (
            f"flange_thickness is {d.value:g} cm, but the slab that it carries has {thickness.value:g} cm"
        )
        sheet.warn("other_thickness", message, d, thickness)
    if not beam.self_weight:
        return None, beam
    if not slabs:
        return (b_0 * d + b_1 * (h - d)) * materials.unit_weight, beam
    sheet.fact("web_only", True)
    flanges = []
    if gaps := list(_gaps([load for load, _ in slabs], length)):
        g = sheet.step("g_flange", b_0 * d * materials.unit_weight, MEMBER, symbol="g_P")
        dead = computed(g.value, LINE_LOAD)
        flanges = [_Flange(dead=dead, between=(computed(a, LENGTH), computed(b, LENGTH))) for a, b in gaps]
    return b_1 * (h - d) * materials.unit_weight, beam.model_copy(update={"loads": [*beam.loads, *flanges]})


def _gaps(loads: Sequence[PlacedLoad], length: float) -> Iterator[tuple[float, float]]:
    covered = [
        (load.between[0].value, load.between[1].value) if load.between else (0, length) for load in loads
    ]
    reached = 0.0
    for start, end in sorted([*covered, (length, length)]):
        if min(start, length) - reached > 1e-9 * length:
            yield reached, min(start, length)
        reached = max(reached, end)
