"""Peaks that lie between two stations, because a rule changes there."""

import numpy as np

from intab_cli.formula import Named, Term, define, given, maximum
from intab_cli.units import Array

_BISECTIONS = 12


def at_sign_change(gap: Array, values: Array, other_end: Array) -> Array:
    """For both stations of an element along which `gap` changes sign, the values at that point; elsewhere 0."""
    gap, values = np.broadcast_arrays(gap, values)
    peaks = np.zeros(gap.shape)
    *rows, stations = np.nonzero(_changes_sign(gap, other_end))
    own, other = (*rows, stations), (*rows, other_end[stations])
    # A formula may have no value at the end where it does not apply.
    peaks[own] = np.nan_to_num(
        values[own] + gap[own] / (gap[own] - gap[other]) * (values[other] - values[own]), posinf=0
    )
    return peaks


def straightened(gap: Array, lengths: Array) -> Array:
    """A gap over the stations (girder, element, end) whose straight lines change sign where its curve does."""
    ends = gap.reshape(*gap.shape[:-1], -1, len(lengths), 2)
    first, second = ends[..., 0], ends[..., 1]
    *rows, at = crossing = np.nonzero((first > 0) != (second > 0))

    def slope(element: Array) -> Array:
        return np.asarray((second[*rows, element] - first[*rows, element]) / lengths[element])

    before, after = (
        way * (slope(beside) - slope(at)) / (lengths[beside] + lengths[at])
        for way, beside in ((-1, np.maximum(at - 1, 0)), (1, np.minimum(at + 1, len(lengths) - 1)))
    )
    # Curvatures that disagree come from a kink, which says nothing of this element.
    bow = np.where(before * after > 0, before * after / (before + after + 1e-30) * 2, 0) * lengths[at] ** 2
    a, b = first[crossing], second[crossing]
    share, step = np.full(len(at), 0.5), 0.25
    for _ in range(_BISECTIONS):
        share += np.where((a + share * (b - a) - bow * share * (1 - share) > 0) == (a > 0), step, -step)
        step /= 2
    straight = ends.copy()
    straight[crossing] = np.where(a > 0, 1, -1)[:, None] * np.stack([share, share - 1], axis=1)
    return straight.reshape(gap.shape)


def with_peak(demand: Named, gap: Array, value: Term, other_end: Array, where: str) -> Named:
    """The demand, or `value` where `gap` changes sign on the way to the next station if that is more."""
    return raised_to(demand, at_sign_change(gap, value.value, other_end), where)


def raised_to(demand: Named, peak: Array, where: str) -> Named:
    return raised(demand, peak, ("x", "max"), f"between this station and the next, where {where}")


def raised(demand: Named, peak: Array, indices: tuple[str, str], note: str) -> Named:
    """The greater of the two. The indices are those of the peak's symbol and of the result's."""
    if not (peak > demand.value).any():
        return demand
    between = given(f"{demand.symbol},{indices[0]}", peak, demand.unit, note)
    return define(f"{demand.symbol},{indices[1]}", maximum(demand, between), demand.unit, demand.clause)


def peak_where_positive(counts: Array, values: Array, kink: Array, at_kink: Array, other_end: Array) -> Array:
    """The most between two stations, where `counts` is positive, of values that bend where `kink` changes sign."""
    counts, values, kink, at_kink = np.broadcast_arrays(counts, values, kink, at_kink)
    far, first = values[..., other_end], (np.arange(len(other_end)) < other_end).astype(float)
    # Both as shares of the element, from the station itself.
    bend, edge = (np.abs(first - at_sign_change(gap, first, other_end)) for gap in (kink, counts))
    knot = at_sign_change(kink, at_kink, other_end)
    before = values + edge / np.maximum(bend, 1e-9) * (knot - values)
    after = far + (1 - edge) / np.maximum(1 - bend, 1e-9) * (knot - far)
    bent = np.where(edge < bend, before, after) * _changes_sign(counts, other_end)
    at_edge = np.where(_changes_sign(kink, other_end), bent, at_sign_change(counts, values, other_end))
    return np.fmax(at_edge, knot * (at_sign_change(kink, counts, other_end) > 0))


def _changes_sign(gap: Array, other_end: Array) -> Array:
    return np.asarray((gap > 0) != (gap[..., other_end] > 0))
