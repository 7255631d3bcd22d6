"""EN 1994-2:2005 sections 6.6 and 6.8: headed studs in a solid slab of normal-weight concrete."""

import math
from typing import NamedTuple

from intab_cli.formula import PI, Named, Term, define, given, maximum, minimum, quantity, sqrt, where

DELTA_TAU_C = given("Delta tau_c", 90, "MPa", "fatigue strength of a stud", "EN 1994-2 6.8.3")
DELTA_SIGMA_C = given("Delta sigma_c", 80, "MPa", "fatigue strength of a flange with studs", "EN 1994-2 6.8.7.2")


class StudLimits(NamedTuple):
    least_height: Named
    largest_diameter: Named
    least_spacing: Named
    largest_spacing: Named
    least_transverse_spacing: Named
    least_edge_distance: Named


class FlangeRestraint(NamedTuple):
    """The edge distance is clear, from the flange's edge to the nearest line of studs."""

    largest_spacing: Named
    largest_edge_distance: Named


def stud_resistance(*, d: Term, h_sc: Term, f_u: Term, f_ck: Term, E_cm: Term, gamma_V: Term) -> Named:
    """P_Rd of 6.6.3.1; NaN outside its range of 16 mm <= d <= 25 mm and h_sc >= 3 d."""
    shank = 0.8 * minimum(f_u, quantity(500, "MPa")) * PI * d**2 / 4 / gamma_V
    P_1 = define("P_Rd,1", shank, "kN", "EN 1994-2 (6.18)", "the shank shears")
    alpha = define("alpha", minimum(0.2 * (h_sc / d + 1), 1), "", "EN 1994-2 (6.20)")
    P_2 = define(
        "P_Rd,2", 0.29 * alpha * d**2 * sqrt(f_ck * E_cm) / gamma_V, "kN", "EN 1994-2 (6.19)", "concrete fails"
    )
    # 2.9999, since 3 d may round to more than a height that is exactly three diameters.
    in_range = (d >= quantity(16, "mm")) & (d <= quantity(25, "mm")) & (h_sc / d > 2.9999)
    return define("P_Rd", where(in_range, minimum(P_1, P_2), math.nan), "kN", "EN 1994-2 6.6.3.1", "of one stud")


def stud_limits(*, d: Term, t_f: Term, h_c: Term, flange_in_tension: bool) -> StudLimits:
    """6.6.5.5 to 6.6.5.7. `flange_in_tension` means under fatigue loading; the edge distance is clear of the shank."""
    clause = "EN 1994-2 6.6.5.7"
    return StudLimits(
        define("h_sc,min", 3 * d, "mm", clause, "least height"),
        define("d_max", (1.5 if flange_in_tension else 2.5) * t_f, "mm", clause, "largest diameter on this flange"),
        define("s_min", 5 * d, "mm", clause, "least spacing along the girder"),
        define("s_max", minimum(4 * h_c, quantity(800, "mm")), "mm", "EN 1994-2 6.6.5.5", "largest spacing"),
        define("s_t,min", 2.5 * d, "mm", clause, "least spacing across the flange"),
        define("e_D,min", quantity(25, "mm"), "mm", "EN 1994-2 6.6.5.6", "least distance to the flange's edge"),
    )


def least_height_over_bars(*, d: Term, z_bars: Term) -> Named:
    """6.6.5.1(1): the head's underside is 30 mm clear of the bottom bars, whose top is `z_bars` above the flange.

    The heads are those of EN ISO 13918.
    """
    head = where(
        d > quantity(22.01, "mm"),
        quantity(12, "mm"),
        where(d > quantity(16.01, "mm"), quantity(10, "mm"), quantity(8, "mm")),
    )
    k = define("k_sc", head, "mm", note="depth of the stud's head")
    return define("h_sc,b", z_bars + quantity(30, "mm") + k, "mm", "EN 1994-2 6.6.5.1", "least height over the bars")


def least_cover(*, c: Term) -> Named:
    """6.6.5.2: that of the bars at the same face."""
    return define("c_sc,min", c, "mm", "EN 1994-2 6.6.5.2", "least cover over a stud")


def flange_restraint_limits(*, t_f: Term, epsilon: Term) -> FlangeRestraint:
    """6.6.5.5(2): within these, the slab holds a slender compression flange so that it counts as class 1."""
    clause = "EN 1994-2 6.6.5.5"
    return FlangeRestraint(
        define("s_max,1", 22 * t_f * epsilon, "mm", clause, "largest spacing that restrains the flange"),
        define("e_D,max", 9 * t_f * epsilon, "mm", clause, "largest distance to the flange's edge"),
    )


def road_damage_equivalence(*, L: Term, lambda_2: Term, lambda_3: Term, lambda_4: Term) -> Named:
    """lambda_v of 6.8.6.2(4), from the factors of EN 1993-2 with slope 8. NaN for a span `L` over 100 m."""
    clause = "EN 1994-2 6.8.6.2"
    lambda_1 = define("lambda_v,1", where(quantity(100, "m") >= L, 1.55, math.nan), "", clause)
    return define("lambda_v", lambda_1 * lambda_2 * lambda_3 * lambda_4, "", clause, "damage equivalence of studs")


def eighth_power_lorry(*, Q_m1: Term) -> Named:
    """A bound on the mean weight that 6.8.6.2(4) asks for, from the fifth-power mean and the heaviest lorry.

    That is the 490 kN of EN 1991-2 Table 4.7, or 1.1 times the mean, as in the table's long-distance traffic.
    """
    heaviest = define("Q_max", maximum(quantity(490, "kN"), 1.1 * Q_m1), "kN", "EN 1991-2 Table 4.7", "heaviest lorry")
    bound = Q_m1 * (heaviest / Q_m1) ** (3 / 8)
    return define("Q_m1,v", bound, "kN", "EN 1994-2 6.8.6.2", "eighth-power mean lorry, at most")


def equivalent_shear_range(*, Delta_P: Term, d: Term, lambda_v: Term) -> Named:
    """Delta tau_E,2 in the shank, for a range of force on one stud."""
    stress = lambda_v * abs(Delta_P) / (PI * d**2 / 4)
    return define("Delta tau_E,2", stress, "MPa", "EN 1994-2 6.8.6.2", "equivalent range in the shank")


def fatigue_interaction(
    *, Delta_sigma_E2: Term, Delta_tau_E2: Term, gamma_Ff: Term, gamma_Mf: Term, gamma_Mf_s: Term
) -> Named:
    """6.8.7.2(2) for studs on a flange in tension, as one utilisation: each ratio at most 1, their sum at most 1.3."""
    clause = "EN 1994-2 6.8.7.2"
    flange = define("eta_sigma", gamma_Ff * Delta_sigma_E2 / (DELTA_SIGMA_C / gamma_Mf), "", clause, "flange")
    stud = define("eta_tau", gamma_Ff * Delta_tau_E2 / (DELTA_TAU_C / gamma_Mf_s), "", clause, "stud")
    return define("eta", maximum(flange, stud, (flange + stud) / 1.3), "", clause, "flange and stud together")
