"""Footings, sheet piles, bearings and the bridge end against outside values, in kN and m."""

import math

import numpy as np
import pytest
from scipy.optimize import fsolve
from structuralcodes.codes import ec2_2004

from intab_cli.codes.footing_pressure import contact_pressure, pressure_on_projection
from intab_cli.formula import given
from tests.bridges import results_of
from tests.checks.substructure.designs import BEARINGS, FOOTING, SHEETS, WALLS
from tests.checks.substructure.hand import HAND, LIBRARY, area, block_moment, crack_width, left
from tests.outside import agrees

B, L = 5.5, 10.4
LEFT_OF_STEEL = (9.5 - 2.4) / 9.5


def test_footing_on_the_ground():
    result, p = left("footing.bearing", FOOTING)
    expected = p["R"] / ((B - 2 * abs(p["M"]) / p["R"]) * (L - 2 * abs(p["M_side"]) / p["R"]))
    agrees("footing.bearing", "Meyerhof's pressure, kN/m²", result.demand, expected, source=HAND)
    assert result.resistance == pytest.approx(900 / 1.4)
    result, p = left("footing.sliding", FOOTING)
    agrees("footing.sliding", "R_h,d, kN", result.resistance, p["R"] * 0.7813 / 1.1, source=HAND)
    result, p = left("footing.equilibrium", FOOTING)
    agrees("footing.equilibrium", "M_stb,d, kNm", result.resistance, p["R"] * 2.75, source=HAND)
    result, p = left("footing.kern", FOOTING)
    bending, even = abs(p["M"]) / (L * B**2 / 6) + abs(p["M_side"]) / (B * L**2 / 6), p["R"] / (B * L)
    agrees("footing.kern", "bending over even stress at a corner", result.demand, bending / even, source=HAND)


def test_footing_by_annex_d():
    ground = {"friction_angle_deg": 35, "unit_weight_kN_m3": 20, "groundwater_depth_m": 0}
    changes = {"abutments.foundation.bearing_resistance_kN_m2": None, "abutments.foundation.ground": ground}
    _, printed = left("footing.bearing", FOOTING | changes)
    agrees("footing.bearing", "N_q at 35°", printed["N_q"], 33.3, source="Prandtl and Reissner's factor")
    assert (printed["q"], printed["gamma_eff"]) == pytest.approx((24, 10))


@pytest.mark.parametrize("e", [0.3, 1.5])
@pytest.mark.parametrize("pressed", [0, 1])
def test_pressure_on_a_projection_against_a_rigid_strip_on_springs(e, pressed):
    x = (np.arange(20000) + 0.5) / 20000 * B - B / 2

    def pressure(plane):
        return np.maximum(plane[0] + plane[1] * x, 0)

    plane = fsolve(lambda p: [pressure(p).mean() * B - 1, (pressure(p) * x).mean() * B - e], [0.2, 0.05])
    arm = np.maximum((x if pressed else -x) - (B / 2 - 2.5), 0)
    contact = contact_pressure(r=given("r", 1), B=given("B", B), e=given("e", e))
    v, m = pressure_on_projection(contact=contact, B=given("B", B), a=given("a", 2.5), pressed=given("p", pressed))
    source = "a rigid strip on springs, integrated numerically"
    agrees("footing.bending", "moment per unit load, m", float(m), (pressure(plane) * arm).mean() * B, source=source)
    agrees("footing.shear", "shear per unit load", float(v), (pressure(plane) * (arm > 0)).mean() * B, source=source)


def test_footing_as_concrete():
    result, _ = left("footing.bending", FOOTING)
    expected = block_moment(area(25, 125), 1.1325, 1.2)
    agrees("footing.bending", "m_Rd, kNm/m", result.resistance, expected, source=HAND, rel=0.02)
    expected = ec2_2004.VRds(math.pi * 36 / 0.3, 300, 0.9 * 1132.5, math.degrees(math.atan(0.4)), 500) / 1e3
    agrees("footing.shear", "V_Rd,s, kN", left("footing.shear", FOOTING)[0].resistance, expected, source=LIBRARY)
    result, printed = left("footing.crack_width", FOOTING)
    expected = crack_width(25, 125, cover=55, h=1.2, m=printed["m_Ed"], n=0)
    agrees("footing.crack_width", "w_k, mm", result.demand, expected, source=LIBRARY)
    result, _ = left("footing.minimum_reinforcement", FOOTING)
    agrees("footing.minimum_reinforcement", "A_s,min, cm²", result.demand, 0.26 * 2.896 / 500 * 11325, source=HAND)


def test_sheet_pile_steel():
    """Class 3 after 1.2 mm of corrosion on each face."""
    A, W = 135e-4 * LEFT_OF_STEEL, 1305e-6 * LEFT_OF_STEEL
    result, p = left("sheet_pile.section", SHEETS)
    agrees("sheet_pile.section", "M_N,Rd, kNm/m", result.resistance, (355e3 - p["n_Ed"] / A) * W, source=HAND)
    result, p = left("sheet_pile.stress", SHEETS)
    agrees("sheet_pile.stress", "stress, MPa", result.demand, (p["n_Ed"] / A + p["m_Ed"] / W) / 1e3, source=HAND)
    result, p = left("sheet_pile.fatigue", SHEETS)
    expected = p["lambda"] * (p["Delta_N"] / A + abs(p["M,1"] - p["M,2"]) / W) / 1.3e3
    agrees("sheet_pile.fatigue", "stress range, MPa", result.demand, expected, source=HAND)
    result, p = left("sheet_pile.connection", SHEETS)
    agrees("sheet_pile.connection", "limit, kNm/m", result.resistance, 200, source="INTAB §9.2.3")
    assert result.demand == pytest.approx(abs(p["M"]) / 1.3)
    agrees("sheet_pile.bearing", "r_d, kN/m", left("sheet_pile.bearing", SHEETS)[0].resistance, 1272.7, source=HAND)


def test_sheet_piles_of_a_frame_buckle_at_their_free_toe():
    soil = {"abutments.foundation.soil.profile": "dense", "abutments.foundation.length_m": 25}
    _, printed = left("sheet_pile.buckling", SHEETS | soil | {"abutments.connection": "monolithic"})
    expected = math.sqrt(30e3 * 210e6 * 20540e-8 * LEFT_OF_STEEL)
    agrees("sheet_pile.buckling", "N_cr, kN/m", printed["N_cr"], expected, source="Hetényi: sqrt(k·EI)", rel=0.02)


def test_earth_resistance_in_front_of_sheet_piles():
    result, printed = left("sheet_pile.passive", SHEETS)
    ratio = printed["E_p,k"] / printed["E_0"]
    agrees("sheet_pile.passive", "K_p/K_0 at 35° and 17.5°", ratio, 5.879 / 0.4264, source="EN 1997-1 C.2, by hand")
    depth = float(result.place.split()[4])
    assert printed["E_0"] == pytest.approx(0.4264 * 19 * depth**2 / 2, rel=0.005)


def test_bearings():
    result, p = left("bearing.force", BEARINGS)
    summed = sum(part.factor * part.effects["R"] for part in result.origin.contributions)
    agrees("bearing.force", "R_Ed, kN", result.demand, 1e3 * summed, source="its load cases, added by hand")
    assert p["R_d,max"] == pytest.approx(result.demand)
    result, _ = left("bearing.seat", BEARINGS)
    agrees("bearing.seat", "F_Rdu, kN", result.resistance, 0.4**2 * 17e3 * 1.0 / 0.4, source=HAND)
    result, _ = left("bearing.uplift", BEARINGS)
    summed = 1e3 * sum(part.factor * part.effects["R"] for part in result.origin.contributions)
    margin = result.resistance - result.demand
    agrees("bearing.uplift", "margin, kN", margin, 100 + summed, source="its load cases, added by hand")
    result, _ = left("bearing.rotation", BEARINGS)
    summed = 1e3 * sum(part.factor * part.effects["turn"] for part in result.origin.contributions)
    agrees("bearing.rotation", "rotation, mrad", result.demand, abs(summed) + 5, source="its load cases, added by hand")


def test_further_travel_of_a_bearing():
    changes = BEARINGS | {"code.overrides": {"bearing_extra_temperature_K": 30}, "abutments.height_m": 3}
    changes |= {"piers.0.height_m": 3, "loads.temperature": {"expansion_K": 10, "contraction_K": 10}}
    _, printed = left("bearing.movement", changes)
    agrees("bearing.movement", "u_add, mm", printed["u_add"], 12e-6 * 24e3 * 30, source="free expansion", rel=0.02)


def test_the_end_of_a_bridge_that_only_temperature_moves_much():
    """On short, stiff piers and sliding bearings, each end moves by the free expansion of its span."""
    changes = BEARINGS | {"piers.0.height_m": 3, "piers.0.foundation.soil.modulus_MPa": {"lower": 2000, "upper": 2000}}
    cold, hot = (
        left("approach.movement", changes | {"loads.temperature": {"expansion_K": rise, "contraction_K": 30}})[1]
        for rise in (40, 60)
    )
    more = hot["Delta_u"] - cold["Delta_u"]
    agrees("approach.movement", "for 20 K more, mm", more, 12e-6 * 24e3 * 20, source="free expansion", rel=0.05)


def test_both_ends_of_a_symmetric_bridge_move_alike():
    ends = results_of("approach.movement", WALLS).values()
    assert len({round(end.utilisation, 4) for end in ends}) == 1


def test_approach_slab():
    result, _ = left("approach.slab_length", FOOTING)
    agrees("approach.slab_length", "least length, m", result.demand, 1.2 * 0.6 * 8.2, source="INTAB Eq. 13.1, by hand")
    agrees("approach.gradient", "over 1 in 200", left("approach.gradient", WALLS)[0].demand, 20 / 25, source=HAND)


def test_braking_counts_at_an_expansion_joint_but_not_in_asphalt():
    """With hardly any change of temperature, what is left of the characteristic movement is mostly braking."""
    mild = WALLS | {"loads.temperature": {"expansion_K": 10, "contraction_K": 10}}
    _, gap = left("approach.movement", mild)
    result, asphalt = left("approach.movement", mild | {"abutments.approach.joint": "asphalt_plug_with_slab"})
    assert asphalt["Delta_u"] < 0.9 * gap["Delta_u"]
    assert f"the range is {gap['Delta_u']:.0f} mm" in result.notes[-1]
