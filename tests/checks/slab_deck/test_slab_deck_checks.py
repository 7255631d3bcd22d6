"""Each check of a slab deck against a hand calculation from the forces that it prints, and against a weaker design."""

import math

import pytest
import yaml

from intab_cli.checks import conversion, slab_deck
from intab_cli.checks.check import Judge
from intab_cli.checks.conversion import past_fatigue
from intab_cli.checks.slab_deck.corner import mandrel
from intab_cli.codes.retrofit import plain_wall
from intab_cli.project.problems import Objection, UnusableBridge
from tests.bridges import PROJECTS, context_of, results_of, statuses, step_values
from tests.checks.substructure.hand import bar_stress
from tests.outside import agrees

OLD, NEW = PROJECTS / "conversion-13m.yaml", PROJECTS / "concrete-frame.yaml"
LEFT, SPAN = "left abutment", "span 1"
F_YD_NEW, F_YD_OLD = 550 / 1.15, 500 / 1.15
F_CD_25, F_CD_35 = 0.85 * 25 / 1.5, 0.85 * 35 / 1.5
F_CTM_25, F_CTM_35 = 2.565, 3.21
# In mm and mm² a metre.
CORNER_BARS, BOTTOM_BARS, D_BOTTOM, D_WALL = 3142, 5598, 950 - 30 - 18 - 14, 1000 - 35 - 16 - 10


def bars(diameter, spacing):
    return {"diameter_mm": diameter, "spacing_mm": spacing}


def dowels(spacing, embedment=450):
    return {"diameter_mm": 12, "spacing_along_mm": spacing, "spacing_across_mm": spacing, "embedment_mm": embedment}


def result(check_id, zone, changes=None, base=OLD):
    found = results_of(check_id, changes, base)[zone]
    return found, step_values(found)


def by_hand(check_id, quantity, ours, outside, rel=0.01):
    agrees(check_id, quantity, ours, outside, source="hand calculation", rel=rel)


def cracked(area, d, n):
    """Neutral axis and lever arm in pure bending."""
    x = n * area / 1000 * (math.sqrt(1 + 2000 * d / (n * area)) - 1)
    return x, d - x / 3


def without_links(d, area, f_ck, n, h):
    k = 1 + math.sqrt(200 / d)
    return (max(0.12 * k * (area / 10 / d * f_ck) ** (1 / 3), 0.035 * k**1.5 * f_ck**0.5) - 0.15 * n / h) * d


def test_bending():
    found, printed = result("deck.bending", SPAN)
    tie = BOTTOM_BARS * F_YD_OLD / 1000
    chord = tie - printed["n"]
    expected = (tie * (D_BOTTOM - 475) + chord * (475 - chord / F_CD_35 / 2)) / 1000
    by_hand("deck.bending", "m_Rd in kNm/m, by a stress block", found.resistance, expected, 0.02)


def test_shear_with_links_and_without():
    found, _ = result("deck.shear", LEFT, base=NEW)
    truss = 113.1 / 200 / 200 * 1000 * 0.9 * (850 - 45 - 20 - 12.5) * F_YD_OLD * 2.5 / 1000
    by_hand("deck.shear", "V_Rd in kN, with links", found.resistance, truss)
    found, printed = result("deck.shear", LEFT, {"deck.slab.rebar.links": None})
    by_hand("deck.shear", "V_Rd,c in kN", found.resistance, without_links(893, CORNER_BARS, 35, printed["n"], 950))


def test_old_links_count_only_as_far_as_the_dowels():
    _, printed = result("deck.shear", LEFT, {"deck.conversion.overlay.dowels": dowels(300) | {"headed": True}})
    assert printed["a_sw"] == pytest.approx(1.131 / 0.3**2, rel=1e-3)
    assert printed["d_w"] < 800
    found, printed = result("deck.shear", LEFT, WEAK)
    assert "a_sw" not in printed
    assert "do not count" in found.notes[-1]


def test_punching():
    found, _ = result("deck.punching", "deck")
    d = (D_BOTTOM + 911) / 2
    by_hand("deck.punching", "v_Ed in MPa", found.demand, 1.4 * 1.35 * 200e3 / (350 + 1200 + 2 * math.pi * d) / d, 0.02)


def test_stress_keeps_that_of_the_first_life():
    found, printed = result("deck.stress", SPAN)
    assert printed["m_old"] == pytest.approx(25 * 0.95 * 13**2 / 8, rel=0.01)
    moment = printed["m"] + printed["m_old"] * ((D_BOTTOM / (D_BOTTOM - 150)) ** 2 - 1) + abs(printed["m_t"])
    x, z = cracked(BOTTOM_BARS, D_BOTTOM, 200 / 34.077)
    by_hand("deck.stress", "sigma_c in MPa, without the top bars", found.demand, 2000 * moment / (x * z), 0.08)


def crack_width(sigma, area, phi, cover, depth, f_ctm, ratio):
    rho = area / 1000 / depth
    return (3.4 * cover + 0.17 * phi / rho) * max(sigma - 0.4 * f_ctm / rho * (1 + ratio * rho), 0.6 * sigma) / 200e3


def test_crack_width():
    found, printed = result("deck.crack_width", SPAN)
    sigma = 1e6 * printed["m_WA"] / (BOTTOM_BARS * cracked(BOTTOM_BARS, D_BOTTOM, 15)[1])
    by_hand(
        "deck.crack_width",
        "w_k in mm",
        found.demand,
        crack_width(sigma, BOTTOM_BARS, 28, 48, 155, F_CTM_35, 5.87),
        0.04,
    )


def test_deflection_lies_between_clamped_and_free_ends():
    """Of the frequent tandems as one load, on the uncracked slab of the whole width."""
    found, _ = result("deck.deflection", SPAN, base=NEW)
    free = 0.75 * 1000 * 12**3 / (48 * 34_077 * 10.4 * 0.85**3 / 12)
    assert free / 4 < found.demand < 2 * free
    by_hand("deck.deflection", "limit in mm", found.resistance, 12_000 / 500)


def test_fatigue():
    _, printed = result("deck.fatigue", SPAN)
    swing = abs(printed["m,1"] - printed["m,2"]) + abs(printed["m_t,1"] - printed["m_t,2"])
    area = 100 * printed["A_s"]
    stress = 1e6 * swing / (area * cracked(area, printed["d"], 15)[1])
    by_hand("deck.fatigue", "range in MPa, without the axial force", printed["Delta_sigma_s"], stress, 0.1)
    found, printed = result("deck.concrete_fatigue", SPAN)
    limit = 0.5 * 0.85 * F_CD_35 * (1 - 35 / 250) + 0.45 * abs(printed["sigma_2"])
    by_hand("deck.concrete_fatigue", "limit in MPa", found.resistance, limit)
    _, printed = result("deck.shear_fatigue", LEFT, base=NEW)
    stress = 1000 * abs(printed["v,1"] - printed["v,2"]) / (0.9 * 0.7725 * 2827 * math.sqrt(2.5))
    by_hand("deck.shear_fatigue", "range in the links in MPa", printed["Delta_sigma_s"], stress)
    found, _ = result("frame_corner.fatigue", LEFT, base=NEW)
    by_hand("frame_corner.fatigue", "strength in MPa", found.resistance, 162.5 / 1.15 * min(0.35 + 0.026 * 28, 1))


def test_the_diagonal_bars_of_a_short_frame_tire_before_they_yield():
    short = {"geometry.spans_m": [7], "deck.corner.diagonal_bars": bars(20, 150)}
    found, printed = result("frame_corner.fatigue", LEFT, short, NEW)
    assert (statuses("frame_corner.opening", short, NEW), found.status) == ({"pass"}, "fail")
    ties = [[printed[f"n_t,{at}{end}"] for end in (1, 2)] for at in "dw"]
    ranges = [
        min(printed["k_equ"] * abs(first - second), printed[f"n_0,{at}"] + printed["k_equ"] * max(first, second))
        for at, (first, second) in zip("dw", ties, strict=True)
    ]
    assert ties[1][0] == pytest.approx(-printed["m_w,1"] / (0.8 * printed["d"] / 1000) + printed["n_w,1"] / 2)
    by_hand("frame_corner.fatigue", "diagonal bars in MPa", found.demand, math.sqrt(2) * 1000 * max(ranges) / 2094)


def test_the_corners_bars_alone_hold_the_cracks_at_the_top_of_the_wall():
    found, printed = result("frame_corner.service", LEFT, {"code.overrides": {"crack_width_mm": 0.4}}, NEW)
    cracked = bar_stress(
        printed["A_s"] * 1e-4, printed["d"] / 1000, printed["h"] / 1000, printed["m_Ed"], printed["n_w"], layers=1
    )
    agrees(
        "frame_corner.service",
        "stress in MPa",
        found.demand,
        cracked.steel,
        source="equilibrium solved by scipy",
        rel=0.01,
    )


def test_corner():
    found, printed = result("frame_corner.tie", LEFT)
    chord = found.demand - printed["n_d"]
    about_middle = chord * (475 - chord / (0.9 * F_CD_25) / 2) + found.demand * (893 - 475)
    by_hand("frame_corner.tie", "moment in kNm/m", about_middle / 1000, printed["m_d"] + abs(printed["m_t"]))
    assert found.resistance == pytest.approx(CORNER_BARS * F_YD_NEW / 1000, rel=1e-3)
    found, _ = result("frame_corner.inner_node", LEFT)
    by_hand("frame_corner.inner_node", "greatest chord in kN/m", found.resistance, 0.36 * 893 * 0.9 * F_CD_25)
    found, printed = result("frame_corner.strut", LEFT)
    ties = printed["n_t,d"], printed["n_t,w"]
    by_hand("frame_corner.strut", "stress in MPa", found.demand, math.hypot(*ties) ** 2 / (700 * min(ties)))
    found, _ = result("frame_corner.mandrel", LEFT)
    by_hand("frame_corner.mandrel", "D in mm", found.demand, 3 * 550 / 35 * 20 * math.sqrt(20 / 50))
    found, _ = result("frame_corner.lap", LEFT)
    by_hand("frame_corner.lap", "l_0 in mm", found.demand, 1.5 * 0.925 * 5 * F_YD_NEW / (2.25 * 0.7 * F_CTM_35 / 1.5))


def test_opening_is_held_by_weight_or_is_out_of_range():
    found, printed = result("frame_corner.opening", LEFT)
    # About the old slab's end. The jacket holds nothing down, and only the wall top's rear half adds to the deck.
    arm, jacket, top = 0.5, 25 * 0.3 * 0.95, 25 * 0.95 * 1.0
    held = (printed["R"] - jacket - top) * arm + top / 2 * (arm - 0.25)
    by_hand("frame_corner.opening", "held moment in kNm/m", found.resistance, held)
    lighter = {"loads.edge_kN_m": 5, "loads.settlement_mm": 2}
    assert results_of("frame_corner.opening", lighter, OLD)[LEFT].out_of_range
    assert "opening moment" in found.notes[0]
    soft = {"abutments.foundation.subgrade_modulus_MN_m3": {"lower": 20, "upper": 40}, "loads.settlement_mm": 20}
    assert results_of("frame_corner.opening", soft, OLD)[LEFT].out_of_range
    assert "diagonal_bars" in results_of("frame_corner.opening", {"deck.corner.diagonal_bars": None}, NEW)[LEFT].reason


def test_joints():
    found, _ = result("conversion.overlay_joint", LEFT)
    rho, bond = 113.1 / 200**2, 2.25 * 0.7 * F_CTM_35 / 1.5
    assert 4 * bond * 450 / 12 > F_YD_NEW
    by_hand(
        "conversion.overlay_joint", "v_Rdi in MPa", found.resistance, 0.4 * 0.7 * F_CTM_35 / 1.5 + 0.7 * rho * F_YD_NEW
    )
    friction = 0.7 * 113.1 / 250**2 * 4 * 2.25 * 0.7 * F_CTM_25 / 1.5 * 400 / 12
    found, _ = result("conversion.jacket_joint", LEFT)
    by_hand("conversion.jacket_joint", "v_Rdi in MPa", found.resistance, 0.4 * 0.7 * F_CTM_25 / 1.5 + friction)
    by_hand(
        "conversion.joint_fatigue", "v_Rdi in MPa", result("conversion.joint_fatigue", LEFT)[0].resistance, friction
    )
    by_hand("conversion.dowels", "share in %", result("conversion.dowels", LEFT)[0].resistance, 11_310 / 250**2)


def test_the_overlays_joint_carries_the_old_weight_at_the_ultimate_limit_state():
    found, printed = result("conversion.overlay_joint", LEFT)
    assert printed["v_old"] == pytest.approx(1.35 * 25 * 0.95 * 6.3, rel=0.01)
    by_hand("conversion.overlay_joint", "v_Edi in MPa", found.demand, abs(printed["v"]) / (0.9 * D_BOTTOM))


def test_old_bars_bring_the_damage_of_their_first_life():
    """One bogie of the fatigue lorry gives a simple span about 740 kNm, which a slab spreads almost evenly."""
    worn = {"deck.slab.rebar.links": None, "deck.slab.rebar.bottom": bars(14, 110), "code.design_life_years": 10}
    worn |= {"deck.conversion.age_years": 100, "deck.slab.rebar.transverse_bottom": bars(25, 100)}
    found, printed = result("conversion.past_fatigue", "deck", worn)
    area, d = 1399, 800 - 30 - 25 - 7
    factor = 1.4 * 1.2 * 1.3 * (125_000 / 2e6 * 10 / 100 * 2) ** (1 / 9)
    even = factor * 74e6 / (area * cracked(area, d, 15)[1])
    assert even < printed["Delta_sigma_s,old"] < 1.4 * even
    both = (10 * printed["Delta_sigma_s,old"] ** 9 + printed["Delta_sigma_s,new"] ** 9) ** (1 / 9)
    by_hand("conversion.past_fatigue", "range of both lives in MPa", found.demand, both)
    assert found.status == "fail"
    assert statuses("deck.fatigue", worn, OLD) == {"pass"}


def test_a_first_life_that_cannot_be_analysed_is_not_checked(monkeypatch):
    def mechanism(context):
        raise UnusableBridge(Objection(("abutments",), "the structure is a mechanism", ""))

    monkeypatch.setattr(past_fatigue, "on_bearings", mechanism)
    assert statuses("conversion.past_fatigue", None, OLD) == {"not_checked"}


def test_jacket():
    found, printed = result("conversion.jacket_bending", LEFT)
    m_s = printed["m"] + abs(printed["m_t"]) - printed["n"] * (0.3 + (D_WALL - 500) / 1000)
    tie = m_s / (0.97 * D_WALL / 1000) + printed["n"]
    by_hand("conversion.jacket_bending", "tie in kN/m, with z = 0.97 d", found.demand, tie, 0.03)
    found, printed = result("conversion.jacket_shear", LEFT)
    expected = without_links(D_WALL, CORNER_BARS, 25, printed["n"], 1000)
    by_hand("conversion.jacket_shear", "V_Rd,c in kN", found.resistance, expected)
    found, printed = result("conversion.gap", LEFT)
    by_hand("conversion.gap", "v_Rd in kN/m", found.resistance, (CORNER_BARS * F_YD_NEW / 1000 - printed["n_w"]) / 2)
    found, printed = result("conversion.jacket_service", LEFT)
    x, z = cracked(CORNER_BARS, D_WALL, 200 / 31.476)
    by_hand(
        "conversion.jacket_service", "sigma_c in MPa, without n", found.demand, 2000 * printed["m_j"] / (x * z), 0.05
    )


def test_zero_moment_lies_between_the_levels_at_which_the_moment_changes_sign():
    found, _ = result("conversion.jacket_reach", LEFT)
    moments = [found.working.source[f"m_{level or 'w'}"][found.working.index] for level in range(9)]
    below = next(level for level, moment in enumerate(moments) if moment < 0)
    share = moments[below - 1] / (moments[below - 1] - moments[below])
    by_hand("conversion.jacket_reach", "z_0 in m", found.demand, 0.95 + (below - 1 + share) * 5.05 / 8)


def test_least_steel_and_old_parts():
    found, _ = result("deck.minimum_reinforcement", "deck", WEAK)
    by_hand("deck.minimum_reinforcement", "cm²/m", found.demand, 0.26 * F_CTM_35 / 550 * 10 * (750 - 35 - 12 - 4))
    found, printed = result("conversion.minimum_reinforcement", "deck")
    sigma = math.sqrt(6 * 0.3 * printed["f_ct,eff"] * 200e3 / (12 * 4 * 41 / 150))
    by_hand("conversion.minimum_reinforcement", "cm²/m", found.demand, printed["f_ct,eff"] * 1500 / sigma)
    found, _ = result("conversion.old_wall_steel", LEFT)
    by_hand("conversion.old_wall_steel", "cm²/m", found.demand, 0.26 * F_CTM_25 / 500 * 9370)
    found, _ = result("conversion.casting", SPAN)
    by_hand("conversion.casting", "m_Ed in kNm/m", found.demand, (1.35 * 20 + 1.5 * (3.75 + 1)) * 13**2 / 8)


PLAIN = {"abutments.rebar": None, "deck.conversion.plain_walls": True}
MASSIVE = PLAIN | {"abutments.thickness_m": 3, "abutments.height_m": 3.5, "deck.conversion.jacket.length_m": 3.5}
MASSIVE |= {"abutments.foundation.subgrade_modulus_MN_m3": {"lower": 5, "upper": 10}, "loads.settlement_mm": 0}
MASSIVE |= {"abutments.foundation.toe_m": 0.2, "abutments.foundation.heel_m": 0.2}


def test_a_slender_plain_wall_is_out_of_range_unless_it_fails_at_the_limit(monkeypatch):
    """EN 1992-1-1 12.6.5.1(5). No wall that slender holds a frame's moments, so the limit is lowered to meet one."""
    assert statuses("conversion.plain_wall", PLAIN | {"abutments.buckling_factor": 6}, OLD) == {"fail"}
    monkeypatch.setattr(plain_wall, "MOST_SLENDER", 2)
    found, _ = result("conversion.plain_wall", LEFT, MASSIVE)
    assert (found.status, found.out_of_range) == ("not_checked", True)


def test_a_plain_wall_passes_only_if_it_is_massive():
    assert statuses("conversion.plain_wall", PLAIN, OLD) == {"fail"}
    found, printed = result("conversion.plain_wall", LEFT, MASSIVE)
    assert found.status == "pass"
    compressed, f_ctd = 3000 * min(1.5 - abs(printed["m"] / printed["n"]), 1), 0.8 * 0.7 * F_CTM_25 / 1.5
    expected = math.sqrt(f_ctd**2 - printed["n"] / compressed * f_ctd) * compressed / 1.5
    by_hand("conversion.plain_wall", "v_Rd in kN/m", found.resistance, expected)


def test_concrete_above_c55_allows_no_tighter_bend():
    """EN 1992-1-1 (8.1) for a bar of 25 mm, with a_b half its spacing of 125 mm. The other rule asks for more."""
    context = context_of({"deck.slab.concrete": "C60/75", "abutments.concrete": "C60/75"}, NEW)
    _, found, *_ = mandrel.function(Judge(mandrel, context), context)
    expected = 490.9 * F_YD_OLD * (1 / 62.5 + 1 / 50) / (0.85 * 55 / 1.5)
    by_hand("frame_corner.mandrel", "mandrel by (8.1) in C60/75, mm", found.demand, expected)


def test_range():
    found, _ = result("conversion.range", "bridge", {"deck.conversion.built": 1930})
    by_hand("conversion.range", "span over the longest studied", found.utilisation, 13 / 20)
    assert found.notes == ("The source surveyed only bridges built from 1950 to 1990.",)
    beyond = {"deck.conversion.gap_mm": 40, "deck.slab.rebar.steel": "BSt I", "geometry.skew_deg": 25}
    for check_id in ("conversion.range", "conversion.plain_bars", "deck.skew"):
        assert results_of(check_id, beyond, OLD)["bridge"].out_of_range
        assert statuses(check_id, None, OLD) <= {"pass"}


def test_a_pier_joint_and_unequal_depths_are_not_passed():
    wall = yaml.safe_load(NEW.read_text(encoding="utf-8"))["abutments"]
    pier = {key: wall[key] for key in ("height_m", "thickness_m", "concrete", "foundation")}
    changes = {"geometry.spans_m": [10, 12], "piers": [pier], "abutments.thickness_m": 1.5}
    assert statuses("frame_corner.pier", changes, NEW) == {"not_checked"}
    assert results_of("frame_corner.strut", changes, NEW)[LEFT].out_of_range


WEAK = {
    "deck.slab.thickness_mm": 600,
    "deck.slab.concrete": "B225",
    "deck.slab.rebar.bottom": bars(12, 200),
    "deck.corner": {"bars": bars(8, 200), "reach_m": 2, "lap_mm": 300, "bend_diameter_mm": 60},
    "deck.conversion.overlay.dowels": dowels(600, 80),
    "deck.conversion.jacket": {
        "thickness_mm": 150,
        "length_m": 2,
        "horizontal_bars": bars(8, 200),
        "dowels": dowels(600),
    },
    "deck.conversion.setback_mm": 500,
    "abutments.concrete": "B160",
    "abutments.rebar.front.vertical": bars(10, 300),
}
THIN = {
    "deck.slab.thickness_mm": 200,
    "deck.slab.concrete": "C20/25",
    "deck.slab.rebar.cover_mm": 50,
    "deck.slab.rebar.bottom": bars(12, 200),
    "deck.slab.rebar.transverse_bottom": bars(8, 200),
    "deck.corner.bend_diameter_mm": 200,
    "deck.corner.diagonal_bars": bars(6, 600),
}
WEAKER = {"deck.punching": (THIN, NEW), "deck.deflection": (THIN, NEW)}
WEAKER["frame_corner.opening"] = {"deck.corner.diagonal_bars": bars(6, 300)}, NEW
WEAKER["frame_corner.service"] = {"deck.corner.bars": bars(14, 150)}, NEW
ELSEWHERE = {"deck.skew", "frame_corner.pier", "conversion.range", "conversion.plain_bars", "conversion.plain_wall"}


@pytest.mark.parametrize("check_id", [c.id for c in (*slab_deck.CHECKS, *conversion.CHECKS) if c.id not in ELSEWHERE])
def test_a_weaker_design_fails(check_id):
    changes, base = WEAKER.get(check_id, (WEAK, OLD))
    assert statuses(check_id, None, base) == {"pass"}
    assert "fail" in statuses(check_id, changes, base)
