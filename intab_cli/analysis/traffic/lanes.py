"""Notional lanes: where they may lie, and which numbering does most harm."""

import math
from functools import cached_property

import numpy as np

from intab_cli.codes.en1991_2.road import notional_lanes
from intab_cli.frozen import frozen
from intab_cli.project.model.bridge import Geometry
from intab_cli.units import Array

_LANE_STEP = 0.25
# The lowest exponent of any S-N curve, which gives a second lane the most weight.
_DAMAGE_EXPONENT = 3


@frozen
class LaneGrid:
    """All lanes fit between the kerbs, so the k-th from the right can shift by no more than the remaining width."""

    geometry: Geometry

    @cached_property
    def width(self) -> float:
        return notional_lanes(carriageway=self.geometry.carriageway_width or 0.0).width

    @cached_property
    def centres(self) -> Array:
        """(lane from the right, shift): y of the lane's centre."""
        carriageway = self.geometry.carriageway_width or 0.0
        count = notional_lanes(carriageway=carriageway).number
        spare = max(carriageway - count * self.width, 0)
        shifts = np.linspace(0, spare, math.ceil(spare / _LANE_STEP - 1e-6) + 1)
        return self.geometry.kerbs[0] + (np.arange(count)[:, None] + 0.5) * self.width + shifts


def number_lanes(harm: Array) -> Array:
    """The places that give lanes 1, 2 and 3 the greatest sum of `harm` (number, lane from the right, shift, row).

    Returns (number, row) indices into the flattened (lane, shift). It goes from right to left, keeping for each set
    of numbers already given out, and each shift, the best way to get there.
    """
    numbers, lanes, shifts, rows = harm.shape
    places = lanes * shifts
    best = {0: (np.zeros((shifts, rows), dtype=harm.dtype), np.zeros((shifts, rows), dtype=np.int32))}
    for lane in range(lanes):
        here = (lane * shifts + np.arange(shifts, dtype=np.int32))[:, None]
        reached = dict(best)
        for used, (value, code) in best.items():
            for number in (n for n in range(numbers) if not used >> n & 1):
                option = value + harm[number, lane], code + here * places**number
                key = used | 1 << number
                reached[key] = _better(reached[key], option) if key in reached else option
        best = {used: _running_best(*state) for used, state in reached.items()}
    code = best[2**numbers - 1][1][-1]
    return np.stack([code // places**number % places for number in range(numbers)])


def second_slow_lane(ranges: Array, apart: Array) -> tuple[Array, Array]:
    """(row,): a place, and the share of a lorry there that adds to the worst place's damage that of the worst pair.

    `ranges` is (place, row), and `apart` (place, place) says which two can both hold a lane. The worst pair need not
    include the worst place.
    """
    each, (right, left) = np.arange(ranges.shape[1]), np.nonzero(np.triu(apart))
    if not len(right):
        return np.zeros_like(each), np.zeros(len(each))
    damage = (ranges / np.maximum(ranges.max(axis=0), 1e-30)) ** _DAMAGE_EXPONENT
    worst = (damage[right] + damage[left]).argmax(axis=0)
    first, second = damage[right[worst], each], damage[left[worst], each]
    added = np.maximum(first + second - 1, 0) / np.maximum(np.minimum(first, second), 1e-30)
    return np.where(first < second, right[worst], left[worst]), np.minimum(added, 1) ** (1 / _DAMAGE_EXPONENT)


def _better(first: tuple[Array, Array], second: tuple[Array, Array]) -> tuple[Array, Array]:
    return np.maximum(first[0], second[0]), np.where(second[0] > first[0], second[1], first[1])


def _running_best(value: Array, code: Array) -> tuple[Array, Array]:
    """The next lane may take any shift from this one's on."""
    value, code = value.copy(), code.copy()
    for shift in range(1, len(value)):
        value[shift], code[shift] = _better((value[shift - 1], code[shift - 1]), (value[shift], code[shift]))
    return value, code
