"""Fatigue of a slab deck's bars and concrete."""

import numpy as np

from intab_cli.analysis.combination.kinds import FREQUENT
from intab_cli.checks import fatigue_loading, strip_fatigue
from intab_cli.checks.between import at_sign_change, raised_to
from intab_cli.checks.check import Judge, Results, check
from intab_cli.checks.context import Context
from intab_cli.checks.slab_deck.faces import REBAR, faces_of, under
from intab_cli.checks.strip_fatigue import bar_fatigue, cycle, range_of, stress_range_in


@check("deck.fatigue", "FLS", "Fatigue of the slab's bars", "EN 1992-1-1 6.8.5", REBAR)
def bars(judge: Judge, context: Context) -> Results:
    """A layer counts wherever the frequent combination stretches it."""
    for face, frequent in under(context, FREQUENT) if fatigue_loading.has_fatigue_load(context) else ():
        passage, tension = context.analysis.passage(face.member), face.tension_in(frequent)
        m, n, m_t = (range_of(passage, name) for name in ("m", "n", "m_t"))
        stress_range = stress_range_in(face.strip, m if face.sign > 0 else -m, n, m_t)
        demand, strength = bar_fatigue(context, stress_range, face.at_support, passage.beside("m"))
        peaks = [at_sign_change(tension, demand.value, beside) for beside in face.member.neighbours]
        demand = raised_to(demand, np.max(peaks, axis=0), "the face is just stretched")
        yield from judge.over(passage, demand, strength, applies=face.applies & (tension > 0))


@check("deck.concrete_fatigue", "FLS", "Fatigue of the slab's concrete", "EN 1992-1-1 6.8.7", "deck.slab.concrete")
def concrete(judge: Judge, context: Context) -> Results:
    for face in context.shared(faces_of) if fatigue_loading.has_fatigue_load(context) else ():
        envelope = context.shared(cycle, face.member)
        m, n = face.service_moment(envelope, 2), envelope.term("n", "n")
        yield from strip_fatigue.in_compression(judge, envelope, face.strip, m, n, face.applies)


@check("deck.shear_fatigue", "FLS", "Fatigue of the slab in shear", "EN 1992-1-1 6.8.7(4)", "deck.slab.thickness_mm")
def shear(judge: Judge, context: Context) -> Results:
    for face in context.shared(faces_of) if fatigue_loading.has_fatigue_load(context) else ():
        envelope = context.shared(cycle, face.member)
        if links := face.links:
            yield from strip_fatigue.with_links(judge, envelope, face.strip, links, face.in_shear)
        else:
            verified = strip_fatigue.without_links(context, envelope, face.strip, envelope.term("n", "n"))
            yield from judge.over(envelope, *verified, applies=face.in_shear & (face.sign * envelope["m"] >= 0))


CHECKS = (bars, concrete, shear)
