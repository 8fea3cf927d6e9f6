"""The user's own formulas."""

from statik.members.custom.calculation import calculate
from statik.members.custom.model import Custom
from statik.members.kind import Kind

KIND = Kind("custom", Custom, calculate)
