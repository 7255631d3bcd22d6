"""Stresses are recomputed from each load case's N, V and M with sections worked out by hand."""

import math

import pytest

from tests.analysis.variants import HAUNCHED
from tests.bridges import PROJECTS, analysis_of, results_of, statuses, step_values
from tests.checks.by_hand import BARE, N_0, ON_BARE_STEEL, SHORT, cracked, summed
from tests.outside import agrees

SECTION = "deck.girders.section"
HAND = "hand calculation from the load cases' forces"
THIN_FLANGE = {f"{SECTION}.bottom_flange": {"width_mm": 300, "thickness_mm": 15}}
THIN_WEB = {f"{SECTION}.web_thickness_mm": 6}
# lambda_1 for 30 m is 2.35, so lambda_max = 2.0 governs (EN 1993-2 Figures 9.5 and 9.6).
LAMBDA = 2.0


# On hinges the slab stays in compression at midspan, so that the uncracked section is the one that counts.
UNCRACKED = {"abutments.connection": "hinged"}


def at_depth(depth):
    return lambda case, forces: (BARE if case in ON_BARE_STEEL else SHORT).stress(forces["N"], forces["M"], depth)


def test_stresses_add_up_stage_by_stage():
    result = results_of("girder.stress", UNCRACKED)["span 1"]
    stress = summed(result, at_depth(0.28))
    if any(part.case == "shrinkage" for part in result.origin.contributions):
        held = 210_000 * float(analysis_of().mesh.topping.shrinkage) * 2.6 * 0.28 / N_0
        stress += SHORT.stress(-held, held * (SHORT.centroid - 0.14), 0.28)
    tau = summed(result, lambda _, forces: forces["V"]) / (1.23 * 0.016)
    agrees(
        "girder.stress", "equivalent stress, MPa", result.demand, math.hypot(stress, math.sqrt(3) * tau), source=HAND
    )


def test_the_frequent_range_holds_no_permanent_load():
    result = results_of("girder.stress_range")["span 1"]
    assert not {"surfacing", "slab_weight", "shrinkage"} & {part.case for part in result.origin.contributions}
    upper = summed(result, lambda _, forces: cracked(2.6).stress(forces["N"], forces["M"], 1.58))
    agrees("girder.stress_range", "upper end, MPa", step_values(result)["sigma_b,max"], upper, source=HAND)
    assert result.resistance == 1.5 * 335


def test_web_breathing():
    agrees(
        "girder.web_breathing",
        "limit of h_w/t_w",
        results_of("girder.web_breathing")["span 1"].resistance,
        30 + 4 * 30,
        source="hand calculation",
    )
    assert step_values(results_of("girder.web_breathing", THIN_WEB)["span 1"])["sigma_E"] == pytest.approx(
        4.521, rel=1e-3
    )


def test_flange_fatigue_with_the_size_effect():
    result = results_of("girder.fatigue", UNCRACKED)["span 1"]
    agrees(
        "girder.fatigue",
        "equivalent range, MPa",
        result.demand,
        LAMBDA * summed(result, at_depth(1.58)),
        source=HAND,
        rel=0.01,
    )
    assert result.resistance == pytest.approx(90 * (25 / 45) ** 0.2 / 1.35)


def test_stiffener_fatigue_at_the_inner_face():
    result = results_of("girder.fatigue_stiffener", UNCRACKED)["span 1"]
    values = step_values(result)
    inner = LAMBDA * summed(result, at_depth(1.535))
    agrees("girder.fatigue_stiffener", "equivalent range, MPa", result.demand, inner, source=HAND, rel=0.01)
    assert values["lambda"] == LAMBDA


def test_web_fatigue_in_shear():
    result = results_of("girder.fatigue_shear")["left abutment"]
    # Support region, L = 30 m: lambda_1 = 1.70, and the second lane adds little.
    nominal = summed(result, lambda _, forces: forces["V"]) / (1.23 * 0.016)
    agrees("girder.fatigue_shear", "equivalent range, MPa", result.demand, 1.70 * nominal, source=HAND, rel=0.01)


def test_combined_damage():
    result = results_of("girder.fatigue_combined")["span 1"]
    direct, shear = (
        results_of("girder.fatigue_stiffener")["span 1"].utilisation,
        step_values(result)["Delta_tau_E,2"] / (100 / 1.35),
    )
    agrees(
        "girder.fatigue_combined",
        "damage sum",
        result.utilisation,
        direct**3 + shear**5,
        source="hand calculation",
        rel=0.01,
    )


@pytest.mark.parametrize(
    ("check", "weak"),
    [
        ("girder.stress", THIN_FLANGE),
        (
            "girder.stress_range",
            {f"{SECTION}.bottom_flange": {"width_mm": 60, "thickness_mm": 5}, "deck.girders.steel": "S235"} | THIN_WEB,
        ),
        ("girder.web_breathing", THIN_WEB),
        ("girder.fatigue", {"deck.girders.fatigue_details.flange_MPa": 56}),
        ("girder.fatigue_stiffener", THIN_FLANGE),
        ("girder.fatigue_shear", THIN_WEB | {"deck.girders.fatigue_details.web_shear_MPa": 80}),
        ("girder.fatigue_combined", THIN_FLANGE),
    ],
)
def test_a_weaker_design_fails(check, weak):
    assert statuses(check) == {"pass"}
    assert "fail" in statuses(check, weak)


def test_the_cracked_section_counts_for_the_part_of_the_cycle_spent_in_tension():
    at_corner = results_of("girder.fatigue", {"abutments.height_m": 6})["left abutment"]
    values = step_values(at_corner)
    assert values["k_cr"] == 1
    section = cracked(2.584)
    nominal = abs(summed(at_corner, lambda _, f: section.stress(f["N"], f["M"], 1.58)))
    assert values["Delta_sigma_p"] == pytest.approx(nominal, rel=0.005)


TWO_SPANS = PROJECTS / "semi-integral.yaml"
SHARP_HAUNCH = {
    "deck.girders.pier_haunch": {"shape": "parabolic", "length_m": 2, "depth_mm": 1500},
    "deck.girders.zones.0.bottom_flange": {"width_mm": 750, "thickness_mm": 30},
    "deck.girders.zones.0.web_thickness_mm": 30,
}


def cantilever_stress(sigma, radius, reach, thickness):
    pressure = abs(sigma) * thickness / radius
    return pressure * reach**2 / 2 / (thickness**2 / 6)


def test_a_sharply_curved_flange_yields_across_its_width():
    result = results_of("girder.stress", SHARP_HAUNCH, TWO_SPANS)["pier 1"]
    values = step_values(result)
    x, tau = values["sigma_Ed,ser"], values["tau_Ed,ser"]
    y = cantilever_stress(x, radius=2**2 / (2 * 0.3), reach=0.36, thickness=0.03)
    by_hand = math.sqrt(x**2 - x * y + y**2 + 3 * tau**2)
    assert x < 0
    agrees("girder.stress", "in a curved flange, MPa", result.demand, by_hand, source="closed form of a cantilever")
    assert result.status == "fail"


@pytest.mark.parametrize("check", ["girder.bending", "girder.interaction", "girder.ltb", "girder.fatigue"])
def test_a_sharply_curved_flange_is_out_of_range_of_strength_and_fatigue(check):
    results = results_of(check, SHARP_HAUNCH, TWO_SPANS)
    assert {zone for zone, result in results.items() if result.out_of_range} == {"pier 1"}
    assert not any(result.out_of_range for result in results_of(check, HAUNCHED).values())


def test_the_curved_flange_of_a_box_spans_between_its_webs():
    flange = {"width_mm": 1100, "thickness_mm": 30}
    box = {"shape": "box", "depth_mm": 1300, "web_thickness_mm": 14, "web_spacing_mm": 1014}
    changes = HAUNCHED | {SECTION: box | {"top_flange": flange, "bottom_flange": flange}}
    # p b² / 8 over t² / 6, with p = sigma t / R.
    by_hand = 0.03 / (9**2 / (2 * 0.7)) * 1.0**2 / 8 / (0.03**2 / 6)
    assert step_values(results_of("girder.stress", changes)["left abutment"])["k_r"] == pytest.approx(by_hand)
    assert results_of("girder.bending", changes)["left abutment"].out_of_range
