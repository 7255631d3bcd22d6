"""A rigid pile that turns about a pivot, with the soil at its limit above and below."""

from typing import NamedTuple

import numpy as np

from intab_cli.units import Array

_SLICES_TO_A_PIVOT = 4


class Overturning(NamedTuple):
    pivot: Array
    resistance: Array  # the soil's moment about the pivot


def worst_pivot(loads: Array, edges: Array, limits: Array) -> Overturning:
    """For the shear and moment (…, 2) at the head, and the limits (2, slice) per length forwards and back.

    No pivot outside the pile is worse than both of its ends.
    """
    pivots = edges[::_SLICES_TO_A_PIVOT]
    above = pivots[:, None] - (edges[1:] + edges[:-1]) / 2
    from_above, from_below = (limits * np.diff(edges) @ np.maximum(side * above, 0).T for side in (1, -1))
    forwards, back = from_above + from_below[::-1]
    moments = loads[..., :1] * pivots + loads[..., 1:]
    resistances = np.maximum(np.where(moments > 0, forwards, back), 1e-12)
    worst = (np.abs(moments) / resistances).argmax(axis=-1)
    return Overturning(pivots[worst], np.take_along_axis(resistances, worst[..., None], axis=-1)[..., 0])
