"""What composite girders are made of between the deck's nodes."""

from functools import cached_property
from itertools import pairwise
from typing import Any, ClassVar

import numpy as np

from intab_cli.analysis.model.dowelled import dowelled_section
from intab_cli.analysis.model.grid import SHORTEST_ELEMENT, SUPPORT_REGION, Grid
from intab_cli.codes.en1994_2.analysis import effective_width, effective_width_at_end
from intab_cli.formula import Named, given
from intab_cli.frozen import frozen
from intab_cli.project.model.deck import RolledGirder, Zone
from intab_cli.project.model.dowelled import DowelledGirder
from intab_cli.project.model.parts import Bars
from intab_cli.project.sense.deck import plates_of
from intab_cli.project.tapers import placed_zones
from intab_cli.sections.catalogue import find_profile
from intab_cli.sections.girder import BarLayer, GirderSection, Layer
from intab_cli.sections.materials import CONCRETE_UNIT_WEIGHT
from intab_cli.units import Array

# The element on each side of a pier that stands for the joint between two precast girders.
_JOINT_LENGTH = 0.06


@frozen
class DeckLayout(Grid):
    beam: ClassVar[str] = "girder"
    elements_per_span: ClassVar[int] = 40
    # Whether a corner opens is decided by the small difference of large forces.
    grading: ClassVar = (0.0, 0.25), (2.0, 1.0)
    is_graded_at_piers: ClassVar[bool] = False

    @property
    def count(self) -> int:
        return self.bridge.girders.count

    @property
    def spacing(self) -> float:
        return self.bridge.girders.spacing

    @cached_property
    def depth(self) -> Array:
        return self.bridge.deck.slab.thickness + self.soffit[0]

    @cached_property
    def weight(self) -> Array:
        slab = CONCRETE_UNIT_WEIGHT * self.bridge.deck.slab.thickness * np.diff(self.strip_edges)
        return self.section.weight.mean(axis=-1) + slab[:, None]

    def changes(self) -> list[float]:
        wanted = [*(self.joints - _JOINT_LENGTH), *(self.joints + _JOINT_LENGTH), *self.midspans, *self.props]
        if imported := self.bridge.analysis.imported_forces:
            wanted += [section.x for section in imported.sections]
        wanted += [edge for start, end, _ in self.zones for edge in (start, end)]
        wanted += [pour.end for pour in self.bridge.construction.pours]
        wanted += [at + side * haunch.length for at, haunch in self._haunches for side in (-1, 1)]
        return wanted + self.cross_frames.tolist() + self._anchorage_ends()

    def _anchorage_ends(self) -> list[float]:
        """A step in the slab's force is anchored over the effective width: around a change, or beside a joint."""
        changes = np.array([x for *edges, _ in self.zones for x in edges if 0 < x < self.supports[-1]])
        pours = np.array([pour.end for pour in self.bridge.construction.pours if pour.end < self.supports[-1] - 1e-6])
        reaches = [(changes, 0.5), (changes, -0.5), (pours, 1), (pours, -1)]
        reaches += [(self.joints + way * _JOINT_LENGTH, way) for way in (1, -1)]
        return [x for at, share in reaches for x in at + share * self.width_at(at).max(axis=0)]

    @cached_property
    def cross_frames(self) -> Array:
        """x of those between the supports, counted from each support to midspan. Two that meet there are one."""
        step, found = self.bridge.girders.bracing_spacing, set()
        for a, b in pairwise(self.supports) if step else ():
            half = (b - a) / 2
            for reach in np.arange(0, half + SHORTEST_ELEMENT, step)[1:]:
                found |= {a + reach, b - reach} if reach < half - SHORTEST_ELEMENT else {a + half}
        return np.array(sorted(found))

    @cached_property
    def panels(self) -> tuple[Array, Array]:
        """For each element: the number of its panel between cross-frames or supports, and that panel's length."""
        edges = np.union1d(self.supports, self.cross_frames)
        number = np.searchsorted(self.stand_in(edges), self.middles) - 1
        return number, np.diff(edges)[number]

    @cached_property
    def zones(self) -> list[tuple[float, float, Zone]]:
        return [(min(start, end), max(start, end), zone) for start, end, zone in placed_zones(self.bridge)]

    @cached_property
    def joints(self) -> Array:
        """x of the piers over which the girders are apart until they are cast in."""
        return self.supports[1:-1] if isinstance(self.bridge.girders.section, DowelledGirder) else np.empty(0)

    def at_joint(self, x: float) -> Array:
        """Which elements make up a joint there."""
        return (np.abs(self.middles - x) < _JOINT_LENGTH) & (x in self.joints)

    @cached_property
    def _held(self) -> Array:
        return np.array([s.connection == "monolithic" or s.backfill is None for s in self.bridge.supports])

    @cached_property
    def restrained(self) -> Array:
        """Whether each element lies in the region of a support at which the deck hogs."""
        along = (self.middles - self.supports[self.span_of]) / np.diff(self.supports)[self.span_of]
        left, right = self._held[self.span_of], self._held[self.span_of + 1]
        return np.asarray(left & (along < SUPPORT_REGION) | right & (along > 1 - SUPPORT_REGION))

    def by_element(self, name: str, otherwise: Any) -> list[Any]:
        """What the zones make of one of their fields in each element."""
        values = [otherwise] * len(self.middles)
        for start, end, zone in self.zones:
            if (value := getattr(zone, name)) is not None:
                for element in np.flatnonzero((self.middles > start) & (self.middles < end)):
                    values[element] = value
        return values

    @cached_property
    def bars(self) -> tuple[list[Bars], list[Bars]]:
        """Top and bottom longitudinal bars in each element."""
        rebar = self.bridge.deck.slab.rebar
        return self.by_element("top_bars", rebar.top), self.by_element("bottom_bars", rebar.bottom)

    @property
    def _haunches(self) -> list[tuple[float, Any]]:
        girders = self.bridge.girders
        at_supports = [girders.haunch, *[girders.pier_haunch] * (len(self.supports) - 2), girders.haunch]
        return [(at, haunch) for at, haunch in zip(self.supports, at_supports, strict=True) if haunch]

    @cached_property
    def soffit(self) -> tuple[Array, Array, Array]:
        """(element, end): the steel's depth, and its first and second derivative along the girder."""
        plates = plates_of(self.bridge.girders.section)
        assert plates
        depth, slope, curvature = np.full(self.ends.shape, plates.depth), *np.zeros((2, *self.ends.shape))
        for at, haunch in self._haunches:
            inside = (np.abs(self.middles - at) < haunch.length)[:, None]
            towards = np.sign(at - self.middles)[:, None]
            rise, share = haunch.depth - plates.depth, np.maximum(1 - np.abs(self.ends - at) / haunch.length, 0)
            power = 2 if haunch.shape == "parabolic" else 1
            depth = depth + inside * rise * share**power
            slope = slope + inside * towards * power * rise * share ** (power - 1) / haunch.length
            curvature = curvature + inside * (power - 1) * 2 * rise / haunch.length**2
        return depth, slope, curvature

    @cached_property
    def effective_widths(self) -> tuple[Named, Named]:
        """(girder, span) at midspan and (girder, support) at the supports, by EN 1994-2 5.4.1.2."""
        studs, spans = self.bridge.girders.studs, np.diff(self.supports)
        sides = self.y - self.strip_edges[:-1], self.strip_edges[1:] - self.y
        half_row = np.minimum(studs.row_width / 2 if studs else 0.0, np.minimum(*sides) * 0.99)[:, None]
        b = {
            "b_0": given("b_0", 2 * half_row, "m", "between the outer studs"),
            "b_1": given("b_1", sides[0][:, None] - half_row, "m"),
            "b_2": given("b_2", sides[1][:, None] - half_row, "m"),
        }
        held = self._held
        sagging = spans * (1 - 0.15 * held[:-1] - 0.15 * held[1:])
        # A frame corner counts as the inner support of a beam mirrored there, and as an end support.
        hogging = np.where(held, 0.25 * (np.append(spans[0], spans) + np.append(spans, spans[-1])), np.inf)
        at_support = effective_width(**b, L_e=given("L_e", hogging, "m")).value
        at_end = effective_width_at_end(**b, L_e=given("L_e", sagging[[0, -1]], "m")).value
        at_support[:, [0, -1]] = np.minimum(at_support[:, [0, -1]], at_end)
        in_span = effective_width(**b, L_e=given("L_e", sagging, "m"))
        return in_span, given("b_eff", at_support, "m", "effective width at a support", "EN 1994-2 5.4.1.2")

    def width_at(self, x: Array) -> Array:
        """(girder, …x): the effective width runs to its support value over a quarter span."""
        in_span, at_support = (width.value for width in self.effective_widths)
        quarters = self.supports[:-1, None] + np.outer(np.diff(self.supports), [0, 0.25, 0.75, 1])
        knots = np.stack([at_support[:, :-1], in_span, in_span, at_support[:, 1:]], axis=-1)
        return np.array([np.interp(x, quarters.ravel(), row.ravel()) for row in knots])

    @cached_property
    def section(self) -> GirderSection:
        """For stresses and resistances."""
        return self._section(self.width_at(self.ends), cracks=True)

    @cached_property
    def global_section(self) -> GirderSection:
        """For stiffness: the effective width of midspan throughout each span, EN 1994-2 5.4.1.2(4)."""
        widths = self.effective_widths[0].value[:, self.span_of, None]
        return self._section(widths, cracks=self.bridge.analysis.cracked_zones == "auto")

    def _section(self, width: Array, cracks: bool) -> GirderSection:
        slab, girders = self.bridge.deck.slab, self.bridge.girders
        plates = plates_of(girders.section)
        assert plates

        def layer(*values: Any) -> Layer:
            return Layer(*(np.broadcast_to(value, self.shape) for value in values))

        def column(items: list[Any], attribute: str) -> Array:
            return np.array([getattr(item, attribute) for item in items])[:, None]

        tops, bottoms = (self.by_element(name, getattr(plates, name)) for name in ("top_flange", "bottom_flange"))
        web = np.array(self.by_element("web_thickness", plates.web_thickness))[:, None]
        t_top, t_bottom = column(tops, "thickness"), column(bottoms, "thickness")
        depth = self.soffit[0]
        precast = girders.precast_flange.thickness if girders.precast_flange else 0.0
        rebar = slab.rebar
        top_edge, bottom_edge = (
            rebar.cover + (outer.diameter if outer else 0.0) + column(bars, "diameter") / 2
            for outer, bars in zip((rebar.transverse_top, rebar.transverse_bottom), self.bars, strict=True)
        )
        # Bars in a precast flange end with it, so those that count lie on top of it.
        bottom_depth = slab.thickness - np.maximum(bottom_edge, precast + column(self.bars[1], "diameter") / 2)
        top_bars, bottom_bars = (
            BarLayer(*(np.broadcast_to(value, self.shape) for value in (width * column(bars, "area"), at)))
            for bars, at in zip(self.bars, (top_edge, bottom_depth), strict=True)
        )
        profile = find_profile(girders.section.name) if isinstance(girders.section, RolledGirder) else None
        section = GirderSection(
            topping=layer(width, 0.0, slab.thickness - precast),
            precast=layer(width, slab.thickness - precast, precast),
            top_bars=top_bars,
            bottom_bars=bottom_bars,
            top_flange=layer(column(tops, "width"), slab.thickness, t_top),
            web=layer(web * (2 if plates.web_spacing else 1), slab.thickness + t_top, depth - t_top - t_bottom),
            bottom_flange=layer(column(bottoms, "width"), slab.thickness + depth - t_bottom, t_bottom),
            web_spacing=plates.web_spacing,
            root_radius=profile.r if profile else 0.0,
        )
        if isinstance(girders.section, DowelledGirder):
            return dowelled_section(self, section, girders.section, cracks)
        return section
