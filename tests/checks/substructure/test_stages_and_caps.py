"""Supports while they are built, the fill on a heel, pile caps and ballast. Forces are in kN, lengths in m."""

import math

import pytest

from intab_cli.project.problems import InputError
from tests.bridges import PROJECTS, results_of, statuses, step_values, variant
from tests.checks.substructure.designs import BEARINGS, EARLY_FILL, FOOTING
from tests.outside import agrees

HAND, LEFT, BELOW = "hand calculation", "left abutment", "abutments.foundation"
K_0 = 1 - math.sin(math.radians(35))
SHORT_HEEL = BEARINGS | {f"{BELOW}.heel_m": 1.0, f"{BELOW}.toe_m": 2.5, f"{BELOW}.base_friction_deg": 35}
SEMI_INTEGRAL = PROJECTS / "semi-integral.yaml"
RAIL = {"loads.traffic": {"type": "rail", "tracks": 1, "alpha": 1.21, "speed_km_h": 160}}


def test_a_wall_that_is_backfilled_before_its_deck_slides():
    light = {
        "geometry.spans_m": [45.0, 45.0],
        "loads.traffic": {"type": "footbridge"},
        "deck.girders.section.depth_mm": 1900,
    }
    result = results_of("footing.sliding", SHORT_HEEL | EARLY_FILL | light)[LEFT]
    # The top 2.18 m press on the deck's end screen.
    pushing = 1.35 * K_0 * 20 * (8.2**2 - 2.18**2) / 2
    holding = (25 * (7.0 * 1.0 + 4.5 * 1.2) + 20 * 7.0 * 1.0) * math.tan(math.radians(35)) / 1.1
    agrees(
        "footing.sliding", "utilisation of a free wall", result.utilisation, pushing / holding, source=HAND, rel=0.02
    )
    assert result.status == "fail"
    assert "during construction" in result.origin.combination


def test_a_backfilled_wall_is_a_cantilever():
    weak = {"abutments.rebar.back.vertical": {"diameter_mm": 12, "spacing_mm": 200}}
    step = step_values(results_of("wall.erection", FOOTING | EARLY_FILL | weak)[LEFT])
    agrees("wall.erection", "moment at the foot, kNm/m", step["m"], 1.35 * K_0 * 20 * 7**3 / 6, source=HAND, rel=0.03)


@pytest.mark.parametrize(("changes", "base"), [(FOOTING, "overpass-30m"), (None, "concrete-frame")])
def test_the_fill_on_the_heel_is_not_factored_up_where_it_holds(changes, base):
    result = results_of("footing.sliding", changes, PROJECTS / f"{base}.yaml")[LEFT]
    factors = {part.case.removesuffix("@opening"): part.factor for part in result.origin.contributions}
    assert (factors["earth_at_rest"], factors["earth_on_heel"]) == (1.35, 1.0)


def test_punching_of_a_cap_by_its_corner_pile():
    result = results_of("pile_cap.punching", BEARINGS)["pier 1"]
    d, side = 1.4 - 0.05 - 0.014, math.pi / 4 * 0.9
    # The wall's face is nearer than d/2, and the perimeter runs out to both edges.
    perimeter = side + 0.9 + 10.4 / 8 + math.pi * d / 4
    v_min = 0.035 * (1 + math.sqrt(0.2 / d)) ** 1.5 * math.sqrt(35)
    usage = 1.5 * step_values(result)["V_Ed"] / 1000 / (perimeter * d) / (4 * v_min)
    agrees("pile_cap.punching", "utilisation", result.utilisation, usage, source=HAND)


def test_a_pile_cannot_reach_further_than_its_cap_is_thick():
    variant(BEARINGS | {"piers.0.foundation.embedment_m": 1.35})
    with pytest.raises(InputError, match="pile cap has room"):
        variant(BEARINGS | {"piers.0.foundation.embedment_m": 1.6})


def test_surfacing_lighter_than_the_ballast_is_not_passed():
    assert f"{(20 * 0.3 * 4.4 + 6) / 10.4:.2f} kN/m²" in results_of("actions.ballast", RAIL)["bridge"].reason
    assert statuses("actions.ballast", RAIL | {"loads.surfacing_kN_m2": 10}) == statuses("actions.ballast") == set()


def test_a_wall_under_construction_meets_its_shear_with_the_least_weight_on_it():
    """Compression raises V_Rd,c, so the wall's own weight takes its lower factor."""
    strong = {"abutments.rebar.back.vertical": {"diameter_mm": 32, "spacing_mm": 75}, "abutments.rebar.links": None}
    result = results_of("wall.erection", FOOTING | EARLY_FILL | strong)[LEFT]
    factors = {part.case.removesuffix("@opening"): part.factor for part in result.origin.contributions}
    assert "V_Rd,c" in step_values(result)
    assert (factors["earth_at_rest"], factors["substructure_weight"]) == (1.35, 1.0)


@pytest.mark.parametrize("fill", ["before_slab", "before_girders"])
def test_both_bearings_of_a_symmetrical_bridge_travel_alike(fill):
    changes = {"construction.fill_placed": fill}
    first, last = (r.utilisation for r in results_of("bearing.movement", changes, SEMI_INTEGRAL).values())
    assert first == pytest.approx(last, rel=0.01)
    assert first < 1


def test_a_pour_that_reaches_a_sliding_bearing_does_not_set_the_deck_free():
    pours = [{"start_m": start, "end_m": end} for start, end in ((0, 19), (31, 50), (19, 31))]
    assert statuses("bearing.movement", {"construction.pours": pours}, SEMI_INTEGRAL) == {"pass"}
