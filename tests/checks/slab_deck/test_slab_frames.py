"""The model of a concrete slab deck against closed forms, and the files that it refuses."""

import numpy as np
import pytest

from intab_cli.analysis.actions.temperature import linear_difference, uniform_change
from intab_cli.analysis.summary import summarise
from intab_cli.checks.pipeline import assess
from intab_cli.checks.schedules import schedules
from intab_cli.project.problems import InputError
from tests.bridges import PROJECTS, analysis_of, context_of, variant

OLD, NEW = PROJECTS / "conversion-13m.yaml", PROJECTS / "concrete-frame.yaml"
CLAMPED = {
    "analysis": {"cracked_zones": "none", "creep": False},
    "abutments.foundation.subgrade_modulus_MN_m3": {"lower": 2000, "upper": 2000},
    "abutments.foundation.toe_m": 5,
    "abutments.foundation.heel_m": 5,
    "abutments.stiffness_factor": 1,
}


def cases(changes, base):
    return {case.id: case.values for case in summarise(analysis_of(changes, base)) if case.soil == "lower"}


@pytest.mark.parametrize(("skew", "tolerance"), [(0, 1e-3), (15, 0.08)])
def test_old_weight_and_wet_overlay_stay_on_the_bearings(skew, tolerance):
    found = cases({"geometry.skew_deg": skew} if skew else None, OLD)
    for case, thickness in (("slab_weight", 0.8), ("overlay_weight", 0.15)):
        simple = 25 * thickness * 10 * 13**2 / 8
        assert found[case]["midspan_moment_kNm"] == pytest.approx([simple], rel=tolerance)
        assert found[case]["corner_moment_kNm"] == pytest.approx([0, 0], abs=tolerance * simple)


def test_the_old_bearing_keeps_svetinas_176_kn_per_metre():
    """His variant 8 has this span and slab."""
    assert 1.35 * cases(None, OLD)["slab_weight"]["reaction_kN"][0] / 10 == pytest.approx(176, abs=0.6)


def test_surfacing_acts_on_the_frame():
    surfacing = cases(None, OLD)["surfacing"]
    (span,), (corner, _) = surfacing["midspan_moment_kNm"], surfacing["corner_moment_kNm"]
    assert span - corner == pytest.approx(5.0 * 10 * 13**2 / 8, rel=0.005)
    assert corner < -0.3 * span


def test_a_new_frame_is_kleinlogels_portal_with_fixed_feet():
    k, load = (0.85 / 0.9) ** 3 * (6 - 0.425) / 12, 25 * 0.85 * 10.4
    found = cases(CLAMPED, NEW)
    assert found["slab_weight"]["corner_moment_kNm"][0] == pytest.approx(-load * 12**2 / (6 * (k + 2)), rel=0.02)
    # A gradient is a fixed-end moment like any other, and the joint lets the same share of it go.
    held = 34_077e3 * 10.4 * 0.85**3 / 12 * 10e-6 * 0.7 * 15 / 0.85
    assert found["top_warmer"]["corner_moment_kNm"][0] == pytest.approx(held * 2 / (k + 2), rel=0.03)


def test_a_softer_frame_has_less_restraint_and_the_same_movement():
    full, soft = (cases(CLAMPED | more, NEW)["expansion"] for more in ({}, {"deck.stiffness_for_temperature": 0.6}))
    assert soft["corner_moment_kNm"][0] == pytest.approx(0.6 * full["corner_moment_kNm"][0], rel=0.03)
    for found in (full, soft):
        assert found["deck_ux_mm"][1] == pytest.approx(10e-6 * 26 * 6000, rel=0.03)


def test_temperatures_of_type_3():
    bridge = variant(None, NEW).bridge
    assert [float(term) for term in (*uniform_change(bridge), *linear_difference(bridge))] == pytest.approx(
        [26, 20, 10.5, 8]
    )


def test_cracks_in_the_span_draw_moment_to_the_corners():
    cracked, whole = (cases(changes, OLD)["surfacing"] for changes in (None, {"analysis.cracked_zones": "none"}))
    assert cracked["corner_moment_kNm"][0] < 1.05 * whole["corner_moment_kNm"][0]


def test_shrinkage_of_the_overlay_closes_the_corners():
    assert cases(None, OLD)["shrinkage"]["corner_moment_kNm"][0] < 0


@pytest.mark.slow
def test_halving_the_mesh_changes_little():
    def sagging(changes):
        (result,) = (r for r in assess(variant(changes, NEW), ["deck.bending"]).results if r.zone == "left abutment")
        return result.demand

    assert sagging({"analysis.mesh_refinement": 2}) == pytest.approx(sagging(None), rel=0.02)


def test_before_and_after():
    """Before, by hand for the mean strip: both tandems, UDL and footways at 1.35, with the permanent loads."""
    rows = {row[0]: row[2:] for row in schedules(context_of(None, OLD))[0].rows}
    permanent = (20 + 1.4 * 5.0 + 3.4) * 13**2 / 8
    traffic = (500 * (13 - 0.6) ** 2 / (2 * 13) + (27 + 10 + 9) * 13**2 / 8) / 10
    before, after, change = rows["Greatest sagging moment, ULS"]
    assert before == pytest.approx(1.35 * (permanent + traffic), rel=0.07)
    assert before > 1.35 * (permanent + traffic)
    assert change == pytest.approx(100 * (after / before - 1), abs=0.1)
    assert np.sign([row[2] for row in rows.values()]).tolist() == [-1, 1, -1, -1, -1]


@pytest.mark.parametrize(
    ("base", "key", "value", "words"),
    [
        (NEW, "abutments.concrete", "B225", "only for a conversion"),
        (NEW, "abutments.connection", "hinged", "built into every support"),
        (NEW, "construction.propped", True, "only for a deck with girders"),
        (NEW, "deck.corner.reach_m", 2, "no length in which the bars count"),
        (NEW, "deck.corner.bend_diameter_mm", 1800, "does not fit"),
        (OLD, "deck.conversion.jacket.length_m", 7, "exceeds the wall's height"),
        (OLD, "deck.conversion.jacket.length_m", 1.5, "too short to anchor"),
        (OLD, "deck.conversion.overlay.thickness_mm", 70, "too thin for its bars"),
        (OLD, "deck.conversion.overlay.dowels.embedment_mm", 790, "goes through"),
        (OLD, "deck.conversion.overlay.dowels.spacing_across_mm", None, "is missing"),
        (OLD, "deck.conversion.plain_walls", True, "contradicts"),
        (OLD, "deck.conversion.setback_mm", 600, "more than half"),
    ],
)
def test_refused(base, key, value, words):
    with pytest.raises(InputError, match=words):
        variant({key: value}, base)
