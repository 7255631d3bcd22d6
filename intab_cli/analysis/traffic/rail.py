"""Rail traffic on one or two tracks: the load groups of EN 1991-2 Table 6.11, the fill and derailment."""

from collections.abc import Iterator
from functools import cached_property, lru_cache, partial
from itertools import permutations

import numpy as np

from intab_cli.analysis.actions.staging import Loading, Staging
from intab_cli.analysis.combination.kinds import Level
from intab_cli.analysis.combination.tree import Cases, Node, either_way, optional, together, worst
from intab_cli.analysis.model.stages import finished
from intab_cli.analysis.model.surface import DeckSurface
from intab_cli.analysis.run import Case, Run
from intab_cli.analysis.traffic import standing
from intab_cli.analysis.traffic.influence import Influence
from intab_cli.analysis.traffic.model import FATIGUE, FATIGUE_BESIDE, Group, OnFill, Placement, in_any_layout
from intab_cli.analysis.traffic.railway import Railway
from intab_cli.analysis.traffic.tracks import Journey, Line, band, journey, place_train
from intab_cli.codes.en1991_2 import rail
from intab_cli.formula import given
from intab_cli.frozen import frozen
from intab_cli.units import UNITS, Array

_HEADING = "Rail traffic"
_FILL_WIDTH = 3.0
_SW2_SPEED = 80 * UNITS["km/h"]
# Table 6.11: the shares of the longitudinal and of the lateral forces in the odd and the even group of a pair.
_SHARES = ((1.0, 0.5), (0.5, 1.0))


@frozen
class RailModel(Railway):
    """Tracks are numbered from the right, from 1."""

    @property
    def tracks(self) -> range:
        return range(1, self.traffic.tracks + 1)

    @cached_property
    def _journeys(self) -> dict[rail.Train, Journey]:
        surface = DeckSurface(self.mesh)
        return {train: journey(surface, train) for train in (*self.trains, rail.SW2, rail.OVERTURNED)}

    def place(self, influence: Influence) -> Iterator[Placement]:
        surface, Phi, alpha, e = influence.surface, float(self.Phi), self.traffic.alpha, float(self.eccentricity)

        def placed(name: str, trains: list[rail.Train], lines: list[Line], factor: float) -> Placement:
            return place_train(name, influence, [self._journeys[train] for train in trains], lines, factor)[0]

        derailed = alpha * rail.DERAILMENT_FACTOR
        for track, axis in zip(self.tracks, self.traffic.axes, strict=True):
            lines = [band(surface, axis + side * e, self.loaded_width) for side in (-1, 1)]
            yield placed(f"train_{track}", self.trains, lines, alpha * Phi)
            if self.traffic.heavy_traffic:
                yield placed(f"SW2_{track}", [rail.SW2], lines, Phi)
            wheels = np.array([-0.5, 0.5]) * rail.DERAILMENT_GAUGE
            lines = [
                Line(y, surface.across(y + wheels).mean(axis=0)) for y in np.linspace(*self.derailed_reach(axis), 5)
            ]
            yield placed(f"derailed_{track}", [rail.LM71], lines, derailed)
        yield placed(
            "overturned", [rail.OVERTURNED], [Line(y, surface.across(y)) for y in self.ballast_edges], derailed
        )
        walkways = influence.strips(self.walkways).loads(self.mesh.bridge.annex["walkway_kN_m2"])
        yield Placement("walkway", walkways, lambda _: "walkway load where it adds")

    def place_fatigue(self, influence: Influence, peaks: bool = False) -> Iterator[Placement]:
        """Phi2 times the unclassified trains on each track, EN 1991-2 6.9 and D.2."""
        journeys = [self._journeys[train] for train in self.trains]
        Phi, e = float(self.Phi_fatigue), float(self.fatigue_eccentricity(self.Phi_fatigue))
        found = [
            place_train("", influence, journeys, [band(influence.surface, y, self.loaded_width) for y in sides], Phi)
            for sides in (sorted({axis - e, axis + e}) for axis in self.traffic.axes)
        ]
        first = influence.ranges(np.array([effect for _, effect in found])).argmax(axis=0)
        placements, each = [placement for placement, _ in found], np.arange(influence.rows)
        loads = np.array([placement.loads for placement in placements])
        for name, track, used in ((FATIGUE, first, 1), (FATIGUE_BESIDE, len(found) - 1 - first, len(found) - 1)):
            yield Placement(name, used * loads[track, each], partial(_describe_track, placements, track))

    def fatigue_on_fill(self) -> OnFill:
        """A train is long enough to load the deck in full as well."""
        if not self.traffic.fill.in_fatigue:
            return OnFill()
        ids = standing.fill_ids(self.mesh.bridge, tuple(f"track_{track}" for track in self.tracks))
        return OnFill(sum(ids, ()), 1 / self.traffic.alpha, on_deck=1.0, beside=self.traffic.tracks > 1)

    def add_cases(self, staging: Staging) -> None:
        run, bridge = staging.run, self.mesh.bridge
        run.derivations[_HEADING] = [self.Phi, self.eccentricity]
        staging.solve(finished(bridge, quick_soil=True), self._longitudinal_cases(run) | self._lateral_cases(run))
        under_axles, elsewhere = rail.fill_surcharges(alpha=self.alpha)
        run.derivations[_HEADING] += [under_axles, elsewhere]
        patch = rail.LM71_BLOCK if self.traffic.fill.distribution == "dispersed" else None
        cases: dict[Case, Loading] = {}
        for track, y in zip(self.tracks, self.traffic.axes, strict=True):
            strip = standing.Band(
                y - _FILL_WIDTH / 2, y + _FILL_WIDTH / 2, float(elsewhere), float(under_axles - elsewhere)
            )
            cases |= standing.fill_cases(run, f"track_{track}", f"LM71 on track {track}", [strip], patch)
            cases[Case(f"unloaded_train_{track}", f"unloaded train on track {track}", "")] = partial(
                run.surface.line_load, shares=rail.UNLOADED_TRAIN * band(run.surface, y, self.loaded_width).shares
            )
        staging.solve(finished(bridge), cases)

    def _longitudinal_cases(self, run: Run) -> dict[Case, Loading]:
        length = given("L", self.mesh.bridge.geometry.length, "m", "loaded length")
        forces = rail.longitudinal_forces(L=length, alpha=self.alpha)._asdict()
        if not self.traffic.heavy_traffic:
            del forces["braking_SW2"]
        run.derivations[_HEADING] += forces.values()
        return {
            Case(f"{name}_{track}", f"{force.note} on track {track}, to the right", ""): standing.along_deck(
                run, (float(force), 0), y
            )
            for track, y in zip(self.tracks, self.traffic.axes, strict=True)
            for name, force in forces.items()
        }

    def _lateral_cases(self, run: Run) -> dict[Case, Loading]:
        """They serve either track. The centrifugal force is that of LM71: 80 kN/m, and what its axles add."""
        layout, y, height = self.mesh.layout, self.traffic.track_offset, standing.running_height(self.mesh.bridge)
        nosing = rail.nosing_force(alpha=self.alpha)
        run.derivations[_HEADING].append(nosing)
        cases = standing.sideways_cases(run, "nosing", "nosing", float(nosing), y, height)
        if self.centrifugal is None:
            return cases
        run.derivations[_HEADING] += [self.centrifugal, self.fatigue_eccentricity(self.Phi_fatigue)]
        ratio, train, height = float(self.centrifugal), rail.LM71, height + rail.GRAVITY_HEIGHT
        surplus = ratio * (len(train.axles) * train.axle_load - rail.LM71_BLOCK * train.line_load)
        cases |= standing.sideways_cases(run, "centrifugal", "centrifugal force of the axles", surplus, y, height)
        for span in range(len(layout.midspans)):
            halves = np.diff(layout.x) / 2 * (layout.span_of == span)
            cases[Case(f"centrifugal_span_{span + 1}", f"centrifugal force in span {span + 1}, to the left", "")] = (
                partial(
                    run.surface.horizontal_load,
                    force=(0, ratio * train.line_load),
                    weights=np.append(halves, 0) + np.append(0, halves),
                    y=y,
                    height=height,
                )
            )
        return cases

    def groups(self, level: Level, layouts: int) -> list[Group]:
        """Any part that relieves is left out, so groups 11, 12, 21 and 22 cover 13, 14, 23 and 24."""
        if not level.psi("rail"):
            return []
        loadings: list[tuple[int, dict[int, bool]]] = [(11, {track: False}) for track in self.tracks]
        pairs = list(permutations(self.tracks, 2))
        loadings += [(21, {first: False, second: False}) for first, second in pairs]
        if self.traffic.heavy_traffic:
            loadings += [(16, {track: True}) for track in self.tracks]
            loadings += [(26, {first: True, second: False}) for first, second in pairs]
        groups = [
            Group(node, with_wind=not any(heavy.values()))
            for number, heavy in loadings
            for node in self._pair_of_groups(level, layouts, number, heavy)
        ]
        if level.role == "characteristic":
            gamma, train = level.gamma("gamma_rail"), rail.UNLOADED_TRAIN
            empty = worst(*(Cases({f"unloaded_train_{t}": factor}) for t in self.tracks for factor in (1.0, gamma)))
            lateral = self._lateral(gamma, self._slowed(train, self.traffic.speed) * gamma, 0.0)
            groups.append(Group(together(empty, lateral, label="gr15"), with_wind=True))
        return groups

    def _pair_of_groups(self, level: Level, layouts: int, number: int, heavy: dict[int, bool]) -> Iterator[Node]:
        """`heavy` says of each loaded track whether it carries SW/2. Of two, the first brakes and the second pulls."""
        psi = level.psi("rail_both" if len(heavy) > 1 and level.role == "psi1" else "rail")
        factors = {
            track: psi * level.gamma("gamma_SW2" if is_heavy else "gamma_rail") for track, is_heavy in heavy.items()
        }
        vertical = [optional(in_any_layout(layouts, {"walkway": psi * level.gamma("gamma_variable")}))]
        longitudinal, block, axles = [], 0.0, 0.0
        for order, (track, factor) in enumerate(factors.items()):
            name, braking = ("SW2", "braking_SW2") if heavy[track] else ("train", "braking")
            # The distributed load of SW/2 may exceed the surcharge of a lightly classified LM71.
            on_fill = max(1.0, heavy[track] * rail.SW2.line_load / (self.traffic.alpha * rail.LM71_MEAN_LOAD))
            vertical.append(optional(in_any_layout(layouts, {f"{name}_{track}": factor})))
            vertical.append(
                standing.on_either_fill(
                    self.mesh.bridge, (f"track_{track}",), psi * on_fill * level.gamma("gamma_fill_traffic")
                )
            )
            kinds = [braking, "traction"] if len(heavy) == 1 else [(braking, "traction")[order]]
            longitudinal.append([(f"{kind}_{track}", factor) for kind in kinds])
            if heavy[track]:
                block += factor * self._slowed(rail.SW2.line_load, min(self.traffic.speed, _SW2_SPEED))
            else:
                block, axles = block + factor, axles + factor
        standing_trains = together(*vertical)
        for step, (along, across) in enumerate(_SHARES):
            pushing = (optional(*(either_way(case, along * f) for case, f in options)) for options in longitudinal)
            lateral = self._lateral(across * sum(factors.values()), across * block, across * axles)
            yield together(standing_trains, *pushing, lateral, label=f"gr{number + step}")

    def _slowed(self, line_load: float, speed: float) -> float:
        """The centrifugal force of another train over that of the distributed load of LM71."""
        if self.centrifugal is None:
            return 0.0
        ratio = rail.centrifugal_ratio(V=given("V", speed), r=given("r", self.traffic.radius or np.inf))
        return float(ratio / self.centrifugal) * line_load / rail.LM71.line_load

    def _lateral(self, on_nosing: float, on_block: float, on_axles: float) -> Node:
        spans = len(self.mesh.layout.midspans)
        nosing = standing.anywhere(spans, "nosing", on_nosing, -on_nosing)
        if self.centrifugal is None:
            return nosing
        return together(nosing, _centrifugal_forces(spans, on_block, on_axles, rail.SW0 in self.trains))

    def accidents(self, layouts: int, stability: bool) -> list[Node]:
        """Derailment, 6.7.1, with a frequent train on the other track. Situation II is for stability alone."""
        annex, nodes = self.mesh.bridge.annex, []
        gamma = annex["gamma_accidental"]
        for track in self.tracks:
            others = (in_any_layout(layouts, {f"train_{t}": annex["psi1_rail"]}) for t in self.tracks if t != track)
            derailed = in_any_layout(layouts, {f"derailed_{track}": gamma}, "derailment I")
            nodes.append(together(derailed, optional(*others)))
        if stability:
            nodes.append(in_any_layout(layouts, {"overturned": gamma}, "derailment II"))
        return nodes

    def vertical(self, layouts: int, *, one_track: bool = False, classified: bool = True) -> Node:
        """The characteristic trains alone, with Phi. SW/2 counts among the classified ones, on one track."""
        factor = 1.0 if classified else 1 / self.traffic.alpha
        usual = {t: optional(in_any_layout(layouts, {f"train_{t}": factor})) for t in self.tracks}
        options = list(usual.values()) if one_track else [together(*usual.values())]
        for track in self.tracks if classified and self.traffic.heavy_traffic else ():
            others = (node for other, node in usual.items() if other != track and not one_track)
            options.append(together(in_any_layout(layouts, {f"SW2_{track}": 1.0}), *others))
        return worst(*options)

    def longitudinal(self) -> Node:
        """Characteristic braking or traction on one track, or one of them on each of two."""
        braking = ["braking", "braking_SW2"] if self.traffic.heavy_traffic else ["braking"]
        if self.traffic.tracks == 1:
            return worst(*(either_way(f"{kind}_1", 1.0) for kind in (*braking, "traction")))
        return worst(
            *(
                together(either_way(f"{kind}_{first}", 1.0), either_way(f"traction_{second}", 1.0))
                for first, second in permutations(self.tracks)
                for kind in braking
            )
        )


@lru_cache(maxsize=1024)
def _centrifugal_forces(spans: int, on_block: float, on_axles: float, with_SW0: bool) -> Node:
    """The curve may bend either way."""

    def in_spans(factor: float) -> Node:
        return together(*(optional(Cases({f"centrifugal_span_{n + 1}": factor})) for n in range(spans)))

    ways = [
        together(in_spans(way * on_block), optional(standing.anywhere(spans, "centrifugal", way * on_axles)))
        for way in (1, -1)
    ]
    heavier = on_block + on_axles * (rail.SW0.line_load / rail.LM71.line_load - 1)
    return worst(*ways, *([in_spans(heavier), in_spans(-heavier)] if with_SW0 else []))


def _describe_track(placements: list[Placement], track: Array, row: int) -> str:
    return placements[track[row]].describe(row)
