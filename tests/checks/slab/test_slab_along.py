import math

import numpy as np
import pytest
from structuralcodes.codes import ec2_2004

from intab_cli.analysis.combination.kinds import NON_CYCLIC
from intab_cli.checks.context import Context
from intab_cli.formula import steps_of
from tests.analysis.variants import BORED_PILES, PRECAST
from tests.bridges import analysis_of, results_of, statuses, step_values
from tests.checks.by_hand import BARE, N_0, SHORT, STEEL, cracked, on_composite, section
from tests.outside import agrees

REBAR = "deck.slab.rebar"
HAND = "hand calculation from the load cases' forces"
ACROSS = {
    f"{REBAR}.transverse_top": {"diameter_mm": 20, "spacing_mm": 125},
    f"{REBAR}.transverse_bottom": {"diameter_mm": 20, "spacing_mm": 125},
}
LIGHT = {f"{REBAR}.{face}": {"diameter_mm": 12, "spacing_mm": 300} for face in ("top", "bottom")}
LIGHT_BELOW = {f"{REBAR}.bottom": {"diameter_mm": 12, "spacing_mm": 300}}
STIFF_FRAME = BORED_PILES | {"abutments.height_m": 7}
THIN = {
    "deck.slab.thickness_mm": 180,
    "deck.slab.concrete": "C20/25",
    "deck.girders.section.depth_mm": 700,
    "deck.girders.studs.height_mm": 125,
}


def test_concrete_stress():
    result = results_of("slab.concrete_stress")["span 1"]
    assert "shrinkage" not in {part.case for part in result.origin.contributions}
    stress = -on_composite(result, lambda f: SHORT.stress(f["N"], f["M"], 0)) / N_0
    agrees("slab.concrete_stress", "compression, MPa", result.demand, stress, source=HAND)


def test_bar_stress_with_tension_stiffening():
    result = results_of("slab.rebar_stress")["left abutment"]
    section = cracked(step_values(result)["b_eff"])
    stiffening = 0.4 * 3.21 / (section.area * section.inertia / (BARE.area * BARE.inertia) * 41.21e-4 / 0.28)
    stress = on_composite(result, lambda f: section.stress(f["N"], f["M"], 0.055))
    agrees("slab.rebar_stress", "stress in a crack, MPa", result.demand, stress + stiffening, source=HAND)


def test_minimum_reinforcement():
    # k_c = 1/(1 + 280/631) + 0.3 = 0.993; a 20 mm bar counts as 18.07 mm, which Table 7.1 allows 230.8 MPa.
    result = results_of("slab.minimum_reinforcement")["span 1"]
    needed = 0.9 * 0.993 * 0.8 * 3.21 * step_values(result)["b_eff"] * 0.28 / 230.8 * 1e4
    agrees("slab.minimum_reinforcement", "A_s,min, cm²", result.demand, needed, source="hand calculation")


def test_crack_width():
    """With the same bars in both layers the top governs, as the frame hogs."""
    result = results_of("slab.crack_width", {f"{REBAR}.bottom.diameter_mm": 20})["left abutment"]
    ratio = 2513 / (1000 * 2.5 * 55)
    strain = ec2_2004.eps_sm_eps_cm(step_values(result)["sigma_s"], 200 / 34.077, ratio, 0.4, 3.21, 200_000)
    spacing = ec2_2004.sr_max_close(45, 20, ratio, 0.8, 1.0)
    agrees("slab.crack_width", "w_k, mm", result.demand, ec2_2004.wk(spacing, strain), source="structuralcodes")


def test_crack_width_at_the_underside():
    """12 mm bars at 300 mm are far apart, so that (7.14) may give the spacing of the cracks."""
    result = results_of("slab.crack_width", STIFF_FRAME | LIGHT_BELOW)["left abutment"]
    width = step_values(result)["b_eff"]
    bars = section([*STEEL, (width * 25.13e-4, 0.055, 0), (width * 3.77e-4, 0.229, 0)])
    stiffening = 0.4 * 3.21 / (bars.area * bars.inertia / (BARE.area * BARE.inertia) * 28.90e-4 / 0.28)
    stress = on_composite(result, lambda f: bars.stress(f["N"], f["M"], 0.229)) + stiffening
    ratio = 377 / (1000 * 2.5 * 51)
    strain = ec2_2004.eps_sm_eps_cm(stress, 200 / 34.077, ratio, 0.4, 3.21, 200_000)
    spacing = max(ec2_2004.sr_max_close(45, 12, ratio, 0.8, 1.0), 1.3 * 280)
    agrees("slab.crack_width", "w_k below, mm", result.demand, ec2_2004.wk(spacing, strain), source=HAND)
    assert result.status == "fail"


def test_light_bars_on_a_precast_flange_crack_the_topping():
    sound, weak = (results_of("slab.crack_width", STIFF_FRAME | PRECAST | bars) for bars in ({}, LIGHT_BELOW))
    assert (sound["left abutment"].status, weak["left abutment"].status) == ("pass", "fail")
    assert step_values(weak["left abutment"])["h_c,ef"] == pytest.approx((280 - 100) / 2)
    assert "precast flange are not checked" in sound["left abutment"].notes[0]


def test_bar_fatigue():
    result = results_of("slab.rebar_fatigue")["left abutment"]
    factor = 1.2 * 1.3 * 0.25 ** (1 / 9) * 2 ** (1 / 9) * 1.75
    agrees(
        "slab.rebar_fatigue",
        "equivalent range, MPa",
        result.demand,
        factor * max(value for name, value in step_values(result).items() if name.startswith("Delta_sigma_s,f")),
        source="hand calculation",
    )


def test_bar_fatigue_rides_on_the_worst_steady_state():
    """EN 1994-2 (6.51): the less the steady tension, the more of the tension stiffening goes into the range.

    The states reach down to where the cycle's upper end is the least steady stress, as under a lorry in a far lane.
    """
    context = Context(analysis_of(STIFF_FRAME))
    girders = context.analysis.girders
    steady = context.analysis.envelope(girders, NON_CYCLIC, ["bars_cracked"])["bars_cracked"][0, ..., 0]
    cycle = np.array(context.analysis.passage(girders).values("bars_cracked"))[:, 0, :, 0]
    result = results_of("slab.rebar_fatigue", STIFF_FRAME)["left abutment"]
    steps = {step.symbol(): step for step in steps_of([result.working.demand], (0, 0, 0))}
    states = np.linspace(steady.min() - cycle[:, 0].max(), steady.max(), 2001)
    most, least = states + cycle[:, 0].max(), states + cycle[:, 0].min()
    ranges = ((most + steps["Delta_sigma_s"].value) * (1 - least / most))[least >= 0]
    assert ranges.max() > 1.2 * ranges[-1]
    assert steps["Delta_sigma_s,f"].value == pytest.approx(ranges.max(), rel=0.005)


def test_heavier_lorries_tire_the_bars_in_proportion():
    light, usual, heavy = (
        results_of("slab.rebar_fatigue", {"loads.traffic.mean_lorry_weight_kN": weight})["span 1"].demand
        for weight in (400, 480, 600)
    )
    assert (light, heavy) == pytest.approx((usual, 1.25 * usual))


def test_concrete_fatigue():
    values = step_values(results_of("slab.concrete_fatigue")["span 1"])
    agrees(
        "slab.concrete_fatigue",
        "f_cd,fat, MPa",
        values["f_cd,fat"],
        0.85 * 0.85 * 35 / 1.5 * 0.86,
        source="hand calculation",
    )


def test_longitudinal_shear_around_the_studs():
    result = results_of("slab.longitudinal_shear", ACROSS)["span 1"]
    values = step_values(result)
    cot = values["cot_theta_f"]
    strut = values.get("h_f", 280)
    by_hand = min(values["a_sf"] * 43.48 * cot, strut * 0.516 * 19.83 * math.sin(2 * math.atan(1 / cot)) / 2)
    agrees("slab.longitudinal_shear", "resistance, kN/m", result.resistance, by_hand, source="hand calculation")
    assert statuses("slab.longitudinal_shear") == {"not_checked"}


def test_joint_of_a_precast_flange():
    linked = PRECAST | {"deck.girders.precast_flange.joint_steel_percent": 0.1}
    result = results_of("slab.joint_shear", linked)["span 1"]
    agrees(
        "slab.joint_shear",
        "v_Rdi, MPa",
        result.resistance,
        0.2 * 0.7 * 3.21 / 1.5 + 0.001 * 434.8 * 0.7,
        source="hand calculation",
    )
    assert statuses("slab.joint_shear", linked) == {"pass"}
    assert "fail" in statuses("slab.joint_shear", PRECAST)
    assert not results_of("slab.joint_shear")


@pytest.mark.parametrize(
    ("check", "sound", "weak"),
    [
        ("slab.concrete_stress", {}, THIN),
        ("slab.concrete_fatigue", {}, THIN),
        ("slab.rebar_stress", {}, STIFF_FRAME | LIGHT),
        ("slab.minimum_reinforcement", {}, STIFF_FRAME | LIGHT),
        ("slab.crack_width", {}, STIFF_FRAME | LIGHT),
        ("slab.rebar_fatigue", {}, STIFF_FRAME | LIGHT),
        (
            "slab.longitudinal_shear",
            ACROSS,
            ACROSS | {f"{REBAR}.transverse_bottom": {"diameter_mm": 10, "spacing_mm": 250}},
        ),
    ],
)
def test_a_weaker_design_fails(check, sound, weak):
    assert statuses(check, sound) == {"pass"}
    assert "fail" in statuses(check, weak)
