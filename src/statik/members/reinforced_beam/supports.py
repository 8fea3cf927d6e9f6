"""Shear and bond at a support, and the bars that are bent up there."""

from collections.abc import Sequence
from dataclasses import dataclass

from statik.formula.expression import Term, sqrt
from statik.formula.units import LENGTH, MEMBER, SECTION
from statik.members.beam.analysis import Forces, Side
from statik.members.concrete.bars import Bars
from statik.members.concrete.materials import Materials
from statik.members.concrete.section import Cracked
from statik.members.concrete.shear import check_bond, shear_stress
from statik.rules.prussia_1904 import STEEL_TAKES_SHEAR
from statik.sheet.sheet import Sheet

# The rules set no ceiling for shear that bent-up bars carry; above this multiple of the limit we warn.
_VERY_HIGH_SHEAR = 3


@dataclass(frozen=True)
class Flank:
    """A side of a support, with the bottom bars of the span from which its bars are bent up."""

    side: Side
    bars: Bars


@dataclass(frozen=True)
class SupportCheck:
    """`bent_up` is None for a member in which no bars can be bent up."""

    forces: Forces
    section: Cracked
    is_top: bool
    flanks: Sequence[Flank]
    bent_up: int | None
    hooks: bool

    def write(self, sheet: Sheet, materials: Materials) -> None:
        V = max((flank.side.V for flank in self.flanks), key=lambda V: V.value)
        tau, limit = shear_stress(sheet, V, self.section), materials.tau
        is_carried = False
        if self.bent_up is not None and tau.value > limit.term.value:
            is_carried = self._bend_up(sheet, materials)
        if not is_carried:
            limit.check(sheet, tau)
        elif tau.value > _VERY_HIGH_SHEAR * limit.term.value:
            message = f"the shear at support {sheet.index} is more than {_VERY_HIGH_SHEAR} times its limit"
            sheet.warn("very_high_shear", message, sheet.index)
        straight = self.section.bars
        if straight and straight.groups and self.bent_up and not self.is_top:
            straight = straight.split(self.bent_up)[0]
        sheet.fact("straight_bars", straight and straight.caption)
        check_bond(sheet, tau, self.section, straight, materials, self.hooks)

    def _bend_up(self, sheet: Sheet, materials: Materials) -> bool:
        """Writes how far the shear exceeds the concrete's limit. True if bent-up bars are checked for it."""
        V_allowed = sheet.step(
            "V_allowed", materials.tau.term * self.section.shape.web * self.section.z, symbol="V_zul"
        )
        flanks = [flank for flank in self.flanks if flank.side.V.value > V_allowed.value]
        can_check = bool(self.bent_up) and all(flank.bars.groups for flank in flanks)
        if self.bent_up and not can_check:
            sheet.not_made("sigma_bent", "no_diameters", "the bars' diameters are not given")
        lengths = []
        for flank in flanks:
            part = sheet.part("right" if flank.side.starts_segment else "left")
            c, falls_evenly = self._length(part, flank.side, V_allowed)
            lengths.append(c)
            if can_check and self.bent_up:
                # Once the concrete cracks in shear, the bars take the whole diagonal tension of that length.
                V = (flank.side.V + V_allowed) / 2 if falls_evenly else flank.side.V
                Z = part.step("Z", V * (c / (sqrt(2) * self.section.z)), source=STEEL_TAKES_SHEAR)
                f_s = flank.bars.split(self.bent_up)[1].write_area(part, "f_s", "f_s")
                materials.sigma_e.check(part, part.step("sigma_bent", Z / f_s, symbol="sigma_s"))
        if lengths:
            sheet.value("bend_up_length", max(lengths, key=lambda c: c.value), symbol="c_s")
        return can_check and bool(lengths)

    def _length(self, part: Sheet, side: Side, V_allowed: Term) -> tuple[Term, bool]:
        loading = self.forces.loading
        reach = (
            loading.envelope.reach_of_shear(side.segment, V_allowed.value, side.starts_segment) - side.offset
        )
        if loading.q.value:
            by_formula = (side.V - V_allowed) / loading.q
            if abs(by_formula.value - reach) <= 1e-6 * abs(reach):
                return part.step("c_s", by_formula, MEMBER, also=SECTION), True
        # A support that pulls down has its greatest shear further out: bend up along the whole segment.
        whole = self.forces.layout.length(side.segment).value
        return part.solved("c_s", reach if reach > 1e-9 * whole else whole, LENGTH), False
