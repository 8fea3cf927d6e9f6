"""What every kind of structure provides."""

from collections.abc import Callable
from dataclasses import dataclass
from importlib.resources import files
from typing import TYPE_CHECKING, Annotated, Generic, TypeVar

from pydantic import Field

from statik.errors import Key
from statik.members.fields import CHOICE, Id, Name, Table, Text
from statik.members.handing_on import HandsOn
from statik.members.own_drawing import OwnDrawings
from statik.sheet.sheet import Sheet

if TYPE_CHECKING:
    from statik.members.context import Context


class Position(Table):
    id: Id = Field(description="The position's number or short name.")
    kind: Annotated[str, CHOICE] = Field(description="The kind of structure.")
    title: Name = Field(description="The position's heading.")
    remarks: Text = Field("", description="Printed under the heading.")
    drawing: OwnDrawings = Field([], description="Your own drawings, printed under the remarks.")

    def depends_on(self) -> dict[str, Key]:
        """The ids of the positions whose results this one takes, each with a key that names it."""
        return {}

    def drawing_files(self) -> list[str]:
        return list(dict.fromkeys(drawing.file for drawing in self.drawing))


Spec = TypeVar("Spec", bound=Position)


@dataclass(frozen=True)
class Kind(Generic[Spec]):
    name: str
    model: type[Spec]
    calculate: Callable[[Sheet, Spec, "Context"], None]
    hands_on: HandsOn | None = None

    def starter(self) -> str:
        return files(f"statik.members.{self.name}").joinpath("starter.toml").read_text("utf-8")
