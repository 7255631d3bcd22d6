"""How far utilisations are from those of a better analysis: python -m benchmarks.accuracy mesh|search [FILE…]"""

import gc
import sys
from functools import partial
from multiprocessing import Pool
from pathlib import Path

from intab_cli.cli.process import tune_process

tune_process()

from intab_cli.project.loader import Project  # noqa: E402
from tests.bridges import PROJECTS, variant  # noqa: E402
from tests.comparisons import Comparison, against_halved_mesh, against_wider_search  # noqa: E402
from tests.random_frames import KINDS, drawn  # noqa: E402

COMPARISONS = {"mesh": against_halved_mesh, "search": against_wider_search}
# Seeds that no test uses, and how many frames and bridges of each other kind are drawn.
FIRST_SEED, COUNTS = 5000, {"mesh": (100, 4), "search": (24, 1)}
# A halved mesh of several spans takes gigabytes.
WORKERS = 2


def compare(name: str, bridge: tuple[dict[str, object], Path]) -> Comparison | None:
    gc.collect()
    project = variant(*bridge)
    comparison = COMPARISONS[name](project) if isinstance(project, Project) else None
    if comparison and (errors := comparison.beyond(0.01)):
        print(bridge[1].name, bridge[0], *errors, sep="\n  ", file=sys.stderr, flush=True)
    return comparison


def groups(name: str, files: list[str]) -> dict[str, list[tuple[dict[str, object], Path]]]:
    if files:
        return {file: [({}, Path(file))] for file in files}
    frames, others = (range(FIRST_SEED, FIRST_SEED + count) for count in COUNTS[name])
    return {
        "Examples": [({}, path) for path in sorted(PROJECTS.glob("*.yaml"))],
        "Random composite frames": [drawn("frame", seed) for seed in frames],
        "Reshaped examples": [drawn(kind, seed) for kind in KINDS for seed in others],
    }


def row(title: str, comparisons: list[Comparison]) -> str:
    beyond = sorted((error for each in comparisons for error in each.beyond(0.01)), key=lambda e: -abs(e.share))
    worst: dict[str, str] = {}
    for check, _, share, utilisation in beyond:
        worst.setdefault(check, f"`{check}` {100 * share:+.1f} % at {utilisation:.2f}")
    for check in sorted({check for each in comparisons for check, _ in each.unmatched}):
        worst[f"only {check}"] = f"`{check}` applies in only one"
    results = sum(len(each.errors) for each in comparisons)
    return f"| {title} | {len(comparisons)} | {results} | {len(beyond)} | {', '.join(worst.values())} |"


def main() -> None:
    name, *files = sys.argv[1:] or [""]
    if name not in COMPARISONS:
        sys.exit(__doc__)
    print("| | Bridges | Results | Beyond 1 % | The worst of each check |\n|---|---|---|---|---|")
    with Pool(WORKERS) as pool:
        for title, bridges in groups(name, files).items():
            print(row(title, [each for each in pool.imap(partial(compare, name), bridges) if each]), flush=True)


if __name__ == "__main__":
    main()
