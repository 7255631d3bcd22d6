"""The tension of a closing corner: the bars that run round it, and the strut that they hold."""

import numpy as np

from intab_cli.analysis.combination.kinds import ULS
from intab_cli.checks import materials
from intab_cli.checks.check import Judge, Results, check
from intab_cli.checks.corner.site import TAKEN_AS_ANCHORED, Closing, Site, at_each_corner
from intab_cli.codes import intab_corner
from intab_cli.codes.en1992 import anchorage
from intab_cli.formula import Named, define, given, maximum, minimum
from intab_cli.project.model.corner import CornerBars
from intab_cli.sections.materials import Concrete
from intab_cli.units import Array

_KEY = ".corner.bars"
# EN 1992-1-1 Figure 8.2: top bars in a deeper pour have poor bond.
_DEEPEST_GOOD_BOND = 0.25


def bar_force(forces: Closing) -> Named:
    return define("F_t,Ed", maximum(forces.bars, forces.wall, 0), "kN", note="in the more stressed leg")


def bond_strength(site: Site, concrete: Concrete, phi: Named, good_bond: bool) -> Named:
    f_ctd = materials.f_ctd(site.annex, concrete)
    return anchorage.bond_strength(f_ctd=f_ctd, phi=phi, good_bond=good_bond)


def diameter(bars: CornerBars) -> Named:
    return given("phi", bars.diameter, "mm", "corner bars")


def mandrel(bars: CornerBars) -> Named:
    return given("d_br", bars.bend_diameter, "mm", "mandrel of the corner bars")


@check("corner.bars", "ULS", "Bars of the two-point section", "INTAB §13.1.2", _KEY)
@at_each_corner
def tension(judge: Judge, site: Site) -> Results:
    if not (bars := site.corner.bars):
        yield from site.missing(judge, "bars")
        return
    envelope, forces = site.closing(ULS)
    resistance = define("F_s,Rd", site.bar_area(bars) * site.f_yd, "kN", "INTAB §13.1.2")
    yield from judge.over(envelope, bar_force(forces), resistance)
    if not site.member.at_pier:
        lapped = given("A_s", site.at(site.section.top_bars.area), "cm²", "top bars of the slab, which take over")
        resistance = define("F_s,Rd", lapped * site.f_yd, "kN", "INTAB §13.1.2")
        notes = ["The slab's top bars govern, not the corner bars: deck.slab.rebar.top, or a zone's top_bars."]
        yield from judge.over(envelope, forces.bars, resistance, notes=notes)


@check("corner.slab_studs", "ULS", "Studs that pass the bars' force to the girder", "EN 1994-2 6.6.2.4", "deck.girders")
@at_each_corner
def slab_studs(judge: Judge, site: Site) -> Results:
    """Over a length of b_eff. Tension that the slab still has there is ignored; compression is added."""
    if site.member.at_pier or site.concrete_web:
        return
    layout, girders = site.layout, site.context.analysis.girders
    wall, length = girders.x[site.member.own[0]], float(site.b_eff.value.min())
    start = wall - length if wall else wall
    overlaps = np.diff(np.clip(layout.ends, start, start + length))[:, 0]
    by_element = layout.by_element("studs", site.context.bridge.girders.studs)
    within = [(by_element[element], overlaps[element]) for element in np.flatnonzero(overlaps)]
    if not all(studs for studs, _ in within):
        yield judge.missing(site.name, "deck.girders.studs")
        return
    strengths = [site.stud_strength(studs, site.slab.concrete) for studs in dict.fromkeys(s for s, _ in within)]
    weakest = strengths[int(np.argmin([float(strength) for strength in strengths]))]
    n = given("n", sum(studs.per_row * part / studs.spacing for studs, part in within), note="studs within L_v")
    envelope, forces = site.closing(ULS)
    L_v = given("L_v", length, "m", "from the wall's centre line")
    sagging = maximum(envelope.term("M", "M_Ed") + envelope.term("V", "V_Ed") * L_v, 0)
    demand = define("V_L,Ed", forces.bars + sagging / site.h_s, "kN", "EN 1994-2 6.6.2.4")
    resistance = define("V_L,Rd", n * weakest, "kN", "EN 1994-2 6.6.3.1")
    yield from judge.over(envelope, demand, resistance, applies=~(forces.bars.value <= 0))


@check("corner.strut", "ULS", "Diagonal strut of the closing corner", "INTAB Eq. 13-12", _KEY)
@at_each_corner
def strut(judge: Judge, site: Site) -> Results:
    if not (bars := site.corner.bars):
        yield from site.missing(judge, "bars")
        return
    envelope, forces = site.closing(ULS)
    diagonal = intab_corner.diagonal_strut(
        F=define("F", maximum(forces.flange, forces.bars), "kN", note="the larger chord force"),
        h_s=site.h_s,
        z_w=site.z_c,
        b_c=site.b_c,
        b_w=define("b", minimum(site.b_w, site.b_eff), "m", note="width of the strut"),
        d_br=mandrel(bars),
        f_cd=materials.f_cd(site.annex, site.weaker_concrete),
        f_ck=materials.f_ck(site.weaker_concrete),
        k_3=site.annex.term("k3_node"),
    )
    steep = (diagonal.in_range.value != 1, "the wall is so thin that the strut is steeper than 1 in 2.5")
    yield from judge.over(envelope, diagonal.force, diagonal.resistance, out_of_range=[steep])


def needs_links(site: Site) -> Array:
    """For each entry of the ULS envelope."""
    forces = site.closing(ULS)[1]
    thin = site.support.thickness < 2 / 3 * site.deck_depth
    return np.asarray(thin & ~(forces.bars.value <= 0) & ~(forces.wall.value <= forces.bars.value))


@check("corner.links", "ULS", "Horizontal links in a thin wall", "EN 1992-1-1 J.2.2", ".corner.links")
@at_each_corner
def links(judge: Judge, site: Site) -> Results:
    envelope, forces = site.closing(ULS)
    force = intab_corner.link_force(F_s=forces.bars, F_w=forces.wall)
    needed = needs_links(site)
    if site.corner.links:
        resistance = site.yield_force(site.corner.links, "links")
        yield from judge.over(envelope, force, resistance, applies=needed, notes=[TAKEN_AS_ANCHORED])
    elif needed.any():
        yield from site.missing(judge, "links")


@check("corner.bend", "ULS", "Bend diameter of the corner bars", "EN 1992-1-1 8.3", f"{_KEY}.bend_diameter_mm")
@at_each_corner
def bend(judge: Judge, site: Site) -> Results:
    if not (bars := site.corner.bars):
        yield from site.missing(judge, "bars")
        return
    envelope, forces = site.closing(ULS)
    spacing = given("s", bars.spacing, "mm", "corner bars")
    needed = anchorage.mandrel_diameter(
        phi=diameter(bars),
        F_bt=define("F_bt", bar_force(forces) * spacing / site.b_eff, "kN", note="in one bar"),
        a_b=define("a_b", minimum(spacing / 2, site.a_s), "mm", "EN 1992-1-1 8.3"),
        f_cd=materials.f_cd_in_bend(site.annex, site.weaker_concrete),
    )
    yield from judge.over(envelope, needed, mandrel(bars))


@check("corner.lap", "ULS", "Laps of the corner bars", "EN 1992-1-1 8.7.3", f"{_KEY}.lap_mm")
@at_each_corner
def lap(judge: Judge, site: Site) -> Results:
    if not (bars := site.corner.bars):
        yield from site.missing(judge, "bars")
        return
    envelope, forces = site.closing(ULS)
    area, slab_bars = (
        site.bar_area(bars),
        site.layout.bars[0][site.context.analysis.girders.element[site.member.own[0]]],
    )
    in_slab = (site.slab.concrete, site.slab_cover, site.slab.thickness <= _DEEPEST_GOOD_BOND)
    lapped = [
        (forces.bars, area, bars, *in_slab),
        (forces.bars, given("A_s", site.at(site.section.top_bars.area), "cm²", "slab's top bars"), slab_bars, *in_slab),
        (forces.wall, area, bars, site.support.concrete, bars.cover, True),
    ]
    if rebar := site.support.rebar:
        for face in site.far_faces:
            own = define("A_s", given("a_sw", face.vertical.area, "cm²/m", "the wall's own bars") * site.b_eff, "cm²")
            cover = rebar.cover + face.horizontal.diameter
            lapped.append((forces.wall, own, face.vertical, site.support.concrete, cover, True))
    provided = given("l_0,prov", bars.lap, "mm", "lap provided")
    below_bend = site.support.height - site.bar_depth - bars.bend_diameter / 2 - bars.cover
    in_wall = given("l_0,prov", np.minimum(bars.lap, below_bend), "mm", "lap provided, as far as the wall holds it")
    for force, A_s, layer, concrete, cover, good_bond in lapped:
        phi = given("phi", layer.diameter, "mm", "lapped bar")
        # Lapped bars lie side by side, which narrows the gaps.
        c_d = min(cover, max(layer.spacing - 2 * layer.diameter, 0) / 2)
        needed = anchorage.lap_length(
            phi=phi,
            sigma_sd=define("sigma_sd", maximum(force, 0) / A_s, "MPa"),
            f_bd=bond_strength(site, concrete, phi, good_bond),
            c_d=given("c_d", c_d, "mm", "cover or half the gap", "EN 1992-1-1 Figure 8.3"),
            lapped_share=given("rho_1", 1, "%", "all bars lapped in one place"),
        )
        yield from judge.over(envelope, needed, in_wall if force is forces.wall else provided)


CHECKS = (tension, slab_studs, strut, links, bend, lap)
