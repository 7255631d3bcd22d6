"""Fatigue of a strip of reinforced concrete, in a slab deck or a wall."""

from typing import NamedTuple

from intab_cli.analysis.combination.kinds import FREQUENT
from intab_cli.analysis.envelope import Envelope, Passage
from intab_cli.analysis.members.member import Driver, Member
from intab_cli.checks import fatigue_loading, materials
from intab_cli.checks.check import Judge, Results
from intab_cli.checks.concrete_strip import METRE, Strip
from intab_cli.checks.context import Context
from intab_cli.codes.en1992 import fatigue
from intab_cli.codes.en1992.shear import Truss
from intab_cli.codes.en1992.strengths import strut_reduction
from intab_cli.formula import Named, Term, define, given, maximum, sqrt, where
from intab_cli.units import Array

CYCLES: list[Driver] = [{"m": 1, "m_t": 1}, {"m": 1, "m_t": -1}, "v"]


class Links(NamedTuple):
    a_sw: Named
    z: Named
    truss: Truss  # with the steepest strut that the ultimate limit state needs

    @property
    def cot(self) -> Named:
        return define("cot theta_fat", sqrt(self.truss.cot_theta), "", "EN 1992-1-1 (6.65)")

    def stress_range(self, passage: Passage) -> Named:
        return define("Delta sigma_s", abs(range_of(passage, "v")) * METRE / (self.z * self.a_sw * self.cot), "MPa")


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


def link_bend() -> Named:
    return fatigue.bend_reduction(mandrel=given("D", 4, note="in diameters"), phi=given("phi", 1))


def cycle(context: Context, member: Member) -> Envelope:
    return context.analysis.envelope(member, FREQUENT, CYCLES)


def in_compression(judge: Judge, envelope: Envelope, strip: Strip, m: Named, n: Named, applies: Array) -> Results:
    """The envelope is a `cycle`, and m stretches the strip's bars."""
    context = judge.context
    swing, twist, pull = (_swing(context, envelope.member, name, f"Delta {name}") for name in ("m", "m_t", "n"))
    m_2 = define("m_2", maximum(m - abs(swing) - abs(twist), 0), "kNm/m", "", "at the opposite extreme")
    at_face, opposite = (strip.stresses(*forces, long_term=False).concrete_top for forces in ((m, n), (m_2, n - pull)))
    verified = fatigue.concrete_compression_fatigue(
        sigma_1=given("sigma_1", at_face, "MPa", "at the compressed face of the cracked section"),
        sigma_2=given("sigma_2", opposite, "MPa", "at the opposite extreme"),
        f_cd_fat=_strength(context, strip),
        f_ck=materials.f_ck(strip.concrete),
    )
    yield from judge.over(envelope, *verified, applies=applies, beside=[m, n, m_2])


def without_links(context: Context, envelope: Envelope, strip: Strip, n: Term) -> fatigue.Verification:
    v = envelope.term("v", "v")
    return fatigue.concrete_shear_fatigue(
        V_1=v * METRE,
        V_2=_opposite_shear(context, envelope.member, v) * METRE,
        V_Rdc=strip.shear(v, n)[1],
        f_ck=materials.f_ck(strip.concrete),
    )


def with_links(judge: Judge, envelope: Envelope, strip: Strip, links: Links, applies: Array) -> Results:
    """The links take the whole range, and the struts are steeper than at the ultimate limit state."""
    context, cot = judge.context, links.cot
    passage, f_ck = context.analysis.passage(envelope.member), materials.f_ck(strip.concrete)
    verified = bar_fatigue(context, links.stress_range(passage), False, passage.beside("v"), link_bend())
    yield from judge.over(passage, *verified, applies=applies)

    v = envelope.term("v", "v")
    v_2 = _opposite_shear(context, envelope.member, v)
    sigma_1, sigma_2 = (
        define(f"sigma_{number}", -each * (cot + 1 / cot) / links.z, "MPa", "", "in the struts")
        for number, each in ((1, abs(v)), (2, where(v * v_2 < 0, 0, abs(v_2))))
    )
    reduced = define("f_cw,fat", strut_reduction(f_ck=f_ck) * _strength(context, strip), "MPa", "EN 1992-1-1 6.8.7")
    verified = fatigue.concrete_compression_fatigue(sigma_1=sigma_1, sigma_2=sigma_2, f_cd_fat=reduced, f_ck=f_ck)
    yield from judge.over(envelope, *verified, applies=applies)


def _strength(context: Context, strip: Strip) -> Named:
    return fatigue.concrete_fatigue_strength(
        f_ck=materials.f_ck(strip.concrete),
        f_cd=strip.f_cd,
        k_1=context.annex.term("k1_concrete_fatigue"),
        t_0=given("t_0", context.bridge.construction.loading_age, "days", "age at loading"),
        cement=context.bridge.deck.slab.cement_class,
    )


def _opposite_shear(context: Context, member: Member, v: Term) -> Named:
    return define("v_2", v - _swing(context, member, "v", "Delta v"), "kN/m", "", "at the opposite extreme")


def _swing(context: Context, member: Member, component: str, symbol: str) -> Named:
    """From the opposite extreme of the frequent traffic to this one. The other actions stay as they are meanwhile."""
    values = context.shared(_traffic, member)[component]
    unit = member.components[component].unit
    return given(symbol, values - values[..., ::-1, :], unit, "range under the frequent traffic")


def _traffic(context: Context, member: Member) -> Envelope:
    return context.analysis.envelope(member, FREQUENT.without("permanent", "temperature", "wind"), CYCLES)
