"""Piles."""

from dataclasses import field
from typing import Literal

from intab_cli.frozen import frozen
from intab_cli.project.model.parts import BarGroup, Bars
from intab_cli.project.model.soil import Soil
from intab_cli.sections.materials import Concrete, Reinforcement, Steel


@frozen
class HPile:
    shape: Literal["rolled"]
    name: str
    axis: Literal["weak", "strong"]


@frozen
class TubePile:
    shape: Literal["tube", "filled_tube"]
    diameter: float
    thickness: float


@frozen
class BoredPile:
    shape: Literal["concrete"]
    diameter: float
    cover: float
    steel: Reinforcement
    bars: BarGroup | None = None
    links: Bars | None = None

    @property
    def cage_radius(self) -> float:
        """To the centres of the bars."""
        link, bar = (part.diameter if part else 0.0 for part in (self.links, self.bars))
        return self.diameter / 2 - self.cover - link - bar / 2


@frozen
class Splice:
    depth: float
    detail: float


@frozen
class TemperatureSeries:
    name: str
    values: tuple[float, ...] = field(repr=False)
    days: float  # that the record covers, without its gaps
    sees_the_day: bool = True  # whether its readings are close enough to catch each day's extremes


@frozen
class CoffinManson:
    sigma_f: float
    epsilon_f: float
    b: float
    c: float


@frozen
class PileFatigue:
    detail: float
    clamp_factor: float
    daily_range: float
    daily_difference: float
    splices: tuple[Splice, ...] = ()
    temperature_series: TemperatureSeries | None = None
    coffin_manson: CoffinManson | None = None


@frozen
class Block:
    base_resistance: float
    shaft_friction: float


@frozen
class Hinge:
    rotation: float
    compression: float
    shear: float


@frozen
class Piles:
    type: Literal["piles"]
    count: int
    rows: int
    length: float
    head: Literal["fixed", "hinged"]
    section: HPile | TubePile | BoredPile
    soil: Soil
    stiffness_factor: float
    yielding: bool
    fatigue: PileFatigue
    row_spacing: float | None = None
    steel: Steel | None = None
    concrete: Concrete | None = None
    corrosion: float | None = None
    axial_stiffness: float | None = None
    bearing_resistance: float | None = None
    tension_resistance: float | None = None
    corrosion_class: str | None = None
    group_factor: float | None = None
    block: Block | None = None
    embedment: float | None = None
    anchorage: float | None = None
    hinge: Hinge | None = None
