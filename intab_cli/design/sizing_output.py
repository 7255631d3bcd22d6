"""What sizing found, in the terminal and as JSON."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from intab_cli import __version__
from intab_cli.design.bounds import Variable, design_count
from intab_cli.design.sizing import Sizing
from intab_cli.design.trial import Finding
from intab_cli.frozen import frozen
from intab_cli.project.problems import dotted
from intab_cli.report.console import STYLES, console, plain, status_text, table
from intab_cli.report.outcome import utilisation_text
from intab_cli.report.results_json import FORMAT, number

_FOUND = {
    "exhaustive": "Every lighter design within the bounds was tried, so this is the lightest.",
    "local": "The search is a local one: no single step to a lighter design is accepted, but a lighter one may exist.",
    "unfinished": "The search is a local one, and stopped at its limit: raise --max-trials, or size the result again.",
}
_NOT_FOUND = {
    "exhaustive": "Every design within the bounds was tried, so none passes.",
    "local": "The search is a local one, so a design that passes may still exist within the bounds.",
    "unfinished": "The search is a local one, and stopped at its limit: raise --max-trials.",
}
_GOVERNING = 6


@frozen
class SizingOutput:
    sizing: Sizing
    written: Path | None = None
    kept_layout: bool = True
    close_passes: str = ""

    @property
    def status(self) -> str:
        return self.sizing.trial.verdict if self.written else "fail"

    @property
    def remarks(self) -> list[str]:
        sizing = self.sizing
        tried = f"{len(sizing.trials)} of {design_count(sizing.variables):,} designs were tried.".replace(",", " ")
        if not self.written:
            return [f"{tried} {_NOT_FOUND[sizing.proof]}"]
        lost = ["The file's comments and layout could not be kept."] * (not self.kept_layout)
        return [f"{tried} {_FOUND[sizing.proof]}", *sizing.cautions, *filter(None, [self.close_passes]), *lost]

    def _having(self, status: str) -> list[Finding]:
        return _first_of_each(finding for finding in self.sizing.trial.findings if finding.status == status)

    def as_document(self) -> dict[str, Any]:
        sizing = self.sizing

        def listed(findings: list[Finding]) -> list[dict[str, Any]]:
            return [
                {
                    "id": f.id,
                    "zone": f.zone,
                    "status": f.status,
                    "utilisation": number(f.utilisation),
                    "reason": f.reason,
                }
                for f in findings
            ]

        return {
            "format": FORMAT,
            "version": __version__,
            "status": self.status,
            "file": str(self.written) if self.written else None,
            "search": sizing.proof,
            "trials": len(sizing.trials),
            "values": {
                dotted(v.path): {"was": v.present, "now": sizing.chosen(v), "bounds": v.options}
                for v in sizing.variables
            },
            "tonnes": {"was": sizing.tonnes_before, "now": sizing.tonnes},
            "obstacles": listed(_first_of_each(sizing.obstacles)),
            "governing": listed(self._having("pass")[:_GOVERNING]),
            "not_checked": listed(self._having("not_checked")),
            "waived": listed(self._having("waived")),
            "remarks": self.remarks,
        }

    def print(self) -> None:
        output, sizing = console(), self.sizing
        rows = [(dotted(v.path), str(v.present), str(sizing.chosen(v)), self._bounds(v)) for v in sizing.variables]
        rows += [
            (f"{part}, t", f"{sizing.tonnes_before[part]:.1f}", f"{t:.1f}", "") for part, t in sizing.tonnes.items()
        ]
        output.print(table(("Key~", "Was>", "Now>" if self.written else "Nearest>", "Bounds~"), rows))
        output.print()
        obstacles = _first_of_each(sizing.obstacles)
        shown = obstacles or [*self._having("pass")[:_GOVERNING], *self._having("waived"), *self._having("not_checked")]
        lines = (
            (f.id, status_text(f.status), utilisation_text(f.utilisation), ": ".join(filter(None, (f.zone, f.reason))))
            for f in shown
        )
        output.print(table(("Check", "Status", "Use>", "Where~"), lines))
        output.print()
        for remark in self.remarks:
            output.print(plain(remark))
        output.print(plain(self._verdict(obstacles), STYLES[self.status]))

    def _bounds(self, variable: Variable) -> str:
        first, last = variable.options[0], variable.options[-1]
        if first == last:
            return str(first)
        return f"{first} to {last}" + (", at a bound" if self.sizing.chosen(variable) in (first, last) else "")

    def _verdict(self, obstacles: list[Finding]) -> str:
        if not self.written:
            never = [obstacle.id for obstacle in obstacles if not self.sizing.met_by_any(obstacle.id)]
            why = (
                f"No design that was tried gets past {', '.join(never)}"
                if never
                else f"Each design that gets past {obstacles[0].id} is stopped by another check"
            )
            return f"FAIL: no file was written. {why}. Widen the bounds, or change what is not sized."
        if self.status == "pass":
            return f"PASS: wrote {self.written}, and a full check of that file passes."
        return (
            f"INCOMPLETE: wrote {self.written}. Nothing fails in a full check of that file, but the "
            f"{len(self._having('not_checked'))} checks listed as not checked had no say in the sizes."
        )


def _first_of_each(findings: Iterable[Finding]) -> list[Finding]:
    first: dict[str, Finding] = {}
    for finding in findings:
        first.setdefault(finding.id, finding)
    return list(first.values())
