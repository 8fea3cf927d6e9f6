"""From a calculated report to the files in its output folder. The last good PDF stays until a new one is whole."""

import shutil
import tempfile
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from statik.errors import MachineError
from statik.files import write_atomically
from statik.sheet.report import Report
from statik.typeset import engine
from statik.typeset.document import Document, compose
from statik.typeset.escape import missing_characters


def build(report: Report, folder: Path, name: str) -> list[str]:
    """Writes NAME.pdf, .tex, .json, .log and figures/ into `folder`, and returns the warnings."""
    document = compose(report)
    with typeset(document, folder) as work:
        _publish(work, folder, name, report.results_json())
    return [
        f"The fonts lack U+{ord(c):04X} ({unicodedata.name(c, 'no name')}); a boxed ? stands in its place."
        for c in missing_characters(document.latex)
    ]


def pdf_of(document: Document) -> bytes:
    with typeset(document) as work:
        return (work / f"{engine.JOB}.pdf").read_bytes()


@contextmanager
def typeset(document: Document, folder: Path | None = None) -> Iterator[Path]:
    """Gives a scratch folder with the finished job. Figures that `folder` holds already are not drawn again."""
    pdflatex = engine.find_pdflatex()
    _prove(document)
    try:
        with tempfile.TemporaryDirectory(prefix="statik-") as scratch:
            work = Path(scratch)
            _lay_out(document, work, folder or work)
            engine.typeset(pdflatex, work)
            yield work
    except OSError as error:
        raise MachineError(f"Cannot write {error.filename or folder}: {error.strerror}.") from None


def _prove(document: Document) -> None:
    from statik.formula.algebra import prove

    for derivation in document.derivations:
        prove(derivation())


def _lay_out(document: Document, work: Path, folder: Path) -> None:
    (work / "figures").mkdir()
    (work / f"{engine.JOB}.tex").write_bytes(document.latex.encode())
    for figure in {figure.file: figure for figure in document.figures}.values():
        if (folder / figure.file).is_file():
            shutil.copyfile(folder / figure.file, work / figure.file)
        else:
            from statik.typeset.strokes import paint

            (work / figure.file).write_bytes(paint(figure))


def _publish(work: Path, folder: Path, name: str, results: str) -> None:
    figures = {path.name for path in (work / "figures").iterdir()}
    for figure in figures:
        write_atomically(folder / "figures" / figure, (work / "figures" / figure).read_bytes())
    write_atomically(folder / f"{name}.json", results.encode())
    for suffix in ("tex", "log", "pdf"):
        write_atomically(folder / f"{name}.{suffix}", (work / f"{engine.JOB}.{suffix}").read_bytes())
    # Several reports may share one folder.
    in_use = b"".join(tex.read_bytes() for tex in folder.glob("*.tex"))
    for path in folder.glob(f"figures/abb-{'[0-9a-f]' * 16}.pdf"):
        if path.name not in figures and path.name.encode() not in in_use:
            path.unlink(missing_ok=True)
