"""Independent calculations for C30/37 and B500, in kN and m unless a name says otherwise."""

import math
from typing import NamedTuple

from scipy.optimize import brentq
from structuralcodes.codes import ec2_2004

from tests.bridges import results_of, step_values

HAND, LIBRARY = "hand calculation", "structuralcodes"
F_YD, F_CD = 500e3 / 1.15, 17e3


class Cracked(NamedTuple):
    steel: float  # MPa
    concrete: float
    x: float


def left(check_id, changes):
    result = results_of(check_id, changes)["left abutment"]
    return result, step_values(result)


def area(diameter_mm, spacing_mm):
    return math.pi * diameter_mm**2 / 4 / spacing_mm / 1000


def block_moment(A_s, d, h, compression=0.0):
    """A metre's width with the rectangular stress block and no bars in compression."""
    force = A_s * F_YD + compression
    return force * (d - force / F_CD / 2) - compression * (d - h / 2)


def bar_stress(A_s, d, h, m, n, ratio=15.0, layers=2):
    """A metre's width with one or two equal layers, by finding the neutral axis at which N and M keep their ratio."""

    def per_unit_stress(x):
        forces = ((-x / 2, x / 3), (ratio * A_s * (d - x) / x, d), (ratio * A_s * (h - d - x) / x, h - d))
        forces = forces[: 1 + layers]
        return sum(force for force, _ in forces), sum(force * (depth - h / 2) for force, depth in forces)

    x = brentq(lambda x: per_unit_stress(x)[0] * m - per_unit_stress(x)[1] * n, 0.02 * h, h)
    concrete = m / per_unit_stress(x)[1] / 1000
    return Cracked(ratio * concrete * (d - x) / x, concrete, x)


def crack_width(diameter_mm, spacing_mm, *, cover, h, m, n):
    """In mm, as is the cover."""
    A_s, d = area(diameter_mm, spacing_mm), h - (cover + diameter_mm / 2) / 1000
    state = bar_stress(A_s, d, h, m, n)
    rho = A_s / ec2_2004.hc_eff(h, d, state.x)
    strain = ec2_2004.eps_sm_eps_cm(state.steel, 200 / 32.837, rho, 0.4, 2.896, 200e3)
    return ec2_2004.wk(ec2_2004.sr_max_close(cover, diameter_mm, rho, 0.8, 0.5), strain)
