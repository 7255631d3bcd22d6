"""Forces and fibre stresses at both ends of every girder element."""

from functools import cached_property
from typing import ClassVar

import numpy as np

from intab_cli.analysis.members.member import Component, Driver
from intab_cli.analysis.members.stations import DeckStations
from intab_cli.analysis.model.grid import SHORTEST_ELEMENT
from intab_cli.analysis.model.mesh import Mesh
from intab_cli.analysis.model.stages import Stage, concrete_ratios, finished, hardened
from intab_cli.sections.girder import Elastic
from intab_cli.sections.materials import E_STEEL
from intab_cli.units import Array

# In spans: the arms on which the shear adds to a sagging (+) or a hogging (-) moment, and how near a support is near.
_SPAN_LEVERS, _SUPPORT_LEVERS, _AT_SUPPORT = (0.06, -0.13), (-0.1, -0.3), 0.07
# More than 1, so that a sagging moment counts against the compression that it adds.
_AGAINST_SAGGING = 1.6
# Per metre: how much of the moment acts like a shear on the dowels of a tee that tapers.
_TEE_TAPER = 0.05


class GirderStations(DeckStations):
    """Each stress is that of the section on which its load arrived."""

    components: ClassVar = DeckStations.components | {
        "M_bare": Component("kNm", "moment that arrived before the topping had hardened"),
        "N_bare": Component("kN", "axial force that arrived before the topping had hardened"),
        "V_bare": Component("kN", "shear force that arrived before the topping had hardened"),
        "top": Component("MPa", "stress at the top of the steel"),
        "bottom": Component("MPa", "stress at the bottom of the steel"),
        "top_cracked": Component("MPa", "stress at the top of the steel, slab cracked"),
        "bottom_cracked": Component("MPa", "stress at the bottom of the steel, slab cracked"),
        "slab": Component("MPa", "stress at the top of the slab"),
        "slab_underside": Component("MPa", "stress at the underside of the slab"),
        "precast": Component("MPa", "stress at the top of the precast flange"),
        "bars": Component("MPa", "stress in the top bars, slab uncracked"),
        "bars_cracked": Component("MPa", "stress in the top bars, slab cracked"),
        "slab_force": Component("kN", "force in the slab"),
        "shear_flow": Component("kN/m", "longitudinal shear between slab and steel"),
        "topping_flow": Component("kN/m", "longitudinal shear at the underside of the topping"),
    }

    def __init__(self, mesh: Mesh) -> None:
        super().__init__(mesh)
        layout = mesh.composite
        if layout.section.web_spacing:
            self.takes_torque = True
            self.traffic_drivers += [{"V": 1.0, "T": sign / layout.section.web_spacing} for sign in (2, -2)]
        self.slab_area = np.broadcast_to(
            layout.section.topping.area + layout.section.precast.area, layout.shape
        ).ravel()
        self._stresses: dict[Stage, tuple[Array, Array]] = {}
        if layout.soffit[1].any():
            # Along a haunch the moment, too, drives the shear flow.
            self.traffic_drivers.append(self._driver_of("shear_flow"))
        # For the shear and what goes with it.
        self.shear_drivers = self.traffic_drivers[1:]
        self.bending_with_shear = self._bending_with_shear()
        self.traffic_drivers += self.bending_with_shear

    def _bending_with_shear(self) -> list[Driver]:
        """Moment and shear together are worst with the traffic between its places for each of them alone."""
        layout = self.mesh.layout
        length = np.diff(layout.supports)[self.span]
        along = (layout.middles[self.element] - layout.supports[self.span]) / length
        levers = np.where(np.minimum(along, 1 - along)[:, None] < _AT_SUPPORT, _SUPPORT_LEVERS, _SPAN_LEVERS)
        return [{"M": 1.0, "V": lever * length * np.sign(0.5 - along)} for lever in levers.T]

    @cached_property
    def fatigue_drivers(self) -> list[Driver]:
        """Either pair of a lorry's axles may give the same moment with another axial force, so stresses decide."""
        drivers: list[Driver] = [self._driver_of("bottom"), self._driver_of("top_cracked"), *self.shear_drivers]
        if self.mesh.bridge.girders.is_dowelled:
            drivers += [{"V": 1.0, "M": way * _TEE_TAPER} for way in (1, -1)]
        return drivers

    @cached_property
    def locked_in(self) -> Driver:
        """Least where the top flange is most compressed under a moment that cracks the slab."""
        return {"top_cracked": 1.0, "M": -_AGAINST_SAGGING * self._driver_of("top_cracked")["M"]}

    def _driver_of(self, component: str) -> dict[str, Array]:
        """A derived component of the finished bridge, in terms of the forces that `read` gives."""
        per_force, _ = self._stresses_at(finished(self.mesh.bridge))
        return dict(zip("NVM", per_force[:, list(self.components).index(component)].T, strict=False))

    def _spread_steps(self, force: Array) -> Array:
        """Per metre: the steps of a slab force (unit load, girder, element, end) at changes of section and at joints.

        Each is anchored over the effective width, on the side where the slab acts: EN 1994-2 6.6.2.4.
        """
        layout, spread = self.mesh.composite, np.zeros(force.shape)
        before, after = force[:, :, :-1, 1], force[:, :, 1:, 0]
        steps, acts = after - before, np.abs(force[0]).max(axis=(0, 2)) > 0
        for node in np.flatnonzero(np.abs(steps).max(axis=(0, 1)) > 1e-6) + 1:
            width = layout.section.topping.width[:, node, 0][:, None, None]
            reach = width.max() * (0.5 if acts[node - 1] and acts[node] else 1)
            near = ((np.abs(layout.ends - layout.x[node]).min(axis=1) < reach - SHORTEST_ELEMENT) & acts)[:, None]
            spread += steps[:, :, node - 1, None, None] * near / width
        return spread

    def complete(self, values: Array, stage: Stage, slab_shrinkage: float = 0.0) -> Array:
        per_force, per_shrinkage = self._stresses_at(stage)
        return per_force @ values + slab_shrinkage * per_shrinkage[..., None]

    def _stresses_at(self, stage: Stage) -> tuple[Array, Array]:
        if stage not in self._stresses:
            self._stresses[stage] = self._stress_matrices(stage)
        return self._stresses[stage]

    def _stress_matrices(self, stage: Stage) -> tuple[Array, Array]:
        """Each component for a unit N, V, M and T, and for a unit shrinkage strain of a free girder."""
        mesh, section = self.mesh, self.mesh.composite.section
        topping, precast = concrete_ratios(mesh, stage)
        composite = hardened(mesh, stage)[:, None]
        whole = section.composite(topping, precast)
        cracked = section.slab_cracked(composite, precast)
        layers = [section.topping.scaled(topping), section.precast.scaled(precast)]
        N, V, M, T = np.eye(4)[:, :, None, None, None] * np.ones(mesh.layout.shape)

        def stress(on: Elastic, depth: Array) -> Array:
            return N / on.area + (M + N * (mesh.axis - on.centroid)) * (depth - on.centroid) / on.inertia

        def flow(force: Array) -> Array:
            """The growth of a compression along the girder: from the shear, and from the section's own change."""
            lengths = np.diff(mesh.layout.ends, axis=-1)
            moment_gradient = V - N * np.diff(mesh.axis, axis=-1) / lengths
            return -(force[2] * moment_gradient + np.diff(force, axis=-1) / lengths + self._spread_steps(force))

        top, bottom = section.top_flange.top, section.bottom_flange.bottom
        forces = [layer.area * stress(whole, layer.middle) for layer in layers]
        underside = precast or topping
        rows = [
            N, V, M, T,
            M * ~composite,
            N * ~composite,
            V * ~composite,
            stress(whole, top),
            stress(whole, bottom),
            stress(cracked, top),
            stress(cracked, bottom),
            topping * stress(whole, section.topping.top),
            underside * stress(whole, section.precast.bottom),
            precast * stress(whole, section.precast.top),
            composite * stress(whole, section.top_bars.depth),
            composite * stress(cracked, section.top_bars.depth),
            forces[0] + forces[1],
            flow(forces[0] + forces[1]),
            flow(forces[0]),
        ]  # fmt: skip
        per_force = np.stack(rows).reshape(len(rows), 4, -1).transpose(2, 0, 1)

        # Shrinkage: the slab is held at its length, and that force is then put back on the whole section.
        held = E_STEEL * (layers[0].area + layers[1].area)
        moment = E_STEEL * sum(layer.area * (mesh.axis - layer.middle) for layer in layers)
        primary = (per_force[:, :, 2] * np.ravel(moment)[:, None] - per_force[:, :, 0] * held.ravel()[:, None]).T
        restraint = {"slab": topping, "slab_underside": underside, "precast": precast, "slab_force": held / E_STEEL}
        for row, name in zip(primary, self.components, strict=True):
            if name in restraint:
                row += np.broadcast_to(E_STEEL * restraint[name], mesh.layout.shape).ravel()
            elif name not in ("top", "bottom", "bars"):
                row[:] = 0
        return per_force, primary.T
