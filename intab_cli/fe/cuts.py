"""Internal forces at cuts through beams and in links."""

import numpy as np
from numpy.typing import ArrayLike

from intab_cli.fe.frame import Frame, arm_transform
from intab_cli.fe.system import Solution
from intab_cli.frozen import frozen
from intab_cli.units import Array


@frozen
class Cuts:
    """Chosen combinations of Fx, Fy, Fz, Mx, My, Mz at a number of places."""

    elements: Array  # (n,)
    projection: Array  # (n, components, 12)

    def forces(self, solution: Solution) -> Array:
        """(n, components, cases)"""
        return solution.end_forces(self.elements, self.projection)

    def __getitem__(self, places: slice) -> "Cuts":
        return Cuts(self.elements[places], self.projection[places])

    def pick(self, components: ArrayLike) -> "Cuts":
        """Keep the combinations of components that the rows of a matrix give."""
        return Cuts(self.elements, np.asarray(components) @ self.projection)


def beam_cuts(beams: Array, ends: Array, axes: Array, arms: ArrayLike = (0.0, 0.0, 0.0)) -> Cuts:
    """What the part ahead of a beam's end 0 or 1 puts on the part behind, in `axes`, about `arms` from the node."""
    about = _about(axes, np.broadcast_to(arms, (len(beams), 3)))
    at_second = np.asarray(ends, dtype=bool)[:, None, None]
    return Cuts(beams, np.concatenate([np.where(at_second, 0, -about), np.where(at_second, about, 0)], axis=2))


def link_cuts(frame: Frame, links: Array, points: ArrayLike | None = None) -> Cuts:
    """What each link's first node puts on it, in the link's axes, about the link's own point or `points`."""
    origins = frame.links.points[links] if points is None else np.asarray(points)
    about = _about(frame.links.axes[links], origins - frame.coordinates[frame.links.nodes[links, 0]])
    return Cuts(len(frame.beams.nodes) + links, np.concatenate([about, np.zeros_like(about)], axis=2))


def _about(axes: Array, arms: Array) -> Array:
    # Forces move between two points by the transpose of the matrix that moves displacements the other way.
    shift = arm_transform(np.eye(3), -arms).transpose(0, 2, 1)
    return arm_transform(axes, np.zeros_like(arms)) @ shift
