"""Buckling of the finished girders: the flange into the web, the bottom flange sideways, and the stiffeners."""

import numpy as np

from intab_cli.checks import materials
from intab_cli.checks.check import UNITY, Judge, Results, check
from intab_cli.checks.context import Context
from intab_cli.checks.girder.strength import SECTION
from intab_cli.checks.girder.terms import GirderTerms
from intab_cli.checks.girder.ultimate import Ultimate, web_buckling
from intab_cli.codes import en1993_1_1, en1993_1_5, en1993_2
from intab_cli.formula import PI, Named, Term, clip, define, given, maximum, minimum, sqrt, where
from intab_cli.units import Array

BRACING = "deck.girders.bracing_spacing_m"
RIGID_BRACES = "The cross-frames are taken as rigid; they and their connections are not designed here."
# Depth over width up to which a closed box does not buckle sideways.
_STOCKY_BOX = 6


def lateral_buckling_is_settled(judge: Judge, terms: GirderTerms) -> tuple[bool, Results]:
    """Whether no calculation can or need be made, with the results that say why."""
    if spacing := terms.section.web_spacing:
        slenderness = define("s_box", terms.h_a / given("b_w", spacing, "mm", "between the webs"))
        worst = given(slenderness.symbol, slenderness.value.max(), note="greatest depth over width of the box")
        if float(worst) > _STOCKY_BOX:
            return True, iter([judge.outside_range("bridge", "the box is too narrow to be free of lateral buckling")])
        return True, iter([judge.single("bridge", worst, given("s_max", _STOCKY_BOX, note="free of lateral buckling"))])
    if terms.girders.bracing_spacing is None:
        return True, iter([judge.missing("bridge", BRACING)])
    return False, iter([])


@check("girder.flange_induced_buckling", "ULS", "Flange-induced buckling", "EN 1993-1-5 8", SECTION)
def flange_induced(judge: Judge, context: Context) -> Results:
    state = context.shared(Ultimate)
    terms = state.terms
    slenderness = define("s_w", terms.h_w / terms.t_w, note="slenderness of the web")
    yields = -state.sigma_bottom.value > terms.design_strength(terms.bottom).value
    k = given(
        "k",
        np.where(state.is_plastic & yields, 0.4, 0.55),
        "",
        "0.4 for the plastic, 0.55 for the elastic resistance",
        "EN 1993-1-5 8",
    )
    # The top flange is free only while the slab is wet, when the steel is elastic.
    cases = (
        (
            terms.bottom,
            k,
            terms.at("kappa", terms.layout.soffit[2], "1/m", "curvature of the flange"),
            state.sigma_bottom.value < 0,
        ),
        (
            terms.top,
            given("k", 0.55, note="elastic"),
            given("kappa", 0, "1/m", "straight"),
            state.envelope["M_bare"] > 0,
        ),
    )
    for flange, factor, curvature, applies in cases:
        area = define(
            "A_fc",
            flange.b * flange.t if terms.section.webs == 1 else flange.b * flange.t / 2,
            "cm²",
            note="for each web",
        )
        limit = en1993_1_5.flange_induced_limit(
            k=factor, E=materials.E_A, f_yf=flange.f_y, h_w=terms.h_w, t_w=terms.t_w, A_fc=area, curvature=curvature
        )
        yield from judge.over(state.envelope, slenderness, limit, applies=applies)


@check("girder.ltb", "ULS", "Lateral buckling of the bottom flange in hogging", "EN 1993-2 6.3.4.2", BRACING)
def lateral_buckling(judge: Judge, context: Context) -> Results:
    state = context.shared(Ultimate)
    terms, flange = state.terms, state.terms.bottom
    settled, results = lateral_buckling_is_settled(judge, terms)
    if settled:
        yield from results
        return
    ratio, weakest = _along_panels(terms, np.maximum(-state.sigma_bottom.value, 0))
    unit_shear = given("V", 1, note="a constant shear gives the least m")
    m = en1993_2.moment_gradient_factor(
        M_1=given("F_1", 1, note="greatest flange force in the panel"),
        M_2=given("F_2", ratio, note="flange force at the panel's other end, over F_1"),
        V_1=unit_shear,
        V_2=unit_shear,
    )
    upper, lower = terms.web_stresses(state.sigma_top, state.sigma_bottom)
    compressed = where(upper < 0, terms.h_w, terms.h_w * clip(lower / (lower - upper), 0, 1))
    buckling = en1993_2.flange_buckling(
        b_f=flange.b,
        t_f=flange.t,
        t_w=terms.t_w,
        h_wc=define("h_wc", where(lower < 0, compressed, 0), "mm", note="depth of the web in compression"),
        f_y=flange.f_y,
        E=materials.E_A,
        L=terms.unbraced_length,
        m=m * given("k_I", weakest, note="least lateral stiffness of the flange in the panel, over that here"),
        alpha_LT=en1993_1_1.lateral_imperfection_factor(h=terms.h_a, b=flange.b, welded=not terms.section.root_radius),
    )
    strength = define(
        "sigma_b,Rd", buckling.chi_LT * flange.f_y / context.annex.term("gamma_M1"), "MPa", "EN 1993-2 6.3.4.2"
    )
    # Every row is judged, so that a flange which is never compressed shows as that.
    for _, bottom, applies in state.effective:
        demand = define("sigma_Ed", maximum(-terms.along_flange(flange, bottom), 0), "MPa", note="compression")
        yield from judge.over(state.envelope, demand, strength, applies=applies, notes=[RIGID_BRACES])


def _along_panels(terms: GirderTerms, compression: Array) -> tuple[Array, Array]:
    """For each station's panel: how little of the flange's force is left at its far end, and its weakest flange.

    The envelope falls more slowly than any one combination does.
    """
    stations, flange = terms.stations, terms.bottom
    force = (compression.reshape(-1, len(stations.x)).max(axis=0) * (flange.b * flange.t).value).reshape(
        terms.layout.shape
    )
    inertia = (flange.t * flange.b**3).value.reshape(terms.layout.shape)
    ratio, weakest = np.ones(terms.layout.shape), np.ones(terms.layout.shape)
    panel = terms.layout.panels[0]
    for inside in panel == np.unique(panel)[:, None]:
        own = force[:, inside]
        at_edges = np.stack([own[:, 0, 0], own[:, -1, 1]])
        # A panel whose force peaks between its ends gets no benefit.
        peak = np.maximum(own.max(axis=(1, 2)), 1e-12)
        falls = at_edges.max(axis=0) >= 0.98 * peak
        ratio[:, inside] = np.where(falls, at_edges.min(axis=0) / peak, 1)[:, None, None]
        weakest[:, inside] = inertia[:, inside].min(axis=(1, 2))[:, None, None] / inertia[:, inside]
    return ratio.ravel(), weakest.ravel()


@check("girder.stiffener", "ULS", "Transverse stiffeners", "EN 1993-1-5 9", "deck.girders.stiffeners")
def stiffener(judge: Judge, context: Context) -> Results:
    state = context.shared(Ultimate)
    terms, gamma_M1 = state.terms, context.annex.term("gamma_M1")
    sides = terms.fitting("stiffeners", "sides", "n", "", "").value
    b_s = terms.fitting("stiffeners", "width", "b_s", "mm", "outstand of the stiffener")
    t_s = terms.fitting("stiffeners", "thickness", "t_s", "mm", "thickness of the stiffener")
    strength = np.minimum(terms.girders.steel.f_y(np.nan_to_num(t_s.value)), terms.f_yw.value)
    f_y = given("f_y,s", strength, "MPa", "of the stiffener with its web")
    for count in (count for count in (1, 2) if (sides == count).any()):
        section = en1993_1_5.flat_stiffener_section(
            b_s=b_s, t_s=t_s, t_w=terms.t_w, epsilon=terms.epsilon_w, both_sides=count == 2
        )
        upper, lower = terms.web_stresses(state.sigma_top, state.sigma_bottom)
        N_web = define(
            "N_web",
            maximum(-minimum(upper, lower), 0) * terms.h_w * terms.t_w * where(maximum(upper, lower) > 0, 0.5, 1),
            "kN",
        )
        needed = maximum(
            en1993_1_5.stiffener_inertia_for_shear(h_w=terms.h_w, t_w=terms.t_w, a=terms.panel_length),
            en1993_1_5.stiffener_inertia_for_compression(
                N_web=N_web,
                h_w=terms.h_w,
                a=terms.panel_length,
                e_max=section.e_max,
                E=materials.E_A,
                f_y=f_y,
                gamma_M1=gamma_M1,
            ),
        )
        ratio = maximum(
            define("eta_I", needed / section.I_st, "", "EN 1993-1-5 9.2.1", "stiffness"),
            en1993_1_5.stiffener_torsional_utilisation(b_s=b_s, t_s=t_s, f_y=f_y, E=materials.E_A),
            _as_a_strut(context, section, f_y),
        )
        yield from judge.over(state.envelope, define("eta_st", ratio), UNITY, applies=sides == count)


def _as_a_strut(context: Context, section: en1993_1_5.StiffenerSection, f_y: Term) -> Named:
    """The tension field presses in the web's plane, which is off the centroid of a stiffener on one side."""
    state, gamma_M1 = context.shared(Ultimate), context.annex.term("gamma_M1")
    terms = state.terms
    N = en1993_1_5.stiffener_force(
        V_Ed=state.V,
        lambda_w=context.shared(web_buckling).lambda_w,
        h_w=terms.h_w,
        t_w=terms.t_w,
        f_yw=terms.f_yw,
        gamma_M1=gamma_M1,
    )
    N_cr = define("N_cr,st", PI**2 * materials.E_A * section.I_st / terms.h_w**2, "kN", "EN 1993-1-5 9.4")
    slenderness = define("lambda_st", sqrt(section.A_st * f_y / N_cr), "", "EN 1993-1-5 9.4")
    chi = en1993_1_1.buckling_reduction(slenderness=slenderness, alpha=en1993_1_1.imperfection_factor(curve="c"))
    amplified = section.e * section.e_max / (section.I_st * maximum(1 - N / N_cr, 0.01))
    return define(
        "eta_N", N * (1 / (chi * section.A_st) + amplified) * gamma_M1 / f_y, "", "EN 1993-1-5 9.4", "as a strut"
    )
