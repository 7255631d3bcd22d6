"""The girders' envelopes, and their steel stresses with the slab whole or cracked."""

from typing import NamedTuple

import numpy as np

from intab_cli.analysis.combination.kinds import CHARACTERISTIC, Combination
from intab_cli.analysis.envelope import Envelope
from intab_cli.analysis.members.girders import GirderStations
from intab_cli.analysis.members.member import Driver
from intab_cli.checks.context import Context
from intab_cli.checks.girder.terms import GirderTerms
from intab_cli.formula import Named, Term, define, given, maximum, where
from intab_cli.units import Array


class SteelStresses(NamedTuple):
    top: Term
    bottom: Term
    applies: Array | bool


def girder_envelope(context: Context, combination: Combination) -> Envelope:
    """For every effect that a check of the girders, the studs or the slab is driven by."""
    girders = context.analysis.composite_girders
    drivers: list[Driver] = ["bottom", "top_cracked", "slab"]
    if combination.factors != "none":
        drivers += ["M", "top", "bottom_cracked", "N", girders.locked_in]
    else:
        drivers += ["bars_cracked"]
    if "traffic" not in combination.left_out and combination.leading != "psi2":
        drivers += girders.shear_drivers
        drivers += ["shear_flow", *girders.bending_with_shear] if combination.leading == "characteristic" else []
    if combination.leading != "psi2" and combination.factors == "none":
        drivers += ["top", "bottom_cracked"]
    if context.bridge.girders.precast_flange:
        drivers += ["precast"]
    if combination == CHARACTERISTIC and not context.bridge.girders.is_dowelled:
        # The von Mises stress is greatest between the extremes of its two parts.
        terms = context.shared(GirderTerms)
        per_shear = np.sqrt(3) / (terms.h_w * terms.t_w).value / (2 if terms.section.web_spacing else 1)
        drivers += [{fibre: 1.0, "V": way * per_shear} for fibre in ("bottom", "top_cracked") for way in (1, -1)]
    return context.analysis.envelope(girders, combination, drivers)


def steel_stresses(envelope: Envelope) -> tuple[SteelStresses, SteelStresses]:
    """Uncracked, and cracked wherever any of the slab is in tension. A section between the two is checked as both."""
    return (
        SteelStresses(envelope.term("top", "sigma_t"), envelope.term("bottom", "sigma_b"), True),
        SteelStresses(
            envelope.term("top_cracked", "sigma_t,II"),
            envelope.term("bottom_cracked", "sigma_b,II"),
            in_tension(envelope),
        ),
    )


def slab_tension(envelope: Envelope) -> Array:
    """A stress, positive where the slab is cracked. A precast flange that is compressed throughout goes on acting."""
    assert isinstance(envelope.member, GirderStations)
    top, precast, mean = envelope["slab"], envelope["precast"], envelope["slab_force"] / envelope.member.slab_area
    if precast.any():
        top = np.maximum(np.minimum(top, np.maximum(precast, envelope["slab_underside"])), precast)
    return np.asarray(np.maximum(top, mean))


def in_tension(envelope: Envelope) -> Array:
    return slab_tension(envelope) > 0


def ever(condition: Array) -> Array:
    """For each station, whether a condition holds in any row of an envelope."""
    return np.asarray(condition.reshape(-1, condition.shape[-1]).any(axis=0))


def likely_stresses(envelope: Envelope) -> tuple[Named, Named]:
    """One pair for the web's class and stability: cracked where the slab as a whole is in tension."""
    whole, cracked = steel_stresses(envelope)
    is_cracked = envelope.term("slab_force", "N_c") > 0
    return (
        define("sigma_top", where(is_cracked, cracked.top, whole.top), "MPa", "EN 1994-2 6.2.1.5"),
        define("sigma_bottom", where(is_cracked, cracked.bottom, whole.bottom), "MPa", "EN 1994-2 6.2.1.5"),
    )


def web_shear(terms: GirderTerms, envelope: Envelope) -> Named:
    """On one web, as a magnitude. A sloping flange counts where it adds to it, and not where it relieves."""
    V = envelope.term("V", "V_Ed")
    shear = abs(V)
    if terms.slope.value.any():
        flange = likely_stresses(envelope)[1] * terms.bottom.b * terms.bottom.t
        shear = maximum(shear, abs(V - flange * terms.slope))
    if spacing := terms.section.web_spacing:
        shear = shear / 2 + abs(envelope.term("T", "T_Ed")) / (2 * given("b_w", spacing, "mm", "between the webs"))
    return define("V_w,Ed", shear, "kN", note="shear in one web")
