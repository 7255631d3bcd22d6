"""Fatigue of the frame corner."""

from collections.abc import Sequence

import numpy as np

from intab_cli.analysis.combination.kinds import NON_CYCLIC
from intab_cli.analysis.envelope import Passage
from intab_cli.checks import fatigue_loading
from intab_cli.checks.check import Judge, Results, check
from intab_cli.checks.corner.bars import diameter, mandrel, needs_links
from intab_cli.checks.corner.site import Site, area_of, at_each_corner, with_torque
from intab_cli.checks.corner.ties import JOINT_FRICTION, reactions
from intab_cli.codes import intab_corner
from intab_cli.codes.en1992.anchorage import least_mandrel
from intab_cli.codes.en1992.fatigue import bend_reduction
from intab_cli.codes.en1993_1_9 import fatigue_strength
from intab_cli.codes.en1994_2.studs import DELTA_TAU_C
from intab_cli.formula import PI, Named, Term, define, given, maximum, minimum
from intab_cli.project.model.corner import StudGroup
from intab_cli.project.model.parts import BarGroup

_LINKS_GOVERN = "The links govern, not the corner bars: corner.links."
_SPLITTING_GOVERNS = "The splitting steel governs, not the corner bars: corner.splitting."
_DIAGONAL_GOVERNS = "The diagonal bars govern, not the tie: corner.diagonal_bars."


def _passage(site: Site) -> Passage:
    return site.context.analysis.passage(site.member)


def _range(site: Site, component: str) -> Named:
    first, second = _passage(site).extremes(component, f"{component[0]}_fat")
    return define(f"Delta {component}", first - second, first.unit)


def _factor(site: Site, component: str, studs: bool) -> Named:
    """The damage equivalence factor of the girder where it meets the wall."""
    row = site.member.traffic_drivers.index(component)
    beside = given("r_2", _passage(site).beside(component).value[:, row].max())
    if studs:
        factor = fatigue_loading.stud_factor(site.context, beside)
    else:
        factor = fatigue_loading.steel_factor(site.context, "moment", beside)
    at_wall = np.broadcast_to(factor.value, site.context.analysis.girders.x.shape)[site.member.own]
    return given(factor.symbol, at_wall, note="as for the girder at this wall", clause=factor.clause)


def _bar_fatigue(
    judge: Judge, site: Site, equivalent: Term, zeta: Term | None = None, notes: Sequence[str] = ()
) -> Results:
    verification = fatigue_loading.rebar_verification(site.context, equivalent, zeta)
    yield from judge.over(_passage(site), *verification, notes=notes)


def _group_fatigue(judge: Judge, site: Site, force: Term, bars: BarGroup, note: str, name: str) -> Results:
    """`force` is the range under the fatigue load."""
    stress = define("Delta sigma_s", force / area_of(bars, name), "MPa")
    equivalent = fatigue_loading.rebar_range(site.context, stress, at_support=True)
    yield from _bar_fatigue(judge, site, equivalent, notes=[note])


def _steel_fatigue(judge: Judge, site: Site, equivalent: Term, category: Named) -> Results:
    demand = define("Delta sigma_Ed", site.annex.term("gamma_Ff") * equivalent, "MPa", "INTAB Eq. 13-18")
    strength = fatigue_strength(Delta_sigma_C=category, gamma_Mf=site.annex.term("gamma_Mf"))
    yield from judge.over(_passage(site), demand, strength)


def _stud_fatigue(judge: Judge, site: Site, equivalent_force: Term, studs: StudGroup) -> Results:
    n, d = given("n", studs.count, note="studs"), given("d", studs.diameter, "mm", "stud")
    stress = site.annex.term("gamma_Ff") * equivalent_force / (n * PI * d**2 / 4)
    strength = define("Delta tau_Rd", DELTA_TAU_C / site.annex.term("gamma_Mf_studs"), "MPa", "EN 1994-2 6.8.7.2")
    yield from judge.over(_passage(site), define("Delta tau_Ed", stress, "MPa", "EN 1994-2 6.8.7.2"), strength)


@check("corner.weld_fatigue", "FLS", "Weld between flange and end plate", "INTAB Eq. 13-18", ".corner.end_plate")
@at_each_corner
def weld(judge: Judge, site: Site) -> Results:
    if not fatigue_loading.has_fatigue_load(site.context) or site.plain:
        return
    if not (plate := site.corner.end_plate):
        yield from site.missing(judge, "end_plate")
        return
    # At a pier the girder's whole moment runs through the weld.
    moment = "M_girder" if site.member.at_pier else "M"
    force = abs(_range(site, moment) + _range(site, "N") * site.z_s) / site.h_s
    stress = define("Delta sigma", force / site.flange_area, "MPa", note="in the flange of the two-point section")
    length = intab_corner.end_plate_weld_length(
        t_f=site.t_f, t_p=given("t_p", plate.thickness, "mm", "end plate"), beta=given("beta", plate.weld_angle, "deg")
    )
    equivalent = define("Delta sigma_E,2", _factor(site, moment, studs=False) * stress, "MPa", "INTAB Eq. 13-19")
    yield from _steel_fatigue(
        judge, site, equivalent, intab_corner.end_plate_weld_category(length=length, t_f=site.t_f)
    )


@check("corner.bar_fatigue", "FLS", "Fatigue of the bent corner bars", "EN 1992-1-1 6.8.5", ".corner.bars")
@at_each_corner
def bent_bars(judge: Judge, site: Site) -> Results:
    if not fatigue_loading.has_fatigue_load(site.context):
        return
    if not (bars := site.corner.bars):
        yield from site.missing(judge, "bars")
        return
    forces = site.chords(_range(site, "M"), _range(site, "N"), _range(site, "V"))
    stress = define("Delta sigma_s", maximum(abs(forces.bars), abs(forces.wall)) / site.bar_area(bars), "MPa")
    equivalent = fatigue_loading.rebar_range(site.context, stress, at_support=True)
    yield from _bar_fatigue(judge, site, equivalent, bend_reduction(mandrel=mandrel(bars), phi=diameter(bars)))
    if site.corner.links and needs_links(site).any():
        force = define("Delta F_l", abs(forces.wall - forces.bars), "kN", "EN 1992-1-1 J.2.2")
        yield from _group_fatigue(judge, site, force, site.corner.links, _LINKS_GOVERN, "links")
    if site.plate and (steel := site.corner.splitting):
        ties = intab_corner.splitting_forces(F=abs(forces.flange), spread=site.spread(site.plate))
        for force, group in zip(ties, (steel.vertical, steel.horizontal), strict=True):
            yield from _group_fatigue(judge, site, force, group, _SPLITTING_GOVERNS, "splitting steel")


def _lifts_off_its_seat(site: Site, factor: Term) -> bool:
    """Under the equivalent fatigue load and the least reaction that goes with it."""
    steady = reactions(site, site.envelope(NON_CYCLIC))[1].value.max(axis=(0, 1, 2, 3))
    V, T = (_passage(site).extremes(component, component) for component in "VT")
    lift = maximum(*(with_torque(site, -V[end], T[end]) for end in (0, 1)))
    return not (steady + (factor * lift).value <= 0).all()


@check("corner.stud_fatigue", "FLS", "Fatigue of the studs that carry the reaction", "EN 1994-2 6.8.7.2", ".corner")
@at_each_corner
def shear_studs(judge: Judge, site: Site) -> Results:
    if not fatigue_loading.has_fatigue_load(site.context) or site.concrete_web:
        return
    factor = _factor(site, "V", studs=True)
    if site.corner.seat and not _lifts_off_its_seat(site, factor):
        return
    if not (studs := site.corner.shear_studs):
        yield from site.missing(judge, "shear_studs")
        return
    force = define("Delta R", with_torque(site, abs(_range(site, "V")), _range(site, "T")), "kN")
    yield from _stud_fatigue(judge, site, factor * force, studs)


@check("corner.joint_fatigue", "FLS", "Fatigue of the bars that carry the reaction", "EN 1992-1-1 6.8.5", ".corner")
@at_each_corner
def joint_bars(judge: Judge, site: Site) -> Results:
    if not fatigue_loading.has_fatigue_load(site.context) or not site.concrete_web:
        return
    if site.corner.seat and not _lifts_off_its_seat(site, fatigue_loading.rebar_factor(site.context, at_support=True)):
        return
    if not (bars := site.corner.joint_bars):
        yield from site.missing(judge, "joint_bars")
        return
    stress = define("Delta sigma_s", abs(_range(site, "V")) / (JOINT_FRICTION * area_of(bars, "joint bars")), "MPa")
    yield from _bar_fatigue(judge, site, fatigue_loading.rebar_range(site.context, stress, at_support=True))


@check(
    "corner.tie_fatigue", "FLS", "Fatigue of the tie at the bottom flange", "EN 1992-1-1 6.8.3", ".corner.bottom_tie"
)
@at_each_corner
def bottom_tie(judge: Judge, site: Site) -> Results:
    """The tie feels only that part of a cycle in which the flange is in tension."""
    if site.member.at_pier or not fatigue_loading.has_fatigue_load(site.context):
        return
    M, N, V = (_passage(site).extremes(component, f"{component}_fat") for component in "MNV")
    first, second = (
        define(f"T_{end + 1}", (M[end] + V[end] * site.a + N[end] * site.z_s) / site.h_p, "kN") for end in (0, 1)
    )
    steady = site.opening(NON_CYCLIC)[1].value.max(axis=(1, 2, 3))[:, None]
    T_0 = given("T_0", steady, "kN", "greatest tension in the flange without traffic", "EN 1992-1-1 6.8.3")

    def in_tension(factor: Term) -> Named:
        peak = maximum(T_0 + factor * maximum(first, second), 0)
        return define("Delta T_E", minimum(factor * abs(first - second), peak), "kN", note="equivalent range")

    for_bars = fatigue_loading.rebar_factor(site.context, at_support=True)
    on_bars = in_tension(for_bars)
    tie, for_steel = site.corner.bottom_tie, in_tension(_factor(site, "M", studs=False))
    if not tie:
        if not (for_steel.value <= 0).all():
            yield from site.missing(judge, "bottom_tie")
    elif tie.studs:
        phi = given("phi", tie.bars.diameter, "mm", "tie")
        looped = bend_reduction(mandrel=least_mandrel(phi=phi), phi=phi)
        yield from _bar_fatigue(judge, site, on_bars / area_of(tie.bars, "tie"), looped)
        yield from _stud_fatigue(judge, site, in_tension(_factor(site, "M", studs=True)), tie.studs)
    else:
        category = given("Delta sigma_C", tie.detail, "MPa", "joint between the tie and the girder")
        yield from _steel_fatigue(judge, site, for_steel / area_of(tie.bars, "tie"), category)
    if bars := site.corner.diagonal_bars:
        turning = maximum(on_bars, _turning_range(site, for_bars, (first, second), N))
        force = intab_corner.opening_diagonal_force(T=turning, h_s=site.h_s, z_w=site.z_w)
        yield from _bar_fatigue(judge, site, force / area_of(bars, "diagonal bars"), notes=[_DIAGONAL_GOVERNS])


def _turning_range(site: Site, factor: Named, flange: tuple[Named, Named], N: tuple[Named, Named]) -> Named:
    """The equivalent range of the slab's compression, as far as it turns round an opening corner."""
    _, steady = site.opened(NON_CYCLIC)
    slab = [define(f"C_{end + 1}", flange[end] - N[end], "kN", note="in the slab") for end in (0, 1)]
    moment = [flange[end] * site.h_s - N[end] * site.z_s for end in (0, 1)]

    def peak(lasting: Named, cycle: Sequence[Term]) -> Named:
        symbol, most = lasting.symbol[0], lasting.value.max(axis=(1, 2, 3))[:, None]
        at_rest = given(f"{symbol}_m", most, lasting.unit, "the most without traffic", "EN 1992-1-1 6.8.3")
        return define(f"{symbol}_max", at_rest + factor * maximum(*cycle), lasting.unit)

    share = intab_corner.opening_share(M=peak(steady.moment, moment), T=peak(steady.flange, flange), h_s=site.h_s)
    turning = minimum(factor * abs(slab[0] - slab[1]), share * maximum(peak(steady.slab, slab), 0))
    return define("Delta C_E", turning, "kN", note="equivalent range")


CHECKS = (weld, bent_bars, shear_studs, joint_bars, bottom_tie)
