"""A solid slab as strips of equal width, which take the place of girders in the grillage."""

from functools import cached_property
from typing import ClassVar

import numpy as np

from intab_cli.analysis.model.grid import Grid
from intab_cli.frozen import frozen
from intab_cli.project.model.slab_deck import SlabDeck
from intab_cli.project.model.supports import Support
from intab_cli.sections.girder import BarLayer, Elastic, Layer, elastic
from intab_cli.sections.materials import CONCRETE_UNIT_WEIGHT, E_REBAR, E_STEEL
from intab_cli.units import Array

_STRIP_WIDTH = 1.3


@frozen
class SlabLayout(Grid):
    """Depths count from the top of the overlay, if there is one."""

    deck: SlabDeck
    beam: ClassVar[str] = "strip"
    elements_per_span: ClassVar[int] = 30
    # The twist beside a wheel changes fastest near a wall.
    grading: ClassVar = (0.17, 0.35), (2.5, 1.0)
    is_graded_at_piers: ClassVar[bool] = True

    @property
    def count(self) -> int:
        return max(4, round(self.bridge.geometry.deck_width / _STRIP_WIDTH))

    @property
    def spacing(self) -> float:
        return self.bridge.geometry.deck_width / self.count

    @cached_property
    def depth(self) -> Array:
        return np.full(self.ends.shape, self.deck.depth)

    @cached_property
    def weight(self) -> Array:
        return np.full(self.shape[:2], CONCRETE_UNIT_WEIGHT * self.deck.depth * self.spacing)

    def corner_depth(self, support: Support) -> float:
        """Of the wall at the corner: in a conversion, from the jacket's back to the front of the grouted gap."""
        new = self.deck.conversion
        return support.thickness + (new.jacket.thickness - new.setback if new else 0.0)

    @cached_property
    def faces(self) -> Array:
        """(support,): from its centre line to where it stops bearing the deck."""
        setback = self.deck.conversion.setback if self.deck.conversion else 0.0
        return np.array([support.thickness / 2 - setback for support in self.bridge.supports])

    @property
    def shear_distance(self) -> float:
        """From a face to the first section checked in shear: a little less than the effective depth."""
        return 0.85 * self.deck.slab.thickness

    @property
    def support_bars_end(self) -> float:
        """From a face to the last section at which they count: their lap and the shift of the moment line are off."""
        return self.deck.corner.reach - self.deck.corner.lap - 1.15 * self.deck.depth

    def from_face(self, x: Array) -> Array:
        """Negative within a wall."""
        return (np.abs(x[..., None] - self.supports) - self.faces).min(axis=-1)

    def changes(self) -> list[float]:
        beyond = (0.0, self.shear_distance, self.support_bars_end)
        at = [self.supports + side * (self.faces + more) for more in beyond for side in (-1, 1)]
        return [*np.concatenate(at), *self.midspans]

    def layers(self, new: float, old: float) -> tuple[Layer, Layer]:
        """Of one strip in steel units: the concrete cast last, and the old slab under it, which may have no depth."""
        fresh = self.deck.overlay or self.deck.depth
        return (
            Layer(*map(np.asarray, (new * self.spacing, 0.0, fresh))),
            Layer(*map(np.asarray, (old * self.spacing, fresh, self.deck.depth - fresh))),
        )

    def uncracked(self, new: float, old: float) -> Elastic:
        """The arguments are each concrete's modulus over that of structural steel."""
        return elastic(list(self.layers(new, old)))

    def cracked_inertia(self, ratio: float, hogging: Array) -> Array:
        """(strip, element), in steel units, with the bars in tension alone."""
        deck, rebar = self.deck, self.deck.slab.rebar
        in_span = deck.conversion.overlay.bars if deck.conversion else rebar.top
        top = np.where(self.from_face(self.middles) < self.support_bars_end, deck.corner.bars.area, in_span.area)
        area = np.where(hogging, top, rebar.bottom.area) * E_REBAR / E_STEEL
        bars = BarLayer(area, np.asarray(deck.depth - rebar.cover - 1.5 * rebar.bottom.diameter))
        x = bars.area / ratio * (np.sqrt(1 + 2 * ratio * bars.depth / bars.area) - 1)
        return self.spacing * (ratio * x**3 / 3 + bars.area * (bars.depth - x) ** 2)
