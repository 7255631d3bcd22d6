"""Files named on the command line."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

import typer

from intab_cli.project.problems import input_error

_YAML = (".yaml", ".yml")

ProjectFile = Annotated[Path, typer.Argument(metavar="FILE", help="A project file.", show_default=False)]
ProjectFiles = Annotated[list[Path], typer.Argument(metavar="FILE...", help="Project files, or folders of them.")]


def expand(paths: list[Path]) -> list[Path]:
    """A folder stands for the YAML files below it, except annex files and names that begin with `_` or `.`."""
    files: list[Path] = []
    for path in paths:
        if not path.is_dir():
            files.append(path)
            continue
        found = [
            file
            for file in sorted(path.rglob("*"))
            if file.suffix.lower() in _YAML
            and not any(part.startswith(("_", ".")) for part in file.relative_to(path).parts)
            and not _is_annex(file)
        ]
        if not found:
            raise input_error(path, "holds no project file")
        files += found
    return list(dict.fromkeys(files))


def refuse_to_overwrite(outputs: Iterable[Path | None], inputs: Iterable[Path], projects: bool = False) -> None:
    """An output may replace an earlier output, but never a file that was read. Only `projects` may replace YAML."""
    taken = {path.resolve() for path in inputs}
    for output in filter(None, outputs):
        if output.resolve() in taken:
            raise input_error(output, "is an input or another output of this command", "Choose another name.")
        # As when the name is forgotten in `--junit *.yaml`.
        if not projects and output.suffix.lower() in _YAML and output.exists():
            raise input_error(output, "looks like a project file, and would be replaced", "Choose another name.")
        taken.add(output.resolve())


def _is_annex(file: Path) -> bool:
    try:
        with file.open("rb") as stream:
            keys = set(re.findall(rb"(?m)^(?:\xef\xbb\xbf)?(\w+):", stream.read(100_000)))
    except OSError:
        return False
    return keys == {b"source", b"parameters"}
