"""The corner between a slab deck and an abutment, as two ties round a bend, two chords and a diagonal strut."""

import math
from collections.abc import Iterator
from functools import cached_property

from intab_cli.analysis.actions.self_weight import SUBSTRUCTURE
from intab_cli.analysis.analysis import SupportMembers
from intab_cli.analysis.combination.kinds import NON_CYCLIC, ULS
from intab_cli.analysis.envelope import Envelope, Passage
from intab_cli.analysis.members.member import Driver
from intab_cli.analysis.members.slab_deck import SlabCorner
from intab_cli.analysis.members.strip_drivers import BAR_ARM
from intab_cli.checks import fatigue_loading, materials
from intab_cli.checks.check import Judge, Results, check
from intab_cli.checks.concrete_strip import METRE, Layer, Strip
from intab_cli.checks.context import Context
from intab_cli.checks.slab_deck.faces import layers_of, newest_concrete, top_steel, weakest
from intab_cli.checks.stress_limits import stress_combination
from intab_cli.checks.strip_fatigue import bar_fatigue, range_of, stress_range_in
from intab_cli.codes.en1992 import anchorage, fatigue, strengths
from intab_cli.codes.retrofit import corner as clauses
from intab_cli.formula import Named, Term, define, given, maximum, minimum, sqrt
from intab_cli.project.model.parts import Bars
from intab_cli.sections.materials import CONCRETE_UNIT_WEIGHT

BARS = "deck.corner.bars"
_GROUT = "The grout in the gap is taken to fill it, and to be as strong as the weakest concrete."
_NO_BARS = Layer("", Bars(0.0, 1.0), 0.05)


class Corner:
    """One abutment's. Its two faces are strips with the corner's bars alone."""

    def __init__(self, context: Context, members: SupportMembers) -> None:
        layout = context.analysis.mesh.slab
        self.context, self.members, self.deck, self.name = context, members, layout.deck, members.support.name
        self.member = SlabCorner(context.analysis.girders, members.mesh, members.wall)
        support, new, top = members.support, self.deck.conversion, layers_of(self.deck).support
        self.at_bend = new.concrete if new else weakest(self.deck.slab.concrete, support.concrete)
        back = top
        if new:
            back = top._replace(cover=new.cover + new.jacket.horizontal_bars.diameter)
        elif support.rebar:
            back = top._replace(cover=support.rebar.cover + support.rebar.back.horizontal.diameter)
        concrete = weakest(self.deck.slab.concrete, newest_concrete(self.deck), support.concrete)
        self.in_deck, self.in_wall = (
            Strip(context.annex, concrete, top_steel(self.deck), depth, layer, _NO_BARS, None)
            for depth, layer in ((self.deck.depth, top), (layout.corner_depth(support), back))
        )
        shift = (new.jacket.thickness + new.setback) / 2 if new else 0.0
        self.shift = given("e", shift, "mm", "from the wall's axis to the middle of the section")
        self.mandrel = given("D", self.deck.corner.bend_diameter, "mm", "mandrel of the bend")
        self.phi = given("phi", top.bars.diameter, "mm", "diameter of the bars")
        # No bottom bars join the old slab to the jacket, so the slab lifts about its own end.
        self.to_pivot = support.thickness / 2
        # For the deck's weight against an opening moment, and for the moment over that weight.
        self.lifting: list[Driver] = [{"m_w": 1, "R": share * self.to_pivot} for share in (1, 0.7, 0.4, 0.15, 0)]
        self.sliding: list[Driver] = [{"v_w": 1, "n_w": way * grip} for way in (1, -1) for grip in (0.5, 0.2)]
        self.member.traffic_drivers += [*self._chord_drivers, *(self.lifting + self.sliding if new else [])]

    @cached_property
    def _chord_drivers(self) -> list[Driver]:
        in_deck, in_wall = BAR_ARM * self.in_deck.thickness, BAR_ARM * self.in_wall.thickness
        drivers: list[Driver] = [{"m_d": 1, "m_t": a, "n_d": b * in_deck} for a in (1, -1) for b in (1, -1)]
        return drivers + [{"m_w": 1, "n_w": side * in_wall - float(self.shift)} for side in (1, -1)]

    @cached_property
    def envelope(self) -> Envelope:
        return self.context.analysis.envelope(self.member, ULS, self._chord_drivers)

    @cached_property
    def chord_strength(self) -> Named:
        strip, k = self.in_deck, self.context.annex.term("k1_node")
        node = strengths.node_strength(k=k, f_ck=materials.f_ck(strip.concrete), f_cd=strip.f_cd)
        return define("f_c", minimum(node, strip.f_cd), "MPa", "Svetina §6.5.6", "stress in a chord at the inner node")

    def about_middle(self, m: Term, n: Term) -> Term:
        """A moment about the old wall's axis, moved to the middle of the section with the jacket."""
        return m - n * self.shift if self.deck.conversion else m

    def chords(self, strip: Strip, m: Term, n: Term) -> clauses.Chords:
        closing = define("m_Ed", maximum(m, 0), "kNm/m", "", "closing moment")
        return clauses.chords(m=closing, n=n, h=strip.h, d=strip.d, f_c=self.chord_strength)

    @cached_property
    def faces(self) -> list[tuple[Strip, clauses.Chords]]:
        m_d, m_t, n_d, m_w, n_w = (self.envelope.term(name, name) for name in ("m_d", "m_t", "n_d", "m_w", "n_w"))
        return [
            (self.in_deck, self.chords(self.in_deck, m_d + abs(m_t), n_d)),
            (self.in_wall, self.chords(self.in_wall, self.about_middle(m_w, n_w), n_w)),
        ]

    @cached_property
    def ties(self) -> tuple[Named, Named]:
        """Without their working, which `frame_corner.tie` prints."""
        (_, in_deck), (_, in_wall) = self.faces
        return (
            given("n_t,d", in_deck.tie.value, "kN/m", "tie in the deck"),
            given("n_t,w", in_wall.tie.value, "kN/m", "tie in the wall"),
        )

    @property
    def tie_resistance(self) -> Named:
        return clauses.tie_resistance(a_s=self.in_deck.A_s / METRE, f_yd=self.in_deck.f_yd)


def corners(context: Context) -> Iterator[Corner]:
    return (context.shared(Corner, context.analysis.supports[end]) for end in (0, -1))


@check("frame_corner.tie", "ULS", "Ties at both faces of the corner", "EN 1992-1-1 6.5.3", BARS)
def tie(judge: Judge, context: Context) -> Results:
    for corner in corners(context):
        for _, chords in corner.faces:
            yield from judge.over(corner.envelope, chords.tie, corner.tie_resistance)


@check("frame_corner.inner_node", "ULS", "Chords and node at the inner corner", "EN 1992-1-1 6.5.4", ".concrete")
def inner_node(judge: Judge, context: Context) -> Results:
    for corner in corners(context):
        for strip, chords in corner.faces:
            most = 0.8 * 0.45 * strip.d * corner.chord_strength
            limit = define("n_c,Rd", most, "kN/m", "Svetina §6.5.6", "with the neutral axis at 0.45 d")
            notes = [_GROUT] if corner.deck.conversion else []
            yield from judge.over(corner.envelope, chords.compression, limit, notes=notes)


@check("frame_corner.strut", "ULS", "Diagonal strut and node at the bend", "EN 1992-1-1 6.5", "deck.corner")
def strut(judge: Judge, context: Context) -> Results:
    """Where one tie is much the weaker, bond round the bend evens them out and the strut lies at 30°."""
    for corner in corners(context):
        if not 2 / 3 <= corner.in_deck.thickness / corner.in_wall.thickness <= 3 / 2:
            why = "deck and wall differ in depth by more than half, so the corner needs links and a model of its own"
            yield judge.outside_range(corner.name, why)
        greater = define("n_t,1", maximum(*corner.ties), "kN/m")
        lesser = define("n_t,2", maximum(minimum(*corner.ties), greater / sqrt(3)), "kN/m")
        stress = clauses.diagonal(tie_1=greater, tie_2=lesser, mandrel=corner.mandrel).stress
        concrete = {"f_ck": materials.f_ck(corner.in_deck.concrete), "f_cd": corner.in_deck.f_cd}
        at_bend = {"f_ck": materials.f_ck(corner.at_bend), "f_cd": materials.f_cd(context.annex, corner.at_bend)}
        for strength in (
            strengths.cracked_strut_strength(**concrete),
            strengths.node_strength(k=context.annex.term("k3_node"), **at_bend),
        ):
            yield from judge.over(corner.envelope, stress, strength, applies=greater.value != 0)


@check(
    "frame_corner.mandrel", "detailing", "Bend of the corner's bars", "EN 1992-1-1 8.3", "deck.corner.bend_diameter_mm"
)
def mandrel(judge: Judge, context: Context) -> Results:
    for corner in corners(context):
        strip, phi = corner.in_deck, corner.phi
        spacing = given("s", strip.layer.bars.spacing, "mm", "spacing of the bars")
        edge = given("s_R", strip.layer.inset, "mm", "from the slab's side to the outermost bar, as at the top")
        f_yk, f_ck = materials.f_sk(strip.steel), materials.f_ck(corner.at_bend)
        force = define("F_bt", strip.f_yd * given("A_s,1", math.pi / 4 * float(phi) ** 2, "cm²"), "kN")
        f_cd = materials.f_cd_in_bend(context.annex, corner.at_bend)
        for least in (
            clauses.bend_diameter(phi=phi, spacing=spacing, edge=edge, f_yk=f_yk, f_ck=f_ck),
            anchorage.mandrel_diameter(phi=phi, F_bt=force, a_b=minimum(edge, spacing / 2), f_cd=f_cd),
        ):
            yield judge.single(corner.name, least, corner.mandrel)


@check("frame_corner.opening", "ULS", "Moment that opens the corner", "EN 1992-1-1 J.2", "deck.corner")
def opening(judge: Judge, context: Context) -> Results:
    for corner in corners(context):
        yield from (_lifting if corner.deck.conversion else _diagonal_bars)(judge, context, corner)


def _inner_tie(strip: Strip, m: Term, n: Term) -> Term:
    return -m / (0.8 * strip.d) + n / 2


def _diagonal_bars(judge: Judge, context: Context, corner: Corner) -> Results:
    """They take the resultant of both inner ties."""
    envelope, bars = corner.envelope, corner.deck.corner.diagonal_bars
    ties = [
        maximum(_inner_tie(strip, envelope.term(f"m_{at}", f"m_{at}"), envelope.term(f"n_{at}", f"n_{at}")), 0)
        for at, strip in (("d", corner.in_deck), ("w", corner.in_wall))
    ]
    force = define("n_t,diag", sqrt(2) * maximum(*ties), "kN/m", "EN 1992-1-1 J.2", "across the inner corner")
    opens = (envelope["m_d"] < 0) & (envelope["m_w"] < 0) & (force.value > 0)
    if bars:
        a_s = given("a_s", bars.area, "cm²/m", "diagonal bars")
        yield from judge.over(envelope, force, clauses.tie_resistance(a_s=a_s, f_yd=corner.in_deck.f_yd), applies=opens)
    elif opens.any():
        yield judge.missing(corner.name, "deck.corner.diagonal_bars")


def _lumped_on_wall(context: Context, corner: Corner) -> Named:
    """The model has the jacket's weight and the wall's top press on the wall's axis, where they hold nothing down."""
    effects, row = next(iter(context.analysis.effects(corner.member).values())), list(SlabCorner.components).index("R")
    lumped = sum(effects.of(case)[:, row] for case in ("jacket_weight", SUBSTRUCTURE.id))
    return given("R_w", lumped, "kN/m", "part of it from the jacket and from the wall above the gap")


def _lifting(judge: Judge, context: Context, corner: Corner) -> Results:
    """No bar crosses the gap at the front, so only the deck's weight keeps it on the wall."""
    envelope = context.analysis.envelope(corner.member, ULS, corner.lifting)
    m = define("m_open", maximum(-envelope.term("m_w", "m_w"), 0), "kNm/m", "", "opening moment")
    arm = given("a", corner.to_pivot, "m", "from the wall's axis to the old slab's end")
    gamma, t = context.annex.term("gamma_G_inf"), given("t", corner.members.support.thickness, "mm", "of the old wall")
    from_deck = envelope.term("R", "R") - gamma * _lumped_on_wall(context, corner)
    block = given("g_b", CONCRETE_UNIT_WEIGHT * corner.deck.depth * float(t) / 2, "kN/m", "deck behind the wall's axis")
    weight = from_deck * arm + gamma * block * (arm - t / 4)
    held = define("m_stb", weight, "kNm/m", "", "held by the weight on the wall")
    lifts = [(m.value > held.value, "an opening moment lifts the deck off the wall, and no bar crosses the gap")]
    warning = "An opening moment occurs, which the source does not design for. The grouted gap may open at its front."
    yield from judge.over(envelope, m, held, out_of_range=lifts, notes=[warning] if m.value.any() else [])


@check(
    "frame_corner.service", "SLS", "Stress and cracks at the corner's bars in the wall", "EN 1992-1-1 7.2, 7.3.4", BARS
)
def service(judge: Judge, context: Context) -> Results:
    """The wall's own bars end in their lap with these. In a conversion, conversion.jacket_service covers them."""
    for corner in () if context.bridge.conversion else corners(context):
        strip = corner.in_wall
        drivers: list[Driver] = [{"m_w": 1, "n_w": BAR_ARM * strip.thickness}, "m_w"]
        for combination, verify in (
            (stress_combination(context.annex), strip.steel_stress),
            (materials.crack_combination(context.annex), strip.crack_width),
        ):
            envelope = context.analysis.envelope(corner.member, combination, drivers)
            m = define("m_Ed", maximum(envelope.term("m_w", "m_w"), 0), "kNm/m", "", "closing moment")
            n = envelope.term("n_w", "n_w")
            yield from judge.over(envelope, *verify(m, n), beside=[m, n, strip.h, strip.d, strip.A_s])


@check("frame_corner.fatigue", "FLS", "Fatigue of the corner's bent and diagonal bars", "EN 1992-1-1 6.8.5", BARS)
def bent_bars(judge: Judge, context: Context) -> Results:
    for corner in corners(context) if fatigue_loading.has_fatigue_load(context) else ():
        passage, zeta = (
            context.analysis.passage(corner.member),
            fatigue.bend_reduction(mandrel=corner.mandrel, phi=corner.phi),
        )
        m_d, m_t, n_d, m_w, n_w = (range_of(passage, name) for name in ("m_d", "m_t", "n_d", "m_w", "n_w"))
        for stress in (
            stress_range_in(corner.in_deck, m_d, n_d, m_t),
            stress_range_in(corner.in_wall, corner.about_middle(m_w, n_w), n_w),
        ):
            yield from judge.over(passage, *bar_fatigue(context, stress, True, passage.beside("m_d"), zeta))
        if not corner.deck.conversion:
            yield from _diagonal_fatigue(judge, context, corner, passage)


def _diagonal_fatigue(judge: Judge, context: Context, corner: Corner, passage: Passage) -> Results:
    """The bars feel only that part of a cycle in which an inner tie is in tension."""
    factor, ranges = fatigue_loading.rebar_factor(context, True, passage.beside("m_d")), []
    for at, strip in (("d", corner.in_deck), ("w", corner.in_wall)):
        m, n = f"m_{at}", f"n_{at}"
        steady = context.analysis.envelope(corner.member, NON_CYCLIC, [{m: -1 / (0.8 * float(strip.d)), n: 0.5}])
        most = _inner_tie(strip, steady.term(m, m), steady.term(n, n)).value.max(axis=(1, 2, 3))[:, None]
        T_0 = given(f"n_0,{at}", most, "kN/m", "the most without traffic", "EN 1992-1-1 6.8.3")
        first, second = (
            define(f"n_t,{at}{end}", _inner_tie(strip, *forces), "kN/m")
            for end, *forces in zip((1, 2), passage.extremes(m, m), passage.extremes(n, n), strict=True)
        )
        peak = maximum(T_0 + factor * maximum(first, second), 0)
        ranges.append(
            define(f"Delta n_t,{at}", minimum(factor * abs(first - second), peak), "kN/m", note="equivalent range")
        )
    if bars := corner.deck.corner.diagonal_bars:
        stress = sqrt(2) * maximum(*ranges) / given("a_s", bars.area, "cm²/m", "diagonal bars")
        yield from judge.over(
            passage, *fatigue_loading.rebar_verification(context, define("Delta sigma_s,t", stress, "MPa"))
        )
    elif (minimum(*ranges).value > 0).any():
        yield judge.missing(corner.name, "deck.corner.diagonal_bars")


CHECKS = (tie, inner_node, strut, mandrel, opening, service, bent_bars)
