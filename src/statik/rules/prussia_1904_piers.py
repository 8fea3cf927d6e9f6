"""What the Prussian regulations of 1904 lay down for piers alone."""

from statik.formula.expression import PI, Expr
from statik.rules.prussia_1904 import REGULATIONS

BUCKLING_AND_TIES = REGULATIONS.at("II C 5")
EULER = REGULATIONS.at("II C 6")

SLENDERNESS_LIMIT = 18  # II C 5
PIER_SAFETY = 10  # example 6
BAR_SAFETY = 5  # II D 2


def euler_load(E: Expr, J: Expr, s: Expr, l: Expr) -> Expr:
    return PI**2 * E * J / (s * l**2)


def tie_spacing_limit(d: Expr) -> Expr:
    return 30 * d
