"""The load cases of one soil bound, each solved on the structure that exists when it arrives."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

import numpy as np

from intab_cli.analysis.model.mesh import Mesh
from intab_cli.analysis.model.stages import Stage, finished, frame_at
from intab_cli.analysis.model.surface import DeckSurface
from intab_cli.fe.queue import Queue, Ticket
from intab_cli.fe.system import Load, Solution, System
from intab_cli.formula import Named
from intab_cli.frozen import frozen
from intab_cli.project.model.parts import SoilBound
from intab_cli.units import Array

Time = Literal["opening", "end of life"]
TIMES: tuple[Time, ...] = ("opening", "end of life")


@frozen
class Case:
    id: str
    description: str
    action: str  # the cases of one action share a partial factor; empty if it is combined by its id or not at all
    time: Time | None = None  # None if it holds at both


@frozen
class Batch:
    """Cases solved together. `stage` gives the sections that turn their forces into stresses."""

    cases: tuple[Case, ...]
    ticket: Ticket
    stage: Stage
    slab_shrinkage: float = 0.0

    @property
    def solution(self) -> Solution:
        return self.ticket.solution


@dataclass
class Run:
    surface: DeckSurface
    bound: SoilBound
    cracked: Array  # (girder, element): the share of each element's length in which the slab is cracked
    yielded: bool = False  # pile heads that may yield are hinges
    batches: list[Batch] = field(default_factory=list)
    derivations: dict[str, list[Named]] = field(default_factory=dict)  # how loads were found, by heading
    queues: dict[Stage, Queue] = field(default_factory=dict)
    _systems: dict[Stage, System] = field(default_factory=dict)

    @property
    def mesh(self) -> Mesh:
        return self.surface.mesh

    @property
    def name(self) -> str:
        return f"{self.bound} soil bound" + (", pile heads yielded" if self.yielded else "")

    @property
    def cases(self) -> list[Case]:
        return [case for batch in self.batches for case in batch.cases]

    def system(self, stage: Stage) -> System:
        if stage not in self._systems:
            frame = frame_at(self.mesh, stage, self.bound, self.cracked, self.yielded)
            self._systems[stage] = System(frame, self.mesh.pattern)
        return self._systems[stage]

    def load(self, stage: Stage) -> Load:
        return Load(self.system(stage))

    def submit(self, stage: Stage, loads: list[Load]) -> Ticket:
        return self.queues.setdefault(stage, Queue(self.system(stage))).add(loads)

    def solve(self, stage: Stage, loads: dict[Case, Load], slab_shrinkage: float = 0.0) -> Batch:
        self.batches.append(Batch(tuple(loads), self.submit(stage, list(loads.values())), stage, slab_shrinkage))
        return self.batches[-1]

    def finish(self) -> None:
        """Solve whatever still waits. Only the finished bridge gets further loads after that."""
        for stage, queue in self.queues.items():
            queue.solved()
            if stage != finished(self.mesh.bridge):
                queue.system.release()

    def lasting(self, case: Case) -> list[tuple[Case, Stage]]:
        """A permanent load on the finished bridge acts twice: at the opening, and with creep under its own id."""
        bridge = self.mesh.bridge
        if not bridge.analysis.creep:
            return [(case, finished(bridge))]
        return [(at_opening(case), finished(bridge)), (at_end_of_life(case), finished(bridge, "long"))]

    @cached_property
    def influence(self) -> Solution:
        """The finished bridge under a unit force and a unit torque at each deck node."""
        system = self.system(finished(self.mesh.bridge))
        solution = system.solve_each(*self.surface.unit_loads())
        system.release()
        return solution


def at_opening(case: Case) -> Case:
    return Case(f"{case.id}@opening", f"{case.description}, before creep", case.action, "opening")


def at_end_of_life(case: Case) -> Case:
    return Case(case.id, case.description, case.action, "end of life")


def uncracked(mesh: Mesh) -> Array:
    return np.zeros(mesh.girders.shape)
