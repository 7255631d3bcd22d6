"""Longitudinal shear in the concrete: beside the girder, around the studs, and under a topping."""

from intab_cli.analysis.combination.kinds import ULS
from intab_cli.checks import materials
from intab_cli.checks.check import Judge, Limit, Results, check
from intab_cli.checks.context import Context
from intab_cli.checks.girder.states import girder_envelope
from intab_cli.checks.girder.terms import GirderTerms
from intab_cli.checks.slab.across import transverse_steel_for_bending
from intab_cli.checks.studs.connection import STUDS, StudTerms
from intab_cli.checks.studs.flows import ultimate_flows
from intab_cli.codes.en1992 import shear, strengths
from intab_cli.codes.en1992.joints import joint_shear_strength
from intab_cli.formula import Named, Term, define, given, maximum, minimum, where

# A stud's head over its shank, EN 1994-2 6.6.5.7.
_HEAD = 1.5


@check("slab.longitudinal_shear", "ULS", "Longitudinal shear in the slab", "EN 1994-2 6.6.6", "deck.slab.rebar")
def longitudinal_shear(judge: Judge, context: Context) -> Results:
    slab = context.bridge.deck.slab
    top, bottom = slab.rebar.transverse_top, slab.rebar.transverse_bottom
    for_bending = transverse_steel_for_bending(context)
    if top is None or bottom is None or for_bending is None:
        yield judge.missing("bridge", "deck.slab.rebar.transverse_top", "deck.slab.rebar.transverse_bottom")
        return
    if context.bridge.girders.studs is None and not context.bridge.girders.is_dowelled:
        yield judge.missing("bridge", STUDS)
        return
    terms, envelope = context.shared(GirderTerms), context.shared(girder_envelope, ULS)
    a_t, a_b = (
        given("a_t", top.area, "cm²/m", "top transverse bars"),
        given("a_b", bottom.area, "cm²/m", "bottom transverse bars"),
    )
    used = given("a_M", float(for_bending[0]), "cm²/m", "top bars that transverse bending needs")
    crossing = define(
        "a_sf", minimum(a_t + a_b, 2 * maximum(a_t + a_b - used, 0)), "cm²/m", "EN 1992-1-1 6.2.4(5)", "left for shear"
    )
    beside = _resistance(context, terms.h_c, crossing)
    around = None if context.bridge.girders.is_dowelled else _around_studs(context, a_b)
    for flow in context.shared(ultimate_flows).values():
        one_side = define(
            "v_L,a", terms.wider_side() * flow.term, "kN/m", "EN 1994-2 6.6.6.1", "through the slab, on one side"
        )
        yield from judge.over(envelope, one_side, beside, applies=flow.applies)
        if around is not None:
            yield from judge.over(envelope, flow.term, around, applies=flow.applies, out_of_range=_unanchored(context))


def _unanchored(context: Context) -> list[Limit]:
    """The bottom bars tie the surface around the studs only if the heads reach past them."""
    stud = context.shared(StudTerms)
    short = stud.height.value < stud.height_over_bars.value - 1e-9
    return [(short, "the studs' heads are not clear above the bottom bars")]


def _around_studs(context: Context, a_b: Term) -> Named:
    stud, clause = context.shared(StudTerms), "EN 1994-2 6.6.6.1"
    length = define("h_f", 2 * stud.height + stud.row_width + _HEAD * stud.d, "mm", clause, "around the studs")
    return _resistance(context, length, define("a_sf", 2 * a_b, "cm²/m", clause))


def _resistance(context: Context, length: Term, steel: Term) -> Named:
    annex, slab = context.annex, context.bridge.deck.slab
    in_tension = context.shared(girder_envelope, ULS).term("slab_force", "N_c") > 0
    flattest = where(in_tension, annex.term("cot_theta_flange_tension"), annex.term("cot_theta_flange_compression"))
    return shear.flange_shear(
        h_f=length,
        a_sf=steel,
        f_yd=materials.f_sd(annex, slab.rebar.steel),
        f_cd=materials.f_cd(annex, slab.concrete),
        nu=strengths.strut_reduction(f_ck=materials.f_ck(slab.concrete)),
        cot_min=annex.term("cot_theta_flange_min"),
        cot_max=flattest,
    ).resistance


@check(
    "slab.joint_shear",
    "ULS",
    "Shear between precast flange and topping",
    "EN 1992-1-1 6.2.5",
    "deck.girders.precast_flange",
)
def joint_shear(judge: Judge, context: Context) -> Results:
    deck, annex = context.bridge.deck, context.annex
    flange = context.bridge.girders.precast_flange
    if flange is None:
        return
    terms, envelope = context.shared(GirderTerms), context.shared(girder_envelope, ULS)
    concrete = min(flange.concrete, deck.slab.concrete, key=lambda grade: grade.f_ck)
    strength = joint_shear_strength(
        c=given("c", 0.2, "", "a rough joint, halved under traffic", "EN 1992-1-1 6.2.5"),
        mu=given("mu", 0.7, "", "a rough joint", "EN 1992-1-1 6.2.5"),
        f_ctd=materials.f_ctd(annex, concrete),
        rho=given("rho", flange.joint_steel, "%", "links across the joint"),
        f_yd=materials.f_sd(annex, deck.slab.rebar.steel),
        nu=strengths.strut_reduction(f_ck=materials.f_ck(concrete)),
        f_cd=materials.f_cd(annex, concrete),
    )
    # Where the girder yields the topping may take all of the flow.
    flows = context.shared(ultimate_flows)
    for flow, applies in ((abs(envelope.term("topping_flow", "v_L,j")), True), flows["inelastic"], flows["end"]):
        yield from judge.over(
            envelope, define("v_Edi", flow / terms.b_eff, "MPa", "EN 1992-1-1 (6.24)"), strength, applies=applies
        )
