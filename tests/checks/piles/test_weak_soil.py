"""Piles that buckle where the soil gives way. Forces are in MN, lengths in m."""

import math

import numpy as np
import pytest

from intab_cli.checks.piles.weak_soil import half_wave_load
from tests.bridges import results_of, step_values
from tests.checks.piles.pile_bridges import LEFT, ON_TUBES, with_piles
from tests.outside import agrees

EI, K, LENGTH = 3.7, 3.0, 5.0
EULER, REACH, BOW = EI * (math.pi / LENGTH) ** 2, (LENGTH / math.pi) ** 2, LENGTH / 300


def load(N_Rd, M_Rd, p_u):
    arrays = {"length": LENGTH, "k": K, "p_u": p_u}
    return half_wave_load(EI=EI, N_Rd=N_Rd, M_Rd=M_Rd, **{name: np.array([value]) for name, value in arrays.items()})[0]


def test_on_elastic_springs_a_half_wave_follows_perry_and_robertson():
    N_Rd, M_Rd, N_cr = 2.8, 0.14, EULER + K * REACH
    eta = N_Rd * EULER * BOW / (M_Rd * N_cr)
    half = (N_Rd + (1 + eta) * N_cr) / 2
    expected = half - math.sqrt(half**2 - N_Rd * N_cr)
    agrees("pile.buckling", "a bowed half wave, MN", load(N_Rd, M_Rd, 1.0), expected, source="Perry and Robertson")


def test_a_strong_pile_buckles_as_the_soil_yields():
    p_u = 0.02
    y = p_u / K
    expected = (EULER * y + p_u * REACH) / (y + BOW)
    source = "equilibrium of a sine wave at the soil's limit"
    agrees("pile.buckling", "a half wave in yielding soil, MN", load(10.0, 1.0, p_u), expected, source=source)


@pytest.mark.parametrize(("c_u", "governs"), [(0.005, True), (0.2, False)])
def test_very_soft_clay_lowers_the_buckling_resistance(c_u, governs):
    clay = {"thickness_m": 30, "modulus_MPa": {"lower": 3, "upper": 6}, "unit_weight_kN_m3": 18}
    layers = [clay | {"undrained_strength_MPa": c_u}]
    section = {"shape": "tube", "diameter_mm": 168.3, "thickness_mm": 12.5}
    result = results_of("pile.buckling", with_piles(ON_TUBES, section=section, **{"soil.layers": layers}))[LEFT]
    step = step_values(result)
    assert (step["N_b,Rd,soil"] < step["N_b,Rd"]) == governs
    assert result.resistance == pytest.approx(min(step["N_b,Rd,soil"], step["N_b,Rd"]))
