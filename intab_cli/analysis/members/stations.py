"""Forces at both ends of every element of a girder, or of a slab's strip."""

import math
from typing import ClassVar

import numpy as np

from intab_cli.analysis.members.girder_lines import GirderLines
from intab_cli.analysis.members.member import EVERY_STATION, Component, Driver, Member, Steps
from intab_cli.analysis.model.mesh import Mesh
from intab_cli.fe.system import Solution
from intab_cli.units import Array


def deck_zones(mesh: Mesh, x: Array, span: Array) -> Array:
    """The support that each x is near, or else its span."""
    first, last = mesh.layout.stand_in(mesh.layout.region_ends)[span].T
    names = np.array([support.name for support in mesh.bridge.supports])
    spans = np.array([f"span {number}" for number in range(1, len(names))])
    return np.where(x < first + 1e-9, names[span], np.where(x > last - 1e-9, names[span + 1], spans[span]))


class DeckStations(Member):
    """Stations are those of the layout, flattened."""

    components: ClassVar = {
        "N": Component("kN", "axial force"),
        "V": Component("kN", "shear force"),
        "M": Component("kNm", "bending moment"),
        "T": Component("kNm", "torque"),
    }

    # Whether a wheel's torque goes into the beam itself. Otherwise the slab takes it up as it arrives.
    takes_torque = False
    is_fatigued = True

    def __init__(self, mesh: Mesh) -> None:
        self.mesh, layout = mesh, mesh.layout
        self.lines = GirderLines(mesh)
        self.girder, self.element, self.end = (index.ravel() for index in np.indices(layout.shape))
        self.other_end = np.arange(len(self.end)) + 1 - 2 * self.end
        self.x = layout.ends[self.element, self.end]
        self.span = layout.span_of[self.element]
        self.zones = deck_zones(mesh, layout.middles[self.element], self.span)
        self.traffic_drivers = ["M", "V"]
        inside = ~np.isin(self.lines.node, layout.node_at(layout.supports))
        # On a skew deck a wheel's torque also bends the girder, so that the moment steps under it.
        self._bent = math.tan(mesh.bridge.geometry.skew)
        # The other station at the same node, within a span.
        self._twin = np.arange(len(self.x)) + inside * (2 * self.end - 1)

    @property
    def neighbours(self) -> list[Array]:
        return [self.other_end]

    def place(self, station: int) -> str:
        return f"{self.mesh.layout.beam} {self.girder[station] + 1}, x = {self.x[station]:.2f} m"

    def steepness(self, values: Array, reach: Array) -> Array:
        """Per metre: the steeper of the mean slopes over `reach` to the left and to the right, within the span."""
        supports, ends = self.mesh.layout.supports, self.mesh.layout.ends

        def slope(to: Array) -> Array:
            run = self.x[to] - self.x
            return np.divide(values[..., to] - values, run, out=np.full(values.shape, np.nan), where=abs(run) > 1e-6)

        slopes = []
        for side in (-1, 1):
            x = np.clip(self.x + side * reach, supports[self.span] + 1e-9, supports[self.span + 1] - 1e-9)
            element = np.searchsorted(ends[:, 1], x)
            start, share = 2 * (self.girder * len(ends) + element), (x - ends[element, 0]) / np.diff(ends)[element, 0]
            # Slopes are interpolated, which is exact for a parabola. There is none from a station to its own node.
            first, second = slope(start), slope(start + 1)
            between = (1 - share) * first + share * second
            slopes.append(np.abs(np.where(np.isnan(between), np.fmax(first, second), between)))
        return np.asarray(np.fmax(*slopes))

    def read(self, solution: Solution, stations: slice | Array = EVERY_STATION) -> Array:
        return self.lines.forces(solution, stations)

    def influence(self, solution: Solution, stations: slice | Array) -> Array:
        """A load on a station's own node is taken to stand just inside its element, where it shears it in full."""
        values = self.read(solution, stations)
        each, own = np.arange(len(values)), 2 * (self.lines.node * self.mesh.layout.count + self.girder)[stations]
        missing = ((1 - 2 * self.end) * (1 - self.lines.share_of_step))[stations]
        values[each, 1, own] += missing
        values[each, 2, own + 1] -= missing * self._bent
        if self.takes_torque:
            values[each, 3, own + 1] -= missing
        return values

    def steps(self, stations: slice) -> Steps:
        own, sign = 2 * self.girder[stations], 1 - 2 * self.end[stations]
        each, jump = np.arange(len(own)), np.zeros((len(own), 4, 2 * self.mesh.layout.count), dtype=np.float32)
        jump[each, 1, own] = sign
        jump[each, 2, own + 1] = -sign * self._bent
        jump[each, 3, own + 1] = -sign * self.takes_torque
        return Steps(self.lines.node[stations], self.end[stations], jump, self._twin[stations] - stations.start)

    def across_steps(self, values: Array, drivers: list[Driver], joined: Array) -> Array:
        """The forces jump under an axle as it crosses a node, so each side of a node takes the worse of the two."""
        axis = self.mesh.axis.ravel()
        for number, driver in enumerate(self.coefficients(drivers)[:, :, :4].transpose(1, 0, 2)):
            if driver[:, 1].any() or self._bent:
                forces = values[..., number]
                other = forces[:, self._twin]
                other[:, :, 2] += other[:, :, 0] * (axis[self._twin] - axis)[:, None, None]
                gain = joined @ np.einsum("sc,rscpw->rspw", driver, other - forces) * [1, -1]
                np.copyto(forces, other, where=gain[:, :, None] > 0)
        return values
