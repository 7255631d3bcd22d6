"""What comes to stay on the finished bridge: finishes, shrinkage and settlement, load cases 2 and 5 to 7."""

from functools import partial

import numpy as np

from intab_cli.analysis.actions.staging import Loading, Staging
from intab_cli.analysis.actions.wing_walls import add_early_wings, wing_loading
from intab_cli.analysis.model.dowelled import web_shrinkage
from intab_cli.analysis.model.layout import DeckLayout
from intab_cli.analysis.model.mesh import SupportMesh
from intab_cli.analysis.model.stages import concrete_ratios, finished
from intab_cli.analysis.run import Case, Run
from intab_cli.fe.system import Load
from intab_cli.sections.dowelled import DowelledSection


def add_permanent(staging: Staging) -> None:
    mesh, surface = staging.run.mesh, staging.run.surface
    loads, edge = mesh.bridge.loads, mesh.bridge.geometry.deck_width / 2
    surfacing, edges = (
        loads.surfacing * surface.over(-edge, edge),
        loads.edge * surface.across([-edge, edge]).sum(axis=0),
    )
    loadings: dict[Case, Loading] = {
        Case("surfacing", "surfacing, nominal", "surfacing"): partial(surface.line_load, shares=surfacing),
        Case("edge_load", "parapets and edge beams", "edge_load"): partial(surface.line_load, shares=edges),
    }
    loadings |= wing_loading(mesh)
    for support in mesh.supports if loads.settlement else ():
        name = f"settlement_{support.support.slug}"
        loadings[Case(name, f"settlement of the {support.support.name}", name)] = partial(
            _settle, support, loads.settlement
        )
    staging.add(loadings)
    add_early_wings(staging)
    if isinstance(mesh.layout, DeckLayout):
        _add_shrinkage(staging.run)


def _settle(support: SupportMesh, settlement: float | None, load: Load) -> None:
    load.ground_movement(support.foundation.ground_links, [0, 0, -(settlement or 0), 0, 0, 0])


def _add_shrinkage(run: Run) -> None:
    """The slab's free shortening bends each uncracked element. The frame's answer to that is the secondary effect."""
    mesh = run.mesh
    stage, section, strain = (
        finished(mesh.bridge, "shrinkage"),
        mesh.composite.global_section,
        float(mesh.topping.shrinkage),
    )
    topping, precast = concrete_ratios(mesh, stage)
    whole = section.composite(topping, precast)
    slab = [section.topping.scaled(topping), section.precast.scaled(precast)]
    strains = [mesh.topping.shrinkage]
    if isinstance(section, DowelledSection):
        strains.append(web_shrinkage(mesh.bridge)[1])
        slab.append(section.acting_stem(topping, precast).scaled(float(strains[1]) / strain))
    shortening = strain * np.sum([layer.area for layer in slab], axis=0) / whole.area
    sagging = strain * np.sum([layer.area * (whole.centroid - layer.middle) for layer in slab], axis=0) / whole.inertia
    load, acting = run.load(stage), 1 - run.cracked
    # The axis of an element that is partly cracked lies below that of its sound part.
    on_axis = sagging * (mesh.element_axes(load.system.frame) - whole.centroid) - shortening
    load.imposed(mesh.girders, on_axis.mean(axis=-1) * acting, sagging.mean(axis=-1) * acting)
    run.solve(
        stage, {Case("shrinkage", "shrinkage of the slab", "shrinkage", "end of life"): load}, slab_shrinkage=strain
    )
    run.derivations["Shrinkage"] = strains
    run.derivations["Creep"] = list(mesh.topping.modular_ratios.values())
