"""Fatigue of the tees and their dowels, and of the concrete web with its bars."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from intab_cli.analysis.combination.kinds import FREQUENT
from intab_cli.checks import materials
from intab_cli.checks.between import with_peak
from intab_cli.checks.check import Judge, Results, check
from intab_cli.checks.context import Context
from intab_cli.checks.dowels.connection import (
    ANCHORAGE,
    APPROVAL,
    DOWELS,
    anchoring_flow,
    ending_share,
    has_steps,
    rows_of,
)
from intab_cli.checks.dowels.flows import shear_area, statics
from intab_cli.checks.dowels.shear import STIRRUPS, lever_arm, web_shear
from intab_cli.checks.dowels.states import Cracked
from intab_cli.checks.dowels.terms import SECTION, DowelTerms, TeeTerms, envelope_of
from intab_cli.checks.fatigue_loading import (
    has_fatigue_load,
    near_support,
    rebar_range,
    rebar_verification,
    steel_factor,
)
from intab_cli.codes import composite_dowels, en1993_1_9
from intab_cli.codes.en1992 import fatigue
from intab_cli.codes.en1992.strengths import strut_reduction
from intab_cli.formula import Named, Term, define, given, maximum
from intab_cli.sections.girder import Elastic
from intab_cli.units import Array

_DETAILS = "deck.girders.fatigue_details"
# Categories up to this one are transverse butt welds, which have a size effect.
_BEST_BUTT_WELD = 112


class State(NamedTuple):
    """A short-term section that the whole cycle is put on, and the stations at which it can occur."""

    name: str
    section: Elastic
    sagging: bool
    moment: Array  # (station,): the greatest that brings it about, if positive

    @property
    def occurs(self) -> Array:
        return self.moment > 0


class Cycle:
    def __init__(self, context: Context) -> None:
        self.context, self.terms = context, context.shared(DowelTerms)
        self.passage = context.analysis.passage(context.analysis.girders)
        self.N, self.V, self.M = map(self._range, "NVM")
        section, ratios = self.terms.section, self.terms.short_term
        frequent = context.shared(envelope_of, FREQUENT)["M"].reshape(-1, len(self.terms.axis))
        sags, hogs = frequent.max(axis=0), -frequent.min(axis=0)
        self.states = [
            State("cracked in sagging", section.fully_cracked(*ratios, True), True, sags),
            State("cracked in hogging", section.fully_cracked(*ratios, False), False, hogs),
            State("uncracked", section.uncracked(*ratios), True, np.ones_like(sags)),
        ]
        self.lambda_M, self.lambda_V = (
            steel_factor(context, "moment", self.passage.beside("M")),
            steel_factor(context, "shear", self.passage.beside("V")),
        )

    def _range(self, component: str) -> Named:
        first, second = self.passage.extremes(component, f"{component}_f")
        return define(f"Delta {component}", first - second, first.unit)

    def stress(self, state: State, depth: Array, place: str) -> Named:
        whole = state.section
        A, inertia = given("A_i", whole.area, "cm²", state.name), given("I_i", whole.inertia, "cm⁴", state.name)
        e = given("e", self.terms.axis - whole.centroid, "mm", "from the centroid to the girder's axis")
        z = given("z", depth - whole.centroid, "mm", f"from the centroid to the {place}")
        return define("Delta sigma_p", abs(self.N / A + (self.M + self.N * e) * z / inertia), "MPa")

    def flow(self, state: State, tee: TeeTerms) -> Named:
        part = statics(self.terms, tee, state.section)
        S, inertia = given("S", part.S, "cm³", tee.name), given("I_i", part.inertia, "cm⁴", state.name)
        taper = self.M.value * part.per_moment + self.N.value * part.per_force
        change = given("v_L,t", taper, "kN/m", "from the section's change along the span")
        return define("Delta v_L", abs(composite_dowels.shear_flow(V=self.V, S=S, I_i=inertia) + change), "kN/m")

    def up_to_end(self, state: State, demand: Named) -> Named:
        """With the place between two stations at which the state ceases to occur."""
        return with_peak(demand, state.moment, demand, self.terms.stations.other_end, "the moment changes its sign")

    def factored(self, symbol: str, equivalent: Term) -> Named:
        return define(symbol, self.context.annex.term("gamma_Ff") * equivalent, "MPa", "EN 1993-1-9 (8.2)")


def _each_tee(context: Context) -> Iterator[tuple[Cycle, State, TeeTerms]]:
    if has_fatigue_load(context):
        cycle = context.shared(Cycle)
        yield from ((cycle, state, tee) for tee in cycle.terms.tees for state in cycle.states)


@check("girder.fatigue", "FLS", "Fatigue of the flanges", "EN 1993-2 9.5", _DETAILS)
def flanges(judge: Judge, context: Context) -> Results:
    category = context.bridge.girders.fatigue_details.flange
    for cycle, state, tee in _each_tee(context):
        t_f = given("t_f", tee.described.flange.thickness, "mm", f"flange of the {tee.name}")
        strength = en1993_1_9.fatigue_strength(
            Delta_sigma_C=given("Delta sigma_C", category, "MPa", "detail category"),
            gamma_Mf=context.annex.term("gamma_Mf"),
            k_s=en1993_1_9.size_effect(t=t_f) if category <= _BEST_BUTT_WELD else None,
        )
        nominal = cycle.terms.along_flange(tee, cycle.stress(state, tee.face, "flange's face"))
        demand = cycle.factored("Delta sigma_Ed", cycle.lambda_M * nominal)
        yield from judge.over(
            cycle.passage, cycle.up_to_end(state, demand), strength, applies=tee.present & state.occurs
        )


@check("girder.fatigue_shear", "FLS", "Fatigue of the web in shear", "EN 1993-2 9.5", _DETAILS)
def steel_web(judge: Judge, context: Context) -> Results:
    category = given("Delta tau_C", context.bridge.girders.fatigue_details.web_shear, "MPa", "detail category")
    strength = en1993_1_9.shear_fatigue_strength(Delta_tau_C=category, gamma_Mf=context.annex.term("gamma_Mf"))
    for cycle, state, tee in _each_tee(context):
        share = given("k_V", statics(cycle.terms, tee, state.section).share, "", "the tee's share of the shear")
        nominal = maximum(cycle.flow(state, tee) / tee.t_w, abs(share * cycle.V) / shear_area(tee))
        demand = cycle.factored("Delta tau_Ed", cycle.lambda_V * define("Delta tau_p", nominal, "MPa"))
        yield from judge.over(
            cycle.passage, cycle.up_to_end(state, demand), strength, applies=tee.present & state.occurs
        )


@check("dowels.fatigue", "FLS", "Fatigue at the dowels' roots", "EN 1993-2 9.5", f"{DOWELS}.fatigue")
def dowels(judge: Judge, context: Context) -> Results:
    """Both greatest ranges are added although they come from different positions of the load, which is safe."""
    for cycle, state, tee in _each_tee(context):
        terms, values = cycle.terms, cycle.terms.girder.dowels.fatigue
        if values is None:
            yield judge.missing("bridge", f"{DOWELS}.fatigue")
            return
        category = given("Delta sigma_C", values.detail, "MPa", "from the approval")
        strength = en1993_1_9.fatigue_strength(Delta_sigma_C=category, gamma_Mf=context.annex.term("gamma_Mf"))
        direct = (cycle.lambda_M * cycle.stress(state, tee.base, "dowels' base")).value.max(axis=1, keepdims=True)
        running = cycle.flow(state, tee)
        flows: list[tuple[Named, Array, Term]] = [(running, tee.present, cycle.lambda_V)]
        if ending_share(terms, tee).value.any() and not terms.girder.dowels.anchorage:
            yield judge.missing("bridge", ANCHORAGE)
        else:
            force = given("A_a", tee.own.area, "cm²", tee.name) * cycle.stress(state, tee.own.centroid, tee.name)
            greater = maximum(cycle.lambda_M, cycle.lambda_V) if has_steps(terms, tee) else cycle.lambda_M
            flows.append((*anchoring_flow(terms, tee, force, running), greater))
        for flow, applies, factor in flows:
            equivalent = composite_dowels.hot_spot_range(
                k_L=given("k_f,L", values.local_factor, "", "from the approval"),
                k_G=given("k_f,G", values.global_factor, "", "from the approval"),
                Delta_tau=define("Delta tau_E,2", factor * flow / tee.t_w, "MPa", "EN 1993-2 (9.2)"),
                Delta_sigma=given("Delta sigma_D,E", direct, "MPa", "greatest equivalent range at the dowels' base"),
            )
            one = define("Delta P", flow * terms.e_x / rows_of(tee), "kN", note="range on one dowel")
            demand = cycle.factored("Delta sigma_Ed", equivalent)
            yield from judge.over(
                cycle.passage,
                cycle.up_to_end(state, demand),
                strength,
                applies=applies & state.occurs,
                beside=[one],
                notes=[APPROVAL],
            )


@check("dowels.bar_fatigue", "FLS", "Fatigue of the stirrups and the foot bars", "EN 1992-1-1 6.8.5", STIRRUPS)
def bars(judge: Judge, context: Context) -> Results:
    """The stirrups carry the whole range of the shear, and are bent round the least mandrel of Table 8.1N."""
    if not has_fatigue_load(context):
        return
    cycle = context.shared(Cycle)
    terms = cycle.terms
    phi = given("phi", terms.zoned("stirrups", "diameter"), "mm", "stirrups")
    mandrel = given("phi_m", np.where(phi.value > 0.016 + 1e-9, 7, 4) * phi.value, "mm", "", "EN 1992-1-1 Table 8.1N")
    for state in cycle.states[:2]:
        z = lever_arm(terms, state.sagging)
        in_stirrups = define("Delta sigma_sw", web_shear(terms, cycle.V, cycle.M, z) / (terms.a_sw * z), "MPa")
        in_foot = cycle.stress(state, terms.section.foot_bars.depth, "foot bars")
        for stress, zeta in ((in_stirrups, fatigue.bend_reduction(mandrel=mandrel, phi=phi)), (in_foot, None)):
            for at_support in (False, True):
                demand, strength = rebar_verification(context, rebar_range(context, stress, at_support), zeta)
                applies = state.occurs & (near_support(context) == at_support)
                yield from judge.over(cycle.passage, cycle.up_to_end(state, demand), strength, applies=applies)


@check("dowels.concrete_fatigue", "FLS", "Fatigue of the compressed concrete and struts", "EN 1992-1-1 6.8.7", SECTION)
def concrete(judge: Judge, context: Context) -> Results:
    """The most compressed frequent state, cycling against the least compressed one of the same age."""
    if not has_fatigue_load(context):
        return
    state, bridge = context.shared(Cracked, FREQUENT), context.bridge
    terms, envelope, M = state.terms, state.envelope, state.forces[0]
    z, V = lever_arm(terms, M.value >= 0), envelope.term("V", "V_Ed")
    strut = define("sigma_c", -2 * web_shear(terms, V, M, z) / (terms.b_w * z), "MPa", note="in the struts at 45°")
    reverses = V.value.max(axis=(2, 3), keepdims=True) * V.value.min(axis=(2, 3), keepdims=True) < 0
    for sigma, grade in [*state.concrete_stresses(), (strut, terms.flange.concrete)]:
        f_ck, least = materials.f_ck(grade), sigma.value.max(axis=(2, 3), keepdims=True)
        strength = fatigue.concrete_fatigue_strength(
            f_ck=f_ck,
            f_cd=materials.f_cd(context.annex, grade),
            k_1=context.annex.term("k1_concrete_fatigue"),
            t_0=given("t_0", max(bridge.construction.loading_age, 28), "days", "age when traffic begins"),
            cement=bridge.deck.slab.cement_class,
        )
        if sigma is strut:
            strength = define("f_cw,fat", strut_reduction(f_ck=f_ck) * strength, "MPa", "EN 1992-1-1 6.8.7")
            least = np.where(reverses, 0, least)
        other = given("sigma_c,2", least, "MPa", "the least compressed frequent state")
        verification = fatigue.concrete_compression_fatigue(sigma_1=sigma, sigma_2=other, f_cd_fat=strength, f_ck=f_ck)
        yield from judge.over(envelope, *verification, beside=state.forces)
