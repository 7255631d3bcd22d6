"""Sound piles pass, weaker ones fail, and what cannot be judged says so."""

import math

import pytest

from intab_cli.checks import piles
from intab_cli.checks.context import Context
from intab_cli.checks.piles import fatigue
from intab_cli.checks.piles.figure_data import strain_life
from intab_cli.fe.pile import Pile, PileNotConverged
from intab_cli.project.problems import InputError
from tests.analysis.traffic.bridges_with_traffic import DECK_ALONE
from tests.bridges import analysis_of, context_of, statuses, variant
from tests.checks.piles.pile_bridges import (
    FOUNDATION,
    HINGE,
    ON_HINGES,
    ON_TUBES,
    STIFF_FRAME,
    left,
    long_bridge,
    printed,
    with_piles,
)
from tests.outside import agrees

FILLED = with_piles(
    ON_TUBES, concrete="C35/45", section={"shape": "filled_tube", "diameter_mm": 406, "thickness_mm": 14}
)
WEAK_TUBES = with_piles(
    ON_TUBES,
    steel="S235",
    section={"shape": "tube", "diameter_mm": 114, "thickness_mm": 5},
    bearing_resistance_kN=600,
    block={"base_resistance_kN_m2": 100, "shaft_friction_kN_m2": 5},
    embedment_m=0.1,
)
WEAK_BORED = with_piles(
    STIFF_FRAME, embedment_m=0.3, **{"section.bars": {"count": 6, "diameter_mm": 16}, "section.links.spacing_mm": 600}
)
TWO_ROWS = with_piles(STIFF_FRAME, rows=2, row_spacing_m=2.2, tension_resistance_kN=2500)
HOT = {"loads.temperature": {"expansion_K": 80, "contraction_K": 80}}
YIELDING = with_piles(ON_TUBES, steel="S355", yielding=True)
STIFF_SOIL = {"soil.layers.0.modulus_MPa": {"lower": 40, "upper": 40}, "soil.layers.0.friction_angle_deg": 45}


def verdicts(bridge):
    return {check.id: found for check in piles.CHECKS if (found := statuses(check.id, bridge))}


MINOR_ROAD = {"loads.traffic.lorries_per_year": 125_000}


@pytest.mark.parametrize(
    "bridge", [STIFF_FRAME, ON_TUBES | MINOR_ROAD, ON_HINGES, FILLED], ids=["bored", "tubes", "hinges", "filled"]
)
def test_a_sound_design_passes_every_check(bridge):
    assert {check: found for check, found in verdicts(bridge).items() if found != {"pass"}} == {}


def test_the_reference_bridge_has_utilisations_and_names_what_it_lacks():
    for check in ("pile.section", "pile.stress", "pile.buckling", "pile.bearing"):
        assert 0 < left(check).utilisation < 10
    assert 0 < left("pile.lcf", DECK_ALONE).utilisation < 10
    assert left("pile.block").reason == "needs abutments.foundation.block"
    assert left("pile.local_buckling").status == "fail"
    assert left("pile.strain").out_of_range


@pytest.mark.parametrize("check", ["section", "stress", "buckling", "bearing", "block", "embedment", "lcf"])
def test_thin_tubes_fail(check):
    assert statuses(f"pile.{check}", WEAK_TUBES) == {"fail"}


@pytest.mark.parametrize("check", ["section", "shear", "stress", "crack_width", "minimum_steel", "embedment"])
def test_bored_piles_with_little_steel_fail(check):
    assert statuses(f"pile.{check}", WEAK_BORED) == {"fail"}


def test_weak_ground_fails():
    soft = {"soil.layers.0.undrained_strength_MPa": 0.005, "soil.layers.0.modulus_MPa": {"lower": 20, "upper": 20}}
    assert statuses("pile.lateral_resistance", with_piles(ON_TUBES, **soft)) == {"fail"}


def test_two_rows_pull_on_the_ground():
    assert "pile.tension" not in verdicts(STIFF_FRAME)
    result = left("pile.tension", TWO_ROWS)
    agrees("pile.tension", "R_t,d, kN", result.resistance, 2500 / 1.15, source="hand calculation")
    assert result.status == "pass"
    assert statuses("pile.tension", with_piles(TWO_ROWS, tension_resistance_kN=50)) == {"fail"}


def test_piles_too_close_for_the_group_factors_are_out_of_range():
    crowded = with_piles(STIFF_FRAME, count=6)
    assert left("pile.group", crowded).out_of_range
    assert statuses("pile.group", STIFF_FRAME) == set()


def test_a_long_bridge_on_yielding_tubes_passes_and_fails_when_lengthened():
    bridge, longer = (long_bridge(spans) | {"loads.traffic.lorries_per_year": 350_000} for spans in (4, 6))
    assert {check: found for check, found in verdicts(bridge).items() if found != {"pass"}} == {}
    assert left("pile.strain", bridge).demand > 1.5 * 460 / 0.21
    assert 150 < printed("pile.lcf", bridge)["L_max"] < 236
    assert statuses("pile.lcf", longer) == statuses("pile.strain", longer) == {"fail"}


def test_yielding_takes_imposed_bending_out_of_the_stress_check_and_leaves_it_to_strain():
    moved = with_piles(YIELDING, **STIFF_SOIL) | HOT
    assert statuses("pile.stress", with_piles(moved, yielding=False)) == {"fail"}
    assert statuses("pile.stress", moved) == {"pass"}
    assert statuses("pile.strain", moved) == {"fail"}
    assert "§9.1.3" in " ".join(left("pile.lcf", moved).notes)


def test_slender_piles_may_not_yield():
    slender = with_piles(YIELDING, **{"section.thickness_mm": 8})
    assert statuses("pile.local_buckling", YIELDING) == {"pass"}
    assert statuses("pile.local_buckling", slender) == {"fail"}
    assert left("pile.section", slender).status != "pass"


def test_a_slender_web_alone_fails_a_pile_that_yields():
    """IPE 600 in S355 without corrosion: the web has c/t = 514/12 against 33 epsilon; the flange is in class 1."""
    section = {"shape": "rolled", "name": "IPE 600", "axis": "strong"}
    bridge = with_piles(YIELDING, section=section, steel="S355", corrosion_mm=0, corrosion_class=None)
    result = left("pile.local_buckling", bridge)
    assert result.status == "fail"
    assert result.utilisation == pytest.approx(514 / 12 / (33 * (235 / 345) ** 0.5), rel=0.02)


def test_a_slender_filled_tube_that_yields_is_out_of_range():
    slender = with_piles(FILLED, **{"section.thickness_mm": 6}, **STIFF_SOIL) | HOT
    assert left("pile.local_buckling", slender).out_of_range


def test_the_longest_bridge_just_exhausts_the_piles():
    bridge = with_piles(YIELDING, steel="S460", count=10, **STIFF_SOIL) | {"loads.traffic.lorries_per_year": 1000}
    factor = printed("pile.lcf", bridge)["L_max"] / 30
    moved = {"loads.temperature": {"expansion_K": 30 * factor, "contraction_K": 30 * factor}}
    stretched = with_piles(bridge, **{"fatigue.daily_range_K": 10 * factor}) | moved
    # The strain of first loading rises steeply with the length, and its estimate errs on the safe side.
    assert 0.7 < max(left(check, stretched).utilisation for check in ("pile.lcf", "pile.strain")) < 1.05


def test_clamp_factor_and_splices_add_damage():
    plain = left("pile.lcf", ON_TUBES).utilisation
    clamped = left("pile.lcf", with_piles(ON_TUBES, fatigue={"clamp_factor": 1.5}))
    assert clamped.utilisation == pytest.approx(1.5**3 * plain)
    splices = [{"depth_m": 0.2, "detail_MPa": 80}, {"depth_m": 15, "detail_MPa": 36}]
    spliced = left("pile.lcf", with_piles(ON_TUBES, fatigue={"splices": splices}))
    assert (spliced.place, spliced.utilisation) == ("splice at 0.2 m", pytest.approx(2**3 * plain))


def with_series(tmp_path, daily, hours=3):
    """A sine that peaks at 18:00."""
    days = [f"2023-{month:02}-{day:02}" for month in range(1, 13) for day in range(1, 29 + 2 * (month != 2))]
    rows = [
        f"{day} {hour:02}:00;{5.0 - daily / 2 * math.sin(hour * math.pi / 12):.2f}".replace(".", ",")
        for day in days
        for hour in range(0, 24, hours)
    ]
    (tmp_path / "deck.csv").write_text("Deck\n\nZeit;Temperatur\n" + "\n".join(rows), encoding="utf-8")
    return with_piles(ON_TUBES, fatigue={"temperature_series": str(tmp_path / "deck.csv")})


def test_a_measured_series_replaces_the_standard_cycles(tmp_path):
    other = variant(with_series(tmp_path, 5)).digest
    step = printed("pile.lcf", with_series(tmp_path, 10))
    assert variant(with_series(tmp_path, 10)).digest != other
    assert "Delta_epsilon_d" not in step
    assert step["n_m"] == pytest.approx(36_525, rel=0.02)
    assert step["Delta_epsilon_m"] >= 0.999 * printed("pile.lcf", ON_TUBES)["Delta_epsilon_d"]
    assert not statuses("actions.temperature", with_series(tmp_path, 10))


def test_a_series_that_misses_the_days_peak_keeps_the_standard_day(tmp_path):
    step = printed("pile.lcf", with_series(tmp_path, 10, hours=12))
    assert step["Delta_epsilon_d"] == printed("pile.lcf", ON_TUBES)["Delta_epsilon_d"]


def test_a_series_that_is_wider_than_the_design_range_is_no_pass(tmp_path):
    assert statuses("actions.temperature", with_series(tmp_path, 100)) == {"not_checked"}


def test_the_daily_difference_does_not_depend_on_the_characteristic_one():
    without = printed("pile.lcf", ON_TUBES | {"loads.temperature.top_warmer_K": 0})
    assert without["Delta_epsilon_d"] == pytest.approx(printed("pile.lcf", ON_TUBES)["Delta_epsilon_d"], rel=1e-3)


def test_no_convergence_is_a_failure(monkeypatch):
    def give_up(*_):
        raise PileNotConverged("no equilibrium")

    monkeypatch.setattr(Pile, "drive", give_up)
    assert {result.status for result in fatigue.low_cycle.run(Context(analysis_of()))} == {"fail"}


def test_corrosion_must_be_given_and_may_eat_the_pile():
    assert "corrosion_class" in left("pile.section", {f"{FOUNDATION}.corrosion_mm": None}).reason
    eaten = verdicts({f"{FOUNDATION}.corrosion_mm": 9})
    assert eaten["pile.section"] == eaten["pile.lcf"] == eaten["pile.buckling"] == {"fail"}


def test_the_figure_shows_the_cycles_that_the_check_sums():
    figure = strain_life(context_of(ON_TUBES))[0]
    step = printed("pile.lcf", ON_TUBES)
    assert figure.points[0] == ("seasonal", 100, pytest.approx(step["Delta_epsilon_s"] * 1e-6))
    cycles, ranges = figure.curves["Category 160, design"]
    assert cycles * (ranges * 210_000 * 1.35 / 160) ** 3 == pytest.approx(2e6)
    assert strain_life(context_of(STIFF_FRAME)) == []


@pytest.mark.parametrize(
    ("bridge", "key"),
    [
        (with_piles(ON_TUBES, corrosion_mm=1), "corrosion_class"),
        (with_piles(STIFF_FRAME, yielding=True), "yielding"),
        (YIELDING | {"abutments.connection": "bearings"}, "yielding"),
        (with_piles(ON_TUBES, hinge=HINGE), "hinge"),
        (with_piles(ON_TUBES, embedment_m=4), "embedment_m"),
        (with_piles(ON_TUBES, fatigue={"splices": [{"depth_m": 30, "detail_MPa": 71}]}), "depth_m"),
        (with_piles(ON_TUBES, fatigue={"temperature_series": "absent.csv"}), "temperature_series"),
        (with_piles(STIFF_FRAME, **{"section.bars.count": 80}), "bars"),
    ],
)
def test_input_that_makes_no_sense_is_refused(bridge, key):
    with pytest.raises(InputError) as refusal:
        variant(bridge)
    assert key in [problem.path[-1] for problem in refusal.value.problems]
