"""Buckling along a stretch of the shaft where the soil gives way before the pile does."""

import numpy as np

from intab_cli.analysis.model.ground import line_springs, pile_width
from intab_cli.checks.piles import soil_limit
from intab_cli.checks.piles.piled import Piled
from intab_cli.units import Array

_SLICES, _WAVES, _BISECTIONS = 120, 24, 16
# A half wave's length over its bow.
_BOW = 300


def half_wave_load(*, EI: float, N_Rd: float, M_Rd: float, length: Array, k: Array, p_u: Array) -> Array:
    """The most that a bowed sine wave carries on elastic-plastic springs before N/N_Rd + M/M_Rd reaches 1."""
    euler, reach, bow = EI * (np.pi / length) ** 2, (length / np.pi) ** 2, length / _BOW
    low, high = np.zeros(k.shape), np.full(k.shape, N_Rd)
    for _ in range(_BISECTIONS):
        N = (low + high) / 2
        at_failure = M_Rd * (1 - N / N_Rd) / euler
        # The load is monotonic in the deflection on both sides of the soil's yielding.
        holds = np.zeros(k.shape, dtype=bool)
        for y in (at_failure, np.minimum(at_failure, p_u / np.maximum(k, 1e-12))):
            holds |= euler * y + np.minimum(k * y, p_u) * reach >= N * (y + bow)
        low, high = np.where(holds, N, low), np.where(holds, high, N)
    return low


def weakest_stretch(piled: Piled, sideways: bool, gamma_soil: float, *, EI: float, N_Rd: float, M_Rd: float) -> float:
    """The least `half_wave_load` of any length and depth, with the soil weighted as the wave's square."""
    piles, width = piled.piles, pile_width(piled.piles, sideways)
    z = (np.arange(_SLICES) + 0.5) / _SLICES * piles.length
    k = piled.group_factor("lower", sideways) * line_springs(piles.soil, "lower", width, z)
    p_u = soil_limit.lateral_limit(piles.soil, width, z) / gamma_soil
    waves = []
    for count in np.unique(np.geomspace(4, _SLICES, _WAVES).round().astype(int)):
        weights = 2 / count * np.sin(np.pi * (np.arange(count) + 0.5) / count) ** 2
        means = [np.convolve(each, weights, "valid") for each in (k, p_u)]
        waves.append([np.full(len(means[0]), count / _SLICES * piles.length), *means])
    length, k, p_u = np.concatenate(waves, axis=1)
    return float(half_wave_load(EI=EI, N_Rd=N_Rd, M_Rd=M_Rd, length=length, k=k, p_u=p_u).min())
