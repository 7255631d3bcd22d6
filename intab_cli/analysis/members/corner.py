"""The forces that each girder passes to a monolithic wall."""

from typing import ClassVar

import numpy as np

from intab_cli.analysis.members.girders import GirderStations
from intab_cli.analysis.members.member import EVERY_STATION, Component, Member
from intab_cli.fe.system import Solution
from intab_cli.units import Array


class CornerForces(Member):
    """On the wall's centre line. A pier takes what differs between its two sides, and has a station for each side.

    What opens the corner on one side of a pier closes that on the other.
    """

    is_fatigued = True
    components: ClassVar = {
        "N": Component("kN", "axial force that the wall takes from the girder"),
        "V": Component("kN", "reaction of the girder, positive when it presses on the wall"),
        "M": Component("kNm", "moment that the wall takes from the girder, negative when it closes the corner"),
        "T": Component("kNm", "torque that the wall takes from the girder"),
        "M_girder": Component("kNm", "moment in the girder"),
    }

    def __init__(self, girders: GirderStations, number: int) -> None:
        mesh = girders.mesh
        self.girders = girders
        here = np.flatnonzero(np.isclose(girders.x, mesh.composite.supports[number]))
        self.at_pier = mesh.bridge.supports[number].backfill is None
        # The girder stations at the wall, and for each the one on the wall's other side.
        self.own = here
        self._opposite = here.reshape(-1, 2)[:, ::-1].ravel() if self.at_pier else here
        self.zones = np.full(len(here), mesh.bridge.supports[number].name)
        self.traffic_drivers = ["M", "V", "M_girder"] if self.at_pier else ["M", "V"]
        if web_spacing := mesh.composite.section.web_spacing:
            self.traffic_drivers += [{"V": 1.0, "T": sign / web_spacing} for sign in (2, -2)]

    def place(self, station: int) -> str:
        own = self.own[station]
        side = f", {('right', 'left')[self.girders.end[own]]} side" if self.at_pier else ""
        return f"girder {self.girders.girder[own] + 1}{side}"

    def read(self, solution: Solution, stations: slice = EVERY_STATION) -> Array:
        return self._passed(solution, self.girders.read(solution, self.own[stations]), stations)

    def influence(self, solution: Solution, stations: slice) -> Array:
        """A load over a pier stands on one side of it only."""
        return self._passed(solution, self.girders.influence(solution, self.own[stations]), stations)

    def _passed(self, solution: Solution, own: Array, stations: slice) -> Array:
        forces = own - self.girders.read(solution, self._opposite[stations]) if self.at_pier else own.copy()
        forces[:, 1] *= 1 - 2 * self.girders.end[self.own[stations], None]
        return np.concatenate([forces, own[:, 2:3]], axis=1)
