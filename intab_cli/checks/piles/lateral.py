"""The ground beside a pile. Either of two states of equilibrium is enough to show that it holds."""

import math
from dataclasses import replace

import numpy as np

from intab_cli.analysis.combination.kinds import Combination, at_every_stage
from intab_cli.analysis.envelope import Envelope
from intab_cli.analysis.members.member import Driver
from intab_cli.analysis.model.ground import pile_stiffness, pile_width
from intab_cli.checks.check import UNITY, Judge, Results, check
from intab_cli.checks.context import Context
from intab_cli.checks.piles import soil_limit
from intab_cli.checks.piles.piled import (
    Piled,
    greatest_compression,
    head_envelope,
    piled_supports,
    without_imposed_movements,
)
from intab_cli.checks.piles.shafts import BoredShaft, FilledShaft, Shaft, shaft_of
from intab_cli.checks.piles.stability import SUFFIXES, critical_loads, outside_range
from intab_cli.checks.piles.stretches import DIRECTIONS, Reaction, Stretches, outline_directions
from intab_cli.fe.pile import ElasticShapes, elastic_shapes
from intab_cli.formula import Named, Term, define, given, maximum, sqrt
from intab_cli.units import Array

_LATERAL = (
    "Where the deck's movements push the soil past its limit, the soil gives way and relieves the pile. "
    "Only the loads need its resistance."
)
_REDISTRIBUTED = (
    "The springs near the surface exceed the soil's limit. The soil there yields, and the pile carries the same "
    "forces at its head further down."
)
_BETWEEN = (
    "More shear lengthens the stretch of soil that holds it. So the worst loads may lie between those listed and "
    "the next extreme."
)
_CLAUSE = "Yielding soil"
_SLICES = 400
# A pile is as good as clamped this much deeper than its greatest moment.
_ON_FREE_LENGTH = 1.4


@check("pile.lateral_resistance", "ULS", "Resistance of the ground beside a pile", "EN 1997-1 7.7", ".foundation.soil")
def resistance(judge: Judge, context: Context) -> Results:
    for piled in piled_supports(context):
        if keys := soil_limit.missing_keys(piled.piles.soil):
            yield judge.missing(piled.zone, *keys)
            continue
        # Soil that yields is no longer stiff and cannot draw the upper bound's forces, nor can heads that yield.
        run = next(r for r in context.analysis.runs if r.bound == "lower" and r.yielded == piled.piles.yielding)
        for combination in at_every_stage(context.bridge):
            loads = without_imposed_movements(head_envelope(context, piled, combination), [run.name])
            envelope = replace(loads, drivers=[*_outlines(context, piled, loads), *loads.drivers])
            yield from _either_state(judge, piled, envelope, combination)


def _outlines(context: Context, piled: Piled, loads: Envelope) -> list[Driver]:
    (effects,), rows = loads.effects.values(), list(loads.member.components)
    drivers: list[Driver] = []
    for sideways in (False, True):
        names = _movements(sideways)
        cases = np.stack([effects.values[:, rows.index(name)] for name in names], axis=-1)
        directions = outline_directions(context.shared(_shapes, piled, sideways), cases)
        drivers += [dict(zip(names, direction, strict=True)) for direction in directions]
    return drivers


def _either_state(judge: Judge, piled: Piled, envelope: Envelope, combination: Combination) -> Results:
    context, pairs = judge.context, []
    for sideways in (False, True):
        force, limit = _soil_reaction(context, piled, envelope, sideways, combination)
        direction = "in the plane of the wall" if sideways else "normal to the wall"
        B_hd = given("B_h,d", force, "kN", f"spring forces {direction}, down to where they change sign")
        E_phk = given("E_ph,k", limit, "kN", "the soil's limit over that depth, in the group", "Broms (1964)")
        pairs.append((B_hd, define("E_ph,d", E_phk / context.annex.term("gamma_pile_lateral"), "kN", "EN 1997-1 7.7")))
    on_springs = np.max([B_hd.value / np.maximum(E_phd.value, 1e-12) for B_hd, E_phd in pairs], axis=0)
    better, shaft = np.zeros(envelope.shape, dtype=bool), context.shared(shaft_of, piled)
    if on_springs.max() > 1 and shaft and _can_bend(shaft):
        usage = _redistributed(context, piled, shaft, envelope, combination)
        better = usage.value < on_springs
        yield from judge.over(envelope, usage, UNITY, applies=better, notes=[_LATERAL, _REDISTRIBUTED])
    for B_hd, E_phd in pairs:
        yield from judge.over(envelope, B_hd, E_phd, applies=(B_hd.value != 0) & ~better, notes=[_LATERAL, _BETWEEN])


def _can_bend(shaft: Shaft) -> bool:
    return isinstance(shaft, BoredShaft) or not (shaft.steel.is_gone or outside_range(shaft))


def _shapes(context: Context, piled: Piled, sideways: bool) -> ElasticShapes:
    stiffness = pile_stiffness(piled.piles)
    EI = stiffness.EI_side if sideways else stiffness.EI_main
    return elastic_shapes(EI=EI, length=piled.piles.length, soil=piled.soil("lower", sideways), hinged=False)


def _movements(sideways: bool) -> tuple[str, str]:
    return ("u_side", "slope_side") if sideways else ("u", "slope")


def _heads(envelope: Envelope, sideways: bool) -> Array:
    return np.stack([envelope[name] for name in _movements(sideways)], axis=-1)


def _fill_stress(piled: Piled, combination: Combination) -> float:
    """In the ground behind a single row: under the edge of a wide load, half of its pressure."""
    return 0.0 if piled.piles.rows > 1 or combination.situation == "before the fill" else piled.fill_pressure / 2


def _stretches(context: Context, piled: Piled, sideways: bool, fill_stress: float) -> Stretches:
    shapes, width = context.shared(_shapes, piled, sideways), pile_width(piled.piles, sideways)
    bare, under_fill = (
        piled.group_factor("lower", sideways) * soil_limit.lateral_limit(piled.piles.soil, width, shapes.z, surcharge=q)
        for q in (0.0, fill_stress)
    )
    return Stretches(shapes, *((under_fill, bare) if piled.members.mesh.frame.side > 0 else (bare, under_fill)))


def _soil_reaction(
    context: Context, piled: Piled, envelope: Envelope, sideways: bool, combination: Combination
) -> Reaction:
    stretches = context.shared(_stretches, piled, sideways, 0.0 if sideways else _fill_stress(piled, combination))
    heads, outline = _heads(envelope, sideways), slice(sideways * DIRECTIONS, (sideways + 1) * DIRECTIONS)
    heads[:, :, outline] = stretches.worst_on_outline(heads[:, :, outline])
    return stretches.worst(heads)


def _design_limit(context: Context, piled: Piled, z: Array) -> Array:
    """Per length, in the weaker direction."""
    limits = [
        piled.group_factor("lower", sideways)
        * soil_limit.lateral_limit(piled.piles.soil, pile_width(piled.piles, sideways), z)
        * (piled.soil("lower", sideways).at(z)[0] > 0)
        for sideways in (False, True)
    ]
    return np.min(limits, axis=0) / context.annex["gamma_pile_lateral"]


def _redistributed(context: Context, piled: Piled, shaft: Shaft, envelope: Envelope, combination: Combination) -> Named:
    """Broms's state: the soil is at its limit down to the depth f, where it has taken the head's whole shear.

    The section must carry the moment there, and the soil below must hold that moment as a couple.
    """
    edges = np.linspace(0, piled.piles.length, _SLICES + 1)
    z = (edges[1:] + edges[:-1]) / 2
    slices = _design_limit(context, piled, z) * edges[1]
    force, moment = (np.append(0, np.cumsum(part)) for part in (slices, slices * z))
    stiffness, shears, at_head = pile_stiffness(piled.piles), [], []
    for sideways, EI in ((False, stiffness.EI_main), (True, stiffness.EI_side)):
        shapes, heads = context.shared(_shapes, piled, sideways), _heads(envelope, sideways)
        shears.append(heads @ shapes.deflection @ shapes.springs)
        at_head.append(EI * heads @ shapes.curvature[:, 0])
    H = np.maximum(np.hypot(*shears), 1e-12)
    depth, gained = np.interp(H, force, edges), np.interp(H, force, moment)
    couple = moment[-1] + gained - 2 * np.interp((H + force[-1]) / 2, force, moment)

    H_d = given("H_d", H, "kN", "resultant shear at the head")
    f = given("f", depth, "m", "where the soil's design limit has taken it", "Broms (1964)")
    N_max, moments = greatest_compression(context, piled, combination), []
    criticals = critical_loads(context, piled, combination)
    for suffix, V, M, (EI_eff, N_cr) in zip(SUFFIXES, shears, at_head, criticals, strict=True):
        first = given(f"M_f{suffix}", np.abs(M + gained * V / H), "kNm", "moment at that depth")
        # The soil that has yielded no longer holds the pile against buckling.
        as_cantilever = N_max * (2 * _ON_FREE_LENGTH * f / math.pi) ** 2 / EI_eff
        ratio = define(f"r_cr{suffix}", maximum(N_max / N_cr, as_cantilever), "", _CLAUSE, "of the critical load")
        moments.append(define(f"M_II{suffix}", first / maximum(1 - ratio, 1e-6), "kNm", _CLAUSE, "to second order"))
    resultant = define("M_res", sqrt(moments[0] ** 2 + moments[1] ** 2), "kNm", note="resultant moment")
    below = given("M_soil", np.maximum(couple, 1e-12), "kNm", "couple that the soil below can hold", "Broms (1964)")
    whole = given("H_soil", force[-1], "kN", "the soil's design limit over the whole pile")
    in_soil = define("eta_soil", maximum(resultant / below, H_d / whole), "", _CLAUSE)
    in_pile = _section_usage(context, shaft, envelope, N_max, moments, resultant)
    return define("eta_Broms", maximum(in_pile, in_soil), "", _CLAUSE, "of the section or of the soil below")


def _section_usage(
    context: Context, shaft: Shaft, envelope: Envelope, N_max: Named, moments: list[Named], resultant: Named
) -> Term:
    if isinstance(shaft, BoredShaft | FilledShaft):
        forces = envelope["N"], np.full(envelope.shape, -float(N_max))
        if isinstance(shaft, BoredShaft):
            resisted = [shaft.interaction.moment_resistance(N=N, M=resultant.value) for N in forces]
        else:
            resisted = [shaft.tube.moment_resistance(N=N) for N in forces]
        least = np.maximum(np.min(resisted, axis=0), 1e-12)
        return resultant / given("M_Rd", least, "kNm", "with this axial force or the greatest, the lesser")
    steel, f_yd = shaft.steel, shaft.steel.f_y / context.annex.term("gamma_M0")
    N = given("N", -np.maximum(np.abs(envelope["N"]), float(N_max)), "kN", "greatest axial force")
    if float(steel.section_class) <= 2:
        return steel.plastic_utilisation(N, moments[0], moments[1], f_yd)
    return steel.elastic_stress(N, moments[0], moments[1]) / f_yd
