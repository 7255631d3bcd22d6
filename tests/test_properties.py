"""Seeded properties over random bridges."""

import math

import numpy as np
import pytest
import yaml
from hypothesis import HealthCheck, assume, given, settings
from hypothesis import strategies as st

from intab_cli.analysis.summary import summarise
from intab_cli.checks.pipeline import analyse, assess
from intab_cli.project.problems import InputError, dotted
from intab_cli.project.schema import form_of, load_schema
from intab_cli.report.results_json import dumps, results_document
from tests.bridges import PROJECTS, variant
from tests.comparisons import against_halved_mesh, slow
from tests.random_frames import drawn, random_frame

SINGLE_SPANS = (
    "overpass-30m",
    "road-overpass",
    "vft-overpass",
    "sheet-pile-bridge",
    "frame-on-footings",
    "footbridge",
    "box-girder-2x60m",
)
# Checks whose demand the weight of the surfacing can only raise.
DRIVEN_BY_WEIGHT = ["girder.shear", "studs.shear", "pile.bearing"]
MIRRORED = [
    "girder.shear",
    "girder.stress",
    "girder.fatigue",
    "studs.shear",
    "slab.concrete_stress",
    "pile.stress",
    "pile.bearing",
]


def seeded(examples):
    return settings(
        max_examples=examples, derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
    )


def frames(count):
    return pytest.mark.parametrize("changes", [pytest.param(random_frame(seed), id=str(seed)) for seed in range(count)])


def utilisations(changes, only):
    return {(result.id, result.zone): result.utilisation for result in assess(variant(changes), only).results}


@frames(8)
def test_the_piles_carry_what_is_applied(changes):
    area = changes["geometry"]["spans_m"][0] * changes["geometry"]["deck_width_m"]
    for row in summarise(analyse(variant(changes))):
        applied = {"proof": 10 * area, "surfacing": 2.5 * area, "expansion": 0, "shrinkage": 0, "earth_summer": 0}
        if row.id in applied:
            carried = -changes["abutments.foundation.count"] * sum(row.values["pile_head_axial_kN"])
            assert carried == pytest.approx(applied[row.id], abs=0.05)


@frames(4)
def test_a_mirrored_bridge_has_the_same_utilisations(changes):
    mirrored = changes | {"geometry.skew_deg": -changes["geometry"]["skew_deg"]}
    assert utilisations(mirrored, MIRRORED) == pytest.approx(utilisations(changes, MIRRORED), rel=2e-3)


@frames(4)
@pytest.mark.parametrize("surfacing", [3, 8])
def test_more_weight_never_helps_a_check_that_it_drives(changes, surfacing):
    light, heavy = (
        utilisations(c, DRIVEN_BY_WEIGHT) for c in (changes, changes | {"loads.surfacing_kN_m2": surfacing})
    )
    assert all(heavy[key] > light[key] for key in light)


SLOW = [("frame", 0), ("frame", 1), ("frame", 3), ("concrete-frame", 0), ("frame-on-footings", 0), ("railway-frame", 0)]


@pytest.mark.parametrize(("kind", "seed"), [("frame", 2), ("footbridge", 0), ("sheet-pile-bridge", 0), *slow(*SLOW)])
def test_halving_the_mesh_moves_no_utilisation_by_one_percent(kind, seed):
    comparison = against_halved_mesh(variant(*drawn(kind, seed)))
    assert len(comparison.errors) > 50
    assert not comparison.unmatched
    assert not comparison.beyond(0.01)


def _leaves(value, schema, path=()):
    """Every key that holds a number or a choice, given or not, with its rule."""
    if isinstance(value, list):
        for number, item in enumerate(value):
            yield from _leaves(item, schema["items"], (*path, number))
    elif isinstance(value, dict):
        for key, rule in form_of(schema, value).get("properties", {}).items():
            yield from _leaves(value.get(key), rule, (*path, key))
    elif "minimum" in schema or schema.get("type") == "boolean" or ("enum" in schema and path != ("intab",)):
        yield dotted(path).replace("[", ".").replace("]", ""), schema


def _anything_allowed(rule):
    if "minimum" not in rule:
        return st.sampled_from(rule.get("enum", [True, False]))
    between = (st.integers if rule["type"] == "integer" else st.floats)(rule["minimum"], rule["maximum"])
    return st.sampled_from([rule["minimum"], rule["maximum"]]) | between


@st.composite
def any_valid_file(draw):
    base = PROJECTS / f"{draw(st.sampled_from(SINGLE_SPANS))}.yaml"
    rules = dict(_leaves(yaml.safe_load(base.read_text(encoding="utf-8")), load_schema()))
    rules.pop("analysis.mesh_refinement", None)
    chooser = draw(st.randoms(use_true_random=False))
    changes = {key: draw(_anything_allowed(rules[key])) for key in chooser.sample(sorted(rules), 6)}
    try:
        return changes, variant(changes, base)
    except InputError as error:
        assert all(problem.position.line for problem in error.problems)
        return assume(False)


@seeded(12)
@given(any_valid_file())
def test_a_file_that_validates_gives_a_result_or_a_clear_error(file):
    try:
        with np.errstate(all="ignore"):
            assessment = assess(file[1])
    except InputError as error:
        assert all(problem.position.line and problem.message for problem in error.problems)
        return
    dumps(results_document(assessment))
    assert all(
        math.isfinite(r.utilisation) and r.utilisation <= 1 + 1e-9 for r in assessment.results if r.status == "pass"
    )
