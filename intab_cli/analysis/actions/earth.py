"""Earth pressure at rest, and its changes in summer and winter: load cases 3, 4, 28 and 29."""

import math
from collections.abc import Callable
from functools import partial

import numpy as np

from intab_cli.analysis.actions.back_face import BackFace
from intab_cli.analysis.actions.fill import Fill, depth_on_heel, fill_of, overhang_above_heel
from intab_cli.analysis.actions.self_weight import casting_stage, walls_stage
from intab_cli.analysis.actions.staging import Loading, Staging
from intab_cli.analysis.model.ground import layer_at
from intab_cli.analysis.model.mesh import Mesh
from intab_cli.analysis.model.stages import finished
from intab_cli.analysis.run import Case, Run
from intab_cli.codes import earth_pressure
from intab_cli.fe.system import Load, Solution
from intab_cli.formula import Named, Term, given
from intab_cli.project.model.sheet_piles import SheetPiles
from intab_cli.project.model.soil import LayeredSoil, layers_of
from intab_cli.project.model.supports import Backfill
from intab_cli.units import Array

# Vogt's a, and the movement over the height that mobilises the passive pressure in full (INTAB Figure 8-2).
_VOGT = {"dense": 0.01, "loose": 0.1}
_PASSIVE_MOVEMENT = {"dense": 0.03, "loose": 0.05}
# PD 6694-1: C for a wall on ground that is not rock.
_FLEXIBLE_GROUND = 20.0
AT_REST = Case("earth_at_rest", "earth pressure at rest", "earth")
_ON_SCREENS = Case("earth_on_screens", "earth pressure at rest on the end screens", "earth")
# An action of its own, because it holds down the wall that the pressure pushes over.
ON_HEEL = Case("earth_on_heel", "weight of the fill on the heels", "heel")


def abutment_faces(mesh: Mesh) -> list[tuple[BackFace, Fill]]:
    return [(BackFace(mesh, support), fill_of(support.support)) for support in (mesh.supports[0], mesh.supports[-1])]


def add_earth_at_rest(staging: Staging) -> None:
    mesh = staging.run.mesh
    bridge = mesh.bridge
    loadings: dict[Case, Loading] = {AT_REST: partial(at_rest, mesh), **heel_loading(mesh)}
    if bridge.construction.fill_placed == "after_slab":
        staging.add(loadings)
    else:
        stage = casting_stage(bridge) if bridge.construction.fill_placed == "before_slab" else walls_stage(bridge)
        ends = bridge.supports[0], bridge.supports[-1]
        if not stage.corners and any(end.connection != "monolithic" for end in ends):
            # An end screen is cast with the slab. Until then the fill stops below it, and no deck props the wall.
            loadings[AT_REST] = partial(at_rest, mesh, on_screens=False)
            staging.add({_ON_SCREENS: partial(at_rest, mesh, on_walls=False)})
        staging.erect(stage, loadings)


def at_rest(mesh: Mesh, load: Load, share: float = 1.0, on_walls: bool = True, on_screens: bool = True) -> None:
    for face, fill in abutment_faces(mesh):
        wall, pressure = face.support.support, _pressure_at_rest(face, fill)
        is_screen = (face.depth < face.support.deck_depth) & (wall.connection != "monolithic")
        acting = share * np.where(is_screen, on_screens, on_walls)
        lying_on_wall = max(math.tan(-wall.inclination), 0) * float(fill.gamma) * face.depth
        face.press(
            load, acting * pressure, acting * (lying_on_wall + fill.drag * pressure) * (face.depth < wall.height)
        )


def heel_loading(mesh: Mesh) -> dict[Case, Loading]:
    def weigh(load: Load) -> None:
        for face, fill in abutment_faces(mesh):
            wall = face.support.support
            face.load_heel(load, float(fill.gamma) * depth_on_heel(wall))
            if overhang := overhang_above_heel(wall):
                displaced = float(fill.gamma) * overhang * face.depth * (face.depth < wall.height)
                face.press(load, np.zeros(face.depth.shape), -displaced)

    return {ON_HEEL: weigh} if any(map(depth_on_heel, mesh.bridge.supports)) else {}


def _pressure_at_rest(face: BackFace, fill: Fill) -> Array:
    """Below the ground in front of sheet piles, what is left after the at-rest pressure from that side."""
    return coefficient_at_rest(face, float(fill.K_0)) * float(fill.gamma) * np.minimum(face.depth, face.height)


def coefficient_at_rest(face: BackFace, of_fill: float) -> Array:
    """Below the fill the ground presses on sheet piles with its own, if greater: Jaky's, or 1 if only undrained."""
    sheets = face.support.support.foundation
    if not isinstance(sheets, SheetPiles):
        return np.full(face.depth.shape, of_fill)
    soil, below = sheets.soil, face.depth - face.height
    own = np.array(
        [
            1 - math.sin(layer.friction_angle) if layer.friction_angle else float(bool(layer.undrained_strength))
            for layer in layers_of(soil)
        ]
    )
    of_ground = own[layer_at(soil, below)] if isinstance(soil, LayeredSoil) else own[0]
    return np.where(below > 0, np.maximum(of_ground, of_fill), of_fill)


def add_seasonal_earth(staging: Staging, temperature: Solution) -> None:
    """The summer pressure follows from how far the expansion, solved without the fill, moves each wall."""
    run = staging.run
    stage = finished(run.mesh.bridge)
    summer, winter = run.load(stage), run.load(stage)
    for face, fill in abutment_faces(run.mesh):
        wall = face.support.support
        *changes, example = _seasonal_changes(face, fill, temperature)
        # A change of pressure acts normal to an inclined wall.
        downwards = math.tan(-wall.inclination) * (face.depth < wall.height)
        for load, change in zip((summer, winter), changes, strict=True):
            face.press(load, change, change * downwards)
        run.derivations[f"Earth pressure on the {wall.name}"] = [
            *(fill.gamma, fill.K_0, fill.K_0q, fill.K_a, fill.K_p),
            example,
        ]
    cases = (
        Case("earth_summer", "mobilised passive less at-rest pressure", ""),
        Case("earth_winter", "active less at-rest pressure", ""),
    )
    run.solve(stage, dict(zip(cases, (summer, winter), strict=True)))


def pressure_diagrams(run: Run) -> dict[str, tuple[Array, dict[str, Array]]]:
    """For each abutment, depths down to the retained height and the total horizontal pressures there.

    Where the pressure varies across the wall, it is the largest.
    """
    temperature = next(batch.solution for batch in run.batches if batch.cases[0].id == "expansion")
    diagrams = {}
    for face, fill in abutment_faces(run.mesh):
        at_rest, (summer, winter, _) = _pressure_at_rest(face, fill), _seasonal_changes(face, fill, temperature)
        totals = {"at rest": at_rest, "summer": at_rest + summer, "winter": at_rest + winter}
        depths = np.array([0, *face.levels[face.levels < face.height], face.height])
        diagrams[face.support.support.name] = (
            depths,
            {season: face.profile(total, depths, face.height) for season, total in totals.items()},
        )
    return diagrams


def _seasonal_changes(face: BackFace, fill: Fill, temperature: Solution) -> tuple[Array, Array, Named]:
    """In summer and in winter, and the summer's working. Below the retained height the springs take over."""
    described = face.support.support.backfill
    assert described
    moved = face.movement(temperature)
    towards_fill = np.maximum(moved[..., 0] - (moved[..., 1] if described.movement == "range" else 0), 0)
    at_rest = _pressure_at_rest(face, fill)
    if described.summer_pressure is None:
        mobilised, example = _MODELS[described.passive_model](face, fill, described, towards_fill)
        summer = np.maximum(mobilised * float(fill.gamma) * face.depth - at_rest, 0)
    else:
        example = given("Delta sigma_p", described.summer_pressure, "kN/m²", "of the compressed fill, as given")
        summer = example.value
    winter = _active(face, fill, described) - at_rest
    return summer * (face.depth < face.moving_height), winter * (face.depth < face.height), example


def _active(face: BackFace, fill: Fill, described: Backfill) -> Array:
    pressure = earth_pressure.active_pressure(
        K_a=fill.K_a,
        gamma=fill.gamma,
        z=given("z", face.depth, "m"),
        h=given("h", face.height, "m"),
        translating=described.active_distribution == "translation",
    )
    return np.maximum(pressure.value * fill.active_inclination - fill.active_cohesion, 0)


def _passive(fill: Fill, depth: Array | float) -> Term:
    """K_p on the vertical depth, with the share of cohesion there."""
    if fill.passive_inclination == 1 and not fill.passive_cohesion:
        return fill.K_p
    K_p = float(fill.K_p) * fill.passive_inclination + fill.passive_cohesion / (float(fill.gamma) * np.asarray(depth))
    return given("K_p,z", K_p, "", "with cohesion and the wall's inclination")


def _movement_at(face: BackFace, movement: Array, share: float) -> float:
    """At a share of the height that moves."""
    return float(face.profile(movement, np.array(share * face.moving_height), face.moving_height))


def _vogt(face: BackFace, fill: Fill, described: Backfill, movement: Array) -> tuple[Array, Named]:
    a = given("a", _VOGT[described.density], "", f"{described.density} fill", "INTAB §8.3")

    def at(depth: Array | float, moved: Array | float) -> Named:
        z, v = given("z", depth, "m", "at mid-height"), given("v", moved, "mm", "movement there, without the fill")
        return earth_pressure.mobilised_vogt(K_0=fill.K_0, K_p=_passive(fill, depth), v=v, z=z, a=a)

    return at(face.depth, movement).value, at(face.moving_height / 2, _movement_at(face, movement, 0.5))


def _din4085(face: BackFace, fill: Fill, described: Backfill, movement: Array) -> tuple[Array, Named]:
    v = given("v_max", _movement_at(face, movement, 0), "mm", "movement of the wall's top, without the fill")
    v_p = _PASSIVE_MOVEMENT[described.density] * given("h", face.moving_height, "m", "height that moves")
    everywhere, example = (
        earth_pressure.mobilised_din4085(K_0=fill.K_0, K_p=_passive(fill, depth), v=v, v_p=v_p)
        for depth in (face.depth, face.moving_height / 2)
    )
    return everywhere.value, example


def _pd6694(face: BackFace, fill: Fill, described: Backfill, movement: Array) -> tuple[Array, Named]:
    height = face.moving_height
    top, middle, foot = (_movement_at(face, movement, share) for share in (0, 0.5, 1))
    terms = {
        "K_0": fill.K_0,
        "K_p": _passive(fill, height / 2),
        "d": given("d", middle, "mm", "movement at mid-height, without the fill"),
        "H": given("H", height, "m", "height that moves"),
    }
    if foot > top / 2:
        K_star = earth_pressure.mobilised_pd6694(**terms)
        return K_star.value, K_star
    K_star = earth_pressure.mobilised_pd6694_flexing(
        **terms, C=given("C", _FLEXIBLE_GROUND, "", "ground that is not rock")
    )
    pressure = np.interp(face.depth, [0, height / 2, height], [0, float(K_star) * height / 2, float(fill.K_0) * height])
    return pressure / face.depth, K_star


_MODELS: dict[str, Callable[[BackFace, Fill, Backfill, Array], tuple[Array, Named]]] = {
    "vogt": _vogt,
    "din4085": _din4085,
    "pd6694": _pd6694,
}
