"""The search and its rules of acceptance, on made-up checks that are cheap enough to try every design."""

from itertools import product

import numpy as np
import pytest

from intab_cli.design.acceptance import Acceptance
from intab_cli.design.bounds import Variable
from intab_cli.design.search import Search
from intab_cli.design.trial import Finding, Trial

SIZES = {"h": range(600, 1601, 100), "w": range(8, 21, 2), "b": range(250, 701, 50), "t": range(15, 61, 5)}
PRESENT = {"h": 1000, "w": 14, "b": 450, "t": 35}


def finding(status, utilisation=None, name="a", out_of_range=False):
    return Finding(name, "span 1", status, utilisation, 1.0, out_of_range, "")


def trial_of(*findings):
    return Trial("fail" if any(f.status == "fail" for f in findings) else "pass", findings)


def beam(moment, h, w, b, t):
    """Bending with lateral buckling, shear, and the slenderness of web and flange, of a symmetric I."""
    ratios = {
        "bending": moment * 1e6 / ((b * t * h + w * h**2 / 6) * 300) * (1 + (250 / b) ** 2),
        "shear": moment * 300 / (w * h * 170),
        "web": h / w / 110,
        "flange": b / t / 22,
    }
    return trial_of(*(finding("pass" if r <= 1 else "fail", r, name) for name, r in ratios.items()))


def area(h, w, b, t):
    return h * w + 2 * b * t


def search_for(moment):
    return Search(
        [Variable((key,), "girders", PRESENT[key], tuple(sizes)) for key, sizes in SIZES.items()],
        lambda amounts: area(*amounts.values()),
        Acceptance(beam(moment, **PRESENT)),
        lambda designs: [beam(moment, **PRESENT | {k: v for (k,), v in changes.items()}) for changes, _ in designs],
        most_trials=40,
    )


@pytest.mark.parametrize("moment", [1500, 3000, 5000, 9000, 15000])
def test_forty_trials_come_within_two_per_cent_of_trying_all_7700(moment):
    lightest = min(area(*sizes) for sizes in product(*SIZES.values()) if beam(moment, *sizes).verdict == "pass")
    search = search_for(moment)
    proof = search.run()
    assert search.succeeded
    assert len(search.trials) <= 40
    assert search.masses(np.array([search.best]))[0] <= lightest * (1 if proof == "exhaustive" else 1.02)


def test_a_search_that_finds_nothing_does_not_claim_that_nothing_exists():
    search = search_for(100_000)
    assert search.run() != "exhaustive"
    assert not search.succeeded


@pytest.mark.parametrize(
    ("present", "variant", "accepted"),
    [
        (finding("not_checked"), finding("not_checked"), True),
        (finding("pass", 0.9), finding("not_checked"), False),
        (finding("fail", 1.2), finding("not_checked", out_of_range=True), False),
        (finding("pass", 0.9), finding("fail"), False),
        (finding("pass", 0.9), finding("waived", 1.01), False),
        (finding("waived", 1.2), finding("waived", 1.1), True),
        (finding("waived", 1.2), finding("waived", 1.3), False),
        (finding("waived", 1.2), finding("waived"), False),
        (finding("waived"), finding("waived"), True),
        (finding("waived"), finding("waived", 1.1), False),
    ],
)
def test_no_design_is_accepted_for_slipping_out_of_a_check(present, variant, accepted):
    assert (Acceptance(trial_of(present)).shortfall(trial_of(variant)).excess == 0) == accepted


def test_a_failure_that_the_sizes_hardly_touch_ends_the_search_early():
    def check(designs):
        sizes = (PRESENT | {key: value for (key,), value in changes.items()} for changes, _ in designs)
        return [trial_of(finding("fail", 1.2 + 50 / area(**each))) for each in sizes]

    search = search_for(3000)
    search.check = check
    assert search.run() == "local"
    assert len(search.trials) < 25
