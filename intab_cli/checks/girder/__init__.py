"""The steel girders, with the slab as their flange."""

from intab_cli.checks.curved_flange import unless_sharply_curved
from intab_cli.checks.dowels import or_counterpart
from intab_cli.checks.girder import erection, erection_buckling, fatigue, service, stability, strength

_OF_STEEL = (
    strength.bending,
    strength.shear,
    strength.interaction,
    strength.wind,
    strength.distortion,
    stability.flange_induced,
    stability.lateral_buckling,
    stability.stiffener,
    erection.erection,
    erection_buckling.lateral_buckling,
    erection_buckling.system_buckling,
    service.stress,
    service.stress_range,
    service.web_breathing,
    fatigue.flanges,
    fatigue.stiffeners,
    fatigue.web,
    fatigue.combined,
)
# These count on the bottom flange as if it were straight.
_OF_A_STRAIGHT_FLANGE = (
    strength.bending,
    strength.interaction,
    strength.wind,
    stability.lateral_buckling,
    erection.erection,
    erection_buckling.lateral_buckling,
    service.stress_range,
    fatigue.flanges,
    fatigue.stiffeners,
    fatigue.combined,
)
CHECKS = (
    *(
        unless_sharply_curved(or_counterpart(check)) if check in _OF_A_STRAIGHT_FLANGE else or_counterpart(check)
        for check in _OF_STEEL
    ),
    erection.uplift,
)
