"""An analysis that looks for the worst traffic and combination in far more directions than the program does."""

from copy import copy
from dataclasses import replace
from itertools import combinations

import numpy as np

from intab_cli.analysis.analysis import Analysis

_FEW_STATIONS = 40


class ThoroughAnalysis(Analysis):
    """Also makes extreme each force alone and each sum and difference of two, scaled by their influence surfaces."""

    def __init__(self, bridge):
        self._twins = {}
        super().__init__(bridge)

    def envelope(self, member, combination, drivers):
        twin, mixes = self._twin(member, drivers)
        # A check that asks for one or two effects reads them by their place, and needs no others.
        more = mixes if len(drivers) > 2 else []
        return replace(super().envelope(twin, combination, [*drivers, *more]), member=member)

    def under(self, member, name, loads, drivers):
        return replace(super().under(self._twin(member, drivers)[0], name, loads, drivers), member=member)

    def _twin(self, member, drivers):
        few = len(member.zones) <= _FEW_STATIONS
        if (key := (member, repr(drivers) if few else "")) not in self._twins:
            surfaces = member.influence(self.runs[0].influence, slice(None))[:, :, ::2]
            sizes = zip(member.components, np.sqrt((surfaces**2).mean(axis=2)).T, strict=False)
            units = {name: 1 / np.maximum(size, 1e-3 * size.max()) for name, size in sizes if size.max() > 1e-9}
            mixes = [{name: unit} for name, unit in units.items()] + [
                {first: units[first], second: ratio * units[second]}
                for first, second in combinations(units, 2)
                for ratio in ((1, -1, 3, -3, 0.3, -0.3) if few and len(units) < 7 else (1, -1))
            ]
            own = [
                each for each in drivers[:20] if few and set([each] if isinstance(each, str) else each) <= set(units)
            ]
            twin = copy(member)
            twin.is_fatigued, twin.traffic_drivers = False, [*member.traffic_drivers, *own, *mixes]
            self._twins[key] = twin, mixes
        return self._twins[key]
