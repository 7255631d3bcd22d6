"""A wall's effective length, and what its sway adds at its foot."""

from intab_cli.analysis.analysis import SupportMembers
from intab_cli.analysis.combination.kinds import Combination
from intab_cli.checks import materials
from intab_cli.checks.concrete_strip import wall_strips
from intab_cli.checks.context import Context
from intab_cli.codes.en1992 import walls
from intab_cli.formula import Named, Term, define, given, maximum
from intab_cli.project.model.footing import Footing

# On the gross section, for a cracked wall.
_STIFFNESS = 0.4
# For a wall whose bars are not given: the effective depth over the thickness, and the yield strain of B500.
_DEPTH, _YIELD_STRAIN = 0.9, 2.175e-3


def is_cantilever(context: Context, members: SupportMembers, combination: Combination) -> bool:
    """Whether nothing but walls like itself keeps its top from swaying."""
    has_frame = any(support.connection == "monolithic" for support in context.bridge.supports)
    return combination.situation != "finished" or members.support.connection == "bearings" or not has_frame


def effective_length(context: Context, members: SupportMembers, combination: Combination) -> Named:
    support = members.support
    clear = given("l", support.height - members.mesh.deck_depth, "m", "height below the deck")
    beta: Term = given("beta", support.buckling_factor)
    if is_cantilever(context, members, combination):
        beta = maximum(beta, _least_factor(members, clear))
    return define("l_0", beta * clear, "m", "", "effective length")


def _least_factor(members: SupportMembers, clear: Named) -> Named:
    support, footing = members.support, members.support.foundation
    if not isinstance(footing, Footing):
        return given("beta_min", 2, "", "at least that of a cantilever")
    rocking = footing.subgrade_modulus.lower * (footing.toe + support.thickness + footing.heel) ** 3 / 12
    return walls.cantilever_factor(
        EI=given("EI", _STIFFNESS * support.concrete.E_cm * support.thickness**3 / 12, "MNm²", "of a metre, cracked"),
        C_phi=given("C_phi", rocking, "kNm", "per radian, of a metre of footing on the lower-bound soil"),
        length=clear,
        height=clear + given("h_f", footing.thickness, "m", "thickness of the footing"),
    )


def sway_moment(context: Context, members: SupportMembers, combination: Combination, N: Term, L: Term) -> Named:
    """Of the compression N at the foot of a wall of length L."""
    support, annex = members.support, context.annex
    h, d = given("h", support.thickness, "mm", "thickness"), _DEPTH * support.thickness
    e_yd: Term = given("epsilon_yd", _YIELD_STRAIN, "µm/m")
    if support.rebar:
        strips = wall_strips(annex, support.concrete, support.thickness, support.rebar, vertical=True)
        d, e_yd = min(float(strip.d) for strip in strips.values()), strips[1].f_yd / materials.E_S
    pressing = maximum(N, 0)
    added = walls.added_eccentricity(
        # Slender under the greatest force, it is taken as slender under all, or the worst would lie between two.
        pressing=given("N_max", pressing.value.max(), "kN", "greatest compression") / L,
        h=h,
        d=given("d", d, "mm", "effective depth"),
        l_0=effective_length(context, members, combination),
        f_ck=materials.f_ck(support.concrete),
        f_cd=materials.f_cd(annex, support.concrete),
        e_yd=e_yd,
    )
    return define("M_2", pressing * added, "kNm", "EN 1992-1-1 5.8.2", "from the wall's imperfection and sway")
