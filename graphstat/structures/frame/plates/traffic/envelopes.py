"""The envelopes of M, V and N on a frame, and their tables."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from graphstat.analysis.traffic import SIGNS
from graphstat.constructions.traffic import with_divides
from graphstat.model.problem import Problem
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.tables import Row, Table
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.frame.analysis.traffic.envelopes import FrameEnvelope
from graphstat.structures.frame.model import Effect
from graphstat.structures.frame.model.effects import CutEffect, FrameEffect, bars_and_reactions, is_a_moment, named_cuts
from graphstat.structures.frame.plates.diagrams import FrameDiagram
from graphstat.structures.frame.plates.inks import NORMAL_FORCE_KEY
from graphstat.structures.frame.plates.lettering import ResultWords
from graphstat.structures.frame.plates.notable import MemberOrdinates
from graphstat.structures.frame.plates.outline import FrameOutline
from graphstat.structures.frame.plates.tables import chief

_FIGURES: dict[Effect, tuple[str, str]] = {
    "M": ("moment-envelope", "Envelope of `M`"),
    "V": ("shear-envelope", "Envelope of `V`"),
    "N": ("normal-force-envelope", "Envelope of `N`"),
}


@dataclass(frozen=True)
class FrameEnvelopeFigures:
    """The diagrams and the tables of one envelope."""

    problem: Problem
    outline: FrameOutline
    envelope: FrameEnvelope
    words: ResultWords

    @cached_property
    def _diagrams(self) -> list[FrameDiagram]:
        """Those that are not zero throughout; or failing any, that of M."""
        every = [self._diagram(effect) for effect in _FIGURES]
        return [diagram for diagram in every if diagram.greatest] or every[:1]

    @property
    def key(self) -> list[KeyEntry]:
        if all(diagram.effect != "N" for diagram in self._diagrams):
            return []
        return list(NORMAL_FORCE_KEY)

    def diagrams(self, first: Ruler, others: Ruler, notes: Sequence[str] = ()) -> list[Figure]:
        """The first has the ruler `first`, and the `notes`."""
        units = self.problem.units
        figures: list[Figure] = []
        for diagram in self._diagrams:
            lengths = others if figures else first
            unit = units.moment if diagram.effect == "M" else units.force
            note = f"In {unit}."
            if diagram.effect == "M":
                side = "compression" if diagram.positive_up else "tension"
                note = f"In {unit}, on the {side} side."
            ordinates = diagram.ordinate_ruler(Rulers(units), unit, lengths)
            own_notes = [note] if figures else [note, *notes]
            name, title = _FIGURES[diagram.effect]
            figures.append(diagram.figure(name, title, lengths, ordinates, notes=own_notes))
        return figures

    def _diagram(self, effect: Effect) -> FrameDiagram:
        envelope = self.envelope
        members = range(len(envelope.cuts))
        greatest = {member: self._side(member, effect, "max") for member in members}
        least = {member: self._side(member, effect, "min") for member in members}
        return FrameDiagram(
            outline=self.outline,
            effect=effect,
            ordinates=greatest,
            least=least,
            positive_up=self.problem.sheet.moments == "positive-up",
            named=True,
            beside=envelope.moment_scale if effect == "M" else envelope.force_scale,
            words=self.words,
        )

    def _side(self, member: int, effect: Effect, key: str) -> MemberOrdinates:
        """Only what lies on its own side of the member, since the rest is within the other side's outline."""
        cuts = self.envelope.cuts[member]
        at = np.array([cut.distance for cut in cuts])
        values = self.envelope.shown(key, [CutEffect(cut, effect) for cut in cuts])
        at, values = with_divides(at, values)
        return MemberOrdinates(at.tolist(), np.where(SIGNS[key] * values > 0, values, 0.0).tolist())

    def tables(self) -> list[Table]:
        every = [self._moments(), self._others("reactions"), self._others("bars")]
        return [table for table in every if table.rows]

    def _moments(self) -> Table:
        """At the stations, and the extremes within each member."""
        envelope = self.envelope
        frame = envelope.frame
        stations = [each for each in named_cuts(frame) if each.path[0] == "stations"]
        rows = [self._row(each.words, dict.fromkeys(SIGNS, CutEffect(each.cut, "M"))) for each in stations]
        extremes = {
            k: {key: CutEffect(envelope.worst_cut(key, envelope.cuts[k]), "M") for key in SIGNS}
            for k in frame.bending_members
        }
        members, notes = chief(list(extremes), lambda k: self._size(extremes[k]))
        rows += [self._row(f"in {frame.members[k].name}", extremes[k]) for k in members]
        heads = _heads(self.problem.units.moment)
        return Table("envelope-moments", "Bending moments", heads, rows, notes)

    def _others(self, group: str) -> Table:
        named = [each for each in bars_and_reactions(self.envelope.frame) if each.path[0] == group]
        effects = [dict.fromkeys(SIGNS, each.effect) for each in named]
        listed, notes = chief(range(len(named)), lambda k: self._size(effects[k]))
        rows = [self._row(named[k].words, effects[k]) for k in listed]
        title = "Reactions" if group == "reactions" else "Forces in the bars"
        units = self.problem.units
        if any(is_a_moment(self.envelope.frame, each.effect) for each in named):
            notes.append(f"Moments are in {units.moment}.")
        return Table(f"envelope-{group}", title, _heads(units.force), rows, notes)

    def _values(self, effects: Mapping[str, FrameEffect]) -> list[float]:
        return [float(self.envelope.shown(key, [effect])[0]) for key, effect in effects.items()]

    def _size(self, effects: Mapping[str, FrameEffect]) -> float:
        return max(map(abs, self._values(effects)))

    def _row(self, name: str, effects: Mapping[str, FrameEffect]) -> Row:
        scale = self.envelope.scale(effects["max"])
        cells = [self.words.value(value, beside=scale, zeros=True) for value in self._values(effects)]
        return Row([name, *cells])


def _heads(unit: str) -> list[str]:
    return ["", f"greatest\n{unit}", f"least\n{unit}"]
