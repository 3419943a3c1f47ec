"""The deck, with its kerbs, walks and parapets."""

from graphstat.notation import number
from graphstat.reading.messages import Key, Refusal
from graphstat.structures.rib.model.bridge.deck import BridgeDeck, Parapet, RaisedStrip
from graphstat.structures.rib.schema.elevation import DeckTable, RaisedStripTable, SuperstructureKeys

_NARROWEST = 1e-4  # of the deck's width


def read_deck(table: SuperstructureKeys, deck: DeckTable, unit_weight: float, key: Key) -> BridgeDeck:
    kerb = _strip(table.kerbs)
    walk = _strip(table.walks)
    parapet = _parapet(table, key)
    widths = {("kerbs", "width"): kerb.width, ("walks", "width"): walk.width}
    widths["parapets", "thickness"] = parapet.thickness if parapet else 0.0
    for place, width in widths.items():
        if 0 < width < _NARROWEST * deck.width:
            raise Refusal((*key, *place), "this is too narrow to be drawn on the deck; check its unit")
    # A parapet stands on the walk or the kerb, so it takes no more room unless it is the wider.
    margin = max(kerb.width + walk.width, parapet.thickness if parapet else 0.0)
    widest_road = deck.width - 2 * margin
    if widest_road <= 0:
        mend = f"the kerbs, walks and parapets leave no road; give more than {number(2 * margin)}"
        raise Refusal((*key, "deck", "width"), mend)
    if deck.road and deck.road > widest_road * (1 + 1e-9):
        mend = f"the deck has no room for this; give at most {number(widest_road, figures=6)}, or widen the deck"
        raise Refusal((*key, "deck", "road"), mend)
    road_width = deck.road or widest_road
    if deck.crown and deck.crown > road_width / 10:
        raise Refusal((*key, "deck", "crown"), 'this is over a tenth of the road\'s width; give its unit, as "75 mm"')
    return BridgeDeck(
        width=deck.width,
        thickness=deck.thickness,
        unit_weight=unit_weight,
        road_width=road_width,
        crown=deck.crown or 0.0,
        kerb=kerb,
        walk=walk,
        parapet=parapet,
    )


def _strip(table: RaisedStripTable | None) -> RaisedStrip:
    return RaisedStrip(table.width, table.height) if table else RaisedStrip()


def _parapet(table: SuperstructureKeys, key: Key) -> Parapet | None:
    given = table.parapets
    if given is None:
        return None
    if given.spacing and given.spacing < 2 * given.thickness:
        mend = "the posts would all but touch; give at least twice their thickness, or leave this out for a solid wall"
        raise Refusal((*key, "parapets", "spacing"), mend)
    return Parapet(given.height, given.thickness, given.spacing)
