"""Earth pressure and bearing friction, from project files. Resultants come from closed forms, in MN and m."""

import math

import numpy as np
import pytest
from scipy.integrate import quad

from intab_cli.analysis.actions.earth import pressure_diagrams
from intab_cli.analysis.actions.fill import fill_of
from intab_cli.analysis.effects import case_effects
from tests.bridges import analysis_of, variant

WIDTH, GAMMA = 10.4, 0.020
# EN 1997-1 C.2 for 35° and a wall friction of 17.5°, by hand.
K_0, K_A, K_P = 0.4264, 0.2373, 5.879
FILL, GROUND = "abutments.backfill", "abutments.foundation.soil"
FOOTING = {
    "abutments.height_m": 5,
    "abutments.foundation": {
        "type": "footing",
        "thickness_m": 1,
        "toe_m": 1,
        "heel_m": 2,
        "subgrade_modulus_MN_m3": {"lower": 30, "upper": 60},
    },
}
SHEETS = {
    "abutments.foundation": {
        "type": "sheet_piles",
        "length_m": 12,
        "exposed_m": 2,
        "steel": "S355",
        "section": {"area_cm2_m": 135, "inertia_cm4_m": 20540},
        "soil": {"model": "din1054", "profile": "dense", "modulus_MPa": {"lower": 30, "upper": 60}},
    }
}


def applied(changes, case_id):
    """The force that a case puts on the left half of the bridge: what the nodes there resist."""
    run = analysis_of(changes).runs[0]
    batch = next(batch for batch in run.batches if case_id in [case.id for case in batch.cases])
    column, system = [case.id for case in batch.cases].index(case_id), batch.solution.system
    moved = batch.solution.displacements[:, column][system.freedoms]
    forces = np.einsum("eij,ej->ei", system.stiffness, moved).reshape(-1, 2, 6)[..., :3]
    on_left = (system.nodes >= 0) & (system.frame.coordinates[system.nodes, 0] < 15)
    return forces[on_left].sum(axis=0)


def diagram(changes):
    return pressure_diagrams(analysis_of(changes).runs[0])["left abutment"]


def movement(changes, depth):
    """From winter to summer, of a wall that stays straight."""
    analysis = analysis_of(changes)
    wall, run = analysis.supports[0].mesh.wall, analysis.runs[0]
    solution = next(batch.solution for batch in run.batches if batch.cases[0].id == "expansion")
    x = solution.movements(wall.nodes)[:, :, 0].mean(axis=1)
    return np.polyval(np.polyfit(wall.depths, x[:, 1] - x[:, 0], 1), depth)


@pytest.mark.parametrize(
    ("changes", "horizontal", "vertical"),
    [
        (None, K_0 * 4.5, 0),
        ({f"{FILL}.overconsolidation_ratio": 4}, 2 * K_0 * 4.5, 0),
        ({f"{FILL}.slope_deg": 10}, K_0 * 1.1736 * 4.5, K_0 * 1.1736 * 4.5 * 0.1763),
        ({FILL: {"material": "crushed_rock"}}, 0.34 * 0.9 * 4.5, 0),
        (FOOTING, K_0 * 18, 0),
        (SHEETS, K_0 * (12.5 + 5 * 10), 0),
        (SHEETS | {f"{GROUND}.friction_angle_deg": 30}, K_0 * 12.5 + 0.5 * 5 * 10, 0),
        (SHEETS | {f"{GROUND}.undrained_strength_MPa": 0.05}, K_0 * 12.5 + 5 * 10, 0),
    ],
)
def test_resultant_at_rest(changes, horizontal, vertical):
    expected = GAMMA * WIDTH * np.array([horizontal, 0, -vertical])
    assert applied(changes, "earth_at_rest") == pytest.approx(expected, rel=2e-3, abs=1e-5)


def test_the_fill_on_the_heel_is_a_case_of_its_own():
    assert applied(FOOTING, "earth_on_heel") == pytest.approx([0, 0, -GAMMA * WIDTH * 5 * 2], rel=2e-3, abs=1e-5)


@pytest.mark.parametrize(
    ("degrees", "area"), [(10, 5 * 2 - 5**2 / 2 * math.tan(math.radians(10))), (30, 2**2 / 2 / math.tan(math.pi / 6))]
)
def test_a_wall_that_leans_over_its_heel_leaves_less_fill_on_it(degrees, area):
    leaning = FOOTING | {"abutments.inclination_deg": degrees, f"{FILL}.at_rest_model": "din4085"}
    assert applied(leaning, "earth_on_heel") == pytest.approx([0, 0, -GAMMA * WIDTH * area], rel=2e-3, abs=1e-5)


def test_pressure_acts_normal_to_a_skew_wall():
    expected = K_0 * GAMMA * 4.5 * WIDTH * np.array([1, -math.tan(math.radians(20)), 0])
    assert applied({"geometry.skew_deg": 20}, "earth_at_rest") == pytest.approx(expected, rel=2e-3, abs=1e-5)


@pytest.mark.parametrize(
    ("changes", "height"), [(None, 3), ({f"{FILL}.active_distribution": "translation"} | FOOTING, 6), (SHEETS, 5)]
)
def test_winter_leaves_the_active_resultant(changes, height):
    expected = (K_A - K_0) * GAMMA * height**2 / 2 * WIDTH
    assert applied(changes, "earth_winter")[0] == pytest.approx(expected, rel=0.01)


def test_cohesion_gives_rankines_pressures_on_a_smooth_wall():
    changes = {f"{FILL}.cohesion_kN_m2": 5, f"{FILL}.wall_friction_deg": 0}
    depth, pressures = diagram(changes)
    expected = np.maximum(0.271 * GAMMA * depth - 2 * 0.005 * math.sqrt(0.271), 0)
    assert pressures["winter"] == pytest.approx(expected, abs=2e-5)
    assert fill_of(variant(changes).bridge.supports[0]).passive_cohesion == pytest.approx(0.01 * 3.69**0.5, rel=1e-3)


def test_inclined_wall_is_near_coulombs_wedge():
    """The foot lies 15° back into the fill. Coulomb's wedge is an upper bound a few per cent from the slip lines."""
    changes = {"abutments.inclination_deg": -15, f"{FILL}.at_rest_model": "din4085"}
    phi, delta, theta = np.radians([35, 17.5, 15])
    root = np.sqrt(np.sin(phi + delta) * np.sin(phi) / (np.cos(theta + delta) * np.cos(theta)))
    coulomb = np.cos(phi - theta) ** 2 / (np.cos(theta) * (1 + root)) ** 2
    assert diagram(changes)[1]["winter"][-1] == pytest.approx(coulomb * GAMMA * 3, rel=0.04)
    assert applied(changes, "earth_at_rest")[2] == pytest.approx(-GAMMA * 4.5 * np.tan(theta) * WIDTH, rel=2e-3)
    horizontal, _, vertical = applied(changes, "earth_summer")
    assert vertical == pytest.approx(-horizontal * np.tan(theta), rel=2e-3)


def test_summer_by_vogt():
    def added(z):
        v = movement(None, z)
        return (K_P - K_0) * v / (0.01 * z + v) * GAMMA * z

    assert applied(None, "earth_summer")[0] == pytest.approx(quad(added, 0, 3)[0] * WIDTH, rel=0.01)


def test_summer_by_din4085_under_the_expansion_alone():
    changes = {f"{FILL}.passive_model": "din4085", f"{FILL}.movement": "expansion"}
    mobilised = (1 - (1 - movement(changes, 0) / 2 / 0.09) ** 1.45) ** 0.7
    expected = (K_P - K_0) * mobilised * GAMMA * 4.5 * WIDTH
    assert applied(changes, "earth_summer")[0] == pytest.approx(expected, rel=0.01)


def test_summer_by_pd6694_on_a_wall_that_translates():
    changes = {f"{FILL}.passive_model": "pd6694"}
    expected = (40 * movement(changes, 1.5) / 3) ** 0.4 * K_P * GAMMA * 4.5 * WIDTH
    assert applied(changes, "earth_summer")[0] == pytest.approx(expected, rel=0.01)


def test_summer_by_pd6694_on_a_wall_that_turns_falls_to_the_pressure_at_rest():
    changes = FOOTING | {f"{FILL}.passive_model": "pd6694", "abutments.foundation.shear_modulus_ratio": 2}
    changes["abutments.foundation.subgrade_modulus_MN_m3"] = {"lower": 300, "upper": 300}
    depth, pressures = diagram(changes)
    K_star = K_0 + (20 * movement(changes, 3) / 6) ** 0.6 * K_P
    assert np.interp(2, depth, pressures["summer"]) == pytest.approx(K_star * GAMMA * 2, rel=0.03)
    assert pressures["summer"][-1] == pytest.approx(K_0 * GAMMA * 6, rel=2e-3)


SEMI_INTEGRAL = FOOTING | {
    "geometry.spans_m": [30, 30],
    "abutments.connection": "bearings",
    f"{FILL}.passive_model": "pd6694",
    "piers": [{"height_m": 5, "thickness_m": 1, "concrete": "C30/37", "foundation": FOOTING["abutments.foundation"]}],
}


def test_only_the_end_screen_of_a_semi_integral_end_is_pushed():
    free_range, screen = 12e-6 * 30 * 60, 1.58
    expected = (40 * free_range / screen) ** 0.4 * K_P * GAMMA * screen**2 / 2 * WIDTH
    assert applied(SEMI_INTEGRAL, "earth_summer")[0] == pytest.approx(expected, rel=0.02)


def test_friction_is_a_share_of_the_permanent_reaction():
    analysis = analysis_of(SEMI_INTEGRAL)
    members, run = analysis.supports[0], analysis.runs[0]
    joints, base = (case_effects(run, member) for member in (members.joints, members.footing))
    permanent = ("substructure_weight", "girder_weight", "slab_weight", "formwork", "surfacing", "edge", "shrinkage")
    fill = ("earth_at_rest", "earth_on_heel")
    pressing = sum(joints.of(case)[:, 0].sum() for case in joints.ids if case.startswith((*permanent, *fill)))
    assert base.of("friction_left")[0, 1] == pytest.approx(-0.05 * pressing, rel=1e-3)


def test_polystyrene_takes_its_summer_pressure_from_the_file():
    changes = {FILL: {"material": "polystyrene", "summer_pressure_kN_m2": 20}}
    assert applied(changes, "earth_summer")[0] == pytest.approx(0.02 * 3 * WIDTH, rel=1e-3)
