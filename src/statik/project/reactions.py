"""What a calculated position hands on at one support, and what it leaves behind."""

import re
from dataclasses import dataclass

from statik.errors import Refusal, suggestion
from statik.formula.expression import Term
from statik.formula.quantity import Quantity
from statik.formula.units import FORCE, MEMBER
from statik.members.loads import Load, Origin
from statik.sheet.content import amount
from statik.sheet.sheet import Sheet

_ON_SUPPORTS = ("slab", "plate_beam", "timber_beam", "truss", "tied_arch")
_STANDING = ("pier", "footing")
# In kg: a smaller force is the noise of the arithmetic.
_NOISE = 1e-6


@dataclass(frozen=True)
class Reaction:
    source: Sheet
    support: str

    @property
    def strip(self) -> Term | None:
        """The width for which a slab's forces hold."""
        return self.source["b"] if self.source.kind == "slab" else None

    @property
    def origin(self) -> Origin:
        return Origin(self.source.id, self.support, self.source["thickness"] if self.strip else None)

    @property
    def name(self) -> str:
        return f'position "{self.source.id}"' + (f" at support {self.support}" if self.support else "")

    def force(self, name: str) -> float:
        """Zero if the source has no such value."""
        term = self.source.values.get(f"support_{self.support}.{name}" if self.support else name)
        return term.value if term and abs(term.value) > _NOISE else 0.0


def find_reaction(source: Sheet, support: str | None) -> Reaction:
    if source.kind not in (*_ON_SUPPORTS, *_STANDING):
        cause = f'position "{source.id}" is of the kind {source.kind}, which hands on no load'
        raise Refusal("from", cause, f"Loads come from: {'; '.join((*_ON_SUPPORTS, *_STANDING))}.")
    reaction = Reaction(source, _support_of(source, support))
    if (dead := reaction.force("R_g")) < 0:
        cause = (
            f"{reaction.name} pulls upward with {-dead:.4g} kg under dead load, and a pull is not handed on"
        )
        remedy = "Weigh that support down, or prove its anchorage apart and give this load as a number."
        raise Refusal("from", cause, remedy)
    return reaction


def _support_of(source: Sheet, typed: str | None) -> str:
    if source.kind in _STANDING:
        if typed:
            raise Refusal("support", f'position "{source.id}" has no named supports', "Remove this key.")
        return ""
    known = [found[1] for name in source.values if (found := re.fullmatch(r"support_([^.]+)\.R_g", name))]
    if typed is None:
        if len(known) == 1:
            return known[0]
        remedy = f'Add support = "{known[0]}" or another. Known: {"; ".join(known)}.'
        raise Refusal("support", f'position "{source.id}" has several supports', remedy)
    alike = [typed] if typed in known else [name for name in known if name.lower() == typed.lower()]
    if len(alike) != 1:
        raise Refusal("support", f'position "{source.id}" has no support "{typed}"', suggestion(typed, known))
    return alike[0]


def warn_of_remainder(sheet: Sheet, reaction: Reaction, load: Load, eccentricity: Quantity | None) -> None:
    """`eccentricity` is the receiving position's."""
    source, name = reaction.source, reaction.name

    def warn(key: str, message: str, *details: Term) -> None:
        if message not in (warning.message for warning in sheet.warnings):
            sheet.warn(key, message, reaction.origin.caption, *details)

    if H := max(abs(reaction.force("H_max")), abs(reaction.force("H_min"))):
        message = f"the horizontal force of {name}, up to {H:.0f} kg, is not handed on"
        warn("thrust_left", message, amount(H, FORCE, MEMBER))
    if pull := reaction.force("uplift") or -reaction.force("R_min"):
        message = f"{name} can pull upward with {pull:.0f} kg, which is not handed on"
        warn("pull_left", message, amount(pull, FORCE, MEMBER))
    if source.kind in _STANDING and not getattr(load, "eccentricity", None):
        levers = [term for key, term in source.values.items() if key.rpartition(".")[2] == "e"]
        e = max(levers, key=Term.known, default=None)
        if e and e.value > abs(eccentricity.value if eccentricity else 0) + 1e-6:
            message = f"the moment of {name} (eccentricity up to {e.value:.4g} cm) is not handed on"
            warn("moment_left", message, e)
    if source.facts.get("weight_unknown"):
        warn("weight_left", f"the load from {name} lacks its self-weight, since it has no height")
    if source.facts.get("rating.dead_load_fails"):
        warn("rated_to_nothing", f"{name} is rated and may carry no live load, so it hands on none")
    elif "rating" in source.parts:
        warn("rated_source", f"{name} is rated: it hands on the live load that was found, not the given one")
    if load.spacing and (own := source.values.get("spacing")) and load.spacing.value > own.value * (1 + 1e-9):
        message = (
            f"{name} is spread over {load.spacing}, but was calculated for a spacing of {own.value:g} cm"
        )
        warn("wider_spacing", message, own)
