"""Beams: drag the loads, the pole, and a determinate beam's supports and hinges; or roll a load along it."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise

from graphstat.analysis.findings import Findings
from graphstat.analysis.solution import Solution
from graphstat.geometry import Measure
from graphstat.lessons import drawing
from graphstat.lessons.chain import MOST_LOADS
from graphstat.lessons.influence import MOST_LINES, influence_line, influence_panels
from graphstat.lessons.scene import HEIGHT, WIDTH, Handle, Panel, Part, Scene, Spot, titled
from graphstat.model.effects import Effect
from graphstat.model.loads import Case
from graphstat.model.problem import Units
from graphstat.plates.inks import CLOSING, PRESSURE
from graphstat.sheet import symbols
from graphstat.sheet.marks import Box
from graphstat.sheet.style import BLUE, INK, LETTER, RED, TINTS, Font, Style, solid
from graphstat.structures.beam.analysis import BeamDrawing
from graphstat.structures.beam.analysis.cases import BeamCase
from graphstat.structures.beam.analysis.influence import BeamInfluenceLines
from graphstat.structures.beam.board.closing import LiveBeam
from graphstat.structures.beam.construction.influence import MovedSupport
from graphstat.structures.beam.model import Beam
from graphstat.structures.beam.numerics.slopes import SlopeEquations

_ON_LOAD_LINE = "With the pole on the load line, the strings are upright and never meet the loads. Move it aside."
_LEFT, _CLEAR = 178.0, 1.4
_MOST_SUPPORTS = _MOST_STATIONS = 8


def beam_scenes(solution: Solution) -> Iterator[Scene]:
    found, units = solution.drawing, solution.problem.units
    assert isinstance(found, BeamDrawing)
    beam = found.beam
    if len(beam.supports) > _MOST_SUPPORTS:
        return
    moved = BeamInfluenceLines(Findings(solution.problem), SlopeEquations(beam), []).moved if beam.redundants else []
    cases = [each for each in found.cases.values() if each.case.drawn and len(each.case.loads) <= MOST_LOADS]
    for scene, drawn in titled(cases):
        _Case(scene, drawn, moved, units)
        yield scene
    usual = [f"reactions.{beam.names[0]}.fy", *(f"{name}.{part}" for name in found.stations[:2] for part in "MV")]
    names = found.lines or sorted(usual, key=lambda name: name.split(".")[0] in beam.names)
    yield _rolling(beam, [beam.effects[name] for name in names[:MOST_LINES]], moved, units)


def _draw_beam(panel: Panel, live: LiveBeam) -> None:
    beam, (left, *_, right) = live.beam, live.points
    outline = [Spot(left, 0.0, 0.8), Spot(right, 0.0, 0.8), Spot(right, 0.0, -0.8), Spot(left, 0.0, -0.8)]
    panel.shape(outline, Style(INK, 0.3, fill=TINTS[INK]), "beam")
    for support in beam.supports:
        point, side = live.at(support.x), -1.0 if support.x < beam.length / 2 else 1.0
        if support.fixed:
            panel.symbol(point, partial(symbols.fixed_end, ground=(side, 0.0), half=5.0))
        else:
            panel.symbol(point, symbols.roller if support.kind == "roller" else symbols.pin)
        panel.label(support.name, Spot(point, 4.8 * side, -1.6), LETTER)
    for x in beam.hinges:
        panel.symbol(live.at(x), symbols.hinge)
    names = {x: f"Hinge {k}" for k, x in enumerate(beam.hinges, start=1)}
    names |= {support.x: f"Support {support.name}" for support in beam.supports}
    for x, dial in live.dials.items():
        says: list[Part] = ["x = ", live.board.coordinates(live.at(x))[0], f" {panel.unit}"]
        grip = Spot(live.at(x), 0.0, -8.6 * (x in beam.seats))
        panel.handle(Handle("track", names[x], grip, (dial, None), says, live.chain.points))


class _Case:
    def __init__(self, scene: Scene, drawn: BeamCase, moved: Sequence[MovedSupport], units: Units) -> None:
        self.scene, self.board, self.units, self.path = scene, scene.board, units, f"cases.{drawn.case.name}"
        self.beam, self.live = drawn.beam, LiveBeam(scene.board, drawn.beam, drawn.case, moved, drawn)
        board, beam, live, chain = self.board, self.beam, self.live, self.live.chain
        self.space = Panel(scene, beam.kind, Box(0, 0, _LEFT, 53), units.length, (16, 27, 16, 23.5), give=1)
        self.forces = Panel(scene, "Force polygon", Box(_LEFT, 0, WIDTH, HEIGHT), units.force, (16, 16, 8, 20))
        pad = (0, 8, 0, 4.5)
        self.hung = Panel(scene, "Funicular and closing line", Box(0, 53, _LEFT, 93), "", pad, under=self.space)
        shear = Panel(scene, "Shear V", Box(0, 93, _LEFT, 120), "", pad, under=self.space, diagram=True)
        moment = Panel(scene, "Bending moment M", Box(0, 120, _LEFT, HEIGHT), "", pad, under=self.space, diagram=True)

        strips = f" The distributed load is cut into {len(chain.loads.strips)} strips." * bool(chain.loads.strips)
        hint = "Pull a load by its shaft or by its tail." if drawn.case.loads else "Pull the tail of P to add a load."
        scene.step(f"The {beam.kind}, and its loads.{strips} {hint}")
        _draw_beam(self.space, live)
        chain.draw(self.space, units, _CLEAR)
        tips = chain.loads.polygon.vertices
        total = board.tidy(board.measure(tips[-1], tips[0], board.up), live.scale)
        scene.step("Lay off the upright part of each load, in order. They come to ", total, f" {units.force}.")
        drawing.load_line(self.forces, chain.loads.polygon, chain.names, -1.0)
        scene.step(
            "Choose any pole O, here at H = ", live.distance, f" {units.force}. Draw each string parallel to its ray."
        )
        scene.need(board.tidy(board.size(live.distance), live.scale), _ON_LOAD_LINE)
        drawing.pole(self.forces, live.pole.point, "O", 1.0)
        live.pole.handle(self.forces, "Pole O")
        drawing.funicular(
            self.hung,
            self.forces,
            live.funicular,
            PRESSURE,
            board.origin,
            live.over(live.closings[-1], live.points[-1]),
        )
        lowest = board.lowest([live.pole.point, *tips, *live.divisions])
        drawing.level_gauge(
            self.forces, tips[-1], live.pole.point, lowest, ["H = ", board.size(live.distance), f" {units.force}"]
        )
        self._close()
        self._reactions()
        self._diagrams(shear, moment)

    def _close(self) -> None:
        beam, live = self.beam, self.live
        if beam.redundants:
            why = (
                "Statics alone cannot close it. Multiply each load by the ordinate of a reaction's influence line, and"
            )
            self.scene.step(f"{why} lay off the sums on the load line. The closing lines are parallel to their rays.")
        elif beam.hinges:
            self.scene.step(
                "M is nil at a hinge, so a closing line cuts the funicular there. Draw each through two such points."
            )
        elif beam.spans:
            self.scene.step(
                "Prolong the outer strings to the uprights of the supports, and join those points: the closing line."
            )
        else:
            self.scene.step("Prolong the string of the free end to the support: it is the closing line.")
        ends = [live.points[0], *map(live.at, beam.seats), live.points[-1]]
        for k, (line, bay) in enumerate(zip(live.closings, pairwise(ends), strict=True)):
            inner = 0 < k < len(beam.seats)
            self.hung.line(
                [live.over(line, end) for end in bay], CLOSING, "closing-line", pair=f"closing-{k}" * inner or None
            )
            if inner:
                self.forces.line([live.pole.point, live.divisions[k]], CLOSING, "closing-ray", pair=f"closing-{k}")
                self.forces.dot(live.divisions[k], "division-point", 0.7)
        for x in beam.hinges:
            self.hung.dot(live.over(live.closings[beam.bay(x, right=False)], live.at(x)), "hinge", 0.9)

    def _reactions(self) -> None:
        scene, board, live, units = self.scene, self.board, self.live, self.units
        found = [live.reaction(k) for k in range(len(self.beam.supports))]
        sizes, words = [board.tidy(each["fy"], live.scale) for each in found], list[Part]()
        for name, size in zip(self.beam.names, sizes, strict=True):
            words += [f"{', ' * bool(words)}{name} = ", size]
        scene.step(
            "The closing rays divide the load line into the reactions: ",
            *words,
            f" {units.force}. Move the pole: they stay.",
        )
        for k, (support, parts, size) in enumerate(zip(self.beam.supports, found, sizes, strict=True)):
            point, (tail, tip) = live.at(support.x), (Spot(live.divisions[j], -8.5 - k % 2 * 1.5) for j in (k + 1, k))
            self.forces.arrow(tail, tip, drawing.SUPPORTING, "reaction", pair=f"reaction-{k}")
            self.forces.label(support.name, Spot(board.divide(tail.point, tip.point, 0.5), -11.0), Font(2.6, bold=True))
            low, high = Spot(point, 0.0, -13.5), Spot(point, 0.0, -7.0)
            self.space.arrow(low, high, drawing.SUPPORTING, "reaction", pair=f"reaction-{k}", when=size)
            self.space.arrow(high, low, drawing.SUPPORTING, "reaction", pair=f"reaction-{k}", when=-size)
            self.space.label([board.size(size)], Spot(point, 0.0, -14.0), Font(2.5))
            for key, letter in zip(("fx", "fy", "m"), "HVM", strict=True):
                unit, scale = (units.moment, live.scale * self.beam.length) if key == "m" else (units.force, live.scale)
                if key in parts:
                    scene.read(
                        f"{self.path}.reactions.{support.name}.{key}",
                        f"Reaction {letter} at {support.name}",
                        parts[key],
                        unit,
                        scale,
                    )

    def _diagrams(self, shear: Panel, moment: Panel) -> None:
        scene, board, beam, live, units = self.scene, self.board, self.beam, self.live, self.units
        cuts = [(k, after) for k in range(len(live.xs)) for after in (False, True)][1:-1]
        closings, shears, moments = zip(*(live.cut(k, after=after) for k, after in cuts), strict=True)
        vs, ms = [board.tidy(v, live.scale) for v in shears], [board.tidy(m, live.scale * beam.length) for m in moments]
        feet, ups = [live.points[k] for k, _ in cuts], [board.up] * len(cuts)
        why = "The shear at a cut is the length on the load line from the closing ray to the level reached: at most "
        scene.step(why, board.greatest([board.size(each) for each in vs]), f" {units.force}.")
        drawing.diagram(shear, feet, ups, vs, BLUE, 1.0)
        peaks = self._peak(ms, vs, -1.0), self._peak(ms, vs, 1.0)
        greatest = board.greatest([board.size(each) for each in peaks])
        why = "The moment is the ordinate between the closing line and the curve, times H. The greatest is "
        scene.step(
            why,
            greatest / board.size(live.distance),
            " × ",
            board.size(live.distance),
            " = ",
            greatest,
            f" {units.moment}.",
        )
        curve = [live.on_curve(k, after=after)[0] for k, after in cuts]
        self.hung.shape([*curve, *closings[::-1]], solid(TINTS[RED]), "tint")
        drawing.diagram(moment, feet, ups, ms, RED, -1.0, peaks)
        for key, label, value in zip(("min", "max"), ("Least M", "Greatest M"), peaks, strict=True):
            scene.read(f"{self.path}.extremes.{key}.M", label, value, units.moment, live.scale * beam.length)
        over = [each.name for each in beam.supports[1:-1] if beam.redundants and not each.fixed]
        for name in [*beam.named, *over][:_MOST_STATIONS]:
            k = cuts.index((live.place(beam.stations[name]), beam.stations[name] == 0))
            scene.read(f"{self.path}.stations.{name}.M", f"M at {name}", ms[k], units.moment, live.scale * beam.length)
            if name in beam.named:
                scene.read(f"{self.path}.stations.{name}.V", f"V at {name}", vs[k], units.force, live.scale)

    def _peak(self, moments: list[Measure], shears: list[Measure], sign: float) -> Measure:
        """The extreme of M. Where V passes through nil between two places, M gains the triangle of V."""
        board, xs = self.board, self.live.xs
        ms, vs, widths = board.row(moments), board.row(shears), board.numbers([b - a for a, b in pairwise(xs)])
        which = board.pick(board.order(ms), len(moments) - 1 if sign > 0 else 0)
        found, gaps = [board.pick(ms, which) * sign], range(len(xs) - 1)
        for side in (-1, 1):
            gap = board.pick(
                board.numbers([min(max((k + side) // 2, 0), gaps[-1]) for k in range(len(moments))]), which
            )
            start, end = (board.pick(vs, gap * 2 + k) * sign for k in (0, 1))
            gain = start * board.ratio(start, start - end) * board.pick(widths, gap) / 2
            crosses = board.below(-start, 0.0) * board.below(end, 0.0)
            found.append(board.choose(crosses, found[0], board.pick(ms, gap * 2) * sign + gain))
        return board.greatest(found) * sign


def _rolling(beam: Beam, effects: list[Effect], moved: Sequence[MovedSupport], units: Units) -> Scene:
    scene = Scene("Influence lines")
    # V jumps as the load passes its cut, so a place stands on either side of it.
    cuts = [each.cut for each in effects if each.cut is not None and not each.is_moment]
    beside = [x for cut in cuts for x in (cut - 1e-7 * beam.length, cut + 1e-7 * beam.length) if 0 < x < beam.length]
    live = LiveBeam(scene.board, beam, Case("unit"), moved, more=beside)
    space, panels = influence_panels(scene, beam.kind, [each.label for each in effects], units, 48.0, WIDTH)
    scene.step(f"A load of 1 {units.force} stands on the {beam.kind}. Pull it along.")
    _draw_beam(space, live)
    live.chain.draw(space, units, _CLEAR, held=True)
    for effect, panel in zip(effects, panels, strict=True):
        if effect.cut is None:
            value = live.reaction(beam.names.index(effect.path[1]))[effect.path[2]]
        else:
            _, shear, moment = live.cut(live.place(effect.cut), after=effect.right)
            value = moment if effect.is_moment else shear
        unit, scale = (units.moment, beam.length) if effect.is_moment else (units.force, 1.0)
        influence_line(panel, live.chain.placed[0], f"influence.{effect.name}", effect.label, value, unit, scale)
    for name, x in {each.path[0]: each.cut for each in effects if each.cut not in (None, *beam.seats)}.items():
        point = live.points[live.place(x or 0.0)]
        space.line([Spot(point, 0.0, by) for by in (-3, 3)], Style(INK, 0.45), "station")
        space.label(name, Spot(point, 0.0, -3.6), Font(2.4))
    return scene
