"""Strains of a steel pile whose head moves. A move is (u, slope, u_side, slope_side, N), as the wall imposes it."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from intab_cli.analysis.model.ground import pile_stiffness, pile_width
from intab_cli.checks.piles import soil_limit
from intab_cli.checks.piles.histories import Histories
from intab_cli.checks.piles.piled import Piled
from intab_cli.checks.piles.steel import PileSteel
from intab_cli.fe.pile import BilinearSteel, FibreSection, Pile, Soil, elastic_shapes, h_section, tube_section
from intab_cli.project.model.parts import SoilBound
from intab_cli.sections.materials import E_STEEL
from intab_cli.sections.steel_piles import TubeSection
from intab_cli.units import Array

_HARDENING = E_STEEL / 100
# Soil that gives way relieves the pile, so its limit must not be taken too low.
_ON_SOIL_LIMIT = 2.0
# A driven pile's splice does not end up where it was drawn.
_SPLICE_TOLERANCE = 0.5
# Elastic ranges, in yield strains, at which the loop of the yielding pile is computed.
_LEVELS = np.array([2, 2.3, 2.7, 3.3, 4, 5, 6.5, 8, 11, 16, 24, 40])


class Spot(NamedTuple):
    """A stretch of the pile with one detail category."""

    name: str
    top: float
    bottom: float
    detail: float
    is_splice: bool = False


class StrainModel:
    """One pile of a support in one soil. Results have a last axis of `spots`: the greatest strain in each."""

    def __init__(self, piled: Piled, steel: PileSteel, bound: SoilBound) -> None:
        self.bound, self._piles = bound, piled.piles
        self.yield_strain = float(steel.f_y) / E_STEEL
        self._fibres, soil = _fibres(steel), _yielding_soil(piled, bound)
        self._round, self._hinged = isinstance(steel.section, TubeSection), self._piles.head == "hinged"
        bilinear = BilinearSteel(E_STEEL, float(steel.f_y), _HARDENING)
        pile = partial(
            Pile, section=self._fibres, steel=bilinear, length=self._piles.length, soil=soil, hinged=self._hinged
        )
        self._histories = Histories(lambda compression: pile(compression=compression))
        # A filled tube shares its axial force with the core.
        self._share = E_STEEL * steel.new.A / pile_stiffness(self._piles).EA
        self.per_force = self._share / (E_STEEL * steel.section.A)

        main, side = (
            elastic_shapes(EI=E_STEEL * inertia, length=self._piles.length, soil=ground, hinged=self._hinged)
            for inertia, ground in ((self._fibres.inertia, soil), (steel.about("I", True), piled.soil(bound, True)))
        )
        half_width = steel.about("I", True) / steel.about("W_el", True)
        self._main = main.curvature * self._fibres.half_depth
        self._side = half_width * np.array([np.interp(main.z, side.z, shape) for shape in side.curvature])

        self.clamp_depth = 0.0 if self._hinged else pile_width(self._piles)
        self.spots = _spots(piled, self.clamp_depth)
        # Each spot reaches to the next station on either side.
        self._windows = [
            slice(max(int(np.searchsorted(main.z, s.top)) - 1, 0), int(np.searchsorted(main.z, s.bottom)) + 1)
            for s in self.spots
        ]

    @property
    def sensitivity(self) -> Array:
        """The strain at the most strained station for each of the first four parts of a move."""
        station = np.abs(self._main[0]).argmax()
        return np.concatenate([self._main[:, station], self._side[:, station]])

    @property
    def splice_sensitivities(self) -> list[Array]:
        """The same at the top and the bottom of the stretch in which each splice may lie."""
        both = np.concatenate([self._main, self._side])
        windows = (window for window, spot in zip(self._windows, self.spots, strict=True) if spot.is_splice)
        return [both[:, window][:, end] for window in windows for end in (0, -1)]

    def elastic(self, moves: Array) -> Array:
        return self._at_spots(self._bending(moves)) + self._axial(moves)

    def cycled(self, mean: Array, ends: Array, compression: float) -> Array:
        """The settled loop between two `ends` about the `mean`. Raises PileError; never below the elastic range."""
        travel = ends[0] - ends[1]
        elastic = self.elastic(travel)
        if not self.yields(mean + ends):
            return elastic
        centre, half = (mean + ends.mean(axis=0))[:2], self._in_plane(travel) / 2
        there, back = centre + half, centre - half
        # Either season may come first. The loop has closed once both ends have been reached.
        loops = [
            self._histories.drive(compression * self._share, np.array([mean[:2], first, second, first]))[2:]
            for first, second in ((there, back), (back, there))
        ]
        # A section that yields back and forth under compression also shortens; that drift is no part of a range.
        bending = np.max([np.abs(a.curvature - b.curvature) for a, b in loops], axis=0) * self._fibres.half_depth
        return np.maximum(self._at_spots(bending) + self._axial(travel), elastic)

    def first_loading(self, positions: Array) -> Array:
        """The range that the straight pile goes through until it has been to both `positions`. Raises PileError.

        Steel that is strained further than ever before is back on its curve of first loading, so each position is
        reached in one push.
        """
        bending = self._bending(positions)
        peaks = bending + self._axial(positions)
        for end, position in enumerate(positions):
            if self.yields(position) and bending[end].any():
                (state,) = self._histories.drive(max(-position[4], 0) * self._share, self._in_plane(position)[None])
                pulled = max(position[4], 0) * self.per_force
                bending[end] = np.maximum(bending[end], np.abs(state.curvature) * state.half_depth)
                peaks[end] = np.maximum(peaks[end], np.abs(state.strains).max(axis=0) + pulled)
        opposed = (positions[:, :2] @ self._main).prod(axis=0) + (positions[:, 2:4] @ self._side).prod(axis=0) < 0
        across = opposed * bending.sum(axis=0) + self._axial(positions[0] - positions[1])
        return self._at_spots(np.maximum(peaks.max(axis=0), across))

    def yields(self, positions: Array) -> bool:
        return not self.elastic(positions).max() <= self.yield_strain

    def with_yielding(self, elastic: Array, travel: Array) -> Array:
        """Many ranges at once, for moves in the direction of `travel`.

        By Masing's rule a closed loop is twice the first loading, so a single push serves them all.
        """
        level = elastic.max(axis=-1) / self.yield_strain
        if not level.max() > _LEVELS[0]:
            return elastic
        needed = min(int(np.searchsorted(_LEVELS, level.max())) + 1, len(_LEVELS))
        head, levels = self._in_plane(travel if travel[:4].any() else np.eye(5)[0]), _LEVELS[:needed]
        head = head * self.yield_strain / np.abs(head @ self._main).max()
        curvatures = np.array([state.curvature for state in self._histories.drive(0.0, np.outer(levels / 2, head))])
        loops = 2 * self._at_spots(np.abs(curvatures)) * self._fibres.half_depth
        beyond = np.maximum(loops - np.outer(levels, self._at_spots(np.abs(head @ self._main))), 0)
        excess = [np.interp(level, levels, spot, left=0.0, right=np.inf) for spot in beyond.T]
        return elastic + np.stack(excess, axis=-1)

    def _bending(self, moves: Array) -> Array:
        main, side = np.abs(moves[..., :2] @ self._main), np.abs(moves[..., 2:4] @ self._side)
        return np.sqrt(main * main + side * side) if self._round else main + side

    def _axial(self, moves: Array) -> Array:
        return np.abs(moves[..., 4:]) * self.per_force

    def _in_plane(self, travel: Array) -> Array:
        """The move in the main plane that strains the elastic pile as much as `travel` does in both."""
        both = self._bending(travel).max()
        head = travel[:2] if np.abs(travel[:2] @ self._main).max() > 0.2 * both else np.array([1.0, 0.0])
        return head * both / np.abs(head @ self._main).max()

    def _at_spots(self, profile: Array) -> Array:
        return np.stack([profile[..., window].max(axis=-1) for window in self._windows], axis=-1)


def _spots(piled: Piled, clamp_depth: float) -> list[Spot]:
    fatigue = piled.piles.fatigue
    spots = [Spot("at the head", 0.0, clamp_depth, fatigue.detail)] if clamp_depth else []
    spots.append(Spot("in the ground", clamp_depth, piled.piles.length, fatigue.detail))
    for depth, detail in ((splice.depth, splice.detail) for splice in fatigue.splices):
        spots.append(Spot(f"splice at {depth:g} m", depth - _SPLICE_TOLERANCE, depth + _SPLICE_TOLERANCE, detail, True))
    return spots


def _fibres(steel: PileSteel) -> FibreSection:
    shape = steel.section
    if isinstance(shape, TubeSection):
        return tube_section(D=shape.diameter, t=shape.t)
    return h_section(h=shape.h, b=shape.b, t_w=shape.t_w, t_f=shape.t_f, axis="weak" if steel.weak else "strong")


def _yielding_soil(piled: Piled, bound: SoilBound) -> Soil:
    """It stays elastic unless the file gives its strength. The fill's weight counts on both sides."""
    piles = piled.piles
    if soil_limit.missing_keys(piles.soil):
        return piled.soil(bound)
    fill = piled.fill_pressure

    def limit(z: Array) -> Array:
        return _ON_SOIL_LIMIT * soil_limit.lateral_limit(piles.soil, pile_width(piles), z, surcharge=fill, highest=True)

    return replace(piled.soil(bound), limit=limit)
