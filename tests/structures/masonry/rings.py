"""Rings and loads that several tests use."""

import json
import math

import numpy as np
from helpers import solved

SEMICIRCLE = {"span": 2, "rise": 1, "thickness": 0.15, "voussoirs": 20, "unit_weight": 1}
FLAT = {"span": 4, "rise": 0, "thickness": 0.5, "voussoirs": 8, "unit_weight": 20}
BRIDGE = {"span": 12, "rise": 3, "thickness": 0.6, "voussoirs": 12, "unit_weight": 22}
FILL = {"level": 3.8, "unit_weight": 18}
FACTORS = ("geometric_factor", "tilt_factor", "collapse_factor")


def masonry(ring, **keys):
    report = solved(masonry=ring, **keys).report()
    return json.loads(json.dumps(report, allow_nan=False))["masonry"]


def live(force, at, **keys):
    return {"case": "live", "force": force, "at": at, **keys}


def arc(radius, count, squash=1.0):
    return [[1 - radius * math.cos(a), squash * radius * math.sin(a)] for a in np.linspace(0, math.pi, count).tolist()]
