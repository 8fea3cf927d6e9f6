"""The Prussian regulations for reinforced concrete in buildings, of 16 April 1904."""

from statik.formula.expression import Expr, slash
from statik.formula.quantity import parse_quantity
from statik.formula.source import Source

REGULATIONS = Source("Best. 1904")
SLAB_SPAN = REGULATIONS.at("II B 2")
FOUR_FIFTHS = REGULATIONS.at("II B 3")
BEAM_SPAN = REGULATIONS.at("II B 4")
FLANGE_WIDTH = REGULATIONS.at("II B 5")
STEEL_TAKES_SHEAR = REGULATIONS.at("II C 3")
STEEL_TAKES_TENSION = REGULATIONS.at("II C 2")
BENDING = REGULATIONS.at("II D 1")
PIERS = REGULATIONS.at("II D 2")
SHEAR = REGULATIONS.at("II D 3")
BOND = REGULATIONS.at("II D 4")

UNIT_WEIGHT = parse_quantity("2400 kg/m³")  # II A 1
MODULAR_RATIO = parse_quantity("15")  # II C 1
STEEL_LIMIT = parse_quantity("1200 kg/cm²")
SHEAR_LIMIT = parse_quantity("4,5 kg/cm²")
STEEL_MODULUS = parse_quantity("2 100 000 kg/cm²")  # example 6

# § 11: days after tamping before the forms may come off.
EARLY_STRIPPING_DAYS, STRIPPING_DAYS = 3, 14
EARLY_STRIPPING_SPAN = parse_quantity("1,50 m")


def trial_load_on_freed_strip(g: Expr, p: Expr) -> Expr:
    return g + 2 * p


def trial_load_in_place(g: Expr, p: Expr) -> Expr:
    return 1.5 * g + 3 * p


def flange_width_limit(l: Expr) -> Expr:
    return slash(l, 3)


def bending_limit(strength: Expr) -> Expr:
    return slash(strength, 5)


def pier_limit(strength: Expr) -> Expr:
    return slash(strength, 10)


def proven_shear_limit(shear_strength: Expr) -> Expr:
    return slash(shear_strength, 5)
