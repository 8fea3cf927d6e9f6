"""Running pdflatex in a scratch folder, until the contents agree with the pages."""

import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from statik.errors import MachineError
from statik.typeset.pdflatex import INSTALL, environment_of, find_pdflatex

_JOB = "report"
_SHEET_NUMBER = re.compile(r"^\\sheetof.*\n", re.MULTILINE)
_SHEET_COUNT = re.compile(r"^\\sheetsin\{(\w+)\}\{([0-9]+)\}", re.MULTILINE)
_MOST_PASSES = 4
# The log, too, must not depend on the day; and its messages are read in unbroken lines.
_ENVIRONMENT = {"SOURCE_DATE_EPOCH": "0", "FORCE_SOURCE_DATE": "1", "max_print_line": "1000"}


class TexError(MachineError):
    """TeX ran, and found an error in the document."""


@dataclass(frozen=True)
class Pagination:
    """On which sheet each section starts, as LaTeX, and how many sheets each part has."""

    sheet_numbers: str
    sheet_counts: dict[str, int]


@dataclass(frozen=True)
class Typeset:
    pdf: bytes
    log: bytes
    pagination: Pagination


def typeset(latex: str, files: Mapping[str, bytes]) -> Typeset:
    """`files` are those that the LaTeX reads, by their paths in it."""
    pdflatex, sheet_numbers = find_pdflatex(), ""
    try:
        with tempfile.TemporaryDirectory(prefix="statik-", ignore_cleanup_errors=True) as scratch:
            folder = Path(scratch)
            for path, content in {f"{_JOB}.tex": latex.encode(), **files}.items():
                (folder / path).parent.mkdir(exist_ok=True)
                (folder / path).write_bytes(content)
            size = len(latex) + sum(map(len, files.values())) / 20
            for _ in range(_MOST_PASSES):
                (folder / f"{_JOB}.aux").write_text(sheet_numbers, "ascii")
                done = _run(pdflatex, folder, _timeout(size))
                if done.pagination.sheet_numbers == sheet_numbers:
                    break
                sheet_numbers = done.pagination.sheet_numbers
            return done
    except OSError as error:
        remedy = "Make room there, or name another folder in TMPDIR."
        raise MachineError(f"Cannot write into the temporary folder: {error.strerror}. {remedy}") from None


def _timeout(size: float) -> float:
    with suppress(KeyError, ValueError):
        if (seconds := float(os.environ["STATIK_TIMEOUT"])) > 0:
            return seconds
    return 30 + size / 20_000


def _run(pdflatex: Path, folder: Path, timeout: float) -> Typeset:
    command = [str(pdflatex), "-no-shell-escape", "-interaction=batchmode", "-halt-on-error", f"{_JOB}.tex"]
    with (folder / "terminal").open("wb") as terminal:
        try:
            process = subprocess.Popen(
                command, cwd=folder, env=environment_of(pdflatex) | _ENVIRONMENT, start_new_session=True,
                stdin=subprocess.DEVNULL, stdout=terminal, stderr=terminal,
            )  # fmt: skip
        except OSError as error:
            raise MachineError(f"{pdflatex} does not start: {error.strerror}. {INSTALL}") from None
    try:
        status = process.wait(timeout)
    except subprocess.TimeoutExpired:
        remedy = "On a slow machine, allow more seconds in STATIK_TIMEOUT."
        raise MachineError(
            f"{pdflatex} did not finish within {timeout:.0f} s and was stopped. {remedy}"
        ) from None
    finally:
        _stop(process)
    pdf, log, aux = (_read(folder / f"{_JOB}.{suffix}") for suffix in ("pdf", "log", "aux"))
    if status or not pdf.rstrip().endswith(b"%%EOF"):
        raise _failure(pdflatex, folder, status, log.decode("utf-8", "replace"))
    noted = aux.decode("ascii", "replace")
    counts = {key: int(count) for key, count in _SHEET_COUNT.findall(noted)}
    return Typeset(pdf, log, Pagination("".join(_SHEET_NUMBER.findall(noted)), counts))


def _stop(process: "subprocess.Popen[bytes]") -> None:
    """With its children, since pdflatex may be a script."""
    if process.poll() is None:
        if sys.platform != "win32":
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
        process.kill()
        process.wait()


def _read(file: Path) -> bytes:
    return file.read_bytes() if file.is_file() else b""


def _failure(pdflatex: Path, folder: Path, status: int, log: str) -> MachineError:
    if shutil.disk_usage(folder).free < 100_000:
        return MachineError(
            f"No space is left in {folder.parent}. Make room, or name another folder in TMPDIR."
        )
    if status < 0:
        return MachineError(f"{pdflatex} was stopped by a signal: {signal.strsignal(-status)}.")
    if found := re.search(r"^!.*(\n.*){0,4}", log, re.MULTILINE):
        hint = f"\n{INSTALL}" if "not found" in found[0] else ""
        return TexError(f"{pdflatex} failed:\n{found[0].strip()}{hint}")
    said = _read(folder / "terminal").decode("utf-8", "replace")[-400:]
    return MachineError(f"{pdflatex} ended with status {status} and no whole PDF. {said}".strip())
