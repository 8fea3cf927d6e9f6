"""The interface for scripts."""

import warnings
from collections.abc import Mapping
from os import PathLike
from pathlib import Path

from statik import project
from statik.build import build
from statik.project import Project, calculate
from statik.sheet.report import Report

__all__ = ["calculate", "load", "render"]


def load(file: str | PathLike[str], changes: Mapping[str, str] | None = None) -> Project:
    """Reads a project file. `changes` replaces values as --set does: {"3.height": "5 m"}."""
    return project.load(Path(file), [f"{key}={value}" for key, value in (changes or {}).items()])


def render(report: Report, pdf: str | PathLike[str], templates: str | PathLike[str] | None = None) -> Path:
    """Writes the PDF, and beside it what `statik report` does. Returns the PDF's path."""
    path = Path(pdf)
    name = path.name.removesuffix(".pdf")
    for warning in build(report, path.parent, name, Path(templates) if templates else None):
        warnings.warn(warning, stacklevel=2)
    return path.with_name(f"{name}.pdf")
