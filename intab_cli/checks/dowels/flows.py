"""The shear that a tee takes: along its dowels, and as its share of the vertical force."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from intab_cli.analysis.combination.kinds import Combination
from intab_cli.checks.between import with_peak
from intab_cli.checks.context import Context
from intab_cli.checks.dowels.states import Cracked
from intab_cli.checks.dowels.terms import DowelTerms, TeeTerms
from intab_cli.codes import composite_dowels, en1993_1_1
from intab_cli.formula import Named, define, given, maximum
from intab_cli.sections.girder import Elastic
from intab_cli.units import Array


class Statics(NamedTuple):
    """A tee within one state of the section. The last two are the flows that a unit M and N cause where it tapers."""

    S: Array
    inertia: Array
    share: Array  # of the vertical shear
    per_moment: Array
    per_force: Array


class TeeShear(NamedTuple):
    """Magnitudes, each the greater of the uncracked and the cracked section."""

    flow: Named
    vertical: Named


def statics(terms: DowelTerms, tee: TeeTerms, whole: Elastic) -> Statics:
    arm = tee.own.centroid - whole.centroid
    S = tee.own.area * arm
    per_moment = S / whole.inertia
    per_force = tee.own.area / whole.area + (terms.axis - whole.centroid) * per_moment
    share = composite_dowels.shear_share(
        I_part=given("I_a", tee.own.inertia + S * arm),
        S_part=given("S_a", S),
        e=given("e", tee.line - whole.centroid),
        I_i=given("I_i", whole.inertia),
        tag="a",
    )
    tapering = terms.gradient(per_force) - terms.gradient(terms.axis) * per_moment
    return Statics(S, whole.inertia, share.value, terms.gradient(per_moment), tapering)


def _cracked(terms: DowelTerms, tee: TeeTerms, topping: ArrayLike, precast: ArrayLike, M: Array) -> Statics:
    sagged, hogged = (statics(terms, tee, terms.section.fully_cracked(topping, precast, s)) for s in (True, False))
    return Statics(*(np.where(M > -1e-3, a, b) for a, b in zip(sagged, hogged, strict=True)))


def tee_shears(context: Context, combination: Combination) -> list[TeeShear]:
    """For each of `DowelTerms.tees`. Each load acts on the section that it arrived on."""
    state = context.shared(Cracked, combination)
    terms, envelope, section = state.terms, state.envelope, state.terms.section
    V_a = envelope.term("V_bare", "V_a,Ed")
    V_c = define("V_c,Ed", envelope.term("V", "V_Ed") - V_a, "kN", note="shear on the finished section")
    M, M_a = envelope["M"], envelope["M_bare"]
    # At the end of a precast girder its moment is next to zero, and the element's middle tells how it has cracked.
    along_a = (M_a + M_a[..., terms.stations.other_end]) / 2

    def on(bare: Statics, whole: Statics, tag: str, name: str) -> TeeShear:
        early, late = (
            composite_dowels.shear_flow(
                V=V,
                S=given(f"S_{index},{tag}", part.S, "cm³", f"first moment of the tee, {words}, {name}"),
                I_i=given(f"I_{index},{tag}", part.inertia, "cm⁴", f"{words}, {name}"),
                symbol=f"v_L,{index},{tag}",
            )
            for V, part, index, words in ((V_a, bare, "a", "precast girder"), (V_c, whole, "c", "with the topping"))
        )
        taper = M_a * bare.per_moment + (M - M_a) * whole.per_moment + envelope["N"] * whole.per_force
        flow = early + late + given(f"v_L,t,{tag}", taper, "kN/m", f"from the section's change along the span, {name}")
        k_a, k_c = (
            given(f"k_V,{index},{tag}", part.share, "", f"the tee's share of the shear, {name}", "Seidl 2022 §5.2")
            for part, index in ((bare, "a"), (whole, "c"))
        )
        return TeeShear(define(f"v_L,{tag}", flow, "kN/m"), define(f"V_T,{tag}", k_a * V_a + k_c * V_c, "kN"))

    shears = []
    for tee in terms.tees:
        stages = (0, state.precast), (state.topping, state.precast)
        bare, whole = (statics(terms, tee, section.uncracked(*ratios)) for ratios in stages)
        first = on(bare, whole, "I", "uncracked")
        bare = _cracked(terms, tee, *stages[0], along_a)
        second, reversed_ = (on(bare, _cracked(terms, tee, *stages[1], m), "II", "cracked") for m in (M, -M))
        parts = []
        for symbol, unit, *states in zip(("v_L,Ed", "V_T,Ed"), ("kN/m", "kN"), first, second, reversed_, strict=True):
            whole_, own, other = map(abs, states)
            demand = define(symbol, maximum(whole_, own), unit, note=tee.name)
            where = "the moment changes its sign"
            parts.append(with_peak(demand, M, maximum(own, other), terms.stations.other_end, where))
        shears.append(TeeShear(*parts))
    return shears


def shear_area(tee: TeeTerms) -> Named:
    height = given("h_T", tee.web.thickness + tee.flange.thickness, "mm", "depth of the tee without its dowels")
    return define("A_v", height * tee.t_w, "cm²")


def steel_shear_resistance(context: Context, tee: TeeTerms) -> Named:
    gamma_M0 = context.annex.term("gamma_M0")
    return en1993_1_1.plastic_shear_resistance(A_v=shear_area(tee), f_y=tee.f_y, gamma_M0=gamma_M0)
