"""`intab report`"""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from intab_cli.cli.files import ProjectFile, refuse_to_overwrite
from intab_cli.cli.status import EXIT_STATUS


class Level(StrEnum):
    summary = "summary"
    full = "full"


class Language(StrEnum):
    en = "en"
    de = "de"


def report(
    file: ProjectFile,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="F", help="Ends in .md, .tex, .html or .pdf.")],
    level: Annotated[Level, typer.Option(help="A summary leaves out each check's working.")] = Level.full,
    language: Annotated[Language, typer.Option("--language", "--lang")] = Language.en,
    template: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Your own templates, which replace those of the same name.")
    ] = None,
) -> None:
    """Write the calculation report. It is written whatever the verdict, which the exit status gives."""
    from intab_cli.checks.pipeline import assess
    from intab_cli.project.loader import load_project
    from intab_cli.report.write import write_report

    project = load_project(file)
    refuse_to_overwrite([output], project.files)
    assessment = assess(project)
    write_report(assessment, output, level=level.value, language=language.value, template_directory=template)
    waived = sum(result.status == "waived" for result in assessment.results)
    print(f"Wrote {output}. Verdict: {assessment.verdict}." + f" Results waived: {waived}." * bool(waived))
    raise typer.Exit(EXIT_STATUS[assessment.verdict])
