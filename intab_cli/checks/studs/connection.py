"""Checks of the headed studs."""

from collections.abc import Callable
from functools import wraps

import numpy as np

from intab_cli.analysis.combination.kinds import CHARACTERISTIC, FREQUENT
from intab_cli.checks import materials
from intab_cli.checks.check import UNITY, Judge, Results, check
from intab_cli.checks.context import Context
from intab_cli.checks.fatigue_loading import has_fatigue_load, stud_factor
from intab_cli.checks.girder.fatigue import Ranges, greatest
from intab_cli.checks.girder.states import girder_envelope, likely_stresses
from intab_cli.checks.girder.terms import GirderTerms
from intab_cli.checks.girder.ultimate import Ultimate
from intab_cli.checks.studs.flows import elastic_flow, end_flow, ultimate_flows
from intab_cli.codes import en1993_1_9
from intab_cli.codes.en1994_2 import studs
from intab_cli.formula import Named, define, given, maximum, where
from intab_cli.units import Array

STUDS = "deck.girders.studs"


class StudTerms:
    def __init__(self, context: Context) -> None:
        terms, deck = context.shared(GirderTerms), context.bridge.deck
        self.d = terms.fitting("studs", "diameter", "d", "mm", "diameter of a stud")
        self.height = terms.fitting("studs", "height", "h_sc", "mm", "height of a stud")
        self.per_row = terms.fitting("studs", "per_row", "n", "", "studs in a row")
        self.spacing = terms.fitting("studs", "spacing", "s_L", "mm", "between rows of studs")
        self.row_width = terms.fitting("studs", "row_width", "b_0", "mm", "between the outer studs")
        # Studs that pass through a precast flange into the topping get the weaker concrete.
        grades = [
            deck.slab.concrete,
            *([context.bridge.girders.precast_flange.concrete] if context.bridge.girders.precast_flange else []),
        ]
        concrete = min(grades, key=lambda grade: grade.f_ck)
        P_Rd = studs.stud_resistance(
            d=self.d,
            h_sc=self.height,
            f_u=terms.fitting("studs", "ultimate_strength", "f_u", "MPa", "of the studs"),
            f_ck=materials.f_ck(concrete),
            E_cm=materials.E_cm(concrete),
            gamma_V=context.annex.term("gamma_V"),
        )
        self.resistance = define(
            "v_L,Rd", self.per_row * P_Rd / self.spacing, "kN/m", "EN 1994-2 6.6.3.1", "of the studs"
        )
        self.too_short = [(np.isnan(P_Rd.value), "the studs are shorter than three diameters")]
        self.height_over_bars = studs.least_height_over_bars(d=self.d, z_bars=_top_of_bottom_bars(terms))


def _top_of_bottom_bars(terms: GirderTerms) -> Named:
    """Of the transverse bars, or without them of those along the bridge. They lie on a precast flange."""
    rebar, precast = terms.context.bridge.deck.slab.rebar, terms.girders.precast_flange
    diameters = np.array([(rebar.transverse_bottom or bars).diameter for bars in terms.layout.bars[1]])
    below = max(rebar.cover, precast.thickness if precast else 0.0)
    return terms.at("z_b", below + diameters[:, None], "mm", "from the steel to the top of the bottom bars")


def with_studs(function: Callable[[Judge, Context], Results]) -> Callable[[Judge, Context], Results]:
    @wraps(function)
    def guarded(judge: Judge, context: Context) -> Results:
        if context.bridge.girders.is_dowelled or (judge.check.limit_state == "FLS" and not has_fatigue_load(context)):
            return iter(())
        return function(judge, context) if context.bridge.girders.studs else iter([judge.missing("bridge", STUDS)])

    return guarded


def _ultimate(judge: Judge, kind: str) -> Results:
    context = judge.context
    flow, stud = context.shared(ultimate_flows)[kind], context.shared(StudTerms)
    return judge.over(
        context.shared(Ultimate).envelope, flow.term, stud.resistance, applies=flow.applies, out_of_range=stud.too_short
    )


@check("studs.shear", "ULS", "Longitudinal shear on the studs", "EN 1994-2 6.6.2.1", STUDS)
@with_studs
def shear(judge: Judge, context: Context) -> Results:
    return _ultimate(judge, "elastic")


@check("studs.inelastic", "ULS", "Studs where the girder yields", "EN 1994-2 6.6.2.2", STUDS)
@with_studs
def inelastic(judge: Judge, context: Context) -> Results:
    return _ultimate(judge, "inelastic")


@check("studs.end", "ULS", "Studs at the ends, with shrinkage and temperature", "EN 1994-2 6.6.2.4", STUDS)
@with_studs
def end(judge: Judge, context: Context) -> Results:
    return _ultimate(judge, "end")


@check("studs.service", "SLS", "Force on the studs in service", "EN 1994-2 6.8.1", STUDS)
@with_studs
def service(judge: Judge, context: Context) -> Results:
    envelope, stud = context.shared(girder_envelope, CHARACTERISTIC), context.shared(StudTerms)
    limit = define("v_L,lim", context.annex.term("k_s_studs") * stud.resistance, "kN/m", "EN 1994-2 6.8.1")
    for flow in (elastic_flow(envelope), end_flow(context, envelope, ultimate=False)):
        yield from judge.over(envelope, flow.term, limit, applies=flow.applies, out_of_range=stud.too_short)


def _shank_range(context: Context) -> Named:
    passage, stud = context.shared(Ranges).passage, context.shared(StudTerms)
    first, second = passage.extremes("shear_flow", "v_L")
    force = define("Delta P", abs(first - second) * stud.spacing / stud.per_row, "kN", note="range on one stud")
    return studs.equivalent_shear_range(Delta_P=force, d=stud.d, lambda_v=stud_factor(context, passage.beside("V")))


def _beyond_factor(context: Context) -> list[tuple[Array, str]]:
    return [(np.isnan(context.shared(_shank_range).value), "lambda_v is given for spans up to 100 m")]


def _flange_stress(context: Context) -> Array:
    """For each station, the most tension in the top flange under the frequent combination."""
    return likely_stresses(context.shared(girder_envelope, FREQUENT))[0].value.max(axis=(0, 1, 2, 3))


@check("studs.fatigue", "FLS", "Fatigue of the studs", "EN 1994-2 6.8.7.2", STUDS)
@with_studs
def fatigue(judge: Judge, context: Context) -> Results:
    ranges = context.shared(Ranges)
    strength = en1993_1_9.shear_fatigue_strength(
        Delta_tau_C=studs.DELTA_TAU_C, gamma_Mf=context.annex.term("gamma_Mf_studs")
    )
    return judge.over(
        ranges.passage, ranges.factored(context.shared(_shank_range)), strength, out_of_range=_beyond_factor(context)
    )


@check("studs.fatigue_interaction", "FLS", "Fatigue of studs on a flange in tension", "EN 1994-2 6.8.7.2", STUDS)
@with_studs
def fatigue_interaction(judge: Judge, context: Context) -> Results:
    ranges = context.shared(Ranges)
    tension = context.shared(_flange_stress)

    def interaction(in_flange: Named) -> Named:
        return studs.fatigue_interaction(
            Delta_sigma_E2=in_flange,
            Delta_tau_E2=greatest(context.shared(_shank_range), "greatest range in the shank"),
            gamma_Ff=ranges.gamma_Ff,
            gamma_Mf=ranges.gamma_Mf,
            gamma_Mf_s=context.annex.term("gamma_Mf_studs"),
        )

    ratio = ranges.direct(ranges.terms.top, False, interaction, counts=tension)
    return judge.over(ranges.passage, ratio, UNITY, applies=tension > 0, out_of_range=_beyond_factor(context))


@check("studs.detailing", "detailing", "Size and spacing of the studs", "EN 1994-2 6.6.5", STUDS)
@with_studs
def detailing(judge: Judge, context: Context) -> Results:
    terms, stud = context.shared(GirderTerms), context.shared(StudTerms)
    envelope = context.shared(girder_envelope, FREQUENT)
    pitch = terms.fitting("studs", "pitch", "s_t", "mm", "between the studs of a row")
    edge = define(
        "e_D", (terms.top.b - stud.row_width - stud.d) / 2, "mm", note="from the outer stud to the flange's edge"
    )
    fatigued = (context.shared(_flange_stress) > 0) & has_fatigue_load(context)
    cover = define("c_sc", terms.h_c - stud.height, "mm", note="cover over a stud")
    least_cover = studs.least_cover(c=given("c", context.bridge.deck.slab.rebar.cover, "mm", "cover"))
    for in_tension in (False, True):
        limits = studs.stud_limits(d=stud.d, t_f=terms.top.t, h_c=terms.h_c, flange_in_tension=in_tension)
        ratio = maximum(
            limits.least_height / stud.height,
            stud.height_over_bars / stud.height,
            least_cover / cover,
            stud.d / limits.largest_diameter,
            limits.least_spacing / stud.spacing,
            stud.spacing / limits.largest_spacing,
            where(stud.per_row > 1, limits.least_transverse_spacing / pitch, 0),
            where(edge > 0, limits.least_edge_distance / edge, np.inf),
        )
        yield from judge.over(
            envelope, define("eta_d", ratio), UNITY, applies=fatigued == in_tension, situation="geometry alone"
        )
