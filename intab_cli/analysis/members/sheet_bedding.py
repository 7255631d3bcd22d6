"""What the springs in front of a sheet-pile wall carry."""

from typing import ClassVar

import numpy as np

from intab_cli.analysis.members.member import EVERY_STATION, Component, Member
from intab_cli.analysis.model.foundation_mesh import PileMesh
from intab_cli.analysis.model.mesh import SupportMesh
from intab_cli.fe.system import Solution
from intab_cli.units import Array

# Gauss's three points are exact for a linear spring times a cubic movement times the depth.
_POINTS, _WEIGHTS = 0.5 + np.array([[-0.5], [0], [0.5]]) * np.sqrt(0.6), np.array([[5], [8], [5]]) / 18


class SheetBedding(Member):
    """For each strip, the resultant of its springs down to a depth below the head."""

    components: ClassVar = {
        "b": Component("kN/m", "resultant of the springs, positive towards the span"),
        "b_z": Component("kNm/m", "its moment about the head"),
    }

    def __init__(self, support: SupportMesh, piles: PileMesh, depth: float) -> None:
        self.piles, self.depth = piles, depth
        # From a node's six freedoms to its movement towards the span, and that movement's slope.
        frame, zero = support.frame, np.zeros(3)
        self._picks = frame.side * np.block([[-frame.normal, zero], [zero, frame.along]])
        self.zones = np.full(len(piles.y), support.support.name)
        self.traffic_drivers = ["b"]

    def place(self, station: int) -> str:
        return f"strip {station + 1}, down to {self.depth:.2f} m below the head"

    def read(self, solution: Solution, stations: slice = EVERY_STATION) -> Array:
        piles, last = self.piles, int(np.searchsorted(self.piles.depths, self.depth - 1e-9))
        moved = self._picks @ solution.movements(piles.nodes[stations, : last + 1])
        ends = np.concatenate([moved[:, :-1], moved[:, 1:]], axis=2)
        tops, lengths = piles.depths[:last], np.diff(piles.depths[: last + 1])
        within = np.minimum(self.depth - tops, lengths)
        t = _POINTS * within / lengths
        shapes = [1 - 3 * t**2 + 2 * t**3, lengths * t * (1 - t) ** 2, 3 * t**2 - 2 * t**3, lengths * t**2 * (t - 1)]
        levers = np.array([np.ones_like(t), tops + t * lengths]) * _WEIGHTS * within
        springs = solution.system.frame.beams.bedding[piles.beams[stations, :last], 1]
        weights = np.einsum("sea,age,bge,cge->sceb", springs, [1 - t, t], shapes, levers)
        return np.asarray(weights.reshape(len(ends), 2, -1) @ ends.reshape(len(ends), 4 * last, -1) / piles.spacing)
