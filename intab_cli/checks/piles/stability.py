"""Buckling of piles in the soil."""

from typing import NamedTuple

import numpy as np

from intab_cli.analysis.combination.kinds import Combination, at_every_stage
from intab_cli.checks.check import Judge, Results, check
from intab_cli.checks.context import Context
from intab_cli.checks.piles import soil_limit
from intab_cli.checks.piles.piled import Piled, first_alike, head_envelope
from intab_cli.checks.piles.shafts import BoredShaft, FilledShaft, Shaft, SteelShaft, shaft_of, shafts
from intab_cli.checks.piles.weak_soil import weakest_stretch
from intab_cli.checks.result import CheckResult
from intab_cli.codes import pile_members
from intab_cli.fe.pile import critical_load
from intab_cli.formula import Named, define, given, minimum

SUFFIXES = ("", ",side")
CLASS_4 = "the corroded section is in class 4"


class Critical(NamedTuple):
    EI: Named
    N_cr: Named


def critical_loads(context: Context, piled: Piled, combination: Combination) -> list[Critical]:
    alike = first_alike(context, piled, _traits)
    return context.shared(_critical_loads, alike, combination.situation != "finished")


def _traits(piled: Piled) -> tuple[object, ...]:
    """Supports that agree in these buckle alike."""
    return piled.piles, piled.spacing, piled.members.support.connection, piled.members.support.height


class Stance(NamedTuple):
    """How the load comes down on the piles, in the terms of `critical_load`."""

    wall_turns: bool
    mast: float
    pendulum: float


def _is_clamped(piled: Piled) -> bool:
    return piled.piles.head == "fixed" and not piled.piles.yielding


def stance_of(context: Context, piled: Piled, sideways: bool, standing_free: bool) -> Stance:
    support = piled.members.support
    if sideways or piled.piles.rows > 1 or (support.connection == "monolithic" and not standing_free):
        return Stance(False, 0.0, np.inf)
    height = support.height - context.analysis.mesh.node_depth
    # No deck holds the top of a wall that is being built; on hinges it is braced against its piles.
    return Stance(True, height, np.inf) if _is_clamped(piled) or standing_free else Stance(True, 0.0, height)


def _critical_loads(context: Context, piled: Piled, standing_free: bool) -> list[Critical]:
    """As the wall sways, and in its plane. The head is free to sway: the fill is a load and holds nothing."""
    shaft, piles = context.shared(shaft_of, piled), piled.piles
    assert shaft
    clamped, criticals = _is_clamped(piled), []
    for sideways, suffix in zip((False, True), SUFFIXES, strict=True):
        wall_turns, mast, pendulum = stance_of(context, piled, sideways, standing_free)
        EI = shaft.buckling_stiffness(sideways)
        N_cr = critical_load(
            EI=EI,
            length=piles.length,
            soil=piled.soil("lower", sideways),
            sway_held=False,
            rotation_held=clamped and not wall_turns,
            mast=mast,
            pendulum=pendulum,
        )
        head = "under a wall that turns" if wall_turns else "clamped" if clamped else "hinged"
        words = f"{'in the plane of the wall' if sideways else 'normal to the wall'}, head {head} and free to sway"
        criticals.append(
            Critical(
                given(f"EI_eff{suffix}", EI, "MNm²", "stiffness for buckling"),
                given(f"N_cr{suffix}", N_cr, "kN", f"eigenvalue in the lower-bound soil, {words}"),
            )
        )
    return criticals


@check("pile.buckling", "ULS", "Buckling of piles in the soil", "EN 1993-5 5.3.3", ".foundation.section")
def buckling(judge: Judge, context: Context) -> Results:
    for piled, shaft in shafts(judge, context):
        if isinstance(shaft, CheckResult):
            yield shaft
            continue
        for combination in at_every_stage(context.bridge):
            main, side = critical_loads(context, piled, combination)
            N_cr = define("N_cr,min", minimum(main.N_cr, side.N_cr), "kN", note="lowest critical load")
            envelope = head_envelope(context, piled, combination)
            N_Ed = define("N_Ed", -envelope.term("N", "N"), "kN", note="compression")
            notes = ["Bending is judged with its second-order effects in pile.section."]
            limits = [(True, why) for why in outside_range(shaft)]
            resistance = _resistance(context, shaft, N_cr)
            if not soil_limit.missing_keys(piled.piles.soil):
                weak = context.shared(_in_weak_soil, first_alike(context, piled, _traits))
                resistance = define("N_b,Rd,min", minimum(resistance, weak), "kN", note="buckling resistance")
            yield from judge.over(envelope, N_Ed, resistance, out_of_range=limits, notes=notes)


def _in_weak_soil(context: Context, piled: Piled) -> Named:
    shaft, annex = context.shared(shaft_of, piled), context.annex
    assert shaft
    loads = []
    for sideways in (False, True):
        if isinstance(shaft, BoredShaft):
            N_Rd = shaft.interaction.compression_resistance
            M_Rd = float(shaft.interaction.moment_resistance(N=np.zeros(1), M=np.ones(1))[0])
        else:
            modulus = shaft.steel.about("W_pl" if float(shaft.steel.section_class) < 3 else "W_el", sideways)
            N_Rd, M_Rd = float(_squash_loads(context, shaft)[1]), modulus * float(shaft.steel.f_y) / annex["gamma_M1"]
        EI = shaft.buckling_stiffness(sideways)
        loads.append(weakest_stretch(piled, sideways, annex["gamma_pile_lateral"], EI=EI, N_Rd=N_Rd, M_Rd=M_Rd))
    return given(
        "N_b,Rd,soil", min(loads), "kN", "of the weakest stretch, where the soil yields", "Bowed pile in yielding soil"
    )


def outside_range(shaft: Shaft) -> list[str]:
    if isinstance(shaft, FilledShaft):
        return shaft.tube.outside_range()
    return [CLASS_4] if not isinstance(shaft, BoredShaft) and float(shaft.steel.section_class) > 3 else []


def _resistance(context: Context, shaft: Shaft, N_cr: Named) -> Named:
    if isinstance(shaft, BoredShaft):
        N_Rd = given("N_Rd", shaft.interaction.compression_resistance, "kN", "in pure compression", "EN 1992-1-1 6.1")
        return pile_members.concrete_buckling_resistance(N_Rd=N_Rd, N_cr=N_cr)
    N_Rk, N_Rd = _squash_loads(context, shaft)
    return pile_members.steel_buckling_resistance(N_Rk=N_Rk, N_Rd=N_Rd, N_cr=N_cr)


def _squash_loads(context: Context, shaft: SteelShaft | FilledShaft) -> tuple[Named, Named]:
    annex, steel = context.annex, shaft.steel
    squash = steel.A * steel.f_y
    factored = squash / annex.term("gamma_M1")
    if isinstance(shaft, FilledShaft):
        core = given("A_c", shaft.tube.concrete_area, "cm²") * given("f_ck", shaft.concrete.f_ck, "MPa")
        squash, factored = squash + core, factored + core / annex.term("gamma_concrete")
    return define("N_Rk", squash, "kN", note="squash load"), define("N_Rd", factored, "kN")
