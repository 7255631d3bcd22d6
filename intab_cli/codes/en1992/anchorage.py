"""Bends, anchorages and laps of single ribbed bars in tension, EN 1992-1-1:2004 8.3, 8.4 and 8.7.

No credit is taken for transverse bars or pressure: alpha_3, alpha_4 and alpha_5 are 1.
"""

from intab_cli.formula import Named, Term, clip, define, given, maximum, minimum, quantity, sqrt, where


def bond_strength(*, f_ctd: Term, phi: Term, good_bond: bool) -> Named:
    """(8.2). Figure 8.2 says where the bond is good. f_ctd may be no more than that of C60/75."""
    clause = "EN 1992-1-1 (8.2)"
    eta_1 = given("eta_1", 1.0 if good_bond else 0.7, note="good bond" if good_bond else "poor bond", clause=clause)
    eta_2 = define("eta_2", minimum((quantity(132, "mm") - phi) / quantity(100, "mm"), 1), "", clause)
    return define("f_bd", 2.25 * eta_1 * eta_2 * f_ctd, "MPa", clause, "bond strength")


def anchorage_length(*, phi: Term, sigma_sd: Term, f_bd: Term, c_d: Term, bent: bool) -> Named:
    """(8.4) and (8.6). c_d is the cover or half the clear spacing, by Figure 8.3."""
    basic = _basic_length(phi, sigma_sd, f_bd)
    alpha_1 = define("alpha_1", where(c_d > 3 * phi, 0.7, 1) if bent else 1, "", "EN 1992-1-1 Table 8.2", "bar's shape")
    least = define("l_b,min", maximum(0.3 * basic, 10 * phi, quantity(100, "mm")), "mm", "EN 1992-1-1 (8.6)")
    length = alpha_1 * _cover_factor(phi, c_d, bent) * basic
    return define("l_bd", maximum(length, least), "mm", "EN 1992-1-1 (8.4)", "anchorage length")


def lap_length(*, phi: Term, sigma_sd: Term, f_bd: Term, c_d: Term, lapped_share: Term) -> Named:
    """(8.10) and (8.11), for straight bars of which the fraction `lapped_share` is lapped in one place."""
    basic = _basic_length(phi, sigma_sd, f_bd)
    alpha_6 = define("alpha_6", clip(sqrt(lapped_share / quantity(25, "%")), 1, 1.5), "", "EN 1992-1-1 (8.10)")
    least = define("l_0,min", maximum(0.3 * alpha_6 * basic, 15 * phi, quantity(200, "mm")), "mm", "EN 1992-1-1 (8.11)")
    length = _cover_factor(phi, c_d, bent=False) * alpha_6 * basic
    return define("l_0", maximum(length, least), "mm", "EN 1992-1-1 (8.10)", "lap length")


def least_mandrel(*, phi: Term) -> Named:
    return define("phi_m,bar", where(phi <= quantity(16, "mm"), 4 * phi, 7 * phi), "mm", "EN 1992-1-1 Table 8.1N")


def mandrel_diameter(*, phi: Term, F_bt: Term, a_b: Term, f_cd: Term) -> Named:
    """The larger of Table 8.1N, which protects the bar, and (8.1), which protects the concrete in the bend.

    F_bt is one bar's force. a_b is half the bars' spacing or, beside a face, the cover plus phi / 2. f_cd may be no
    more than that of C55/67.
    """
    concrete = define("phi_m,c", F_bt * (1 / a_b + 1 / (2 * phi)) / f_cd, "mm", "EN 1992-1-1 (8.1)")
    return define(
        "phi_m,min", maximum(least_mandrel(phi=phi), concrete), "mm", "EN 1992-1-1 8.3", "least mandrel diameter"
    )


def _basic_length(phi: Term, sigma_sd: Term, f_bd: Term) -> Named:
    return define("l_b,rqd", phi / 4 * abs(sigma_sd) / f_bd, "mm", "EN 1992-1-1 (8.3)", "basic anchorage length")


def _cover_factor(phi: Term, c_d: Term, bent: bool) -> Named:
    spare_cover = c_d - (3 * phi if bent else phi)
    return define("alpha_2", clip(1 - 0.15 * spare_cover / phi, 0.7, 1), "", "EN 1992-1-1 Table 8.2", "cover")
