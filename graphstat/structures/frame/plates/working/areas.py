"""What is multiplied by a unit diagram: the areas of a moment diagram, the stretches, and what supports give way."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from graphstat.geometry import Measure
from graphstat.geometry.elements import value_of
from graphstat.notation import legible, lowered
from graphstat.sheet.shows import latest
from graphstat.sheet.style import Font
from graphstat.sheet.tables import Row
from graphstat.structures.frame.construction.form import FrameForm
from graphstat.structures.frame.construction.redundants import Compatibility, UnitDiagram
from graphstat.structures.frame.construction.strains import ElasticWeight, FrameStrains
from graphstat.structures.frame.model import Restraint
from graphstat.structures.frame.plates.working.equations import WorkedTable, a_term

_MOST_ROWS = 22
_TOTAL = Font(2.2, bold=True)


class NamedArea(NamedTuple):
    """An elastic weight of a member. That of a temperature gradient has no area."""

    name: str
    member: int
    weight: ElasticWeight

    def ordinate(self, unit: UnitDiagram) -> Measure | float:
        """Of a unit diagram, under its centroid."""
        return unit.ordinate(self.member, self.weight.at) if self.member in unit.state.lines else 0.0


class _Strain(NamedTuple):
    """A row of a table of products: an angle or a stretch, and what it is multiplied by in each unit diagram."""

    words: str
    amount: float
    ordinates: Sequence[float]
    area: str = ""


@dataclass(frozen=True)
class StrainProducts:
    """The `strains` of one state, multiplied by some of the unit diagrams of a set of `equations`.

    moment_scale: the size beside which a moment of that state is only rounding error.
    """

    form: FrameForm
    equations: Compatibility
    strains: FrameStrains
    moment_scale: float

    @cached_property
    def areas(self) -> list[NamedArea]:
        """Those that are not nil, numbered along the members."""
        weights = [(member, each) for member, own in sorted(self.strains.weights.items()) for each in own]
        felt = [(member, each) for member, each in weights if self._is_felt(member, each)]
        return [NamedArea(f"A{lowered(count)}", *each) for count, each in enumerate(felt, start=1)]

    def _is_felt(self, member: int, weight: ElasticWeight) -> bool:
        if weight.area is None:
            return True
        return bool(legible(weight.area.area.value, beside=self.moment_scale * self.form.frame.lengths[member]))

    @property
    def _is_relative(self) -> bool:
        """Whether the stiffnesses are only in proportion to one another."""
        return self.equations.level > 0 or not self.form.frame.has_stiffness

    def table(
        self,
        name: str,
        title: str,
        units: Sequence[UnitDiagram],
        *,
        numbers: Sequence[int],
        of: int,
        gaps: Sequence[Measure],
    ) -> WorkedTable:
        """The `units` have those `numbers`, and give those `gaps`. The strains are `of` a unit, or 0 for loads."""
        strains = list(self._strains(units, named=not of))
        greatest = [max((abs(each.ordinates[k]) for each in strains), default=0.0) for k in range(len(units))]
        strains = [
            each._replace(ordinates=[legible(y, beside=most) for y, most in zip(each.ordinates, greatest, strict=True)])
            for each in strains
        ]
        if of or len(strains) > _MOST_ROWS:
            strains = [each for each in strains if any(each.ordinates)]
        shown, others = strains[:_MOST_ROWS], strains[_MOST_ROWS:]
        rows = [Row([each.words, each.area, a_term(each.amount), *_products(each)]) for each in shown]
        if others:
            rest = [sum(each.amount * each.ordinates[k] for each in others) for k in range(len(units))]
            rows.append(Row([f"{len(others)} more", "", "", *(cell for total in rest for cell in ("", a_term(total)))]))
        totals = []
        for k, (number, gap) in enumerate(zip(numbers, gaps, strict=True)):
            bulk = sum(abs(each.amount * each.ordinates[k]) for each in strains)
            totals += [gap_symbol(number, of), a_term(gap, beside=bulk) if bulk else a_term(0)]
        rows.append(Row(["sum", "", "", *totals], _TOTAL, ruled=True))
        over = "EA" if self.equations.level == 2 else "EI"
        multiple = f"\n× 1/{over}" if self._is_relative else ""
        heads = ["", "area", f"angle or\nstretch{multiple}" if self._stretches else f"area ÷ EI{multiple}"]
        for number in numbers:
            heads += [
                f"m{lowered(number)} or n{lowered(number)}" if self._stretches else f"m{lowered(number)}",
                f"product{multiple}",
            ]
        return WorkedTable(name, title, heads, rows, last=latest(*gaps))

    @property
    def _stretches(self) -> bool:
        return bool(self.strains.stretches or self.strains.yields)

    def _strains(self, units: Sequence[UnitDiagram], *, named: bool) -> Iterator[_Strain]:
        members = self.form.frame.members
        for area in self.areas:
            weight = area.weight
            ordinates = [value_of(area.ordinate(unit)) for unit in units]
            words = f"{area.name}, {members[area.member].name}" if named else self._triangle_words(area)
            if weight.area is None:
                yield _Strain(f"{words}, gradient", weight.angle.value, ordinates)
            else:
                yield _Strain(words, weight.angle.value, ordinates, a_term(weight.area.area))
        for words, amount, ordinates in self._lengthenings(units):
            if legible(amount, beside=self._greatest_stretch):
                yield _Strain(words, amount, ordinates)

    def _triangle_words(self, area: NamedArea) -> str:
        """A unit diagram is two triangles on each member, and each is named after the end at which it stands."""
        frame = self.form.frame
        member = frame.members[area.member]
        joint = member.start if value_of(area.weight.at) < 0.5 else member.end
        return f"{member.name} at {frame.joints[joint].name}"

    @cached_property
    def _greatest_stretch(self) -> float:
        amounts = [*self.strains.stretches.values(), *self.strains.yields.values()]
        return max((abs(each.value) for each in amounts), default=0.0)

    def _lengthenings(self, units: Sequence[UnitDiagram]) -> Iterator[tuple[str, float, list[float]]]:
        frame = self.form.frame
        for member, stretch in sorted(self.strains.stretches.items()):
            forces = [unit.state.lines[member].ends[0].N.value if member in unit.state.lines else 0.0 for unit in units]
            yield f"{frame.members[member].name}, stretch", stretch.value, forces
        for link, amount in sorted(self.strains.yields.items()):
            effect = self.form.links[link].effect
            forces = [float(unit.state.equilibrium.acting.get(link, 0.0)) for unit in units]
            if isinstance(effect, Restraint):
                yield (
                    f"support {frame.joints[effect.joint].name}, {'gives' if effect.direction else 'turns'}",
                    amount.value,
                    forces,
                )
            else:
                yield f"bar {frame.members[effect.member].name}", amount.value, forces


def gap_symbol(release: int, of: int) -> str:
    """δ₁₀ is the gap at the first release under the loads."""
    comma = "," if max(release, of) > 9 else ""
    return f"δ{lowered(release)}{comma}{lowered(of)}"


def _products(strain: _Strain) -> list[str]:
    return [a_term(each) for ordinate in strain.ordinates for each in (ordinate, strain.amount * ordinate)]
