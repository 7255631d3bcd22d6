"""Stresses, cracks and fatigue across the slab."""

from intab_cli.analysis.combination.kinds import FREQUENT, NON_CYCLIC, QUASI_PERMANENT
from intab_cli.analysis.slab_plate import ACROSS
from intab_cli.checks import fatigue_loading, materials
from intab_cli.checks.check import Judge, Results, check
from intab_cli.checks.context import Context
from intab_cli.checks.slab.across.sections import Face
from intab_cli.checks.slab.across.strip import KEY, METRE, Strip, on_strip
from intab_cli.checks.stress_limits import stress_combination
from intab_cli.codes.en1992 import cracking, fatigue
from intab_cli.formula import Named, Term, define, given, maximum, minimum


def _concrete_stress(strip: Strip, m: Term, face: Face, lasting: bool, symbol: str = "sigma_c") -> Named:
    x, z = strip.cracked(face, lasting)
    return define(symbol, 2 * m / (x * z), "MPa", note=f"compression opposite the {face.name} bars")


@check("slab.transverse_stress", "SLS", "Transverse stresses in the slab", "EN 1992-1-1 7.2", KEY)
@on_strip
def stress(judge: Judge, strip: Strip) -> Results:
    annex, f_ck = strip.context.annex, materials.f_ck(strip.concrete)
    f_yk = materials.f_sk(strip.context.bridge.deck.slab.rebar.steel)
    for face in strip.faces:
        source, m = strip.moment(stress_combination(annex), face)
        lasting_source, lasting_m = strip.moment(QUASI_PERMANENT, face)
        for at, demand, limit in (
            (source, strip.bar_stress(m, face), annex.term("k3_rebar") * f_yk),
            (source, _concrete_stress(strip, m, face, lasting=False), annex.term("k1_concrete") * f_ck),
            (lasting_source, _concrete_stress(strip, lasting_m, face, lasting=False), annex.term("k2_concrete") * f_ck),
        ):
            yield from judge.over(at, demand, define("sigma_lim", limit, "MPa", "EN 1992-1-1 7.2"))


@check("slab.transverse_crack_width", "SLS", "Cracks from transverse bending", "EN 1992-1-1 7.3.4", KEY)
@on_strip
def crack_width(judge: Judge, strip: Strip) -> Results:
    annex, concrete = strip.context.annex, strip.context.bridge.deck.slab.concrete
    for face in strip.faces:
        source, m = strip.moment(materials.crack_combination(annex), face)
        width = cracking.crack_width(
            sigma_s=strip.bar_stress(m, face),
            x=strip.cracked(face, lasting=True).x,
            h=face.h,
            d=face.d,
            b=METRE,
            A_s=face.area * METRE,
            phi=face.diameter,
            spacing=face.spacing,
            cover=face.cover,
            **materials.in_crack_width(annex, concrete),
        )
        yield from judge.over(source, width, annex.term("crack_width_mm"))


def _bar_fatigue(judge: Judge, strip: Strip, face: Face) -> Results:
    """Only that part of a cycle counts in which the bars are in tension."""
    factor = fatigue_loading.rebar_factor(strip.context, at_support=False)
    source, rise = strip.forces.cycle(face.sign)
    steady = face.sign * strip.forces.extreme(NON_CYCLIC, ACROSS, face.sign).term.value
    m_0 = given("m_0", steady, "kNm/m", "the most that stretches these bars without traffic", "EN 1992-1-1 6.8.3")
    m = define("Delta m_equ", minimum(factor * source.term, maximum(m_0 + factor * rise, 0)), "kNm/m")
    verification = fatigue_loading.rebar_verification(strip.context, strip.bar_stress(m, face, "Delta sigma_s,equ"))
    yield from judge.over(source, *verification)


def _concrete_fatigue(judge: Judge, strip: Strip, face: Face) -> Results:
    f_ck = materials.f_ck(strip.concrete)
    strength = fatigue.concrete_fatigue_strength(
        f_ck=f_ck,
        f_cd=strip.f_cd,
        k_1=strip.context.annex.term("k1_concrete_fatigue"),
        t_0=given("t_0", 28, "days", "age when traffic begins"),
        cement=strip.context.bridge.deck.slab.cement_class,
    )
    source, most = strip.moment(FREQUENT, face)
    opposite = face.sign * strip.forces.extreme(FREQUENT, ACROSS, -face.sign).term.value
    least = given("m_min", opposite, "kNm/m", "at the other extreme")
    sigma_1, sigma_2 = (
        -_concrete_stress(strip, m, face, lasting=True, symbol=f"sigma_c,{n}") for n, m in enumerate((most, least), 1)
    )
    verification = fatigue.concrete_compression_fatigue(sigma_1=sigma_1, sigma_2=sigma_2, f_cd_fat=strength, f_ck=f_ck)
    yield from judge.over(source, *verification)


@on_strip
def _fatigue(judge: Judge, strip: Strip) -> Results:
    for face in strip.faces:
        yield from _bar_fatigue(judge, strip, face)
        yield from _concrete_fatigue(judge, strip, face)


@check("slab.transverse_fatigue", "FLS", "Fatigue of transverse bars and concrete", "EN 1992-1-1 6.8.5, 6.8.7", KEY)
def transverse_fatigue(judge: Judge, context: Context) -> Results:
    if fatigue_loading.has_fatigue_load(context):
        yield from _fatigue(judge, context)


CHECKS = (stress, crack_width, transverse_fatigue)
