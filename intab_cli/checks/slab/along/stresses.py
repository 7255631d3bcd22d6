"""Stresses along the slab in service, its cracks, and its fatigue."""

import numpy as np

from intab_cli.analysis.combination.kinds import CHARACTERISTIC, FREQUENT, QUASI_PERMANENT
from intab_cli.analysis.envelope import Envelope
from intab_cli.checks import materials
from intab_cli.checks.between import at_sign_change, raised_to
from intab_cli.checks.check import Judge, Results, check
from intab_cli.checks.context import Context
from intab_cli.checks.fatigue_loading import has_fatigue_load, near_support, rebar_range, rebar_verification
from intab_cli.checks.girder.fatigue import steady_bar_stresses
from intab_cli.checks.girder.states import girder_envelope
from intab_cli.checks.girder.terms import GirderTerms
from intab_cli.checks.girder.ultimate import slab_gradient_factor
from intab_cli.checks.stress_limits import stress_combination
from intab_cli.codes.en1992 import cracking as concrete_cracking
from intab_cli.codes.en1992 import fatigue
from intab_cli.codes.en1994_2 import cracking
from intab_cli.formula import Named, clip, define, given, maximum, minimum, quantity
from intab_cli.sections.materials import Concrete

REBAR = "deck.slab.rebar"
_TOO_FINE = "EN 1994-2 Table 7.1 ends at cracks of 0.2 mm"
_IN_THE_TOPPING = "These are the cracks of the topping. Those of the precast flange are not checked."
_TOP, _BOTTOM = _LAYERS = 0, 1


def _for_stress_limits(context: Context) -> Envelope:
    return context.shared(girder_envelope, stress_combination(context.annex))


def _concrete_fibres(context: Context) -> dict[str, Concrete]:
    deck = context.bridge.deck
    flange = context.bridge.girders.precast_flange
    return {"slab": deck.slab.concrete} | ({"precast": flange.concrete} if flange else {})


def _bars(context: Context, layer: int, attribute: str, symbol: str, note: str) -> Named:
    terms = context.shared(GirderTerms)
    return terms.at(
        symbol, np.array([getattr(bars, attribute) for bars in terms.layout.bars[layer]])[:, None], "mm", note
    )


def _bar_area(terms: GirderTerms) -> Named:
    return terms.at(
        "A_s",
        terms.section.top_bars.area + terms.section.bottom_bars.area,
        "cm²",
        "both layers, in the effective width",
    )


def _stiffening(context: Context, for_fatigue: bool) -> Named:
    terms = context.shared(GirderTerms)
    precast = context.analysis.mesh.precast.ratio("short")
    cracked, steel = terms.section.slab_cracked(True, precast), terms.section.below_slab(precast)
    return cracking.tension_stiffening(
        f_ctm=materials.f_ctm(context.bridge.deck.slab.concrete),
        rho_s=define("rho_s", _bar_area(terms) / (terms.b_eff * terms.h_c), "%"),
        A_2=terms.at("A_2", cracked.area, "cm²", "of the cracked section"),
        I_2=terms.at("I_2", cracked.inertia, "cm⁴", "of the cracked section"),
        A_a=terms.at("A_a", steel.area, "cm²", "of the steel"),
        I_a=terms.at("I_a", steel.inertia, "cm⁴", "of the steel"),
        fatigue=for_fatigue,
    )


def _stress_in_a_crack(context: Context, envelope: Envelope, layer: int) -> Named:
    bare = envelope.term("bars_cracked", "sigma_s,0")
    if layer == _BOTTOM:
        bare = _in_bottom_bars(context, envelope, bare)
    # A crack that has formed stays open a little beyond the point where the cracked section is free of stress.
    return define("sigma_s", maximum(bare + context.shared(_stiffening, False), 0), "MPa", "EN 1994-2 7.4.3")


def _in_bottom_bars(context: Context, envelope: Envelope, in_top_bars: Named) -> Named:
    """Down the cracked section from the top bars, under the forces that arrived once the slab had hardened."""
    terms, mesh = context.shared(GirderTerms), context.analysis.mesh
    section = terms.section
    cracked = section.slab_cracked(True, mesh.precast.ratio("short"))
    M, N = (envelope.term(force, f"{force}_Ed") - envelope.term(f"{force}_bare", f"{force}_a,Ed") for force in "MN")
    e = terms.at("e_2", cracked.centroid - mesh.axis, "mm", "from the girder's axis down to the cracked centroid")
    own = define("M_2", M - N * e, "kNm", note="on the cracked section")
    apart = terms.at("z_s", section.bottom_bars.depth - section.top_bars.depth, "mm", "between the layers of bars")
    inertia = terms.at("I_2", cracked.inertia, "cm⁴", "of the cracked section")
    return define("sigma_s,0,b", in_top_bars + own * apart / inertia, "MPa", note="bottom bars")


@check("slab.concrete_stress", "SLS", "Compression along the slab", "INTAB Eq. 10-9", "deck.slab.concrete")
def concrete_stress(judge: Judge, context: Context) -> Results:
    limits = (
        ("k1_concrete", _for_stress_limits(context)),
        ("k2_concrete", context.shared(girder_envelope, QUASI_PERMANENT)),
    )
    for factor, envelope in limits:
        for fibre, concrete in _concrete_fibres(context).items():
            demand = define("sigma_c,Ed", maximum(-envelope.term(fibre, "sigma_c"), 0), "MPa", note="compression")
            limit = define(
                "sigma_c,lim", context.annex.term(factor) * materials.f_ck(concrete), "MPa", "EN 1992-1-1 7.2"
            )
            yield from judge.over(envelope, demand, limit)


@check("slab.rebar_stress", "SLS", "Tension in the longitudinal bars", "INTAB Eq. 10-8", REBAR)
def rebar_stress(judge: Judge, context: Context) -> Results:
    envelope, steel = _for_stress_limits(context), context.bridge.deck.slab.rebar.steel
    limit = define("sigma_s,lim", context.annex.term("k3_rebar") * materials.f_sk(steel), "MPa", "EN 1992-1-1 7.2")
    for layer in _LAYERS:
        yield from judge.over(envelope, _stress_in_a_crack(context, envelope, layer), limit)


@check("slab.minimum_reinforcement", "SLS", "Minimum longitudinal bars", "EN 1994-2 7.4.2", REBAR)
def minimum_reinforcement(judge: Judge, context: Context) -> Results:
    terms, slab = context.shared(GirderTerms), context.bridge.deck.slab
    envelope, f_ctm = context.shared(girder_envelope, CHARACTERISTIC), materials.f_ctm(slab.concrete)
    thickest = maximum(
        _bars(context, _TOP, "diameter", "phi_t", "top bars"),
        _bars(context, _BOTTOM, "diameter", "phi_b", "bottom bars"),
    )
    allowed = cracking.stress_for_diameter(phi=thickest, f_ct_eff=f_ctm, w_k=context.annex["crack_width_mm"])
    needed = cracking.minimum_reinforcement(
        k_c=context.shared(slab_gradient_factor),
        f_ct_eff=f_ctm,
        A_ct=define("A_ct", terms.b_eff * terms.h_c, "cm²"),
        sigma_s=minimum(allowed, materials.f_sk(slab.rebar.steel)),
    )
    top = terms.at("A_s,t", terms.section.top_bars.area, "cm²", "top layer")
    provided = define(
        "A_s,prov", minimum(_bar_area(terms), 2 * top), "cm²", "EN 1994-2 7.4.2", "half of it must lie at the top"
    )
    in_tension = (envelope["slab"] > 0) | (envelope["slab_underside"] > 0)
    yield from judge.over(
        envelope, needed, provided, applies=in_tension, out_of_range=[(np.isnan(allowed.value), _TOO_FINE)]
    )


@check("slab.crack_width", "SLS", "Width of cracks across the slab", "EN 1994-2 7.4.3", REBAR)
def crack_width(judge: Judge, context: Context) -> Results:
    """Each face is taken as that of a tie, at the stress of its own bars."""
    envelope = context.shared(girder_envelope, materials.crack_combination(context.annex))
    notes = [_IN_THE_TOPPING] if context.bridge.girders.precast_flange else []
    for layer in _LAYERS:
        width = _width_at_face(context, envelope, layer)
        yield from judge.over(envelope, width, context.annex.term("crack_width_mm"), notes=notes)


def _width_at_face(context: Context, envelope: Envelope, layer: int) -> Named:
    terms, slab = context.shared(GirderTerms), context.bridge.deck.slab
    bars, name = terms.section.bars[layer], ("top bars", "bottom bars")[layer]
    phi, h = _bars(context, layer, "diameter", "phi", name), terms.h_c
    if layer == _TOP:
        depth, area = (
            terms.at("d_1", bars.depth, "mm", "to the top bars"),
            terms.at("A_s,t", bars.area, "cm²", "top layer"),
        )
    else:
        # Bars that lie on a precast flange count as if the topping ended at the usual cover below them.
        outer = slab.rebar.transverse_bottom
        edge = slab.rebar.cover + (outer.diameter if outer else 0.0) + phi.value / 2
        depth, area = given("d_1", edge, "mm", "to the bottom bars"), terms.at("A_s,b", bars.area, "cm²", name)
        if context.bridge.girders.precast_flange:
            h = terms.at("h_t", terms.section.topping.thickness, "mm", "topping")
    return concrete_cracking.crack_width(
        sigma_s=_stress_in_a_crack(context, envelope, layer),
        x=given("x", -100, "m", "far away, as in a tie"),
        h=h,
        d=define("d", h - depth, "mm"),
        b=terms.b_eff,
        A_s=area,
        phi=phi,
        spacing=_bars(context, layer, "spacing", "s", name),
        cover=define("c", depth - phi / 2, "mm"),
        **materials.in_crack_width(context.annex, slab.concrete),
    )


@check("slab.rebar_fatigue", "FLS", "Fatigue of the longitudinal bars", "EN 1994-2 6.8.5.4", REBAR)
def rebar_fatigue(judge: Judge, context: Context) -> Results:
    """The range is widest on that state of the other actions in which the cracks just close, or the nearest to it."""
    if not has_fatigue_load(context):
        return
    passage, steady = context.analysis.passage(context.analysis.girders), context.shared(steady_bar_stresses)
    cracked, whole = passage.extremes("bars_cracked", "sigma_f,II"), passage.extremes("bars", "sigma_f,I")
    # Beside a corner a lorry in a far lane may give as wide a range, all of it towards compression.
    lowest = steady.least - maximum(*cracked)
    closing = clip(-minimum(*cracked), lowest, steady.most)
    worst = define("sigma_m", closing, "MPa", "EN 1992-1-1 6.8.3", "the state that gives the widest range")
    # Both lines of Figure 6.26 start at the origin: shrinkage puts no step into the stress as the cracks close.
    swing, stiffening = abs(cracked[0] - cracked[1]), context.shared(_stiffening, True)
    ratio = minimum(abs(whole[0] - whole[1]) / maximum(swing, quantity(1e-6, "MPa")), 1)
    closed = define("k_I", ratio, "", "EN 1994-2 6.8.5.4", "stress with the cracks closed over that with them open")
    ends = {}
    for name, pick in (("max", maximum), ("min", minimum)):
        ends[f"cracked_{name}"] = end = define(f"sigma_{name},II", worst + pick(*cracked), "MPa")
        ends[f"uncracked_{name}"] = define(f"sigma_{name},I", closed * end, "MPa")
    stress_range = cracking.reinforcement_stress_range(**ends, Delta_sigma_s=stiffening)
    widest, other_end = (swing + stiffening).value, context.analysis.girders.other_end
    gaps = ((state + minimum(*cracked)).value for state in (lowest, steady.most))
    peak = np.maximum(*(at_sign_change(gap, widest, other_end) for gap in gaps))
    stress_range = raised_to(stress_range, peak, "the cracks just close")
    for at_support in (False, True):
        demand, resistance = rebar_verification(context, rebar_range(context, stress_range, at_support))
        yield from judge.over(passage, demand, resistance, applies=near_support(context) == at_support)


@check(
    "slab.concrete_fatigue", "FLS", "Fatigue of the concrete along the slab", "EN 1992-1-1 6.8.7", "deck.slab.concrete"
)
def concrete_fatigue(judge: Judge, context: Context) -> Results:
    """The most compressed frequent state, cycling against the least compressed one of the same age."""
    if not has_fatigue_load(context):
        return
    envelope, bridge = context.shared(girder_envelope, FREQUENT), context.bridge
    for fibre, concrete in _concrete_fibres(context).items():
        strength = fatigue.concrete_fatigue_strength(
            f_ck=materials.f_ck(concrete),
            f_cd=materials.f_cd(context.annex, concrete),
            k_1=context.annex.term("k1_concrete_fatigue"),
            t_0=given("t_0", max(bridge.construction.loading_age, 28), "days", "age when traffic begins"),
            cement=bridge.deck.slab.cement_class,
        )
        least = given(
            "sigma_c,2", envelope[fibre].max(axis=(2, 3), keepdims=True), "MPa", "the least compressed frequent state"
        )
        verification = fatigue.concrete_compression_fatigue(
            sigma_1=envelope.term(fibre, "sigma_c,1"), sigma_2=least, f_cd_fat=strength, f_ck=materials.f_ck(concrete)
        )
        yield from judge.over(envelope, *verification)
