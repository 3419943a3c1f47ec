"""Bridges whose quantities are known in closed form."""

SEMICIRCLE = {"span": 20, "rise": 10, "axis": "circle", "section": {"width": 1, "depth": 0.6}}
DECK = {"level": 12, "thickness": 0.25, "width": 8}
BLOCK = {"size": 3, "height": 2}


def bridge(*spans, **keys):
    return {"bridge": {"span": list(spans) or [SEMICIRCLE], "deck": DECK, "unit_weight": 25, **keys}}
