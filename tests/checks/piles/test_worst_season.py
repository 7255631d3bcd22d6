"""Which cycle strains a pile most, against taking each in turn."""

import numpy as np
import pytest

from intab_cli.checks.piles import movements
from intab_cli.checks.piles.cycles import in_phase, widest
from intab_cli.checks.piles.piled import piled_supports
from intab_cli.checks.piles.spectrum import _cycled, spectra_of
from tests.bridges import PROJECTS, context_of
from tests.random_frames import drawn, random_frame


def test_no_cycle_of_any_pile_yields_further_than_the_one_that_is_judged():
    """On this skew frame the elastically worst cycle is not the worst one."""
    context = context_of(random_frame(11) | {"analysis.mesh_refinement": 2}, PROJECTS / "road-overpass.yaml")
    piled = piled_supports(context)[0]
    spectrum = spectra_of(context, piled)[1]
    model, moves = spectrum.model, spectrum.movements
    cycles = movements._seasons(context, movements._cases(context, piled, context.analysis.runs[1]))
    elastic = model.elastic(cycles[:, 0] - cycles[:, 1]).max(axis=-1)
    strains = [
        _cycled(model, moves, in_phase(model, cycles[[number]], moves.lorries[0])[0]).max()
        for number in elastic.argsort()[::-1][:40]
    ]
    assert max(strains) > 1.05 * strains[0]
    assert spectrum.blocks[0].ranges.max() > 0.99 * max(strains)


@pytest.mark.parametrize("seed", [1001, 1003], ids=["fixed", "hinged"])
def test_a_splice_is_judged_on_the_cycles_that_are_worst_for_it(seed):
    """Where the moment of the worst cycle passes through zero, that of another does not."""
    changes, base = drawn("frame", seed)
    changes["abutments.foundation.fatigue.splices"] = [{"depth_m": depth, "detail_MPa": 71} for depth in (3, 5)]
    context = context_of(changes, base)
    piled = piled_supports(context)[0]
    spectrum = spectra_of(context, piled)[1]
    model, moves = spectrum.model, spectrum.movements
    seasons = movements._seasons(context, movements._cases(context, piled, context.analysis.runs[1]))
    heads = piled.members.pile_heads
    lorries = movements._moves(lambda name: np.subtract(*context.analysis.passage(heads).values(name))[1])
    seasonal, _, traffic, *_ = (block.ranges[0] for block in spectrum.blocks)
    any_season = model.elastic(seasons[:, 0] - seasons[:, 1]).max(axis=0)
    for_the_head = model.elastic(np.subtract(*widest(model, seasons)))
    assert (any_season / for_the_head).max() > 1.3
    assert (seasonal >= any_season).all()
    assert (traffic >= 0.99 * model.elastic(lorries).max(axis=(0, 1))).all()
    assert (traffic / model.elastic(np.subtract(*moves.lorries[0]))).max() > 1.05
