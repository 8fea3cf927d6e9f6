"""The command that hands out the built-in templates."""

from pathlib import Path
from typing import Annotated

import typer

from statik.cli import terminal
from statik.errors import InputError, Problem, Refusal, suggestion
from statik.files import write_atomically
from statik.program import TEMPLATES


def templates(
    name: Annotated[str | None, typer.Argument(metavar="[NAME]", help="Such as parts/cover.tex.j2.")] = None,
    folder: Annotated[Path, typer.Argument(metavar="[DIR]", help="Your folder of templates.")] = Path(
        "vorlagen"
    ),
) -> None:
    """List the built-in templates, or copy one into your own folder."""
    from statik.typeset.templates import built_in_names

    if name is None:
        print("\n".join(built_in_names()))
        return
    if name not in built_in_names():
        raise Refusal((), f'there is no template "{name}"', suggestion(name, built_in_names()))
    if terminal.exists(folder / name):
        raise InputError(Problem((), "this file exists already", "Name another folder.", str(folder / name)))
    write_atomically(folder / name, (TEMPLATES / name).read_bytes())
    terminal.say(f"Wrote {folder / name}. Use it with: statik report FILE --templates {folder}")
