"""From the girders to the foundation: the wall as a deep beam, and the cap over two rows of piles."""

import math
from collections.abc import Callable

from intab_cli.analysis.analysis import SupportMembers
from intab_cli.analysis.combination.kinds import Combination, at_every_stage
from intab_cli.analysis.members.member import Driver
from intab_cli.analysis.members.walls import WallBeam
from intab_cli.analysis.model.ground import pile_width
from intab_cli.checks import materials
from intab_cli.checks.check import Judge, Results, check
from intab_cli.checks.concrete_strip import METRE, Layer, Strip
from intab_cli.checks.context import Context
from intab_cli.codes.en1992 import punching, strengths, walls
from intab_cli.formula import PI, Named, clip, define, given, maximum, minimum, where
from intab_cli.project.model.piles import BoredPile, HPile, Piles
from intab_cli.project.model.slab_deck import SlabDeck


@check("wall.deep_beam", "ULS", "Wall as a deep beam between girders and foundation", "EN 1992-1-1 6.5, 9.7", ".tie")
def deep_beam(judge: Judge, context: Context) -> Results:
    annex, bridge = context.annex, context.bridge
    for members in context.analysis.supports:
        support = members.support
        if isinstance(bridge.deck, SlabDeck) and not isinstance(support.foundation, Piles):
            # Load and support are both spread along the wall.
            continue
        if not (support.rebar and support.tie):
            yield judge.missing(support.name, *(f".{key}" for key in ("tie", "rebar") if not getattr(support, key)))
            continue
        beam = WallBeam(members.mesh)
        bay = max(
            context.analysis.mesh.layout.spacing / math.cos(bridge.geometry.skew), members.mesh.foundation.spacing
        )
        h = given("h", beam.height, "m", "height of the wall")
        z = walls.deep_beam_lever_arm(span=given("l", bay, "m", "between girders or piles, the wider"), h=h)
        drivers: list[Driver] = [{"M": 1, "N": float(z) / 2}, {"M": 1, "N": -float(z) / 2}, "M", "V"]
        beam.traffic_drivers = drivers
        remedy = f"make it at least {math.ceil(bay / 0.03) / 100:.2f} m high, or set the girders and piles closer"
        slender = [(bay > 3 * beam.height, f"the wall is lower than a third of its bays, so no deep beam: {remedy}")]
        held = given("A_s", support.tie.area, "cm²", "bars of a tie") * materials.f_sd(annex, support.rebar.steel)
        nu = strengths.strut_reduction(f_ck=materials.f_ck(support.concrete))
        strut = given("t", support.thickness, "m", "thickness") * z * nu * materials.f_cd(annex, support.concrete) / 2
        crushing = define("V_Rd,max", strut, "kN", "EN 1992-1-1 (6.9)", "strut at 45°")
        for combination in at_every_stage(context.bridge):
            envelope = context.analysis.envelope(beam, combination, drivers)
            N, V, M = (envelope.term(name, f"{name}_Ed") for name in "NVM")
            tie = define("F_td", abs(M) / z + maximum(N, 0) / 2, "kN", "EN 1992-1-1 6.5.3", "force in a tie")
            yield from judge.over(envelope, tie, define("F_Rd", held, "kN", "EN 1992-1-1 6.5.3"), out_of_range=slender)
            yield from judge.over(envelope, define("V", abs(V), "kN"), crushing)


def _caps(
    judge: Judge, context: Context, run: Callable[[SupportMembers, Piles, Strip, Named, Combination], Results]
) -> Results:
    """`run` gets the cap, and the width of it that works for one pile."""
    for members in context.analysis.supports:
        support, piles, cap = members.support, members.support.foundation, members.support.pile_cap
        if not isinstance(piles, Piles) or (piles.row_spacing or 0) + pile_width(piles) <= support.thickness + 1e-9:
            continue
        if not (cap and support.rebar):
            keys = (f".{key}" for key in ("pile_cap", "rebar") if not getattr(support, key))
            yield judge.missing(support.name, *keys)
            continue
        layer = Layer("bars from row to row", cap.bars, support.rebar.cover)
        strip = Strip(context.annex, support.concrete, support.rebar.steel, cap.thickness, layer, layer, cap.links)
        width = min(members.mesh.foundation.spacing, 3 * pile_width(piles) + float(strip.d))
        b_p = given("b_p", width, "m", "width of the cap that works for a pile")
        for combination in at_every_stage(context.bridge):
            yield from run(members, piles, strip, b_p, combination)


@check("pile_cap.tie", "ULS", "Tie of a pile cap", "EN 1992-1-1 9.8.1", ".pile_cap.bars")
def cap_tie(judge: Judge, context: Context) -> Results:
    def run(members: SupportMembers, piles: Piles, strip: Strip, width: Named, combination: Combination) -> Results:
        rows, t = (
            given("s_r", piles.row_spacing or 0, "m", "between the rows"),
            given("t", members.support.thickness, "m"),
        )
        arm = define("a", maximum(rows / 2 - 0.35 * t, 0), "m", "EN 1992-1-1 9.8.2.2", "from a pile to the wall's node")
        z = define("z", 0.8 * strip.d, "m", "", "lever arm")
        drivers: list[Driver] = [{"N": float(arm), "M": a, "V": b * float(z)} for a in (1, -1) for b in (1, -1)]
        envelope = context.analysis.envelope(members.pile_heads, combination, drivers)
        N, V, M = (envelope.term(name, f"{name}_Ed") for name in "NVM")
        tie = define("F_td", (abs(N) * arm + abs(M)) / z + abs(V), "kN", "EN 1992-1-1 6.5.3", "tie of one pile")
        held = define("F_Rd", strip.A_s * width / METRE * strip.f_yd, "kN", "EN 1992-1-1 6.5.3")
        yield from judge.over(envelope, tie, held)

    return _caps(judge, context, run)


@check("pile_cap.shear", "ULS", "Shear in a pile cap", "EN 1992-1-1 6.2.2(6)", ".pile_cap.thickness_m")
def cap_shear(judge: Judge, context: Context) -> Results:
    def run(members: SupportMembers, piles: Piles, strip: Strip, width: Named, combination: Combination) -> Results:
        envelope = context.analysis.envelope(members.pile_heads, combination, ["N"])
        N = envelope.term("N", "N_Ed")
        clear = ((piles.row_spacing or 0) - members.support.thickness) / 2 - 0.3 * pile_width(piles)
        a_v = given("a_v", max(clear, 0), "m", "from the wall's face to a fifth of the way into the pile")
        # Only a pile that pushes has a direct strut, and the links near a support follow another rule.
        direct = 1 if strip.links else where(N < 0, clip(a_v / (2 * strip.d), 0.25, 1), 1)
        beta = define("beta", direct, "", "EN 1992-1-1 6.2.2(6)", "load near the support")
        pair = strip.shear(beta * N / width, given("n", 0, "kN/m", "no axial force"))
        yield from judge.over(envelope, *pair, notes=strip.shear_notes)
        nu = strengths.strut_reduction(f_ck=materials.f_ck(strip.concrete))
        crushing = define("V_Rd,max", 0.5 * width * strip.d * nu * strip.f_cd, "kN", "EN 1992-1-1 (6.5)")
        yield from judge.over(envelope, define("V", abs(N), "kN"), crushing)

    return _caps(judge, context, run)


@check("pile_cap.punching", "ULS", "Punching of a pile cap by a pile", "EN 1992-1-1 6.4", ".pile_cap.thickness_m")
def cap_punching(judge: Judge, context: Context) -> Results:
    """Every pile is taken as the one at the corner. Links do not count."""
    annex = context.annex

    def run(members: SupportMembers, piles: Piles, strip: Strip, _: Named, combination: Combination) -> Results:
        in_socket = piles.head == "fixed" and not isinstance(piles.section, BoredPile)
        if in_socket and piles.embedment is None:
            yield judge.missing(members.support.name, ".foundation.embedment_m")
            return
        above = strip.thickness - (piles.embedment or 0) * in_socket
        d = given("d", min(float(strip.d), above), "mm", "effective depth, above the top of the pile")
        u, a = _punching_perimeters(members, piles, d)
        envelope = context.analysis.envelope(members.pile_heads, combination, ["N"])
        V = define("V_Ed", maximum(-envelope.term("N", "N"), 0), "kN", note="compression")
        beta = given("beta", 1.5, "", "at a corner", "EN 1992-1-1 Figure 6.21N")
        stresses, f_ck = punching.punching_stresses(V=V, beta=beta, u=u, d=d), materials.f_ck(strip.concrete)
        rho = given("rho_y", float(strip.A_s / (METRE * strip.d)), "", "bars from row to row")
        strength = punching.punching_strength(
            d=d,
            rho_y=rho,
            rho_z=given("rho_z", 0, "", "no bars along the wall are described"),
            sigma=given("sigma_m", 0, "MPa"),
            f_ck=f_ck,
            C_Rdc=annex.term("C_Rdc_punching") / annex.term("gamma_concrete"),
            C_min=annex.term("C_min_shear"),
            k_1=annex.term("k1_punching"),
        )
        near = define("v_Rd", strength * 2 * d / a, "MPa", "EN 1992-1-1 (6.50)", "for a perimeter within 2 d")
        yield from judge.over(envelope, stresses.at_u_1, near)
        nu, C_max = strengths.strut_reduction(f_ck=f_ck), annex.term("C_max_punching")
        crushing = punching.punching_strength_at_face(f_cd=strip.f_cd, nu=nu, C_max=C_max)
        yield from judge.over(envelope, stresses.at_face, crushing)

    return _caps(judge, context, run)


def _punching_perimeters(members: SupportMembers, piles: Piles, d: Named) -> tuple[punching.Perimeters, Named]:
    """And the control perimeter's distance: it ends at the wall's face, or runs out to the cap's edges."""
    width = min(pile_width(piles), pile_width(piles, sideways=True))
    side = width if isinstance(piles.section, HPile) else math.pi / 4 * width
    c = given("c", side, "m", "side of a square with the pile's perimeter")
    clear = ((piles.row_spacing or 0) - members.support.thickness - side) / 2
    a = define("a", clip(given("a_v", clear, "m", "from the pile to the wall's face"), d / 2, 2 * d), "m")
    to_side = given("e_1", pile_width(piles), "m", "from the pile's centre to the cap's edge")
    to_end = given("e_2", members.mesh.foundation.spacing / 2, "m", "and to its end")
    shortest = minimum(minimum(4 * c + 2 * PI * a, 2 * (c + to_side) + PI * a), c + to_side + to_end + PI * a / 2)
    u_0 = define("u_0", 4 * c, "m", "EN 1992-1-1 6.4.5(3)", "perimeter of the pile")
    return punching.Perimeters(u_0, define("u", shortest, "m", "Punching of a cap", "control perimeter")), a


CHECKS = (deep_beam, cap_tie, cap_shear, cap_punching)
