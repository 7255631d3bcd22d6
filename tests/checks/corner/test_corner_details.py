"""What the corner's geometry takes away: an embedded or a narrow plate, looped ties and the wall's own bars."""

import math

import pytest

from tests.bridges import step_values
from tests.checks.corner.corners import CORNER, STRONG, group, left, studs
from tests.checks.substructure.designs import bars, rebar
from tests.outside import agrees

HAND = "hand calculation"


def test_the_vertical_leg_holds_a_strut_that_starts_at_the_embedded_plate():
    deep = STRONG | {"abutments.thickness_m": 2.0, "abutments.corner": CORNER | {"embedment_mm": 1100}}
    step = step_values(left("bend", deep))
    # Moments about the plate, which lies 0.9 m from the wall's back and 0.1 m behind its centre line.
    expected = (step["F_s,Ed"] * step["h_s"] + step["V_Ed"] * 0.1) / (0.9 - 0.0675)
    agrees("corner.bars", "vertical leg behind a deep plate, kN", step["F_t,Ed"], expected, source=HAND)


def test_a_flange_counts_only_as_wide_as_its_plate():
    narrow = {"abutments.corner": CORNER | {"end_plate": CORNER["end_plate"] | {"width_mm": 300}}}
    agrees(
        "corner.flange", "N_Rd on a narrow plate, kN", left("flange", narrow).resistance, 300 * 45 * 0.335, source=HAND
    )


def test_bars_looped_round_studs_have_the_fatigue_strength_of_a_bend():
    looped = CORNER | {
        "embedment_mm": 300,
        "bottom_tie": {"bars": group(2, 25), "anchorage_mm": 900, "studs": studs(60)},
    }
    result = left("tie_fatigue", {"abutments.corner": looped})
    expected = (0.35 + 0.026 * 7) * 162.5 / 1.15
    agrees(
        "corner.tie_fatigue", "strength of a loop, MPa", result.resistance, expected, source="EN 1992-1-1 Table 6.3N"
    )


def test_the_walls_own_bars_are_lapped_too():
    result = left("lap", STRONG | {"abutments.rebar": rebar(bars(32, 400), bars(16, 150))})
    step = step_values(result)
    stress = 1000 * step["F_w,Ed"] / (math.pi * 16**2 / 0.4 * step["b_eff"])
    assert step["phi"] == 32
    assert step["sigma_sd"] == pytest.approx(stress, rel=1e-3)
    assert result.utilisation > left("lap").utilisation
