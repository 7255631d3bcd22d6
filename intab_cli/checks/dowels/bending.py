"""Bending with axial force at the ultimate limit state, of the finished section and of the precast girder."""

from typing import NamedTuple

import numpy as np

from intab_cli.analysis.combination.kinds import CONSTRUCTION, ULS
from intab_cli.analysis.envelope import Envelope
from intab_cli.checks.across_combinations import at_edge_of_rule
from intab_cli.checks.check import Judge, Limit, Results, check
from intab_cli.checks.context import Context
from intab_cli.checks.dowels.flows import steel_shear_resistance, tee_shears
from intab_cli.checks.dowels.shear import lever_arm, lever_arms, truss
from intab_cli.checks.dowels.states import Cracked
from intab_cli.checks.dowels.terms import SECTION, DowelTerms, envelope_of
from intab_cli.checks.erection_strength import strength_at_erection
from intab_cli.codes import en1993_1_1
from intab_cli.formula import Named, Term, define, given, minimum, total, where
from intab_cli.sections.no_tension import Plane, Strip, at_failure
from intab_cli.units import Array

_CLAUSE = "EN 1992-1-1 6.1"
_STRIPS_IN_A_WEB = 4
# EN 1993-1-1 Table 5.2, class 2, in multiples of epsilon: a flange's outstand, and the compressed depth of a web.
_OUTSTAND, _WEB = 10, 38


class Resistance(NamedTuple):
    moment: Named  # a magnitude
    neutral_axis: Named
    tee_forces: list[Array]
    too_slender: list[Limit]


def resistance(
    terms: DowelTerms,
    *,
    N: Array,
    sagging: Array,
    f_ck: float,
    cast_at: Plane | None,
    used_by_shear: list[Array] | None = None,
) -> Resistance:
    """Of the precast girder alone, or with a topping that was `cast_at` some strains. `f_ck` is the precast one."""
    section, annex, slab = terms.section, terms.context.annex, terms.context.bridge.deck.slab
    concretes = [("p", "precast flange", section.precast, f_ck), ("w", "concrete web", section.stem, f_ck)]
    f_sd = float(terms.f_sd)
    steel = [("sf", "foot bars", [Strip(*section.foot_bars, f_sd)])]
    if cast_at is None:
        steel.append(("sh", "head bars", [Strip(*section.head_bars, f_sd, held=False)]))
    else:
        concretes.insert(0, ("c", "slab", section.topping, slab.concrete.f_ck))
        for tag, name, bars in (("st", "top bars", section.top_bars), ("sb", "bottom bars", section.bottom_bars)):
            steel.append((tag, name, [Strip(*bars, f_sd, np.maximum(cast_at.at(bars.depth), 0), held=False)]))
    for number, tee in enumerate(terms.tees):
        web, f_yd = tee.web, tee.f_yd.value
        left = f_yd * (1 - used_by_shear[number]) if used_by_shear else f_yd
        shares = (np.arange(_STRIPS_IN_A_WEB) + 0.5) / _STRIPS_IN_A_WEB
        strips = [Strip(web.area / _STRIPS_IN_A_WEB, web.top + share * web.thickness, left) for share in shares]
        steel.append((f"a{number + 1}", tee.name, [Strip(tee.flange.area, tee.flange.middle, f_yd), *strips]))

    # EN 1992-1-1 3.1.7 and Table 3.1, for the strongest concrete.
    excess = max(*(strength - 50 for *_, strength in concretes), 0)
    factor = (1 - excess / 200) * annex["alpha_cc"] / annex["gamma_concrete"]
    failure = at_failure(
        [(layer, factor * strength) for *_, layer, strength in concretes],
        [strip for *_, strips in steel for strip in strips],
        N=N,
        sagging=sagging,
        crushing=min(0.0026 + 0.035 * ((40 - excess) / 100) ** 4, 0.0035),
        block=0.8 - excess / 400,
    )

    pieces, moments, forces = iter(zip(failure.forces, failure.depths, strict=True)), [], []
    for tag, name, count in [(t, n, 1) for t, n, *_ in concretes] + [(t, n, len(s)) for t, n, s in steel]:
        own = [next(pieces) for _ in range(count)]
        force, moment = np.asarray(sum(F for F, _ in own)), sum(F * (depth - terms.axis) for F, depth in own)
        arm = np.divide(moment, force, out=np.zeros(force.shape), where=force != 0)
        forces.append(force)
        moments.append(given(f"F_{tag}", force, "kN", name) * given(f"z_{tag}", arm, "mm", "below the girder's axis"))
    sign = given("k_M", np.where(sagging, 1, -1), note="1 in sagging, -1 in hogging")
    holds = given("k_N", failure.holds, note="0 if the axial force alone exhausts the section") > 0
    return Resistance(
        define("M_Rd", where(holds, sign * total(moments), 0), "kNm", _CLAUSE, "with the axial force"),
        given("z_0", failure.neutral_axis, "mm", "depth of the neutral axis, by strains and equilibrium with N"),
        forces[len(forces) - len(terms.tees) :],
        _too_slender(terms, failure.neutral_axis, sagging),
    )


def _too_slender(terms: DowelTerms, neutral_axis: Array, sagging: Array) -> list[Limit]:
    """Steel that yields in compression outside the concrete must be of class 2."""
    slender = np.zeros(sagging.shape, dtype=bool)
    for tee in terms.tees:
        plates, epsilon = tee.described, float(tee.epsilon)
        if plates.flange.width - plates.web_thickness > 2 * _OUTSTAND * epsilon * plates.flange.thickness:
            slender |= tee.present & ((tee.flange.middle < neutral_axis) == sagging)
        if tee is terms.lower:
            top, bottom = terms.section.stem.bottom, np.maximum(tee.web.bottom, terms.section.stem.bottom)
            cut = np.clip(neutral_axis, top, bottom)
            slender |= np.where(sagging, cut - top, bottom - cut) > _WEB * epsilon * plates.web_thickness
    return [(slender, "steel in compression outside the concrete is not of class 1 or 2")]


class Shifted(NamedTuple):
    moment: Named
    excess: Array  # of the moment with the truss over the peak to which it is cut


def shifted(terms: DowelTerms, M: Named, V: Named, z: Named) -> Shifted:
    """EN 1992-1-1 6.2.3(7): the truss adds to the chords' force, but never beyond that at the moment's peak."""
    stations, rows = terms.stations, M.value.reshape(-1, M.value.shape[-1])
    span = stations.girder * len(terms.layout.midspans) + stations.span
    half = 2 * span + (terms.layout.middles[stations.element] > terms.layout.midspans[stations.span])
    peaks = []
    for group, values in ((span, rows.max(axis=0)), (half, -rows.min(axis=0))):
        greatest = np.zeros(group.max() + 1)
        np.maximum.at(greatest, group, values)
        peaks.append(greatest[group])
    peak = given("M_max", np.where(M.value >= 0, *peaks), "kNm", "the greatest moment of this sense nearby")
    whole = abs(M) + abs(V) * z / 2
    moment = define("M_Ed,s", minimum(whole, peak), "kNm", "EN 1992-1-1 6.2.3", "with the truss")
    return Shifted(moment, whole.value - peak.value)


def _least_at_peak(M_Rd: Named, sagging: Array, excess: Array) -> Named:
    """While the demand is cut to the peak, the axial force alone decides: worst is where the cut just ends."""
    weakness = 1 / np.where(M_Rd.value > 0, M_Rd.value, np.nan)
    edges = (
        at_edge_of_rule(np.where(own, weakness, np.nan), own & (excess > 0), [excess]) for own in (sagging, ~sagging)
    )
    worst = np.maximum(*edges)
    if not (lower := worst > weakness).any():
        return M_Rd
    note = "under loads between these and another extreme, where the truss just reaches M_max"
    between = given("M_Rd,0", np.divide(1, worst, out=M_Rd.value.copy(), where=lower), "kNm", note)
    return define("M_Rd,c", minimum(M_Rd, between), "kNm", _CLAUSE)


def ultimate(context: Context) -> tuple[Named, Resistance, list[Term]]:
    """Demand and resistance of the finished girder, and what is worth printing beside them."""
    state = context.shared(Cracked, ULS)
    terms, (M, N, _) = state.terms, state.forces
    used = [
        en1993_1_1.shear_reduction(V_Ed=acting.vertical, V_Rd=steel_shear_resistance(context, tee))
        for tee, acting in zip(terms.tees, context.shared(tee_shears, ULS), strict=True)
    ]
    sagging, f_ck = M.value >= 0, terms.flange.concrete.f_ck
    strength = resistance(
        terms, N=N.value, sagging=sagging, f_ck=f_ck, cast_at=state.bare, used_by_shear=[rho.value for rho in used]
    )
    demand, excess = shifted(terms, M, state.envelope.term("V", "V_Ed"), lever_arm(terms, sagging))
    strength = strength._replace(moment=_least_at_peak(strength.moment, sagging, excess))
    rho = [given(r.symbol, r.value, "", r.note, r.clause) for r in used]
    return demand, strength, [N, *rho, strength.neutral_axis]


@check("girder.bending", "ULS", "Bending with axial force and shear", _CLAUSE, SECTION)
def bending(judge: Judge, context: Context) -> Results:
    envelope, (demand, strength, beside) = context.shared(envelope_of, ULS), context.shared(ultimate)
    yield from judge.over(envelope, demand, strength.moment, beside=beside, out_of_range=strength.too_slender)


def _while_casting(judge: Judge, envelope: Envelope, bare: bool) -> Results:
    terms = judge.context.shared(DowelTerms)
    M, V = (envelope.term(f"{name}_bare" if bare else name, f"{name}_Ed") for name in "MV")
    applies = True if bare else np.abs(M.value - envelope["M_bare"]) > 1e-6
    if not np.any(applies):
        return
    N, sagging = envelope.term("N", "N_Ed"), M.value >= 0
    f_ck = strength_at_erection(terms.flange, judge.context.bridge.deck.slab.cement_class)
    cast_at = None if bare else judge.context.shared(Cracked, CONSTRUCTION).bare
    strength = resistance(terms, N=N.value, sagging=sagging, f_ck=float(f_ck), cast_at=cast_at)
    demand = shifted(terms, M, V, lever_arms(terms, sagging, bare)[terms.girder.shear_model]).moment
    beside = N, f_ck, strength.neutral_axis
    yield from judge.over(
        envelope, demand, strength.moment, applies=applies, beside=beside, out_of_range=strength.too_slender
    )
    shear, capacity, all_three = truss(terms, V, M, f_ck, bare)
    yield from judge.over(envelope, shear, capacity, applies=applies, beside=all_three)


@check("girder.erection", "ULS", "Bending and shear while the topping is cast", _CLAUSE, SECTION)
def erection(judge: Judge, context: Context) -> Results:
    envelope = context.shared(envelope_of, CONSTRUCTION)
    for bare in (True, False):
        yield from _while_casting(judge, envelope, bare)
