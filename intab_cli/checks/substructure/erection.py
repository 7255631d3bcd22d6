"""Walls before the deck holds them."""

from intab_cli.analysis.combination.kinds import while_built
from intab_cli.checks import materials
from intab_cli.checks.check import Judge, Results, check
from intab_cli.checks.concrete_strip import wall_strips
from intab_cli.checks.context import Context
from intab_cli.checks.substructure.slenderness import effective_length
from intab_cli.checks.substructure.walls import FaceForces, shear_at_face, wall_drivers
from intab_cli.codes.en1992 import walls


@check("wall.erection", "ULS", "Wall during construction", "EN 1992-1-1 6.1, 6.2, 5.8.8", ".rebar")
def wall(judge: Judge, context: Context) -> Results:
    """The vertical bars of a cantilever, in bending and in shear."""
    for members in context.analysis.supports:
        support, bands = members.support, members.wall
        for combination in while_built(context.bridge):
            if not support.rebar:
                yield judge.missing(support.name, ".rebar")
                continue
            envelope = context.analysis.envelope(bands, combination, wall_drivers(support.thickness, ultimate=True))
            m, m_t, n = (envelope.term(name, name) for name in ("m", "m_t", "n"))
            l_0, f_ck = effective_length(context, members, combination), materials.f_ck(support.concrete)
            strips = wall_strips(context.annex, support.concrete, support.thickness, support.rebar, vertical=True)
            for sign, strip in strips.items():
                first = walls.wood_armer_moment(m=m if sign > 0 else -m, m_t=m_t)
                m_Ed = strip.slender_moment(first, n, l_0, f_ck)
                m_Rd, beside = strip.moment_resistance(m_Ed, n), [n, *strip.inputs]
                yield from judge.over(envelope, m_Ed, m_Rd, applies=bands.below_deck, beside=beside)
                face = FaceForces(members, bands, envelope, sign, strip, first, n, bands.below_deck)
                # The loads arrive bit by bit, so any of the moments may go with a shear.
                yield from shear_at_face(judge, face, in_any_state=True)
