"""The strain ranges of a steel pile over its life, and the length of bridge at which they become too much."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from intab_cli.checks.context import Context
from intab_cli.checks.fatigue_loading import cycles_per_year
from intab_cli.checks.piles.movements import Movements, Repeated, head_movements
from intab_cli.checks.piles.piled import Piled, first_alike
from intab_cli.checks.piles.steel import steel_of
from intab_cli.checks.piles.strains import StrainModel
from intab_cli.codes import low_cycle_fatigue
from intab_cli.fe.pile import PileError
from intab_cli.formula import Named, define, given
from intab_cli.frozen import frozen
from intab_cli.project.model.parts import SOIL_BOUNDS, SoilBound
from intab_cli.project.model.piles import TemperatureSeries
from intab_cli.sections.materials import E_STEEL
from intab_cli.units import Array

_DAYS_A_YEAR = 365.25
# Measured ranges are rounded up to classes of this width, in K.
_CLASS_WIDTH = 0.1
_LENGTHS_TRIED = 41


class Block(NamedTuple):
    """One kind of cycle, in one or more classes. Strains are (class, spot), before the factor for the clamp."""

    name: str
    letter: str
    cycles: Named  # over the design life
    shares: Array  # of the cycles, for each class
    kelvins: Array  # the range of uniform temperature that each class holds
    elastic: Array
    ranges: Array


@frozen
class Spectrum:
    """Of one support in one soil."""

    context: Context
    piled: Piled
    model: StrainModel
    movements: Movements
    blocks: list[Block]
    extreme: Block  # the greatest range under the characteristic combination
    first: Block  # from the straight pile to both ends of that range; `elastic` is the greater end
    yields: bool  # under that combination
    yields_every_year: bool

    @cached_property
    def concentration(self) -> Array:
        at_clamp = [spot.top < self.model.clamp_depth and self.model.clamp_depth > 0 for spot in self.model.spots]
        return np.where(at_clamp, self.piled.piles.fatigue.clamp_factor, 1.0)

    def seasonal_at(self, spot: int) -> Array:
        """The seasonal cycle that counts there."""
        return self.movements.at_splices.get(spot, self.movements).seasonal

    def damage(self, ranges: list[Array] | None = None) -> Array:
        """(..., spot) on the extrapolated curve, for the blocks' own ranges or for others, (..., class, spot)."""
        annex, details = self.context.annex, np.array([spot.detail for spot in self.model.spots])
        strength, E = given("Delta sigma_Rd", details / annex["gamma_Mf"], "MPa"), given("E", E_STEEL, "MPa")
        total = np.zeros(len(details))
        for block, strains in zip(self.blocks, ranges or [block.ranges for block in self.blocks], strict=True):
            factored = given("Delta epsilon", annex["gamma_Ff"] * self.concentration * strains)
            lives = low_cycle_fatigue.life_extrapolated(Delta_epsilon=factored, Delta_sigma_C=strength, E=E).value
            with np.errstate(divide="ignore"):
                total = total + float(block.cycles) * (block.shares @ (1 / lives))
        return total

    def length_factor(self, on_extreme: Array | float = 1.0, on_first: Array | float = 1.0) -> float:
        """On the bridge's length, until the damage sum or the strain limit is reached. Traffic stays as it is.

        `on_extreme` and `on_first` are the least by which those ranges exceed the ones of a pile without axial force.
        """
        model, limit = self.model, 4 * self.model.yield_strain
        per_kelvin = model.elastic(self.movements.per_kelvin)
        thermal = self.movements.seasonal_range * per_kelvin.max()
        if not thermal > 0:
            return np.inf
        # No range is below its elastic value, which bounds the search.
        most = min(limit / thermal, max(1 + (limit - self.extreme.elastic.max()) / thermal, 1))
        factors = np.sort(np.append(np.linspace(0, most, _LENGTHS_TRIED), min(most, 1)))
        travel = self.movements.seasonal[0] - self.movements.seasonal[1]

        def stretched(block: Block, least: Array | float = 1.0) -> Array:
            uniform, factor = block.kelvins[:, None] * per_kelvin, factors[:, None, None]
            elastic = np.maximum(block.elastic + (factor - 1) * uniform, factor * np.minimum(uniform, block.elastic))
            # Scaled so that the bridge as it is gets the ranges that were computed for it.
            as_built = np.maximum(model.with_yielding(block.elastic, travel), 1e-15)
            return model.with_yielding(elastic, travel) * np.maximum(block.ranges / as_built, least)

        # By Masing's rule the first loading is half of a loop that is twice as wide.
        doubled = self.first._replace(elastic=2 * self.first.elastic, ranges=2 * self.first.ranges)
        greatest = np.maximum(stretched(self.extreme, on_extreme), stretched(doubled, on_first) / 2)
        strain = (greatest[:, 0] * self.concentration).max(axis=-1) / limit
        usage = np.maximum(np.cbrt(self.damage([stretched(block) for block in self.blocks]).max(axis=-1)), strain)
        return float(np.interp(1, np.maximum.accumulate(usage), factors, left=0.0))

    def tried_at(self, factor: float) -> float:
        """The length factor after driving the loaded pile once through the longer bridge's greatest range."""
        model, moves = self.model, self.movements
        added = (factor - 1) * moves.seasonal_range / 2 * np.array([moves.per_kelvin, -moves.per_kelvin])
        ends = max(
            moves.extreme + added, moves.extreme - added, key=lambda ends: model.elastic(ends[0] - ends[1]).max()
        )
        furthest = _worst_mean(model, moves, ends) + ends
        try:
            driven, first = _cycled(model, moves, ends), model.first_loading(furthest)
        except PileError:
            return 1.0
        travel = moves.seasonal[0] - moves.seasonal[1]
        loop = model.with_yielding(model.elastic(ends[0] - ends[1]), travel)
        push = model.with_yielding(2 * model.elastic(furthest).max(axis=0), travel) / 2
        return max(self.length_factor(np.maximum(driven / loop, 1), np.maximum(first / push, 1)), 1.0)


def longest_bridge(spectra: list[Spectrum]) -> float:
    """Raises PileError if even a pile without axial force has no solution."""
    factor, spectrum = min(((s.length_factor(), s) for s in spectra), key=lambda pair: pair[0])
    return (spectrum.tried_at(factor) if 1 < factor < np.inf else factor) * spectrum.context.bridge.geometry.length


def _worst_mean(model: StrainModel, moves: Movements, ends: Array) -> Array:
    return max(moves.means, key=lambda mean: model.elastic(mean + ends).max())


def _cycled(model: StrainModel, moves: Movements, ends: Array) -> Array:
    """About the worst of the mean positions, under the greatest compression of the cycle."""
    mean = _worst_mean(model, moves, ends)
    return model.cycled(mean, ends, max(-(mean + ends)[:, 4].min(), 0))


def _ground_and_pile(piled: Piled) -> tuple[object, ...]:
    """Supports that agree in these share their model."""
    return piled.piles, piled.spacing, piled.fill_pressure


def _model(context: Context, piled: Piled, bound: SoilBound) -> StrainModel:
    steel = steel_of(context, piled)
    assert steel
    return StrainModel(piled, steel, bound)


def spectra_of(context: Context, piled: Piled) -> list[Spectrum] | PileError:
    """For each soil bound. The piles must be of steel, of which corrosion leaves some."""
    alike = first_alike(context, piled, _ground_and_pile)
    try:
        return [_spectrum(context, piled, context.shared(_model, alike, bound)) for bound in SOIL_BOUNDS]
    except PileError as error:
        return error


def _spectrum(context: Context, piled: Piled, model: StrainModel) -> Spectrum:
    moves, fatigue = head_movements(context, piled, model), piled.piles.fatigue
    if moves.rivals:
        moves = moves._replace(seasonal=max(moves.rivals, key=lambda ends: _cycled(model, moves, ends).max()))
    life = given("t_Ld", context.bridge.code.design_life, "years", "design life")

    def ranges_of(ends: Array, large: bool) -> tuple[Array, Array]:
        elastic = model.elastic(ends[0] - ends[1])
        # A range below twice the yield strain shakes down: it is elastic wherever its mean lies.
        return elastic, _cycled(model, moves, ends) if large or elastic.max() > 2 * model.yield_strain else elastic

    def block(name: str, letter: str, yearly: Named, kelvins: float, cycles: list[Array], large: bool = False) -> Block:
        elastic, ranges = np.max([ranges_of(ends, large) for ends in cycles], axis=0)[:, None]
        count = define(f"n_{letter}", yearly * life / given("t_1", 1, "years"), "cycles", note=f"{name} cycles")
        return Block(name, letter, count, np.ones(1), np.array([kelvins]), elastic, ranges)

    once, daily = given("n_s,1", 1, "cycles", "a year"), given("n_d,1", _DAYS_A_YEAR, "cycles", "a year")
    repeated = [Repeated(moves.seasonal, moves.daily, moves.lorries), *moves.at_splices.values()]
    blocks = [
        block("seasonal", "s", once, moves.seasonal_range, [each.seasonal for each in repeated], large=True),
        block("daily", "d", daily, fatigue.daily_range, [each.daily for each in repeated]),
    ]
    extreme = blocks[0]
    if not np.array_equal(moves.extreme, moves.seasonal):
        extreme = block("extreme", "k", once, moves.seasonal_range, [moves.extreme], large=True)
    distinct = np.unique([moves.extreme, moves.furthest], axis=0)
    reached = np.array([_worst_mean(model, moves, ends) + ends for ends in distinct])
    first = extreme._replace(
        name="first loading",
        letter="1",
        elastic=model.elastic(reached).max(axis=(0, 1))[None],
        ranges=np.max([model.first_loading(positions) for positions in reached], axis=0)[None],
    )
    lanes = zip(
        ("traffic", "second lane's traffic"),
        ("t", "t2"),
        zip(*(each.lorries for each in repeated), strict=True),
        strict=False,
    )
    traffic = [block(name, letter, cycles_per_year(context), 0.0, list(cycles)) for name, letter, cycles in lanes]
    if series := fatigue.temperature_series:
        lorry = traffic[0].elastic if traffic else np.zeros(1)
        blocks = [_measured(series, life, model, moves, blocks, lorry), *([] if series.sees_the_day else blocks[1:])]
    yields, yearly = (model.yields(moves.means[:, None] + ends) for ends in (moves.furthest, moves.seasonal))
    return Spectrum(context, piled, model, moves, blocks + traffic, extreme, first, yields or yearly, yearly)


def _measured(
    series: TemperatureSeries, life: Named, model: StrainModel, moves: Movements, standard: list[Block], lorry: Array
) -> Block:
    """Each counted range brings its share of the year's temperature difference and earth pressure, up to a day's
    difference, and one lorry.
    """
    seasonal, daily = standard
    counted = low_cycle_fatigue.rainflow_cycles(series.values)
    classes, which = np.unique(np.ceil(np.append(counted.ranges, 0) / _CLASS_WIDTH - 1e-9), return_inverse=True)
    counts, kelvins = np.bincount(which, np.append(counted.counts, 0)), np.abs(classes) * _CLASS_WIDTH
    per_kelvin = np.maximum(
        (seasonal.elastic - lorry) / max(moves.seasonal_range, 1e-9), model.elastic(moves.per_kelvin)
    )
    sunshine = np.maximum(daily.elastic - lorry - daily.kelvins * per_kelvin, 0)
    elastic = lorry + kelvins[:, None] * per_kelvin + np.minimum(kelvins / daily.kelvins, 1)[:, None] * sunshine
    travel = moves.seasonal[0] - moves.seasonal[1]
    # The single push has no axial force. What that adds to the standard year, it adds to every range that yields.
    by_axial_force = np.maximum(seasonal.ranges / np.maximum(model.with_yielding(seasonal.elastic, travel), 1e-15), 1)
    yielding = elastic.max(axis=-1, keepdims=True) > np.minimum(2 * model.yield_strain, seasonal.elastic.max() / 2)
    ranges = model.with_yielding(elastic, travel) * np.where(yielding, by_axial_force, 1)
    found = given("n_rec", counts.sum(), "cycles", f"by rainflow counting of {series.name}", "ASTM E1049")
    record = given("t_rec", series.days / _DAYS_A_YEAR, "years", "length of the record")
    count = define("n_m", found * life / record, "cycles", note="measured cycles")
    return Block("measured", "m", count, counts / max(counts.sum(), 1), kelvins, elastic, ranges)
