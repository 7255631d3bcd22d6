"""Bored piles of reinforced concrete."""

from intab_cli.analysis.envelope import Envelope
from intab_cli.checks import materials
from intab_cli.checks.check import UNITY, Judge, Results, check
from intab_cli.checks.context import Context
from intab_cli.checks.piles.forces import Forces, design_forces
from intab_cli.checks.piles.piled import Piled
from intab_cli.checks.piles.shafts import CREEP, BoredShaft, shafts
from intab_cli.checks.result import CheckResult
from intab_cli.checks.truss import lever_arm, links_truss, mean_compression
from intab_cli.codes import pile_members
from intab_cli.codes.en1992 import cracking
from intab_cli.codes.en1992.bending import moment_with_least_eccentricity
from intab_cli.codes.en1992.minimum_steel import minimum_bored_pile_steel
from intab_cli.codes.en1992.shear import shear_without_links
from intab_cli.formula import Named, define, given, maximum, quantity, sqrt
from intab_cli.sections.materials import E_REBAR
from intab_cli.sections.reinforced import CrackedStresses, cracked_stresses

_BARS, _LINKS = ".foundation.section.bars", ".foundation.section.links"


def _diameter(shaft: BoredShaft) -> Named:
    return given("D", shaft.described.diameter, "mm", "diameter of the pile")


def _cover(shaft: BoredShaft) -> Named:
    pile = shaft.described
    return given("c", (pile.diameter - shaft.bars.diameter) / 2 - pile.cage_radius, "mm", "cover to the bars")


def _cracked(shaft: BoredShaft, forces: Forces, creep: float) -> CrackedStresses:
    ratio = E_REBAR / shaft.concrete.E_cm * (1 + creep)
    return cracked_stresses(shaft.circle, N=forces.N.value, M=forces.resultant.value, modular_ratio=ratio)


def bending(judge: Judge, shaft: BoredShaft, forces: Forces) -> Results:
    M_Ed = moment_with_least_eccentricity(M=forces.resultant, N=forces.N, h=_diameter(shaft))
    resistance = shaft.interaction.moment_resistance(N=forces.N.value, M=M_Ed.value)
    M_Rd = given("M_Rd", resistance, "kNm", "at this N, by strain compatibility", "EN 1992-1-1 6.1")
    yield from judge.over(forces.envelope, M_Ed, M_Rd)


def shear(judge: Judge, piled: Piled, shaft: BoredShaft, envelope: Envelope) -> Results:
    if shaft.links is None:
        yield judge.missing(piled.zone, _LINKS)
        return
    annex, f_ck = judge.context.annex, materials.f_ck(shaft.concrete)
    f_cd = define("f_cd,pile", materials.f_cd(annex, shaft.concrete) / annex.term("k_f_pile"), "MPa")
    web = pile_members.round_web(D=_diameter(shaft), r_s=given("r_s", shaft.described.cage_radius, "mm", "of the cage"))
    N, A_c = envelope.term("N", "N"), given("A_c", shaft.area, "m²")
    plain = shear_without_links(
        b_w=web.b_w,
        d=web.d,
        A_sl=given("A_sl", shaft.bars.area / 2, "cm²", "half the bars"),
        A_c=A_c,
        N=N,
        f_ck=f_ck,
        f_cd=f_cd,
        C_Rdc=annex.term("C_Rdc_shear") / (annex.term("gamma_concrete") * annex.term("k_f_pile")),
        C_min=annex.term("C_min_shear"),
        k_1=annex.term("k1_shear"),
    )
    truss = links_truss(
        annex,
        b_w=web.b_w,
        z=lever_arm(annex, d=web.d, cover=_cover(shaft)),
        a_sw=pile_members.hoop_area(a_s=given("a_s", shaft.links.area, "cm²/m", "one side of the hoops")),
        f_ywd=materials.f_sd(annex, shaft.described.steel),
        f_cd=f_cd,
        f_ck=f_ck,
        sigma_cp=mean_compression(N=N, A_c=A_c),
    )
    V_Ed = define("V_Ed", sqrt(envelope.term("V", "V") ** 2 + envelope.term("V_side", "V_side") ** 2), "kN")
    V_Rd = define("V_Rd,pile", maximum(plain, truss.resistance), "kN", "EN 1992-1-1 6.2.1", "shear resistance")
    yield from judge.over(envelope, V_Ed, V_Rd)


def stresses(judge: Judge, shaft: BoredShaft, forces: Forces) -> Results:
    """The concrete is stressed most before it creeps, and the bars after."""
    annex, beside = judge.context.annex, [forces.N, forces.resultant]
    sigma_c = given("sigma_c", _cracked(shaft, forces, 0).concrete_compression, "MPa", "cracked section, short-term")
    limit = define("sigma_c,lim", annex.term("k1_concrete") * materials.f_ck(shaft.concrete), "MPa", "EN 1992-1-1 7.2")
    yield from judge.over(forces.envelope, sigma_c, limit, beside=beside)
    sigma_s = given("sigma_s", _cracked(shaft, forces, CREEP).steel_tension, "MPa", "cracked section, after creep")
    f_yk = materials.f_sk(shaft.described.steel)
    limit = define("sigma_s,lim", annex.term("k3_rebar") * f_yk, "MPa", "EN 1992-1-1 7.2")
    yield from judge.over(forces.envelope, sigma_s, limit, beside=beside)


@check("pile.crack_width", "SLS", "Crack width of bored piles", "EN 1992-1-1 7.3.4", _BARS)
def crack_width(judge: Judge, context: Context) -> Results:
    annex = context.annex
    for piled, shaft in shafts(judge, context, "concrete"):
        if isinstance(shaft, CheckResult):
            yield shaft
            continue
        assert isinstance(shaft, BoredShaft)
        forces, pile, bars = (
            design_forces(context, piled, materials.crack_combination(annex)),
            shaft.described,
            shaft.bars,
        )
        cracked, spacing = _cracked(shaft, forces, CREEP), given("s", shaft.bar_spacing, "mm", "spacing of the bars")
        w_k = cracking.crack_width(
            sigma_s=given("sigma_s", cracked.steel_tension, "MPa", "cracked section, after creep"),
            x=given("x", cracked.x, "mm", "depth of the neutral axis"),
            h=_diameter(shaft),
            d=given("d", pile.diameter / 2 + pile.cage_radius, "mm", "to the outermost bar"),
            b=spacing,
            A_s=given("A_s", bars.area / bars.count, "cm²", "one bar"),
            phi=given("phi", bars.diameter, "mm"),
            spacing=spacing,
            cover=_cover(shaft),
            **materials.in_crack_width(annex, shaft.concrete),
        )
        yield from judge.over(forces.envelope, w_k, annex.term("crack_width_mm"), beside=[forces.N, forces.resultant])


@check("pile.minimum_steel", "detailing", "Least reinforcement of bored piles", "EN 1992-1-1 9.8.5", _BARS)
def minimum_steel(judge: Judge, context: Context) -> Results:
    clause = "EN 1992-1-1 9.8.5(3)"
    for piled, shaft in shafts(judge, context, "concrete"):
        if isinstance(shaft, CheckResult):
            yield shaft
            continue
        assert isinstance(shaft, BoredShaft)
        A_s, phi = given("A_s", shaft.bars.area, "cm²", "all bars"), given("phi", shaft.bars.diameter, "mm")
        clear = given("s", shaft.bar_spacing, "mm", "spacing of the bars") - phi
        ratios = (
            define("eta_A", minimum_bored_pile_steel(A_c=given("A_c", shaft.area, "m²")) / A_s, "", clause, "area"),
            define("eta_n", 6 / given("n", shaft.bars.count), "", clause, "six bars or more"),
            define("eta_phi", quantity(16, "mm") / phi, "", clause, "diameter"),
            define("eta_s", clear / quantity(200, "mm"), "", clause, "clear spacing"),
        )
        yield judge.single(piled.zone, define("eta_max", maximum(*ratios), "", clause), UNITY, situation="detailing")
