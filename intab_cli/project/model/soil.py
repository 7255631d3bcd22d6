"""The ground beside piles."""

from typing import Literal

from intab_cli.frozen import frozen
from intab_cli.project.model.parts import Bounds


@frozen
class SoilLayer:
    thickness: float
    modulus: Bounds
    unit_weight: float | None = None
    friction_angle: float | None = None
    undrained_strength: float | None = None


@frozen
class Prebored:
    depth: float
    modulus: Bounds


@frozen(kw_only=True)
class Ground:
    short_term_factor: float
    groundwater_depth: float | None = None
    prebored: Prebored | None = None


@frozen(kw_only=True)
class UniformGround(Ground):
    unit_weight: float | None = None
    friction_angle: float | None = None
    undrained_strength: float | None = None


@frozen
class Din1054Soil(UniformGround):
    model: Literal["din1054"]
    profile: Literal["loose", "dense"]
    modulus: Bounds


@frozen
class Bro2004Soil(UniformGround):
    model: Literal["bro2004"]
    n_h: Bounds
    limit: float


@frozen
class LayeredSoil(Ground):
    model: Literal["layers"]
    layers: tuple[SoilLayer, ...]


Soil = Din1054Soil | Bro2004Soil | LayeredSoil


def layers_of(soil: Soil) -> tuple[SoilLayer | UniformGround, ...]:
    return soil.layers if isinstance(soil, LayeredSoil) else (soil,)
