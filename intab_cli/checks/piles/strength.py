"""Resistance and service stresses of a pile's shaft."""

from intab_cli.analysis.combination.kinds import CHARACTERISTIC, at_every_stage
from intab_cli.analysis.envelope import Envelope
from intab_cli.checks.check import UNITY, Judge, Results, check
from intab_cli.checks.context import Context
from intab_cli.checks.piles import bored
from intab_cli.checks.piles.forces import Forces, design_forces, shaft_envelope
from intab_cli.checks.piles.piled import head_envelope
from intab_cli.checks.piles.shafts import CREEP, BoredShaft, FilledShaft, SteelShaft, shafts
from intab_cli.checks.piles.stability import outside_range
from intab_cli.checks.result import CheckResult
from intab_cli.checks.stress_limits import stress_combination
from intab_cli.codes import en1993_1_1
from intab_cli.formula import define, given, where
from intab_cli.sections.materials import E_STEEL

_NOT_DUCTILE = "piles that may yield must be in class 1 after corrosion"


@check("pile.section", "ULS", "Piles in bending with axial force", "EN 1993-5 5.3.3", ".foundation.section")
def section(judge: Judge, context: Context) -> Results:
    for piled, shaft in shafts(judge, context):
        if isinstance(shaft, CheckResult):
            yield shaft
        elif faults := outside_range(shaft):
            yield judge.outside_range(piled.zone, "; ".join(faults))
        else:
            for forces in (design_forces(context, piled, each) for each in at_every_stage(context.bridge)):
                if isinstance(shaft, BoredShaft):
                    yield from bored.bending(judge, shaft, forces)
                elif isinstance(shaft, FilledShaft):
                    yield from _filled_section(judge, shaft, forces)
                else:
                    yield from _steel_section(judge, shaft, forces)
            if isinstance(shaft, SteelShaft) and piled.piles.yielding and float(shaft.steel.section_class) > 1:
                yield judge.outside_range(piled.zone, _NOT_DUCTILE)


def _steel_section(judge: Judge, shaft: SteelShaft, forces: Forces) -> Results:
    steel, envelope, gamma_M0 = shaft.steel, forces.envelope, judge.context.annex.term("gamma_M0")
    V_Ed, V_Rd = steel.shear(envelope.term("V", "V"), envelope.term("V_side", "V_side"), gamma_M0)
    rho = en1993_1_1.shear_reduction(V_Ed=V_Ed, V_Rd=V_Rd)
    f_yd = define("f_yd", steel.f_y / gamma_M0, "MPa", "EN 1993-1-1 6.2.1")
    if float(steel.section_class) <= 2:
        demand, resistance = steel.plastic_utilisation(forces.N, forces.M, forces.M_side, f_yd), UNITY
    else:
        demand, resistance = steel.elastic_stress(forces.N, forces.M, forces.M_side), f_yd
    if rho.value.any():
        demand, resistance = en1993_1_1.utilisation_with_shear(eta=demand / resistance, rho=rho), UNITY
    yield from judge.over(envelope, demand, resistance, beside=[steel.loss, steel.section_class], notes=forces.notes)


def _filled_section(judge: Judge, shaft: FilledShaft, forces: Forces) -> Results:
    envelope, steel = forces.envelope, shaft.steel
    V_Ed, V_Rd = steel.shear(
        envelope.term("V", "V"), envelope.term("V_side", "V_side"), judge.context.annex.term("gamma_M0")
    )
    resistance = shaft.tube.moment_resistance(N=forces.N.value)
    M_Rd = given("M_N,Rd", resistance, "kNm", "alpha_M times the plastic moment at this N", "EN 1994-2 6.7.3.6")
    sheared = (V_Ed > 0.5 * V_Rd).value == 1, "the shear exceeds half the tube's resistance (EN 1994-2 6.7.3.2(3))"
    yield from judge.over(envelope, forces.resultant, M_Rd, out_of_range=[sheared], beside=[steel.loss, forces.N])
    N_Rd = given("N_pl,Rd", shaft.tube.compression_resistance, "kN", "squash load", "EN 1994-2 (6.30)")
    yield from judge.over(envelope, define("N_Ed", -forces.N, "kN", note="compression"), N_Rd)


@check("pile.shear", "ULS", "Piles in shear", "EN 1993-1-1 6.2.6, EN 1992-1-1 6.2", ".foundation.section")
def shear(judge: Judge, context: Context) -> Results:
    for piled, shaft in shafts(judge, context):
        if isinstance(shaft, CheckResult):
            yield shaft
            continue
        for combination in at_every_stage(context.bridge):
            # Along the shaft the traffic is placed for the moment, and at the heads for the shear itself.
            along = context.shared(shaft_envelope, piled, combination)
            for envelope in (along, head_envelope(context, piled, combination)):
                if isinstance(shaft, BoredShaft):
                    yield from bored.shear(judge, piled, shaft, envelope)
                else:
                    yield from _steel_shear(judge, shaft, envelope)


def _steel_shear(judge: Judge, shaft: SteelShaft | FilledShaft, envelope: Envelope) -> Results:
    V, V_side = envelope.term("V", "V"), envelope.term("V_side", "V_side")
    V_Ed, V_Rd = shaft.steel.shear(V, V_side, judge.context.annex.term("gamma_M0"))
    limits = [(True, why) for why in outside_range(shaft)]
    yield from judge.over(envelope, V_Ed, V_Rd, out_of_range=limits, beside=[shaft.steel.loss])


@check("pile.stress", "SLS", "Stresses of piles in service", "INTAB §9.1.3", ".foundation.section")
def stress(judge: Judge, context: Context) -> Results:
    for piled, shaft in shafts(judge, context):
        if isinstance(shaft, CheckResult):
            yield shaft
        elif isinstance(shaft, BoredShaft):
            combination = stress_combination(context.annex)
            yield from bored.stresses(judge, shaft, design_forces(context, piled, combination))
        else:
            yield from _steel_stress(judge, shaft, design_forces(context, piled, CHARACTERISTIC))


def _steel_stress(judge: Judge, shaft: SteelShaft | FilledShaft, forces: Forces) -> Results:
    steel, envelope, N, gamma = shaft.steel, forces.envelope, forces.N, judge.context.annex.term("gamma_M_ser")
    if isinstance(shaft, FilledShaft):
        core = shaft.tube.concrete_area * shaft.concrete.E_cm / (1 + CREEP) / E_STEEL
        share = steel.A / (steel.A + given("A_c,eq", core, "cm²", "the core as steel, after creep"))
        N = define("N_a", where(N < 0, N * share, N), "kN", note="in the tube, which takes all bending")
    sigma = steel.elastic_stress(N, forces.M, forces.M_side)
    limit = define("sigma_lim", steel.f_y / gamma, "MPa", "EN 1993-2 7.3", "no yielding in service")
    limits = [(True, why) for why in outside_range(shaft)]
    yield from judge.over(envelope, sigma, limit, out_of_range=limits, beside=[steel.loss], notes=forces.notes)
