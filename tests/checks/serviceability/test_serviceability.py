"""Deflection, track and vibration checks, against closed forms for a simply supported deck on elastic piles."""

import math
from functools import partial
from itertools import product

import numpy as np
import pytest

from intab_cli.analysis.frequencies import vertical_frequencies
from intab_cli.analysis.model.stages import finished
from intab_cli.analysis.traffic.track_movements import TrackMovements
from intab_cli.fe.system import Solution
from tests.analysis.traffic.bridges_with_traffic import (
    FOOTBRIDGE,
    RAIL,
    SIMPLY_SUPPORTED,
    STIFF_PILES,
    TWO_SPANS,
    TWO_TRACKS,
)
from tests.bridges import analysis_of, results_of, statuses, step_values
from tests.outside import agrees

SPAN, ALPHA_PHI = 18.0, 1.21 * 1.1762
# Two girders under one track share it evenly, so that the deck is one beam.
BEAM = RAIL | SIMPLY_SUPPORTED | {"deck.girders.count": 2, "deck.girders.spacing_m": 2.2, "geometry.deck_width_m": 4.4}
GOOD = RAIL | STIFF_PILES | {"geometry.spans_m": [24.0]}
WEAK = BEAM | {"geometry.spans_m": [46.0], "loads.traffic.track_offset_m": 0.8}
GIRDER_WEIGHT = 78.5 * (0.4 * 0.025 + 0.6 * 0.045 + 1.23 * 0.016)
CLOSED_FORM = "closed form for a simply supported beam, worked in the test"


def stiffness(changes):
    analysis = analysis_of(changes)
    frame = analysis.runs[0].system(finished(analysis.bridge)).frame
    return frame.beams.stiffness[analysis.mesh.girders[:, 0], 2].sum()


def under_lm71(influence):
    """The greatest effect of LM71 on a positive influence line."""
    x = np.linspace(0, SPAN, 1801)
    return max(
        0.25 * np.interp(at + np.array([-2.4, -0.8, 0.8, 2.4]), x, influence(x), left=0, right=0).sum()
        + 0.08 * np.trapezoid(influence(x) * (np.abs(x - at) > 3.2), x)
        for at in x[::10]
    )


def midspan_deflection(x):
    a = np.minimum(x, SPAN - x)
    return a * (3 * SPAN**2 - 4 * a**2) / 48 / stiffness(BEAM)


def end_rotation(x):
    return x * (SPAN - x) * (2 * SPAN - x) / (6 * SPAN) / stiffness(BEAM)


def worst(check_id, changes):
    return max(results_of(check_id, changes).values(), key=lambda result: result.utilisation)


def test_deflections_of_a_simple_span():
    beam = 1e3 * under_lm71(midspan_deflection)
    comfort = worst("track.comfort", BEAM)
    agrees("track.comfort", "deflection, mm", comfort.demand, 1.1762 * beam, source=CLOSED_FORM, rel=0.03)
    # The eccentricity of 83 mm gives one girder at most 7.6 % more than its half.
    girder = worst("girder.deflection", BEAM)
    agrees("girder.deflection", "deflection, mm", girder.demand, ALPHA_PHI * beam * 1.038, source=CLOSED_FORM, rel=0.04)
    assert girder.resistance == pytest.approx(30)


def test_ends_of_a_simple_span():
    analysis, turned = analysis_of(BEAM), ALPHA_PHI * under_lm71(end_rotation) * 1.038
    thermal = 12e-6 * float(analysis.runs[0].derivations["Temperature"][3]) / 1.58 * SPAN / 2
    rotation = worst("track.end_rotation", BEAM).demand
    agrees("track.end_rotation", "rotation, mrad", rotation, 1e3 * (turned + thermal), source=CLOSED_FORM, rel=0.05)
    # The end turns about the girders' axis, as the soft piles do not stop their undersides from spreading.
    movement = worst("track.end_movement", BEAM).demand
    agrees(
        "track.end_movement",
        "movement, mm",
        movement,
        1e3 * turned * analysis.mesh.node_depth,
        source=CLOSED_FORM,
        rel=0.1,
    )
    length = worst("track.expansion_length", GOOD).demand
    agrees("track.expansion_length", "length, m", length, 12, source="half of a symmetric bridge")


@pytest.mark.parametrize("overhang", [0.6, 1.5])
def test_step_at_a_hinged_end(overhang):
    """The overhang lifts as the end turns, and sinks with eight piles of 15 m and 122 cm²."""

    def moved(x, sense):
        lift = overhang * end_rotation(x) - (1 - x / SPAN) * 15 / (8 * 210_000 * 0.0122)
        return np.maximum(sense * lift, 0)

    # The beam lacks the eccentricity, which gives one girder up to 7.6 % more.
    beam = max(under_lm71(partial(moved, sense=sense)) for sense in (1, -1))
    changes = BEAM | {"abutments.thickness_m": 2 * overhang}
    step = worst("track.end_lift", changes).demand
    agrees("track.end_lift", "step, mm", step, 1e3 * ALPHA_PHI * beam, source=CLOSED_FORM, rel=0.08)
    assert statuses("track.end_lift", GOOD) == set()


def test_braking_movement_and_lateral_frequency_on_sliding_springs():
    """Footings so wide that they barely rock: the bridge is one mass on their horizontal springs."""
    footing = {"type": "footing", "thickness_m": 1, "toe_m": 8, "heel_m": 8, "shear_modulus_ratio": 0.05}
    changes = TWO_TRACKS | {"abutments.foundation": footing | {"subgrade_modulus_MN_m3": {"lower": 10, "upper": 20}}}
    spring, source = 2 * 0.05 * 10 * 17.2 * 10.4, "one mass on a spring, worked in the test"
    moved = 1.21 * (0.033 + 0.020) * SPAN / spring
    braking = worst("track.braking_movement", changes).demand
    agrees("track.braking_movement", "movement, mm", braking, 1e3 * moved, source=source, rel=0.05)
    deck = SPAN * (10.4 * (25 * 0.28 + 1.4 * 10) + 2 * 4.5 + 4 * GIRDER_WEIGHT)
    mass = (deck + 2 * 25 * 10.4 * (1.2 * 3 + 17.2)) * 1e-3 / 9.81
    lateral = worst("deck.lateral_frequency", changes).resistance
    agrees(
        "deck.lateral_frequency",
        "frequency, Hz",
        lateral,
        math.sqrt(spring / mass) / (2 * math.pi),
        source=source,
        rel=0.03,
    )


def test_twist_agrees_with_a_march_of_point_loads():
    """By reciprocity: the twist under a load on the track is the track's deflection under couples on the rails."""
    changes = RAIL | SIMPLY_SUPPORTED | {"loads.traffic.track_offset_m": 1.0, "geometry.skew_deg": 20}
    analysis = analysis_of(changes)
    run, stage, x = analysis.runs[0], finished(analysis.bridge), analysis.mesh.layout.x
    member = TrackMovements(analysis.mesh, [1.0])
    envelope = analysis.under(member, "", analysis.traffic.vertical, ["twist_ahead"])
    couples = run.load(stage)
    for along, side in product((-1, 1), (-1, 1)):
        run.surface.point_load(
            couples,
            along * side,
            member.x[5] + 1.5 + 1.5 * along - side * 0.7175 * run.surface.shear,
            1 + side * 0.7175,
        )
    moved, marched = run.system(stage).solve([couples]).displacements[:-6, 0], []
    for e in (-1.5 / 18, 1.5 / 18):
        line = []
        for at in x:
            load = run.load(stage)
            for y in 1 + e + 1.375 * np.linspace(-1, 1, 17)[1::2]:
                run.surface.point_load(load, 1 / 8, at, y)
            line.append(load.on_nodes.ravel() @ moved)
        for sense in (1, -1):
            marched.append(under_lm71(partial(np.interp, xp=x, fp=np.maximum(sense * np.array(line), 0))))
    ours = np.abs(envelope["twist_ahead"][0, 0, 0, :, 5]).max()
    agrees(
        "track.twist", "twist, mm", 1e3 * ours, 1e3 * ALPHA_PHI * max(marched), source="march of point loads", rel=0.01
    )
    assert worst("track.twist", changes).demand >= 1e3 * ours


def test_a_hundredth_of_a_degree_of_skew_does_not_twist_the_track():
    square, nearly, skew = (worst("track.twist", GOOD | {"geometry.skew_deg": angle}).demand for angle in (0, 0.01, 25))
    assert nearly == pytest.approx(square, rel=0.01)
    assert skew > 2 * square


def test_bending_in_plan_is_limited_by_the_radius():
    sagitta = 6000 - math.sqrt(6000**2 - (SPAN / 2) ** 2)
    limit = worst("track.lateral", BEAM).resistance
    agrees("track.lateral", "limit, mm", limit, 1e3 * sagitta, source="the sagitta of a circle of 6000 m")


def test_the_ends_turn_in_plan_as_the_nodes_move():
    """A deck that turns as a whole bends no track, and still puts a kink in it at each end."""
    analysis = analysis_of(BEAM)
    frame, member = analysis.mesh.frame, TrackMovements(analysis.mesh, [0.0])
    moved = np.zeros((len(frame.coordinates) + 1, 6))
    moved[:-1, 1] = 0.002 * frame.coordinates[:, 0]
    read = member.read(Solution(None, moved.reshape(-1, 1), None))[:, -2:, 0]
    assert read == pytest.approx(np.tile([0, 0.002], (len(read), 1)))


def simple_span_frequency(changes, surfacing):
    """With Rayleigh's allowance for sixteen piles of 15 m and 122 cm² under the half sine."""
    mass = (4.4 * (25 * 0.28 + surfacing) + 2 * 4.5 + 2 * GIRDER_WEIGHT) * 1e-3 / 9.81
    beam = math.pi / 2 * math.sqrt(stiffness(changes) / mass) / SPAN**2
    sinking = 2 * math.pi**3 * stiffness(changes) / SPAN**3 * 15 / (16 * 210_000 * 0.0122)
    return beam * math.sqrt((1 + 4 * sinking / math.pi) / (1 + 8 * sinking / math.pi + 2 * sinking**2))


def test_first_frequency_of_a_footbridge():
    changes = BEAM | FOOTBRIDGE | {"loads.surfacing_kN_m2": 1}
    found = vertical_frequencies(analysis_of(changes).runs[0], 1.4).bending
    agrees(
        "deck.comfort", "first frequency, Hz", found, simple_span_frequency(changes, 1.4), source=CLOSED_FORM, rel=0.03
    )


def test_first_frequency_of_a_simple_span():
    steps = step_values(worst("deck.dynamics", BEAM))
    expected = simple_span_frequency(BEAM, 1.4 * 10)
    agrees("deck.dynamics", "first frequency, Hz", steps["n_0,inf"], expected, source=CLOSED_FORM, rel=0.02)
    assert (steps["n_0,min"], steps["n_0,max"]) == pytest.approx((4.44, 10.9), rel=0.002)


RAIL_CHECKS = [
    "girder.deflection",
    "track.comfort",
    "track.twist",
    "track.lateral",
    "track.lateral_rotation",
    "track.end_rotation",
    "track.end_movement",
    "track.braking_movement",
    "track.expansion_length",
    "deck.dynamics",
    "deck.lateral_frequency",
]


@pytest.mark.parametrize("check_id", RAIL_CHECKS)
def test_a_stiff_frame_passes_and_a_road_has_no_track(check_id):
    assert statuses(check_id, GOOD) == {"pass"}
    assert statuses(check_id) == ({"pass"} if check_id == "girder.deflection" else set())


@pytest.mark.parametrize(
    "check_id",
    [
        "girder.deflection",
        "track.comfort",
        "track.twist",
        "track.end_rotation",
        "track.end_movement",
        "track.end_lift",
        "track.braking_movement",
        "deck.lateral_frequency",
    ],
)
def test_a_slender_deck_on_soft_piles_fails(check_id):
    assert "fail" in statuses(check_id, WEAK)


def test_a_narrow_deck_in_a_storm_turns_at_its_ends_like_a_beam():
    """Under a uniform load the ends of a simple span turn by 16/5 of its sag over its length."""
    storm = WEAK | {
        "loads.wind": {"pressure_kN_m2": 8},
        "loads.traffic.track_offset_m": 0,
        "loads.traffic.speed_km_h": 250,
    }
    sag, turn = (worst(f"track.lateral{ending}", storm) for ending in ("", "_rotation"))
    agrees("track.lateral_rotation", "rotation, mrad", turn.demand, 3.2 * sag.demand / 46, source=CLOSED_FORM, rel=0.02)
    assert turn.status == "fail"


def test_a_narrow_deck_in_a_storm_bends_too_far_in_plan():
    assert statuses("track.lateral", WEAK | {"loads.wind": {"pressure_kN_m2": 8}, "loads.traffic.speed_km_h": 250}) == {
        "fail"
    }


def test_expansion_length_fails_or_asks_for_the_rail_stresses():
    assert statuses(
        "track.expansion_length", GOOD | {"code.overrides": {"expansion_length_m": 20}, "geometry.spans_m": [42]}
    ) == {"fail"}
    assert statuses("track.expansion_length", BEAM) == {"not_checked"}
    assert statuses("track.expansion_length", BEAM | {"loads.traffic.expansion_devices": True}) == set()


@pytest.mark.parametrize("changes", [GOOD | {"loads.traffic.speed_km_h": 201}, WEAK], ids=["fast", "too soft"])
def test_a_needed_dynamic_analysis_is_never_a_pass(changes):
    (result,) = results_of("deck.dynamics", changes).values()
    assert result.status == "not_checked"
    assert "dynamic analysis is needed" in result.reason


def test_a_continuous_bridge_at_200_km_h_needs_none():
    assert statuses("deck.dynamics", RAIL | TWO_SPANS | {"loads.traffic.speed_km_h": 200}) == {"pass"}


def test_a_road_bridge_takes_its_span_ratio_from_the_file():
    assert worst("girder.deflection", None).resistance == pytest.approx(60)
    assert statuses("girder.deflection", {"loads.traffic.deflection_span_ratio": 4000}) == {"fail"}


def test_footbridge_comfort():
    assert statuses("deck.comfort", FOOTBRIDGE) == {"not_checked"}
    short = FOOTBRIDGE | STIFF_PILES | {"geometry.spans_m": [18]}
    assert statuses("deck.comfort", short) == {"pass"}
    assert statuses("girder.fatigue", short) == set()
