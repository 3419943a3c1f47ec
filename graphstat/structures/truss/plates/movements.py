"""The sheet for the movements of a truss: its deflected shape, and the Williot-Mohr diagram."""

import math
from dataclasses import dataclass
from functools import cached_property

from graphstat.model.problem import Problem
from graphstat.notation import amount, as_given, listed, number, tidy
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.plane import between
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import RIGHT, Pen
from graphstat.sheet.scales import round_below
from graphstat.sheet.style import BLUE, DASHED, INK, MEDIUM, OCHRE, RED, SOFT, THIN, Font, Style, solid
from graphstat.sheet.tables import Row as TableRow
from graphstat.sheet.tables import Table
from graphstat.structures.truss.analysis.drawing import DrawnCase
from graphstat.structures.truss.construction.williot import Williot
from graphstat.structures.truss.plates import members as parts
from graphstat.structures.truss.plates.layouts import MovementLayout
from graphstat.structures.truss.plates.members import Members, colour, signed
from graphstat.structures.truss.plates.reciprocal import coinciding, together
from graphstat.structures.truss.plates.tables import figure, long_table

_SWING, _TURNED = Style(SOFT, THIN, DASHED, faint=True), Style(OCHRE, MEDIUM)
_MOVEMENT, _DEFLECTED = Style(INK, 0.5), Style(INK, MEDIUM)
_MOST_LETTERED = 60


@dataclass(frozen=True)
class Movements:
    problem: Problem
    drawn: DrawnCase
    members: Members
    williot: Williot

    @cached_property
    def scale(self) -> float:
        return max(
            abs(each.value) for each in [*self.drawn.stretches, *(m for pair in self.williot.movements for m in pair)]
        )

    @cached_property
    def moves(self) -> list[XY]:
        return [(tidy(dx.value, self.scale), tidy(dy.value, self.scale)) for dx, dy in self.williot.movements]

    @cached_property
    def farthest(self) -> int:
        return max(range(len(self.moves)), key=lambda k: round(math.hypot(*self.moves[k]) / self.scale, 9))

    @cached_property
    def times(self) -> float:
        return round_below(0.06 * self.members.frame.truss.size / self.scale)[0]

    @cached_property
    def deflected(self) -> list[XY]:
        joints = zip(self.members.frame.joints, self.moves, strict=True)
        return [(point.x + self.times * dx, point.y + self.times * dy) for point, (dx, dy) in joints]

    @cached_property
    def turns(self) -> bool:
        """Whether Mohr's figure is more than a point."""
        box = Box.of(self.williot.turned)
        return bool(tidy(box.width + box.height, 1e3 * self.scale))

    def fine(self, length: float) -> float:
        return tidy(length, self.scale) / self.problem.units.fine[1]

    def draft(self, subject: str) -> Draft:
        rulers, unit, williot = Rulers(self.problem.units), self.problem.units.fine[0], self.williot
        shape = Box.of([*self.members.frame.joints, *self.deflected])
        box = Box.of([williot.origin, *williot.moved, *williot.turned, *(leg.corner for leg in williot.legs)])
        layout = MovementLayout(shape, box)
        _, view_room, diagram_room = layout.choose()
        lengths = rulers.length(view_room, 1.5, self.problem.sheet.scale)
        notes = [f"In {unit}; + is a lengthening."], [f"Movements are drawn {number(self.times)} times their size."]
        stretched = Figure(
            "stretches", "Stretches", self._draw_stretches, parts.extent(self.members.frame), lengths, notes=notes[0]
        )
        deflected = Figure("deflected-shape", "Deflected shape", self._draw_deflected, shape, lengths, notes=notes[1])
        name = self.members.frame.truss.joints[self.farthest].name
        start = f"{name}″" if self.turns else "O"
        diagram = Figure(
            "williot-diagram",
            "Williot-Mohr diagram" if self.turns else "Williot's diagram",
            self._draw_diagram,
            box,
            rulers.length(diagram_room, 1.5),
            notes=[f"Each joint moves as {name} does, from {start} to {name}′."],
        )
        rows = layout.rows(stretched, deflected, diagram)
        key = [("bar lengthens", Style(RED, 0.6)), ("bar shortens", Style(BLUE, 0.6)), ("swing of a bar", _SWING)]
        key += [("deflected shape", _DEFLECTED), ("movement", _MOVEMENT), *[("Mohr's figure", _TURNED)] * self.turns]
        return Draft(
            Plate(subject, rows, [*self._tables(unit), method(self._steps())], key),
            [f"deflections.{self.drawn.case.name}"],
        )

    def _steps(self) -> list[str]:
        truss, route = self.members.frame.truss, self.williot.route
        steps = ["Each bar stretches by its force times L/EA."]
        if route.reference is None:
            steps.append("The supports do not move, so begin from them, at O.")
        else:
            bar = truss.bars[route.reference]
            steps.append(f"Suppose that {truss.joints[bar.start].name} stays still and {bar.name} does not turn.")
        steps.append(
            "For each new joint, lay off the stretches of two bars from the points of their far ends. The bars swing"
            " square to themselves, so perpendiculars meet at the joint's point."
        )
        if route.swings:
            names = listed([truss.joints[joint].name for joint in route.swings[:6]])
            steps.append(f"No two bars fix {names}: trial diagrams give the swing at which every bar fits.")
        if route.reference is not None:
            pin, roller = truss.joints[route.pin].name, truss.joints[truss.links[route.roller].start].name
            turned = f"Draw the truss turned a quarter, with {pin}″ on {pin}′ and {roller}″ on the line of rolling"
            turned += f" through {roller}′."
            still = f"No turn is needed, so movements are measured from O, at {pin}′."
            steps.append(f"In truth {pin} is still and {roller} only rolls. {turned if self.turns else still}")
        return steps

    def _tables(self, unit: str) -> list[Table]:
        truss, units = self.members.frame.truss, self.problem.units
        joints = [
            TableRow([j.name, *(figure(self.fine(m)) for m in move)])
            for j, move in zip(truss.joints, self.moves, strict=True)
        ]
        columns = zip(truss.bars, self.members.forces, truss.stiffnesses or (), self.drawn.stretches, strict=False)
        bars = [
            TableRow(
                [bar.name, figure(force), number(bar.length, zeros=True), as_given(ea), figure(self.fine(e.value))]
            )
            for bar, force, ea, e in columns
        ]
        heads = ["bar", f"N\n{units.force}", f"L\n{units.length}", f"EA\n{units.force}", f"NL/EA\n{unit}"]
        return [
            long_table("movements", "Measured movements", ["joint", f"right, {unit}", f"up, {unit}"], joints),
            long_table("stretches", "Stretches", heads, bars),
        ]

    def _draw_stretches(self, pen: Pen) -> None:
        members, frame = self.members, self.members.frame
        width = 0.5 if parts.pitch(pen, frame.truss) > 6 else THIN
        for k, stretch in enumerate(self.drawn.stretches):
            force = members.forces[k]
            style = Style(colour(force), width) if force else parts.IDLE
            pen.line(parts.ends(frame, k), style, "bar", pair=members.pair(k))
            text = signed(self.fine(stretch.value) if force else 0.0)
            parts.letter_bar(pen, frame, k, text, Font(2.2, colour(force)), share=members.share(k))
        parts.draw_supports(pen, frame, members.grounds)
        parts.draw_joints(pen, frame, {joint: members.taken[joint] for joint in members.grounds}, members.joints)

    def _draw_deflected(self, pen: Pen) -> None:
        frame, unit = self.members.frame, self.problem.units.fine[0]
        for k in range(len(frame.truss.bars)):
            pen.line(parts.ends(frame, k), parts.GHOST, "outline")
        parts.draw_supports(pen, frame, self.members.grounds)
        for bar in frame.truss.bars:
            pen.line([self.deflected[bar.start], self.deflected[bar.end]], _DEFLECTED, "deflected")
        for joint, point in zip(frame.joints, self.deflected, strict=True) if parts.pitch(pen, frame.truss) > 6 else ():
            pen.line([joint, point], Style(SOFT, THIN), "movement")
            pen.dot(point, "deflected", 0.6)
        move = self.moves[self.farthest]
        text = f"{frame.truss.joints[self.farthest].name} moves {amount(self.fine(math.hypot(*move)), unit)}"
        pen.label(text, self.deflected[self.farthest], move, Font(2.5, bold=True), gap=1.8)

    def _draw_diagram(self, pen: Pen) -> None:
        williot, members, truss = self.williot, self.members, self.members.frame.truss
        for bar in truss.bars if self.turns else ():
            pen.line([williot.turned[bar.start], williot.turned[bar.end]], _TURNED, "turned")
        for leg in williot.legs:
            pen.line([leg.corner, leg.end], _SWING, "swing")
        if self.turns:
            roller = truss.links[williot.route.roller].start
            pen.line([williot.moved[roller], williot.turned[roller]], Style(OCHRE, THIN, DASHED), "swing")
        few = len(truss.joints) <= _MOST_LETTERED
        for leg in (leg for leg in williot.legs if leg.link < len(truss.bars) and pen.mm(leg.start, leg.corner) > 0.01):
            ink, way = colour(members.forces[leg.link]), (leg.start.y - leg.corner.y, leg.corner.x - leg.start.x)
            pen.line([leg.start, leg.corner], Style(ink, 0.6), "stretch", pair=members.pair(leg.link))
            if few and pen.mm(leg.start, leg.corner) > 5:
                name, middle = truss.bars[leg.link].name, between(leg.start, leg.corner)
                pen.label(name, middle, way, Font(2.2, ink), gap=0.7, optional=True)
        start, end = williot.turned[self.farthest], williot.moved[self.farthest]
        if pen.mm(start, end) > 0.01:
            pen.arrow(start, end, _MOVEMENT, "movement")
            text = amount(self.fine(math.dist(start, end)), self.problem.units.fine[0])
            others = [between(start, end, share) for share in (0.35, 0.65, 0.8)]
            pen.label(text, between(start, end), RIGHT, Font(2.6, bold=True), elsewhere=others)
        shown = range(len(truss.joints)) if few else [self.farthest, *list(truss.supports)[:4]]
        named = [] if self.turns else [("O", williot.turned[0])]
        named += [(f"{truss.joints[k].name}′", williot.moved[k]) for k in shown]
        box = Box.of(williot.turned)
        roomy = max(box.width, box.height) > 2.5 * len(shown) * pen.sx
        turned_shown = shown if roomy else dict.fromkeys([self.farthest, *list(truss.supports)[:4]])
        named += [(f"{truss.joints[k].name}″", williot.turned[k]) for k in turned_shown if self.turns]
        middle = Box.of(williot.moved).middle
        for names, point in coinciding(pen, named):
            turned = names[0].endswith("″")
            font = Font(2.4, OCHRE) if turned else Font(2.7, bold=True)
            pen.dot(point, "turned" if turned else "moved", 0.45 if turned else 0.6, solid(font.colour))
            way = point.x - middle[0], point.y - middle[1]
            pen.label(together(names), point, way, font, gap=1.2, optional=turned or len(shown) > 24, role="joint")
