"""The soil beside a long pile in uniform springs, against Hetényi's semi-infinite beam. Units are MN and m."""

import math

import numpy as np
import pytest

from intab_cli.checks.piles.stretches import Stretches
from intab_cli.fe.pile import Soil, elastic_shapes

EI, K, LIMIT = 50.0, 10.0, 0.2
BETA = (K / (4 * EI)) ** 0.25
SHAPES = elastic_shapes(EI=EI, length=25, soil=Soil(lambda z: np.full_like(z, K)), hinged=False)
SOIL = Stretches(SHAPES, np.full_like(SHAPES.z, LIMIT), np.full_like(SHAPES.z, LIMIT))


def head(shear, moment):
    return np.array([shear, moment], dtype=float)


def usage(heads):
    force, limit = SOIL.worst(heads)
    return force / limit


def test_a_moment_alone_is_held_down_to_an_eighth_of_a_wave():
    force, limit = SOIL.worst(head(0, 1))
    assert force == pytest.approx(2 * BETA * math.exp(-math.pi / 4) * math.sin(math.pi / 4), rel=0.01)
    assert limit == pytest.approx(LIMIT * math.pi / (4 * BETA), rel=0.01)


def test_a_shear_that_takes_the_top_stretch_away_makes_no_jump():
    usages = usage(np.array([head(shear, 1) for shear in np.linspace(0, -1.5 * BETA, 200)]))
    assert np.abs(np.diff(usages)).max() < 0.02 * usages.max()


def test_the_worst_loads_between_two_extremes_are_found():
    """With a limit that grows with depth, a shear either way relieves the soil that holds a moment."""
    soil = Stretches(SHAPES, LIMIT * SHAPES.z**3, LIMIT * SHAPES.z**3)
    ends = np.array([head(shear, 1) for shear in (-0.3 * BETA, 0.4 * BETA)])
    picks = ends @ soil.outline_directions(ends).T
    corners = np.stack([ends[picks.argmax(axis=0)], ends[picks.argmin(axis=0)]], axis=1)[:, :, None]
    found, at_ends, scanned = (
        np.divide(*soil.worst(heads)).max() for heads in (soil.worst_on_outline(corners), ends, np.linspace(*ends, 500))
    )
    assert scanned > 1.1 * at_ends
    assert found == pytest.approx(scanned, rel=0.02)
