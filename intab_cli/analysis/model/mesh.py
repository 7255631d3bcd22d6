"""The whole bridge as one frame: a grillage on walls on foundations."""

import math
from functools import cached_property

import numpy as np

from intab_cli.analysis.model.ageing import Ageing, ageing_of
from intab_cli.analysis.model.foundation_mesh import FootingMesh, PileMesh, mesh_foundation
from intab_cli.analysis.model.grid import Grid
from intab_cli.analysis.model.layout import DeckLayout
from intab_cli.analysis.model.slab_layout import SlabLayout
from intab_cli.analysis.model.wall_mesh import UP, WallFrame, WallMesh, mesh_wall, plate_stiffness
from intab_cli.fe.builder import FrameBuilder
from intab_cli.fe.condensation import Pattern, pattern_of
from intab_cli.fe.frame import GROUND, Frame
from intab_cli.frozen import frozen
from intab_cli.project.model.bridge import Bridge
from intab_cli.project.model.slab_deck import SlabDeck
from intab_cli.project.model.supports import Support
from intab_cli.project.problems import Objection, UnusableBridge
from intab_cli.units import Array

MAX_FREEDOMS = 180_000


@frozen
class SupportMesh:
    support: Support
    frame: WallFrame
    deck_depth: float  # from the top of the slab to the girders' underside
    deck_nodes: Array  # (girder,)
    joints: Array  # links from each girder to the wall
    diaphragm: Array  # beams between the girders, where the wall is not monolithic
    wall: WallMesh
    foundation: PileMesh | FootingMesh


@frozen
class Mesh:
    """`frame` has the topology of every stage; `stiffness.frame_at` fills in what changes."""

    bridge: Bridge
    layout: Grid
    topping: Ageing  # the concrete cast last
    precast: Ageing  # a precast flange or an old slab under it; else the same
    axis: Array  # depth of each station's short-term centroid, about which the girder's forces are given
    node_depth: float
    nodes: Array  # (x, girder)
    girders: Array  # (girder, element)
    strips: Array  # (x, girder - 1): the slab, parallel to the walls
    props: Array  # (prop, girder)
    supports: tuple[SupportMesh, ...]
    frame: Frame

    @cached_property
    def pattern(self) -> Pattern:
        pairs = np.concatenate([self.frame.beams.nodes, self.frame.links.nodes])
        return pattern_of(len(self.frame.coordinates), pairs, self.nodes.ravel())

    def element_axes(self, frame: Frame) -> Array:
        """(girder, element, end): the depth of the girders' axes in the frame of one stage. Cracks lower them."""
        return self.node_depth - frame.beams.offsets[self.girders, :, 2]

    @property
    def composite(self) -> DeckLayout:
        """The layout, for what applies to a deck with girders alone."""
        assert isinstance(self.layout, DeckLayout)
        return self.layout

    @property
    def slab(self) -> SlabLayout:
        """The layout, for what applies to a slab deck alone."""
        assert isinstance(self.layout, SlabLayout)
        return self.layout


def layout_of(bridge: Bridge) -> DeckLayout | SlabLayout:
    return SlabLayout(bridge, bridge.deck) if isinstance(bridge.deck, SlabDeck) else DeckLayout(bridge)


def _concretes(layout: DeckLayout | SlabLayout) -> tuple[Ageing, Ageing, Array]:
    """A mesh's `topping`, `precast` and `axis`."""
    bridge, slab = layout.bridge, layout.bridge.deck.slab
    if new := bridge.conversion:
        topping = ageing_of(bridge, new.concrete, bridge.construction.loading_age, new.overlay.thickness)
        precast = ageing_of(bridge, slab.concrete, 365.25 * new.age, slab.thickness, 365.25 * new.age)
    else:
        topping = precast = ageing_of(bridge, slab.concrete, bridge.construction.loading_age, slab.thickness)
    if isinstance(layout, SlabLayout):
        centroid = layout.uncracked(topping.ratio("short"), precast.ratio("short")).centroid
        return topping, precast, np.full(layout.shape, centroid)
    if flange := bridge.girders.precast_flange:
        precast = ageing_of(bridge, flange.concrete, flange.age_at_erection, slab.thickness)
    return topping, precast, layout.global_section.uncracked(topping.ratio("short"), precast.ratio("short")).centroid


def mesh_bridge(bridge: Bridge) -> Mesh:
    layout, builder = layout_of(bridge), FrameBuilder()
    topping, precast, axis = _concretes(layout)
    node_depth = float(axis[:, [0, -1], [0, 1]].mean())

    x, y = np.meshgrid(layout.x, layout.y, indexing="ij")
    points = np.stack([x + y * math.tan(bridge.geometry.skew), y, np.full_like(x, -node_depth)], axis=-1)
    nodes = builder.nodes(points)
    girders = builder.beams(nodes[:-1].T, nodes[1:].T, [0, 1, 0], 0.0)
    strips = builder.beams(nodes[:, :-1], nodes[:, 1:], [-1, 0, 0], 0.0)
    propped = layout.node_at(layout.props)
    props = builder.links(nodes[propped], GROUND, points[propped], np.eye(3), 0.0)
    supports = tuple(
        _mesh_support(builder, layout, number, nodes, node_depth) for number in range(len(bridge.supports))
    )
    frame = builder.build()
    if frame.freedoms > MAX_FREEDOMS:
        message = f"the model would have {frame.freedoms} degrees of freedom, and the limit is {MAX_FREEDOMS}"
        raise UnusableBridge(Objection(("geometry", "spans_m"), message, "Refine less, or check a part of the bridge."))
    return Mesh(bridge, layout, topping, precast, axis, node_depth, nodes, girders, strips, props, supports, frame)


def _mesh_support(builder: FrameBuilder, layout: Grid, number: int, nodes: Array, node_depth: float) -> SupportMesh:
    bridge = layout.bridge
    support = bridge.supports[number]
    side = 1 if number == len(bridge.supports) - 1 else -1
    frame = WallFrame(
        layout.supports[number], bridge.geometry.skew, side, -side * math.tan(support.inclination), node_depth
    )
    node = int(layout.node_at(layout.supports[number]))
    deck_depth = float(layout.depth[np.isclose(layout.ends, layout.x[node])].max())
    monolithic = support.connection == "monolithic"
    top = node_depth if monolithic else deck_depth
    wall = mesh_wall(builder, bridge, support, frame, layout.y, top, deck_depth)
    below = wall.nodes[0, wall.line_at(layout.y)]
    joints = builder.links(nodes[node], below, frame.point(layout.y, top), np.eye(3), 0.0)
    bays = np.diff(layout.y)[: 0 if monolithic else None] / math.cos(frame.skew)
    stiffness = plate_stiffness(support, np.asarray(deck_depth), bays)
    diaphragm = builder.beams(nodes[node, : len(bays)], nodes[node, 1 : len(bays) + 1], UP, stiffness)
    foundation = mesh_foundation(builder, bridge, support, frame, wall)
    return SupportMesh(support, frame, deck_depth, nodes[node], joints, diaphragm, wall, foundation)
