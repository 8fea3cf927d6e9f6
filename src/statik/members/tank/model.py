"""The tank's input."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from statik.errors import Problem
from statik.formula.quantity import Quantity
from statik.members.concrete.bars import STRIP, Steel
from statik.members.concrete.fitting import crowding_problems
from statik.members.concrete.materials import ConcretePosition
from statik.members.fields import (
    CHOICE,
    Factor,
    Force,
    Inertia,
    Length,
    Measure,
    Name,
    SectionModulus,
    Stress,
    Table,
    UnitWeight,
)


def _without_degree_sign(typed: object) -> object:
    return typed.strip().removesuffix("°") if isinstance(typed, str) else typed


Degrees = Annotated[Quantity, Measure("30", "not negative"), BeforeValidator(_without_degree_sign)]
Surcharge = Annotated[Quantity, Measure("500 kg/m²", "not negative")]
_STEEPEST_FRICTION = 60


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
        "pressure_centre": ("0,01 kg/cm²", "10 kg/cm²"),
        "pressure_end": ("0,01 kg/cm²", "10 kg/cm²"),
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
        "J / W_b": ("2 cm", "4 m"),
        "J / W_e": ("2 cm", "4 m"),
        "J": ("1e4 cm⁴", "1e11 cm⁴"),
    }


class Ribs(Table):
    """A floor slab with ribs along the tank."""

    spacing: Length = Field(description="The distance between the ribs' axes.")
    flange_thickness: Length = Field(description="The slab's thickness.")
    height: Length = Field(description="A rib's height, with the slab.")
    web_width: Length = Field(description="A rib's width.")
    bar_offset: Length = Field(description="From the face to the axis of the bars.")
    steel: Steel = Field(description="The bars of one rib.")
    E: Stress = Field(description="The concrete's modulus of elasticity.")
    side: Annotated[Literal["above", "below"], CHOICE] = Field(
        description="Whether the ribs stand above or below the slab."
    )
    steel_face: Annotated[Literal["bottom", "top"], CHOICE] = Field(
        "bottom", description="The face at which the steel lies."
    )
    hooks: bool = Field(False, description="The bars end in hooks, so bond is not checked.")

    usual = {
        "spacing": ("40 cm", "10 m"),
        "flange_thickness": ("8 cm", "1,5 m"),
        "height": ("20 cm", "5 m"),
        "web_width": ("10 cm", "2 m"),
        "steel": ("2 cm²", "400 cm²"),
        "bar_offset": ("1,5 cm", "25 cm"),
        "E": ("50 000 kg/cm²", "500 000 kg/cm²"),
    }

    def problems(self) -> Iterator[Problem]:
        height = self.height.value
        if self.flange_thickness.value >= height:
            yield Problem(("height",), "the rib is no higher than the slab", "The height includes the slab.")
        if self.web_width.value > self.spacing.value:
            yield Problem(("web_width",), "the ribs are wider than their spacing", "Check both lengths.")
        if self.bar_offset.value >= height / 2:
            yield Problem(
                ("bar_offset",), "the bars lie beyond the rib's middle", "Measure from the near face."
            )
        offset, in_slab = self.bar_offset.value, (self.side == "above") == (self.steel_face == "bottom")
        found = list(self.steel.problems(("steel",), offset, self.web_width.value * height))
        room = self.spacing if in_slab else self.web_width
        yield from found or crowding_problems(self.steel, ("steel",), offset, room.value)


class Earth(Table):
    """Level backfill without cohesion."""

    unit_weight: UnitWeight = Field(description="The backfill's unit weight.")
    friction_angle: Degrees = Field(description="Its angle of friction, in degrees.")
    depth: Length | None = Field(None, description="Its height above the floor; the tank's depth by default.")
    surcharge: Surcharge | None = Field(None, description="An even load on the ground beside the tank.")

    usual = {
        "unit_weight": ("1200 kg/m³", "2400 kg/m³"),
        "depth": ("30 cm", "40 m"),
        "friction_angle": ("15", "45"),
        "surcharge": ("50 kg/m²", "10 t/m²"),
    }

    def problems(self) -> Iterator[Problem]:
        if self.friction_angle.value > _STEEPEST_FRICTION:
            cause = f"no soil has an angle of friction above {_STEEPEST_FRICTION} degrees"
            yield Problem(("friction_angle",), cause, "Give it in degrees, like 30.")


class Walls(Table):
    """Walls of one thickness, fixed at the floor and free at the top."""

    thickness: Length = Field(description="The walls' thickness.")
    bar_offset: Length = Field(description="From each face to the axis of its bars.")
    inner_steel: Steel | None = Field(None, description="The upright bars at the inner face, per metre.")
    outer_steel: Steel | None = Field(None, description="The upright bars at the outer face, per metre.")
    hooks: bool = Field(False, description="The bars end in hooks, so bond is not checked.")
    water_depth: Length | None = Field(None, description="The highest filling; the tank's depth by default.")
    liquid_weight: UnitWeight | None = Field(None, description="The filling's weight; 1 t/m³ by default.")
    earth: Earth | None = Field(None, description="The backfill; without it the walls stand free.")

    usual = {
        "thickness": ("8 cm", "2 m"),
        "bar_offset": ("1 cm", "15 cm"),
        "water_depth": ("30 cm", "40 m"),
        "inner_steel": ("1 cm²", "100 cm²"),
        "outer_steel": ("1 cm²", "100 cm²"),
        "liquid_weight": ("600 kg/m³", "2000 kg/m³"),
    }

    def problems(self) -> Iterator[Problem]:
        offset, thickness = self.bar_offset.value, self.thickness.value
        if offset > thickness / 2:
            yield Problem(
                ("bar_offset",), "the bars lie beyond the wall's middle", "Measure from the near face."
            )
        for key in ("inner_steel", "outer_steel"):
            if bars := getattr(self, key):
                found = list(bars.problems((key,), offset, STRIP * thickness, in_slab=True))
                yield from found or crowding_problems(bars, (key,), offset, STRIP, one_row=True)


class Tank(ConcretePosition):
    """A tank on yielding ground, after Kögler."""

    length: Length = Field(description="The length L, along which the floor bends.")
    width: Length = Field(description="The width B.")
    depth: Length = Field(description="The height of the walls.")
    base_pressure: Stress = Field(description="The pressure p under the floor.")
    soil: list[Layer] = Field(min_length=1, max_length=20, description="The layers, from the base down.")
    strip: Strip | None = Field(None, description="A strip of the floor, by its constants; or give ribs.")
    ribs: Ribs | None = Field(None, description="The ribbed floor, by its geometry and bars; or give strip.")
    walls: Walls | None = Field(None, description="The walls, if they are to be checked.")
    groundwater: Length | None = Field(
        None, description="Its highest level above the floor slab's underside."
    )
    empty_weight: Force | None = Field(None, description="Against uplift; from ribs and walls by default.")
    uplift_safety: Factor | None = Field(None, description="Weight over uplift, at least 1; 1,1 by default.")

    usual = {
        "length": ("1 m", "300 m"),
        "width": ("1 m", "300 m"),
        "depth": ("50 cm", "40 m"),
        "groundwater": ("10 cm", "40 m"),
        "uplift_safety": ("1", "3"),
        "empty_weight": ("1 t", "500 000 t"),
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
        yield from self._floor_problems()
        if self.walls:
            yield from self._wall_problems(self.walls)
        yield from self._uplift_problems()

    def _uplift_problems(self) -> Iterator[Problem]:
        if not self.groundwater:
            for key in ("empty_weight", "uplift_safety"):
                if getattr(self, key):
                    yield Problem((key,), "there is no groundwater", f"Add groundwater or remove {key}.")
            return
        if not self.empty_weight and not (self.ribs and self.walls):
            cause = "the check against uplift needs the weight of the empty tank"
            yield Problem(("groundwater",), cause, 'Add empty_weight = "400 t", or give both ribs and walls.')
        if self.uplift_safety and self.uplift_safety.value < 1:
            yield Problem(("uplift_safety",), "a safety is at least 1", "Write it like 1.1.")
        slab = self.ribs.flange_thickness.value if self.ribs else 0
        if self.groundwater.value > (self.depth.value + slab) * (1 + 1e-9):
            remedy = "Measure it from the floor's underside, up to the rim at most."
            yield Problem(("groundwater",), "the groundwater would flood the tank", remedy)

    def _floor_problems(self) -> Iterator[Problem]:
        if self.strip and self.ribs:
            yield Problem(("ribs",), "the floor is given both as strip and as ribs", "Remove one of the two.")
        if not self.strip and not self.ribs:
            yield Problem(("strip",), "the floor is not given", "Add either strip or ribs.")
        if self.strip and self.strip.width.value > self.width.value:
            yield Problem(("strip", "width"), "the strip is wider than the tank", "Check both widths.")
        if self.ribs and self.ribs.spacing.value > self.width.value:
            yield Problem(("ribs", "spacing"), "the spacing exceeds the tank's width", "Check both lengths.")
        if self.ribs and self.ribs.web_width.value > self.length.value / 4:
            cause = "the rib is wider than a third of the span, which is 3/4 of the length"
            yield Problem(("ribs", "web_width"), cause, "Check it, or give the floor as strip.")

    def _wall_problems(self, walls: Walls) -> Iterator[Problem]:
        heights = {
            ("water_depth",): walls.water_depth,
            ("earth", "depth"): walls.earth.depth if walls.earth else None,
        }
        for key, height in heights.items():
            if height and height.value > self.depth.value * (1 + 1e-9):
                yield Problem(
                    ("walls", *key), "this is higher than the walls", "Give at most the tank's depth."
                )
        if 2 * walls.thickness.value >= min(self.length.value, self.width.value):
            yield Problem(
                ("walls", "thickness"), "the walls fill the tank", "Check the thickness and its unit."
            )
