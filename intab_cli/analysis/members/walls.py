"""Forces in a wall, and in the joints between it and the deck."""

from typing import ClassVar

import numpy as np

from intab_cli.analysis.members.member import EVERY_STATION, Component, Driver, Member
from intab_cli.analysis.members.strip_drivers import bending_drivers, shear_drivers
from intab_cli.analysis.model.mesh import Mesh, SupportMesh
from intab_cli.analysis.model.stages import Stage
from intab_cli.analysis.model.wall_mesh import UP
from intab_cli.fe.cuts import beam_cuts, link_cuts
from intab_cli.fe.system import Solution
from intab_cli.units import Array


class WallStrips(Member):
    """Per metre, as the mean of a band: the vertical band under each girder, or the wall's whole height.

    The peaks under a girder and over a pile belong to the checks of the corner and of the pile's head.
    """

    components: ClassVar = {
        "n": Component("kN/m", "axial force"),
        "v": Component("kN/m", "shear through the wall"),
        "m": Component("kNm/m", "moment, positive with the back (of a pier, the left) face in tension"),
        "m_t": Component("kNm/m", "twisting moment"),
    }

    def __init__(self, mesh: Mesh, support: SupportMesh, vertical: bool) -> None:
        wall, frame = support.wall, support.frame
        self.vertical, self._beam, self._thickness = vertical, mesh.layout.beam, support.support.thickness
        down = (frame.lean * frame.normal - UP) / np.hypot(frame.lean, 1)
        through = np.cross(down, frame.along)
        if vertical:
            beams, axes, positions = wall.verticals, np.stack([down, frame.along, through]), wall.depths
            bands = mesh.layout.strip_edges
            overlap = np.minimum(bands[1:, None], wall.edges[1:]) - np.maximum(bands[:-1, None], wall.edges[:-1])
            self._means = np.maximum(overlap, 0) / np.diff(wall.edges) / (np.diff(bands)[:, None] / np.cos(frame.skew))
        else:
            beams, axes, positions = wall.horizontals.T, np.stack([frame.along, -down, through]), wall.y
            self._means = np.full((1, len(wall.depths)), 1 / wall.heights.sum())
        ends = np.indices((len(beams), 2, beams.shape[1]))[1].ravel()
        picks = np.eye(6)[[0, 2, 4, 3]] * np.array([1, 1, frame.side, 1])[:, None]
        self._cuts = beam_cuts(np.repeat(beams, 2, axis=0).ravel(), ends, axes).pick(picks)
        element, end, self.band = (index.ravel() for index in np.indices((len(beams), 2, len(self._means))))
        self.other_end = np.arange(len(end)) + (1 - 2 * end) * len(self._means)
        # The depth below the top of the slab, or y.
        self.position = positions[element + end]
        self._smoothing = _without_jumps(np.diff(positions)) if vertical else np.eye(2 * len(beams))
        self.is_fatigued = support.support.connection == "monolithic"
        self.needs_fatigue_peaks = vertical
        self.below_deck = self.position > (support.deck_depth - 1e-9 if vertical else -np.inf)
        self.zones = np.full(len(self.band), support.support.name)
        self.traffic_drivers = [{"m": 1.0, "m_t": 1.0}, {"m": 1.0, "m_t": -1.0}, "v", "n"]
        if not (support.support.backfill and self.is_fatigued):
            # Outside a frame's corner the traffic changes the axial force as much as the moment.
            self.traffic_drivers += [*bending_drivers(support.support.thickness), *shear_drivers()]

    @property
    def fatigue_drivers(self) -> list[Driver]:
        """A vertical band's face opens at the edge of the kern."""
        opening = bending_drivers(self._thickness, 1 / 6) if self.vertical else []
        return [*bending_drivers(self._thickness), *opening, "v"]

    def place(self, station: int) -> str:
        if self.vertical:
            return f"under {self._beam} {self.band[station] + 1}, {self.position[station]:.2f} m below the top"
        return f"horizontally, y = {self.position[station]:.2f} m"

    def read(self, solution: Solution, stations: slice = EVERY_STATION) -> Array:
        start, stop, _ = stations.indices(len(self.zones))
        bands, lines = self._means.shape
        smoothing = self._smoothing[start // bands : (stop - 1) // bands + 1]
        first, last = np.flatnonzero(smoothing.any(axis=0))[[0, -1]]
        forces = self._cuts[first * lines : (last + 1) * lines].forces(solution)
        means = self._means @ forces.reshape(last + 1 - first, lines, -1)
        levels = smoothing[:, first : last + 1] @ means.reshape(len(means), -1)
        return np.asarray(levels.reshape(-1, *forces.shape[1:])[start % bands :][: stop - start])


def _without_jumps(lengths: Array) -> Array:
    """A matrix on the element ends. What a level's horizontal beams hand over is really spread over its height.

    Each side of a node takes its share of the step there, and each end as much as at the node next to it.
    """
    matrix, shares = np.eye(2 * len(lengths)), lengths[:-1] / (lengths[:-1] + lengths[1:])
    for above, share in zip(range(1, len(matrix) - 1, 2), shares, strict=True):
        matrix[above : above + 2, above : above + 2] = 1 - share, share
    matrix[0, 1:3] = shares[0], -shares[0]
    matrix[-1, -3:-1] = shares[-1] - 1, 1 - shares[-1]
    return matrix


class WallBeam(Member):
    """The whole wall in its own plane, cut from top to bottom at each line of the grid."""

    components: ClassVar = {
        "N": Component("kN", "axial force along the wall"),
        "V": Component("kN", "vertical shear"),
        "M": Component("kNm", "moment in the plane of the wall, about its mid-height"),
    }

    def __init__(self, support: SupportMesh) -> None:
        wall, frame = support.wall, support.frame
        self.height = float(wall.heights.sum())
        up = (UP - frame.lean * frame.normal) / np.hypot(frame.lean, 1)
        level, bay, end = (index.ravel() for index in np.indices((*wall.horizontals.shape, 2)))
        arms = np.outer(wall.depths[level] - support.support.height + self.height / 2, UP - frame.lean * frame.normal)
        axes = np.stack([frame.along, up, np.cross(frame.along, up)])
        self._cuts = beam_cuts(wall.horizontals[level, bay], end, axes, arms).pick(np.eye(6)[[0, 1, 5]])
        self.y = wall.y[(bay + end)[level == 0]]
        self.zones = np.full(len(self.y), support.support.name)
        self.traffic_drivers = ["M", "V"]

    def place(self, station: int) -> str:
        return f"in the wall's plane, y = {self.y[station]:.2f} m"

    def read(self, solution: Solution, stations: slice = EVERY_STATION) -> Array:
        forces = self._cuts.forces(solution)
        return forces.reshape(-1, len(self.y), *forces.shape[1:]).sum(axis=0)[stations]


class DiaphragmBeams(Member):
    """Both ends of each bay of the cross beam over hinges or bearings, without the loads between the girders."""

    components: ClassVar = {
        "N": Component("kN", "axial force"),
        "V": Component("kN", "vertical shear"),
        "M": Component("kNm", "moment in the vertical plane"),
        "V_side": Component("kN", "horizontal shear"),
        "M_side": Component("kNm", "moment in plan"),
    }

    def __init__(self, support: SupportMesh) -> None:
        axes = np.stack([support.frame.along, UP, support.frame.normal])
        ends = np.tile([0, 1], len(support.diaphragm))
        self._cuts = beam_cuts(np.repeat(support.diaphragm, 2), ends, axes).pick(np.eye(6)[[0, 1, 5, 2, 4]])
        self.zones = np.full(len(ends), support.support.name)
        depths = {"M": support.deck_depth, "M_side": support.support.thickness}
        self.traffic_drivers = [{moment: 1, "N": way * h / 4} for moment, h in depths.items() for way in (1, -1)]
        self.traffic_drivers += [
            *depths,
            *({shear: 1, "N": way * 0.1} for shear in ("V", "V_side") for way in (1, 0, -1)),
        ]

    def place(self, station: int) -> str:
        return f"diaphragm at girder {(station + 1) // 2 + 1}"

    def read(self, solution: Solution, stations: slice = EVERY_STATION) -> Array:
        return self._cuts.forces(solution)[stations]


class Joints(Member):
    """Where each girder meets the wall: a frame corner, a hinge or a bearing. Movements are those of the deck."""

    components: ClassVar = {
        "R": Component("kN", "vertical force, positive when it presses on the wall"),
        "H_x": Component("kN", "force on the wall along the bridge"),
        "H_y": Component("kN", "force on the wall across the bridge"),
        "u_x": Component("mm", "movement of the slab's top along the bridge"),
        "u_y": Component("mm", "movement of the slab's top across the bridge"),
        "u_z": Component("mm", "lift of the slab's top at the back of the wall"),
        "rotation": Component("mrad", "rotation of the girder, positive when it dips to the right"),
        "slide": Component("mm", "movement of the girder over the wall"),
        "turn": Component("mrad", "rotation of the girder against the wall"),
    }

    def __init__(self, mesh: Mesh, support: SupportMesh) -> None:
        self.mesh, self.support = mesh, support
        self._cuts = link_cuts(mesh.frame, support.joints).pick(np.eye(6)[[2, 0, 1]] * [[-1], [1], [1]])
        self.zones = np.full(len(support.joints), support.support.name)
        self.traffic_drivers = ["u_x", "u_z", "rotation"]
        if support.support.connection != "monolithic":
            self.traffic_drivers += ["R", "H_x", "H_y", "slide", "turn", *({"H_x": 1, "H_y": way} for way in (1, -1))]

    def place(self, station: int) -> str:
        return f"{self.mesh.layout.beam} {station + 1}"

    def read(self, solution: Solution, stations: slice = EVERY_STATION) -> Array:
        support, system = self.support, solution.system
        node = solution.movements(support.deck_nodes)
        arm = np.array([support.frame.side * support.support.thickness / 2, 0, self.mesh.node_depth])
        top = node[:, :3] + np.cross(node[:, 3:], arm, axisa=1, axisc=1)
        both = solution.displacements[system.freedoms[system.beam_count + support.joints]]
        relative = system.stretch[support.joints][:, [0, 4]] @ both
        return np.concatenate([self._cuts.forces(solution), top, node[:, 4:5], relative], axis=1)[stations]

    def complete(self, values: Array, stage: Stage, slab_shrinkage: float = 0.0) -> Array:
        """A deck that is not there yet does not move."""
        return np.concatenate([values[:, :3], 0 * values[:, 3:]], axis=1) if stage.walls_only else values
