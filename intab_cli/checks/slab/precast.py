"""A precast flange as a cantilever from its girder, under the wet topping."""

from dataclasses import replace

import numpy as np

from intab_cli.analysis.combination.kinds import CONSTRUCTION
from intab_cli.checks import materials
from intab_cli.checks.check import Judge, Results, check
from intab_cli.checks.context import Context
from intab_cli.checks.erection_strength import strength_at_erection
from intab_cli.checks.girder.terms import GirderTerms
from intab_cli.checks.slab.across.shear import concrete_resistance
from intab_cli.checks.slab.across.strip import METRE
from intab_cli.codes.en1992 import shear, slab_strip
from intab_cli.codes.en1992.strengths import design_compressive_strength, strut_reduction
from intab_cli.formula import Named, define, given, maximum, minimum, where
from intab_cli.sections.materials import CONCRETE_UNIT_WEIGHT
from intab_cli.units import UNITS

_KEY = "deck.girders.precast_flange.bars"
# The open joint at a girder's end passes a trace of moment, which does not stretch the flange.
_NO_MOMENT = given("M_0", 0.01, "kNm")
_CASTING = "ULS while casting"


@check("slab.precast_flange", "ULS", "Precast flange under the wet topping", "EN 1992-1-1 6.1, 6.2.2, 6.2.4", _KEY)
def cantilever(judge: Judge, context: Context) -> Results:
    """The longest cantilever, from halfway along the outstand of what it rests on. Wet concrete is a variable load."""
    bridge, annex, layout = context.bridge, context.annex, context.analysis.mesh.composite
    flange, slab = bridge.girders.precast_flange, bridge.deck.slab
    if flange is None:
        return
    if flange.bars is None:
        yield judge.missing("deck", _KEY)
        return
    reach = np.maximum(layout.y - layout.strip_edges[:-1], layout.strip_edges[1:] - layout.y).max()
    held = (layout.section.support_width.min() + layout.section.web_spacing) / 4
    a = given("a", reach - held, "m", "length of the cantilever")
    h = given("h_p", flange.thickness, "mm", "precast flange")
    dry = given("gamma_c", CONCRETE_UNIT_WEIGHT, "kN/m³", "hardened concrete") * h
    fresh = given("gamma_c,w", CONCRETE_UNIT_WEIGHT + UNITS["kN/m³"], "kN/m³", "wet concrete", "EN 1991-1-1 Table A.1")
    wet = fresh * given("h_t", slab.thickness - flange.thickness, "mm", "topping")
    working = given("q_c", bridge.construction.working_load, "kN/m²", "working load")
    q = define("q_Ed", annex.term("gamma_G_sup") * dry + annex.term("gamma_variable") * (wet + working), "kN/m²")

    a_s = given("a_s", flange.bars.area, "cm²/m", "bars of the precast flange")
    cover = given("c", flange.cover or slab.rebar.cover, "mm", "cover")
    d = define("d", h - cover - given("phi", flange.bars.diameter, "mm", "bars of the precast flange") / 2, "mm")
    f_ck = strength_at_erection(flange, slab.cement_class)
    f_cd = design_compressive_strength(f_ck=f_ck, alpha_cc=annex.term("alpha_cc"), gamma_c=annex.term("gamma_concrete"))
    block = slab_strip.stress_block(d=d, f_ck=f_ck, f_cd=f_cd)
    m_Rd = slab_strip.moment_resistance(a_s=a_s, d=d, f_yd=materials.f_sd(annex, slab.rebar.steel), block=block)
    yield judge.single("deck", define("m_Ed", q * a**2 / 2, "kNm/m"), m_Rd, situation=_CASTING)
    v_Rd = define("v_Rd", concrete_resistance(annex, a_s=a_s, d=d, h=h, f_ck=f_ck, f_cd=f_cd) / METRE, "kN/m")
    yield judge.single("deck", define("v_Ed", q * a, "kN/m"), v_Rd, situation=_CASTING)
    f_yd = materials.f_sd(annex, slab.rebar.steel)
    used = slab_strip.steel_for_moment(m=q * a**2 / 2, d=d, f_yd=f_yd, block=block)
    left = define("a_sf", minimum(a_s, 2 * maximum(a_s - used, 0)), "cm²/m", "EN 1992-1-1 6.2.4(5)", "left for shear")
    # With none left, the flange has failed in bending.
    if float(left) > 0:
        yield from _beside_girder(judge, h, left, f_yd, f_ck, f_cd)


def _beside_girder(judge: Judge, h: Named, a_sf: Named, f_yd: Named, f_ck: Named, f_cd: Named) -> Results:
    """Until the topping has hardened, the flange's own bars tie it to the girder as its top chord."""
    context, annex = judge.context, judge.context.annex
    terms = context.shared(GirderTerms)
    envelope = context.analysis.envelope(terms.stations, CONSTRUCTION, [{"shear_flow": 1, "topping_flow": -1}])
    in_flange = envelope.term("shear_flow", "v_L") - envelope.term("topping_flow", "v_L,j")
    flow = terms.wider_side(beyond=terms.section.support_width / 2) * abs(in_flange)
    hogs = envelope.term("M_bare", "M_a,Ed") < -_NO_MOMENT
    resistance = shear.flange_shear(
        h_f=h,
        a_sf=a_sf,
        f_yd=f_yd,
        f_cd=f_cd,
        nu=strut_reduction(f_ck=f_ck),
        cot_min=annex.term("cot_theta_flange_min"),
        cot_max=where(hogs, annex.term("cot_theta_flange_tension"), annex.term("cot_theta_flange_compression")),
    ).resistance
    demand = define("v_L,a", flow, "kN/m", "EN 1992-1-1 6.2.4", "through the slab, on one side")
    yield from (replace(result, zone="deck") for result in judge.over(envelope, demand, resistance))
