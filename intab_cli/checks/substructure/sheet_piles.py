"""The steel of a sheet-pile abutment, and its connection to the wall. Forces are per metre."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from intab_cli.analysis.analysis import SupportMembers
from intab_cli.analysis.combination.kinds import CHARACTERISTIC, Combination, at_every_stage
from intab_cli.analysis.envelope import Envelope
from intab_cli.analysis.members.member import Driver
from intab_cli.analysis.model.ground import line_springs
from intab_cli.checks import fatigue_loading
from intab_cli.checks.check import UNITY, Judge, Results, check
from intab_cli.checks.context import Context
from intab_cli.checks.materials import E_A
from intab_cli.checks.piles.corrosion import CORROSION_KEY, corrosion_loss
from intab_cli.codes import en1993_1_9, en1993_5
from intab_cli.fe.pile import Soil, critical_load
from intab_cli.formula import Named, Term, define, given, maximum, minimum
from intab_cli.project.model.sheet_piles import SheetPiles, SheetProfile
from intab_cli.units import UNITS

_PROFILE = ".foundation.profile"


class Corroded(NamedTuple):
    """The wall at the end of its life. Area and moduli shrink as the thinner plate does."""

    sheets: SheetPiles
    profile: SheetProfile
    t_f: Named
    t_w: Named
    A: Named
    W_el: Named
    W_pl: Named
    beta_B: Named
    f_y: Named


class Forces(NamedTuple):
    envelope: Envelope
    n: Named  # a magnitude
    v: Named
    m: Named


def sheet_walls(context: Context) -> Iterator[tuple[SupportMembers, SheetPiles]]:
    for members in context.analysis.supports:
        if isinstance(members.support.foundation, SheetPiles):
            yield members, members.support.foundation


def strip_width(members: SupportMembers) -> Named:
    return given("b_s", members.mesh.foundation.spacing, "m", "width of a strip of the model")


def mast_on(members: SupportMembers, combination: Combination) -> float:
    """The height of the wall that turns with the piles' heads; none once a frame's corner holds it."""
    held = members.support.connection == "monolithic" and combination.situation == "finished"
    return 0.0 if held else max(members.support.height - members.mesh.deck_depth, 1e-3)


def _corroded(sheets: SheetPiles, profile: SheetProfile, loss: Named) -> Corroded:
    flange, web = (
        given("t_f,0", profile.flange_thickness, "mm", "flange"),
        given("t_w,0", profile.web_thickness, "mm", "web"),
    )
    t_f, t_w = (define(symbol, t - 2 * loss, "mm", "EN 1993-5 4.4") for symbol, t in (("t_f", flange), ("t_w", web)))
    left = define("r_t", minimum(t_f / flange, t_w / web), "", "", "what corrosion leaves")
    return Corroded(
        sheets,
        profile,
        t_f,
        t_w,
        define("A", left * given("A_0", sheets.section.area, "cm²/m"), "cm²/m"),
        define("W_el", left * given("W_el,0", profile.elastic_modulus, "cm³/m"), "cm³/m"),
        define("W_pl", left * given("W_pl,0", profile.plastic_modulus, "cm³/m"), "cm³/m"),
        given("beta_B", profile.beta_B or 1, "", "for slip in the interlocks"),
        given("f_y", sheets.steel.f_y(max(profile.flange_thickness, profile.web_thickness)), "MPa", sheets.steel.name),
    )


def _each(judge: Judge, context: Context, run: Callable[[SupportMembers, Corroded], Results]) -> Results:
    for members, sheets in sheet_walls(context):
        name, loss = members.support.name, corrosion_loss(context, sheets.corrosion, sheets.corrosion_class)
        if sheets.profile is None or loss is None:
            keys = {_PROFILE: sheets.profile, CORROSION_KEY: loss}
            yield judge.missing(name, *(key for key, value in keys.items() if value is None))
            continue
        wall = _corroded(sheets, sheets.profile, loss)
        if float(wall.A) <= 0:
            yield judge.failed(name, "corrosion goes right through the piles")
        elif float(_class_of(wall)) > 3:
            yield judge.outside_range(name, "the corroded flange is in class 4")
        else:
            yield from run(members, wall)


def _class_of(wall: Corroded) -> Named:
    b = given("b", wall.profile.flange_width, "mm", "flat width of the flange")
    return en1993_5.sheet_pile_class(shape=wall.profile.shape, b=b, t_f=wall.t_f, f_y=wall.f_y)


def _forces(context: Context, members: SupportMembers, combination: Combination) -> Forces:
    sheets, b = members.support.foundation, strip_width(members)
    assert isinstance(sheets, SheetPiles)
    assert sheets.profile
    kern = sheets.profile.elastic_modulus / sheets.section.area
    drivers: list[Driver] = [
        {"M": 1, "N": a * kern, "M_side": c * 6 * kern / float(b)} for a in (1, -1) for c in (1, -1)
    ]
    envelope = context.analysis.envelope(members.piles, combination, [*drivers, "N", "V"])
    N, V, M, M_side = (envelope.term(name, name) for name in ("N", "V", "M", "M_side"))
    n = define("n_Ed", (abs(N) + 6 * abs(M_side) / b) / b, "kN/m", "", "at the edge of the strip")
    return Forces(envelope, n, define("v_Ed", abs(V) / b, "kN/m"), define("m_Ed", abs(M) / b, "kNm/m"))


def _resistances(
    context: Context, wall: Corroded, forces: Forces
) -> tuple[en1993_5.SheetPileShear, en1993_5.SheetPileBending]:
    profile = wall.profile
    common: dict[str, Term] = {
        "t_w": wall.t_w,
        "alpha": given("alpha", profile.web_angle, "deg", "angle of the web"),
        "spacing": given("b_p", profile.width, "mm", "width of a pile"),
        "f_y": wall.f_y,
        "gamma_M0": context.annex.term("gamma_M0"),
    }
    h = given("h", profile.height, "mm", "depth of the wall")
    shear = en1993_5.sheet_pile_shear(shape=profile.shape, h=h, t_f=wall.t_f, E=E_A, **common)
    return shear, en1993_5.sheet_pile_bending(
        shape=profile.shape,
        section_class=_class_of(wall),
        N_Ed=forces.n,
        V_Ed=forces.v,
        shear=shear,
        A=wall.A,
        W_el=wall.W_el,
        W_pl=wall.W_pl,
        beta_B=wall.beta_B,
        **common,
    )


@check("sheet_pile.section", "ULS", "Sheet piles in bending, shear and axial force", "EN 1993-5 5.2", _PROFILE)
def section(judge: Judge, context: Context) -> Results:
    def run(members: SupportMembers, wall: Corroded) -> Results:
        for combination in at_every_stage(context.bridge):
            forces = context.shared(_forces, members, combination)
            shear, bending = _resistances(context, wall, forces)
            for pair in ((forces.m, bending.M_Rd), (forces.v, shear.V_Rd), (forces.n, bending.N_pl_Rd)):
                yield from judge.over(forces.envelope, *pair)

    return _each(judge, context, run)


@check("sheet_pile.buckling", "ULS", "Buckling of sheet piles", "EN 1993-5 5.2.3", _PROFILE)
def buckling(judge: Judge, context: Context) -> Results:
    def run(members: SupportMembers, wall: Corroded) -> Results:
        for combination in at_every_stage(context.bridge):
            yield from under(members, wall, combination)

    def under(members: SupportMembers, wall: Corroded, combination: Combination) -> Results:
        sheets, forces = wall.sheets, context.shared(_forces, members, combination)
        mast = mast_on(members, combination)
        critical = critical_load(
            EI=float(E_A * wall.A) * sheets.section.inertia / sheets.section.area,
            length=sheets.length,
            soil=Soil(lambda z: line_springs(sheets.soil, "lower", 1.0, z - sheets.exposed)),
            sway_held=False,
            rotation_held=not mast,
            mast=mast,
        )
        N_cr = given("N_cr", critical, "kN/m", "lowest eigenvalue in the lower bound of the soil, head free to sway")
        pressing = define("n_c", maximum(-forces.envelope.term("N", "N"), 0) / strip_width(members), "kN/m")
        factors = {name: context.annex.term(name) for name in ("gamma_M0", "gamma_M1")}
        M_c = _resistances(context, wall, forces)[1].M_c_Rd
        ratio = en1993_5.sheet_pile_buckling(
            N_Ed=pressing, M_Ed=forces.m, N_cr=N_cr, M_c_Rd=M_c, A=wall.A, f_y=wall.f_y, **factors
        )
        notes = ["Up to 4 % of the critical load buckling needs no check, and the utilisation is nought."]
        # (5.13) is meant for a head that cannot sway, so it is trusted only far below the load at which this one does.
        swaying = [(pressing.value > 0.25 * critical, "the axial force exceeds a quarter of the critical one")]
        yield from judge.over(forces.envelope, ratio, UNITY, out_of_range=swaying, notes=notes)

    return _each(judge, context, run)


@check("sheet_pile.stress", "SLS", "Stress in sheet piles", "EN 1993-2 7.3", _PROFILE)
def stress(judge: Judge, context: Context) -> Results:
    def run(members: SupportMembers, wall: Corroded) -> Results:
        forces = context.shared(_forces, members, CHARACTERISTIC)
        sigma = define("sigma_Ed,ser", forces.n / wall.A + forces.m / (wall.beta_B * wall.W_el), "MPa", "EN 1993-2 7.3")
        limit = define("sigma_lim", wall.f_y / context.annex.term("gamma_M_ser"), "MPa", "EN 1993-2 7.3")
        yield from judge.over(forces.envelope, sigma, limit)

    return _each(judge, context, run)


@check("sheet_pile.fatigue", "FLS", "Fatigue of sheet piles under traffic", "EN 1993-1-9 8", ".foundation.detail_MPa")
def fatigue(judge: Judge, context: Context) -> Results:
    def run(members: SupportMembers, wall: Corroded) -> Results:
        passage = context.analysis.passage(members.pile_heads)
        whole = context.analysis.passage(members.piles)
        beside = given("r_2", passage.beside("M").value.max(), "", "second lane or track")
        factors = fatigue_loading.steel_factor(context, "moment", beside).value
        near = np.abs(context.analysis.girders.x - members.mesh.frame.x) < min(context.bridge.geometry.spans) / 10
        factor = given("lambda", factors[near].max(), "", "that of the girders at this end", "EN 1993-2 9.5.2")
        category = given("Delta sigma_C", wall.sheets.detail, "MPa", "detail category")
        strength = en1993_1_9.fatigue_strength(Delta_sigma_C=category, gamma_Mf=context.annex.term("gamma_Mf"))
        N_1, N_2 = passage.values("N")
        axial = given("Delta N", np.abs(N_1 - N_2).max(), "kN", "widest range of axial force in any strip")
        M_1, M_2 = whole.extremes("M", "M")
        ranges = (axial / wall.A + abs(M_1 - M_2) / (wall.beta_B * wall.W_el)) / strip_width(members)
        demand = define("Delta sigma_Ed", context.annex.term("gamma_Ff") * factor * ranges, "MPa", "EN 1993-2 9.4.1")
        yield from judge.over(whole, demand, strength)

    return _each(judge, context, run) if fatigue_loading.has_fatigue_load(context) else iter(())


@check(
    "sheet_pile.connection", "ULS", "Limits of the tested sheet-pile connection", "INTAB §9.2.3", ".foundation.section"
)
def connection(judge: Judge, context: Context) -> Results:
    notes = ["The limits hold for the guide's detail, with studs on the piles and bars through them."]
    for members, _ in sheet_walls(context):
        for combination in at_every_stage(context.bridge):
            envelope = context.analysis.envelope(members.pile_heads, combination, ["M"])
            m = define("m_Ed", abs(envelope.term("M", "M")) / strip_width(members), "kNm/m")
            tested = given("m_Ed,max", 200 * UNITS["kNm/m"], "kNm/m", "as tested", "INTAB §9.2.3")
            yield from judge.over(envelope, m, tested, notes=notes)
        envelope = context.analysis.envelope(members.pile_heads, CHARACTERISTIC, ["u"])
        moved = define("Delta", abs(envelope.term("u", "u")), "mm", "", "movement of the connection")
        tested = given("Delta_max", 20 * UNITS["mm"], "mm", "as tested", "INTAB §9.2.3")
        yield from judge.over(envelope, moved, tested, notes=notes)


CHECKS = (section, buckling, stress, fatigue, connection)
