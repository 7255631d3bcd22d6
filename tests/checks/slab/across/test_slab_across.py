"""The slab across the bridge, against statics, hand calculations and structuralcodes."""

import math

import pytest
from structuralcodes.codes import ec2_2004

from intab_cli.analysis.combination.kinds import CHARACTERISTIC, QUASI_PERMANENT, ULS
from intab_cli.analysis.slab_plate import ACROSS, SHEAR
from intab_cli.checks.slab.across import CHECKS, transverse_steel_for_bending
from intab_cli.checks.slab.across.strip import strip_of
from tests.analysis.variants import PRECAST
from tests.bridges import context_of, results_of, statuses, step_values
from tests.outside import agrees

HAND = "hand calculation"
F_YD, F_CD = 500 / 1.15, 0.85 * 35 / 1.5


def slab(thickness, diameter, spacing):
    bars = {"diameter_mm": diameter, "spacing_mm": spacing}
    return {"deck.slab.thickness_mm": thickness} | {f"deck.slab.rebar.transverse_{f}": bars for f in ("top", "bottom")}


STRONG = slab(320, 20, 100)
WEAK = slab(170, 8, 300) | {"deck.slab.rebar.bottom": {"diameter_mm": 8, "spacing_mm": 300}, "loads.edge_kN_m": 12}
WEAK["deck.girders.studs.height_mm"] = 100
A_S, D = math.pi * 1000, 265  # mm²/m and mm


def in_span(name, changes=STRONG):
    results = results_of(f"slab.{name}", changes)
    return results.get("span 1") or results["deck"]


def forces_of(changes):
    return context_of(changes).shared(strip_of).forces


def at(forces, y, combination, effect, sign):
    """In the first zone, in kN and m."""
    station = abs(forces.sections.points - y).argmin()
    assert forces.sections.points[station] == pytest.approx(y)
    return 1000 * forces.extreme(combination, effect, sign).term.value[station]


def cracked_depth(n):
    """From b x² / 2 = n A_s (d - x)."""
    return (-n * A_S + math.sqrt((n * A_S) ** 2 + 2000 * n * A_S * D)) / 1000


@pytest.mark.parametrize("name", [check.id for check in CHECKS if check.id != "slab.shear_fatigue"])
def test_a_strong_slab_passes_a_weak_one_fails_and_one_without_bars_is_not_checked(name):
    assert [statuses(name, changes) for changes in (STRONG, WEAK, None)] == [{"pass"}, {"fail"}, {"not_checked"}]


def test_the_cantilever_under_permanent_loads_and_a_crowd():
    """1.2 m from the edge to halfway along the flange's outstand; the footway is 1.45 m wide."""
    permanent = (25 * 0.32 + 1.4 * 2.5) * 1.2**2 / 2 + 4.5 * 1.2
    ours = -at(forces_of(STRONG), 4.0, QUASI_PERMANENT, ACROSS, -1)
    agrees("slab.transverse_bending", "cantilever moment, kNm/m", ours, permanent, source="statics")
    assert -at(forces_of(STRONG), 4.0, ULS, ACROSS, -1) >= 1.35 * (permanent + 5 * 1.2**2 / 2) - 0.1
    shear = at(forces_of(STRONG), 4.355, QUASI_PERMANENT, SHEAR, 1)
    agrees("slab.shear", "cantilever shear, kN/m", shear, 11.5 * 0.845 + 4.5, source="statics")


def test_an_extra_line_load_adds_its_moment_to_the_cantilever():
    line = {"id": "pipe", "type": "deck_line", "duration": "long", "category": "permanent", "value_kN_m": 3, "y_m": 5}
    with_it, without = (
        at(forces_of(changes), 4.0, QUASI_PERMANENT, ACROSS, -1)
        for changes in (STRONG | {"loads.extra": [line]}, STRONG)
    )
    assert with_it - without == pytest.approx(-3, rel=0.005)


def test_the_girders_movement_is_that_of_the_analysis():
    analysis = context_of(STRONG).analysis
    sagging = analysis.envelope(analysis.slab, ULS, ["m"])["m"].max()
    assert step_values(in_span("transverse_bending"))["m_glob"] == pytest.approx(1000 * sagging, rel=0.01)


def test_bending_resistances_by_hand():
    for name, area, d in (("transverse_bending", A_S, D), ("local_longitudinal", math.pi * 64 / 0.125, 247)):
        by_hand = area * F_YD * (d - area * F_YD / (2000 * F_CD)) / 1e6
        agrees(f"slab.{name}", "resistance, kNm/m", in_span(name).resistance, by_hand, source=HAND)


def test_least_steel_by_hand():
    needed = in_span("transverse_minimum", slab(320, 8, 150)).demand
    agrees("slab.transverse_minimum", "area, cm²", needed, 0.26 * 3.21 / 500 * 100 * 27.1, source=HAND)


def test_shear_resistance_against_structuralcodes():
    outside = ec2_2004.VRdc(fck=35, d=D, Asl=A_S, bw=1000, NEd=0, Ac=320e3, fcd=F_CD) / 1000
    agrees("slab.shear", "resistance, kN/m", in_span("shear").resistance, outside, source="structuralcodes")


def test_four_wheels_of_two_tandems_punch_together():
    """Wheels of 150 and 100 kN, 0.5 m apart across and 1.2 m along, each 0.5 m square under the surfacing."""
    d = (0.265 + 0.247) / 2
    by_hand = 1.35 * 0.5 / ((2 * (1.0 + 1.7) + 4 * math.pi * d) * d)
    agrees("slab.punching", "stress, MPa", in_span("punching").demand, by_hand, source=HAND)


def test_concrete_stress_by_hand():
    result, x = in_span("transverse_stress"), cracked_depth(200 / 34.077)
    by_hand = 2000 * step_values(result)["m"] / (x * (D - x / 3))
    agrees("slab.transverse_stress", "concrete stress, MPa", result.demand, by_hand, source=HAND)


def test_crack_width_against_structuralcodes():
    result, x = in_span("transverse_crack_width"), cracked_depth(15)
    stress, rho = 1e6 * step_values(result)["m"] / (A_S * (D - x / 3)), A_S / (1000 * ec2_2004.hc_eff(320, D, x))
    strain = ec2_2004.eps_sm_eps_cm(stress, 200 / 34.077, rho, 0.4, 3.21, 2e5)
    outside = ec2_2004.wk(ec2_2004.sr_max_close(45, 20, rho, 0.8, 0.5), strain)
    agrees("slab.transverse_crack_width", "width, mm", result.demand, outside, source="structuralcodes")


def test_fatigue_of_bars_and_of_concrete_by_hand():
    concrete = in_span("transverse_fatigue")
    agrees("slab.transverse_fatigue", "concrete limit, MPa", concrete.resistance, 0.5 * 0.85 * F_CD * 0.86, source=HAND)
    v = step_values(in_span("transverse_fatigue", slab(320, 12, 100)))
    in_tension = 1.4 * 1.2 * 1.3 * (0.25 * v["n_lanes"]) ** (1 / 9) * v["Delta_m"] + min(v["m_0"], 0)
    by_hand = 1e6 * in_tension / (v["z"] * math.pi * 360)
    agrees("slab.transverse_fatigue", "range in the bars, MPa", v["Delta_sigma_s,Ed"], by_hand, source=HAND)


def test_a_precast_flange_lifts_the_bottom_bars_and_carries_the_slab_as_a_cantilever():
    assert step_values(in_span("transverse_bending", STRONG | PRECAST))["d"] == pytest.approx(210)
    whole, on_flanges = (at(forces_of(c), 1.2, CHARACTERISTIC, ACROSS, -1) for c in (STRONG, STRONG | PRECAST))
    assert on_flanges < whole


def test_the_steel_for_bending_just_resists_the_moment_over_a_girder():
    assert transverse_steel_for_bending(context_of()) is None
    top, bottom = transverse_steel_for_bending(context_of(STRONG))
    hogging = -forces_of(STRONG).extreme(ULS, ACROSS, -1).term.value.min()
    assert top * F_YD * (D / 1000 - top * F_YD / (2 * F_CD)) == pytest.approx(hogging)
    assert 0 < bottom < 1e-6 * A_S


def test_a_footbridge_has_no_fatigue_and_a_railway_has():
    assert not results_of("slab.transverse_fatigue", STRONG | {"loads.traffic": {"type": "footbridge"}})
    rail = {"type": "rail", "tracks": 1, "alpha": 1.21, "speed_km_h": 120}
    assert "LM71" in in_span("transverse_fatigue", STRONG | {"loads.traffic": rail}).origin.combination


def test_a_mirrored_bridge_has_the_same_shear_from_the_girders_movement():
    mirrored = (STRONG | {"geometry.skew_deg": 20 * way, "geometry.carriageway_offset_m": way} for way in (1, -1))
    first, second = (in_span("shear_fatigue", changes).utilisation for changes in mirrored)
    assert first == pytest.approx(second, rel=0.002)


def test_a_wheel_on_a_long_cantilever_bends_it_most_at_the_free_edge():
    wide = STRONG | {"deck.girders.spacing_m": 2.0, "geometry.carriageway_width_m": 10.0}
    assert in_span("local_longitudinal", wide).place in ("y = -5.20 m", "y = 5.20 m")
