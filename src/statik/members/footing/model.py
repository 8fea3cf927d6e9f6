"""The footing's input."""

from collections.abc import Iterator

from pydantic import Field

from statik.errors import Problem
from statik.members.concrete.bars import STRIP, Steel
from statik.members.concrete.materials import ConcretePosition
from statik.members.fields import Coordinate, Length, Stress
from statik.members.ground.soil import SOIL_REMEDY, OnSoil
from statik.members.load_cases import USUAL_ECCENTRICITY, EccentricLoad
from statik.members.loads import Loaded


class Footing(Loaded[EccentricLoad], OnSoil, ConcretePosition):
    """A rigid footing, rectangular or round, under centric or eccentric load."""

    length: Length | None = Field(None, description="The side l, along the eccentricity.")
    width: Length | None = Field(None, description="The side b, across the eccentricity.")
    diameter: Length | None = Field(None, description="Of a round footing, in place of length and width.")
    height: Length | None = Field(None, description="For the self-weight and for bending.")
    eccentricity: Coordinate | None = Field(
        None, description="Of the pier and its loads, from the centre. The self-weight stays centric."
    )
    allowed_pressure: Stress = Field(description="The limit of the greatest contact pressure.")
    allowed_settlement: Length | None = Field(None, description="The limit of the mean settlement.")
    pier_length: Length | None = Field(None, description="The pier's side along the footing's length.")
    pier_width: Length | None = Field(None, description="The pier's side along the footing's width.")
    steel: Steel | None = Field(None, description="The bottom bars along the length: all, or by spacing.")
    steel_across: Steel | None = Field(None, description="The bars along the width, which lie on those.")
    bar_offset: Length | None = Field(None, description="From the base to the axis of the lower bars.")
    design: bool = Field(False, description="Find the smallest base of the given proportions, or a square.")

    usual_loads = (("250 kg", "2000 t"),)
    usual = {
        **OnSoil.usual,
        "length": ("30 cm", "30 m"),
        "width": ("30 cm", "30 m"),
        "diameter": ("30 cm", "30 m"),
        "height": ("15 cm", "4 m"),
        "allowed_pressure": ("0,3 kg/cm²", "30 kg/cm²"),
        "allowed_settlement": ("1 mm", "20 cm"),
        "pier_length": ("10 cm", "10 m"),
        "pier_width": ("10 cm", "10 m"),
        "steel": ("1 cm²", "1000 cm²"),
        "steel_across": ("1 cm²", "1000 cm²"),
        "eccentricity": USUAL_ECCENTRICITY,
        "bar_offset": ("2 cm", "15 cm"),
    }

    @property
    def pier_axis(self) -> float:
        return self.eccentricity.value if self.eccentricity else 0.0

    def takes_moment(self, load: EccentricLoad, eccentricity: float) -> bool:
        return load.has_lever(eccentricity, self.eccentricity)

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        if self.allowed_settlement and not self.has_soil:
            yield Problem(("allowed_settlement",), "a settlement needs the soil", SOIL_REMEDY)
        missing = [*self._size_problems(), *self._missing_for_bending()]
        yield from missing or (() if self.design else (*self.pier_problems(), *self.bar_problems()))

    def _size_problems(self) -> Iterator[Problem]:
        if self.diameter and (self.length or self.width):
            remedy = "Give either diameter, or length and width."
            yield Problem(("diameter",), "a footing is round or rectangular", remedy)
        elif not self.diameter and (self.length or self.width or not self.design):
            for key in ("length", "width"):
                if not getattr(self, key):
                    remedy = 'Give length and width, like "1,50 m", or a diameter, or design = true alone.'
                    yield Problem((key,), f"the {key} is not given", remedy)

    def _missing_for_bending(self) -> Iterator[Problem]:
        keys = ("steel", "steel_across", "pier_length", "pier_width")
        given = [key for key in keys if getattr(self, key)]
        if given and self.diameter:
            remedy = f"Remove {', '.join(given)}, or give length and width."
            yield Problem((given[0],), "bending at the pier is checked for rectangular footings only", remedy)
        elif given:
            for_bars = ("height", "bar_offset") if self.steel or self.steel_across else ()
            for key in ("pier_length", "pier_width", *for_bars):
                if not getattr(self, key):
                    yield Problem(
                        (key,),
                        f"{given[0]} needs {key}",
                        f'Add it, like {key} = "30 cm".'
                        if key != "bar_offset"
                        else 'Add bar_offset = "5 cm".',
                    )

    def pier_problems(self) -> Iterator[Problem]:
        if not (self.length and self.width and self.pier_length and self.pier_width):
            return
        remedy = "Enlarge the footing, or check the pier's sides and the eccentricity."
        if self.pier_length.value + 2 * abs(self.pier_axis) > self.length.value * (1 + 1e-9):
            yield Problem(("pier_length",), "the pier stands out over the footing's end", remedy)
        if self.pier_width.value > self.width.value * (1 + 1e-9):
            yield Problem(("pier_width",), "the pier is wider than the footing", remedy)

    def bar_problems(self) -> Iterator[Problem]:
        if not (self.length and self.width and self.height and self.bar_offset):
            return
        h, a = self.height.value, self.bar_offset.value
        layers = [("steel", self.steel, self.width), ("steel_across", self.steel_across, self.length)]
        if a + sum(max(bars.diameters, default=0) for _, bars, _ in layers if bars) >= h:
            yield Problem(("bar_offset",), "the bars reach the top", "It is measured from the base.")
        for key, bars, side in layers:
            if bars:
                room = STRIP if bars.per_metre else side.value
                yield from bars.problems((key,), a, room * h, in_slab=True)
                if sum(group.count * group.diameter.value for group in bars.groups) > room:
                    yield Problem((key,), "these bars do not fit side by side", "Take fewer, thicker bars.")
