"""Extremes of a member's effects with everything that acts at the same time, and how each came about."""

from functools import cached_property
from typing import NamedTuple, Protocol

import numpy as np

from intab_cli.analysis.combination.tree import Cases, Node, Search, cases_in
from intab_cli.analysis.effects import Effects
from intab_cli.analysis.members.member import Driver, Member
from intab_cli.analysis.run import Time
from intab_cli.analysis.traffic.model import FATIGUE, FATIGUE_BESIDE, placed
from intab_cli.formula import Named, given
from intab_cli.frozen import frozen
from intab_cli.units import Array


class Contribution(NamedTuple):
    """One load case in a combination, with its unfactored effects by component."""

    case: str
    description: str
    factor: float
    effects: dict[str, float]


class Origin(NamedTuple):
    combination: str
    contributions: tuple[Contribution, ...] = ()


class Source(Protocol):
    """Arrays whose last axis is a member's stations, and which can say where each entry comes from."""

    @property
    def member(self) -> Member: ...

    @property
    def shape(self) -> tuple[int, ...]: ...

    def origin(self, index: tuple[int, ...]) -> Origin: ...


class Effect(Named):
    """An input that is a component of a source, so that a result can list the load cases behind it."""

    __slots__ = ("component",)

    def __init__(self, symbol: str, value: Array, member: Member, component: str, qualifier: str = "") -> None:
        unit, meaning = member.components[component]
        super().__init__(symbol, value, (), unit, "", meaning + qualifier)
        self.component = component


@frozen(eq=False)
class Envelope:
    """Arrays are (run, time, driver, sense, station); sense 0 makes the driver greatest and sense 1 least."""

    member: Member
    name: str
    effects: dict[str, Effects]  # by the name of the run
    trees: dict[Time, Node]
    drivers: list[Driver]

    @property
    def shape(self) -> tuple[int, ...]:
        return len(self.effects), len(self.trees), len(self.drivers), 2, len(self.member.zones)

    @cached_property
    def _solved(self) -> tuple[Search, Array]:
        """The search, whose columns are (run, station, sense, driver), and the values (component, *shape)."""
        runs, times, drivers, _, stations = self.shape
        trees, ids = list(self.trees.values()), next(iter(self.effects.values())).ids
        acting = frozenset().union(*map(cases_in, trees))
        used = [number for number, case in enumerate(ids) if case in acting]
        by_run = [effects.values.take(used, axis=2).astype(np.float32, copy=False) for effects in self.effects.values()]
        search = Search([ids[number] for number in used], self._driven(by_run), trees)
        factors = search.factors(trees).reshape(times, len(used), runs, stations, 2 * drivers)
        values = np.empty((len(self.member.components), *self.shape))
        for run, effects in enumerate(by_run):
            combined = effects @ factors[:, :, run].transpose(0, 2, 1, 3)
            values[:, run] = combined.reshape(times, stations, -1, 2, drivers).transpose(2, 0, 4, 3, 1)
        return search, values

    def _driven(self, by_run: list[Array]) -> Array:
        """(case, column)"""
        coefficients = self.member.coefficients(self.drivers).astype(np.float32)
        both_senses = np.concatenate([coefficients, -coefficients], axis=1).transpose(0, 2, 1)
        stations, _, columns = both_senses.shape
        driven = np.empty((by_run[0].shape[2], len(by_run), stations, columns), dtype=np.float32)
        for run, effects in enumerate(by_run):
            np.matmul(effects.transpose(0, 2, 1), both_senses, out=driven[:, run].transpose(1, 0, 2))
        return driven.reshape(len(driven), len(by_run) * stations * columns)

    def __getitem__(self, component: str) -> Array:
        return self._solved[1][list(self.member.components).index(component)]

    def term(self, component: str, symbol: str) -> Named:
        return Effect(symbol, self[component], self.member, component)

    def extremes(self, component: str, symbol: str) -> tuple[Named, Named]:
        """A component where the driver is greatest and where it is least, for the range between them."""
        most, least = np.split(self[component], 2, axis=-2)
        return Effect(f"{symbol},max", most, self.member, component), given(
            f"{symbol},min", least, self.member.components[component].unit, "at the opposite extreme"
        )

    def origin(self, index: tuple[int, ...]) -> Origin:
        soil, time, driver, sense, station = index
        bound, effects = list(self.effects.items())[soil]
        age, tree = list(self.trees.items())[time]
        column = ((soil * self.shape[4] + station) * 2 + sense) * self.shape[2] + driver
        branches, factors = list(self._solved[0].branches(tree, column)), np.zeros(len(effects.ids))
        for leaf in (node for node in branches if isinstance(node, Cases)):
            for name, factor in leaf.factors.items():
                factors[effects.ids.index(name)] += factor
        labels = dict.fromkeys(node.label for node in branches if node.label)
        words = [self.name, *labels, bound, *([age] if len(self.trees) > 1 else [])]
        used = [case for case in np.flatnonzero(factors).tolist() if effects.values[station, :, case].any()]
        return Origin(
            ", ".join(words), tuple(_contribution(self.member, effects, case, station, factors[case]) for case in used)
        )


@frozen(eq=False)
class Passage:
    """The fatigue load crossing the bridge. Arrays are (run, fatigue driver, station)."""

    member: Member
    effects: dict[str, Effects]  # by the name of the run

    @property
    def shape(self) -> tuple[int, ...]:
        return len(self.effects), len(self.member.fatigue_drivers), len(self.member.zones)

    def values(self, component: str, name: str = FATIGUE) -> tuple[Array, Array]:
        """A component where each driver is greatest and where it is least."""
        row, drivers = list(self.member.components).index(component), self.shape[1]
        layouts = [
            [effects.of(placed(name, k))[:, row] for k in range(2 * drivers)] for effects in self.effects.values()
        ]
        both: Array = np.array(layouts)
        return both[:, :drivers], both[:, drivers:]

    def extremes(self, component: str, symbol: str) -> tuple[Named, Named]:
        most, least = self.values(component)
        return (
            Effect(f"{symbol},1", most, self.member, component, ", at one end of the cycle"),
            Effect(f"{symbol},2", least, self.member, component, ", at the other"),
        )

    def anywhere(self, component: str) -> Named:
        """(run, place, station): a component at every place that the load was put in."""
        row = list(self.member.components).index(component)
        values = np.array([effects.values[:, row].T for effects in self.effects.values()])
        return given(component, values, self.member.components[component].unit)

    def beside(self, component: str) -> Named:
        """The range that the same load causes from the second lane or track, over that from the first."""
        first, second = (np.abs(np.subtract(*self.values(component, name))) for name in (FATIGUE, FATIGUE_BESIDE))
        ratio = np.divide(second, first, out=np.zeros_like(first), where=first > 0)
        return given("r_2", np.minimum(ratio, 1), "", "range from the second lane or track over that from the first")

    def origin(self, index: tuple[int, ...]) -> Origin:
        soil, driver, station = index
        bound, effects = list(self.effects.items())[soil]
        ends = (
            _contribution(self.member, effects, effects.ids.index(placed(FATIGUE, layout)), station, factor)
            for layout, factor in ((driver, 1.0), (driver + self.shape[1], -1.0))
        )
        return Origin(f"fatigue, {bound}", tuple(ends))


def _contribution(member: Member, effects: Effects, case: int, station: int, factor: float) -> Contribution:
    values = dict(zip(member.components, effects.values[station, :, case].tolist(), strict=True))
    return Contribution(effects.ids[case].partition("#")[0], effects.describe(case, station), float(factor), values)
