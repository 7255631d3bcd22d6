"""What the checks of a one-metre strip across the slab have in common."""

from collections.abc import Callable
from functools import wraps
from typing import NamedTuple

from intab_cli.analysis.combination.kinds import Combination
from intab_cli.analysis.slab_plate import ACROSS
from intab_cli.checks import materials
from intab_cli.checks.check import Judge, Results
from intab_cli.checks.context import Context
from intab_cli.checks.slab.across.forces import Extreme, SlabForces
from intab_cli.checks.slab.across.sections import Face
from intab_cli.codes.en1992 import slab_strip
from intab_cli.formula import Named, define, given, maximum
from intab_cli.sections.materials import Concrete

KEY = "deck.slab.rebar.transverse_bottom"
METRE = given("b", 1, "m", "width of the strip")


class Strip(NamedTuple):
    context: Context
    forces: SlabForces
    top: Face
    bottom: Face

    @property
    def faces(self) -> tuple[Face, Face]:
        return self.top, self.bottom

    @property
    def concrete(self) -> Concrete:
        """The weaker of the two, if a precast flange is part of the slab."""
        deck = self.context.bridge.deck
        flange = self.context.bridge.girders.precast_flange
        return min(deck.slab.concrete, flange.concrete if flange else deck.slab.concrete, key=lambda c: c.f_ck)

    @property
    def f_cd(self) -> Named:
        return materials.f_cd(self.context.annex, self.concrete)

    @property
    def f_yd(self) -> Named:
        return materials.f_sd(self.context.annex, self.context.bridge.deck.slab.rebar.steel)

    def block(self, face: Face) -> slab_strip.StressBlock:
        return slab_strip.stress_block(d=face.d, f_ck=materials.f_ck(self.concrete), f_cd=self.f_cd)

    def moment(self, combination: Combination, face: Face, effect: int = ACROSS) -> tuple[Extreme, Named]:
        """The greatest moment that stretches a face."""
        extreme = self.forces.extreme(combination, effect, face.sign)
        stretching = maximum(extreme.term if face.sign > 0 else -extreme.term, 0)
        return extreme, define("m", stretching, "kNm/m", note=f"that stretches the {face.name} bars")

    def cracked(self, face: Face, lasting: bool) -> slab_strip.Cracked:
        """Creep raises the bars' stress and lowers the concrete's."""
        if lasting:
            n = given("n", 15, note="modular ratio with creep")
        else:
            n = define("n", materials.E_S / materials.E_cm(self.concrete), note="modular ratio")
        return slab_strip.cracked_section(a_s=face.area, d=face.d, n=n)

    def bar_stress(self, m: Named, face: Face, symbol: str = "sigma_s") -> Named:
        return define(symbol, m / (self.cracked(face, lasting=True).z * face.area), "MPa", note=f"{face.name} bars")


def strip_of(context: Context) -> Strip | None:
    """None if the file lacks a layer of transverse bars."""
    rebar = context.bridge.deck.slab.rebar
    if not (rebar.transverse_top and rebar.transverse_bottom):
        return None
    forces = SlabForces(context)
    return Strip(context, forces, *forces.sections.transverse_faces(rebar.transverse_top, rebar.transverse_bottom))


def on_strip(function: Callable[[Judge, Strip], Results]) -> Callable[[Judge, Context], Results]:
    @wraps(function)
    def with_bars(judge: Judge, context: Context) -> Results:
        if strip := context.shared(strip_of):
            yield from function(judge, strip)
        else:
            rebar = context.bridge.deck.slab.rebar
            lacking = (name for name in ("transverse_top", "transverse_bottom") if getattr(rebar, name) is None)
            yield judge.missing("deck", *(f"deck.slab.rebar.{name}" for name in lacking))

    return with_bars
