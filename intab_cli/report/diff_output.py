"""A difference as JSON, as Markdown and in the terminal."""

from dataclasses import asdict
from typing import Any

from intab_cli.report.diff import Difference, ResultChange
from intab_cli.report.github import markdown_table, markdown_text
from intab_cli.report.outcome import utilisation_text
from intab_cli.report.results_json import FORMAT


def as_document(difference: Difference) -> dict[str, Any]:
    results = [
        asdict(change) | {"kind": change.kind, "regression": change.is_regression} for change in difference.results
    ]
    return {"format": FORMAT} | asdict(difference) | {"results": results}


def _headline(difference: Difference) -> str:
    count = len(difference.regressions)
    verdicts = f"{difference.old_status} → {difference.new_status}"
    changes = f"{len(difference.results)} results changed, {difference.unchanged} did not"
    return f"{verdicts}: {count} regression{'s' * (count != 1)}, {changes}"


def _row(change: ResultChange) -> tuple[str, ...]:
    return (
        change.id,
        change.zone,
        utilisation_text(change.old_utilisation),
        utilisation_text(change.new_utilisation),
        change.kind,
    )


def as_markdown(difference: Difference) -> str:
    columns = ("Check", "Zone", "Before", "After", "Change")
    others = [change for change in difference.results if not change.is_regression]
    parts = [f"### {_headline(difference)}", *map(markdown_text, difference.remarks)]
    if difference.inputs:
        parts.append(markdown_table(("Input", "Before", "After"), ((c.key, c.old, c.new) for c in difference.inputs)))
    if difference.regressions:
        parts += ["#### Regressions", markdown_table(columns, map(_row, difference.regressions))]
    if others:
        parts += [
            f"<details><summary>{len(others)} other changes</summary>",
            markdown_table(columns, map(_row, others)),
            "</details>",
        ]
    return "\n\n".join(parts)


def print_difference(difference: Difference) -> None:
    from intab_cli.report.console import console, plain, table

    output = console()
    if difference.inputs:
        output.print(table(("Input~", "Before~", "After~"), ((c.key, c.old, c.new) for c in difference.inputs)))
        output.print()
    if difference.results:
        rows = (
            [plain(cell, "red" if change.is_regression else "") for cell in _row(change)]
            for change in difference.results
        )
        output.print(table(("Check", "Zone~", "Before>", "After>", "Change~"), rows))
        output.print()
    for remark in difference.remarks:
        output.print(plain(remark))
    output.print(plain(_headline(difference), "bold"))
