"""Sheet piles under a wall that no frame holds."""

import math

import numpy as np
import pytest
import yaml
from scipy.optimize import brentq

from intab_cli.analysis.members.sheet_bedding import SheetBedding
from tests.bridges import PROJECTS, analysis_of, results_of, step_values
from tests.outside import agrees

SEMI_INTEGRAL, LEFT = PROJECTS / "semi-integral.yaml", "left abutment"
SHEETS = yaml.safe_load((PROJECTS / "sheet-pile-bridge.yaml").read_text(encoding="utf-8"))["abutments"]["foundation"]


def test_the_springs_over_the_whole_length_balance_the_forces_at_the_head():
    analysis = analysis_of({}, PROJECTS / "sheet-pile-bridge.yaml")
    members = analysis.supports[0]
    whole = SheetBedding(members.mesh, members.piles.piles, members.support.foundation.length)
    springs, heads = (next(iter(analysis.effects(m).values())).of("surfacing") for m in (whole, members.pile_heads))
    assert np.abs(heads[:, 1:3]).min() > 1e-4
    assert springs * whole.piles.spacing == pytest.approx(heads[:, 1:3] * [-1, 1], rel=1e-4)


def test_a_short_toe_kicks_back():
    """In front of this wall the springs are just within the passive pressure."""
    changes = {"abutments.foundation": SHEETS | {"length_m": 4.9}, "abutments.height_m": 4}
    result = results_of("sheet_pile.passive", changes, SEMI_INTEGRAL)[LEFT]
    assert result.status == "fail"
    assert step_values(result)["z_0"] > 4.9 * 2 / 3


def test_the_load_comes_down_the_wall_as_on_a_mast():
    layer = {"thickness_m": 30, "modulus_MPa": {"lower": 10, "upper": 20}}
    sheets = SHEETS | {"length_m": 12, "soil": {"model": "layers", "layers": [layer]}}
    changes = {"abutments.foundation": sheets, "abutments.height_m": 4.2}
    step = step_values(results_of("sheet_pile.buckling", changes, SEMI_INTEGRAL)[LEFT])
    EI, mast = 210_000 * step["r_t"] * SHEETS["section"]["inertia_cm4_m"] * 1e-8, 2.7

    def determinant(N):
        """Of the waves that die away with depth, for no shear at the head and the mast's moment there."""
        roots = np.roots([EI, 0, N, 0, 10])
        r = roots[roots.real < 0]
        return np.linalg.det([EI * r**3 + N * r, EI * r**2 + N * mast * r]) / (r[0] - r[1])

    exact = 1000 * brentq(lambda N: determinant(N).real, 0.1, math.sqrt(10 * EI))
    source = "closed form for a semi-infinite beam-column on springs"
    agrees("sheet_pile.buckling", "critical load under bearings, kN/m", step["N_cr"], exact, source=source, rel=0.01)
