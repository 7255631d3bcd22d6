"""Which designs sizing may accept. None gets lighter by slipping out of a check."""

import math
from typing import NamedTuple

from intab_cli.design.trial import Finding, Trial

Key = tuple[str, str]

# Stands for the utilisation of a result that is bad and has no figure, to steer the search away from it.
_WITHOUT_FIGURE = 1.3


class Shortfall(NamedTuple):
    """Less is better, in this order."""

    excess: float  # the sum over the obstacles of how far they miss; zero for a design that is accepted
    out_of_range: int  # results that stay outside their method's range, as in the present design


class Acceptance:
    """What the present design leaves unchecked may stay so, and what it waives may stay as bad as it is."""

    def __init__(self, present: Trial) -> None:
        self.unchecked = {(f.id, f.zone, f.out_of_range) for f in present.findings if f.status == "not_checked"}
        self.waived = {(f.id, f.zone): f.utilisation for f in present.findings if f.status == "waived"}

    def _limit(self, finding: Finding) -> float:
        return max(finding.limit, self.waived.get((finding.id, finding.zone)) or 0)

    def is_obstacle(self, finding: Finding) -> bool:
        key = finding.id, finding.zone
        if finding.status == "not_checked":
            return (*key, finding.out_of_range) not in self.unchecked
        if finding.status == "waived" and key in self.waived:
            if self.waived[key] is None:
                return (finding.utilisation or 0) > finding.limit
            return finding.utilisation is None or finding.utilisation > self._limit(finding) * (1 + 1e-9)
        return finding.status != "pass"

    def obstacles(self, trial: Trial) -> list[Finding]:
        return [finding for finding in trial.findings if self.is_obstacle(finding)]

    def ratio(self, finding: Finding) -> float | None:
        """Of the utilisation to what is accepted; None for a result that has no say."""
        if finding.utilisation is not None:
            return finding.utilisation / self._limit(finding)
        return _WITHOUT_FIGURE if finding.out_of_range or self.is_obstacle(finding) else None

    def shortfall(self, trial: Trial) -> Shortfall:
        if trial.verdict == "error" or trial.cut_short or not trial.findings:
            return Shortfall(math.inf, 0)
        excess = sum(math.log(max(self.ratio(finding) or 0, 1.001)) for finding in self.obstacles(trial))
        return Shortfall(round(excess, 4), sum(f.out_of_range for f in trial.findings if f.status == "not_checked"))
