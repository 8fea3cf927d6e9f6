"""The tank's input."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from statik.errors import Problem
from statik.members.concrete.materials import ConcretePosition
from statik.members.fields import CHOICE, Inertia, Length, Name, SectionModulus, Stress, Table


class Layer(Table):
    """A layer of soil."""

    name: Name = Field(description="The soil's name.")
    thickness: Length = Field(description="The layer's thickness.")
    modulus: Stress | None = Field(
        None, description="The Steifezahl K; without it the layer is incompressible."
    )
    modulus_end: Stress | None = Field(None, description="K under the tank's ends, if it differs.")
    pressure_centre: Stress | None = Field(
        None, description="A chart reading that replaces the computed p_m."
    )
    pressure_end: Stress | None = Field(None, description="A chart reading that replaces the computed p_a.")

    usual = {
        "thickness": ("5 cm", "100 m"),
        "modulus": ("1 kg/cm²", "5000 kg/cm²"),
        "modulus_end": ("1 kg/cm²", "5000 kg/cm²"),
    }

    def problems(self) -> Iterator[Problem]:
        for key in ("modulus_end", "pressure_centre", "pressure_end"):
            if getattr(self, key) and not self.modulus:
                yield Problem(
                    (key,), "a layer without a modulus is incompressible", f"Add modulus or remove {key}."
                )


class Strip(Table):
    """A strip of the floor along the tank's axis."""

    width: Length = Field(description="The strip's width t.")
    J: Inertia = Field(description="Its moment of inertia.")
    W_b: SectionModulus = Field(description="Its section modulus for the concrete.")
    W_e: SectionModulus = Field(description="Its section modulus for the steel: sigma_e = n M / W_e.")
    E: Stress = Field(description="The concrete's modulus of elasticity.")
    steel_face: Annotated[Literal["bottom", "top"], CHOICE] = Field(
        "bottom", description="The face at which the steel of W_e lies."
    )

    usual = {
        "width": ("20 cm", "50 m"),
        "E": ("50 000 kg/cm²", "500 000 kg/cm²"),
        "J": ("1e4 cm⁴", "1e11 cm⁴"),
    }


class Tank(ConcretePosition):
    """A tank on yielding ground, after Kögler."""

    length: Length = Field(description="The length L, along which the floor bends.")
    width: Length = Field(description="The width B.")
    depth: Length = Field(description="The height of the walls.")
    base_pressure: Stress = Field(description="The pressure p under the floor.")
    soil: list[Layer] = Field(min_length=1, max_length=20, description="The layers, from the base down.")
    strip: Strip = Field(description="The strip of the floor that is checked.")

    usual = {
        "length": ("1 m", "300 m"),
        "width": ("1 m", "300 m"),
        "depth": ("50 cm", "40 m"),
        "base_pressure": ("0,05 kg/cm²", "10 kg/cm²"),
    }

    def problems(self) -> Iterator[Problem]:
        if not any(layer.modulus for layer in self.soil):
            cause = "no layer is compressible, so Kögler's method does not apply"
            yield Problem(("soil",), cause, 'Give the soft layer its modulus, like modulus = "60 kg/cm²".')
        for index, layer in enumerate(self.soil):
            for key in ("pressure_centre", "pressure_end"):
                if (reading := getattr(layer, key)) and reading.value > self.base_pressure.value * (1 + 1e-9):
                    cause = "the pressure in the ground cannot exceed base_pressure"
                    yield Problem(("soil", index, key), cause, "Check the reading and its unit.")
        if self.strip.width.value > self.width.value:
            yield Problem(("strip", "width"), "the strip is wider than the tank", "Check both widths.")
