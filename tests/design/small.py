"""A short bridge on footings, which is checked quickly."""

from tests.analysis.variants import FOOTING

WEB = "deck.girders.section.web_thickness_mm"
TOP = "deck.girders.section.top_flange.width_mm"
BOTTOM = "deck.girders.section.bottom_flange.thickness_mm"
SMALL = {
    "geometry.spans_m": [20],
    "geometry.deck_width_m": 5.2,
    "geometry.carriageway_width_m": 3.5,
    "deck.girders.count": 2,
    "deck.girders.section.depth_mm": 1000,
    "abutments.height_m": 5,
    "abutments.foundation": FOOTING,
    "loads.extra": None,
    "loads.traffic.lorries_per_year": 125_000,
}
