"""The weight and the earth-pressure coefficients of an abutment's fill, by Annex 1 of the guide."""

import math
from functools import lru_cache

from intab_cli.codes import earth_pressure
from intab_cli.data import load_data
from intab_cli.formula import Named, given
from intab_cli.frozen import frozen
from intab_cli.project.model.footing import Footing
from intab_cli.project.model.supports import Support
from intab_cli.project.problems import Objection, UnusableBridge
from intab_cli.units import UNITS


@frozen
class Fill:
    """Horizontal pressure on a metre of height is K·gamma·z, with z vertical.

    In a limit state it is multiplied by that state's `inclination` and changed by its `cohesion`.
    """

    gamma: Named
    K_0: Named
    K_0q: Named
    K_a: Named
    K_p: Named
    active_cohesion: float = 0.0
    passive_cohesion: float = 0.0
    active_inclination: float = 1.0
    passive_inclination: float = 1.0
    drag: float = 0.0  # vertical over horizontal pressure at rest, under rising ground
    in_range: bool = True


@lru_cache(maxsize=16)
def fill_of(support: Support) -> Fill:
    fill = support.backfill
    assert fill
    if fill.material:
        row = load_data("fills")["fills"][fill.material]
        K_0, K_a, K_p = (
            # Polystyrene has no passive coefficient: the file gives its summer pressure instead.
            given(
                symbol,
                row["K0"] if row[key] is None else row[key],
                "",
                fill.material.replace("_", " "),
                "INTAB Table 0.1",
            )
            for symbol, key in (("K_0", "K0"), ("K_a", "Ka"), ("K_p", "Kp"))
        )
        gamma = given("gamma", row["unit_weight_kN_m3"] * UNITS["kN/m³"], "kN/m³", "of the fill", "INTAB Table 0.1")
        return Fill(gamma, K_0, K_0, K_a, K_p)

    phi = given("phi", fill.friction_angle or math.nan, "deg", "friction angle of the fill")
    delta = given("delta", fill.wall_friction, "deg", "wall friction")
    beta = given("beta", fill.slope, "deg", "slope of the ground")
    theta = given("theta", -support.inclination, "deg", "inclination of the wall")
    if fill.at_rest_model == "en1997":
        at_rest = earth_pressure.at_rest_en1997(phi=phi, beta=beta, OCR=given("OCR", fill.overconsolidation_ratio))
    else:
        at_rest = earth_pressure.at_rest_din4085(phi=phi, beta=beta, theta=theta, delta_0=delta)
    active, passive = (
        state(phi=phi, delta=delta, beta=beta, theta=theta) for state in (earth_pressure.active, earth_pressure.passive)
    )
    if not 0 < float(at_rest.K_gamma) <= float(passive.K_gamma) < math.inf:
        message = "these angles give no at-rest pressure below the passive one"
        raise UnusableBridge(
            Objection((*support.path, "backfill"), message, "Check the slope and the friction angles.")
        )
    # C.2 measures z along the wall, and on an inclined wall the friction has a horizontal part.
    cosine, rubbing = math.cos(support.inclination), math.tan(fill.wall_friction) * math.tan(float(theta))
    leaning = fill.slope if fill.at_rest_model == "en1997" else min(fill.slope, fill.wall_friction)
    return Fill(
        given("gamma", fill.unit_weight or math.nan, "kN/m³", "of the fill"),
        *at_rest,
        active.K_gamma,
        passive.K_gamma,
        float(active.K_c) * fill.cohesion * (1 - rubbing),
        float(passive.K_c) * fill.cohesion * (1 + rubbing),
        (1 - rubbing) / cosine,
        (1 + rubbing) / cosine,
        math.tan(max(leaning, 0)),
        # EN 1997-1 C.2 asks that the slip line's rotation be at least approximately positive.
        min(float(active.nu), float(passive.nu)) > -0.1,
    )


def depth_on_heel(support: Support) -> float:
    """The mean depth of the fill that lies on a footing's heel."""
    if not (support.backfill and isinstance(support.foundation, Footing)):
        return 0.0
    return support.height + support.foundation.heel / 2 * math.tan(support.backfill.slope)


def overhang_above_heel(support: Support) -> float:
    """Per metre of height: how far a wall leans out over its heel, where it takes the place of a wedge of fill."""
    if not isinstance(support.foundation, Footing) or support.inclination <= 0:
        return 0.0
    lean = math.tan(support.inclination)
    beyond_heel = max(1 - support.foundation.heel / (lean * support.height), 0)
    return lean * (1 - beyond_heel**2)
