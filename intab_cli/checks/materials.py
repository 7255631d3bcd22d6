"""Materials and their design values as inputs of formulas."""

from intab_cli.analysis.combination.kinds import FREQUENT, QUASI_PERMANENT, Combination
from intab_cli.codes.en1992 import strengths
from intab_cli.formula import Named, given
from intab_cli.project.annex import Annex
from intab_cli.sections.materials import E_REBAR, E_STEEL, Concrete, Reinforcement, is_old_grade

E_A = given("E_a", E_STEEL, "MPa", "modulus of steel", "EN 1993-1-1 3.2.6")
E_S = given("E_s", E_REBAR, "MPa", "modulus of the bars", "EN 1992-1-1 3.2.7")


def _source(grade: str) -> str:
    return "old grades" if is_old_grade(grade) else ""


def f_ck(concrete: Concrete) -> Named:
    return given("f_ck", concrete.f_ck, "MPa", concrete.name, _source(concrete.name))


def f_ctm(concrete: Concrete) -> Named:
    return given("f_ctm", concrete.f_ctm, "MPa", concrete.name, "EN 1992-1-1 Table 3.1")


def E_cm(concrete: Concrete) -> Named:
    return given("E_cm", concrete.E_cm, "MPa", concrete.name, "EN 1992-1-1 Table 3.1")


def in_crack_width(annex: Annex, concrete: Concrete) -> dict[str, Named]:
    """The arguments of `cracking.crack_width` that do not depend on the section, under lasting load."""
    return {
        "f_ct_eff": f_ctm(concrete),
        "E_s": E_S,
        "E_cm": E_cm(concrete),
        "k_t": given("k_t", 0.4, note="long-term load", clause="EN 1992-1-1 7.3.4"),
        "k_3": annex.term("k3_crack"),
        "k_4": annex.term("k4_crack"),
        "k_DE": annex.term("crack_spacing_german"),
    }


def f_cd(annex: Annex, concrete: Concrete) -> Named:
    factors = {"alpha_cc": annex.term("alpha_cc"), "gamma_c": annex.term("gamma_concrete")}
    return strengths.design_compressive_strength(f_ck=f_ck(concrete), **factors)


def f_cd_in_bend(annex: Annex, concrete: Concrete) -> Named:
    """EN 1992-1-1 8.3(3) counts no more than C55/67 inside the bend of a bar."""
    return f_cd(annex, min(concrete, Concrete("C55/67"), key=lambda each: each.f_ck))


def f_ctd(annex: Annex, concrete: Concrete) -> Named:
    factors = {"alpha_ct": annex.term("alpha_ct"), "gamma_c": annex.term("gamma_concrete")}
    return strengths.design_tensile_strength(f_ctm=f_ctm(concrete), **factors)


def f_sk(steel: Reinforcement) -> Named:
    return given("f_yk", steel.f_yk, "MPa", steel.name, _source(steel.name))


def f_sd(annex: Annex, steel: Reinforcement) -> Named:
    return strengths.design_yield_strength(f_yk=f_sk(steel), gamma_s=annex.term("gamma_rebar"))


def crack_combination(annex: Annex) -> Combination:
    return FREQUENT if annex["crack_width_frequent"] else QUASI_PERMANENT
