"""Walls, wings, caps and diaphragms against structuralcodes and hand calculations, in kN and m."""

import math

import numpy as np
import pytest
from structuralcodes.codes import ec2_2004

from intab_cli.analysis.members.walls import WallBeam
from intab_cli.checks.substructure.surcharge import surcharges
from intab_cli.checks.substructure.wall_fatigue import _opening_moment
from intab_cli.codes.en1992 import walls
from intab_cli.formula import given
from tests.bridges import analysis_of, context_of, results_of, step_values
from tests.checks.substructure.designs import BEARINGS, WALLS
from tests.checks.substructure.hand import F_YD, HAND, LIBRARY, area, bar_stress, block_moment, crack_width, left
from tests.outside import agrees
from tests.printed import assert_working_recomputes

K_0 = 1 - math.sin(math.radians(35))
WINGS = WALLS | {"abutments.wing_walls.surcharge_kN_m2": 20, "abutments.wing_walls.tip_height_m": 3}


def test_wall_bending():
    result, printed = left("wall.bending", WALLS)
    expected = block_moment(area(25, 125), d=1.1125, h=1.2, compression=-printed["n"])
    agrees("wall.bending", "m_Rd, kNm/m", result.resistance, expected, source=HAND, rel=0.02)
    assert result.place.endswith("1.58 m below the top")


def test_wall_shear():
    result, printed = left("wall.shear", WALLS)
    expected = ec2_2004.VRdc(30, 1112.5, 1e6 * area(25, 125), 1000, -1e3 * printed["n"], 1.2e6, 17) / 1e3
    agrees("wall.shear", "V_Rd,c, kN", result.resistance, expected, source=LIBRARY)


def test_wall_stress():
    result, printed = left("wall.stress", WALLS)
    assert "sigma_c" in printed
    state = bar_stress(area(25, 125), 1.1125, 1.2, printed["m_WA"], printed["n"], ratio=200 / 32.837)
    agrees("wall.stress", "sigma_c, MPa", result.demand, state.concrete, source="equilibrium solved by scipy")


def test_wall_crack_width():
    result, printed = left("wall.crack_width", WALLS)
    expected = crack_width(25, 125, cover=75, h=1.2, m=printed["m_WA"], n=printed["n"])
    agrees("wall.crack_width", "w_k, mm", result.demand, expected, source=LIBRARY)


@pytest.mark.parametrize(("check_id", "h", "phi", "k"), [("wall", 1.2, 25, 0.65), ("wing_wall", 0.5, 20, 0.86)])
def test_steel_for_early_restraint(check_id, h, phi, k):
    """The bar stress by hand from phi* = 3.48e6·w/sigma² and (7.7N); the area by structuralcodes.

    The thick wall gains 0.65·1200/(8·62.5) = 1.56. With k the wing would lose, and without it gain, so it does neither.
    """
    early = 0.5 * 2.896
    sigma = math.sqrt({"wall": 1.56, "wing_wall": 1}[check_id] * 3.48e6 * 0.3 / (phi * 2.9 / early))
    expected = ec2_2004.As_min(1e4 * h / 2, sigma, early, k, 1)
    check_id += ".minimum_reinforcement"
    agrees(check_id, "A_s,min, cm²", left(check_id, WALLS)[0].demand, expected, source=LIBRARY)


@pytest.mark.parametrize("h", [0.25, 0.4])
def test_a_thin_wall_loses_bar_diameter_as_in_structuralcodes(h):
    """Table 7.2N has 10 mm at 320 MPa and 0.3 mm, which the library adjusts by (7.7N)."""
    phi, _ = ec2_2004.As_min_2(0.3, 320, 2.9, 1000 * h, 1000 * h, 1000 * h - 60)
    sizes = {"phi": given("phi", phi / 1000), "h": given("h", h), "d": given("d", h - 0.06)}
    assert walls.diameter_in_tension(**sizes, k=given("k", 1)).to("mm") == pytest.approx(10)


def test_a_face_that_stays_compressed_has_no_fatigue():
    """By the kern: 600 kN/m on a wall of 1.2 m keeps a face closed up to 120 kNm/m."""
    m, m_t, n, h = (given("x", value) for value in (np.array([0.11, 0.13]), 0, -0.6, 1.2))
    assert _opening_moment(m, m_t, n, h).value == pytest.approx([-0.01, 0.01])


def test_fatigue_of_a_walls_concrete():
    """EN 1992-1-1 (6.76) and (6.77), loaded at 28 days."""
    result, printed = left("wall.concrete_fatigue", WALLS)
    limit = 0.5 * 0.85 * (0.85 * printed["f_ck"] / 1.5) * (1 - printed["f_ck"] / 250) + 0.45 * printed["sigma_c,min"]
    agrees("wall.concrete_fatigue", "limit, MPa", result.resistance, limit, source=HAND, rel=0.01)
    assert printed["sigma_c,min"] < result.demand


def test_fatigue_of_a_walls_links():
    links = WALLS | {"abutments.rebar.links": {"diameter_mm": 12, "spacing_mm": 250}}
    _, printed = left("wall.shear_fatigue", links)
    stress = abs(printed["v,1"] - printed["v,2"]) / (0.9 * 1.1125 * 113.1 / 0.25**2 * math.sqrt(2.5)) * 1000
    agrees("wall.shear_fatigue", "range in the links, MPa", printed["Delta_sigma_s"], stress, source=HAND, rel=0.01)


def test_wall_fatigue():
    _, printed = left("wall.fatigue", WALLS)
    # The face that the lorry stretches governs; compression keeps the other closed for part of the cycle.
    sign = 1 if printed["m,1"] > printed["m,2"] else -1
    moment = abs(printed["m,1"] - printed["m,2"]) + abs(printed["m_t,1"] - printed["m_t,2"])
    # On top of a moment that keeps the section cracked.
    low, high = (
        bar_stress(area(25, 125), 1.1125, 1.2, 2000 + m, n).steel
        for m, n in ((0, 0), (moment, sign * (printed["n,1"] - printed["n,2"])))
    )
    source = "equilibrium solved by scipy"
    agrees("wall.fatigue", "stress range, MPa", printed["Delta_sigma_s"], high - low, source=source, rel=0.03)


def test_wall_as_a_deep_beam():
    result, printed = left("wall.deep_beam", WALLS)
    expected = abs(printed["M_Ed"]) / (2.6 / 2) + max(printed["N_Ed"], 0) / 2
    agrees("wall.deep_beam", "tie force, kN", result.demand, expected, source=HAND)


def test_the_wall_in_its_plane_is_in_equilibrium():
    """Between two lines of the grid the moment changes by the shear times their distance."""
    analysis = analysis_of(WALLS)
    beam = WallBeam(analysis.supports[0].mesh)
    _, V, M = next(iter(analysis.effects(beam).values())).of("proof").T
    assert np.abs(V).max() > 0.01
    assert M[1::2] - M[::2] == pytest.approx(-V[::2] * (beam.y[1::2] - beam.y[::2]), abs=1e-6)


@pytest.mark.parametrize("name", ["wall", "wall_across"])
def test_a_wall_read_in_chunks_is_the_wall_read_at_once(name):
    analysis = analysis_of(WALLS)
    wall, solution = getattr(analysis.supports[0], name), analysis.runs[0].batches[-1].solution
    chunks = [wall.read(solution, slice(start, start + 7)) for start in range(0, len(wall.zones), 7)]
    assert np.concatenate(chunks) == pytest.approx(wall.read(solution), abs=1e-12)


def test_the_band_moments_at_the_soffit_balance_the_piles():
    analysis = analysis_of(WALLS)
    members = analysis.supports[0]
    wall, heads = (next(iter(analysis.effects(m).values())).of("proof") for m in (members.wall, members.pile_heads))
    at_soffit = wall[np.isclose(members.wall.position, members.mesh.deck_depth)][:4]
    _, V, M = heads.sum(axis=0)[:3]
    assert abs(2.6 * at_soffit[:, 2].sum()) == pytest.approx(abs(M - V * (3 - 1.58)), rel=1e-3)


def test_second_order_of_a_slender_wall():
    """l_0 20 m, h 0.5 m, d 0.44 m: lambda 139, K_phi 1; e_2 = 2.174e-3 / 0.198 · 40 = 0.4392 m, e_i = 0.05 m."""
    values = {"m": 0.1, "n": -1, "h": 0.5, "d": 0.44, "l_0": 20, "f_ck": 30, "f_cd": 17, "e_yd": 2.174e-3}
    moment = walls.slender_wall_moment(**{name: given(name, value) for name, value in values.items()})
    agrees("wall.bending", "m_Ed with second order, kNm/m", 1e3 * float(moment), 100 + 489.2, source=HAND)
    assert_working_recomputes(moment)


def test_rectangular_wing_under_a_given_surcharge():
    pressure = K_0 * (1.35 * 20 * 3 + 1.5 * 20)
    bending, shear = (left(f"wing_wall.{name}", WINGS)[0] for name in ("bending", "shear"))
    agrees("wing_wall.bending", "m_Ed, kNm/m", bending.demand, pressure * 3**2 / 2, source="cantilever, closed form")
    agrees("wing_wall.shear", "V_Ed, kN", shear.demand, pressure * 3, source="cantilever, closed form")
    result, printed = left("wing_wall.crack_width", WINGS)
    expected = crack_width(20, 125, cover=50, h=0.5, m=K_0 * 60 * 4.5, n=printed["n_Ed"])
    agrees("wing_wall.crack_width", "w_k, mm", result.demand, expected, source=LIBRARY)


def test_a_wing_beside_the_kerb_feels_the_tandem_as_en_1991_2_spreads_it():
    """4.9.1 spreads 600 kN over 3.0 m by 2.2 m; two tandems side by side load a strip 5.5 m wide."""
    loads = surcharges(context_of(WALLS), wall_at=3.75)
    assert [1e3 * float(load.vehicle) for load in loads[:2]] == pytest.approx([600 / 6.6, 1000 / 12.1])


def test_pile_cap():
    tie, shear = (results_of(f"pile_cap.{name}", BEARINGS)["pier 1"] for name in ("tie", "shear"))
    agrees("pile_cap.tie", "F_Rd, kN", tie.resistance, area(28, 100) * 2.6 * F_YD, source=HAND)
    assert step_values(tie)["a"] == pytest.approx(1.35 - 0.45 + 0.15 * 0.9)
    expected = ec2_2004.VRdc(35, 1336, 1e6 * area(28, 100), 1000, 0, 1.4e6, 19.8) / 1e3
    agrees("pile_cap.shear", "V_Rd,c, kN", shear.resistance, expected, source=LIBRARY)


def test_diaphragm():
    _, printed = left("diaphragm.bending", BEARINGS)
    d = 1.58 - 0.0765
    expected = block_moment(8 * math.pi * 0.025**2 / 4, d, 1.58, -printed["N_t"])
    agrees("diaphragm.bending", "M_Rd, kNm", printed["M_z,Rd"], expected, source=HAND, rel=0.02)
    result, printed = left("diaphragm.shear", BEARINGS)
    expected = ec2_2004.VRds(2 * math.pi * 49, 150, 900 * printed["d"], math.degrees(math.atan(0.4)), 500) / 1e3
    agrees("diaphragm.shear", "V_Rd,s, kN", result.resistance, expected, source=LIBRARY)
