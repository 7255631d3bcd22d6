import json
import subprocess
from pathlib import Path

import pytest

from intab_cli.report.diff import ResultChange

THIN = {"deck.girders.section.bottom_flange.thickness_mm": 12}


def git(*arguments):
    subprocess.run(
        ["git", "-c", "user.name=test", "-c", "user.email=test@example.org", *arguments],
        check=True,
        capture_output=True,
    )


def test_saved_results_against_a_project_file(intab, project):
    Path("old.json").write_text(intab("check", project("old.yaml"), "--json").out, encoding="utf-16")
    finished = intab("diff", "old.json", project("new.yaml", THIN), "--json", "--fail-on-regression")
    document = json.loads(finished.out)
    assert finished.status == 1
    assert document["inputs"] == [{"key": "deck.girders.section.bottom_flange.thickness_mm", "old": "45", "new": "12"}]
    assert ("girder.bending", "new failure") in {(change["id"], change["kind"]) for change in document["results"]}
    assert "0 regressions, 0 results changed" in intab("diff", "old.json", "old.yaml", "--fail-on-regression").out


def test_a_git_revision_with_the_file_that_it_extends(intab, project):
    git("init")
    project("designs/base.yaml")
    Path("designs/b.yaml").write_text("extends: base.yaml\n")
    git("add", ".")
    git("commit", "-m", "first")
    project("designs/base.yaml", {"deck.girders.studs": None, "project.name": "@all <b>|"})
    finished = intab("diff", "HEAD", "designs/b.yaml", "--markdown")
    assert finished.status == 0
    assert "| studs.shear | span 1 |" in finished.out
    assert "vanished" in finished.out
    assert r"&#64;all \<b\>\|" in finished.out
    assert intab("diff", "nowhere:designs/b.yaml", "designs/b.yaml").status == 2


def test_partial_or_stricter_results_are_named_as_such(intab, project):
    saved = intab("check", project("a.yaml"), "--json", "--only", "girder.bending", "--max-utilisation", 0.9).out
    Path("a.json").write_text(saved, encoding="utf-8")
    for form in ([], ["--markdown"], ["--json"]):
        printed = intab("diff", "a.json", "a.json", *form).out
        assert "new results hold only girder.bending" in printed
        assert "old results fail above a utilisation of 0.9" in printed


def test_other_json_is_refused(intab, project):
    Path("other.json").write_text('{"format": 2}')
    assert intab("diff", "other.json", project("b.yaml")).status == 2


@pytest.mark.parametrize(
    ("old", "new", "utilisations", "is_regression"),
    [
        ("pass", "pass", (0.5, 0.9), False),
        ("pass", "not_checked", (0.5, None), True),
        ("pass", "", (0.5, None), True),
        ("fail", "waived", (1.2, 1.2), True),
        ("fail", "fail", (1.2, 1.3), True),
        ("fail", "fail", (1.3, 1.2), False),
        ("waived", "waived", (1.2, 1.3), True),
        ("waived", "waived", (None, 1.1), True),
        ("waived", "waived", (1.3, 1.2), False),
        ("not_checked", "", (None, None), False),
        ("", "fail", (None, 1.1), True),
    ],
)
def test_what_counts_as_a_regression(old, new, utilisations, is_regression):
    assert ResultChange("a.b", "bridge", old, new, *utilisations).is_regression == is_regression
