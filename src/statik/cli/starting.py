"""The commands that need no project: starters, the schema and Kraus's trusses."""

import json
from pathlib import Path
from typing import Annotated

import typer

from statik.cli import terminal
from statik.errors import InputError, Problem


def new(
    kind: Annotated[str, typer.Argument(metavar="KIND", help="The kind of structure, such as tank.")],
    file: Annotated[Path | None, typer.Argument(metavar="[FILE]", help="KIND.toml by default.")] = None,
) -> None:
    """Write a commented starter file that builds as it is."""
    from statik.members import find_kind

    found = find_kind(kind)
    file = file or Path(f"{found.name}.toml")
    if terminal.exists(file):
        raise InputError(Problem((), "this file exists already", "Name another file.", str(file)))
    file.parent.mkdir(parents=True, exist_ok=True)
    with file.open("x", encoding="utf-8") as starter:
        starter.write(found.starter())
    terminal.say(f"Wrote {file}. Build it with: statik report {file}")


def schema() -> None:
    """Print the JSON Schema of project files, for editors."""
    from statik.project.schema import project_schema

    print(json.dumps(project_schema(), indent=1))


def trusses(
    joints: Annotated[int, typer.Argument(metavar="K", min=3, max=8, help="The number of joints, 3 to 8.")],
    pdf: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also draw every truss into this PDF.")
    ] = None,
) -> None:
    """List Kraus's rows of joint kinds, with the number of distinct rigid trusses in each."""
    from statik.mechanics.rigid_graphs import rows

    terminal.print_truss_rows({kinds: len(graphs) for kinds, graphs in rows(joints).items()})
    if pdf:
        from statik.build import typeset_in_memory
        from statik.files import write_atomically
        from statik.members.truss.catalogue import catalogue
        from statik.typeset.document import compose_leaflet

        write_atomically(pdf, typeset_in_memory(compose_leaflet(catalogue(joints))).pdf)
        terminal.say(f"Wrote {pdf}.")
