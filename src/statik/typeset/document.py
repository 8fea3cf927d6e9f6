"""The whole report as LaTeX: its parts in order, each with its own sheets and its own mark."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import jinja2
from markupsafe import Markup

from statik import __version__
from statik.formula.derivation import Derivation
from statik.formula.symbols import symbol_latex
from statik.sheet.report import Report
from statik.sheet.sheet import Sheet
from statik.typeset import templates
from statik.typeset.escape import escape
from statik.typeset.figures import Figure
from statik.typeset.hyphenation import hyphenation_list
from statik.typeset.ledger import Ledger
from statik.typeset.page import Page
from statik.typeset.verdicts import Verdict
from statik.typeset.wording import Wording


@dataclass(frozen=True)
class Part:
    """`key` names it in TeX; `mark` stands in its foot and changes only with its content."""

    key: str
    latex: Markup
    page: Page
    template: Any

    @property
    def mark(self) -> str:
        return fingerprint(self.latex)

    @property
    def sheet(self) -> Sheet:
        return self.page.sheet

    @property
    def headings(self) -> list[Markup]:
        return [Markup(heading) for heading in self.page.ledger.headings]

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
    latex: str
    figures: list[Figure]
    derivations: list[Callable[[], Derivation]]
    glossaries: list[Glossary]


def fingerprint(latex: str) -> str:
    digest = hashlib.sha256(latex.encode()).hexdigest()
    return f"{digest[:4]} {digest[4:8]}"


def compose(report: Report) -> Document:
    env = templates.environment()
    derived: dict[str, str] = {}
    positions = [_part(env, sheet, f"kinds/{sheet.kind}", "position", derived) for sheet in report.sheets]
    kinds = {position.sheet.kind: position.template for position in positions}
    shared: dict[str, Any] = {"report": report, "cover": report.cover, "positions": positions, "kinds": kinds}
    preface = _part(env, report.basis, "shared/basis", "preface", derived, **shared)
    parts = [preface, *positions]
    glossaries = [_glossary([p for p in positions if p.sheet.kind == kind]) for kind in kinds]
    body = env.get_template("document.tex.j2").render(
        **shared,
        preface=preface,
        glossaries=glossaries,
        works={work for part in parts for work in part.page.ledger.works},
        version=__version__,
        fingerprint=fingerprint,
    )
    return Document(
        _with_preamble(env, body),
        [figure for part in parts for figure in part.page.ledger.figures],
        list({name: build for sheet in report.sheets for name, build in sheet.derivations.items()}.values()),
        glossaries,
    )


def compose_leaflet(sheet: Sheet) -> Document:
    """A sheet by itself, by the template that has the name of its kind."""
    env = templates.environment()
    page = Page(
        sheet, Ledger(escape(sheet.id), Wording(sheet.units, templates.vocabulary(env, "shared/general")), {})
    )
    body = env.get_template(f"{sheet.kind}.tex.j2").render(s=page, mark=fingerprint(sheet.kind + sheet.id))
    return Document(_with_preamble(env, page.ledger.close(body, sheet)), page.ledger.figures, [], [])


def _with_preamble(env: jinja2.Environment, body: str) -> str:
    opening = env.get_template("opening.tex.j2").render(version=__version__)
    return "\n".join([templates.verbatim(env, "preamble.tex"), opening, hyphenation_list(body), body, ""])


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
