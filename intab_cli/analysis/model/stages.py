"""The structure that exists when a load arrives."""

import math
from dataclasses import replace

import numpy as np

from intab_cli.analysis.model.ageing import Duration
from intab_cli.analysis.model.foundation_mesh import PileMesh
from intab_cli.analysis.model.layout import DeckLayout
from intab_cli.analysis.model.mesh import Mesh, SupportMesh
from intab_cli.analysis.model.slab_layout import SlabLayout
from intab_cli.analysis.model.slab_stages import stiffen_slab
from intab_cli.fe.frame import RIGID, Frame
from intab_cli.frozen import frozen
from intab_cli.project.model.bridge import Bridge
from intab_cli.project.model.footing import Footing
from intab_cli.project.model.parts import SoilBound, Stretch
from intab_cli.project.model.piles import Piles
from intab_cli.sections.girder import Elastic
from intab_cli.sections.materials import CONCRETE_POISSON, E_STEEL
from intab_cli.units import Array

_JOINTS = {"monolithic": (1, 1, 1, 1, 1, 1), "hinged": (1, 1, 1, 0, 0, 0), "bearings": (0, 1, 1, 0, 0, 0)}
# On the bending stiffness of the short elements at an open joint: a hinge that still passes shear.
_OPEN_JOINT = 3e-5


@frozen
class Stage:
    pours: int  # how many have hardened
    corners: bool  # whether all were cast ahead of the slab
    duration: Duration = "short"
    propped: bool = False
    quick_soil: bool = False  # the ground has its short-term modulus
    walls_only: bool = False  # the girders are not there yet
    softened: float = 1.0  # on the stiffness of deck and walls, for cracking under restraint


def pours_of(bridge: Bridge) -> tuple[Stretch, ...]:
    return bridge.construction.pours or (Stretch(0.0, bridge.geometry.length),)


def finished(bridge: Bridge, duration: Duration = "short", quick_soil: bool = False) -> Stage:
    foundations = [support.foundation for support in bridge.supports]
    stiffens = any(not isinstance(f, Footing) and f.soil.short_term_factor != 1 for f in foundations)
    return Stage(
        len(pours_of(bridge)), True, duration if bridge.analysis.creep else "short", False, quick_soil and stiffens
    )


def hardened(mesh: Mesh, stage: Stage) -> Array:
    """Whether each element's topping acts."""
    middles = mesh.layout.middles
    cast = np.zeros(len(middles), dtype=bool)
    for pour in pours_of(mesh.bridge)[: stage.pours]:
        cast |= (middles > pour.start) & (middles < pour.end)
    return cast


def concrete_ratios(mesh: Mesh, stage: Stage) -> tuple[Array, float]:
    """Modulus over the steel's of the topping (element, 1) and of a precast flange."""
    precast = mesh.precast.ratio(stage.duration) if mesh.bridge.girders.precast_flange else 0.0
    return hardened(mesh, stage)[:, None] * mesh.topping.ratio(stage.duration), precast


def girder_properties(mesh: Mesh, stage: Stage, cracked: Array) -> Elastic:
    """For stiffness. An element that is `cracked` over a part of its length gets the mean flexibility."""
    section = mesh.composite.global_section
    topping, precast = concrete_ratios(mesh, stage)
    whole, bare = section.composite(topping, precast), section.slab_cracked(hardened(mesh, stage)[:, None], precast)
    share = cracked[..., None]
    soft, stiff = share / bare.inertia, (1 - share) / whole.inertia
    centroid = whole.centroid + soft / (soft + stiff) * (bare.centroid - whole.centroid)
    # An axial force on that axis bends both parts, which lengthens it too.
    bending = soft * (bare.centroid - centroid) ** 2 + stiff * (whole.centroid - centroid) ** 2
    return Elastic(1 / (share / bare.area + (1 - share) / whole.area + bending), centroid, 1 / (soft + stiff))


def frame_at(mesh: Mesh, stage: Stage, bound: SoilBound, cracked: Array, yielded: bool = False) -> Frame:
    frame = mesh.frame
    beams, links = frame.beams, frame.links
    stiffness, offsets, bedding, springs = (
        a.copy() for a in (beams.stiffness, beams.offsets, beams.bedding, links.stiffness)
    )

    if isinstance(mesh.layout, SlabLayout):
        stiffen_slab(mesh, mesh.layout, stage.corners, stage.duration, cracked, stiffness, offsets)
    else:
        _stiffen_girders(mesh, stage, cracked, stiffness, offsets)
    # A deck that is not there yet keeps just enough stiffness to be solved for.
    for members in (mesh.girders, mesh.strips) if stage.walls_only else ():
        stiffness[members] *= 1e-5
    if stage.softened != 1:
        walls = [grid for s in mesh.supports for grid in (s.wall.verticals, s.wall.horizontals)]
        for members in (mesh.girders, mesh.strips, *walls):
            stiffness[members] *= stage.softened
    springs[mesh.props, 2] = RIGID * stage.propped

    closed = [stage.corners or _is_cast_in(mesh, stage, support) for support in mesh.supports]
    holders = [number for number, support in enumerate(mesh.supports) if _can_hold_the_deck(support)]
    anchor = None if any(closed[number] for number in holders) else next(iter(holders), 0)
    for number, support in enumerate(mesh.supports):
        # Until its corner is cast a girder rests on the wall, kept from toppling, and one wall keeps it from sliding.
        # A slab cannot topple, and on skew bearings that restraint would clamp it.
        resting = (number == anchor, 1, 1, isinstance(mesh.layout, DeckLayout), 0, 0)
        springs[support.joints] = RIGID * np.array(_JOINTS[support.support.connection] if closed[number] else resting)
        if closed[number] and support.support.connection == "bearings":
            guided = support.support.bearings.guided_girder or (len(support.joints) + 1) // 2
            springs[np.delete(support.joints, guided - 1), 1] = 0
        if not closed[number] and not stage.walls_only and isinstance(mesh.layout, DeckLayout):
            stiffness[mesh.girders[:, mesh.layout.at_joint(support.frame.x)], 2] *= _OPEN_JOINT
        stiffness[support.diaphragm] *= closed[number]
        foundation, described = support.foundation, support.support.foundation
        if isinstance(foundation, PileMesh) and not isinstance(described, Footing):
            bedding[foundation.beams] = foundation.bedding[bound] * (
                described.soil.short_term_factor if stage.quick_soil else 1
            )
            # A wall on one row of hinges is braced until its corner is cast.
            hinged = isinstance(described, Piles) and (described.head == "hinged" or (yielded and described.yielding))
            if hinged and (closed[number] or foundation.offsets.any()):
                springs[foundation.heads, 3:] = 0
        elif not isinstance(foundation, PileMesh):
            springs[foundation.ground_links] = foundation.springs[bound]
    return replace(
        frame,
        beams=replace(beams, stiffness=stiffness, offsets=offsets, bedding=bedding),
        links=replace(links, stiffness=springs),
    )


def is_braced(support: SupportMesh) -> bool:
    """Whether its wall stands on one row of hinges, and so needs a brace until its corner is cast."""
    piles, meshed = support.support.foundation, support.foundation
    return (
        isinstance(piles, Piles)
        and piles.head == "hinged"
        and isinstance(meshed, PileMesh)
        and not meshed.offsets.any()
    )


def _can_hold_the_deck(support: SupportMesh) -> bool:
    connection = support.support.connection
    return connection == "monolithic" or (connection == "hinged" and not is_braced(support))


def _stiffen_girders(mesh: Mesh, stage: Stage, cracked: Array, stiffness: Array, offsets: Array) -> None:
    section, properties = mesh.composite.global_section, girder_properties(mesh, stage, cracked)
    topping, precast = concrete_ratios(mesh, stage)
    rigidities = (
        E_STEEL * properties.area,
        section.torsional_stiffness(topping, precast),
        E_STEEL * properties.inertia,
        E_STEEL * section.lateral_inertia(topping, precast),
    )
    stiffness[mesh.girders] = np.stack([np.sqrt(rigidity.prod(axis=-1)) for rigidity in rigidities], axis=-1)
    offsets[mesh.girders, :, 2] = mesh.node_depth - properties.centroid
    stiffness[mesh.strips] = _strip_stiffness(mesh, topping[:, 0])[:, None]


def _is_cast_in(mesh: Mesh, stage: Stage, support: SupportMesh) -> bool:
    return any(pour.start - 1e-6 <= support.frame.x <= pour.end + 1e-6 for pour in pours_of(mesh.bridge)[: stage.pours])


def _strip_stiffness(mesh: Mesh, ratio: Array) -> Array:
    """(x, 4) of the slab strips at each node, from the half of each neighbouring element that has hardened."""
    bridge = mesh.bridge
    halves = E_STEEL * ratio * np.diff(mesh.layout.x) / 2 * math.cos(bridge.geometry.skew)
    EA = (np.append(halves, 0) + np.append(0, halves)) * bridge.deck.slab.thickness
    EI, GA = EA * bridge.deck.slab.thickness**2 / 12, EA / (2 * (1 + CONCRETE_POISSON))
    # In plan a strip sways as much as the slab shears, whatever the mesh.
    in_plan = GA * (bridge.girders.spacing / math.cos(bridge.geometry.skew)) ** 2 / 12
    return np.stack([EA, EI / (1 + CONCRETE_POISSON), EI, in_plan], axis=-1)
