"""Forces per metre in a concrete slab deck and at its frame corners. Sagging and tension are positive."""

import math
from functools import cached_property
from typing import ClassVar

import numpy as np

from intab_cli.analysis.members.member import EVERY_STATION, Component, Driver, Member
from intab_cli.analysis.members.stations import DeckStations, deck_zones
from intab_cli.analysis.members.strip_drivers import BAR_ARM
from intab_cli.analysis.members.walls import WallStrips
from intab_cli.analysis.model.mesh import Mesh, SupportMesh
from intab_cli.analysis.model.slab_layout import SlabLayout
from intab_cli.analysis.model.stages import Stage
from intab_cli.analysis.model.wall_mesh import UP
from intab_cli.codes.en1991_2.road import WHEEL_CONTACT
from intab_cli.fe.cuts import Cuts, beam_cuts
from intab_cli.fe.system import Solution
from intab_cli.units import Array

# Equal steps from the deck's underside to the wall's foot, at which a corner also gives the wall's moment.
WALL_LEVELS = 8
_FADING_STEPS = 8
_PER_METRE = {
    "n": Component("kN/m", "axial force"),
    "v": Component("kN/m", "shear force"),
    "m": Component("kNm/m", "bending moment"),
    "m_t": Component("kNm/m", "twisting moment"),
}
_FIRST_LIFE = {
    "v_old": Component("kN/m", "shear force that the old slab carries alone"),
    "m_old": Component("kNm/m", "moment that the old slab carries alone"),
}


def _under_a_wheel(layout: SlabLayout, rows: Array) -> Array:
    """(row, row): for the mean around each of these rows of nodes, over a wheel's length at the middle plane.

    Its ends fade over the tyre's length, at the same variance, or the mean would jump as they pass the first crack.
    """
    reach = math.sqrt((WHEEL_CONTACT + layout.deck.depth) ** 2 - WHEEL_CONTACT**2) / 2
    edges = np.concatenate([layout.x[:1], layout.middles, layout.x[-1:]])
    fading = (np.arange(_FADING_STEPS) + 0.5) / _FADING_STEPS - 0.5
    overlap = sum(
        np.maximum(np.minimum(x + reach, edges[rows + 1]) - np.maximum(x - reach, edges[rows]), 0)
        for x in layout.x[rows, None] + WHEEL_CONTACT * fading[:, None, None]
    )
    return np.asarray(overlap / np.sum(overlap, axis=1, keepdims=True))


class SlabAlong(DeckStations):
    """Along the bridge: the forces of a whole strip, and the same per metre."""

    components: ClassVar = DeckStations.components | _PER_METRE | _FIRST_LIFE

    def __init__(self, mesh: Mesh) -> None:
        super().__init__(mesh)
        self.traffic_drivers = [{"M": 1.0, "T": 1.0}, {"M": 1.0, "T": -1.0}, "V"]
        self._spread = _under_a_wheel(mesh.slab, np.arange(len(mesh.layout.x)))

    @cached_property
    def fatigue_drivers(self) -> list[Driver]:
        arm = BAR_ARM * self.mesh.slab.deck.depth
        return [*({"M": 1.0, "T": twist, "N": way * arm} for twist in (1, -1) for way in (1, -1)), "V"]

    def influence(self, solution: Solution, stations: slice | Array) -> Array:
        """The twist beside a point load never settles, so for the twist a wheel has its length."""
        values = super().influence(solution, stations)
        by_row = values[:, 3].reshape(len(values), len(self._spread), -1)
        values[:, 3] = (self._spread @ by_row).reshape(len(values), -1)
        return values

    def complete(self, values: Array, stage: Stage, slab_shrinkage: float = 0.0) -> Array:
        per_metre = values / self.mesh.layout.spacing
        return np.concatenate([values, per_metre, per_metre[:, 1:3] * (not stage.corners)], axis=1)


class SlabAcross(Member):
    """Parallel to the walls, at both sides of each bay between two strips' axes, clear of the walls.

    A wheel is a point in the model, under which the moment grows as the mesh is refined. So each station is the mean
    over the length that a wheel covers at the slab's middle plane.
    """

    components: ClassVar = _PER_METRE | _FIRST_LIFE
    is_fatigued = True

    def __init__(self, mesh: Mesh, layout: SlabLayout) -> None:
        rows = np.flatnonzero(layout.from_face(layout.x) > 1e-6)
        row, self.bay, self.end = (index.ravel() for index in np.indices((len(rows), layout.count - 1, 2)))
        node, frame = rows[row], mesh.supports[0].frame
        self.x, self.y = layout.x[node], layout.y[self.bay + self.end]
        self.span = layout.span_of[node]
        self.zones = deck_zones(mesh, self.x, self.span)
        self._beside = [deck_zones(mesh, self.x + step, self.span) for step in (-1e-6, 1e-6)]
        picks = np.array([[1, 0, 0, 0, 0, 0], [0, 0, -1, 0, 0, 0], [0, 0, 0, 0, -1, 0], [0, 0, 0, 1, 0, 0]])
        widths = layout.node_lengths[node] * math.cos(frame.skew)
        cuts = beam_cuts(mesh.strips[node, self.bay], self.end, np.stack([frame.along, -frame.normal, UP])).pick(picks)
        self._cuts = Cuts(cuts.elements, cuts.projection / widths[:, None, None])
        self._means = _under_a_wheel(layout, rows)
        self.traffic_drivers = [{"m": 1.0, "m_t": 1.0}, {"m": 1.0, "m_t": -1.0}, "v"]

    @cached_property
    def zone_masks(self) -> dict[str, Array]:
        """A row on the border of two zones counts in both."""
        before, after = self._beside
        return {zone: (before == zone) | (after == zone) for zone in dict.fromkeys(self.zones.tolist())}

    @property
    def neighbours(self) -> list[Array]:
        own = np.arange(len(self.x))
        beside = (own + way * len(own) // len(self._means) for way in (1, -1))
        return [
            np.where(np.isin(other, own) & (self.span[other % len(own)] == self.span), other, own) for other in beside
        ]

    def place(self, station: int) -> str:
        return f"across, x = {self.x[station]:.2f} m, y = {self.y[station]:.2f} m"

    def read(self, solution: Solution, stations: slice = EVERY_STATION) -> Array:
        start, stop, _ = stations.indices(len(self.x))
        in_row = len(self.x) // len(self._means)
        means = self._means[start // in_row : (stop - 1) // in_row + 1]
        first, last = np.flatnonzero(means.any(axis=0))[[0, -1]]
        near = slice(first * in_row, (last + 1) * in_row)
        forces = solution.end_forces(self._cuts.elements[near], self._cuts.projection[near])
        averaged = (means[:, first : last + 1] @ forces.reshape(last + 1 - first, -1)).reshape(-1, *forces.shape[1:])
        return averaged[start % in_row :][: stop - start]

    def complete(self, values: Array, stage: Stage, slab_shrinkage: float = 0.0) -> Array:
        return np.concatenate([values, values[:, 1:3] * (not stage.corners)], axis=1)


class JacketedWall(WallStrips):
    """Only what arrives once the frame is closed, since the jacket is cast on a loaded wall."""

    def complete(self, values: Array, stage: Stage, slab_shrinkage: float = 0.0) -> Array:
        return values * stage.corners


class SlabCorner(Member):
    """Both faces of a corner under the same loads, for each strip. A moment is positive if it closes the corner.

    All but `R` hold only what arrives once the frame is closed.
    """

    components: ClassVar = {
        "n_d": Component("kN/m", "axial force in the deck at the wall's face"),
        "m_d": Component("kNm/m", "closing moment in the deck at the wall's face"),
        "m_t": Component("kNm/m", "twisting moment in the deck at the wall's face"),
        "n_w": Component("kN/m", "axial force in the wall under the deck"),
        "v_w": Component("kN/m", "shear in the wall under the deck"),
        "m_w": Component("kNm/m", "closing moment in the wall under the deck"),
        **{f"m_{level}": Component("kNm/m", "moment further down the wall") for level in range(1, WALL_LEVELS + 1)},
        "R": Component("kN/m", "all that presses on the wall under the deck"),
    }

    def __init__(self, deck: DeckStations, support: SupportMesh, wall: WallStrips) -> None:
        self.support, self._wall, side, layout = support.support, wall, support.frame.side, deck.mesh.slab
        face = layout.node_at(np.asarray(support.frame.x - side * layout.faces[0 if side < 0 else -1]))
        stations = np.arange(math.prod(layout.shape)).reshape(layout.shape)
        self._at_face = stations[:, face, 0] if side < 0 else stations[:, face - 1, 1]
        self._deck = deck
        self._per_metre = np.array([[1, 0, 0, 0], [0, 0, -1, 0], [0, 0, 0, 1]]) / layout.spacing
        self.depths = np.linspace(support.deck_depth, support.support.height, WALL_LEVELS + 1)
        positions, first = np.unique(wall.position[:: layout.count], return_index=True)
        rows = np.eye(len(wall.position) // layout.count)[first]
        self._levels = np.array([np.interp(self.depths, positions, column) for column in rows.T]).T
        self.zones = np.full(layout.count, support.support.name)
        self.traffic_drivers = [{"m_d": 1.0, "m_t": 1.0}, {"m_d": 1.0, "m_t": -1.0}, "m_w", "v_w"]

    def place(self, station: int) -> str:
        return f"strip {station + 1}"

    def read(self, solution: Solution, stations: slice = EVERY_STATION) -> Array:
        return self._with_wall(self._deck.lines.forces(solution, self._at_face), solution)[stations]

    def influence(self, solution: Solution, stations: slice) -> Array:
        return self._with_wall(self._deck.influence(solution, self._at_face), solution)[stations]

    def _with_wall(self, deck: Array, solution: Solution) -> Array:
        wall = self._wall.read(solution)
        levels = np.tensordot(self._levels, wall.reshape(-1, len(self.zones), *wall.shape[1:]), 1)
        parts = [self._per_metre @ deck, levels[0, :, :3], levels[1:, :, 2].transpose(1, 0, 2), -levels[0, :, :1]]
        return np.concatenate(parts, axis=1)

    def complete(self, values: Array, stage: Stage, slab_shrinkage: float = 0.0) -> Array:
        return np.concatenate([values[:, :-1] * stage.corners, values[:, -1:]], axis=1)
