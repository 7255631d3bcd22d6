"""Influence surfaces of many effects at once.

Every result has one row for each effect followed by one for its opposite, so that a load model only ever looks for
the greatest value.
"""

from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from intab_cli.analysis.members.member import Steps
from intab_cli.analysis.model.surface import DeckSurface
from intab_cli.frozen import frozen
from intab_cli.units import Array

# A longer route is cut into pieces, each of which touches few nodes.
_POSITIONS_AT_ONCE, _POSITIONS_OF_A_PIECE = 192, 48
_EFFECTS_AT_ONCE = 200_000
_ON_NODE = 1e-6


class Wheel(NamedTuple):
    ahead: float  # of the vehicle's position
    y: float
    load: float


class Stop(NamedTuple):
    """Where a vehicle does most harm, and how much, as (lane, row). `effect` is 0 if it is best left off the bridge."""

    effect: Array
    x: Array


class PointLoads(NamedTuple):
    """Nodal loads on a few rows of the deck's nodes, which may repeat."""

    nodes: Array  # (row, point)
    loads: Array  # (row, point, 2 · girder)
    sides: Array  # (row, point): 0 if the wheel stands behind the node, 1 if ahead of it, and -1 if on it
    node_count: int

    def everywhere(self) -> Array:
        """(row, x, 2 · girder)"""
        spread = np.zeros((len(self.nodes), self.node_count, self.loads.shape[2]), dtype=np.float32)
        for nodes, loads in zip(self.nodes.T, self.loads.transpose(1, 0, 2), strict=True):
            spread[np.arange(len(nodes)), nodes] += loads
        return spread


class _Line(NamedTuple):
    """Wheels that cross the rows of nodes together, at one offset or several."""

    wheels: tuple[Wheel, ...]
    blocks: list[tuple[slice, slice, Array]]  # of the weights (node, position)
    beside: list[tuple[Array, Array]]  # for each offset, as from `_beside_nodes`


class _Route(NamedTuple):
    """A vehicle's crossing along y = 0."""

    positions: Array
    lines: list[_Line]


def _axles(surface: DeckSurface, wheels: Sequence[Wheel]) -> dict[tuple[Wheel, ...], list[float]]:
    """Wheels that cross the rows of nodes together, and each offset at which such a set occurs."""
    by_offset: dict[float, list[Wheel]] = {}
    for wheel in wheels:
        by_offset.setdefault(wheel.ahead - wheel.y * surface.shear, []).append(wheel._replace(ahead=0.0))
    alike: dict[tuple[Wheel, ...], list[float]] = {}
    for offset, axle in by_offset.items():
        alike.setdefault(tuple(axle), []).append(offset)
    return alike


def _shares(surface: DeckSurface, axle: tuple[Wheel, ...], lanes: tuple[float, ...]) -> Array:
    """(lane, 2 · girder)"""
    shares = np.array([wheel.load for wheel in axle]) @ surface.across(np.add.outer(lanes, [w.y for w in axle]))
    return shares.astype(np.float32)


def _route(surface: DeckSurface, wheels: tuple[Wheel, ...]) -> _Route:
    nodes, axles = surface.mesh.layout.x, _axles(surface, wheels)
    positions = np.sort(np.concatenate([nodes - offset for offsets in axles.values() for offset in offsets]))
    lines = []
    for axle, offsets in axles.items():
        weights, each = np.zeros((len(nodes), len(positions)), dtype=np.float32), np.arange(len(positions))
        for offset in offsets:
            before, behind, ahead = surface.along(positions + offset)
            weights[before, each] += behind
            weights[before + 1, each] += ahead
        blocks, size = [], _POSITIONS_AT_ONCE if len(positions) <= _POSITIONS_AT_ONCE else _POSITIONS_OF_A_PIECE
        for some in (slice(first, first + size) for first in range(0, len(positions), size)):
            touched = np.flatnonzero(weights[:, some].any(axis=1))
            band = slice(touched[0], touched[-1] + 1) if len(touched) else slice(0)
            blocks.append((band, some, weights[band, some].copy()))
        beside = [_beside_nodes(nodes, positions + offset) for offset in offsets if surface.shear]
        lines.append(_Line(axle, blocks, beside))
    return _Route(positions, lines)


def _beside_nodes(nodes: Array, x: Array) -> tuple[Array, Array]:
    """(side, node, n): which of the sorted x lie in the element behind a node or ahead of it, and the node's share."""
    first, last = np.searchsorted(x, nodes[:-1] + _ON_NODE), np.searchsorted(x, nodes[1:] - _ON_NODE)
    # Rows are filled up with further, distinct places that get no share.
    at = (first[:, None] + np.arange((last - first).max())) % len(x)
    inside, ahead = (at >= first[:, None]) & (at < last[:, None]), (x[at] - nodes[:-1, None]) / np.diff(nodes)[:, None]
    rows = np.array([[0, *range(len(at))], [*range(len(at)), 0]])
    shares = np.array([np.pad(ahead * inside, ((1, 0), (0, 0))), np.pad((1 - ahead) * inside, ((0, 1), (0, 0)))])
    return at[rows], shares.astype(np.float32)


@frozen
class Influence:
    surface: DeckSurface
    ordinates: Array  # (effect, x, 2 · girder), in single precision: they only choose where the loads stand
    steps: Steps | None = None

    @property
    def rows(self) -> int:
        return 2 * len(self.ordinates)

    @property
    def steps_under_wheels(self) -> Steps | None:
        """On a skew deck an axle straddles a jump: one wheel stands on its node and the other just beyond."""
        return self.steps if self.surface.shear else None

    @cached_property
    def no_loads(self) -> Array:
        """(row, x, 2 · girder), taking the memory of one row."""
        return np.broadcast_to(np.zeros_like(self.ordinates[0]), (self.rows, *self.ordinates.shape[1:]))

    @cached_property
    def _by_freedom(self) -> Array:
        return np.ascontiguousarray(self.ordinates.reshape(-1, self.ordinates.shape[2]).T)

    def lines(self, shares: Array) -> Array:
        """(…, effect, x): the influence lines of loads that have these shares (…, 2 · girder) across the deck."""
        return (shares.astype(np.float32) @ self._by_freedom).reshape(*shares.shape[:-1], *self.ordinates.shape[:2])

    def ranges(self, extremes: Array) -> Array:
        """(way, row): from the extremes (way, row) of several ways to cross, alike on both sides of a jump."""
        ends = extremes.reshape(len(extremes), 2, -1)
        if self.steps:
            ends = np.maximum(ends, ends[..., self.steps.twin])
        return np.tile(ends.sum(axis=1), 2)

    def march(self, wheels: Sequence[Wheel], lanes: Array) -> Stop:
        """Drive a vehicle along each y of `lanes`. Extremes come with a wheel on a node, so only those are tried."""
        route, count = self.surface.remembered(_route, tuple(wheels)), len(self.ordinates)
        shares = [self.surface.remembered(_shares, axle, tuple(lanes.tolist())) for axle, *_ in route.lines]
        extremes, stands = np.empty((len(lanes), 2, count), np.float32), np.empty((len(lanes), 2, count), int)
        at_once = max(1, _EFFECTS_AT_ONCE // (count * len(route.positions)))
        for some in (slice(first, first + at_once) for first in range(0, len(lanes), at_once)):
            effects = self._along(route, [across[some] for across in shares])
            each = np.arange(len(effects))
            for sense, at in enumerate((effects.argmax(axis=1), effects.argmin(axis=1))):
                extremes[some, sense], stands[some, sense] = effects[each, at].reshape(-1, count), at.reshape(-1, count)
        extremes[:, 1] *= -1
        x = route.positions[stands.reshape(len(lanes), -1)] + self.surface.shear * lanes[:, None]
        return Stop(np.maximum(extremes, 0).reshape(x.shape), x)

    def _along(self, route: _Route, shares: list[Array]) -> Array:
        """(lane · effect, position)"""
        passes = []
        for across, (_, blocks, beside) in zip(shares, route.lines, strict=True):
            line = self.lines(across).reshape(-1, self.ordinates.shape[1])
            passes.append(np.empty((len(line), len(route.positions)), dtype=np.float32))
            for nodes, positions, weights in blocks:
                np.matmul(line[:, nodes], weights, out=passes[-1][:, positions])
            if steps := self.steps_under_wheels:
                jumps, each = across @ steps.jump.T, np.arange(len(steps.node))[:, None]
                effects = passes[-1].reshape(*jumps.shape, -1)
                for at, weight in beside:
                    effects[:, each, at[steps.side, steps.node]] -= jumps[..., None] * weight[steps.side, steps.node]
        return sum(passes[1:], passes[0])

    def vehicle_loads(self, wheels: Sequence[Wheel], x: Array, lanes: Array, lane: Array, factor: Array) -> PointLoads:
        """Of vehicles, each `factor` times these wheels, at x in a `lane`.

        x, `lane` and `factor` are (row,) for one vehicle, or (vehicle, row).
        """
        surface, nodes, loads, sides = self.surface, [], [], []
        x, lane, factor = (np.reshape(each, (-1, self.rows)).T for each in (x, lane, factor))
        for axle, offsets in _axles(surface, wheels).items():
            before, behind, ahead = surface.along((x - lanes[lane] * surface.shear)[..., None] + offsets)
            along = (np.concatenate([behind, ahead], axis=2) * factor[..., None]).astype(np.float32)
            across = surface.remembered(_shares, axle, tuple(lanes.tolist()))[lane]
            nodes.append(np.concatenate([before, before + 1], axis=2).reshape(self.rows, -1))
            loads.append((along[..., None] * across[:, :, None]).reshape(self.rows, -1, across.shape[2]))
            between = np.minimum(behind, ahead) > _ON_NODE
            sides.append(np.concatenate([2 * between - 1, between - 1], axis=2).reshape(self.rows, -1))
        at, weights, side = (np.concatenate(each, axis=1) for each in (nodes, loads, sides))
        return PointLoads(at, weights, side, self.ordinates.shape[1])

    def strips(self, ranges: Sequence[tuple[float, float]], width: float = 0.5) -> "Strips":
        """The ranges of y, cut into strips no wider than `width`."""
        return Strips(self, *self.surface.remembered(_strips, tuple(ranges), width))


def lost_beyond(ordinates: Array, jumps: Array) -> Array:
    """The share of a node's ordinate that a load does not have on the other side of a jump. None counts as relief."""
    return np.clip(np.divide(jumps, ordinates, out=np.zeros_like(ordinates), where=ordinates != 0), 0, 1)


def _strips(surface: DeckSurface, ranges: tuple[tuple[float, float], ...], width: float) -> tuple[Array, Array]:
    cuts = [np.linspace(a, b, int(np.ceil((b - a) / width - 1e-9)) + 1) for a, b in ranges]
    edges = np.array([pair for edges in cuts for pair in pairwise(edges)]).reshape(-1, 2)
    shares = np.array([surface.over(a, b) for a, b in edges], dtype=np.float32)
    return edges, shares.reshape(len(edges), 2 * surface.mesh.layout.count)


@frozen
class Strips:
    """Long strips of deck that a distributed load covers only where it does harm."""

    influence: Influence
    edges: Array  # (strip, 2)
    shares: Array  # (strip, 2 · girder), of a unit pressure

    @cached_property
    def _lengths(self) -> Array:
        return self.influence.surface.mesh.layout.node_lengths.astype(np.float32)

    @cached_property
    def _ordinates(self) -> Array:
        """(effect, x, strip)"""
        ordinates = self.influence.ordinates
        return (ordinates.reshape(-1, ordinates.shape[2]) @ self.shares.T).reshape(*ordinates.shape[:2], -1)

    @cached_property
    def _at_steps(self) -> Array:
        """(effect, strip): how much of the load counts that a node at a jump would get."""
        steps, layout = self.influence.steps, self.influence.surface.mesh.layout
        assert steps
        beyond = np.pad(np.diff(layout.x), 1)[steps.node + steps.side] / 2 / layout.node_lengths[steps.node]
        own = self._ordinates[np.arange(len(steps.node)), steps.node]
        return 1 - beyond[:, None] * lost_beyond(own, steps.jump @ self.shares.T)

    def areas(self) -> Array:
        """(row, strip): the effect of a unit pressure on the harmful part of each strip."""
        positive = self._lengths @ np.maximum(self._ordinates, 0)
        return np.concatenate([positive, positive - self._lengths @ self._ordinates])

    def overlap(self, start: Array, end: Array) -> Array:
        """(…, strip): the share of each strip that lies between two values of y."""
        a, b = self.edges.T
        return np.maximum(np.minimum(b, end[..., None]) - np.maximum(a, start[..., None]), 0) / (b - a)

    def loads(self, pressure: Array | float) -> Array:
        """(row, x, 2 · girder): the nodal loads of a pressure (row, strip) on the harmful parts."""
        if not len(self.edges):
            return self.influence.no_loads
        effects, nodes, _ = self._ordinates.shape
        per_strip = np.asarray(pressure, dtype=np.float32)[..., None] * self.shares
        per_strip = np.broadcast_to(per_strip, (2 * effects, *self.shares.shape))
        loads, harmful = (
            np.empty((2 * effects, nodes, self.shares.shape[1]), np.float32),
            np.empty_like(self._ordinates),
        )
        for rows, is_harmful in ((slice(effects), np.greater), (slice(effects, None), np.less)):
            is_harmful(self._ordinates, 0, out=harmful)
            if steps := self.influence.steps:
                harmful[np.arange(effects), steps.node] *= self._at_steps
            np.matmul(harmful, per_strip[rows], out=loads[rows])
        by_row = loads.reshape(2 * effects, -1)
        by_row *= np.repeat(self._lengths, loads.shape[2])
        return loads
