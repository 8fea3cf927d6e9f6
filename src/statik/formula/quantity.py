"""Reading a quantity as people type it. The number is read here; pint only ever sees unit names."""

import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal

from statik.errors import Refusal, suggestion
from statik.formula.units import UNIT_NAMES, Dimension, Unit, base_unit, unit

MAX_LENGTH = 100
# Far beyond any structure, and narrow enough that no formula overflows.
SMALLEST, LARGEST = 1e-12, 1e18

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_LOOK_ALIKES = str.maketrans("−–‑’‘´`×∙⋅•", "---''''····")
_QUANTITY = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>[.,]?[0-9](?:[0-9.,']|\ (?=[0-9]))*)"
    r"(?:[eE](?P<e>[-+]?[0-9]{1,3})| ?[·*x] ?10 ?\^ ?(?P<power>[-+]?[0-9]{1,3}))?"
    r" ?(?P<unit>.*)"
)
_FACTOR = re.compile(r" ?([*·/]?) ?([A-Za-z]+)\.?(?:\^?(-?[1-9]))?")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([ '.,])[0-9]{3}(?:\1[0-9]{3})*")
_AMBIGUOUS = re.compile(r"([1-9][0-9]{0,2})[.,]([0-9]{3})")


@dataclass(frozen=True)
class Quantity:
    """A number with the digits that were typed, and its unit. `power` is a typed power of ten."""

    number: Decimal
    unit: Unit
    power: int | None = None
    is_typed: bool = True

    @property
    def value(self) -> float:
        """In kg, cm and K."""
        return float(self.number * Decimal(f"{self.unit.size:.15g}"))

    @property
    def dimension(self) -> Dimension:
        return self.unit.dimension

    def __str__(self) -> str:
        raised = self.unit.text.replace("^2", "²").replace("^3", "³").replace("^4", "⁴")
        return f"{self.number:f} {raised}".replace(".", ",").strip()


def plain(number: float) -> Quantity:
    """A number without a unit."""
    return Quantity(Decimal(repr(number)), unit())


def computed(value: float, dimension: Dimension) -> Quantity:
    """A result, in kg and cm, that stands in for an input. It prints rounded like any result."""
    return Quantity(Decimal(repr(float(value))), base_unit(dimension), is_typed=False)


def tidy(text: str) -> str:
    """One spelling for the spaces, dashes, apostrophes and raised digits that editors produce."""
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+", lambda raised: "^" + raised[0].translate(_SUPERSCRIPTS), text)
    return " ".join(unicodedata.normalize("NFKC", text.translate(_LOOK_ALIKES)).split())


def parse_quantity(text: str) -> Quantity:
    if len(text) > MAX_LENGTH:
        raise Refusal((), f"a quantity has at most {MAX_LENGTH} characters", 'Write it like "2,50 m".')
    match = _QUANTITY.fullmatch(tidy(text))
    if not match:
        raise Refusal((), f'"{text}" is not a number with a unit', 'Write it like "2,50 m".')
    found = parse_unit(match["unit"])
    exponent = match["e"] or match["power"]
    power = int(exponent) if exponent else None
    digits = _digits(match["digits"], match["unit"], metres=found.text == "m" and power is None)
    quantity = Quantity(Decimal(f"{match['sign']}{digits}e{power or 0}"), found, power)
    if quantity.number and not SMALLEST <= abs(quantity.value) <= LARGEST:
        raise Refusal((), f'"{text}" is too large or too small', "Check the power of ten and the unit.")
    return quantity


def _digits(typed: str, unit_text: str, metres: bool) -> str:
    """The typed digits with a decimal point and no grouping."""
    ambiguous = _AMBIGUOUS.fullmatch(typed)
    if ambiguous and not metres:
        whole, rest = ambiguous.groups()
        decimal = f"{whole},{rest.rstrip('0') or 0}" if rest.endswith("0") else f"{whole},{rest}0"
        large, small = (f"{number} {unit_text}".strip() for number in (whole + rest, decimal))
        raise Refusal((), f'"{typed}" can mean {whole}{rest} or {decimal}', f'Write "{large}" or "{small}".')
    if not ambiguous and _GROUPED.fullmatch(typed):
        return re.sub("[^0-9]", "", typed)
    parts = re.fullmatch(r"(.*)([.,])([0-9]+|(?:[0-9]{3} )+[0-9]{1,3})", typed)
    whole, mark, fraction = parts.groups() if parts else (typed, None, "")
    grouped = _GROUPED.fullmatch(whole)
    if not re.fullmatch("[0-9]*", whole) and not (grouped and grouped[1] != mark):
        raise Refusal((), f'"{typed}" is not a number', 'Write it like "4,5", "32 500" or "1.234,5".')
    return f"{re.sub('[^0-9]', '', whole) or 0}.{fraction.replace(' ', '')}"


def parse_unit(text: str) -> Unit:
    """A unit such as kg/cm², kN·m or t/qm. Case matters: MN is not mN, nor Mp a misspelt MPa."""
    rest = tidy(text).replace("%", "vH").replace("v. H", "vH").replace("v.H", "vH").replace("°C", "K")
    rest = rest.removeprefix("1") if rest.startswith("1/") else rest
    powers: list[tuple[str, float]] = []
    while rest:
        factor = _FACTOR.match(rest)
        # "kg/m·m" and "kg/m m" can be read in two ways.
        if not factor or (factor[1] != "/" and any(power < 0 for _, power in powers)) or len(powers) > 3:
            raise Refusal((), f'"{text}" is not a unit', 'Write it like "kg/cm²", "kN/m^2" or "tm".')
        operator, name, power = factor.groups()
        if name not in UNIT_NAMES:
            raise Refusal((), f'the unit "{name}" is not known', suggestion(name, UNIT_NAMES))
        powers.append((name, int(power or 1) * (-1 if operator == "/" else 1)))
        rest = rest[factor.end() :]
    return unit(*powers)
