"""Stress and buckling of every bar. The worst bar of each section, and every bar that fails, gets its lines."""

from collections import defaultdict
from dataclasses import dataclass

from statik.formula.expression import Expr, Term
from statik.formula.source import GIVEN, Source
from statik.formula.units import SECTION, Scale
from statik.members.truss.geometry import Geometry, Member
from statik.members.truss.layout import numbered
from statik.members.truss.sections import Group
from statik.rules.prussia_1904_piers import euler_load
from statik.sheet.content import Content, Value, Word
from statik.sheet.records import SLACK
from statik.sheet.sheet import Sheet

_EULER = Source("Euler")
_REASONS = {
    "no_section": "no section is given",
    "no_limit": "allowed_stress is not given",
    "no_modulus": "the bar is bent, and W is not given",
    "no_stiffness": "one of J, E and buckling_safety is not given",
}


@dataclass(frozen=True)
class _Trial:
    """`expression` gives the value `name`, which is either `actual` or `allowed`."""

    member: Member
    name: str
    expression: Expr
    actual: float
    allowed: float

    @property
    def utilisation(self) -> float:
        return self.actual / self.allowed


def check_bars(sheet: Sheet, geometry: Geometry, groups: list[Group], scale: Scale) -> None:
    group_of = {bar: group for group in groups for bar in group.bars}
    skipped: dict[tuple[str, str], list[int]] = defaultdict(list)
    trials: dict[tuple[str, str], list[_Trial]] = defaultdict(list)
    for bar, member in enumerate(geometry.members):
        group = group_of.get(bar)
        pull, push = _design_forces(member)
        found = {"sigma": _stress(member, group, pull, push) if group else "no_section"}
        if push:
            member.sheet.value("N_d", push, scale)
            found["N_d"] = _buckling(member, group) if group else "no_section"
        for check, trial in found.items():
            if isinstance(trial, str):
                skipped[check, trial].append(bar)
            elif group:
                trials[group.sheet.prefix, check].append(trial)
    for group in groups:
        for check in ("sigma", "N_d"):
            _write(group, check, trials[group.sheet.prefix, check], scale)
    for (check, reason), bars in skipped.items():
        sheet.not_made(
            check, reason, f"{_REASONS[reason]} (bar{'s' * (len(bars) > 1)} {numbered(bars)})", numbered(bars)
        )
    if rows := [_row(sheet, geometry.members[bar], group_of[bar], groups) for bar in sorted(group_of)]:
        sheet.table("stresses", rows)


def _own(member: Member, name: str) -> Term | None:
    return member.sheet.values.get(member.sheet.prefix + name)


def _design_forces(member: Member) -> tuple[Expr | None, Expr | None]:
    """The greatest tension and the greatest compression anywhere along the bar, if there is any."""
    most, least, extra = member.sheet["N_max"], member.sheet["N_min"], _own(member, "Delta_N")
    pull, push = (most + extra, extra - least) if extra else (most, abs(least))
    return pull if pull.value > 0 else None, push if push.value > 0 and (extra or least.value < 0) else None


def _stress(member: Member, group: Group, pull: Expr | None, push: Expr | None) -> _Trial | str:
    F, M, W, limit = group.sheet["F"], _own(member, "M"), group.get("W"), group.get("allowed_stress")
    if not limit:
        return "no_limit"
    options = [force / area for force, area in ((pull, group.get("F_n") or F), (push, F)) if force]
    stress = max(options, key=lambda option: option.value, default=member.sheet["N_max"] / F)
    if M and W:
        stress += M / W
    elif M and M.value and stress.value <= limit.value:
        return "no_modulus"
    return _Trial(member, "sigma", stress, stress.value, limit.value)


def _buckling(member: Member, group: Group) -> _Trial | str:
    E, J, safety, given = (group.get(name) for name in ("E", "J", "buckling_safety", "l_k"))
    if not (E and J and safety):
        return "no_stiffness"
    load = euler_load(E, J, safety, given if given and given.value > member.l.value else member.l)
    return _Trial(member, "N_k", load, member.sheet["N_d"].value, load.value)


def _write(group: Group, check: str, trials: list[_Trial], scale: Scale) -> None:
    worst = max(trials, key=lambda trial: round(trial.utilisation, 10), default=None)
    shown = []
    for trial in trials:
        part = trial.member.sheet
        if trial is not worst and trial.utilisation <= 1 + SLACK:
            part.value(trial.name, trial.expression, scale if check == "N_d" else SECTION)
            continue
        shown.append(part.prefix.removeprefix("bar_").rstrip("."))
        if check == "sigma":
            part.check(part.step("sigma", trial.expression), group.sheet["allowed_stress"], GIVEN)
        else:
            part.check(part["N_d"], part.step("N_k", trial.expression, also=scale), _EULER)
    group.sheet.fact(f"checked_{check}", shown)


def _row(sheet: Sheet, member: Member, group: Group, groups: list[Group]) -> list[Content]:
    own = [_own(member, name) for name in ("sigma", "N_d", "N_k")]
    if own[1] and own[2]:
        unit = own[1].scale.unit(own[1].dimension, sheet.units)
        buckling: list[Content] = [own[1], Value(own[2], in_unit=unit)]
    else:
        buckling = [own[1], None]
    checks = (sheet.checks.get(member.sheet.prefix + name) for name in ("sigma", "N_d"))
    failed = Word("fails") if any(check and not check.ok for check in checks) else None
    limit = group.get("allowed_stress")
    return [member.sheet.index, str(groups.index(group) + 1), own[0], limit, *buckling, failed]
