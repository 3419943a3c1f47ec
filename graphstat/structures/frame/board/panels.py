"""Where the figures of a frame's board stand: the frame and its force polygons above, and the rest in a grid below."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from graphstat.lessons.scene import HEIGHT, WIDTH, Panel, Scene
from graphstat.model.problem import Units
from graphstat.sheet.marks import Box
from graphstat.structures.frame.model import Effect
from graphstat.structures.frame.plates.surroundings import Surroundings

_LONG = 2.4  # a frame that is so many times as wide as it is high
_VERY_LONG = 4.0
_LEAST_PITCH = 4.0  # mm: on a shorter member there is no room for V and N
_PAD = (6.0, 8.0, 6.0, 4.0)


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
    extent = outline.extent
    slenderness = extent.width / max(extent.height, 1e-3 * extent.width)
    is_long = slenderness > _LONG
    foot = 76.0 if slenderness > _VERY_LONG else 82.0 if is_long else 92.0
    parting = 185.0 if is_long else 112.0 if working else 160.0
    beside = 24.0 if slenderness < _VERY_LONG else 13.0
    space = Panel(scene, "Frame", Box(0, 0, parting, foot), units.length, pad=(beside, 23, beside, 24), give=3)

    is_working_above = bool(working) and not is_long
    forces_from = 190.0 if is_working_above else parting
    forces = Panel(scene, "Force polygons", Box(forces_from, 0, WIDTH, foot), units.force, pad=(8, 11, 8, 9))

    bends = any(not member.is_bar for member in frame.members)
    titles = {"working": working} if working and not is_working_above else {}
    titles |= {"M": f"Bending moment M, {units.moment}", "V": f"Shear V, {units.force}"} if bends else {}
    titles |= {"N": f"Normal force N, {units.force}"}
    titles |= {"deflected": "Deflected shape"} if frame.has_stiffness else {}
    room = Box(0, foot, WIDTH, HEIGHT)
    if bends and outline.middling * _best_grid(len(titles), room, outline)[0] < _LEAST_PITCH:
        del titles["V"], titles["N"]
    _, cells = _best_grid(len(titles), room, outline)
    boxes = dict(zip(titles, cells, strict=True))
    if is_working_above:
        titles["working"], boxes["working"] = working, Box(parting, 0, forces_from, foot)
    small = {key: Panel(scene, titles[key], box, "", pad=_PAD, give=3) for key, box in boxes.items()}
    effects: tuple[Effect, ...] = ("M", "V", "N")
    diagrams = {effect: small[effect] for effect in effects if effect in small}
    return FramePanels(space, forces, small.get("working"), diagrams, small.get("deflected"))


def _best_grid(count: int, room: Box, outline: Surroundings) -> tuple[float, list[Box]]:
    """The cells in which the frame is largest, with the mm that a unit of length has there."""
    margin = tallest_ordinate(outline)
    width, height = outline.extent.width + margin, outline.extent.height + margin

    def scale(rows: int) -> float:
        return min((room.width / math.ceil(count / rows) - 12) / width, (room.height / rows - 12) / height)

    rows = max(range(1, min(count, 2) + 1), key=scale)
    abreast = math.ceil(count / rows)
    cells = []
    for k in range(count):
        row, column = divmod(k, abreast)
        cell_width, cell_height = room.width / min(abreast, count - row * abreast), room.height / rows
        left, top = column * cell_width, room.top + row * cell_height
        cells.append(Box(left, top, left + cell_width, top + cell_height))
    return scale(rows), cells
