"""The name and size of each part of a bridge, lettered on a leader."""

from collections.abc import Sequence

from graphstat.model.units import LENGTHS
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import Pen
from graphstat.structures.rib.model.bridge.span import BridgeSpan
from graphstat.structures.rib.plates.bridge.setting import BridgeSetting

_SMALL = 1.0  # m; a lesser size is given in inches or millimetres


def name_and_size(setting: BridgeSetting, span: BridgeSpan, part: str, x: float = 0.0) -> tuple[str, str]:
    """As it is seen from x in its span."""
    deck = span.deck

    def size(length: float, key: str) -> str:
        is_small = length * LENGTHS[setting.units.length] < _SMALL
        letter = setting.sizes.small if is_small else setting.sizes.words
        return letter(length, *setting.keys(f"{part}.{key}"))

    def section(first: str, second: str) -> str:
        if first.count(" mm") == second.count(" mm"):
            first = first.replace(" mm", "")
        return f"{first} × {second}"

    match part:
        case "deck":
            name = "Slab" if span.fill is None else "Paving"
            thickness = size(deck.thickness, "thickness")
            return (f"{name} {thickness}", f"crown {size(deck.crown, 'crown')}") if deck.crown else (name, thickness)
        case "kerbs":
            return "Kerb", f"{size(deck.kerb.height, 'height')} high"
        case "walks":
            return "Walk", f"{size(deck.walk.height, 'height')} high"
        case "parapets" if deck.parapet:
            return "Railing" if deck.parapet.spacing else "Parapet", f"{size(deck.parapet.height, 'height')} high"
        case "floor_beams":
            return "Floor beam", section(size(span.floor_beams.size, "size"), size(span.floor_beams.depth, "depth"))
        case "stringers":
            return "Stringer", section(size(span.stringer.width, "width"), size(span.stringer.depth, "depth"))
        case "ties":
            return "Tie", section(size(span.tie.width, "width"), size(span.tie.depth, "depth"))
        case "bracing":
            name = "Bracing" if span.bracing.diagonals else "Strut"
            return name, section(size(span.bracing.size, "size"), size(span.bracing.depth, "depth"))
        case "posts":
            return _name_of_post(span, x), section(size(span.posts.size, "size"), size(span.posts.width, "width"))
        case "spandrel_walls":
            return "Spandrel wall", size(span.spandrel_wall, "thickness")
        case "ribs":
            width = setting.sizes.words(span.rib_width, *setting.keys("width"))
            return _name_of_rib(span), f"{width} wide"
    return "Fill", ""


def _name_of_rib(span: BridgeSpan) -> str:
    if span.rib.kind == "frame":
        return "Frame"
    return "Barrel" if span.ribs == 1 and span.rib_width > span.deck.width / 2 else "Rib"


def _name_of_post(span: BridgeSpan, x: float) -> str:
    """Of the last one before x."""
    places = list(span.post_prisms)
    _, head = span.post_ends(max((place for place in places if place < x), default=min(places)))
    if head > span.road:
        return "Hanger"
    return "Cross wall" if span.posts.width > 4 * span.posts.size else "Column"


def call_out_part(
    pen: Pen, setting: BridgeSetting, words: tuple[str, str], part: str, points: Sequence[XY], way: XY
) -> None:
    if points:
        name, size = words
        with pen.showing(setting.shows(part)):
            pen.call_out(name, points[0], way, second=size, elsewhere=points[1:], reach=7)
