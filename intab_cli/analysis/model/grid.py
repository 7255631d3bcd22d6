"""Where the deck's nodes lie, whatever it is made of."""

import math
from abc import ABC, abstractmethod
from functools import cached_property
from itertools import pairwise
from typing import ClassVar

import numpy as np

from intab_cli.frozen import frozen
from intab_cli.project.model.bridge import Bridge
from intab_cli.units import Array

# Share of a span, at each end, that belongs to the support's region (EN 1993-2 Figure 9.7).
SUPPORT_REGION = 0.15
SHORTEST_ELEMENT = 0.05
_LONGEST_AT_WALL = 0.17
# In elements from the wall.
_BESIDE_WALL, _BESIDE_ABUTMENT = (0.25, 0.6), 1.5


def refined(nodes: Array, parts: int) -> Array:
    """With each element cut into equal parts."""
    return np.interp(np.arange((len(nodes) - 1) * parts + 1) / parts, np.arange(len(nodes)), nodes)


@frozen
class Grid(ABC):
    """Girders, or a slab's strips, count from the right edge. Arrays over stations are (girder, element, end)."""

    bridge: Bridge
    beam: ClassVar[str]  # what the report calls a longitudinal beam
    elements_per_span: ClassVar[int]
    # Distances from a support, in spans, and how many times closer the nodes lie there.
    grading: ClassVar[tuple[tuple[float, ...], tuple[float, ...]]]
    is_graded_at_piers: ClassVar[bool]

    @property
    @abstractmethod
    def count(self) -> int: ...

    @property
    @abstractmethod
    def spacing(self) -> float: ...

    @cached_property
    @abstractmethod
    def depth(self) -> Array:
        """(element, end): of the whole deck."""

    @cached_property
    @abstractmethod
    def weight(self) -> Array:
        """(girder, element): per metre, with its share of the slab."""

    @abstractmethod
    def changes(self) -> list[float]:
        """Where nodes are needed, the most important first."""

    @cached_property
    def y(self) -> Array:
        return (np.arange(self.count) - (self.count - 1) / 2) * self.spacing

    @cached_property
    def strip_edges(self) -> Array:
        """y of the lines between the girders' shares of the slab."""
        edge = self.bridge.geometry.deck_width / 2
        return np.concatenate([[-edge], (self.y[1:] + self.y[:-1]) / 2, [edge]])

    @cached_property
    def supports(self) -> Array:
        return np.array(self.bridge.geometry.support_positions)

    @cached_property
    def props(self) -> Array:
        construction = self.bridge.construction
        count = construction.props_per_span if construction.propped else 0
        return self._in_each_span(np.arange(1, count + 1) / (count + 1))

    @cached_property
    def midspans(self) -> Array:
        return self._in_each_span(np.array([0.5]))

    @cached_property
    def region_ends(self) -> Array:
        """(span, 2): x at which the regions of its two supports end."""
        return self._in_each_span(np.array([SUPPORT_REGION, 1 - SUPPORT_REGION])).reshape(-1, 2)

    def _in_each_span(self, fractions: Array) -> Array:
        return (self.supports[:-1, None] + np.outer(np.diff(self.supports), fractions)).ravel()

    @cached_property
    def _fixed_nodes(self) -> Array:
        """There is one wherever anything changes, or close by."""
        kept: list[float] = []
        for x in [*self.supports, *self.changes(), *self.region_ends.ravel()]:
            if 0 <= x <= self.supports[-1] and all(abs(x - other) >= SHORTEST_ELEMENT for other in kept):
                kept.append(float(x))
        return np.sort(kept)

    def stand_in(self, x: Array) -> Array:
        """x of the node that marks a change there, however fine the mesh."""
        return np.asarray(self._fixed_nodes[np.abs(self._fixed_nodes - x[..., None]).argmin(axis=-1)])

    @cached_property
    def x(self) -> Array:
        """Each node's distance along its girder."""
        fine, count = self._elements_up_to
        knots = np.interp(self._fixed_nodes, fine, count)
        steps = [np.linspace(a, b, math.ceil(b - a - 1e-6) + 1)[1:-1] for a, b in pairwise(knots)]
        x = np.sort(np.concatenate([self._fixed_nodes, np.interp(np.concatenate(steps), count, fine)]))
        return refined(np.sort(np.concatenate([x, self._beside_walls(x)])), self.bridge.analysis.mesh_refinement)

    @property
    def _elements_up_to(self) -> tuple[Array, Array]:
        """Points along the deck, and how many elements belong before each."""
        edges, spans = np.linspace(0, 1, 201), len(self.supports) - 1
        along = (edges[1:] + edges[:-1]) / 2
        closer = np.ones((spans, len(along)))
        for graded, distance in ((slice(1), along), (slice(-1, None), 1 - along)):
            at = slice(None) if self.is_graded_at_piers else graded
            closer[at] = np.maximum(closer[at], np.interp(distance, *self.grading))
        count = np.cumsum(closer) * self.elements_per_span / len(along)
        return np.append(0, self._in_each_span(edges[1:])), np.append(0, count)

    def _beside_walls(self, x: Array) -> Array:
        """Nodes close to monolithic walls, where the slab's force passes between the girders and its cracks end."""
        walls = self.supports[[support.connection == "monolithic" for support in self.bridge.supports]]
        at = np.flatnonzero(np.isin(x, walls))[:, None] + np.outer((-1, 1), _BESIDE_WALL).ravel()
        at = np.append(at, np.array([_BESIDE_ABUTMENT, len(x) - 1 - _BESIDE_ABUTMENT])[np.isin(x[[0, -1]], walls)])
        at = at[(at > 0) & (at < len(x) - 1)]
        return np.interp(at[np.diff(x)[at.astype(int)] > _LONGEST_AT_WALL], np.arange(len(x)), x)

    def node_at(self, x: Array) -> Array:
        return np.abs(self.x - x[..., None]).argmin(axis=-1)

    @cached_property
    def ends(self) -> Array:
        """(element, end): x of each station."""
        return np.stack([self.x[:-1], self.x[1:]], axis=1)

    @property
    def shape(self) -> tuple[int, int, int]:
        return len(self.y), len(self.x) - 1, 2

    @cached_property
    def middles(self) -> Array:
        return self.ends.mean(axis=1)

    @cached_property
    def span_of(self) -> Array:
        """The span of each element."""
        return np.searchsorted(self.supports, self.middles) - 1

    @cached_property
    def node_lengths(self) -> Array:
        """The length of deck that belongs to each node."""
        return np.diff(np.concatenate([self.x[:1], self.middles, self.x[-1:]]))
