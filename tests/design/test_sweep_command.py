import csv
import json
import os
import signal
import subprocess
import sys
import time
from functools import partial
from pathlib import Path

import pytest

from intab_cli.design import trial
from intab_cli.design.journal import Journal
from tests.design.small import SMALL, WEB

QUICK = ("--only", "girder.erection_ltb")
forking = pytest.mark.skipif(sys.platform != "linux", reason="only forked workers inherit a patched function")


def test_a_variant_is_what_check_gives_for_the_same_file(intab, project):
    vary = ("--vary", "geometry.spans_m[0]=18:22:4", "--vary", "deck.girders.steel=S460,=1+1")
    status, out, err = intab("sweep", project("a.yaml", SMALL), *vary, "--json", "--csv", "a.csv", "--plot", "a.svg")
    rows = json.loads(out)["variants"]
    assert [(*row["values"].values(), row["status"] == "error") for row in rows] == [
        (18, "S460", False),
        (18, "=1+1", True),
        (22, "S460", False),
        (22, "=1+1", True),
    ]
    assert status == 2
    assert "4/4" in err

    same = project("b.yaml", SMALL | {"geometry.spans_m": [22], "deck.girders.steel": "S460"})
    checked = json.loads(intab("check", same, "--json").out)
    assert rows[2]["status"] == checked["status"]
    assert rows[2]["checks"].keys() == {check["id"] for check in checked["checks"]}
    bending = max(check["utilisation"] for check in checked["checks"] if check["id"] == "girder.bending")
    assert rows[2]["checks"]["girder.bending"]["utilisation"] == bending

    sheet = list(csv.DictReader(Path("a.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert sheet[1]["deck.girders.steel"] == "'=1+1"
    assert (float(sheet[2]["girder.bending"]), sheet[2]["actions.wind"]) == (bending, "not_checked")
    assert "<svg" in Path("a.svg").read_text(encoding="utf-8")
    assert not list(Path().glob(".intab*"))


def test_a_folder_with_a_broken_file(intab, project):
    project("all/$a^$.yaml", SMALL)
    project("all/b.yaml", {"geometry.spans_m": None})
    project("all/c.yaml", SMALL | {"geometry.spans_m": [40]})
    status, out, _ = intab("sweep", "all", *QUICK, "--plot", "a.pdf")
    assert status == 2
    assert [line.split()[1] for line in out.splitlines() if line.startswith("all")] == ["pass", "error", "fail"]
    assert "(only girder.erection_ltb)" in out


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ((), "--vary: is missing"),
        (("--vary", "deck.slab.thicknes_mm=250"), "Did you mean thickness_mm?"),
        (("--vary", "geometry.spans_m=20"), "such as geometry.spans_m[0]"),
        (("--vary", "geometry.spans_m[1]=20"), "has no entry 1"),
        (("--vary", "deck.slab=20"), "is a group of keys"),
        (("--vary", f"{WEB}=1:200:1", "--vary", "geometry.skew_deg=1:200:1"), "40000 variants, and the limit is 10000"),
        (("--vary", f"{WEB}=12", "--csv", "a.yaml"), "is an input"),
        (("--vary", f"{WEB}=12", "--journal", "other.txt"), "is not the journal"),
        (("--vary", f"{WEB}=12", "--csv", "other.yaml"), "looks like a project file"),
        (("--vary", "extends=other.yaml"), "cannot be varied"),
        (("--vary", f"{WEB}=12", "--only", "girdr"), "matches no check"),
        (("--vary", f"{WEB}=12", "--plot", "a.doc"), "must end in"),
    ],
)
def test_refusals(intab, project, options, message):
    project("other.yaml")
    project("other.txt")
    status, out, err = intab("sweep", project("a.yaml"), *options)
    assert (status, out) == (2, "")
    assert message in err


def test_a_torn_or_damaged_line_is_passed_over(tmp_path):
    path = tmp_path / "journal"
    for key in "abc":
        Journal(path).add(key, {"utilisation": 1.5})
    path.write_bytes(path.read_bytes().replace(b"1.5", b"0.5", 1)[:-9])
    Journal(path).add("d", 1)
    assert Journal(path).entries == {"b": {"utilisation": 1.5}, "d": 1}


def test_the_journal_serves_only_the_same_variant_checks_and_version(intab, project, monkeypatch):
    def recalled(changes=SMALL, only=QUICK):
        options = ("--vary", f"{WEB}=12", "--journal", "j", "-j", 1)
        return "1 of 1 variants are taken" in intab("sweep", project("a.yaml", changes), *options, *only).err

    assert [recalled(), recalled()] == [False, True]
    assert not recalled(SMALL | {"loads.edge_kN_m": 5})
    assert not recalled(only=("--only", "girder.erection"))
    monkeypatch.setattr("intab_cli.design.sweep.Job", partial(trial.Job, version="99"))
    assert not recalled()


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
def test_an_interrupted_sweep_carries_on(intab, project):
    arguments = ["sweep", project("a.yaml", SMALL), "--vary", f"{WEB}=10:25:1", *QUICK, "--json", "-j", "2"]
    journal = Path(".intab-sweep-a.journal")
    with subprocess.Popen(
        [sys.executable, "-m", "intab_cli", *arguments],
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        while process.poll() is None and (not journal.exists() or journal.read_bytes().count(b"\n") < 3):
            time.sleep(0.005)
        os.killpg(process.pid, signal.SIGINT)
        err = process.communicate()[1]
    assert process.returncode == 130
    assert "Traceback" not in err
    resumed = intab(*arguments)
    assert 2 <= int(resumed.err.split()[0]) < 16
    assert resumed.out == intab(*arguments).out


@forking
def test_a_variant_that_kills_its_process_or_raises_stops_no_other(intab, project, monkeypatch):
    assess, parent = trial.assess, os.getpid()

    def fragile(loaded, *arguments):
        web = round(1000 * loaded.bridge.deck.girders.section.web_thickness)
        if web == 13 and os.getpid() != parent:
            os._exit(9)
        if web == 15:
            raise MemoryError
        return assess(loaded, *arguments)

    arguments = ("sweep", project("a.yaml", SMALL), "--vary", f"{WEB}=12:16:1", *QUICK, "--json", "-j", 2)
    with monkeypatch.context() as patch:
        patch.setattr(trial, "assess", fragile)
        rows = json.loads(intab(*arguments).out)["variants"]
    assert [row["status"] for row in rows] == ["pass", "error", "pass", "error", "pass"]
    again = intab(*arguments)
    assert again.status == 0
    assert "3 of 5 variants are taken" in again.err
