"""The piles of a support in one plane of the lower-bound soil: the loads on their heads, and the soil's limit."""

import numpy as np

from intab_cli.analysis.combination.kinds import Combination
from intab_cli.analysis.envelope import Envelope
from intab_cli.analysis.model.ground import group_factors, line_springs, pile_width
from intab_cli.checks.piles import soil_limit
from intab_cli.checks.piles.piled import Piled
from intab_cli.units import Array


def head_components(sideways: bool) -> dict[str, int]:
    """With the signs that make the shear push the head forwards, and the moment tip it the same way."""
    return {"V_side": -1, "M_side": 1} if sideways else {"V": -1, "M": -1}


def head_loads(envelope: Envelope, sideways: bool) -> Array:
    """(…, 2). Not from the movements, which under braking are those of stiffer springs."""
    return np.stack([sign * envelope[name] for name, sign in head_components(sideways).items()], axis=-1)


def own_factors(piled: Piled, sideways: bool) -> Array:
    """Each pile's group factor."""
    return np.resize(group_factors(piled.piles, piled.spacing, "lower", sideways), len(piled.members.pile_heads.zones))


def fill_stress(piled: Piled, combination: Combination, sideways: bool) -> float:
    """In the ground behind a single row: under the edge of a wide load, half of its pressure."""
    if sideways or piled.piles.rows > 1 or combination.situation == "before the fill":
        return 0.0
    return piled.fill_pressure / 2


def limits(piled: Piled, sideways: bool, z: Array, fill: float = 0.0) -> Array:
    """(2, z), per length of a pile that stands alone: where it moves forwards, and where it moves back."""
    soil, width = piled.piles.soil, pile_width(piled.piles, sideways)
    bare, under_fill = (soil_limit.lateral_limit(soil, width, z, surcharge=q) for q in (0.0, fill))
    sides = (under_fill, bare) if piled.members.mesh.frame.side > 0 else (bare, under_fill)
    return np.asarray(np.array(sides) * (line_springs(soil, "lower", width, z) > 0))
