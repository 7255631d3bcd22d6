import json
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest
from jsonschema import validate

from intab_cli.project.schema import load_schema
from tests.bridges import REFERENCE
from tests.printed import assert_line_recomputes

THIN = {"deck.girders.section.bottom_flange": {"width_mm": 300, "thickness_mm": 15}}
BENDING = ("--only", "girder.bending")
CONTRACT_IDS = """girder.bending girder.shear girder.stress girder.fatigue girder.ltb studs.shear studs.fatigue
slab.crack_width pile.section pile.stress pile.buckling pile.bearing pile.lcf approach.movement"""


def test_exit_statuses(intab, project):
    assert intab("check", REFERENCE, *BENDING).status == 0
    assert intab("check", project("thin.yaml", THIN), *BENDING).status == 1
    assert intab("check", "missing.yaml").status == 2
    assert intab("check", REFERENCE, "--only", "girder.bending,actions").status == 3
    assert intab("check").status == intab("check", REFERENCE, "--only", "gider").status == 2


def test_json_is_alone_follows_its_schema_and_recomputes(intab):
    document = json.loads(intab("check", REFERENCE, "--json").out)
    validate(document, load_schema("results"))
    judged = {check["id"] for check in document["checks"] if check["utilisation"] is not None}
    assert set(CONTRACT_IDS.split()) <= judged
    assert len({(check["id"], check["location"]) for check in document["checks"]}) == len(document["checks"])
    for step in (step for check in document["checks"] for step in check["steps"]):
        assert_line_recomputes(step["substitution"], step["value"], step["unit"])


def test_the_load_cases_of_a_result_add_up_to_its_forces(intab):
    (span,) = (
        c for c in json.loads(intab("check", REFERENCE, "--json", *BENDING).out)["checks"] if c["zone"] == "span 1"
    )
    assert sum(case["factor"] * case["effects"]["M"] for case in span["load_cases"]) == pytest.approx(
        span["demand"], rel=1e-5
    )


def test_the_same_input_gives_the_same_bytes_in_separate_processes():
    command = [sys.executable, "-m", "intab_cli", "check", REFERENCE, "--json"]
    first, second = (subprocess.run(command, capture_output=True, check=False).stdout for _ in range(2))
    assert first == second != b""


def test_the_table_puts_the_worst_first_and_keeps_names_as_text(intab, project):
    out = intab("check", project("b.yaml", THIN | {"project.name": "[red]A[/red] :smile:"}), "--only", "girder").out
    assert out.startswith("[red]A[/red] :smile:")
    assert " fail " in out.splitlines()[3]
    assert "FAIL (only girder)" in out


def test_bad_input_goes_to_standard_error_and_damages_nothing(intab, project):
    Path("old.md").write_text("kept")
    finished = intab("check", project("b.yaml", {"deck.girders.count": 1}), "--json", "--report", "old.md")
    assert (finished.status, finished.out) == (2, "")
    assert finished.err.startswith("error: b.yaml:")
    assert Path("old.md").read_text() == "kept"


def test_an_output_never_replaces_an_input(intab, project):
    before = Path(project("b.yaml")).read_text()
    assert intab("check", "b.yaml", *BENDING, "--junit", "./b.yaml").status == 2
    assert intab("analyse", "b.yaml", "--csv", "b.yaml").status == 2
    assert Path("b.yaml").read_text() == before


def test_max_utilisation_can_only_tighten(intab):
    assert intab("check", REFERENCE, *BENDING, "--max-utilisation", "0.5").status == 1
    assert intab("check", REFERENCE, "--max-utilisation", "1.2").status == 2
    assert intab("check", REFERENCE, "--max-utilisation", "nan").status == 2


def test_a_waiver_lets_the_gate_pass_and_shows_its_reason(intab, project):
    waived = THIN | {"waivers": [{"check": "girder.bending", "reason": "See the shell model."}]}
    finished = intab("check", project("b.yaml", waived), *BENDING)
    assert finished.status == 0
    assert "See the shell model." in finished.out


def test_a_folder_goes_on_past_a_bad_file(intab, project):
    project("designs/a.yaml")
    project("designs/deeper/b.yml", THIN)
    Path("designs/_base.yaml").write_text("intab: 1")
    Path("designs/annex.yaml").write_text("source: ours\nparameters: {}\n")
    assert intab("check", "designs", *BENDING).status == 1
    Path("designs/broken.yaml").write_text("intab: [")
    finished = intab("check", "designs", *BENDING, "--json", "--junit", "out.xml")
    assert finished.status == 2
    assert [each["status"] for each in json.loads(finished.out)["projects"]] == ["pass", "error", "fail"]
    suites = ElementTree.parse("out.xml").getroot()
    assert (suites.get("tests"), suites.get("errors")) == ("7", "1")
    assert suites[0].get("name") == "designs/a.yaml (only girder.bending)"
    assert "utilisation" in suites.find(".//failure").get("message")


def test_github_gets_the_line_that_drives_a_failure(intab, project, monkeypatch):
    monkeypatch.setenv("GITHUB_STEP_SUMMARY", "summary.md")
    out = intab("check", project("a,b.yaml", THIN), *BENDING, "--github").out
    line = Path("a,b.yaml").read_text().splitlines().index("    section:") + 1
    assert f"\n::error file=a%2Cb.yaml,line={line},title=girder.bending%3A fail::Bending" in out
    assert "| girder.bending | fail |" in Path("summary.md").read_text()


def test_a_crash_is_not_mistaken_for_a_verdict(intab, monkeypatch):
    monkeypatch.delenv("INTAB_DEBUG")
    monkeypatch.setattr("intab_cli.checks.pipeline.analyse", lambda _: 1 / 0)
    finished = intab("check", REFERENCE)
    assert finished.status == 2
    assert "nothing was checked" in finished.err


@pytest.mark.parametrize("arguments", [["--help"], ["validate", str(REFERENCE)], ["check", str(REFERENCE)]])
def test_heavy_libraries_stay_unloaded(arguments):
    imports = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "intab_cli", *arguments], capture_output=True, text=True, check=False
    ).stderr
    assert "typer" in imports
    assert "scipy" not in imports
    assert "matplotlib" not in imports


def test_a_close_pass_asks_for_a_finer_mesh(intab, project):
    results = json.loads(intab("check", REFERENCE, "--json", *BENDING).out)["checks"]
    limit = f"{1.01 * max(result['utilisation'] for result in results):.4f}"
    assert "Close to the limit" not in intab("check", REFERENCE, *BENDING).out
    assert "Close to the limit: girder.bending." in intab("check", REFERENCE, *BENDING, "--max-utilisation", limit).out
    fine = project("fine.yaml", {"analysis.mesh_refinement": 2})
    assert "Close to the limit" not in intab("check", fine, *BENDING, "--max-utilisation", limit).out


def test_a_forgotten_name_for_the_junit_file_costs_no_project(intab, project):
    before = Path(project("a.yaml")).read_bytes()
    finished = intab("check", "--junit", "a.yaml", project("b.yaml"))
    assert (finished.status, "looks like a project file" in finished.err) == (2, True)
    assert Path("a.yaml").read_bytes() == before


def test_a_report_that_cannot_be_written_leaves_no_stale_junit_file(intab, project):
    Path("j.xml").write_text("green")
    assert intab("check", project("a.yaml"), "--junit", "j.xml", "--report", "nowhere/a.md").status == 2
    assert "<failure" in Path("j.xml").read_text()
