"""The Jinja environment. Whatever a template prints is escaped, unless it is Markup."""

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

import jinja2
from markupsafe import Markup

from statik.typeset.escape import escape, pdf_string, shortened

_PACKAGE = Path(__file__).parents[1]
# A wheel carries the templates inside the package, a checkout at its top.
BUILT_IN = _PACKAGE / "templates" if (_PACKAGE / "templates").is_dir() else _PACKAGE.parents[1] / "templates"
VOCABULARIES = ("words", "symbols", "checks", "remarks")


def _finalize(value: object) -> Markup:
    return value if isinstance(value, Markup) else Markup(escape(str(value)))


@cache
def environment() -> jinja2.Environment:
    env = jinja2.Environment(
        loader=jinja2.FileSystemLoader(BUILT_IN),
        block_start_string="<%",
        block_end_string="%>",
        variable_start_string="<<",
        variable_end_string=">>",
        comment_start_string="<#",
        comment_end_string="#>",
        trim_blocks=True,
        lstrip_blocks=True,
        undefined=jinja2.StrictUndefined,
        # Autoescaping makes macros return Markup; finalize has escaped for LaTeX before HTML could.
        autoescape=True,
        finalize=_finalize,
    )
    env.filters["shortened"] = lambda text, room: Markup(shortened(text, room))
    env.filters["pdf_string"] = lambda text: Markup(pdf_string(str(text)))
    env.filters["sentence"] = lambda text: text if text.endswith((".", "!", "?")) else f"{text}."
    env.filters["paragraphs"] = lambda text: Markup("\n\n".join(map(escape, re.split(r"\n\s*\n", text))))
    return env


def verbatim(env: jinja2.Environment, name: str) -> str:
    assert env.loader
    return env.loader.get_source(env, name)[0]


def module(env: jinja2.Environment, name: str) -> Any:
    """What a template sets and defines at its top level."""
    return env.get_template(f"{name}.tex.j2").module


def vocabulary(env: jinja2.Environment, name: str) -> Mapping[str, Mapping[str, str]]:
    """A template's German terms, over those of the shared templates that it `uses`."""
    own = module(env, name)
    modules = [module(env, f"shared/{used}") for used in ("general", *getattr(own, "uses", ()))]
    return {
        topic: {key: text for source in (*modules, own) for key, text in getattr(source, topic, {}).items()}
        for topic in VOCABULARIES
    }
