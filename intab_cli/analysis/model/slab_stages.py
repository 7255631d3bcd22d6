"""The stiffness of a concrete slab deck at each stage."""

import math

import numpy as np

from intab_cli.analysis.model.ageing import Duration
from intab_cli.analysis.model.mesh import Mesh
from intab_cli.analysis.model.slab_layout import SlabLayout
from intab_cli.sections.materials import CONCRETE_POISSON, E_STEEL
from intab_cli.units import Array

# Zeta as the slab cracks, under repeated load.
_FIRST_CRACK = 0.5
# The tensile strength scatters, so cracks set in over this share of the cracking moment on either side of it.
_SCATTER = 0.15
_SAMPLES = 8


def stiffen_slab(
    mesh: Mesh, layout: SlabLayout, closed: bool, duration: Duration, cracked: Array, stiffness: Array, offsets: Array
) -> None:
    """Fills in the strips both ways. `cracked` is the share of the cracked flexibility, negative where it hogs.

    Cracks soften bending and twisting in both directions alike, so that they do not change how loads spread.
    """
    converting = layout.deck.conversion is not None and not closed
    old = mesh.precast.ratio(duration)
    whole = layout.uncracked(0.0 if converting else mesh.topping.ratio(duration), old)
    share = np.abs(cracked) * (not converting)
    softest = np.minimum(layout.cracked_inertia(old, cracked < 0), whole.inertia)
    EA, EI = E_STEEL * float(whole.area), E_STEEL / (share / softest + (1 - share) / whole.inertia)
    twist, width = 1 / (1 + CONCRETE_POISSON), layout.spacing
    stiffness[mesh.girders] = np.stack(np.broadcast_arrays(EA, twist * EI, EI, EA * width**2 / 12), axis=-1)
    offsets[mesh.girders, :, 2] = mesh.node_depth - whole.centroid

    cosine = math.cos(mesh.bridge.geometry.skew)
    halves = EI.mean(axis=0) * np.diff(layout.x) / 2
    EI_across = (np.append(halves, 0) + np.append(0, halves)) * cosine / width
    EA_across = EA * layout.node_lengths * cosine / width
    # In plan a strip sways as much as the slab shears, whatever the mesh.
    in_plan = EA_across * twist / 2 * (width / cosine) ** 2 / 12
    stiffness[mesh.strips] = np.stack([EA_across, twist * EI_across, EI_across, in_plan], axis=-1)[:, None]

    if (new := layout.deck.conversion) and closed:
        for support in mesh.supports:
            depths, ratio = support.wall.depths, layout.corner_depth(support.support) / support.support.thickness
            jacketed = np.clip((new.jacket.length - depths[:-1]) / np.diff(depths), 0, 1)[:, None]
            stiffness[support.wall.verticals, 2] /= 1 - jacketed + jacketed / ratio**3


def cracked_share(layout: SlabLayout, moments: Array) -> Array:
    """Zeta of EN 1992-1-1 (7.19) for repeated load, from characteristic moments (…, strip, element, end)."""
    cracking = layout.deck.slab.concrete.f_ctm * layout.deck.depth**2 / 6
    points = (np.arange(_SAMPLES) + 0.5) / _SAMPLES
    along = moments.reshape(-1, *layout.shape) @ np.stack([1 - points, points])
    most, least = along.max(axis=0), along.min(axis=0)
    worst = np.where(most > -least, most, least)
    ratio = np.abs(worst) / cracking
    onset = np.clip((ratio - 1 + _SCATTER) / (2 * _SCATTER), 0, 1)
    zeta = onset * (1 - (1 - _FIRST_CRACK) / np.maximum(ratio, 1) ** 2)
    return np.sign(worst.mean(axis=-1)) * zeta.mean(axis=-1)
