"""The part of a passage in which the fatigue load is still on the fill behind an abutment, or already on it."""

import numpy as np

from intab_cli.analysis.effects import Effects
from intab_cli.analysis.members.member import Member
from intab_cli.analysis.traffic.model import FATIGUE_BESIDE, OnFill
from intab_cli.units import Array


def with_fill(member: Member, on_deck: Effects, standing: Effects, fill: OnFill) -> Effects:
    """Each extreme of a passage, or the worst load on a fill with its share of that extreme if that goes further."""
    if not fill.cases:
        return on_deck
    columns = [standing.ids.index(case) for case in fill.cases]
    surcharges = fill.factor * standing.values[:, :, columns]
    coefficients = member.coefficients(member.fatigue_drivers)
    senses = np.concatenate([coefficients, -coefficients], axis=1)
    by_fill = senses @ surcharges
    worst = by_fill.argmax(axis=2)
    # (station, component, placement, layout)
    deck = on_deck.values.reshape(*on_deck.values.shape[:2], -1, senses.shape[1])
    driven: Array = np.einsum("slc,scpl->spl", senses, deck)
    further = by_fill.max(axis=2)[:, None] > (1 - fill.on_deck) * driven
    further[:, [case.startswith(FATIGUE_BESIDE) for case in on_deck.ids[:: senses.shape[1]]]] &= fill.beside
    both = fill.on_deck * deck + np.take_along_axis(surcharges, worst[:, None], axis=2)[:, :, None]
    values = np.where(further[:, None], both, deck).reshape(on_deck.values.shape)
    words, fill_words, used = on_deck.describe, standing.describe, further.reshape(len(further), -1)

    def describe(case: int, station: int) -> str:
        if not used[station, case]:
            return words(case, station)
        surcharge = fill_words(columns[worst[station, case % worst.shape[1]]], station)
        return f"{fill.on_deck:.3g} × ({words(case, station)}) + {fill.factor:.3g} × ({surcharge})"

    return Effects(on_deck.ids, values, describe)
