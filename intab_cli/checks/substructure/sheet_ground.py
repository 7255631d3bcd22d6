"""The ground under and in front of a sheet-pile abutment."""

import math
from typing import NamedTuple

import numpy as np

from intab_cli.analysis.actions.fill import fill_of
from intab_cli.analysis.analysis import SupportMembers
from intab_cli.analysis.combination.kinds import CHARACTERISTIC, Combination, at_every_stage, derailed
from intab_cli.analysis.envelope import Envelope
from intab_cli.analysis.members.sheet_bedding import SheetBedding
from intab_cli.analysis.model.ground import layer_at, line_springs
from intab_cli.checks.check import UNITY, Judge, Results, check
from intab_cli.checks.context import Context
from intab_cli.checks.piles.overturning import (
    AS_A_WHOLE,
    Plane,
    RigidPile,
    mean_compression,
    overturning,
    slice_middles,
)
from intab_cli.checks.piles.piled import without_imposed_movements
from intab_cli.checks.substructure.footing_ground import WATER_UNIT_WEIGHT
from intab_cli.checks.substructure.sheet_piles import mast_on, sheet_walls, strip_width
from intab_cli.codes import earth_pressure
from intab_cli.formula import Named, define, given
from intab_cli.project.model.sheet_piles import SheetPiles
from intab_cli.project.model.soil import LayeredSoil, Soil, layers_of
from intab_cli.sections.materials import E_STEEL
from intab_cli.units import Array

_SLICES = 400
_LOOSE_SAND = math.radians(30)


class Front(NamedTuple):
    """The ground in front, down to some depth: the springs' resultant, the pressure at rest and the passive one."""

    envelope: Envelope
    springs: Named
    at_rest: Named
    passive: Named


@check(
    "sheet_pile.bearing", "ULS", "Vertical resistance of sheet piles", "EN 1997-1 7.6, 9.7.5", ".foundation.length_m"
)
def bearing(judge: Judge, context: Context) -> Results:
    for members, sheets in sheet_walls(context):
        for combination in (*at_every_stage(context.bridge), *derailed(context.bridge)):
            envelope = context.analysis.envelope(members.piles, combination, ["N"])
            n = envelope.term("N", "N") / strip_width(members)
            for way, force, resistance, factor in (
                ("bearing", -n, sheets.bearing_resistance, "gamma_pile_compression"),
                ("tension", n, sheets.tension_resistance, "gamma_pile_tension"),
            ):
                if resistance is not None:
                    reported = given("r_k", resistance, "kN/m", f"{way} resistance, from the ground report")
                    design = define("r_d", reported / context.annex.term(factor), "kN/m", "EN 1997-1 7.6")
                    yield from judge.over(envelope, define("n_Ed", force, "kN/m"), design)
                elif force.value.max() > 0:
                    yield judge.missing(members.support.name, f".foundation.{way}_resistance_kN_m")


@check(
    "sheet_pile.passive", "ULS", "Earth resistance in front of sheet piles", "EN 1997-1 9.7.4", ".foundation.length_m"
)
def passive(judge: Judge, context: Context) -> Results:
    """Down to where the wall turns, the ground must hold at the ULS; near the surface, the springs must be elastic."""
    annex = context.annex
    for members, sheets in sheet_walls(context):
        name, where = members.support.name, ".foundation.soil" + ".layers" * isinstance(sheets.soil, LayeredSoil)
        if any(not (s.undrained_strength or s.friction_angle) or not s.unit_weight for s in layers_of(sheets.soil)):
            yield judge.missing(name, f"{where}.unit_weight_kN_m3", f"{where}.friction_angle_deg")
            continue
        for combination in at_every_stage(context.bridge):
            deep = _front(context, members, sheets, combination)
            pushed = define("B_d", deep.springs + annex.term("gamma_G_sup") * deep.at_rest, "kN/m", "EN 1997-1 9.7.4")
            held = define("E_p,d", deep.passive / annex.term("gamma_earth_resistance"), "kN/m", "EN 1997-1 9.7.4")
            yield from judge.over(deep.envelope, pushed, held)
            yield from _as_rigid_body(judge, members, sheets, combination)
        top = _front(context, members, sheets, CHARACTERISTIC)
        if not np.all((top.springs + top.at_rest).value <= top.passive.value):
            yield judge.outside_range(name, "in service the springs near the surface exceed the passive pressure")


def _as_rigid_body(judge: Judge, members: SupportMembers, sheets: SheetPiles, combination: Combination) -> Results:
    """The toe must hold too. Soil that gives way relieves the wall of the deck's movements."""
    context, annex, support = judge.context, judge.context.annex, members.support
    embedded, filled = sheets.length - sheets.exposed, support.backfill and combination.situation != "before the fill"
    z, fill = slice_middles(embedded), float(fill_of(support).gamma) * support.height if filled else 0.0
    limits = [
        np.maximum(passive / annex["gamma_earth_resistance"] - annex["gamma_G_sup"] * at_rest, 0)
        for at_rest, passive in (_pressures(sheets.soil, z, surcharge) for surcharge in (0.0, fill))
    ]
    wall = RigidPile(embedded, line_springs(sheets.soil, "lower", 1.0, z), np.array(limits))
    whole = context.shared(_whole_bedding, members, sheets)
    softest = next(run.name for run in context.analysis.runs if run.bound == "lower")
    envelope = without_imposed_movements(
        context.analysis.envelope(whole, combination, whole.traffic_drivers), [softest]
    )
    loads = np.stack([envelope["b"], envelope["b"] * sheets.exposed - envelope["b_z"]], axis=-1)
    pressing = mean_compression(context.analysis.envelope(members.pile_heads, combination, ["N"]))
    n_m = given("n_m", pressing / float(strip_width(members)), "kN/m", "mean of the greatest compressions")
    levers = np.full(len(wall.pivots), sheets.length + mast_on(members, combination))
    usage = overturning([Plane(wall, loads, np.ones(len(whole.zones)), levers, "normal to the wall")], n_m, "/m")
    factors = [annex.term(name) for name in ("gamma_earth_resistance", "gamma_G_sup")]
    yield from judge.over(envelope, usage, UNITY, beside=factors, notes=[AS_A_WHOLE])


def _whole_bedding(context: Context, members: SupportMembers, sheets: SheetPiles) -> SheetBedding:
    """With the traffic placed for the moment about pivots down the wall."""
    whole = SheetBedding(members.mesh, members.piles.piles, sheets.length)
    whole.traffic_drivers = [{"b": depth, "b_z": -1.0} for depth in np.linspace(sheets.exposed, sheets.length, 6)]
    return whole


def _bedding(context: Context, members: SupportMembers, depth: float) -> SheetBedding:
    """One member for every combination, so that the traffic is placed on it once."""
    return SheetBedding(members.mesh, members.piles.piles, depth)


def _front(context: Context, members: SupportMembers, sheets: SheetPiles, combination: Combination) -> Front:
    """Down to a half or a quarter of the wall's wave in the stiffer soil, and no further than a rigid wall's pivot."""
    embedded = sheets.length - sheets.exposed
    z = (np.arange(_SLICES) + 0.5) / _SLICES * embedded
    wave = (line_springs(sheets.soil, "upper", 1.0, z) / (4 * E_STEEL * sheets.section.inertia)) ** 0.25
    reach = np.interp(
        math.pi / 2 if combination == CHARACTERISTIC else math.pi, np.cumsum(wave) * embedded / _SLICES, z
    )
    depth = min(float(reach), 2 / 3 * embedded)
    at_rest, passive = (pressure.mean() * depth for pressure in _pressures(sheets.soil, z * depth / embedded))
    envelope = context.analysis.envelope(context.shared(_bedding, members, sheets.exposed + depth), combination, ["b"])
    return Front(
        envelope,
        envelope.term("b", "B_s"),
        given("E_0", at_rest, "kN/m", f"at rest in front, over {depth:.2f} m"),
        given("E_p,k", passive, "kN/m", "passive over that depth, with a wall friction of half phi", "EN 1997-1 C.2"),
    )


def _pressures(soil: Soil, z: Array, surcharge: float = 0.0) -> tuple[Array, Array]:
    """At rest and passive, at the middles of equal slices. Undrained ground adds at most 2·c_u to the first."""
    index = layer_at(soil, z) if isinstance(soil, LayeredSoil) else np.zeros(len(z), dtype=int)
    rows = [(s.unit_weight or 0, s.friction_angle or np.nan, s.undrained_strength or np.nan) for s in layers_of(soil)]
    weight, phi, c_u = np.array(rows)[index].T
    if soil.groundwater_depth is not None:
        weight = weight - WATER_UNIT_WEIGHT * (z > soil.groundwater_depth)
    if soil.prebored:
        phi = np.where(z < soil.prebored.depth, np.fmin(phi, _LOOSE_SAND), phi)
    overburden, level = surcharge + (np.cumsum(weight) - weight / 2) * (z[1] - z[0]), given("beta", 0)
    K_p = earth_pressure.passive(phi=given("phi", phi), delta=given("delta", phi / 2), beta=level, theta=level).K_gamma
    at_rest = np.where(np.isnan(phi), 0, (1 - np.sin(phi)) * overburden)
    return at_rest, np.fmin(K_p.value * overburden, at_rest + 2 * c_u)


CHECKS = (bearing, passive)
