"""Rail traffic against a brute-force march, and against example G of the textbook (18 m, one track)."""

import numpy as np
import pytest

from intab_cli.analysis.combination.kinds import CHARACTERISTIC, EQU, FREQUENT, ULS
from intab_cli.analysis.combination.rules import surfacing_bounds
from intab_cli.analysis.traffic.tracks import journey
from intab_cli.checks import fatigue_loading
from intab_cli.codes.en1991_2 import rail
from intab_cli.formula import given
from intab_cli.project.problems import InputError
from tests.analysis.traffic.bridges_with_traffic import RAIL, SIMPLY_SUPPORTED, TWO_SPANS, TWO_TRACKS
from tests.analysis.traffic.marching import Surfaces, girder_station, pile_shear, placed_effect
from tests.bridges import analysis_of, context_of, variant
from tests.printed import assert_working_recomputes

BUSY = TWO_TRACKS | TWO_SPANS | {"loads.traffic.heavy_traffic": True}
CURVED = RAIL | {"loads.traffic.radius_m": 3200}
HALF_WIDTH = (2.6 + 0.3 / 2) / 2


def track_line(analysis, station, y, component="M"):
    """The influence line of a load spread over the width under the sleepers, on a grid of 2 cm."""
    across = y + HALF_WIDTH * np.linspace(-1, 1, 17)[1::2]
    surfaces = Surfaces(analysis, analysis.girders, [station], component, across)
    x = np.arange(-60, analysis.bridge.geometry.length + 60, 0.02)
    return surfaces.at(surfaces.values[0].mean(axis=0), x)


def marched_lm71(line):
    harmful = np.maximum(line, 0)
    train = np.full(321, -0.08 * 0.02)
    train[[40, 120, 200, 280]] += 0.25
    return 0.08 * 0.02 * harmful.sum() + np.correlate(harmful, train).max()


def marched_blocks(line, load, block, gap):
    train = np.repeat([1, 0, 1], [round(length / 0.02) for length in (block, gap, block)])
    return load * 0.02 * np.correlate(line, train).max()


@pytest.mark.parametrize(("x", "sense"), [(8, 1), (8, -1), (17.99, -1), (31, 1), (0.01, -1)])
def test_trains_agree_with_a_brute_force_march(x, sense):
    analysis = analysis_of(BUSY)
    station, Phi = girder_station(analysis, 1, x), 1.44 / (24**0.5 - 0.2) + 0.82
    lines = [sense * track_line(analysis, station, -2 + e) for e in (-1.5 / 18, 1.5 / 18)]
    classified = max(max(marched_lm71(line), marched_blocks(line, 0.133, 15, 5.3)) for line in lines)
    heavy = max(marched_blocks(line, 0.150, 25, 7) for line in lines)
    ours = [placed_effect(analysis, analysis.girders, station, "M", sense, name) for name in ("train_1", "SW2_1")]
    assert ours == pytest.approx([1.21 * Phi * classified, Phi * heavy], rel=0.01)


@pytest.mark.slow
@pytest.mark.parametrize(("x", "sense"), [(0.01, 1), (9.01, 1), (17.99, -1)])
def test_shear_under_trains_agrees_with_the_limit_of_finer_marches(x, sense):
    """A march comes no nearer the section than one element, so its error halves with the mesh."""
    Phi, marched = 1.44 / (24**0.5 - 0.2) + 0.82, {}
    for refinement in (2, 4):
        fine = analysis_of(BUSY | {"analysis.mesh_refinement": refinement})
        lines = [sense * track_line(fine, girder_station(fine, 1, x), -2 + e, "V") for e in (-1.5 / 18, 1.5 / 18)]
        classified = max(max(marched_lm71(line), marched_blocks(line, 0.133, 15, 5.3)) for line in lines)
        marched[refinement] = Phi * np.array([1.21 * classified, max(marched_blocks(n, 0.150, 25, 7) for n in lines)])
    analysis = analysis_of(BUSY)
    station = girder_station(analysis, 1, x)
    ours = [placed_effect(analysis, analysis.girders, station, "V", sense, name) for name in ("train_1", "SW2_1")]
    assert ours == pytest.approx((2 * marched[4] - marched[2]).tolist(), rel=0.01)


def test_discrete_axles_give_the_moment_and_shear_of_the_textbook_span():
    """The statics of LM71 on 18 m: 5071.2 kNm at midspan and 1208.4 kN at the support."""
    surface = analysis_of(RAIL).runs[0].surface
    x, weights = surface.mesh.layout.x, journey(surface, rail.LM71).weights
    assert (np.minimum(x, 18 - x) / 2 @ weights).max() == pytest.approx(5.0712, rel=0.001)
    assert ((1 - x / 18) @ weights).max() == pytest.approx(1.2084, rel=0.001)


def test_girders_of_a_simple_span_share_the_classified_moment():
    analysis = analysis_of(RAIL | SIMPLY_SUPPORTED)
    most, least = analysis.passage(analysis.girders).values("M")
    stations = [girder_station(analysis, girder, 8.99) for girder in range(4)]
    assert (most - least)[0, 0, stations].sum() == pytest.approx(1.1762 * 5.0712, rel=0.02)


def test_derailment_agrees_with_a_march():
    analysis = analysis_of(RAIL)
    station = girder_station(analysis, 0, 8.99)
    surfaces = Surfaces(analysis, analysis.girders, [station], "M", [-2.1, -0.7])
    line = surfaces.at(surfaces.values[0].mean(axis=0), np.arange(-60, 80, 0.02))
    ours = placed_effect(analysis, analysis.girders, station, "M", 1, "derailed_1")
    assert ours == pytest.approx(1.21 * 1.4 * marched_lm71(line), rel=0.01)


def test_horizontal_forces_and_the_fill_reach_the_piles():
    analysis = analysis_of(CURVED)
    assert pile_shear(analysis, "traction_1", "V") == pytest.approx(1.21 * 0.033 * 18)
    assert pile_shear(analysis, "braking_1", "V") == pytest.approx(1.21 * 0.020 * 18)
    assert pile_shear(analysis, "nosing_2", "V_side") == pytest.approx(0.121)
    # At 160 km/h with f = 0.836 for 18 m, which is worse than 1.21 at 120 km/h.
    lateral = sum(pile_shear(analysis, case, "V_side") for case in ("centrifugal_span_1", "centrifugal_2"))
    assert lateral == pytest.approx(160**2 * 0.836 / (127 * 3200) * (1.0 + 0.08 * 11.6), rel=0.001)
    assert pile_shear(analysis, "fill_traffic_left_track_1", "V") == pytest.approx(1.21 / 6.4 * 3 * 0.4264, rel=0.002)


def factors_at(analysis, member, combination, driver, station, sense=0):
    origin = analysis.envelope(member, combination, [driver]).origin((0, 0, 0, sense, station))
    return origin.combination, {part.case: abs(part.factor) for part in origin.contributions}


def test_groups_carry_the_factors_of_tables_6_11_and_a2_3():
    analysis = analysis_of(TWO_TRACKS)
    heads, middle = analysis.supports[0].pile_heads, girder_station(analysis, 1, 8.99)
    words, factors = factors_at(analysis, heads, ULS.without("temperature", "accidents"), "V", 0)
    assert "gr21" in words
    assert sorted(factors.get(f"{kind}_{track}", 0) for kind in ("braking", "traction") for track in (1, 2)) == [
        0,
        0,
        1.45,
        1.45,
    ]
    _, factors = factors_at(analysis, analysis.girders, FREQUENT, "M", middle)
    assert (factors["train_1"], factors["train_2"]) == (0.7, 0.7)
    words, factors = factors_at(analysis, heads, CHARACTERISTIC.without("temperature"), "V_side", 0)
    assert max(factor for case, factor in factors.items() if case.startswith("nosing")) >= 1


def test_sw2_has_its_own_partial_factor():
    analysis = analysis_of(BUSY | {"loads.traffic.alpha": 0.75})
    words, factors = factors_at(analysis, analysis.girders, ULS, "M", girder_station(analysis, 1, 31))
    assert "gr2" in words
    assert (factors["SW2_1"], factors["train_2"]) == (1.2, 1.45)


def test_derailment_is_a_branch_of_the_ultimate_limit_states():
    changes = RAIL | {"geometry.deck_width_m": 5.6, "code.overrides": {"gamma_rail": 1, "gamma_G_sup": 1}}
    analysis = analysis_of(changes)
    words, factors = factors_at(analysis, analysis.girders, ULS, "M", girder_station(analysis, 0, 8.99))
    assert "accidental" in words
    assert factors["derailed_1"] == 1
    assert "train_1" not in factors
    words, _ = factors_at(analysis, analysis.supports[0].pile_heads, EQU.without("temperature"), "N", 0)
    assert "derailment II" in words


def test_ballast_deviates_by_at_least_30_percent():
    assert surfacing_bounds(variant(RAIL | {"loads.surfacing_deviation": {"upper": 1.1}}).bridge) == (0.7, 1.3)


def test_the_slab_gets_whole_axles_with_its_own_dynamic_factor():
    main, *_, fatigue = analysis_of(RAIL).traffic.local_loads()
    Phi = 1.44 / ((3 * 1.7) ** 0.5 - 0.2) + 0.82
    assert sum(patch.load for patch in main.patches if abs(patch.x) < 3.2) == pytest.approx(1.21 * Phi)
    assert sum(patch.load for patch in fatigue.patches if abs(patch.x) < 3.2) == pytest.approx(Phi)
    assert fatigue.is_fatigue


def test_fatigue_factors_equal_a_damage_sum_over_both_tracks():
    """With 12 % of the trains meeting, a second track of half the range does the damage of this many single passes."""
    one, two = (context_of(changes) for changes in (RAIL, TWO_TRACKS))
    half = given("r_2", 0.5)

    def passes(slope, r):
        return 0.12 * (1 + r) ** slope + 0.88 * (1 + r**slope)

    for slope, factor in (
        (5, lambda context: fatigue_loading.steel_factor(context, "moment", half)),
        (8, lambda context: fatigue_loading.stud_factor(context, half)),
        (9, lambda context: fatigue_loading.rebar_range(context, given("Delta sigma", 1, "MPa"), False, half)),
    ):
        assert (factor(two).value.max() / factor(one).value.max()) ** slope == pytest.approx(passes(slope, 0.5))
        assert_working_recomputes(factor(two), index=(0,))
    trains = [float(fatigue_loading.cycles_per_year(context)) for context in (one, two)]
    assert trains == pytest.approx([67 * 365, 67 * 365 * passes(5, 1) / 2])


def test_own_length_factor_replaces_the_table():
    context = context_of(RAIL | {"loads.traffic.lambda_1": 1.1})
    assert fatigue_loading.steel_factor(context, "shear", given("r_2", 0)).value == pytest.approx(1.1)


def test_a_track_off_the_deck_is_refused():
    with pytest.raises(InputError, match="reaches beyond"):
        variant(RAIL | {"loads.traffic.track_offset_m": 2.5})
