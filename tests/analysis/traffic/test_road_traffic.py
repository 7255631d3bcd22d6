"""Road traffic against a brute-force march and against published values."""

import numpy as np
import pytest

from intab_cli.analysis.combination.kinds import CHARACTERISTIC, FREQUENT
from intab_cli.analysis.model.stages import finished
from intab_cli.analysis.traffic.carriageway import LaneHarm
from intab_cli.analysis.traffic.influence import Influence
from intab_cli.analysis.traffic.lanes import number_lanes, second_slow_lane
from intab_cli.codes.en1991_2 import road
from intab_cli.formula import given
from intab_cli.project.problems import InputError
from tests.analysis.traffic.bridges_with_traffic import DECK_ALONE, FOOTBRIDGE, TWO_SPANS
from tests.analysis.traffic.groups import characteristic_factors
from tests.analysis.traffic.marching import Surfaces, girder_station, load_model_1, pile_shear, placed_effect, tandem
from tests.bridges import analysis_of, statuses, variant
from tests.printed import assert_working_recomputes
from tests.random_frames import random_frame

EN_LANES = [(0.3, 0.009), (0.2, 0.0025), (0.1, 0.0025)]
GERMAN_LANES = [(0.3, 0.012), (0.2, 0.006), (0.1, 0.003)]
WIDE = {"geometry.deck_width_m": 13, "geometry.carriageway_width_m": 10, "deck.girders.spacing_m": 3.2}
LORRY = {"name": "low-loader", "axle_loads_kN": [100, 200, 200, 300], "axle_spacings_m": [4, 1.5, 1.5], "alone": True}
TANK = {"name": "tank", "axle_loads_kN": [200] * 3, "axle_spacings_m": [2, 2], "military": "tracked", "alone": True}
SPECIALS = TWO_SPANS | {
    "loads.traffic.special_vehicles": [LORRY, TANK, LORRY | {"alone": False, "dynamic_factor": 1}],
    "loads.traffic.crowd": True,
    "loads.traffic.radius_m": 500,
    "geometry.carriageway_width_m": 7.4,
}


def grid(kerbs, step=0.25):
    return np.linspace(*kerbs, round((kerbs[1] - kerbs[0]) / step) + 1)


@pytest.mark.parametrize(
    ("changes", "lanes", "remaining", "places"),
    [
        (None, EN_LANES[:2], 0.0025, [0.01, 14.99]),
        ({"geometry.skew_deg": 25}, EN_LANES[:2], 0.0025, [1, 12]),
        (TWO_SPANS, EN_LANES[:2], 0.0025, [8, 17.99, 31]),
        (WIDE | {"geometry.carriageway_offset_m": 1, "code.annex": "DE"}, GERMAN_LANES, 0.003, [0.01, 14.99]),
    ],
    ids=["square", "skew", "two spans", "three lanes off centre"],
)
def test_load_model_1_agrees_with_a_brute_force_march(changes, lanes, remaining, places):
    analysis = analysis_of(changes)
    girders, kerbs = analysis.girders, analysis.bridge.geometry.kerbs
    stations = [girder_station(analysis, girder, x) for girder in (0, 2) for x in places]
    surfaces = Surfaces(analysis, girders, stations, "M", grid(kerbs))
    for number, station in enumerate(stations):
        marched = [load_model_1(surfaces, number, sense, kerbs, lanes, remaining) for sense in (1, -1)]
        ours = [placed_effect(analysis, girders, station, "M", s, "LM1_tandem", "LM1_udl") for s in (1, -1)]
        # On a skew deck the moment steps under a wheel, and a march gets the mean of both sides.
        rel = 0.015 if analysis.bridge.geometry.skew else 0.01
        assert ours == pytest.approx(marched, rel=rel, abs=0.003 * max(marched))


@pytest.mark.parametrize("x", [0.01, 10.01, 20.01])
def test_shear_agrees_with_the_limit_of_finer_marches(x):
    """A march comes no nearer the section than one element, so its error halves with the mesh."""
    kerbs, marched = (-3.75, 3.75), {}
    for refinement in (2, 4):
        fine = analysis_of({"analysis.mesh_refinement": refinement})
        surfaces = Surfaces(fine, fine.girders, [girder_station(fine, g, x) for g in (0, 1)], "V", grid(kerbs, 0.5))
        marched[refinement] = np.array([load_model_1(surfaces, g, 1, kerbs, EN_LANES[:2], 0.0025) for g in (0, 1)])
    for analysis in (fine, analysis_of()):
        stations = [girder_station(analysis, girder, x) for girder in (0, 1)]
        ours = [placed_effect(analysis, analysis.girders, at, "V", 1, "LM1_tandem", "LM1_udl") for at in stations]
        assert ours == pytest.approx((2 * marched[4] - marched[2]).tolist(), rel=0.01)


@pytest.mark.slow
@pytest.mark.parametrize(("girder", "x"), [(2, 0.001), (0, 4.499), (2, 4.501)])
def test_the_moment_of_a_skew_girder_agrees_with_the_limit_of_finer_marches(girder, x):
    """A wheel's torque bends the girder from just beside the section, where a march gets only to within an element."""
    kerbs, marched = (-3.75, 3.75), {}
    for refinement in (4, 2, 1):
        analysis = analysis_of({"geometry.skew_deg": 25, "analysis.mesh_refinement": refinement})
        station = girder_station(analysis, girder, x)
        surfaces = Surfaces(analysis, analysis.girders, [station], "M", grid(kerbs))
        marched[refinement] = load_model_1(surfaces, 0, 1, kerbs, EN_LANES[:2], 0.0025)
    ours = placed_effect(analysis, analysis.girders, station, "M", 1, "LM1_tandem", "LM1_udl")
    assert ours == pytest.approx(2 * marched[4] - marched[2], rel=0.01 if x > 1 else 0.005)


def test_the_section_on_either_side_of_a_node_takes_the_same_shear():
    """An axle may stand just past the end of a thinner web, which then carries as much as the next."""
    analysis = analysis_of()
    before, after = (girder_station(analysis, 1, x) for x in (9.99, 10.01))
    for sense in (1, -1):
        shears = [placed_effect(analysis, analysis.girders, at, "V", sense, "LM1_tandem") for at in (before, after)]
        assert shears[0] == pytest.approx(shears[1])


def test_fatigue_lorry_gives_the_widest_range_of_a_march():
    analysis = analysis_of(DECK_ALONE)
    stations = [girder_station(analysis, girder, 14.99) for girder in (0, 1)]
    surfaces = Surfaces(analysis, analysis.girders, stations, "M", grid((-3.75, 3.75), 0.25))
    most, least = analysis.passage(analysis.girders).values("M")
    for number, station in enumerate(stations):
        lorries = (
            [(ahead, y + side, 0.06) for ahead in (0, 1.2, 7.2, 8.4) for side in (-1, 1)]
            for y in (-2.25, -1.5, -0.75, 0.75, 1.5, 2.25)
        )
        marched = max(np.ptp(surfaces.drive(number, 1, lorry)) for lorry in lorries)
        assert most[0, 0, station] - least[0, 0, station] == pytest.approx(marched, rel=0.01)


@pytest.mark.parametrize("fibre", ["bottom", "top_cracked"])
def test_fatigue_lorry_gives_the_widest_range_of_stress_all_along_a_frame(fibre):
    """Where either pair of axles gives the same moment, the frame's thrust decides between them."""
    analysis = analysis_of(random_frame(48) | {"geometry.skew_deg": 0} | DECK_ALONE)
    girders, kerbs = analysis.girders, analysis.bridge.geometry.kerbs
    stations = np.flatnonzero((girders.girder == 0) & (girders.end == 0) & (girders.x < 9))
    per_force = girders.complete(np.broadcast_to(np.eye(4), (len(girders.x), 4, 4)), finished(analysis.bridge))
    by_N, _, by_M, _ = per_force[stations, list(girders.components).index(fibre)].T[..., None, None]
    wheels = kerbs[0] + np.array([0.5, 2.5])
    stress, axial = (Surfaces(analysis, girders, stations, force, wheels) for force in "MN")
    stress.values = by_M * stress.values + by_N * axial.values
    lorry = [(ahead, y, 0.06) for ahead in (0, 1.2, 7.2, 8.4) for y in wheels]
    marched = [np.ptp(stress.drive(number, 1, lorry)) for number in range(len(stations))]
    ours = np.subtract(*analysis.passage(girders).values(fibre))[0].max(axis=0)[stations]
    assert ours == pytest.approx(marched, rel=0.005)


def test_two_slow_lanes_do_the_damage_of_the_worst_pair_and_no_less_on_a_flatter_curve():
    ranges, centres = np.random.default_rng(2).random((6, 200)), np.array([0, 1, 2, 3, 4, 5])
    apart = np.abs(centres[:, None] - centres) >= 3
    place, share = second_slow_lane(ranges, apart)
    first, second = ranges.max(axis=0), share * ranges[place, np.arange(200)]
    cubic, flatter = (np.max([ranges[a] ** m + ranges[b] ** m for a, b in np.argwhere(apart)], axis=0) for m in (3, 5))
    assert first**3 + second**3 == pytest.approx(cubic)
    assert (first**5 + second**5 >= flatter - 1e-12).all()
    assert (share < 0.99).any()


def test_lanes_are_numbered_as_trying_every_way_would():
    harm = np.random.default_rng(1).random((3, 4, 3, 20))
    found = harm.reshape(3, 12, 20)[np.arange(3)[:, None], number_lanes(harm), np.arange(20)].sum(axis=0)
    places = [(lane, shift) for lane in range(4) for shift in range(3)]
    sums = [
        harm[0][a] + harm[1][b] + harm[2][c]
        for a in places
        for b in places
        for c in places
        if len({a[0], b[0], c[0]}) == 3 and all(np.diff([shift for _, shift in sorted((a, b, c))]) >= 0)
    ]
    assert found == pytest.approx(np.max(sums, axis=0))


def test_horizontal_forces_have_their_published_values():
    """JRC worked examples, EUR 25193 EN: braking over 60 m and 200 m. The textbook's example A for the fill."""
    one, w = given("alpha", 1), given("w", 3, "m")
    braking = road.braking_force(
        L=given("L", [60, 200], "m"), w_1=w, alpha_Q1=one, alpha_q1=one, limit=given("Q", 0.9, "kN")
    )
    assert braking.to("kN") == pytest.approx([522, 900])
    assert_working_recomputes(road.skidding_force(Q_lk=braking), index=(0,))
    surcharge = road.fill_surcharge(Q=given("Q", 0.3), q=given("q", [0.009, 0.012]), w=w, length=given("l", 5))
    assert surcharge.to("kN/m²") == pytest.approx([49, 52])
    centrifugal = road.centrifugal_force(Q_v=given("Q_v", 1.2, "kN"), r=given("r", [100, 200, 1500, 1501], "m"))
    assert centrifugal.to("kN") == pytest.approx([240, 240, 32, 0])


@pytest.mark.parametrize(("width", "lanes"), [(5.3, (1, 3)), (5.4, (2, 2.7)), (6, (2, 3)), (8.9, (2, 3)), (11, (3, 3))])
def test_notional_lanes_of_table_4_1(width, lanes):
    assert road.notional_lanes(carriageway=width) == lanes


def test_twin_girder_takes_the_published_share_of_load_model_1():
    """JRC worked examples: 471.4 and 128.6 kN an axle by the lever rule, and 35.36 kN/m."""
    changes = {"geometry.deck_width_m": 12, "geometry.carriageway_width_m": 11, "deck.girders.count": 2}
    analysis = analysis_of(changes | {"deck.girders.spacing_m": 7})
    harm = LaneHarm(analysis.traffic.carriageway, lever_rule(analysis))
    vehicles, pressure = harm.load_model_1()
    tandems, distributed = vehicles.loads.everywhere()[0], pressure.loads[0]
    lever = np.array([1, -1 / 7, 0, -1 / 7])
    assert (tandems @ lever).sum() / 2 == pytest.approx(0.4714, rel=0.001)
    assert tandems[:, 0::2].sum() / 2 == pytest.approx(0.4714 + 0.1286, rel=0.001)
    assert (distributed @ lever).sum() / 30 == pytest.approx(0.03536, rel=0.02)


def lever_rule(analysis):
    """The right girder's share of a load anywhere along a deck on two girders 7 m apart."""
    ordinates = np.tile(np.float32([1, -1 / 7, 0, -1 / 7]), (1, len(analysis.mesh.layout.x), 1))
    return Influence(analysis.runs[0].surface, ordinates)


def test_whole_deck_moment_of_the_textbook_beam():
    """Berechnungsgrundlagen für Brückenbauwerke §1.10.2, corrected: 16.25 m, two lanes, German factors, at 0.4 L."""
    changes = {
        "code.annex": "DE",
        "geometry.spans_m": [16.25],
        "geometry.carriageway_width_m": 6,
        "geometry.deck_width_m": 6,
        "deck.girders.count": 2,
        "deck.girders.spacing_m": 3,
        "abutments.connection": "hinged",
        "abutments.foundation.count": 4,
    }
    analysis = analysis_of(changes)
    stations = [girder_station(analysis, girder, 6.49) for girder in (0, 1)]
    assert analysis.girders.x[stations[0]] == pytest.approx(6.5, abs=0.1)
    surfaces = Surfaces(analysis, analysis.girders, stations, "M", [-2.5, -0.5, 0.5, 2.5])
    tandems = sum(surfaces.drive(n, 1, tandem(-1.5, 0.3) + tandem(1.5, 0.2)) for n in (0, 1)).max()
    (Q_1, q_1), (Q_2, q_2) = analysis.traffic.carriageway.lane_loads
    assert pytest.approx((0.3, 0.2)) == (Q_1, Q_2)
    assert tandems == pytest.approx(3.660, rel=0.03)
    assert 3 * (q_1 + q_2) * 3.9 * 16.25 / 2 == pytest.approx(1.711, rel=0.001)


def test_special_vehicles_agree_with_a_march_in_both_directions():
    analysis = analysis_of(SPECIALS)
    stations = [girder_station(analysis, 0, x) for x in (8, 17.99)]
    surfaces = Surfaces(analysis, analysis.girders, stations, "M", [-3.5, -1.5])
    phi = 1.4 - 18 / 500

    def wheels(axles, factor):
        return [(ahead, y, factor * load / 2) for ahead, load in axles for y in (-3.5, -1.5)]

    axles = [(0, 0.1), (4, 0.2), (5.5, 0.2), (7, 0.3)]
    for number, sense in ((0, 1), (1, -1)):
        marched = max(surfaces.drive(number, sense, wheels([(w * a, Q) for a, Q in axles], phi)).max() for w in (1, -1))
        ours = placed_effect(analysis, analysis.girders, stations[number], "M", sense, "special_1")
        assert ours == pytest.approx(marched, rel=0.01)
        beside = placed_effect(analysis, analysis.girders, stations[number], "M", sense, "special_3")
        assert beside > marched / phi
    tank = [(ahead, 0.2) for ahead in (0, 2, 4)]
    convoys = (tank, tank + [(ahead + 34.5, Q) for ahead, Q in tank])
    marched = max(surfaces.drive(1, -1, wheels(convoy, 1.1)).max() for convoy in convoys)
    assert placed_effect(analysis, analysis.girders, stations[1], "M", -1, "special_2") == pytest.approx(
        marched, rel=0.01
    )


def test_crowds_agree_with_the_harmful_area():
    analysis = analysis_of(SPECIALS)
    station = girder_station(analysis, 1, 8)
    surfaces = Surfaces(analysis, analysis.girders, [station], "M", grid((-3.7, 3.7), 0.37))
    ours = placed_effect(analysis, analysis.girders, station, "M", 1, "LM4")
    assert ours == pytest.approx(0.005 * surfaces.harmful_area(0, 1, -3.7, 3.7), rel=0.01)


def test_footbridge_loads_agree_with_a_march():
    analysis = analysis_of(FOOTBRIDGE)
    station = girder_station(analysis, 0, 14.99)
    surfaces = Surfaces(analysis, analysis.girders, [station], "M", np.union1d(grid((-5.2, 5.2), 0.4), [-5.1, -3.8]))
    crowd, vehicle = (
        placed_effect(analysis, analysis.girders, station, "M", 1, n) for n in ("pedestrians", "service_vehicle")
    )
    assert crowd == pytest.approx((2 + 120 / 60) * 1e-3 * surfaces.harmful_area(0, 1, -5.2, 5.2), rel=0.01)
    wheels = [(ahead, y, load / 2) for ahead, load in ((0, 0.08), (3, 0.04)) for y in (-5.1, -3.8)]
    assert vehicle == pytest.approx(surfaces.drive(0, 1, wheels).max(), rel=0.01)
    assert not any(load.is_fatigue for load in analysis.traffic.local_loads())


def test_horizontal_forces_reach_the_piles():
    road = analysis_of(SPECIALS)
    assert pile_shear(road, "braking_left", "V") == pytest.approx(0.360 + 0.0027 * 42)
    assert pile_shear(road, "skidding", "V_side") == pytest.approx(0.25 * (0.360 + 0.0027 * 42))
    assert pile_shear(road, "centrifugal_2", "V_side") == pytest.approx(40 * 1.0 / 500)
    assert pile_shear(analysis_of(FOOTBRIDGE), "braking", "V") == pytest.approx(0.1 * 0.004 * 10.4 * 30)


def test_fill_pressure_is_the_surcharge_times_the_coefficient_at_rest():
    """Two tandems over 2.2 m and 38.25 kN/m of distributed load, on a wall 3 m high, with K0 = 1 - sin 35°."""
    expected = (1.0 / 2.2 + 0.03825) * 3 * 0.4264
    assert pile_shear(analysis_of(), "fill_traffic_left_right", "V") == pytest.approx(expected, rel=0.002)


def test_only_the_characteristic_combination_has_the_other_groups():
    analysis = analysis_of(SPECIALS)

    def groups(combination):
        envelope = analysis.envelope(analysis.girders, combination, ["M", "N"])
        origins = (
            envelope.origin((0, 0, d, s, n)).combination for d in (0, 1) for s in (0, 1) for n in range(0, 160, 9)
        )
        return {word for origin in origins for word in origin.split(", ") if word.startswith("gr")}

    assert groups(CHARACTERISTIC) >= {"gr1a", "gr2"}
    assert groups(FREQUENT) <= {"gr1a", "gr3"}


def test_a_heavy_special_vehicle_governs():
    heavy = LORRY | {"axle_loads_kN": [900] * 4}
    analysis = analysis_of({"loads.traffic.special_vehicles": [heavy]})
    envelope = analysis.envelope(analysis.girders, CHARACTERISTIC, ["M"])
    assert "gr5" in envelope.origin((0, 0, 0, 0, girder_station(analysis, 0, 15))).combination


@pytest.mark.parametrize(
    ("load_class", "tracked", "wheeled"),
    [(40, 36.3, 42.6), (50, 45.4, 52.6), (80, 72.6, 83.5), (100, 90.7, 104.3), (120, 108.9, 125.2)],
)
def test_military_classes_have_their_published_weights(load_class, tracked, wheeled):
    """In tonnes, as the OpenStreetMap wiki's page MLC quotes them from STANAG 2021."""
    given_as = [{"name": "MLC", "military": kind, "load_class": load_class} for kind in ("tracked", "wheeled")]
    vehicles = variant({"loads.traffic.special_vehicles": given_as}).bridge.loads.traffic.special_vehicles
    assert [100 * sum(vehicle.axle_loads) for vehicle in vehicles] == pytest.approx([tracked, wheeled], abs=0.06)


def test_a_tracked_class_bends_a_simple_span_as_a_block_of_load_does():
    """1.1 W (L/4 - l/8), with W = 725.8 kN on l = 4.88 m. Both girders are read under the same placement."""
    tank = {"name": "MLC 80", "military": "tracked", "load_class": 80, "alone": True}
    analysis = analysis_of(
        {"loads.traffic.special_vehicles": [tank], "abutments.connection": "hinged", "deck.girders.count": 2}
    )
    stations = [girder_station(analysis, girder, 14.99) for girder in (0, 1)]
    wheels = analysis.traffic.specials["special_1"].wheels
    surfaces = Surfaces(analysis, analysis.girders, stations, "M", sorted({wheel.y for wheel in wheels}))
    moment = sum(surfaces.drive(girder, 1, wheels) for girder in (0, 1)).max()
    assert moment == pytest.approx(1.1 * 0.7258 * (30 / 4 - 4.88 / 8), rel=0.02)


@pytest.mark.parametrize("annex", ["EN", "DE"])
def test_the_fill_takes_more_than_the_pressure_tabled_for_any_military_class(annex):
    """Table 1.9 of the textbook has 34.5 kN/m² at most, here over 4.5 m of a wall 3 m high. The stand-in's least
    share of LM1 is 0.75."""
    assert 0.75 * pile_shear(analysis_of({"code.annex": annex}), "fill_traffic_left_right", "V") > (
        0.0345 * 4.5 * 3 * 0.4264
    )
    lightest = {"name": "MLC 40", "military": "wheeled", "load_class": 40, "alone": True}
    analysis = analysis_of({"code.annex": annex, "loads.traffic.special_vehicles": [lightest]})
    assert characteristic_factors(analysis, "gr5", "fill_traffic") == {0.75}


def test_a_stray_axle_reaches_the_edge_of_the_deck():
    loads = analysis_of({"loads.traffic.vehicle_on_footway": True}).traffic.local_loads()
    (stray,) = (load for load in loads if load.gamma == "gamma_accidental")
    assert sum(patch.load for patch in stray.patches) == pytest.approx(0.2)
    assert stray.y_range[1] + max(patch.y + patch.width / 2 for patch in stray.patches) == pytest.approx(5.2)


def test_a_special_vehicle_on_the_slab_has_the_frequent_tandem_of_lane_2_beside_it():
    """EN 1991-2 A.3 with psi_1 = 0.75: 2 · 200 kN, one lane away and level with the heaviest axle."""
    loads = analysis_of(SPECIALS).traffic.local_loads()
    pairs = [load for load in loads if load.name.endswith("beside frequent LM1")]
    assert len(pairs) == 2
    for load, side in zip(pairs, (1, -1), strict=True):
        tandem = np.array([(patch.x, patch.y, patch.load) for patch in load.patches[-4:]])
        assert tandem.sum(axis=0) == pytest.approx([4 * 3.5, 4 * 3 * side, 0.75 * 0.4])


def test_a_tight_curve_is_outside_the_model():
    assert statuses("model.curvature", SPECIALS) == set()
    assert statuses("model.curvature", {"loads.traffic.radius_m": 300}) == {"not_checked"}


@pytest.mark.parametrize(
    ("vehicle", "words"), [({"axle_spacings_m": [4]}, "does not match"), ({"wheel_track_m": 5}, "wider than")]
)
def test_a_vehicle_that_makes_no_sense_is_refused(vehicle, words):
    with pytest.raises(InputError, match=words):
        variant({"loads.traffic.special_vehicles": [LORRY | vehicle], "geometry.carriageway_width_m": 5})


@pytest.mark.parametrize(
    ("vehicle", "words"),
    [
        ({"load_class": 70, "military": "tracked"}, "load_class: 70 is not allowed"),
        ({"load_class": 80}, "military: is missing"),
        ({"load_class": 80, "military": "wheeled", "axle_loads_kN": [100]}, "axle_loads_kN: is not a known key"),
    ],
)
def test_a_load_class_that_is_unknown_or_ambiguous_is_refused(vehicle, words):
    with pytest.raises(InputError, match=words):
        variant({"loads.traffic.special_vehicles": [{"name": "MLC"} | vehicle]})


def test_a_footbridge_loads_the_footways_that_it_is_given():
    widths = {"geometry.carriageway_width_m": 3, "geometry.footway_widths_m": [1.5, 1.0]}
    assert analysis_of(FOOTBRIDGE | widths).traffic.walkway == pytest.approx((-2.5, 3.0))
