"""Peaks that lie between two extremes of an envelope, because a rule changes there.

Any variable action may be less than its design value, so the loads can lie anywhere on the way between two extremes.
"""

from collections.abc import Callable, Sequence

import numpy as np

from intab_cli.checks.between import raised
from intab_cli.formula import Named
from intab_cli.units import Array

_ROUNDS, _STEPS = 2, 8


def at_edge_of_rule(values: Array, counts: Array | bool, gaps: Sequence[Array]) -> Array:
    """The greatest value at which the rule is just about to end, at the extreme that it starts from; elsewhere 0.

    Arrays are (run, time, driver, sense, station). The rule `counts` while all `gaps` are positive.
    """
    shape = values.shape
    values, counts, *gaps = (
        np.broadcast_to(each, shape).reshape(*shape[:2], -1, shape[-1]).transpose(0, 1, 3, 2)
        for each in (values, counts, *gaps)
    )
    peaks, mixed = np.zeros(values.shape), counts.any(axis=-1) & ~counts.all(axis=-1)
    values, counts, *gaps = (each[mixed] for each in (values, counts, *gaps))
    each, every = np.arange(len(values))[:, None], np.arange(values.shape[1])[None]

    def of(array: Array, extremes: Array) -> Array:
        return array if extremes is every else array[each, extremes]

    def at_edge(inside: Array, outside: Array) -> Array:
        share = np.full(values.shape, np.inf)
        for gap in gaps:
            first, second = of(gap, inside), of(gap, outside)
            np.fmin(share, first / np.maximum(first - second, 1e-30), out=share, where=(first > 0) & (second <= 0))
        start = of(values, inside)
        reached = start + np.where(share <= 1, share, 0) * (of(values, outside) - start)
        return np.where(of(counts, inside) & ~of(counts, outside) & np.isfinite(reached), reached, -np.inf)

    inside = np.where(counts, values, -np.inf).argmax(axis=1, keepdims=True)
    for _ in range(_ROUNDS):
        reached = at_edge(every, at_edge(inside, every).argmax(axis=1, keepdims=True))
        inside = reached.argmax(axis=1, keepdims=True)
    peaks[mixed] = np.where(every == inside, np.maximum(reached, 0), 0)
    return peaks.transpose(0, 1, 3, 2).reshape(shape)


def on_the_way(function: Callable[..., Array], *forces: Array) -> Array:
    """For each extreme, the most that a smooth function of its forces reaches on the way to any other."""
    shape = forces[0].shape
    rows = [each.reshape(*shape[:2], -1, 1, 1, shape[-1]) for each in forces]
    shares = np.linspace(0, 0.5, _STEPS + 1)[:, None]
    values = function(*(each + shares * (each.swapaxes(2, 3) - each) for each in rows))
    return np.asarray(values.max(axis=(3, 4)).reshape(shape))


def raised_between_extremes(demand: Named, peak: Array, where: str) -> Named:
    return raised(demand, peak, ("0", "c"), f"under loads between these and another extreme, where {where}")
