"""The force on each dowel, against the values that the project file takes from the approval."""

import numpy as np

from intab_cli.analysis.combination.kinds import CHARACTERISTIC, ULS
from intab_cli.checks.check import Judge, Limit, Results, check
from intab_cli.checks.context import Context
from intab_cli.checks.dowels.bending import ultimate
from intab_cli.checks.dowels.flows import tee_shears
from intab_cli.checks.dowels.states import Cracked
from intab_cli.checks.dowels.terms import SECTION, DowelTerms, TeeTerms
from intab_cli.checks.yielding import mean_flow
from intab_cli.formula import Named, Term, define, given, maximum, minimum, where
from intab_cli.units import Array

DOWELS = f"{SECTION}.dowels"
ANCHORAGE = f"{DOWELS}.anchorage_mm"
APPROVAL = "The dowels' values are the project file's. The approval's own rules on bars and edges are not checked."


def rows_of(tee: TeeTerms) -> Named:
    return given("n_T", tee.described.count, note="tees side by side")


def per_dowel(terms: DowelTerms, tee: TeeTerms, flow: Term) -> Named:
    return define("P_Ed", flow * terms.e_x / rows_of(tee), "kN", note="on one dowel")


def ending_share(terms: DowelTerms, tee: TeeTerms) -> Named:
    """The share of a tee that stops at each station. At a monolithic abutment an end plate holds the lower one."""
    area = tee.own.area.reshape(terms.layout.shape)
    supports = terms.context.bridge.supports
    first, last = (tee is terms.lower and supports[end].connection == "monolithic" for end in (0, -1))
    before = np.concatenate([first * area[:, :1, 0], area[:, :-1, 1]], axis=1)
    after = np.concatenate([area[:, 1:, 0], last * area[:, -1:, 1]], axis=1)
    lost = np.maximum(area - np.stack([before, after], axis=-1), 0)
    share = np.divide(lost, area, out=np.zeros(area.shape), where=lost > 1e-9)
    return given("k_end", share.ravel(), note="share of the tee that ends here")


def has_steps(terms: DowelTerms, tee: TeeTerms) -> bool:
    share = ending_share(terms, tee).value
    return bool(((share > 0) & (share < 1)).any())


def _room(terms: DowelTerms, share: Array) -> Array:
    """How far a tee can run on: to the next support, halfway to the next tee, or to the back of a monolithic wall."""
    x, supports, room = terms.stations.x, terms.layout.supports, np.full(share.shape, np.inf)
    # The two stations of an element look outwards.
    sense = np.where(np.arange(len(x)) % 2, 1, -1)
    for station in np.flatnonzero(share):
        to_supports = sense[station] * (supports - x[station])
        to_tees = sense[station] * (x[(share == 1) & (sense != sense[station])] - x[station])
        if (to_supports > 1e-6).any():
            span = to_supports[to_supports > 1e-6].min()
            room[station] = (to_tees[(to_tees > 1e-6) & (to_tees < span + 1e-6)] / 2).min(initial=span)
        elif (abutment := terms.context.bridge.supports[-1 if sense[station] > 0 else 0]).connection == "monolithic":
            room[station] = abutment.thickness / 2
    return room


def anchoring_flow(terms: DowelTerms, tee: TeeTerms, force: Term, running: Named) -> tuple[Named, Array]:
    """What hands a tee's force to the concrete beyond its end, and where there is such an end.

    The dowels beside a step carry the `running` flow of the tee that goes on as well.
    """
    dowels, share = terms.girder.dowels, ending_share(terms, tee)
    length = np.minimum(dowels.anchorage or np.nan, _room(terms, share.value))
    note = "dowels in the anchorage, as far as the girder has room for it"
    flow = share * force / (given("n_D", np.floor(length / dowels.spacing + 1e-6), note=note) * terms.e_x)
    if has_steps(terms, tee):
        flow = where(share < 1, flow + given(running.symbol, running.value, "kN/m", "of the tee that goes on"), flow)
    return define("v_L,end", flow, "kN/m", note=tee.name), share.value > 0


def _pulled_off(state: Cracked, tee: TeeTerms) -> list[Limit]:
    """A haunch's soffit is hollow, so a tee in tension tries to leave the concrete."""
    terms = state.terms
    slope = terms.slope.reshape(terms.layout.shape)
    kinks = np.zeros(slope.shape, dtype=bool)
    kinks[:, 1:, 0] = kinks[:, :-1, 1] = slope[:, 1:, 0] - slope[:, :-1, 1] > 1e-6
    bends = (kinks.ravel() | (terms.curvature > 0)) & (tee is terms.lower)
    return [(bends & (state.tee_force(tee).value > 0), "a tee in tension along a bent soffit pulls on its dowels")]


def _gap_steps(terms: DowelTerms, tee: TeeTerms) -> list[Limit]:
    """Concrete that ends abruptly hands its force to the tee at one point."""
    section, shape = terms.section, terms.layout.shape
    gap = np.where(tee.present, section.bottom_flange.top - section.stem.bottom, np.nan).reshape(shape)
    steps = np.zeros(shape, dtype=bool)
    steps[:, 1:, 0] = steps[:, :-1, 1] = np.abs(gap[:, 1:, 0] - gap[:, :-1, 1]) > 1e-3
    return [(steps.ravel() & (tee is terms.lower), "the gap changes in a step, whose force on the dowels is unknown")]


def _first_yield(state: Cracked, tee: TeeTerms) -> Named:
    stress = state.steel_stress("sigma_a", tee.face, tee.name)
    return define("k_el", tee.f_yd / abs(stress), note="share of the load at first yield")


@check("dowels.shear", "ULS", "Longitudinal shear on each dowel", "Seidl 2022 Eq. 1", DOWELS)
def shear(judge: Judge, context: Context) -> Results:
    """Past first yield the tee's force grows along a straight line to that at failure, as in EN 1994-2 6.6.2.2."""
    terms = context.shared(DowelTerms)
    if terms.girder.dowels.resistance is None:
        yield from (judge.missing("bridge", f"{DOWELS}.resistance_kN") for _ in terms.tees)
        return
    state, strength = context.shared(Cracked, ULS), context.shared(ultimate)[1]
    envelope, M = state.envelope, abs(state.forces[0])
    P_Rd = given("P_Rd", terms.girder.dowels.resistance, "kN", "from the approval")
    for tee, acting, final in zip(terms.tees, context.shared(tee_shears, ULS), strength.tee_forces, strict=True):
        demand, pulled = per_dowel(terms, tee, acting.flow), _pulled_off(state, tee) + _gap_steps(terms, tee)
        yield from judge.over(envelope, demand, P_Rd, applies=tee.present, out_of_range=pulled, notes=[APPROVAL])
        k = _first_yield(state, tee)
        M_Rd = given("M_Rd", strength.moment.value, "kNm", "as in the check of bending")
        gain = abs(given("F_a,pl", final, "kN", "force in the tee at failure") - k * state.tee_force(tee))
        flow = abs(envelope.term("V", "V_Ed")) * gain / (M_Rd - k * M)
        yields = tee.present & (k.value < 1) & (k.value * M.value < M_Rd.value)
        elastic = abs(state.tee_force(tee))
        force = np.where(yields, (k * elastic + (1 - k) * M * gain / (M_Rd - k * M)).value, elastic.value)
        # The end of a tee is no elastic section: dowels.end anchors it.
        flow = maximum(flow, mean_flow(envelope, terms.layout, np.where(tee.present, force, np.inf), yields))
        demand = per_dowel(terms, tee, define("v_L,Ed", flow, "kN/m", "EN 1994-2 6.6.2.2", "where the section yields"))
        yield from judge.over(envelope, demand, P_Rd, applies=yields, notes=[APPROVAL])


@check("dowels.end", "ULS", "Anchorage of a tee's end", "EN 1994-2 6.6.2.3", ANCHORAGE)
def end(judge: Judge, context: Context) -> Results:
    terms, state = context.shared(DowelTerms), context.shared(Cracked, ULS)
    dowels = terms.girder.dowels
    for tee, acting in zip(terms.tees, context.shared(tee_shears, ULS), strict=True):
        if not ending_share(terms, tee).value.any():
            continue
        if not (dowels.anchorage and dowels.resistance):
            given_keys = {ANCHORAGE: dowels.anchorage, f"{DOWELS}.resistance_kN": dowels.resistance}
            yield judge.missing("bridge", *(key for key, value in given_keys.items() if not value))
            return
        plastic = define("F_a,pl", given("A_a", tee.own.area, "cm²", tee.name) * tee.f_yd, "kN")
        with_truss = minimum(abs(state.tee_force(tee)) + abs(state.envelope.term("V", "V_Ed")) / 2, plastic)
        force = define("F_Ed", where(_first_yield(state, tee) < 1, plastic, with_truss), "kN", "EN 1992-1-1 (6.18)")
        flow, ends = anchoring_flow(terms, tee, force, acting.flow)
        P_Rd = given("P_Rd", dowels.resistance, "kN", "from the approval")
        yield from judge.over(state.envelope, per_dowel(terms, tee, flow), P_Rd, applies=ends, notes=[APPROVAL])


@check("dowels.service", "SLS", "Force on each dowel in service", "Seidl 2022 Eq. 1", DOWELS)
def service(judge: Judge, context: Context) -> Results:
    terms = context.shared(DowelTerms)
    dowels = terms.girder.dowels
    if dowels.service_resistance is None:
        yield from (judge.missing("bridge", f"{DOWELS}.service_resistance_kN") for _ in terms.tees)
        return
    state = context.shared(Cracked, CHARACTERISTIC)
    limit = given("P_lim", dowels.service_resistance, "kN", "from the approval")
    for tee, acting in zip(terms.tees, context.shared(tee_shears, CHARACTERISTIC), strict=True):
        flows = [(acting.flow, tee.present)]
        if ending_share(terms, tee).value.any() and not dowels.anchorage:
            yield judge.missing("bridge", ANCHORAGE)
        else:
            flows.append(anchoring_flow(terms, tee, abs(state.tee_force(tee)), acting.flow))
        for flow, applies in flows:
            yield from judge.over(state.envelope, per_dowel(terms, tee, flow), limit, applies=applies, notes=[APPROVAL])
