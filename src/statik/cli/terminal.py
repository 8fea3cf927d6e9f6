"""What the commands print. The user's text never reaches the terminal as markup or control codes."""

import io
import os
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from statik.errors import InputError, MachineError

if TYPE_CHECKING:
    from statik.formula.expression import Term
    from statik.sheet.report import Report


def tolerate_any_character() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def exists(path: Path) -> bool:
    """Unlike Path.exists, this does not raise where a folder may not be read."""
    return os.path.lexists(path)


def harmless(text: str) -> str:
    return "".join(c if c.isprintable() or c in "\n\u00a0" else repr(c)[1:-1] for c in text)


def say(message: str) -> None:
    print(harmless(message), file=sys.stderr)


def print_error(error: Exception) -> None:
    if isinstance(error, InputError | MachineError):
        message = str(error)
    elif isinstance(error, OSError):
        message = f"{error.filename or 'statik'}: {error.strerror}."
    elif isinstance(error, MemoryError):
        message = "The machine is out of memory."
    else:
        message = (
            f"This is a fault in statik: {error!r}\n    Set STATIK_TRACEBACK=1 to see where, and report it."
        )
    say("\n".join([message, *getattr(error, "__notes__", ())]))


def print_data(text: str) -> None:
    """For programs: UTF-8 whatever the locale, with the line ends as they are."""
    sys.stdout.buffer.write(text.encode("utf-8", "replace"))
    sys.stdout.flush()


def percent(utilisation: float | None) -> str:
    return "-" if utilisation is None else f"{100 * utilisation:.1f} %".replace(".", ",")


def print_remarks(report: "Report", warnings: Iterable[str] = ()) -> None:
    for sheet in (report.basis, *report.sheets):
        where = "" if sheet is report.basis else f"position {sheet.id}: "
        for message in dict.fromkeys(warning.message for warning in sheet.warnings):
            say(f"Warning: {where}{message}")
        for reason in dict.fromkeys(omission.message for omission in sheet.omissions):
            names = ", ".join(omission.name for omission in sheet.omissions if omission.message == reason)
            say(f"Not checked: {where}{names}: {reason}")
    for warning in warnings:
        say(f"Warning: {warning}")


def print_verdict(report: "Report", lead: str = "") -> None:
    checks = [(sheet, check) for sheet in report.sheets for check in sheet.checks.values()]
    failed = [(sheet, check) for sheet, check in checks if not check.ok]
    for sheet, check in failed:
        digits = sheet.result_digits(check.name)
        actual, allowed = (
            _quoted(term, check.actual, report, digits) for term in (check.actual, check.allowed)
        )
        relation = "<" if check.at_least else ">"
        say(f"FAILS: position {sheet.id}: {check.name} = {actual} {relation} {allowed}")
    lowered = ", ".join(sheet.id for sheet in report.sheets if sheet.lowered_to)
    if failed:
        say(f"{lead}{len(failed)} of {len(checks)} checks FAIL.")
    elif lowered:
        say(f"{lead}The given live load is TOO MUCH in position {lowered}: the checks hold only for less.")
    else:
        say(
            lead
            + {0: "No check was made.", 1: "The one check holds."}.get(
                len(checks), f"All {len(checks)} checks hold."
            )
        )


def print_checks(report: "Report") -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table("Pos.", "check", box=box.SIMPLE_HEAD)
    for head in ("actual", "allowed", "used"):
        table.add_column(head, justify="right")
    table.add_column("verdict")
    for sheet in report.sheets:
        for check in sheet.checks.values():
            digits = sheet.result_digits(check.name)
            actual, allowed = (
                _quoted(term, check.actual, report, digits) for term in (check.actual, check.allowed)
            )
            limits = (actual, f"at least {allowed}" if check.at_least else allowed)
            used = percent(check.utilisation)
            cells = (sheet.id, check.name, *limits, used, "holds" if check.ok else "FAILS")
            table.add_row(*(Text(harmless(cell)) for cell in cells), style=None if check.ok else "bold red")
        for omission in sheet.omissions:
            table.add_row(Text(harmless(sheet.id)), Text(harmless(omission.name)), "", "", "", "not made")
    Console(width=None if sys.stdout.isatty() else 120).print(table)


def print_truss_rows(counts: dict[tuple[int, ...], int]) -> None:
    joints = sum(next(iter(counts)))
    print(*(f"k{bars}".rjust(3) for bars in range(2, joints)), " trusses")
    for kinds, count in counts.items():
        print(*(f"{number:3}" for number in kinds), f"{count:8}")
    print(
        f"k = {joints}, s = {2 * joints - 3}, p = {joints - 2}: {sum(counts.values())} trusses in {len(counts)} rows"
    )


def _quoted(term: "Term", like: "Term", report: "Report", digits: int) -> str:
    from statik.formula.numbers import numeral

    unit = like.scale.unit(like.dimension, report.units)
    number = f"{numeral(term.value, unit, digits, term.typed).number:f}".replace(".", ",")
    return f"{number} {unit.text}".strip()
