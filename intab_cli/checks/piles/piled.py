"""The supports that stand on piles, and what every pile check asks about them."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from intab_cli.analysis.actions.fill import fill_of
from intab_cli.analysis.analysis import SupportMembers
from intab_cli.analysis.combination.kinds import Combination, at_every_stage, derailed
from intab_cli.analysis.envelope import Envelope
from intab_cli.analysis.model.ground import group_factors, line_springs, pile_width
from intab_cli.checks.context import Context
from intab_cli.fe.pile import Soil
from intab_cli.formula import Named, given
from intab_cli.frozen import frozen
from intab_cli.project.model.parts import SoilBound
from intab_cli.project.model.piles import Piles

# The summer pressure is the fill's answer to the expansion. The winter's loss of pressure counts as a load.
_IMPOSED = ("expansion", "contraction", "top_warmer", "bottom_warmer", "earth_summer", "shrinkage", "settlement_")


@frozen(eq=False)
class Piled:
    members: SupportMembers
    piles: Piles

    @property
    def zone(self) -> str:
        return self.members.support.name

    @property
    def spacing(self) -> float:
        return self.members.piles.piles.spacing

    @property
    def fill_pressure(self) -> float:
        """Vertical, at the wall's underside."""
        support = self.members.support
        return float(fill_of(support).gamma) * support.height if support.backfill else 0.0

    def group_factor(self, bound: SoilBound, sideways: bool = False) -> float:
        """Of the softest pile at the lower bound, and the stiffest at the upper."""
        factors = group_factors(self.piles, self.spacing, bound, sideways)
        return float(factors.min() if bound == "lower" else factors.max())

    def soil(self, bound: SoilBound, sideways: bool = False) -> Soil:
        return self.soil_times(self.group_factor(bound, sideways), bound, sideways)

    def soil_times(self, factor: float, bound: SoilBound, sideways: bool) -> Soil:
        width = pile_width(self.piles, sideways)
        return Soil(lambda z: factor * line_springs(self.piles.soil, bound, width, z))


def piled_supports(context: Context) -> list[Piled]:
    return context.shared(_piled_supports)


def _piled_supports(context: Context) -> list[Piled]:
    supports = context.analysis.supports
    return [Piled(members, piles) for members in supports if isinstance(piles := members.support.foundation, Piles)]


def first_alike(context: Context, piled: Piled, traits: Callable[[Piled], object]) -> Piled:
    """The first support with these traits: all that have them share what is worked out for it."""
    return next(other for other in piled_supports(context) if traits(other) == traits(piled))


def head_envelope(context: Context, piled: Piled, combination: Combination) -> Envelope:
    return context.shared(_head_envelope, piled, combination)


def ultimate_heads(context: Context, piled: Piled) -> list[Envelope]:
    """Of the finished bridge, and while it is built."""
    return [head_envelope(context, piled, each) for each in at_every_stage(context.bridge)]


def pulled_heads(context: Context, piled: Piled) -> list[Envelope]:
    """Every ultimate envelope in which a pile is in tension."""
    overturned = [head_envelope(context, piled, each) for each in derailed(context.bridge)]
    return [envelope for envelope in ultimate_heads(context, piled) + overturned if not envelope["N"].max() <= 0]


def _head_envelope(context: Context, piled: Piled, combination: Combination) -> Envelope:
    heads, lever = piled.members.pile_heads, (piled.piles.embedment or 1.0) * 0.75
    in_socket = [{"M": 1.0, "V": sign * lever} for sign in (1, -1)]
    alone = ["N", "M", "V", "u", "turn", "M_side", "V_side", "u_side", "turn_side"]
    return context.analysis.envelope(heads, combination, [*alone, *in_socket])


def greatest_compression(context: Context, piled: Piled, combination: Combination) -> Named:
    force = np.maximum(-head_envelope(context, piled, combination)["N"].min(), 0)
    return given("N_max", force, "kN", f"greatest compression of any pile, {combination.name}")


def without_imposed_movements(envelope: Envelope, runs: list[str]) -> Envelope:
    """Of these runs, under the loads that remain however far the piles or the soil give way."""
    effects = {}
    for name in runs:
        every = envelope.effects[name]
        effects[name] = replace(every, values=every.values * [not case.startswith(_IMPOSED) for case in every.ids])
    return replace(envelope, name=f"{envelope.name} without imposed movements", effects=effects)
