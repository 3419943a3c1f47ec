"""The figures of a worked answer that a student draws too, and the room that the question leaves for each."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace

from graphstat.exercises.layout import Bay
from graphstat.exercises.room import mark_corners, rounded_out
from graphstat.exercises.rules import OverlaidNames, Posed
from graphstat.model.problem import Problem, Units
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Ruler
from graphstat.sheet.layout import figures_in
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import UP, Pen
from graphstat.sheet.style import GREEN, Font, solid

_POLYGON_SIZE = 110.0  # mm
_DIAGRAM_SIZE = 70.0
_WIDE = 0.55  # height over width
_MUCH_LARGER = 1.6


@dataclass(frozen=True)
class WorkedFigures:
    """The chief plate of an answer, and in it the structure, any funicular under that, and the force polygons."""

    plate: Plate
    structure: Figure | None
    funicular: Figure | None
    polygons: Sequence[Figure]

    @classmethod
    def among(cls, plates: Sequence[Plate], units: Units, funiculars: Collection[str]) -> "WorkedFigures":
        """The first plate with a polygon of forces; or else with any polygon, such as one of areas."""
        polygons = [(plate, figure) for plate in plates for figure in figures_in(plate.rows) if _is_polygon(figure)]
        of_forces = [(plate, figure) for plate, figure in polygons if _unit(figure) == units.force]
        plate, first = next(iter(of_forces or polygons), (plates[0], None))
        figures = figures_in(plate.rows)
        alike = [each for each in figures if first and _is_polygon(each) and _unit(each) == _unit(first)]
        structure = next(figure for figure in figures if figure.ruler.kind.metres)
        under = [each for each in figures if each.name in funiculars and each.ordinates is None]
        return cls(plate, structure, next(iter(under), None), alike)

    @classmethod
    def named(cls, plates: Sequence[Plate], names: OverlaidNames) -> "WorkedFigures":
        """The last figure of each name, since a combination comes after its parts."""
        found = {figure.name: (plate, figure) for plate in plates for figure in figures_in(plate.rows)}
        of_diagram, diagram = found.get(names.diagram, (plates[0], None))
        plate, structure = found.get(names.structure, (of_diagram, None))
        _, polygon = found.get(names.polygon, (None, None))
        return cls(plate, structure, diagram, [replace(polygon, title="Force polygon")] if polygon else [])


def _unit(figure: Figure) -> str:
    return figure.ruler.kind.unit


def _is_polygon(figure: Figure) -> bool:
    """Whatever is drawn to a scale other than one of lengths."""
    return figure.ruler.kind.metres is None


def space_bays(problem: Problem, posed: Posed, worked: WorkedFigures) -> list[Bay]:
    """The structure, and under it any room for a funicular."""
    extent = posed.extent
    lengths = Rulers(problem.units).length((posed.width, posed.width), named=problem.sheet.scale)

    def draw_structure(pen: Pen) -> None:
        posed.draw(pen)
        if posed.holds_room:
            mark_corners(pen, extent, extent.corners[:2])

    notes = [f"Lengths in {posed.dimensioned_in or problem.units.length}."]
    asked = Figure("structure", posed.title, draw_structure, extent, lengths, notes=notes, beside=True)
    if worked.structure and not worked.structure.to_scale:
        asked = replace(asked, notes=(), to_scale=False)
    bays = [Bay(asked, _at(lengths, worked.structure) if worked.structure else None)]
    if posed.draw_in_room:
        bays.append(_diagram_bay(problem, posed, posed.draw_in_room, worked.funicular, lengths))
    elif posed.funicular_room:
        bays.append(_funicular_bay(posed, worked.funicular, lengths))
    return bays


def _diagram_bay(
    problem: Problem, posed: Posed, draw: Callable[[Pen], None], worked: Figure | None, lengths: Ruler
) -> Bay:
    """Under a structure that is wide. Beside a tall one it may be smaller, since nothing is measured from it."""
    extent = posed.extent
    if extent.height > _WIDE * extent.width:
        lengths = Rulers(problem.units).length((_DIAGRAM_SIZE, _DIAGRAM_SIZE))
    asked = Figure("diagram-room", f"Room for {posed.room_for}", draw, extent, lengths, beside=True)
    return Bay(asked, _at(lengths, worked) if worked else None)


def _funicular_bay(posed: Posed, worked: Figure | None, lengths: Ruler) -> Bay:
    extent = posed.extent
    highest = worked.extent.bottom if worked else 0.0
    depth = max(posed.funicular_room * extent.width, worked.extent.height if worked else 0.0)
    room = Box(extent.left, highest - depth, extent.right, highest)

    def draw(pen: Pen) -> None:
        mark_corners(pen, room)
        # Each vertical that the structure carries down runs to the foot of the room.
        above = Pen(pen.sx, pen.sy)
        posed.draw(above)
        _, foot = pen.on_paper(room.corners[0])
        pen.carried.update(dict.fromkeys(above.carried, foot))

    asked = Figure("funicular-room", f"Room for {posed.room_for}", draw, room, lengths, beside=True)
    return Bay(asked, _at(lengths, worked) if worked else None)


def polygon_bay(problem: Problem, worked: WorkedFigures, *, start: str, pole_distance: float) -> Bay | None:
    """Room for the worked polygons, and for a pole as far as `pole_distance` to the left.

    Each load line begins at (0, 0), which is lettered with the words `start`.
    """
    if not worked.polygons:
        return None
    first = worked.polygons[0]
    room = rounded_out(_polygon_room(worked.polygons, pole_distance))
    rulers = Rulers(problem.units)
    want = (_POLYGON_SIZE, _POLYGON_SIZE)
    if _unit(first) == problem.units.force:
        ruler = rulers.force(want, named=problem.sheet.force_scale)
    else:
        ruler = rulers.value(_unit(first), want)

    def draw(pen: Pen) -> None:
        mark_corners(pen, room)
        pen.dot((0, 0), "load-line", 0.7, solid(GREEN))
        # The words keep within the room's width, which is dear.
        middle, _ = room.middle
        towards = (1.0 if middle > 0 else -1.0, 1.0) if room.width else UP
        pen.label(start, (0, 0), towards, Font(2.2, GREEN), gap=1.2)

    return Bay(Figure("force-room", "Room for the force polygon", draw, room, ruler, beside=True), _at(ruler, first))


def _polygon_room(polygons: Sequence[Figure], pole_distance: float) -> Box:
    """Round the first. A trial pole can be put within that, but a much larger polygon needs more."""
    to_the_pole = Box(-1.1 * pole_distance, 0.0, 0.0, 0.0)
    room = Box.around([polygons[0].extent, to_the_pole])
    largest = max(max(figure.extent.width, figure.extent.height) for figure in polygons)
    if largest <= _MUCH_LARGER * max(room.width, room.height):
        return room
    x, y = room.middle
    return Box(x, y, x, y).grown(largest / 2)


def _at(ruler: Ruler, worked: Figure) -> Figure:
    """A worked figure at the question's scale. Its working is given elsewhere, so that it takes no more room."""
    return replace(worked, ruler=ruler, notes=(), beside=True, enlarged=1.0)
