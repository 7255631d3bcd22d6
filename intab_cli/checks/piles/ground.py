"""The ground's resistance to piles, singly and as a group: EN 1997-1, design approach 2."""

import math

import numpy as np

from intab_cli.analysis.combination.kinds import at_every_stage, derailed
from intab_cli.analysis.members.foundations import PileGroup
from intab_cli.analysis.model.ground import pile_width, steel_section
from intab_cli.checks.check import Judge, Results, check
from intab_cli.checks.context import Context
from intab_cli.checks.piles import soil_limit
from intab_cli.checks.piles.piled import piled_supports, pulled_heads, ultimate_heads
from intab_cli.codes import en1997_1
from intab_cli.codes.din1054 import LEAST_SPACING
from intab_cli.formula import Named, define, given
from intab_cli.project.model.piles import BoredPile, Piles, TubePile
from intab_cli.project.model.soil import layers_of
from intab_cli.sections.materials import CONCRETE_UNIT_WEIGHT, STEEL_UNIT_WEIGHT

_BEARING, _TENSION = ".foundation.bearing_resistance_kN", ".foundation.tension_resistance_kN"


@check("pile.group", "ULS", "Pile spacing within the group factors' range", "DIN 1054 Annex E", ".foundation.count")
def group(judge: Judge, context: Context) -> Results:
    for piled in piled_supports(context):
        piles = piled.piles
        size = max(pile_width(piles), pile_width(piles, sideways=True))
        if piles.group_factor is None and min(piled.spacing, piles.row_spacing or math.inf) < LEAST_SPACING * size:
            reason = "the piles are closer than twice their width; space them wider or give group_factor"
            yield judge.outside_range(piled.zone, reason)


def _net_weight(piles: Piles) -> Named:
    """EN 1997-1 7.6.2.1(2): the soil that a pile replaces offsets its weight, where the file says what soil weighs."""
    section = piles.section
    steel = 0.0 if isinstance(section, BoredPile) else steel_section(section).A
    solid = isinstance(section, BoredPile | TubePile) and section.shape != "tube"
    concrete = math.pi / 4 * pile_width(piles) ** 2 - steel if solid else 0.0
    soil = min(layer.unit_weight or 0.0 for layer in layers_of(piles.soil))
    weight = steel * (STEEL_UNIT_WEIGHT - soil) + concrete * max(CONCRETE_UNIT_WEIGHT - soil, 0)
    return given("W_p", weight * piles.length, "kN", "weight of a pile beyond that of the soil it replaces")


@check("pile.bearing", "ULS", "Compressive resistance of a pile in the ground", "EN 1997-1 7.6.2", _BEARING)
def bearing(judge: Judge, context: Context) -> Results:
    annex = context.annex
    for piled in piled_supports(context):
        if piled.piles.bearing_resistance is None:
            yield judge.missing(piled.zone, _BEARING)
            continue
        for envelope in ultimate_heads(context, piled):
            load = -envelope.term("N", "N") + annex.term("gamma_G_sup") * _net_weight(piled.piles)
            R_ck = given("R_c,k", piled.piles.bearing_resistance, "kN", "from the ground report")
            R_cd = en1997_1.pile_compression_resistance(R_ck=R_ck, gamma_t=annex.term("gamma_pile_compression"))
            yield from judge.over(envelope, define("F_c,d", load, "kN", "EN 1997-1 (7.1)", "compression"), R_cd)


@check("pile.tension", "ULS", "Tensile resistance of a pile in the ground", "EN 1997-1 7.6.3", _TENSION)
def tension(judge: Judge, context: Context) -> Results:
    for piled in piled_supports(context):
        for envelope in pulled_heads(context, piled):
            if piled.piles.tension_resistance is None:
                yield judge.missing(piled.zone, _TENSION)
                continue
            R_tk = given("R_t,k", piled.piles.tension_resistance, "kN", "from the ground report")
            R_td = en1997_1.pile_tension_resistance(R_tk=R_tk, gamma_st=context.annex.term("gamma_pile_tension"))
            yield from judge.over(envelope, envelope.term("N", "F_t,d"), R_td)


@check("pile.block", "ULS", "Piles and the soil between them as a block", "INTAB §9.1.4", ".foundation.block")
def block(judge: Judge, context: Context) -> Results:
    annex = context.annex
    for piled in piled_supports(context):
        piles = piled.piles
        if piles.block is None:
            yield judge.missing(piled.zone, ".foundation.block")
            continue
        whole, combinations = PileGroup(piled.members.pile_heads), at_every_stage(context.bridge)
        envelopes = [context.analysis.envelope(whole, each, ["N"]) for each in combinations + derailed(context.bridge)]
        size = {
            "B": given("B", (piles.row_spacing or 0) + pile_width(piles, sideways=True), "m", "width of the block"),
            "L": given("L", (piles.count - 1) * piled.spacing + pile_width(piles), "m", "along the wall"),
            "depth": given("l", piles.length, "m", "length of the piles"),
            "q_sk": given("q_s,k", piles.block.shaft_friction, "kN/m²", "from the ground report"),
        }
        q_bk = given("q_b,k", piles.block.base_resistance, "kN/m²", "from the ground report")
        weight = annex.term("gamma_G_sup") * given("n", piles.count * piles.rows, note="piles") * _net_weight(piles)
        resistance = en1997_1.block_compression_resistance(
            **size, q_bk=q_bk, gamma_t=annex.term("gamma_pile_compression")
        )
        for envelope in envelopes:
            load = define("F_c,d", weight - envelope.term("N", "N"), "kN", note="on the whole group")
            yield from judge.over(envelope, load, resistance)
        if all(envelope["N"].max() <= 0 for envelope in envelopes):
            continue
        if keys := soil_limit.missing_keys(piles.soil, strength=False):
            yield judge.missing(piled.zone, *keys)
            continue
        gamma = soil_limit.effective_stress(piles.soil, np.array([piles.length]))[0] / piles.length
        uplift = en1997_1.block_uplift_resistance(
            **size,
            gamma=given("gamma", gamma, "kN/m³", "mean effective weight of the soil"),
            gamma_G_stb=annex.term("gamma_block_weight"),
            gamma_st=annex.term("gamma_block_friction"),
        )
        for envelope in envelopes:
            yield from judge.over(envelope, envelope.term("N", "N"), uplift)
