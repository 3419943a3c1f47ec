"""The plate of one case: the frame with its reactions, any free bodies that fit, and its diagrams of M, V and N."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import NamedTuple, SupportsFloat

from graphstat.model.problem import Problem
from graphstat.plates.drafts import Draft
from graphstat.plates.rulers import Room, Rulers
from graphstat.sheet.figures import Figure, Plate, Ruler
from graphstat.sheet.layout import figures_in
from graphstat.sheet.shows import RESULT, Shows, latest
from graphstat.sheet.style import GREEN, Style
from graphstat.sheet.tables import Table
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.frame.analysis.results import CaseResults, MemberDiagram
from graphstat.structures.frame.model import RIGID, Effect, Frame, Restraint
from graphstat.structures.frame.plates import inks
from graphstat.structures.frame.plates.diagrams import FrameDiagram
from graphstat.structures.frame.plates.given import GivenFrame
from graphstat.structures.frame.plates.given_tables import given_tables
from graphstat.structures.frame.plates.layouts import BodyFigures, Rows, has_room_for, layout_for
from graphstat.structures.frame.plates.lettering import ResultWords
from graphstat.structures.frame.plates.notable import MemberOrdinates
from graphstat.structures.frame.plates.reactions import FrameReactions
from graphstat.structures.frame.plates.tables import ALL_LISTED, CaseTables

_MOST_FULL = 1.4
_FIGURES: dict[Effect, tuple[str, str]] = {
    "M": ("moment", "Bending moment M"),
    "V": ("shear", "Shear V"),
    "N": ("normal-force", "Normal force N"),
}
_NIL: dict[Effect, str] = {"M": "Nothing bends.", "V": "There is no shear.", "N": "There is no normal force."}


class FirstSheetWorking(NamedTuple):
    """What the first sheet shows of the working.

    figures: gives so many free `bodies` with their force polygons, from the room for a body and for a polygon.
    """

    bodies: int = 0
    figures: Callable[[Room, Room], Sequence[BodyFigures]] | None = None
    tables: Sequence[Table] = ()
    key: Sequence[KeyEntry] = ()


@dataclass(frozen=True)
class CasePlate:
    """The sheets that give the forces of one case. A large frame takes several."""

    problem: Problem
    frame: Frame
    found: CaseResults

    @cached_property
    def given(self) -> GivenFrame:
        return GivenFrame(self.frame, self.found.case, self.problem.units)

    @cached_property
    def words(self) -> ResultWords:
        return ResultWords(is_drawn=self.found.drawn is not None)

    def has_room_for(self, bodies: int) -> bool:
        """Whether so many free bodies, each with its force polygon, fit on the first sheet."""
        return has_room_for(bodies, self.given.extent, self.given.outline.middling)

    def diagram(self, effect: Effect) -> FrameDiagram:
        return FrameDiagram(
            outline=self.given.outline,
            effect=effect,
            ordinates={k: _ordinates(diagram, effect) for k, diagram in enumerate(self.found.diagrams)},
            positive_up=self.problem.sheet.moments == "positive-up",
            beside=self.found.moment_scale if effect == "M" else self.found.force_scale,
            words=self.words,
        )

    @cached_property
    def _diagrams(self) -> list[FrameDiagram]:
        """Those that are not zero throughout."""
        return [diagram for diagram in map(self.diagram, _FIGURES) if diagram.greatest]

    def drafts(self, subject: str, working: FirstSheetWorking) -> list[Draft]:
        rulers = Rulers(self.problem.units)
        layout = layout_for(self.given.extent, self.given.outline.middling, bodies=working.bodies)
        lengths = rulers.length(layout.frame_room, _MOST_FULL, self.problem.sheet.scale)
        figures = [self._frame_figure(lengths)]
        rooms = [layout.moment_room, layout.force_room, None]
        for diagram, room in zip(self._diagrams, rooms, strict=False):
            lengths = rulers.length(room, _MOST_FULL) if room else lengths
            figures.append(self._diagram_figure(diagram, rulers, lengths))
        bodies = working.figures(layout.body_room, layout.polygon_room) if working.figures else ()
        first, *further = (self._plate(subject, ways) for ways in layout.sheets(figures[0], figures[1:], bodies))

        results = CaseTables(self.frame, self.found, self.problem.units, self.words).all() if self._diagrams else []
        tables = [*results, *given_tables(self.given), *working.tables]
        first = replace(first, tables=tables, key=[*first.key, *working.key])
        return [Draft(first, [f"cases.{self.found.case.name}"]), *(Draft(plate, []) for plate in further)]

    def _plate(self, subject: str, ways: Sequence[Rows]) -> Plate:
        rows, *others = ways
        return Plate(subject, rows, key=self._key(figures_in(rows)), other_ways=[[each] for each in others])

    def _frame_figure(self, lengths: Ruler) -> Figure:
        arrows = FrameReactions(self.given, self._by_restraint(), self.found.force_scale, self.words)
        present = [diagram.effect for diagram in self._diagrams]
        if present:
            nil = [
                words for effect, words in _NIL.items() if effect not in present and (effect != "V" or "M" in present)
            ]
        else:
            nil = ["Nothing is stressed."]
        return Figure(
            "frame",
            "Frame, loads and reactions",
            partial(self.given.draw, reactions=arrows.draw),
            self.given.extent,
            lengths,
            notes=[" ".join([*self.given.notes(), *nil])],
        )

    def _by_restraint(self) -> dict[Restraint, SupportsFloat]:
        """A part that is along x or y stays the measure that it is, so that a lesson shows it in its step."""
        values: dict[Restraint, SupportsFloat] = {}
        for restraint in self.frame.restraints:
            fx, fy, m = self.found.reactions[restraint.joint]
            if restraint.direction is None:
                values[restraint] = m
            elif restraint.direction in ((1.0, 0.0), (0.0, 1.0)):
                values[restraint] = fx if restraint.direction[0] else fy
            else:
                dx, dy = restraint.direction
                values[restraint] = float(fx) * dx + float(fy) * dy
        return values

    @cached_property
    def _measured(self) -> Shows:
        return latest(*(diagram.shows or RESULT for diagram in self.found.diagrams))

    def _diagram_figure(self, diagram: FrameDiagram, rulers: Rulers, lengths: Ruler) -> Figure:
        units = self.problem.units
        name, title = _FIGURES[diagram.effect]
        unit = units.moment if diagram.effect == "M" else units.force
        ordinates = diagram.ordinate_ruler(rulers, unit, lengths)
        figure = diagram.figure(
            name, title, lengths, ordinates, notes=[self._note(diagram, unit)], shows=self._measured
        )
        # Diagrams that stand abreast are drawn level, with the foot of each carried across to the next.
        lowest_joint = min(self.frame.joints, key=lambda joint: (joint.y, -joint.x))
        return replace(figure, projected=[(lowest_joint.x, lowest_joint.y)])

    def _note(self, diagram: FrameDiagram, unit: str) -> str:
        if diagram.effect == "M":
            side = "compression" if diagram.positive_up else "tension"
            note = f"In {unit}, on the {side} side."
        elif diagram.effect == "V":
            note = f"In {unit}, square to each member."
        else:
            note = f"In {unit}; compression is negative."
        if len(self.frame.members) > ALL_LISTED:
            return f"{note} The greatest values are lettered."
        return f"{note} The table has any ends that are not lettered." if diagram.is_crowded else note

    def _key(self, figures: Sequence[Figure]) -> list[KeyEntry]:
        """Of what is on one sheet."""
        names = {figure.name for figure in figures}
        members = self.frame.members
        key: list[KeyEntry] = []
        if "frame" in names:
            kinds = {
                ("member", inks.MEMBER): any(not each.is_bar and each.bending != RIGID for each in members),
                ("rigid member", inks.RIGID_MEMBER): any(not each.is_bar and each.bending == RIGID for each in members),
                ("bar", inks.BAR): any(each.is_bar for each in members),
                ("load", Style(GREEN, inks.FORCE.width)): self.found.case.loaded,
                ("imposed strain", inks.STRAIN): bool(self.given.loads.strained),
                ("reaction", inks.REACTION): True,
            }
            key += [entry for entry, is_shown in kinds.items() if is_shown]
        if "normal-force" in names:
            key += inks.NORMAL_FORCE_KEY
        return key


def _ordinates(diagram: MemberDiagram, effect: Effect) -> MemberOrdinates:
    corners = [peak.at for peak in diagram.peaks[effect]]
    return MemberOrdinates(diagram.distances.tolist(), diagram.ordinates[effect].tolist(), corners)
