"""A rib with its loads on a live board: the dials that it has, and the construction run from them."""

from collections.abc import Sequence

from graphstat.constructions.elastic.centre import ElasticCentre
from graphstat.constructions.force_polygon import handy_pole
from graphstat.geometry import Line, Measure
from graphstat.lessons import drawing
from graphstat.lessons.chain import Chain
from graphstat.lessons.drawing import told_place
from graphstat.lessons.scene import Dial, Handle, Panel, Part
from graphstat.model.loads import PointLoad
from graphstat.plates.inks import ACTION, PRESSURE
from graphstat.sheet import symbols
from graphstat.structures.rib.board.shape import RibShape
from graphstat.structures.rib.construction.cuts import MeasuredSection, resolve
from graphstat.structures.rib.construction.dragged_loads import ForceAtPlace, RedundantOrdinates, under_standing_loads
from graphstat.structures.rib.construction.methods import ElasticMethod, ElasticMethods
from graphstat.structures.rib.construction.pressure import PressureGuides, line_of_pressure
from graphstat.structures.rib.construction.reactions import measure_reactions

LOAD_GAP = 2.6  # mm, from the axis to a load
_IN_LINE = "The three hinges are in line. The rib is then a mechanism, and no line of pressure can hold the loads."


class DraggedRib:
    """The line of pressure of a `chain` of loads on a rib, which follows every handle.

    methods: the rib's elastic weights, drawn on scrap paper.
    strips: the distributed load, cut at the centres of the divisions.
    trial_pole: where that handle starts; by default, at a place that suits vertical loads.
    """

    def __init__(
        self,
        shape: RibShape,
        chain: Chain,
        methods: ElasticMethods,
        *,
        strips: Sequence[PointLoad] = (),
        trial_pole: tuple[float, float] | None = None,
    ) -> None:
        board = self.board = shape.board
        self.shape = shape
        self.chain = chain
        rib = shape.rib
        supports = shape.supports
        polygon = chain.loads.polygon

        hinge_place = self._hinge_place()
        self.hinge = board.pick(chain.points, hinge_place)
        self.trial_pole: drawing.FreePoint | None = None
        if supports.pinned:
            x, y = trial_pole or handy_pole(chain.loads.forces, 0.0, rib.axis.span, polygon.size)
            self.trial_pole = drawing.FreePoint.at(board, x, y, polygon.size)

        method = None if supports.determinate else methods.of(supports)
        self.ordinates: list[RedundantOrdinates] = []
        self.redundants: list[Measure] = []
        if method is not None:
            self.ordinates = [RedundantOrdinates(rib, each, shape.positions) for each in method.redundants]
            loads = [ForceAtPlace(each.load.force, each.place, each.load.angle is not None) for each in chain.placed]
            standing = under_standing_loads(rib, method, shape.case, strips)
            self.redundants = [
                ordinates.under(board, loads) + share for ordinates, share in zip(self.ordinates, standing, strict=True)
            ]

        guides = PressureGuides(
            supports,
            shape.a,
            shape.b,
            hinge=self.hinge if supports.determinate else None,
            before=chain.loads.passed(hinge_place, after=True),
            conjugate_axis=self._conjugate_axis(method),
        )
        pole = None if self.trial_pole is None else self.trial_pole.point
        self.funicular, self.trial = line_of_pressure(board, polygon, guides, self.redundants, pole)
        self.reactions = measure_reactions(self.funicular, shape.a, shape.b, tied=rib.tie is not None)

    def _hinge_place(self) -> Measure:
        """Only the hinge of a three-hinged rib has a dial. It stops anywhere but inside a strip."""
        board = self.board
        shape = self.shape
        start = shape.place(shape.rib.hinge)
        in_strips = {k for strip in self.chain.loads.strips for k in range(strip.first + 1, strip.last)}
        self._hinge_stops = [k for k in range(1, len(shape.points) - 1) if k not in in_strips]
        self._hinge_dial: Dial | None = None
        if not shape.supports.determinate:
            return board.number(start)
        stops = self._hinge_stops
        self._hinge_dial = Dial(board.dial(stops.index(start)), step=1, least=0, most=len(stops) - 1)
        return board.pick(board.numbers(stops), self._hinge_dial.number)

    def _conjugate_axis(self, method: ElasticMethod | None) -> Line | None:
        """No handle moves it, so it is traced from the scrap paper."""
        if not isinstance(method, ElasticCentre):
            return None
        return self.board.line(self.board.point(*method.centre), method.axis.dx, method.axis.dy)

    def cut(self, place: int, *, after: bool = False) -> MeasuredSection:
        """N, V and M just before any load at a place, or just `after`; at A, just inside the rib."""
        tip, moment = self.chain.loads.cut(self.funicular, place, after=after or place == 0)
        tangent = self.shape.tangents[place]
        normal = self.board.perpendicular(tangent, tangent.start)
        return resolve(self.funicular, tip, moment, tangent=tangent, normal=normal)

    def draw_rib(self, panel: Panel) -> None:
        """The rib, with the handles of its rise and its hinge."""
        board = self.board
        shape = self.shape
        shape.draw(panel)
        shape.draw_rise(panel)
        if shape.supports.inner_hinge:
            panel.symbol(self.hinge, symbols.hinge)
        if self._hinge_dial:
            x, y = board.coordinates(self.hinge)
            origin = shape.rib.origin
            along = told_place(x, origin.x, shape.rib.axis.size)
            level = told_place(y, origin.y, shape.rib.axis.size)
            stops = board.row([shape.points[k] for k in self._hinge_stops])
            says: list[Part] = ["(", *along, ", ", *level, f") {panel.unit}"]
            panel.handle(Handle("track", "Hinge", self.hinge, (self._hinge_dial, None), says, stops))
            panel.scene.need(self.funicular.pole, _IN_LINE)

    def draw_pressure(self, space: Panel, forces: Panel) -> None:
        """The pole with its rays, and the line of pressure."""
        funicular = self.funicular
        drawing.pole(forces, funicular.pole, "O", side=-1.0)
        start, end = self.shape.a, self.shape.b
        if not self.shape.supports.pinned:
            start = funicular.abreast(0, start)
            end = funicular.abreast(-1, end)
        for load, vertex in zip(funicular.polygon.forces, funicular.vertices, strict=True):
            space.line([load.point, vertex], ACTION, "line-of-action", when=load.size, loose=True)
        drawing.funicular(space, forces, funicular, PRESSURE, start, end, loose=True)
