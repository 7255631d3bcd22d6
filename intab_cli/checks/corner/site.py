"""One monolithic support: its dimensions as inputs of formulas, and the forces in its struts and ties."""

from collections.abc import Callable
from functools import cached_property, wraps
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from intab_cli.analysis.combination.kinds import Combination
from intab_cli.analysis.envelope import Envelope
from intab_cli.analysis.members.corner import CornerForces
from intab_cli.analysis.members.member import Driver
from intab_cli.checks import materials
from intab_cli.checks.check import Judge, Results
from intab_cli.checks.context import Context
from intab_cli.codes import intab_corner
from intab_cli.codes.en1994_2.studs import stud_resistance
from intab_cli.formula import Named, Term, define, given, maximum, minimum
from intab_cli.project.model.corner import Corner, CornerBars, EndPlate, StudGroup
from intab_cli.project.model.deck import Studs
from intab_cli.project.model.parts import BarGroup
from intab_cli.project.model.supports import Face
from intab_cli.sections.dowelled import DowelledSection
from intab_cli.sections.girder import Layer
from intab_cli.sections.materials import Concrete
from intab_cli.units import Array

# Until the file gives the corner bars, they are taken this far inside the wall's back.
_BAR_DEPTH = 0.1
# The stress block of a concrete web over its effective depth, with the neutral axis at 0.45 d so that the bars yield.
_BLOCK = 0.36
_EITHER_SECTION = "on the centre line or at the end plate"
TAKEN_AS_ANCHORED = "These bars are taken to be closed links or fully anchored; their anchorage is not checked."


class Closing(NamedTuple):
    """Compression in the bottom flange; tension in the corner bars' horizontal and vertical leg."""

    flange: Named
    bars: Named
    wall: Named


class Opening(NamedTuple):
    """The opening moment, with the tension in the bottom flange and the compression in the slab."""

    moment: Named
    flange: Named
    slab: Named


class Site:
    """Arrays have one value for each station of `member`."""

    def __init__(self, context: Context, number: int) -> None:
        self.context, self.annex = context, context.annex
        self.support = support = context.bridge.supports[number]
        self.name, self.corner = support.name, support.corner or Corner()
        self.member = CornerForces(context.analysis.composite_girders, number)
        self.layout = layout = context.analysis.mesh.composite
        self.slab, self.section = context.bridge.deck.slab, layout.section
        self._envelopes: dict[Combination, Envelope] = {}

        bars, rebar = self.corner.bars, self.slab.rebar
        self.slab_cover = rebar.cover + (rebar.transverse_top.diameter if rebar.transverse_top else 0.0)
        self.bar_depth = np.maximum(
            self.at(layout.section.top_bars.depth), self.slab_cover + (bars.diameter / 2 if bars else 0.0)
        )
        self.concrete_web = isinstance(self.section, DowelledSection)
        # Unless steel reaches the wall from every side, the foot of the concrete web stands for the bottom flange.
        self.plain = not self.at(self.section.bottom_flange.width).all()
        flange = self._bottom_chord()
        self.deck_depth = flange.bottom
        self.h_s = given("h_s", flange.middle - self.bar_depth, "m", "from the bars to the bottom flange")
        self.z_s = given("z_s", self.at(context.analysis.mesh.axis) - self.bar_depth, "m", "from the bars to the axis")
        chord = "stress block of the concrete web" if self.plain else "bottom flange"
        self.t_f = given("t_f", flange.thickness, "mm", chord)
        self.b_f = given("b_f", flange.width, "mm", chord)
        self.b_eff = given("b_eff", self.at(layout.section.topping.width), "m", "effective width", "EN 1994-2 5.4.1.2")

        self.t_w = given("t_w", support.thickness, "m", "thickness of the wall")
        self.b_c = given("b_c", support.thickness - self.corner.embedment, "m", "wall behind the end plate")
        self.a_s = given("a_s", bars.cover + bars.diameter / 2 if bars else _BAR_DEPTH, "mm", "wall's back to its bars")
        self.z_w = define("z_w", 0.9 * (self.t_w - self.a_s), "m", "EN 1992-1-1 6.2.3", "lever arm of the wall")
        # An embedded end plate pushes from further back than the wall's own compression.
        self.z_c = define("z_c", minimum(self.z_w, self.b_c - self.a_s), "m", note="horizontal run of the strut")
        self.e = define("e", self.z_c + self.a_s - self.t_w / 2, "m", note="wall's centre line to its compression")
        # A pier's moment is a difference between two sides, and does not grow towards either face.
        reach = 0.0 if self.member.at_pier else max(support.thickness / 2 - self.corner.embedment, 0.0)
        self.a = given("a_p", reach, "m", "from the wall's centre line to the end plate")
        # A wheel near the wall opens the corner at the end plate although it hardly bends it. The bottom flange and the
        # slab each take a share of the axial force, which is large where the deck is skew.
        shares = (0, 1) if self.member.at_pier else (0, 0.25, 0.5, 0.75, 1)
        arms = (self.z_s.value - share * self.h_s.value for share in shares)
        self.member.traffic_drivers += [{"M": 1.0, "V": reach, "N": arm} for arm in arms]
        if not (self.member.at_pier or self.concrete_web):
            # The studs next to the wall take the change in the slab's force over the effective width.
            self.member.traffic_drivers.append({"V": self.b_eff.value.min(), "N": self.h_s.value - self.z_s.value})
        self.slope = given("i_f", np.abs(self.at(layout.soffit[1])), "", "slope of the bottom flange")
        self.h_p = self.h_s
        if self.slope.value.any():
            self.h_p = define("h_p", self.h_s - self.slope * self.a, "m", note="lever arm at the end plate")

        y = layout.y[context.analysis.girders.girder[self.member.own]]
        self.to_wall_end = context.bridge.geometry.deck_width / 2 - np.abs(y)
        width = np.minimum(context.bridge.girders.spacing, 2 * self.to_wall_end)
        self.b_w = given("b_w", width, "m", "wall that is this girder's alone")
        self.f_yd = materials.f_sd(self.annex, rebar.steel)

    @property
    def far_faces(self) -> list[Face]:
        """The wall's bars that an end plate pushes towards: at a pier, those of either face."""
        rebar = self.support.rebar
        return [rebar.back, *([rebar.front] if self.member.at_pier else [])] if rebar else []

    def at(self, values: ArrayLike) -> Array:
        """From an array over the layout's stations."""
        return np.broadcast_to(values, self.layout.shape).ravel()[self.member.own]

    def _bottom_chord(self) -> Layer:
        if not (self.plain and isinstance(self.section, DowelledSection)):
            return Layer(*map(self.at, self.section.bottom_flange))
        stem = Layer(*map(self.at, self.section.stem))
        depth = np.minimum(_BLOCK * (stem.bottom - self.bar_depth), stem.thickness)
        return Layer(stem.width, stem.bottom - depth, depth)

    @property
    def plate(self) -> EndPlate | None:
        """What bears on the wall. A concrete web does so as a plate of no thickness."""
        if not self.plain:
            return self.corner.end_plate
        return EndPlate(0.0, float(self.b_f.value.max()), float(self.t_f.value.max()), 0.0, 0.0, "guide", False)

    @property
    def web_concrete(self) -> Concrete:
        """The weaker on the two sides of the joint between a concrete web and the wall."""
        flange = self.context.bridge.girders.precast_flange
        return min(self.weaker_concrete, flange.concrete if flange else self.weaker_concrete, key=lambda c: c.f_ck)

    @property
    def weaker_concrete(self) -> Concrete:
        """The top of the corner may be cast with the wall or with the slab."""
        return min(self.support.concrete, self.slab.concrete, key=lambda concrete: concrete.f_ck)

    @cached_property
    def _drivers(self) -> list[Driver]:
        z_s, h_s = self.z_s.value, self.h_s.value
        drivers: list[Driver] = [*self.member.traffic_drivers, {"M": 1.0, "N": z_s - h_s, "V": self.e.value}]
        return drivers + [{"M": 1.0, "N": arm} for arm in (z_s, z_s - h_s)]

    def envelope(self, combination: Combination) -> Envelope:
        if combination not in self._envelopes:
            self._envelopes[combination] = self.context.analysis.envelope(self.member, combination, self._drivers)
        return self._envelopes[combination]

    def chords(self, M: Term, N: Term, V: Term) -> Closing:
        flange, bars = intab_corner.chord_forces(M=M, N=N, h_s=self.h_s, z_s=self.z_s)
        return Closing(flange, bars, intab_corner.wall_tie_force(F_s=bars, V=V, h_s=self.h_s, z_w=self.z_c, e=self.e))

    def closing(self, combination: Combination) -> tuple[Envelope, Closing]:
        envelope, M, N, V = self._forces(combination)
        moment = define("M_c", minimum(M, self._at_plate(M, N, V)), "kNm", note=_EITHER_SECTION)
        return envelope, self.chords(moment, N, V)

    def opening(self, combination: Combination) -> tuple[Envelope, Named]:
        """The tension in the bottom flange."""
        envelope, opened = self.opened(combination)
        return envelope, opened.flange

    def opened(self, combination: Combination) -> tuple[Envelope, Opening]:
        envelope, M, N, V = self._forces(combination)
        moment = define("M_o", maximum(M, self._at_plate(M, N, V)), "kNm", note=_EITHER_SECTION)
        tension = (moment + N * self.z_s) / self.h_s
        flange = define("T_Ed", tension, "kN", "INTAB §13.1.2", "tension in the bottom flange")
        # An axial compression is not tied, but turns round the corner all the same.
        return envelope, Opening(moment, flange, define("C_Ed", flange - minimum(N, 0), "kN", note="in the slab"))

    def _at_plate(self, M: Term, N: Term, V: Term) -> Term:
        """The moment that gives the end plate's chord forces on the lever arm of the centre line."""
        if self.h_p is self.h_s:
            return M + V * self.a
        about_bars = (M + V * self.a + N * self.z_s) * self.h_s / self.h_p
        return define(
            "M_p", about_bars - N * self.z_s, "kNm", note="at the end plate, raised for its shorter lever arm"
        )

    @property
    def flange_area(self) -> Term:
        """As far as it meets the end plate, for a horizontal force.

        A sloping flange carries more along its length, on a thinner section.
        """
        width: Term = self.b_f
        if (plate := self.plate) and plate.width < self.b_f.value.max():
            width = minimum(self.b_f, given("d_p", plate.width, "mm", "width of the plates"))
        area = width * self.t_f
        return area / (1 + self.slope**2) if self.slope.value.any() else area

    @property
    def cast_early(self) -> bool:
        return self.context.bridge.construction.corners_cast == "before_slab"

    def _forces(self, combination: Combination) -> tuple[Envelope, Named, Named, Named]:
        envelope = self.envelope(combination)
        return envelope, envelope.term("M", "M_Ed"), envelope.term("N", "N_Ed"), envelope.term("V", "V_Ed")

    def spread(self, plate: EndPlate) -> intab_corner.Spread:
        splitting = self.corner.splitting
        # Only the splitting force depends on where its steel lies.
        b_4 = splitting.depth if splitting else (float(self.b_c) + plate.pressure_plate) / 2
        to_edge = np.minimum(self.support.height - self.deck_depth, self.deck_depth - self.t_f.value)
        return intab_corner.load_spread(
            t_f=self.t_f,
            b_f=self.b_f,
            t_p=given("t_p", plate.thickness, "mm", "end plate"),
            t_p2=given("t_p,2", plate.pressure_plate, "mm", "pressure plate"),
            b_p=given("b_p", plate.bearing_height, "mm", "height of the plates"),
            d_p=given("d_p", plate.width, "mm", "width of the plates"),
            b_c=self.b_c,
            b_4=given("b_4", b_4, "mm", "depth of the splitting steel"),
            r_e=given("r_e", to_edge, "mm", "from the flange to the wall's top or underside"),
            b_w=self.b_w,
        )

    def bar_area(self, bars: CornerBars) -> Named:
        return define("A_s", given("a_sc", bars.area, "cm²/m", "corner bars") * self.b_eff, "cm²")

    def stud_strength(self, studs: StudGroup | Studs, concrete: Concrete) -> Named:
        return stud_resistance(
            d=given("d", studs.diameter, "mm", "stud"),
            h_sc=given("h_sc", studs.height, "mm", "stud"),
            f_u=given("f_u", studs.ultimate_strength, "MPa", "stud"),
            f_ck=materials.f_ck(concrete),
            E_cm=materials.E_cm(concrete),
            gamma_V=self.annex.term("gamma_V"),
        )

    def group_strength(self, studs: StudGroup) -> Named:
        each = self.stud_strength(studs, self.support.concrete)
        return define("F_P,Rd", given("n", studs.count, note="studs") * each, "kN", "EN 1994-2 6.6.3.1")

    def yield_force(self, bars: BarGroup, note: str) -> Named:
        return define("F_Rd", area_of(bars, note) * self.f_yd, "kN", "EN 1992-1-1 6.5.3")

    def missing(self, judge: Judge, *keys: str) -> Results:
        """Names those of the corner's keys that the file lacks."""
        lacking = (key for key in keys if (self.plate if key == "end_plate" else getattr(self.corner, key)) is None)
        yield judge.missing(self.name, *(f".corner.{key}" for key in lacking))


def area_of(bars: BarGroup, note: str) -> Named:
    return given("A_s", bars.area, "cm²", f"{note}, {bars.count} of {1000 * bars.diameter:g} mm")


def with_torque(site: Site, V: Term, T: Term) -> Term:
    """A box passes its torque on as a couple in its webs, and the more loaded half counts for both."""
    if not site.section.web_spacing:
        return V
    return V + 2 * abs(T) / given("b_box", site.section.web_spacing, "m", "between the webs")


def at_each_corner(function: Callable[[Judge, Site], Results]) -> Callable[[Judge, Context], Results]:
    @wraps(function)
    def at_all(judge: Judge, context: Context) -> Results:
        for number, support in enumerate(context.bridge.supports):
            if support.connection == "monolithic":
                yield from function(judge, context.shared(Site, number))

    return at_all
