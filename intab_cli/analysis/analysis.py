"""The analysis of a bridge. Load cases are solved at once; traffic and envelopes when a check asks for them."""

from collections.abc import Callable
from functools import cached_property, partial

import numpy as np

from intab_cli.analysis.actions.earth import add_earth_at_rest, add_seasonal_earth
from intab_cli.analysis.actions.extra import add_extra
from intab_cli.analysis.actions.friction import add_friction
from intab_cli.analysis.actions.impact import add_impacts
from intab_cli.analysis.actions.permanent import add_permanent
from intab_cli.analysis.actions.pile_caps import add_pile_caps
from intab_cli.analysis.actions.self_weight import add_self_weight, casting_stage
from intab_cli.analysis.actions.slab_deck import add_slab_deck
from intab_cli.analysis.actions.staging import Staging
from intab_cli.analysis.actions.temperature import add_temperature
from intab_cli.analysis.actions.wind import add_wind
from intab_cli.analysis.combination.kinds import CHARACTERISTIC, Combination
from intab_cli.analysis.combination.rules import combination_trees
from intab_cli.analysis.combination.tree import Node
from intab_cli.analysis.effects import Effects, Placing, case_effects, traffic_effects
from intab_cli.analysis.envelope import Envelope, Passage
from intab_cli.analysis.members.deck import Deflections, SlabBending
from intab_cli.analysis.members.foundations import FootingBase, PileHeads, PileStations
from intab_cli.analysis.members.girders import GirderStations
from intab_cli.analysis.members.imported import ImportedGirders
from intab_cli.analysis.members.member import Driver, Member
from intab_cli.analysis.members.slab_deck import SlabAlong
from intab_cli.analysis.members.stations import DeckStations
from intab_cli.analysis.members.walls import Joints, WallStrips
from intab_cli.analysis.model.foundation_mesh import FootingMesh, PileMesh
from intab_cli.analysis.model.mesh import Mesh, SupportMesh, mesh_bridge
from intab_cli.analysis.model.slab_layout import SlabLayout
from intab_cli.analysis.model.slab_stages import cracked_share
from intab_cli.analysis.model.surface import DeckSurface
from intab_cli.analysis.over_the_fill import with_fill
from intab_cli.analysis.run import Run, Time, uncracked
from intab_cli.analysis.traffic.footbridge import FootbridgeModel
from intab_cli.analysis.traffic.model import TrafficModel
from intab_cli.analysis.traffic.rail import RailModel
from intab_cli.analysis.traffic.road import RoadModel
from intab_cli.fe.blocks import MechanismError
from intab_cli.project.model.bridge import Bridge
from intab_cli.project.model.parts import SOIL_BOUNDS
from intab_cli.project.model.piles import Piles
from intab_cli.project.model.traffic import RailTraffic, RoadTraffic
from intab_cli.project.problems import Objection, UnusableBridge
from intab_cli.units import Array


class SupportMembers:
    """The members of one abutment or pier. Only those of its kind of foundation may be asked for."""

    def __init__(self, mesh: Mesh, support: SupportMesh) -> None:
        self.mesh, self.support = support, support.support
        self.joints = Joints(mesh, support)
        self.wall = WallStrips(mesh, support, vertical=True)
        self.wall_across = WallStrips(mesh, support, vertical=False)
        if isinstance(support.foundation, PileMesh):
            self.piles = PileStations(support, support.foundation)
            self.pile_heads = PileHeads(support, support.foundation)
        if isinstance(support.foundation, FootingMesh):
            self.footing = FootingBase(mesh, support, support.foundation)


class Analysis:
    def __init__(self, bridge: Bridge) -> None:
        self.bridge = bridge
        self.mesh = mesh_bridge(bridge)
        self.traffic = _traffic_model(self.mesh)
        self.girders: DeckStations = (SlabAlong if isinstance(self.mesh.layout, SlabLayout) else GirderStations)(
            self.mesh
        )
        self.supports = [SupportMembers(self.mesh, support) for support in self.mesh.supports]
        self._effects: dict[Member, dict[str, Effects]] = {}
        self._trees: dict[tuple[Combination, int], dict[Time, Node]] = {}
        self._passages: dict[Member, Passage] = {}
        surface = DeckSurface(self.mesh)
        runs = [Run(surface, bound, uncracked(self.mesh)) for bound in SOIL_BOUNDS]
        # Piles that yield hold the frame less than any soil bound says. A hinge is the limit of that.
        if any(isinstance(s.foundation, Piles) and s.foundation.yielding for s in bridge.supports):
            runs.append(Run(surface, "lower", uncracked(self.mesh), yielded=True))
        self.runs = [self._solve(run) for run in runs]
        if bridge.analysis.cracked_zones == "auto":
            self._crack()
        # Cracking and the summary of load cases rest on our own forces; the checks take those of `girders`.
        self.own_girders = self.girders
        if bridge.analysis.imported_forces:
            self.girders = imported = ImportedGirders(self.mesh, bridge.analysis.imported_forces)
            name = self.runs[0].name
            imported.refuse_unknown_cases(self.effects(imported)[name].ids + self.passage(imported).effects[name].ids)

    @property
    def composite_girders(self) -> GirderStations:
        assert isinstance(self.girders, GirderStations)
        return self.girders

    @cached_property
    def deflections(self) -> Deflections:
        return Deflections(self.mesh)

    @cached_property
    def slab(self) -> SlabBending:
        return SlabBending(self.mesh)

    def effects(self, member: Member) -> dict[str, Effects]:
        """Of every load case and every layout of the traffic."""
        if member not in self._effects:
            self._place(member, with_passage=member.is_fatigued and self.bridge.loads.traffic.type != "footbridge")
        return self._effects[member]

    def _place(self, member: Member, with_passage: bool) -> None:
        """Placing the fatigue load at the same time spares reading the influence surfaces again."""
        models = [Placing(self.traffic.place, member.traffic_drivers)]
        if with_passage and member not in self._passages:
            models.append(self._fatigue_placing(member))
        traffic, *fatigue = traffic_effects(self.runs, member, *models)
        self._effects[member] = {run.name: case_effects(run, member) + traffic[run.name] for run in self.runs}
        if fatigue:
            self._passages[member] = self._passage(member, fatigue[0])

    def _fatigue_placing(self, member: Member) -> Placing:
        return Placing(partial(self.traffic.place_fatigue, peaks=member.needs_fatigue_peaks), member.fatigue_drivers)

    def envelope(self, member: Member, combination: Combination, drivers: list[Driver]) -> Envelope:
        layouts = 2 * len(member.traffic_drivers)
        if (key := (combination, layouts)) not in self._trees:
            self._trees[key] = combination_trees(self.mesh, self.runs[0].cases, self.traffic, layouts, combination)
        return Envelope(member, combination.name, self.effects(member), self._trees[key], drivers)

    def under(self, member: Member, name: str, loads: Callable[[int], Node], drivers: list[Driver]) -> Envelope:
        """An envelope of `loads` alone, which is given the number of the traffic's layouts."""
        return Envelope(
            member, name, self.effects(member), {"opening": loads(2 * len(member.traffic_drivers))}, drivers
        )

    def passage(self, member: Member) -> Passage:
        if member not in self._passages:
            (effects,) = traffic_effects(self.runs, member, self._fatigue_placing(member))
            self._passages[member] = self._passage(member, effects)
        return self._passages[member]

    def _passage(self, member: Member, on_deck: dict[str, Effects]) -> Passage:
        standing = self._effects.get(member) or {run.name: case_effects(run, member) for run in self.runs}
        fill = self.traffic.fatigue_on_fill()
        return Passage(member, {name: with_fill(member, own, standing[name], fill) for name, own in on_deck.items()})

    def _solve(self, run: Run) -> Run:
        staging = Staging(run)
        try:
            if isinstance(self.mesh.layout, SlabLayout):
                add_slab_deck(staging, self.mesh.layout)
            else:
                add_self_weight(staging)
                add_earth_at_rest(staging)
                casting = casting_stage(self.bridge)
                staging.unbrace(casting if casting.corners else None)
                staging.finish()
            add_permanent(staging)
            add_pile_caps(staging)
            add_friction(staging)
            add_seasonal_earth(staging, add_temperature(staging))
            self.traffic.add_cases(staging)
            add_wind(staging)
            add_impacts(staging)
            add_extra(staging)
            run.finish()
        except MechanismError as error:
            advice = "Check the connections, the pile heads and that the soil gives support."
            raise UnusableBridge(Objection(("abutments",), "the structure is a mechanism", advice)) from error
        return run

    def _cracked_shares(self) -> list[Array]:
        """For each run. A composite girder cracks past twice f_ctm in its slab, EN 1994-2 5.4.2.3(2)."""
        layout = self.mesh.layout
        if isinstance(layout, SlabLayout):
            moments = self.envelope(self.girders, CHARACTERISTIC, ["m"])["m"]
            return [cracked_share(layout, of_run.reshape(-1, *layout.shape)) for of_run in moments]
        stress = self.envelope(self.girders, CHARACTERISTIC, ["slab"])["slab"].max(axis=(1, 2, 3))
        excess = stress.reshape(-1, *layout.shape) - 2 * self.bridge.deck.slab.concrete.f_ctm
        return list(np.maximum(excess, 0).sum(axis=-1) / np.maximum(np.abs(excess).sum(axis=-1), 1e-12))

    def _crack(self) -> None:
        """Analyse again, cracked where the characteristic combination says so."""
        self._place(self.girders, with_passage=False)
        for number, (run, cracked) in enumerate(zip(self.runs, self._cracked_shares(), strict=True)):
            if cracked.any():
                self.runs[number] = self._solve(Run(run.surface, run.bound, cracked, run.yielded))
                self._effects.clear()


def _traffic_model(mesh: Mesh) -> TrafficModel:
    traffic = mesh.bridge.loads.traffic
    if isinstance(traffic, RailTraffic):
        return RailModel(mesh, traffic)
    return (
        RoadModel(mesh.bridge, traffic) if isinstance(traffic, RoadTraffic) else FootbridgeModel(mesh.bridge, traffic)
    )
