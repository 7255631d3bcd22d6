"""Tables that go with the checks and carry no verdict: camber, quantities, slenderness, a conversion's gain."""

import math

import numpy as np

from intab_cli.analysis.effects import case_effects
from intab_cli.checks.context import Context
from intab_cli.checks.conversion.gain import before_and_after
from intab_cli.checks.quantities import quantities
from intab_cli.frozen import frozen
from intab_cli.project.model.slab_deck import SlabDeck
from intab_cli.units import UNITS, Array

# By how its cases' ids begin; any other permanent case is among the finishes.
_STAGES = {
    "girders": ("girder_weight",),
    "jacking": ("jacking",),
    "slab": ("slab_weight", "formwork_removal", "self_weight_off_props", "self_weight_off_braces"),
    "fill": ("earth",),
    "finishes": (),
    "shrinkage and creep": ("shrinkage", "creep"),
}
# INTAB Table 1.1, composite frames: span over depth at the abutment and in the span if haunched, and if not.
_SLENDERNESS = {"road": ((15, 19), (25, 35), (21, 25)), "rail": ((15, 18), (25, 30), (18, 21))}


@frozen
class Schedule:
    title: str
    columns: tuple[str, ...]
    rows: list[tuple[str | float, ...]]
    note: str = ""


def schedules(context: Context) -> list[Schedule]:
    note = "Main members only: no bracing, laps, links or corner bars. Bars are those that the file describes."
    measured = Schedule("Quantities", ("Item", "Amount", "Unit"), [tuple(row) for row in quantities(context)], note)
    if context.bridge.conversion:
        return [_gain(context), measured]
    if isinstance(context.bridge.deck, SlabDeck):
        return [_camber_tables(context)[0], measured]
    return [*_camber_tables(context), measured, _slenderness(context)]


def _gain(context: Context) -> Schedule:
    note = "The worst strip, without twisting. Before: the old slab on its bearings, under the same loads."
    columns = ("In the span", "Unit", "Before", "After", "Change [%]")
    return Schedule("Before and after the conversion", columns, before_and_after(context), note)


def camber(context: Context) -> tuple[Array, dict[str, Array]]:
    """x and, for each stage, the girders' mean deflection under it. Their sum is the camber to build in."""
    return context.analysis.mesh.layout.x, {name: w.mean(axis=0) for name, w in context.shared(_deflections).items()}


def _deflections(context: Context) -> dict[str, Array]:
    """(girder, node) under the permanent loads, as the mean of both soil bounds. What creeps counts as creep."""
    analysis = context.analysis
    stages = {name: np.zeros(analysis.mesh.nodes.T.shape) for name in _STAGES}
    runs = [run for run in analysis.runs if not run.yielded]
    for run in runs:
        effects = case_effects(run, analysis.deflections)
        for case in (case for batch in run.batches if not batch.stage.walls_only for case in batch.cases):
            if not case.action or case.action.startswith(("settlement", "friction")):
                continue
            w = effects.of(case.id).reshape(analysis.mesh.nodes.T.shape) / len(runs)
            own = not case.action.startswith("extra")
            stage = next((name for name, ids in _STAGES.items() if own and case.id.startswith(ids)), "finishes")
            if case.time == "opening":
                stages["shrinkage and creep"] -= w
            stages["shrinkage and creep" if case.time == "end of life" else stage] += w
    return {name: w for name, w in stages.items() if np.abs(w).max() > 1e-6}


def _camber_tables(context: Context) -> list[Schedule]:
    layout, stages = context.analysis.mesh.layout, context.shared(_deflections)
    tenths = np.interp(np.arange(10 * len(layout.midspans) + 1) / 10, np.arange(len(layout.supports)), layout.supports)
    total = np.sum(list(stages.values()), axis=0)

    def rows(curves: list[Array]) -> list[tuple[str | float, ...]]:
        columns = [np.round(np.interp(tenths, layout.x, curve) / UNITS["mm"], 1) + 0.0 for curve in curves]
        return list(zip(np.round(tenths, 2).tolist(), *(column.tolist() for column in columns), strict=True))

    note = "Deflection in mm below the chord of each span under permanent load (INTAB §14), mean of the soil bounds."
    by_stage = rows([*(w.mean(axis=0) for w in stages.values()), total.mean(axis=0)])
    girders = tuple(f"girder {number + 1}" for number in range(len(total)))
    return [
        Schedule("Camber by stage", ("x [m]", *stages, "camber"), by_stage, note),
        Schedule("Camber of each girder", ("x [m]", *girders), rows(list(total)), note),
    ]


def _slenderness(context: Context) -> Schedule:
    bridge, layout = context.bridge, context.analysis.mesh.composite
    at_abutment, haunched, plain = _SLENDERNESS["rail" if bridge.loads.traffic.type == "rail" else "road"]
    depth = layout.section.bottom_flange.bottom[0]
    spans, has_haunch = bridge.geometry.spans, bridge.girders.haunch is not None
    places = [
        (
            f"span {number + 1}",
            span / np.interp(x, layout.ends.ravel(), depth.ravel()),
            haunched if has_haunch else plain,
        )
        for number, (span, x) in enumerate(zip(spans, layout.midspans, strict=True))
    ]
    if has_haunch:
        ends = zip((0, -1), (depth[0, 0], depth[-1, 1]), strict=True)
        places += [(bridge.supports[end].name, spans[end] / at_end, at_abutment) for end, at_end in ends]
    rows: list[tuple[str | float, ...]] = [
        (place, round(float(ratio), 1), f"{low}–{high}", _advice(ratio, low, high))
        for place, ratio, (low, high) in places
    ]
    return Schedule("Slenderness", ("Place", "Span / depth", "Usual", "Advice"), rows, "INTAB Table 1.1. Advice only.")


def _advice(ratio: float, low: float, high: float) -> str:
    if math.floor(ratio + 0.5) < low:
        return "deeper than usual"
    return "more slender than usual" if math.floor(ratio + 0.5) > high else "usual"
