"""From a calculated report to the files in its output folder. The last good PDF stays until a new one is whole."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from statik.errors import MachineError
from statik.files import write_atomically
from statik.sheet.report import Report
from statik.typeset import engine
from statik.typeset.document import Document, compose, font_warnings

_HASH = "[0-9a-f]" * 16


@dataclass(frozen=True)
class Typeset:
    pdf: bytes
    pagination: engine.Pagination


def build(report: Report, folder: Path, name: str) -> list[str]:
    """Writes NAME.pdf, .tex, .json, .log, figures/ and files/ into `folder`, and returns the warnings."""
    document = compose(report)
    with _typeset(document, folder) as (work, _):
        _publish(work, folder, name, report.results_json())
    return font_warnings(document)


def typeset_in_memory(document: Document) -> Typeset:
    with _typeset(document) as (work, pagination):
        return Typeset((work / f"{engine.JOB}.pdf").read_bytes(), pagination)


@contextmanager
def _typeset(document: Document, folder: Path | None = None) -> Iterator[tuple[Path, engine.Pagination]]:
    """Gives a scratch folder with the finished job. Figures that `folder` holds already are not drawn again."""
    pdflatex = engine.find_pdflatex()
    try:
        with tempfile.TemporaryDirectory(prefix="statik-") as scratch:
            work = Path(scratch)
            _lay_out(document, work, folder or work)
            yield work, engine.typeset(pdflatex, work)
    except OSError as error:
        raise MachineError(f"Cannot write {error.filename or folder}: {error.strerror}.") from None


def _lay_out(document: Document, work: Path, folder: Path) -> None:
    (work / "figures").mkdir()
    (work / "files").mkdir()
    for name, content in {f"{engine.JOB}.tex": document.latex.encode(), **document.files}.items():
        (work / name).write_bytes(content)
    for figure in {figure.file: figure for figure in document.figures}.values():
        if (folder / figure.file).is_file():
            shutil.copyfile(folder / figure.file, work / figure.file)
        else:
            from statik.typeset.strokes import paint

            (work / figure.file).write_bytes(paint(figure))


def _publish(work: Path, folder: Path, name: str, results: str) -> None:
    included = {path.relative_to(work) for path in work.glob("*/*")}
    for path in included:
        write_atomically(folder / path, (work / path).read_bytes())
    write_atomically(folder / f"{name}.json", results.encode())
    for suffix in ("tex", "log", "pdf"):
        write_atomically(folder / f"{name}.{suffix}", (work / f"{engine.JOB}.{suffix}").read_bytes())
    # Several reports may share one folder.
    in_use = b"".join(tex.read_bytes() for tex in folder.glob("*.tex"))
    for path in (*folder.glob(f"figures/abb-{_HASH}.pdf"), *folder.glob(f"files/{_HASH}.???")):
        if path.relative_to(folder) not in included and path.name.encode() not in in_use:
            path.unlink(missing_ok=True)
