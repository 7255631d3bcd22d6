"""The stretches of a pile between its points of rotation, in each of which the springs push one way.

A stretch grows with the shear at the head, and its limit with it. So the worst loads need not be an extreme of any
force: they lie somewhere on the outline of all that the head's movement and slope can be.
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
_SHARES = np.linspace(0, 0.5, 17)
_ANGLES = np.linspace(-np.pi, np.pi, 361)


class Reaction(NamedTuple):
    force: Array
    limit: Array


@frozen(eq=False)
class Stretches:
    shapes: ElasticShapes
    # The soil's limit per length, where the deflection is positive and where it is negative.
    ahead: Array
    behind: Array

    def worst(self, heads: Array) -> Reaction:
        """Of the stretch that is nearest its limit. The last axis of `heads` is the movement and the slope."""
        deflection = heads @ self.shapes.deflection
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

    def worst_on_outline(self, corners: Array) -> Array:
        """The heads (…, direction, sense, station, 2) at the outline's corners, moved to the worst place near each."""
        ring = np.concatenate([corners[..., 0, :, :], corners[..., 1, :, :]], axis=-3)
        tried = np.concatenate([ring + np.multiply.outer(_SHARES, np.roll(ring, way, -3) - ring) for way in (1, -1)])
        shear, at_top = np.moveaxis(tried @ _axes(self.shapes).T, -1, 0)
        usage = np.hypot(shear, at_top) * np.interp(np.arctan2(at_top, shear), _ANGLES, self._usage_by_angle)
        moved = np.take_along_axis(tried, usage.argmax(axis=0)[None, ..., None], axis=0)[0]
        return np.stack(np.split(moved, 2, axis=-3), axis=-3)

    @cached_property
    def _usage_by_angle(self) -> Array:
        force, limit = self.worst(np.linalg.solve(_axes(self.shapes), [np.cos(_ANGLES), np.sin(_ANGLES)]).T)
        return np.asarray(force / np.maximum(limit, 1e-12))

    @cached_property
    def _least_at_top(self) -> list[float]:
        """The limit of the top stretch under a moment alone."""
        deflection = _under_moment(self.shapes)
        top = _numbered(deflection) == 0
        return [float(_at_stations(self.shapes, deflection, limit) @ top) for limit in (self.ahead, self.behind)]


def outline_directions(shapes: ElasticShapes, cases: Array) -> Array:
    """(direction, 2): sums of the head's movement and slope whose extremes are the outline's corners, in order.

    The outline is long and thin, so the directions are spread evenly in the scatter of the load cases (…, 2).
    """
    forces = cases.reshape(-1, 2) @ _axes(shapes).T
    sizes, principal = np.linalg.eigh(forces.T @ forces)
    evened = principal / np.sqrt(np.maximum(sizes, 1e-6 * sizes.max() + 1e-30))
    angles = np.linspace(0, np.pi, DIRECTIONS, endpoint=False)
    return np.asarray(np.column_stack([np.cos(angles), np.sin(angles)]) @ evened.T @ _axes(shapes))


def _axes(shapes: ElasticShapes) -> Array:
    """Per unit movement and slope: the force of all springs, and of those in the top stretch under a moment alone."""
    top = _numbered(_under_moment(shapes)) == 0
    return np.array([shapes.deflection @ shapes.springs, shapes.deflection @ (shapes.springs * top)])


def _under_moment(shapes: ElasticShapes) -> Array:
    """The deflection under a moment without shear, to any scale."""
    shears = shapes.deflection @ shapes.springs
    return np.asarray(np.array([shears[1], -shears[0]]) @ shapes.deflection)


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
