"""All that the report knows about a deck of composite girders. Another kind of deck needs these four functions."""

import numpy as np
from matplotlib.axes import Axes

from intab_cli.analysis.analysis import Analysis
from intab_cli.analysis.model.ageing import Duration
from intab_cli.analysis.model.mesh import Mesh
from intab_cli.formula import steps_of
from intab_cli.project.model.bridge import Bridge
from intab_cli.project.model.deck import RolledGirder
from intab_cli.project.model.dowelled import DowelledGirder
from intab_cli.report.chapters import concrete_webs
from intab_cli.report.chapters.wording import DURATIONS, UNCRACKED, bars_text, extent_text
from intab_cli.report.document import Document
from intab_cli.report.figures.canvas import CONCRETE, INK, STEEL, Drawing, dimension, rectangle
from intab_cli.report.figures.geometry import deck_dimensions
from intab_cli.sections.dowelled import DowelledSection
from intab_cli.sections.girder import Elastic, GirderSection
from intab_cli.units import UNITS, Array

_MM = UNITS["mm"]
_STATES: tuple[Duration, ...] = ("short", "long", "shrinkage")


def facts(document: Document, bridge: Bridge) -> dict[str, str]:
    say, slab, girders = document.say, bridge.deck.slab, bridge.girders
    section = girders.section
    if isinstance(section, RolledGirder):
        shape = section.name
    elif isinstance(section, DowelledGirder):
        shape = say(f"concrete web on steel tees with composite dowels, {section.depth / _MM:g} mm deep")
    else:
        shape = say(f"welded {'box' if section.shape == 'box' else 'I section'}, {section.depth / _MM:g} mm deep")
    return {
        "Deck slab": f"{slab.thickness / _MM:g} mm, {slab.concrete.name}",
        "Girders": f"{say(f'{girders.count} at {girders.spacing:g} m')}, {shape}, {girders.steel.name}",
        "Construction": say("propped" if bridge.construction.propped else "unpropped"),
    }


def add_sections(document: Document, analysis: Analysis) -> None:
    mesh = analysis.mesh
    layout = mesh.composite
    if isinstance(layout.section, DowelledSection):
        concrete_webs.add_dimensions(document, mesh, layout.section)
    else:
        document.heading("Plates")
        document.table(
            ("x from [m]", "x to [m]", "Depth [mm]", "Top flange [mm]", "Web [mm]", "Bottom flange [mm]", "Top bars"),
            _stretches(mesh),
        )
        if mesh.bridge.girders.bracing_spacing and not layout.section.web_spacing:
            _add_cross_frames(document, mesh)
    document.heading("Effective widths")
    in_span, at_support = layout.effective_widths
    document.prose("The working is that of girder 1 in span 1.")
    document.working(steps_of([in_span], (0, 0)))
    widths = {name: at_support.value[:, number] for number, name in enumerate(s.name for s in mesh.bridge.supports)}
    widths |= {f"span {number + 1}": column for number, column in enumerate(in_span.value.T)}
    girders = _distinct_girders(mesh)
    document.table(
        ("Zone", *(f"{name} [m]" for name in girders.values())),
        ((document.say(zone), *(row[girder] for girder in girders)) for zone, row in widths.items()),
    )
    document.heading("Section properties")
    document.prose(
        "Properties are in steel units, and z is the depth of the centroid below the top of the slab.",
        "W is the section modulus at the underside of the steel.",
        concrete_webs.ON_PROPERTIES
        if isinstance(layout.section, DowelledSection)
        else "The uncracked sections leave the bars out; the cracked one is the steel with the bars.",
    )
    _add_properties(document, mesh, girders)
    _add_cracked_zones(document, analysis)


def _add_cross_frames(document: Document, mesh: Mesh) -> None:
    layout = mesh.composite
    document.heading("Cross-frames")
    document.prose("They stand at the supports, and at their spacing from each support as far as midspan.")
    counts = np.diff(np.searchsorted(layout.cross_frames, layout.supports))
    spacing = mesh.bridge.girders.bracing_spacing or 0
    document.table(
        ("Zone", "Number between the supports", "Spacing [m]", "Longest panel [m]"),
        (
            (document.say(f"span {span + 1}"), str(count), spacing, layout.panels[1][layout.span_of == span].max())
            for span, count in enumerate(counts)
        ),
    )


def _distinct_girders(mesh: Mesh) -> dict[int, str]:
    return {0: "edge girder"} | ({1: "inner girder"} if len(mesh.composite.y) > 2 else {})


def _stretches(mesh: Mesh) -> list[tuple[str | float, ...]]:
    layout, section = mesh.composite, mesh.composite.section
    runs: list[tuple[tuple[str, ...], list[int]]] = []
    for element, bars in enumerate(layout.bars[0]):
        at = (0, element, 0)
        top, bottom = (
            f"{flange.width[at] / _MM:g} × {flange.thickness[at] / _MM:g}"
            for flange in (section.top_flange, section.bottom_flange)
        )
        web = "2 × " * (section.webs - 1) + f"{section.web.width[at] / section.webs / _MM:g}"
        plates = top, web, bottom, bars_text(bars)
        if not runs or runs[-1][0] != plates:
            runs.append((plates, []))
        runs[-1][1].append(element)
    return [
        (layout.x[elements[0]], layout.x[elements[-1] + 1], extent_text(layout.soffit[0][elements]), *sizes)
        for sizes, elements in runs
    ]


def _add_properties(document: Document, mesh: Mesh, girders: dict[int, str]) -> None:
    say, layout, section = document.say, mesh.composite, mesh.composite.section
    states: list[tuple[str, float | None, Elastic]] = [("steel alone", None, section.steel)]
    for duration in _STATES:
        composite = section.uncracked(mesh.topping.ratio(duration), mesh.precast.ratio(duration))
        states.append((DURATIONS[duration], float(mesh.topping.modular_ratios[duration]), composite))
    if isinstance(section, DowelledSection):
        states = concrete_webs.with_own_states(mesh, section, states[1:])
    else:
        states.append(("cracked", None, section.cracked))
    places = dict(zip((support.name for support in mesh.bridge.supports), layout.supports, strict=True))
    places |= {f"span {number}": x for number, x in enumerate(layout.midspans, 1)}
    columns = (("A", "cm²"), ("z", "mm"), ("I", "cm⁴"), ("W_b", "cm³"))
    tables: dict[tuple[tuple[str | float | None, ...], ...], dict[str, list[str]]] = {}
    for girder, which in girders.items():
        for place, x in places.items():
            at = (girder, *np.unravel_index(np.abs(layout.ends - x).argmin(), layout.ends.shape))
            rows = tuple((say(name), ratio, *_properties(section, state, at)) for name, ratio, state in states)
            tables.setdefault(rows, {}).setdefault(say(which), []).append(say(place))
    for rows, where in tables.items():
        document.label("; ".join(f"{which}: {', '.join(names)}" for which, names in where.items()))
        document.table(("Section", document.symbol("n"), *(document.symbol(*column) for column in columns)), rows)


def _properties(section: GirderSection, state: Elastic, at: tuple[int, ...]) -> tuple[str, ...]:
    area, centroid, inertia = (float(value[at]) for value in state)
    modulus = inertia / (section.bottom_flange.bottom[at] - centroid)
    return (
        f"{area / UNITS['cm²']:.1f}",
        f"{centroid / _MM:.1f}",
        f"{inertia / UNITS['cm⁴']:.0f}",
        f"{modulus / UNITS['cm³']:.0f}",
    )


def _add_cracked_zones(document: Document, analysis: Analysis) -> None:
    document.heading("Cracked zones")
    if (
        isinstance(analysis.mesh.composite.section, DowelledSection)
        and analysis.bridge.analysis.cracked_zones == "auto"
    ):
        document.prose("The concrete web is taken as cracked in sagging outside the regions of restraining supports.")
    if analysis.bridge.analysis.cracked_zones == "none":
        document.prose(UNCRACKED)
        return
    document.prose(
        "The analysis takes the slab as cracked where its characteristic stress exceeds twice its tensile strength.",
        "The table gives the longest cracked length of any girder beside each support, in m.",
    )
    document.citations.add("EN 1994-2 5.4.2.3")
    layout = analysis.mesh.composite
    nearest = np.abs(layout.middles[:, None] - layout.supports).argmin(axis=1)
    lengths = [run.cracked * np.diff(layout.x) for run in analysis.runs]
    document.table(
        ("Support", *(run.name for run in analysis.runs)),
        (
            (document.say(support.name), *(f"{each[:, nearest == number].sum(axis=1).max():.2f}" for each in lengths))
            for number, support in enumerate(analysis.bridge.supports)
        ),
    )


def draw_elevation(axes: Axes, mesh: Mesh) -> None:
    layout, slab = mesh.composite, mesh.bridge.deck.slab.thickness
    x = layout.ends.ravel()
    axes.fill_between(x, -slab, -slab - layout.soffit[0].ravel(), facecolor=STEEL, edgecolor=INK, linewidth=0.5)
    if isinstance(section := layout.section, DowelledSection):
        axes.fill_between(x, -slab, -section.stem.bottom[0].ravel(), facecolor=CONCRETE, edgecolor=INK, linewidth=0.5)
    rectangle(axes, 0, -slab, layout.supports[-1], slab, CONCRETE)


def draw_cross_section(drawing: Drawing, mesh: Mesh) -> None:
    """Looking along the bridge, at the first midspan. The deepest section is dashed behind it."""
    layout, geometry, section = mesh.composite, mesh.bridge.geometry, mesh.composite.section
    at = (0, int(layout.node_at(layout.midspans)[0]), 0)
    half, slab = geometry.deck_width / 2, mesh.bridge.deck.slab.thickness
    depth, deepest = section.bottom_flange.bottom[at], section.bottom_flange.bottom.max()
    gap = geometry.deck_width / 22
    axes = drawing.to_scale((-half - 2 * gap, half + 2 * gap), (-deepest - 1.5 * gap, 2.4 * gap))
    axes.invert_xaxis()
    rectangle(axes, -half, -slab, 2 * half, slab, CONCRETE)
    if precast := section.precast.thickness[at]:
        axes.plot([-half, half], [precast - slab] * 2, color=INK, linewidth=0.4, linestyle="--")
    webs: Array = section.web_spacing * np.array([-0.5, 0.5]) if section.web_spacing else np.zeros(1)
    clear = section.stem.width[at] / 2 if isinstance(section, DowelledSection) else 0.0
    for number, y in enumerate(layout.y, 1):
        plates = [(y, section.top_flange), (y, section.bottom_flange)]
        plates += [(y + offset, section.web.scaled(1 / section.webs)) for offset in webs]
        if isinstance(section, DowelledSection):
            plates = concrete_webs.draw_web(axes, mesh, section, y, at)
        for middle, layer in plates:
            width = layer.width[at]
            rectangle(axes, middle - width / 2, -layer.bottom[at], width, layer.thickness[at], INK)
        if deepest > depth + _MM:
            flange = section.bottom_flange.width[at] / 2
            axes.plot(y + flange * np.array([-1, -1, 1, 1]), [-depth, -deepest, -deepest, -depth], "--", c=INK, lw=0.5)
        axes.text(y + max(webs[-1], clear) + gap / 4, -(slab + depth) / 2, str(number), ha="right", va="center")
    dimension(axes, [-half, *layout.y, half], -deepest - gap)
    deck_dimensions(axes, mesh.bridge, gap)
    dimension(axes, [-depth, 0], half + gap, vertical=True)
    dimension(axes, [-slab, 0], -half - gap, vertical=True)
