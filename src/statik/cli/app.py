"""The program. Each command imports what it needs when it runs, so that all of them start quickly."""

import os
import signal
import sys
from typing import Annotated

import typer

from statik.cli import reporting, reviewing, starting, templating, terminal
from statik.cli.options import MACHINE_FAULT, WRONG_INPUT
from statik.errors import InputError
from statik.version import __version__

app = typer.Typer(
    help="Compiles a project file into a Statische Berechnung by the German methods of 1904-1956.\n\n"
    "Exit status: 0 every check holds, 1 a check fails, 2 the input is wrong, 3 the machine is at fault.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for command in (
    reporting.report, reporting.check, reviewing.submit, reviewing.diff, reviewing.verify,
    starting.new, starting.schema, templating.templates, starting.trusses,
):  # fmt: skip
    app.command()(command)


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


def main() -> None:
    terminal.tolerate_any_character()
    # Jupyter hands on a backend that this environment may lack, and we use none.
    os.environ.pop("MPLBACKEND", None)
    # So that TeX is stopped and scratch files are removed, as after Ctrl-C.
    signal.signal(signal.SIGTERM, lambda number, _frame: sys.exit(128 + number))
    try:
        app()
    except Exception as error:
        if os.environ.get("STATIK_TRACEBACK"):
            raise
        terminal.print_error(error)
        sys.exit(WRONG_INPUT if isinstance(error, InputError) else MACHINE_FAULT)
