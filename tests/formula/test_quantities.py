import pytest

from statik.errors import InputError
from statik.formula.numbers import numeral, rounded, telling_digits
from statik.formula.quantity import parse_quantity, parse_unit
from statik.formula.units import MOMENT


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("4,5 kg", 4.5), ("4.5 kg", 4.5), ("32 500 kg", 32500), ("32'500 kg", 32500), ("32\u202f500\u00a0kg", 32500),
        ("1.625.000 kg", 1625000), ("1.234,5 kg", 1234.5), ("1,234.5 kg", 1234.5), ("15,2e6 cm⁴", 15.2e6),
        ("15,2·10^6 cm^4", 15.2e6), ("15,2·10⁶ cm4", 15.2e6), ("−3 t", -3000), ("1,500 m", 150), ("1.500 m", 150),
        ("0,500 t", 500), ("1234,500 kg", 1234.5), ("1,5m", 150), ("1 kp", 1), ("1 Mp", 1000), ("9,80665 N", 1),
        ("9,80665 kN", 1000), ("9,80665 MPa", 100), ("98,0665 kPa", 1), ("1 at", 1), ("1 kg/qcm", 1),
        ("10 t/qm", 1), ("1 cbm", 1e6), ("100 qmm", 1), ("3 dm", 30), ("50 %", 0.5), ("50 vH.", 0.5),
        ("9,80665 N/mm²", 100), ("2400 kg/m³", 0.0024),
    ],
)  # fmt: skip
def test_quantities_are_read_in_kg_and_cm(typed, value):
    assert parse_quantity(typed).value == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    ("name", "size"),
    [("kgcm", 1), ("cmkg", 1), ("kgm", 100), ("mkg", 100), ("tm", 1e5), ("mt", 1e5), ("Mpm", 1e5), ("kg*cm", 1),
     ("Nm", 100 / 9.80665), ("kNm", 1e5 / 9.80665), ("kN·m", 1e5 / 9.80665)],
)  # fmt: skip
def test_moments_are_moments(name, size):
    assert (parse_unit(name).dimension, parse_unit(name).size) == (MOMENT, pytest.approx(size))


@pytest.mark.parametrize("typed", ["1.500 kg", "1,500 kg"])
def test_an_ambiguous_number_is_refused_with_both_readings(typed):
    with pytest.raises(InputError, match='"1500 kg" or "1,5 kg"'):
        parse_quantity(typed)


@pytest.mark.parametrize(
    "typed",
    [
        "",
        "m",
        "1,2,3 m",
        "12 34 m",
        "1.234.5 m",
        "nan m",
        "inf m",
        "1e99 m",
        "5 ms",
        "5 mN",
        "5 kg/m*m",
        "2 m 3",
    ],
)
def test_nonsense_is_refused(typed):
    with pytest.raises(InputError):
        parse_quantity(typed)


@pytest.mark.parametrize(
    ("value", "latex"),
    [
        (325.2375, "325{,}2"), (32523.75, r"32\,520"), (1200, "1200"), (-0.0, "0"), (0.5, "0{,}5"),
        (0.50001, "0{,}5000"), (0.00001234, r"1{,}234 \cdot 10^{-5}"), (1.5e7, r"1{,}5 \cdot 10^{7}"),
        (-2.0005, "-2{,}001"), (1618750, r"1\,619\,000"),
    ],
)  # fmt: skip
def test_numbers_follow_the_style(value, latex):
    assert rounded(value).latex == latex


@pytest.mark.parametrize(
    ("typed", "unit", "latex"),
    [("2,00 m", "m", "2{,}00"), ("10 cm", "m", "0{,}10"), ("2,12345 m", "cm", "212{,}345"),
     ("15,2e6 cm⁴", "cm⁴", r"15{,}2 \cdot 10^{6}"), ("10 kN", "kg", "1020")],
)  # fmt: skip
def test_inputs_print_as_typed(typed, unit, latex):
    quantity = parse_quantity(typed)
    assert numeral(quantity.value, parse_unit(unit), typed=quantity).latex == latex


def test_a_value_just_over_its_limit_gets_the_digits_that_show_it():
    assert rounded(1200.4, telling_digits(1200.4, 1200)).latex == "1200{,}4"
