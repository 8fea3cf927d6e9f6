"""The pressures in the ground under the tank, and the settlements of the limp structure."""

import math
from dataclasses import dataclass

from statik.formula.expression import Term, total
from statik.formula.units import HEAVY, LENGTH
from statik.members.tank.formulas import KOEGLER, compression
from statik.members.tank.model import Layer, Tank
from statik.rules.steinbrenner import STEINBRENNER, corner_distance, corner_share
from statik.sheet.content import Word
from statik.sheet.sheet import Sheet

_CORNER = (Term("a", LENGTH), Term("b", LENGTH), Term("z", LENGTH))
_CORNER_SHARE = corner_share(*_CORNER, corner_distance(*_CORNER))


@dataclass(frozen=True)
class SoftLayer:
    number: int
    z: Term
    h: Term
    K_m: Term
    K_a: Term
    p_m: Term
    p_a: Term
    computed: tuple[Term, Term]


@dataclass(frozen=True)
class Ground:
    L: Term
    B: Term
    p: Term
    layers: list[SoftLayer]
    z_m0: Term
    z_a0: Term
    s_0: Term

    def pressure_along_axis(self, x: float, z: float) -> float:
        """At the distance x from the centre. Beyond the end, the near rectangles count negative."""
        share = 0.0
        for reach in (self.L.value / 2 + x, self.L.value / 2 - x):
            sizes = dict(zip(_CORNER, (abs(reach), self.B.value / 2, z), strict=True))
            share += math.copysign(2 * _CORNER_SHARE.evaluate(sizes.__getitem__), reach)
        return share * self.p.value


def limp_structure(sheet: Sheet, tank: Tank) -> Ground:
    L, B = sheet.given("L", tank.length, HEAVY), sheet.given("B", tank.width, HEAVY)
    p = sheet.given("p", tank.base_pressure)
    sheet.step("a_m", L / 2, HEAVY)
    sheet.step("b", B / 2, HEAVY)
    above: list[Term] = []
    layers = []
    for number, layer in enumerate(tank.soil, start=1):
        part = sheet.part(f"layer{number}", str(number))
        part.fact("name", layer.name)
        h = part.given("h", layer.thickness, HEAVY)
        if layer.modulus:
            layers.append(_soft_layer(sheet, part, layer, part.step("z", total([*above, h / 2]), HEAVY)))
        above.append(h)
    sheet.fact("soft_layers", len(layers))
    soft = {layer.number: layer for layer in layers}
    sheet.table(
        "soil",
        (
            [str(n), layer.name, h, *((soft[n].K_m, soft[n].K_a) if n in soft else [Word("firm")] * 2)]
            for n, (layer, h) in enumerate(zip(tank.soil, above, strict=True), start=1)
        ),
    )
    z_m0 = sheet.step("z_m0", total(compression(s.p_m, s.h, s.K_m) for s in layers))
    z_a0 = sheet.step("z_a0", total(compression(s.p_a, s.h, s.K_a) for s in layers))
    s_0 = sheet.step("s_flexible", z_m0 - z_a0, symbol="s_0", source=KOEGLER.equation("1a"))
    return Ground(L, B, p, layers, z_m0, z_a0, s_0)


def _soft_layer(sheet: Sheet, part: Sheet, layer: Layer, z: Term) -> SoftLayer:
    assert layer.modulus
    used, computed = [], []
    # Four rectangles meet under the centre, and two under the middle of an end.
    for place, a, corners, reading in (
        ("m", sheet["a_m"], 4, layer.pressure_centre),
        ("a", sheet["L"], 2, layer.pressure_end),
    ):
        R = part.step(f"R_{place}", corner_distance(a, sheet["b"], z), HEAVY)
        i = part.step(f"i_{place}", corner_share(a, sheet["b"], z, R), HEAVY, source=STEINBRENNER)
        name = f"p_{place}"
        computed.append(
            part.step(
                f"{name}_computed" if reading else name,
                corners * i * sheet["p"],
                symbol=f"{name}'" if reading else name,
            )
        )
        used.append(part.given(name, reading) if reading else computed[-1])
    if layer.pressure_centre or layer.pressure_end:
        part.table(
            "readings", [[Word(w), u, c] for w, u, c in zip(("centre", "end"), used, computed, strict=True)]
        )
    K_m, K_a = part.given("K_m", layer.modulus), part.given("K_a", layer.modulus_end or layer.modulus)
    return SoftLayer(int(part.index), z, part["h"], K_m, K_a, used[0], used[1], (computed[0], computed[1]))
