"""Walls, footings, sheet piles, bearings and the bridge end. The walls' checks stand apart: not all fit old ones."""

from intab_cli.checks.check import Check
from intab_cli.checks.substructure import (
    approach,
    backfill,
    bearings,
    diaphragm,
    erection,
    footing_ground,
    footing_slab,
    sheet_ground,
    sheet_piles,
    transfer,
    wing_walls,
)

CHECKS: tuple[Check, ...] = (
    erection.wall,
    *transfer.CHECKS,
    *wing_walls.CHECKS,
    *diaphragm.CHECKS,
    *footing_ground.CHECKS,
    *footing_slab.CHECKS,
    *sheet_piles.CHECKS,
    *sheet_ground.CHECKS,
    *bearings.CHECKS,
    *approach.CHECKS,
    *backfill.CHECKS,
)
