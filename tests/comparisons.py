"""How far a bridge's utilisations are from those of a finer mesh, or of a wider search for the worst loads."""

from dataclasses import replace
from typing import NamedTuple
from unittest.mock import patch

import pytest

from intab_cli.checks import pipeline
from tests.thorough import ThoroughAnalysis

# A hundredth of a utilisation below this is less than the last digit printed.
SMALLEST = 0.1


class Error(NamedTuple):
    """A negative share means that the program gives less than the better analysis."""

    check: str
    zone: str
    share: float
    utilisation: float


class Comparison(NamedTuple):
    errors: list[Error]
    unmatched: set  # results that exist, or have a utilisation, in only one of the two

    def beyond(self, limit):
        return [error for error in self.errors if not abs(error.share) <= limit]


def slow(*cases):
    return [pytest.param(*case, marks=pytest.mark.slow) for case in cases]


def against_halved_mesh(project, only=()):
    analysis = replace(project.bridge.analysis, mesh_refinement=2)
    halved = replace(project, bridge=replace(project.bridge, analysis=analysis))
    return _compare(_utilisations(project, only), _utilisations(halved, only))


def against_wider_search(project, only=()):
    ours = _utilisations(project, only)
    with patch.object(pipeline, "Analysis", ThoroughAnalysis):
        return _compare(ours, _utilisations(project, only))


def _utilisations(project, only=()):
    results = pipeline.assess(project, only).results
    return {(result.id, result.zone): result.utilisation for result in results}


def _compare(ours, better):
    rated, rated_better = ({key for key, value in each.items() if value is not None} for each in (ours, better))
    errors = [
        Error(
            *key, 0 if ours[key] == better[key] else (ours[key] - better[key]) / max(better[key], SMALLEST), better[key]
        )
        for key in sorted(rated & rated_better)
    ]
    return Comparison(errors, (ours.keys() ^ better.keys()) | (rated ^ rated_better))
