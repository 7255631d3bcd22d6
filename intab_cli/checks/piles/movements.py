"""Where the frame takes the pile heads: the mean position, and the two ends of each kind of cycle.

Positions are moves as in `strains`. Of every kind, the pile and the case that strain the elastic pile most count, and
those that strain each splice most.
"""

from collections.abc import Callable
from copy import copy
from dataclasses import replace
from itertools import chain, product
from typing import NamedTuple

import numpy as np

from intab_cli.analysis.actions.temperature import linear_difference, uniform_change
from intab_cli.analysis.actions.wing_walls import wing_alternatives
from intab_cli.analysis.combination.kinds import CHARACTERISTIC
from intab_cli.analysis.combination.variable import temperature_cases
from intab_cli.analysis.envelope import Envelope
from intab_cli.analysis.members.foundations import PileHeads
from intab_cli.analysis.members.member import Driver
from intab_cli.analysis.run import TIMES, Run
from intab_cli.analysis.traffic.model import FATIGUE, FATIGUE_BESIDE
from intab_cli.checks.context import Context
from intab_cli.checks.fatigue_loading import has_fatigue_load
from intab_cli.checks.piles.cycles import between, in_phase, rivals_among, widest
from intab_cli.checks.piles.piled import Piled
from intab_cli.checks.piles.strains import StrainModel
from intab_cli.codes.en1991_2 import road
from intab_cli.project.model.traffic import RoadTraffic
from intab_cli.units import Array

_FATIGUE_LORRY = len(road.FATIGUE_AXLES) * road.FATIGUE_AXLE_LOAD
# Forces that would move the hinged frame far further than they can move piles which still carry their moment.
_SEASONAL_EARTH = ("earth_summer", "earth_winter")
# The power of uniform springs' modulus with which the curvature from a movement of the head grows.
_BENDS_WITH = {"u": 0.5, "slope": 0.25, "turn": 0.25}


class Repeated(NamedTuple):
    """The cycles that do damage, as they are worst at one splice."""

    seasonal: Array
    daily: Array
    lorries: list[Array]


class Movements(NamedTuple):
    """A cycle is (end, part of the move), counted from the mean. Those of temperature hold one lorry."""

    means: Array  # (state, part) of the most compressed pile: at each time, with settlement and wings either way
    seasonal: Array
    rivals: list[Array]  # seasonal cycles that are elastically almost as bad, where the pile yields
    daily: Array
    lorries: list[Array]  # in each slow lane
    at_splices: dict[int, Repeated]  # by the number of the spot
    extreme: Array  # the widest under the characteristic combination
    furthest: Array  # that of its cycles which takes the head furthest from where it was built
    per_kelvin: Array
    seasonal_range: float  # of the uniform temperature


def _moves(component: Callable[[str], Array]) -> Array:
    """The wall's rotation, which a head that has yielded or is hinged does not share."""
    slope, slope_side = (component(f"slope{ending}") - component(f"turn{ending}") for ending in ("", "_side"))
    return np.stack([component("u"), slope, component("u_side"), slope_side, component("N")], axis=-1)


def _cases(context: Context, piled: Piled, run: Run) -> dict[str, Array]:
    """(pile, part) by load case."""
    heads = piled.members.pile_heads
    effects, names = context.analysis.effects(heads)[run.name], list(heads.components)
    return dict(zip(effects.ids, _moves(lambda name: effects.values[:, names.index(name)].T), strict=True))


def _seasons(context: Context, cases: dict[str, Array]) -> Array:
    states: dict[str, list[Array]] = {}
    for shares, earth in temperature_cases(context.annex["omega_N"], context.annex["omega_M"]).values():
        thermal = np.sum([share * cases[case] for case, share in shares.items()], axis=0)
        states.setdefault(earth, []).extend([thermal, thermal + cases[earth]])
    return between(np.array(states["earth_summer"])[:, None], np.array(states["earth_winter"]))


def _means(model: StrainModel, run: Run, cases: dict[str, Array]) -> Array:
    wings = wing_alternatives(run.cases)
    others = [case for case in run.cases if case not in chain(*wings)]
    lasting = [case for case in others if case.action and not case.action.startswith("friction")]
    means = []
    for way, time in product(wings or [[]], TIMES):
        acting = [case for case in lasting + way if case.time in (None, time)]
        settlements = [cases[case.id] for case in acting if case.action.startswith("settlement")]
        certain = np.sum([cases[case.id] for case in acting if not case.action.startswith("settlement")], axis=0)
        for sign in (1, -1):
            adverse = (move * (sign * move[:, :2] @ model.sensitivity[:2] > 0)[:, None] for move in settlements)
            means.append(sum(adverse, certain))
    return np.array(means)[:, means[-1][:, 4].argmin()]


def _with_earth_of(envelope: Envelope, hinged: Run, elastic: Run) -> Envelope:
    """Of the hinged run alone, with the seasonal earth pressure's effects from the elastic one."""
    own, other = envelope.effects[hinged.name], envelope.effects[elastic.name]
    values = np.where(np.isin(own.ids, _SEASONAL_EARTH), other.values, own.values)
    return replace(envelope, effects={hinged.name: replace(own, values=values)})


def _on_lasting_springs(envelope: Envelope, run: Run, short_term_factor: float) -> Envelope:
    """Stiffer springs bend a pile more for the same movement: by the root of their factor, or less for a rotation."""
    quick = [case.id for batch in run.batches if batch.stage.quick_soil for case in batch.cases]
    if not quick:
        return envelope
    powers = np.array([[_BENDS_WITH.get(name.removesuffix("_side"), 0)] for name in envelope.member.components])
    effects = {
        name: replace(own, values=own.values * short_term_factor ** (powers * np.isin(own.ids, quick)))
        for name, own in envelope.effects.items()
    }
    return replace(envelope, effects=effects)


def _characteristic(envelope: Envelope, run: int) -> Array:
    extremes = _moves(lambda name: envelope[name][run])
    return between(extremes[:, :, 0], extremes[:, :, 1])


def _strained(heads: PileHeads, model: StrainModel) -> PileHeads:
    """The same heads, with the traffic placed for the strain at each corner of the pile's section."""
    strained = copy(heads)
    strained.is_fatigued = True
    strained.traffic_drivers = [
        {"u": u, "slope": slope, "turn": -slope, "N": axial * model.per_force}
        | {"u_side": side * u_side, "slope_side": side * slope_side, "turn_side": -side * slope_side}
        for u, slope, u_side, slope_side in (model.sensitivity, *model.splice_sensitivities)
        for side in (1, -1)
        for axial in (1, -1)
    ]
    return strained


def _repeated(model: StrainModel, seasons: Array, days: Array, passages: list[Array], spot: int | None) -> Repeated:
    thermal = np.array([widest(model, each, spot) for each in (seasons, days)])
    lorries = [widest(model, each, spot) for each in passages]
    seasonal, daily = in_phase(model, thermal, lorries[0], spot) if lorries else thermal
    return Repeated(seasonal, daily, lorries)


def head_movements(context: Context, piled: Piled, model: StrainModel) -> Movements:
    analysis, heads, fatigue = context.analysis, piled.members.pile_heads, piled.piles.fatigue
    number, run = next((n, run) for n, run in enumerate(analysis.runs) if run.bound == model.bound and not run.yielded)
    cases = _cases(context, piled, run)

    held = _seasons(context, cases)
    elastic = widest(model, held)
    # Piles that yield hold the wall back less, and at the very least as hinges do.
    hinged_runs = [run for run in analysis.runs if run.yielded and piled.piles.yielding]
    released = [_cases(context, piled, hinged) for hinged in hinged_runs]
    earth = {case: cases[case] for case in _SEASONAL_EARTH}
    options = np.concatenate([held, *(_seasons(context, hinged | earth) for hinged in released)])

    seasonal_range = sum(map(float, uniform_change(context.bridge)))
    per_kelvin = np.array([c["expansion"] - c["contraction"] for c in (cases, *released)]) / max(seasonal_range, 1e-9)
    # Both cases count, as the file may set either to zero.
    both_ways = sum(map(float, linear_difference(context.bridge)))
    difference = fatigue.daily_difference * (cases["top_warmer"] - cases["bottom_warmer"]) / max(both_ways, 1e-9)
    uniform = fatigue.daily_range / 2 * per_kelvin[0]
    days = between(np.array([uniform, uniform + difference]), -uniform)

    traffic = context.bridge.loads.traffic
    heavier = traffic.mean_lorry_weight / _FATIGUE_LORRY if isinstance(traffic, RoadTraffic) else 1.0

    def passage(lane: str) -> Array:
        ends = _moves(lambda name: np.array(analysis.passage(strained).values(name, lane))[:, number])
        return heavier * between(ends[0], ends[1])

    # A railway's count of passages already holds the damage of its second track.
    loaded = (FATIGUE, FATIGUE_BESIDE) if traffic.type == "road" else (FATIGUE,)
    lanes, strained = loaded if has_fatigue_load(context) else (), _strained(heads, model)

    u, slope, *_ = model.sensitivity.tolist()
    drivers: list[Driver] = [*strained.traffic_drivers, {"u": u, "slope": slope, "turn": -slope}, "u", "u_side"]
    variable = analysis.envelope(strained, CHARACTERISTIC.without("permanent"), drivers)
    variable = _on_lasting_springs(variable, run, piled.piles.soil.short_term_factor)
    extremes = [in_phase(model, _characteristic(variable, number), widest(model, options) - elastic)]
    extremes += [_characteristic(_with_earth_of(variable, hinged, run), 0) for hinged in hinged_runs]

    passages = [cycles for cycles in map(passage, lanes) if cycles.any()]
    anywhere = _repeated(model, options, days, passages, None)
    splices = (at for at, spot in enumerate(model.spots) if spot.is_splice)
    at_splices = {spot: _repeated(model, options, days, passages, spot) for spot in splices}
    rivals = rivals_among(model, options)
    if rivals and passages:
        rivals = list(in_phase(model, np.array(rivals), anywhere.lorries[0]))
    means, cycles = _means(model, run, cases), np.concatenate([*extremes, anywhere.seasonal[None]])
    return Movements(
        means,
        anywhere.seasonal,
        rivals,
        anywhere.daily,
        anywhere.lorries,
        at_splices,
        widest(model, cycles),
        cycles[model.elastic(means[:, None, None] + cycles).max(axis=(0, 2, 3)).argmax()],
        widest(model, between(per_kelvin, np.zeros(5)))[0],
        seasonal_range,
    )
