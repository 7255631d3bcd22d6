"""A rigid pile that turns about a pivot in soil that yields, while its axial force acts on the tilt."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from intab_cli.analysis.envelope import Envelope
from intab_cli.formula import Named, define, given, maximum, sqrt
from intab_cli.frozen import frozen
from intab_cli.units import Array

CLAUSE = "Yielding soil"
AS_A_WHOLE = "The foundation is judged as a rigid body, whose head sheds none of its moment."
_SLICES, _PIVOTS = 240, 61
_TILTS = np.geomspace(0.002, 0.25, 16)


def slice_middles(length: float) -> Array:
    return (np.arange(_SLICES) + 0.5) / _SLICES * length


@frozen(eq=False)
class RigidPile:
    """Depths count from the top of the ground. No pivot outside the pile is worse than both of its ends."""

    length: float
    springs: Array  # at `slice_middles`
    limits: Array  # (2, slice), per length: where the pile moves forwards, and where it moves back

    @cached_property
    def pivots(self) -> Array:
        return np.linspace(0, self.length, _PIVOTS)

    @cached_property
    def moments(self) -> Array:
        """(sense, pivot, tilt): the soil's, as the head tips forwards and as it tips back."""
        above = self.pivots[:, None, None] - slice_middles(self.length)
        elastic, levers = np.abs(above) * self.springs * _TILTS[:, None], np.abs(above) * self.length / _SLICES
        limits = (np.where(above > 0, *sides) for sides in (self.limits, self.limits[::-1]))
        return np.array([np.vecdot(np.minimum(elastic, limit), levers) for limit in limits])


class Plane(NamedTuple):
    pile: RigidPile
    loads: Array  # (…, station, 2): the shear and the moment at the top of the ground
    factors: Array  # (station,): on the soil
    levers: Array  # (pivot,): how far the axial force sways, per unit of tilt
    direction: str
    suffix: str = ""


def mean_compression(heads: Envelope) -> float:
    """Of the greatest at each head. The wall makes them all tilt together."""
    return float(np.maximum(-heads["N"].min(axis=(0, 1, 2, 3)).mean(), 0))


def overturning(planes: list[Plane], N: Named, per: str = "") -> Named:
    """The utilisation about the worst pivot, each plane at the tilt that leaves most for the loads."""
    pivots, tried = planes[0].pile.pivots, [_about_each_pivot(plane, float(N)) for plane in planes]
    worst = np.sum([(moment / np.maximum(left, 1e-12)) ** 2 for moment, left, _, _ in tried], axis=0).argmax(axis=-1)
    z_0, shares = given("z_0", pivots[worst], "m", "depth of the worst pivot"), []
    for plane, (_, _, *at_best) in zip(planes, tried, strict=True):
        tilt, held = (np.take_along_axis(each, worst[..., None], axis=-1)[..., 0] for each in at_best)
        end = plane.suffix
        H = given(f"H_d{end}", plane.loads[..., 0], f"kN{per}", f"shear that the soil takes, {plane.direction}")
        # A hinge's moment is rounding error, which would be printed.
        M = given(f"M_d{end}", plane.loads[..., 1].round(9) + 0.0, f"kNm{per}", "with this moment at its surface")
        theta = given(f"theta{end}", tilt, "mrad", "tilt that leaves most for the loads")
        lever = given(f"l_N{end}", plane.levers[worst], "m", "height over which the axial force sways")
        soil = given(f"M_soil{end}", held, f"kNm{per}", "soil's moment about the pivot, within its design limit")
        left = define(f"M_z,Rd{end}", maximum(soil - N * theta * lever, 1e-3 * soil), f"kNm{per}", CLAUSE)
        shares.append(define(f"eta_z{end}", abs(M + H * z_0) / left, "", CLAUSE))
    return define("eta_z,res", sqrt(shares[0] ** 2 + shares[1] ** 2), "", CLAUSE) if len(shares) > 1 else shares[0]


def _about_each_pivot(plane: Plane, N: float) -> tuple[Array, Array, Array, Array]:
    """(…, station, pivot): the loads' moment, what is left for it, the tilt, and the soil's moment at that tilt."""
    soil = np.maximum(plane.factors[:, None, None] * plane.pile.moments[:, None], 1e-9)
    left = soil - N * plane.levers[:, None] * _TILTS
    best = left.argmax(axis=-1)[..., None]
    moment = plane.loads[..., :1] * plane.pile.pivots + plane.loads[..., 1:]
    left, tilt, held = (
        np.where(moment > 0, *np.take_along_axis(each, best, axis=-1)[..., 0])
        for each in (left, np.broadcast_to(_TILTS, soil.shape), soil)
    )
    return moment, left, tilt, held
