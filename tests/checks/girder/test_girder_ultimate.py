"""JRC is Bridge Design to Eurocodes: Worked Examples (EUR 25193 EN, 2012), as quoted by public test suites."""

import math

import numpy as np
import pytest

from tests.analysis.variants import BORED_PILES, HAUNCHED, PIER
from tests.bridges import analysis_of, results_of, statuses, step_values
from tests.outside import agrees

SECTION = "deck.girders.section"
HAND = "hand calculation"


def plate(width, thickness):
    return {"width_mm": width, "thickness_mm": thickness}


def jrc(web, flange):
    """Its twin girder, on one span with hinged ends."""
    return {
        "geometry": {"spans_m": [51], "deck_width_m": 12, "carriageway_width_m": 11},
        "deck.slab.thickness_mm": 1948 / 6,
        "deck.girders.count": 2,
        "deck.girders.spacing_m": 7,
        SECTION: {
            "shape": "plate_i",
            "depth_mm": 2800,
            "web_thickness_mm": web,
            "top_flange": plate(1000, flange),
            "bottom_flange": plate(1200, flange),
        },
        "deck.girders.stiffeners": {"spacing_m": 8, "width_mm": 300, "thickness_mm": 30},
        "deck.girders.studs.transverse_spacing_mm": 375,
        "abutments.height_m": 3.4,
    }


THIN_FLANGE = {f"{SECTION}.bottom_flange": plate(300, 15)}
THIN_WEB = {f"{SECTION}.web_thickness_mm": 8}
STIFF_FRAME = BORED_PILES | {"abutments.height_m": 6, "construction.corners_cast": "before_slab"}
STIFFENED = {"deck.girders.stiffeners": {"spacing_m": 2.5, "width_mm": 180, "thickness_mm": 18}}
WIND = {"loads.wind": {"pressure_kN_m2": 2.0}}


def test_plastic_forces_of_the_jrc_span_section():
    # Its published moment, 79.6 MNm, needs a slab that is thicker over the girders; the forces do not.
    changes = jrc(18, 40) | {"abutments.connection": "hinged", "geometry.spans_m": [40]}
    values = step_values(results_of("girder.bending", changes)["span 1"])
    steel = values["N_pl,t"] - (values["A_st"] + values["A_sb"]) * values["f_yd"] / 10
    agrees(
        "girder.bending",
        "F_c + F_a, kN",
        values["A_c"] * values["f_c,pl"] / 10 + steel,
        38_650 + 47_250,
        source="JRC worked example",
    )
    lever_arms = 47_250 * 1.8053 - 38_650 * 0.1623 - (47_250 - 38_650) * 0.331
    assert values["M_Rd"] == pytest.approx(lever_arms, rel=0.005)


def test_plastic_moment_with_axial_force_by_fibres():
    values = step_values(results_of("girder.bending")["span 1"])
    depth = (np.arange(158_000) + 0.5) * 1e-5
    width = np.select([depth < 0.28, depth < 0.305, depth < 1.535], [2.6, 0.4, 0.016], 0.6)
    steel = np.select([depth < 0.28, depth < 0.305, depth < 1.535], [0, 345, 355], 335)
    pushing = np.where(depth < 0.28, 0.85 * 35 / 1.5, steel) * width * 1e-5
    pulling = steel * width * 1e-5
    axial = pulling.sum() - np.cumsum(pushing + pulling)
    force = np.where(axial > values["N_Ed"] / 1000, -pushing, pulling)
    agrees(
        "girder.bending",
        "M_pl,Rd with N, kNm",
        values["M_pl,Rd"],
        1000 * force @ (depth - 0.4555),
        source="fibre integration",
    )


def test_a_slender_web_in_hogging_is_checked_on_its_effective_section():
    changes = STIFF_FRAME | {f"{SECTION}.web_thickness_mm": 10, f"{SECTION}.bottom_flange": plate(450, 30)}
    result = results_of("girder.bending", changes)["left abutment"]
    values = step_values(result)
    assert (values["class"], result.unit) == (4, "MPa")
    assert abs(values["sigma_b,II"]) < result.demand < 1.1 * abs(values["sigma_b,II"])


def test_bare_steel_of_class_4_has_the_stress_of_its_effective_section():
    # Web hole 43.9 mm at 352.6 mm by Table 4.1 (psi -0.522, rho 0.946): z 839.0 mm, I 1 512 204 cm⁴.
    moment = 1.35 * 4.4494 * 900 / 8 + 1.5 * 2.6 * (7.0 + 0.5 + 0.28 + 1.0) * 900 / 8
    stress = moment * 1e-3 * 0.8390 / 0.01512204
    agrees(
        "girder.erection", "top flange stress, MPa", results_of("girder.erection")["span 1"].demand, stress, source=HAND
    )


def test_high_strength_steel_and_a_support_that_is_not_plastic_reduce_the_plastic_moment():
    values = step_values(results_of("girder.bending", {"deck.girders.steel": "S460"})["span 1"])
    assert values["beta"] == pytest.approx(1 - 0.6 * (values["x_pl"] / 1580 - 0.15))
    assert values["M_Rd"] == pytest.approx(0.9 * values["M_pl,Rd"])


def test_shear_buckling_of_the_jrc_support_section():
    result = results_of("girder.shear", jrc(26, 120))["left abutment"]
    agrees("girder.shear", "V_bw,Rd, kN", result.resistance, 8140, source="JRC worked example")


def test_interaction_follows_7_1():
    values = step_values(
        result := results_of("girder.interaction", {f"{SECTION}.web_thickness_mm": 11})["left abutment"]
    )
    # Flanges and bars alone, in hogging: the top flange takes what the bars and N leave of the bottom flange's force.
    axis, bars = values["e"] / 1000, {1.525: 43.478 * values["A_st"], 1.353: 43.478 * values["A_sb"]}
    pulls = bars | {1.2875: 9045 + values["N_Ed"] - sum(bars.values())}
    M_f = 9045 * (axis - 0.0225) + sum(force * (height - axis) for height, force in pulls.items())
    # Web 1230 × 11 without stiffeners: tau_cr 81.25 MPa, lambda_w 1.589, chi_w 0.5986.
    eta_3 = values["V_w,Ed"] / (0.5986 * 355 * 1230 * 11 / math.sqrt(3) / 1.1 / 1000)
    by_hand = abs(values["M_Ed"]) / values["M_pl,Rd"] + (1 - M_f / values["M_pl,Rd"]) * (2 * eta_3 - 1) ** 2
    agrees("girder.interaction", "left side of (7.1)", result.utilisation, by_hand, source=HAND)


def test_flange_induced_buckling_limit():
    result = results_of("girder.flange_induced_buckling")["span 1"]
    limit = 0.55 * 210_000 / 335 * math.sqrt(1230 * 16 / (600 * 45))
    agrees("girder.flange_induced_buckling", "limit of h_w/t_w", result.resistance, limit, source=HAND)


def test_a_curved_flange_lowers_that_limit():
    straight = HAUNCHED | {"deck.girders.haunch.shape": "straight"}
    curved, flat = (results_of("girder.flange_induced_buckling", c)["left abutment"] for c in (HAUNCHED, straight))
    assert curved.resistance < 0.5 * flat.resistance


def test_bottom_flange_as_a_strut():
    values = step_values(result := results_of("girder.ltb")["left abutment"])
    euler = values["m"] * math.pi**2 * 210_000 * 45 * 600**3 / 12 / 5000**2
    slenderness = math.sqrt((600 * 45 + values["h_wc"] * 16 / 3) * 335 / euler)
    # EN 1993-1-1 curve d, as tabulated in the design guides.
    chi = np.interp(slenderness, [0.2, 0.3, 0.4, 0.5], [1.0, 0.9235, 0.8504, 0.7793])
    assert 1 <= values["m"] <= 1.88
    agrees(
        "girder.ltb",
        "buckling stress, MPa",
        result.resistance,
        chi * 335 / 1.1,
        source="hand calculation, tabulated curve d",
    )


def test_bare_girder_between_braces():
    # Uniform moment on a mono-symmetric I (Trahair): beta_x = 0.9 h (2 rho - 1)(1 - (I_z/I_y)²) = -0.814 m.
    euler, beta = math.pi**2 * 210_000 * 9.4333e-4 / 25, -0.814
    exact = euler * (beta / 2 + math.sqrt(beta**2 / 4 + 0.1832 / 0.94333 + 81_000 * 2.199e-5 / euler))
    M_cr = step_values(results_of("girder.erection_ltb")["span 1"])["M_cr"]
    agrees("girder.erection_ltb", "M_cr, kNm", M_cr, 1000 * exact, source="Trahair's closed form", rel=0.1)
    assert M_cr < 1000 * exact


def test_a_long_girder_cannot_stand_alone_but_can_in_a_braced_pair():
    long = {"geometry.spans_m": [44], "deck.girders.bracing_spacing_m": 2, f"{SECTION}.top_flange": plate(500, 50)}
    long |= {f"{SECTION}.depth_mm": 2000, f"{SECTION}.bottom_flange": plate(500, 50)}
    alone = results_of("girder.erection_ltb", long)["span 1"]
    assert (alone.status, alone.situation) == ("fail", "one girder alone on its supports")
    assert statuses("girder.erection_ltb", long | {"construction.braced_at_erection": True}) == {"pass"}


PAIR = {
    "geometry": {"spans_m": [40], "deck_width_m": 3.5, "carriageway_width_m": 3},
    "deck.girders.count": 2,
    "deck.girders.spacing_m": 1.8,
    SECTION: {
        "shape": "plate_i",
        "depth_mm": 1400,
        "web_thickness_mm": 14,
        "top_flange": plate(450, 30),
        "bottom_flange": plate(450, 30),
    },
    "abutments.foundation.count": 3,
}


def test_a_narrow_pair_of_girders_buckles_as_one():
    result = results_of("girder.erection_system", PAIR)["span 1"]
    I_y, I_x = 2 * 0.03 * 0.45**3 / 12, (0.45 * 1.4**3 - 0.436 * 1.34**3) / 12
    both = math.pi**2 * 1.8 * 210e6 * math.sqrt(I_y * I_x) / 40**2
    agrees(
        "girder.erection_system",
        "M_cr of two girders, kNm",
        2 * step_values(result)["M_cr"],
        both,
        source="Yura's closed form",
    )
    assert result.status == "fail"
    assert not results_of("girder.erection_system", PAIR | {"deck.girders.plan_bracing": True})


def test_the_frames_thrust_counts_in_the_bare_girders_buckling():
    values = step_values(
        results_of("girder.erection_ltb", STIFF_FRAME | {"construction.braced_at_erection": True})["span 1"]
    )
    # The steel's centroid lies 657.5 mm below the axis, and W / A at its top is 323.8 mm.
    assert values["N_a,Ed"] < -100
    assert values["M_eq"] == pytest.approx(values["M_a,Ed"] - values["N_a,Ed"] * (0.6575 + 0.3238), rel=1e-3)


def test_jacking_lifts_the_girders_off_their_seats_unless_they_are_held():
    jacked = {"construction.propped": True, "construction.props_per_span": 1, "construction.jacking_mm": 85}
    result = results_of("girder.erection_uplift", jacked)["left abutment"]
    pull = 24 * 210e6 * 0.015286 * 0.085 / 30**3
    agrees("girder.erection_uplift", "uplift, kN", result.demand, pull, source="closed form of a simple beam", rel=0.01)
    assert result.status == "fail"
    assert statuses("girder.erection_uplift", jacked | {"construction.hold_down_kN": 250}) == {"pass"}


def test_a_short_end_span_lifts_before_its_early_corner_is_cast():
    """By the equation of three moments, the ends of spans of 1 : 3.2 : 1 lift under a uniform weight."""
    spans = {"geometry.spans_m": [10, 32, 10], "piers": [PIER], "construction.corners_cast": "before_slab"}
    weight = 78.5 * (0.4 * 0.025 + 1.23 * 0.016 + 0.6 * 0.045)
    over_pier = weight * (10**3 + 32**3) / 4 / (2 * 10 + 3 * 32)
    result = results_of("girder.erection_uplift", spans)["left abutment"]
    assert result.status == "fail"
    # The closed form has rigid supports.
    assert (result.demand / 1.35 + weight * 5) * 10 == pytest.approx(over_pier, rel=0.04)


def test_a_prop_that_would_pull_is_out_of_range():
    """Outer props that are jacked to a parabola lift a girder with fixed ends off the middle one."""
    propped = {
        "construction.propped": True,
        "construction.props_per_span": 3,
        "construction.corners_cast": "before_slab",
    }
    assert "bridge" not in results_of("girder.erection_uplift", STIFF_FRAME | propped)
    jacked = STIFF_FRAME | propped | {"construction.jacking_mm": 85}
    assert results_of("girder.erection_uplift", jacked)["bridge"].out_of_range
    early_fill = {"construction.props_per_span": 1, "construction.fill_placed": "before_slab", "abutments.height_m": 8}
    assert results_of("girder.erection_uplift", propped | early_fill)["bridge"].out_of_range


def test_a_slender_box_flange_counts_with_its_effective_area_in_the_interaction():
    box = {
        "shape": "box",
        "depth_mm": 1300,
        "web_thickness_mm": 14,
        "web_spacing_mm": 1500,
        "top_flange": plate(1600, 30),
        "bottom_flange": plate(1600, 14),
    }
    values = step_values(results_of("girder.interaction", STIFF_FRAME | {SECTION: box})["left abutment"])
    # 1486 / 14 in S355: lambda_p 2.297 and rho 0.394.
    assert values["f_c,b"] == pytest.approx(values["f_yd,b"] * (1 - 0.606 * 1486 / 1600), rel=0.005)


def test_stiffener_section():
    values = step_values(results_of("girder.stiffener", STIFFENED)["span 1"])
    web = (30 * 0.8136 * 16 + 18) * 16
    inertia = 18 * 180**3 / 12 + web * 16**2 / 12 + web * 3240 / (web + 3240) * 98**2
    agrees("girder.stiffener", "I_st, cm⁴", values["I_st"], inertia / 1e4, source=HAND)


def test_wind_on_the_bottom_flange():
    values = step_values(results_of("girder.wind", WIND)["span 1"])
    agrees("girder.wind", "M_z,Ed, kNm", values["M_z,Ed"], 1.5 * 2.0 * 0.65 * 25 / 10, source=HAND)


def test_a_box_shares_shear_between_its_webs_and_says_that_distortion_is_not_checked():
    box = {
        SECTION: {
            "shape": "box",
            "depth_mm": 1300,
            "web_thickness_mm": 14,
            "web_spacing_mm": 700,
            "top_flange": plate(800, 20),
            "bottom_flange": plate(800, 30),
        }
    }
    values = step_values(results_of("girder.shear", box)["left abutment"])
    assert abs(values["T_Ed"]) > 10
    assert values["V_w,Ed"] == pytest.approx(abs(values["V_Ed"]) / 2 + abs(values["T_Ed"]) / 1.4)
    assert statuses("girder.distortion", box) == {"not_checked"}
    assert statuses("girder.ltb", box) == statuses("girder.bending", box) == {"pass"}
    assert not results_of("girder.distortion")


def test_zones_change_the_plates_and_the_weakest_length_governs():
    zones = [{"start_m": 6, "end_m": 9, "mirrored": True, "bottom_flange": plate(250, 12)}]
    result = results_of("girder.bending", {"deck.girders.zones": zones})["span 1"]
    assert result.status == "fail"
    assert "x = 9.00 m" in result.place


def test_missing_bracing_is_not_checked():
    result = results_of("girder.ltb", {"deck.girders.bracing_spacing_m": None})["bridge"]
    assert (result.status, result.reason) == ("not_checked", "needs deck.girders.bracing_spacing_m")


@pytest.mark.parametrize(
    ("check", "sound", "weak"),
    [
        ("girder.bending", {}, THIN_FLANGE),
        ("girder.shear", {}, THIN_WEB),
        ("girder.interaction", {}, STIFF_FRAME | THIN_WEB),
        (
            "girder.wind",
            WIND,
            WIND | {f"{SECTION}.bottom_flange": plate(250, 60), "deck.girders.bracing_spacing_m": 15},
        ),
        ("girder.flange_induced_buckling", {}, HAUNCHED | THIN_WEB),
        (
            "girder.ltb",
            {},
            STIFF_FRAME | {f"{SECTION}.bottom_flange": plate(350, 60), "deck.girders.bracing_spacing_m": 15},
        ),
        ("girder.stiffener", STIFFENED, STIFFENED | {"deck.girders.stiffeners.width_mm": 60}),
        ("girder.erection", {}, {f"{SECTION}.top_flange": plate(300, 14)}),
        ("girder.erection_ltb", {"deck.girders.bracing_spacing_m": 3}, {}),
    ],
)
def test_a_weaker_design_fails(check, sound, weak):
    assert statuses(check, sound) == {"pass"}
    assert "fail" in statuses(check, weak)


@pytest.mark.parametrize(
    ("spacing", "frames", "longest"),
    [
        (5.1, [5.1, 10.2, 19.8, 24.9], 9.6),
        (5.01, [5.01, 10.02, 15, 19.98, 24.99], 5.01),
        (6, [6, 12, 18, 24], 6),
        (7, [7, 14, 16, 23], 7),
        (16, [], 30),
        (40, [], 30),
    ],
)
def test_the_middle_panel_is_checked_at_its_own_length(spacing, frames, longest):
    """Set out by hand from both ends of the 30 m span."""
    changes = WIND | {"deck.girders.bracing_spacing_m": spacing, "construction.braced_at_erection": True}
    assert analysis_of(changes).mesh.composite.cross_frames == pytest.approx(frames)
    for check in ("girder.erection_ltb", "girder.wind"):
        assert step_values(results_of(check, changes)["span 1"])["L_b"] == pytest.approx(longest)
    assert step_values(results_of("girder.ltb", changes)["left abutment"])["L_b"] == pytest.approx(
        spacing if frames else 30
    )


def test_a_spacing_that_just_misses_midspan_fails_the_bare_girder():
    """Five spacings of 3 m reach midspan; 3.1 m leaves 30 - 8 × 3.1 = 5.2 m there."""
    assert statuses("girder.erection_ltb", {"deck.girders.bracing_spacing_m": 3}) == {"pass"}
    result = results_of("girder.erection_ltb", {"deck.girders.bracing_spacing_m": 3.1})["span 1"]
    assert (result.status, step_values(result)["L_b"]) == ("fail", pytest.approx(5.2))
