"""Load model 1, special vehicles and the fatigue lorry, each at its worst on the notional lanes."""

from collections.abc import Iterator
from functools import cached_property, partial

import numpy as np

from intab_cli.analysis.traffic.influence import Influence, PointLoads, Wheel
from intab_cli.analysis.traffic.lanes import LaneGrid, number_lanes, second_slow_lane
from intab_cli.analysis.traffic.model import FATIGUE, FATIGUE_BESIDE, FATIGUE_PEAK, Placement
from intab_cli.analysis.traffic.special import SpecialLoad
from intab_cli.codes.en1991_2 import road
from intab_cli.frozen import frozen
from intab_cli.project.model.box_girder import BoxBridge
from intab_cli.project.model.bridge import Bridge
from intab_cli.units import Array


def vehicle(axles: tuple[float, ...], axle_load: float, y: float = 0.0) -> list[Wheel]:
    return [Wheel(ahead, y + side * road.WHEEL_TRACK / 2, axle_load / 2) for ahead in axles for side in (-1, 1)]


@frozen
class Carriageway:
    bridge: Bridge | BoxBridge

    @cached_property
    def lanes(self) -> LaneGrid:
        return LaneGrid(self.bridge.geometry)

    @cached_property
    def lane_loads(self) -> list[tuple[float, float]]:
        """Axle load and distributed load of each lane that has a tandem."""
        annex = self.bridge.annex
        return [
            (
                annex[f"alpha_Q{lane}"] * axle,
                annex[f"alpha_q{lane}"] * (road.FIRST_LANE_UDL if lane == 1 else road.OTHER_UDL),
            )
            for lane, axle in enumerate(road.AXLE_LOADS[: len(self.lanes.centres)], 1)
        ]

    @property
    def remaining_udl(self) -> float:
        return self.bridge.annex["alpha_qr"] * road.OTHER_UDL

    def place_fatigue(self, influence: Influence, slow_lanes: int, peaks: bool = False) -> Iterator[Placement]:
        """The first slow lane lies where a lorry causes the widest range. The second makes up the worst pair."""
        grid = self.lanes.centres
        centres = grid[:, sorted({0, grid.shape[1] // 2, (grid.shape[1] - 1) // 2, grid.shape[1] - 1})].ravel()
        lorry = vehicle(road.FATIGUE_AXLES, road.FATIGUE_AXLE_LOAD)
        effects, stands = influence.march(lorry, centres)
        ranges, each = influence.ranges(effects), np.arange(influence.rows)
        apart = (np.abs(centres[:, None] - centres) > self.lanes.width - 1e-6) & (slow_lanes > 1)
        for name, lane, share in (
            (FATIGUE, ranges.argmax(axis=0), 1.0),
            (FATIGUE_BESIDE, *second_slow_lane(ranges, apart)),
            *([(FATIGUE_PEAK, effects.argmax(axis=0), 1.0)] if peaks else []),
        ):
            x, y = stands[lane, each], centres[lane]
            loads = influence.vehicle_loads(lorry, x, centres, lane, share * (effects[lane, each] > 0))
            yield Placement(name, loads, partial(_vehicle_at, "FLM3", x + road.FATIGUE_AXLES[-1] / 2, y))


class LaneHarm:
    """What a tandem and a lane's pressure do in every place that a lane can have. Arrays are (place, row)."""

    def __init__(self, carriageway: Carriageway, influence: Influence) -> None:
        self.carriageway, self.influence = carriageway, influence
        self.centres, half = carriageway.lanes.centres.ravel(), carriageway.lanes.width / 2
        self.per_axle_load, self.stands = influence.march(vehicle(road.TANDEM_AXLES, 1.0), self.centres)
        self.strips = influence.strips([carriageway.bridge.geometry.kerbs])
        self.overlap = self.strips.overlap(self.centres - half, self.centres + half)
        self.per_pressure = self.overlap @ self.strips.areas().T
        self.each = np.arange(influence.rows)

    def load_model_1(self) -> Iterator[Placement]:
        places = self._number(self._harm(1.0, 1.0))
        x, y, present = self.stands[places, self.each], self.centres[places], self.per_axle_load[places, self.each] > 0

        def tandems(row: int) -> str:
            middles = x[:, row] + road.TANDEM_AXLES[1] / 2
            spots = (
                f"{n + 1} at x = {middles[n]:.2f} m, y = {y[n, row]:.2f} m" for n in np.flatnonzero(present[:, row])
            )
            return "LM1 tandem " + ("; ".join(spots) or "off the bridge")

        yield Placement("LM1_tandem", self._tandems(places), tandems)
        yield Placement(
            "LM1_udl",
            self.strips.loads(self._pressure(places)),
            lambda row: f"LM1 distributed load where it adds, lane 1 at y = {y[0, row]:.2f} m",
        )

    def special(self, name: str, special: SpecialLoad) -> Placement:
        """EN 1991-2 A.3: it takes lane 1, and frequent LM1 all else but 25 m of that lane ahead and behind."""
        carriageway, influence, each = self.carriageway, self.influence, self.each
        annex, described = carriageway.bridge.annex, special.vehicle
        on_tandem, on_udl = (0.0, 0.0) if described.alone else (annex["psi1_tandem"], annex["psi1_udl"])
        # In an outermost lane it keeps to the kerb.
        centres = np.clip(self.centres, *special.reach)
        centres[[0, -1]] = special.reach
        effect, stands, formations = special.stops(influence, centres)
        harm = self._harm(on_tandem, on_udl)
        harm[0] = effect - on_udl * carriageway.remaining_udl * self.per_pressure
        places = self._number(harm)
        own = places[0]
        x, y, present = stands[own, each], centres[own], effect[own, each] > 0
        loads = special.loads(influence, x, centres, own, formations[own, each], present)
        if not described.alone:
            surface = influence.surface
            distance = np.abs(surface.mesh.layout.x - (x - y * surface.shear)[:, None])
            near = present[:, None] & (distance < road.CLEAR_LENGTH + described.axle_positions[-1] / 2)
            cleared = near[..., None] * self.strips.loads(carriageway.lane_loads[0][1] * self.overlap[own])
            loads = loads + on_tandem * self._tandems(places, first=1).everywhere()
            loads += on_udl * (self.strips.loads(self._pressure(places)) - cleared)
        words = described.name + ("" if described.alone else ", beside frequent LM1,")
        return Placement(name, loads, partial(_vehicle_at, words, x, y))

    def _harm(self, on_tandem: float, on_udl: float) -> Array:
        """(number, place, row): what each lane adds to the load of the remaining area."""
        rest = self.carriageway.remaining_udl
        return np.stack(
            [
                on_tandem * Q * self.per_axle_load + on_udl * (q - rest) * self.per_pressure
                for Q, q in self.carriageway.lane_loads
            ]
        )

    def _number(self, harm: Array) -> Array:
        return number_lanes(harm.reshape(len(harm), *self.carriageway.lanes.centres.shape, -1))

    def _tandems(self, places: Array, first: int = 0) -> PointLoads:
        """From the lane with the index `first` on."""
        loads = np.array([Q * (lane >= first) for lane, (Q, _) in enumerate(self.carriageway.lane_loads)])
        factors, unit = loads[:, None] * (self.per_axle_load[places, self.each] > 0), vehicle(road.TANDEM_AXLES, 1.0)
        return self.influence.vehicle_loads(unit, self.stands[places, self.each], self.centres, places, factors)

    def _pressure(self, places: Array) -> Array:
        rest, lanes = self.carriageway.remaining_udl, zip(places, self.carriageway.lane_loads, strict=True)
        return np.asarray(rest + sum((q - rest) * self.overlap[place] for place, (_, q) in lanes))


def _vehicle_at(name: str, x: Array, y: Array, row: int) -> str:
    return f"{name} at x = {x[row]:.2f} m, y = {y[row]:.2f} m"
