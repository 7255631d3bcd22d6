"""Which seasonal cycle strains a yielding pile most, against driving it through each in turn."""

from intab_cli.checks.piles import movements
from intab_cli.checks.piles.piled import piled_supports
from intab_cli.checks.piles.spectrum import _cycled, spectra_of
from tests.bridges import PROJECTS, context_of
from tests.random_frames import random_frame


def test_no_cycle_of_any_pile_yields_further_than_the_one_that_is_judged():
    """On this skew frame the elastically worst cycle is not the worst one."""
    context = context_of(random_frame(11) | {"analysis.mesh_refinement": 2}, PROJECTS / "road-overpass.yaml")
    piled = piled_supports(context)[0]
    spectrum = spectra_of(context, piled)[1]
    model, moves = spectrum.model, spectrum.movements
    cycles = movements._seasons(context, movements._cases(context, piled, context.analysis.runs[1]))
    elastic = model.elastic(cycles[:, 0] - cycles[:, 1]).max(axis=-1)
    strains = [
        _cycled(model, moves, movements._in_phase(model, cycles[[number]], moves.lorries[0])[0]).max()
        for number in elastic.argsort()[::-1][:40]
    ]
    assert max(strains) > 1.05 * strains[0]
    assert spectrum.blocks[0].ranges.max() > 0.99 * max(strains)
