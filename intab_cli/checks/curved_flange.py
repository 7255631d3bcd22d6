"""The bottom flange of a parabolic haunch, which its own radial pressure bends across its width."""

from dataclasses import replace

import numpy as np

from intab_cli.checks.check import Check, Judge, Results
from intab_cli.checks.context import Context
from intab_cli.formula import Named, Term, define, given
from intab_cli.project.model.dowelled import DowelledGirder

# Up to here the bending costs a flange 1 % of its plastic force, and is far from deciding its fatigue.
_NEGLIGIBLE = 0.25
_TOO_CURVED = f"the haunch's curved flange bends across its width by more than {_NEGLIGIBLE} of its stress"


def bending_ratio(context: Context) -> Named:
    """The stress across the flange at the web, over that along it: a cantilever under the pressure sigma t / R."""
    layout, girder = context.analysis.mesh.composite, context.bridge.girders.section
    section, flange = layout.section, layout.section.bottom_flange
    if isinstance(girder, DowelledGirder):
        reach = (flange.width - section.web.width) / girder.tee.count / 2
    else:
        web = section.web.width / section.webs
        # Simply supported between a box's webs, the flange has the moment of a cantilever half as long.
        reach = np.maximum(flange.width - section.web_spacing - web, section.web_spacing - web) / 2
    c, t, kappa = (np.broadcast_to(a, layout.shape).ravel() for a in (reach, flange.thickness, layout.soffit[2]))
    ratio = (
        3
        * given("c_r", c, "mm", "outstand of the flange, or half its width between two webs") ** 2
        * given("kappa_r", kappa, "1/m", "curvature of the flange")
        / given("t_b", t, "mm", "thickness of the bottom flange")
    )
    return define("k_r", ratio, note="stress across the curved flange over that along it")


def stress_across(context: Context, along: Term) -> Named | None:
    """None if the soffit is nowhere curved."""
    if not context.analysis.mesh.composite.soffit[2].any():
        return None
    return define("sigma_y", context.shared(bending_ratio) * abs(along), "MPa", note="across the curved flange")


def unless_sharply_curved(check: Check) -> Check:
    """A check that leaves this bending out cannot pass a zone in which it matters."""

    def function(judge: Judge, context: Context) -> Results:
        zones = set()
        for result in check.function(judge, context):
            zones.add(result.zone)
            yield result
        if zones and context.analysis.mesh.composite.soffit[2].any():
            stations, sharp = context.analysis.girders, context.shared(bending_ratio).value > _NEGLIGIBLE
            for zone, within in stations.zone_masks.items():
                if zone in zones and (at := np.flatnonzero(sharp & within)).size:
                    yield replace(judge.outside_range(zone, _TOO_CURVED), place=stations.place(int(at[0])))

    return replace(check, function=function)
