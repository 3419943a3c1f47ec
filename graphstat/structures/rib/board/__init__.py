"""Arches and frames: drag the loads, the trial pole, the hinge and the rise; or roll a load along the rib."""

from collections.abc import Iterator, Sequence

import numpy as np

from graphstat.analysis.solution import Solution
from graphstat.constructions.elastic.redundants import Redundant
from graphstat.geometry import Construction, Measure
from graphstat.lessons import drawing
from graphstat.lessons.chain import MOST_LOADS, Chain
from graphstat.lessons.influence import MOST_LINES, influence_line, influence_panels
from graphstat.lessons.scene import HEIGHT, WIDTH, Handle, Panel, Part, Scene, Spot, titled
from graphstat.lessons.trial import closed_trial
from graphstat.model.effects import Effect
from graphstat.model.loads import Case, PointLoad
from graphstat.model.problem import Units
from graphstat.model.supports import Supports
from graphstat.plates.inks import ACTION, LOCUS, PRESSURE
from graphstat.sheet import symbols
from graphstat.sheet.marks import Box
from graphstat.sheet.style import BLUE, CONSTRUCTION, GREEN, INK, RED, TINTS, Font, Style, solid
from graphstat.structures.rib.analysis import RibDrawing
from graphstat.structures.rib.board.pressure import LivePressure
from graphstat.structures.rib.board.shape import RibShape
from graphstat.structures.rib.construction.cases import DrawnRibCase
from graphstat.structures.rib.construction.methods import ElasticMethods
from graphstat.structures.rib.model import Rib

_IN_LINE = "The three hinges are in line. The rib is then a mechanism, and no line of pressure can hold the loads."
_LEFT = 172.0  # mm: the width of the rib's column
_CLEAR = 2.6  # mm, from the axis to a load
_MOST_STATIONS = 12


def rib_scenes(solution: Solution) -> Iterator[Scene]:
    found, units = solution.drawing, solution.problem.units
    assert isinstance(found, RibDrawing)
    rib, methods = found.rib, ElasticMethods(Construction(), found.rib, found.methods.divisions)

    def redundants(supports: Supports) -> Sequence[Redundant]:
        return () if supports.determinate else methods.of(supports).redundants

    cases = [c.drawn for c in found.cases.values() if c.drawn.case.drawn and c.drawn.case.loaded]
    for scene, drawn in titled([drawn for drawn in cases if len(drawn.case.loads) <= MOST_LOADS]):
        yield _Case(scene, rib, drawn, redundants(drawn.supports), units).scene
    names = [name for name in found.lines if not name.endswith(".fy")] or ["thrust", "quarter.M"]
    names += ["reactions.A.fy"] * (len(names) < MOST_LINES)
    effects = [found.influence.effects[name] for name in names[:MOST_LINES]]
    yield _rolling(rib, effects, redundants(rib.supports), units)


def _peaks(drawn: DrawnRibCase) -> list[float]:
    """Where the sheet has its greatest and least M, so that the lesson starts with the same."""
    return [extreme(drawn.cuts, key=lambda place: drawn.cuts[place].M.value)[0] for extreme in (min, max)]


def _tall(rib: Rib) -> bool:
    return rib.axis.rise > 0.42 * rib.axis.span or bool(np.any(np.diff(rib.axis.outline[:, 0]) <= 0))


def _draw_rib(panel: Panel, live: LivePressure) -> None:
    shape, board = live.shape, live.board
    shape.draw(panel)
    shape.draw_rise(panel)
    if shape.supports.inner_hinge:
        panel.symbol(live.hinge, symbols.hinge)
    if live.hinge_dial:
        x, y = board.coordinates(live.hinge)
        stops = board.row([shape.points[k] for k in live.hinge_stops])
        says: list[Part] = ["(", x, ", ", y, f") {panel.unit}"]
        panel.handle(Handle("track", "Hinge", live.hinge, (live.hinge_dial, None), says, stops))
        panel.scene.need(live.funicular.pole, _IN_LINE)


def _draw_pressure(space: Panel, forces: Panel, live: LivePressure) -> None:
    drawn, shape = live.funicular, live.shape
    ends = shape.a, shape.b
    if not shape.supports.pinned:
        ends = drawn.abreast(0, shape.a), drawn.abreast(-1, shape.b)
    for each, vertex in zip(drawn.polygon.forces, drawn.vertices, strict=True):
        space.line([each.point, vertex], ACTION, "line-of-action", when=each.size, loose=True)
    drawing.funicular(space, forces, drawn, PRESSURE, *ends, loose=True)


class _Case:
    def __init__(
        self, scene: Scene, rib: Rib, drawn: DrawnRibCase, redundants: Sequence[Redundant], units: Units
    ) -> None:
        self.scene, self.board, self.units, self.path = scene, scene.board, units, f"cases.{drawn.case.name}"
        board, shape = scene.board, RibShape(scene.board, rib, drawn.case, _peaks(drawn))
        loads = [(load, shape.place(load.position)) for load in sorted(drawn.case.loads, key=lambda p: p.position)]
        spare = [(PointLoad(0.0, 0.0, name="P"), shape.place(rib.axis.position(0.3 * rib.axis.span)))]
        self.chain = Chain(board, shape.track, loads or spare, turns=True)
        self.live = live = LivePressure(shape, self.chain, redundants, drawn)
        self.shape, self.tall, self.scale = shape, _tall(rib), self.chain.scale
        self._lay_out()

        strips = f" The distributed load is cut into {len(self.chain.loads.strips)} strips." * bool(
            self.chain.loads.strips
        )
        hint = "Pull a load by its shaft or by its tail." if loads else "Pull the tail of P to add a load."
        scene.step(f"A {shape.supports} {rib.kind}, and its loads.{strips} {hint}")
        _draw_rib(self.space, live)
        self.chain.draw(self.space, units, _CLEAR)
        vertices = self.chain.loads.polygon.vertices
        total = board.tidy(board.measure(vertices[0], vertices[-1]), self.scale)
        scene.step("Lay off the loads end to end, in order from A to B. They come to ", total, f" {units.force}.")
        drawing.load_line(self.forces, self.chain.loads.polygon, self.chain.names)
        if live.found:
            self._redundants([each.name for each in redundants])
        if shape.supports.pinned:
            self._trial()
        self._pressure()
        self._stations()

    def _lay_out(self) -> None:
        scene, supports, (length, force) = self.scene, self.shape.supports, (self.units.length, self.units.force)
        below = ["trial"] * supports.pinned + ["moment"]
        below = ["influence"] * (not supports.determinate and not self.tall) + below
        title = f"{supports} {self.shape.rib.kind} and line of pressure"
        if self.tall:
            self.space = Panel(scene, title, Box(0, 0, 112, HEIGHT), length, (20, 30, 20, 26), give=1)
            tops = np.linspace(0, HEIGHT, len(below) + 1)
            boxes = [Box(112, tops[k], 184, tops[k + 1]) for k in range(len(below))]
        else:
            tops = np.linspace(70 if len(below) > 2 else 78, HEIGHT, len(below) + 1)
            self.space = Panel(scene, title, Box(0, 0, _LEFT, tops[0]), length, (17, 15, 17, 15), give=1)
            boxes = [Box(0, tops[k], _LEFT, tops[k + 1]) for k in range(len(below))]
        left, parting = boxes[0].right, 88 if supports.pinned else HEIGHT
        self.forces = Panel(scene, "Force polygon", Box(left, 0, WIDTH, parting), force, (9, 13, 11, 16))
        if supports.pinned:
            self.poles = Panel(
                scene, "Trial pole and true pole", Box(left, parting, WIDTH, HEIGHT), force, (9, 11, 11, 7)
            )
        titles = {"influence": "Influence line for H", "trial": "Trial funicular", "moment": "Bending moment M"}
        under, pad = (None, (6, 11, 6, 6)) if self.tall else (self.space, (0, 9.5, 0, 4.5))
        self.below = {
            name: Panel(scene, titles[name], box, "", pad, under=under, diagram=name != "trial" and not self.tall)
            for name, box in zip(below, boxes, strict=True)
        }

    def _redundants(self, names: list[str]) -> None:
        board, live, units = self.board, self.live, self.units
        sums: list[Part] = []
        for name, value in reversed(list(zip(names, live.found, strict=True))):
            scale, unit = (self.scale * live.size, units.moment) if name == "M" else (self.scale, units.force)
            sums += [f"{', ' * bool(sums)}{name} = ", board.tidy(value, scale), f" {unit}"]
        why = "Statics alone cannot place the pole. The funiculars of the elastic weights are influence lines: "
        self.scene.step(why, "multiply each load by its ordinate, and add. That gives ", *sums, ".")
        if panel := self.below.get("influence"):
            feet = [board.point(point.x, 0.0) for point in self.shape.points]
            tips = [board.point(foot.x, -y) for foot, y in zip(feet, live.upward[-1], strict=True)]
            panel.shape([*tips, *feet[::-1]], solid(TINTS[BLUE]), "tint")
            panel.line([*tips, feet[-1], feet[0]], Style(BLUE, 0.35), "influence-line")
            rows = board.row(feet), board.row(tips)
            for each in self.chain.placed:
                foot, tip = (board.pick(row, each.place) for row in rows)
                panel.line([foot, tip], Style(GREEN, 0.4), "ordinate", pair=f"load {each.load.name}")
                ordinate = board.tidy(board.coordinates(tip)[1], 1.0)
                panel.label([ordinate], Spot(tip, 0.0, 1.8), Font(2.3, GREEN), optional=True)

    def _trial(self) -> None:
        scene, live, panel = self.scene, self.live, self.below["trial"]
        hinges = [self.shape.a, *[live.hinge] * (len(live.trial.closings) - 1), self.shape.b]
        closed_trial(panel, self.poles, live.trial, live.trial_pole, hinges, "between the hinges")
        if self.tall:
            panel.line(self.shape.points, CONSTRUCTION, "axis")
        if len(hinges) > 2:
            scene.step(
                "From each point of division draw a parallel to its chord. "
                "The true pole O is where they meet, wherever O′ is put."
            )
        else:
            scene.step(
                "From the point of division draw a parallel to the chord AB. "
                "The true pole O lies on it, at the distance H."
            )
        for k, closing in enumerate(live.trial.closings):
            self.space.line(hinges[k : k + 2], LOCUS, "chord", pair=f"chord-{k}")
            self.poles.line([closing.division, live.funicular.pole], LOCUS, "locus", pair=f"chord-{k}")
        drawing.pole(self.poles, live.funicular.pole, "O", -1.0)

    def _pressure(self) -> None:
        scene, board, live, units, supports = self.scene, self.board, self.live, self.units, self.shape.supports
        pole, tips = live.funicular.pole, self.chain.loads.polygon.vertices
        if supports.pinned:
            scene.step(
                "Draw the rays from O, and their strings from A. This line of pressure passes through every hinge."
            )
        else:
            passes = "so that the line passes through the hinge" if supports.inner_hinge else "by M over its ray"
            scene.step(f"H and V lead back to the pole O. Set the first string aside {passes}, and draw on from there.")
        drawing.pole(self.forces, pole, "O", -1.0)
        _draw_pressure(self.space, self.forces, live)
        thrust = board.tidy(live.thrust, self.scale)
        what = "The tie pulls with " if self.shape.rib.tie else "The thrust is H = "
        scene.step("The first and last rays are the forces at A and B. ", what, thrust, f" {units.force}.")
        scene.read(
            f"{self.path}.thrust", "H (tie)" if self.shape.rib.tie else "Thrust H", live.thrust, units.force, self.scale
        )
        level = board.tidy(board.size(board.measure(pole, tips[-1], board.across)), self.scale)
        drawing.level_gauge(self.forces, pole, tips[-1], board.lowest([pole, *tips]), [level, f" {units.force}"])
        for name, at, found, ray in zip("AB", (self.shape.a, self.shape.b), live.reactions, (0, -1), strict=True):
            self.forces.line([pole, tips[ray]], Style(BLUE, 0.45), "reaction")
            whole = board.join(board.origin, board.plot(found.fx, found.fy))
            drawing.reaction(
                self.space, at, whole, [board.length(whole)], self.scale, 6.0, beside=-1.0 if ray == 0 else 1.0
            )
            for key, letter, value in (("fx", "H", found.fx), ("fy", "V", found.fy), ("m", "M", found.m)):
                unit, scale = (units.moment, self.scale * live.size) if key == "m" else (units.force, self.scale)
                if (key != "m" or not supports.pinned) and (key, name, bool(self.shape.rib.tie)) != ("fx", "B", True):
                    scene.read(
                        f"{self.path}.reactions.{name}.{key}", f"Reaction {letter} at {name}", value, unit, scale
                    )

    def _stations(self) -> None:
        scene, board, shape, units = self.scene, self.board, self.shape, self.units
        scale, places = self.scale * self.live.size, range(len(shape.points))
        turning = {each.place.value for each in self.chain.placed if each.load.force.couple is not None}
        cuts = [(k, after) for k in places for after in ((False, True) if turning and k < places[-1] else (False,))]
        moments = [board.tidy(self.live.cut(k, after=after)["M"], scale) for k, after in cuts]
        greatest = board.greatest([board.size(each) for each in moments])
        why = "Where the line leaves the axis the rib bends: M is the ray times the distance to its string. "
        scene.step(why, "It is drawn on the tension side, and reaches ", greatest, f" {units.moment}.")
        panel = self.below["moment"]
        if self.tall:
            times = -0.16 * self.live.size / max(greatest.value, 0.01 * scale)
            feet, ways = [shape.points[k] for k, _ in cuts], [shape.normal(k) for k, _ in cuts]
            drawing.diagram(panel, feet, ways, moments, RED, times)
            panel.line(shape.points, Style(INK, 0.45), "axis")
        else:
            feet = [board.point(shape.points[k].x, 0.0) for k, _ in cuts]
            drawing.diagram(panel, feet, [board.up] * len(feet), moments, RED, -1.0)
        inner = [(name, at) for name, at in shape.rib.stations.items() if 0 < at < 1]
        for name, position in sorted(inner, key=lambda each: each[0] not in ("quarter", "crown"))[:_MOST_STATIONS]:
            for key, value in self.live.cut(shape.place(position)).items():
                if key == "M" or name in ("quarter", "crown"):
                    unit, size = (units.moment, scale) if key == "M" else (units.force, self.scale)
                    scene.read(f"{self.path}.stations.{name}.{key}", f"{key} at {name}", value, unit, size)


def _rolling(rib: Rib, effects: list[Effect], redundants: Sequence[Redundant], units: Units) -> Scene:
    scene, axis = Scene("Influence lines"), rib.axis
    # N and V jump as the load passes their cut, so a place stands just short of it.
    jumps = [max(each.cut - 1e-7, 0.0) for each in effects if each.cut is not None and not each.is_moment]
    shape = RibShape(scene.board, rib, Case("unit"), jumps)
    xs = np.array([point.x for point in shape.points])
    bearing = np.flatnonzero(np.abs(axis.at_x(xs) - shape.positions) < 1e-7).tolist()
    unit = PointLoad(0.0, 0.0, 0.0, -1.0, name="P"), shape.place(axis.position(0.35 * axis.span))
    chain = Chain(scene.board, shape.track, [unit], turns=False, stops=bearing)
    live = LivePressure(shape, chain, redundants)
    labels = [each.label for each in effects]
    space, panels = influence_panels(scene, f"{rib.supports} {rib.kind}", labels, units, 70.0, _LEFT)
    forces = Panel(scene, "Force polygon", Box(_LEFT, 0, WIDTH, HEIGHT), units.force, (10, 30, 10, 30))

    scene.step(f"A load of 1 {units.force} stands on the {rib.kind}. Pull it along.")
    _draw_rib(space, live)
    chain.draw(space, units, _CLEAR, held=True)
    scene.step("The two reactions must meet on the load, and with it they close a triangle of forces.")
    drawing.load_line(forces, chain.loads.polygon, chain.names)
    drawing.pole(forces, live.funicular.pole, "O", -1.0)
    _draw_pressure(space, forces, live)
    for effect, panel in zip(effects, panels, strict=True):
        if effect.cut is not None:
            place = shape.place(effect.cut)
            value: Measure = live.cut(place)[effect.path[-1]]
        elif effect.name == "thrust":
            value = live.thrust
        else:
            value = getattr(live.reactions["AB".index(effect.path[1])], effect.path[2])
        unit_name, scale = (units.moment, axis.size) if effect.is_moment else (units.force, 1.0)
        influence_line(panel, chain.placed[0], f"influence.{effect.name}", effect.label, value, unit_name, scale)
        if effect.cut is not None:
            space.line(
                [Spot(shape.points[place], 0.0, by, shape.tangents[place]) for by in (-3, 3)],
                Style(INK, 0.45),
                "station",
            )
            space.label(
                effect.path[0], Spot(shape.points[place], 0.0, -3.6, shape.tangents[place]), Font(2.4), optional=True
            )
    return scene
