"""The wall where the jacket strengthens it, and the grouted gap on top of it."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from intab_cli.analysis.combination.kinds import ULS, Combination
from intab_cli.analysis.envelope import Envelope
from intab_cli.analysis.members.member import Driver
from intab_cli.analysis.members.slab_deck import WALL_LEVELS, JacketedWall
from intab_cli.analysis.members.strip_drivers import shear_drivers
from intab_cli.checks import materials
from intab_cli.checks.check import Judge, Results, check
from intab_cli.checks.concrete_strip import Layer, Strip
from intab_cli.checks.context import Context
from intab_cli.checks.conversion.scope import KEY, conversion_of
from intab_cli.checks.slab_deck.corner import BARS, Corner, corners
from intab_cli.checks.slab_deck.faces import faces_of
from intab_cli.checks.stress_limits import stress_combination
from intab_cli.codes.en1992.cracking import self_stress_factor
from intab_cli.formula import Named, define, given, maximum, minimum
from intab_cli.units import Array

_JACKET = f"{KEY}.jacket"
# Of loads that close the corner almost equally, the second finds those whose moment reaches further down.
_CLOSING: list[Driver] = ["m_w", {"m_w": 1.0, f"m_{WALL_LEVELS // 2}": 0.02}]


class JacketForces(NamedTuple):
    envelope: Envelope
    within: Array
    at_foot: Array  # the levels on either side of it
    m: Named  # stretches the jacket, and stands for any tension as well
    n: Named


def _member(context: Context, corner: Corner) -> JacketedWall:
    return JacketedWall(context.analysis.mesh, corner.members.mesh, vertical=True)


def jacket_forces(context: Context, corner: Corner, combination: Combination) -> JacketForces:
    wall, length = context.shared(_member, corner), conversion_of(context).jacket.length
    drivers: list[Driver] = [{"m": 1, "m_t": twist, "n": -float(corner.shift)} for twist in (1, -1)]
    envelope = context.analysis.envelope(wall, combination, [*drivers, "v"])
    m, m_t, n = (envelope.term(name, name) for name in ("m", "m_t", "n"))
    pressing = define("n_c", minimum(n, 0), "kN/m", "", "compression")
    moment = maximum(corner.about_middle(m, pressing) + abs(m_t) + maximum(n, 0) * corner.in_wall.d, 0)
    above = wall.position[wall.position <= length + 1e-9].max()
    below = wall.position[wall.position >= length - 1e-9].min()
    within, at_foot = wall.below_deck & (wall.position <= below), np.isin(wall.position, (above, below))
    return JacketForces(envelope, within, at_foot, define("m_j", moment, "kNm/m", "", "stretches the jacket"), pressing)


@check(
    "conversion.jacket_reach", "ULS", "Jacket down to the wall's zero moment", "Svetina §6.3.1", f"{_JACKET}.length_m"
)
def reach(judge: Judge, context: Context) -> Results:
    """Under the loads that close the corner most. A moment that keeps its sign needs a jacket down to the foot."""
    length = given("l_j", conversion_of(context).jacket.length, "m", "length of the jacket")
    for corner in corners(context):
        envelope, depths = context.analysis.envelope(corner.member, ULS, _CLOSING), corner.member.depths
        moments = np.stack([envelope[f"m_{level or 'w'}"] for level in range(WALL_LEVELS + 1)])
        upper, lower = moments[:-1], moments[1:]
        shares = np.where(upper > 0, upper / np.maximum(upper - np.minimum(lower, 0), 1e-12), 0)
        stretched = np.logical_and.accumulate(upper > 0)
        depth = np.minimum(depths[0] + (shares * stretched).sum(axis=0) * (depths[1] - depths[0]), depths[-1])
        z_0 = given("z_0", depth, "m", "depth at which the frame's moment in the wall changes sign")
        closing = np.array([True, False])[:, None]
        yield from judge.over(envelope, z_0, length, applies=closing, beside=[envelope.term("m_w", "m_w")])


@check("conversion.jacket_bending", "ULS", "Wall with its jacket in bending", "EN 1992-1-1 6.1", BARS)
def bending(judge: Judge, context: Context) -> Results:
    for corner in corners(context):
        forces = context.shared(jacket_forces, corner, ULS)
        tie = corner.chords(corner.in_wall, forces.m, forces.n).tie
        yield from judge.over(forces.envelope, tie, corner.tie_resistance, applies=forces.within)


@check(
    "conversion.jacket_shear", "ULS", "Wall with its jacket in shear", "EN 1992-1-1 6.2.2", f"{_JACKET}.thickness_mm"
)
def shear(judge: Judge, context: Context) -> Results:
    """Under the loads of both lives."""
    for corner in corners(context):
        envelope = context.analysis.envelope(corner.members.wall, ULS, shear_drivers())
        pair = corner.in_wall.shear(envelope.term("v", "v"), envelope.term("n", "n"))
        yield from judge.over(envelope, *pair, applies=context.shared(jacket_forces, corner, ULS).within)


@check("conversion.gap", "ULS", "Sliding in the grouted gap", "EN 1992-1-1 6.2.5", BARS)
def gap(judge: Judge, context: Context) -> Results:
    """The old bearing gives no friction, and bars in tension press the gap as much as they pull."""
    mu = given("mu", 0.5, "", "very smooth", "EN 1992-1-1 6.2.5")
    for corner in corners(context):
        envelope = context.analysis.envelope(corner.member, ULS, corner.sliding)
        held = define("v_Rd", mu * (corner.tie_resistance - envelope.term("n_w", "n_w")), "kN/m", "EN 1992-1-1 (6.25)")
        yield from judge.over(envelope, define("v_Ed", abs(envelope.term("v_w", "v_w")), "kN/m"), held)


@check("conversion.jacket_service", "SLS", "Stresses and cracks in the jacket", "EN 1992-1-1 7.2, 7.3.4", BARS)
def service(judge: Judge, context: Context) -> Results:
    for corner in corners(context):
        strip = corner.in_wall
        rare = context.shared(jacket_forces, corner, stress_combination(context.annex))
        lasting = context.shared(jacket_forces, corner, materials.crack_combination(context.annex))
        for forces, pair in (
            (rare, strip.steel_stress(rare.m, rare.n)),
            (rare, strip.concrete_stress(rare.m, rare.n, "k1_concrete")),
            (lasting, strip.crack_width(lasting.m, lasting.n)),
        ):
            beside = [forces.m, forces.n, strip.h, strip.d, strip.A_s]
            yield from judge.over(forces.envelope, *pair, applies=forces.within, beside=beside)


@check("conversion.minimum_reinforcement", "detailing", "Least steel in the new concrete", "EN 1992-1-1 7.3.2", KEY)
def minimum_reinforcement(judge: Judge, context: Context) -> Results:
    """The old concrete restrains the new in full, and one layer of bars has all its thickness to hold."""
    new = conversion_of(context)
    layers = [("deck", face.strip.layer, new.overlay.thickness) for face in context.shared(faces_of) if face.sign < 0]
    horizontal = Layer("horizontal bars of the jacket", new.jacket.horizontal_bars, new.cover)
    for corner in corners(context):
        layers += [(corner.name, layer, new.jacket.thickness) for layer in (horizontal, corner.in_wall.layer)]
        least = replace(corner.in_wall, concrete=new.concrete).least_for_bending()
        yield judge.single(corner.name, least, corner.in_wall.A_s, place=corner.in_wall.layer.name)
    for zone, layer, thickness in layers:
        # The layer cracks like one half of a member twice as thick, but without that one's relief for its size.
        mirrored = Strip(context.annex, new.concrete, new.steel, 2 * thickness, layer, layer, None)
        k_1, k_2 = (
            given(symbol, float(self_stress_factor(h=given("h", h))), "", note, "EN 1992-1-1 7.3.2(2)")
            for symbol, h, note in (("k_1", thickness, "of the layer"), ("k_2", 2 * thickness, "of twice the layer"))
        )
        least = define("A_s,layer", k_1 / k_2 * mirrored.least_for_restraint(), "cm²", "EN 1992-1-1 7.3.2")
        yield judge.single(zone, least, mirrored.A_s, place=layer.name)


CHECKS = (reach, bending, shear, gap, service, minimum_reinforcement)
