"""Corners that are jacked, haunched, seated or low, and studs in service, worked by hand."""

import math

import numpy as np
import pytest

from intab_cli.analysis.members.corner import CornerForces
from intab_cli.codes.intab_corner import opening_share
from intab_cli.formula import given
from tests.bridges import PROJECTS, analysis_of, results_of, statuses, step_values
from tests.checks.corner.corners import CORNER, STRONG, WEAK, group, left
from tests.outside import agrees

HAND = "hand calculation"
SEATED = {key: value for key, value in CORNER.items() if key != "shear_studs"} | {
    "embedment_mm": 400,
    "seat": {"length_mm": 300, "width_mm": 500},
    "top_tie": {"bars": group(12, 32), "anchorage_mm": 1800},
}
JACKED = {
    "abutments.corner": SEATED,
    "construction.corners_cast": "before_slab",
    "construction.propped": True,
    "construction.jacking_mm": 60,
}


def test_jacks_open_a_corner_that_is_cast_before_the_slab():
    assert statuses("corner.casting", JACKED) == {"pass"}
    light = JACKED | {"abutments.corner.bottom_tie": {"bars": group(3, 20), "anchorage_mm": 5000}}
    result = left("casting", light)
    v = step_values(result)
    assert v["M_Ed"] > 0
    by_hand = (v["M_Ed"] + v["N_Ed"] * v["z_a"]) / (1.3 - 0.0125 - 0.0225)
    agrees("corner.casting", "force in the bottom tie, kN", result.demand, by_hand, source="statics")
    assert result.status == "fail"
    assert left("casting", JACKED | {"abutments.corner.diagonal_bars": group(2, 12)}).status == "fail"
    untied = left("casting", JACKED | {"abutments.corner.bottom_tie": None})
    assert untied.reason == "needs abutments.corner.bottom_tie"


def test_jacks_lift_a_girder_off_its_seat():
    assert left("shear", JACKED).reason == "needs abutments.corner.shear_studs"
    assert left("shear", JACKED | {"construction.jacking_mm": 0}).status == "pass"


def test_studs_in_service_govern_under_the_german_annex():
    """22 mm studs in C30/37: the concrete's 0.29 d² √(f_ck E_cm), or the shank's 0.8 f_u A."""
    german = STRONG | {"code.annex": "DE"}
    each = min(0.29 * 22**2 * math.sqrt(30 * 32837), 0.8 * 450 * math.pi * 121) / 1.5 / 1000
    result = left("stud_service", german)
    agrees("corner.stud_service", "limit, kN", result.resistance, 0.6 * 20 * each, source=HAND)
    assert (left("shear", german).status, result.status) == ("pass", "fail")
    assert left("stud_service", None).reason == "needs abutments.corner.shear_studs"


def test_a_haunch_shortens_the_lever_arm_at_the_end_plate():
    """A parabola that rises 0.9 m in 12 m ends at a slope of 0.15, and the plate stands 0.7 m from the centre line."""
    frame = PROJECTS / "haunched-frame-40m.yaml"
    v = step_values(results_of("corner.opening_tie", None, frame)["left abutment"])
    lever = 0.34 + 2.2 - 0.0225 - 0.074 - 0.15 * 0.7
    by_hand = (v["M_Ed"] + 0.7 * v["V_Ed"] + v["N_Ed"] * v["z_s"]) / lever
    agrees("corner.opening_tie", "tension beside a haunch, kN", v["T_Ed"], by_hand, source="statics")
    flange = results_of("corner.flange", None, frame)["left abutment"].resistance
    agrees("corner.flange", "resistance on a slope, kN", flange, 650 * 45 * 0.335 / (1 + 0.15**2), source=HAND)


def test_a_lap_ends_with_the_wall():
    bars = {"diameter_mm": 25, "spacing_mm": 250, "bend_diameter_mm": 1500, "lap_mm": 3000, "cover_mm": 55}
    result = left("lap", STRONG | {"abutments.height_m": 2.2, "abutments.corner.bars": bars})
    assert result.resistance == pytest.approx(2200 - 57.5 - 750 - 55)


def test_links_of_a_thin_wall_can_fail_in_fatigue():
    thin = WEAK | {"abutments.corner.bars": CORNER["bars"] | {"spacing_mm": 70}}
    result = left("bar_fatigue", thin)
    v, z_w = step_values(result), 0.9 * (0.9 - 0.0675)
    in_slab = (-v["Delta_M"] - v["Delta_N"] * v["z_s"]) / v["h_s"] + v["Delta_N"]
    in_wall = (in_slab * v["h_s"] - v["Delta_V"] * (z_w + 0.0675 - 0.45)) / z_w
    by_hand = 1000 * abs(in_wall - in_slab) / (2 * math.pi * 16)
    agrees("corner.bar_fatigue", "range in the links, MPa", v["Delta_sigma_s"], by_hand, source="statics")
    assert result.status == "fail"
    assert "links govern" in result.notes[0]


def test_studs_beside_a_seat_meet_fatigue_once_the_girder_lifts():
    frame = PROJECTS / "three-span-frame.yaml"
    seat = {"abutments.corner.seat": {"length_mm": 100, "width_mm": 400}, "abutments.corner.embedment_mm": 250}
    short_ends = seat | {"geometry.spans_m": [10, 30, 10], "deck.girders.zones": None, "construction.pours": None}
    assert "left abutment" in results_of("corner.stud_fatigue", short_ends, frame)


def test_splitting_steel_and_diagonal_bars_can_fail_in_fatigue():
    light = STRONG | {
        "abutments.corner.splitting.vertical": group(2, 12),
        "abutments.corner.diagonal_bars": group(2, 12),
    }
    split, diagonal, area = left("bar_fatigue", light), left("tie_fatigue", light), 2 * math.pi * 36
    v = step_values(split)
    by_hand = 1000 * abs(v["F_Ed"]) / 4 * (1 - 0.7 * 245 / 1200) / area
    agrees("corner.bar_fatigue", "range in the splitting steel, MPa", v["Delta_sigma_s"], by_hand, source=HAND)
    v = step_values(diagonal)
    # Moments about the bottom flange give the slab's compression.
    first, second = ((v[f"M_fat,{n}"] + 0.6 * v[f"V_fat,{n}"] - v[f"N_fat,{n}"] * (1.5 - v["z_s"])) / 1.5 for n in "12")
    turning = min(v["k_equ"] * abs(first - second), v["C_m"] + v["k_equ"] * max(first, second))
    assert turning > v["Delta_T_E"]
    by_hand = 1000 * turning * math.hypot(1, 1.5 / (0.9 * 1.1325)) / area
    agrees("corner.tie_fatigue", "range in the diagonal bars, MPa", diagonal.demand, by_hand, source="statics")
    assert (split.status, diagonal.status) == ("fail", "fail")


def test_the_diagonal_does_not_vanish_as_the_flange_leaves_tension():
    """With M = 300 kNm, z_s = 0.5 m and h_s = 1.5 m the flange is free of stress at N = -600 kN."""
    M, N = np.array([0.3, 0.3, 0.3, 0.15, 0, -0.3]), np.array([-0.59, -0.61, -1.2, -0.6, -0.6, -0.6])
    share = opening_share(M=given("M", M, "kNm"), T=given("T", (M + 0.5 * N) / 1.5, "kN"), h_s=given("h_s", 1.5, "m"))
    assert share.value == pytest.approx([1, 60 / 61, 0.5, 0.5, 0, 0])


def test_a_wheel_over_a_pier_presses_on_it_once():
    """By statics the reaction's influence line is smooth across the pier, and just under 1 there."""
    analysis = analysis_of({"analysis": {"cracked_zones": "none"}}, PROJECTS / "three-span-frame.yaml")
    corner, node = CornerForces(analysis.girders, 1), int(analysis.mesh.layout.node_at(np.asarray(20.0)))
    reaction = corner.influence(analysis.runs[0].influence, slice(2, 4))[:, 1].reshape(2, -1, 4, 2)[:, :, 1, 0]
    assert reaction[:, node - 1 : node + 2] == pytest.approx(np.ones((2, 3)), abs=0.05)
