import numpy as np
import pytest

from intab_cli.checks.between import at_sign_change, peak_where_positive, straightened, with_peak
from intab_cli.formula import given

OTHER_END = np.array([1, 0, 3, 2])


def test_the_value_where_two_lines_cross():
    """10 + 20·t meets 30 - 60·t at t = 1/4, in the first element only."""
    rising, falling = np.array([10.0, 30, 30, 40]), np.array([30.0, -30, -30, -50])
    assert at_sign_change(rising - falling, rising, OTHER_END) == pytest.approx([15, 15, 0, 0])


def test_a_peak_never_lowers_a_demand_or_hides_nan():
    demand, gap = given("s", [20, 5, np.nan, 1], "MPa"), np.array([1.0, -1, 1, -1])
    assert with_peak(demand, gap, demand, OTHER_END, "it steps").value == pytest.approx(
        [20, 12.5, np.nan, 1], nan_ok=True
    )


@pytest.mark.parametrize(
    ("counts", "expected"),
    [([1, -9], 14), ([-9, 1], 7), ([-1, 1], 15), ([1, -1], 20), ([1, 1], 20), ([-1, -1], 0)],
)
def test_a_bent_line_counts_only_where_its_rule_applies(counts, expected):
    """It runs from 10 through 20 at a quarter of the element to 5 at its end; the rule changes at a tenth or half."""
    values, kink, at_kink = np.array([10.0, 5]), np.array([1.0, -3]), np.array([10.0, 50])
    peak = peak_where_positive(np.array(counts, dtype=float), values, kink, at_kink, OTHER_END[:2])
    assert peak == pytest.approx([expected, expected])


@pytest.mark.parametrize("sign", [1, -1])
def test_a_parabola_changes_sign_at_its_root(sign):
    """3 - x² on uneven elements has its root at √3, where the chord from 1 to 2.5 would say 1.57."""
    nodes = np.array([-1, 0, 1, 2.5, 3.5])
    x = np.repeat(nodes, 2)[1:-1]
    gap = straightened(sign * (3 - x**2), np.diff(nodes))
    assert at_sign_change(gap, x, np.arange(8) ^ 1) == pytest.approx([0] * 4 + [3**0.5] * 2 + [0] * 2, abs=1e-3)
