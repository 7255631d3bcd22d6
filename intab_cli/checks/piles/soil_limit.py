"""What the ground beside a pile can resist, and what it weighs."""

import math

import numpy as np

from intab_cli.analysis.model.ground import layer_at
from intab_cli.codes import en1997_1
from intab_cli.formula import given
from intab_cli.project.model.soil import LayeredSoil, Soil, layers_of
from intab_cli.units import UNITS, Array

_WATER = 10 * UNITS["kN/m³"]
_LOOSE_SAND = math.radians(30)


def missing_keys(soil: Soil, strength: bool = True) -> list[str]:
    """Those that the weight, and perhaps the strength, of the ground needs."""
    layers, keys = layers_of(soil), []
    if any(layer.unit_weight is None for layer in layers):
        keys.append("unit_weight_kN_m3")
    if strength and any(layer.friction_angle is None and layer.undrained_strength is None for layer in layers):
        keys.append("friction_angle_deg")
    return [f".foundation.soil.{'layers[].' * isinstance(soil, LayeredSoil)}{key}" for key in keys]


def effective_stress(soil: Soil, z: Array) -> Array:
    weights = np.array([layer.unit_weight for layer in layers_of(soil)], dtype=float)
    tops = np.cumsum(
        [0.0, *(layer.thickness for layer in soil.layers[:-1])] if isinstance(soil, LayeredSoil) else [0.0]
    )
    total = np.clip(z[:, None] - tops, 0, np.append(np.diff(tops), np.inf)) @ weights
    return total if soil.groundwater_depth is None else total - _WATER * np.maximum(z - soil.groundwater_depth, 0)


def lateral_limit(soil: Soil, width: float, z: Array, *, surcharge: float = 0.0, highest: bool = False) -> Array:
    """Broms's force per length. Of a drained and an undrained strength, or of a pre-bored hole's sand and the
    ground round it, the lower counts; with `highest` the higher, and clay resists from the top.
    """
    index = layer_at(soil, z) if isinstance(soil, LayeredSoil) else np.zeros(len(z), dtype=int)
    phi, c_u = np.array([(layer.friction_angle, layer.undrained_strength) for layer in layers_of(soil)], float)[index].T
    in_hole = np.where(z < (soil.prebored.depth if soil.prebored else 0), _LOOSE_SAND, np.nan)
    D, sigma_v = given("D", width, "m"), given("sigma_v", effective_stress(soil, z) + surcharge, "kN/m²")
    drained = en1997_1.lateral_limit_drained(phi=given("phi", [phi, in_hole], "deg"), sigma_v=sigma_v, D=D).value
    depth = given("z", z + highest * 2 * width, "m")
    undrained = en1997_1.lateral_limit_undrained(c_u=given("c_u", c_u, "MPa"), z=depth, D=D).value
    limits = [*drained, np.where(np.isnan(c_u), np.nan, undrained)]
    return np.nanmax(limits, axis=0) if highest else np.nanmin(limits, axis=0)
