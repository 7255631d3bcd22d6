"""Loads that arrive before the bridge is finished, and what they leave behind when it is."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from intab_cli.analysis.members.girder_lines import girder_cuts
from intab_cli.analysis.model.foundation_mesh import PileMesh
from intab_cli.analysis.model.stages import Stage, finished, girder_properties, is_braced
from intab_cli.analysis.run import Batch, Case, Run, at_end_of_life, at_opening
from intab_cli.fe.cuts import link_cuts
from intab_cli.fe.system import Load, Solution
from intab_cli.sections.girder import Elastic
from intab_cli.sections.materials import E_STEEL
from intab_cli.units import Array

Loading = Callable[[Load], None]


class Staging:
    """Solves each load on its stage, and remembers the forces in props and braces, and the concrete that will creep."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.on_props: dict[str, Array] = {}
        self.on_braces: dict[str, Array] = {}
        self.creep: list[tuple[Elastic, Array, Array]] = []

    def erect(self, stage: Stage, loadings: dict[Case, Loading]) -> None:
        """Permanent loads on the unfinished structure."""
        run, bridge = self.run, self.run.mesh.bridge
        ticket = run.submit(stage, list(self._loads(stage, loadings).values()))
        if bridge.analysis.creep and not stage.walls_only and (stage.pours or bridge.girders.precast_flange):
            run.batches.append(Batch(tuple(map(at_opening, loadings)), ticket, stage))
            run.batches.append(Batch(tuple(map(at_end_of_life, loadings)), ticket, replace(stage, duration="long")))
            self._note_creep(stage, ticket.solution)
        else:
            run.batches.append(Batch(tuple(loadings), ticket, stage))
        if stage.propped:
            pressing = link_cuts(run.mesh.frame, run.mesh.props.ravel()).forces(ticket.solution)[:, 2]
            for case, forces in zip(loadings, pressing.T, strict=True):
                self.on_props[case.action] = self.on_props.get(case.action, 0) + forces
        if len(heads := self._braced_heads):
            moments = link_cuts(run.mesh.frame, heads).forces(ticket.solution)[:, 3:]
            for case, own in zip(loadings, moments.transpose(2, 0, 1), strict=True):
                self.on_braces[case.action] = self.on_braces.get(case.action, 0) + own

    def add(self, loadings: dict[Case, Loading]) -> None:
        """Permanent loads on the finished bridge."""
        by_stage: dict[Stage, dict[Case, Loading]] = {}
        for case, loading in loadings.items():
            for timed, stage in self.run.lasting(case):
                by_stage.setdefault(stage, {})[timed] = loading
        for stage, timed_loadings in by_stage.items():
            self.solve(stage, timed_loadings)

    def solve(self, stage: Stage, loadings: dict[Case, Loading]) -> Batch:
        """Loads that pass and leave nothing behind."""
        return self.run.solve(stage, self._loads(stage, loadings))

    def unbrace(self, stage: Stage | None = None) -> None:
        """Hand what the walls' braces hold to the frame at this stage, or to the finished one."""
        for action, moments in list(self.on_braces.items()):
            case = Case(f"{action}_off_braces", f"removal of the walls' braces: {action.replace('_', ' ')}", action)
            loading = partial(_turn_hinges, self._braced_heads, moments)
            if stage:
                self.erect(stage, {case: loading})
            else:
                self._release(case, loading)

    def finish(self) -> None:
        """Take the props away, and let the concrete that was loaded early creep against the closed frame."""
        run, mesh = self.run, self.run.mesh
        propped = mesh.nodes[mesh.layout.node_at(mesh.layout.props)].ravel()
        for action, forces in self.on_props.items():
            case = Case(f"{action}_off_props", f"removal of the props: {action.replace('_', ' ')}", action)
            self._release(case, _pressing(propped, forces))
        if self.creep:
            stage = finished(mesh.bridge, "shrinkage")
            final, load = girder_properties(mesh, stage, run.cracked), run.load(stage)
            # The forces that would hold the early section's creep back are released on the finished one.
            for early, N, M in self.creep:
                curvature = (M + N * (early.centroid - final.centroid)) / (E_STEEL * final.inertia)
                load.imposed(mesh.girders, (N / (E_STEEL * final.area)).mean(axis=-1), curvature.mean(axis=-1))
            case = Case("creep", "creep of concrete loaded before the frame was closed", "self_weight", "end of life")
            run.solve(stage, {case: load})

    @cached_property
    def _braced_heads(self) -> Array:
        foundations = (support.foundation for support in self.run.mesh.supports if is_braced(support))
        return np.array([head for each in foundations if isinstance(each, PileMesh) for head in each.heads.ravel()])

    def _release(self, case: Case, loading: Loading) -> None:
        bridge = self.run.mesh.bridge
        if case.action == "jacking" and bridge.analysis.creep:
            self.solve(finished(bridge), {at_opening(case): loading})
            self.solve(finished(bridge, "jacking"), {at_end_of_life(case): loading})
        else:
            self.add({case: loading})

    def _loads(self, stage: Stage, loadings: dict[Case, Loading]) -> dict[Case, Load]:
        loads = {case: self.run.load(stage) for case in loadings}
        for case, loading in loadings.items():
            loading(loads[case])
        return loads

    def _note_creep(self, stage: Stage, solution: Solution) -> None:
        mesh = self.run.mesh
        N, _, M, _ = girder_cuts(mesh).forces(solution).sum(axis=-1).T.reshape(4, *mesh.layout.shape)
        short, long = (girder_properties(mesh, replace(stage, duration=d), self.run.cracked) for d in ("short", "long"))
        curvature = (M + N * (mesh.axis - short.centroid)) / short.inertia
        strain = N / short.area + curvature * (long.centroid - short.centroid)
        self.creep.append(
            (long, N - long.area * strain, M + N * (mesh.axis - long.centroid) - long.inertia * curvature)
        )


def _pressing(nodes: Array, forces: Array) -> Loading:
    return lambda load: load.force(nodes, np.outer(forces, [0, 0, 1]))


def _turn_hinges(heads: Array, moments: Array, load: Load) -> None:
    """Hand the moments (head, 3) that the braces held, in the axes of these links, back to wall and pile."""
    links = load.system.frame.links
    turned = np.einsum("nij,ni->nj", links.axes[heads], moments)
    load.moment(links.nodes[heads, 0], turned)
    load.moment(links.nodes[heads, 1], -turned)
