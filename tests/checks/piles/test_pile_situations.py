"""Piles under first loading, while the bridge is built, after a derailment and in ground that yields."""

import math

import pytest
from scipy.optimize import brentq

from intab_cli.analysis.combination.kinds import ULS
from intab_cli.checks.piles.piled import head_envelope, piled_supports
from tests.bridges import PROJECTS, context_of, results_of, statuses, step_values
from tests.checks.piles.pile_bridges import (
    FOUNDATION,
    LEFT,
    ON_TUBES,
    PIER,
    STIFF_FRAME,
    left,
    printed,
    with_piles,
)
from tests.outside import agrees

YIELDING = with_piles(
    ON_TUBES, steel="S355", yielding=True, **{"soil.layers.0.modulus_MPa": {"lower": 40, "upper": 40}}
)
TALL = ON_TUBES | {"abutments.height_m": 6.0}
SKEW = PROJECTS / "skew-overpass.yaml"
DENSE = {f"{FOUNDATION}.soil.profile": "dense"}


def test_mirrored_bridges_strain_their_piles_alike_on_first_loading():
    uneven = YIELDING | {"piers": [PIER | {"connection": "hinged"}]}
    one, other = ({**uneven, "geometry.spans_m": spans} for spans in ([44.0, 20.0], [20.0, 44.0]))
    for check in ("pile.lcf", "pile.strain"):
        ours, mirrored = results_of(check, one)[LEFT], results_of(check, other)["right abutment"]
        assert ours.utilisation == pytest.approx(mirrored.utilisation, rel=0.01)
    step = step_values(ours)
    assert step["Delta_epsilon_1"] > 1.1 * step["Delta_epsilon_k"]


def test_settlement_adds_to_the_first_loading():
    still, settled = (left("pile.strain", YIELDING | {"loads.settlement_mm": mm}) for mm in (0, 100))
    assert settled.demand > 1.05 * still.demand


def test_heads_that_may_yield_let_braking_move_the_deck_further():
    cold = YIELDING | {"loads.temperature": {"expansion_K": 1, "contraction_K": 1}}
    hinged, clamped = (printed("pile.strain", with_piles(cold, yielding=way))["Delta_u_k"] for way in (True, False))
    assert abs(hinged) > 1.2 * abs(clamped)


def test_heavier_lorries_strain_the_piles_in_proportion():
    heavy = printed("pile.lcf", ON_TUBES | {"loads.traffic.mean_lorry_weight_kN": 720})
    assert heavy["Delta_epsilon_t"] == pytest.approx(1.5 * printed("pile.lcf", ON_TUBES)["Delta_epsilon_t"])


def test_a_wall_that_stands_free_buckles_its_piles_sooner():
    result = left("pile.buckling", TALL)
    assert "during construction" in result.origin.combination
    # No more than a free end without a wall on top: the root of k·EI.
    assert step_values(result)["N_cr"] < 1000 * math.sqrt(3 * 210_000 * math.pi / 64 * (0.2706**4 - 0.241**4))


def test_slender_piles_cannot_hold_an_early_fill():
    late, early = (
        left("pile.section", TALL | {"construction.fill_placed": w}) for w in ("after_slab", "before_girders")
    )
    assert "with early fill" in early.origin.combination
    assert early.utilisation > max(late.utilisation, 1)


def test_an_overturned_train_pulls_on_the_piles():
    rail = {"loads.traffic": {"type": "rail", "tracks": 1, "alpha": 1.46, "speed_km_h": 160, "track_offset_m": 2.9}}
    bridge = with_piles(STIFF_FRAME, tension_resistance_kN=1) | rail | {"abutments.height_m": 3.0}
    context = context_of(bridge)
    result = left("pile.tension", bridge)
    assert result.origin.combination.startswith("EQU")
    assert result.demand > 1000 * head_envelope(context, piled_supports(context)[0], ULS)["N"].max()


def test_denser_ground_does_not_fail_beside_the_piles():
    assert statuses("pile.lateral_resistance", DENSE, SKEW) == {"pass"}


def test_soil_that_yields_passes_its_load_down_the_pile():
    weaker = with_piles(DENSE, group_factor=1, **{"soil.friction_angle_deg": 22, "section.thickness_mm": 30})
    # Broms's head takes no moment, which wings on the braced wall would leave in it.
    result = results_of("pile.lateral_resistance", weaker | {"abutments.wing_walls.propped": True}, SKEW)[LEFT]
    assert result.status == "pass"
    step, gradient = step_values(result), 3 * math.tan(math.radians(45 + 11)) ** 2 * 19 * 0.4064 / 1.4
    depth = brentq(lambda f: gradient * f**2 / 2 - step["H_d"], 0, 20)
    moment = math.hypot(step["M_f"], step["M_f,side"])
    source = "Broms's long pile in sand, M = 2·H·f/3"
    agrees("pile.lateral_resistance", "moment, kNm", moment, 2 * step["H_d"] * depth / 3, source=source, rel=0.03)


def test_wings_on_the_bare_wall_move_the_mean_position_of_piles_that_yield():
    wings = {"length_m": 9, "thickness_m": 1.0, "tip_height_m": 3}
    early, propped = (
        results_of("pile.strain", YIELDING | {"abutments.wing_walls": wings | {"propped": way}})[LEFT].utilisation
        for way in (False, True)
    )
    assert early > propped
