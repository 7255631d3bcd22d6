"""A project that has been read once and can travel, and its variants."""

import hashlib
import json
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

from intab_cli.frozen import frozen
from intab_cli.project.loader import Project, load_project, project_from_tree
from intab_cli.project.problems import InputError, KeyPath, Problem, dotted, input_error
from intab_cli.project.text_file import read_bytes
from intab_cli.project.yaml_tree import Node

Changes = Mapping[KeyPath, Any]


@frozen(eq=False)
class Source:
    """All that a variant is made from, so that no worker parses the project file or needs the client's disk."""

    path: str
    tree: Node
    files: dict[str, bytes]
    digest: str

    def read(self, path: Path, limit: int) -> bytes:
        if path.as_posix() not in self.files:
            message = "is not a file that the project names, and a variant can name no other"
            raise input_error(path, message, "Sweep a folder of projects instead.")
        return self.files[path.as_posix()]


def read_source(path: Path) -> tuple[Source, Project]:
    files: dict[str, bytes] = {}

    def keeping(file: Path, limit: int) -> bytes:
        return files.setdefault(file.as_posix(), read_bytes(file, limit))

    project = load_project(path, keeping)
    if not isinstance(project, Project):
        raise input_error(path, "has no variants: only a bridge on integral abutments can be swept or sized")

    def tree(value: Any, at: KeyPath) -> Node:
        position = project.document.position_of(at)
        if isinstance(value, dict):
            return Node(position, {key: tree(item, (*at, key)) for key, item in value.items()})
        if isinstance(value, list):
            return Node(position, [tree(item, (*at, number)) for number, item in enumerate(value)])
        return Node(position, None if value is None else str(value))

    return Source(path.as_posix(), tree(project.inputs, ()), files, project.digest), project


@frozen(eq=False)
class Variant:
    source: Source
    changes: Changes

    @cached_property
    def digest(self) -> str:
        """Of the project's meaning and the changes to it. It costs no validation, so a journal is read at once."""
        changes = sorted((dotted(path), str(value)) for path, value in self.changes.items())
        return hashlib.sha256(json.dumps([self.source.digest, changes]).encode()).hexdigest()

    def tree(self) -> Node:
        """Raises InputError for a key that cannot be there."""
        tree = self.source.tree
        for path, value in self.changes.items():
            if path[0] == "extends":
                raise InputError(
                    Problem(tree.position, path, "cannot be varied", "Sweep a folder of projects instead.")
                )
            tree = _with_value(tree, path, 0, str(value))
        return tree

    def load(self) -> Project:
        return project_from_tree(self.tree(), Path(self.source.path), self.source.read)


def _with_value(node: Node, path: KeyPath, depth: int, text: str) -> Node:
    def refusal(message: str, advice: str = "") -> InputError:
        return InputError(Problem(node.position, path, message, advice))

    here, above = node.value, dotted(path[:depth])
    if isinstance(here, list) and (depth == len(path) or isinstance(path[depth], str)):
        raise refusal(f"{above} is a list", f"Name one entry, such as {above}[0].")
    if depth == len(path):
        if isinstance(here, dict):
            raise refusal("is a group of keys", f"Name one of them: {', '.join(here)}.")
        return Node(node.position, text)
    key = path[depth]
    if isinstance(key, int):
        if not isinstance(here, list) or key >= len(here):
            raise refusal(f"{above} has no entry {key}", "Entries count from 0.")
        return Node(node.position, [*here[:key], _with_value(here[key], path, depth + 1, text), *here[key + 1 :]])
    if isinstance(here, str):
        raise refusal(f"{above} is a single value")
    group = here if isinstance(here, dict) else {}
    changed = _with_value(group.get(key, Node(node.position, None)), path, depth + 1, text)
    return Node(node.position, group | {key: changed})


def value_at(data: Any, path: KeyPath) -> Any:
    """None if it is not there."""
    for key in path:
        try:
            data = data[key]
        except (LookupError, TypeError):
            return None
    return data
