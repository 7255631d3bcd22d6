"""A footing's size, and what it puts on the ground."""

import math
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from intab_cli.analysis.analysis import SupportMembers
from intab_cli.analysis.combination.kinds import ULS, Combination, at_every_stage
from intab_cli.analysis.envelope import Envelope
from intab_cli.analysis.members.member import Driver
from intab_cli.checks.context import Context
from intab_cli.checks.substructure.slenderness import is_cantilever, sway_moment
from intab_cli.codes import en1997_1
from intab_cli.formula import Named, Term, define, given, where
from intab_cli.project.model.footing import Footing
from intab_cli.units import UNITS

COVER_UNIT_WEIGHT = 21 * UNITS["kN/m³"]


class Base(NamedTuple):
    envelope: Envelope
    B: Named
    L: Named
    R: Named
    M: Named
    H: Named
    M_side: Named
    H_side: Named
    e_B: Named
    e_L: Named


def footings(context: Context) -> Iterator[tuple[SupportMembers, Footing]]:
    for members in context.analysis.supports:
        if isinstance(members.support.foundation, Footing):
            yield members, members.support.foundation


def ultimate_bases(context: Context, members: SupportMembers, ultimate: Combination = ULS) -> list[Base]:
    """Of the finished bridge, and while it is built."""
    return [context.shared(base_of, members, each) for each in at_every_stage(context.bridge, ultimate)]


def _either_way(*sizes: float) -> list[float]:
    return [0, *sizes, *(-size for size in sizes)]


def base_of(context: Context, members: SupportMembers, combination: Combination) -> Base:
    footing, geometry = members.support.foundation, context.bridge.geometry
    assert isinstance(footing, Footing)
    width, length = (
        footing.toe + members.support.thickness + footing.heel,
        geometry.deck_width / math.cos(geometry.skew),
    )
    # Eccentricity and inclination are ratios of forces, so the search looks in many directions.
    tilting = product(_either_way(1, 2, 3, 4.5, 6, 9, 15), _either_way(1.4, 2.8), _either_way(3, 6))
    drivers: list[Driver] = [{"R": 1, "M": a / width, "H": b, "M_side": c / length} for a, b, c in tilting]
    sliding = product(_either_way(1.5, 2, 3, 6), _either_way(0.3, 1, 3), (1, -1))
    drivers += [{"R": 1, "H": a, "H_side": 2 * b, "T": 4 * c * max(abs(a), 1) / length} for a, b, c in sliding]
    envelope = context.analysis.envelope(members.footing, combination, drivers)
    R, M, H, M_side, H_side = (envelope.term(name, name) for name in ("R", "M", "H", "M_side", "H_side"))
    B, L = given("B", width, "m", "width of the footing"), given("L", length, "m", "its length")
    if combination.factors != "none" and is_cantilever(context, members, combination):
        added = sway_moment(context, members, combination, envelope.term("N_wall", "N_wall"), L)
        M = define("M_d", where(M >= 0, M + added, M - added), "kNm", "EN 1992-1-1 5.8.2", "with second order")
    e_B, e_L = en1997_1.eccentricity(M=M, V=R), en1997_1.eccentricity(M=M_side, V=R, direction="L")
    return Base(envelope, B, L, R, M, H, M_side, H_side, e_B, e_L)


def with_and_without_cover(base: Base, members: SupportMembers, factor: Term) -> list[Base]:
    """The frame does not carry the soil on a toe, or on both sides of a pier, which may be dug away."""
    support, footing = members.support, members.support.foundation
    assert isinstance(footing, Footing)
    toe, heel = footing.toe, 0 if support.backfill else footing.heel
    if not footing.cover * (toe + heel):
        return [base]
    width = float(base.B)
    arm = members.mesh.frame.side * (heel * (width - heel) - toe * (width - toe)) / 2 / (toe + heel)
    cover = factor * given("G_c", COVER_UNIT_WEIGHT * footing.cover * (toe + heel) * float(base.L), "kN", "soil cover")
    R = define("V_d", base.R + cover, "kN", "", "with the soil cover")
    M = define(
        "M_c", base.M + cover * given("x_c", arm, "m", "its distance to the right"), "kNm", "", "with the soil cover"
    )
    e_B, e_L = en1997_1.eccentricity(M=M, V=R), en1997_1.eccentricity(M=base.M_side, V=R, direction="L")
    return [base, base._replace(R=R, M=M, e_B=e_B, e_L=e_L)]
