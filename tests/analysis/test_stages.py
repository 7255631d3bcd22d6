"""Construction stages against the statics of simple and continuous beams (any beam table)."""

import numpy as np
import pytest
import yaml

from intab_cli.analysis.combination.kinds import CHARACTERISTIC, CONSTRUCTION
from intab_cli.analysis.effects import case_effects
from tests.analysis.variants import BORED_PILES, DEFAULT_ANALYSIS, PIER, PRECAST, figures
from tests.bridges import PROJECTS, REFERENCE, analysis_of

L = 30.0
STEEL = 4 * 78.5 * (0.4 * 0.025 + 1.23 * 0.016 + 0.6 * 0.045)  # kN/m
WET = 10.4 * (25 * 0.28 + 0.5)
EI_STEEL = 4 * 210e6 * 0.01528616  # kNm², from the three plates by the parallel-axis rule
PROPPED = {"construction.propped": True, "construction.props_per_span": 1}


def at_midspan(analysis, case, component):
    stations = analysis.girders
    row = case_effects(analysis.runs[0], stations).of(case)[:, list(stations.components).index(component)]
    return row[(stations.x == L / 2) & (stations.girder == 1)].mean()


def test_unpropped_girders_carry_the_wet_slab_on_simple_supports():
    cases = figures()
    assert cases["girder_weight"]["midspan_moment_kNm"][0] == pytest.approx(STEEL * L**2 / 8, rel=1e-4)
    assert cases["slab_weight"]["midspan_moment_kNm"][0] == pytest.approx(WET * L**2 / 8, rel=1e-4)
    assert cases["slab_weight"]["corner_moment_kNm"] == [0, 0]
    deflection = case_effects(analysis_of().runs[0], analysis_of().deflections).of("slab_weight").max()
    assert deflection == pytest.approx(5 * WET * L**4 / (384 * EI_STEEL), rel=1e-3)


def test_each_load_stresses_the_section_on_which_it_arrived():
    analysis = analysis_of()
    # Steel: centroid 467 mm above the soffit. Composite, n = 6.162: A = 1748 cm², centroid 1124.5 mm, I = 0.05232 m⁴.
    assert at_midspan(analysis, "slab_weight", "bottom") == pytest.approx(
        WET / 4e3 * L**2 / 8 * 0.467 / 0.015286, rel=1e-3
    )
    assert at_midspan(analysis, "slab_weight", "slab") == 0
    N, M = (at_midspan(analysis, "proof", force) for force in "NM")
    assert at_midspan(analysis, "proof", "bottom") == pytest.approx(N / 0.1748 + M * 1.1245 / 0.05232, rel=1e-3)


def test_a_prop_makes_two_spans_and_hands_its_force_to_the_composite_frame():
    cases = figures(PROPPED)
    assert cases["slab_weight"]["midspan_moment_kNm"][0] == pytest.approx(-WET * (L / 2) ** 2 / 8, rel=0.03)
    released = cases["self_weight_off_props"]
    prop = (STEEL + WET) * L - sum(cases[case]["reaction_kN"][0] for case in ("girder_weight", "slab_weight")) * 2
    assert sum(released["reaction_kN"]) == pytest.approx(prop, rel=1e-4)
    assert released["midspan_moment_kNm"][0] - released["corner_moment_kNm"][0] == pytest.approx(prop * L / 4, rel=1e-3)


def test_jacking_bends_the_steel_upwards():
    cases = figures(PROPPED | {"construction.jacking_mm": 50})
    assert cases["jacking"]["midspan_moment_kNm"][0] == pytest.approx(-12 * EI_STEEL * 0.05 / L**2, rel=0.02)
    net = [
        cases[case]["midspan_moment_kNm"][0] - cases[case]["corner_moment_kNm"][0]
        for case in ("jacking", "jacking_off_props")
    ]
    assert sum(net) == pytest.approx(0, abs=1)


def test_corners_cast_first_restrain_the_wet_slab_but_not_the_girders():
    cases = figures(BORED_PILES | {"construction.corners_cast": "before_slab"})
    assert cases["girder_weight"]["corner_moment_kNm"] == [0, 0]
    assert -WET * L**2 / 12 < cases["slab_weight"]["corner_moment_kNm"][0] < -WET * L**2 / 24


def test_fill_before_the_girders_leaves_the_deck_alone_and_loads_the_piles():
    cases = figures({"construction.fill_placed": "before_girders"})["earth_at_rest"]
    assert cases["axial_kN"][0] == pytest.approx(0, abs=0.01)
    # The resultant K0·γ·H²/2 acts H/3 above the heads of 8 piles.
    assert cases["pile_head_moment_kNm"][0] == pytest.approx(0.4264 * 20 * 9 / 2 * 10.4 * 1.0 / 8, rel=1e-3)


def test_hinged_heads_take_no_moment():
    assert figures({"abutments.foundation.head": "hinged"})["proof"]["pile_head_moment_kNm"] == [0, 0]


def test_primary_shrinkage_stresses_balance_and_follow_the_closed_form():
    changes = {"abutments.connection": "hinged", "abutments.foundation.soil.modulus_MPa": {"lower": 0.5, "upper": 0.5}}
    analysis = analysis_of(changes)
    strain, A_c = float(analysis.mesh.topping.shrinkage), 2.6 * 0.28 / 6.162
    force, arm = 210e3 * strain * A_c, 1.58 - 1.1245 - 0.14
    bottom = -force / 0.1748 + force * arm * 1.1245 / 0.05232
    assert at_midspan(analysis, "shrinkage", "bottom") == pytest.approx(bottom, abs=0.15)
    top = at_midspan(analysis, "shrinkage", "top")
    in_steel = 0.05668 * (top + (bottom - top) * 0.833 / 1.3)
    assert at_midspan(analysis, "shrinkage", "slab_force") == pytest.approx(-in_steel, rel=0.02)


def test_creep_softens_the_deck_and_moves_moment_to_the_corners():
    cases = figures(DEFAULT_ANALYSIS)
    assert cases["surfacing"]["corner_moment_kNm"][0] < 1.15 * cases["surfacing@opening"]["corner_moment_kNm"][0] < 0


def test_a_precast_flange_carries_the_topping_and_creeps_against_the_corners():
    analysis = analysis_of(PRECAST | DEFAULT_ANALYSIS)
    assert at_midspan(analysis, "slab_weight@opening", "M") == pytest.approx(2.6 * 0.025 * 0.18 * L**2 / 8, rel=1e-3)
    assert at_midspan(analysis, "slab_weight@opening", "precast") < -1
    assert at_midspan(analysis, "slab_weight@opening", "slab") == 0
    assert figures(PRECAST | DEFAULT_ANALYSIS)["creep"]["corner_moment_kNm"][0] < -20


def test_the_slab_cracks_where_the_uncracked_stress_exceeds_twice_its_strength():
    changes = BORED_PILES | {"abutments.height_m": 6}
    whole, cracked = analysis_of(changes), analysis_of(changes | {"analysis.cracked_zones": "auto"})
    stress = whole.envelope(whole.girders, CHARACTERISTIC, ["slab"])["slab"][0].max(axis=(0, 1, 2)).reshape(4, -1, 2)
    limit = 2 * 0.3 * 35 ** (2 / 3)
    assert (stress.min(axis=-1) > limit).any()
    assert np.array_equal(cracked.runs[0].cracked == 1, stress.min(axis=-1) > limit)
    before, after = (
        figures(c)["proof"]["corner_moment_kNm"][0] for c in (changes, changes | {"analysis.cracked_zones": "auto"})
    )
    assert before < after < 0


def test_two_spans_cast_at_once_and_in_turn():
    two = {
        "geometry.spans_m": [30, 30],
        "piers": [
            PIER | {"foundation": PIER["foundation"] | {"subgrade_modulus_MN_m3": {"lower": 2000, "upper": 2000}}}
        ],
    }
    at_once = figures(two)
    assert at_once["slab_weight_1_1"]["pier_moment_kNm"][0] == pytest.approx(-WET * L**2 / 16, rel=0.02)
    pours = [{"start_m": 0, "end_m": 25}, {"start_m": 35, "end_m": 60}, {"start_m": 25, "end_m": 35}]
    in_turn = figures(two | {"construction.pours": pours})
    weights = [sum(values["reaction_kN"]) for case, values in in_turn.items() if case.startswith("slab_weight")]
    assert weights == pytest.approx(WET * np.array([25, 25, 5, 5]), rel=1e-4)
    assert in_turn["slab_weight_2_2"]["corner_moment_kNm"][0] > 1  # the first pour has closed the left corner


def test_the_deck_expands_from_the_support_that_holds_it():
    changes = {"geometry.spans_m": [20, 30], "piers": [PIER], "abutments.connection": "bearings"}
    assert figures(changes)["expansion"]["deck_ux_mm"] == pytest.approx(12e-3 * 30 * np.array([-20, 0, 30]), abs=0.01)


def test_a_pile_cap_and_the_fill_on_it_weigh_on_the_piles():
    cap = {"thickness_m": 1.0, "bars": {"diameter_mm": 25, "spacing_mm": 150}}
    changes = {"abutments.foundation.rows": 2, "abutments.foundation.row_spacing_m": 2.4, "abutments.pile_cap": cap}
    projection = 1.2 + 0.3079 - 0.6
    weight = 10.4 * projection * (2 * 25 * 1.0 + 20 * 2.0)
    assert figures(changes)["pile_cap_weight"]["pile_head_axial_kN"][0] == pytest.approx(-weight / 16, rel=1e-3)


def test_only_the_guided_bearing_holds_the_deck_sideways():
    analysis = analysis_of(
        {"geometry.spans_m": [20, 30], "geometry.skew_deg": 20, "piers": [PIER], "abutments.connection": "bearings"}
    )
    sideways = case_effects(analysis.runs[0], analysis.supports[0].joints).of("earth_at_rest")[:, 2]
    assert (sideways != 0).tolist() == [False, True, False, False]


LEANING = {"abutments.inclination_deg": -10, "abutments.backfill.at_rest_model": "din4085"}
HINGED = yaml.safe_load(REFERENCE.read_text(encoding="utf-8"))["abutments"]["foundation"] | {"head": "hinged"}
EARLY_CORNERS = {"construction.corners_cast": "before_slab"}


@pytest.mark.parametrize(
    ("changes", "base"), [({}, REFERENCE), (EARLY_CORNERS, REFERENCE), ({}, PROJECTS / "concrete-frame.yaml")]
)
def test_hinged_pile_heads_keep_no_moment_once_the_leaning_walls_braces_are_gone(changes, base):
    analysis = analysis_of(LEANING | {"abutments.foundation": HINGED} | changes, base)
    run, heads = analysis.runs[0], analysis.supports[0].pile_heads
    effects, row = case_effects(run, heads), list(heads.components).index("M")
    lasting = [case for case in run.cases if case.action == "self_weight" and case.time != "opening"]
    moments = [effects.of(case.id)[:, row].sum() for case in lasting]
    assert np.abs(moments).max() > 0.1
    assert sum(moments) == pytest.approx(0, abs=1e-3)


def test_early_corners_hand_the_braces_moment_to_the_bare_girders():
    analysis = analysis_of(LEANING | {"abutments.foundation": HINGED} | EARLY_CORNERS)
    envelope = analysis.envelope(analysis.girders, CONSTRUCTION, ["M"])
    parts = envelope.origin(np.unravel_index(envelope["M"].argmax(), envelope.shape)).contributions
    (released,) = (part.effects for part in parts if part.case == "self_weight_off_braces")
    assert released["M_bare"] == released["M"] > 0.1


def test_a_pier_that_is_hinged_at_both_ends_is_not_asked_to_hold_the_deck():
    on_hinges = {"type": "piles", "count": 4, "length_m": 14, "head": "hinged", "steel": "S355"}
    on_hinges |= {"section": {"shape": "tube", "diameter_mm": 406.4, "thickness_mm": 16}}
    on_hinges |= {"soil": {"model": "din1054", "profile": "loose", "modulus_MPa": {"lower": 30, "upper": 60}}}
    pours = [{"start_m": start, "end_m": end} for start, end in ((15, 25), (0, 15), (25, 40))]
    pier = PIER | {"connection": "hinged", "foundation": on_hinges}
    analysis = analysis_of({"geometry.spans_m": [20, 20], "piers": [pier], "construction.pours": pours})
    reactions = [case_effects(analysis.runs[0], members.joints) for members in analysis.supports]
    assert 1000 * sum(each.of("slab_weight_2_1")[:, 0].sum() for each in reactions) == pytest.approx(15 * WET, rel=1e-3)


def test_no_deck_props_a_wall_that_is_backfilled_before_the_girders():
    """The fill at the far end reaches the end screen only once that is cast."""
    spans = {"geometry.spans_m": [20, 20], "piers": [PIER], "construction.fill_placed": "before_girders"}
    both = yaml.safe_load(REFERENCE.read_text(encoding="utf-8"))["abutments"]
    analysis = analysis_of(spans | {"abutments": {"left": both, "right": both | {"connection": "bearings"}}})
    forces = [case_effects(analysis.runs[0], analysis.supports[end].joints) for end in (0, -1)]
    assert np.abs(forces[0].of("earth_at_rest")[:, 1]).max() < 1e-4
    assert abs(forces[0].of("earth_on_screens")[:, 1].sum()) > 0.01
