"""Changes to the reference bridge that the tests of actions share."""

PIER = {
    "height_m": 6.0,
    "thickness_m": 0.9,
    "concrete": "C30/37",
    "foundation": {
        "type": "piles",
        "count": 4,
        "length_m": 14,
        "head": "fixed",
        "concrete": "C30/37",
        "section": {"shape": "concrete", "diameter_mm": 900, "bars": {"count": 20, "diameter_mm": 28}},
        "soil": {"model": "din1054", "profile": "loose", "modulus_MPa": {"lower": 30, "upper": 60}},
    },
}
TWO_SPANS = {"geometry.spans_m": [18, 24], "piers": [PIER]}
SITE_WIND = {"loads.wind": {"basic_velocity_m_s": 30, "terrain": "II", "height_m": 10, "crossfall_percent": 0}}
DECK_ALONE = {"loads.traffic.fill": {"in_fatigue": False}}
FOOTBRIDGE = {"loads.traffic": {"type": "footbridge"}, "geometry.carriageway_width_m": None}
RAIL = {
    "geometry.carriageway_width_m": None,
    "geometry.spans_m": [18.0],
    "geometry.deck_width_m": 7.0,
    "deck.girders.spacing_m": 1.7,
    "loads.surfacing_kN_m2": 10,
    "loads.traffic": {"type": "rail", "tracks": 1, "alpha": 1.21, "speed_km_h": 160, "maintenance": "careful"},
}
TWO_TRACKS = RAIL | {"geometry.deck_width_m": 10.4, "deck.girders.spacing_m": 2.6, "loads.traffic.tracks": 2}
# On hinges, with piles too soft to resist its spreading, the deck is a simply supported beam.
SIMPLY_SUPPORTED = {"abutments.connection": "hinged", "abutments.foundation.soil.modulus_MPa": {"lower": 5, "upper": 6}}
STIFF_PILES = {
    "abutments.foundation": PIER["foundation"] | {"count": 3},
    "abutments.foundation.section.diameter_mm": 1200,
    "abutments.foundation.soil.profile": "dense",
    "abutments.foundation.soil.short_term_factor": 2,
}
