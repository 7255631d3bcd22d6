"""Stresses in service, and the cracks of the concrete web."""

import numpy as np

from intab_cli.analysis.combination.kinds import CHARACTERISTIC, FREQUENT, QUASI_PERMANENT
from intab_cli.checks import materials
from intab_cli.checks.check import Judge, Results, check
from intab_cli.checks.context import Context
from intab_cli.checks.curved_flange import stress_across
from intab_cli.checks.dowels.flows import shear_area, tee_shears
from intab_cli.checks.dowels.states import Cracked
from intab_cli.checks.dowels.terms import SECTION, DowelTerms, envelope_of
from intab_cli.checks.stress_limits import stress_combination
from intab_cli.codes import en1993_1_1
from intab_cli.codes.en1992 import cracking
from intab_cli.codes.en1992.minimum_steel import minimum_bending_steel
from intab_cli.formula import Named, define, given, maximum

_FOOT_BARS = f"{SECTION}.foot_bars"
_METRE = given("b", 1, "m", "a metre of the web's height")


@check("girder.stress", "SLS", "Steel stresses", "INTAB Eq. 10-5 to 10-7", SECTION)
def stress(judge: Judge, context: Context) -> Results:
    """The extreme fibre's stress is combined with the web's shear stress, which covers all three limits."""
    state = context.shared(Cracked, CHARACTERISTIC)
    terms = state.terms
    for tee, acting in zip(terms.tees, context.shared(tee_shears, CHARACTERISTIC), strict=True):
        flow, vertical = (given(part.symbol, part.value, part.unit, part.note) for part in acting)
        tau = define("tau_Ed,ser", maximum(flow / tee.t_w, vertical / shear_area(tee)), "MPa")
        limit = define("sigma_lim", tee.f_y / context.annex.term("gamma_M_ser"), "MPa", "EN 1993-2 7.3")
        for depth in (tee.face, tee.base):
            sigma = terms.along_flange(tee, state.steel_stress("sigma_a", depth, tee.name))
            across = stress_across(context, sigma) if tee is terms.lower and depth is tee.face else None
            demand = en1993_1_1.von_mises_stress(sigma=sigma, tau=tau, across=across)
            yield from judge.over(state.envelope, demand, limit, applies=tee.present, beside=state.forces)


@check("girder.stress_range", "SLS", "Frequent range of the steel stress", "INTAB §10.1.1", SECTION)
def stress_range(judge: Judge, context: Context) -> Results:
    state = context.shared(Cracked, FREQUENT)
    for tee in state.terms.tees:
        sigma = state.steel_stress("sigma_a", tee.face, tee.name)
        least = given("sigma_a,min", sigma.value.min(axis=(2, 3), keepdims=True), "MPa", "at the opposite extreme")
        demand = define("Delta sigma_fre", state.terms.along_flange(tee, sigma - least), "MPa")
        limit = define("Delta sigma_lim", 1.5 * tee.f_y / context.annex.term("gamma_M_ser"), "MPa", "EN 1993-2 7.3")
        yield from judge.over(state.envelope, demand, limit, applies=tee.present, beside=state.forces)


@check("dowels.web_stress", "SLS", "Concrete and foot bars of the cracked section", "EN 1992-1-1 7.2", SECTION)
def web_stress(judge: Judge, context: Context) -> Results:
    annex = context.annex
    rare, lasting = context.shared(Cracked, stress_combination(annex)), context.shared(Cracked, QUASI_PERMANENT)
    for factor, state in (("k1_concrete", rare), ("k2_concrete", lasting)):
        for sigma, concrete in state.concrete_stresses():
            limit = define("sigma_c,lim", annex.term(factor) * materials.f_ck(concrete), "MPa", "EN 1992-1-1 7.2")
            demand = define("sigma_c,Ed", abs(sigma), "MPa", note="compression")
            yield from judge.over(state.envelope, demand, limit, beside=state.forces)
    f_sk = materials.f_sk(context.bridge.deck.slab.rebar.steel)
    limit = define("sigma_s,lim", annex.term("k3_rebar") * f_sk, "MPa", "EN 1992-1-1 7.2")
    sigma = rare.steel_stress("sigma_s", rare.terms.section.foot_bars.depth, "foot bars")
    yield from judge.over(rare.envelope, sigma, limit, beside=rare.forces)


@check("dowels.crack_width", "SLS", "Cracks in the concrete web", "EN 1992-1-1 7.3.4", _FOOT_BARS)
def crack_width(judge: Judge, context: Context) -> Results:
    """At the foot, and on the faces above the foot bars' reach and below the slab. No tee is taken to spread cracks."""
    annex, state = context.annex, context.shared(Cracked, materials.crack_combination(context.annex))
    terms, stem, bars = state.terms, state.terms.section.stem, state.terms.section.foot_bars
    concrete, side = terms.flange.concrete, terms.girder.side_bars
    cover = given("c", terms.girder.cover + terms.zoned("stirrups", "diameter"), "mm", "cover")

    def width(**face: Named) -> Named:
        return cracking.crack_width(
            cover=cover,
            **materials.in_crack_width(annex, concrete),
            **face,
        )

    strains, phi = state.strains, terms.zoned("foot_bars", "diameter")
    # Where the strain falls towards the foot, the bars there are taken as those of a tie.
    depth = np.where(strains.curvature > 0, -strains.top / np.maximum(strains.curvature, 1e-12), -100)
    spacing = (stem.width - 2 * cover.value - phi) / np.maximum(terms.zoned("foot_bars", "count") - 1, 1)
    at_foot = width(
        sigma_s=state.steel_stress("sigma_s", bars.depth, "foot bars"),
        x=given("x", np.clip(depth, -100, bars.depth), "mm", "depth of the neutral axis"),
        h=given("h", stem.bottom, "mm", "to the foot of the concrete web"),
        d=given("d", bars.depth, "mm", "depth of the foot bars"),
        b=terms.b_w,
        A_s=given("A_s", bars.area, "cm²", "foot bars"),
        phi=given("phi", phi, "mm", "foot bars"),
        spacing=given("s", spacing, "mm", "foot bars"),
    )
    reach = np.maximum(stem.bottom - 2.5 * (stem.bottom - bars.depth), stem.top)
    on_faces = width(
        sigma_s=state.steel_stress("sigma_s", np.where(strains.curvature > 0, reach, stem.top), "side bars"),
        x=given("x", -100, "m", "far away, as in a tie"),
        h=terms.b_w,
        d=given("d", stem.width - cover.value - side.diameter / 2, "mm", "across the web, to the side bars"),
        b=_METRE,
        A_s=given("A_s", side.area, "cm²", "side bars"),
        phi=given("phi", side.diameter, "mm", "side bars"),
        spacing=given("s", side.spacing, "mm", "side bars"),
    )
    for demand in (at_foot, on_faces):
        yield from judge.over(state.envelope, demand, annex.term("crack_width_mm"), beside=state.forces)


@check("dowels.minimum_reinforcement", "detailing", "Least bars along the web", "EN 1992-1-1 7.3.3", _FOOT_BARS)
def minimum_reinforcement(judge: Judge, context: Context) -> Results:
    terms, envelope = context.shared(DowelTerms), context.shared(envelope_of, QUASI_PERMANENT)
    f_ctm, f_yk = materials.f_ctm(terms.flange.concrete), materials.f_sk(context.bridge.deck.slab.rebar.steel)
    bars = terms.section.foot_bars
    d = given("d", bars.depth, "mm", "depth of the foot bars")
    at_foot = minimum_bending_steel(b_t=terms.b_w, d=d, f_ctm=f_ctm, f_yk=f_yk)
    k = given("k", 0.5, "", "for skin reinforcement", "EN 1992-1-1 7.3.3")
    on_faces = define("a_s,min", k * f_ctm * terms.b_w / f_yk, "cm²/m", "EN 1992-1-1 (7.1)", "both faces, as a tie")
    side = define("a_s,prov", 2 * given("a_s", terms.girder.side_bars.area, "cm²/m", "side bars"), "cm²/m")
    for needed, provided in ((at_foot, given("A_s", bars.area, "cm²", "foot bars")), (on_faces, side)):
        yield from judge.over(envelope, needed, provided, situation="geometry alone")
