"""What changed between two results documents."""

import json
from collections.abc import Iterator
from typing import Any

from intab_cli.frozen import frozen
from intab_cli.project.problems import KeyPath, dotted

# A utilisation that moves by less than this has not changed.
NOTICEABLE = 0.005
_WORSE = {"fail": "fails by more", "waived": "waived, and worse"}


@frozen
class InputChange:
    key: str
    old: str
    new: str


@frozen
class ResultChange:
    """A status is empty where that revision has no such result."""

    id: str
    zone: str
    old_status: str
    new_status: str
    old_utilisation: float | None
    new_utilisation: float | None

    @property
    def rise(self) -> float:
        return (self.new_utilisation or 0.0) - (self.old_utilisation or 0.0)

    @property
    def kind(self) -> str:
        if not self.new_status:
            return "vanished"
        if self.new_status == self.old_status:
            worse = self.rise > 0 or self.new_utilisation is None
            return _WORSE.get(self.new_status, "changed") if worse else "changed"
        if self.new_status == "pass":
            return "now passes" if self.old_status else "new"
        return {
            "fail": "new failure",
            "not_checked": "no longer checked" if self.old_status else "new, not checked",
        }.get(self.new_status, "now waived")

    @property
    def is_regression(self) -> bool:
        if self.kind == "vanished":
            # What stood for a missing key goes when the key is given.
            return self.old_status != "not_checked"
        return self.kind not in ("changed", "now passes", "new")


@frozen
class Difference:
    old_status: str
    new_status: str
    inputs: list[InputChange]
    results: list[ResultChange]  # regressions first
    unchanged: int
    remarks: tuple[str, ...] = ()

    @property
    def regressions(self) -> list[ResultChange]:
        return [change for change in self.results if change.is_regression]


def compare(old: dict[str, Any], new: dict[str, Any]) -> Difference:
    before, after = (dict(_leaves(document.get("inputs", {}), ())) for document in (old, new))
    inputs = [
        InputChange(dotted(path), before.get(path, "–"), after.get(path, "–"))
        for path in before | after
        if before.get(path) != after.get(path)
    ]
    earlier, later = (
        {(c["id"], c.get("zone", c["location"])): c for c in document["checks"]} for document in (old, new)
    )
    nothing: dict[str, Any] = {"status": "", "utilisation": None}
    pairs = ((key, earlier.get(key, nothing), later.get(key, nothing)) for key in earlier | later)
    every = [ResultChange(*key, a["status"], b["status"], a["utilisation"], b["utilisation"]) for key, a, b in pairs]
    changed = [change for change in every if change.old_status != change.new_status or abs(change.rise) >= NOTICEABLE]
    changed.sort(
        key=lambda change: (not change.is_regression, change.new_status != "fail", -round(abs(change.rise), 4))
    )
    remarks = [*_scope("old", old), *_scope("new", new)]
    if not inputs and old.get("digest") != new.get("digest"):
        remarks.append("No key changed, but the digest did, as when a file that the project names changes.")
    return Difference(old["status"], new["status"], inputs, changed, len(every) - len(changed), tuple(remarks))


def _scope(age: str, document: dict[str, Any]) -> Iterator[str]:
    """What makes saved results less, or more, than a plain check."""
    if only := document.get("only"):
        yield f"The {age} results hold only {', '.join(only)}, and are no verdict on the bridge."
    if (limit := document.get("max_utilisation", 1)) != 1:
        yield f"The {age} results fail above a utilisation of {limit}."


def _leaves(value: Any, path: KeyPath) -> Iterator[tuple[KeyPath, str]]:
    if isinstance(value, dict):
        for key, child in value.items():
            yield from _leaves(child, (*path, key))
    elif isinstance(value, list) and any(isinstance(item, dict) for item in value):
        for number, child in enumerate(value):
            yield from _leaves(child, (*path, number))
    else:
        yield path, value if isinstance(value, str) else json.dumps(value)
