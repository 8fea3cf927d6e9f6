"""What tells one printing of a project from another, and what changed between two."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from statik.formula.units import UnitSystem
from statik.version import __version__

PROJECT_ATTACHMENT, RESULTS_ATTACHMENT = "project.toml", "results.json"


@dataclass(frozen=True)
class Edition:
    """With the attachments, all that is needed to build the same PDF again. It is stored in the PDF.

    Without a `submission` it is a draft. `derived_in` names the position that prints each derivation.
    """

    submission: int | None = None
    is_addendum: bool = False
    has_own_templates: bool = False
    version: str = __version__
    units: UnitSystem = "historic"
    settings: tuple[str, ...] = ()
    derived_in: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class InputChange:
    """Outside any position, `position` is None. A value that is not given is None."""

    position: str | None
    key: str
    old: str | None
    new: str | None


@dataclass(frozen=True)
class Outcome:
    utilisation: float | None
    ok: bool


@dataclass(frozen=True)
class Shift:
    """A check's outcome before and after; None where the check is not made."""

    position: str
    check: str
    before: Outcome | None
    after: Outcome | None


@dataclass(frozen=True)
class Difference:
    """`through` gives for a changed position those changed ones whose results it takes."""

    inputs: list[InputChange]
    changed: list[str]
    added: list[str]
    removed: list[str]
    through: dict[str, list[str]]
    utilisations: list[Shift]

    def __bool__(self) -> bool:
        return bool(self.inputs or self.changed or self.added or self.removed)
