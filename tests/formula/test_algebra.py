import pytest

from statik.formula.algebra import FalseStep, prove
from statik.formula.derivation import Derivation, Derivative, Integral, Summation, symbols
from statik.formula.expression import sqrt
from statik.formula.units import NUMBER

x, y, a, b = symbols("x y a b", NUMBER)


def step(premise, conclusion, **options):
    d = Derivation("test", signed="x")
    d.conclude("step", *conclusion, by=[d.assume("premise", *premise)], **options)
    return d


@pytest.mark.parametrize(
    ("premise", "right", "wrong", "options"),
    [
        ((y, a * b), (y / a, b), (y / b, b), {}),
        ((a * x, b), (x, b / a), (x, a / b), {"solved_for": [x]}),
        ((x**2, a), (x, sqrt(a)), (x, sqrt(2 * a)), {"solved_for": [x], "one_root": True}),
        ((y, x**3), (Derivative(y, x), 3 * x**2), (Derivative(y, x), 2 * x**2), {}),
        ((y, Integral(x, x, 0, a)), (y, a**2 / 2), (y, a**2), {}),
        ((y, Summation(a * b, a)), (y, b * Summation(a, a)), (y, a * b), {}),
    ],
)
def test_a_right_step_is_proved_and_a_wrong_one_is_not(premise, right, wrong, options):
    prove(step(premise, right, **options))
    with pytest.raises(FalseStep):
        prove(step(premise, wrong, **options))


def test_a_step_that_drops_a_root_must_say_so():
    with pytest.raises(FalseStep):
        prove(step((x**2, a), (x, sqrt(a)), solved_for=[x]))


def test_premises_without_a_solution_prove_nothing():
    with pytest.raises(FalseStep):
        prove(step((a + b, 0), (a, 1), solved_for=[a]))
