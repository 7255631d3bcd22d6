"""Traffic loads that stand in one place: horizontal forces on the deck, and surcharges on the fill."""

import math
from collections.abc import Sequence
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np

from intab_cli.analysis.actions.back_face import BackFace
from intab_cli.analysis.actions.earth import abutment_faces, coefficient_at_rest
from intab_cli.analysis.actions.fill import Fill
from intab_cli.analysis.actions.staging import Loading
from intab_cli.analysis.combination.tree import Cases, Node, optional, together, worst
from intab_cli.analysis.run import Case, Run
from intab_cli.codes.en1991_2.rail import TRACK_HEIGHT
from intab_cli.fe.system import Load
from intab_cli.project.model.bridge import Bridge
from intab_cli.project.model.footing import Footing
from intab_cli.project.model.supports import Support
from intab_cli.project.model.traffic import RailTraffic

# Behind a footing's heel the traffic still pushes the wall, but no longer holds it down.
_PLACES = {"": "", "_behind_heel": ", behind the heel"}


class Band(NamedTuple):
    """A strip of the fill's surface: a pressure without end, and a further one on a patch next to the wall."""

    start: float
    end: float
    endless: float
    on_patch: float = 0.0


def running_height(bridge: Bridge) -> float:
    """Of the road surface or the top of the rails, above the slab."""
    traffic = bridge.loads.traffic
    if isinstance(traffic, RailTraffic):
        return traffic.ballast_depth + TRACK_HEIGHT
    return bridge.loads.temperature.surfacing


def along_deck(run: Run, force: tuple[float, float], y: float) -> Loading:
    """A horizontal force at the running surface, spread over the whole length."""
    bridge = run.mesh.bridge
    weights = run.mesh.layout.node_lengths / bridge.geometry.length
    return partial(run.surface.horizontal_load, force=force, weights=weights, y=y, height=running_height(bridge))


def sideways_cases(run: Run, name: str, words: str, force: float, y: float, height: float) -> dict[Case, Loading]:
    """A force to the left, at each support and each midspan in turn."""
    layout = run.mesh.layout
    places = np.sort(np.concatenate([layout.supports, layout.midspans]))
    return {
        Case(f"{name}_{number}", f"{words} at x = {x:.2f} m, to the left", ""): partial(
            run.surface.horizontal_load, force=(0, force), weights=np.eye(len(layout.x))[node], y=y, height=height
        )
        for number, (x, node) in enumerate(zip(places, layout.node_at(places), strict=True), 1)
    }


@lru_cache(maxsize=1024)
def anywhere(spans: int, name: str, *factors: float) -> Node:
    """The worst of `sideways_cases`, with the worst of the factors."""
    return worst(*(Cases({f"{name}_{number}": factor}) for number in range(1, 2 * spans + 2) for factor in factors))


def fill_cases(
    run: Run, ending: str, words: str, bands: Sequence[Band], dispersed_from: float | None = None
) -> dict[Case, Loading]:
    """For each abutment. `dispersed_from` is the length of the patch, if its load spreads with depth."""
    cases: dict[Case, Loading] = {}
    for face, fill in abutment_faces(run.mesh):
        support = face.support.support
        for place in _places(support):
            case = Case(
                _fill_id(support, ending, place), f"on the fill of the {support.name}{_PLACES[place]}: {words}", ""
            )
            cases[case] = partial(_press, face, fill, bands, dispersed_from, not place)
    return cases


def _places(support: Support) -> list[str]:
    return list(_PLACES)[: 1 + (isinstance(support.foundation, Footing) and support.foundation.heel > 0)]


def _fill_id(support: Support, ending: str, place: str) -> str:
    return f"fill_traffic_{support.slug}_{ending}{place}"


def fill_ids(bridge: Bridge, endings: tuple[str, ...]) -> tuple[tuple[str, ...], ...]:
    """Of these `fill_cases`, for each abutment."""
    return tuple(
        tuple(_fill_id(end, ending, place) for ending in endings for place in _places(end))
        for end in (bridge.supports[0], bridge.supports[-1])
    )


def on_either_fill(bridge: Bridge, endings: tuple[str, ...], factor: float) -> Node:
    """At each abutment the worst of these `fill_cases`, or none."""
    return _on_either_fill(fill_ids(bridge, endings), factor)


@lru_cache(maxsize=1024)
def _on_either_fill(ids: tuple[tuple[str, ...], ...], factor: float) -> Node:
    return together(*(optional(*(Cases({name: factor}) for name in own)) for own in ids))


def _press(face: BackFace, fill: Fill, bands: Sequence[Band], patch: float | None, on_heel: bool, load: Load) -> None:
    spread = patch / (patch + math.tan(math.radians(30)) * face.depth) if patch else 1.0
    # Below the retained height the patch's load has spread too far to matter, whatever is assumed above.
    reach = spread * (face.depth < face.height)
    pressure = sum(face.share_between(a, b) * (endless + extra * reach) for a, b, endless, extra in bands)
    face.press(load, coefficient_at_rest(face, float(fill.K_0q)) * np.asarray(pressure))
    if on_heel:
        weight = sum((b - a) * (endless + extra) for a, b, endless, extra in bands)
        face.load_heel(load, weight / face.mesh.bridge.geometry.deck_width)
