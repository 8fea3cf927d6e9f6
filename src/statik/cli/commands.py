"""The commands. Each imports what it needs when it runs, so that all of them start quickly."""

import json
import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from statik import __version__
from statik.cli import terminal
from statik.errors import InputError, MachineError, Problem

CHECK_FAILS, WRONG_INPUT, MACHINE_FAULT = 1, 2, 3

app = typer.Typer(
    help="Compiles a project file into a Statische Berechnung by the German methods of 1904-1956.\n\n"
    "Exit status: 0 every check holds, 1 a check fails, 2 the input is wrong, 3 the machine is at fault.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)


class Units(StrEnum):
    historic = "historic"
    si = "si"


ProjectFile = Annotated[Path, typer.Argument(metavar="FILE", help="The project file (TOML).")]
UnitsOption = Annotated[
    Units | None, typer.Option(case_sensitive=False, help="Replaces the project's units.")
]
OutputOption = Annotated[Path | None, typer.Option(metavar="DIR", help="The folder; output/NAME by default.")]


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"statik {__version__}")
        raise typer.Exit


@app.callback()
def options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    pass


@app.command()
def report(file: ProjectFile, output: OutputOption = None, units: UnitsOption = None) -> None:
    """Calculate the project and write NAME.pdf, NAME.tex and NAME.json."""
    from statik.build import build
    from statik.project import calculate, load

    folder = output or Path("output") / file.stem
    pdf = folder / f"{file.stem}.pdf"
    try:
        calculated = calculate(load(file), units.value if units else None)
        warnings = build(calculated, folder, file.stem)
    except (InputError, MachineError) as error:
        if terminal.exists(pdf):
            error.add_note(f"{pdf} is the old report: it was not rebuilt.")
        raise
    terminal.print_remarks(calculated, warnings)
    terminal.print_verdict(calculated, f"Wrote {pdf}. ")
    raise typer.Exit(0 if calculated.ok else CHECK_FAILS)


@app.command()
def check(
    file: ProjectFile,
    as_json: Annotated[
        bool, typer.Option("--json", help="Print the results as JSON and nothing else.")
    ] = False,
    units: UnitsOption = None,
) -> None:
    """Calculate without typesetting, and print the checks."""
    from statik.project import calculate, load

    calculated = calculate(load(file), units.value if units else None)
    if as_json:
        print(calculated.results_json(), end="")
    else:
        terminal.print_checks(calculated)
    terminal.print_remarks(calculated)
    if not as_json:
        terminal.print_verdict(calculated)
    raise typer.Exit(0 if calculated.ok else CHECK_FAILS)


@app.command()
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


@app.command()
def schema() -> None:
    """Print the JSON Schema of project files, for editors."""
    from statik.project.schema import project_schema

    print(json.dumps(project_schema(), indent=1))


@app.command()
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
        from statik.build import pdf_of
        from statik.files import write_atomically
        from statik.members.truss.catalogue import catalogue
        from statik.typeset.document import compose_leaflet

        write_atomically(pdf, pdf_of(compose_leaflet(catalogue(joints))))
        terminal.say(f"Wrote {pdf}.")


def main() -> None:
    terminal.tolerate_any_character()
    try:
        app()
    except (InputError, MachineError) as error:
        terminal.say("\n".join([str(error), *getattr(error, "__notes__", ())]))
        sys.exit(WRONG_INPUT if isinstance(error, InputError) else MACHINE_FAULT)
    except OSError as error:
        terminal.say(f"{error.filename or 'statik'}: {error.strerror}.")
        sys.exit(MACHINE_FAULT)
