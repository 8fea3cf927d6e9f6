"""The checks of a slab or plate-beam, span by span and support by support."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from statik.formula.expression import Term
from statik.members.beam.analysis import Forces
from statik.members.concrete.bars import Bars
from statik.members.concrete.materials import Materials
from statik.members.concrete.missing_steel import fail_for_missing_steel
from statik.members.concrete.section import Cracked, Shape, check_bending, cracked
from statik.members.concrete.section_drawing import section_and_stresses
from statik.members.reinforced_beam.model import Reinforcement
from statik.members.reinforced_beam.supports import Flank, SupportCheck
from statik.sheet.sheet import Sheet


@dataclass(frozen=True)
class Member:
    """A member with its forces found. `sagging` has each span's section, `hogging` the one under a negative moment."""

    forces: Forces
    sagging: Sequence[Shape]
    hogging: Shape
    hooks: bool
    is_slab: bool

    @property
    def spans(self) -> list[Sheet]:
        return [self.forces.layout.segments[index] for index in self.forces.layout.span_segments]

    @property
    def hogging_spans(self) -> list[int]:
        return [index for index, span in enumerate(self.spans) if span["M_mid_min"].value < 0]

    def support_moment(self, support: int) -> Term | None:
        """None unless the member hogs there."""
        part = self.forces.layout.supports[support]
        M = part.values.get(f"{part.prefix}M")
        return M if M and M.value < 0 else None

    def span_beside(self, support: int, starts_segment: bool) -> int:
        """The span on that side; for a cantilever, the span behind it."""
        return min(max(support - (not starts_segment), 0), len(self.spans) - 1)


def bend(sheet: Sheet, shape: Shape, bars: Bars | None, M: Term, materials: Materials, hogs: bool) -> Cracked:
    """A span that never sags has its section written down, but no stresses."""
    if bars is None:
        return fail_for_missing_steel(sheet, shape, materials, M)
    section = cracked(sheet, shape, materials.n, bars)
    if hogs or M.value > 0:
        check_bending(sheet, section, materials, M)
    return section


def check_member(member: Member, plan: Reinforcement, materials: Materials) -> list[SupportCheck]:
    bottom = []
    for index, span in enumerate(member.spans):
        bottom.append(bend(span, member.sagging[index], plan.bottom[index], span["M"], materials, hogs=False))
        if index in member.hogging_spans:
            bend(
                span.part("top", f"{span.index}o"),
                member.hogging,
                plan.span_top.get(index),
                span["M_mid_min"],
                materials,
                hogs=True,
            )
    supports = []
    for index, support in enumerate(member.forces.layout.supports):
        M, sides = member.support_moment(index), member.forces.sides[index]
        beside = [member.span_beside(index, side.starts_segment) for side in sides]
        top = M and bend(support, member.hogging, plan.top.get(index), M, materials, hogs=True)
        section = top or min((bottom[span] for span in beside), key=lambda section: section.z.value)
        flanks = [Flank(side, plan.bottom[span]) for side, span in zip(sides, beside, strict=True)]
        bent_up = None if member.is_slab else plan.bent_up.get(index, 0)
        supports.append(SupportCheck(member.forces, section, bool(top), flanks, bent_up, member.hooks))
        supports[-1].write(support, materials)
    _draw_most_stressed(member.spans, bottom, member.is_slab, hogging=False)
    over_supports = [
        (part, check.section)
        for part, check in zip(member.forces.layout.supports, supports, strict=True)
        if check.is_top
    ]
    _draw_most_stressed(
        [part for part, _ in over_supports], [s for _, s in over_supports], member.is_slab, hogging=True
    )
    return supports


def _draw_most_stressed(
    parts: Sequence[Sheet], sections: Sequence[Cracked], is_slab: bool, hogging: bool
) -> None:
    stressed = [
        (part, section)
        for part, section in zip(parts, sections, strict=True)
        if f"{part.prefix}sigma_e" in part.values
    ]
    if stressed:
        part, section = max(stressed, key=lambda pair: round(pair[0]["sigma_e"].value, 6))
        stresses = (part["sigma_b"], part["sigma_e"])
        part.figure("section", partial(section_and_stresses, section, stresses, hogging, is_slab))
