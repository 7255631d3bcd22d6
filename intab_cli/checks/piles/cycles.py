"""Which of many cycles (cycle, end, part of the move) strain a pile most."""

import numpy as np

from intab_cli.checks.piles.strains import StrainModel
from intab_cli.units import Array

# The least elastic range of a rival, over the greatest.
_RIVAL = 0.85
# Two cycles differ if the strain from the wall's rotation, over that from its movement, differs by about this much.
_WAY = 0.1


def between(first: Array, second: Array) -> Array:
    return np.stack(np.broadcast_arrays(first, second), axis=-2).reshape(-1, 2, 5)


def widest(model: StrainModel, cycles: Array, spot: int | None = None) -> Array:
    """At that spot, or anywhere in the pile."""
    return np.asarray(cycles[_widths(model, cycles, spot).argmax()])


def in_phase(model: StrainModel, cycles: Array, other: Array, spot: int | None = None) -> Array:
    """Each cycle with the other one in whichever phase adds to it."""
    both = cycles + np.array([other, other[::-1]])[:, None]
    return np.asarray(both[_widths(model, both, spot).argmax(axis=0), np.arange(len(cycles))])


def rivals_among(model: StrainModel, cycles: Array) -> list[Array]:
    """Past yield the strain depends on how far the wall turns as it moves: the worst cycle for each such way."""
    strains = _widths(model, cycles, None)
    if not strains.max() > 2 * model.yield_strain:
        return []
    close = np.flatnonzero(strains > _RIVAL * strains.max())
    by_move, by_turn = ((cycles[close, 0, :2] - cycles[close, 1, :2]) * model.sensitivity[:2]).T
    ways = np.round(np.arctan2(by_turn * np.sign(by_move), np.abs(by_move)) / _WAY)
    return [cycles[max(close[ways == way], key=strains.__getitem__)] for way in sorted(set(ways.tolist()))]


def _widths(model: StrainModel, cycles: Array, spot: int | None) -> Array:
    strains = model.elastic(cycles[..., 0, :] - cycles[..., 1, :])
    return strains.max(axis=-1) if spot is None else strains[..., spot]
