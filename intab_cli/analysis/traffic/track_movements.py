"""How the rails move with the deck."""

from functools import cached_property
from typing import ClassVar

import numpy as np

from intab_cli.analysis.members.member import EVERY_STATION, Component, Member
from intab_cli.analysis.model.mesh import Mesh
from intab_cli.analysis.model.surface import DeckSurface
from intab_cli.codes.en1990_a2 import TWIST_BASE
from intab_cli.codes.en1991_2.rail import GAUGE, SLEEPER_SPACING
from intab_cli.fe.system import Solution
from intab_cli.units import Array

# A rail has no step at the deck's end. Half a ramp gives the end node the greatest cant of a whole one.
_RAMP = SLEEPER_SPACING / 2


class TrackMovements(Member):
    """Along every track: at every node, and wherever an end of the twist's base meets a kink in a rail.

    Beyond the first sleeper off the deck the track stays where it is.
    """

    components: ClassVar = {
        "w": Component("mm", "deflection of the track below the chord of the span"),
        "twist_ahead": Component("mm", "change of cant over the next 3 m"),
        "twist_behind": Component("mm", "change of cant over the last 3 m"),
        "v": Component("mm", "deflection in plan from the chord of the span"),
        "turn": Component("mrad", "rotation in plan of the deck's nearer end"),
    }

    def __init__(self, mesh: Mesh, axes: list[float]) -> None:
        self.mesh, self.surface, layout = mesh, DeckSurface(mesh), mesh.layout
        x = np.union1d(layout.x, self._beside_kinks())
        self.track, place = (index.ravel() for index in np.indices((len(axes), len(x))))
        self.x, self.y = x[place], np.array(axes)[self.track]
        self.span = np.searchsorted(layout.supports[1:-1], self.x, side="right")
        self.zones = np.array([f"span {span + 1}" for span in self.span])
        self.traffic_drivers = ["w", "twist_ahead", "twist_behind", "v", "turn"]
        self._along = ((self.x - layout.supports[self.span]) / np.diff(layout.supports)[self.span])[:, None]
        left, right = (self._sinking(layout.supports[self.span + end], self.y) for end in (0, 1))
        sag = self._sinking(self.x, self.y) - (1 - self._along) * left - self._along * right
        twists = (self._cant(self.x + way * TWIST_BASE) - self._cant(self.x) for way in (1, -1))
        self._from_nodes = np.stack([sag, *twists], axis=1)

    def _beside_kinks(self) -> Array:
        supports, skew = self.mesh.layout.supports, GAUGE / 2 * self.surface.shear
        kinks = np.concatenate([supports, supports[[0, -1]] + [-_RAMP, _RAMP]])
        x = np.add.outer(kinks, np.add.outer([-skew, skew], [-TWIST_BASE, 0, TWIST_BASE])).ravel()
        return np.asarray(x[(x > 0) & (x < supports[-1])])

    def place(self, station: int) -> str:
        return f"track {self.track[station] + 1}, x = {self.x[station]:.2f} m"

    def read(self, solution: Solution, stations: slice = EVERY_STATION) -> Array:
        layout, moved = self.mesh.layout, solution.movements(self.mesh.nodes)
        # What a node's downward force and its torque do work on.
        at_nodes = np.stack([-moved[:, :, 2], self.surface.shear * moved[:, :, 4] - moved[:, :, 3]], axis=2)
        vertical = self._from_nodes[stations] @ at_nodes.reshape(-1, moved.shape[-1])
        sideways, ends = moved[:, :, 1].mean(axis=1), layout.node_at(layout.supports)
        span, along = self.span[stations], self._along[stations]
        before, behind, ahead = self.surface.along(self.x[stations])
        here = behind[:, None] * sideways[before] + ahead[:, None] * sideways[before + 1]
        bow = here - (1 - along) * sideways[ends[span]] - along * sideways[ends[span + 1]]
        turn = (self._end_slopes @ sideways)[(self.x[stations] > layout.x[-1] / 2).astype(int)]
        return np.concatenate([vertical, bow[:, None], turn[:, None]], axis=1)

    @cached_property
    def _end_slopes(self) -> Array:
        """(end, node): over a twentieth of each end span, since the slab shears sharply beside a wall."""
        layout, slopes = self.mesh.layout, np.zeros((2, len(self.mesh.layout.x)))
        for end, reach in zip((0, -1), np.diff(layout.supports)[[0, -1]] * [0.05, -0.05], strict=True):
            before, *shares = self.surface.along(layout.x[end] + reach)
            slopes[end, before : before + 2] = np.array(shares) / reach
            slopes[end, end] -= 1 / reach
        return slopes

    def _sinking(self, x: Array, y: Array) -> Array:
        """(station, x · 2 · girder): a point of the slab follows the nodes as a load there would reach them."""
        on_deck = np.clip(x, *self.mesh.layout.x[[0, -1]])
        before, behind, ahead = self.surface.along(on_deck)
        follows = np.maximum(1 - np.abs(x - on_deck) / _RAMP, 0)
        along, each = np.zeros((len(x), len(self.mesh.layout.x))), np.arange(len(x))
        along[each, before], along[each, before + 1] = follows * behind, follows * ahead
        return (along[:, :, None] * self.surface.across(y)[:, None]).reshape(len(x), -1)

    def _cant(self, x: Array) -> Array:
        left, right = (self._sinking(x - side * self.surface.shear, self.y + side) for side in (GAUGE / 2, -GAUGE / 2))
        return left - right
