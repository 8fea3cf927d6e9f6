"""The vertical stress in the half-space under the corner of an evenly loaded rectangle (Steinbrenner)."""

from statik.formula.expression import PI, Call, Expr, sqrt
from statik.formula.source import Source

STEINBRENNER = Source("Steinbrenner 1934")


def corner_distance(a: Expr, b: Expr, z: Expr) -> Expr:
    return sqrt(a**2 + b**2 + z**2)


def corner_share(a: Expr, b: Expr, z: Expr, R: Expr) -> Expr:
    """The stress at depth z under a corner of the rectangle a by b, as a share of the load."""
    return (
        1
        / (2 * PI)
        * (Call("arctan", a * b / (z * R)) + a * b * z / R * (1 / (a**2 + z**2) + 1 / (b**2 + z**2)))
    )
