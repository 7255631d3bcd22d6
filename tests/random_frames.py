"""Changes that turn an example into a random bridge."""

import random

import yaml

from tests.bridges import PROJECTS

# One example of each kind of deck, foundation, traffic and articulation.
KINDS = (
    "bored-pile-frame",
    "concrete-frame",
    "conversion-13m",
    "footbridge",
    "frame-on-footings",
    "haunched-frame-40m",
    "railway-frame",
    "semi-integral",
    "sheet-pile-bridge",
    "three-span-frame",
    "vft-overpass",
    "vigaun-frame",
)


def drawn(kind, seed):
    """The changes and the file for `variant`. The kind is an example, or "frame" for a composite single span."""
    if kind == "frame":
        return random_frame(seed), PROJECTS / "road-overpass.yaml"
    return reshaped(kind, seed), PROJECTS / f"{kind}.yaml"


def reshaped(kind, seed):
    """For that example: other spans, skew and height."""
    data, draw = yaml.safe_load((PROJECTS / f"{kind}.yaml").read_text(encoding="utf-8")), random.Random(f"{kind}{seed}")
    changes = {"geometry.spans_m": [round(span * draw.uniform(0.8, 1.15), 1) for span in data["geometry"]["spans_m"]]}
    if "conversion" not in data["deck"]:
        changes["geometry.skew_deg"] = draw.randint(-20, 20)
    if "pours" in data.get("construction", {}):
        changes["construction.pours"] = None
    if "height_m" in data["abutments"]:
        changes["abutments.height_m"] = round(data["abutments"]["height_m"] * draw.uniform(0.9, 1.2), 1)
    return changes


def random_frame(seed):
    """For a composite single span on piles."""
    draw = random.Random(seed)
    count, spacing, span = draw.randint(2, 5), draw.randint(22, 32) / 10, draw.randint(14, 42)
    width, depth = round(count * spacing + 1, 1), round(span * draw.randint(36, 50), -1)
    return {
        "geometry": {
            "spans_m": [span],
            "skew_deg": draw.randint(-25, 25),
            "deck_width_m": width,
            "carriageway_width_m": round(width - 2, 1),
        },
        "deck.girders.count": count,
        "deck.girders.spacing_m": spacing,
        "deck.girders.section.depth_mm": depth,
        "abutments.height_m": depth / 1000 + draw.randint(12, 40) / 10,
        "abutments.foundation.count": draw.randint(4, 6),
        "abutments.foundation.head": draw.choice(["fixed", "hinged"]),
        "abutments.foundation.soil.profile": draw.choice(["loose", "dense"]),
        "construction.corners_cast": draw.choice(["with_slab", "before_slab"]),
        "construction.propped": draw.random() < 0.5,
        "analysis": {"creep": True},
    }
