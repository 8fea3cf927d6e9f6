"""The commands that calculate a project."""

from pathlib import Path
from typing import Annotated

import typer

from statik.cli import terminal
from statik.cli.options import (
    CHECK_FAILS,
    JsonOption,
    OutputOption,
    ProjectFile,
    SetOption,
    TemplatesOption,
    UnitsOption,
)


def report(
    file: ProjectFile,
    output: OutputOption = None,
    units: UnitsOption = None,
    settings: SetOption = None,
    templates: TemplatesOption = None,
) -> None:
    """Calculate the project and write NAME.pdf, NAME.tex and NAME.json."""
    from statik.build import build
    from statik.project import calculate, load

    folder = output or Path("output") / file.stem
    pdf = folder / f"{file.stem}.pdf"
    try:
        calculated = calculate(load(file, settings or ()), units.value if units else None)
        warnings = build(calculated, folder, file.stem, templates)
    except Exception as error:
        if terminal.exists(pdf):
            error.add_note(f"{pdf} is the old report: it was not rebuilt.")
        raise
    terminal.print_remarks(calculated, warnings)
    terminal.print_verdict(calculated, f"Wrote {pdf}. ")
    raise typer.Exit(0 if calculated.ok else CHECK_FAILS)


def check(
    file: ProjectFile,
    as_json: JsonOption = False,
    as_csv: Annotated[bool, typer.Option("--csv", help="Print the checks as CSV and nothing else.")] = False,
    units: UnitsOption = None,
    settings: SetOption = None,
) -> None:
    """Calculate without typesetting, and print the checks."""
    from statik.project import calculate, load

    if as_json and as_csv:
        raise typer.BadParameter("give either --json or --csv")
    calculated = calculate(load(file, settings or ()), units.value if units else None)
    if as_json or as_csv:
        terminal.print_data(calculated.results_json() if as_json else calculated.checks_csv())
    else:
        terminal.print_checks(calculated)
    terminal.print_remarks(calculated)
    if not as_json:
        terminal.print_verdict(calculated)
    raise typer.Exit(0 if calculated.ok else CHECK_FAILS)
