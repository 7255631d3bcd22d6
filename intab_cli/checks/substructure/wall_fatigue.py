"""Fatigue of the walls that are monolithic with the deck. EN 1992-2 6.8.1 exempts the others."""

import numpy as np

from intab_cli.analysis.analysis import SupportMembers
from intab_cli.analysis.combination.kinds import FREQUENT, NON_CYCLIC, ULS
from intab_cli.analysis.members.member import Driver
from intab_cli.analysis.members.walls import WallStrips
from intab_cli.checks import fatigue_loading, strip_fatigue
from intab_cli.checks.between import with_peak
from intab_cli.checks.check import Judge, Results, check
from intab_cli.checks.concrete_strip import METRE
from intab_cli.checks.context import Context
from intab_cli.checks.substructure.walls import (
    REBAR,
    FaceForces,
    counting,
    faces_for,
    faces_in,
    shear_at_face,
    strips_of,
)
from intab_cli.formula import Named, Term, define, given, maximum, minimum


def _fatigued(context: Context) -> list[SupportMembers]:
    supports = context.analysis.supports if fatigue_loading.has_fatigue_load(context) else ()
    return [members for members in supports if members.support.connection == "monolithic"]


def _reinforced(context: Context) -> list[SupportMembers]:
    return [members for members in _fatigued(context) if members.support.rebar]


def _lacking(judge: Judge, context: Context) -> Results:
    return (judge.missing(members.support.name, REBAR) for members in _fatigued(context) if not members.support.rebar)


@check("wall.fatigue", "FLS", "Fatigue of a wall's bars", "EN 1992-1-1 6.8.5", REBAR)
def bars(judge: Judge, context: Context) -> Results:
    yield from _lacking(judge, context)
    for members in _reinforced(context):
        for wall in (members.wall, members.wall_across):
            yield from _fatigue_of(judge, context, members, wall)


def _opening_moment(m: Term, m_t: Term, n: Term, h: Term) -> Term:
    """Zero or less while the face that m stretches is closed. Over the lever arm, it bounds the force in its bars."""
    return m + abs(m_t) + maximum(n * h / 6, n * h / 2)


def _steady_opening(context: Context, wall: WallStrips, sign: int, h: Named) -> Named:
    arms = [side * float(h) / part for side in (1, -1) for part in (6, 2)]
    drivers: list[Driver] = [{"m": 1, "m_t": twist, "n": arm} for twist in (1, -1) for arm in arms]
    envelope = context.analysis.envelope(wall, NON_CYCLIC, drivers)
    m, m_t, n = (envelope.term(name, name) for name in ("m", "m_t", "n"))
    most = _opening_moment(sign * m, m_t, n, h).value.max(axis=(0, 1, 2, 3))
    return given("m_0", most, "kNm/m", "the most that opens this face without traffic", "EN 1992-1-1 6.8.3")


def _fatigue_of(judge: Judge, context: Context, members: SupportMembers, wall: WallStrips) -> Results:
    """Vertical bars rest while compression keeps their face closed. Early cracks cross the horizontal ones."""
    passage = context.analysis.passage(wall)
    factor = fatigue_loading.rebar_factor(context, True, passage.beside("m"))
    (m_1, m_2), (t_1, t_2), (n_1, n_2) = (passage.extremes(name, name) for name in ("m", "m_t", "n"))
    for sign, strip in strips_of(context, members, wall).items():
        z, counts = strip.lever_arm, counting(context, members, wall, sign)
        bending = (m_1 - m_2 if sign > 0 else m_2 - m_1) + (n_1 - n_2) * (z - strip.d + strip.h / 2)
        force = define("Delta F_s", (abs(bending) + abs(t_1 - t_2)) / z * METRE, "kN", "", "range of the bars' force")
        stress_range = define("Delta sigma_s", force / strip.A_s, "MPa", "", "in the cracked section")
        equivalent = factor * stress_range
        if wall.vertical:
            m, m_t, n = map(passage.anywhere, ("m", "m_t", "n"))
            most = _opening_moment(sign * m, m_t, n, strip.h).value.max(axis=1, keepdims=True, initial=0)
            rise = given("m_fat", most, "kNm/m", "the most that the fatigue load opens this face")
            peak = maximum(_steady_opening(context, wall, sign, strip.h) + factor * rise, 0) / z * METRE / strip.A_s
            tension = define("sigma_s,max", peak, "MPa", "", "the most tension in the cycle")
            lesser = define("Delta sigma_t", minimum(equivalent, tension), "MPa")
            # No peak is sought along an element whose bars do not count.
            widest = equivalent.value.max(axis=1, keepdims=True)
            gap = np.where(counts[wall.other_end] & counts, widest - tension.value, 0)
            equivalent = with_peak(lesser, gap, tension, wall.other_end, "the whole range is just in tension")
        verified = fatigue_loading.rebar_verification(
            context, define("Delta sigma_s,t", equivalent, "MPa", "", "equivalent range in tension")
        )
        yield from judge.over(passage, *verified, applies=counts)


def _cycled(context: Context, members: SupportMembers) -> list[FaceForces]:
    return faces_for(context, members, FREQUENT, strip_fatigue.CYCLES)


@check("wall.concrete_fatigue", "FLS", "Fatigue of a wall's concrete", "EN 1992-1-1 6.8.7", ".thickness_m")
def concrete(judge: Judge, context: Context) -> Results:
    yield from _lacking(judge, context)
    for members in _reinforced(context):
        for face in context.shared(_cycled, members):
            yield from strip_fatigue.in_compression(judge, face.envelope, face.strip, face.m, face.n, face.applies)


@check("wall.shear_fatigue", "FLS", "Fatigue of a wall in shear", "EN 1992-1-1 6.8.7(4)", ".thickness_m")
def shear(judge: Judge, context: Context) -> Results:
    yield from _lacking(judge, context)
    for members in _reinforced(context):
        for face, ultimate in zip(
            context.shared(_cycled, members), context.shared(faces_in, members, ULS), strict=True
        ):
            if face.strip.has_links:
                yield from strip_fatigue.with_links(judge, face.envelope, face.strip, _links(ultimate), face.applies)
            else:
                pair = strip_fatigue.without_links(context, face.envelope, face.strip, face.n)
                yield from shear_at_face(judge, face, pair=pair)


def _links(ultimate: FaceForces) -> strip_fatigue.Links:
    strip, most = ultimate.strip, ultimate.n.value[..., ultimate.applies].max()
    n = given("n_max", most, "kN/m", "greatest axial force at the ULS, tension positive")
    a_sw, z = strip.a_sw, strip.truss_arm(strip.d)
    return strip_fatigue.Links(a_sw, z, strip.links_truss(a_sw, z, n, strip.h))


CHECKS = (bars, concrete, shear)
