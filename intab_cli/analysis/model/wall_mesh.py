"""A wall as a grid of beams."""

import math
from itertools import pairwise

import numpy as np

from intab_cli.analysis.model.grid import refined
from intab_cli.fe.builder import FrameBuilder
from intab_cli.frozen import frozen
from intab_cli.project.model.bridge import Bridge
from intab_cli.project.model.piles import Piles
from intab_cli.project.model.slab_deck import SlabDeck
from intab_cli.project.model.supports import Support
from intab_cli.units import Array

UP = np.array([0.0, 0.0, 1.0])
_STRIP_WIDTH = 1.3
_LEVEL_SPACING = 0.6
_EDGE_SPACING = 0.2
_GROWTH = 0.2
_LEAST_LEVELS = 7
_SAME_LEVEL = 0.1
# In elements: further levels where the forces of the piles spread out.
_NEAR_FOOT = (1.45, 0.72, 0.45, 0.2)
# The height of wall that keeps a pile's head from turning in the wall's plane, however fine the levels are.
_GRIP = 0.75
# A pile this near a girder's line hangs from that line by a rigid arm.
_SAME_LINE = 0.2


@frozen
class WallFrame:
    """Where a wall stands. `normal` points along the bridge and `along` to its left, both turned by the skew."""

    x: float
    skew: float
    side: int  # the direction of its back face along `normal`: -1, or +1 at the right abutment
    lean: float  # run of the centre line along `normal` per metre of depth
    axis_depth: float  # of the deck's nodes

    @property
    def normal(self) -> Array:
        return np.array([math.cos(self.skew), -math.sin(self.skew), 0.0])

    @property
    def along(self) -> Array:
        return np.array([math.sin(self.skew), math.cos(self.skew), 0.0])

    @property
    def axes(self) -> Array:
        return np.stack([self.normal, self.along, UP])

    def point(self, y: Array, depth: Array | float) -> Array:
        """On the wall's middle plane."""
        below = np.asarray(depth)[..., None]
        in_plan = np.array([self.x, 0, 0]) + y[..., None] * self.along / math.cos(self.skew)
        return in_plan - below * UP + (below - self.axis_depth) * self.lean * self.normal


@frozen
class WallMesh:
    y: Array  # of the vertical lines
    edges: Array  # y between their strips
    depths: Array  # of the levels
    nodes: Array  # (level, line)
    verticals: Array  # (level - 1, line), running down
    horizontals: Array  # (level, line - 1)
    widths: Array  # of the strips, along the wall
    heights: Array  # of the levels' strips

    def line_at(self, y: Array) -> Array:
        return np.abs(self.y - y[:, None]).argmin(axis=1)


def foundation_lines(bridge: Bridge, support: Support) -> Array:
    """y of the piles, or of the equal strips that stand for a footing or a sheet-pile wall."""
    width = bridge.geometry.deck_width
    count = support.foundation.count if isinstance(support.foundation, Piles) else max(2, round(width / _STRIP_WIDTH))
    return (np.arange(count) - (count - 1) / 2) * width / count


def plate_stiffness(support: Support, width: Array, length: Array) -> Array:
    """EA, GJ and both EI of a strip that, with those across it, behaves as a plate whatever the grid."""
    E, G = (support.stiffness_factor * modulus for modulus in (support.concrete.E_cm, support.concrete.G))
    area, inertia = width * support.thickness, width * support.thickness**3 / 12
    # In its own plane the wall shears; the strips of each direction supply half of that flexibility.
    return np.stack(np.broadcast_arrays(E * area, 2 * G * inertia, E * inertia, 2 * G * area * length**2 / 12), axis=-1)


def _levels(bridge: Bridge, top: float, soffit: float, bottom: float) -> Array:
    """One wherever the wall changes. They are close under the deck and at the foot, where forces spread out."""
    changes = [top, bottom]
    wanted = [soffit]
    if isinstance(bridge.deck, SlabDeck) and (new := bridge.deck.conversion):
        wanted += [new.jacket.length - bridge.deck.corner.lap, new.jacket.length]
    for depth in wanted:
        if top < depth < bottom and (depth == soffit or all(abs(depth - other) > _SAME_LEVEL for other in changes)):
            changes.append(depth)
    fine = np.linspace(top, bottom, 201)
    middles = (fine[1:] + fine[:-1]) / 2
    widest = np.clip((bottom - soffit) / _LEAST_LEVELS, _EDGE_SPACING, _LEVEL_SPACING)
    spacing = np.minimum(_EDGE_SPACING + _GROWTH * np.clip(middles - soffit, 0, bottom - middles), widest)
    count = np.append(0, np.cumsum(np.diff(fine) / spacing))
    knots = np.interp(sorted(changes), fine, count)
    steps = np.concatenate([[0], *(np.linspace(a, b, max(2, round(b - a)) + 1)[1:] for a, b in pairwise(knots))])
    # Shear and twist turn within a narrow band along a free edge, and a girder hands over its moment at a point.
    last = len(steps) - 1
    steps = np.interp(sorted([*range(last + 1), 0.4, *(last - up for up in _NEAR_FOOT)]), range(last + 1), steps)
    return np.interp(refined(steps, bridge.analysis.mesh_refinement), count, fine)


def mesh_wall(
    builder: FrameBuilder, bridge: Bridge, support: Support, frame: WallFrame, girders: Array, top: float, soffit: float
) -> WallMesh:
    """The grid from the depth `top` to the underside. A monolithic wall's first level also stands for all above it."""
    others = foundation_lines(bridge, support)
    y = np.sort(np.concatenate([girders, others[np.abs(others[:, None] - girders).min(axis=1) > _SAME_LINE]]))
    edges = np.concatenate([[-bridge.geometry.deck_width / 2], (y[1:] + y[:-1]) / 2, [bridge.geometry.deck_width / 2]])
    depths = _levels(bridge, top, soffit, support.height)
    crest = 0.0 if support.connection == "monolithic" else top
    heights = np.diff(np.concatenate([[crest], (depths[1:] + depths[:-1]) / 2, depths[-1:]]))
    widths, bays = np.diff(edges) / math.cos(frame.skew), np.diff(y) / math.cos(frame.skew)
    nodes = builder.nodes(frame.point(y[None, :], depths[:, None]))
    downwards = frame.lean * frame.normal - UP
    verticals = builder.beams(
        nodes[:-1], nodes[1:], frame.along, plate_stiffness(support, widths, np.diff(depths)[:, None])
    )
    across = plate_stiffness(support, heights[:, None], bays)
    across[-1, :, 3] *= 1 + _GRIP / heights[-1]
    # A girder is cast in down to its soffit, which keeps it from turning in the wall's plane as well.
    across[0, :, 3] *= 1 + (soffit - top) / heights[0]
    horizontals = builder.beams(nodes[:, :-1], nodes[:, 1:], -downwards, across)
    return WallMesh(y, edges, depths, nodes, verticals, horizontals, widths, heights)
