"""Links, fatigue in shear, a stray axle and the precast flange, against hand calculations and structuralcodes."""

import math

import numpy as np
import pytest
from structuralcodes.codes import ec2_2004

from intab_cli.analysis.combination.kinds import CHARACTERISTIC, ULS
from intab_cli.analysis.slab_plate import ACROSS
from intab_cli.checks.slab.across.links import links_of
from intab_cli.checks.slab.across.strip import strip_of
from intab_cli.project.problems import InputError
from tests.bridges import context_of, results_of, statuses, step_values, variant
from tests.outside import agrees

HAND = "hand calculation"


def bars(diameter, spacing):
    return {"diameter_mm": diameter, "spacing_mm": spacing}


def slab(thickness):
    layers = {f"deck.slab.rebar.transverse_{face}": bars(20, 100) for face in ("top", "bottom")}
    return {"deck.slab.thickness_mm": thickness} | layers


def flange(**more):
    return slab(380) | {"deck.girders.precast_flange": {"thickness_mm": 100, "concrete": "C45/55", **more}}


THICK, THIN = slab(400), slab(260)
LINKED = THIN | {"deck.slab.rebar.links": bars(12, 125)}


def test_links_rescue_a_thin_slab_unless_they_are_too_far_apart():
    sparse = THIN | {"deck.slab.rebar.links": bars(16, 250)}
    for name in ("slab.shear", "slab.shear_fatigue"):
        assert [statuses(name, changes) for changes in (THICK, THIN, LINKED)] == [{"pass"}, {"fail"}, {"pass"}]
        assert statuses(name, sparse) == {"fail"}
    assert "do not count" in results_of("slab.shear", sparse)["span 1"].notes[0]
    assert statuses("slab.shear_fatigue") == {"not_checked"}


def test_links_count_even_where_the_concrete_is_enough():
    linked = THICK | {"deck.slab.rebar.links": bars(12, 125)}
    for name in ("slab.shear", "slab.shear_fatigue"):
        without, with_links = (results_of(name, changes)["span 1"].utilisation for changes in (THICK, linked))
        assert with_links < 0.8 * without


def test_a_stray_axle_acts_by_default_but_not_in_service():
    default = THICK | {"loads.traffic.vehicle_on_footway": None}
    barrier, exposed = (context_of(changes).shared(strip_of).forces for changes in (THICK, default))
    assert "stray axle" in [load.name for load in exposed.loads]
    in_service = [forces.extreme(CHARACTERISTIC, ACROSS, -1).term.value for forces in (barrier, exposed)]
    assert in_service[1] == pytest.approx(in_service[0])


def test_light_links_against_structuralcodes_and_in_fatigue():
    light = slab(210) | {"deck.slab.rebar.links": bars(6, 110)}
    strip = context_of(light).shared(strip_of)
    outside = ec2_2004.VRds(math.pi * 9 * 1000 / 110, 110, 0.9 * 155, math.degrees(math.atan(0.4)), 500) / 1000
    ours = 1000 * links_of(strip).truss.steel.value.max()
    agrees("slab.shear", "resistance of the links, kN/m", ours, outside, source="structuralcodes")
    assert statuses("slab.shear_fatigue", light) == {"fail"}


def test_fatigue_of_the_concrete_in_shear_by_hand():
    """The shear reverses, so its whole range may reach half the resistance."""
    result = results_of("slab.shear_fatigue", THICK)["span 1"]
    values = step_values(result)
    assert result.demand == pytest.approx(values["V_1"] - values["V_2"])
    V_Rdc = ec2_2004.VRdc(35, 345, math.pi * 1000, 1000, 0, 400_000, 19.83) / 1000
    agrees("slab.shear_fatigue", "limit, kN/m", result.resistance, V_Rdc / 2, source="structuralcodes")


def test_a_stray_axle_on_the_footway_unless_a_barrier_stops_it():
    """A wheel of 100 kN stands 1 m out on the cantilever."""
    behind_barrier, exposed = (
        results_of("slab.transverse_bending", changes)["span 1"]
        for changes in (THICK, THICK | {"loads.traffic.vehicle_on_footway": True})
    )
    assert any("rigid barrier" in note for note in behind_barrier.notes)
    assert not any("rigid barrier" in note for note in exposed.notes)
    forces = context_of(THICK | {"loads.traffic.vehicle_on_footway": True}).shared(strip_of).forces
    root = abs(forces.sections.points - 4.0).argmin()
    extreme = forces.extreme(ULS, ACROSS, -1)
    assert "stray axle" in extreme.origin((root,)).combination
    unloaded = forces.extreme(ULS.without("traffic"), ACROSS, -1)
    # A point load on a cantilever plate gives P/pi at the root, and more as it nears the free edge.
    assert unloaded.term.value[root] - extreme.term.value[root] == pytest.approx(0.1 / math.pi, rel=0.25)


def test_the_precast_flange_as_a_cantilever():
    assert not results_of("slab.precast_flange", THICK)
    assert statuses("slab.precast_flange", flange()) == {"not_checked"}
    strong, weak = flange(bars=bars(10, 125), cover_mm=20), flange(bars=bars(6, 200))
    assert [statuses("slab.precast_flange", changes) for changes in (strong, weak)] == [{"pass"}, {"fail"}]
    result = results_of("slab.precast_flange", strong)["deck"]
    load = 1.35 * 25 * 0.1 + 1.5 * (26 * 0.28 + 1000 * context_of(strong).bridge.construction.working_load)
    agrees("slab.precast_flange", "moment, kNm/m", result.demand, load * 1.2**2 / 2, source="statics")
    force = math.pi * 25 / 125 * 500 / 1.15
    resistance = force * (75 - force / (2 * 0.85 * 45 / 1.5)) / 1000
    agrees("slab.precast_flange", "resistance, kNm/m", result.resistance, resistance, source=HAND)
    with pytest.raises(InputError, match="do not fit into the flange"):
        variant(flange(bars=bars(10, 125), cover_mm=95))


def test_the_precast_flange_is_tied_to_its_girder_by_the_bars_that_bending_leaves():
    changes = flange(bars=bars(8, 125), cover_mm=20)
    result = results_of("slab.precast_flange", changes)["deck"]
    step = step_values(result)
    load = 1.35 * 25 * 0.1 + 1.5 * (26 * 0.28 + 1000 * context_of(changes).bridge.construction.working_load)
    f_yd, f_cd, d = 500 / 1.15, 0.85 * 45 / 1.5, 76
    needed = f_cd * (d - math.sqrt(d**2 - 2 * 1000 * load * 1.2**2 / 2 / f_cd)) / f_yd
    resistance = 2 * (math.pi * 16 / 125 - needed) * f_yd * 2
    agrees("slab.precast_flange", "longitudinal shear, kN/m", result.resistance, resistance, source=HAND, rel=0.01)
    assert result.demand == pytest.approx(step["k_side"] * growth_of_flange_force(changes, result), rel=0.01)


def growth_of_flange_force(changes, result):
    """kN/m: V·S/I + M·d(S/I)/dx of the precast girder, which is ΔF/Δx of EN 1992-1-1 (6.20)."""
    mesh, envelope, index = context_of(changes).analysis.mesh, result.working.source, result.working.index
    layout, ratio = mesh.composite, mesh.precast.ratio("short")
    whole, part = layout.section.composite(0, ratio), layout.section.precast.scaled(ratio)
    girder, element, end = np.unravel_index(index[-1], layout.shape)
    per_moment = (part.area * (whole.centroid - part.middle) / whole.inertia)[girder, element]
    change = np.diff(per_moment) / np.diff(layout.ends[element])
    return 1000 * abs(envelope["V_bare"][index] * per_moment[end] + envelope["M_bare"][index] * change.item())


def test_a_haunch_adds_to_the_shear_beside_a_precast_flange():
    haunch = {"deck.girders.haunch": {"shape": "straight", "length_m": 6, "depth_mm": 2600}, "abutments.height_m": 4.5}
    prismatic = flange(bars=bars(8, 104), cover_mm=20)
    result = results_of("slab.precast_flange", prismatic | haunch)["deck"]
    assert (statuses("slab.precast_flange", prismatic), result.status) == ({"pass"}, "fail")
    expected = step_values(result)["k_side"] * growth_of_flange_force(prismatic | haunch, result)
    agrees("slab.precast_flange", "beside a haunch, kN/m", result.demand, expected, source="statics", rel=0.02)
