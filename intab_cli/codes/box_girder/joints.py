"""Broken tendons and cracks at a coupling joint, Borkowski §5.2.3 and §5.7.2. Tension is positive."""

from intab_cli.formula import PI, Named, Term, define, minimum, sqrt, where

# The only bond strength of grouted strands that the source gives.
BOND_STRENGTHS = {"C45/55": 4.3}


def reanchorage_length(*, A_strand: Term, sigma_pm0: Term, f_bp: Term) -> Named:
    """Eq. 5-32 for a sudden release. The area is that of one strand, not of the tendon."""
    clause = "Borkowski Eq. 5-32"
    d_p = define("d_p", sqrt(4 * A_strand / PI), "mm", clause, "diameter of a round bar of the strand's area")
    return define("l_bp", 1.25 * A_strand / (PI * d_p) * sigma_pm0 / f_bp, "m", clause, "re-anchorage length")


def remaining_prestress(*, tendons: Term, broken: Term, distance: Term, l_bp: Term) -> Named:
    """The share of the prestress at `distance` from the break, from which a tendon's force grows linearly."""
    share = 1 - broken / tendons * (1 - minimum(distance / l_bp, 1))
    return define("kappa_P", share, "", "Borkowski §5.7.2", "share of the prestress left at the joint")


def cracked_bar_stress(*, M: Term, P: Term, z_c: Term, x: Term, d: Term, I_cr: Term, n: Term) -> Named:
    """Depths count from the compressed face. P compresses at the centroid z_c, and M stretches the bars at d."""
    stress = where(x < d, n * (M + P * (x - z_c)) * (d - x) / I_cr, 0)
    return define("sigma_s", stress, "MPa", "EN 1992-1-1 7.1", "stress in the bars at the crack")


def cracking_stress(*, f_ctm: Term, rho: Term, n: Term) -> Named:
    """§5.2.4: in the bars of a tie as it cracks, which shrinkage makes it do at half the tensile strength."""
    stress = 0.5 * f_ctm * (1 / rho + n - 1)
    return define("sigma_sr", stress, "MPa", "Borkowski §5.2.4", "stress in the bars as the slab cracks")


def mean_steel_strain(
    *,
    sigma_s: Term,
    epsilon_s2: Term,
    sigma_sr: Term,
    rho: Term,
    n: Term,
    E_s: Term,
    f_y: Term,
    beta_t: Term,
    delta_d: Term,
) -> Named:
    """Eq. 5-5 to 5-8 for a tie, with epsilon_s2 the bars' strain at the crack. Holds for 1.3 sigma_sr ≤ f_y.

    beta_t is 0.40 for short-term and 0.25 for lasting or repeated loads; delta_d is 0.8 for high ductility, else 0.6.
    """
    clause = "Borkowski Eq. 5-5"
    share = define("k_I", n * rho / (1 + (n - 1) * rho), "", clause, "uncracked over cracked strain")
    jump = define("Delta epsilon_sr", (1 - share) * sigma_sr / E_s, "µm/m", clause, "jump of the strain at cracking")
    forming = epsilon_s2 - (beta_t * (sigma_s - sigma_sr) + (1.3 * sigma_sr - sigma_s)) / (0.3 * sigma_sr) * jump
    yielded = f_y / E_s - beta_t * jump + delta_d * (1 - sigma_sr / f_y) * (epsilon_s2 - f_y / E_s)
    formed = where(sigma_s <= f_y, epsilon_s2 - beta_t * jump, yielded)
    strain = where(sigma_s <= sigma_sr, share * sigma_s / E_s, where(sigma_s <= 1.3 * sigma_sr, forming, formed))
    return define("epsilon_sm", strain, "µm/m", clause, "mean strain of the bars, with tension stiffening")


def mean_crack_width(*, epsilon_sm: Term, s_m: Term) -> Named:
    """Eq. 5-33: cracks form at the transverse bars, s_m apart."""
    return define("w_m", epsilon_sm * s_m, "mm", "Borkowski Eq. 5-33", "mean crack width")


def effective_outstand(*, b_i: float, l_0: float) -> float:
    """EN 1992-1-1 (5.7a) and (5.7b)."""
    return min(0.2 * b_i + 0.1 * l_0, 0.2 * l_0, b_i)
