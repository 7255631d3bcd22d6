import numpy as np
import pytest

from intab_cli.checks.across_combinations import at_edge_of_rule, on_the_way
from tests.bridges import PROJECTS, results_of


def rows(*values):
    return np.array(values, dtype=float).reshape(1, 1, -1, 2, 1)


def test_the_best_pair_of_extremes_meets_the_edge():
    """By hand: from 90 at a gap of 1 to 150 at -1 the edge lies halfway. No other pair gives as much."""
    values, gap = rows(100, 90, 150, 120), rows(0.1, 1, -1, -0.5)
    assert at_edge_of_rule(values, gap > 0, [gap]).ravel() == pytest.approx([0, 120, 0, 0])


def test_the_first_rule_to_end_decides_and_nothing_is_found_without_an_edge():
    values, first, second = rows(100, 200), rows(1, -1), rows(1, -3)
    assert at_edge_of_rule(values, first > 0, [first, second]).max() == pytest.approx(125)
    assert not at_edge_of_rule(values, True, [first]).any()


def test_locked_in_stress_counts_where_the_slab_just_cracks():
    """One combination that is no extreme of any single force gives 211 MPa there, against 225 / 1.1."""
    changes = {"deck.girders.steel": "S235", "code.overrides": {"gamma_M0": 1.1}}
    result = results_of("girder.bending", changes, PROJECTS / "vft-overpass.yaml")["span 1"]
    assert result.status == "fail"
    assert 211 <= result.demand <= 220


def test_a_product_peaks_halfway_between_two_extremes():
    """By hand: (1 + 2t)·(3 - 2t) is 3 at both ends and 4 at t = 1/2."""
    assert on_the_way(np.multiply, rows(1, 3), rows(3, 1)).ravel() == pytest.approx([4, 4])
