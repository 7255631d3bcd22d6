"""What passes, what fails, what is not checked and what is refused."""

import numpy as np
import pytest

from intab_cli.checks.dowels.terms import DowelTerms
from intab_cli.checks.pipeline import matching
from intab_cli.project.problems import InputError
from tests.bridges import REFERENCE, assessment_of, results_of, step_values, variant
from tests.checks.dowels.dowelled_bridges import (
    PLAIN_ENDS,
    SECTION,
    SPAN,
    TAPERED,
    VIGAUN,
    WEAK,
    bars,
    context,
    results,
    stirrups,
    taper,
    working,
)

OWN = [check.id for check in matching(["dowels"])]
SHARED = [f"girder.{name}" for name in ("bending", "shear", "erection", "ltb", "stress", "fatigue", "fatigue_shear")]
CORNER = [f"corner.{name}" for name in ("flange", "shear", "joint_fatigue")]


def statuses(check_id, changes):
    return {result.status for result in results(check_id, changes).values()}


def test_the_example_passes_every_check():
    assessment = assessment_of(VIGAUN)
    assert [(r.id, r.zone) for r in assessment.results if r.status != "pass"] == []
    assert not [r for r in assessment.results if r.id.startswith("studs") or r.id == "girder.stiffener"]


@pytest.mark.parametrize("check_id", [*OWN, *SHARED, *CORNER])
def test_a_sound_girder_with_plain_ends_passes_and_a_weak_one_fails(check_id):
    assert statuses(check_id, PLAIN_ENDS) == {"pass"}
    assert "fail" in statuses(check_id, WEAK)


@pytest.mark.parametrize(
    ("check_id", "weaker"),
    [
        ("dowels.shear", {f"{SECTION}.dowels.resistance_kN": 200}),
        ("dowels.end", {f"{SECTION}.dowels.anchorage_mm": 750}),
        ("dowels.service", {f"{SECTION}.dowels.service_resistance_kN": 150}),
        ("dowels.fatigue", {f"{SECTION}.dowels.fatigue.detail_MPa": 71}),
        ("dowels.steel_shear", {f"{SECTION}.tee.web_thickness_mm": 6, "deck.girders.steel": "S235"}),
        ("dowels.stirrups", {f"{SECTION}.stirrups": stirrups(4, 20, 300)}),
        ("dowels.web_stress", {"deck.girders.zones.0.foot_bars": bars(4, 16)}),
        ("dowels.crack_width", {"deck.girders.zones.0.foot_bars": bars(4, 16)}),
        ("dowels.minimum_reinforcement", {f"{SECTION}.side_bars.diameter_mm": 12}),
        ("dowels.bar_fatigue", {f"{SECTION}.stirrups": stirrups(2, 16, 125)}),
        ("dowels.concrete_fatigue", {"deck.girders.precast_flange.concrete": "C25/30"}),
    ],
)
def test_each_check_fails_when_only_its_own_part_is_weakened(check_id, weaker):
    assert "fail" in statuses(check_id, PLAIN_ENDS | weaker)


def test_the_weakest_girder_has_too_wide_a_range_of_stress():
    assert statuses("girder.stress_range", PLAIN_ENDS) == {"pass"}
    assert "fail" in statuses("girder.stress_range", WEAK | {"code.overrides": {"alpha_Q1": 1.3, "alpha_q1": 1.5}})


@pytest.mark.parametrize(
    ("start", "end", "zone", "count"),
    [(0, 0.6, "left abutment", 2), (9.5, 10.5, "span 1", 2), (0, 2, "left abutment", 8)],
)
def test_a_tee_runs_on_only_to_the_support_or_halfway_to_the_next_tee(start, end, zone, count):
    zones = [{"start_m": start, "end_m": end, "tee": False}]
    values = working("dowels.end", PLAIN_ENDS | {"deck.girders.zones": zones}, zone)
    assert values["n_D"] == count


def test_the_dowels_beside_a_step_carry_the_running_flow_too():
    """By hand: the step takes 280 mm of a web of 30 mm from a tee of 32 010 mm², and two dowels anchor that."""
    zones = [{"start_m": 0, "end_m": 2, "mirrored": True, "tee_web_mm": taper(500, 500)}]
    changes = SPAN | {f"{SECTION}.dowels.anchorage_mm": 500, "deck.girders.zones": zones}
    values = working("dowels.end", changes, "left abutment")
    assert values["P_Ed"] == pytest.approx(8400 / 32_010 * values["F_Ed"] / 2 + 0.25 * values["v_L,Ed,max"])


def test_a_plain_corner_needs_no_end_plate():
    ids = {check.id for check in matching(["corner"]) if results(check.id, PLAIN_ENDS)}
    assert {"corner.bearing", "corner.splitting", "corner.strut"} <= ids
    assert not ids & {"corner.end_plate", "corner.weld_fatigue", "corner.slab_studs", "corner.stud_fatigue"}
    assert all("not_checked" not in statuses(check_id, PLAIN_ENDS) for check_id in ids)


@pytest.mark.parametrize(
    ("name", "key"),
    [("shear", "resistance_kN"), ("end", "anchorage_mm"), ("service", "service_resistance_kN"), ("fatigue", "fatigue")],
)
def test_without_the_approval_the_dowels_are_not_checked(name, key):
    (result,) = results(f"dowels.{name}", TAPERED).values()
    assert (result.status, result.key[-1]) == ("not_checked", key)


def test_a_taper_is_mirrored_and_a_neutral_axis_may_lie_in_the_steel():
    terms = context(TAPERED).shared(DowelTerms)
    assert terms.section.web.thickness == pytest.approx(0.53 - 0.038 * np.abs(terms.stations.x - 10))
    assert [tee.name for tee in terms.tees] == ["lower tee", "upper tee"]
    assert statuses("girder.erection", TAPERED) == statuses("girder.bending", TAPERED) == {"pass"}


def test_slender_steel_and_a_tee_that_pulls_off_a_haunch_are_out_of_range():
    changes = SPAN | {
        f"{SECTION}.tee": {
            "flange": {"width_mm": 600, "thickness_mm": 20},
            "web_thickness_mm": 6,
            "web_height_mm": 500,
        },
        f"{SECTION}.gap_mm": 450,
        "deck.girders.haunch": {"shape": "parabolic", "length_m": 4, "depth_mm": 1100},
        "loads.traffic": {"type": "footbridge"},
    }
    for check_id in ("girder.bending", "dowels.steel_shear", "dowels.shear"):
        assert any(result.out_of_range for result in results(check_id, changes).values())
    assert not results("dowels.fatigue", changes)


def test_each_curved_tee_bends_across_its_own_outstand():
    tees = {"count": 2, "flange": {"width_mm": 215, "thickness_mm": 20}, "web_thickness_mm": 15}
    changes = SPAN | {f"{SECTION}.tee.{key}": value for key, value in tees.items()}
    rise = 1.5 - variant(changes, VIGAUN).bridge.girders.section.depth
    changes |= {"deck.girders.haunch": {"shape": "parabolic", "length_m": 2, "depth_mm": 1500}}
    # A cantilever of 100 mm: 3 c² / (R t).
    by_hand = 3 * 0.1**2 / (2**2 / (2 * rise) * 0.02)
    assert step_values(results("girder.stress", changes)["left abutment"])["k_r"] == pytest.approx(by_hand)
    assert "curved flange" in results("girder.stress_range", changes)["left abutment"].reason


def test_a_steel_girder_has_none_of_these_checks():
    assert not any(results_of(check_id) for check_id in [*OWN, "corner.joint_fatigue"])


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"deck.girders.precast_flange": None}, "precast_flange"),
        ({f"{SECTION}.gap_mm": 300}, "begin below the concrete"),
        ({f"{SECTION}.tee.web_height_mm": 700}, "do not fit into the precast concrete"),
        ({f"{SECTION}.tee.count": 2}, "do not lie within the concrete"),
        ({f"{SECTION}.foot_bars": bars(9, 25)}, "one layer"),
        (
            {"deck.girders.zones": [{"start_m": 2, "end_m": 9, "stirrups": stirrups(2, 25, 250), "web_width_mm": 290}]},
            "one layer",
        ),
        ({f"{SECTION}.dowels.anchorage_mm": 200}, "no whole dowel"),
        ({"deck.girders.zones": [{"start_m": 2, "end_m": 9, "gap_mm": taper(0, 400)}]}, "x = 9 m"),
        ({"deck.girders.zones": [{"start_m": 2, "end_m": 9, "top_tee": True}]}, "has none"),
        ({"deck.girders.zones": [{"start_m": 2, "end_m": 9, "web_thickness_mm": 20}]}, "does not go with"),
        ({"abutments.corner.shear_studs": {"count": 9, "diameter_mm": 22, "height_mm": 175}}, "concrete web"),
    ],
)
def test_parts_that_do_not_fit_are_refused(changes, words):
    with pytest.raises(InputError, match=words):
        variant(SPAN | changes, VIGAUN)


def test_a_steel_girder_refuses_the_keys_of_a_dowelled_one():
    with pytest.raises(InputError, match="does not go with"):
        variant({"deck.girders.zones": [{"start_m": 0, "end_m": 3, "tee": False}]}, REFERENCE)


def test_a_step_in_the_gap_is_out_of_range():
    ends, _ = PLAIN_ENDS["deck.girders.zones"]
    stepped = [ends, {"start_m": 2.5, "end_m": 5, "mirrored": True, "gap_mm": taper(0, 0), "web_width_mm": 600}]
    result = results("dowels.shear", PLAIN_ENDS | {"deck.girders.zones": stepped})["span 1"]
    assert result.out_of_range
    assert "in a step" in result.reason


def test_stirrups_that_leave_no_room_for_concrete_fail():
    crowded = results("dowels.stirrups", PLAIN_ENDS | {f"{SECTION}.stirrups": stirrups(12, 25, 50)})["span 1"]
    # Twelve bars and eleven gaps of 25 mm, within 35 mm of cover on a web of 300 mm.
    assert crowded.utilisation == pytest.approx(23 * 25 / (300 - 2 * 35))
