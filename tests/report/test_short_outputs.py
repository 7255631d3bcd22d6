"""The terminal and the step summary claim no more than was checked."""

from dataclasses import replace

import pytest

from intab_cli.report.github import step_summary
from intab_cli.report.outcome import Outcome, utilisation_text
from intab_cli.report.terminal import print_results
from tests.bridges import PROJECTS, assessment_of


@pytest.mark.parametrize(("utilisation", "printed"), [(1.0, "1.00"), (1 + 1e-10, "1.001"), (1.005, "1.005")])
def test_a_failure_is_not_rounded_to_one(utilisation, printed):
    assert utilisation_text(utilisation) == printed


def test_a_failure_for_want_of_any_resistance_stays_short():
    assert [utilisation_text(each) for each in (9999, 32187.9, 1.98e12)] == ["9999.00", "3e4", "2e12"]


def test_the_step_summary_names_a_selection(with_result):
    summary = step_summary([Outcome.of(with_result(), with_working=False)])
    assert ": pass (only girder.shear, actions.wind)" in summary


def test_the_pass_of_a_box_girder_is_called_partial(capsys):
    box = assessment_of(PROJECTS / "box-girder-2x60m.yaml")
    results = tuple(r if r.status == "pass" else replace(r, status="waived") for r in box.results)
    print_results(replace(box, results=results), every_zone=False)
    assert "no verdict on the whole bridge" in capsys.readouterr().out
