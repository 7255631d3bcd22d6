"""Fatigue of the slab in shear: of the concrete alone or of links and struts, whichever does better.

The limits of EN 1992-1-1 6.8.7(2) and (4) on concrete are for the frequent combination, not for a fatigue load.
"""

import numpy as np

from intab_cli.analysis.combination.kinds import FREQUENT
from intab_cli.analysis.slab_plate import SHEAR
from intab_cli.checks import fatigue_loading, materials
from intab_cli.checks.check import Judge, Results, check
from intab_cli.checks.context import Context
from intab_cli.checks.slab.across.forces import Extreme, SlabForces
from intab_cli.checks.slab.across.links import Links, links_of
from intab_cli.checks.slab.across.shear import KEY, needs_links, shear_resistance
from intab_cli.checks.slab.across.strip import METRE, Strip, on_strip
from intab_cli.codes.en1992 import fatigue
from intab_cli.codes.en1992.anchorage import least_mandrel
from intab_cli.codes.en1992.strengths import strut_reduction
from intab_cli.formula import Named, define, given, maximum, minimum, sqrt, where


def _frequent(forces: SlabForces) -> tuple[Extreme, Named, Named]:
    most, least = (forces.extreme(FREQUENT, SHEAR, sign) for sign in (1, -1))
    V_2 = given("V_2", least.term.value, "kN", "at the other extreme")
    return most, define("V_1", most.term * METRE, "kN"), V_2


def _truss(strip: Strip, links: Links) -> list[tuple[Extreme, fatigue.Verification]]:
    """The links are bent round the least mandrel of Table 8.1N."""
    annex, f_ck = strip.context.annex, materials.f_ck(strip.concrete)
    cot = define("cot theta_fat", sqrt(links.truss.cot_theta), "", "EN 1992-1-1 (6.65)")
    cycle = links.forces.shear_cycle()
    stress = define("Delta sigma_sw", cycle.term * METRE / (links.a_sw * links.z * cot), "MPa")
    in_links = fatigue_loading.rebar_verification(
        strip.context,
        fatigue_loading.rebar_range(strip.context, stress, at_support=False),
        fatigue.bend_reduction(mandrel=least_mandrel(phi=links.phi), phi=links.phi),
    )

    source, V_1, V_2 = _frequent(links.forces)
    shears = maximum(abs(V_1), abs(V_2)), where(V_1 * V_2 < 0, 0, minimum(abs(V_1), abs(V_2)))
    sigma_1, sigma_2 = (
        define(f"sigma_c,{n}", -V * (cot + 1 / cot) / (METRE * links.z), "MPa", note="in the struts")
        for n, V in enumerate(shears, 1)
    )
    strength = fatigue.concrete_fatigue_strength(
        f_ck=f_ck,
        f_cd=strip.f_cd,
        k_1=annex.term("k1_concrete_fatigue"),
        t_0=given("t_0", 28, "days", "age when traffic begins"),
        cement=strip.context.bridge.deck.slab.cement_class,
    )
    reduced = define("f_cw,fat", strut_reduction(f_ck=f_ck) * strength, "MPa", "EN 1992-1-1 6.8.7")
    in_struts = fatigue.concrete_compression_fatigue(sigma_1=sigma_1, sigma_2=sigma_2, f_cd_fat=reduced, f_ck=f_ck)
    return [(cycle, in_links), (source, in_struts)]


@on_strip
def _shear_fatigue(judge: Judge, strip: Strip) -> Results:
    source, V_1, V_2 = _frequent(strip.forces)
    V_Rdc = define("V_Rd", shear_resistance(strip) * METRE, "kN")
    demand, limit = fatigue.concrete_shear_fatigue(V_1=V_1, V_2=V_2, V_Rdc=V_Rdc, f_ck=materials.f_ck(strip.concrete))
    beside_girder, links = strip.forces.sections.for_shear, links_of(strip)
    linked = np.zeros_like(beside_girder)
    if links:
        truss = _truss(strip, links)
        used = np.max([part.demand.value / part.resistance.value for _, part in truss], axis=0)
        # Concrete that may crack in shear at the ULS cannot be relied on, however well it does here.
        linked = beside_girder & links.valid & (needs_links(strip) | (used < demand.value / limit.value))
        for cycle, part in truss:
            yield from judge.over(cycle, *part, applies=linked)
    yield from judge.over(source, demand, limit, applies=beside_girder & ~linked)


@check("slab.shear_fatigue", "FLS", "Fatigue of the slab in shear", "EN 1992-1-1 6.8.7", KEY)
def shear_fatigue(judge: Judge, context: Context) -> Results:
    if fatigue_loading.has_fatigue_load(context):
        yield from _shear_fatigue(judge, context)
