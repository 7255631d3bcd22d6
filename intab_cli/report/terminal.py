"""Check results in the terminal."""

from collections import Counter

from rich.text import Text

from intab_cli.checks.pipeline import Assessment, BoxAssessment, FrameAssessment
from intab_cli.checks.result import CheckResult, worst_first
from intab_cli.report.console import STYLES, console, long_table, plain, print_steps, status_text, table
from intab_cli.report.outcome import Outcome, overall, utilisation_text
from intab_cli.units import UNITS, format_number

_VERDICTS = {"pass": "PASS", "fail": "FAIL", "incomplete": "INCOMPLETE"}
_OUT_OF_SCOPE = "Bracing, splices and some other matters have no check here; the report lists them."
_PARTIAL = "This is a partial assessment, and no verdict on the whole bridge."
# Narrower terminals get no demand and resistance, so that the location stays on one line.
_WIDE = 120
_CLOSE = 0.97


def _figures(result: CheckResult) -> str:
    if result.demand is None or result.resistance is None:
        return ""
    return f"{format_number(result.demand)} / {format_number(result.resistance)} {result.unit}".rstrip()


def _row(result: CheckResult, wide: bool) -> tuple[str | Text, ...]:
    verdict = status_text(result.status), Text(utilisation_text(result.utilisation), STYLES[result.status])
    where = ": ".join(filter(None, (result.location if wide else result.zone, result.reason)))
    return (result.id, result.limit_state, *verdict, _figures(result), where) if wide else (result.id, *verdict, where)


def close_passes(assessment: Assessment) -> str:
    """A warning of checks that pass by less than a finer mesh might add; empty if there are none."""
    if not isinstance(assessment, FrameAssessment) or assessment.project.bridge.analysis.mesh_refinement > 1:
        return ""
    passes = (r for r in worst_first(assessment.results) if r.status == "pass" and r.limit_state != "detailing")
    ids = dict.fromkeys(r.id for r in passes if (r.utilisation or 0) > _CLOSE * assessment.max_utilisation)
    return f"Close to the limit: {', '.join(ids)}. Confirm with analysis.mesh_refinement: 2." if ids else ""


def print_results(assessment: Assessment, every_zone: bool) -> None:
    output, block = console(), assessment.project.bridge.project
    shown = worst_first(assessment.results)
    if not every_zone:
        first: dict[tuple[str, str], CheckResult] = {}
        for result in shown:
            # A pass in one zone says nothing new beside a worse result in another.
            if result.status != "pass" or all(known != result.id for known, _ in first):
                first.setdefault((result.id, result.status), result)
        shown = list(first.values())
    wide = output.width >= _WIDE
    revision = f", revision {block.revision}" if block.revision else ""
    output.print(plain(f"{block.name}{revision} ({assessment.project.path})", "bold"))
    columns = (
        ("Check", "State", "Status", "Use>", "Demand / resistance>", "Where~")
        if wide
        else ("Check", "Status", "Use>", "Where~")
    )
    output.print(long_table(columns, (_row(result, wide) for result in shown)))
    counts = Counter(result.status for result in assessment.results)
    tally = ", ".join(
        f"{counts[s]} {s.replace('_', ' ')}" for s in ("fail", "not_checked", "waived", "pass") if counts[s]
    )
    scope = f" (only {', '.join(assessment.only)})" if assessment.only else ""
    output.print(
        Text.assemble(
            "\n",
            (_VERDICTS[assessment.verdict], STYLES[assessment.verdict]),
            plain(f"{scope}: {tally or 'no check applies'}."),
        )
    )
    if assessment.verdict == "pass" and not assessment.only:
        output.print(plain(_PARTIAL if isinstance(assessment, BoxAssessment) else _OUT_OF_SCOPE, "dim"))
    if close := close_passes(assessment):
        output.print(plain(close, "dim"))
    # A detailing rule that is just met says less of a design than its highest strength check.
    telling = [result for result in shown if result.status != "pass" or result.limit_state != "detailing"]
    if telling:
        output.print(
            plain(f"For the working: intab explain {assessment.project.path} {telling[0].id}", "dim"), soft_wrap=True
        )
    output.print()


def print_overview(outcomes: list[Outcome]) -> None:
    output = console()
    output.print(
        table(("File~", "Verdict"), ((str(outcome.path), status_text(outcome.status)) for outcome in outcomes))
    )
    output.print(Text.assemble("\nAll together: ", status_text(overall(outcomes))))


def print_working(result: CheckResult, others: list[CheckResult]) -> None:
    output = console()
    output.print(plain(f"{result.id}: {result.title} ({result.limit_state}, {result.clause})", "bold"))
    output.print(plain(f"At {result.location}."))
    if result.origin.combination:
        output.print(plain(f"Combination: {result.origin.combination}."))
    if result.origin.contributions:
        known = result.origin.contributions[0].effects
        units = {name: unit for name, unit in result.components.items() if name in known}
        units = dict(list(units.items())[: max(1, (output.width - 50) // 16)])
        rows = (
            (
                part.description,
                f"{part.factor:.4g}",
                *(f"{part.effects[name] / UNITS[unit]:z.1f}" for name, unit in units.items()),
            )
            for part in result.origin.contributions
        )
        output.print()
        output.print(table(("Load case~", "Factor>", *(f"{name}\n{unit}>" for name, unit in units.items())), rows))
    output.print()
    print_steps(output, result.steps)
    output.print()
    for remark in filter(None, (result.reason, *result.notes)):
        output.print(plain(remark))
    for each in (result, *others):
        output.print(
            Text.assemble(status_text(each.status), plain(f" {utilisation_text(each.utilisation)}  {each.zone}"))
        )
