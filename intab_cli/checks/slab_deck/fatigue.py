"""Fatigue of a slab deck's bars and concrete."""

import numpy as np

from intab_cli.analysis.combination.kinds import FREQUENT
from intab_cli.analysis.envelope import Envelope, Passage
from intab_cli.analysis.members.member import Driver, Member
from intab_cli.checks import fatigue_loading, materials
from intab_cli.checks.between import at_sign_change, raised_to
from intab_cli.checks.check import Judge, Results, check
from intab_cli.checks.concrete_strip import METRE, Strip
from intab_cli.checks.context import Context
from intab_cli.checks.slab_deck.faces import REBAR, Face, faces_of, under
from intab_cli.codes.en1992 import fatigue
from intab_cli.codes.en1992.strengths import strut_reduction
from intab_cli.formula import Named, Term, define, given, maximum, sqrt, where

_CYCLES: list[Driver] = [{"m": 1, "m_t": 1}, {"m": 1, "m_t": -1}, "v"]


def bar_fatigue(
    context: Context, stress_range: Term, at_support: bool, beside: Term, zeta: Term | None = None
) -> fatigue.Verification:
    return fatigue_loading.rebar_verification(
        context, fatigue_loading.rebar_range(context, stress_range, at_support, beside), zeta
    )


def range_of(passage: Passage, component: str) -> Term:
    first, second = passage.extremes(component, component)
    return first - second


def stress_range_in(strip: Strip, m: Term, n: Term, m_t: Term | None = None) -> Named:
    """From the ranges of the forces, with the section cracked and the bars in tension all through the cycle."""
    z = strip.lever_arm
    bending = abs(m + n * (z - strip.d + strip.h / 2))
    force = (bending if m_t is None else bending + abs(m_t)) / z * METRE
    return define("Delta sigma_s", force / strip.A_s, "MPa", "", "in the cracked section")


@check("deck.fatigue", "FLS", "Fatigue of the slab's bars", "EN 1992-1-1 6.8.5", REBAR)
def bars(judge: Judge, context: Context) -> Results:
    """A layer counts wherever the frequent combination stretches it."""
    for face, frequent in under(context, FREQUENT) if fatigue_loading.has_fatigue_load(context) else ():
        passage, tension = context.analysis.passage(face.member), face.tension_in(frequent)
        m, n, m_t = (range_of(passage, name) for name in ("m", "n", "m_t"))
        stress_range = stress_range_in(face.strip, m if face.sign > 0 else -m, n, m_t)
        demand, strength = bar_fatigue(context, stress_range, face.at_support, passage.beside("m"))
        peaks = [at_sign_change(tension, demand.value, beside) for beside in face.member.neighbours]
        demand = raised_to(demand, np.max(peaks, axis=0), "the face is just stretched")
        yield from judge.over(passage, demand, strength, applies=face.applies & (tension > 0))


def _strength(context: Context, strip: Strip) -> Named:
    return fatigue.concrete_fatigue_strength(
        f_ck=materials.f_ck(strip.concrete),
        f_cd=strip.f_cd,
        k_1=context.annex.term("k1_concrete_fatigue"),
        t_0=given("t_0", context.bridge.construction.loading_age, "days", "age at loading"),
        cement=context.bridge.deck.slab.cement_class,
    )


def _cycle(context: Context, member: Member) -> Envelope:
    return context.analysis.envelope(member, FREQUENT, _CYCLES)


def _swing(context: Context, member: Member, component: str, symbol: str) -> Named:
    """From the opposite extreme of the frequent traffic to this one. The other actions stay as they are meanwhile."""
    values = context.shared(_traffic, member)[component]
    unit = member.components[component].unit
    return given(symbol, values - values[..., ::-1, :], unit, "range under the frequent traffic")


def _traffic(context: Context, member: Member) -> Envelope:
    return context.analysis.envelope(member, FREQUENT.without("permanent", "temperature", "wind"), _CYCLES)


@check("deck.concrete_fatigue", "FLS", "Fatigue of the slab's concrete", "EN 1992-1-1 6.8.7", "deck.slab.concrete")
def concrete(judge: Judge, context: Context) -> Results:
    for face in context.shared(faces_of) if fatigue_loading.has_fatigue_load(context) else ():
        envelope, strip = context.shared(_cycle, face.member), face.strip
        m, n, f_ck = face.service_moment(envelope, 2), envelope.term("n", "n"), materials.f_ck(strip.concrete)
        swing, twist, pull = (_swing(context, face.member, name, f"Delta {name}") for name in ("m", "m_t", "n"))
        m_2 = define("m_2", maximum(m - abs(swing) - abs(twist), 0), "kNm/m", "", "at the opposite extreme")
        at_face, opposite = (
            strip.stresses(*forces, long_term=False).concrete_top for forces in ((m, n), (m_2, n - pull))
        )
        verified = fatigue.concrete_compression_fatigue(
            sigma_1=given("sigma_1", at_face, "MPa", "at the compressed face of the cracked section"),
            sigma_2=given("sigma_2", opposite, "MPa", "at the opposite extreme"),
            f_cd_fat=_strength(context, strip),
            f_ck=f_ck,
        )
        yield from judge.over(envelope, *verified, applies=face.applies, beside=[m, n, m_2])


@check("deck.shear_fatigue", "FLS", "Fatigue of the slab in shear", "EN 1992-1-1 6.8.7(4)", "deck.slab.thickness_mm")
def shear(judge: Judge, context: Context) -> Results:
    for face in context.shared(faces_of) if fatigue_loading.has_fatigue_load(context) else ():
        yield from (_links if face.linked else _without_links)(judge, context, face)


def _opposite_shear(context: Context, face: Face, v: Term) -> Named:
    return define("v_2", v - _swing(context, face.member, "v", "Delta v"), "kN/m", "", "at the opposite extreme")


def _without_links(judge: Judge, context: Context, face: Face) -> Results:
    envelope, strip = context.shared(_cycle, face.member), face.strip
    v = envelope.term("v", "v")
    verified = fatigue.concrete_shear_fatigue(
        V_1=v * METRE,
        V_2=_opposite_shear(context, face, v) * METRE,
        V_Rdc=strip.shear(v, envelope.term("n", "n"))[1],
        f_ck=materials.f_ck(strip.concrete),
    )
    yield from judge.over(envelope, *verified, applies=face.in_shear & (face.sign * envelope["m"] >= 0))


def strut_in_fatigue(face: Face) -> Named:
    assert face.truss
    return define("cot theta_fat", sqrt(face.truss.cot_theta), "", "EN 1992-1-1 (6.65)")


def link_range(face: Face, passage: Passage, cot: Term) -> Named:
    return define("Delta sigma_s", abs(range_of(passage, "v")) * METRE / (face.z * face.a_sw * cot), "MPa")


def link_bend() -> Named:
    return fatigue.bend_reduction(mandrel=given("D", 4, note="in diameters"), phi=given("phi", 1))


def _links(judge: Judge, context: Context, face: Face) -> Results:
    """The links take the whole range, and the struts are steeper than at the ultimate limit state."""
    passage, f_ck = context.analysis.passage(face.member), materials.f_ck(face.strip.concrete)
    cot = strut_in_fatigue(face)
    verified = bar_fatigue(context, link_range(face, passage, cot), False, passage.beside("v"), link_bend())
    yield from judge.over(passage, *verified, applies=face.in_shear)

    envelope = context.shared(_cycle, face.member)
    v = envelope.term("v", "v")
    v_2 = _opposite_shear(context, face, v)
    sigma_1, sigma_2 = (
        define(f"sigma_{number}", -each * (cot + 1 / cot) / face.z, "MPa", "", "in the struts")
        for number, each in ((1, abs(v)), (2, where(v * v_2 < 0, 0, abs(v_2))))
    )
    reduced = define(
        "f_cw,fat", strut_reduction(f_ck=f_ck) * _strength(context, face.strip), "MPa", "EN 1992-1-1 6.8.7"
    )
    verified = fatigue.concrete_compression_fatigue(sigma_1=sigma_1, sigma_2=sigma_2, f_cd_fat=reduced, f_ck=f_ck)
    yield from judge.over(envelope, *verified, applies=face.in_shear)


CHECKS = (bars, concrete, shear)
