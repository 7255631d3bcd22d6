import math
from dataclasses import replace

import pytest
from structuralcodes.codes import ec2_2004, mc2010

from intab_cli.checks.box.load_factor import load_factor_of
from intab_cli.checks.pipeline import assess
from intab_cli.project.problems import InputError
from tests.bridges import step_values
from tests.checks.box.boxes import TWO_CELLS, assessed, results_of, statuses
from tests.outside import agrees

END, PIER = "left abutment, outer webs", "pier 1, outer webs"
JOINT, WING = "box_girder.coupling_joints.0", "box_girder.cantilever"
MODEL_CODE = {"box_girder.shear_model": "mc2010", "box_girder.webs.0.stirrups_cm2_m": 25.2}
CRACKED = {f"{JOINT}.broken.tendons": 10, f"{JOINT}.bottom_bars.diameter_mm": 12}
HAND = "hand calculation"


@pytest.mark.parametrize(
    ("check_id", "weaker"),
    [
        ("box_web.stirrups", {"box_girder.webs.0.stirrups_cm2_m": 12}),
        ("box_web.crushing", {"box_girder.section.web_mm": 400, "box_girder.webs.2.thickness_mm": 400}),
        ("box_web.minimum_stirrups", {"box_girder.webs.0.stirrups_cm2_m": 6}),
        ("cantilever.shear", {f"{WING}.ends_supported": False}),
        ("cantilever.bending", {f"{WING}.top_bars.diameter_mm": 14}),
        ("coupling_joint.reanchorage", {f"{JOINT}.broken.grouted_length_m": 1}),
        ("coupling_joint.crack_width", CRACKED),
        ("coupling_joint.bar_stress", CRACKED),
    ],
)
def test_the_example_passes_and_a_weaker_girder_fails(check_id, weaker):
    assert statuses(check_id) == {"pass"}
    assert "fail" in statuses(check_id, weaker)


def test_shear_in_a_web_at_the_end_by_hand():
    """Two equal spans at x = 3.5 m. The prestress's shear is tested against the force method elsewhere."""
    result = results_of("box_web.stirrups")[END]
    prestress = next(part.effects["V_G"] for part in result.origin.contributions if part.case == "prestress") * 1000
    EI = 36_283e3 * assessed().context.analysis.beam.section.second_moment
    permanent = 1.35 * (25 * 10.4475 + 1.4 * 32 + 10) * 19
    restraint = 1.5 * 0.6 * 1.5 * EI * 1e-4 / 3 / 60 + 1.2 * 3 * EI * 0.01 / 60**3
    traffic = 1.35 * (731.7 + 19.5 * 22.878 + (2.5 * 12 + 3 * 4) * 22.878 / 2)
    by_hand = (permanent + prestress + restraint) / 2 + traffic
    agrees("box_web.stirrups", "shear in one web, kN", result.demand, by_hand, source=HAND, rel=0.002)


def test_resistances_of_the_webs_agree_with_structuralcodes():
    stirrups, struts = results_of("box_web.stirrups")[END], results_of("box_web.crushing")[END]
    theta = math.degrees(math.atan(1 / step_values(stirrups)["cot_theta"]))
    steel = ec2_2004.VRds(3400, 1000, 2520, theta, 500) / 1e3
    agrees("box_web.stirrups", "V_Rd,s, kN", stirrups.resistance, steel, source="structuralcodes")
    strut = ec2_2004.VRdmax(550, 2520, 45, theta, 43.031e6, 10.4475e6, 25.5) / 1e3
    agrees("box_web.crushing", "V_Rd,max, kN", struts.resistance, strut, source="structuralcodes")
    least = results_of("box_web.minimum_stirrups")["bridge"].demand
    agrees("box_web.minimum_stirrups", "area, cm²/m", least, 0.08 * 6.708 / 500 * 6500, source=HAND)


def test_the_model_code_serves_webs_and_cantilevers():
    stirrups = results_of("box_web.stirrups", MODEL_CODE)[END]
    assert stirrups.resistance == pytest.approx(mc2010.v_rds(2520, 1000, 2520, 500, 25) / 1e3)
    slab = results_of("cantilever.shear", MODEL_CODE)["in the spans"].resistance
    agrees("cantilever.shear", "v_Rd,c, kN/m", slab, mc2010.v_rdc_approx1(45, 336.2, 1), source="structuralcodes")


def test_mean_values_change_no_verdict():
    ours, other = (assessed(changes).results for changes in (None, {"box_girder.mean_yield_MPa": 700}))
    assert [result.utilisation for result in ours] == [result.utilisation for result in other]


def test_the_inner_web_takes_the_lanes_in_full_and_has_its_own_stirrups():
    results = results_of("box_web.stirrups", TWO_CELLS | {"box_girder.webs.0.inner_stirrups_cm2_m": 12})
    inner = results["left abutment, inner webs"]
    assert step_values(inner)["V_w,Q"] == step_values(inner)["V_near"] > 1.5 * step_values(inner)["V_rigid"]
    assert (inner.status, results[END].status) == ("fail", "pass")


def test_torsion_governs_a_narrow_box_under_a_wide_deck():
    narrow = {"box_girder.section.width_m": 4, "geometry.carriageway_width_m": 16, "box_girder.section.haunch": None}
    values = step_values(results_of("box_web.stirrups", narrow)[END])
    assert values["V_w,Q"] == values["V_rigid"] > values["V_near"]


def test_weak_stirrups_beside_the_bearing_count_at_the_first_section():
    webs = [{"start_m": 0, "end_m": 2, "stirrups_cm2_m": 10}, {"start_m": 2, "end_m": 120, "stirrups_cm2_m": 70}]
    assert results_of("box_web.stirrups", {"box_girder.webs": webs})[END].status == "fail"


def test_broken_tendons_no_longer_relieve_their_web():
    """At x = 72 m the tendons fall by 2 · 2.4 m / 36 m · 24 / 30, and six carry 6 / 14 of 43031 kN."""
    values = step_values(results_of("box_web.stirrups")[PIER])
    assert values["Delta_V_p"] == pytest.approx(43031 * 6 / 14 * 4.8 / 36 * 0.8, rel=1e-3)
    loose = results_of("box_web.stirrups", {f"{JOINT}.broken.grouted_length_m": 1})[END]
    assert loose.demand > results_of("box_web.stirrups")[END].demand + 1000


def test_the_cantilever_by_hand():
    """Two wheels of 120 kN, 1.475 m from the web and 1.2 m apart, with the section between them."""
    result, width = results_of("cantilever.bending")["in the spans"], 0.78 + 0.82 * 3.675 + 0.9 * 1.475
    wheels = 120 * 1.475 / width * sum(math.exp(-math.pi * (0.6 / (k * width)) ** 2) for k in (0.5, 1.5))
    permanent = (25 * 0.25 + 2.8) * 3.675**2 / 2 + 25 * 0.2 * 3.675**2 / 6 + 5 * 3.675
    spread = 9 * 1.675**2 / 2 + 3 * 2 * 2.675
    agrees("cantilever.bending", "m_Ed, kNm/m", result.demand, 1.35 * (permanent + wheels + spread), source=HAND)


def test_wheel_shear_rises_at_diaphragms_and_doubles_at_free_ends():
    results = results_of("cantilever.shear", {f"{WING}.ends_supported": False})
    assert [step_values(result).get("k_D") for result in results.values()] == [None, pytest.approx(1.145), 2]


@pytest.mark.parametrize(
    ("changes", "zone"),
    [
        ({f"{WING}.effective_width": "heft_240"}, "in the spans"),
        ({f"{WING}.root_mm": 500}, "at the diaphragms"),
        ({"box_girder.section.width_m": 12, "geometry.carriageway_width_m": 15}, "in the spans"),
    ],
)
def test_a_cantilever_beyond_its_method_does_not_pass(changes, zone):
    assert results_of("cantilever.shear", changes)[zone].out_of_range


def test_reanchorage_gives_table_5_9_and_needs_a_bond_strength_for_other_concrete():
    length = results_of("coupling_joint.reanchorage")["joint 1"].demand
    agrees("coupling_joint.reanchorage", "l_bp, m", length, 1.27, source="Borkowski (2014), Table 5-9")
    other = results_of("coupling_joint.reanchorage", {"box_girder.concrete": "C35/45"})["joint 1"]
    assert "bond_strength_MPa" in other.reason


def test_a_break_also_weakens_the_other_joints_that_it_reaches():
    bars = {"diameter_mm": 20, "spacing_mm": 125}
    sound = {"x_m": 96, "bottom_bars": bars, "top_bars": bars, "transverse_spacing_mm": 150}

    def last_joint(*joints):
        results = results_of("coupling_joint.bar_stress", {"box_girder.coupling_joints": list(joints)})
        return results[f"joint {len(joints)}"]

    def broken(x, **more):
        return sound | {"x_m": x, "broken": {"tendons": 6, "grouted_length_m": 3} | more}

    alone = last_joint(broken(96))
    assert alone.status == "fail"
    for other in (broken(92, distance_m=4), broken(72, grouted_length_m=1)):
        assert last_joint(other, sound).demand == pytest.approx(alone.demand)
    assert last_joint(broken(72), sound).demand == pytest.approx(last_joint(sound).demand)


def test_the_effective_depth_ends_at_the_cover():
    with pytest.raises(InputError, match="less the cover"):
        assessed({"box_girder.effective_depth_m": 2.99})


def test_a_joint_without_prestress_is_a_reinforced_section():
    """The neutral axis lies in the 16 m wide top slab, so the formulas for a rectangle hold."""
    bare = {f"{JOINT}.broken.tendons": 14, f"{JOINT}.bottom_bars": {"diameter_mm": 20, "spacing_mm": 125}}
    result = results_of("coupling_joint.bar_stress", bare)["joint 1"]
    area, n, d = 8.65 * 25.133e-4, 5.512, 2.945
    x = n * area / 16 * (math.sqrt(1 + 32 * d / (n * area)) - 1)
    by_hand = step_values(result)["M"] / 1000 / (area * (d - x / 3))
    agrees("coupling_joint.bar_stress", "sigma_s, MPa", result.demand, by_hand, source=HAND)


def test_the_crack_width_agrees_with_structuralcodes():
    result = results_of("coupling_joint.crack_width", {f"{JOINT}.broken.tendons": 8})["joint 1"]
    rho = 2513.3 / (1000 * 2.5 * 55)
    strain = ec2_2004.eps_sm_eps_cm(step_values(result)["sigma_s"], 5.512, rho, 0.4, 3.795, 200_000)
    # (7.13) with the strains at the face and at the inner edge of the tension area.
    stretched = step_values(result)["h"] - step_values(result)["x"]
    k_2 = ec2_2004.k2((stretched - 2.5 * 0.055) / stretched)
    theirs = ec2_2004.wk(ec2_2004.sr_max_close(45, 20, rho, 0.8, k_2), strain)
    assert theirs > 0.05
    agrees("coupling_joint.crack_width", "w, mm", result.demand, theirs, source="structuralcodes")


@pytest.mark.parametrize("expression", ["6.10", "6.10ab"])
@pytest.mark.parametrize(
    ("check_id", "zone"),
    [
        ("box_web.stirrups", PIER),
        ("box_web.crushing", PIER),
        ("cantilever.shear", "at the diaphragms"),
        ("coupling_joint.crack_width", "joint 1"),
        ("coupling_joint.bar_stress", "joint 1"),
    ],
)
def test_traffic_times_its_load_factor_just_meets_the_check(check_id, zone, expression):
    assessment = assessed({"code.uls_combination": expression, f"{JOINT}.broken.tendons": 7})
    factor = next(load_factor_of(r) for r in assessment.results if (r.id, r.zone) == (check_id, zone))
    # So much traffic is beyond what a project file may ask for.
    bridge = assessment.project.bridge
    loads = [name for name in bridge.annex.parameters if name.startswith(("alpha_Q", "alpha_q", "beta_Q", "footway_"))]
    annex = bridge.annex.overridden_by({name: factor * bridge.annex.parameters[name].value for name in loads}, "test")
    heavier = replace(assessment.project, bridge=replace(bridge, code=replace(bridge.code, annex=annex)))
    (result,) = (result for result in assess(heavier, [check_id]).results if result.zone == zone)
    assert result.utilisation == pytest.approx(1, abs=2e-3)


def test_what_is_not_assessed_keeps_the_bridge_from_passing():
    left_open = {result.id for result in assessed().results if result.status == "not_checked"}
    assert left_open == {"box.bending", "box.slabs", "box.service", "box.fatigue", "box.substructure"}
    assert assessed().verdict == "incomplete"
    assert assessed({"waivers": [{"check": id, "reason": "Volume 2."} for id in sorted(left_open)]}).verdict == "pass"
    assert statuses("box.settlement", {"loads.settlement_mm": None}) == {"not_checked"}


def test_a_loaded_length_past_200_m_is_out_of_range():
    long = {"geometry.spans_m": [110, 110], "box_girder.webs.4.end_m": 220}
    assert results_of("box.traffic", long)["bridge"].out_of_range


def test_over_a_pier_only_the_effective_width_of_the_top_slab_counts():
    result = results_of("coupling_joint.bar_stress", {f"{JOINT}.x_m": 66, f"{JOINT}.broken.tendons": 4})["joint 1"]
    bridge = assessed().project.bridge
    box, l_0 = bridge.box_girder, 0.15 * 120
    outstands = (box.section.cell_width / 2, bridge.cantilever_length)
    width = 2 * box.section.web + 2 * sum(min(0.2 * b + 0.1 * l_0, b) for b in outstands)
    expected = 1e4 * box.coupling_joints[0].top_bars.area * width
    agrees("coupling_joint.bar_stress", "bars in b_eff, cm²", step_values(result)["A_s"], expected, source=HAND)
    assert result.status == "fail"


def test_a_joint_meets_the_lower_bound_of_the_prestress():
    light = {f"{JOINT}.bottom_bars": {"diameter_mm": 10, "spacing_mm": 225}}
    result = results_of("coupling_joint.bar_stress", light)["joint 1"]
    assert {part.case: part.factor for part in result.origin.contributions}["prestress"] == 0.9
    assert result.status == "fail"


def test_the_single_axle_strikes_harder_at_an_expansion_joint():
    narrow = {"geometry.carriageway_width_m": 10, f"{WING}.ends_supported": False}
    step = step_values(results_of("cantilever.shear", narrow)["at the deck's ends"])
    assert step["v_Ed,Q"] == pytest.approx(1.35 * 1.3 * 2 * step["v_R"])
