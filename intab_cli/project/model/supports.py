"""Abutments and piers."""

from typing import Literal

from intab_cli.frozen import frozen
from intab_cli.project.model.corner import Corner
from intab_cli.project.model.footing import Footing
from intab_cli.project.model.parts import BarGroup, Bars
from intab_cli.project.model.piles import Piles
from intab_cli.project.model.sheet_piles import SheetPiles
from intab_cli.sections.materials import Concrete, Reinforcement


@frozen
class Backfill:
    wall_friction: float
    slope: float
    cohesion: float
    overconsolidation_ratio: float
    at_rest_model: Literal["en1997", "din4085"]
    density: Literal["dense", "loose"]
    passive_model: Literal["vogt", "din4085", "pd6694"]
    movement: Literal["range", "expansion"]
    active_distribution: Literal["rotation", "translation"]
    material: str | None = None
    unit_weight: float | None = None
    friction_angle: float | None = None
    summer_pressure: float | None = None


@frozen
class Face:
    vertical: Bars
    horizontal: Bars


@frozen
class WallRebar:
    steel: Reinforcement
    cover: float
    back: Face
    front: Face
    links: Bars | None = None


@frozen
class WingWalls:
    length: float
    tip_height: float
    thickness: float = 0.0
    propped: bool = False
    surcharge: float | None = None
    rebar: WallRebar | None = None


@frozen
class Bearings:
    friction: float
    uplift_resistance: float
    guided_girder: int | None = None
    vertical_resistance: float | None = None
    horizontal_resistance: float | None = None
    movement: float | None = None
    rotation: float | None = None
    plate: float | None = None


@frozen
class Diaphragm:
    chord: BarGroup
    side: Bars
    links: Bars


@frozen
class PileCap:
    thickness: float
    bars: Bars
    links: Bars | None = None


@frozen
class Approach:
    joint: str | None = None
    slab_length: float | None = None
    settlement: float | None = None


@frozen
class Support:
    """An abutment if it has a backfill, else a pier."""

    name: str
    path: tuple[str | int, ...]  # where the file describes it
    height: float
    thickness: float
    concrete: Concrete
    stiffness_factor: float
    connection: Literal["monolithic", "hinged", "bearings"]
    bearings: Bearings
    buckling_factor: float
    foundation: Piles | SheetPiles | Footing
    inclination: float = 0.0
    backfill: Backfill | None = None
    wing_walls: WingWalls | None = None
    corner: Corner | None = None
    rebar: WallRebar | None = None
    tie: BarGroup | None = None
    diaphragm: Diaphragm | None = None
    pile_cap: PileCap | None = None
    approach: Approach | None = None

    @property
    def slug(self) -> str:
        """`left`, `right` or `pier_1`, for the ids of load cases."""
        return self.name.removesuffix(" abutment").replace(" ", "_")
