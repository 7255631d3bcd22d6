"""The fatigue load behind an abutment, against statics."""

import numpy as np
import pytest

from intab_cli.analysis.traffic.model import FATIGUE_BESIDE
from tests.analysis.traffic.bridges_with_traffic import DECK_ALONE, RAIL
from tests.analysis.traffic.marching import pile_shear
from tests.bridges import analysis_of, results_of, statuses


def test_two_axles_of_the_lorry_push_the_wall():
    """240 kN over 2.2 m, on a wall 3 m high, with K0 = 1 - sin 35°."""
    thrust = pile_shear(analysis_of(), "fill_traffic_left_lorry_2", "V")
    assert thrust == pytest.approx(0.240 / 2.2 * 3 * 0.4264, rel=0.002)


@pytest.mark.parametrize(
    ("changes", "cases", "factor", "on_deck"),
    [({}, "lorry", 1, 0.5), (RAIL, "track", 1 / 1.21, 1)],
    ids=["road", "rail"],
)
def test_each_end_of_a_passage_is_the_further_of_deck_and_fill(changes, cases, factor, on_deck):
    def ends(analysis):
        girders = analysis.girders
        passage, coefficients = analysis.passage(girders), girders.coefficients(girders.fatigue_drivers)[:, 0]
        values = np.array([passage.values(name) for name in girders.components])[:, :, 0, 0]
        return np.einsum("sc,ces->es", coefficients, values) * [[1], [-1]], coefficients

    analysis = analysis_of(changes)
    (both, coefficients), (alone, _) = ends(analysis), ends(analysis_of(changes | DECK_ALONE))
    effects = analysis.effects(analysis.girders)[analysis.runs[0].name]
    standing = [case for case in effects.ids if case.startswith("fill_traffic") and cases in case]
    on_fill = factor * np.array([(coefficients * effects.of(case)).sum(axis=1) for case in standing])
    expected = np.maximum(alone, on_deck * alone + [on_fill.max(axis=0), -on_fill.min(axis=0)])
    assert both == pytest.approx(expected, abs=1e-3)
    assert both.sum(axis=0)[0] > 1.05 * alone.sum(axis=0)[0]


def test_a_single_slow_lane_has_no_lorry_beside_it():
    analysis = analysis_of({"loads.traffic.slow_lanes": 1})
    assert not np.any(analysis.passage(analysis.girders).values("M", FATIGUE_BESIDE))


def test_the_fill_is_left_out_only_in_the_open():
    assert (statuses("actions.fill_fatigue"), statuses("actions.fill_fatigue", DECK_ALONE)) == (set(), {"not_checked"})
    with_fill, without = (results_of("pile.lcf", changes)["left abutment"] for changes in ({}, DECK_ALONE))
    assert with_fill.utilisation > 1.5 * without.utilisation
