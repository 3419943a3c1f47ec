"""The first sheet of a load case: the truss, its reactions, and the forces in its bars."""

from dataclasses import dataclass, replace
from functools import cached_property, partial

from graphstat.model.problem import Problem
from graphstat.plates.check_table import method
from graphstat.plates.inks import CLOSING, FUNICULAR
from graphstat.plates.load_table import load_table
from graphstat.plates.plane import between
from graphstat.plates.rulers import Rulers
from graphstat.sheet import symbols
from graphstat.sheet.figures import Figure, Plate, Row
from graphstat.sheet.pen import DOWN, Pen
from graphstat.sheet.shows import GIVEN, Shows, latest
from graphstat.sheet.style import DASHED, OCHRE, Font, Style
from graphstat.sheet.tables import Table
from graphstat.structures.truss.construction.cremona import Cremona
from graphstat.structures.truss.construction.deck import LEVER
from graphstat.structures.truss.construction.drawing import DrawnTrussCase, TrussDrawing
from graphstat.structures.truss.construction.substitution import Substitution
from graphstat.structures.truss.model import Truss, TrussLoad
from graphstat.structures.truss.model.cases import imposed_in
from graphstat.structures.truss.plates.deck import lever_figure
from graphstat.structures.truss.plates.free_body import RitterFigure
from graphstat.structures.truss.plates.given import extent
from graphstat.structures.truss.plates.imposed import draw_imposed, imposed_notes, imposed_tables
from graphstat.structures.truss.plates.inks import KEY
from graphstat.structures.truss.plates.layouts import ForceLayout, side_by_side
from graphstat.structures.truss.plates.method import method_steps, substitution_note
from graphstat.structures.truss.plates.polygons import joint_figures
from graphstat.structures.truss.plates.reactions import TrussReactionFigures
from graphstat.structures.truss.plates.reciprocal import draw_reciprocal, reciprocal_extent
from graphstat.structures.truss.plates.solved import SolvedTruss
from graphstat.structures.truss.plates.tables import bar_table, mark_tables, spring_tables

MOST_POLYGONS = 48
_ABREAST = 4
_FEW_LOADS = 16
_FEW_BARS = 22
_SUBSTITUTE = Style(OCHRE, 0.45, DASHED)
_SUBSTITUTE_FONT = Font(2.7, OCHRE, bold=True)


@dataclass(frozen=True)
class BarForcePlate:
    """The plate of one case's forces. A long truss is not `lettered` here, but on later sheets."""

    problem: Problem
    drawing: TrussDrawing
    drawn: DrawnTrussCase
    solved: SolvedTruss
    lettered: bool

    @cached_property
    def rulers(self) -> Rulers:
        return Rulers(self.problem.units)

    @cached_property
    def layout(self) -> ForceLayout:
        box = extent(self.solved.truss)
        diagram = self.drawn.diagram
        return ForceLayout(box, reciprocal_extent(diagram) if isinstance(diagram, Cremona) else box)

    def plate(self, subject: str) -> Plate:
        key = [*KEY]
        if self.drawn.diagram.by_funicular:
            key += [("string", FUNICULAR.string), ("ray", FUNICULAR.ray), ("closing line", CLOSING)]
        if self.drawn.substitution:
            key.append(("substitute bar", _SUBSTITUTE))
        rows, *others = self._arrangements()
        bolder = 1.12 if self._is_sparse else 1.0
        return Plate(subject, rows, self._tables(), key, bolder, other_ways=[[each] for each in others])

    @property
    def _is_sparse(self) -> bool:
        """Whether it has few bars, and none that cross and so part a panel into small spaces."""
        notation = self.solved.notation
        bars = range(len(self.solved.truss.bars))
        if notation is None or len(bars) > _FEW_BARS:
            return False
        return all(len(notation.sides_of_pieces(bar)) == 1 for bar in bars)

    def _arrangements(self) -> list[list[Row]]:
        truss = self._truss_figure()
        if not self.solved.scale:
            return [[[[truss]]]]
        diagram = self.drawn.diagram
        if not isinstance(diagram, Cremona):
            return [self._rows_of_polygons(truss)]
        reciprocal = Figure(
            "force-diagram",
            "Maxwell-Cremona diagram",
            partial(draw_reciprocal, self.solved, diagram),
            self.layout.diagram,
            self.rulers.force(self.layout.diagram_room, named=self.problem.sheet.force_scale),
        )
        return self.layout.arrangements(truss, reciprocal, self._reaction_figures(), self._section_figures())

    def _rows_of_polygons(self, truss: Figure) -> list[Row]:
        ruler = self.rulers.force((40, 34), 1.8, self.problem.sheet.force_scale)
        polygons = joint_figures(self.solved, ruler)[:MOST_POLYGONS]
        first = [truss]
        rest = [*self._section_figures(), *polygons]
        if self.layout.tall:
            first += self._reaction_figures()
        else:
            rest = [*self._reaction_figures(), *rest]
        rows = [rest[k : k + _ABREAST] for k in range(0, len(rest), _ABREAST)]
        return [side_by_side(row) for row in [first, *rows]]

    def _truss_figure(self) -> Figure:
        notes = [f"Forces in {self.problem.units.force}."]
        if self.solved.given.frames_joints:
            notes = [f"Forces in {self.problem.units.force}; joints are in frames."]
        notes += imposed_notes(self.solved.truss, imposed_in(self.drawn.case))
        noted: Shows = GIVEN
        if substitution := self.drawn.substitution:
            notes.append(substitution_note(substitution, self.solved))
            noted = latest(*substitution.forces.values())
        if not self.lettered:
            notes.append("It is lettered on a later sheet.")
        if reason := self.drawn.reason:
            notes.append(f"No reciprocal figure exists, because {reason}. Each joint has its own polygon instead.")
        title = "Truss, in Bow's notation" if self.solved.notation and self.lettered else "Truss"
        ruler = self.rulers.length(self.layout.truss_room, named=self.problem.sheet.scale)
        box = self.layout.truss
        return Figure("space-diagram", title, self._draw_truss, box, ruler, notes=notes, notes_show=noted)

    def _reaction_figures(self) -> list[Figure]:
        """With the deck's loads before them, if it has any."""
        lengths = self.rulers.length((66, 42), 2.0)
        figures = []
        if self.drawn.deck:
            figures.append(lever_figure(self.drawn, self.drawn.deck, self.problem.units, lengths))
        if found := self.drawn.diagram.by_funicular:
            figures += TrussReactionFigures(self.solved, found).figures(lengths, self.rulers.force((50, 50), 1.7))
        return figures

    def _section_figures(self) -> list[Figure]:
        """Only the first section is drawn."""
        sections = self.drawn.diagram.sections
        if not sections:
            return []
        ruler = self.rulers.length((56, 42), 1.5)
        return [RitterFigure(self.solved, sections[0], self.problem.units).figure(ruler)]

    def _tables(self) -> list[Table]:
        assert isinstance(self.problem.structure, Truss)
        lever = [LEVER] if self.drawn.deck else []
        return [
            *mark_tables(self.problem.structure, self.solved.truss),
            *imposed_tables(self.drawn, self.problem.units),
            *spring_tables(self.solved.truss, self.problem.units),
            bar_table(self.solved, self.problem.units),
            *self._load_tables(),
            method([*lever, *method_steps(self.drawing, self.solved)]),
        ]

    def _load_tables(self) -> list[Table]:
        """The figure shows the loads well enough, unless they are many, named, or added together."""
        loads = [load for load in self.drawn.case.loads if isinstance(load, TrussLoad)]
        one_to_a_joint = len(loads) == len(self.drawn.diagram.loads)
        if self.drawn.deck:
            one_to_a_joint = not loads
        if one_to_a_joint and len(loads) <= _FEW_LOADS and not any(load.name for load in loads):
            return []
        names = []
        for load in loads:
            joint = self.solved.truss.joints[load.joint].name
            names.append(f"{load.name} at {joint}".strip())
        return [load_table("Loads", loads, names, self.problem.units, extent=self.solved.truss.size)]

    def _draw_truss(self, pen: Pen) -> None:
        solved = self.solved if self.lettered else replace(self.solved, lettered=False)
        solved.draw(pen)
        draw_imposed(pen, solved.given, imposed_in(self.drawn.case), self.problem.units)
        if self.drawn.substitution:
            self._draw_substitutes(pen, self.drawn.substitution)
        solved.given.dimension(pen, self.problem.units.length)

    def _draw_substitutes(self, pen: Pen, substitution: Substitution) -> None:
        """Each substitute bar S, and each link X that is removed. They come with the trials of unit forces."""
        truss = self.solved.truss
        with pen.showing(substitution.under_units[0][0]):
            for gap in substitution.under_loads:
                joint = truss.joints[gap.joint].place
                end = pen.step(joint, gap.way, 9.0)
                pen.line([joint, end], _SUBSTITUTE, "substitute")
                symbols.hatching(pen, end, gap.way, 0.0, 2.0, Style(OCHRE, 0.32))
                pen.label("S", end, gap.way, _SUBSTITUTE_FONT, gap=2.0)
            for link in substitution.forces:
                if truss.is_bar(link):
                    place = between(*self.solved.given.ends(link), 0.15)
                else:
                    place = truss.joints[truss.links[link].start].place
                pen.label("X", place, DOWN, _SUBSTITUTE_FONT)
