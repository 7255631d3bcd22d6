"""Vertical shear: the concrete web as a truss with each of three lever arms, and the steel webs."""

import numpy as np

from intab_cli.analysis.combination.kinds import ULS
from intab_cli.checks import materials
from intab_cli.checks.between import with_peak
from intab_cli.checks.check import UNITY, Judge, Results, check
from intab_cli.checks.context import Context
from intab_cli.checks.dowels.flows import steel_shear_resistance, tee_shears
from intab_cli.checks.dowels.terms import SECTION, DowelTerms, envelope_of
from intab_cli.codes import composite_dowels
from intab_cli.codes.en1992.shear import minimum_links
from intab_cli.codes.en1992.strengths import design_compressive_strength, strut_reduction
from intab_cli.formula import Named, Term, define, given, maximum, minimum, quantity, sqrt, where
from intab_cli.project.model.dowelled import ShearModel
from intab_cli.sections.dowelled import greatest_first_moment
from intab_cli.units import Array

STIRRUPS = f"{SECTION}.stirrups"


def lever_arms(terms: DowelTerms, sagging: Array | bool, bare: bool = False) -> dict[ShearModel, Named]:
    """In hogging the depths count from the bars in tension. Without a tee all three are 0.9 d."""
    section, tee = terms.section, terms.lower
    top, bars = (section.precast.top, section.head_bars) if bare else (section.topping.top, section.top_bars)
    start = np.where(sagging, top, bars.depth)
    plain = np.where(sagging, section.foot_bars.depth, section.stem.bottom)
    to_line, to_steel = (np.where(tee.present, depth, plain) - start for depth in (tee.line, tee.own.centroid))
    ratios = 0.0 if bare else terms.short_term[0], terms.short_term[1]
    inertia = section.uncracked(*ratios).inertia
    first_moment = greatest_first_moment([*section.steel_layers, *section.concretes(*ratios)], (section.foot_bars,))
    arms: dict[ShearModel, Named] = {
        "dowel_line": composite_dowels.dowel_line_lever_arm(d_D=given("d_D", to_line, "mm", "depth to the dowel line")),
        "elastic": composite_dowels.elastic_lever_arm(
            I_i=given("I_i", inertia, "cm⁴", "uncracked, short-term"),
            S_max=given("S_max", first_moment, "cm³", "greatest first moment"),
        ),
        "steel_centroid": composite_dowels.cracked_lever_arm(d=given("d", to_steel, "mm", "effective depth")),
    }
    has_tee = given("tee", tee.present, note="1 where the lower tee counts") > 0
    if not tee.present.all():
        elastic = arms["elastic"]
        arm = where(has_tee, elastic.operands[0], arms["steel_centroid"])
        arms["elastic"] = define(elastic.symbol, arm, "mm", elastic.clause, elastic.note)
    return arms


def lever_arm(terms: DowelTerms, sagging: Array | bool) -> Named:
    """Of the finished section, by the approach that the file chooses."""
    return lever_arms(terms, sagging)[terms.girder.shear_model]


def web_shear(terms: DowelTerms, V: Term, M: Term, z: Term) -> Named:
    """A sloping chord counts where it adds to the shear, and not where it relieves."""
    shear = abs(V)
    if terms.slope.any():
        shear = maximum(shear, abs(V - M / z * given("s", terms.slope, "", "slope of the bottom flange")))
    return define("V_w,Ed", shear, "kN", note="shear in the web")


def truss(
    terms: DowelTerms, V: Term, M: Term, f_ck: Term, bare: bool = False, sagging: bool | None = None
) -> tuple[Named, Named, list[Named]]:
    """Demand and resistance by the chosen approach, and the resistances by all three. `sagging` overrules M's sign."""
    annex, arms = terms.context.annex, lever_arms(terms, M.value >= 0 if sagging is None else sagging, bare)
    f_cd = design_compressive_strength(f_ck=f_ck, alpha_cc=annex.term("alpha_cc"), gamma_c=annex.term("gamma_concrete"))
    web = {"b_w": terms.b_w, "a_sw": terms.a_sw, "f_ywd": terms.f_sd, "f_cd": f_cd, "nu": strut_reduction(f_ck=f_ck)}
    resistances = {
        model: composite_dowels.web_truss(z=z, tag=str(number), **web).resistance
        for number, (model, z) in enumerate(arms.items(), 1)
    }
    model = terms.girder.shear_model
    chosen = define("V_Rd", resistances[model], "kN", note="by the approach that the project file chooses")
    return web_shear(terms, V, M, arms[model]), chosen, list(resistances.values())


@check("girder.shear", "ULS", "Shear: stirrups and strut of the concrete web", "Seidl 2022 §5.4", STIRRUPS)
def shear(judge: Judge, context: Context) -> Results:
    terms, envelope = context.shared(DowelTerms), context.shared(envelope_of, ULS)
    V, M = envelope.term("V", "V_Ed"), envelope.term("M", "M_Ed")
    f_ck = materials.f_ck(terms.flange.concrete)
    demand, resistance, all_three = truss(terms, V, M, f_ck)
    yield from judge.over(envelope, demand, resistance, beside=all_three)
    # Where the moment may have either sign, almost the same shear comes with the lever arm of hogging.
    hogging = -M.value.min(axis=(0, 1, 2, 3))
    demand, resistance, all_three = truss(terms, V, M, f_ck, sagging=False)
    demand = with_peak(demand, hogging, demand, terms.stations.other_end, "the moment changes its sign")
    yield from judge.over(envelope, demand, resistance, applies=hogging > 0, beside=all_three)


@check("dowels.steel_shear", "ULS", "Shear in the tees' webs", "Seidl 2022 §5.2", f"{SECTION}.tee")
def steel_web(judge: Judge, context: Context) -> Results:
    terms, envelope, annex = context.shared(DowelTerms), context.shared(envelope_of, ULS), context.annex
    for tee, acting in zip(terms.tees, context.shared(tee_shears, ULS), strict=True):
        free = np.maximum(tee.web.bottom - terms.section.stem.bottom, 0) * (tee is terms.lower)
        stocky = 72 * float(tee.epsilon) / annex["eta_shear"] * tee.described.web_thickness
        slender = [(free > stocky, "the bare steel web is slender enough to buckle in shear")]
        along = define("v_L,Rd", tee.t_w * tee.f_y / (sqrt(3) * annex.term("gamma_M0")), "kN/m", "EN 1993-1-1 6.2.6")
        for demand, resistance in ((acting.vertical, steel_shear_resistance(context, tee)), (acting.flow, along)):
            yield from judge.over(envelope, demand, resistance, applies=tee.present, out_of_range=slender)


@check("dowels.stirrups", "detailing", "Least area and greatest spacing of the stirrups", "EN 1992-1-1 9.2.2", STIRRUPS)
def detailing(judge: Judge, context: Context) -> Results:
    """Every dowel needs a stirrup, and the concrete needs room between them."""
    terms, steel = context.shared(DowelTerms), context.bridge.deck.slab.rebar.steel
    least = minimum_links(b_w=terms.b_w, f_ck=materials.f_ck(terms.flange.concrete), f_yk=materials.f_sk(steel))
    d = given("d", terms.section.foot_bars.depth, "mm", "depth of the foot bars")
    spacing = given("s", terms.zoned("stirrups", "spacing"), "mm", "stirrups")
    legs = given("n", terms.zoned("stirrups", "legs"), note="legs")
    across = define("s_t", terms.b_w / (legs - 1), "mm")
    phi = given("phi", terms.zoned("stirrups", "diameter"), "mm", "stirrups")
    pitch = define("s_min", phi + maximum(phi, quantity(20, "mm")), "mm", "EN 1992-1-1 8.2")
    inside = terms.b_w - 2 * given("c", terms.girder.cover, "mm", "cover")
    widest = given("s_D", np.where(terms.lower.present, terms.e_x.value, 0.75 * d.value), "mm", "one in each dowel")
    ratio = maximum(
        least / terms.a_sw,
        spacing / minimum(0.75 * d, widest),
        across / minimum(0.75 * d, quantity(600, "mm")),
        pitch / spacing,
        ((legs - 1) * pitch + phi) / inside,
    )
    yield from judge.over(context.shared(envelope_of, ULS), define("eta_d", ratio), UNITY, situation="geometry alone")
