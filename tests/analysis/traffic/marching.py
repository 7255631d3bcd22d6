"""Traffic by brute force: point loads on the solved frame, tried in every position on a fine grid."""

from functools import lru_cache
from itertools import combinations, pairwise, permutations

import numpy as np

from intab_cli.analysis.model.stages import finished
from intab_cli.analysis.traffic.model import placed
from intab_cli.fe.system import Load, Solution

STEP = 0.01


@lru_cache(maxsize=200)
def _unit_loads(analysis, y):
    """(x, girder, freedom): a point load at a row of nodes stays in that row, so one case holds them all."""
    run = analysis.runs[0]
    load = Load(run.system(finished(analysis.bridge)))
    for x in analysis.mesh.layout.x:
        run.surface.point_load(load, 1.0, x, y)
    return load.on_nodes[analysis.mesh.nodes]


class Surfaces:
    """A girder force under a unit point load at each node's x and each y. Between nodes the lever rule holds.

    The stiffness is symmetric, so one solution for each force serves all the loads.
    """

    def __init__(self, analysis, member, stations, component, y):
        run, self.x, self.y = analysis.runs[0], analysis.mesh.layout.x, np.asarray(y)
        self.shear, system = run.surface.shear, run.system(finished(analysis.bridge))
        readings = np.zeros((system.frame.freedoms, len(stations)))
        for number, station in enumerate(stations):
            node = member.lines.node[station]
            near = (6 * analysis.mesh.nodes[max(node - 1, 0) : node + 2].reshape(-1, 1) + np.arange(6)).ravel()
            moved = np.zeros((system.frame.freedoms + 6, len(near)))
            moved[near, np.arange(len(near))] = 1
            forces = member.read(Solution(system, moved, None), slice(station, station + 1))
            readings[near, number] = forces[0, list(member.components).index(component)]
        per_load = system.solve_nodal(readings).displacements[:-6].reshape(-1, 6, len(stations))[analysis.mesh.nodes]
        self.values = np.einsum("yxgf,xgfs->syx", [_unit_loads(analysis, float(y)) for y in self.y], per_load)

    def line(self, station, y):
        nearest = np.abs(self.y - y).argmin()
        assert abs(self.y[nearest] - y) < 1e-6
        return self.values[station, nearest]

    def at(self, line, x):
        return np.interp(x, self.x, line, left=0, right=0)

    def drive(self, station, sense, wheels):
        """(position,): the effect of wheels (ahead, y, load) whose axles are square to the bridge."""
        x = np.arange(-45, self.x[-1] + 10, STEP) + 1e-7
        return sense * sum(Q * self.at(self.line(station, y), x + ahead - y * self.shear) for ahead, y, Q in wheels)

    def harmful_area(self, station, sense, start, end):
        """Signs are judged at the nodes: a line of shear jumps, so a crossing between them would be spurious."""
        inside = (self.y > start - 1e-6) & (self.y < end + 1e-6)
        lines = np.trapezoid(np.maximum(sense * self.values[station, inside], 0), self.x)
        return np.trapezoid(lines, self.y[inside])


def tandem(y, axle_load):
    return [(ahead, y + side, axle_load / 2) for ahead in (0, 1.2) for side in (-1, 1)]


def load_model_1(surfaces, station, sense, kerbs, lanes, remaining):
    """The worst of every place and numbering of 3 m lanes, given as (axle load, pressure)."""
    centres = [y for y in surfaces.y.tolist() if kerbs[0] + 1.5 - 1e-6 <= y <= kerbs[1] - 1.5 + 1e-6]
    axle = {y: max(surfaces.drive(station, sense, tandem(y, 1.0)).max(), 0) for y in centres}
    area = {y: surfaces.harmful_area(station, sense, y - 1.5, y + 1.5) for y in centres}
    layouts = (ys for ys in combinations(centres, len(lanes)) if all(b - a > 3 - 1e-6 for a, b in pairwise(ys)))
    return remaining * surfaces.harmful_area(station, sense, *kerbs) + max(
        sum(Q * axle[y] + (q - remaining) * area[y] for y, (Q, q) in zip(ys, order, strict=True))
        for ys in layouts
        for order in permutations(lanes)
    )


def placed_effect(analysis, member, station, component, sense, *names):
    """What the program's placements give, in the layout made for this component and sense."""
    effects, drivers = analysis.effects(member)[analysis.runs[0].name], member.traffic_drivers
    layout = drivers.index(component) + (len(drivers) if sense < 0 else 0)
    column = list(member.components).index(component)
    return sense * sum(effects.of(placed(name, layout))[station, column] for name in names)


def girder_station(analysis, girder, x):
    """At the node nearest to x, on the element that holds x."""
    stations, layout = analysis.girders, analysis.mesh.layout
    element = np.searchsorted(layout.x, x) - 1
    distance = np.where((stations.girder == girder) & (stations.element == element), np.abs(stations.x - x), np.inf)
    return int(distance.argmin())


def pile_shear(analysis, case, component):
    """The size of the sum over all pile heads."""
    heads, run = [members.pile_heads for members in analysis.supports], analysis.runs[0].name
    return abs(sum(analysis.effects(h)[run].of(case)[:, list(h.components).index(component)].sum() for h in heads))
