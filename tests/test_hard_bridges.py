"""Bridges on which a result lies between the nodes of the mesh, or between the extremes of single forces."""

import pytest

from tests.bridges import PROJECTS, variant
from tests.comparisons import against_halved_mesh, against_wider_search, slow
from tests.random_frames import drawn


@pytest.mark.parametrize(
    ("check", "kind", "seed"),
    [
        ("girder.interaction", "frame", 7),
        ("girder.stress", "frame", 86),
        ("studs.inelastic", "frame", 1000),
        ("pile.lateral_resistance", "frame", 1034),
        ("corner.slab_studs", "frame", 6),
        *slow(
            ("pile.lateral_resistance", "frame", 1002),
            ("corner.opening_diagonal", "vft-overpass", 1),
            ("frame_corner.opening", "conversion-13m", 0),
            ("approach.movement", "frame-on-footings", 0),
            ("sheet_pile.bearing", "sheet-pile-bridge", 0),
            ("track.lateral_rotation", "railway-frame", 1),
            ("diaphragm.bending", "semi-integral", 0),
            ("conversion.jacket_reach", "conversion-13m", 4000),
            ("dowels.service", "vigaun-frame", 4000),
        ),
    ],
)
def test_a_wider_search_finds_no_worse_loads(check, kind, seed):
    comparison = against_wider_search(variant(*drawn(kind, seed)), [check])
    assert comparison.errors
    assert not comparison.unmatched
    assert not comparison.beyond(0.01)


@pytest.mark.slow
def test_the_walls_rotation_chooses_the_loads_on_piles_that_have_yielded():
    """A hinged head does not turn with the wall, so its own slope says nothing of the strain."""
    section = {"abutments.foundation.section.diameter_mm": 273, "abutments.foundation.section.thickness_mm": 16}
    comparison = against_wider_search(variant(section, PROJECTS / "long-bridge.yaml"), ["pile.strain"])
    assert comparison.errors
    assert not comparison.beyond(0.01)


@pytest.mark.parametrize(
    ("check", "kind", "seed"),
    [
        ("studs.inelastic", "frame", 73),
        ("girder.fatigue_combined", "frame", 91),
        *slow(
            ("girder.stress_range", "frame", 2034),
            ("wall.erection", "frame", 2047),
            ("wall.erection", "frame", 2059),
            ("wall.erection", "frame", 3060),
            ("wall.fatigue", "three-span-frame", 2001),
            ("wall.shear_fatigue", "bored-pile-frame", 5000),
            ("deck.fatigue", "conversion-13m", 5000),
            ("wall.crack_width", "semi-integral", 2001),
            ("deck.fatigue", "concrete-frame", 2100),
            ("slab.crack_width", "frame", 2146),
            ("pile.lateral_resistance", "frame", 2290),
            ("footing.equilibrium", "semi-integral", 2201),
            ("slab.concrete_stress", "frame", 2151),
            ("girder.bending", "vigaun-frame", 1001),
            ("girder.fatigue_shear", "vigaun-frame", 1001),
            ("pile.strain", "frame", 64),
            ("pile.section", "frame", 9),
            ("corner.opening_diagonal", "frame", 128),
            ("track.twist", "railway-frame", 1),
            ("dowels.shear", "vigaun-frame", 0),
        ),
    ],
)
def test_a_finer_mesh_finds_no_higher_peak(check, kind, seed):
    comparison = against_halved_mesh(variant(*drawn(kind, seed)), [check])
    assert comparison.errors
    assert not comparison.beyond(0.01)
