"""The root of the deck cantilevers under wheels."""

from intab_cli.checks import materials
from intab_cli.checks.box.cantilever_loads import Root, Traffic
from intab_cli.checks.box.load_factor import with_factors
from intab_cli.checks.check import BoxJudge, Results, check
from intab_cli.checks.context import BoxContext
from intab_cli.codes import mc2010
from intab_cli.codes.box_girder import cantilever as rules
from intab_cli.codes.box_girder.webs import traffic_load_factor
from intab_cli.codes.en1992.shear import concrete_shear_strength
from intab_cli.codes.en1992.slab_strip import moment_resistance, stress_block
from intab_cli.formula import Named, Term, define, given, minimum, quantity

_SPANS, _DIAPHRAGMS, _ENDS = "in the spans", "at the diaphragms", "at the deck's ends"
_FREE_END = given("k_D", rules.FREE_END_FACTOR, "", "rise at an unsupported end", "Borkowski §4.3.3")
# Every zone reaches the deck's ends.
_AT_JOINT = given("Delta phi", 1.3, "", "impact beside an expansion joint", "EN 1991-2 4.3.3(3)")


def _bars(context: BoxContext, root: Root) -> tuple[Named, Named]:
    """Their area, and their depth at the root."""
    box = context.bridge.box_girder
    bars = box.cantilever.top_bars
    d = root.h - given("c", box.cover, "mm", "cover") - given("phi", bars.diameter, "mm", "bar diameter") / 2
    return given("a_s", bars.area, "cm²/m", "top bars"), define("d", d, "mm", "", "effective depth")


def _judged(
    judge: BoxJudge, context: BoxContext, root: Root, resistance: Named, rises: dict[str, Named | None], *beside: Term
) -> Results:
    """`rises` has the factor on the wheels in each zone. The permanent load is the same for every load and place."""
    annex, cantilever, letter = context.annex, context.bridge.box_girder.cantilever, root.letter
    shortest, longest = rules.STUDIED_LENGTHS
    is_fitted = cantilever.effective_width == "rombach_velasco"
    others = define(f"{letter}_Ed,G", annex.term("gamma_G_sup") * root.permanent(), root.unit)
    loads = list(root.traffic())

    def factored(load: Traffic, rise: Named | None) -> Named:
        effect: Term = load.spread
        if load.wheels:
            wheels = load.wheels[cantilever.effective_width]
            raised = wheels if rise is None else rise * wheels
            effect = (_AT_JOINT * raised if load.load.name == "LM2" else raised) + effect
        return define(f"{letter}_Ed,Q", annex.term(load.load.gamma) * effect, root.unit)

    for zone, rise in (rises | ({} if cantilever.ends_supported else {_ENDS: _FREE_END})).items():
        load = max(loads, key=lambda load: round(float(factored(load, rise)), 9))
        if is_fitted and any(each.wheels for each in loads) and not shortest <= float(root.L_k) <= longest:
            yield judge.outside_range(
                zone, "the widths of Rombach and Velasco were studied for cantilevers of 2 to 6 m"
            )
            continue
        if not is_fitted and not all(each.within_heft_240 for each in loads):
            yield judge.outside_range(zone, "a wheel's size or its worst place is beyond the limits of Heft 240")
            continue
        traffic = factored(load, rise)
        demand = define(f"{letter}_Ed", others + traffic, root.unit, "EN 1990 (6.10)")
        result = judge.single(
            zone,
            demand,
            resistance,
            place=load.side,
            situation=f"ULS, {load.load.name}",
            beside=(*load.wheels.values(), *beside),
        )
        factors = [(zone, traffic_load_factor(R=resistance, E_G=others, E_Q=traffic))] if float(traffic) > 0 else []
        yield from with_factors([result], factors)


@check("cantilever.shear", "ULS", "Shear at the cantilever's root", "Borkowski §4.3.3", "box_girder.cantilever.root_mm")
def shear(judge: BoxJudge, context: BoxContext) -> Results:
    annex, box, plain = context.annex, context.bridge.box_girder, Root(context.bridge)
    a_s, at_root = _bars(context, plain)
    tapered = at_root * (1 - (plain.h - plain.h_tip) / plain.L_k)
    d = define("d_v", tapered, "mm", "", "effective depth at d from the web")
    z, f_ck = define("z", 0.9 * d, "mm", "", "lever arm"), materials.f_ck(box.concrete)
    gamma_c = annex.term("gamma_concrete")
    if box.shear_model == "mc2010":
        resistance = mc2010.slab_shear(z=z, f_ck=f_ck, gamma_c=gamma_c)
    else:
        clause = "EN 1992-1-1 (6.2)"
        strength = concrete_shear_strength(
            d=d,
            rho_l=define("rho_l", minimum(a_s / d, 0.02), "", clause),
            f_ck=f_ck,
            sigma_cp=quantity(0, "MPa"),
            C_Rdc=annex.term("C_Rdc_shear") / gamma_c,
            C_min=annex.term("C_min_shear"),
            k_1=annex.term("k1_shear"),
            clause=clause,
        )
        resistance = define("v_Rd", strength * d, "kN/m", clause, "shear resistance without links")
    mean = mc2010.mean_slab_shear(z=z, f_cm=given("f_cm", box.concrete.f_cm, "MPa", box.concrete.name))
    rises: dict[str, Named | None] = {_SPANS: None}
    if box.cantilever.diaphragm_factor:
        rises[_DIAPHRAGMS] = given("k_D", box.cantilever.diaphragm_factor, "", "rise at a diaphragm")
    elif box.cantilever.root <= rules.STUDIED_ROOT + 1e-9 and float(plain.L_k) <= rules.STUDIED_LENGTHS[1]:
        rises[_DIAPHRAGMS] = rules.diaphragm_factor(L_k=plain.L_k)
    yield from _judged(judge, context, Root(context.bridge, d), resistance, rises, mean)
    if _DIAPHRAGMS not in rises:
        why = "past a root of 450 mm or a length of 6 m a shell model must give box_girder.cantilever.diaphragm_factor"
        yield judge.outside_range(_DIAPHRAGMS, why)


@check(
    "cantilever.bending",
    "ULS",
    "Bending at the cantilever's root",
    "Borkowski §4.3.3",
    "box_girder.cantilever.top_bars",
)
def bending(judge: BoxJudge, context: BoxContext) -> Results:
    annex, box, root = context.annex, context.bridge.box_girder, Root(context.bridge)
    a_s, d = _bars(context, root)
    block = stress_block(d=d, f_ck=materials.f_ck(box.concrete), f_cd=materials.f_cd(annex, box.concrete))
    resistance = moment_resistance(a_s=a_s, d=d, f_yd=materials.f_sd(annex, box.reinforcement), block=block)
    return _judged(judge, context, root, resistance, {_SPANS: None})


CHECKS = (shear, bending)
