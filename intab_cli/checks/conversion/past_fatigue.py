"""The old slab's bars, with the damage that traffic did to them while the slab stood on bearings."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from intab_cli.analysis.envelope import Passage
from intab_cli.analysis.members.slab_deck import SlabAcross
from intab_cli.checks import fatigue_loading, strip_fatigue
from intab_cli.checks.check import Judge, Results, check
from intab_cli.checks.concrete_strip import Strip
from intab_cli.checks.context import Context
from intab_cli.checks.conversion.old_parts import on_bearings
from intab_cli.checks.conversion.scope import conversion_of
from intab_cli.checks.slab_deck.faces import REBAR, Face, faces_of
from intab_cli.codes.retrofit.fatigue import range_of_both_lives
from intab_cli.formula import Named, Term, given
from intab_cli.project.problems import UnusableBridge
from intab_cli.units import Array

_NOTE = (
    "The past traffic is taken to have been that of the project file. The old concrete's past fatigue is not checked."
)


class _Life(NamedTuple):
    passage: Passage
    strip: Strip
    in_bending: Array
    in_shear: Array


def _lives(context: Context, face: Face) -> tuple[_Life, _Life]:
    """Of one of the old slab's bottom layers: on bearings, and in the frame."""
    before, slab = context.shared(on_bearings), context.analysis.mesh.slab.deck.slab
    layout, along = before.mesh.slab, face.member is context.analysis.girders
    member = before.girders if along else SlabAcross(before.mesh, layout)
    everywhere = np.ones(len(member.zones), dtype=bool)
    sheared = layout.from_face(before.girders.x) > layout.shear_distance - 0.05 if along else everywhere
    return (
        _Life(before.passage(member), replace(face.strip, thickness=slab.thickness), everywhere, sheared),
        _Life(context.analysis.passage(face.member), face.strip, face.applies, face.in_shear),
    )


def _greatest(context: Context, stress_range: Term, beside: Term, where: Array) -> float:
    return float(fatigue_loading.rebar_range(context, stress_range, False, beside).value[..., where].max())


def _ranges(context: Context, face: Face) -> Iterator[tuple[str, list[float], Named | None]]:
    """The bars' name, their greatest damage-equivalent range in each life, and the factor for their bend."""
    lives, in_bars, in_links = _lives(context, face), [], []
    for passage, strip, in_bending, in_shear in lives:
        stress = strip_fatigue.stress_range_in(
            strip, *(strip_fatigue.range_of(passage, name) for name in ("m", "n", "m_t"))
        )
        in_bars.append(_greatest(context, stress, passage.beside("m"), in_bending))
        if links := face.links:
            stress = links.stress_range(passage)
            in_links.append(_greatest(context, stress, passage.beside("v"), in_shear))
    yield face.strip.layer.name, in_bars, None
    if in_links:
        yield "links", in_links, strip_fatigue.link_bend()


@check("conversion.past_fatigue", "FLS", "Fatigue of the old slab's bars over both lives", "EN 1992-1-1 6.8.4", REBAR)
def both_lives(judge: Judge, context: Context) -> Results:
    """Each life's greatest range is taken to fall on the same bar."""
    if not fatigue_loading.has_fatigue_load(context):
        return
    try:
        context.shared(on_bearings)
    except UnusableBridge:
        yield judge.not_checked("deck", "the bridge cannot be analysed as it stood on its bearings")
        return
    age = given("t_0", conversion_of(context).age, "years", "age at the conversion")
    life = given("t_Ld", context.bridge.code.design_life, "years")
    for face in (face for face in context.shared(faces_of) if face.sign > 0):
        for name, (past, future), zeta in _ranges(context, face):
            both = range_of_both_lives(
                past=given("Delta sigma_s,old", past, "MPa", "greatest equivalent range on bearings"),
                future=given("Delta sigma_s,new", future, "MPa", "greatest equivalent range in the frame"),
                age=age,
                life=life,
            )
            verified = fatigue_loading.rebar_verification(context, both, zeta)
            yield judge.single("deck", *verified, place=name, situation="fatigue, before and after", notes=[_NOTE])


CHECKS = (both_lives,)
