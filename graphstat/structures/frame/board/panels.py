"""Where the figures of a frame's board stand: the frame is large, and its diagrams are in a grid below or beside it."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from graphstat.lessons.scene import HEIGHT, WIDTH, Panel, Scene
from graphstat.model.problem import Units
from graphstat.sheet.marks import Box
from graphstat.structures.frame.model import Effect
from graphstat.structures.frame.model.effects import EFFECTS
from graphstat.structures.frame.plates.surroundings import Surroundings

# A frame's width over its height.
_TALL = 0.75
_SQUARE = 1.15  # with no working to show, this too is laid out as tall
_LONG = 2.4
_VERY_LONG = 4.0

_LEAST_PITCH = 4.0  # mm: on a shorter member there is no room for V and N
_NARROWEST = 49.0  # mm: a panel must hold its title
_PAD = (8.0, 8.0, 8.0, 4.0)


@dataclass(frozen=True)
class FramePanels:
    frame: Panel
    forces: Panel
    working: Panel | None
    diagrams: Mapping[Effect, Panel]
    deflected: Panel | None


def tallest_ordinate(outline: Surroundings) -> float:
    """The length to which the greatest value of a diagram may grow."""
    size = outline.frame.size
    depth = min(outline.extent.width, outline.extent.height)
    return min(0.2 * size, max(0.05 * size + 0.1 * depth, 0.3 * outline.middling))


def frame_panels(scene: Scene, outline: Surroundings, units: Units, *, working: str) -> FramePanels:
    """`working` is the title of the panel for the working, if there is to be one."""
    frame = outline.frame
    bends = any(not member.is_bar for member in frame.members)
    titles = {"working": working} if working else {}
    titles["forces"] = "Force polygons"
    if bends:
        titles |= {"M": f"Moment M, {units.moment}", "V": f"Shear V, {units.force}"}
    titles["N"] = f"Normal force N, {units.force}"
    if frame.has_stiffness:
        titles["deflected"] = "Deflected shape"

    slenderness = outline.extent.width / max(outline.extent.height, 1e-3 * outline.extent.width)
    boxes, room = _fixed_boxes(slenderness, has_working=bool(working))
    rest = [key for key in titles if key not in boxes]
    if bends and outline.middling * _best_grid(len(rest), room, outline)[0] < _LEAST_PITCH:
        rest = [key for key in rest if key not in ("V", "N")]
    boxes |= zip(rest, _best_grid(len(rest), room, outline)[1], strict=True)

    beside = 24.0 if slenderness < _VERY_LONG else 13.0
    space = Panel(scene, "Frame", boxes.pop("frame"), units.length, pad=(beside, 23, beside, 24), give=3)
    forces = Panel(scene, titles["forces"], boxes.pop("forces"), units.force, pad=(8, 11, 8, 9))
    small = {key: Panel(scene, titles[key], box, "", pad=_PAD, give=3) for key, box in boxes.items()}
    diagrams = {effect: small[effect] for effect in EFFECTS if effect in small}
    return FramePanels(space, forces, small.get("working"), diagrams, small.get("deflected"))


def _fixed_boxes(slenderness: float, *, has_working: bool) -> tuple[dict[str, Box], Box]:
    """Those of the frame and of what stands beside it; and the room that is left for a grid of the rest."""
    if slenderness < (_TALL if has_working else _SQUARE):
        return {"frame": Box(0, 0, 100, HEIGHT)}, Box(100, 0, WIDTH, HEIGHT)
    if slenderness > _LONG:
        foot = 76 if slenderness > _VERY_LONG else 82
        partings = {"frame": (0, 185), "forces": (185, WIDTH)}
    elif has_working:
        foot = 92
        partings = {"frame": (0, 112), "working": (112, 190), "forces": (190, WIDTH)}
    else:
        foot = 92
        partings = {"frame": (0, 160), "forces": (160, WIDTH)}
    return {key: Box(left, 0, right, foot) for key, (left, right) in partings.items()}, Box(0, foot, WIDTH, HEIGHT)


def _best_grid(count: int, room: Box, outline: Surroundings) -> tuple[float, list[Box]]:
    """The cells in which the frame is largest, with the mm that a unit of length has there."""
    margin = tallest_ordinate(outline)
    width = outline.extent.width + margin
    height = outline.extent.height + margin

    def scale(rows: int) -> float:
        return min((room.width / math.ceil(count / rows) - 16) / width, (room.height / rows - 12) / height)

    fewest = 1 if room.width / count >= _NARROWEST else 2
    rows = max(range(fewest, min(count, 2) + 1), key=scale)
    abreast = math.ceil(count / rows)
    cells = []
    for k in range(count):
        row, column = divmod(k, abreast)
        cell_width = room.width / min(abreast, count - row * abreast)
        cell_height = room.height / rows
        left = room.left + column * cell_width
        top = room.top + row * cell_height
        cells.append(Box(left, top, left + cell_width, top + cell_height))
    return scale(rows), cells
