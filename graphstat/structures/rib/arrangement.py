"""What a whole bridge takes from the rib. It stands apart from `__init__`, so that an arch alone need not import it."""

from graphstat.structures.rib.analysis.quantities import BridgeSurvey, FurtherPart, record_survey
from graphstat.structures.rib.construction.areas import MeasuredPart
from graphstat.structures.rib.design import RibDesign
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.bridge import Bridge
from graphstat.structures.rib.model.bridge.span import BridgeSpan, PlacedSpan
from graphstat.structures.rib.model.bridge.supports import BridgeSupport, block_support
from graphstat.structures.rib.plates.bridge import arrangement_drafts
from graphstat.structures.rib.plates.bridge.elevation import BridgeElevation
from graphstat.structures.rib.plates.bridge.setting import BridgeSetting, ViewName
from graphstat.structures.rib.reading import read_rib
from graphstat.structures.rib.reading.bridge import arranged, read_block, usual_gap
from graphstat.structures.rib.reading.bridge.decks import read_deck
from graphstat.structures.rib.reading.bridge.spans import read_span, refuse_unused_parts
from graphstat.structures.rib.schema import RibFile
from graphstat.structures.rib.schema.elevation import (
    ArrangementKeys,
    BlockKeys,
    DeckTable,
    PostsTable,
    SuperstructureKeys,
)

__all__ = [
    "ArrangementKeys",
    "BlockKeys",
    "Bridge",
    "BridgeElevation",
    "BridgeSetting",
    "BridgeSpan",
    "BridgeSupport",
    "BridgeSurvey",
    "DeckTable",
    "FurtherPart",
    "MeasuredPart",
    "PlacedSpan",
    "PostsTable",
    "Rib",
    "RibDesign",
    "RibFile",
    "SuperstructureKeys",
    "ViewName",
    "arranged",
    "arrangement_drafts",
    "block_support",
    "read_block",
    "read_deck",
    "read_rib",
    "read_span",
    "record_survey",
    "refuse_unused_parts",
    "usual_gap",
]
