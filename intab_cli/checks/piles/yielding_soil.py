"""Broms's long pile: the soil is at its limit down to the depth at which it has taken the head's whole shear."""

import math

import numpy as np

from intab_cli.analysis.combination.kinds import Combination
from intab_cli.analysis.envelope import Envelope
from intab_cli.analysis.members.member import Driver
from intab_cli.checks.context import Context
from intab_cli.checks.piles.bedded import head_components, head_loads, limits
from intab_cli.checks.piles.overturning import CLAUSE
from intab_cli.checks.piles.piled import Piled, greatest_compression
from intab_cli.checks.piles.shafts import BoredShaft, FilledShaft, Shaft
from intab_cli.checks.piles.stability import SUFFIXES, critical_loads
from intab_cli.formula import Named, Term, define, given, maximum, sqrt
from intab_cli.units import Array

_SLICES = 400
_USUAL_ARM = 2.0
# A pile is as good as clamped this much deeper than its greatest moment.
_ON_FREE_LENGTH = 1.4


def resultant_drivers(piled: Piled) -> list[Driver]:
    """For the shears of both planes together, and for their moments at a usual depth and about a short pile's pivot."""
    signs = head_components(False) | head_components(True)
    return [
        dict(zip(signs, np.outer((1, side), of_plane).ravel() * list(signs.values()), strict=True))
        for side in (0.2, -0.2, 0.6, -0.6, 1.5, -1.5)
        for of_plane in ((1, 0), (_USUAL_ARM, 1), (0.8 * piled.piles.length, 1))
    ]


def _design_limit(context: Context, piled: Piled, z: Array) -> Array:
    """Per length, for the softest pile in its weaker direction."""
    planes = [piled.group_factor("lower", sideways) * limits(piled, sideways, z)[0] for sideways in (False, True)]
    return np.asarray(np.min(planes, axis=0) / context.annex["gamma_pile_lateral"])


def redistributed(context: Context, piled: Piled, shaft: Shaft, envelope: Envelope, combination: Combination) -> Named:
    """The section must carry the moment at that depth, and the soil below must hold it as a couple."""
    edges = np.linspace(0, piled.piles.length, _SLICES + 1)
    z = (edges[1:] + edges[:-1]) / 2
    limit = _design_limit(context, piled, z)
    force, moment = (np.append(0, np.cumsum(part * edges[1])) for part in (limit, limit * z))
    shears, at_head = np.moveaxis(np.array([head_loads(envelope, sideways) for sideways in (False, True)]), -1, 0)
    H = np.maximum(np.hypot(*shears), 1e-12)
    depth, gained = np.interp(H, force, edges), np.interp(H, force, moment)
    couple = moment[-1] + gained - 2 * np.interp((H + force[-1]) / 2, force, moment)

    H_d = given("H_d", H, "kN", "resultant shear at the head")
    f = given("f", depth, "m", "where the soil's design limit has taken it", "Broms (1964)")
    N_max, moments = greatest_compression(context, piled, combination), []
    criticals = critical_loads(context, piled, combination)
    for suffix, V, M, (EI_eff, N_cr) in zip(SUFFIXES, shears, at_head, criticals, strict=True):
        first = given(f"M_f{suffix}", np.abs(M + gained * V / H), "kNm", "moment at that depth")
        # The soil that has yielded no longer holds the pile against buckling.
        as_cantilever = N_max * (2 * _ON_FREE_LENGTH * f / math.pi) ** 2 / EI_eff
        ratio = define(f"r_cr{suffix}", maximum(N_max / N_cr, as_cantilever), "", CLAUSE, "of the critical load")
        moments.append(define(f"M_II{suffix}", first / maximum(1 - ratio, 1e-6), "kNm", CLAUSE, "to second order"))
    resultant = define("M_res", sqrt(moments[0] ** 2 + moments[1] ** 2), "kNm", note="resultant moment")
    below = given("M_soil", np.maximum(couple, 1e-12), "kNm", "couple that the soil below can hold", "Broms (1964)")
    whole = given("H_soil", force[-1], "kN", "the soil's design limit over the whole pile")
    in_soil = define("eta_soil", maximum(resultant / below, H_d / whole), "", CLAUSE)
    in_pile = _section_usage(context, shaft, envelope, N_max, moments, resultant)
    return define("eta_Broms", maximum(in_pile, in_soil), "", CLAUSE, "of the section or of the soil below")


def _section_usage(
    context: Context, shaft: Shaft, envelope: Envelope, N_max: Named, moments: list[Named], resultant: Named
) -> Term:
    if isinstance(shaft, BoredShaft | FilledShaft):
        forces = envelope["N"], np.full(envelope.shape, -float(N_max))
        if isinstance(shaft, BoredShaft):
            resisted = [shaft.interaction.moment_resistance(N=N, M=resultant.value) for N in forces]
        else:
            resisted = [shaft.tube.moment_resistance(N=N) for N in forces]
        least = np.maximum(np.min(resisted, axis=0), 1e-12)
        return resultant / given("M_Rd", least, "kNm", "with this axial force or the greatest, the lesser")
    steel, f_yd = shaft.steel, shaft.steel.f_y / context.annex.term("gamma_M0")
    N = given("N", -np.maximum(np.abs(envelope["N"]), float(N_max)), "kN", "greatest axial force")
    if float(steel.section_class) <= 2:
        return steel.plastic_utilisation(N, moments[0], moments[1], f_yd)
    return steel.elastic_stress(N, moments[0], moments[1]) / f_yd
