"""The cross beam over hinges or bearings, which at an abutment is also the end screen."""

import math
from collections.abc import Callable
from typing import NamedTuple

from intab_cli.analysis.actions.earth import pressure_diagrams
from intab_cli.analysis.actions.fill import fill_of
from intab_cli.analysis.analysis import SupportMembers
from intab_cli.analysis.combination.kinds import ULS
from intab_cli.analysis.envelope import Envelope
from intab_cli.analysis.members.walls import DiaphragmBeams
from intab_cli.checks import materials, truss
from intab_cli.checks.check import UNITY, Judge, Results, check
from intab_cli.checks.context import Context
from intab_cli.checks.substructure.surcharge import local_loads, surcharges
from intab_cli.formula import Named, define, given, maximum
from intab_cli.project.model.supports import Diaphragm
from intab_cli.sections.materials import CONCRETE_UNIT_WEIGHT
from intab_cli.sections.reinforced import Interaction, ReinforcedRectangle

_NOTES = ["Lifting the deck by the diaphragm, to change the bearings, is not checked."]


class Bending(NamedTuple):
    """The diaphragm about one axis: the frame's forces with those of the loads between the girders."""

    V: Named
    M: Named
    section: ReinforcedRectangle


class Forces(NamedTuple):
    envelope: Envelope
    upright: Bending
    in_plan: Bending


def _forces(context: Context, members: SupportMembers) -> Forces:
    bridge, support, depth = context.bridge, members.support, members.mesh.deck_depth
    assert support.diaphragm
    assert support.rebar
    bars, t, girders = support.diaphragm, support.thickness, bridge.girders
    beams = DiaphragmBeams(members.mesh)
    envelope = context.analysis.envelope(beams, ULS, beams.traffic_drivers)
    overhang = (bridge.geometry.deck_width - (girders.count - 1) * girders.spacing) / 2
    # An overhang has the shear and the moment of a simple span of twice its length.
    longest = max(girders.spacing, 2 * overhang) / math.cos(bridge.geometry.skew)
    span = given("l", longest, "m", "between girders, or twice the overhang")
    inset = support.rebar.cover + bars.links.diameter + max(bars.chord.diameter, bars.side.diameter) / 2

    def bending(name: str, load: Named, point: Named, b: float, h: float, area: float) -> Bending:
        V, M = (envelope.term(f"{force}{name}", f"{force}{name}") for force in "VM")
        index = "y" if name else "z"
        return Bending(
            define(f"V_{index},Ed", abs(V) + load * span / 2 + point, "kN", "", "with the loads between the girders"),
            define(f"M_{index},Ed", abs(M) + load * span**2 / 8 + point * span / 4, "kNm", "", "with those loads"),
            ReinforcedRectangle(b=b, h=h, A_top=area, A_bottom=area, a_top=inset, a_bottom=inset),
        )

    return Forces(
        envelope,
        bending("", *_from_above(context, t, depth, longest), t, depth, bars.chord.area),
        bending("_side", _from_fill(context, members), given("F_h", 0, "kN"), depth, t, bars.side.area * depth),
    )


def _from_above(context: Context, t: float, depth: float, span: float) -> tuple[Named, Named]:
    """The diaphragm carries a strip of the deck half a bay wide, and all the wheels on it that fit between girders."""
    annex, bridge = context.annex, context.bridge
    loads = local_loads(context)
    width = t + span / 2
    slab = (
        CONCRETE_UNIT_WEIGHT * bridge.deck.slab.thickness
        + bridge.loads.surfacing * bridge.loads.surfacing_deviation.upper
    )
    pressure = max((annex[load.gamma] * q for load in loads for _, _, q in load.pressures), default=0.0)
    line = annex["gamma_G_sup"] * (CONCRETE_UNIT_WEIGHT * t * depth + slab * span / 2) + pressure * width
    wheels = max(
        (
            annex[load.gamma]
            * sum(p.load * max(1 - abs(p.y - at.y) / span, 0) for p in load.patches if abs(p.x - at.x) <= width / 2)
            for load in loads
            for at in load.patches
        ),
        default=0.0,
    )
    return (
        given("q_z,d", line, "kN/m", "own weight, slab and distributed traffic"),
        given("F_z,d", wheels, "kN", "wheels between two girders, as one force"),
    )


def _from_fill(context: Context, members: SupportMembers) -> Named:
    support, depth, annex = members.support, members.mesh.deck_depth, context.annex
    if not support.backfill:
        return given("q_y,d", 0, "kN/m", "no fill")
    diagrams = (pressure_diagrams(run)[support.name] for run in context.analysis.runs)
    # The sample just below the screen bounds the pressure at its foot.
    earth = max(pressures["summer"][: depths.searchsorted(depth) + 1].max() for depths, pressures in diagrams)
    traffic = max(float(load.uniform + load.vehicle) for load in surcharges(context))
    on_earth = given("gamma_E", max(annex["gamma_G_sup"], annex["gamma_earth_seasonal"]), "", "earth pressure")
    on_screen = on_earth * given("sigma_p", earth, "kN/m²", "greatest summer pressure on the screen")
    on_screen += annex.term("gamma_fill_traffic") * fill_of(support).K_0q * given("q", traffic, "kN/m²", "on the fill")
    return define("q_y,d", on_screen * given("h", depth, "m", "depth of the screen"), "kN/m", "INTAB §8.3")


def _diaphragms(judge: Judge, context: Context, run: Callable[[SupportMembers, Diaphragm, Named], Results]) -> Results:
    for members in context.analysis.supports:
        support = members.support
        if support.connection == "monolithic":
            continue
        if not members.mesh.diaphragm.size:
            yield judge.outside_range(support.name, "a single girder has no diaphragm in the model")
        elif support.diaphragm and support.rebar:
            yield from run(members, support.diaphragm, materials.f_sd(context.annex, support.rebar.steel))
        else:
            keys = (f".{key}" for key in ("diaphragm", "rebar") if not getattr(support, key))
            yield judge.missing(support.name, *keys)


@check("diaphragm.bending", "ULS", "Diaphragm in bending about both axes", "EN 1992-1-1 6.1", ".diaphragm")
def bending(judge: Judge, context: Context) -> Results:
    def run(members: SupportMembers, _: Diaphragm, f_yd: Named) -> Results:
        forces, concrete = context.shared(_forces, members), members.support.concrete
        f_cd, N = materials.f_cd(context.annex, concrete), forces.envelope.term("N", "N_Ed")
        ratios = []
        # The chords and the side bars each take one moment and half of any tension.
        share = define("N_t", maximum(N, 0) / 2, "kN", "", "tension on each set of bars")
        for index, axis in (("z", forces.upright), ("y", forces.in_plan)):
            domain = Interaction(axis.section, f_ck=concrete.f_ck, f_cd=float(f_cd), f_yd=float(f_yd))
            resisted = domain.moment_resistance(N=share.value, M=axis.M.value)
            ratios.append(axis.M / given(f"M_{index},Rd", resisted, "kNm", "by strain compatibility"))
        ratio = define("eta_M", maximum(*ratios), "", "EN 1992-1-1 6.1", "each set of bars for its own moment")
        yield from judge.over(forces.envelope, ratio, UNITY, beside=[share, f_cd, f_yd], notes=_NOTES)

    return _diaphragms(judge, context, run)


@check("diaphragm.shear", "ULS", "Diaphragm in shear", "EN 1992-1-1 6.2.3", ".diaphragm.links")
def shear(judge: Judge, context: Context) -> Results:
    def run(members: SupportMembers, bars: Diaphragm, f_yd: Named) -> Results:
        forces, a_sw = context.shared(_forces, members), given("a_sw", 2 * bars.links.area, "cm²/m", "two legs")
        annex, support, N = context.annex, members.support, forces.envelope.term("N", "N_Ed")
        assert support.rebar
        cover = given("c_v,l", support.rebar.cover + bars.links.diameter, "mm", "cover of the compressed bars")
        for V, _, section in (forces.upright, forces.in_plan):
            b_w, d = (
                given("b_w", section.b, "m", "width"),
                given("d", section.h - section.a_top, "m", "effective depth"),
            )
            resistance = truss.links_truss(
                annex,
                b_w=b_w,
                z=truss.lever_arm(annex, d=d, cover=cover),
                a_sw=a_sw,
                f_ywd=f_yd,
                f_ck=materials.f_ck(support.concrete),
                f_cd=materials.f_cd(annex, support.concrete),
                sigma_cp=truss.mean_compression(N=N, A_c=given("A_c", section.b * section.h, "m²")),
            ).resistance
            sparse = [(bars.links.spacing > 0.75 * float(d), "the links are more than 0.75·d apart")]
            yield from judge.over(forces.envelope, V, resistance, out_of_range=sparse, notes=_NOTES)

    return _diaphragms(judge, context, run)


CHECKS = (bending, shear)
