"""EN 1993-1-1:2005 with AC:2009: classes, section resistance and member buckling of steel. Tension is positive."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from intab_cli.formula import PI, Named, Term, clip, define, given, maximum, minimum, quantity, sqrt, where

# A part without compression gets these in place of alpha = 0 and psi = -inf, so that its limits stay finite.
_LEAST_ALPHA = 0.01
_LEAST_PSI = -100

_IMPERFECTION = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}
_BISECTIONS = 18
_TABLE_5_2 = "EN 1993-1-1 Table 5.2"


class Classification(NamedTuple):
    """A part's slenderness, the largest that classes 1, 2 and 3 allow, and its class."""

    slenderness: Named
    limit_1: Named
    limit_2: Named
    limit_3: Named
    part_class: Named


def epsilon(*, f_y: Term) -> Named:
    return define("epsilon", sqrt(quantity(235, "MPa") / f_y), "", _TABLE_5_2)


def stress_ratio(*, sigma_a: Term, sigma_b: Term) -> Named:
    """psi of a part from its edge stresses, in either order; -100 if it has no compression to speak of."""
    sigma_1, sigma_2 = minimum(sigma_a, sigma_b), maximum(sigma_a, sigma_b)
    ratio = where(sigma_1 < 0, maximum(sigma_2 / sigma_1, _LEAST_PSI), _LEAST_PSI)
    return define("psi", ratio, "", _TABLE_5_2, "ratio of the edge stresses")


def classify_outstand(*, c: Term, t: Term, epsilon: Term) -> Classification:
    """A flange outstand in uniform compression, which is on the safe side for every other stress state."""
    return _classify("f", "flange", c / t, 9 * epsilon, 10 * epsilon, 14 * epsilon)


def classify_internal(*, c: Term, t: Term, epsilon: Term, alpha: Term, psi: Term) -> Classification:
    """A part held along both edges.

    `alpha` is the share of `c` in compression when fully plastic, 0 to 1; `psi` comes from `stress_ratio`.
    """
    shallow, deep = maximum(alpha, _LEAST_ALPHA), 13 * minimum(alpha, 1) - 1
    return _classify(
        "w",
        "web",
        c / t,
        where(alpha > 0.5, 396 * epsilon / deep, 36 * epsilon / shallow),
        where(alpha > 0.5, 456 * epsilon / deep, 41.5 * epsilon / shallow),
        where(psi > -1, 42 * epsilon / (0.67 + 0.33 * psi), 62 * epsilon * (1 - psi) * sqrt(-psi)),
    )


def classify_tube(*, d: Term, t: Term, epsilon: Term) -> Classification:
    """A circular tube. Class 4 is a shell, outside this standard."""
    return _classify("t", "tube", d / t, 50 * epsilon**2, 70 * epsilon**2, 90 * epsilon**2)


def _classify(index: str, part: str, ratio: Term, *limits: Term) -> Classification:
    slenderness = define(f"s_{index}", ratio, "", _TABLE_5_2, f"slenderness of the {part}")
    first, second, third = (
        define(f"s_{index},{number}", limit, "", _TABLE_5_2, f"limit of class {number}")
        for number, limit in enumerate(limits, 1)
    )
    number = where(slenderness <= first, 1, where(slenderness <= second, 2, where(slenderness <= third, 3, 4)))
    part_class = define(f"class_{index}", number, "", _TABLE_5_2, f"class of the {part}")
    return Classification(slenderness, first, second, third, part_class)


def plastic_shear_resistance(*, A_v: Term, f_y: Term, gamma_M0: Term) -> Named:
    return define("V_pl,Rd", A_v * f_y / (sqrt(3) * gamma_M0), "kN", "EN 1993-1-1 (6.18)", "plastic shear resistance")


def shear_reduction(*, V_Ed: Term, V_Rd: Term) -> Named:
    """rho of 6.2.8(3): the shear area keeps (1 - rho) f_y for bending and axial force. At most 1."""
    rho = clip(2 * abs(V_Ed) / V_Rd - 1, 0, 1) ** 2
    return define("rho_V", rho, "", "EN 1993-1-1 6.2.8", "share of the yield strength that shear uses")


def utilisation_with_shear(*, eta: Term, rho: Term) -> Named:
    """`eta` is proportional to the load, at the full yield strength. All of the section keeps (1 - rho) of that.

    The ratio exceeds 1 exactly when the sum does. From there on the sum counts, as the ratio soon has no bound.
    """
    eta = define("eta_0", eta, note="without shear")
    both = where(eta + rho < 1, eta / (1 - rho), eta + rho)
    return define("eta_V", both, "", "EN 1993-1-1 6.2.10", "with what shear leaves, everywhere")


def von_mises_stress(*, sigma: Term, tau: Term, across: Term | None = None) -> Named:
    """`across` is a bending stress at right angles to `sigma`, taken at the face where their signs differ."""
    direct = sigma**2 if across is None else sigma**2 + abs(sigma * across) + across**2
    return define("sigma_v", sqrt(direct + 3 * tau**2), "MPa", "EN 1993-1-1 (6.1)", "equivalent stress")


def h_section_stress(*, N: Term, M_y: Term, M_z: Term, A: Term, W_el_y: Term, W_el_z: Term) -> Named:
    """The magnitude of the stress at the worst flange tip; y is the major axis. Class 3 holds it to f_yd."""
    sigma = abs(N) / A + abs(M_y) / W_el_y + abs(M_z) / W_el_z
    return define("sigma_x,Ed", sigma, "MPa", "EN 1993-1-1 6.2.9.2", "largest elastic stress")


def tube_stress(*, N: Term, M_y: Term, M_z: Term, A: Term, W_el: Term) -> Named:
    """The magnitude of the largest stress in a circular tube. Class 3 holds it to f_yd."""
    sigma = abs(N) / A + sqrt(M_y**2 + M_z**2) / W_el
    return define("sigma_x,Ed", sigma, "MPa", "EN 1993-1-1 6.2.9.2", "largest elastic stress")


def h_section_utilisation(
    *, N: Term, M_y: Term, M_z: Term, A: Term, b: Term, t_f: Term, W_pl_y: Term, W_pl_z: Term, f_yd: Term
) -> Named:
    """6.2.9.1 for a doubly symmetric H of class 1 or 2; y is the major axis.

    The result is the number by which all three forces must be divided to lie on the surface (6.41).
    Unlike the left side of (6.41) it is proportional to the load, and stays meaningful beyond N_pl,Rd.
    """
    N_Rd = _squash_load(A, f_yd)
    M_y_Rd = define("M_pl,y,Rd", W_pl_y * f_yd, "kNm", "EN 1993-1-1 (6.13)")
    M_z_Rd = define("M_pl,z,Rd", W_pl_z * f_yd, "kNm", "EN 1993-1-1 (6.13)")
    a = define("a", minimum((A - 2 * b * t_f) / A, 0.5), "", "EN 1993-1-1 6.2.9.1", "the web's share of the area")

    def interaction(u: Term) -> Named:
        n = define("n", abs(N) / (u * N_Rd), "", "EN 1993-1-1 6.2.9.1")
        M_N_y = define("M_N,y,Rd", M_y_Rd * minimum((1 - n) / (1 - 0.5 * a), 1), "kNm", "EN 1993-1-1 (6.36)")
        M_N_z = define("M_N,z,Rd", M_z_Rd * (1 - (maximum(n - a, 0) / (1 - a)) ** 2), "kNm", "EN 1993-1-1 (6.38)")
        beta = define("beta", maximum(5 * n, 1), "", "EN 1993-1-1 (6.41)")
        left_side = (M_y / (u * M_N_y)) ** 2 + (abs(M_z) / (u * M_N_z)) ** beta
        return define("i", left_side, "", "EN 1993-1-1 (6.41)", "interaction of the forces divided by u")

    return _proportional_utilisation(interaction, N / N_Rd, M_y / M_y_Rd, M_z / M_z_Rd)


def tube_utilisation(*, N: Term, M_y: Term, M_z: Term, A: Term, W_pl: Term, f_yd: Term) -> Named:
    """6.2.9.1(6) for a circular tube of class 1 or 2, proportional to the load as in `h_section_utilisation`."""
    N_Rd = _squash_load(A, f_yd)
    M_Rd = define("M_pl,Rd", W_pl * f_yd, "kNm", "EN 1993-1-1 (6.13)")
    M = define("M_Ed", sqrt(M_y**2 + M_z**2), "kNm", note="resultant moment")

    def interaction(u: Term) -> Named:
        left_side = (abs(N) / (u * N_Rd)) ** 1.7 + M / (u * M_Rd)
        return define("i", left_side, "", "EN 1993-1-1 6.2.9.1(6)", "interaction of the forces divided by u")

    return _proportional_utilisation(interaction, N / N_Rd, M / M_Rd)


def _squash_load(A: Term, f_yd: Term) -> Named:
    return define("N_pl,Rd", A * f_yd, "kN", "EN 1993-1-1 (6.6)")


def _proportional_utilisation(interaction: Callable[[Term], Named], *ratios: Term) -> Named:
    """Bisect between the largest single ratio and the linear sum (6.2), ending on the safe side."""
    sizes = np.abs(np.broadcast_arrays(*(ratio.value for ratio in ratios)))
    # The margin keeps 0 / 0 out of the interaction when there is no moment, or no load at all.
    low, high = sizes.max(axis=0), sizes.sum(axis=0) * (1 + 1e-9) + 1e-12
    for _ in range(_BISECTIONS):
        middle = (low + high) / 2
        holds = interaction(Term(middle)).value <= 1
        low, high = np.where(holds, low, middle), np.where(holds, middle, high)
    u = given("u", high, note="divisor of the forces that just exhausts the section, found by bisection")
    return define("eta", u * maximum(interaction(u), 1), "", "EN 1993-1-1 6.2.9.1", "plastic utilisation")


def imperfection_factor(*, curve: str) -> Named:
    """alpha of buckling curve a0, a, b, c or d."""
    return given("alpha", _IMPERFECTION[curve], "", f"buckling curve {curve}", "EN 1993-1-1 Table 6.1")


def buckling_reduction(*, slenderness: Term, alpha: Term) -> Named:
    """chi of (6.49), for the relative slenderness sqrt(A f_y / N_cr)."""
    return _reduction("", slenderness, alpha, "EN 1993-1-1 (6.49)")


def lateral_imperfection_factor(*, h: Term, b: Term, welded: bool) -> Named:
    """alpha_LT of an I girder by Tables 6.3 and 6.4; `b` is the width of the compression flange."""
    stocky, deep = ("c", "d") if welded else ("a", "b")
    alpha = where(h / b <= 2, _IMPERFECTION[stocky], _IMPERFECTION[deep])
    return define("alpha_LT", alpha, "", "EN 1993-1-1 Table 6.4", "welded girder" if welded else "rolled girder")


def lateral_slenderness(*, M_Rk: Term, M_cr: Term) -> Named:
    """`M_Rk` is W_y f_y, with the modulus that the class allows."""
    return define("lambda_LT", sqrt(M_Rk / M_cr), "", "EN 1993-1-1 6.3.2.2", "relative slenderness")


def lateral_buckling_reduction(*, lambda_LT: Term, alpha_LT: Term) -> Named:
    """chi_LT of the general case, (6.56)."""
    return _reduction("_LT", lambda_LT, alpha_LT, "EN 1993-1-1 (6.56)")


def _reduction(suffix: str, slenderness: Term, alpha: Term, clause: str) -> Named:
    Phi = define(f"Phi{suffix}", 0.5 * (1 + alpha * (slenderness - 0.2) + slenderness**2), "", clause)
    chi = minimum(1 / (Phi + sqrt(Phi**2 - slenderness**2)), 1)
    return define(f"chi{suffix}", chi, "", clause, "reduction for buckling")


def critical_moment(
    *, E: Term, G: Term, L: Term, I_fc: Term, I_ft: Term, I_t: Term, h_s: Term, z_load: Term, C_1: Term, C_2: Term
) -> Named:
    """Elastic critical moment of a uniform mono-symmetric I between fork supports `L` apart, in single curvature.

    `I_fc` and `I_ft` are the compression and tension flanges' second moments about the web, `h_s` the distance
    between their centroids. The load acts `z_load` outside the centroid of the compression flange.
    C_1 = 1 with C_2 = 0.46 covers any sagging panel under a uniform load; a whole simple span has 1.12 and 0.46.
    """
    clause = "ENV 1993-1-1 Annex F"
    I_z = define("I_z", I_fc + I_ft, "cm⁴", clause, "of the two flanges")
    I_w = define("I_w", I_fc * I_ft / I_z * h_s**2, "cm⁶", clause, "warping constant")
    z_g = define("z_g", z_load + h_s * I_ft / I_z, "mm", clause, "height of the load over the shear centre")
    psi_f = define("psi_f", (I_fc - I_ft) / I_z, "", clause, "asymmetry of the flanges")
    # C_3 falls from 1 under constant moment to about 0.5 under a parabola: each sign takes its worse end.
    z_j = define("z_j", where(psi_f >= 0, 0.2, 0.5) * psi_f * h_s, "mm", clause, "Wagner's term, times C_3")
    z = define("z", C_2 * z_g - z_j, "mm", clause)
    N_z = define("N_cr,z", PI**2 * E * I_z / L**2, "kN", clause)
    M_cr = C_1 * N_z * (sqrt(I_w / I_z + G * I_t / N_z + z**2) - z)
    return define("M_cr", M_cr, "kNm", clause, "elastic critical moment")
