"""From a calculated report to its PDF, and to the files of its output folder."""

from collections.abc import Callable
from pathlib import Path

from statik.errors import InputError, Problem
from statik.output import Output
from statik.sheet.report import Report
from statik.typeset import engine
from statik.typeset.document import Document, compose, font_warnings
from statik.typeset.engine import Typeset


def build(report: Report, folder: Path, name: str, templates: Path | None = None) -> list[str]:
    """Writes NAME.pdf, .tex, .json, .log, figures/ and files/ into `folder`, and returns the warnings."""
    output = Output(folder, name)
    _refuse_to_overwrite(output, report)
    document = compose(report, own_templates=templates)
    included = _included(document, output.kept)
    done = _typeset(document, included)
    own = {
        "json": report.results_json().encode(),
        "tex": document.latex.encode(),
        "log": done.log,
        "pdf": done.pdf,
    }
    output.publish(included | {f"{name}.{suffix}": content for suffix, content in own.items()}, {})
    return font_warnings(document)


def typeset_in_memory(document: Document) -> Typeset:
    return _typeset(document, _included(document, lambda _: None))


def _typeset(document: Document, included: dict[str, bytes]) -> Typeset:
    try:
        return engine.typeset(document.latex, included)
    except engine.TexError as error:
        if not document.own_templates:
            raise
        remedy = "Mend your template, or build without --templates to see whether it is at fault."
        raise InputError(Problem((), str(error), remedy, str(document.own_templates))) from None


def _included(document: Document, kept: Callable[[str], bytes | None]) -> dict[str, bytes]:
    files = dict(document.files)
    for figure in {figure.file: figure for figure in document.figures}.values():
        if not (content := kept(figure.file)):
            from statik.typeset.strokes import paint

            content = paint(figure)
        files[figure.file] = content
    return files


def _refuse_to_overwrite(output: Output, report: Report) -> None:
    remedy = "Name another folder with --output."
    if any(parent.suffix == ".submissions" for parent in output.pdf.resolve().parents[1:2]):
        raise InputError(Problem((), "is a submission, which is never altered", remedy, str(output.folder)))
    is_named_alike = any(Path(name).name.lower() == output.pdf.name.lower() for name in report.drawings)
    if is_named_alike and output.pdf.is_file() and output.pdf.read_bytes() in report.drawings.values():
        raise InputError(Problem((), "is a drawing of the project", remedy, str(output.pdf)))
