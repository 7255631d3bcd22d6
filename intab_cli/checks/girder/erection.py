"""The girders before the slab has hardened: their strength, and whether they stay seated."""

import numpy as np

from intab_cli.analysis.combination.kinds import CONSTRUCTION
from intab_cli.analysis.combination.tree import Cases
from intab_cli.analysis.effects import case_effects
from intab_cli.checks.check import Judge, Results, check
from intab_cli.checks.context import Context
from intab_cli.checks.girder.effective import effective_stresses
from intab_cli.checks.girder.states import girder_envelope, steel_stresses, web_shear
from intab_cli.checks.girder.strength import SECTION, elastic_limits
from intab_cli.checks.girder.terms import GirderTerms
from intab_cli.checks.girder.ultimate import web_resistance
from intab_cli.fe.cuts import link_cuts
from intab_cli.formula import define, given

# MN: less than this is no lifting force.
_ROUNDING = 1e-6
# A prop that pulls with less than this share of the greatest force in any makes next to no difference.
_SLACK = 0.05


@check("girder.erection", "ULS", "Stresses and shear while the slab is cast", "EN 1994-2 6.4.1", SECTION)
def erection(judge: Judge, context: Context) -> Results:
    terms, envelope = context.shared(GirderTerms), context.shared(girder_envelope, CONSTRUCTION)
    stresses = [
        (*effective_stresses(terms, top, bottom), applies)
        for top, bottom, applies in steel_stresses(envelope)
        if np.any(applies)
    ]
    yield from elastic_limits(judge, envelope, stresses)
    yield from judge.over(envelope, web_shear(terms, envelope), context.shared(web_resistance))


def _props_lift_off(context: Context) -> bool:
    """Under the girders' weight, then the jacking and an early fill, then each pour."""
    run, mesh = context.analysis.runs[0], context.analysis.mesh
    props = link_cuts(mesh.frame, mesh.props.ravel())
    steps = [
        props.forces(batch.solution)[:, 2].sum(axis=1)
        for batch in sorted(run.batches, key=lambda batch: batch.cases[0].id.startswith("slab_weight"))
        if batch.stage.propped and batch.cases[0].action and batch.cases[0].time != "opening"
    ]
    pressing = -np.cumsum(steps, axis=0)
    return bool(pressing.min() < -_SLACK * pressing.max())


@check(
    "girder.erection_uplift",
    "ULS",
    "Girders staying on their seats while the slab is cast",
    "EN 1990 A2.3.1",
    "construction.hold_down_kN",
)
def uplift(judge: Judge, context: Context) -> Results:
    analysis, construction = context.analysis, context.bridge.construction
    if len(analysis.supports) == 2 and not construction.propped:
        return
    if construction.propped and _props_lift_off(context):
        yield judge.outside_range("bridge", "a prop would have to pull its girder down, and the model lets it")
    placed = Cases({"girder_weight": context.annex["gamma_G_sup"]})
    for members in analysis.supports:
        if members.support.connection == "monolithic" and construction.corners_cast == "before_slab":
            # The girder only rests there until the corner is cast.
            envelope = analysis.under(members.joints, "girders placed", lambda _: placed, ["R"])
        else:
            envelope = analysis.envelope(members.joints, CONSTRUCTION, ["R"])
        own = case_effects(analysis.runs[0], members.joints)
        weight = np.maximum(own.of("girder_weight")[:, 0], 0)
        R_g = given("R_g", weight, "kN", "from the girder's own weight, where it presses")
        lifting = define("F_up", R_g - envelope.term("R", "R_Ed"), "kN", note="all that lifts, less what else presses")
        holding = define(
            "F_hold", R_g + given("F_anchor", construction.hold_down, "kN", "hold-down of one girder"), "kN"
        )
        yield from judge.over(envelope, lifting, holding, applies=~(lifting.value <= _ROUNDING))
