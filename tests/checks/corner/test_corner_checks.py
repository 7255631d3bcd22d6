"""The guide has no worked corner, so each check is worked by hand from the forces that govern it."""

import math
from types import SimpleNamespace

import numpy as np
import pytest
from structuralcodes.codes import ec2_2004

from intab_cli.analysis.combination.kinds import QUASI_PERMANENT, ULS
from intab_cli.checks.corner import CHECKS
from intab_cli.checks.corner.site import Site
from intab_cli.codes.intab_corner import punching_resistance
from intab_cli.formula import given
from intab_cli.project.problems import InputError
from tests.analysis.variants import HAUNCHED, PIER
from tests.bridges import context_of, results_of, statuses, step_values, variant
from tests.checks.corner.corners import CORNER, STRONG, WEAK, group, left, studs
from tests.outside import agrees

HAND = "hand calculation"
F_YD = 500 / 1.15
# Bars 45 + 25/2 mm below the top, and the flange's middle 22.5 mm above the girder's underside.
H_S = 0.28 + 1.3 - 0.0225 - 0.0575
Z_W = 0.9 * (1.2 - 0.0675)
BARS = math.pi * 25**2 / 4 / 125 * 1000  # mm²/m
STUD = 0.8 * 450 * math.pi * 22**2 / 4 / 1.25 / 1000  # kN
EARLY = {
    "construction.corners_cast": "before_slab",
    "abutments.thickness_m": 1.8,
    "abutments.corner": CORNER
    | {
        "embedment_mm": 600,
        "seat": {"length_mm": 300, "width_mm": 500},
        "top_tie": {"bars": group(8, 28), "anchorage_mm": 1500},
        "bottom_tie": {"bars": group(10, 25), "anchorage_mm": 1000, "studs": studs(24)},
    },
}
TWO_SPANS = STRONG | {"geometry.spans_m": [24, 30], "piers": [PIER | {"corner": CORNER}]}


def values(name, changes=STRONG):
    return step_values(left(name, changes))


TESTED_APART = ("corner.links", "corner.casting", "corner.joint_fatigue")


@pytest.mark.parametrize("name", [c.id for c in CHECKS if c.id not in TESTED_APART])
def test_the_strong_corner_passes_and_the_weak_one_fails(name):
    assert (statuses(name, STRONG), statuses(name, WEAK)) == ({"pass"}, {"fail"})


def test_the_flange_force_balances_the_moment_about_the_bars():
    v = values("bearing")
    by_hand = (-v["M_Ed"] - v["N_Ed"] * v["z_s"]) / H_S
    agrees("corner.bearing", "flange force, kN", left("bearing").demand, by_hand, source="statics")


def test_resistances_by_hand():
    b_1, d_1, d = 245, 800, 1132.5
    b_eff = values("strut")["b_eff"]
    a = 1000 * H_S - b_1 / 2
    v_min = 0.035 * (1 + math.sqrt(200 / d)) ** 1.5 * math.sqrt(30)
    sine = Z_W / math.hypot(Z_W, H_S)
    for name, by_hand in {
        "bars": math.pi * 100 / 125 * b_eff * F_YD,  # the slab's 20 mm bars are the weaker
        "flange": 600 * 45 * 335 / 1000,
        "bearing": 17 * math.sqrt(b_1 * d_1 * 3 * b_1 * 2000) / 1000,
        "splitting": 10 * math.pi * 64 * F_YD / 1000,
        "strut": 0.75 * 0.88 * 17 * min(b_eff, 2.6) * 700 * sine,
        "punching": v_min * 2 * d / a * (b_1 + 2 * (d_1 + 900) + math.pi * a) * d / 1.4 / 1000,  # an edge column
        "bearing_stress": 0.6 * 30 * b_1 * d_1 / 1000,
        "shear": 20 * STUD,
        "slab_studs": 3 * values("slab_studs")["L_v"] / 0.175 * STUD,
        "opening_diagonal": 24 * math.pi * 196 * F_YD / 1000,
        "weld_fatigue": 50 / 1.35,  # l = 22.5 + 100 mm
    }.items():
        agrees(f"corner.{name}", f"resistance, {left(name).unit}", left(name).resistance, by_hand, source=HAND)


def test_demands_by_hand():
    plate, bend, lap, tie = (values(name) for name in ("end_plate", "bend", "lap", "opening_tie"))
    stress, bars, stud, tied = (values(name) for name in ("bar_stress", "bar_fatigue", "stud_fatigue", "tie_fatigue"))
    f_bd = {f_ck: 2.25 * 0.7 * 0.3 * f_ck ** (2 / 3) / 1.5 for f_ck in (30, 35)}
    lambda_s = 1.2 * 1.3 * (0.25 * bars["n_lanes"]) ** (1 / 9)
    opening = (tie["M_Ed"] + 0.6 * tie["V_Ed"] + tie["N_Ed"] * tie["z_s"]) / H_S
    # With 20 mm bars at 125 mm, half the gap beside a lap is 42.5 mm; the bond in a 280 mm slab is poor.
    in_slab = 1.5 * (1 - 0.15 * 22.5 / 20) * 20 / 4 * lap["sigma_sd"] / (0.7 * f_bd[35])
    for name, by_hand in {
        "end_plate": 1000 * plate["F_Ed"] * 3 * (245 - 45 / 4) / (100**2 * 800),
        "bend": 1000 * bend["F_t,Ed"] * 0.125 / bend["b_eff"] * (1 / 62.5 + 1 / 50) / 17,
        "lap": in_slab,
        "opening_tie": 32 / 4 * 1000 * opening / (12 * math.pi * 256) / f_bd[30],
        "bar_stress": 1000 * stress["F_t,Ed"] / (BARS * stress["b_eff"]),
        "bar_fatigue": 1.75 * lambda_s * bars["Delta_sigma_s"],
        "stud_fatigue": stud["lambda_v"] * 1000 * abs(stud["Delta_V"]) / (20 * math.pi * 121),
        # The lorry closes the corner again, so the range runs from the greatest tension to zero.
        "tie_fatigue": 1000 * (tied["T_0"] + tied["lambda"] * tied["T_1"]) / (12 * math.pi * 256),
        # Table 7.1 between 16 and 25 mm, for the diameter 25 · 2.9 / 3.21.
        "minimum_steel": 0.9 * 0.8 * 3.21 * 2800 / (240 - 40 * (25 * 2.9 / 3.21 - 16) / 9),
    }.items():
        agrees(f"corner.{name}", f"demand, {left(name).unit}", left(name).demand, by_hand, source=HAND)


def test_crack_width_against_structuralcodes():
    v = values("crack_width")
    strain = ec2_2004.eps_sm_eps_cm(v["sigma_s"], 2e5 / v["E_cm"], v["rho_p,eff"], 0.4, v["f_ctm"], 2e5)
    spacing = ec2_2004.sr_max_close(v["c"], 25, v["rho_p,eff"], 0.8, v["k_2"])
    agrees("corner.crack_width", "width, mm", v["w_k"], ec2_2004.wk(spacing, strain), source="structuralcodes")


def test_only_a_thin_wall_needs_links():
    assert not results_of("corner.links", STRONG)
    v = values("links", WEAK)
    z_w = 0.9 * (0.9 - 0.061)
    vertical = (v["F_s,Ed"] * v["h_s"] - v["V_Ed"] * (z_w + 0.061 - 0.45)) / z_w
    agrees("corner.links", "force, kN", v["F_l,Ed"], vertical - v["F_s,Ed"], source="statics")
    assert statuses("corner.links", WEAK) == {"fail"}
    assert statuses("corner.links", WEAK | {"abutments.corner.links": group(20, 16)}) == {"pass"}


def test_a_corner_cast_before_the_slab_needs_a_tie_at_the_top_flange():
    assert not results_of("corner.casting", STRONG)
    assert statuses("corner.casting", EARLY) == {"pass"}
    weak = EARLY | {"abutments.corner.top_tie.bars": group(2, 16)}
    v = values("casting", weak)
    by_hand = (-v["M_Ed"] - v["N_Ed"] * v["z_a"]) / (1.3 - 0.0125 - 0.0225) + v["N_Ed"]
    agrees("corner.casting", "tie force, kN", v["T_Ed"], by_hand, source="statics")
    assert statuses("corner.casting", weak) == {"fail"}


def test_a_seat_takes_the_reaction_off_the_studs():
    assert left("shear", EARLY).resistance == pytest.approx(300 * 500 * 17 / 1000)
    assert not results_of("corner.stud_fatigue", EARLY)
    assert statuses("corner.tie_fatigue", EARLY) == statuses("corner.opening_tie", EARLY) == {"pass"}


def test_a_double_cantilever_bends_the_plate_less():
    eased = left("end_plate", STRONG | {"abutments.corner.end_plate.moment": "double_cantilever"})
    assert eased.demand / left("end_plate").demand == pytest.approx((200 / 8) / (245 / 2 - 45 / 8))


def test_both_corners_of_a_symmetric_frame_agree():
    for name in ("corner.bearing", "corner.shear", "corner.opening_tie", "corner.weld_fatigue"):
        first, second = results_of(name, STRONG).values()
        assert first.utilisation == pytest.approx(second.utilisation, rel=0.01)


def test_the_corner_takes_the_forces_of_the_girders_end():
    context = context_of(STRONG)
    site, girders = context.shared(Site, 0), context.analysis.girders
    at_ends = context.analysis.envelope(girders, ULS, ["M"])["M"][..., girders.x == 0]
    assert site.envelope(ULS)["M"].min() == pytest.approx(at_ends.min())


def test_a_pier_takes_the_reaction_and_the_unbalanced_moment():
    context = context_of(TWO_SPANS)
    site, joints = context.shared(Site, 1), context.analysis.supports[1].joints
    lasting = site.envelope(QUASI_PERMANENT)
    reactions = context.analysis.envelope(joints, QUASI_PERMANENT, ["R"])["R"]
    assert lasting["V"].max(axis=(0, 1, 2, 3))[::2].sum() == pytest.approx(reactions.max(axis=(0, 1, 2, 3)).sum(), 0.03)
    assert lasting["M"][..., ::2].max() == pytest.approx(-lasting["M"][..., 1::2].min())
    assert np.abs(lasting["M"]).max() < np.abs(lasting["M_girder"]).max()
    assert results_of("corner.bearing", TWO_SPANS)["pier 1"].status == "pass"
    assert "pier 1" not in results_of("corner.opening_tie", TWO_SPANS)


@pytest.mark.parametrize(("check", "way"), [("corner.punching", "horizontal"), ("corner.lap", "vertical")])
def test_either_face_of_a_pier_counts_since_its_plates_push_both_ways(check, way):
    strong = {each: {"diameter_mm": 25, "spacing_mm": 100} for each in ("vertical", "horizontal")}
    weak = strong | {way: {"diameter_mm": 32, "spacing_mm": 300}}

    def utilisation(back, front):
        pier = PIER | {"corner": CORNER, "rebar": {"steel": "B500B", "cover_mm": 50, "back": back, "front": front}}
        return results_of(check, TWO_SPANS | {"piers": [pier]})["pier 1"].utilisation

    assert utilisation(strong, weak) == pytest.approx(utilisation(weak, strong))
    assert utilisation(strong, weak) > 1.05 * utilisation(strong, strong)


def test_what_the_file_lacks_is_named_and_a_hinge_needs_nothing():
    assert left("opening_tie", None).reason == "needs abutments.corner.bottom_tie"
    assert left("splitting", None).reason == "needs abutments.corner.splitting, abutments.corner.end_plate"
    assert not any(results_of(check.id, {"abutments.connection": "hinged"}) for check in CHECKS)


def test_a_strut_that_is_too_steep_is_out_of_range():
    assert left("strut", STRONG | HAUNCHED | {"abutments.thickness_m": 0.8}).out_of_range


@pytest.mark.parametrize(
    ("key", "value", "message"),
    [
        ("embedment_mm", 1100, "less than 200 mm"),
        ("splitting.depth_mm", 1300, "not in the concrete"),
        ("bars.bend_diameter_mm", 2500, "does not fit"),
        ("bars.spacing_mm", 45, "no room"),
        ("end_plate.width_mm", 3000, "spacing"),
        ("seat", {"length_mm": 300, "width_mm": 400}, "longer than the girder"),
        ("bottom_tie.studs", studs(8), "reaches into the wall"),
        ("shear_studs.height_mm", 50, "three diameters"),
    ],
)
def test_parts_that_do_not_fit_are_refused(key, value, message):
    with pytest.raises(InputError, match=message):
        variant(STRONG | {f"abutments.corner.{key}": value})


def test_punching_counts_the_bars_at_the_back_of_the_wall():
    """(6.47) over v_min, with 25 mm at 125 vertically (the corner bars) and 32 mm at 75 horizontally."""
    face = {"vertical": {"diameter_mm": 32, "spacing_mm": 100}, "horizontal": {"diameter_mm": 32, "spacing_mm": 75}}
    rebar = {"steel": "B500B", "cover_mm": 50, "back": face, "front": face}
    k, rho = 1 + math.sqrt(200 / 1132.5), math.sqrt(3.927 * 10.723) / 1132.5
    by_hand = 0.12 * k * (100 * rho * 30) ** (1 / 3) / (0.035 * k**1.5 * math.sqrt(30))
    gain = left("punching", STRONG | {"abutments.rebar": rebar}).resistance / left("punching").resistance
    agrees("corner.punching", "gain from the wall's bars", gain, by_hand, source="hand calculation")


def test_results_name_the_slabs_bars_and_the_largest_bar():
    assert "slab's top bars govern" in left("bars").notes[0]
    thick = STRONG | {"abutments.corner.bars.diameter_mm": 40}
    # Table 7.1 ends at 32 mm for 0.3 mm, and C35/45 raises that by 3.21/2.9.
    assert "at most 35 mm" in left("minimum_steel", thick).reason


def test_punching_counts_no_more_than_two_percent_of_bars():
    """EN 1992-1-1 6.4.4(1). These bars are 2.4 % of the depth."""
    heavy = {"diameter_mm": 40, "spacing_mm": 85}
    face = {"vertical": heavy, "horizontal": heavy}
    changes = {
        "abutments.thickness_m": 0.7,
        "abutments.rebar": {"steel": "B500B", "cover_mm": 50, "back": face, "front": face},
        "abutments.corner.bars": CORNER["bars"] | heavy | {"bend_diameter_mm": 400},
    }
    assert values("punching", STRONG | changes)["rho_back"] == pytest.approx(0.02)


@pytest.mark.parametrize(("edge", "u_0", "beta"), [(0.1, 0.25 + 3 * 0.4, 1.4), (3, 2 * (0.25 + 0.8), 1)])
def test_a_plate_beside_the_walls_end_crushes_on_less_of_its_perimeter(edge, u_0, beta):
    """EN 1992-1-1 (6.53) and Figure 6.21N by hand, for a plate of 250 by 800 mm and d = 400 mm."""
    spread = SimpleNamespace(b_1=given("b_1", 0.25), d_1=given("d_1", 0.8))
    others = {"h_s": 1.5, "d": 0.4, "edge": edge, "v_Rdc": 100, "v_max": 3.6}
    ours = punching_resistance(spread=spread, **{name: given(name, value) for name, value in others.items()})
    assert float(ours) == pytest.approx(3.6 * u_0 * 0.4 / beta)
