"""Coupling joints: whether broken tendons anchor again, and the cracks and stresses that the rest leaves."""

from collections.abc import Callable
from functools import partial
from itertools import product

import numpy as np

from intab_cli.analysis.box.analysis import BoxStations
from intab_cli.analysis.combination.kinds import CHARACTERISTIC, FREQUENT, Combination
from intab_cli.analysis.envelope import Envelope
from intab_cli.checks import materials
from intab_cli.checks.box.load_factor import searched_factor, with_factors
from intab_cli.checks.box.tendons import reanchorage_length, remaining_at
from intab_cli.checks.check import BoxJudge, Results, check
from intab_cli.checks.context import BoxContext
from intab_cli.checks.result import CheckResult
from intab_cli.codes.box_girder import joints as rules
from intab_cli.codes.en1992.cracking import crack_width
from intab_cli.formula import Named, Term, define, given, maximum
from intab_cli.frozen import frozen
from intab_cli.project.model.box_girder import CouplingJoint
from intab_cli.project.model.parts import Bars
from intab_cli.sections.box import LayeredSection
from intab_cli.units import Array

_KEY, _BOND = "box_girder.coupling_joints", "box_girder.prestress.bond_strength_MPa"
# The sense in which an envelope's driver is greatest.
_GREATEST = np.array([[True], [False]])
# In metres: an arm on which the prestressing force outweighs its own moment.
_OVERRIDING = 100.0


@frozen
class _Face:
    """The slab that may crack at a joint. The section is turned so that this slab lies at its bottom."""

    name: str
    sign: int
    section: LayeredSection
    bars: Bars
    width: float
    thickness: float
    joint: CouplingJoint


@frozen
class _Crack:
    face: _Face
    sigma_s: Named
    x: Named
    d: Named
    A_s: Named
    n: Named
    forces: tuple[Named, Named]


def _faces(context: BoxContext, joint: CouplingJoint) -> tuple[_Face, _Face]:
    box, section = context.bridge.box_girder.section, context.analysis.beam.section
    geometry, half_cells = context.bridge.geometry, [box.cell_width / 2] * 2 * box.cells
    sagging, hogging = _between_contraflexure(np.array(geometry.support_positions), joint.x)
    bottom, top = (
        box.webs * box.web + sum(rules.effective_outstand(b_i=b_i, l_0=l_0) for b_i in outstands)
        for outstands, l_0 in ((half_cells, sagging), (half_cells + [context.bridge.cantilever_length] * 2, hogging))
    )
    return (
        _Face("bottom slab", 1, section, joint.bottom_bars, bottom, box.bottom_slab, joint),
        _Face("top slab", -1, section.upside_down(), joint.top_bars, top, box.top_slab, joint),
    )


def _between_contraflexure(supports: Array, x: float) -> tuple[float, float]:
    """EN 1992-1-1 Figure 5.2: l_0 of the span that x lies in, and over the nearest pier."""
    spans = np.diff(supports)
    own = int(np.clip(np.searchsorted(supports, x) - 1, 0, len(spans) - 1))
    sagging = float(spans[own] * (1 - 0.15 * ((own > 0) + (own < len(spans) - 1))))
    if len(spans) == 1:
        return sagging, sagging
    pier = int(np.abs(supports[1:-1] - x).argmin())
    return sagging, float(0.15 * (spans[pier] + spans[pier + 1]))


def _stations(context: BoxContext, number: int) -> BoxStations:
    beam, joint = context.analysis.beam, context.bridge.box_girder.coupling_joints[number]
    return BoxStations(beam, beam.node_at([joint.x]), [f"joint {number + 1}"], ["M_Q"])


def _eccentricity(context: BoxContext, joint: CouplingJoint) -> Named:
    beam = context.analysis.beam
    return given("e_p", beam.tendons.depth(joint.x) - beam.section.centroid, "m", "tendons below the centroid")


def _cracked(context: BoxContext, face: _Face, M_G: Term, M_Q: Term, P: Term) -> _Crack:
    """A local loss of prestress takes away its primary moment and leaves the secondary one."""
    box, section, kappa = context.bridge.box_girder, face.section, remaining_at(context, face.joint)
    sagging = M_G + M_Q + (1 - kappa) * P * _eccentricity(context, face.joint)
    M = define("M", sagging if face.sign > 0 else -sagging, "kNm", "", f"moment that stretches the {face.name}")
    force = define("P_j", kappa * P, "kN", "", "prestress at the joint")
    n = define("n", materials.E_S / materials.E_cm(box.concrete), "", "", "modular ratio")
    A_s = given("A_s", face.bars.area * face.width, "cm²", f"bars of the {face.name}", "EN 1992-1-1 5.3.2.1")
    d = given("d", section.height - box.cover - face.bars.diameter / 2, "m", "effective depth")
    depth, second_moment = section.cracked(M.value, force.value, n.value * A_s.value, d.value)
    x = given("x", depth, "m", "depth of the neutral axis, found by bisection")
    I_cr = given("I_cr", second_moment, "m⁴", "second moment of the cracked section about it")
    z_c = given("z_c", section.centroid, "m", "centroid, from the compressed face")
    return _Crack(
        face, rules.cracked_bar_stress(M=M, P=force, z_c=z_c, x=x, d=d, I_cr=I_cr, n=n), x, d, A_s, n, (M, force)
    )


def _width(context: BoxContext, crack: _Crack) -> Named:
    """The source's width is a mean, and counts on a tensile strength that a joint may lack."""
    annex, box, face = context.annex, context.bridge.box_girder, crack.face
    f_ctm, b = materials.f_ctm(box.concrete), given("b", face.width, "m", f"effective width of the {face.name}")
    t = given("t", face.thickness, "mm", "its thickness")
    rho = define("rho", crack.A_s / (b * t), "", "", "reinforcement ratio of the slab")
    strain = rules.mean_steel_strain(
        sigma_s=crack.sigma_s,
        epsilon_s2=crack.sigma_s / materials.E_S,
        sigma_sr=rules.cracking_stress(f_ctm=f_ctm, rho=rho, n=crack.n),
        rho=rho,
        n=crack.n,
        E_s=materials.E_S,
        f_y=materials.f_sk(box.reinforcement),
        beta_t=given("beta_t", 0.25, "", "lasting or repeated load"),
        delta_d=given("delta_d", 0.6, "", "normal ductility"),
    )
    spacing = given("s_m", face.joint.transverse_spacing, "mm", "spacing of the transverse bars")
    characteristic = crack_width(
        sigma_s=crack.sigma_s,
        x=crack.x,
        h=given("h", face.section.height, "m", "depth of the girder"),
        d=crack.d,
        b=b,
        A_s=crack.A_s,
        phi=given("phi", face.bars.diameter, "mm", "bar diameter"),
        spacing=given("s", face.bars.spacing, "mm", "bar spacing"),
        cover=given("c", box.cover, "mm", "cover"),
        f_ct_eff=f_ctm,
        E_s=materials.E_S,
        E_cm=materials.E_cm(box.concrete),
        k_t=given("k_t", 0.4, "", "lasting or repeated load"),
        k_3=annex.term("k3_crack"),
        k_4=annex.term("k4_crack"),
        k_DE=annex.term("crack_spacing_german"),
        k_flange=given("k_flange", 1),
    )
    mean = rules.mean_crack_width(epsilon_sm=strain, s_m=spacing)
    return define("w", maximum(mean, characteristic), "mm", "", "crack width")


def _judged(
    judge: BoxJudge, context: BoxContext, combination: Combination, demand: Callable[[_Crack], Named], limit: Named
) -> Results:
    f_yk = context.bridge.box_girder.reinforcement.f_yk

    def is_met(face: _Face, envelope: Envelope, factors: Array) -> Array:
        M_G, M_Q, P = (envelope[name][..., 0, 0].item() for name in ("M_G", "M_Q", "P"))
        crack = _cracked(context, face, given("M_G", M_G), given("M_Q", factors * M_Q), given("P", P))
        return np.asarray((demand(crack).value <= limit.value) & (crack.sigma_s.value <= f_yk))

    for number, joint in enumerate(context.bridge.box_girder.coupling_joints):
        stations = context.shared(_stations, number)
        zone = str(stations.zones[0])
        results: list[CheckResult] = []
        factors = []
        # Which bound of the prestress is worse depends on the cracked section, so each has a search of its own.
        for face, bound in product(_faces(context, joint), (_OVERRIDING, -_OVERRIDING)):
            tension = {"M_G": face.sign, "M_Q": face.sign, "P": bound}
            for envelope in context.analysis.envelopes(stations, combination, [tension]):
                crack = _cracked(context, face, *(envelope.term(name, name) for name in ("M_G", "M_Q", "P")))
                results += judge.over(
                    envelope, demand(crack), limit, applies=_GREATEST, beside=(*crack.forces, crack.A_s)
                )
                if (crack.sigma_s.value[..., 0, 0] > f_yk).any() and results[-1].status == "pass":
                    results[-1] = judge.failed(zone, "the bars yield")
                factors.append((zone, searched_factor(partial(is_met, face, envelope))))
        yield from with_factors(results, factors)


@check("coupling_joint.reanchorage", "ULS", "Re-anchorage of broken tendons", "Borkowski §5.7.2", _KEY)
def reanchorage(judge: BoxJudge, context: BoxContext) -> Results:
    """Only then is the loss local, as the analysis of the whole girder assumes."""
    l_bp = reanchorage_length(context)
    for number, joint in enumerate(context.bridge.box_girder.coupling_joints, 1):
        if joint.broken and l_bp is None:
            yield judge.missing(f"joint {number}", _BOND)
        elif joint.broken and l_bp is not None:
            grouted = given("l_g", joint.broken.grouted_length, "m", "sound grout on either side of the break")
            yield judge.single(f"joint {number}", l_bp, grouted, place=f"x = {joint.x:.2f} m")


@check("coupling_joint.crack_width", "SLS", "Crack width at a coupling joint", "EN 1992-2 7.3.1", _KEY)
def cracks(judge: BoxJudge, context: BoxContext) -> Results:
    limit = context.annex.term("crack_width_prestressed_mm")
    return _judged(judge, context, FREQUENT, partial(_width, context), limit)


@check("coupling_joint.bar_stress", "SLS", "Stress in the bars at a coupling joint", "EN 1992-1-1 7.2", _KEY)
def bar_stress(judge: BoxJudge, context: BoxContext) -> Results:
    f_yk = materials.f_sk(context.bridge.box_girder.reinforcement)
    limit = define("sigma_lim", context.annex.term("k3_rebar") * f_yk, "MPa", "EN 1992-1-1 7.2")
    return _judged(judge, context, CHARACTERISTIC, lambda crack: crack.sigma_s, limit)


CHECKS = (reanchorage, cracks, bar_stress)
