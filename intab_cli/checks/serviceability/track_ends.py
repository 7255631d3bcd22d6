"""What the ends of the deck do to the track, EN 1991-2 6.5.4. Neither the rails nor the fill hold the deck back."""

from collections.abc import Iterator

from intab_cli.analysis.combination.tree import Cases, Node, optional, together
from intab_cli.analysis.envelope import Envelope
from intab_cli.analysis.members.walls import Joints
from intab_cli.analysis.traffic.rail import RailModel
from intab_cli.checks.check import Judge, Results, check
from intab_cli.checks.context import Context
from intab_cli.checks.serviceability.track import on_railways
from intab_cli.formula import Named, define, given, quantity, where
from intab_cli.units import UNITS

_FOUNDATION = ".foundation"
# Within these the stress in the rails needs no calculation.
_SMALL_MOVEMENT, _LEAST_RADIUS, _LEAST_BALLAST = 5 * UNITS["mm"], 1500.0, 0.3


def _ends(context: Context) -> tuple[Joints, Joints]:
    return context.analysis.supports[0].joints, context.analysis.supports[-1].joints


def _size(envelope: Envelope, component: str, symbol: str, note: str) -> Named:
    effect = envelope.term(component, component.replace("rotation", "phi"))
    return define(symbol, abs(effect), effect.unit, note=note)


def _under_braking(context: Context, railway: RailModel) -> Iterator[Envelope]:
    for end in _ends(context):
        yield context.analysis.under(end, "traction and braking", lambda _: railway.longitudinal(), ["u_x"])


def _under_trains(context: Context, railway: RailModel) -> Iterator[Envelope]:
    for end in _ends(context):
        yield context.analysis.under(end, "characteristic trains", railway.vertical, ["u_x"])


@check("track.end_rotation", "SLS", "Rotation at the end of the deck", "EN 1990 A2.4.4.2.3", "deck.girders.section")
@on_railways
def end_rotation(judge: Judge, context: Context, railway: RailModel) -> Results:
    def loads(layouts: int) -> Node:
        warmer = optional(Cases({"top_warmer": 1.0}), Cases({"bottom_warmer": 1.0}))
        return together(railway.vertical(layouts, one_track=True), warmer)

    limit = context.annex.term(f"end_rotation_{'one_track' if railway.traffic.tracks == 1 else 'two_tracks'}_mrad")
    for end in _ends(context):
        envelope = context.analysis.under(end, "one train and the temperature difference", loads, ["rotation"])
        yield from judge.over(envelope, _size(envelope, "rotation", "theta", "end rotation"), limit)


@check("track.end_movement", "SLS", "Movement of the deck's end under trains", "EN 1991-2 6.5.4.5.2", _FOUNDATION)
@on_railways
def end_movement(judge: Judge, context: Context, railway: RailModel) -> Results:
    for envelope in _under_trains(context, railway):
        movement = _size(envelope, "u_x", "delta_H", "movement of the top of the deck")
        yield from judge.over(envelope, movement, context.annex.term("end_movement_mm"))


@check("track.end_lift", "SLS", "Step at the end of the deck", "EN 1991-2 6.5.4.5.2", ".thickness_m")
@on_railways
def end_lift(judge: Judge, context: Context, railway: RailModel) -> Results:
    """Only a deck that turns on its wall makes a step. The wall's own sinking is counted in, on the safe side."""
    V = given("V", railway.traffic.speed, "km/h", "line speed")
    most = where(quantity(160, "km/h") >= V, quantity(3, "mm"), quantity(2, "mm"))
    for end in (end for end in _ends(context) if end.support.support.connection != "monolithic"):
        envelope = context.analysis.under(end, "characteristic trains", railway.vertical, ["u_z"])
        limit = define("delta_V,lim", most, "mm", "EN 1991-2 6.5.4.5.2")
        yield from judge.over(envelope, _size(envelope, "u_z", "delta_V", "step"), limit)


@check("track.braking_movement", "SLS", "Movement under traction and braking", "EN 1991-2 6.5.4.5.2", _FOUNDATION)
@on_railways
def braking_movement(judge: Judge, context: Context, railway: RailModel) -> Results:
    limit = context.annex.term(f"braking_movement{'_devices' * railway.traffic.expansion_devices}_mm")
    for envelope in _under_braking(context, railway):
        yield from judge.over(envelope, _size(envelope, "u_x", "delta_B", "movement of the deck"), limit)


@check(
    "track.expansion_length", "SLS", "Expansion length under continuous rails", "EN 1991-2 6.5.4", "geometry.spans_m"
)
@on_railways
def expansion_length(judge: Judge, context: Context, railway: RailModel) -> Results:
    """It stands in for a calculation of the stress in the rails, and says so where it cannot."""
    traffic = railway.traffic
    if traffic.expansion_devices:
        return
    L = given("L", context.bridge.geometry.length, "m", "length of the deck")
    share = given("s_T", _longer_share(context), "", "share of it on one side of the thermal fixed point")
    yield judge.single(
        "bridge",
        define("L_T", share * L, "m", note="expansion length"),
        context.annex.term("expansion_length_m"),
        situation="uniform expansion",
    )
    envelopes = (*_under_braking(context, railway), *_under_trains(context, railway))
    for beyond, what in (
        (
            not all((abs(envelope["u_x"]) <= _SMALL_MOVEMENT).all() for envelope in envelopes),
            "a deck end moves more than 5 mm",
        ),
        ((traffic.radius or _LEAST_RADIUS) < _LEAST_RADIUS, "the radius is below 1500 m"),
        (traffic.ballast_depth < _LEAST_BALLAST, "the ballast is less than 0.3 m deep"),
    ):
        if beyond:
            yield judge.outside_range("bridge", f"{what}, so the stress in the rails needs a track-bridge analysis")


def _longer_share(context: Context) -> float:
    """From how far each end moves as the deck expands, at the worse soil bound."""
    shares = []
    for run in context.analysis.runs:
        left, right = (
            abs(context.analysis.effects(end)[run.name].of("expansion")[:, list(end.components).index("u_x")].mean())
            for end in _ends(context)
        )
        shares.append(max(left, right) / (left + right) if left + right else 1.0)
    return float(max(shares))


CHECKS = (end_rotation, end_movement, end_lift, braking_movement, expansion_length)
