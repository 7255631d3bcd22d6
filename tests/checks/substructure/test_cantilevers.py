"""Walls that stand free on a footing: what tips them, and what their sway adds. Forces are in kN, lengths in m."""

import math

import pytest

from intab_cli.analysis.effects import case_effects
from tests.bridges import PROJECTS, analysis_of, results_of, step_values
from tests.checks.substructure.designs import BEARINGS, EARLY_FILL, FOOTING, WALLS
from tests.outside import agrees

HAND, LEFT, BELOW = "hand calculation", "left abutment", "abutments.foundation"
L = 10.4
LONG_WINGS = FOOTING | {
    "abutments.wing_walls": WALLS["abutments.wing_walls"] | {"length_m": 7, "thickness_m": 0.8, "tip_height_m": 7},
    f"{BELOW}.heel_m": 0.5,
    f"{BELOW}.toe_m": 2.5,
}
TALL_PIER = BEARINGS | {
    "piers.0.height_m": 16.0,
    "piers.0.connection": "hinged",
    "piers.0.buckling_factor": 0.7,
    "piers.0.pile_cap": None,
    "piers.0.foundation": FOOTING[BELOW] | {"toe_m": 2.0, "heel_m": 2.0},
}


def factors_of(result):
    return {part.case.removesuffix("@opening"): part.factor for part in result.origin.contributions}


def test_long_wings_tip_the_bare_wall_backwards():
    result = results_of("footing.equilibrium", LONG_WINGS)[LEFT]
    wings, wall, footing = 2 * 25 * 0.8 * 7 * 7, 25 * 7 * 1.0 * L, 25 * 4.0 * 1.2 * L
    # About the middle of the base, which lies 1 m in front of the wall's.
    tipping = 1.05 * wings * (1 + 0.5 + 3.5) + 0.95 * wall * 1
    step = step_values(result)
    assert "walls alone" in result.origin.combination
    assert step["R"] == pytest.approx(1.05 * wings + 0.95 * (wall + footing), rel=1e-3)
    agrees("footing.equilibrium", "moment of wall and wings, kNm", -step["M"], tipping, source=HAND)
    assert result.status == "fail"


def test_propped_wings_wait_for_the_frame():
    result = results_of("wall.erection", LONG_WINGS | {"abutments.wing_walls.propped": True})[LEFT]
    assert "wing_wall_weight_early" not in factors_of(result)
    assert "wing_wall_weight_early" in factors_of(results_of("wall.erection", LONG_WINGS)[LEFT])


def test_traffic_behind_the_heel_pushes_a_wall_without_holding_it_down():
    analysis = analysis_of(BEARINGS)
    effects = case_effects(analysis.runs[0], analysis.supports[0].footing)
    on_heel, behind = (1000 * effects.of(f"fill_traffic_left_left{place}")[0] for place in ("", "_behind_heel"))
    # The end screen's share reaches the other supports, and with it a little vertical force.
    assert abs(behind[0]) < 0.03 * on_heel[0]
    assert behind[1] == pytest.approx(on_heel[1], rel=0.01)
    assert any(case.endswith("_behind_heel") for case in factors_of(results_of("footing.sliding", BEARINGS)[LEFT]))


def test_the_soil_on_a_toe_presses_with_its_moment():
    result = results_of("footing.bearing", BEARINGS | {f"{BELOW}.cover_m": 2.0})[LEFT]
    step, cover = step_values(result), 1.35 * 21 * 2.0 * 1.5 * L
    V, M = step["R"] + cover, step["M_d"] + cover * (5.5 - 1.5) / 2
    expected = V / ((5.5 - 2 * M / V) * (L - 2 * abs(step["M_side"]) / V))
    agrees("footing.bearing", "pressure with soil on the toe, kN/m²", result.demand, expected, source=HAND)


def test_a_cantilever_is_longer_than_any_factor_given_and_its_footing_carries_its_sway():
    wall = step_values(results_of("wall.bending", TALL_PIER)["pier 1"])
    length, EI, K = wall["l"], 0.4 * 34077e3 * 0.9**3 / 12, 20e3 * 4.9**3 / 12
    # Dunkerley: the reciprocals of the critical loads of a clamped column and of a rigid one on a spring add up.
    N_cr = 1 / (4 * length**2 / (math.pi**2 * EI) + (length + 1.2) / K)
    l_0 = math.pi * math.sqrt(EI / N_cr)
    agrees("wall.bending", "l_0 of a cantilever on a footing, m", wall["l_0"], l_0, source="Dunkerley's formula")
    base = step_values(results_of("footing.equilibrium", TALL_PIER)["pier 1"])
    curvature = 500 / 1.15 / 200e3 / (0.45 * (0.9 - 0.05 - 0.02 - 0.014))
    sway = base["N_wall"] * (l_0 / 400 + curvature * l_0**2 / 10)
    agrees("footing.equilibrium", "M with sway, kNm", abs(base["M_d"]), abs(base["M"]) + sway, source=HAND)


def test_a_skew_slab_that_is_not_there_yet_twists_no_wall():
    analysis = analysis_of({"geometry.skew_deg": 20}, PROJECTS / "concrete-frame.yaml")
    forces = 1000 * case_effects(analysis.runs[0], analysis.supports[0].wall).of("substructure_weight")
    assert abs(forces[:, 3]).max() < 0.1


def test_the_fill_on_the_heel_of_a_leaning_wall_acts_at_its_centroid():
    leaning = {"abutments.inclination_deg": 10, "abutments.backfill.at_rest_model": "din4085"}
    analysis = analysis_of(FOOTING | EARLY_FILL | leaning)
    R, _, M, *_ = 1000 * case_effects(analysis.runs[0], analysis.supports[0].footing).of("earth_on_heel")[0]
    # The heel starts 0.25 m in front of the base's middle. A block of fill lacks the wedge that the wall takes.
    overhang = 7 * math.tan(math.radians(10))
    block, wedge = 20 * L * 7 * 3, 20 * L * 7 * overhang / 2
    assert pytest.approx((block - wedge, block * 1.25 - wedge * (overhang / 3 - 0.25)), rel=0.01) == (R, -M)
