"""Each check passes a sound design, fails a weaker one, and names what it lacks."""

import pytest

from intab_cli.checks import substructure
from intab_cli.checks.substructure import wall_fatigue, walls
from intab_cli.project.problems import InputError
from tests.bridges import results_of, statuses, variant
from tests.checks.substructure.designs import BEARINGS, EARLY_FILL, FOOTING, SHEETS, WALLS, bars, rebar

IDS = [check.id for check in (*walls.CHECKS, *wall_fatigue.CHECKS, *substructure.CHECKS)]
BELOW = "abutments.foundation"
THIN = rebar(bars(10, 250), bars(8, 250))
WEAK_WALLS = WALLS | {
    "abutments.rebar": THIN,
    "abutments.thickness_m": 0.7,
    "abutments.tie": {"count": 2, "diameter_mm": 16},
    "abutments.wing_walls": {"length_m": 6, "thickness_m": 0.3, "rebar": THIN},
    "abutments.approach": {"joint": "asphalt_plug", "slab_length_m": 3, "settlement_mm": 20},
}
WEAK_FOOTING = BEARINGS | {
    f"{BELOW}.toe_m": 0,
    f"{BELOW}.heel_m": 1.2,
    f"{BELOW}.base_friction_deg": 20,
    "abutments.bearings": {
        "vertical_resistance_kN": 1000,
        "horizontal_resistance_kN": 500,
        "movement_mm": 20,
        "rotation_mrad": 8,
        "plate_mm": 120,
    },
    "abutments.diaphragm": {"chord": {"count": 2, "diameter_mm": 12}, "side": bars(8, 300), "links": bars(6, 500)},
    "piers.0.pile_cap": {"thickness_m": 0.6, "bars": bars(16, 200)},
    "geometry.spans_m": [12.0, 36.0],
}
THIN_FOOTING = FOOTING | {
    f"{BELOW}.thickness_m": 0.6,
    f"{BELOW}.rebar": {"steel": "B500B", "cover_mm": 55, "bottom": bars(12, 200), "top": bars(12, 200)},
}
WEAK_SHEETS = SHEETS | {
    "geometry.spans_m": [36.0],
    "abutments.connection": "monolithic",
    f"{BELOW}.length_m": 9,
    f"{BELOW}.exposed_m": 5,
    f"{BELOW}.bearing_resistance_kN_m": 300,
    f"{BELOW}.detail_MPa": 36,
}
# With heels that hold them against sliding.
SOUND_FOOTING = FOOTING | {f"{BELOW}.heel_m": 3.5, f"{BELOW}.rebar.top": bars(32, 100)}
SOUND_FOOTING |= {"abutments.concrete": "C50/60", "abutments.thickness_m": 1.15}
SOUND_BEARINGS = BEARINGS | {f"{BELOW}.heel_m": 4.6, f"{BELOW}.rebar.top": bars(32, 100)}
DESIGNS = {
    "wall": (WALLS, WEAK_WALLS),
    "wall.erection": (FOOTING | EARLY_FILL, FOOTING | EARLY_FILL | {"abutments.rebar": THIN}),
    "wing_wall": (WALLS, WEAK_WALLS),
    "approach": (WALLS, WEAK_WALLS),
    "footing": (SOUND_FOOTING, WEAK_FOOTING),
    **dict.fromkeys(
        [f"footing.{name}" for name in ("bending", "shear", "crack_width", "minimum_reinforcement")],
        (SOUND_FOOTING, THIN_FOOTING),
    ),
    **dict.fromkeys(("bearing", "diaphragm", "pile_cap"), (SOUND_BEARINGS, WEAK_FOOTING)),
    "sheet_pile": (SHEETS, WEAK_SHEETS),
}


@pytest.mark.parametrize("check_id", [name for name in IDS if not name.startswith("actions")])
def test_a_weaker_design_fails(check_id):
    sound, weak = DESIGNS.get(check_id) or DESIGNS[check_id.partition(".")[0]]
    assert statuses(check_id, sound) == {"pass"}
    assert "fail" in statuses(check_id, weak)


@pytest.mark.parametrize(
    "design", [WALLS, SOUND_FOOTING, SHEETS, SOUND_BEARINGS], ids=["piles", "footing", "sheets", "bearings"]
)
def test_a_sound_design_leaves_nothing_unchecked(design):
    assert set().union(*(statuses(check_id, design) for check_id in IDS)) == {"pass"}


def test_the_reference_bridge_names_what_it_lacks():
    assert results_of("wall.bending")["left abutment"].reason == "needs abutments.rebar"
    assert results_of("wing_wall.shear")["left abutment"].reason == "needs abutments.wing_walls.length_m"
    assert statuses("approach.slab_length") == {"not_checked"}
    end = results_of("approach.movement")["left abutment"]
    assert end.status == "pass"
    assert "expansion joint" in end.notes[-1]


def test_what_does_not_apply_gives_no_result():
    assert not statuses("wing_wall.bending", FOOTING)
    assert not statuses("bearing.movement", SHEETS)
    assert not statuses("pile_cap.tie", WALLS)
    assert set(results_of("wall.fatigue", BEARINGS)) == {"pier 1"}


def test_undescribed_parts_are_not_checked():
    bare = BEARINGS | dict.fromkeys(["piers.0.pile_cap", f"{BELOW}.base_friction_deg", f"{BELOW}.rebar"])
    bare = {key: value for key, value in bare.items() if key not in ("abutments.diaphragm", "abutments.bearings")}
    bare["abutments.backfill"] = {"material": "polystyrene"}
    for check_id in ("pile_cap.tie", "diaphragm.shear", "bearing.force", "footing.sliding", "actions.summer_pressure"):
        assert statuses(check_id, bare) == {"not_checked"}


def test_sheet_piles_that_corrode_to_class_4_are_out_of_range():
    results = results_of("sheet_pile.section", SHEETS | {f"{BELOW}.corrosion_class": "polluted"})
    assert all(result.out_of_range for result in results.values())


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (WALLS | {"abutments.wing_walls": {"length_m": 3}}, "thickness_m"),
        (WALLS | {"abutments.rebar": rebar(bars(32, 50), bars(20, 150))}, "closer"),
        (FOOTING | {f"{BELOW}.design_bearing_resistance_kN_m2": 500}, "twice"),
        (SHEETS | {f"{BELOW}.profile.shape": "U"}, "beta_B"),
        (SHEETS | {f"{BELOW}.corrosion_mm": 1}, "only one"),
        ({"abutments.backfill.summer_pressure_kN_m2": 20}, "polystyrene"),
    ],
)
def test_input_that_makes_no_sense(changes, message):
    with pytest.raises(InputError, match=message):
        variant(changes)
