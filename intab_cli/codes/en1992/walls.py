"""Walls to EN 1992-1-1:2004, per metre: twisting, second order, restraint and action as a deep beam.

An axial force is positive in tension.
"""

from intab_cli.codes.en1992.bending import least_eccentricity
from intab_cli.formula import PI, Named, Term, define, given, maximum, minimum, quantity, sqrt, where


def wood_armer_moment(*, m: Term, m_t: Term) -> Named:
    """For the bars at the face that a positive m stretches; zero if that face needs none."""
    return define("m_WA", maximum(m + abs(m_t), 0), "kNm/m", "Wood (1968)", "moment with its share of the twist")


_SLENDER = "EN 1992-1-1 5.8.8"


def slender_wall_moment(*, m: Term, n: Term, h: Term, d: Term, l_0: Term, f_ck: Term, f_cd: Term, e_yd: Term) -> Named:
    """m >= 0 with `added_eccentricity`, and at least the least eccentricity."""
    pressing = define("n_c", maximum(-n, 0), "kN/m", _SLENDER, "compression")
    added = added_eccentricity(pressing=pressing, h=h, d=d, l_0=l_0, f_ck=f_ck, f_cd=f_cd, e_yd=e_yd)
    moment = maximum(m + pressing * added, pressing * least_eccentricity(h=h))
    return define("m_Ed", moment, "kNm/m", _SLENDER, "with second order")


def added_eccentricity(*, pressing: Term, h: Term, d: Term, l_0: Term, f_ck: Term, f_cd: Term, e_yd: Term) -> Term:
    """The imperfection and, past the limit of (5.13N), the deflection from the nominal curvature of 5.8.8.

    Takes A = 0.7, B = 1.1, C = 0.7 and K_r = 1. `e_yd` is the bars' yield strain.
    """
    slenderness = define("lambda", l_0 * sqrt(12) / h, "", "EN 1992-1-1 (5.14)", "slenderness")
    limit = define("lambda_lim", 20 * 0.7 * 1.1 * 0.7 / sqrt(pressing / (h * f_cd)), "", "EN 1992-1-1 (5.13N)")
    phi_ef = given("phi_ef", 2.1, "", "effective creep ratio that goes with A = 0.7", "EN 1992-1-1 5.8.3.1")
    beta = 0.35 + f_ck / quantity(200, "MPa") - slenderness / 150
    K_phi = define("K_phi", maximum(1 + beta * phi_ef, 1), "", "EN 1992-1-1 (5.37)", "creep")
    e_2 = where(slenderness > limit, K_phi * e_yd / (0.45 * d) * l_0**2 / 10, 0)
    e_2 = define("e_2", e_2, "mm", "EN 1992-1-1 (5.33)", "second-order deflection")
    return define("e_i", l_0 / 400, "mm", "EN 1992-1-1 5.2(7)", "imperfection") + e_2


def cantilever_factor(*, EI: Term, C_phi: Term, length: Term, height: Term) -> Named:
    """Effective length over `length` of a cantilever whose base turns `height` below its top, by Dunkerley's sum."""
    beta = sqrt(4 + PI**2 * EI * height / (C_phi * length**2))
    return define("beta_min", beta, "", "Cantilever on a footing", "least factor of a cantilever on this footing")


def diameter_in_tension(*, phi: Term, h: Term, d: Term, k: Term) -> Named:
    """(7.7N) for a wall wholly in tension, less its ratio of strengths: the diameter for `stress_after_cracking`.

    A thick wall gains only as far as its cracking force, which k lowers, exceeds that of the concrete round the bars.
    """
    depths = define("r_h", h / (8 * (h - d)), "", "EN 1992-1-1 (7.7N)", "depth in tension against that of the bars")
    return define("phi_eq", phi / minimum(depths, maximum(k * depths, 1)), "mm", "EN 1992-1-1 (7.7N)")


def stress_after_cracking(*, phi: Term, w_k: Term, f_ct_eff: Term, E_s: Term, f_yk: Term) -> Named:
    """The stress at which a bar holds a single crack to w_k: the expression behind Table 7.2N."""
    stress = minimum(sqrt(6 * w_k * f_ct_eff * E_s / phi), f_yk)
    return define("sigma_s", stress, "MPa", "EN 1992-1-1 Table 7.2N", "stress allowed just after cracking")


def deep_beam_lever_arm(*, span: Term, h: Term) -> Named:
    """Leonhardt's rule for a continuous deep beam, and at most that of a slender one."""
    arm = minimum(0.5 * span, 0.2 * (span + 1.5 * h), 0.8 * h)
    return define("z", arm, "m", "Leonhardt, deep beams", "lever arm")
