"""Each layer of a slab deck's bars, the stations at which it counts, and the forces that stretch it."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from intab_cli.analysis.combination.kinds import ULS, Combination
from intab_cli.analysis.envelope import Envelope
from intab_cli.analysis.members.member import Member
from intab_cli.analysis.members.slab_deck import SlabAcross
from intab_cli.analysis.members.strip_drivers import bending_drivers, shear_drivers
from intab_cli.checks import materials
from intab_cli.checks.concrete_strip import Layer, Pair, Strip
from intab_cli.checks.context import Context
from intab_cli.checks.strip_fatigue import Links
from intab_cli.checks.truss import is_german
from intab_cli.codes.en1992.anchorage import bond_strength
from intab_cli.codes.en1992.shear import Truss
from intab_cli.codes.en1992.walls import wood_armer_moment
from intab_cli.codes.retrofit.joints import anchored_stress
from intab_cli.formula import Named, Term, define, given, maximum, minimum
from intab_cli.frozen import frozen
from intab_cli.project.model.parts import Bars
from intab_cli.project.model.slab_deck import SlabDeck
from intab_cli.sections.materials import Concrete, Reinforcement
from intab_cli.units import Array

REBAR = "deck.slab.rebar"


class Layers(NamedTuple):
    bottom: Layer
    top: Layer
    support: Layer
    bottom_across: Layer
    top_across: Layer


@frozen(eq=False)
class Face:
    member: Member
    sign: int  # of the moment that stretches it: 1 for the underside
    strip: Strip
    applies: Array
    in_shear: Array  # as `applies`, but an effective depth clear of the supports
    at_support: bool
    overlay: float
    linked: Strip | None
    tension: float  # the greatest axial force at the ULS, where the strut's angle depends on it

    def shear(self, v: Term, n: Term) -> Pair:
        demand, resistance = self.strip.shear(v, n)
        if truss := self._truss(n):
            resistance = define("V_Rd,w", maximum(resistance, truss.resistance), "kN", "EN 1992-1-1 6.2.1")
        return demand, resistance

    @property
    def a_sw(self) -> Named:
        return (self.linked or self.strip).a_sw

    @property
    def z(self) -> Named:
        strip = self.linked or self.strip
        return strip.truss_arm(given("d_w", strip.d.value, "mm", "effective depth within the links"))

    @property
    def links(self) -> Links | None:
        truss = self._truss(given("n_max", self.tension, "kN/m", "greatest axial force at the ULS, tension positive"))
        return Links(self.a_sw, self.z, truss) if truss else None

    def _truss(self, n: Term) -> Truss | None:
        return self.linked.links_truss(self.a_sw, self.z, n, self.strip.h) if self.linked else None

    def moment(self, envelope: Envelope) -> Named:
        """All of it on the whole section, as at the ultimate limit state."""
        return self._stretching(envelope.term("m", "m"), envelope)

    def service_moment(self, envelope: Envelope, power: int = 1) -> Named:
        """What the old slab carries alone grows by the depths' ratio for its bars, by the square for its concrete.

        It does not relieve the overlay, which is cast on it free of stress.
        """
        return self._stretching(self._equivalent(envelope, power), envelope)

    def tension_in(self, envelope: Envelope) -> Array:
        """(station,): the greatest service moment, negative where the face is never stretched."""
        moments = self.sign * self._equivalent(envelope, 1).value + np.abs(envelope["m_t"])
        return np.asarray(moments.max(axis=(0, 1, 2, 3)))

    def _equivalent(self, envelope: Envelope, power: int) -> Named:
        m = envelope.term("m", "m")
        if not self.overlay:
            return m
        m_old = envelope.term("m_old", "m_old")
        total = m - m_old
        if self.sign > 0:
            ratio = self.strip.d / (self.strip.d - given("h_o", self.overlay, "mm", "overlay"))
            total = total + m_old * (ratio if power == 1 else ratio**power)
        return define("m_eq", total, "kNm/m", "", "on the whole section, for equal stress")

    def _stretching(self, m: Term, envelope: Envelope) -> Named:
        return wood_armer_moment(m=m if self.sign > 0 else -m, m_t=envelope.term("m_t", "m_t"))


def weakest(*concretes: Concrete) -> Concrete:
    return min(concretes, key=lambda concrete: concrete.f_ck)


def newest_concrete(deck: SlabDeck) -> Concrete:
    return deck.conversion.concrete if deck.conversion else deck.slab.concrete


def top_steel(deck: SlabDeck) -> Reinforcement:
    return deck.conversion.steel if deck.conversion else deck.slab.rebar.steel


def layers_of(deck: SlabDeck) -> Layers:
    rebar, new = deck.slab.rebar, deck.conversion
    top, across, cover = rebar.top, rebar.transverse_top, rebar.cover
    if new:
        top, across, cover = new.overlay.bars, new.overlay.transverse_bars, new.cover
    assert across
    assert rebar.transverse_bottom
    return Layers(
        Layer("bottom bars", rebar.bottom, rebar.cover + rebar.transverse_bottom.diameter),
        Layer("top bars", top, cover + across.diameter),
        Layer("bars at the supports", deck.corner.bars, cover + across.diameter),
        Layer("transverse bottom bars", rebar.transverse_bottom, rebar.cover),
        Layer("transverse top bars", across, cover),
    )


def strip_of(context: Context, deck: SlabDeck, sign: int, layer: Layer, opposite: Layer) -> Strip:
    """With the weaker concrete throughout. Weaker bars at the other face count with less area."""
    steel, other = (deck.slab.rebar.steel, top_steel(deck))[::sign]
    thinned = replace(opposite.bars, spacing=opposite.bars.spacing * max(1, steel.f_yk / other.f_yk))
    concrete = weakest(deck.slab.concrete, newest_concrete(deck))
    return Strip(context.annex, concrete, steel, deck.depth, layer, opposite._replace(bars=thinned), None)


def _linked(context: Context, deck: SlabDeck, strip: Strip) -> Strip | None:
    """The truss of the slab's links, if there are enough to count.

    An old slab's links end below the overlay. They count with the old depth, and only as far as headed dowels carry on.
    """
    links, new, steel = deck.slab.rebar.links, deck.conversion, deck.slab.rebar.steel
    if not links or (new and not new.overlay.dowels.headed):
        return None
    if new:
        dowels, phi = new.overlay.dowels, given("phi", new.overlay.dowels.diameter)
        f_bd = bond_strength(f_ctd=materials.f_ctd(context.annex, deck.slab.concrete), phi=phi, good_bond=True)
        f_yd = minimum(materials.f_sd(context.annex, new.steel), materials.f_sd(context.annex, steel))
        stress = anchored_stress(phi=phi, length=given("l_b", dowels.embedment), f_bd=f_bd, f_yd=f_yd)
        carried = float(stress / materials.f_sd(context.annex, steel)) / (dowels.spacing_along * dowels.spacing_across)
        spacing = max(links.spacing, dowels.spacing_along, dowels.spacing_across)
        links = Bars(spacing * min(links.diameter / links.spacing, dowels.diameter * carried**0.5), spacing)
    linked = replace(strip, steel=steel, thickness=deck.slab.thickness, links=links)
    return linked if linked.has_links else None


def faces_of(context: Context) -> list[Face]:
    mesh, along = context.analysis.mesh, context.analysis.girders
    layout, deck = mesh.slab, mesh.slab.deck
    bars, across = layers_of(deck), SlabAcross(mesh, layout)
    middles, tolerance = layout.from_face(layout.middles[along.element]), 0.05
    # A node of the mesh may stand in for a face that is within the tolerance of it.
    clear = (middles > -tolerance / 2) & (layout.from_face(along.x) > -tolerance + 1e-6)
    sheared = layout.from_face(along.x) > layout.shear_distance - tolerance
    near, everywhere = middles < layout.support_bars_end, np.ones(len(across.x), dtype=bool)

    def face(member: Member, sign: int, layer: Layer, opposite: Layer, applies: Array) -> Face:
        strip, in_shear = strip_of(context, deck, sign, layer, opposite), applies & (member is across or sheared)
        linked, tension = _linked(context, deck, strip), 0.0
        if linked and is_german(context.annex) and in_shear.any():
            tension = float(context.shared(envelope_of, member, ULS)["n"][..., in_shear].max())
        return Face(member, sign, strip, applies, in_shear, member is along and sign < 0, deck.overlay, linked, tension)

    return [
        face(along, 1, bars.bottom, bars.top, clear),
        face(along, -1, bars.support, bars.bottom, clear & near),
        face(along, -1, bars.top, bars.bottom, clear & ~near),
        face(across, 1, bars.bottom_across, bars.top_across, everywhere),
        face(across, -1, bars.top_across, bars.bottom_across, everywhere),
    ]


def envelope_of(context: Context, member: Member, combination: Combination) -> Envelope:
    drivers = bending_drivers(context.analysis.mesh.slab.deck.depth)
    if combination == ULS:
        drivers += shear_drivers()
    return context.analysis.envelope(member, combination, drivers)


def under(context: Context, combination: Combination) -> Iterator[tuple[Face, Envelope]]:
    for face in context.shared(faces_of):
        yield face, context.shared(envelope_of, face.member, combination)
