"""Weight, earth pressure at rest, creep and shrinkage of a bridge with a concrete slab deck."""

from functools import partial

import numpy as np

from intab_cli.analysis.actions.earth import AT_REST, at_rest, heel_loading
from intab_cli.analysis.actions.self_weight import SUBSTRUCTURE, substructure, walls_stage
from intab_cli.analysis.actions.staging import Loading, Staging
from intab_cli.analysis.members.girder_lines import girder_cuts
from intab_cli.analysis.model.mesh import Mesh
from intab_cli.analysis.model.slab_layout import SlabLayout
from intab_cli.analysis.model.stages import Stage, finished
from intab_cli.analysis.model.wall_mesh import UP
from intab_cli.analysis.run import Case, Run
from intab_cli.fe.system import Load, Solution
from intab_cli.project.model.slab_deck import Conversion
from intab_cli.sections.materials import CONCRETE_UNIT_WEIGHT, E_STEEL

ON_BEARINGS = Stage(0, corners=False)


def add_slab_deck(staging: Staging, layout: SlabLayout) -> None:
    run, mesh = staging.run, staging.run.mesh
    if layout.deck.conversion:
        _add_first_life(staging, layout, layout.deck.conversion)
    else:
        staging.erect(walls_stage(mesh.bridge), {SUBSTRUCTURE: partial(substructure, mesh)})
        staging.unbrace()
        # The falsework is struck from the closed frame.
        weight = Case("slab_weight", "weight of the slab", "self_weight")
        staging.add(
            {weight: _weight(run, layout, layout.deck.depth), AT_REST: partial(at_rest, mesh), **heel_loading(mesh)}
        )
    _add_shrinkage(run, layout)


def _weight(run: Run, layout: SlabLayout, thickness: float) -> Loading:
    return partial(run.surface.girder_load, per_metre=CONCRETE_UNIT_WEIGHT * thickness * layout.spacing)


def _add_first_life(staging: Staging, layout: SlabLayout, new: Conversion) -> None:
    """The old walls hold the fill alone. Digging and creep may pass any part of that to the frame."""
    run, mesh = staging.run, staging.run.mesh
    first_life = staging.solve(
        ON_BEARINGS,
        {
            Case("overlay_weight", "weight of the wet overlay", "self_weight"): _weight(
                run, layout, layout.deck.overlay
            ),
            Case("slab_weight", "weight of the old slab", "self_weight"): _weight(
                run, layout, layout.deck.slab.thickness
            ),
            SUBSTRUCTURE: partial(substructure, mesh),
            Case("jacket_weight", "weight of the jackets", "self_weight"): partial(_jackets, mesh, new),
            AT_REST: partial(at_rest, mesh),
            **heel_loading(mesh),
            Case("earth_released", "earth pressure at rest, taken off the free walls", "earth_transfer"): partial(
                at_rest, mesh, share=-1
            ),
        },
    )
    on_frame = Case("earth_on_frame", "earth pressure at rest, put on the frame", "earth_transfer")
    staging.add({on_frame: partial(at_rest, mesh)})
    if mesh.bridge.analysis.creep:
        _add_creep(run, layout, first_life.solution)


def _jackets(mesh: Mesh, new: Conversion, load: Load) -> None:
    for support in mesh.supports:
        wall, frame = support.wall, support.frame
        lengths = np.diff(np.minimum(np.append(0, np.cumsum(wall.heights)), new.jacket.length))
        weight = CONCRETE_UNIT_WEIGHT * new.jacket.thickness * np.outer(lengths, wall.widths)
        arm = frame.side * (support.support.thickness + new.jacket.thickness) / 2
        load.force(wall.nodes, -weight[..., None] * UP, arm * frame.normal)


def _add_creep(run: Run, layout: SlabLayout, first_life: Solution) -> None:
    """The old slab has done creeping under its own weight, but not under the overlay's, the first of the cases."""
    mesh, stage = run.mesh, finished(run.mesh.bridge, "long")
    moment = girder_cuts(mesh).forces(first_life)[:, 2, 0].reshape(layout.shape).mean(axis=-1)
    relaxing = 1 - mesh.precast.ratio("long") / mesh.precast.ratio("short")
    final = layout.uncracked(mesh.topping.ratio("long"), mesh.precast.ratio("long"))
    load = run.load(stage)
    load.imposed(mesh.girders, 0.0, relaxing * moment / (E_STEEL * final.inertia))
    case = Case("creep", "creep of concrete loaded before the frame was closed", "self_weight", "end of life")
    run.solve(stage, {case: load})
    run.derivations["Creep of the old slab"] = [mesh.precast.modular_ratios[name] for name in ("short", "long")]


def _add_shrinkage(run: Run, layout: SlabLayout) -> None:
    """Only new concrete shrinks: an overlay bends the old slab under it."""
    mesh, stage = run.mesh, finished(run.mesh.bridge, "shrinkage")
    ratios, strain = (mesh.topping.ratio(stage.duration), mesh.precast.ratio(stage.duration)), mesh.topping.shrinkage
    fresh, whole = layout.layers(*ratios)[0], layout.uncracked(*ratios)
    held, load = float(strain) * fresh.area, run.load(stage)
    load.imposed(mesh.girders, -held / whole.area, held * (whole.centroid - fresh.middle) / whole.inertia)
    run.solve(stage, {Case("shrinkage", "shrinkage of the slab", "shrinkage", "end of life"): load})
    run.derivations["Shrinkage"] = [strain]
    run.derivations["Creep"] = [mesh.topping.modular_ratios[name] for name in ("short", "long", "shrinkage")]
