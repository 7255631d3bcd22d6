"""Run every check on a project."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from fnmatch import fnmatchcase
from typing import Any, overload

from intab_cli.analysis.analysis import Analysis
from intab_cli.analysis.box.analysis import BoxAnalysis
from intab_cli.checks import (
    box,
    conversion,
    corner,
    dowels,
    girder,
    piles,
    scope,
    serviceability,
    slab,
    slab_deck,
    studs,
    substructure,
)
from intab_cli.checks.check import Check
from intab_cli.checks.context import BoxContext, Context
from intab_cli.checks.result import CheckResult, Verdict, verdict_of
from intab_cli.checks.substructure import wall_fatigue, walls
from intab_cli.frozen import frozen
from intab_cli.project.loader import AnyProject, BoxProject, Project
from intab_cli.project.model.bridge import Bridge
from intab_cli.project.model.slab_deck import SlabDeck
from intab_cli.project.problems import Objection, UnusableBridge, did_you_mean


def _any(bridge: Bridge) -> bool:
    return True


def _composite(bridge: Bridge) -> bool:
    return not isinstance(bridge.deck, SlabDeck)


def _slab(bridge: Bridge) -> bool:
    return isinstance(bridge.deck, SlabDeck)


def _converted(bridge: Bridge) -> bool:
    return bridge.conversion is not None


def _new(bridge: Bridge) -> bool:
    return bridge.conversion is None


def _reinforced_walls(bridge: Bridge) -> bool:
    return not (bridge.conversion and bridge.conversion.plain_walls)


# Each family, and the frames to which it applies.
_FAMILIES: tuple[tuple[Sequence[Check], Callable[[Bridge], bool]], ...] = (
    (scope.CHECKS, _any),
    ((*girder.CHECKS, *studs.CHECKS, *dowels.CHECKS, *slab.CHECKS, *corner.CHECKS), _composite),
    (slab_deck.CHECKS, _slab),
    (conversion.CHECKS, _converted),
    (piles.CHECKS, _any),
    *(([each], _new if each is walls.minimum_reinforcement else _reinforced_walls) for each in walls.CHECKS),
    (wall_fatigue.CHECKS, _reinforced_walls),
    (substructure.CHECKS, _any),
    *(([each], _composite if each.id.startswith("girder.") else _any) for each in serviceability.CHECKS),
)
FRAME_CHECKS: tuple[Check, ...] = tuple(each for family, _ in _FAMILIES for each in family)
CHECKS: tuple[Check[Any], ...] = (*FRAME_CHECKS, *box.CHECKS)


@frozen
class Assessment:
    project: AnyProject
    context: Context | BoxContext
    results: tuple[CheckResult, ...]
    only: tuple[str, ...] = ()
    max_utilisation: float = 1.0

    @property
    def verdict(self) -> Verdict:
        return verdict_of(self.results)


@frozen
class FrameAssessment(Assessment):
    project: Project
    context: Context


@frozen
class BoxAssessment(Assessment):
    project: BoxProject
    context: BoxContext


def _checks_of(project: AnyProject) -> tuple[Check[Any], ...]:
    if isinstance(project, BoxProject):
        return box.CHECKS
    return tuple(each for family, applies in _FAMILIES if applies(project.bridge) for each in family)


def matching(patterns: Sequence[str], among: Sequence[Check[Any]] = CHECKS) -> list[Check[Any]]:
    """The checks whose id is, or begins with, one of the patterns, which may hold `*`. All, if there is none."""
    return [
        check
        for check in among
        if not patterns or any(fnmatchcase(check.id, p) or check.id.startswith(f"{p}.") for p in patterns)
    ]


@contextmanager
def pointing_at_lines(project: AnyProject) -> Iterator[None]:
    """Turn what the analysis cannot do into an InputError with its place in the file."""
    try:
        yield
    except UnusableBridge as error:
        raise project.error(error.objection) from error


def analyse(project: Project) -> Analysis:
    with pointing_at_lines(project):
        return Analysis(project.bridge)


def vet(project: AnyProject) -> None:
    """Raises InputError for a waiver of a check that does not exist."""
    ids = [check.id for check in _checks_of(project)]
    unknown = [
        Objection(("waivers", number, "check"), f"{waiver.check!r:.60} is not a check", did_you_mean(waiver.check, ids))
        for number, waiver in enumerate(project.bridge.waivers)
        if waiver.check not in ids
    ]
    if unknown:
        raise project.error(*unknown)


@overload
def assess(project: Project, only: Sequence[str] = (), max_utilisation: float = 1.0) -> FrameAssessment: ...
@overload
def assess(project: BoxProject, only: Sequence[str] = (), max_utilisation: float = 1.0) -> BoxAssessment: ...
def assess(project: AnyProject, only: Sequence[str] = (), max_utilisation: float = 1.0) -> Assessment:
    """Raises InputError for a bridge that cannot be analysed. `only` takes the patterns of `matching`."""
    vet(project)
    if isinstance(project, BoxProject):
        blank: Assessment = BoxAssessment(project, BoxContext(BoxAnalysis(project.bridge)), ())
    else:
        blank = FrameAssessment(project, Context(analyse(project)), ())
    checks = matching(only, _checks_of(project))
    with pointing_at_lines(project):
        results = [_held_to(result, max_utilisation) for check in checks for result in check.run(blank.context)]
    reasons = {waiver.check: waiver.reason for waiver in project.bridge.waivers}
    waived = tuple(_waived(result, reasons.get(result.id)) for result in results)
    return replace(blank, results=waived, only=tuple(only), max_utilisation=max_utilisation)


def _held_to(result: CheckResult, limit: float) -> CheckResult:
    """A detailing rule is met or not; a margin on it would mean nothing."""
    if (
        limit < 1
        and result.status == "pass"
        and result.limit_state != "detailing"
        and (result.utilisation or 0) > limit
    ):
        return replace(result, status="fail", reason=f"above the limit of {limit:g} that was asked for")
    return result


def _waived(result: CheckResult, reason: str | None) -> CheckResult:
    """A result that passes needs no waiver, and stays a pass."""
    if reason is None or result.status == "pass":
        return result
    was = f"Without the waiver: {result.status.replace('_', ' ')}" + (f", {result.reason}." if result.reason else ".")
    return replace(result, status="waived", reason=reason, notes=(*result.notes, was))
