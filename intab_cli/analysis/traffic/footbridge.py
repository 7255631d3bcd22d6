"""Footbridge loading: the two groups of EN 1991-2 Table 5.1."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from intab_cli.analysis.actions.staging import Staging
from intab_cli.analysis.combination.kinds import Level
from intab_cli.analysis.combination.tree import Node, either_way, optional, together
from intab_cli.analysis.model.stages import finished
from intab_cli.analysis.run import Case
from intab_cli.analysis.traffic import standing
from intab_cli.analysis.traffic.influence import Influence
from intab_cli.analysis.traffic.model import (
    FATIGUE,
    FATIGUE_BESIDE,
    Group,
    LocalLoad,
    OnFill,
    Patch,
    Placement,
    in_any_layout,
)
from intab_cli.analysis.traffic.special import SpecialLoad
from intab_cli.codes.en1991_2 import footbridge
from intab_cli.formula import Named, given
from intab_cli.frozen import frozen
from intab_cli.project.model.bridge import Bridge
from intab_cli.project.model.traffic import FootTraffic, SpecialVehicle

_LINES_OF_TRAVEL = 9
_SERVICE_VEHICLE = SpecialVehicle(
    "service vehicle",
    footbridge.SERVICE_AXLE_LOADS,
    (footbridge.SERVICE_WHEELBASE,),
    footbridge.SERVICE_TRACK,
    footbridge.SERVICE_CONTACT,
    footbridge.SERVICE_CONTACT,
    alone=True,
    dynamic_factor=1.0,
)


@frozen
class FootbridgeModel:
    bridge: Bridge
    traffic: FootTraffic

    @cached_property
    def walkway(self) -> tuple[float, float]:
        geometry = self.bridge.geometry
        edge, (left_width, right_width) = geometry.deck_width / 2, geometry.footway_widths or (0.0, 0.0)
        right, left = geometry.kerbs if geometry.carriageway_width else (-edge, edge)
        return max(right - right_width, -edge), min(left + left_width, edge)

    @cached_property
    def crowd(self) -> Named:
        """The shortest span is the least length that a pattern loads."""
        if self.traffic.dense_crowd:
            return self.bridge.annex.term("footway_kN_m2")
        return footbridge.crowd_load(L=given("L", min(self.bridge.geometry.spans), "m", "shortest span"))

    @cached_property
    def vehicle(self) -> SpecialLoad:
        return SpecialLoad(self.bridge.geometry.spans, self.walkway, _SERVICE_VEHICLE)

    def place(self, influence: Influence) -> Iterator[Placement]:
        crowd = influence.strips([self.walkway]).loads(float(self.crowd))
        yield Placement("pedestrians", crowd, lambda _: "pedestrians where they add")
        if self.traffic.service_vehicle:
            centres, each = np.linspace(*self.vehicle.reach, _LINES_OF_TRAVEL), np.arange(influence.rows)
            effect, stands, formations = self.vehicle.stops(influence, centres)
            line = effect.argmax(axis=0)
            x, y = stands[line, each], centres[line]
            yield Placement(
                "service_vehicle",
                self.vehicle.loads(influence, x, centres, line, formations[line, each], effect[line, each] > 0),
                lambda row: f"service vehicle at x = {x[row]:.2f} m, y = {y[row]:.2f} m",
            )

    def place_fatigue(self, influence: Influence, peaks: bool = False) -> Iterator[Placement]:
        for name in (FATIGUE, FATIGUE_BESIDE):
            yield Placement(name, influence.no_loads, lambda _: "no load")

    def fatigue_on_fill(self) -> OnFill:
        return OnFill()

    def local_loads(self) -> list[LocalLoad]:
        annex, (right, left), size = self.bridge.annex, self.walkway, footbridge.POINT_CONTACT
        crowd, point = (right, left, annex["footway_kN_m2"]), Patch(0, 0, size, size, footbridge.POINT_LOAD)
        loads = [
            LocalLoad("pedestrians", (), (0.0, 0.0), (crowd,), "gamma_pedestrian", annex["psi1_pedestrian"]),
            LocalLoad("point load", (point,), (right + size / 2, left - size / 2), (), "gamma_pedestrian", 0.0),
        ]
        if self.traffic.service_vehicle:
            loads.append(self.vehicle.local_load(())._replace(gamma="gamma_pedestrian"))
        return loads

    def add_cases(self, staging: Staging) -> None:
        run, (right, left) = staging.run, self.walkway
        weight = sum(footbridge.SERVICE_AXLE_LOADS) * self.traffic.service_vehicle
        force = footbridge.horizontal_force(
            q_fk=self.crowd,
            A=given("A", (left - right) * self.bridge.geometry.length, "m²", "loaded area"),
            Q_serv=given("Q_serv", weight, "kN", "service vehicle"),
        )
        run.derivations["Footbridge traffic"] = [self.crowd, force]
        pushed = standing.along_deck(run, (float(force), 0), (right + left) / 2)
        staging.solve(finished(self.bridge, quick_soil=True), {Case("braking", "horizontal, to the right", ""): pushed})
        band = standing.Band(right, left, footbridge.FILL_SURCHARGE)
        staging.solve(finished(self.bridge), standing.fill_cases(run, "pedestrians", "pedestrians", [band]))

    def groups(self, level: Level, layouts: int) -> list[Group]:
        psi = level.psi("pedestrian")
        factor = level.gamma("gamma_pedestrian") * psi

        def group(name: str, label: str) -> Node:
            return together(
                in_any_layout(layouts, {name: factor}, label),
                optional(either_way("braking", factor)),
                standing.on_either_fill(self.bridge, ("pedestrians",), level.gamma("gamma_fill_traffic") * psi),
            )

        groups = [Group(group("pedestrians", "gr1"), with_wind=True)] if psi else []
        if self.traffic.service_vehicle and level.role in ("characteristic", "psi_infrequent"):
            groups.append(Group(group("service_vehicle", "gr2"), with_wind=True))
        return groups

    def accidents(self, layouts: int, stability: bool) -> list[Node]:
        return []
