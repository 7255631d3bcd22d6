"""What each load case, and the traffic at its worst, does to a member."""

from bisect import bisect_right
from collections.abc import Callable, Iterator
from functools import partial
from itertools import groupby, pairwise, starmap
from typing import NamedTuple

import numpy as np

from intab_cli.analysis.members.member import Driver, Member, Steps
from intab_cli.analysis.model.stages import finished
from intab_cli.analysis.run import Run
from intab_cli.analysis.traffic.influence import Influence, PointLoads
from intab_cli.analysis.traffic.model import ON_SAME_LANES, Placement, placed
from intab_cli.frozen import frozen
from intab_cli.units import Array

# Ordinates handled at once: few enough to stay in the processor's cache.
_ORDINATES_AT_ONCE = 400_000


class Placing(NamedTuple):
    """A load model, and the effects that it is to make extreme."""

    place: Callable[[Influence], Iterator[Placement]]
    drivers: list[Driver]


class _Placed(NamedTuple):
    """The traffic at its worst for some of a member's stations."""

    values: Array  # (run, station, component, placement · layout)
    words: dict[str, Callable[[int], str]]  # by placement


@frozen
class Effects:
    ids: list[str]
    values: Array  # (station, component, case)
    describe: Callable[[int, int], str]  # a case at a station, in words

    def of(self, case: str) -> Array:
        """(station, component)"""
        return self.values[:, :, self.ids.index(case)]

    def __add__(self, other: "Effects") -> "Effects":
        # The words must not keep the parts' values alive.
        count, first, second = len(self.ids), self.describe, other.describe

        def describe(case: int, station: int) -> str:
            return first(case, station) if case < count else second(case - count, station)

        # Seven digits are more than any result needs, and halve the memory that envelopes pass through.
        both = np.concatenate([self.values, other.values], axis=2, dtype=np.float32)
        return Effects(self.ids + other.ids, both, describe)


def case_effects(run: Run, member: Member) -> Effects:
    cases = run.cases
    read = {queue: member.read(queue.solved()) for queue in run.queues.values()}
    values = []
    for (stage, shrinkage), alike in groupby(run.batches, lambda batch: (batch.stage, batch.slab_shrinkage)):
        batches = list(alike)
        own = np.concatenate([read[batch.ticket.queue][..., batch.ticket.columns] for batch in batches], axis=2)
        revised = member.revise(own, [case.id for batch in batches for case in batch.cases], run.bound)
        values.append(member.complete(revised, stage, shrinkage))

    def describe(case: int, station: int) -> str:
        return member.revision(station, cases[case].id, run.bound) or cases[case].description

    return Effects([case.id for case in cases], np.concatenate(values, axis=2), describe)


def traffic_effects(runs: list[Run], member: Member, *models: Placing) -> list[dict[str, Effects]]:
    """For each model, by the name of the run: each placement in two layouts for each of the model's drivers.

    The layouts are first all maxima, then all minima.
    """
    surface, layout = runs[0].surface, runs[0].mesh.layout
    coefficients = [member.coefficients(model.drivers).astype(np.float32) for model in models]
    per_station = len(runs) * len(models[0].drivers) * runs[0].influence.displacements.shape[1]
    chunk = 2 * max(1, _ORDINATES_AT_ONCE // per_station // 2)
    # The two stations of a node, an odd one and the next, stay together.
    bounds = [0, *range(chunk + 1, len(member.zones), chunk), len(member.zones)]
    found: list[list[_Placed]] = [[] for _ in models]
    for stations in starmap(slice, pairwise(bounds)):
        surfaces = np.stack([member.influence(run.influence, stations) for run in runs], dtype=np.float32)
        steps, influence = member.steps(stations), None
        for model, own, chunks in zip(models, coefficients, found, strict=True):
            if influence is None or model.drivers is not models[0].drivers:
                driven = np.moveaxis(own[stations, :, : surfaces.shape[2]] @ surfaces, 2, 0)
                ordinates = driven.reshape(-1, len(layout.x), 2 * layout.count)
                influence = Influence(surface, ordinates, _driven(steps, own[stations], len(runs)))
            chunks.append(_placed(model, influence, surfaces, steps))
    return [_by_run(runs, member, model.drivers, chunks) for model, chunks in zip(models, found, strict=True)]


def _placed(model: Placing, influence: Influence, surfaces: Array, steps: Steps | None) -> _Placed:
    parts, words, layouts = [], {}, 2 * len(model.drivers)
    for name, loads, describe in model.place(influence):
        if loads is influence.no_loads:
            parts.append(np.zeros((*surfaces.shape[:3], layouts), dtype=np.float32))
        elif isinstance(loads, PointLoads):
            parts.append(_under_points(surfaces, loads))
            if steps and influence.steps_under_wheels:
                parts[-1] -= _beyond_steps(steps, loads, len(surfaces))
        else:
            by_layout = loads.reshape(layouts, *surfaces.shape[:2], 1, -1).transpose(1, 2, 3, 0, 4)
            parts.append(np.vecdot(surfaces[:, :, :, None], by_layout))
        words[name] = describe
    return _Placed(np.concatenate(parts, axis=-1), words)


def _under_points(surfaces: Array, points: PointLoads) -> Array:
    """(run, station, component, layout)"""
    runs, stations, components, _ = surfaces.shape
    effects, width = runs * stations, points.loads.shape[2]
    first = np.arange(effects * components).reshape(effects, components, 1) * points.node_count
    ordinates = surfaces.reshape(-1, width).take(
        first + points.nodes.reshape(-1, effects, 1, len(points.nodes.T)), axis=0
    )
    values = np.vecdot(
        ordinates.reshape(*ordinates.shape[:3], -1), points.loads.reshape(len(ordinates), effects, 1, -1)
    )
    return values.transpose(1, 2, 0).reshape(runs, stations, components, -1)


def _beyond_steps(steps: Steps, points: PointLoads, runs: int) -> Array:
    """(run, station, component, layout): what wheels on the far side of a jump do not get of its node's ordinate."""
    shape = (-1, runs, len(steps.node), points.nodes.shape[1])
    beyond = (points.nodes.reshape(shape) == steps.node[:, None]) & (points.sides.reshape(shape) == steps.side[:, None])
    loads = np.einsum("lrsp,lrspf->rsfl", beyond, points.loads.reshape(*beyond.shape, -1))
    return np.asarray(steps.jump @ loads)


def _driven(steps: Steps | None, coefficients: Array, runs: int) -> Steps | None:
    """From a member's stations to the effects (driver, run, station)."""
    if steps is None:
        return None
    jump = np.moveaxis(coefficients[:, :, : steps.jump.shape[1]] @ steps.jump, 1, 0)
    node, side = (np.tile(each, len(jump) * runs) for each in (steps.node, steps.side))
    twin = np.add.outer(np.arange(0, len(node), len(steps.twin)), steps.twin).ravel()
    return Steps(node, side, np.repeat(jump, runs, axis=0).reshape(len(node), -1), twin)


def _by_run(runs: list[Run], member: Member, drivers: list[Driver], chunks: list[_Placed]) -> dict[str, Effects]:
    layouts = 2 * len(drivers)
    ids = [placed(name, layout) for name in chunks[0].words for layout in range(layouts)]
    words = [(chunk.values.shape[1], list(chunk.words.values())) for chunk in chunks]
    starts = np.cumsum([0, *(count for count, _ in words)]).tolist()
    values = np.concatenate([chunk.values for chunk in chunks], axis=1, dtype=float)
    joined = np.array([[a == b or {a, b} == ON_SAME_LANES for a in chunks[0].words] for b in chunks[0].words])
    by_placement = values.reshape(*values.shape[:3], -1, 2, len(drivers))
    values = member.across_steps(by_placement, drivers, joined).reshape(values.shape)

    def describe(number: int, case: int, station: int) -> str:
        chunk = bisect_right(starts, station) - 1
        within, (count, describers) = station - starts[chunk], words[chunk]
        row = (case % layouts * len(runs) + number) * count + within
        return member.revision(station, ids[case], runs[number].bound) or describers[case // layouts](row)

    stage = finished(runs[0].mesh.bridge)
    return {
        run.name: Effects(ids, member.complete(member.revise(own, ids, run.bound), stage), partial(describe, number))
        for number, (run, own) in enumerate(zip(runs, values, strict=True))
    }
