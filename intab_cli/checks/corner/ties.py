"""What else holds a girder in the wall: its seat or studs, and the ties of an opening corner."""

import numpy as np

from intab_cli.analysis.combination.kinds import CHARACTERISTIC, CONSTRUCTION, ULS
from intab_cli.analysis.envelope import Envelope
from intab_cli.checks import materials
from intab_cli.checks.across_combinations import at_edge_of_rule, on_the_way, raised_between_extremes
from intab_cli.checks.check import Judge, Results, check
from intab_cli.checks.corner.bars import bond_strength
from intab_cli.checks.corner.site import TAKEN_AS_ANCHORED, Opening, Site, area_of, at_each_corner, with_torque
from intab_cli.codes import intab_corner
from intab_cli.codes.en1992.anchorage import anchorage_length
from intab_cli.codes.en1992.joints import joint_shear_strength
from intab_cli.codes.en1992.strengths import strut_reduction
from intab_cli.formula import Named, define, given, maximum, minimum
from intab_cli.project.model.corner import Tie
from intab_cli.project.model.parts import BarGroup
from intab_cli.sections.dowelled import DowelledSection
from intab_cli.units import Array

JOINT_FRICTION = given("mu", 0.7, "", "a rough joint", "EN 1992-1-1 6.2.5")


def _joint_resistance(site: Site, bars: BarGroup) -> Named:
    """Between a concrete web and the wall. The joint may be cracked, so it has no cohesion."""
    assert isinstance(site.section, DowelledSection)
    stem, concrete = site.section.stem, site.web_concrete
    area = given("A_i", site.at(stem.width * stem.bottom), "cm²", "the web's width, up to the top of the slab")
    strength = joint_shear_strength(
        c=given("c", 0, "", "a cracked joint"),
        mu=JOINT_FRICTION,
        f_ctd=given("f_ctd", 0, "MPa", "a cracked joint"),
        rho=define("rho", area_of(bars, "joint bars") / area, "%"),
        f_yd=site.f_yd,
        nu=strut_reduction(f_ck=materials.f_ck(concrete)),
        f_cd=materials.f_cd(site.annex, concrete),
    )
    return define("V_Rdi", strength * area, "kN", "EN 1992-1-1 6.2.5")


def reactions(site: Site, envelope: Envelope) -> tuple[Named, Named]:
    V, T = envelope.term("V", "V_Ed"), envelope.term("T", "T_Ed")
    down = define("R_Ed", with_torque(site, V, T), "kN", note="downwards")
    return down, define("R_Ed", with_torque(site, -V, T), "kN", note="uplift")


@check("corner.shear", "ULS", "The girder's reaction on the wall", "EN 1994-2 6.6.3.1, EN 1992-1-1 6.7", ".corner")
@at_each_corner
def shear(judge: Judge, site: Site) -> Results:
    """Only the corner holds a girder down once it is cast, so an early one meets the jacks and the pours as well."""
    for combination in (ULS, CONSTRUCTION) if site.cast_early else (ULS,):
        yield from _reaction(judge, site, site.envelope(combination))


def _reaction(judge: Judge, site: Site, envelope: Envelope) -> Results:
    """A seat is far stiffer than studs, so the two never share a force."""
    seat, studs, (down, up) = site.corner.seat, site.corner.shear_studs, reactions(site, envelope)
    if seat:
        width = minimum(given("b_s", seat.width, "mm", "width of the seat"), site.b_f)
        area = define("A_c0", given("l_s", seat.length, "mm", "length of the seat") * width, "cm²")
        f_cd = materials.f_cd(site.annex, site.support.concrete)
        yield from judge.over(envelope, down, define("F_Rdu", area * f_cd, "kN", "EN 1992-1-1 (6.63)", "no spread"))
    if bars := site.corner.joint_bars:
        for force in (up,) if seat else (down, up):
            yield from judge.over(envelope, force, _joint_resistance(site, bars))
    elif studs:
        for force in (up,) if seat else (down, up):
            yield from judge.over(envelope, force, site.group_strength(studs))
    elif not seat or (up.value > 0).any():
        yield from site.missing(judge, "joint_bars" if site.concrete_web else "shear_studs")


def judge_tie(judge: Judge, site: Site, envelope: Envelope, force: Named, tie: Tie) -> Results:
    yield from judge.over(envelope, force, site.yield_force(tie.bars, "tie"))
    if tie.studs:
        yield from judge.over(envelope, force, site.group_strength(tie.studs))
    phi = given("phi", tie.bars.diameter, "mm", "tie")
    needed = anchorage_length(
        phi=phi,
        sigma_sd=define("sigma_sd", maximum(force, 0) / area_of(tie.bars, "tie"), "MPa"),
        f_bd=bond_strength(site, site.support.concrete, phi, good_bond=tie is not site.corner.top_tie),
        c_d=given("c_d", tie.bars.diameter, "mm", "no credit for cover"),
        bent=False,
    )
    yield from judge.over(envelope, needed, given("l_b,prov", tie.anchorage, "mm", "anchorage provided"))


def opens(site: Site) -> bool:
    return not site.member.at_pier and not (site.opening(ULS)[1].value <= 0).all()


@check("corner.opening_tie", "ULS", "Tie at the bottom flange", "EN 1992-1-1 J.2.3", ".corner.bottom_tie")
@at_each_corner
def opening_tie(judge: Judge, site: Site) -> Results:
    if opens(site):
        tie = site.corner.bottom_tie
        yield from judge_tie(judge, site, *site.opening(ULS), tie) if tie else site.missing(judge, "bottom_tie")


def _at_its_peak(site: Site, opened: Opening, turning: Named) -> Named:
    """More thrust compresses the slab further but closes the corner, so the worst lies between two extremes."""

    def turned(M: Array, T: Array, C: Array) -> Array:
        return np.asarray(intab_corner.opening_share(M=given("M", M), T=given("T", T), h_s=site.h_s).value * C)

    M, T, C = (term.value for term in opened)
    peak = np.maximum(on_the_way(turned, M, T, C), at_edge_of_rule(C, T > 0, [T]))
    return raised_between_extremes(turning, peak, "the corner only just opens")


@check("corner.opening_diagonal", "ULS", "Diagonal bars of an opening corner", "EN 1992-1-1 J.2.3", ".corner")
@at_each_corner
def opening_diagonal(judge: Judge, site: Site) -> Results:
    envelope, opened = site.opened(ULS)
    share = intab_corner.opening_share(M=opened.moment, T=opened.flange, h_s=site.h_s)
    if site.member.at_pier or (share.value == 0).all():
        return
    if not (bars := site.corner.diagonal_bars):
        yield from site.missing(judge, "diagonal_bars")
        return
    turning = _at_its_peak(site, opened, define("C_o", share * opened.slab, "kN", note="turns round the corner"))
    force = intab_corner.opening_diagonal_force(T=turning, h_s=site.h_s, z_w=site.z_w)
    resistance = site.yield_force(bars, "diagonal bars")
    yield from judge.over(envelope, force, resistance, applies=turning.value != 0, notes=[TAKEN_AS_ANCHORED])


@check("corner.stud_service", "SLS", "Force on the corner's studs in service", "EN 1994-2 6.8.1", ".corner")
@at_each_corner
def stud_service(judge: Judge, site: Site) -> Results:
    corner, loaded = site.corner, []
    if corner.shear_studs:
        envelope = site.envelope(CHARACTERISTIC)
        down, up = reactions(site, envelope)
        loaded += [(envelope, force, corner.shear_studs) for force in ((up,) if corner.seat else (down, up))]
    elif not (corner.seat or site.concrete_web):
        yield from site.missing(judge, "shear_studs")
    if corner.bottom_tie and corner.bottom_tie.studs and not site.member.at_pier:
        loaded.append((*site.opening(CHARACTERISTIC), corner.bottom_tie.studs))
    for envelope, force, studs in loaded:
        limit = define("F_lim", site.annex.term("k_s_studs") * site.group_strength(studs), "kN", "EN 1994-2 6.8.1")
        yield from judge.over(envelope, force, limit)


CHECKS = (shear, opening_tie, opening_diagonal, stud_service)
