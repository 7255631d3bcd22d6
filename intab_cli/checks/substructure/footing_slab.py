"""The toe and the heel of a footing as cantilevers from the faces of the wall."""

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

from intab_cli.analysis.actions.fill import depth_on_heel, fill_of
from intab_cli.analysis.analysis import SupportMembers
from intab_cli.analysis.combination.kinds import Combination, at_every_stage
from intab_cli.analysis.envelope import Envelope
from intab_cli.checks.check import Judge, Results, check
from intab_cli.checks.concrete_strip import Layer, Pair, Strip
from intab_cli.checks.context import Context
from intab_cli.checks.materials import crack_combination
from intab_cli.checks.substructure.footing_base import COVER_UNIT_WEIGHT, base_of, footings
from intab_cli.checks.substructure.surcharge import surcharges
from intab_cli.codes.footing_pressure import contact_pressure, pressure_on_projection
from intab_cli.formula import Named, Term, define, given, maximum
from intab_cli.project.model.footing import Footing
from intab_cli.sections.materials import CONCRETE_UNIT_WEIGHT

_REBAR = ".foundation.rebar"
_NO_FORCE = given("n", 0, "kN/m", "no axial force")


class Projection(NamedTuple):
    """A toe or heel, bent towards one layer of bars."""

    envelope: Envelope
    strip: Strip
    v: Named
    m: Named


def _strips(context: Context, members: SupportMembers, footing: Footing, part: str) -> tuple[Strip, Strip]:
    rebar = footing.rebar
    assert rebar
    bottom = Layer(f"bottom bars of the {part}", rebar.bottom, rebar.cover)
    top = Layer(f"top bars of the {part}", rebar.top, rebar.cover)
    common = context.annex, members.support.concrete, rebar.steel, footing.thickness
    return Strip(*common, bottom, top, rebar.links), Strip(*common, top, bottom, rebar.links)


def _downward(
    context: Context, members: SupportMembers, footing: Footing, part: str, combination: Combination
) -> tuple[Named, Named]:
    """The least and the greatest pressure on top of a projection, with its own weight."""
    support, annex = members.support, context.annex
    lower, upper = (annex[f"gamma_G_{end}"] if combination.factors == "STR" else 1.0 for end in ("inf", "sup"))
    weight = CONCRETE_UNIT_WEIGHT * footing.thickness
    # The frame does not carry the soil cover, so the ground pressure has nothing of it to be relieved of.
    cover, traffic = COVER_UNIT_WEIGHT * footing.cover, 0.0
    if part == "heel" and support.backfill:
        cover = 0.0
        if combination.situation != "before the fill":
            weight += float(fill_of(support).gamma) * depth_on_heel(support)
        if combination.situation == "finished":
            loads = surcharges(context, depth_spread=support.height * math.tan(math.radians(30)) / 2)
            traffic = max(float(q.factor(context, combination) * (q.uniform + q.vehicle)) for q in loads)
    return (
        given("p_inf", lower * weight, "kN/m²", f"least weight of the {part} and what lies on it"),
        given("p_sup", upper * (weight + cover) + traffic, "kN/m²", f"most weight of the {part} and what lies on it"),
    )


def _projections(context: Context, members: SupportMembers, combination: Combination) -> list[Projection]:
    footing, side = members.support.foundation, members.mesh.frame.side
    assert isinstance(footing, Footing)
    parts = (("toe", footing.toe, -side), ("heel", footing.heel, side))
    return [bent for part in parts if part[1] for bent in _bent(context, members, footing, combination, *part)]


def _bent(
    context: Context,
    members: SupportMembers,
    footing: Footing,
    combination: Combination,
    part: str,
    length: float,
    side: int,
) -> Iterator[Projection]:
    base = context.shared(base_of, members, combination)
    bottom, top = _strips(context, members, footing, part)
    least, most = _downward(context, members, footing, part, combination)
    a, pressed = given("a", length, "m", f"length of the {part}"), base.M >= 0 if side > 0 else base.M <= 0
    friction = abs(base.H) / (base.B * base.L) * a * bottom.h / 2
    m_H = define("m_H", friction, "kNm/m", "", "from friction under the base")

    def at_end(share: Term, note: str) -> Named:
        return define("r", base.R / base.L * share, "kN/m", "", f"at the end of the footing that is pressed {note}")

    contact = contact_pressure(r=at_end(1 + 6 * base.e_L / base.L, "most"), B=base.B, e=base.e_B)
    a_v = define("a_v", maximum(a - bottom.d, 0), "m", "EN 1992-1-1 6.2.1(8)", "beyond d from the wall")
    v = pressure_on_projection(contact=contact, B=base.B, a=a_v, pressed=pressed).v - least * a_v
    m = pressure_on_projection(contact=contact, B=base.B, a=a, pressed=pressed).m - least * a**2 / 2
    yield _projection(base.envelope, bottom, v, m + m_H)

    contact = contact_pressure(r=at_end(maximum(1 - 6 * base.e_L / base.L, 0), "least"), B=base.B, e=base.e_B)
    ground = pressure_on_projection(contact=contact, B=base.B, a=a, pressed=pressed)
    yield _projection(base.envelope, top, most * a - ground.v, most * a**2 / 2 - ground.m + m_H)


def _projection(envelope: Envelope, strip: Strip, v: Term, m: Term) -> Projection:
    shear, moment = define("v_Ed", maximum(v, 0), "kN/m"), define("m_Ed", maximum(m, 0), "kNm/m", "", "at the wall")
    return Projection(envelope, strip, shear, moment)


def _each(
    judge: Judge, context: Context, combinations: list[Combination], verify: Callable[[Projection], Pair]
) -> Results:
    for members, footing in footings(context):
        if not (footing.toe or footing.heel):
            continue
        if not footing.rebar:
            yield judge.missing(members.support.name, _REBAR)
            continue
        for part in (part for each in combinations for part in context.shared(_projections, members, each)):
            is_shear = judge.check is shear
            beside, notes = ([], part.strip.shear_notes) if is_shear else ([part.m, *part.strip.inputs], [])
            yield from judge.over(part.envelope, *verify(part), beside=beside, notes=notes)


@check("footing.bending", "ULS", "Toe and heel in bending", "EN 1992-1-1 6.1", _REBAR)
def bending(judge: Judge, context: Context) -> Results:
    return _each(
        judge,
        context,
        at_every_stage(context.bridge),
        lambda part: (part.m, part.strip.moment_resistance(part.m, _NO_FORCE)),
    )


@check("footing.shear", "ULS", "Toe and heel in shear", "EN 1992-1-1 6.2", ".foundation.thickness_m")
def shear(judge: Judge, context: Context) -> Results:
    return _each(judge, context, at_every_stage(context.bridge), lambda part: part.strip.shear(part.v, _NO_FORCE))


@check("footing.crack_width", "SLS", "Crack width of a footing", "EN 1992-1-1 7.3.4", _REBAR)
def crack_width(judge: Judge, context: Context) -> Results:
    combination = crack_combination(context.annex)
    return _each(judge, context, [combination], lambda part: part.strip.crack_width(part.m, _NO_FORCE))


@check("footing.minimum_reinforcement", "detailing", "Least steel in a footing", "EN 1992-1-1 9.3.1.1", _REBAR)
def minimum_reinforcement(judge: Judge, context: Context) -> Results:
    for members, footing in footings(context):
        if not footing.rebar:
            yield judge.missing(members.support.name, _REBAR)
            continue
        for strip in _strips(context, members, footing, "footing"):
            yield judge.single(members.support.name, strip.least_for_bending(), strip.A_s, place="footing")


CHECKS = (bending, shear, crack_width, minimum_reinforcement)
