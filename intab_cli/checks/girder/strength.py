"""Bending, shear and their interaction at the ultimate limit state."""

from collections.abc import Sequence

import numpy as np

from intab_cli.analysis.actions.wind import wind_pressure
from intab_cli.analysis.envelope import Envelope
from intab_cli.checks import materials
from intab_cli.checks.across_combinations import at_edge_of_rule, raised_between_extremes
from intab_cli.checks.between import with_peak
from intab_cli.checks.check import UNITY, Judge, Results, check
from intab_cli.checks.context import Context
from intab_cli.checks.girder.states import slab_tension
from intab_cli.checks.girder.terms import GirderTerms
from intab_cli.checks.girder.ultimate import Ultimate, web_resistance
from intab_cli.codes import en1993_1_5
from intab_cli.formula import Named, Term, define, given, maximum, where
from intab_cli.units import Array

SECTION = "deck.girders.section"


def elastic_limits(
    judge: Judge,
    envelope: Envelope,
    stresses: list[tuple[Named, Named, Array | bool]],
    applies: Array | bool = True,
    beside: Sequence[Term] = (),
) -> Results:
    """Each fibre's stress, added up stage by stage, against its design strength: EN 1994-2 6.2.1.5."""
    context = judge.context
    terms, deck = context.shared(GirderTerms), context.bridge.deck
    other_end, ends, tension = terms.stations.other_end, None, slab_tension(envelope)
    if not isinstance(applies, bool):
        # Where the moment changes its sign the section may turn plastic, with much stress locked in.
        ends = np.where(applies != applies[..., other_end], envelope["M"], 0)
        hogging = np.where(applies & (envelope["M"] > 0), np.nan, -envelope["M"])
    for top, bottom, valid in stresses:
        for flange, stress in ((terms.top, top), (terms.bottom, bottom)):
            demand = define("sigma_Ed", abs(stress), "MPa", "EN 1994-2 6.2.1.5", f"{flange.name} flange")
            gaps = [*([] if ends is None else [hogging]), *([] if valid is True else [tension])]
            if gaps:
                # Stress that is locked into the steel counts in full only once the section hogs or its slab cracks.
                peak = np.maximum(*(at_edge_of_rule(way * stress.value, applies & valid, gaps) for way in (1, -1)))
                demand = raised_between_extremes(demand, peak, "the section just hogs or its slab just cracks")
            if ends is not None:
                demand = with_peak(demand, ends, demand, other_end, "the moment changes its sign")
            yield from judge.over(
                envelope, demand, terms.design_strength(flange), applies=applies & valid, beside=beside
            )
    concretes = {"slab": deck.slab.concrete}
    if context.bridge.girders.precast_flange:
        concretes["precast"] = context.bridge.girders.precast_flange.concrete
    for fibre, concrete in concretes.items():
        demand = define("sigma_c,Ed", -envelope.term(fibre, "sigma_c"), "MPa", "EN 1994-2 6.2.1.5", "compression")
        yield from judge.over(envelope, demand, materials.f_cd(context.annex, concrete), applies=applies, beside=beside)
    strength = materials.f_sd(context.annex, deck.slab.rebar.steel)
    yield from judge.over(envelope, envelope.term("bars_cracked", "sigma_s"), strength, applies=applies, beside=beside)


@check("girder.bending", "ULS", "Bending with axial force", "EN 1994-2 6.2.1", SECTION)
def bending(judge: Judge, context: Context) -> Results:
    state = context.shared(Ultimate)
    demand, beside = define("M_Ed,abs", abs(state.M), "kNm"), (state.M, state.N, state.section_class)
    yield from judge.over(state.envelope, demand, state.plastic_resistance, applies=state.is_plastic, beside=beside)
    if not state.is_plastic.all():
        yield from elastic_limits(judge, state.envelope, state.effective, ~state.is_plastic, beside)


@check("girder.shear", "ULS", "Shear, with buckling of the web", "EN 1994-2 6.2.2", SECTION)
def shear(judge: Judge, context: Context) -> Results:
    state = context.shared(Ultimate)
    yield from judge.over(state.envelope, state.V, context.shared(web_resistance))


@check("girder.interaction", "ULS", "Bending with shear", "EN 1994-2 6.2.2.4", SECTION)
def interaction(judge: Judge, context: Context) -> Results:
    """EN 1993-1-5 (7.1) in every class: for classes 1 and 2 it lies on the safe side of a web of reduced strength."""
    state, V_Rd = context.shared(Ultimate), context.shared(web_resistance)
    high_shear = (state.V.value > 0.5 * V_Rd.value).any()
    plastic = given("plastic", state.is_plastic, note="1 if the plastic resistance applies") > 0
    ratio = en1993_1_5.bending_shear_interaction(
        M_Ed=state.M,
        V_Ed=state.V,
        M_pl_Rd=define("M_pl,N,Rd", where(plastic, state.plastic_resistance, state.plastic.moment), "kNm"),
        M_f_Rd=(state.flanges_alone if high_shear else state.plastic).moment,
        V_bw_Rd=V_Rd,
    )
    yield from judge.over(state.envelope, ratio, UNITY)


@check("girder.wind", "ULS", "Bottom flange bent sideways by wind", "EN 1993-1-1 6.2.1", "loads.wind")
def wind(judge: Judge, context: Context) -> Results:
    """The flange spans between the cross-frames with the wind on the lower half of the steel."""
    pressure, terms = wind_pressure(context.bridge), context.shared(GirderTerms)
    if pressure is None or terms.section.web_spacing:
        return
    if terms.girders.bracing_spacing is None:
        yield judge.missing("bridge", "deck.girders.bracing_spacing_m")
        return
    state, flange = context.shared(Ultimate), terms.bottom
    length = terms.unbraced_length
    M_z = define("M_z,Ed", context.annex.term("gamma_variable") * pressure * terms.h_a / 2 * length**2 / 10, "kNm")
    f_yd = terms.design_strength(flange)
    (_, whole, _), (_, cracked, is_cracked) = state.effective
    elastic = where(
        given("cracked", is_cracked, note="1 if the slab is in tension") > 0,
        maximum(abs(whole), abs(cracked)),
        abs(whole),
    )
    plastic = given("plastic", state.is_plastic, note="1 if the plastic resistance applies") > 0
    main = define(
        "eta_y", where(plastic, abs(state.M) / state.plastic_resistance, elastic / f_yd), note="from vertical bending"
    )
    ratio = define("eta_yz", main + M_z / (flange.t * flange.b**2 / 6 * f_yd), "", "EN 1993-1-1 (6.2)")
    yield from judge.over(
        state.envelope, ratio, UNITY, applies=np.isin(terms.stations.girder, (0, terms.girders.count - 1))
    )


@check("girder.distortion", "ULS", "Distortion of a box", "EN 1993-2 6.2.7", SECTION)
def distortion(judge: Judge, context: Context) -> Results:
    if context.analysis.mesh.composite.section.web_spacing:
        yield judge.not_checked("bridge", "a beam model keeps the box's shape; show that the diaphragms do so too")
