"""Where across the deck the slab is checked, and the bars that it has there."""

from itertools import pairwise
from typing import ClassVar, NamedTuple

import numpy as np

from intab_cli.analysis.members.deck import SlabBending
from intab_cli.analysis.members.member import EVERY_STATION, Component, Member
from intab_cli.analysis.members.stations import deck_zones
from intab_cli.analysis.model.mesh import Mesh
from intab_cli.fe.system import Solution
from intab_cli.formula import Named, given
from intab_cli.project.model.parts import Bars
from intab_cli.units import Array

_STEPS_IN_A_BAY = 8


class Face(NamedTuple):
    """One layer of bars and the concrete that it works with. `sign` is that of the moments that stretch it."""

    name: str
    sign: int
    area: Named
    diameter: Named
    spacing: Named
    cover: Named
    h: Named
    d: Named


class GirderMovement(SlabBending):
    """Adds the shear that goes with the moments at a bay's two sides."""

    components: ClassVar = {
        **SlabBending.components,
        "v": Component("kN/m", "transverse shear from the girders' movement"),
    }

    def __init__(self, mesh: Mesh) -> None:
        super().__init__(mesh)
        # The traffic that bends a bay most is not that which shears it most.
        self.traffic_drivers = ["m", "v"]

    def read(self, solution: Solution, stations: slice = EVERY_STATION) -> Array:
        gradient = np.diff(self._curvature, axis=1) / self.mesh.bridge.girders.spacing
        return self._moments(solution, stations, np.stack(np.broadcast_arrays(self._curvature, gradient), axis=2))


class SlabSections(Member):
    """Each zone of the deck has a station at each of `points`. The frame has none of their effects."""

    components: ClassVar = {}

    def __init__(self, mesh: Mesh, movement: GirderMovement) -> None:
        self.mesh = mesh
        self.layout = layout = mesh.composite
        self.slab, self.half_width = mesh.bridge.deck.slab, mesh.bridge.geometry.deck_width / 2
        flange, webs = mesh.bridge.girders.precast_flange, layout.section.web_spacing
        self.precast = flange.thickness if flange else 0.0
        self.lines = np.unique(layout.y[:, None] + np.array([-webs, webs]) / 2)
        # The edges of the top flange or the concrete web are the faces of the supports.
        outstand = max(float(layout.section.support_width.min()) - webs, 0) / 2
        self.faces = (layout.y[:, None] + np.array([-1, 1]) * (webs / 2 + outstand)).ravel()
        # The effective depth that places the sections for shear, taken for the largest bars.
        self.depth = self.slab.thickness - self.slab.rebar.cover - 0.02
        # The flange rounds off the moment's peak over a web, so bending is checked from halfway along its outstand.
        self.rounding = min(max(outstand / 2, 0.001), float(np.diff(self.lines).min()) / 4)
        bays = [np.linspace(a + self.rounding, b - self.rounding, _STEPS_IN_A_BAY + 1) for a, b in pairwise(self.lines)]
        # A wheel bends the slab along the bridge most at its free edge.
        cantilever = np.linspace(self.lines[-1] + self.rounding, self.half_width, 4)
        bending_points = np.concatenate([-cantilever[::-1], *bays, cantilever])
        # Shear is checked at d from each face, or halfway across a narrower gap.
        gaps = np.diff(np.concatenate([[-self.half_width], self.faces, [self.half_width]]))[::2]
        clear = np.minimum(self.depth, np.maximum(gaps, 0) / 2)
        shear_points = self.faces + np.stack([-clear[:-1], clear[1:]], axis=1).ravel()
        self.points = np.concatenate([bending_points, shear_points])
        self.shear_points = slice(len(bending_points), None)
        self.zone_names = list(dict.fromkeys(movement.zones.tolist()))
        self.zones = np.repeat(self.zone_names, len(self.points))
        self.y = self.in_every_zone(self.points)
        self.for_shear = self.in_every_zone(np.arange(len(self.points)) >= len(bending_points))
        self.traffic_drivers = []

    def place(self, station: int) -> str:
        return f"y = {self.y[station]:z.2f} m"

    def read(self, solution: Solution, stations: slice = EVERY_STATION) -> Array:
        return np.empty((len(self.y[stations]), 0, solution.displacements.shape[1]))

    def in_every_zone(self, by_point: Array) -> Array:
        return np.tile(by_point, len(self.zone_names))

    @property
    def on_cantilever(self) -> Array:
        return np.abs(self.y) > self.lines[-1]

    def transverse_faces(self, top: Bars, bottom: Bars) -> tuple[Face, Face]:
        """Top and bottom. Bars in a precast flange end at its joints, so the bottom bars are those that lie on it."""
        rebar, thickness = self.slab.rebar, self.slab.thickness
        to_joint = np.abs(self.y[:, None] - self.layout.strip_edges[1:-1]).min(axis=1)
        over_joint = thickness - self.precast * (to_joint < thickness)
        return _face("top", -1, top, rebar.cover, over_joint), self._bottom(bottom, rebar.cover)

    def longitudinal_bottom(self) -> Face:
        """The weakest bars of each zone."""
        rebar, layers = self.slab.rebar, self.layout.bars[1]
        element_zones = deck_zones(self.mesh, self.layout.middles, self.layout.span_of)
        weakest = {
            name: min((layers[element] for element in np.flatnonzero(element_zones == name)), key=lambda b: b.area)
            for name in self.zone_names
        }
        outer = rebar.transverse_bottom.diameter if rebar.transverse_bottom else 0.0
        return self._bottom([weakest[zone] for zone in self.zones], rebar.cover + outer, outer)

    def _bottom(self, bars: Bars | list[Bars], cover: float, on_flange: float = 0.0) -> Face:
        return _face("bottom", 1, bars, max(cover, self.precast + on_flange), np.asarray(self.slab.thickness))


def _face(name: str, sign: int, bars: Bars | list[Bars], cover: float, h: Array) -> Face:
    layers = bars if isinstance(bars, list) else [bars]
    area, diameter, spacing = np.array([(layer.area, layer.diameter, layer.spacing) for layer in layers]).T.squeeze()
    return Face(
        name,
        sign,
        given("a_s", area, "cm²/m", f"{name} bars"),
        given("phi", diameter, "mm", f"{name} bars"),
        given("s", spacing, "mm", f"{name} bars"),
        given("c", cover, "mm", f"concrete outside the {name} bars"),
        given("h", h, "mm", "slab"),
        given("d", h - cover - diameter / 2, "mm", f"effective depth of the {name} bars"),
    )
