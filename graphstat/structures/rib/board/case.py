"""The board of one load case: drag the loads, the trial pole, the hinge and the rise."""

from graphstat.constructions.elastic.redundants import ForceAndCouple
from graphstat.geometry import Measure
from graphstat.geometry.live_board import live
from graphstat.lessons import drawing
from graphstat.lessons.chain import Chain
from graphstat.lessons.scene import Panel, Part, Scene, Spot
from graphstat.lessons.trial import closed_trial
from graphstat.model.loads import PointLoad
from graphstat.model.problem import Units
from graphstat.model.reactions import reaction_label
from graphstat.plates.inks import LOCUS
from graphstat.sheet.style import BLUE, CONSTRUCTION, GREEN, INK, TINTS, Font, Style, solid
from graphstat.structures.rib.board.panels import RibPanels
from graphstat.structures.rib.board.pressure import LOAD_GAP, DraggedRib
from graphstat.structures.rib.board.shape import RibShape
from graphstat.structures.rib.construction.cases import DrawnRibCase
from graphstat.structures.rib.construction.methods import ElasticMethods
from graphstat.structures.rib.plates.diagrams import MomentSide

_MOST_STATIONS = 12
_LEADING_STATIONS = ("quarter", "crown")


class RibCaseScene:
    """Fills a scene with one load case, step by step.

    `drawn` is the case on its sheet, which gives the loads and where to start, and no result.
    """

    def __init__(
        self, scene: Scene, methods: ElasticMethods, drawn: DrawnRibCase, units: Units, moment_side: MomentSide
    ) -> None:
        self.moment_side = moment_side
        self.scene = scene
        self.board = scene.board
        self.units = units
        rib = self.rib = methods.rib
        case = self.case = drawn.case
        self.supports = drawn.supports

        shape = self.shape = RibShape(self.board, rib, case, more=_peak_positions(drawn))
        in_order = sorted(case.loads, key=lambda load: load.position)
        loads = [(load, shape.place(load.position)) for load in in_order]
        spare = PointLoad(0.0, 0.0, name="P"), shape.place(rib.axis.position(0.3 * rib.axis.span))
        self.chain = Chain(self.board, shape.track, loads or [spare], turns=True, origin=rib.origin)
        self.polygon = self.chain.loads.polygon
        self.force_scale = self.chain.scale
        self.moment_scale = self.chain.scale * rib.axis.size

        strips = [piece.load for piece in drawn.strips.pieces if piece.is_strip]
        self.dragged = DraggedRib(shape, self.chain, methods, strips=strips, trial_pole=self._trial_pole(drawn))
        self.panels = RibPanels(scene, rib, self.supports, units)

    def _trial_pole(self, drawn: DrawnRibCase) -> tuple[float, float] | None:
        """Inclined loads need a pole that has been searched for, so it starts where the sheet has it."""
        inclined = any(abs(each.line_of_action.dx) > 1e-9 for each in self.chain.loads.forces)
        if drawn.trial is None or not inclined:
            return None
        x, y = drawn.trial.funicular.pole
        return x, y

    def draw(self) -> Scene:
        self._given()
        self._load_line()
        if not self.supports.determinate:
            self._redundants()
        if self.supports.pinned:
            self._trial()
        self._pressure()
        self._reactions()
        self._moments()
        self._stations()
        return self.scene

    def _given(self) -> None:
        sentences = [f"A {self.supports} {self.rib.kind}, and its loads."]
        if strips := self.chain.loads.strips:
            sentences.append(f"The distributed load is cut into {len(strips)} strips.")
        if self.case.loads:
            sentences.append("Pull a load by its shaft or by its tail.")
        else:
            sentences.append("Pull the tail of P to add a load.")
        self.scene.step(" ".join(sentences))
        self.dragged.draw_rib(self.panels.space)
        self.chain.draw(self.panels.space, self.units, LOAD_GAP)

    def _load_line(self) -> None:
        board = self.board
        vertices = self.polygon.vertices
        total = board.tidy(board.measure(vertices[0], vertices[-1]), self.force_scale)
        self.scene.step(
            "Lay off the loads end to end, in order from A to B. They come to ", total, f" {self.units.force}."
        )
        drawing.load_line(self.panels.forces, self.polygon, self.chain.names)

    def _redundants(self) -> None:
        found = list(zip(self.dragged.ordinates, self.dragged.redundants, strict=True))
        results: list[Part] = []
        for ordinates, value in reversed(found):
            redundant = ordinates.redundant
            unit, scale = self._unit_and_scale(moment=redundant.is_couple)
            if results:
                results.append(", ")
            results += [f"{redundant.name} = ", self.board.tidy(value, scale), f" {unit}"]
        self.scene.step(
            "Statics alone cannot place the pole. The funiculars of the elastic weights are influence lines: "
            "multiply each load by its ordinate, and add. That gives ",
            *results,
            ".",
        )
        if self.panels.influence:
            self._influence_line(self.panels.influence)

    def _influence_line(self, panel: Panel) -> None:
        board = self.board
        *_, of_thrust = self.dragged.ordinates
        feet = [board.point(point.x, 0.0) for point in self.shape.points]
        tips = [board.point(foot.x, y) for foot, y in zip(feet, of_thrust.downward, strict=True)]
        panel.shape([*tips, *reversed(feet)], solid(TINTS[INK]), "tint")
        panel.line([*tips, feet[-1], feet[0]], Style(INK, 0.35), "influence-line")

        foot_row = board.row(feet)
        tip_row = board.row(tips)
        for each in self.chain.placed:
            foot = board.pick(foot_row, each.place)
            tip = board.pick(tip_row, each.place)
            panel.line([foot, tip], Style(GREEN, 0.4), "ordinate", pair=f"load {each.load.name}")
            _, ordinate = board.coordinates(tip)
            panel.label([board.tidy(ordinate, 1.0)], Spot(tip, 0.0, 1.8), Font(2.3, GREEN), optional=True)

    def _trial(self) -> None:
        dragged = self.dragged
        shape = self.shape
        panels = self.panels
        assert panels.trial and panels.poles and dragged.trial and dragged.trial_pole
        hinges = [shape.a, dragged.hinge, shape.b] if self.supports.inner_hinge else [shape.a, shape.b]
        start = self.scene.board.either(live(dragged.trial.closings[0].line).start, shape.a)
        ends = [start, shape.b]
        closed_trial(panels.trial, panels.poles, dragged.trial, dragged.trial_pole, ends, "between the hinges")
        if panels.tall:
            panels.trial.line(shape.points, CONSTRUCTION, "axis")

        if self.supports.inner_hinge:
            self.scene.step(
                "From each point of division draw a parallel to its chord. "
                "The true pole O is where they meet, wherever O′ is put."
            )
        else:
            self.scene.step(
                "From the point of division draw a parallel to the chord AB. "
                "The true pole O lies on it, at the distance H."
            )
        pole = dragged.funicular.pole
        for k, closing in enumerate(dragged.trial.closings):
            panels.space.line([hinges[k], hinges[k + 1]], LOCUS, "chord", pair=f"chord-{k}")
            panels.poles.line([closing.division, pole], LOCUS, "locus", pair=f"chord-{k}")
        drawing.pole(panels.poles, pole, "O", side=-1.0)

    def _pressure(self) -> None:
        if self.supports.pinned:
            self.scene.step(
                "Draw the rays from O, and their strings from A. This line of pressure passes through every hinge."
            )
        elif self.supports.inner_hinge:
            self.scene.step(
                "The thrust H and the vertical force Y at the hinge lead back to the pole O. "
                "Set the first string aside so that the line passes through the hinge, and draw on from there."
            )
        else:
            self.scene.step(
                "The thrust H and the vertical force Y at the elastic centre lead back to the pole O. "
                "The couple M₀ moves the first string aside from that centre, by M₀ divided by its ray."
            )
        self.dragged.draw_pressure(self.panels.space, self.panels.forces)

    def _reactions(self) -> None:
        board = self.board
        forces = self.panels.forces
        unit = self.units.force
        at_a, at_b, thrust = self.dragged.reactions
        pole = self.dragged.funicular.pole
        tips = self.polygon.vertices
        opening = "The first and last rays are the forces at A and B. "
        if self.rib.tie:
            self.scene.step(opening, "The tie pulls with ", board.tidy(thrust, self.force_scale), f" {unit}.")
            self._read("thrust", "H (tie)", thrust)
            distance = board.tidy(board.size(board.measure(pole, tips[-1], board.across)), self.force_scale)
            says: list[Part] = [distance, f" {unit}"]
        else:
            # Any load may be tilted, and the two then differ, so neither is called the thrust.
            ax, bx = (board.tidy(each.fx, self.force_scale) for each in (at_a, at_b))
            self.scene.step(
                opening,
                *("Their horizontal parts are Ax = ", ax, f" {unit} and Bx = ", bx, f" {unit}. "),
                "Under vertical loads these are equal and opposite, and their size is the thrust.",
            )
            if self.case.is_vertical:
                self._read("thrust", "Mean thrust", thrust)
            says = ["Bx = ", bx, f" {unit}"]
        drawing.horizontal_gauge(forces, pole, tips[-1], board.lowest([pole, *tips]), says)
        forces.line([pole, tips[0]], Style(BLUE, 0.45), "reaction")
        self._reaction("A", at_a)
        forces.line([pole, tips[-1]], Style(BLUE, 0.45), "reaction")
        self._reaction("B", at_b)

    def _reaction(self, end: str, reaction: ForceAndCouple) -> None:
        board = self.board
        whole = board.join(board.origin, board.plot(reaction.fx, reaction.fy))
        support = self.shape.a if end == "A" else self.shape.b
        outward = -1.0 if end == "A" else 1.0
        size = [board.length(whole)]
        drawing.reaction(self.panels.space, support, whole, size, self.force_scale, clear=6.0, beside=outward)

        parts = reaction._asdict()
        if self.supports.pinned:
            del parts["m"]
        if self.rib.tie and end == "B":
            del parts["fx"]  # on rollers
        for part, value in parts.items():
            self._read(f"reactions.{end}.{part}", reaction_label(end, part), value, moment=part == "m")

    def _moments(self) -> None:
        board = self.board
        shape = self.shape
        # M jumps at a couple, which may be taken anywhere; so then every place is cut on both sides.
        jumps = any(each.load.force.couple is not None for each in self.chain.placed)
        last = len(shape.points) - 1
        cuts = [(place, False) for place in range(last + 1)]
        if jumps:
            cuts = sorted([*cuts, *((place, True) for place in range(last))])
        places = [place for place, _ in cuts]
        sections = [self.dragged.cut(place, after=after) for place, after in cuts]
        moments = [board.tidy(section.M, self.moment_scale) for section in sections]

        greatest = board.greatest([board.size(moment) for moment in moments])
        self.scene.step(
            "Where the line leaves the axis the rib bends: M is the ray times the distance to its string. "
            f"It is drawn on the {self.moment_side.face} side, and reaches ",
            greatest,
            f" {self.units.moment}.",
        )
        panel = self.panels.moment
        if self.panels.tall:
            feet = [shape.points[place] for place in places]
            normals = [shape.normal(place) for place in places]
            times = self.moment_side.side * 0.16 * self.rib.axis.size / max(greatest.value, 0.01 * self.moment_scale)
            drawing.diagram(panel, feet, normals, moments, INK, times)
            panel.line(shape.points, Style(INK, 0.45), "axis")
        else:
            feet = [board.point(shape.points[place].x, 0.0) for place in places]
            drawing.diagram(panel, feet, [board.up] * len(feet), moments, INK, self.moment_side.side)

    def _stations(self) -> None:
        """M at each station between the supports, and N and V at the leading ones."""
        stations = self.rib.stations
        inner = [name for name, position in stations.items() if 0 < position < 1]
        inner.sort(key=lambda name: name not in _LEADING_STATIONS)
        for name in inner[:_MOST_STATIONS]:
            section = self.dragged.cut(self.shape.place(stations[name]))
            if name in _LEADING_STATIONS:
                self._read(f"stations.{name}.N", f"N at {name}", section.N)
                self._read(f"stations.{name}.V", f"V at {name}", section.V)
            self._read(f"stations.{name}.M", f"M at {name}", section.M, moment=True)

    def _read(self, path: str, label: str, value: Measure, *, moment: bool = False) -> None:
        unit, scale = self._unit_and_scale(moment=moment)
        self.scene.read(f"cases.{self.case.name}.{path}", label, value, unit, scale)

    def _unit_and_scale(self, *, moment: bool) -> tuple[str, float]:
        if moment:
            return self.units.moment, self.moment_scale
        return self.units.force, self.force_scale


def _peak_positions(drawn: DrawnRibCase) -> list[float]:
    """Where M is least and greatest at the start. A board cannot search, so it keeps a cut at each."""
    least = min(drawn.cuts, key=lambda place: drawn.cuts[place].M.value)
    greatest = max(drawn.cuts, key=lambda place: drawn.cuts[place].M.value)
    return [least.position, greatest.position]
