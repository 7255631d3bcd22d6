"""What must hold for any bridge: equilibrium, symmetry, continuity in the skew, and independence of the mesh."""

import numpy as np
import pytest

from intab_cli.analysis.combination.kinds import ULS
from intab_cli.analysis.effects import case_effects
from intab_cli.fe.cuts import link_cuts
from tests.analysis.variants import BORED_PILES, DEFAULT_ANALYSIS, FOOTING, HAUNCHED, PRECAST, THREE_SPANS, figures
from tests.bridges import analysis_of

ON_FOOTINGS = {"abutments.foundation": FOOTING, "loads.wind": {"pressure_kN_m2": 1.0}}
POINT = {"loads.extra": [{"id": "point", "type": "deck_point", "value_kN": 500, "x_m": 11.3, "y_m": 4.7}]}


@pytest.mark.parametrize("changes", [{}, HAUNCHED, THREE_SPANS, PRECAST | DEFAULT_ANALYSIS, {"geometry.skew_deg": 25}])
def test_the_ground_carries_exactly_what_is_applied(changes):
    analysis = analysis_of(ON_FOOTINGS | POINT | changes)
    run, geometry = analysis.runs[0], analysis.bridge.geometry
    links = np.concatenate([support.foundation.ground_links for support in analysis.mesh.supports])
    cuts, axes = link_cuts(analysis.mesh.frame, links, np.zeros(3)), analysis.mesh.supports[0].frame.axes
    on_ground = {}
    for batch in run.batches:
        for case, forces in zip(batch.cases, cuts.forces(batch.solution).sum(axis=0).T, strict=True):
            on_ground[case.id] = 1000 * (forces.reshape(2, 3) @ axes).ravel()
    x = 11.3 + 4.7 * np.tan(geometry.skew)
    assert on_ground["point"] == pytest.approx([0, 0, -500, -500 * 4.7, 500 * x, 0], abs=0.01)
    weight = 2.5 * 10.4 * geometry.length
    assert on_ground["surfacing"] == pytest.approx([0, 0, -weight, 0, weight * geometry.length / 2, 0], abs=0.05)
    for restraint in ("expansion", "top_warmer", "shrinkage", "settlement_left"):
        assert on_ground[restraint] == pytest.approx(np.zeros(6), abs=0.05)
    braking = 360 + 2.7 * geometry.length
    assert on_ground["braking_left"] == pytest.approx([braking, 0, 0, 0, braking * 0.05, -braking * 2.25], abs=0.05)


def extremes(changes):
    """Of the ULS envelopes, at the places that do not move with the mesh."""
    analysis = analysis_of(changes)
    girders = analysis.envelope(analysis.girders, ULS, ["M", "V", "bottom"])
    values = [girders[name].max() for name in ("M", "V", "bottom")] + [girders[name].min() for name in ("M", "V")]
    for support in (analysis.supports[0], analysis.supports[-1]):
        piles, wall = analysis.envelope(support.piles, ULS, ["M", "N"]), analysis.envelope(support.wall, ULS, ["m"])
        below = wall["m"][..., support.wall.below_deck]
        values += [np.abs(piles["M"]).max(), piles["N"].min(), below.max()]
    return np.array(values)


@pytest.mark.slow
@pytest.mark.parametrize(
    "changes", [{}, HAUNCHED | DEFAULT_ANALYSIS, {"abutments.foundation.head": "hinged"}, {"geometry.skew_deg": 25}]
)
def test_halving_the_mesh_changes_no_extreme_by_one_percent(changes):
    assert extremes(changes | {"analysis.mesh_refinement": 2}) == pytest.approx(extremes(changes), rel=0.01)


def test_a_hundredth_of_a_degree_of_skew_is_no_skew():
    assert extremes({"geometry.skew_deg": 0.01}) == pytest.approx(extremes({}), rel=1e-3)


def test_a_bridge_mirrored_across_its_axis_gives_mirrored_results():
    one, other = ({"geometry.skew_deg": 20 * side, "geometry.carriageway_offset_m": 0.8 * side} for side in (1, -1))
    first, second = (a.envelope(a.girders, ULS, ["M"])["M"].reshape(8, 4, -1) for a in map(analysis_of, (one, other)))
    assert first == pytest.approx(second[:, ::-1], abs=2e-3)
    assert np.abs(first - second).max() > 0.1


def test_a_bridge_mirrored_end_for_end_gives_mirrored_results():
    turned = {"geometry.spans_m": THREE_SPANS["geometry.spans_m"][::-1], "piers": THREE_SPANS["piers"][::-1]}
    even = {"piers.0.foundation.heel_m": 1.0, "piers.1.foundation.heel_m": 1.0}
    first, second = (
        a.envelope(a.girders, ULS, ["M"])["M"].reshape(8, 4, -1)
        for a in map(analysis_of, (THREE_SPANS | even, turned | even))
    )
    assert first == pytest.approx(second[..., ::-1], abs=2e-3)


def test_earth_pressure_on_skew_walls_turns_the_deck_in_plan():
    sideways = {}
    for skew in (0, 20, -20):
        analysis = analysis_of({"geometry.skew_deg": skew})
        ends = (case_effects(analysis.runs[0], s.joints).of("earth_at_rest")[:, 4].mean() for s in analysis.supports)
        sideways[skew] = np.array(list(ends))
    assert sideways[0] == pytest.approx([0, 0], abs=1e-9)
    # The left wall is pushed along its normal, which a positive skew turns to the right.
    assert sideways[20][0] < -1e-4 < 1e-4 < sideways[20][1]
    assert sideways[-20] == pytest.approx(-sideways[20])


def test_a_haunch_draws_moment_to_the_corners():
    plain, haunched = (figures(BORED_PILES | c)["proof"] for c in ({"abutments.height_m": 4.5}, HAUNCHED))
    assert haunched["midspan_moment_kNm"][0] < plain["midspan_moment_kNm"][0]


def test_shear_flow_adds_up_to_the_slab_force_along_a_haunch():
    analysis = analysis_of(HAUNCHED)
    names = list(analysis.girders.components)
    values = (
        case_effects(analysis.runs[0], analysis.girders).of("expansion").reshape(4, -1, 2, len(names)).sum(axis=0)[:20]
    )
    force, flow = (values[..., names.index(name)] for name in ("slab_force", "shear_flow"))
    lengths = np.diff(analysis.mesh.layout.x)[:20]
    assert flow.mean(axis=1) @ lengths == pytest.approx(force[0, 0] - force[-1, 1], rel=0.01)


def test_the_slab_force_at_a_pours_joint_is_anchored_in_the_hardened_slab():
    analysis = analysis_of({"construction.pours": [{"start_m": 0, "end_m": 15}, {"start_m": 15, "end_m": 30}]})
    stations, names = analysis.girders, list(analysis.girders.components)
    values = (
        case_effects(analysis.runs[0], stations).of("slab_weight_2_1")[stations.girder == 1].reshape(-1, 2, len(names))
    )
    last, flows = analysis.mesh.layout.node_at(np.asarray(15)) - 1, values[..., names.index("shear_flow")]
    force = values[last, 1, names.index("slab_force")]
    assert force < -0.5
    beyond = analysis.mesh.layout.node_at(np.asarray(15 - 2.6)) - 1
    assert flows[last, 1] - flows[beyond, 1] == pytest.approx(force / 2.6, rel=0.05)
    assert not flows[last + 1 :].any()


def test_shear_from_a_passing_lorry_within_the_span_does_not_depend_on_the_mesh():
    ranges = []
    for analysis in map(analysis_of, ({}, {"analysis.mesh_refinement": 4})):
        most, least = analysis.passage(analysis.girders).values("V")
        ranges.append((most - least)[0, analysis.girders.fatigue_drivers.index("V"), analysis.girders.x == 15].max())
    assert ranges[0] == pytest.approx(ranges[1], rel=0.003)
