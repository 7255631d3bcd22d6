"""The weight of wing walls, which may hang from the bare wall or only from the finished frame."""

from functools import partial

from intab_cli.analysis.actions.self_weight import walls_stage
from intab_cli.analysis.actions.staging import Loading, Staging
from intab_cli.analysis.model.mesh import Mesh, SupportMesh
from intab_cli.analysis.model.wall_mesh import UP
from intab_cli.analysis.run import Case
from intab_cli.fe.system import Load
from intab_cli.sections.materials import CONCRETE_UNIT_WEIGHT

WINGS = Case("wing_wall_weight", "weight of the wing walls", "self_weight")
# The alternative to WINGS is made of these two: wings that are struck early, and those that are propped.
EARLY_WINGS = Case("wing_wall_weight_early", "weight of the wing walls on the bare abutments", "")
PROPPED_WINGS = Case("wing_wall_weight_propped", "weight of the wing walls that stay propped", "")


def wing_alternatives(cases: list[Case]) -> list[list[Case]]:
    """Each way in which the wings' weight may have arrived. The finished frame is last."""
    ways = ({EARLY_WINGS.id, PROPPED_WINGS.id}, {WINGS.id})
    return [own for ids in ways if (own := [case for case in cases if case.id.removesuffix("@opening") in ids])]


def _winged(mesh: Mesh) -> list[SupportMesh]:
    return [each for each in mesh.supports if each.support.wing_walls and each.support.wing_walls.length]


def wing_loading(mesh: Mesh) -> dict[Case, Loading]:
    return {WINGS: partial(_weigh, winged)} if (winged := _winged(mesh)) else {}


def add_early_wings(staging: Staging) -> None:
    mesh = staging.run.mesh
    early, propped = ([each for each in _winged(mesh) if _is_propped(mesh, each) == way] for way in (False, True))
    if early:
        staging.solve(walls_stage(mesh.bridge), {EARLY_WINGS: partial(_weigh, early)})
        if propped:
            staging.add({PROPPED_WINGS: partial(_weigh, propped)})


def _is_propped(mesh: Mesh, support: SupportMesh) -> bool:
    """Wings that hold an early fill are off their falsework."""
    wings = support.support.wing_walls
    return bool(wings and wings.propped and mesh.bridge.construction.fill_placed == "after_slab")


def _weigh(supports: list[SupportMesh], load: Load) -> None:
    for support in supports:
        wings, height, wall = support.support.wing_walls, support.support.height, support.wall
        assert wings
        tip = min(wings.tip_height, height)
        weight = CONCRETE_UNIT_WEIGHT * wings.thickness * wings.length * (height + tip) / 2
        reach = support.support.thickness / 2 + wings.length / 3 * (height + 2 * tip) / (height + tip)
        # Spread down the outermost lines, from which the wings hang.
        shares = wall.heights[:, None, None] / wall.heights.sum()
        load.force(wall.nodes[:, [0, -1]], -weight * shares * UP, [support.frame.side * reach, 0, 0])
