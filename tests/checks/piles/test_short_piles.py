"""Piles that turn as a whole, and soil that is stiffer under braking."""

import math

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.optimize import linprog

from intab_cli.checks.piles.overturning import Plane, RigidPile, overturning, slice_middles
from intab_cli.formula import given
from tests.bridges import PROJECTS, results_of, step_values
from tests.checks.piles.pile_bridges import FOUNDATION, LEFT
from tests.outside import agrees

CHECK, ROAD = "pile.lateral_resistance", PROJECTS / "road-overpass.yaml"
MIDDLES = slice_middles(6)
SLICES = len(MIDDLES)


def usage(shear, moment, limits, springs=1e4, N=0.0, planes=1):
    pile = RigidPile(6, np.full(SLICES, springs), limits)
    plane = Plane(pile, np.array([[shear, moment]], dtype=float), np.ones(1), np.full(len(pile.pivots), 8.0), "")
    return overturning([plane] * planes, given("N", N, "kN")).value.item()


def test_a_free_head_in_uniform_soil_has_the_closed_form():
    assert usage((math.sqrt(2) - 1) * 6, 0, np.ones((2, SLICES))) == pytest.approx(1, rel=1e-3)
    assert usage(0, 6**2 / 4, np.ones((2, SLICES))) == pytest.approx(1, rel=1e-3)


def test_two_planes_add_as_a_resultant():
    uniform = np.ones((2, SLICES))
    assert usage(1, 2, uniform, planes=2) == pytest.approx(usage(math.sqrt(2), 2 * math.sqrt(2), uniform))


def test_the_axial_force_acts_on_the_tilt_of_soil_that_yields():
    """About the middle the soil gives p·L²/4 - p³/(3·k²·θ²), and the axial force takes N·l·θ."""
    p, k, N = 0.1, 10, 1.5
    tilt = (2 * p**3 / (3 * k**2 * N * 8)) ** (1 / 3)
    left = p * 6**2 / 4 - p**3 / (3 * k**2 * tilt**2) - N * 8 * tilt
    assert left < 0.85 * p * 6**2 / 4
    assert 1 <= usage(0, left, np.full((2, SLICES), p), k, N) < 1.01


def test_a_pile_that_its_axial_force_alone_tips_over_fails():
    assert usage(0, 1e-3, np.full((2, SLICES), 0.1), springs=10, N=30) > 1


@pytest.mark.parametrize(("shear", "moment"), [(1, 0), (-1, 0), (1, -3.5), (-1, 5), (0.2, 1)])
def test_the_worst_pivot_agrees_with_the_best_pressure_that_a_linear_program_finds(shear, moment):
    limits = np.array([MIDDLES, MIDDLES + 2]) * (MIDDLES > 1)
    equilibrium = [[*np.full(SLICES, 6 / SLICES), -shear], [*(MIDDLES * 6 / SLICES), moment]]
    bounds = [*zip(-limits[1], limits[0], strict=True), (0, None)]
    factor = linprog([*np.zeros(SLICES), -1], A_eq=equilibrium, b_eq=[0, 0], bounds=bounds).x[-1]
    assert usage(shear, moment, limits) == pytest.approx(1 / factor, rel=0.005)


def test_a_short_bored_pile_in_soft_clay_fails():
    """The resultants of its springs are at little over half of their limits."""
    clay = {"thickness_m": 30, "modulus_MPa": {"lower": 8, "upper": 16}, "unit_weight_kN_m3": 19}
    soil = {"model": "layers", "layers": [clay | {"undrained_strength_MPa": 0.015}]}
    changes = {f"{FOUNDATION}.length_m": 8, f"{FOUNDATION}.soil": soil, f"{FOUNDATION}.group_factor": 0.8}
    result = results_of(CHECK, changes, PROJECTS / "bored-pile-frame.yaml")[LEFT]
    assert result.status == "fail"
    step, limit = step_values(result), 0.8 * 9 * 15 * 1.2 / 1.4
    pivot, per_metre = step["z_0"], 0.8 * 8000 * 1.2 * step["theta"] / 1000
    by_hand = quad(lambda z: min(per_metre * abs(z - pivot), limit) * abs(z - pivot), 1.5 * 1.2, 8)[0]
    agrees(CHECK, "soil's moment about the pivot, kNm", step["M_soil"], by_hand, source="hand calculation", rel=0.01)


def with_stiffer_soil(check, changes):
    each = (changes | {f"{FOUNDATION}.soil.short_term_factor": factor} for factor in (1, 3))
    return [results_of(check, changed, ROAD)[LEFT] for changed in each]


def test_soil_that_is_stiffer_under_braking_takes_the_same_force():
    wet = {"head": "hinged", "count": 4, "soil.groundwater_depth_m": 0, "soil.friction_angle_deg": 26}
    slow, quick = with_stiffer_soil(CHECK, {f"{FOUNDATION}.{key}": value for key, value in wet.items()})
    assert quick.status == slow.status == "fail"
    assert quick.utilisation == pytest.approx(slow.utilisation, rel=0.02)


def test_soil_that_is_stiffer_under_braking_does_not_ease_the_strain():
    """Braking moves the heads less, but bends the piles as much: the stress from the frame's own forces stays."""
    mild = {"loads.temperature": {"expansion_K": 1, "contraction_K": 1}}
    for check in ("pile.stress", "pile.strain"):
        slow, quick = with_stiffer_soil(check, mild)
        assert quick.utilisation == pytest.approx(slow.utilisation, rel=0.02)
