"""The longitudinal shear between slab and steel: elastic, where the section yields, and at the ends of the deck."""

from typing import NamedTuple

import numpy as np

from intab_cli.analysis.actions.self_weight import erection_stage
from intab_cli.analysis.combination.kinds import ULS
from intab_cli.analysis.envelope import Envelope
from intab_cli.checks import materials
from intab_cli.checks.between import at_sign_change, raised_to, straightened
from intab_cli.checks.context import Context
from intab_cli.checks.dowels.shear import lever_arms
from intab_cli.checks.dowels.terms import DowelTerms
from intab_cli.checks.girder.states import girder_envelope
from intab_cli.checks.girder.terms import GirderTerms
from intab_cli.checks.girder.ultimate import Ultimate
from intab_cli.checks.yielding import mean_flow
from intab_cli.codes.en1991_1_5 import EXPANSION_COEFFICIENT
from intab_cli.codes.en1994_2 import bending
from intab_cli.formula import Named, Term, define, given, maximum, minimum, total, where
from intab_cli.units import Array

# EN 1991-1-5 Figure 6.2b, simplified procedure: the slab is this much warmer or colder than the steel.
_SLAB_STEP = 10.0


class Flow(NamedTuple):
    """A magnitude for each row of an envelope, and where it applies."""

    term: Named
    applies: Array | bool


def elastic_flow(envelope: Envelope) -> Flow:
    return Flow(
        define("v_L,Ed", abs(envelope.term("shear_flow", "v_L")), "kN/m", "EN 1994-2 6.6.2.1", "slab uncracked"), True
    )


def inelastic_flow(context: Context) -> Flow:
    """Past first yield the slab's force grows along the straight line of EN 1994-2 6.6.2.2; this is its gradient."""
    state = context.shared(Ultimate)
    terms, envelope, stations = state.terms, state.envelope, state.terms.stations
    per_moment = stations.complete(
        np.broadcast_to(np.eye(4)[:, 2:3], (len(stations.x), 4, 1)), erection_stage(context.bridge)
    )
    M_a = envelope.term("M_bare", "M_a,Ed")

    def on_bare(component: str, symbol: str) -> Named:
        unit, meaning = stations.components[component]
        return given(
            symbol,
            M_a.value * per_moment[:, list(stations.components).index(component), 0],
            unit,
            f"{meaning}, from M_a,Ed",
        )

    top, bottom = on_bare("top", "sigma_t,a"), on_bare("bottom", "sigma_b,a")
    later_top, later_bottom = envelope.term("top", "sigma_t") - top, envelope.term("bottom", "sigma_b") - bottom
    reserve = (terms.design_strength(terms.bottom) - bottom) / later_bottom
    both = where(later_top < 0, minimum(reserve, -(terms.design_strength(terms.top) + top) / later_top), reserve)
    k = define("k", maximum(both, 0), "", "EN 1994-2 (6.4)", "share of the composite stage's load at first yield")
    M_el = define("M_el,Rd", M_a + k * (state.M - M_a), "kNm", "EN 1994-2 (6.4)")
    N_a = on_bare("slab_force", "N_c,a")
    N_el = define(
        "N_c,el", -(N_a + k * (envelope.term("slab_force", "N_c") - N_a)), "kN", "EN 1994-2 6.2.1.4", "compression"
    )
    concrete = [block for block in state.blocks if block.tensile is None and block.compressive is not None]
    forces = (
        block.area * state.plastic.compressed[block.tag] * block.compressive
        for block in concrete
        if block.compressive is not None
    )
    N_f = define("N_c,f", total(forces), "kN", "EN 1994-2 6.2.1.4", "in the slab at the plastic moment")
    slope = stations.steepness(envelope["M"].max(axis=(2, 3), keepdims=True), terms.b_eff.value / 2)
    V = given("V_env", slope, "kN", "slope of the envelope of moments", "EN 1994-2 Figure 6.11")
    gradient = V * abs(N_f - N_el) / (state.plastic.moment - M_el)
    yields = (
        state.is_plastic
        & state.sagging
        & (later_bottom.value > 0)
        & (k.value < 1)
        & (M_el.value < state.plastic.moment.value)
    )
    # Near midspan that slope is nil, while traffic on half the span still shears the studs.
    elastic = np.abs(envelope["shear_flow"]).max(axis=(2, 3), keepdims=True)
    floor = given("v_L,el", elastic, "kN/m", "greatest elastic shear at this section")
    flow = define("v_L,M", maximum(gradient, floor), "kN/m", "EN 1994-2 6.6.2.2", "where the section yields")
    beyond_yield = straightened(1 - k.value, np.diff(terms.layout.x))
    # Each part by itself: their quotient has a pole at the plastic moment, and is far from straight.
    steepness, to_come, moment_left = (
        at_sign_change(beyond_yield, part.value, stations.other_end)
        for part in (V, N_f + envelope.term("slab_force", "N_c"), state.plastic.moment - state.M)
    )
    at_onset = np.abs(steepness * to_come) / np.where(moment_left > 0, moment_left, np.inf)
    flow = raised_to(flow, at_onset, "the section begins to yield")
    inelastic = N_el + (state.M - M_el) / (state.plastic.moment - M_el) * (N_f - N_el)
    mean = mean_flow(envelope, terms.layout, np.where(yields, inelastic.value, -envelope["slab_force"]), yields)
    return Flow(define("v_L,Ed", maximum(flow, mean), "kN/m", "EN 1994-2 6.6.2.2"), yields)


def truss_flow(context: Context, envelope: Envelope) -> Flow:
    """Above a concrete web: the slab is a whole chord of its truss."""
    z = lever_arms(context.shared(DowelTerms), envelope["M"] >= 0)["steel_centroid"]
    return Flow(define("v_L,Ed", abs(envelope.term("V", "V_Ed")) / z, "kN/m", "EN 1992-1-1 6.2.4"), True)


def end_flow(context: Context, envelope: Envelope, ultimate: bool) -> Flow:
    """Shrinkage pulls the slab's end against the shear of the loads; a warm or cold slab pushes it either way."""
    terms, mesh, annex = context.shared(GirderTerms), context.analysis.mesh, context.annex

    def anchored(strain: Term, duration: str) -> Named:
        n = mesh.topping.modular_ratios["shrinkage" if duration == "shrinkage" else "short"]
        whole = terms.section.uncracked(1 / float(n), 1 / float(n))
        force = bending.primary_slab_force(
            strain=strain,
            E_a=materials.E_A,
            n=given("n", n.value, note=f"modular ratio, {duration}"),
            A_c=terms.b_eff * terms.h_c,
            z_c=terms.at(
                "z_c", whole.centroid - float(terms.h_c) / 2, "mm", "from the section's centroid to the slab's"
            ),
            A_i=terms.at("A_i", whole.area, "cm²", "in steel units"),
            I_i=terms.at("I_i", whole.inertia, "cm⁴", "in steel units"),
        )
        return bending.end_shear_flow(V_L_Ed=force, b_eff=terms.b_eff, ductile=ultimate)

    step = given("alpha_T", EXPANSION_COEFFICIENT, "1/K") * given(
        "Delta T", _SLAB_STEP, "K", "slab against steel", "EN 1991-1-5 Figure 6.2b"
    )
    temperature: Term = anchored(step, "short-term")
    shrinkage: Term = anchored(given("epsilon_cs", mesh.topping.shrinkage.value, "µm/m", "shrinkage"), "shrinkage")
    if ultimate:
        temperature, shrinkage = (
            annex.term("gamma_temperature") * temperature,
            annex.term("gamma_shrinkage") * shrinkage,
        )
    x, length = terms.stations.x, context.bridge.geometry.length
    inwards = given("d", np.where(x < length / 2, 1, -1), note="1 at the left end, -1 at the right") * envelope.term(
        "shear_flow", "v_L"
    )
    flow = define(
        "v_L,Ed",
        maximum(inwards, shrinkage - inwards) + temperature,
        "kN/m",
        "EN 1994-2 6.6.2.4",
        "at the end of the deck",
    )
    return Flow(flow, np.minimum(x, length - x) <= terms.b_eff.value)


def ultimate_flows(context: Context) -> dict[str, Flow]:
    envelope = context.shared(girder_envelope, ULS)
    return {
        "elastic": elastic_flow(envelope),
        "inelastic": truss_flow(context, envelope) if context.bridge.girders.is_dowelled else inelastic_flow(context),
        "end": end_flow(context, envelope, ultimate=True),
    }
