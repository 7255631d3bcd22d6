"""The ground beside a pile. It must hold the pile as a rigid body, and in either of two states as one that bends."""

from dataclasses import replace

import numpy as np

from intab_cli.analysis.combination.kinds import Combination, at_every_stage
from intab_cli.analysis.envelope import Envelope
from intab_cli.analysis.members.member import Driver
from intab_cli.analysis.model.ground import line_springs, pile_stiffness, pile_width
from intab_cli.checks.check import UNITY, Judge, Results, check
from intab_cli.checks.context import Context
from intab_cli.checks.piles import soil_limit
from intab_cli.checks.piles.bedded import fill_stress, head_components, head_loads, limits, own_factors
from intab_cli.checks.piles.overturning import (
    AS_A_WHOLE,
    Plane,
    RigidPile,
    mean_compression,
    overturning,
    slice_middles,
)
from intab_cli.checks.piles.piled import (
    Piled,
    head_envelope,
    piled_supports,
    without_imposed_movements,
)
from intab_cli.checks.piles.shafts import BoredShaft, Shaft, shaft_of
from intab_cli.checks.piles.stability import SUFFIXES, outside_range, stance_of
from intab_cli.checks.piles.stretches import DIRECTIONS, Reaction, Stretches
from intab_cli.checks.piles.yielding_soil import redistributed, resultant_drivers
from intab_cli.fe.pile import ElasticShapes, elastic_shapes
from intab_cli.formula import define, given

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
_PLANES = {False: "normal to the wall", True: "in the plane of the wall"}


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
            envelope = replace(
                loads, drivers=[*_outlines(context, piled, loads), *resultant_drivers(piled), *loads.drivers]
            )
            yield from _either_state(judge, piled, envelope, combination)
            yield from _as_rigid_body(judge, piled, envelope, combination)


def _outlines(context: Context, piled: Piled, loads: Envelope) -> list[Driver]:
    (effects,), rows = loads.effects.values(), list(loads.member.components)
    drivers: list[Driver] = []
    for sideways in _PLANES:
        signs = head_components(sideways)
        cases = np.stack([sign * effects.values[:, rows.index(name)] for name, sign in signs.items()], axis=-1)
        stretches = context.shared(_stretches, piled, sideways, piled.group_factor("lower", sideways), 0.0)
        directions = stretches.outline_directions(cases) * list(signs.values())
        drivers += [dict(zip(signs, direction, strict=True)) for direction in directions]
    return drivers


def _rigid_pile(context: Context, piled: Piled, sideways: bool, fill: float) -> RigidPile:
    z = slice_middles(piled.piles.length)
    springs = line_springs(piled.piles.soil, "lower", pile_width(piled.piles, sideways), z)
    return RigidPile(
        piled.piles.length, springs, limits(piled, sideways, z, fill) / context.annex["gamma_pile_lateral"]
    )


def _as_rigid_body(judge: Judge, piled: Piled, envelope: Envelope, combination: Combination) -> Results:
    """Soil that yields moves its resultants closer together, which the springs' forces do not show."""
    context, planes = judge.context, []
    for (sideways, direction), suffix in zip(_PLANES.items(), SUFFIXES, strict=True):
        pile = context.shared(_rigid_pile, piled, sideways, fill_stress(piled, combination, sideways))
        stance = stance_of(context, piled, sideways, combination.situation != "finished")
        levers = pile.length + stance.mast + pile.pivots**2 / stance.pendulum
        planes.append(
            Plane(pile, head_loads(envelope, sideways), own_factors(piled, sideways), levers, direction, suffix)
        )
    pressing = mean_compression(head_envelope(context, piled, combination))
    usage = overturning(planes, given("N_m", pressing, "kN", "mean of the greatest compressions"))
    gamma = context.annex.term("gamma_pile_lateral")
    yield from judge.over(envelope, usage, UNITY, beside=[gamma], notes=[_LATERAL, AS_A_WHOLE])


def _either_state(judge: Judge, piled: Piled, envelope: Envelope, combination: Combination) -> Results:
    context, pairs = judge.context, []
    for sideways, direction in _PLANES.items():
        force, limit = _soil_reaction(context, piled, envelope, sideways, combination)
        B_hd = given("B_h,d", force, "kN", f"spring forces {direction}, down to where they change sign")
        E_phk = given("E_ph,k", limit, "kN", "the soil's limit over that depth, in the group", "Broms (1964)")
        pairs.append((B_hd, define("E_ph,d", E_phk / context.annex.term("gamma_pile_lateral"), "kN", "EN 1997-1 7.7")))
    on_springs = np.max([B_hd.value / np.maximum(E_phd.value, 1e-12) for B_hd, E_phd in pairs], axis=0)
    better, shaft = np.zeros(envelope.shape, dtype=bool), context.shared(shaft_of, piled)
    if on_springs.max() > 1 and shaft and _can_bend(shaft):
        usage = redistributed(context, piled, shaft, envelope, combination)
        better = usage.value < on_springs
        yield from judge.over(envelope, usage, UNITY, applies=better, notes=[_LATERAL, _REDISTRIBUTED])
    for B_hd, E_phd in pairs:
        yield from judge.over(envelope, B_hd, E_phd, applies=(B_hd.value != 0) & ~better, notes=[_LATERAL, _BETWEEN])


def _can_bend(shaft: Shaft) -> bool:
    return isinstance(shaft, BoredShaft) or not (shaft.steel.is_gone or outside_range(shaft))


def _shapes(context: Context, piled: Piled, sideways: bool, factor: float) -> ElasticShapes:
    stiffness, soil = pile_stiffness(piled.piles), piled.soil_times(factor, "lower", sideways)
    EI = stiffness.EI_side if sideways else stiffness.EI_main
    return elastic_shapes(EI=EI, length=piled.piles.length, soil=soil, hinged=False)


def _stretches(context: Context, piled: Piled, sideways: bool, factor: float, fill: float) -> Stretches:
    shapes = context.shared(_shapes, piled, sideways, factor)
    return Stretches(shapes, *factor * limits(piled, sideways, shapes.z, fill))


def _soil_reaction(
    context: Context, piled: Piled, envelope: Envelope, sideways: bool, combination: Combination
) -> Reaction:
    loads, factors = head_loads(envelope, sideways), own_factors(piled, sideways)
    outline, found = slice(sideways * DIRECTIONS, (sideways + 1) * DIRECTIONS), np.empty((2, *envelope.shape))
    for factor in set(factors.tolist()):
        stretches = context.shared(_stretches, piled, sideways, factor, fill_stress(piled, combination, sideways))
        own = loads[..., factors == factor, :]
        own[:, :, outline] = stretches.worst_on_outline(own[:, :, outline])
        found[..., factors == factor] = stretches.worst(own)
    return Reaction(*found)
