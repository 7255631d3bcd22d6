"""The walls of abutments and piers below the girders, bent through their thickness."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from intab_cli.analysis.analysis import SupportMembers
from intab_cli.analysis.combination.kinds import CHARACTERISTIC, QUASI_PERMANENT, ULS, Combination
from intab_cli.analysis.envelope import Envelope
from intab_cli.analysis.members.member import Driver
from intab_cli.analysis.members.strip_drivers import bending_drivers, shear_drivers
from intab_cli.analysis.members.walls import WallStrips
from intab_cli.checks import materials
from intab_cli.checks.between import with_peak
from intab_cli.checks.check import Judge, Results, check
from intab_cli.checks.concrete_strip import Pair, Strip, least_wall_steel, wall_strips
from intab_cli.checks.context import Context
from intab_cli.checks.substructure.slenderness import effective_length
from intab_cli.checks.substructure.wing_walls import mean_root_forces
from intab_cli.codes.en1992 import walls
from intab_cli.formula import Named, Term, define
from intab_cli.project.model.slab_deck import SlabDeck
from intab_cli.units import Array

REBAR = ".rebar"


class FaceForces(NamedTuple):
    """What one layer of bars has to carry. `m` stretches its face and includes the twist."""

    members: SupportMembers
    wall: WallStrips
    envelope: Envelope
    sign: int
    strip: Strip
    m: Named
    n: Named
    applies: Array


def strips_of(context: Context, members: SupportMembers, wall: WallStrips) -> dict[int, Strip]:
    support = members.support
    assert support.rebar
    return wall_strips(context.annex, support.concrete, support.thickness, support.rebar, wall.vertical)


def beyond_jacket(context: Context, members: SupportMembers) -> Array:
    """The stations of a wall's vertical bands from the last level at which a jacket's bars are anchored, if any."""
    deck, position = context.bridge.deck, members.wall.position
    end = deck.conversion.jacket.length - deck.corner.lap if isinstance(deck, SlabDeck) and deck.conversion else 0.0
    return np.asarray(position >= position[position <= end + 1e-9].max(initial=0.0))


def counting(context: Context, members: SupportMembers, wall: WallStrips, sign: int) -> Array:
    """Where the wall's own bars at one face are needed."""
    return wall.below_deck & beyond_jacket(context, members) if wall.vertical and sign > 0 else wall.below_deck


def wall_drivers(thickness: float, ultimate: bool) -> list[Driver]:
    drivers: list[Driver] = [*bending_drivers(thickness), *({"m": 1, "m_t": way} for way in (1, -1))]
    return [*drivers, *shear_drivers(), "n"] if ultimate else drivers


def shear_at_face(judge: Judge, face: FaceForces, in_any_state: bool = False, pair: Pair | None = None) -> Results:
    """The resistance rests on the bars in tension, so a face counts as far as it may be stretched.

    Without a `pair`, the demand and the resistance are those of the ultimate limit state.
    """
    envelope, other_end = face.envelope, face.wall.other_end
    bent = face.sign * envelope["m"]
    stretched = ~((bent < 0) & (face.m.value == 0))
    tension = np.where(face.m.value > 0, face.m.value, bent + np.abs(envelope["m_t"]))
    if in_any_state:
        stretched, tension = (each.max(axis=(0, 1, 2, 3)) for each in (stretched, tension))
    demand, resistance = pair or face.strip.shear(envelope.term("v", "v"), face.n)
    gap = np.where(face.applies & face.applies[other_end], tension, 0)
    demand = with_peak(demand, gap, demand, other_end, "the face is just stretched")
    yield from judge.over(envelope, demand, resistance, applies=face.applies & stretched, notes=face.strip.shear_notes)


def faces_in(context: Context, members: SupportMembers, combination: Combination) -> list[FaceForces]:
    return faces_for(context, members, combination, wall_drivers(members.support.thickness, combination == ULS))


def faces_for(
    context: Context, members: SupportMembers, combination: Combination, drivers: list[Driver]
) -> list[FaceForces]:
    faces = []
    for wall in (members.wall, members.wall_across):
        envelope = context.analysis.envelope(wall, combination, drivers)
        m, m_t, n = (envelope.term(name, name) for name in ("m", "m_t", "n"))
        moments: dict[int, Term] = {1: m, -1: -m}
        if not wall.vertical and (wings := mean_root_forces(context, members.support, combination)):
            moments[1], n = m + wings.m, define("n_Ed", n + wings.v, "kN/m", "", "with the pull of the wing walls")
        faces += [
            FaceForces(
                members,
                wall,
                envelope,
                sign,
                strip,
                walls.wood_armer_moment(m=moments[sign], m_t=m_t),
                n,
                counting(context, members, wall, sign),
            )
            for sign, strip in strips_of(context, members, wall).items()
        ]
    return faces


def _lacking(judge: Judge, context: Context) -> Results:
    return (judge.missing(support.name, REBAR) for support in context.bridge.supports if not support.rebar)


def _every_face(context: Context, combination: Combination) -> Iterator[FaceForces]:
    for members in context.analysis.supports:
        if members.support.rebar:
            yield from context.shared(faces_in, members, combination)


def _in_service(
    judge: Judge, context: Context, combination: Combination, verify: Callable[[Strip, Named, Named], Pair]
) -> Results:
    for face in _every_face(context, combination):
        beside = [face.m, face.n, face.strip.h, face.strip.d, face.strip.A_s]
        pair = verify(face.strip, face.m, face.n)
        yield from judge.over(face.envelope, *pair, applies=face.applies, beside=beside)


@check("wall.bending", "ULS", "Wall in bending with axial force", "EN 1992-1-1 6.1, 5.8.8", REBAR)
def bending(judge: Judge, context: Context) -> Results:
    yield from _lacking(judge, context)
    for face in _every_face(context, ULS):
        support, strip, m = face.members.support, face.strip, face.m
        if face.wall.vertical:
            l_0 = effective_length(context, face.members, ULS)
            m = strip.slender_moment(m, face.n, l_0, materials.f_ck(support.concrete))
        resistance, beside = strip.moment_resistance(m, face.n), [face.n, *strip.inputs]
        yield from judge.over(face.envelope, m, resistance, applies=face.applies, beside=beside)


@check("wall.shear", "ULS", "Wall in shear", "EN 1992-1-1 6.2", ".thickness_m")
def shear(judge: Judge, context: Context) -> Results:
    yield from _lacking(judge, context)
    for face in _every_face(context, ULS):
        yield from shear_at_face(judge, face)


@check("wall.stress", "SLS", "Stresses in a wall", "EN 1992-1-1 7.2", REBAR)
def stress(judge: Judge, context: Context) -> Results:
    yield from _lacking(judge, context)
    yield from _in_service(judge, context, CHARACTERISTIC, Strip.steel_stress)
    yield from _in_service(judge, context, CHARACTERISTIC, lambda s, m, n: s.concrete_stress(m, n, "k1_concrete"))
    yield from _in_service(judge, context, QUASI_PERMANENT, lambda s, m, n: s.concrete_stress(m, n, "k2_concrete"))


@check("wall.crack_width", "SLS", "Crack width of a wall", "EN 1992-1-1 7.3.4", REBAR)
def crack_width(judge: Judge, context: Context) -> Results:
    yield from _lacking(judge, context)
    yield from _in_service(judge, context, materials.crack_combination(context.annex), Strip.crack_width)


@check("wall.minimum_reinforcement", "detailing", "Least steel in a wall", "EN 1992-1-1 7.3.2, 9.6", REBAR)
def minimum_reinforcement(judge: Judge, context: Context) -> Results:
    yield from _lacking(judge, context)
    for support in context.bridge.supports:
        if support.rebar:
            for least, provided in least_wall_steel(context.annex, support.concrete, support.thickness, support.rebar):
                yield judge.single(support.name, least, provided, place="wall")


CHECKS = (bending, shear, stress, crack_width, minimum_reinforcement)
