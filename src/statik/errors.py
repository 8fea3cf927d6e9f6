"""The two ways in which a run ends without a result: wrong input, or a fault of the machine."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from difflib import get_close_matches

Key = tuple[str | int, ...]


@dataclass(frozen=True)
class Problem:
    """One thing that is wrong with a project file, and how to mend it."""

    key: Key
    cause: str
    remedy: str
    file: str = ""
    line: int | None = None

    def below(self, *parents: str | int) -> "Problem":
        return replace(self, key=(*parents, *self.key))

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line) if part)
        key = "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in self.key)
        heading = ": ".join(part for part in (place, key.removeprefix("."), self.cause) if part)
        return f"{heading}\n    {self.remedy}"


class InputError(ValueError):
    """The input is wrong, or outside a method's range (exit status 2)."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(str(problem) for problem in self.problems)


class Refusal(InputError):
    """A single problem. Its key is relative to the table in which it is raised."""

    def __init__(self, key: str | Key, cause: str, remedy: str) -> None:
        super().__init__(Problem((key,) if isinstance(key, str) else key, cause, remedy))


class MachineError(Exception):
    """The machine is at fault: no TeX, a full disk, a folder that is not writable (exit status 3)."""


def suggestion(word: str, known: Iterable[str]) -> str:
    """The remedy for a word that is not one of `known`."""
    by_lower_case = {name.lower(): name for name in known}
    close = get_close_matches(word.lower()[:80], by_lower_case, n=1)
    listing = f"Known: {'; '.join(by_lower_case.values())}."
    return f'Did you mean "{by_lower_case[close[0]]}"? {listing}' if close else listing
