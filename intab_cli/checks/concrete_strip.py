"""A metre of reinforced concrete, seen from the face in tension: common to walls, footings and slab decks."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from intab_cli.checks import materials, truss
from intab_cli.codes.en1992 import cracking, minimum_steel, shear, walls
from intab_cli.codes.en1992.shear import Truss
from intab_cli.formula import Named, Term, define, given, maximum, quantity
from intab_cli.frozen import frozen
from intab_cli.project.annex import Annex
from intab_cli.project.model.parts import Bars
from intab_cli.project.model.supports import WallRebar
from intab_cli.sections.materials import E_REBAR, Concrete, Reinforcement
from intab_cli.sections.reinforced import CrackedStresses, Interaction, ReinforcedRectangle, cracked_stresses

METRE = given("b", 1, "m", "width of the strip")
# With creep, which raises the stress in the bars.
_LONG_TERM_RATIO = 15.0

Pair = tuple[Named, Named]  # a demand and its resistance


class Layer(NamedTuple):
    name: str
    bars: Bars
    cover: float

    @property
    def inset(self) -> float:
        return self.cover + self.bars.diameter / 2


@frozen
class Strip:
    """Forces are per metre. A moment is a magnitude that stretches `layer`; an axial force is positive in tension."""

    annex: Annex
    concrete: Concrete
    steel: Reinforcement
    thickness: float
    layer: Layer
    opposite: Layer
    links: Bars | None

    @cached_property
    def section(self) -> ReinforcedRectangle:
        areas = {"A_top": self.opposite.bars.area, "A_bottom": self.layer.bars.area}
        return ReinforcedRectangle(b=1, h=self.thickness, a_top=self.opposite.inset, a_bottom=self.layer.inset, **areas)

    @cached_property
    def h(self) -> Named:
        return given("h", self.thickness, "mm", "thickness")

    @cached_property
    def d(self) -> Named:
        return given("d", self.thickness - self.layer.inset, "mm", "effective depth")

    @cached_property
    def A_s(self) -> Named:
        return given("A_s", self.layer.bars.area, "cm²", self.layer.name)

    @property
    def a_sw(self) -> Named:
        return given("a_sw", self.links.area / self.links.spacing if self.links else 0, "cm²/m", "links in the strip")

    @cached_property
    def f_cd(self) -> Named:
        return materials.f_cd(self.annex, self.concrete)

    @cached_property
    def f_yd(self) -> Named:
        return materials.f_sd(self.annex, self.steel)

    @property
    def lever_arm(self) -> Named:
        x = float(self.stresses(given("m", 1), given("n", 0)).x)
        return define("z", self.d - given("x", x, "mm", "neutral axis, cracked and elastic") / 3, "mm", "", "lever arm")

    def moment_resistance(self, m: Term, n: Term) -> Named:
        domain = Interaction(self.section, f_ck=self.concrete.f_ck, f_cd=float(self.f_cd), f_yd=float(self.f_yd))
        resisted = domain.moment_resistance(N=n.value, M=m.value)
        return given("m_Rd", resisted, "kNm/m", "at this axial force, by strain compatibility", "EN 1992-1-1 6.1")

    @property
    def inputs(self) -> list[Term]:
        """What the resistances and stresses that are found by iteration rest on."""
        return [self.h, self.d, self.A_s, self.f_cd, self.f_yd]

    def shear(self, v: Term, n: Term) -> Pair:
        annex, f_ck = self.annex, materials.f_ck(self.concrete)
        resistance = shear.shear_without_links(
            b_w=METRE,
            d=self.d,
            A_sl=self.A_s,
            A_c=METRE * self.h,
            N=n * METRE,
            f_ck=f_ck,
            f_cd=self.f_cd,
            C_Rdc=annex.term("C_Rdc_shear") / annex.term("gamma_concrete"),
            C_min=annex.term("C_min_shear"),
            k_1=annex.term("k1_shear"),
        )
        if self.has_links:
            with_links = self.links_truss(self.a_sw, self.truss_arm(self.d), n, self.h).resistance
            resistance = define("V_Rd,w", maximum(resistance, with_links), "kN", "EN 1992-1-1 6.2.1")
        return define("V_Ed", abs(v) * METRE, "kN", "", "shear in the strip"), resistance

    def truss_arm(self, d: Term) -> Named:
        cover = given("c_v,l", self.opposite.cover, "mm", "cover of the compressed bars")
        return truss.lever_arm(self.annex, d=d, cover=cover)

    def links_truss(self, a_sw: Term, z: Term, n: Term, h: Term) -> Truss:
        """n acts on the depth h, which an overlay makes greater than that within the links."""
        return truss.links_truss(
            self.annex,
            b_w=METRE,
            z=z,
            a_sw=a_sw,
            f_ywd=self.f_yd,
            f_ck=materials.f_ck(self.concrete),
            f_cd=self.f_cd,
            sigma_cp=truss.mean_compression(N=n, A_c=h),
        )

    @property
    def shear_notes(self) -> list[str]:
        ignored = self.links and not self.has_links
        return ["The links are too few or too far apart for EN 1992-1-1 9.3.2, and do not count."] if ignored else []

    @property
    def has_links(self) -> bool:
        """Enough of them to count."""
        if not self.links:
            return False
        least = shear.minimum_links(b_w=METRE, f_ck=materials.f_ck(self.concrete), f_yk=materials.f_sk(self.steel))
        return self.links.spacing <= 0.75 * float(self.d) and self.links.area / self.links.spacing >= float(least)

    def stresses(self, m: Term, n: Term, long_term: bool = True) -> CrackedStresses:
        ratio = _LONG_TERM_RATIO if long_term else E_REBAR / self.concrete.E_cm
        return cracked_stresses(self.section, N=n.value, M=m.value, modular_ratio=ratio)

    def concrete_stress(self, m: Term, n: Term, limit: str) -> Pair:
        stress = self.stresses(m, n, long_term=False).concrete_compression
        allowed = self.annex.term(limit) * materials.f_ck(self.concrete)
        return (
            given("sigma_c", stress, "MPa", "compression in the cracked section, short-term"),
            define("sigma_c,lim", allowed, "MPa", "EN 1992-1-1 7.2"),
        )

    def slender_moment(self, m: Term, n: Term, l_0: Term, f_ck: Term) -> Named:
        """With the imperfection and the second-order part of a wall of this effective length."""
        e_yd = self.f_yd / materials.E_S
        return walls.slender_wall_moment(m=m, n=n, h=self.h, d=self.d, l_0=l_0, f_ck=f_ck, f_cd=self.f_cd, e_yd=e_yd)

    def steel_stress(self, m: Term, n: Term) -> Pair:
        allowed = self.annex.term("k3_rebar") * materials.f_sk(self.steel)
        return _bar_stress(self.stresses(m, n)), define("sigma_s,lim", allowed, "MPa", "EN 1992-1-1 7.2")

    def crack_width(self, m: Term, n: Term) -> Pair:
        stresses = self.stresses(m, n)
        width = cracking.crack_width(
            sigma_s=_bar_stress(stresses),
            x=given("x", np.minimum(stresses.x, float(self.d)), "mm", "depth of the neutral axis"),
            h=self.h,
            d=self.d,
            b=METRE,
            A_s=self.A_s,
            phi=self._diameter,
            spacing=given("s", self.layer.bars.spacing, "mm", "spacing of the bars"),
            cover=given("c", self.layer.cover, "mm", "their cover"),
            **materials.in_crack_width(self.annex, self.concrete),
        )
        return width, self.annex.term("crack_width_mm")

    def least_for_bending(self) -> Named:
        f_ctm, f_yk = materials.f_ctm(self.concrete), materials.f_sk(self.steel)
        return minimum_steel.minimum_bending_steel(b_t=METRE, d=self.d, f_ctm=f_ctm, f_yk=f_yk)

    def least_for_restraint(self) -> Named:
        """At one face of a wall that cools against what it was cast on."""
        early = self.annex.term("early_tensile_ratio") * materials.f_ctm(self.concrete)
        f_ct_eff = define("f_ct,eff", early, "MPa", "EN 1992-1-1 7.3.2(2)", "when the young concrete cracks")
        k = cracking.self_stress_factor(h=self.h)
        sigma_s = walls.stress_after_cracking(
            phi=walls.diameter_in_tension(phi=self._diameter, h=self.h, d=self.d, k=k),
            w_k=self.annex.term("crack_width_mm"),
            f_ct_eff=f_ct_eff,
            E_s=materials.E_S,
            f_yk=materials.f_sk(self.steel),
        )
        return cracking.minimum_steel_for_cracking(
            k_c=given("k_c", 1, "", "pure tension"),
            h=self.h,
            A_ct=METRE * self.h / 2,
            f_ct_eff=f_ct_eff,
            sigma_s=sigma_s,
        )

    @property
    def _diameter(self) -> Named:
        return given("phi", self.layer.bars.diameter, "mm", "diameter of the bars")


def wall_strips(
    annex: Annex, concrete: Concrete, thickness: float, rebar: WallRebar, vertical: bool
) -> dict[int, Strip]:
    """By the sign of the moment that stretches the face: 1 for the back, -1 for the front."""
    back, front = (
        Layer(f"vertical bars at the {name} face", face.vertical, rebar.cover + face.horizontal.diameter)
        if vertical
        else Layer(f"horizontal bars at the {name} face", face.horizontal, rebar.cover)
        for name, face in (("back", rebar.back), ("front", rebar.front))
    )
    return {
        sign: Strip(annex, concrete, rebar.steel, thickness, layer, opposite, rebar.links)
        for sign, layer, opposite in ((1, back, front), (-1, front, back))
    }


def least_wall_steel(annex: Annex, concrete: Concrete, thickness: float, rebar: WallRebar) -> list[Pair]:
    """Each rule for each layer of a wall."""
    vertical, horizontal = (wall_strips(annex, concrete, thickness, rebar, way).values() for way in (True, False))
    A_c = given("A_c", thickness, "m²", "a metre of wall")
    A_sv = given("A_sv", rebar.back.vertical.area + rebar.front.vertical.area, "cm²", "vertical bars at both faces")
    halves = (
        (vertical, minimum_steel.minimum_wall_vertical_steel(A_c=A_c)),
        (horizontal, minimum_steel.minimum_wall_horizontal_steel(A_c=A_c, A_sv=A_sv)),
    )
    pairs = [(strip.least_for_bending(), strip.A_s) for strip in vertical]
    pairs += [(strip.least_for_restraint(), strip.A_s) for strip in horizontal]
    widest = define("s_max", quantity(400, "mm"), "mm", "EN 1992-1-1 9.6", "widest spacing")
    for strips, both in halves:
        for strip in strips:
            pairs.append((define("A_s,face", both / 2, "cm²", "EN 1992-1-1 9.6", "at each face"), strip.A_s))
            pairs.append((given("s", strip.layer.bars.spacing, "mm", strip.layer.name), widest))
    return pairs


def _bar_stress(stresses: CrackedStresses) -> Named:
    return given("sigma_s", stresses.steel_bottom, "MPa", f"cracked section, modular ratio {_LONG_TERM_RATIO:g}")
