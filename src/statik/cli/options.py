"""The arguments and exit statuses that commands share."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

CHECK_FAILS, WRONG_INPUT, MACHINE_FAULT = 1, 2, 3


class Units(StrEnum):
    historic = "historic"
    si = "si"


def _as_utf8(argument: str) -> str:
    """Whatever the locale makes of it."""
    return argument.encode("utf-8", "surrogateescape").decode("utf-8", "replace")


ProjectFile = Annotated[Path, typer.Argument(metavar="FILE", help="The project file (TOML).")]
UnitsOption = Annotated[
    Units | None, typer.Option(case_sensitive=False, help="Replaces the project's units.")
]
OutputOption = Annotated[Path | None, typer.Option(metavar="DIR", help="The folder; output/NAME by default.")]
TemplatesOption = Annotated[
    Path | None, typer.Option(metavar="DIR", help="A folder of templates that replace single built-in ones.")
]
JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON and nothing else.")]
SetOption = Annotated[
    list[str] | None,
    typer.Option(
        "--set",
        metavar="KEY=VALUE",
        parser=_as_utf8,
        help='Try a variant, like "3.height=5 m". May be repeated.',
    ),
]
