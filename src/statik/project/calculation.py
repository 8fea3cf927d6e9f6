"""Calculates the positions of a project, each on its own sheet."""

from statik.errors import InputError, Problem
from statik.formula.units import UnitSystem
from statik.members import find_kind
from statik.members.concrete.materials import describe_materials
from statik.members.context import Context
from statik.members.kind import Position
from statik.members.loads import Loaded
from statik.members.plausibility import warn_of_unusual
from statik.members.rating import rated
from statik.project.model import Project
from statik.sheet.report import Cover, Report
from statik.sheet.sheet import Sheet


def calculate(project: Project, units: UnitSystem | None = None) -> Report:
    shared = project.shared
    units = units or shared.project.units
    context = Context(shared.concrete, shared.allowed)
    basis = Sheet("V", "basis", "", units)
    describe_materials(basis, shared.concrete, shared.allowed)
    warn_of_unusual(basis, shared)
    sheets: list[Sheet] = []
    problems: list[Problem] = []
    for index, position in enumerate(project.positions):
        try:
            sheets.append(_calculate_position(position, context, units))
        except InputError as error:
            problems += (problem.below("position", index) for problem in error.problems)
    if problems:
        raise project.locations.error(problems)
    cover = Cover(**shared.project.model_dump(exclude={"units"}))
    return Report(cover, units, basis, sheets, project.content, project.drawings, project.settings)


def _calculate_position(position: Position, context: Context, units: UnitSystem) -> Sheet:
    kind = find_kind(position.kind)

    def on_new_sheet(variant: Position) -> Sheet:
        sheet = Sheet(position.id, kind.name, position.title, units, position.remarks)
        warn_of_unusual(sheet, position)
        kind.calculate(sheet, variant, context)
        return sheet

    if isinstance(position, Loaded) and position.rate:
        return rated(position, on_new_sheet)
    return on_new_sheet(position)
