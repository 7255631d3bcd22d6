"""Loads on one system wait until a result is asked for, since a pass of the solver costs little more for many."""

from __future__ import annotations

import numpy as np

from intab_cli.fe.system import Load, Solution, System
from intab_cli.frozen import frozen


class Queue:
    def __init__(self, system: System) -> None:
        self.system = system
        self._waiting: list[Load] = []
        self._solved: Solution | None = None
        self._count = 0

    def add(self, loads: list[Load]) -> Ticket:
        self._waiting += loads
        self._count += len(loads)
        return Ticket(self, slice(self._count - len(loads), self._count))

    def solved(self) -> Solution:
        """Of every load so far. Raises MechanismError."""
        if self._waiting:
            new, old, self._waiting = self.system.solve(self._waiting), self._solved, []
            if old:
                assert old.on_elements and new.on_elements
                moved = np.concatenate([np.asarray(old.displacements), np.asarray(new.displacements)], axis=-1)
                new = Solution(self.system, moved, old.on_elements.beside(new.on_elements))
            self._solved = new
        assert self._solved
        return self._solved


@frozen
class Ticket:
    queue: Queue
    columns: slice

    @property
    def solution(self) -> Solution:
        whole = self.queue.solved()
        assert isinstance(whole.displacements, np.ndarray) and whole.on_elements is not None
        loads = whole.on_elements._replace(table=whole.on_elements.table[..., self.columns])
        return Solution(whole.system, whole.displacements[:, self.columns], loads)
