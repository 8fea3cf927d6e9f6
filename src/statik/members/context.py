"""What a position may know of the project around it."""

from dataclasses import dataclass

from statik.members.concrete.materials import Allowed, Concrete, ConcretePosition, Materials
from statik.sheet.sheet import Sheet


@dataclass(frozen=True)
class Context:
    concrete: Concrete | None = None
    allowed: Allowed | None = None

    def materials(self, sheet: Sheet, position: ConcretePosition) -> Materials:
        """The project's concrete with the position's own keys laid over it."""
        sheet.fact("own_concrete", position.concrete)
        return Materials(sheet, (self.concrete or Concrete()).overlaid(position.concrete), self.allowed)
