"""The stretches of a pile between its points of rotation, in each of which the springs push one way.

A stretch grows with the shear at the head, and its limit with it. So the worst loads need not be an extreme of any
force: they lie somewhere on the outline of all that the head's shear and moment can be.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from intab_cli.fe.pile import ElasticShapes
from intab_cli.frozen import frozen
from intab_cli.units import Array

# Below these the deflection has died away.
_STRETCHES = 4
# The outline has twice as many corners.
DIRECTIONS = 12
_SHARES = np.linspace(0, 0.5, 49)
_ANGLES = np.linspace(-np.pi, np.pi, 1081)


class Reaction(NamedTuple):
    force: Array
    limit: Array


@frozen(eq=False)
class Stretches:
    shapes: ElasticShapes
    # The soil's limit per length, where the deflection is positive and where it is negative.
    ahead: Array
    behind: Array

    def worst(self, loads: Array) -> Reaction:
        """Of the stretch that is nearest its limit. The last axis of `loads` is the head's shear and moment."""
        deflection = loads @ self._per_load
        limits = _at_stations(self.shapes, deflection, np.where(deflection > 0, self.ahead, self.behind))
        numbers = _numbered(deflection)
        within = [numbers == number for number in range(_STRETCHES)]
        force, held = (
            np.abs([(part * each).sum(axis=-1) for each in within])
            for part in (deflection * self.shapes.springs, limits)
        )
        # A shear against the moment shortens the top stretch to a sliver, which sheds its force to the soil below.
        held[0] = np.maximum(held[0], np.where(deflection[..., 0] > 0, *self._least_at_top))
        worst = (force / np.maximum(held, 1e-12)).argmax(axis=0)[None]
        return Reaction(*(np.take_along_axis(each, worst, axis=0)[0] for each in (force, held)))

    def outline_directions(self, cases: Array) -> Array:
        """(direction, 2): sums of the shear and the moment whose extremes are the outline's corners, in order.

        The outline is long and thin, so the directions are spread evenly in the scatter of the load cases (…, 2).
        """
        forces = cases.reshape(-1, 2) @ self._axes.T
        sizes, principal = np.linalg.eigh(forces.T @ forces)
        evened = principal / np.sqrt(np.maximum(sizes, 1e-6 * sizes.max() + 1e-30))
        angles = np.linspace(0, np.pi, DIRECTIONS, endpoint=False)
        return np.asarray(np.column_stack([np.cos(angles), np.sin(angles)]) @ evened.T @ self._axes)

    def worst_on_outline(self, corners: Array) -> Array:
        """The loads (…, direction, sense, station, 2) at the outline's corners, moved to the worst place near each."""
        ring = np.concatenate([corners[..., 0, :, :], corners[..., 1, :, :]], axis=-3)
        tried = np.concatenate([ring + np.multiply.outer(_SHARES, np.roll(ring, way, -3) - ring) for way in (1, -1)])
        shear, at_top = np.moveaxis(tried @ self._axes.T, -1, 0)
        usage = np.hypot(shear, at_top) * np.interp(np.arctan2(at_top, shear), _ANGLES, self._usage_by_angle)
        moved = np.take_along_axis(tried, usage.argmax(axis=0)[None, ..., None], axis=0)[0]
        return np.stack(np.split(moved, 2, axis=-3), axis=-3)

    @cached_property
    def _per_load(self) -> Array:
        """(2, station): the deflection under a unit shear, and under a unit moment."""
        forces = self.shapes.deflection * self.shapes.springs
        return np.linalg.solve(np.column_stack([forces.sum(axis=1), -forces @ self.shapes.z]), self.shapes.deflection)

    @cached_property
    def _top(self) -> Array:
        """The stations of the top stretch under a moment alone."""
        return np.asarray(_numbered(self._per_load[1]) == 0)

    @cached_property
    def _axes(self) -> Array:
        """Per unit load: the shear, and the force of the springs at those stations."""
        return np.array([(1, 0), self._per_load @ (self.shapes.springs * self._top)])

    @cached_property
    def _usage_by_angle(self) -> Array:
        force, limit = self.worst(np.linalg.solve(self._axes, [np.cos(_ANGLES), np.sin(_ANGLES)]).T)
        return np.asarray(force / np.maximum(limit, 1e-12))

    @cached_property
    def _least_at_top(self) -> list[float]:
        return [
            float(_at_stations(self.shapes, self._per_load[1], way) @ self._top) for way in (self.ahead, self.behind)
        ]


def _numbered(deflection: Array) -> Array:
    forwards = deflection > 0
    return np.cumsum(np.diff(forwards, axis=-1, prepend=forwards[..., :1]), axis=-1)


def _at_stations(shapes: ElasticShapes, deflection: Array, per_metre: Array) -> Array:
    """A link in which the deflection changes sign is shared between the stretches above and below."""
    per_metre = per_metre * (shapes.springs > 0)
    of_links = (per_metre[..., :-1] + per_metre[..., 1:]) / 2 * np.diff(shapes.z)
    upper, lower = np.abs(deflection[..., :-1]), np.abs(deflection[..., 1:])
    above = of_links * upper / np.maximum(upper + lower, 1e-30)
    limits = np.zeros(per_metre.shape)
    limits[..., :-1] += above
    limits[..., 1:] += of_links - above
    return limits
