"""Where a formula or a limit comes from."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Source:
    """`work` is the short title under which the report's list of sources knows it."""

    work: str
    clause: str = ""

    def at(self, clause: str) -> "Source":
        return Source(self.work, clause)

    def equation(self, number: int | str) -> "Source":
        return self.at(f"Gl. {number}")

    def __str__(self) -> str:
        return ", ".join(part for part in (self.work, self.clause) if part)


# For a limit that the project file gives, and for one of good practice that no publication gives.
GIVEN, ASSUMED = Source("Angabe"), Source("Annahme")
