import json
from contextlib import closing
from itertools import product
from pathlib import Path

import pytest

from intab_cli.checks.quantities import quantities
from intab_cli.design import sizing
from intab_cli.design.bounds import profile_area, variables_of
from intab_cli.design.mass import Weigher
from intab_cli.design.ranges import parse_ranges
from intab_cli.design.variants import read_source
from intab_cli.design.workers import LocalWorkers
from tests.analysis.variants import HAUNCHED
from tests.bridges import context_of, variant
from tests.design.small import BOTTOM, SMALL, TOP, WEB

ONLY_BOUNDED = ("--keep", "girders,studs,piles")
GRID = {WEB: (8, 12, 16), TOP: (275, 350, 425), BOTTOM: (22, 32, 45)}


@pytest.mark.slow
def test_against_an_exhaustive_search(intab, project):
    name, options = project("a.yaml", SMALL), [f"{key}={','.join(map(str, sizes))}" for key, sizes in GRID.items()]
    Path(name).write_text("# Mine\n" + Path(name).read_text())
    before = Path(name).read_text()
    every = json.loads(intab("sweep", name, *(f"--vary={option}" for option in options), "--json").out)["variants"]
    unchecked = {c["id"] for c in json.loads(intab("check", name, "--json").out)["checks"] if c["status"] != "pass"}
    passing = [
        sizes
        for sizes, row in zip(product(*GRID.values()), every, strict=True)
        if row["status"] != "fail" and {key for key, c in row["checks"].items() if c["status"] != "pass"} <= unchecked
    ]
    assert 1 < len(passing) < len(every) - 5
    lightest = min(passing, key=lambda s: s[0] * (1000 - 25 - s[2]) + 25 * s[1] + 600 * s[2])

    source, loaded = read_source(Path(name))
    variables = variables_of(loaded, parse_ranges(options), ["girders", "studs"])
    with closing(LocalWorkers(2)) as workers:
        search = sizing.prepare(source, loaded, variables, workers, most_trials=20)
        assert search.locally() == "local"
    assert tuple(v.options[n] for v, n in zip(variables, search.best, strict=True)) == lightest

    Path("bounds.yaml").write_text(f"{WEB}: [8, 12, 16]\n{TOP}: 275:425:75\n")
    status, out, _ = intab("size", name, *ONLY_BOUNDED, "--bounds", "bounds.yaml", "--vary", options[2], "--json")
    found = json.loads(out)
    assert tuple(found["values"][key]["now"] for key in GRID) == lightest
    assert (status, found["status"], found["search"]) == (3, "incomplete", "exhaustive")
    assert {check["id"] for check in found["not_checked"]} == unchecked
    assert intab("check", "a-sized.yaml").status == 3
    assert Path("a-sized.yaml").read_text().startswith("# Mine\n")
    assert Path(name).read_text() == before


def test_the_check_that_makes_it_impossible_is_named_and_nothing_is_written(intab, project):
    bounds = ("--vary", "abutments.foundation.section.name=HP305x110,HP 305x126")
    status, out, _ = intab("size", project("a.yaml"), *ONLY_BOUNDED, *bounds)
    assert status == 1
    assert "Every design within the bounds was tried" in out
    assert "pile.section" in out.partition("No design that was tried gets past")[2]
    assert not Path("a-sized.yaml").exists()


def test_a_rolled_girder_with_a_margin_passes_where_the_rest_is_waived(intab, project):
    rolled = SMALL | {"geometry.spans_m": [14], "deck.girders.section": {"shape": "rolled", "name": "HE 1000 M"}}
    rolled |= {"deck.girders.bracing_spacing_m": 2}
    checks = json.loads(intab("check", project("a.yaml", rolled), "--json").out)["checks"]
    waivers = [{"check": key, "reason": "by others"} for key in {c["id"] for c in checks if c["status"] != "pass"}]
    bounds = ("--vary", "deck.girders.section.name=HE 400 A,HE 900 M,HE 1000 M", "--max-utilisation", 0.95)
    status, out, _ = intab(
        "size", project("a.yaml", rolled | {"waivers": waivers}), *ONLY_BOUNDED, *bounds, "-o", "b.yaml"
    )
    assert (status, "PASS: wrote b.yaml" in out) == (0, True)
    assert "HE 900 M" in Path("b.yaml").read_text()
    assert intab("check", "b.yaml", "--max-utilisation", 0.95).status == 0


def test_the_mass_that_is_minimised_is_that_of_the_quantities():
    zone = {"start_m": 0, "end_m": 6, "mirrored": True, "web_thickness_mm": 20}
    base = HAUNCHED | {"deck.girders.zones": [zone]}
    changes = {"deck.girders.section.depth_mm": 1100, "deck.girders.zones.0.web_thickness_mm": 25, BOTTOM: 30}
    pile = ("abutments", "foundation", "section", "name")
    amounts = {path: int(value) for path, (value,) in parse_ranges(f"{k}={v}" for k, v in changes.items()).items()}
    tonnes = Weigher(variant(base)).tonnes(amounts | {pile: profile_area("HP 400x122")})
    listed = {
        name: amount for name, amount, _ in quantities(context_of(base | changes | {".".join(pile): "HP 400x122"}))
    }
    assert (tonnes["girders"], tonnes["piles"]) == pytest.approx(
        (listed["Girder steel"], listed["Pile steel"]), abs=0.05
    )
    # The shank of a 22 x 175 stud weighs 0.522 kg.
    assert tonnes["studs"] == pytest.approx(listed["Studs"] * 0.522e-3, rel=1e-3)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (("-o", "./a.yaml"), "is an input"),
        ((), "a-sized.yaml: exists already"),
        (("-o", "b.yaml", "--vary", "deck.slab.thickness_mm=250"), "is not a key that is sized"),
        (("-o", "b.yaml", "--vary", "abutments.foundation.section.name=HP 305x11"), "Did you mean HP 305x110?"),
        (("-o", "b.yaml", "--vary", f"{WEB}=0,12"), "not a possible size"),
        (("-o", "b.yaml", "--vary", f"{WEB}=1,2", *ONLY_BOUNDED), "outside the range 6 to 60"),
        (("-o", "b.yaml", "--keep", "pile"), "Did you mean piles?"),
        (("-o", "b.yaml", *ONLY_BOUNDED), "leaves nothing to size"),
        (("-o", "b.yaml", "--bounds", "a-sized.yaml"), "is not a range"),
    ],
)
def test_refusals(intab, project, options, message):
    project("a-sized.yaml")
    status, out, err = intab("size", project("a.yaml"), *options)
    assert (status, out) == (2, "")
    assert message in err
