"""The examples, most of which are the starters of `intab init`, and what their comments promise."""

import pytest
import yaml
from typer.testing import CliRunner

from intab_cli.cli.init import STARTERS
from intab_cli.cli.main import app
from intab_cli.sections.materials import E_STEEL
from tests.bridges import PROJECTS, REFERENCE, assessment_of, results_of, statuses, step_values
from tests.report.recomputing import ENDINGS, assert_report_recomputes

ROAD = PROJECTS / "road-overpass.yaml"
LONG = PROJECTS / "long-bridge.yaml"
BOX = PROJECTS / "box-girder-2x60m.yaml"
# The long bridge comes last, so that the tests after these find its assessment in the cache.
EXAMPLES = sorted(set(PROJECTS.glob("*.yaml")) - {REFERENCE}, key=lambda path: (path == LONG, path))
LEFT = "left abutment"


def read(path):
    return yaml.safe_load(path.read_text(encoding="utf-8"))


def result_of(path, check_id):
    (result,) = (result for result in assessment_of(path).results if (result.id, result.zone) == (check_id, LEFT))
    return result


@pytest.mark.parametrize("kind", STARTERS)
def test_init_writes_the_example_whole_and_without_exemptions(kind, tmp_path):
    written = tmp_path / "bridge.yaml"
    assert CliRunner().invoke(app, ["init", str(written), "--type", kind]).exit_code == 0
    assert written.read_bytes() == (PROJECTS / f"{STARTERS[kind]}.yaml").read_bytes()
    bridge = read(written)
    assert not {"extends", "waivers", "analysis"} & set(bridge)
    assert not {"overrides", "annex_file"} & set(bridge["code"])


@pytest.fixture(scope="module", params=EXAMPLES, ids=lambda path: path.stem)
def example(request):
    """pytest runs the tests of one example together, so that it is assessed once."""
    return request.param


def test_an_example_passes_with_nothing_unchecked(example):
    assessment = assessment_of(example)
    others = {(result.id.partition(".")[0], result.status) for result in assessment.results if result.status != "pass"}
    expected = ("incomplete", {("box", "not_checked")}) if example == BOX else ("pass", set())
    assert (assessment.verdict, others) == expected


def test_each_deck_gets_its_own_families_and_the_shared_ones(example):
    families = {result.id.partition(".")[0] for result in assessment_of(example).results}
    of_slab = {"deck", "frame_corner", "wall", "footing", "approach"}
    if expected := {"concrete-frame": of_slab, "conversion-13m": of_slab | {"conversion"}}.get(example.stem):
        assert families == expected
    else:
        assert not families & {"frame_corner", "conversion"}


def test_each_line_of_an_examples_report_gives_its_printed_result(example, no_drawing):
    assert_report_recomputes(assessment_of(example), ENDINGS[EXAMPLES.index(example) % 3])


def test_the_long_bridges_piles_yield():
    """A range above twice the yield strain cannot be elastic, whatever its mean."""
    printed = step_values(result_of(LONG, "pile.strain"))
    assert printed["Delta_epsilon_max"] * 1e-6 > 2 * printed["f_y"] / E_STEEL


@pytest.mark.slow
def test_two_more_spans_fail_the_long_bridge_in_low_cycle_fatigue():
    sliding, hinged, _ = read(LONG)["piers"]
    longer = {"geometry.spans_m": [28, 36, 36, 36, 36, 28], "piers": [sliding, sliding, hinged, sliding, sliding]}
    before, after = result_of(LONG, "pile.lcf"), results_of("pile.lcf", longer, LONG)[LEFT]
    assert (before.status, after.status) == ("pass", "fail")
    # Half as long again, and more than that in strain once a hinge has formed.
    assert step_values(after)["Delta_epsilon_s"] > 1.5 * step_values(before)["Delta_epsilon_s"]


@pytest.mark.parametrize(("thickness_mm", "check_id"), [(25, "corner.weld_fatigue"), (15, "girder.bending")])
def test_a_thinner_bottom_flange_fails_the_road_overpass(thickness_mm, check_id):
    assert "fail" in statuses(check_id, {"deck.girders.section.bottom_flange.thickness_mm": thickness_mm}, ROAD)
