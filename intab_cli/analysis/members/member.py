"""A set of stations with the same components."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from functools import cached_property
from types import MappingProxyType
from typing import ClassVar, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from intab_cli.analysis.model.stages import Stage
from intab_cli.fe.system import Solution
from intab_cli.project.model.parts import SoilBound
from intab_cli.units import Array

EVERY_STATION = slice(None)

# An effect to make extreme: a component, or a sum of components with a coefficient, or one a station, for each.
Driver = str | Mapping[str, ArrayLike]


class Component(NamedTuple):
    unit: str
    meaning: str


class Steps(NamedTuple):
    """Where influence surfaces jump. Each array's first axis is that of the stations, or of the effects."""

    node: Array
    side: Array  # whose ordinates the surface holds: 0 ahead of the node, 1 behind it
    jump: Array  # (…, 2 · girder): that side's ordinates less the other's
    twin: Array  # which of them holds the other side


class Member(ABC):
    """The first components are those that `read` gives; `complete` may derive more from them."""

    components: ClassVar[dict[str, Component]]
    # Which effects the traffic is placed for. They may use only components that `read` gives.
    traffic_drivers: list[Driver]
    # Whether its checks also need the passage of the fatigue load.
    is_fatigued = False
    # Whether they need that load's extremes in any lane, beside its widest range.
    needs_fatigue_peaks = False
    # (station,): checks report their worst station in each zone.
    zones: Array
    # Further zones that the user has named, each a mask of stations.
    sections: Mapping[str, Array] = MappingProxyType({})

    @property
    def neighbours(self) -> list[Array]:
        """Each gives a station beside every station, up to which effects may be interpolated; or the station itself."""
        return []

    @property
    def fatigue_drivers(self) -> list[Driver]:
        """Which effects the fatigue load is placed for."""
        return self.traffic_drivers

    @cached_property
    def zone_masks(self) -> dict[str, Array]:
        return {zone: self.zones == zone for zone in dict.fromkeys(self.zones.tolist())} | dict(self.sections)

    @abstractmethod
    def place(self, station: int) -> str:
        """A station in words, within its zone."""

    @abstractmethod
    def read(self, solution: Solution, stations: slice = EVERY_STATION) -> Array:
        """(station, component, case)"""

    def influence(self, solution: Solution, stations: slice) -> Array:
        """As `read`, for the unit loads of the deck."""
        return self.read(solution, stations)

    def steps(self, stations: slice) -> Steps | None:
        """The jumps (station, component, 2 · girder) in the surfaces of `influence`."""
        return None

    def across_steps(self, values: Array, drivers: list[Driver], joined: Array) -> Array:
        """Moving loads (run, station, component, placement, sense, driver), where they may stand past a jump."""
        return values

    def revise(self, values: Array, ids: list[str], bound: SoilBound) -> Array:
        """What was read for these cases, with anything that the user gives in its place."""
        return values

    def revision(self, station: int, case: str, bound: SoilBound) -> str:
        """Where a value that `revise` put in comes from; empty if it put in none."""
        return ""

    def complete(self, values: Array, stage: Stage, slab_shrinkage: float = 0.0) -> Array:
        return values

    def coefficients(self, drivers: list[Driver]) -> Array:
        """(station, driver, component)"""
        names = list(self.components)
        matrix = np.zeros((len(self.zones), len(drivers), len(names)))
        for number, driver in enumerate(drivers):
            for name, coefficient in ({driver: 1.0} if isinstance(driver, str) else driver).items():
                matrix[:, number, names.index(name)] = coefficient
        return matrix
