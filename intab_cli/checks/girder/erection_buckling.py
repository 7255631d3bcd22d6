"""Buckling of the bare girders: alone, between their cross-frames, and all together."""

import numpy as np

from intab_cli.analysis.combination.kinds import CONSTRUCTION
from intab_cli.analysis.envelope import Envelope, Source
from intab_cli.checks import materials
from intab_cli.checks.check import Judge, Results, check
from intab_cli.checks.context import Context
from intab_cli.checks.girder.effective import effective_stresses
from intab_cli.checks.girder.stability import BRACING, RIGID_BRACES, lateral_buckling_is_settled
from intab_cli.checks.girder.states import girder_envelope
from intab_cli.checks.girder.terms import Flange, GirderTerms
from intab_cli.codes import en1993_1_1
from intab_cli.formula import PI, Named, Term, define, given, maximum, minimum, quantity, sqrt, where
from intab_cli.sections.materials import CONCRETE_UNIT_WEIGHT, G_STEEL, STEEL_UNIT_WEIGHT
from intab_cli.units import Array


@check(
    "girder.erection_ltb",
    "ULS",
    "Lateral-torsional buckling before the slab has hardened",
    "EN 1993-1-1 6.3.2.2",
    BRACING,
)
def lateral_buckling(judge: Judge, context: Context) -> Results:
    terms, envelope = context.shared(GirderTerms), context.shared(girder_envelope, CONSTRUCTION)
    settled, results = lateral_buckling_is_settled(judge, terms)
    if settled:
        yield from results
        return
    section, construction, annex = terms.section, context.bridge.construction, context.annex
    widths = np.diff(terms.layout.strip_edges)[:, None, None]
    steel = STEEL_UNIT_WEIGHT * section.steel.area
    wet = (1.04 * CONCRETE_UNIT_WEIGHT * float(terms.h_c) + construction.formwork + construction.working_load) * widths
    load: Term = terms.at(
        "q_Ed", annex["gamma_variable"] * (steel + wet), "kN/m", "upper bound of the load on the girder"
    )
    yield from _between_braces(judge, envelope, _on_bare_steel(terms, envelope), load, terms.unbraced_length, "")
    if not (construction.braced_at_erection or terms.girders.precast_flange):
        gamma, weight = (
            annex.term("gamma_G_sup"),
            context.analysis.effects(terms.stations)[context.analysis.runs[0].name].of("girder_weight"),
        )
        M = define("M_a,Ed", gamma * given("M_g", weight[:, 2], "kNm", "from the girder's own weight"), "kNm")
        load = gamma * terms.at("g", steel, "kN/m", "the girder's own weight")
        yield from _between_braces(judge, envelope, M, load, terms.span, "one girder alone on its supports")


def _on_bare_steel(terms: GirderTerms, envelope: Envelope) -> Named:
    """The moment about the steel's own centroid that stresses the compressed flange as M and N do together."""
    section, steel = terms.section, terms.section.steel
    N, M = envelope.term("N_bare", "N_a,Ed"), envelope.term("M_bare", "M_a,Ed")
    e = terms.at(
        "e_a",
        steel.centroid - terms.context.analysis.mesh.axis,
        "mm",
        "from the girder's axis down to the steel's centroid",
    )
    own = define("M_a", M - N * e, "kNm", note="about the steel's centroid")
    upper, lower = (
        terms.at(f"k_{tag}", steel.inertia / (steel.area * np.abs(edge - steel.centroid)), "mm", "W / A of the steel")
        for tag, edge in (("t", section.top_flange.top), ("b", section.bottom_flange.bottom))
    )
    thrust = maximum(-N, 0)
    return define("M_eq", where(own >= 0, own + thrust * upper, own - thrust * lower), "kNm", note="with the thrust")


@check(
    "girder.erection_system",
    "ULS",
    "Buckling of the braced girders together",
    "Yura et al. 2008",
    "deck.girders.plan_bracing",
)
def system_buckling(judge: Judge, context: Context) -> Results:
    """Cross-frames only tie the girders to one another. Without bracing in plan they can all roll over as one."""
    terms, envelope = context.shared(GirderTerms), context.shared(girder_envelope, CONSTRUCTION)
    girders, section, layout = terms.girders, terms.section, terms.layout
    if girders.plan_bracing or girders.precast_flange or section.web_spacing:
        return
    steel, top, bottom = section.steel, section.top_flange, section.bottom_flange
    lateral = (
        top.area * top.width**2
        + bottom.area * bottom.width**2 * (bottom.middle - steel.centroid) / (steel.centroid - top.middle)
    ) / 12

    def over_span(values: Array) -> Array:
        """The mean flexibility of each span, weighted as the buckle bends it."""
        along = (layout.middles - layout.supports[layout.span_of]) / np.diff(layout.supports)[layout.span_of]
        weights = np.sin(np.pi * along) ** 2 * np.diff(layout.x)
        flexibility = np.bincount(layout.span_of, weights / values[0].min(axis=-1)) / np.bincount(
            layout.span_of, weights
        )
        return 1 / flexibility[terms.stations.span]

    I_eff = given("I_z,eff", over_span(lateral), "cm⁴", "of one girder sideways, with its flanges by their lever arms")
    I_y = given("I_y", over_span(steel.inertia), "cm⁴", "of one girder, mean of the span")
    radius = given(
        "r", np.sqrt(np.mean(layout.y**2)), "m", "root mean square of the girders' distances from the middle"
    )
    M_cr = define(
        "M_cr",
        PI**2 * materials.E_A * radius * sqrt(I_eff * I_y) / terms.span**2,
        "kNm",
        "Yura et al. 2008",
        "for each girder",
    )
    modulus = terms.at("W_t", steel.inertia / (steel.centroid - top.top), "cm³", "of the steel, at its top")
    M_Rk = define("M_Rk", modulus * terms.top.f_y, "kNm", note="first yield")
    # The girders together are a wide section, h / b < 2.
    chi = en1993_1_1.lateral_buckling_reduction(
        lambda_LT=en1993_1_1.lateral_slenderness(M_Rk=M_Rk, M_cr=M_cr),
        alpha_LT=en1993_1_1.imperfection_factor(curve="c"),
    )
    resistance = define("M_b,Rd", chi * M_Rk / context.annex.term("gamma_M1"), "kNm", "EN 1993-1-1 (6.55)")
    M = _on_bare_steel(terms, envelope)
    yield from judge.over(envelope, M, resistance, applies=M.value > 0)


def _between_braces(judge: Judge, source: Source, M: Term, load: Term, length: Term, situation: str) -> Results:
    terms = judge.context.shared(GirderTerms)
    demand = define("M_Ed,abs", abs(M), "kNm")
    C_1 = given("C_1", 1.12, note="a whole span") if situation else given("C_1", 1.0, note="uniform moment")
    # Only the load within a panel can twist it, so its height counts by its share of the moment.
    C_2 = define("C_2", 0.46 * minimum(load * length**2 / (8 * demand), 1), note="for the height of the load")
    # A precast flange holds the top flange.
    sagging = (M.value > 0) & (terms.girders.precast_flange is None)
    for flange, other, applies in ((terms.top, terms.bottom, sagging), (terms.bottom, terms.top, M.value < 0)):
        if applies.any():
            resistance = _buckling_moment(judge.context, flange, other, length, C_1, C_2)
            yield from judge.over(
                source, demand, resistance, applies=applies, notes=[RIGID_BRACES], situation=situation
            )


def _buckling_moment(context: Context, flange: Flange, other: Flange, length: Term, C_1: Term, C_2: Term) -> Named:
    """With `flange` in compression, as if the whole panel had the station's section and moment."""
    terms = context.shared(GirderTerms)
    section, sign = terms.section, 1 if flange is terms.top else -1
    steel = section.steel
    inertia = terms.at("I_a", steel.inertia, "cm⁴", "of the steel")
    z_a = terms.at("z_a", steel.centroid - section.top_flange.top, "mm", "its centroid below its top")
    unit = quantity(1000 * sign, "kNm")
    top, bottom = effective_stresses(
        terms,
        define("sigma_t,1", -unit * z_a / inertia, "MPa", note="under a trial moment"),
        define("sigma_b,1", unit * (terms.h_a - z_a) / inertia, "MPa"),
    )
    M_Rk = define(
        "M_Rk", abs(unit) * minimum(terms.top.f_y / abs(top), terms.bottom.f_y / abs(bottom)), "kNm", note="first yield"
    )
    torsion = (flange.b * flange.t**3 + other.b * other.t**3 + terms.h_w * terms.t_w**3) / 3
    M_cr = en1993_1_1.critical_moment(
        E=materials.E_A,
        G=given("G", G_STEEL, "MPa"),
        L=length,
        I_fc=define("I_fc", flange.t * flange.b**3 / 12, "cm⁴", note="compression flange, sideways"),
        I_ft=define("I_ft", other.t * other.b**3 / 12, "cm⁴", note="tension flange, sideways"),
        I_t=define("I_t", torsion, "cm⁴"),
        h_s=define("h_s", terms.h_w + (flange.t + other.t) / 2, "mm"),
        z_load=flange.t / 2,
        C_1=C_1,
        C_2=C_2,
    )
    chi = en1993_1_1.lateral_buckling_reduction(
        lambda_LT=en1993_1_1.lateral_slenderness(M_Rk=M_Rk, M_cr=M_cr),
        alpha_LT=en1993_1_1.lateral_imperfection_factor(h=terms.h_a, b=flange.b, welded=not section.root_radius),
    )
    return define("M_b,Rd", chi * M_Rk / context.annex.term("gamma_M1"), "kNm", "EN 1993-1-1 (6.55)")
