"""Whether the model and its actions cover the bridge. These give a result only where they do not."""

import math

from intab_cli.analysis.actions.fill import fill_of
from intab_cli.analysis.actions.temperature import uniform_change
from intab_cli.analysis.traffic.railway import Railway
from intab_cli.checks.check import Judge, Results, check
from intab_cli.checks.context import Context
from intab_cli.codes.en1991_1_4 import LONGEST_QUASI_STATIC_SPAN
from intab_cli.codes.en1991_2.road import LONGEST_LOADED_LENGTH
from intab_cli.project.model.piles import Piles
from intab_cli.project.model.traffic import FootTraffic
from intab_cli.units import UNITS

GREATEST_SKEW = math.radians(30)
# The angle in plan of one span, up to which open girders bend as if straight.
GREATEST_CURVATURE = 0.06
# EN 1991-1-1 Table A.6: ballast, and two rails on concrete sleepers.
_BALLAST = 20 * UNITS["kN/m³"]
_TRACK = (1.2 + 4.8) * UNITS["kN/m"]


@check("model.skew", "ULS", "Skew within the range of the grillage", "INTAB §6.1", "geometry.skew_deg")
def skew(judge: Judge, context: Context) -> Results:
    if abs(context.bridge.geometry.skew) > GREATEST_SKEW + 1e-9:
        yield judge.outside_range("bridge", "past a skew of 30° the slab needs a plate model, so no result here holds")


@check(
    "model.curvature",
    "ULS",
    "Curvature that a straight deck can stand for",
    "AASHTO LRFD 4.6.1.2.4",
    "loads.traffic.radius_m",
)
def curvature(judge: Judge, context: Context) -> Results:
    traffic = context.bridge.loads.traffic
    radius = None if isinstance(traffic, FootTraffic) else traffic.radius
    if radius and (angle := max(context.bridge.geometry.spans) / radius) > GREATEST_CURVATURE:
        why = (
            f"a span turns through {angle:.3f} rad, and past {GREATEST_CURVATURE} the torsion of a curved deck matters"
        )
        yield judge.outside_range("bridge", why)


@check("actions.traffic", "ULS", "Loaded length within the load model's range", "EN 1991-2 4.1", "geometry.spans_m")
def loaded_length(judge: Judge, context: Context) -> Results:
    """Adverse areas beyond the neighbouring spans count for next to nothing."""
    spans = context.bridge.geometry.spans
    is_road = context.bridge.loads.traffic.type == "road"
    if is_road and max(sum(spans[first : first + 2]) for first in range(len(spans))) > LONGEST_LOADED_LENGTH:
        yield judge.outside_range("bridge", "the load models are calibrated for loaded lengths below 200 m")


@check("actions.wind", "ULS", "Wind in the combinations", "EN 1991-1-4 8", "loads.wind")
def wind(judge: Judge, context: Context) -> Results:
    site = context.bridge.loads.wind
    if site is None:
        yield judge.missing("bridge", "loads.wind")
    elif site.structural_factor is None and max(context.bridge.geometry.spans) > LONGEST_QUASI_STATIC_SPAN:
        why = "past a span of 40 m the wind's dynamic response needs a study; give its loads.wind.structural_factor"
        yield judge.outside_range("bridge", why)


@check("actions.impact", "ULS", "Local effect of an impact on the deck", "EN 1991-1-7 4.3.2", "loads.impacts")
def impact(judge: Judge, context: Context) -> Results:
    if any(impact.member == "deck" for impact in context.bridge.loads.impacts):
        why = "the frame is checked for the impact, but not the struck flange between its braces, nor the bracing"
        yield judge.not_checked("bridge", why)


@check("actions.settlement", "ULS", "Settlement in the combinations", "INTAB §4.1", "loads.settlement_mm")
def settlement(judge: Judge, context: Context) -> Results:
    if context.bridge.loads.settlement is None:
        yield judge.missing("bridge", "loads.settlement_mm")


@check("actions.earth_pressure", "ULS", "Earth pressure within its method's range", "INTAB Eq. 0-12", ".backfill")
def earth_pressure(judge: Judge, context: Context) -> Results:
    for support in context.bridge.supports:
        if support.backfill and not fill_of(support).in_range:
            yield judge.outside_range(support.name, "the slip lines of EN 1997-1 C.2 do not fit this wall and slope")


@check("model.simplified", "ULS", "Creep and cracking in the analysis", "EN 1994-2 5.4.2", "analysis")
def simplified(judge: Judge, context: Context) -> Results:
    options = context.bridge.analysis
    if not options.creep or options.cracked_zones == "none":
        yield judge.not_checked("bridge", "the file switches off creep or cracked zones, which can lower results")


@check("actions.ballast", "ULS", "Weight of the ballast and track", "EN 1991-1-1 Table A.6", "loads.surfacing_kN_m2")
def ballast(judge: Judge, context: Context) -> Results:
    railway, bridge = context.analysis.traffic, context.bridge
    if not isinstance(railway, Railway):
        return
    right, left = railway.ballast_edges
    per_metre = _BALLAST * railway.traffic.ballast_depth * (left - right) + _TRACK * railway.traffic.tracks
    if bridge.loads.surfacing < (least := per_metre / bridge.geometry.deck_width):
        amount = f"{least / UNITS['kN/m²']:.2f} kN/m²"
        why = f"the track and the ballast under it weigh {amount} over the deck's width, more than the surfacing given"
        yield judge.not_checked("bridge", why)


@check("actions.fill_fatigue", "FLS", "Fatigue load on the fill", "EN 1991-2 4.9.1", "loads.traffic.fill.in_fatigue")
def fill_fatigue(judge: Judge, context: Context) -> Results:
    traffic = context.bridge.loads.traffic
    if not isinstance(traffic, FootTraffic) and not traffic.fill.in_fatigue:
        yield judge.not_checked("bridge", "the file keeps the fatigue load off the fill, which lowers the ranges")


@check(
    "actions.temperature", "ULS", "Temperature range beside the measured one", "EN 1991-1-5 6.1.3", "loads.temperature"
)
def temperature(judge: Judge, context: Context) -> Results:
    """Only the piles' fatigue reads a record. Whether they yield, and every other check, rests on the design range."""
    assumed = sum(map(float, uniform_change(context.bridge)))
    for support in context.bridge.supports:
        series = support.foundation.fatigue.temperature_series if isinstance(support.foundation, Piles) else None
        if series and (measured := max(series.values) - min(series.values)) > assumed + 1e-9:
            why = f"the record spans {measured:.1f} K, and expansion and contraction only {assumed:.1f} K"
            yield judge.not_checked(support.name, why)


CHECKS = (
    simplified,
    skew,
    curvature,
    loaded_length,
    wind,
    impact,
    settlement,
    earth_pressure,
    ballast,
    fill_fatigue,
    temperature,
)
