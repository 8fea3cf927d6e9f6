"""The whole report as LaTeX: its parts in order, each with its own sheets and its own mark."""

import hashlib
import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import jinja2
from markupsafe import Markup

from statik.formula.symbols import symbol_latex
from statik.progress import tracked
from statik.sheet.edition import PROJECT_ATTACHMENT, RESULTS_ATTACHMENT, Edition
from statik.sheet.report import Report
from statik.sheet.sheet import Sheet
from statik.typeset import templates
from statik.typeset.attachments import embed
from statik.typeset.engine import read_preamble
from statik.typeset.escape import escape, missing_characters
from statik.typeset.figures import Figure
from statik.typeset.hyphenation import hyphenation_list
from statik.typeset.ledger import Ledger
from statik.typeset.page import Page
from statik.typeset.verdicts import Verdict
from statik.typeset.wording import Wording
from statik.version import __version__

_PART_HEAD = re.compile(r"\{([a-z0-9]+)\}.*\{([0-9a-f ]{9})\}\n")


@dataclass(frozen=True)
class Part:
    """`key` names it in TeX; `mark` stands in its foot and changes only with its content."""

    key: str
    latex: Markup
    page: Page
    template: Any

    @cached_property
    def mark(self) -> str:
        return fingerprint(self.latex)

    @property
    def sheet(self) -> Sheet:
        return self.page.sheet

    @property
    def headings(self) -> list[Markup]:
        return [Markup(heading) for heading in self.page.ledger.headings]

    @property
    def sections(self) -> list[str]:
        """The names under which TeX notes their sheets."""
        return [f"{self.key}-{number}" for number in range(1, len(self.page.ledger.headings) + 1)]

    @property
    def verdict(self) -> Verdict:
        return Verdict(self.sheet, self.page.ledger.wording)


@dataclass(frozen=True)
class Glossary:
    """The symbols that the positions of one kind print, with their meanings."""

    name: Markup
    entries: list[tuple[Markup, Markup]]
    unexplained: list[str]


@dataclass(frozen=True)
class Document:
    """`files` are those that the LaTeX includes or attaches, besides the figures."""

    preamble: str
    latex: str
    figures: list[Figure]
    files: dict[str, bytes] = field(default_factory=dict)
    edition: Edition = field(default_factory=Edition)
    parts: list[Part] = field(default_factory=list)
    glossaries: list[Glossary] = field(default_factory=list)
    own_templates: Path | None = None

    @property
    def positions(self) -> list[Part]:
        """`parts` starts with the Vorbemerkungen."""
        return self.parts[1:]

    def excerpt(self, parts: Iterable[Part]) -> str:
        """A document of these parts alone, and without attachments."""
        opening = self.latex.partition("\n\\attach{")[0]
        found = split_parts(self.latex)
        chosen = "".join(found[part.key].latex for part in parts if part.key in found)
        return f"{opening}\n\\begin{{document}}\n{chosen}\\end{{document}}\n"


class Printed(NamedTuple):
    mark: str
    latex: str


def split_parts(latex: str) -> dict[str, Printed]:
    """The parts of a whole document, by their keys."""
    pieces = latex.rpartition("\\end{document}")[0].split("\n\\startpart")[1:]
    heads = ((_PART_HEAD.match(piece), piece) for piece in pieces)
    return {head[1]: Printed(head[2], f"\\startpart{piece}\n") for head, piece in heads if head}


def fingerprint(latex: str) -> str:
    digest = hashlib.sha256(latex.encode()).hexdigest()
    return f"{digest[:4]} {digest[4:8]}"


def compose(report: Report, edition: Edition | None = None, own_templates: Path | None = None) -> Document:
    """A draft, unless `edition` names a submission."""
    edition = replace(edition or Edition(), has_own_templates=bool(own_templates))
    with templates.blaming(own_templates):
        return _compose(report, edition, own_templates)


def _compose(report: Report, edition: Edition, own_templates: Path | None) -> Document:
    env, preamble = templates.environment(own_templates), read_preamble(own_templates)
    derived = _places_of_derivations(report, edition.derived_in)
    edition = replace(
        edition, is_addendum=False, units=report.units, settings=report.settings, derived_in=derived
    )
    positions = [
        _part(
            env, sheet, f"kinds/{sheet.kind}", "position", derived, pictures=report.pictures.get(sheet.id, [])
        )
        for sheet in tracked("Writing position", report.sheets)
    ]
    kinds = {position.sheet.kind: position.template for position in positions}
    shared: dict[str, Any] = {"report": report, "cover": report.cover, "positions": positions, "kinds": kinds}
    preface = _part(env, report.basis, "shared/basis", "preface", derived, **shared)
    ledgers = [part.page.ledger for part in (preface, *positions)]
    glossaries = [_glossary([p for p in positions if p.sheet.kind == kind]) for kind in kinds]
    body = env.get_template("document.tex.j2").render(
        **shared,
        preface=preface,
        glossaries=glossaries,
        works={work for ledger in ledgers for work in ledger.works},
        edition=edition,
        fingerprint=fingerprint,
    )
    latex, files = assemble(env, body, report, edition, attachments_of(report))
    files |= {name: content for ledger in ledgers for name, content in ledger.files.items()}
    figures = [figure for ledger in ledgers for figure in ledger.figures]
    return Document(
        preamble, preamble + latex, figures, files, edition, [preface, *positions], glossaries, own_templates
    )


def _places_of_derivations(report: Report, submitted: Mapping[str, str]) -> dict[str, str]:
    """Each stands with its first user, or where it was submitted, so that this position's pages stay."""
    places: dict[str, str] = {}
    for sheet in report.sheets:
        for name in sheet.derivations:
            if name not in places or submitted.get(name) == sheet.id:
                places[name] = sheet.id
    return places


def attachments_of(report: Report) -> dict[str, bytes]:
    results = report.results_json().encode()
    return {PROJECT_ATTACHMENT: report.project_file, RESULTS_ATTACHMENT: results, **report.drawings}


def assemble(
    env: jinja2.Environment, body: str, report: Report, edition: Edition, attachments: Mapping[str, bytes]
) -> tuple[str, dict[str, bytes]]:
    """The LaTeX that follows the preamble, and the files that it attaches."""
    metadata = env.get_template("metadata.tex.j2").render(cover=report.cover, edition=edition)
    embedding, files = embed(attachments, edition)
    opened = _opened(env, body, report.cover.title, edition.version, is_draft=not edition.submission)
    return "\n".join([opened, metadata, embedding, body, ""]), files


def compose_leaflet(sheet: Sheet) -> Document:
    """A sheet by itself, by the template that has the name of its kind."""
    env = templates.environment()
    page = Page(
        sheet, Ledger(escape(sheet.id), Wording(sheet.units, templates.vocabulary(env, "shared/general")), {})
    )
    body = env.get_template(f"{sheet.kind}.tex.j2").render(s=page, mark=fingerprint(sheet.kind + sheet.id))
    body = page.ledger.close(body, sheet)
    preamble, opened = read_preamble(None), _opened(env, body, "", __version__, is_draft=False)
    return Document(preamble, f"{preamble}{opened}\n{body}\n", page.ledger.figures)


def font_warnings(document: Document) -> list[str]:
    return [
        f"The fonts lack U+{ord(c):04X} ({unicodedata.name(c, 'no name')}); a boxed ? stands in its place."
        for c in missing_characters(document.latex)
    ]


def _opened(env: jinja2.Environment, body: str, title: str, version: str, is_draft: bool) -> str:
    opening = env.get_template("opening.tex.j2").render(title=title, version=version, is_draft=is_draft)
    return "\n".join(["", opening, hyphenation_list(body)])


def _part(
    env: jinja2.Environment, sheet: Sheet, own: str, frame: str, derived: dict[str, str], **names: Any
) -> Part:
    wording = Wording(sheet.units, templates.vocabulary(env, own))
    page = Page(sheet, Ledger(escape(sheet.id), wording, derived))
    template = templates.module(env, own)
    latex = env.get_template(f"parts/{frame}.tex.j2").render(
        s=page, sheet=sheet, kind=template, verdict=Verdict(sheet, wording), **names
    )
    key = frame if frame != "position" else f"pos{sheet.id.encode().hex()}"
    return Part(key, Markup(page.ledger.close(latex, sheet)), page, template)


def _glossary(positions: list[Part]) -> Glossary:
    if note := getattr(positions[0].template, "own_symbols", ""):
        places = [(Markup(rf"Pos.\,{escape(position.sheet.id)}"), Markup(note)) for position in positions]
        return Glossary(Markup(positions[0].template.name), places, [])
    meanings = positions[0].page.ledger.wording.vocabulary["symbols"]
    used = {symbol for position in positions for symbol in position.page.ledger.wording.used_symbols} - {""}
    ordered = sorted(used, key=lambda symbol: (symbol_latex(symbol).startswith("\\"), symbol.lower(), symbol))
    by_meaning: dict[str, list[str]] = {}
    for symbol in filter(meanings.__contains__, ordered):
        by_meaning.setdefault(meanings[symbol], []).append(f"${symbol_latex(symbol)}$")
    return Glossary(
        Markup(positions[0].template.name),
        [(Markup(", ".join(symbols)), Markup(meaning)) for meaning, symbols in by_meaning.items()],
        [symbol for symbol in ordered if symbol not in meanings],
    )
