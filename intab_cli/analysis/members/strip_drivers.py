"""The sums of forces per metre that a strip of reinforced concrete is most sensitive to."""

from intab_cli.analysis.members.member import Driver

# From the middle of a strip to the force in its bars or in its concrete, over its thickness.
BAR_ARM = 0.4


def bending_drivers(thickness: float, share: float = BAR_ARM) -> list[Driver]:
    """The bars' force goes with m + n·arm, and the concrete's with m - n·arm."""
    arm = share * thickness
    return [{"m": 1, "m_t": twist, "n": side * arm} for twist in (1, -1) for side in (1, -1)]


def shear_drivers() -> list[Driver]:
    """The utilisation in shear goes with v ± 0.13 n."""
    return [{"v": 1, "n": side * 0.13} for side in (1, -1)]
