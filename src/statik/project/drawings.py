"""Reading the user's own drawings."""

from collections.abc import Callable
from pathlib import Path

from statik.files import read_at_most
from statik.project.model import Project

MAX_DRAWING_SIZE = 20_000_000


def reader_in(folder: Path) -> Callable[[str], bytes]:
    return lambda name: read_at_most(folder / name, MAX_DRAWING_SIZE, "Check the name.")


def read_drawings(project: Project, read: Callable[[str], bytes]) -> dict[str, bytes]:
    return {name: read(name) for position in project.positions for name in position.drawing_files()}
