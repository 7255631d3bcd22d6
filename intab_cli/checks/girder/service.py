"""The steel in service: stresses, their frequent range, and web breathing."""

from intab_cli.analysis.combination.kinds import CHARACTERISTIC, FREQUENT
from intab_cli.checks.between import with_peak
from intab_cli.checks.check import UNITY, Judge, Results, check
from intab_cli.checks.context import Context
from intab_cli.checks.curved_flange import stress_across
from intab_cli.checks.girder.states import (
    ever,
    girder_envelope,
    in_tension,
    likely_stresses,
    slab_tension,
    steel_stresses,
    web_shear,
)
from intab_cli.checks.girder.strength import SECTION
from intab_cli.checks.girder.terms import GirderTerms
from intab_cli.codes import en1993_1_1, en1993_1_5, en1993_2
from intab_cli.formula import define, minimum
from intab_cli.units import Array


def may_crack(context: Context) -> Array:
    """For each station, whether the slab is ever in tension under the frequent combination."""
    return ever(in_tension(context.shared(girder_envelope, FREQUENT)))


@check("girder.stress", "SLS", "Steel stresses", "INTAB Eq. 10-5 to 10-7", SECTION)
def stress(judge: Judge, context: Context) -> Results:
    """The extreme fibre's stress is combined with the web's mean shear stress, which covers all three limits."""
    terms, envelope = context.shared(GirderTerms), context.shared(girder_envelope, CHARACTERISTIC)
    tau = define("tau_Ed,ser", web_shear(terms, envelope) / (terms.h_w * terms.t_w), "MPa")
    for top, bottom, applies in steel_stresses(envelope):
        for flange, sigma in ((terms.top, top), (terms.bottom, bottom)):
            peak = define("sigma_Ed,ser", terms.along_flange(flange, sigma), "MPa", note=f"{flange.name} flange")
            limit = define(
                "sigma_lim", minimum(flange.f_y, terms.f_yw) / context.annex.term("gamma_M_ser"), "MPa", "EN 1993-2 7.3"
            )
            across = stress_across(context, peak) if flange is terms.bottom else None
            demand = en1993_1_1.von_mises_stress(sigma=peak, tau=tau, across=across)
            if applies is not True:
                demand = with_peak(demand, slab_tension(envelope), demand, terms.stations.other_end, "the slab cracks")
            yield from judge.over(envelope, demand, limit, applies=applies)


@check("girder.stress_range", "SLS", "Frequent range of the steel stress", "INTAB §10.1.1", SECTION)
def stress_range(judge: Judge, context: Context) -> Results:
    terms, analysis = context.shared(GirderTerms), context.analysis
    for flange in (terms.top, terms.bottom):
        limit = define("Delta sigma_lim", 1.5 * flange.f_y / context.annex.term("gamma_M_ser"), "MPa", "EN 1993-2 7.3")
        for fibre, applies in ((flange.name, True), (f"{flange.name}_cracked", context.shared(may_crack))):
            envelope = analysis.envelope(analysis.girders, FREQUENT.without("permanent"), [fibre])
            most, least = envelope.extremes(fibre, f"sigma_{flange.tag}")
            demand = define(
                "Delta sigma_fre", terms.along_flange(flange, most - least), "MPa", note=f"{flange.name} flange"
            )
            if applies is not True:
                tension = slab_tension(context.shared(girder_envelope, FREQUENT)).max(axis=(0, 1, 2, 3))
                demand = with_peak(demand, tension, demand, terms.stations.other_end, "the slab cracks")
            yield from judge.over(envelope, demand, limit, applies=applies)


@check("girder.web_breathing", "SLS", "Web breathing", "EN 1993-2 7.4", SECTION)
def web_breathing(judge: Judge, context: Context) -> Results:
    terms, envelope = context.shared(GirderTerms), context.shared(girder_envelope, FREQUENT)
    slenderness = define("s_w", terms.h_w / terms.t_w, note="slenderness of the web")
    limit = en1993_2.breathing_limit(L=terms.span, railway=context.bridge.loads.traffic.type == "rail")
    stocky = slenderness.value <= limit.value
    yield from judge.over(envelope, slenderness, limit, applies=stocky, situation="geometry alone")
    if not stocky.all():
        upper, lower = terms.web_stresses(*likely_stresses(envelope))
        ratio = en1993_2.breathing_utilisation(
            sigma=minimum(upper, lower),
            tau=define("tau_Ed,ser", web_shear(terms, envelope) / (terms.h_w * terms.t_w), "MPa"),
            k_sigma=en1993_1_5.buckling_factor(psi=en1993_1_1.stress_ratio(sigma_a=upper, sigma_b=lower)),
            k_tau=terms.k_tau,
            sigma_E=en1993_1_5.euler_stress(b=terms.h_w, t=terms.t_w),
        )
        yield from judge.over(envelope, ratio, UNITY, applies=~stocky)
