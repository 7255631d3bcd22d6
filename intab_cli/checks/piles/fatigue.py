"""Low-cycle fatigue of steel piles, and the conditions under which they may yield: INTAB §12.2."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from intab_cli.checks import materials
from intab_cli.checks.check import UNITY, Judge, Results, check
from intab_cli.checks.context import Context
from intab_cli.checks.piles.piled import Piled
from intab_cli.checks.piles.shafts import BoredShaft, shafts
from intab_cli.checks.piles.spectrum import Block, Spectrum, longest_bridge, spectra_of
from intab_cli.checks.piles.steel import PileSteel
from intab_cli.checks.result import CheckResult
from intab_cli.codes import en1993_1_9, low_cycle_fatigue
from intab_cli.codes.low_cycle_fatigue import StrainLifeConstants
from intab_cli.fe.pile import PileError
from intab_cli.formula import Named, Term, define, given, maximum
from intab_cli.project.model.piles import Piles
from intab_cli.units import Array

# The least tensile strength of EN 10025 by grade, in MPa.
_TENSILE_STRENGTH = {235: 360, 275: 410, 355: 470, 420: 520, 460: 540}
# In m: where the search for the longest bridge stops meaning anything.
_ENDLESS = 2000.0
_KEY = ".foundation.section"
_BEAM_MODEL = (
    "The strains come from a beam model with fibre sections and a hardening slope of E/100. It is not the shell "
    "analysis (GMNIA) that INTAB §12.2.1 asks for where local buckling matters."
)
_NO_YIELDING = "INTAB §9.1.3 allows no yielding in service, and pile.stress holds the piles to that."
_YIELDING = (
    "INTAB §9.1.3 allows no yielding in service. The project file sets that aside for the movements that the deck "
    "imposes, as §5.1.1.1 and §12.2 allow; the loads alone must still leave the piles elastic (pile.stress)."
)
_SLENDER = "the pile yields and is not in class 1, so its strains need the shell analysis of INTAB §12.2.1"
_NO_HINGE = (
    "A plastic hinge needs class 1, EN 1993-1-1 5.6(2). Thicken the section, keep the pile elastic, or waive this "
    "check on the strength of a shell analysis."
)


class SteelPiles(NamedTuple):
    piled: Piled
    steel: PileSteel
    spectra: list[Spectrum]

    @property
    def slender(self) -> bool:
        return float(self.steel.section_class) > 1

    @property
    def notes(self) -> list[str]:
        piles = self.piled.piles
        notes = [_BEAM_MODEL, _YIELDING if piles.yielding else _NO_YIELDING]
        if piles.head == "fixed" and piles.fatigue.clamp_factor == 1:
            notes.append("No strain concentration at the clamp is allowed for: see fatigue.clamp_factor.")
        if self.slender and any(spectrum.yields for spectrum in self.spectra):
            notes.append("The pile yields and is slender, so its true strains may be greater: see pile.local_buckling.")
        return notes


def _steel_piles(judge: Judge, context: Context) -> Iterator[SteelPiles | CheckResult]:
    for piled, shaft in shafts(judge, context, "rolled", "tube", "filled_tube"):
        if isinstance(shaft, CheckResult):
            yield shaft
        elif isinstance(spectra := context.shared(spectra_of, piled), PileError):
            yield judge.failed(piled.zone, f"the non-linear pile has no solution: {spectra}")
        elif not isinstance(shaft, BoredShaft):
            yield SteelPiles(piled, shaft.steel, spectra)


def strain_life_constants(piles: Piles) -> StrainLifeConstants:
    if own := piles.fatigue.coffin_manson:
        sigma_f, epsilon_f = given("sigma_f", own.sigma_f, "MPa"), given("epsilon_f", own.epsilon_f)
        return StrainLifeConstants(sigma_f, epsilon_f, given("b", own.b), given("c", own.c))
    assert piles.steel
    f_u = given("f_u", _TENSILE_STRENGTH[piles.steel.grade], "MPa", piles.steel.name)
    return low_cycle_fatigue.uniform_material_law(f_u=f_u, E=materials.E_A)


def _range(spectrum: Spectrum, block: Block, spot: int) -> tuple[Named, Term]:
    """The beam's range, for several classes the one that does their damage on slope 3; and with the clamp's factor."""
    value = np.cbrt(block.shares @ block.ranges[:, spot] ** 3)
    plastic = not np.allclose(block.ranges[:, spot], block.elastic[:, spot], rtol=1e-3, atol=0)
    words = (
        f"{block.name} range{', damage-equivalent' * (len(block.shares) > 1)}, {'non-linear' if plastic else 'elastic'}"
    )
    strain = given(f"Delta epsilon_{block.letter}", value, "µm/m", words)
    return strain, given("k_clamp", spectrum.concentration[spot], note="strain concentration") * strain


def _travel(letter: str, name: str, ends: Array) -> list[Named]:
    u, slope = ends[0, :2] - ends[1, :2]
    return [
        given(f"Delta u_{letter}", u, "mm", f"{name} travel of the head"),
        given(f"Delta theta_{letter}", slope, "mrad", "with this rotation of the wall"),
    ]


def _damage(spectrum: Spectrum, spot: int) -> tuple[Named, list[Term]]:
    """The sum that decides, and what else is worth printing."""
    annex, where, E = spectrum.context.annex, spectrum.model.spots[spot], materials.E_A
    category = given("Delta sigma_C", where.detail, "MPa", "detail category")
    strength = en1993_1_9.fatigue_strength(Delta_sigma_C=category, gamma_Mf=annex.term("gamma_Mf"))
    ranges = [annex.term("gamma_Ff") * _range(spectrum, block, spot)[1] for block in spectrum.blocks]
    on_curve = [
        (b.cycles, low_cycle_fatigue.life_extrapolated(Delta_epsilon=r, Delta_sigma_C=strength, E=E, kind=b.letter))
        for b, r in zip(spectrum.blocks, ranges, strict=True)
    ]
    if where.is_splice:
        return low_cycle_fatigue.miner_sum(blocks=on_curve), []
    constants, on_mean_curve, proofs = strain_life_constants(spectrum.piled.piles), [], list[Term]()
    for block in spectrum.blocks:
        strains = annex["gamma_Ff"] * spectrum.concentration[spot] * block.ranges[:, spot]
        single, kind = len(strains) == 1, f"CM,{block.letter}"
        classes = given("Delta epsilon", strains[0] if single else strains)
        N_f, proof = low_cycle_fatigue.life_coffin_manson(Delta_epsilon=classes, E=E, constants=constants, kind=kind)
        if single:
            proofs += [] if proofs else [proof]
        else:
            life = 1 / max(float(block.shares @ (1 / N_f.value)), 1e-30)
            N_f = given(N_f.symbol, life, "cycles", "Coffin-Manson life under the measured spectrum", N_f.clause)
        on_mean_curve.append((block.cycles, N_f))
    D_EC = low_cycle_fatigue.miner_sum(blocks=on_curve, symbol="D_EC")
    D_CM = low_cycle_fatigue.miner_sum(blocks=on_mean_curve, symbol="D_CM")
    note = "Coffin-Manson is a mean curve, so nothing passes on it alone"
    return define("D", maximum(D_EC, D_CM), "", "INTAB §12.2", note), [D_EC, *proofs]


def _reach(longest: float) -> str:
    if not longest:
        return "These piles allow no bridge with these spans, however little its length changed."
    if longest >= _ENDLESS:
        return "The deck's change of length hardly moves these piles, so they do not limit the bridge's length."
    return (
        f"By damage and strain limit alone these piles allow a bridge of about {longest:.0f} m, if traffic moves "
        "them no more than now."
    )


@check("pile.lcf", "LCF", "Low-cycle fatigue of steel piles", "INTAB §12.2", _KEY)
def low_cycle(judge: Judge, context: Context) -> Results:
    for found in _steel_piles(judge, context):
        if isinstance(found, CheckResult):
            yield found
            continue
        zone = found.piled.zone
        if not found.spectra[0].movements.seasonal_range:
            yield judge.outside_range(zone, "the file gives the deck no change of temperature")
            continue
        try:
            longest = min(longest_bridge(found.spectra), _ENDLESS)
        except PileError as error:
            yield judge.failed(zone, f"the non-linear pile has no solution: {error}")
            continue
        L_max = given("L_max", longest, "m", "longest bridge by damage and strain limit, scaling the thermal movement")
        for splices in (False, True):
            options = [
                (np.nan_to_num(damage, nan=np.inf), spot, spectrum)
                for spectrum in found.spectra
                for spot, damage in enumerate(spectrum.damage())
                if spectrum.model.spots[spot].is_splice == splices
            ]
            if options:
                _, spot, spectrum = max(options, key=lambda option: option[0])
                D, working = _damage(spectrum, spot)
                yield judge.single(
                    zone,
                    D,
                    UNITY,
                    place=spectrum.model.spots[spot].name,
                    situation=f"cycles of temperature and traffic, {spectrum.model.bound} soil bound",
                    beside=[found.steel.loss, *_travel("s", "seasonal", spectrum.seasonal_at(spot)), *working, L_max],
                    notes=[*found.notes, _reach(longest)],
                )
        if found.slender and any(spectrum.yields_every_year for spectrum in found.spectra):
            yield judge.outside_range(zone, _SLENDER)


@check("pile.strain", "LCF", "Greatest strain range of steel piles", "INTAB §12.2.2", _KEY)
def strain(judge: Judge, context: Context) -> Results:
    for found in _steel_piles(judge, context):
        if isinstance(found, CheckResult):
            yield found
            continue
        limit = low_cycle_fatigue.strain_limit(f_y=found.steel.f_y, E=materials.E_A).range
        for spectrum in found.spectra:
            # A measured year may be worse than the characteristic one.
            for block in (spectrum.extreme, spectrum.blocks[0]):
                widest = block._replace(shares=np.ones(1), elastic=block.elastic[-1:], ranges=block.ranges[-1:])
                spot = int((widest.ranges[0] * spectrum.concentration).argmax())
                extreme = block is spectrum.extreme
                yield judge.single(
                    found.piled.zone,
                    define("Delta epsilon_max", _range(spectrum, widest, spot)[1], "µm/m", note="greatest range"),
                    limit,
                    place=spectrum.model.spots[spot].name,
                    situation=f"{'characteristic' if extreme else block.name} range, {spectrum.model.bound} soil bound",
                    beside=_travel("k", "greatest", spectrum.movements.extreme) if extreme else [],
                    notes=found.notes,
                )
            if spectrum.yields:
                yield _first_loading(judge, found, spectrum, limit)
        if found.slender and any(spectrum.yields for spectrum in found.spectra):
            yield judge.outside_range(found.piled.zone, _SLENDER)


def _first_loading(judge: Judge, found: SteelPiles, spectrum: Spectrum, limit: Named) -> CheckResult:
    spot = int((spectrum.first.ranges[0] * spectrum.concentration).argmax())
    words = "from the straight pile, with the permanent actions and settlement, non-linear"
    once = given("Delta epsilon_1", spectrum.first.ranges[0, spot], "µm/m", words)
    k_clamp = given("k_clamp", spectrum.concentration[spot], note="strain concentration")
    return judge.single(
        found.piled.zone,
        define("Delta epsilon_max", k_clamp * once, "µm/m", "First loading", "greatest range"),
        limit,
        place=spectrum.model.spots[spot].name,
        situation=f"first loading, {spectrum.model.bound} soil bound",
        beside=[_range(spectrum, spectrum.extreme, spot)[0], *_travel("k", "greatest", spectrum.movements.extreme)],
        notes=found.notes,
    )


@check("pile.local_buckling", "LCF", "Local buckling of piles that yield", "INTAB §12.2.1", _KEY)
def local_buckling(judge: Judge, context: Context) -> Results:
    for found in _steel_piles(judge, context):
        if isinstance(found, CheckResult):
            yield found
        elif found.piled.piles.yielding or any(spectrum.yields for spectrum in found.spectra):
            zone, steel = found.piled.zone, found.steel
            # A core keeps the wall from folding inwards, so the limit of an empty tube cannot fail a filled one.
            if found.slender and found.piled.piles.section.shape == "filled_tube":
                yield judge.outside_range(zone, _SLENDER)
                continue
            ratio = low_cycle_fatigue.slenderness_utilisation(parts=steel.parts)
            notes = [_BEAM_MODEL, *[_NO_HINGE] * found.slender]
            yield judge.single(zone, ratio, UNITY, situation="cyclic yielding", beside=[steel.loss], notes=notes)
