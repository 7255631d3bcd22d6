import math

import numpy as np
import pytest

from tests.bridges import PROJECTS, analysis_of, results_of, statuses, step_values
from tests.checks.by_hand import FLOW, N_0, SHORT, on_composite
from tests.outside import agrees

STUDS = "deck.girders.studs"
HAND = "hand calculation from the load cases' forces"
FEW = {f"{STUDS}.per_row": 1, f"{STUDS}.spacing_mm": 400}
YIELDING = {"deck.girders.section.bottom_flange": {"width_mm": 500, "thickness_mm": 28}}


def test_resistance_and_elastic_flow():
    result = results_of("studs.shear")["span 1"]
    agrees("studs.shear", "P_Rd, kN", step_values(result)["P_Rd"], 109.5, source="JRC worked example")
    agrees(
        "studs.shear",
        "shear flow, kN/m",
        result.demand,
        1000 * FLOW * on_composite(result, lambda f: f["V"]),
        source=HAND,
        rel=0.01,
    )


def test_a_section_that_yields_needs_more_studs_than_elastic_theory_says():
    assert not results_of("studs.inelastic")
    result = results_of("studs.inelastic", YIELDING)["span 1"]
    values = step_values(result)
    # The steel is stronger than the slab, so that all of the slab is at 0.85 f_cd.
    agrees("studs.inelastic", "N_c,f, kN", values["N_c,f"], 2.6 * 280 * 0.85 * 35 / 1.5, source="hand calculation")
    assert result.demand > 1.5 * FLOW * values["V_env"]


def test_the_slope_of_the_moments_is_not_averaged_across_a_point_load():
    """Under a load of 2 at x = 15 and 0.1 a metre, the moment rises by 1 + 0.1 (15 - x) up to the load."""
    stations = analysis_of().girders
    away = np.abs(stations.x - 15)
    slopes = stations.steepness(-away - 0.05 * away**2, np.full(len(away), 1.3))
    inside = away < 13
    assert slopes[inside] == pytest.approx(1 + 0.1 * (away[inside] + 0.65))


def test_end_force_of_a_warm_slab():
    result = results_of("studs.end")["left abutment"]
    slab = 2.6 * 0.28 / N_0
    force = 12e-5 * 210e6 * slab * (1 - slab / SHORT.area - slab * (SHORT.centroid - 0.14) ** 2 / SHORT.inertia)
    flows = [step.value for step in result.steps if step.symbol() == "v_L,end"]
    agrees("studs.end", "flow from 10 K, kN/m", min(flows), force / 2.6, source="hand calculation", rel=0.02)
    assert "span 1" not in results_of("studs.end")


def test_service_limit():
    agrees(
        "studs.service",
        "limit, kN/m",
        results_of("studs.service")["span 1"].resistance,
        0.75 * 3 * 109.5 / 0.175,
        source="JRC stud, by hand",
    )


def test_fatigue_range_in_the_shank():
    result = results_of("studs.fatigue")["span 1"]
    shank = FLOW * on_composite(result, lambda f: f["V"]) * 0.175 / 3 / (math.pi * 0.011**2)
    agrees("studs.fatigue", "equivalent range, MPa", result.demand, 1.55 * shank, source=HAND, rel=0.01)


def test_fatigue_interaction():
    result = results_of("studs.fatigue_interaction")["left abutment"]
    values = step_values(result)
    by_hand = (values["Delta_sigma_E,2"] / (80 / 1.35) + results_of("studs.fatigue")["left abutment"].utilisation) / 1.3
    agrees("studs.fatigue_interaction", "utilisation", result.utilisation, by_hand, source="hand calculation")


def test_detailing():
    agrees(
        "studs.detailing",
        "5 d over the spacing",
        results_of("studs.detailing")["span 1"].utilisation,
        110 / 175,
        source="hand calculation",
    )
    assert statuses("studs.detailing", {f"{STUDS}.per_row": 6}) == {"fail"}


@pytest.mark.parametrize(
    ("example", "height", "by_hand"),
    [
        # Cover or precast flange, transverse bar, clearance and head.
        ("road-overpass", 75, (40 + 20 + 30 + 10) / 75),
        ("road-overpass", 100, 1),
        ("vft-overpass", 100, (110 + 20 + 30 + 10) / 100),
        ("vft-overpass", 170, 1),
        # The bars' cover over the concrete that is left.
        ("road-overpass", 260, 1),
        ("road-overpass", 295, 40 / (300 - 295)),
    ],
)
def test_a_stud_reaches_past_the_bottom_bars_and_stays_under_the_cover(example, height, by_hand):
    result = results_of("studs.detailing", {f"{STUDS}.height_mm": height}, PROJECTS / f"{example}.yaml")["span 1"]
    assert result.utilisation == pytest.approx(by_hand)
    assert result.status == ("fail" if by_hand > 1 else "pass")


@pytest.mark.parametrize(("height", "status"), [(100, "not_checked"), (170, "pass")])
def test_bars_that_the_studs_do_not_reach_carry_no_shear_around_them(height, status):
    results = results_of("slab.longitudinal_shear", {f"{STUDS}.height_mm": height}, PROJECTS / "vft-overpass.yaml")
    assert (results["span 1"].status, results["span 1"].out_of_range) == (status, status != "pass")


def test_missing_or_stubby_studs_are_not_checked():
    assert statuses("studs.shear", {STUDS: None}) == {"not_checked"}
    assert all(result.out_of_range for result in results_of("studs.shear", {f"{STUDS}.height_mm": 60}).values())


@pytest.mark.parametrize(
    "check", ["studs.shear", "studs.end", "studs.service", "studs.fatigue", "studs.fatigue_interaction"]
)
def test_too_few_studs_fail(check):
    assert statuses(check) == {"pass"}
    assert "fail" in statuses(check, FEW)


def test_too_few_studs_fail_where_the_section_yields():
    assert statuses("studs.inelastic", YIELDING) == {"pass"}
    assert "fail" in statuses("studs.inelastic", YIELDING | FEW)


def test_a_weak_stretch_at_midspan_needs_studs_for_the_force_that_its_slab_gains():
    """The moment is almost flat there. By EN 1994-2 6.6.2.2, worked apart from the check on the program's moments, the
    slab's force rises from 3168 kN at the last elastic section to 5611 kN two metres on.
    """
    studs = {"diameter_mm": 22, "height_mm": 175, "per_row": 2, "spacing_mm": 300}
    zone = {"start_m": 11, "end_m": 15, "bottom_flange": {"width_mm": 400, "thickness_mm": 20}, "studs": studs}
    result = results_of("studs.inelastic", {"deck.girders.zones": [zone]}, PROJECTS / "road-overpass.yaml")["span 1"]
    assert result.status == "fail"
    assert 1 < result.demand / ((5611 - 3168) / 2) < 1.6
