"""Which load cases act together, and with what factors: EN 1990 and Table 10.1 of the guide."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import chain

from intab_cli.analysis.actions.self_weight import pieces_of
from intab_cli.analysis.actions.wing_walls import EARLY_WINGS, WINGS, wing_alternatives
from intab_cli.analysis.combination.kinds import ACCIDENTAL, CONSTRUCTION, Combination
from intab_cli.analysis.combination.tree import Cases, Node, optional, together, worst
from intab_cli.analysis.combination.variable import VariableActions
from intab_cli.analysis.combination.variable import temperature_cases as temperature_cases
from intab_cli.analysis.model.mesh import Mesh
from intab_cli.analysis.model.stages import pours_of
from intab_cli.analysis.run import TIMES, Case, Time
from intab_cli.analysis.traffic.model import TrafficModel
from intab_cli.project.model.bridge import Bridge
from intab_cli.project.model.slab_deck import SlabDeck

ACCIDENTAL_LABEL = "accidental 6.11b, with the material factors of 6.10"
_FILL = ("earth_at_rest", "earth_on_heel")


def combination_trees(
    mesh: Mesh, cases: list[Case], traffic: TrafficModel, layouts: int, combination: Combination
) -> dict[Time, Node]:
    """One tree for each time that differs. They share the branches of the variable actions.

    The accidental situation is a further branch of an ultimate limit state, so that every check meets it.
    """
    bridge = mesh.bridge
    if combination == CONSTRUCTION:
        return {"opening": _while_casting(mesh, cases)}
    if combination.situation != "finished":
        return {"opening": worst(*_stages_of_supports(mesh, cases, combination))}
    variable = VariableActions(bridge, traffic, layouts, combination).led_at
    accidental = replace(ACCIDENTAL, left_out=ACCIDENTAL.left_out | combination.left_out)
    accidents = []
    if combination.factors != "none" and "accidents" not in combination.left_out:
        accidents = VariableActions(bridge, traffic, layouts, accidental).accidents(cases, combination.factors == "EQU")

    def persistent(lasting: list[Case]) -> Node:
        permanent = partial(_permanent, bridge, lasting, combination)
        if combination.factors != "STR":
            return together(permanent(1.0), variable(combination.leading))
        if bridge.code.uls_combination == "6.10":
            return together(permanent(1.0), variable(combination.leading), label="6.10")
        return worst(
            together(permanent(1.0), variable(combination.accompanying), label="6.10a"),
            together(permanent(bridge.annex["xi"]), variable(combination.leading), label="6.10b"),
        )

    def at(time: Time) -> Node:
        lasting = [case for case in cases if case.time in (None, time)]
        if not accidents:
            return persistent(lasting)
        unfactored = _permanent(bridge, lasting, accidental, 1.0)
        return worst(persistent(lasting), together(unfactored, worst(*accidents), label=ACCIDENTAL_LABEL))

    return {time: at(time) for time in TIMES[: 1 if "permanent" in combination.left_out else None]}


def _permanent(bridge: Bridge, cases: list[Case], combination: Combination, reduction: float) -> Node:
    if "permanent" in combination.left_out:
        return together()
    by_action: dict[str, list[str]] = {}
    wings = wing_alternatives(cases)
    for case in cases:
        if case.action and case.action.partition("_")[0] not in combination.left_out and case not in chain(*wings):
            by_action.setdefault(case.action, []).append(case.id)
    parts = [
        _at_either_bound(ids, _bounds(bridge, action, combination, reduction)) for action, ids in by_action.items()
    ]
    if wings:
        # An action of their own, since they tip the wall that its own weight holds.
        factors = _bounds(bridge, WINGS.action, combination, reduction)
        parts.append(worst(*(_at_either_bound([case.id for case in way], factors) for way in reversed(wings))))
    return together(*parts)


def _bounds(bridge: Bridge, action: str, combination: Combination, reduction: float) -> tuple[float, float]:
    """The factors of a permanent action where it relieves and where it adds."""
    annex = bridge.annex
    lower, upper = {
        "none": (1.0, 1.0),
        "STR": (annex["gamma_G_inf"], max(reduction * annex["gamma_G_sup"], annex["gamma_G_inf"])),
        "EQU": (annex["gamma_G_equ_inf"], annex["gamma_G_equ_sup"]),
    }[combination.factors]
    factored = combination.factors != "none"
    if action.startswith("friction"):
        # It is there whenever a bearing slides, whatever moves it and whichever way.
        return -upper, upper
    if action == "earth_transfer":
        return 0.0, upper
    if action == "surfacing":
        least, most = surfacing_bounds(bridge)
        return lower * least, upper * most
    if action.startswith("settlement"):
        return 0.0, annex["gamma_settlement"] if factored else 1.0
    if action in ("shrinkage", "jacking"):
        return 1.0, annex[f"gamma_{action}"] if factored else 1.0
    return lower, upper


def surfacing_bounds(bridge: Bridge) -> tuple[float, float]:
    """The lower and upper characteristic weight of surfacing or ballast over the nominal one."""
    loads = bridge.loads
    ballast = bridge.annex["ballast_deviation"] if loads.traffic.type == "rail" else 0.0
    return min(loads.surfacing_deviation.lower, 1 - ballast), max(loads.surfacing_deviation.upper, 1 + ballast)


def _early_ids(cases: list[Case]) -> dict[str, str]:
    return {case.id.removesuffix("@opening"): case.id for case in cases if case.time != "end of life"}


def _at_either_bound(ids: list[str], factors: tuple[float, float]) -> Node:
    return worst(*(Cases(dict.fromkeys(ids, factor)) for factor in dict.fromkeys(factors)))


def _pours(mesh: Mesh, ids: dict[str, str], factors: tuple[float, float]) -> Node:
    """During each pour: all that came before it, and wet concrete and workers in any of its spans."""
    annex = mesh.bridge.annex
    placed, moments = [ids["girder_weight"], ids["substructure_weight"]], []
    unbraced = []
    if mesh.bridge.construction.corners_cast == "before_slab" and "self_weight_off_braces" in ids:
        placed.append(ids["self_weight_off_braces"])
        if "earth_off_braces" in ids:
            unbraced.append(optional(Cases({ids["earth_off_braces"]: factors[1]})))
    for number in range(len(pours_of(mesh.bridge))):
        endings = [ending for ending, _, _ in pieces_of(mesh, number)]
        # Wet concrete is a construction load, EN 1991-1-6 4.11.
        wet = (
            Cases(dict.fromkeys((ids[f"slab_weight{end}"], f"working_load{end}"), annex["gamma_variable"]))
            for end in endings
        )
        moments.append(together(_at_either_bound(placed, factors), *map(optional, wet), label=f"pour {number + 1}"))
        placed = placed + [ids[f"slab_weight{end}"] for end in endings]
    jacked = [optional(Cases({ids["jacking"]: annex["gamma_jacking"]}))] if mesh.bridge.construction.jacking else []
    return together(worst(*moments), *jacked, *unbraced)


def _while_casting(mesh: Mesh, cases: list[Case]) -> Node:
    bridge, ids = mesh.bridge, _early_ids(cases)
    factors = _bounds(bridge, "self_weight", CONSTRUCTION, 1.0)
    early = [] if bridge.construction.fill_placed == "after_slab" else [ids[name] for name in _FILL if name in ids]
    return together(_pours(mesh, ids, factors), *(optional(Cases({case: factors[1]})) for case in early))


def _stages_of_supports(mesh: Mesh, cases: list[Case], combination: Combination) -> Iterator[Node]:
    """Those before the fill is placed, or those after it."""
    bridge, ids = mesh.bridge, _early_ids(cases)
    factors, walls = _bounds(bridge, "self_weight", combination, 1.0), [ids["substructure_weight"]]
    stages = [together(_at_either_bound(walls, factors), label="walls alone")]
    if not isinstance(bridge.deck, SlabDeck):
        with_girders = _at_either_bound([*walls, ids["girder_weight"]], factors)
        stages += [together(with_girders, label="girders placed"), _pours(mesh, ids, factors)]
    # The caps' case holds the fill on them, which may not be there yet.
    beside = [optional(Cases({ids["pile_cap_weight"]: factors[1]}))] if "pile_cap_weight" in ids else []
    if EARLY_WINGS.id in ids:
        beside.append(optional(Cases({EARLY_WINGS.id: factors[1]})))
    unfilled = {"before_girders": 1, "before_slab": 2, "after_slab": 3}[bridge.construction.fill_placed]
    if combination.situation == "before the fill":
        stages = stages[:unfilled]
    else:
        stages = stages[unfilled - 1 :]
        beside += [_at_either_bound([ids[name]], factors) for name in _FILL if name in ids]
    return (together(stage, *beside) for stage in stages)
