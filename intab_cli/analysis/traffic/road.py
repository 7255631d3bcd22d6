"""Road traffic: the load groups of EN 1991-2 Table 4.4a, traffic on the fill, and the loads for the slab."""

import math
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from intab_cli.analysis.actions.bearing_change import any_lift, lift_cases
from intab_cli.analysis.actions.staging import Loading, Staging
from intab_cli.analysis.combination.kinds import Level
from intab_cli.analysis.combination.tree import Node, either_way, together, worst
from intab_cli.analysis.model.stages import finished
from intab_cli.analysis.run import Case, Run
from intab_cli.analysis.traffic import standing
from intab_cli.analysis.traffic.carriageway import Carriageway, LaneHarm
from intab_cli.analysis.traffic.influence import Influence
from intab_cli.analysis.traffic.model import Group, LocalLoad, OnFill, Placement, in_any_layout
from intab_cli.analysis.traffic.special import SpecialLoad
from intab_cli.analysis.traffic.standing import Band
from intab_cli.analysis.traffic.wheel_loads import road_wheel_loads
from intab_cli.codes.en1991_2 import road
from intab_cli.formula import Named, given
from intab_cli.frozen import frozen
from intab_cli.project.model.bridge import Bridge
from intab_cli.project.model.traffic import RoadTraffic

_KERBS = ("right", "left")
# The fatigue lorry stands on the fill at both kerbs, and at most this far apart between them.
_LORRY_STEP = 2.5
_HEADING = "Road traffic"


@frozen
class RoadModel:
    bridge: Bridge
    traffic: RoadTraffic

    @cached_property
    def carriageway(self) -> Carriageway:
        return Carriageway(self.bridge)

    @cached_property
    def specials(self) -> dict[str, SpecialLoad]:
        geometry, vehicles = self.bridge.geometry, enumerate(self.traffic.special_vehicles, 1)
        return {f"special_{n}": SpecialLoad(geometry.spans, geometry.kerbs, special) for n, special in vehicles}

    def place(self, influence: Influence) -> Iterator[Placement]:
        geometry, harm = self.bridge.geometry, LaneHarm(self.carriageway, influence)
        yield from harm.load_model_1()
        footways = influence.strips(geometry.footways).loads(self.bridge.annex["footway_kN_m2"])
        yield Placement("footway", footways, lambda _: "full footway load where it adds")
        if self.traffic.crowd:
            yield Placement("LM4", harm.strips.loads(road.CROWD), lambda _: "crowd on the carriageway where it adds")
        for name, special in self.specials.items():
            yield harm.special(name, special)

    def place_fatigue(self, influence: Influence, peaks: bool = False) -> Iterator[Placement]:
        return self.carriageway.place_fatigue(influence, self.traffic.slow_lanes, peaks)

    @cached_property
    def _lorry_lines(self) -> dict[str, float]:
        right, left = self.carriageway.lanes.centres[[0, -1], [0, -1]]
        lines = np.linspace(right, left, math.ceil((left - right) / _LORRY_STEP - 1e-6) + 1)
        return {f"lorry_{number}": y for number, y in enumerate(lines.tolist(), 1)}

    def fatigue_on_fill(self) -> OnFill:
        """One pair of the lorry's axles, while the other is on the deck or further away."""
        if not self.traffic.fill.in_fatigue:
            return OnFill()
        beside = self.traffic.slow_lanes > 1 and len(self.carriageway.lanes.centres) > 1
        return OnFill(sum(standing.fill_ids(self.bridge, tuple(self._lorry_lines)), ()), on_deck=0.5, beside=beside)

    def local_loads(self) -> list[LocalLoad]:
        return road_wheel_loads(self.carriageway, self.traffic.vehicle_on_footway, self.specials.values())

    def add_cases(self, staging: Staging) -> None:
        run = staging.run
        run.derivations[_HEADING] = [term for special in self.specials.values() for term in special.working]
        staging.solve(finished(self.bridge, quick_soil=True), self._horizontal_cases(run))
        if lifts := lift_cases(run):
            run.derivations[_HEADING].append(self.bridge.annex.term("bearing_lift_mm"))
        staging.solve(finished(self.bridge), self._fill_cases(run) | lifts)

    def _horizontal_cases(self, run: Run) -> dict[Case, Loading]:
        annex, lanes = self.bridge.annex, self.carriageway.lanes
        braking = road.braking_force(
            L=given("L", self.bridge.geometry.length, "m", "loaded length"),
            w_1=given("w_1", lanes.width, "m", "lane width"),
            alpha_Q1=annex.term("alpha_Q1"),
            alpha_q1=annex.term("alpha_q1"),
            limit=annex.term("braking_limit_kN"),
        )
        skidding, middle = road.skidding_force(Q_lk=braking), self.bridge.geometry.carriageway_offset
        run.derivations[_HEADING] += [braking, skidding]
        cases = {
            Case(f"braking_{kerb}", f"braking along the {kerb} kerb, to the right", ""): standing.along_deck(
                run, (float(braking), 0), y
            )
            for kerb, y in zip(_KERBS, lanes.centres[[0, -1], [0, -1]], strict=True)
        }
        cases[Case("skidding", "skew braking, to the left", "")] = standing.along_deck(
            run, (0, float(skidding)), middle
        )
        if self.traffic.radius:
            tandems = given("Q_v", sum(2 * Q for Q, _ in self.carriageway.lane_loads), "kN", "all tandems")
            force = road.centrifugal_force(Q_v=tandems, r=given("r", self.traffic.radius, "m", "radius"))
            run.derivations[_HEADING].append(force)
            height = standing.running_height(self.bridge)
            cases |= standing.sideways_cases(run, "centrifugal", "centrifugal force", float(force), middle, height)
        return cases

    @cached_property
    def _surcharges(self) -> list[Named]:
        return [
            road.fill_surcharge(
                Q=given(f"Q_{n}", Q, "kN", f"axle load of lane {n}"),
                q=given(f"q_{n}", q, "kN/m²", f"distributed load of lane {n}"),
                w=given("w_1", self.carriageway.lanes.width, "m", "lane width"),
                length=self.bridge.annex.term("fill_patch_length_m"),
            )
            for n, (Q, q) in enumerate(self.carriageway.lane_loads, 1)
        ]

    def _fill_cases(self, run: Run) -> dict[Case, Loading]:
        lanes, rest = self.carriageway.lanes, self.carriageway.remaining_udl
        run.derivations[_HEADING] += self._surcharges
        patch = self.bridge.annex["fill_patch_length_m"] if self.traffic.fill.distribution == "dispersed" else None
        cases: dict[Case, Loading] = {}
        for kerb, centres in zip(_KERBS, (lanes.centres[:, 0], lanes.centres[::-1, -1]), strict=True):
            bands = [Band(*self.bridge.geometry.kerbs, rest)] + [
                Band(y - lanes.width / 2, y + lanes.width / 2, q - rest, float(surcharge) - q)
                for y, (_, q), surcharge in zip(centres, self.carriageway.lane_loads, self._surcharges, strict=False)
            ]
            cases |= standing.fill_cases(run, kerb, f"LM1, lane 1 at the {kerb} kerb", bands, patch)
        lorry = road.fill_surcharge(
            Q=given("Q_fat", road.FATIGUE_AXLE_LOAD, "kN", "axle load of the fatigue lorry"),
            q=given("q_fat", 0, "kN/m²"),
            w=given("w_1", lanes.width, "m", "lane width"),
            length=self.bridge.annex.term("fill_patch_length_m"),
        )
        run.derivations[_HEADING].append(lorry)
        for ending, y in self._lorry_lines.items():
            lane = Band(y - lanes.width / 2, y + lanes.width / 2, 0.0, float(lorry))
            cases |= standing.fill_cases(run, ending, f"two axles of FLM3 at y = {y:.2f} m", [lane], patch)
        return cases

    def groups(self, level: Level, layouts: int) -> list[Group]:
        """Traffic on the fill joins each group of vehicles, as in the guide. Only group 1a acts with wind."""
        annex, gamma = level.annex, level.gamma("gamma_road")

        def on_deck(label: str, **shares: float) -> Node:
            return in_any_layout(layouts, {name: gamma * share for name, share in shares.items()}, label)

        def on_fill(psi: float) -> Node:
            return standing.on_either_fill(self.bridge, _KERBS, level.gamma("gamma_fill_traffic") * psi)

        tandem, udl = level.psi("tandem"), level.psi("udl")
        if not (tandem or udl):
            return []
        footway = 0.0 if level.role == "psi2" else udl * annex["footway_with_traffic_kN_m2"] / annex["footway_kN_m2"]
        main = together(on_deck("gr1a", LM1_tandem=tandem, LM1_udl=udl, footway=footway), on_fill(tandem))
        others = []
        if level.role in ("characteristic", "psi_infrequent"):
            frequent = tandem * annex["psi1_tandem"], udl * annex["psi1_udl"]
            vertical = on_deck("gr2", LM1_tandem=frequent[0], LM1_udl=frequent[1])
            others.append(together(vertical, *self._horizontal(gamma * tandem), on_fill(frequent[0])))
            if self.traffic.crowd:
                others.append(on_deck("gr4", LM4=udl, footway=udl))
            # On the fill, LM1 stands in for a special vehicle, raised in step with its heaviest group of axles.
            for name, special in self.specials.items():
                heavier = special.fill_weight(annex["fill_patch_length_m"]) / (2 * self.carriageway.lane_loads[0][0])
                others.append(together(on_deck("gr5", **{name: 1.0}), on_fill(max(heavier, annex["psi1_tandem"]))))
        if level.role in ("characteristic", "psi0") and (lift := any_lift(self.bridge, level)):
            half = road.SHARE_IN_GROUP_6 * tandem
            vertical = on_deck("gr6", LM1_tandem=half, LM1_udl=road.SHARE_IN_GROUP_6 * udl, footway=udl)
            others.append(together(lift, vertical, *self._horizontal(gamma * half), on_fill(half)))
        if level.role not in ("psi0", "psi2"):
            others.append(in_any_layout(layouts, {"footway": level.gamma("gamma_pedestrian") * udl}, "gr3"))
        return [Group(main, with_wind=True), *map(Group, others)]

    def _horizontal(self, factor: float) -> list[Node]:
        forces = [worst(*(either_way(f"braking_{kerb}", factor) for kerb in _KERBS)), either_way("skidding", factor)]
        if self.traffic.radius:
            forces.append(standing.anywhere(len(self.bridge.geometry.spans), "centrifugal", factor, -factor))
        return forces

    def accidents(self, layouts: int, stability: bool) -> list[Node]:
        return []
