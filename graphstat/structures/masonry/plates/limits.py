"""The sheet of the limits under dead load: least and greatest thrust, least thickness, and the area of stability."""

import math
from dataclasses import replace

from graphstat.model.problem import Units
from graphstat.notation import amount, lowered, number
from graphstat.plates import rays
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.plane import pairs
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Row, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import BLUE, CENTRE_LINE, HEAVY, Font, Style
from graphstat.sheet.tables import Table
from graphstat.structures.masonry.analysis.drawing import MasonryDrawing
from graphstat.structures.masonry.analysis.limits import TOPIC
from graphstat.structures.masonry.plates.area import AREA_KEY, area_figure
from graphstat.structures.masonry.plates.lines import FUNICULAR, LineFigures, few
from graphstat.structures.masonry.plates.mechanism import Displaced
from graphstat.structures.masonry.plates.ring import GHOST, Elevation, draw_ghost, draw_springings, draw_stones
from graphstat.structures.masonry.plates.tables import hinge_table

_INKS = {"least": replace(FUNICULAR, tag="least"), "greatest": replace(FUNICULAR, tag="greatest", dash=(2.4, 1.0))}


def limit_drafts(drawing: MasonryDrawing, units: Units) -> list[Draft]:
    view, rulers = Elevation(drawing.arch, units), Rulers(units)
    lengths, rows = rulers.length((185, 110)), list[Row]()
    lines = {word: LineFigures(line, view.window, units, _INKS[word]) for word, line in drawing.thrusts.items()}
    hinged = {f"{word} thrust": line for word, line in drawing.thrusts.items()}
    key = [(f"{word} thrust", Style(BLUE, HEAVY, _INKS[word].dash)) for word in lines]
    steps = [step for line in list(drawing.thrusts.values())[:1] for step in line.steps]
    if lines:
        rows.append([[_thrust_figure(drawing, view, lines, lengths)], [_poles_figure(lines, rulers)]])
    beside = [area_figure(drawing, units, 56 if drawing.thinnest else 150)] if drawing.areas else []
    key += AREA_KEY[: len(drawing.areas)]
    if drawing.thinnest:
        thickness, line = drawing.thinnest.thickness, drawing.thinnest.line
        thin = LineFigures(line, view.window, units)
        figure = _thickness_figure(drawing, view, thin, thickness, lengths)
        polygon = Figure(
            "thinnest-polygon",
            "Force polygon",
            thin.draw_polygon,
            rays.extent(thin.strings),
            rulers.force((60, 110), 1.3),
            notes=thin.strings.remarks,
        )
        rows.append([[figure], beside or [polygon]])
        if not lines:
            displaced, notes = (
                Displaced(line.ring, drawing.thinnest.mechanism),
                ["How a ring any thinner begins to fall."],
            )
            rows.append([[Figure("mechanism", "Mechanism", displaced.draw, displaced.extent, lengths, notes=notes)]])
        hinged["least thickness"], steps = line, [*steps, line.steps[0], line.steps[2]] if steps else line.steps
        key += [*[("line of pressure", Style(BLUE, HEAVY))] * (not lines), ("ring as built", GHOST)]
    elif beside:
        rows.append([beside])
    if not rows:
        return []
    tables = [Table("verdict", "Verdict", notes=drawing.limits), hinge_table(hinged, units), method(steps)]
    subject = "Limits of thrust and thickness" if lines else "The thickness that would stand"
    return [Draft(Plate(subject, rows, tables, key), [TOPIC])]


def _thrust_figure(drawing: MasonryDrawing, view: Elevation, lines: dict[str, LineFigures], ruler: Ruler) -> Figure:
    def draw(pen: Pen) -> None:
        view.draw(pen)
        view.draw_loads(pen, drawing.dead, live=False)
        for each in lines.values():
            each.draw(pen)
        for each in lines.values():
            each.draw_touches(pen)

    extent = Box.around(each.extent(view.extent) for each in lines.values())
    title = f"Line{'s' * (len(lines) > 1)} of {' and '.join(lines)} thrust"
    notes = ["The ring comes to its least thrust if the abutments spread, and to its greatest if they close in."]
    return Figure("limiting-lines", title, draw, extent, ruler, notes=notes)


def _poles_figure(lines: dict[str, LineFigures], rulers: Rulers) -> Figure:
    def draw(pen: Pen) -> None:
        for k, each in enumerate(lines.values(), start=1):
            each.draw_polygon(pen, f"O{lowered(k)}", whole=k == len(lines), first=k == 1)

    extent = Box.around(rays.extent(each.strings) for each in lines.values())
    poles = " and ".join(f"O{lowered(k)} gives the {word} thrust" for k, word in enumerate(lines, start=1))
    notes = [f"{poles}. The heavy rays pass the hinges.", *next(iter(lines.values())).strings.remarks]
    return Figure("limiting-poles", "Force polygon", draw, extent, rulers.force((62, 100), 1.05), notes=notes)


def _thickness_figure(
    drawing: MasonryDrawing, view: Elevation, thin: LineFigures, thickness: float, ruler: Ruler
) -> Figure:
    ring, shape, unit = thin.line.ring, drawing.arch.shape, view.units.length

    def draw(pen: Pen) -> None:
        view.draw_fill(pen, ring)
        draw_stones(pen, ring)
        draw_ghost(pen, drawing.arch.ring)
        draw_springings(pen, ring)
        view.draw_loads(pen, drawing.dead, live=False)
        if shape.name == "semicircular":
            _draw_angle(pen, thin)
        thin.draw(pen, strings=not drawing.areas)
        thin.draw_touches(pen)

    sums = f"{number(shape.thickness)} ÷ {number(thickness)} = {number(shape.thickness / thickness)}"
    notes = [f"t = {amount(thickness, unit)}, with the weight of that ring. Geometric factor of safety = {sums}."]
    if shape.name == "semicircular":
        radius = float(ring.joints.middles[-1, 0]) / 2
        notes.append(f"t ÷ R = {number(thickness / radius, figures=5)}.")
    extent = thin.extent(Box.of([*view.extent.corners, *pairs(ring.joints.outer), *pairs(ring.joints.inner)]))
    return Figure("least-thickness", "Least thickness", draw, extent, ruler, notes=notes)


def _draw_angle(pen: Pen, thin: LineFigures) -> None:
    """From the centre of a semicircle to its hinges in the haunches."""
    joints = thin.line.ring.joints
    centre, radius = (float(joints.middles[-1, 0]) / 2, 0.0), float(joints.middles[-1, 0]) / 2
    haunches = [each for each in few(thin.line.touches) if each.mode == "intrados" and 0 < each.joint < len(joints) - 1]
    if not haunches:
        return
    for end in [(centre[0], radius), *(joints.inner[each.joint].tolist() for each in haunches)]:
        pen.line([centre, end], CENTRE_LINE, "construction")
    angle = math.atan2(*joints.outward[haunches[-1].joint])
    arc = [
        pen.step(centre, (math.sin(angle * k / 16), math.cos(angle * k / 16)), 0.3 * radius / pen.sx) for k in range(17)
    ]
    pen.line(arc, Style(width=0.16), "dimension")
    text = f"{number(abs(math.degrees(angle)), figures=3)}°"
    pen.label(text, arc[8], (math.sin(angle / 2), math.cos(angle / 2)), Font(2.5, bold=True), role="dimension")
