"""What a position may know of the project around it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from statik.members.concrete.materials import Allowed, Concrete, ConcretePosition, Materials
from statik.sheet.sheet import Sheet


@dataclass(frozen=True)
class Context:
    """`sources` are the sheets of the positions that this one depends on, by id."""

    concrete: Concrete | None = None
    allowed: Allowed | None = None
    sources: Mapping[str, Sheet] = field(default_factory=dict)

    def materials(self, sheet: Sheet, position: ConcretePosition) -> Materials:
        """The project's concrete with the position's own keys laid over it."""
        sheet.fact("own_concrete", position.concrete)
        return Materials(sheet, (self.concrete or Concrete()).overlaid(position.concrete), self.allowed)
