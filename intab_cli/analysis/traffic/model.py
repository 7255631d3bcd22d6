"""What the analysis asks of a kind of traffic."""

from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple, Protocol

from intab_cli.analysis.combination.kinds import Level
from intab_cli.analysis.combination.tree import Cases, Node, worst
from intab_cli.analysis.traffic.influence import Influence, PointLoads
from intab_cli.units import Array

if TYPE_CHECKING:
    from intab_cli.analysis.actions.staging import Staging

# The names under which a model places its fatigue load: on the lane or track that does most harm, and on the next.
FATIGUE, FATIGUE_BESIDE = "fatigue", "fatigue_beside"
FATIGUE_PEAK = "fatigue_peak"
# Placements that share one numbering of the lanes, and so must come from the same search.
ON_SAME_LANES = frozenset({"LM1_tandem", "LM1_udl"})


class Placement(NamedTuple):
    """One part of a load model, standing differently for each row of an influence."""

    name: str
    loads: Array | PointLoads  # an array is (row, x, 2 · girder)
    describe: Callable[[int], str]


class OnFill(NamedTuple):
    """The fatigue load behind an abutment."""

    cases: tuple[str, ...] = ()  # alternatives
    factor: float = 1.0
    on_deck: float = 0.0  # the share of its extreme effect on the deck that may act at the same time
    beside: bool = False  # whether there is a second lane or track


class Patch(NamedTuple):
    """A contact area on top of the surfacing, or under a railway's ballast, placed from the middle of its vehicle."""

    x: float
    y: float
    length: float
    width: float
    load: float


class LocalLoad(NamedTuple):
    """A load for the slab between and beyond the girders. Its values are characteristic, with any dynamic factor."""

    name: str
    patches: tuple[Patch, ...]
    y_range: tuple[float, float]  # where its middle may stand
    pressures: tuple[tuple[float, float, float], ...]  # y from, y to, pressure: acting beside it wherever they add
    gamma: str  # the name of its partial factor
    psi1: float
    is_fatigue: bool = False


class Group(NamedTuple):
    """Loads that count as one variable action. The groups of a model exclude one another."""

    loads: Node
    with_wind: bool = False


class TrafficModel(Protocol):
    def add_cases(self, staging: "Staging") -> None:
        """Solve the loads that stand in one place, such as braking and traffic on the fill."""

    def place(self, influence: Influence) -> Iterator[Placement]:
        """The moving loads at their worst."""

    def place_fatigue(self, influence: Influence, peaks: bool = False) -> Iterator[Placement]:
        """FATIGUE and FATIGUE_BESIDE. An effect's row and its opposite's belong to one passage.

        With `peaks` also FATIGUE_PEAK, if another lane than those two may make an effect extreme.
        """

    def fatigue_on_fill(self) -> OnFill:
        """Among the cases of `add_cases`."""

    def local_loads(self) -> list[LocalLoad]:
        """Alternatives for the slab, of which one is the fatigue load if the bridge has any."""

    def groups(self, level: Level, layouts: int) -> list[Group]:
        """Each placement exists once for each of `layouts`, under the id `placed(name, layout)`."""

    def accidents(self, layouts: int, stability: bool) -> list[Node]:
        """The traffic's own accidental actions, each with the traffic that goes with it."""


def placed(name: str, layout: int) -> str:
    return f"{name}#{layout}"


def in_any_layout(layouts: int, factors: Mapping[str, float], label: str = "") -> Node:
    """Placements by name, all in the one layout that is worst."""
    return _in_any_layout(layouts, tuple(factors.items()), label)


@lru_cache(maxsize=1024)
def _in_any_layout(layouts: int, factors: tuple[tuple[str, float], ...], label: str) -> Node:
    """Groups that share this node have it judged once."""
    return worst(*(Cases({placed(name, k): factor for name, factor in factors}) for k in range(layouts)), label=label)
