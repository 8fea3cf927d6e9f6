"""Chooses bars by trying them, lightest first, with the same checks that later prove them."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

from statik.formula.expression import Term
from statik.members.concrete.bars import Bars
from statik.members.concrete.materials import Materials
from statik.members.concrete.section import Cracked, Shape
from statik.members.reinforced_beam.checks import Member, bend
from statik.members.reinforced_beam.model import ReinforcedBeam, Reinforcement
from statik.members.reinforced_beam.supports import Flank, SupportCheck
from statik.sheet.sheet import Sheet, scratch

# The least concrete over a bar, in cm.
COVER = 0.5


def by_weight(candidates: Iterable[Bars], offset: float) -> list[Bars]:
    """Those that have their cover, lightest first."""
    covered = (bars for bars in candidates if max(bars.diameters) / 2 + COVER <= offset + 1e-9)
    return sorted(covered, key=lambda bars: (round(bars.area, 6), bars.count))


def write_choice(sheet: Sheet, given: ReinforcedBeam, member: Member, plan: Reinforcement) -> None:
    """Puts the chosen bars among the results."""
    sheet.fact("designed", True)
    if given.steel or given.top_steel or given.span_top_steel:
        sheet.warn("steel_replaced", "design = true replaces the bars that the file gives")
    places = [(member.spans[i], bars) for i, bars in plan.bottom.items()]
    places += [(member.spans[i].part("top"), bars) for i, bars in plan.span_top.items()]
    places += [(member.forces.layout.supports[i], bars) for i, bars in plan.top.items()]
    for part, bars in places:
        part.given("bar_count", int(bars.count))
        part.given("bar_diameter", bars.groups[0].diameter)
    for index, count in plan.bent_up.items():
        member.forces.layout.supports[index].given("bent_up", count)


def _most_bent_up(plan: Reinforcement, span: int) -> int:
    return max(plan.bent_up.get(support, 0) for support in (span, span + 1))


@dataclass(frozen=True)
class Chooser:
    """Where no candidate passes, the nearest is taken, and the proof that follows fails."""

    member: Member
    materials: Materials
    candidates: Sequence[Bars]

    def choose(self) -> Reinforcement:
        member, plan = self.member, Reinforcement()
        tops: dict[int, Cracked] = {}
        for index in range(len(member.forces.sides)):
            if M := member.support_moment(index):
                plan.top[index], tops[index] = self._over_support(index, M)
        for index in range(len(member.spans)):
            self._choose_span(plan, index, tops)
        # Both sides of a support bend up the same number, so the next span may have asked for more bars here.
        for index in range(len(member.spans)):
            if plan.bottom[index].count <= _most_bent_up(plan, index):
                self._choose_span(plan, index, tops)
        for index in member.hogging_spans:
            plan.span_top[index], _ = self._lightest(
                member.hogging, member.spans[index]["M_mid_min"], True, lambda _: True
            )
        # One bar at least runs through to each support.
        for support, count in plan.bent_up.items():
            beside = (plan.bottom[member.span_beside(support, starts)] for starts in (False, True))
            plan.bent_up[support] = min(count, *(int(bars.count) - 1 for bars in beside))
        return plan

    def _over_support(self, support: int, M: Term) -> tuple[Bars, Cracked]:
        def bond_holds(section: Cracked) -> bool:
            flanks = [Flank(side, Bars()) for side in self.member.forces.sides[support]]
            trial = self._trial(
                SupportCheck(self.member.forces, section, True, flanks, None, self.member.hooks)
            )
            return all(check.ok for check in trial.checks.values() if check.subject == "bond")

        return self._lightest(self.member.hogging, M, True, bond_holds)

    def _choose_span(self, plan: Reinforcement, span: int, tops: dict[int, Cracked]) -> None:
        def supports_hold(section: Cracked) -> bool:
            has_enough = bool(section.bars and section.bars.count > _most_bent_up(plan, span))
            return has_enough and None not in self._bent_up(span, section, tops).values()

        shape, M = self.member.sagging[span], self.member.spans[span]["M"]
        plan.bottom[span], section = self._lightest(shape, M, False, supports_hold)
        for support, count in self._bent_up(span, section, tops).items():
            if count:
                # An outer support has this span alone to serve.
                is_shared = 0 < support < len(self.member.spans)
                plan.bent_up[support] = max(plan.bent_up.get(support, 0) * is_shared, count)

    def _bent_up(self, span: int, section: Cracked, tops: dict[int, Cracked]) -> dict[int, int | None]:
        """For both supports of a span, the fewest of its bars to bend up; None where no number will do."""
        member, bars = self.member, section.bars
        assert bars
        found = {}
        for support in (span, span + 1):
            sides = [
                s
                for s in member.forces.sides[support]
                if member.span_beside(support, s.starts_segment) == span
            ]
            flanks = [Flank(side, bars) for side in sides]
            # Bond over a support is the top bars' affair.
            hooks = member.hooks or support in tops
            check = SupportCheck(
                member.forces, tops.get(support, section), support in tops, flanks, None, hooks
            )
            counts = [None] if member.is_slab else range(int(bars.count))
            found[support] = next((n or 0 for n in counts if self._trial(replace(check, bent_up=n)).ok), None)
        return found

    def _lightest(
        self, shape: Shape, M: Term, hogs: bool, also: Callable[[Cracked], bool]
    ) -> tuple[Bars, Cracked]:
        least = (abs(M.value) if hogs else M.value) / (self.materials.sigma_e.term.value * shape.h.value)
        nearest = None
        for bars in [bars for bars in self.candidates if bars.area >= least] or self.candidates[-1:]:
            sheet, materials = self._scratch()
            section = bend(sheet, shape, bars, M, materials, hogs)
            if sheet.ok and also(section):
                return bars, section
            nearest = nearest or ((bars, section) if sheet.ok else None)
        return nearest or (bars, section)

    def _trial(self, check: SupportCheck) -> Sheet:
        sheet, materials = self._scratch()
        check.write(sheet, materials)
        return sheet

    def _scratch(self) -> tuple[Sheet, Materials]:
        sheet = scratch()
        return sheet, Materials(sheet, self.materials.concrete, self.materials.allowed)
