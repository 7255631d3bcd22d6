"""A dowelled girder's dimensions as inputs of formulas, one value for each station."""

from typing import NamedTuple

import numpy as np

from intab_cli.analysis.combination.kinds import Combination
from intab_cli.analysis.envelope import Envelope
from intab_cli.analysis.members.member import Driver
from intab_cli.checks import materials
from intab_cli.checks.context import Context
from intab_cli.codes import en1993_1_1
from intab_cli.formula import Named, Term, define, given
from intab_cli.project.model.dowelled import DowelledGirder, Tee
from intab_cli.sections.dowelled import DowelledSection
from intab_cli.sections.girder import Elastic, Layer, elastic
from intab_cli.units import Array

SECTION = "deck.girders.section"
# Per metre: enough of the moment to turn its sign where that costs little shear.
_TURNING = 0.1


def envelope_of(context: Context, combination: Combination) -> Envelope:
    drivers: list[Driver] = ["M", "bottom", "bottom_cracked", "bars_cracked"]
    if combination.leading != "psi2":
        # A cracked tee may take more of the shear in sagging than in hogging, or less.
        drivers += ["V", *({"V": 1.0, "M": way * _TURNING} for way in (1, -1))]
    if combination.factors != "none":
        drivers += [*context.analysis.composite_girders.bending_with_shear, "N"]
    return context.analysis.envelope(context.analysis.girders, combination, drivers)


class TeeTerms(NamedTuple):
    """The lower or the upper steel. Arrays are depths below the top of the slab."""

    name: str
    described: Tee
    flange: Layer
    web: Layer
    own: Elastic  # of no area where it is absent
    face: Array  # of the flange, away from the web
    base: Array  # of the dowels
    line: Array  # the middle of the dowels' height
    t_w: Named  # all its webs together
    f_y: Named
    f_yd: Named
    epsilon: Named

    @property
    def present(self) -> Array:
        return self.own.area > 0


class DowelTerms:
    def __init__(self, context: Context) -> None:
        self.context, self.mesh, deck = context, context.analysis.mesh, context.bridge.deck
        self.layout, self.stations = self.mesh.composite, context.analysis.girders
        section, girder, flange = (
            self.layout.section,
            context.bridge.girders.section,
            context.bridge.girders.precast_flange,
        )
        assert isinstance(section, DowelledSection)
        assert isinstance(girder, DowelledGirder)
        assert flange
        self.section = section = section.flattened()
        self.girder, self.flange, self.axis = girder, flange, self.mesh.axis.ravel()
        # Of the topping and of the precast concrete.
        self.short_term = self.mesh.topping.ratio("short"), self.mesh.precast.ratio("short")
        self.slope, self.curvature = (np.broadcast_to(a, self.layout.shape).ravel() for a in self.layout.soffit[1:])
        self.b_w = given("b_w", section.stem.width, "mm", "width of the concrete web")
        self.e_x = given("e_x", girder.dowels.spacing, "mm", "spacing of the dowels")
        self.a_sw = given("a_sw", self.zoned("stirrups", "area"), "cm²/m", "stirrups")
        self.f_sd = materials.f_sd(context.annex, deck.slab.rebar.steel)
        self.lower = self._tee("lower tee", girder.tee, section.bottom_flange, section.web, upwards=True)
        self.tees = [self.lower] if self.lower.present.any() else []
        if girder.top_tee and section.top_flange.width.any():
            self.tees.append(self._tee("upper tee", girder.top_tee, section.top_flange, section.top_web, upwards=False))

    def zoned(self, name: str, attribute: str) -> Array:
        """A property of the `stirrups` or the `foot_bars`."""
        items = self.layout.by_element(name, getattr(self.girder, name))
        return np.array([getattr(item, attribute) for item in items])[self.stations.element]

    def gradient(self, values: Array) -> Array:
        """Along each element, of values whose last axis is the stations."""
        rise = np.repeat(values[..., 1::2] - values[..., ::2], 2, axis=-1)
        return np.asarray(rise / np.diff(self.layout.x)[self.stations.element])

    def _tee(self, name: str, tee: Tee, flange: Layer, web: Layer, upwards: bool) -> TeeTerms:
        steel = self.context.bridge.girders.steel
        thickest = max(tee.flange.thickness, tee.web_thickness)
        f_y = given("f_y", steel.f_y(thickest), "MPa", f"{steel.name} at this thickness", "EN 10025")
        f_yd = f_y / self.context.annex.term("gamma_M0")
        if upwards and self.slope.any():
            f_yd = f_yd / (1 + given("s", self.slope, "", "slope of the bottom flange") ** 2)
        base, half = web.top if upwards else web.bottom, self.girder.dowels.height / 2
        return TeeTerms(
            name,
            tee,
            flange,
            web,
            Elastic(*map(np.nan_to_num, elastic([flange, web]))),
            flange.bottom if upwards else flange.top,
            base,
            base - half if upwards else base + half,
            given("t_w", tee.count * tee.web_thickness, "mm", f"web of the {name}"),
            f_y,
            define("f_yd,a", f_yd, "MPa", "EN 1993-1-1 6.2.1", name),
            en1993_1_1.epsilon(f_y=f_y),
        )

    def along_flange(self, tee: TeeTerms, stress: Term) -> Term:
        """In a sloping flange's own direction."""
        if tee is not self.lower or not self.slope.any():
            return stress
        return stress * (1 + given("s", self.slope, "", "slope of the bottom flange") ** 2)
