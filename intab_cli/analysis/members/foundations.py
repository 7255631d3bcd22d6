"""Forces in piles and under footings."""

from typing import ClassVar

import numpy as np

from intab_cli.analysis.members.member import EVERY_STATION, Component, Member
from intab_cli.analysis.model.foundation_mesh import FootingMesh, PileMesh
from intab_cli.analysis.model.ground import pile_stiffness, pile_width
from intab_cli.analysis.model.mesh import Mesh, SupportMesh
from intab_cli.analysis.model.wall_mesh import UP
from intab_cli.fe.cuts import Cuts, beam_cuts, link_cuts
from intab_cli.fe.system import Solution
from intab_cli.project.model.piles import Piles
from intab_cli.units import Array

_PILE_FORCES = {
    "N": Component("kN", "axial force"),
    "V": Component("kN", "shear normal to the wall"),
    "M": Component("kNm", "moment as the wall sways, positive with the right side in tension"),
    "V_side": Component("kN", "shear in the plane of the wall"),
    "M_side": Component("kNm", "moment in the plane of the wall"),
}


def _pile_cuts(support: SupportMesh, beams: Array, ends: Array) -> Cuts:
    axes = np.stack([-UP, support.frame.along, support.frame.normal])
    return beam_cuts(beams, ends, axes).pick(np.eye(6)[[0, 2, 4, 1, 5]])


class PileStations(Member):
    """Every node of every pile, or of every strip of a sheet-pile wall. Forces are those of a whole pile or strip."""

    components: ClassVar = _PILE_FORCES | {"u": Component("mm", "deflection normal to the wall")}

    def __init__(self, support: SupportMesh, piles: PileMesh) -> None:
        self.support, self.piles = support, piles
        self.pile, self.node = (index.ravel() for index in np.indices(piles.nodes.shape))
        self.depth = piles.depths[self.node]
        at_toe = self.node == len(piles.depths) - 1
        self._cuts = _pile_cuts(support, piles.beams[self.pile, self.node - at_toe], at_toe)
        self.zones = np.full(len(self.pile), support.support.name)
        described = support.support.foundation
        self.traffic_drivers = ["M", "N"]
        # A hinged head has no moment to place the traffic for, and the greatest shear.
        hinge = (self.node == 0) & (isinstance(described, Piles) and described.head == "hinged")
        if isinstance(described, Piles):
            # The stress at either edge: a section's W / A is its kern.
            stiffness = pile_stiffness(described)
            kern = 2 * stiffness.EI_main / (stiffness.EA * pile_width(described))
            self.traffic_drivers = [{"M": 1.0, "N": kern * ~hinge, "V": hinge}, {"M": 1.0, "N": -kern}]
        if support.frame.skew:
            self.traffic_drivers.append({"M_side": 1.0, "V_side": hinge})

    def place(self, station: int) -> str:
        return f"pile {self.pile[station] + 1}, {self.depth[station]:.2f} m below the head"

    def read(self, solution: Solution, stations: slice = EVERY_STATION) -> Array:
        forces = solution.end_forces(self._cuts.elements[stations], self._cuts.projection[stations])
        rows, normal = 6 * self.piles.nodes.ravel()[stations], self.support.frame.normal
        sway = normal[0] * solution.displacements[rows] + normal[1] * solution.displacements[rows + 1]
        return np.concatenate([forces, sway[:, None]], axis=1)


class PileHeads(Member):
    components: ClassVar = _PILE_FORCES | {
        "u": Component("mm", "movement normal to the wall"),
        "slope": Component("mrad", "du/dz of the pile, z downwards"),
        "u_side": Component("mm", "movement in the plane of the wall"),
        "slope_side": Component("mrad", "the pile's slope in the plane of the wall"),
        "turn": Component("mrad", "rotation of the pile against the wall"),
        "turn_side": Component("mrad", "that rotation in the plane of the wall"),
    }

    def __init__(self, support: SupportMesh, piles: PileMesh) -> None:
        self.support, self.piles = support, piles
        self._cuts = _pile_cuts(support, piles.beams[:, 0], np.zeros(len(piles.y)))
        self.zones = np.full(len(piles.y), support.support.name)
        # What a head does not have is rounding error, for which the traffic would be placed at random.
        described = support.support.foundation
        hinged, yielding = (
            (described.head == "hinged", described.yielding) if isinstance(described, Piles) else (False, False)
        )
        self.is_fatigued = not isinstance(described, Piles)
        self.traffic_drivers = ["N", "V", "u", *(["V_side"] if hinged else ["M", "M_side"])]
        if hinged or yielding:
            self.traffic_drivers.append("turn")
        if isinstance(described, Piles) and not hinged:
            # The soil at the surface is worst off under much moment with little shear.
            self.traffic_drivers += ["slope", *({"u": 1.0, "slope": -arm} for arm in (0.5, 1.0, 2.0))]

    def place(self, station: int) -> str:
        return f"pile {station + 1}, head"

    def read(self, solution: Solution, stations: slice = EVERY_STATION) -> Array:
        frame, zero = self.support.frame, np.zeros(3)
        rows = [(frame.normal, zero), (zero, -frame.along), (frame.along, zero), (zero, frame.normal)]
        head = np.array([np.concatenate(row) for row in rows]) @ solution.movements(self.piles.nodes[:, 0])
        wall = solution.movements(solution.system.frame.links.nodes[self.piles.heads, 1])
        turn = head[:, 1] + frame.along @ wall[:, 3:]
        turn_side = head[:, 3] - frame.normal @ wall[:, 3:]
        return np.concatenate([self._cuts.forces(solution), head, turn[:, None], turn_side[:, None]], axis=1)[stations]


class PileGroup(Member):
    """One station: all the piles of a support together."""

    components: ClassVar = {"N": Component("kN", "axial force of all piles")}

    def __init__(self, heads: PileHeads) -> None:
        self._heads, self.zones, self.traffic_drivers = heads, heads.zones[:1], ["N"]

    def place(self, station: int) -> str:
        return "all piles"

    def read(self, solution: Solution, stations: slice = EVERY_STATION) -> Array:
        return self._heads.read(solution)[:, :1].sum(axis=0, keepdims=True)[stations]


class FootingBase(Member):
    """One station: all that the footing puts on the ground, about the middle of its base."""

    components: ClassVar = {
        "R": Component("kN", "vertical force, positive downwards"),
        "H": Component("kN", "horizontal force normal to the wall, positive to the right"),
        "M": Component("kNm", "moment that presses the right edge down"),
        "H_side": Component("kN", "horizontal force in the plane of the wall"),
        "M_side": Component("kNm", "moment in the plane of the wall"),
        "T": Component("kNm", "twist about the vertical"),
        "N_wall": Component("kN", "compression at the foot of the wall"),
    }

    def __init__(self, mesh: Mesh, support: SupportMesh, footing: FootingMesh) -> None:
        picks = np.eye(6)[[2, 0, 4, 1, 3, 5]] * np.array([-1, 1, 1, 1, 1, 1])[:, None]
        self._cuts = link_cuts(mesh.frame, footing.ground_links, footing.points.mean(axis=0)).pick(picks)
        feet, axes = support.wall.verticals[-1], np.stack([-UP, support.frame.along, support.frame.normal])
        self._wall = beam_cuts(feet, np.ones(len(feet)), axes).pick(-np.eye(6)[:1])
        self.zones = np.array([support.support.name])
        width, length = footing.width, mesh.bridge.geometry.deck_width
        self.traffic_drivers = ["R", "H", "M", "M_side", "T"]
        # For the ground pressure at each edge and corner.
        self.traffic_drivers += [
            {"R": 1.0, "M": along / width, "M_side": across / length}
            for along in (-6, -2, 2, 6)
            for across in (-6, -3, 0, 3, 6)
        ]
        # For sliding, and for the inclination of the load.
        self.traffic_drivers += [
            {"R": 1.0, "H": a, "T": 4 * a * b / length} for a in (-6, -2, 2, 6) for b in (-1, 0, 1)
        ]

    def place(self, station: int) -> str:
        return "base of the footing"

    def read(self, solution: Solution, stations: slice = EVERY_STATION) -> Array:
        return np.concatenate([cuts.forces(solution).sum(axis=0) for cuts in (self._cuts, self._wall)])[None][stations]
