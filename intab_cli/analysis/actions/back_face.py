"""The face of an abutment that the fill presses on, as sample points with a depth and an area each."""

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np

from intab_cli.analysis.model.foundation_mesh import FootingMesh, PileMesh
from intab_cli.analysis.model.mesh import Mesh, SupportMesh
from intab_cli.analysis.model.wall_mesh import UP
from intab_cli.fe.beam import LOAD_POINTS, LOAD_WEIGHTS
from intab_cli.fe.system import Load, Solution
from intab_cli.frozen import frozen
from intab_cli.project.model.footing import Footing
from intab_cli.project.model.sheet_piles import SheetPiles
from intab_cli.units import Array


class _Patch(NamedTuple):
    """Strips of the face, sampled at the four load points of their height. Arrays are (strip, point)."""

    carriers: Array  # (strip,): the beams that they load, or else the nodes that they hang from
    are_beams: bool
    depth: Array
    height: Array  # (strip, 1)
    y_from: Array  # (strip, 1)
    y_to: Array


@frozen
class BackFace:
    mesh: Mesh
    support: SupportMesh

    @cached_property
    def _patches(self) -> list[_Patch]:
        support, wall, described = self.support, self.support.wall, self.support.support
        if described.connection == "monolithic":
            crest = _patch(wall.nodes[:1], False, np.array([0, wall.depths[0]]), wall.edges)
        else:
            crest = _patch(
                support.deck_nodes[None], False, np.array([0, support.deck_depth]), self.mesh.layout.strip_edges
            )
        patches = [crest, _patch(wall.verticals, True, wall.depths, wall.edges)]
        foundation, below = support.foundation, described.foundation
        edges = np.linspace(wall.edges[0], wall.edges[-1], len(foundation.y) + 1)
        if isinstance(foundation, FootingMesh) and isinstance(below, Footing):
            patches.append(
                _patch(foundation.nodes[None], False, described.height + np.array([0, below.thickness]), edges)
            )
        elif isinstance(foundation, PileMesh) and isinstance(below, SheetPiles):
            patches.append(_patch(foundation.beams.T, True, described.height + foundation.depths, edges))
        return patches

    @property
    def height(self) -> float:
        """Of the retained fill. Below it, on sheet piles, the fill only weighs on the ground behind."""
        below = self.support.support.foundation
        extra = (
            below.thickness if isinstance(below, Footing) else below.exposed if isinstance(below, SheetPiles) else 0.0
        )
        return self.support.support.height + extra

    @property
    def moving_height(self) -> float:
        """Of what the deck pushes into the fill: over sliding bearings, the end screen alone."""
        return self.support.deck_depth if self.support.support.connection == "bearings" else self.height

    @cached_property
    def depth(self) -> Array:
        """(sample, point), from the top of the slab."""
        return np.concatenate([patch.depth for patch in self._patches])

    @cached_property
    def levels(self) -> Array:
        return np.array(sorted(set(self.depth.ravel().tolist())))

    def profile(self, values: Array, depths: Array, down_to: float) -> Array:
        """The largest of the samples' values across the wall, at any depths between 0 and `down_to`."""
        levels = self.levels[self.levels < down_to]
        largest = np.where(self.depth.ravel() == levels[:, None], values.ravel(), -np.inf).max(axis=1)
        # No sample lies on an edge, so the first and the last piece run on in a straight line.
        end = np.clip(np.searchsorted(levels, depths), 1, len(levels) - 1)
        slope = (largest[end] - largest[end - 1]) / (levels[end] - levels[end - 1])
        return np.maximum(largest[end] + slope * (depths - levels[end]), 0)

    def share_between(self, start: float, end: float) -> Array:
        """(sample, 1): how much of each sample's width lies between two values of y."""
        y_from, y_to = (
            np.concatenate([getattr(patch, name) for patch in self._patches]) for name in ("y_from", "y_to")
        )
        return np.maximum(np.minimum(y_to, end) - np.maximum(y_from, start), 0) / (y_to - y_from)

    def movement(self, solution: Solution) -> Array:
        """(sample, point, case): towards the fill."""
        frame, moved = self.mesh.frame, []
        for patch in self._patches:
            if patch.are_beams:
                ends = solution.movements(frame.beams.nodes[patch.carriers])[:, :, :3]
                shift = np.einsum("pe,sexc->spcx", np.stack([1 - LOAD_POINTS, LOAD_POINTS], axis=1), ends)
            else:
                nodes = solution.movements(patch.carriers).transpose(0, 2, 1)[:, None]
                shift = nodes[..., :3] + np.cross(nodes[..., 3:], self._arms(patch)[:, :, None])
            moved.append(shift @ self._outwards)
        return np.concatenate(moved)

    def press(self, load: Load, pressure: Array, vertical: Array | float = 0.0) -> None:
        """A horizontal pressure towards the span, and a downward one, both on the face's vertical projection."""
        traction = -pressure[..., None] * self._outwards - np.asarray(vertical)[..., None] * UP
        first = 0
        for patch in self._patches:
            width = (patch.y_to - patch.y_from) / math.cos(self.support.frame.skew)
            forces = traction[first : first + len(patch.depth)] * (width * patch.height)[..., None]
            first += len(patch.depth)
            # The back face lies half the wall's thickness from the grid.
            couples = np.cross(self.support.support.thickness / 2 * self._outwards, forces) * LOAD_WEIGHTS[:, None]
            if patch.are_beams:
                load.distributed(patch.carriers, forces / load.system.beams.length[patch.carriers, None, None])
                shares = np.stack([1 - LOAD_POINTS, LOAD_POINTS])
                load.moment(self.mesh.frame.beams.nodes[patch.carriers], shares @ couples)
            else:
                nodes = np.broadcast_to(patch.carriers[:, None], patch.depth.shape)
                load.force(nodes, forces * LOAD_WEIGHTS[:, None], self._arms(patch))
                load.moment(patch.carriers, couples.sum(axis=1))

    def load_heel(self, load: Load, pressure: Array | float) -> None:
        """A downward pressure on the heel of a footing, one value for each of its strips."""
        footing, described = self.support.foundation, self.support.support.foundation
        if isinstance(footing, FootingMesh) and isinstance(described, Footing):
            middle = footing.points + (footing.width - described.heel) / 2 * self._outwards
            forces = np.outer(np.broadcast_to(pressure, footing.y.shape) * described.heel * footing.spacing, -UP)
            load.force(footing.nodes, forces, middle - self.mesh.frame.coordinates[footing.nodes])

    @property
    def _outwards(self) -> Array:
        return self.support.frame.side * self.support.frame.normal

    def _arms(self, patch: _Patch) -> Array:
        points = self.support.frame.point((patch.y_from + patch.y_to) / 2, patch.depth)
        return points - self.mesh.frame.coordinates[patch.carriers, None]


def _patch(carriers: Array, are_beams: bool, depths: Array, edges: Array) -> _Patch:
    """From carriers (level, line) between `depths` and `edges`."""
    top, y_from = (grid.reshape(-1, 1) for grid in np.meshgrid(depths[:-1], edges[:-1], indexing="ij"))
    bottom, y_to = (grid.reshape(-1, 1) for grid in np.meshgrid(depths[1:], edges[1:], indexing="ij"))
    return _Patch(carriers.ravel(), are_beams, top + (bottom - top) * LOAD_POINTS, bottom - top, y_from, y_to)
