"""The corner bars in service, INTAB §13.1.4."""

import numpy as np

from intab_cli.checks import materials
from intab_cli.checks.check import Judge, Results, check
from intab_cli.checks.corner.bars import bar_force, diameter
from intab_cli.checks.corner.site import Site, at_each_corner
from intab_cli.checks.stress_limits import stress_combination
from intab_cli.codes.en1992 import cracking
from intab_cli.codes.en1994_2.cracking import minimum_reinforcement, stress_for_diameter
from intab_cli.formula import Named, define, given, minimum

_KEY = ".corner.bars"


@check("corner.bar_stress", "SLS", "Stress in the corner bars", "EN 1992-1-1 7.2", _KEY)
@at_each_corner
def bar_stress(judge: Judge, site: Site) -> Results:
    if not (bars := site.corner.bars):
        yield from site.missing(judge, "bars")
        return
    envelope, forces = site.closing(stress_combination(site.annex))
    limit = site.annex.term("k3_rebar") * materials.f_sk(site.slab.rebar.steel)
    stress = define("sigma_s", bar_force(forces) / site.bar_area(bars), "MPa")
    yield from judge.over(envelope, stress, define("sigma_s,lim", limit, "MPa", "EN 1992-1-1 7.2"))


@check("corner.crack_width", "SLS", "Crack width at the top and back of the corner", "INTAB §13.1.4", _KEY)
@at_each_corner
def crack_width(judge: Judge, site: Site) -> Results:
    if not (bars := site.corner.bars):
        yield from site.missing(judge, "bars")
        return
    annex, area, slab = site.annex, site.bar_area(bars), site.slab
    envelope, forces = site.closing(materials.crack_combination(annex))
    h_c = given("h_c", slab.thickness, "mm", "slab")
    d_c = given("d", slab.thickness - site.bar_depth, "mm", "from the slab's underside to the bars")
    d_w = define("d", site.t_w - site.a_s, "m")
    faces = (
        (forces.bars, h_c, d_c, define("x", d_c - site.h_s, "m", note="at the flange"), site.slab_cover, slab.concrete),
        (forces.wall, site.t_w, d_w, define("x", 3 * (d_w - site.z_w), "m"), bars.cover, site.support.concrete),
    )
    for force, h, d, x, cover, concrete in faces:
        width = cracking.crack_width(
            sigma_s=define("sigma_s", force / area, "MPa"),
            x=x,
            h=h,
            d=d,
            b=site.b_eff,
            A_s=area,
            phi=diameter(bars),
            spacing=given("s", bars.spacing, "mm", "corner bars"),
            cover=given("c", cover, "mm", "cover"),
            **materials.in_crack_width(annex, concrete),
        )
        yield from judge.over(envelope, width, annex.term("crack_width_mm"))


def _beyond_the_table(f_ctm: Named, w_k: float) -> str:
    millimetres = np.arange(1, 51)
    allowed = stress_for_diameter(phi=given("phi", millimetres / 1000, "mm"), f_ct_eff=f_ctm, w_k=w_k).value > 0
    if not allowed.any():
        return "EN 1994-2 Table 7.1 has no stress for so fine a crack width"
    return (
        f"EN 1994-2 Table 7.1 allows bars of at most {millimetres[allowed].max()} mm for this concrete and crack width"
    )


@check("corner.minimum_steel", "SLS", "Least corner bars for crack control", "INTAB Eq. 13-15", _KEY)
@at_each_corner
def minimum_steel(judge: Judge, site: Site) -> Results:
    """Over a pier the slab's own bars run through."""
    if site.member.at_pier:
        return
    if not (bars := site.corner.bars):
        yield from site.missing(judge, "bars")
        return
    f_ctm = materials.f_ctm(site.slab.concrete)
    allowed = stress_for_diameter(phi=diameter(bars), f_ct_eff=f_ctm, w_k=site.annex["crack_width_mm"])
    if not float(allowed) > 0:
        yield judge.outside_range(site.name, _beyond_the_table(f_ctm, site.annex["crack_width_mm"]))
        return
    topping = float(site.at(site.section.topping.thickness)[0])
    needed = minimum_reinforcement(
        k_c=given("k_c", 1, note="the slab is the tie of the two-point section", clause="EN 1994-2 (7.2)"),
        f_ct_eff=f_ctm,
        A_ct=given("A_ct", topping, "m²", "one metre of the slab cast in place"),
        sigma_s=define("sigma_s", minimum(allowed, materials.f_sk(site.slab.rebar.steel)), "MPa"),
    )
    yield judge.single(site.name, needed, given("A_s", bars.area, "cm²", "corner bars in one metre"))


CHECKS = (bar_stress, crack_width, minimum_steel)
