"""A frame factored once and solved for many loads."""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from intab_cli.fe.beam import BeamElements
from intab_cli.fe.blocks import MechanismError
from intab_cli.fe.condensation import CoreDisplacements, Factors, Pattern
from intab_cli.fe.frame import Frame, freedoms_of, link_stretch
from intab_cli.frozen import frozen
from intab_cli.units import Array

# Out-of-balance force, relative to the load, beyond which a solution is taken for that of a mechanism.
_IMBALANCE = 1e-4
# MN: what rounding alone leaves in the rigid links of a frame that moves far.
_ROUNDING = 1e-5


class System:
    """Elements are numbered beams first, then links."""

    def __init__(self, frame: Frame, pattern: Pattern | None = None) -> None:
        self.frame = frame
        self.beams = BeamElements(frame)
        self.beam_count = len(frame.beams.nodes)
        self.nodes = np.concatenate([frame.beams.nodes, frame.links.nodes])
        self.freedoms = freedoms_of(self.nodes)
        self.stretch = link_stretch(frame)
        link_stiffness = self.stretch.transpose(0, 2, 1) @ (frame.links.stiffness[:, :, None] * self.stretch)
        self.stiffness = np.concatenate([self.beams.stiffness(), link_stiffness])
        self.pattern = pattern or Pattern(len(frame.coordinates), self.nodes)

    @cached_property
    def factors(self) -> Factors:
        """Raises MechanismError."""
        return Factors(self.pattern, self.stiffness)

    def release(self) -> None:
        """Free what only a further load would need. It is worked out again if one comes."""
        vars(self).pop("factors", None)
        vars(self.beams).pop("transform", None)

    def solve(self, loads: list[Load]) -> Solution:
        """Raises MechanismError unless every node is in equilibrium afterwards."""
        on_elements = np.stack([load.on_elements for load in loads], axis=-1)
        applied = np.stack([load.on_nodes.ravel() for load in loads], axis=-1) + self._gather(on_elements)
        displacements = self.factors.solve(applied)
        imbalance = np.abs(self._gather(self.stiffness @ displacements[self.freedoms]) - applied).max(axis=0)
        is_balanced = imbalance <= _IMBALANCE * np.abs(applied).max(axis=0) + _ROUNDING
        if not (is_balanced.all() and np.abs(displacements).max() < 1e3):
            raise MechanismError
        return Solution(self, displacements, ElementLoads.packed(on_elements))

    def solve_nodal(self, applied: Array) -> Solution:
        """Many cases (freedoms, cases) of loads on the nodes alone."""
        return Solution(self, self.factors.solve(applied), None)

    def solve_each(self, nodes: Array, loads: Array) -> Solution:
        """One case for each of `nodes` with its row of six `loads`. They must belong to the pattern's spine."""
        return Solution(self, self.factors.solve_on_core(nodes, loads), None)

    def _gather(self, by_element: Array) -> Array:
        """From (element, 12, case) to (freedom, case)."""
        cases = by_element.shape[2]
        slots = (self.freedoms.reshape(-1, 1) + 6) * cases + np.arange(cases)
        return np.bincount(slots.ravel(), by_element.ravel(), (self.frame.freedoms + 6) * cases).reshape(-1, cases)[6:]


class Load:
    """One load case on one system, built up piece by piece."""

    def __init__(self, system: System) -> None:
        self.system = system
        self.on_nodes = np.zeros((len(system.frame.coordinates), 6))
        self.on_elements = np.zeros((len(system.nodes), 12))

    def force(self, nodes: Array, forces: ArrayLike, arms: ArrayLike = (0.0, 0.0, 0.0)) -> None:
        """Forces (…, 3) that act at `arms` from the nodes."""
        vectors = np.broadcast_to(np.asarray(forces, dtype=float), (*nodes.shape, 3))
        np.add.at(self.on_nodes, nodes, np.concatenate([vectors, np.cross(np.asarray(arms), vectors)], axis=-1))

    def moment(self, nodes: Array, moments: ArrayLike) -> None:
        np.add.at(self.on_nodes[:, 3:], nodes, np.asarray(moments))

    def distributed(self, beams: Array, load: ArrayLike) -> None:
        """A load per length of beam in global axes, which broadcasts to (…beams, 4 load points, 3)."""
        values = np.broadcast_to(load, (*beams.shape, 4, 3)).reshape(-1, 4, 3)
        self.on_elements[beams.ravel()] += self.system.beams.distributed(beams.ravel(), values)

    def imposed(self, beams: Array, strain: ArrayLike, curvature: ArrayLike) -> None:
        """A free strain and a free sagging curvature, as from temperature or shrinkage."""
        strains, curvatures = (np.broadcast_to(value, beams.shape).ravel() for value in (strain, curvature))
        self.on_elements[beams.ravel()] += self.system.beams.imposed(beams.ravel(), strains, curvatures)

    def ground_movement(self, links: Array, movement: ArrayLike) -> None:
        """Move the ground end of links by (…, 6), in their axes. Between two nodes, that is a jack."""
        pull = self.system.frame.links.stiffness[links] * np.asarray(movement)
        self.on_elements[self.system.beam_count + links] += (pull[..., None, :] @ self.system.stretch[links])[..., 0, :]


class ElementLoads(NamedTuple):
    """Most elements have none, and share a first row of zeros."""

    row: Array  # (element,)
    table: Array  # (row, 12, case)

    @classmethod
    def packed(cls, loads: Array) -> ElementLoads:
        loaded = loads.any(axis=(1, 2))
        return cls(np.cumsum(loaded) * loaded, np.concatenate([np.zeros_like(loads[:1]), loads[loaded]]))

    def of(self, elements: Array | slice) -> Array:
        return np.asarray(self.table[self.row[elements]])

    def beside(self, other: ElementLoads) -> ElementLoads:
        """These cases, and then the other's."""
        return self.packed(np.concatenate([self.of(slice(None)), other.of(slice(None))], axis=-1))


@frozen
class Solution:
    system: System
    displacements: Array | CoreDisplacements  # (freedoms + 6, cases)
    on_elements: ElementLoads | None

    def end_forces(self, elements: Array, projection: Array) -> Array:
        """(n, k, cases): `projection` (n, k, 12) of the forces that the nodes put on `elements`, in global axes."""
        matrices = projection @ self.system.stiffness[elements]
        if isinstance(self.displacements, CoreDisplacements):
            return self.displacements.combined(matrices, self.system.nodes[elements])
        forces = matrices @ self.displacements[self.system.freedoms[elements]]
        if self.on_elements is not None:
            forces -= projection @ self.on_elements.of(elements)
        return forces

    def weighted_movements(self, nodes: Array, weights: Array) -> Array:
        """(n, k, cases): the sums of `weights` (n, k, m, 6) times the movements of `nodes` (n, m)."""
        if isinstance(self.displacements, CoreDisplacements):
            moved = self.displacements.of_core(nodes)
        else:
            moved = self.movements(nodes)
        return weights.reshape(*weights.shape[:2], -1) @ moved.reshape(len(nodes), -1, moved.shape[-1])

    def movements(self, nodes: Array) -> Array:
        """(…nodes, 6, cases)"""
        return self.displacements[6 * nodes[..., None] + np.arange(6)]
