"""What is kept of each file when several are checked: its results without the analysis behind them, or its faults."""

from dataclasses import field
from pathlib import Path
from typing import Any

from intab_cli.checks.pipeline import Assessment
from intab_cli.frozen import frozen
from intab_cli.project.problems import InputError, Position, dotted
from intab_cli.report.results_json import FORMAT, results_document


@frozen
class Outcome:
    path: Path
    document: dict[str, Any] = field(default_factory=dict)
    positions: tuple[Position, ...] = ()  # of the key that drives each check
    error: InputError | None = None

    @classmethod
    def of(cls, assessment: Assessment, with_working: bool) -> "Outcome":
        project = assessment.project
        positions = tuple(project.document.position_of(result.key) for result in assessment.results)
        return cls(project.path, results_document(assessment, with_working), positions)

    @property
    def status(self) -> str:
        return self.document.get("status", "error")

    @property
    def checks(self) -> list[dict[str, Any]]:
        return self.document.get("checks", [])


def worst_status(statuses: set[str]) -> str:
    return next(status for status in ("error", "fail", "incomplete", "pass") if status in statuses)


def overall(outcomes: list[Outcome]) -> str:
    return worst_status({outcome.status for outcome in outcomes})


def combined_document(outcomes: list[Outcome]) -> dict[str, Any]:
    projects = [{"file": str(outcome.path)} | (outcome.document or _faults(outcome)) for outcome in outcomes]
    return {"format": FORMAT, "status": overall(outcomes), "projects": projects}


def _faults(outcome: Outcome) -> dict[str, Any]:
    problems = [
        {
            "file": p.position.file,
            "line": p.position.line,
            "key": dotted(p.path),
            "message": p.message,
            "suggestion": p.suggestion,
        }
        for p in (outcome.error.problems if outcome.error else ())
    ]
    return {"status": "error", "problems": problems}


def describe(check: dict[str, Any]) -> str:
    """One result of a results document in a line."""
    figures = ""
    if check["utilisation"] is not None:
        figures = f"utilisation {utilisation_text(check['utilisation'])}"
        if check["unit"]:
            figures += f" ({check['demand']:.4g} against {check['resistance']:.4g} {check['unit']})"
    return f"{check['title']}, {check['location']}: " + "; ".join(filter(None, (figures, check["reason"])))


def utilisation_text(utilisation: float | None) -> str:
    """Two decimals, or three where two would show a failure as 1.00."""
    if utilisation is None or not 0 <= utilisation < float("inf"):
        return "–"
    if utilisation >= 1e4:
        return f"{utilisation:.0e}".replace("e+0", "e").replace("e+", "e")
    return f"{max(utilisation, 1.001):.3f}" if 1 + 1e-12 < utilisation <= 1.005 else f"{utilisation:.2f}"
