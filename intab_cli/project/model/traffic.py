"""The traffic that a bridge carries."""

from itertools import accumulate
from typing import Literal

from intab_cli.frozen import frozen


@frozen
class FillTraffic:
    distribution: Literal["constant", "dispersed"]
    in_fatigue: bool = True


@frozen
class SpecialVehicle:
    name: str
    axle_loads: tuple[float, ...]
    axle_spacings: tuple[float, ...]
    wheel_track: float
    contact_length: float
    contact_width: float
    alone: bool
    dynamic_factor: float | None = None
    military: Literal["tracked", "wheeled"] | None = None
    load_class: int | None = None

    @property
    def source(self) -> str:
        return "STANAG 2021 Annex A" if self.load_class else ""

    @property
    def axle_positions(self) -> tuple[float, ...]:
        return (0.0, *accumulate(self.axle_spacings))

    @property
    def width(self) -> float:
        return self.wheel_track + self.contact_width


@frozen
class RoadTraffic:
    type: Literal["road"]
    lorries_per_year: float
    slow_lanes: int
    mean_lorry_weight: float
    fill: FillTraffic
    crowd: bool
    vehicle_on_footway: bool
    deflection_span_ratio: float
    radius: float | None = None
    special_vehicles: tuple[SpecialVehicle, ...] = ()
    stud_lorry_weight: float | None = None


@frozen
class RailTraffic:
    type: Literal["rail"]
    tracks: int
    alpha: float
    speed: float
    track_spacing: float
    track_offset: float
    ballast_depth: float
    heavy_traffic: bool
    cant: float
    expansion_devices: bool
    mix: Literal["standard", "heavy"]
    million_tonnes_per_year: float
    fill: FillTraffic
    maintenance: Literal["careful", "standard"] | None = None
    radius: float | None = None
    lambda_1: float | None = None
    comfort_span_ratio: float | None = None

    @property
    def axes(self) -> list[float]:
        """y of each track, from the right."""
        return [
            self.track_offset + (track - (self.tracks - 1) / 2) * self.track_spacing for track in range(self.tracks)
        ]


@frozen
class FootTraffic:
    type: Literal["footbridge"]
    service_vehicle: bool
    dense_crowd: bool
    deflection_span_ratio: float


Traffic = RoadTraffic | RailTraffic | FootTraffic
