"""`intab check`"""

import gc
import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from intab_cli.cli.files import ProjectFiles, expand, refuse_to_overwrite
from intab_cli.cli.options import Json, patterns_of
from intab_cli.cli.status import BAD_INPUT, EXIT_STATUS, complain
from intab_cli.project.problems import InputError, input_error

if TYPE_CHECKING:
    from intab_cli.report.outcome import Outcome


def check(
    files: ProjectFiles,
    json: Json = False,
    every_zone: Annotated[
        bool, typer.Option("--all", help="A row for every zone, not only each check's worst.")
    ] = False,
    only: Annotated[
        list[str] | None,
        typer.Option(
            metavar="ID",
            help="Only these checks: an id, a family such as `pile`, or a pattern with *. Repeat it or use commas.",
        ),
    ] = None,
    max_utilisation: Annotated[
        float, typer.Option(metavar="U", help="Fail above this utilisation, which is at most 1.")
    ] = 1.0,
    junit: Annotated[Path | None, typer.Option(metavar="F", help="Write JUnit XML.")] = None,
    report: Annotated[
        Path | None, typer.Option(metavar="F", help="Write the report too: .md, .tex, .html or .pdf.")
    ] = None,
    github: Annotated[
        bool, typer.Option("--github", help="Annotate the YAML and add a step summary in GitHub Actions.")
    ] = False,
) -> None:
    """Analyse a bridge and run every check."""
    from intab_cli.checks.pipeline import assess
    from intab_cli.project.loader import load_project
    from intab_cli.report.outcome import Outcome, overall

    patterns = patterns_of(only)
    if not 0 < max_utilisation <= 1:
        raise input_error("--max-utilisation", "must be above 0 and at most 1", "To accept a failure, waive its check.")
    paths = expand(files)
    several = len(paths) > 1 or paths != files
    if report and (several or patterns):
        raise input_error("--report", "needs one project file and all its checks")

    refuse_to_overwrite([junit, report], paths)
    outcomes, unwritten = [], None
    for path in paths:
        try:
            assessment = assess(load_project(path), patterns, max_utilisation)
        except InputError as error:
            complain(error)
            outcomes.append(Outcome(path, error=error))
            continue
        refuse_to_overwrite([junit, report], [*paths, *assessment.project.files])
        if report:
            from intab_cli.report.write import write_report

            try:
                write_report(assessment, report)
            except InputError as error:
                # The results still go out, or an earlier run's JUnit file would stand for them.
                unwritten = error
        outcomes.append(Outcome.of(assessment, with_working=json))
        if not json:
            from intab_cli.report.terminal import print_results

            print_results(assessment, every_zone)
        if several:
            del assessment
            gc.collect()

    _deliver(outcomes, several, json, junit, github)
    if unwritten:
        raise unwritten
    raise typer.Exit(EXIT_STATUS.get(overall(outcomes), BAD_INPUT))


def _deliver(outcomes: list["Outcome"], several: bool, json: bool, junit: Path | None, github: bool) -> None:
    from intab_cli.report.outcome import combined_document
    from intab_cli.report.results_json import dumps

    if junit:
        from intab_cli.report.atomic import write_atomically
        from intab_cli.report.junit import junit_xml

        write_atomically(junit, junit_xml(outcomes))
    if github:
        from intab_cli.report.github import annotations, step_summary

        for line in annotations(outcomes):
            print(line, file=sys.stderr if json else sys.stdout)
        if summary := os.environ.get("GITHUB_STEP_SUMMARY"):
            try:
                with Path(summary).open("a", encoding="utf-8") as file:
                    file.write(step_summary(outcomes))
            except OSError as error:
                raise input_error(summary, f"cannot be written: {error.strerror}") from error
    if json and (several or outcomes[0].document):
        print(dumps(combined_document(outcomes) if several else outcomes[0].document))
    elif several:
        from intab_cli.report.terminal import print_overview

        print_overview(outcomes)
