"""The ground under a spread footing: INTAB §5.1.3 and design approach 2 of EN 1997-1."""

from intab_cli.analysis.combination.kinds import CHARACTERISTIC, EQU, QUASI_PERMANENT
from intab_cli.checks.check import UNITY, Judge, Results, check
from intab_cli.checks.context import Context
from intab_cli.checks.substructure.footing_base import Base, base_of, footings, ultimate_bases, with_and_without_cover
from intab_cli.codes import en1997_1
from intab_cli.formula import Named, define, given, sqrt
from intab_cli.project.model.footing import BearingGround, Footing
from intab_cli.units import UNITS

WATER_UNIT_WEIGHT = 10 * UNITS["kN/m³"]
_WIDTH = ".foundation.toe_m"


@check("footing.bearing", "ULS", "Bearing pressure under a footing", "EN 1997-1 6.5.2", _WIDTH)
def bearing(judge: Judge, context: Context) -> Results:
    gamma_Rv, gamma_G = map(context.annex.term, ("gamma_footing_bearing", "gamma_G_sup"))
    for members, footing in footings(context):
        if not (footing.design_bearing_resistance or footing.bearing_resistance or footing.ground):
            yield judge.missing(members.support.name, ".foundation.bearing_resistance_kN_m2")
            continue
        bases = ultimate_bases(context, members)
        for base in (each for bare in bases for each in with_and_without_cover(bare, members, gamma_G)):
            area = en1997_1.effective_area(B=base.B, L=base.L, e_B=base.e_B, e_L=base.e_L)
            if footing.design_bearing_resistance:
                resistance = given("sigma_Rd", footing.design_bearing_resistance, "kN/m²", "from the ground report")
            elif footing.ground:
                resistance = _by_annex_d(footing, footing.ground, base, area, gamma_Rv)
            else:
                reported = given("sigma_Rk", footing.bearing_resistance or 0, "kN/m²", "from the ground report")
                resistance = define("sigma_Rd", reported / gamma_Rv, "kN/m²", "EN 1997-1 6.5.2")
            yield from judge.over(base.envelope, en1997_1.bearing_pressure(V=base.R, A_eff=area.A), resistance)


def _by_annex_d(
    footing: Footing, ground: BearingGround, base: Base, area: en1997_1.EffectiveArea, gamma_Rv: Named
) -> Named:
    # The slip surface reaches about one and a half widths below the base.
    wet = 0.0 if ground.groundwater_depth is None else max(1 - ground.groundwater_depth / (1.5 * float(base.B)), 0)
    beside = given("gamma", ground.unit_weight, "kN/m³", "of the ground")
    depth = given("D", footing.thickness + footing.cover, "m", "of the base below the ground in front")
    return en1997_1.drained_bearing_resistance(
        area=area,
        V=base.R,
        H_B=base.H,
        H_L=base.H_side,
        phi=given("phi", ground.friction_angle, "deg", "friction angle of the ground"),
        c=given("c", ground.cohesion, "kN/m²", "its cohesion"),
        q=define("q", beside * depth, "kN/m²", "", "overburden"),
        gamma=given("gamma_eff", ground.unit_weight - wet * WATER_UNIT_WEIGHT, "kN/m³", "below the base"),
        gamma_Rv=gamma_Rv,
    )


@check("footing.sliding", "ULS", "Sliding of a footing", "EN 1997-1 6.5.3", ".foundation.base_friction_deg")
def sliding(judge: Judge, context: Context) -> Results:
    for members, footing in footings(context):
        if footing.base_friction is None:
            yield judge.missing(members.support.name, ".foundation.base_friction_deg")
            continue
        for base in ultimate_bases(context, members):
            # Friction resists a twist as a couple between the two halves of the footing.
            normal = abs(base.H) + 4 * abs(base.envelope.term("T", "T")) / base.L
            H = define("H_d", sqrt(normal**2 + base.H_side**2), "kN", "EN 1997-1 6.5.3", "with the twist in plan")
            delta = given("delta", footing.base_friction, "deg", "friction under the base")
            gamma_Rh = context.annex.term("gamma_footing_sliding")
            yield from judge.over(
                base.envelope, H, en1997_1.sliding_resistance(V=base.R, delta=delta, gamma_Rh=gamma_Rh)
            )


@check("footing.kern", "SLS", "Resultant within the kern of a footing", "INTAB §5.1.3", _WIDTH)
def kern(judge: Judge, context: Context) -> Results:
    kerns = ((QUASI_PERMANENT, en1997_1.first_kern_utilisation), (CHARACTERISTIC, en1997_1.second_kern_utilisation))
    for members, _ in footings(context):
        for combination, ratio in kerns:
            bare = context.shared(base_of, members, combination)
            for base in with_and_without_cover(bare, members, given("gamma_G", 1)):
                yield from judge.over(base.envelope, ratio(B=base.B, L=base.L, e_B=base.e_B, e_L=base.e_L), UNITY)


@check("footing.equilibrium", "ULS", "Overturning of a footing", "EN 1997-1 2.4.7.2", _WIDTH)
def equilibrium(judge: Judge, context: Context) -> Results:
    for members, _ in footings(context):
        for base in ultimate_bases(context, members, EQU):
            for moment, size in ((base.M, base.B), (base.M_side, base.L)):
                tipping = define("M_dst,d", abs(moment), "kNm", "EN 1997-1 (2.4)", "about the middle of the base")
                yield from judge.over(base.envelope, tipping, en1997_1.overturning_resistance(V_stb=base.R, B=size))


CHECKS = (bearing, sliding, kern, equilibrium)
