import numpy as np
import pytest
from scipy.linalg import eigh
from scipy.optimize import brentq

from intab_cli.codes import en1993_1_1 as ec3
from intab_cli.sections.steel_piles import HSection, TubeSection
from tests.codes.steel_terms import terms, worked

HEB = HSection(0.3, 0.3, 0.011, 0.019, 0.027)
H = {"A": HEB.A, "b": HEB.b, "t_f": HEB.t_f, "W_pl_y": HEB.W_pl_major, "W_pl_z": HEB.W_pl_minor, "f_yd": 355}


def h_utilisation(n, m_y, m_z):
    n, m_y, m_z = (355 * np.asarray(ratio) for ratio in (n, m_y, m_z))
    forces = {"N": n * HEB.A, "M_y": m_y * HEB.W_pl_major, "M_z": m_z * HEB.W_pl_minor}
    return worked(ec3.h_section_utilisation, **forces, **H).value


def test_epsilon_as_table_5_2_prints_it():
    assert worked(ec3.epsilon, f_y=[235, 275, 355, 460]).value == pytest.approx([1, 0.92, 0.81, 0.71], abs=0.005)


def test_the_general_web_limits_meet_the_columns_for_pure_bending_and_compression():
    web = worked(ec3.classify_internal, c=1, t=0.01, epsilon=1, alpha=[0.5, 1], psi=[-1, 1])
    assert pytest.approx(np.array([[72, 83, 124], [33, 38, 42]])) == np.array([limit.value for limit in web[1:4]]).T
    assert list(web.part_class.value) == [3, 4]


def test_a_web_in_tension_is_never_slender():
    psi = worked(ec3.stress_ratio, sigma_a=[-100, 50, -40, 10, 0], sigma_b=[50, -100, -80, 200, 0]).value
    assert psi[:3] == pytest.approx([-0.5, -0.5, 0.5])
    web = worked(ec3.classify_internal, c=3, t=0.01, epsilon=0.7, alpha=[0, 1], psi=psi[3:])
    assert list(web.part_class.value) == [1, 3]


def test_flanges_and_tubes_change_class_at_the_limits_of_table_5_2():
    flange = worked(ec3.classify_outstand, c=[9, 9.1, 10.1, 14, 14.1], t=1, epsilon=1)
    tube = worked(ec3.classify_tube, d=[33, 34, 47, 59, 60], t=1, epsilon=0.8136)
    assert list(flange.part_class.value) == list(tube.part_class.value) == [1, 2, 3, 3, 4]
    assert np.isnan(ec3.classify_tube(**terms(d=1, t=np.nan, epsilon=1)).part_class.value)


def test_jrc_plastic_shear_resistance():
    V_Rd = worked(ec3.plastic_shear_resistance, A_v=1.2 * 2.56 * 0.026, f_y=345, gamma_M0=1)
    assert V_Rd.value == pytest.approx(15.9, abs=0.05)


def test_shear_counts_from_half_its_resistance_in_either_direction():
    assert worked(ec3.shear_reduction, V_Ed=[0, 1, -1.5, 2, 9], V_Rd=2).value == pytest.approx([0, 0, 0.25, 1, 1])


def test_von_mises_from_principal_stresses():
    s_1, s_2 = np.linalg.eigvalsh([[-200, 70], [70, 0]])
    assert worked(ec3.von_mises_stress, sigma=-200, tau=70).value == pytest.approx(np.sqrt(s_1**2 - s_1 * s_2 + s_2**2))


def test_elastic_stresses_are_the_largest_on_the_outline():
    forces = {"N": -1.0, "M_y": 0.1, "M_z": -0.05}

    def largest(section, y, z):
        return np.abs(-1 / section.A + 0.1 * z / section.I_major - 0.05 * y / section.I_minor).max()

    sigma = worked(ec3.h_section_stress, **forces, A=HEB.A, W_el_y=HEB.W_el_major, W_el_z=HEB.W_el_minor)
    assert sigma.value == pytest.approx(largest(HEB, *np.meshgrid([-0.15, 0.15], [-0.15, 0.15])))
    tube, angle = TubeSection(0.4, 0.01), np.linspace(0, 2 * np.pi, 5000)
    sigma = worked(ec3.tube_stress, **forces, A=tube.A, W_el=tube.W_el_major)
    assert sigma.value == pytest.approx(largest(tube, 0.2 * np.cos(angle), 0.2 * np.sin(angle)))


def test_a_single_force_gives_its_own_ratio():
    assert h_utilisation([0, -1.3, 0, 0], [0, 0, -0.7, 0], [0, 0, 0, -2]) == pytest.approx([0, 1.3, 0.7, 2], abs=1e-6)


def test_the_h_utilisation_is_proportional_to_the_load():
    scale = np.array([0.1, 1, 1.7, 5])
    utilisation = h_utilisation(0.6 * scale, 0.2 * scale, 0.3 * scale)
    assert utilisation == pytest.approx(utilisation[1] * scale, rel=1e-4)


@pytest.mark.parametrize(("slope_y", "slope_z"), [(0, 1), (1, 0), (1, 1), (1, 3), (3, 1)])
@pytest.mark.parametrize("offset", [0.003, 0.05, 0.1, 0.135])
def test_fully_plastic_stress_blocks_lie_near_the_h_surface(slope_y, slope_z, offset):
    y, z = np.meshgrid(*2 * [np.arange(-0.14975, 0.15, 0.0005)])
    steel = (np.abs(z) > 0.131) | (np.abs(y) < 0.0055)
    y, z = y[steel], z[steel]
    force = 0.0005**2 * np.sign((slope_y * y + slope_z * z) / np.hypot(slope_y, slope_z) + offset)
    plates = HSection(0.3, 0.3, 0.011, 0.019, 0)
    section = H | {"A": plates.A, "W_pl_y": plates.W_pl_major, "W_pl_z": plates.W_pl_minor, "f_yd": 1}
    utilisation = ec3.h_section_utilisation(**terms(N=force.sum(), M_y=force @ z, M_z=force @ y, **section))
    assert 0.97 < utilisation.value < 1.12


def test_the_tube_follows_the_exact_surface_of_a_thin_ring():
    n = np.linspace(0, 1, 11)
    m = np.cos(np.pi * n / 2)
    utilisation = worked(ec3.tube_utilisation, N=-2 * n, M_y=1.2 * m, M_z=-1.6 * m, A=1, W_pl=1, f_yd=1)
    assert utilisation.value == pytest.approx(2, rel=0.02)


def test_nan_or_no_strength_does_not_pass():
    for change in ({"M_z": np.nan}, {"f_yd": 0}):
        assert not ec3.h_section_utilisation(**terms(**{"N": 1, "M_y": 0.1, "M_z": 0.1} | H | change)).value <= 1


@pytest.mark.parametrize(
    ("curve", "at_one"), [("a0", 0.7253), ("a", 0.6656), ("b", 0.597), ("c", 0.5399), ("d", 0.4671)]
)
def test_buckling_curves_against_their_tables_and_first_yield_of_a_bowed_strut(curve, at_one):
    alpha = ec3.imperfection_factor(curve=curve).value
    first_yield = brentq(lambda chi: chi + chi * alpha * 1.8 / (1 - 4 * chi) - 1, 0, 0.2499)
    chi = worked(ec3.buckling_reduction, slenderness=[0, 0.2, 1, 2], alpha=alpha)
    assert chi.value == pytest.approx([1, 1, at_one, first_yield], abs=1e-4)


def test_a_deep_welded_girder_takes_curve_d():
    alpha_LT = ec3.lateral_imperfection_factor(**terms(h=[0.8, 1.3], b=0.4), welded=True)
    lambda_LT = worked(ec3.lateral_slenderness, M_Rk=3, M_cr=[3, 300])
    assert lambda_LT.value == pytest.approx([1, 0.1])
    chi_LT = worked(ec3.lateral_buckling_reduction, lambda_LT=1, alpha_LT=alpha_LT.value)
    assert chi_LT.value == pytest.approx([0.5399, 0.4671], abs=1e-4)
    assert list(ec3.lateral_imperfection_factor(**terms(h=[0.6, 0.9], b=0.3), welded=False).value) == [0.21, 0.34]


def ritz_critical_moment(top, bottom, L, parabola):
    """A thin-walled I by the energy method. A share `parabola` of the peak moment comes from load on the top flange."""
    h, t_w = 1.265, 0.016
    I_top, I_bottom = (t * b**3 / 12 for b, t in (top, bottom))
    I_z, I_t = I_top + I_bottom, sum(b * t**3 for b, t in (top, bottom, (h, t_w))) / 3
    z = np.r_[h, 0, (np.arange(200) + 0.5) * h / 200]
    area = np.r_[np.prod(top), np.prod(bottom), np.full(200, h * t_w / 200)]
    z -= area @ z / area.sum()
    z_s = z[0] - h * I_bottom / I_z
    z_j = z_s - (area @ z**3 + I_top * z[0] + I_bottom * z[1]) / (2 * area @ z**2)
    x, k = (np.arange(400) + 0.5) * L / 400, np.arange(1, 9)[:, None] * np.pi / L
    shape, slope, bend = np.sin(k * x), k * np.cos(k * x), -(k**2) * np.sin(k * x)
    M, zero = 1 - parabola * (2 * x / L - 1) ** 2, np.zeros((8, 8))
    torsion = 210e3 * I_top * I_bottom / I_z * h**2 * bend @ bend.T + 81e3 * I_t * slope @ slope.T
    twist = 8 * parabola / L**2 * (z[0] - z_s) * shape @ shape.T - 2 * z_j * (M * slope) @ slope.T
    coupling = (M * bend) @ shape.T
    load, stiffness = [[zero, coupling], [coupling.T, twist]], [[210e3 * I_z * bend @ bend.T, zero], [zero, torsion]]
    section = {"E": 210e3, "G": 81e3, "L": L, "I_fc": I_top, "I_ft": I_bottom, "I_t": I_t, "h_s": h, "z_load": 0}
    return section, 1 / eigh(np.block(load), np.block(stiffness), eigvals_only=True)[-1]


SMALL, LARGE = (0.4, 0.025), (0.6, 0.045)


@pytest.mark.parametrize(("parabola", "C_1", "C_2"), [(0, 1, 0), (1, 1.127, 0.454)])
def test_critical_moment_of_a_symmetric_girder_by_the_energy_method(parabola, C_1, C_2):
    section, exact = ritz_critical_moment(SMALL, SMALL, 10, parabola)
    assert worked(ec3.critical_moment, **section, C_1=C_1, C_2=C_2).value == pytest.approx(exact, rel=0.005)


@pytest.mark.parametrize("flanges", [(SMALL, LARGE), (LARGE, SMALL), (SMALL, SMALL)])
@pytest.mark.parametrize("L", [5, 30])
@pytest.mark.parametrize(("parabola", "C_1"), [(0, 1), (0.3, 1), (1, 1.12)])
def test_critical_moment_with_the_advised_factors_is_on_the_safe_side(flanges, L, parabola, C_1):
    section, exact = ritz_critical_moment(*flanges, L, parabola)
    assert 0.5 < worked(ec3.critical_moment, **section, C_1=C_1, C_2=0.46).value / exact < 1.005


def test_shear_takes_its_share_of_the_strength_and_a_failure_stays_finite():
    """By hand: 0.6 of the full strength is 0.8 of three quarters of it; 0.75 is just all of that."""
    eta = worked(ec3.utilisation_with_shear, eta=[0.6, 0.6, 0.75, 0.76, 0.2], rho=[0, 0.25, 0.25, 0.25, 1])
    assert eta.value == pytest.approx([0.6, 0.8, 1, 1.01, 1.2])
