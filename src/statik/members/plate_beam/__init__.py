"""A T-beam of reinforced concrete (1904)."""

from statik.members.kind import Kind
from statik.members.plate_beam.calculation import calculate
from statik.members.plate_beam.model import PlateBeam

KIND = Kind("plate_beam", PlateBeam, calculate)
