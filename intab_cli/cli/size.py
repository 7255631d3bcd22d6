"""`intab size`"""

from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from intab_cli.cli.files import ProjectFile, refuse_to_overwrite
from intab_cli.cli.options import Jobs, Json, listed
from intab_cli.cli.status import EXIT_STATUS
from intab_cli.project.problems import input_error


def size(
    file: ProjectFile,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="F", help="Without it, FILE's name with -sized.")
    ] = None,
    vary: Annotated[
        list[str] | None,
        typer.Option(metavar="KEY=RANGE", help="A key's bounds, such as deck.girders.section.depth_mm=1100:1400:50."),
    ] = None,
    bounds: Annotated[Path | None, typer.Option(metavar="F", help="A file of `KEY: RANGE` lines.")] = None,
    keep: Annotated[
        list[str] | None,
        typer.Option(metavar="PART", help="Leave girders, studs, piles or a key as it is. Repeat it or use commas."),
    ] = None,
    max_utilisation: Annotated[float, typer.Option(metavar="U", help="Size to this utilisation, at most 1.")] = 1.0,
    max_trials: Annotated[int, typer.Option(min=2, max=1000, metavar="N", help="The most designs to check.")] = 80,
    jobs: Jobs = None,
    json: Json = False,
) -> None:
    """Search for the lightest girders, studs and steel piles that pass, and write them as a new project file."""
    from intab_cli.checks.pipeline import assess
    from intab_cli.design import sizing
    from intab_cli.design.bounds import read_bounds, variables_of
    from intab_cli.design.progress import progress_bar
    from intab_cli.design.ranges import parse_ranges
    from intab_cli.design.rewrite import rewrite
    from intab_cli.design.sizing_output import SizingOutput
    from intab_cli.design.trial import Trial, findings_of
    from intab_cli.design.variants import read_source
    from intab_cli.design.workers import LocalWorkers, usable_cores
    from intab_cli.project.loader import load_project
    from intab_cli.report.atomic import write_atomically
    from intab_cli.report.results_json import dumps
    from intab_cli.report.terminal import close_passes

    if not 0 < max_utilisation <= 1:
        raise input_error("--max-utilisation", "must be above 0 and at most 1")
    source, project = read_source(file)
    target = output or file.with_stem(f"{file.stem}-sized")
    refuse_to_overwrite([target], [*project.files, *filter(None, [bounds])], projects=True)
    if target.exists() and any(map(target.samefile, project.files)):
        raise input_error(target, "is an input under another name", "Choose another name.")
    if target.exists() and (output is None or not target.is_file()):
        raise input_error(target, "exists already", "Name the file to write or replace with -o.")
    if not target.parent.is_dir():
        raise input_error(target, "cannot be written: its folder does not exist")
    ranges = (read_bounds(bounds) if bounds else {}) | parse_ranges(vary or ())
    variables = variables_of(project, ranges, listed(keep))
    if not variables:
        raise input_error("--keep", "leaves nothing to size")

    # No batch of trials is larger than one for each step of each variable.
    cores = min(jobs or usable_cores(), 2 * len(variables) + 2)
    with closing(LocalWorkers(cores)) as workers, progress_bar("Designs", None) as advance:
        search = sizing.prepare(source, project, variables, workers, max_trials, max_utilisation, advance)
        found = sizing.size(source, project, search)
    result = SizingOutput(found)
    if not found.obstacles:
        rewritten = rewrite(source, project, found.changes, target)
        write_atomically(target, rewritten.content)
        full = assess(load_project(target), max_utilisation=max_utilisation)
        found = replace(found, trial=Trial(full.verdict, findings_of(full)))
        if found.obstacles:
            message = f"was written, but a full check of it stops at {found.obstacles[0].id}"
            raise input_error(target, message, "Do not use it. Did a file change during the search?")
        result = SizingOutput(found, target, rewritten.kept_layout, close_passes(full))
    if json:
        print(dumps(result.as_document()))
    else:
        result.print()
    raise typer.Exit(EXIT_STATUS[result.status])
