"""Crack control with ribbed bars and no prestress, EN 1992-1-1:2004 7.3."""

from intab_cli.formula import Named, Term, clip, define, maximum, minimum, quantity, where


def crack_width(
    *,
    sigma_s: Term,
    x: Term,
    h: Term,
    d: Term,
    b: Term,
    A_s: Term,
    phi: Term,
    spacing: Term,
    cover: Term,
    f_ct_eff: Term,
    E_s: Term,
    E_cm: Term,
    k_t: Term,
    k_3: Term,
    k_4: Term,
    k_DE: Term | None = None,
    k_flange: Term | None = None,
) -> Named:
    """(7.8), at the face whose bars, of area A_s in the width b, have the stress sigma_s (tension positive).

    x is the depth of the neutral axis from the other face, negative in a section wholly in tension. For a ring of
    bars, A_s is one bar and b their spacing. k_t is 0.4 for long-term and 0.6 for short-term loads. Recommended:
    k_3 = 3.4, k_4 = 0.425. Widely spaced bars get the larger of (7.11) and (7.14), so that they never gain by it.
    k_DE = 1 takes the spacing of DIN EN 1992-1-1/NA, without k_3 and k_4, and its deeper tension area in thick members.
    k_flange = 1 takes k_2 from the strains over the effective tension area, as (7.13) asks for local areas.
    """
    german, in_flange = (switch is not None and float(switch) > 0 for switch in (k_DE, k_flange))
    around_bars = 2.5 * (h - d)
    if german:
        around_bars = clip(where(x > 0, 0.05, 0.1) * h + 2 * (h - d), around_bars, 5 * (h - d))
    height = define(
        "h_c,ef",
        where(x > 0, minimum(around_bars, (h - x) / (2 if german else 3)), minimum(around_bars, h / 2)),
        "mm",
        "DIN EN 1992-1-1/NA 7.3.2(3)" if german else "EN 1992-1-1 7.3.2(3)",
        "depth of the effective tension area",
    )
    rho = define("rho_p,eff", A_s / (b * height), "", "EN 1992-1-1 (7.10)")
    strain = define(
        "Delta epsilon_m",
        maximum(sigma_s - k_t * f_ct_eff / rho * (1 + E_s / E_cm * rho), 0.6 * sigma_s) / E_s,
        "µm/m",
        "EN 1992-1-1 (7.9)",
        "mean strain of the bars less that of the concrete",
    )
    if german:
        close = minimum(phi / (3.6 * rho), maximum(sigma_s, 0) * phi / (3.6 * f_ct_eff))
    else:
        k_2 = 1 - height / (2 * (h - x)) if in_flange else where(x > 0, 0.5, (h - 2 * x) / (2 * (h - x)))
        close = (
            k_3 * cover + 0.8 * define("k_2", k_2, "", "EN 1992-1-1 (7.13)", "strain distribution") * k_4 * phi / rho
        )
    s_r = define(
        "s_r,max",
        where(spacing <= 5 * (cover + phi / 2), close, maximum(close, 1.3 * (h - maximum(x, 0)))),
        "mm",
        "DIN EN 1992-1-1/NA 7.3.4(3)" if german else "EN 1992-1-1 7.3.4(3)",
        "greatest crack spacing",
    )
    return define("w_k", where(sigma_s > 0, s_r * strain, 0), "mm", "EN 1992-1-1 (7.8)", "crack width")


def self_stress_factor(*, h: Term) -> Named:
    """k of (7.1)."""
    k = clip(1 - 0.35 * (h - quantity(300, "mm")) / quantity(500, "mm"), 0.65, 1)
    return define("k", k, "", "EN 1992-1-1 7.3.2(2)", "self-equilibrating stresses")


def minimum_steel_for_cracking(*, k_c: Term, h: Term, A_ct: Term, f_ct_eff: Term, sigma_s: Term) -> Named:
    """(7.1). A_ct is in tension just before the first crack, and sigma_s is the stress allowed just after it."""
    return define("A_s,min", k_c * self_stress_factor(h=h) * f_ct_eff * A_ct / sigma_s, "cm²", "EN 1992-1-1 (7.1)")
