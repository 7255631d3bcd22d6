"""The checks of dowelled girders against a fibre model, structuralcodes, statics and hand calculations."""

import math

import numpy as np
import pytest
from shapely import box
from structuralcodes.codes import ec2_2004
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import ElasticPlasticMaterial, GenericMaterial
from structuralcodes.materials.constitutive_laws import ParabolaRectangle
from structuralcodes.sections import GenericSection

from intab_cli.analysis.effects import case_effects
from intab_cli.checks.dowels.flows import statics
from intab_cli.checks.dowels.shear import lever_arms
from intab_cli.checks.dowels.terms import DowelTerms
from intab_cli.checks.quantities import quantities
from intab_cli.sections.girder import Layer
from intab_cli.sections.no_tension import Strip, at_failure
from tests.bridges import step_values
from tests.checks.dowels.dowelled_bridges import PLAIN_ENDS, SPAN, TAPERED, context, results, working
from tests.checks.dowels.fibre_model import E_A, FOOT_BARS, FOOT_DEPTH, TEE, Fibres, Z, at
from tests.outside import agrees

HAND, FIBRES, LEFT = "hand calculation", "fibre model", "left abutment"
F_SD, A_SW = 500 / 1.15, 4 * math.pi * 0.01**2 / 0.25
# Of the web: C60/75, 300 mm thick, after 100 years.
SHRINKAGE = float(
    ec2_2004.eps_cs(
        ec2_2004.eps_cd(
            ec2_2004.beta_ds(36525, 1, 300),
            0.75,
            ec2_2004.eps_cd_0(4, 0.12, 68, ec2_2004.beta_RH(context(SPAN).bridge.loads.humidity * 100)),
        ),
        2.5e-6 * 50,
    )
)


def in_span(check_id):
    result = results(check_id, SPAN)["span 1"]
    return step_values(result), Fibres(result)


def test_each_girder_spans_alone_until_the_topping_is_cast():
    analysis = context({"geometry.spans_m": [12.0, 12.0], "deck.girders.zones": None}).analysis
    stations = analysis.girders
    M = case_effects(analysis.runs[0], stations).of("girder_weight@opening")[:, 2]
    weight = 0.025 * (2.38 * 0.12 + 0.3 * 0.576) + 0.0785 * TEE.sum()
    assert M[np.isclose(stations.x, 6)] == pytest.approx(weight * 12**2 / 8, rel=0.007)
    surfacing = case_effects(analysis.runs[0], stations).of("surfacing")[:, 2]
    assert (surfacing[np.isclose(stations.x, 12)] < -0.002 * 2.38 * 12**2 / 16).all()


def test_sagging_resistance_by_hand():
    """The tee and the foot bars yield against a block in the topping; C60/75 gives a factor of 0.95 on its strength."""
    values, fibres = in_span("girder.bending")
    tee, bars, N = TEE.sum() * 430, FOOT_BARS * F_SD, values["N_Ed"] / 1000
    force = tee + bars - N
    depth = force / (2.38 * 0.95 * 0.85 * 40 / 1.5)
    moment = 430 * TEE @ Z + bars * FOOT_DEPTH - force * depth / 2 - N * fibres.axis
    agrees("girder.bending", "M_Rd, kNm", values["M_Rd"], 1000 * moment, source=HAND)


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize(("sagging", "area", "N"), [(True, 40, 0.0), (False, 40, -1.0), (False, 120, 0.5)])
def test_a_reinforced_tee_beam_against_structuralcodes(sagging, area, N):
    """The last is over-reinforced. A rectangular block differs from the parabola by about 1 %."""
    concrete = GenericMaterial(2400, ParabolaRectangle(20))
    shape = box(-1000, -200, 1000, 0).union(box(-200, -1000, 200, -200))
    depth = 0.93 if sagging else 0.07
    steel = ElasticPlasticMaterial(200_000, 435, 7850, eps_su=1.0)
    geometry = add_reinforcement(
        SurfaceGeometry(shape, concrete), (0, -1000 * depth), math.sqrt(400 * area / math.pi), steel
    )
    outside = GenericSection(geometry).section_calculator.calculate_bending_strength(0 if sagging else math.pi, 1e6 * N)
    layers = [(Layer(*map(np.array, values)), 20.0) for values in ((2.0, 0.0, 0.2), (0.4, 0.2, 0.8))]
    strips = [Strip(np.array(area / 1e4), np.array(depth), 435.0)]
    ours = at_failure(layers, strips, N=np.array(N), sagging=np.array(sagging), crushing=0.0035, block=0.8)
    moment = sum(force * z for force, z in zip(ours.forces, ours.depths, strict=True))
    assert abs(moment) == pytest.approx(abs(outside.m_y) / 1e9, rel=0.02)


def test_the_precast_girder_under_the_wet_topping():
    dry = 25 * (2.38 * 0.12 + 0.3 * 0.576) + 78.5 * TEE.sum()
    wet = 2.38 * (26 * 0.25 + 1000 * context(SPAN).bridge.construction.working_load)
    values = working("girder.erection", SPAN)
    agrees("girder.erection", "moment, kNm", values["M_Ed,s"], (1.35 * dry + 1.5 * wet) * 20**2 / 8, source="statics")
    ours = results("girder.erection_ltb", SPAN)["bridge"].utilisation
    outside = max(20 / 2.38 * (0.85 / 2.38) ** (1 / 3) / 70, 0.85 / 2.38 / 3.5)
    agrees("girder.erection_ltb", "share of the slenderness limit", ours, outside, source=HAND)


def test_all_three_lever_arms_are_shown_and_the_chosen_one_governs():
    values = working("girder.shear", SPAN)
    # The section that governs can hog, so its depths count from the top bars.
    assert values["z_1"] == pytest.approx(0.9 * (776 - 72.5))
    assert values["z_3"] == pytest.approx(900 * TEE @ Z / TEE.sum() - 0.9 * 72.5)
    sagging = lever_arms(context(SPAN).shared(DowelTerms), True)
    assert sagging["dowel_line"].value == pytest.approx(0.9 * 0.776)
    assert sagging["steel_centroid"].value == pytest.approx(0.9 * TEE @ Z / TEE.sum())
    assert values["z_1"] < values["z_2"] < values["z_3"]
    assert values["V_Rd"] == values["V_Rd,3"] == pytest.approx(A_SW * F_SD * values["z_3"])
    assert values["V_Rd,max,3"] == pytest.approx(0.3 * values["z_3"] * 0.6 * (1 - 60 / 250) * 34 / 2)
    chosen = working("girder.shear", TAPERED)
    assert chosen["V_Rd"] == chosen["V_Rd,1"] != chosen["V_Rd,3"]


def test_without_a_tee_the_web_is_a_reinforced_beam():
    terms = context(PLAIN_ENDS).shared(DowelTerms)
    assert terms.section.steel.area[0] == 0
    assert terms.section.stem.bottom[0] == pytest.approx(1.1)
    values = working("girder.shear", PLAIN_ENDS, LEFT)
    assert values["z_1"] == pytest.approx(values["z_2"]) == pytest.approx(0.9 * (1100 - 72.5))


@pytest.mark.parametrize("check_id", ["dowels.shear", "dowels.service"])
def test_the_force_on_a_dowel(check_id):
    values, fibres = in_span(check_id)
    early, late = (fibres.flow_per_shear(bare=bare, old=fibres.old) for bare in (True, False))
    force = abs(values["V_a,Ed"] * early + values["V_c,Ed"] * late) * 0.25
    agrees(check_id, "force on a dowel, kN", values["P_Ed"], force, source=FIBRES, rel=0.02)


def test_the_flow_along_a_taper_adds_up_to_the_change_of_the_tees_force():
    """Under a moment that grows evenly, at a shear of 1 MN."""
    terms = context(TAPERED).shared(DowelTerms)
    part = statics(terms, terms.lower, terms.section.fully_cracked(*terms.short_term, True))
    half = (terms.stations.girder == 0) & (terms.layout.middles[terms.stations.element] < 10)
    x, per_moment = terms.stations.x[half], (part.S / part.inertia)[half]
    assert np.trapezoid(per_moment + x * part.per_moment[half], x) == pytest.approx(10 * per_moment[-1], rel=1e-6)
    assert abs(np.trapezoid(per_moment, x) / (10 * per_moment[-1]) - 1) > 0.005


def test_the_anchorage_and_the_steel_web_by_hand():
    values = working("dowels.end", PLAIN_ENDS, LEFT)
    force = (abs(values["F_a"]) + abs(values["V_Ed"]) / 2) / 10
    agrees("dowels.end", "force on each of ten dowels, kN", values["P_Ed"], force, source=HAND)
    values = working("dowels.steel_shear", SPAN)
    height = 274 if "V_pl,Rd" in values else 1000
    ours = values.get("V_pl,Rd") or values["v_L,Rd"]
    agrees("dowels.steel_shear", "resistance, kN", ours, height * 0.03 * 430 / math.sqrt(3), source=HAND)


def test_stresses_with_staging_creep_and_shrinkage():
    for zone, old in (("span 1", False), (LEFT, True)):
        result = results("girder.stress", SPAN)[zone]
        values, fibres = step_values(result), Fibres(result)
        assert fibres.old == old
        outside = E_A * at(fibres.strains(values, SHRINKAGE), 1.1)
        agrees("girder.stress", f"stress in the flange, {zone}, MPa", values["sigma_a"], outside, source=FIBRES)
    values, fibres = in_span("girder.stress_range")
    outside = E_A * at(fibres.strains(values, SHRINKAGE), 1.1)
    agrees("girder.stress_range", "frequent stress, MPa", values["sigma_a"], outside, source=FIBRES)
    result = results("dowels.web_stress", SPAN)[LEFT]
    values, fibres = step_values(result), Fibres(result)
    strain = at(fibres.strains(values, SHRINKAGE), 0.946) - fibres.free[2]
    outside = fibres.moduli(fibres.old)[2] * strain
    agrees("dowels.web_stress", "stress at the web's foot, MPa", values["sigma_c"], outside, source=FIBRES, rel=0.01)


def test_crack_width_against_structuralcodes():
    values, fibres = in_span("dowels.crack_width")
    sigma = E_A * at(fibres.strains(values, SHRINKAGE), 0.946 - 2.5 * 0.0675)
    rho = math.pi * 8**2 / 100 / 150
    strain = ec2_2004.eps_sm_eps_cm(sigma, 200_000 / 39_100, rho, 0.4, 4.355, 200_000)
    width = ec2_2004.wk(ec2_2004.sr_max_close(55, 16, rho, 0.8, 1.0), strain)
    agrees("dowels.crack_width", "on the faces, mm", values["w_k"], width, source="structuralcodes", rel=0.01)


def test_detailing_by_hand():
    values = working("dowels.stirrups", SPAN)
    agrees("dowels.stirrups", "least stirrups, cm²/m", values["a_sw,min"], 0.08 * 60**0.5 / 500 * 3000, source=HAND)
    least = working("dowels.minimum_reinforcement", SPAN)["a_s,min"]
    agrees("dowels.minimum_reinforcement", "side bars, cm²/m", least, 0.5 * 4.355 * 3000 / 500, source=HAND)


def test_the_bedded_flange_by_hand():
    """A cantilever of steel and of concrete, on a slab that both girders bend alike."""
    values, E_c = working("girder.ltb", SPAN, LEFT), 35_220 / 4
    steel = 0.127**3 / (3 * E_A * 0.03**3 / 12)
    web = (0.888**3 - 0.127**3) / (3 * E_c * 0.3**3 / 12)
    slab = 0.888**2 * 2.38 / (2 * E_c * 0.25**3 / 12)
    N_cr = 2 * math.sqrt(E_A * 0.054 * 0.315**3 / 12 / (steel + web + slab))
    agrees("girder.ltb", "critical force of the flange, kN", values["N_cr"], 1000 * N_cr, source=HAND)


def test_fatigue_ranges():
    values, fibres = in_span("girder.fatigue")
    area, x, inertia = fibres.cracked()
    N, M = values["Delta_N"] / 1000, values["Delta_M"] / 1000
    outside = N / area + (M + N * (fibres.axis - x)) * (1.1 - x) / inertia
    agrees("girder.fatigue", "nominal range, MPa", values["Delta_sigma_p"], outside, source=FIBRES)
    values, fibres = in_span("girder.fatigue_shear")
    outside = abs(values["Delta_V"]) * fibres.flow_per_shear() / 30
    agrees("girder.fatigue_shear", "nominal range, MPa", values["Delta_tau_p"], outside, source=FIBRES, rel=0.02)
    values, fibres = in_span("dowels.fatigue")
    outside = abs(values["Delta_V"]) * fibres.flow_per_shear() * 0.25
    agrees("dowels.fatigue", "range on a dowel, kN", values["Delta_P"], outside, source=FIBRES, rel=0.02)
    hot_spot = 7.3 * values["lambda"] * outside / (0.25 * 30) + 1.5 * values["Delta_sigma_D,E"]
    assert values["Delta_sigma_E,2"] == pytest.approx(hot_spot, rel=0.02)
    values = working("dowels.bar_fatigue", SPAN)
    outside = abs(values["Delta_V"]) / (A_SW * values["z_3"])
    agrees("dowels.bar_fatigue", "range in the stirrups, MPa", values["Delta_sigma_sw"], outside, source=HAND)
    assert values["zeta"] == pytest.approx(0.35 + 0.026 * 7)
    strength = working("dowels.concrete_fatigue", SPAN, LEFT)["f_cd,fat"]
    agrees("dowels.concrete_fatigue", "strength, MPa", strength, 0.85 * 34 * (1 - 60 / 250), source=HAND)


def test_the_plain_corner_by_hand():
    values = working("corner.flange", PLAIN_ENDS, LEFT)
    block = 1.2 * 0.36 * (1100 - 72.5) * 0.85 * 40 / 1.5
    assert values["N_Rd"] in (pytest.approx(block), pytest.approx(14 * math.pi * 16**2 * F_SD / 1000))
    assert values["h_s"] == pytest.approx(0.82 * 1.0275)
    area = 14 * math.pi * 0.0125**2
    assert working("corner.shear", PLAIN_ENDS, LEFT)["V_Rdi"] == pytest.approx(700 * area * F_SD)
    values = working("corner.joint_fatigue", PLAIN_ENDS, LEFT)
    outside = abs(values["Delta_V"]) / (700 * area)
    agrees("corner.joint_fatigue", "range in the bars, MPa", values["Delta_sigma_s"], outside, source=HAND)


def test_quantities():
    amounts = {name: amount for name, amount, _ in quantities(context(SPAN))}
    assert amounts["Dowels"] == 2 * 20 / 0.25
    assert amounts["Precast concrete"] == pytest.approx(20 * (4.76 * 0.12 + 2 * 0.3 * 0.576), abs=0.05)
    assert amounts["Girder steel"] == pytest.approx(7.85 * 40 * (TEE.sum() + 0.03 * 0.05), abs=0.05)
