"""The girders' plates, slab and fittings as inputs of formulas, one value for each station."""

from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from intab_cli.checks.context import Context
from intab_cli.checks.fatigue_loading import near_support
from intab_cli.codes import en1993_1_1, en1993_1_5
from intab_cli.formula import Named, Term, define, given, maximum
from intab_cli.sections.girder import Layer
from intab_cli.units import Array


class Flange(NamedTuple):
    name: str  # top or bottom
    tag: str  # the subscript of its symbols
    b: Named
    t: Named
    f_y: Named
    epsilon: Named
    outstand: Named  # flat width of each
    inside: Named | None  # flat width between a box's webs
    shear_lag: Named
    kappa: Named


class GirderTerms:
    def __init__(self, context: Context) -> None:
        self.context, self.layout = context, context.analysis.mesh.composite
        self.stations, self.girders = context.analysis.girders, context.bridge.girders
        self.section = section = self.layout.section
        self.h_w = self.at("h_w", section.web.thickness, "mm", "depth of the web")
        self.t_w = self.at("t_w", section.web.width / section.webs, "mm", "thickness of the web")
        self.c_w = self.at("c_w", section.web.thickness - 2 * section.root_radius, "mm", "flat depth of the web")
        self.h_a = self.at("h_a", section.bottom_flange.bottom - section.top_flange.top, "mm", "depth of the steel")
        # A rolled profile has the strength of its thickest part throughout.
        governing = section.top_flange.thickness if section.root_radius else section.web.width / section.webs
        self.f_yw = self._strength("f_y,w", governing)
        self.epsilon_w = en1993_1_1.epsilon(f_y=self.f_yw)
        self.top = self._flange("top", "t", section.top_flange)
        self.bottom = self._flange("bottom", "b", section.bottom_flange)
        self.slope = self.at("s", self.layout.soffit[1], "", "slope of the bottom flange")
        self.b_eff = self.at("b_eff", section.topping.width, "m", "effective width of the slab", "EN 1994-2 5.4.1.2")
        self.h_c = given("h_c", context.bridge.deck.slab.thickness, "mm", "thickness of the slab")
        self.span = given("L", np.array(context.bridge.geometry.spans)[self.stations.span], "m", "span")

    def flat(self, values: ArrayLike) -> Array:
        """From an array over the layout to one over the stations."""
        return np.broadcast_to(values, self.layout.shape).ravel()

    def at(self, symbol: str, values: ArrayLike, unit: str, note: str, clause: str = "") -> Named:
        return given(symbol, self.flat(values), unit, note, clause)

    def wider_side(self, beyond: ArrayLike = 0.0) -> Named:
        """The share of the slab's force on the wider side, `beyond` the axis. No less than the effective width's."""
        layout = self.layout
        sides = np.stack([layout.y - layout.strip_edges[:-1], layout.strip_edges[1:] - layout.y])[..., None, None]
        share = (sides.max(axis=0) - beyond) / sides.sum(axis=0)
        return self.at("k_side", share, "", "share of the slab on the wider side")

    def fitting(self, name: str, attribute: str, symbol: str, unit: str, note: str) -> Named:
        """A dimension of the `studs` or `stiffeners` in each zone; NaN where there are none."""
        items: list[Any] = self.layout.by_element(name, getattr(self.girders, name))
        return self.at(
            symbol, np.array([getattr(item, attribute) if item else np.nan for item in items])[:, None], unit, note
        )

    @cached_property
    def panel_length(self) -> Named:
        spacing = self.fitting("stiffeners", "spacing", "a", "m", "").value
        return given("a", np.where(np.isnan(spacing), self.span.value, spacing), "m", "between the web's stiffeners")

    @cached_property
    def unbraced_length(self) -> Named:
        """A short middle panel counts as a whole spacing, which also covers cross-frames that are spread evenly."""
        least = np.minimum(self.girders.bracing_spacing or np.inf, self.span.value)
        return given(
            "L_b", np.maximum(self.layout.panels[1][self.stations.element], least), "m", "between cross-frames"
        )

    @cached_property
    def k_tau(self) -> Named:
        return en1993_1_5.shear_buckling_factor(h_w=self.h_w, a=self.panel_length)

    def stress_at(self, sigma_top: Term, sigma_bottom: Term, depth: Term) -> Term:
        """At a depth below the top of the steel."""
        return sigma_top + (sigma_bottom - sigma_top) * depth / self.h_a

    def web_stresses(self, sigma_top: Term, sigma_bottom: Term) -> tuple[Named, Named]:
        upper = self.stress_at(sigma_top, sigma_bottom, self.top.t)
        lower = self.stress_at(sigma_top, sigma_bottom, self.h_a - self.bottom.t)
        return define("sigma_w,t", upper, "MPa", note="top of the web"), define(
            "sigma_w,b", lower, "MPa", note="foot of the web"
        )

    def along_flange(self, flange: Flange, stress: Term) -> Term:
        """The peak stress in a flange's own direction, from that of beam theory."""
        peak = stress if (flange.shear_lag.value == 1).all() else stress / flange.shear_lag
        return peak * (1 + self.slope**2) if flange is self.bottom and self.slope.value.any() else peak

    def design_strength(self, flange: Flange) -> Named:
        """On the stress of beam theory. Yielding evens out nearly all shear lag, EN 1993-1-5 3.3."""
        strength: Term = flange.f_y / self.context.annex.term("gamma_M0")
        if (flange.shear_lag.value < 1).any():
            strength = strength * maximum(flange.shear_lag**flange.kappa, flange.shear_lag)
        if flange is self.bottom and self.slope.value.any():
            strength = strength / (1 + self.slope**2)
        return define(f"f_yd,{flange.tag}", strength, "MPa", "EN 1993-1-1 6.2.1", f"{flange.name} flange")

    def _strength(self, symbol: str, thickness: Array) -> Named:
        steel = self.girders.steel
        return self.at(symbol, steel.f_y(thickness), "MPa", f"{steel.name} at this thickness", "EN 10025")

    def _flange(self, name: str, index: str, layer: Layer) -> Flange:
        section = self.section
        b = self.at(f"b_{index}", layer.width, "mm", f"width of the {name} flange")
        t = self.at(f"t_{index}", layer.thickness, "mm", f"thickness of the {name} flange")
        f_y = self._strength(f"f_y,{index}", layer.thickness)
        outstand = np.maximum(
            (layer.width - section.web_spacing - section.web.width / section.webs) / 2 - section.root_radius, 1e-3
        )
        c = self.at(f"c_{index}", outstand, "mm", f"outstand of the {name} flange")
        inside = (
            self.at("c_i", section.web_spacing - section.web.width / 2, "mm", "between the webs")
            if section.web_spacing
            else None
        )
        hogging = near_support(self.context)
        spans = np.array(self.context.bridge.geometry.spans)[self.stations.span]
        L_e = given("L_e", np.where(hogging, 0.5, 0.7) * spans, "m", "between points of zero moment")
        kappa = define("kappa", (c if inside is None else maximum(c, inside / 2)) / L_e, "", "EN 1993-1-5 3.2.1")
        lag = en1993_1_5.shear_lag(kappa=kappa, hogging=given("support", hogging, note="1 near a support") > 0)
        return Flange(name, index, b, t, f_y, en1993_1_1.epsilon(f_y=f_y), c, inside, lag, kappa)
