"""Diagrams multiplied, set out as a table: each area or stretch, times what a unit diagram has there."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from graphstat.geometry import Measure
from graphstat.geometry.elements import value_of
from graphstat.notation import legible, lowered
from graphstat.sheet.shows import latest
from graphstat.sheet.style import Font
from graphstat.sheet.tables import Row
from graphstat.structures.frame.construction.form import FrameForm
from graphstat.structures.frame.construction.redundants import UnitDiagram
from graphstat.structures.frame.construction.strains import FrameStrains
from graphstat.structures.frame.model import Restraint
from graphstat.structures.frame.plates.working.areas import NamedArea, named_areas
from graphstat.structures.frame.plates.working.equations import WorkedTable, a_term

LOADS = 0  # the number of the diagram of the loads; those of the unit diagrams begin at 1
_MOST_ROWS = 22
_TOTAL = Font(2.2, bold=True)


class CommonStiffness(NamedTuple):
    """Angles, stretches and gaps are lettered as multiples of 1/`symbol`, which has this `value`."""

    symbol: str
    value: float = 1.0


class Multiplier(NamedTuple):
    """A unit diagram with its `number`, and the `gap` that the products with it add up to."""

    number: int
    unit: UnitDiagram
    gap: Measure


class _Multiplicand(NamedTuple):
    """An angle or a stretch, and what it is multiplied by in each unit diagram."""

    words: str
    area: str
    amount: float
    ordinates: Sequence[float]


@dataclass(frozen=True)
class ProductTable:
    """The `strains` of the diagram that has this `number`, times some unit diagrams.

    moment_scale: the size beside which a moment of that diagram is only rounding error.
    """

    form: FrameForm
    number: int
    strains: FrameStrains
    moment_scale: float
    multipliers: Sequence[Multiplier]
    stiffness: CommonStiffness

    def table(self, name: str, title: str, notes: Sequence[str] = ()) -> WorkedTable | None:
        """None if there is nothing to multiply."""
        multiplicands = [*self._angles, *self._stretches]
        if self.number != LOADS or len(multiplicands) > _MOST_ROWS:
            multiplicands = [each for each in multiplicands if any(each.ordinates)]
        if not multiplicands:
            return None
        rows = [self._row(each) for each in multiplicands[:_MOST_ROWS]]
        if others := multiplicands[_MOST_ROWS:]:
            rows.append(self._row_for_the_rest(others))
        rows.append(self._sums(multiplicands))
        last = latest(*(each.gap for each in self.multipliers))
        heads = self._heads()
        if not self._angles:
            heads = _without_areas(heads)
            rows = [replace(row, cells=_without_areas(row.cells)) for row in rows]
        return WorkedTable(name, title, heads, rows, notes, last=last)

    def _heads(self) -> list[str]:
        multiple = f"\n× 1/{self.stiffness.symbol}" if self.stiffness.symbol else ""
        kinds = [kind for kind, own in (("angle", self._angles), ("stretch", self._stretches)) if own]
        letters = [letter for letter, own in (("m", self._angles), ("n", self._stretches)) if own]
        amount = " or\n".join(kinds)
        heads = ["", "area", amount + multiple]
        for each in self.multipliers:
            heads += [" or ".join(f"{letter}{lowered(each.number)}" for letter in letters), f"product{multiple}"]
        return heads

    def _row(self, multiplicand: _Multiplicand) -> Row:
        words, area, amount, ordinates = multiplicand
        products = [a_term(each) for ordinate in ordinates for each in (ordinate, amount * ordinate)]
        return Row([words, area, a_term(amount), *products])

    def _row_for_the_rest(self, others: Sequence[_Multiplicand]) -> Row:
        cells = [f"{len(others)} more", "", ""]
        for column in range(len(self.multipliers)):
            products = _products(others, column)
            cells += ["", a_term(sum(products), beside=max(map(abs, products)))]
        return Row(cells)

    def _sums(self, multiplicands: Sequence[_Multiplicand]) -> Row:
        cells = ["sum", "", ""]
        for column, each in enumerate(self.multipliers):
            greatest = max(map(abs, _products(multiplicands, column)))
            gap = each.gap.value * self.stiffness.value if greatest else 0.0
            cells += [gap_symbol(each.number, self.number), a_term(gap, beside=greatest)]
        return Row(cells, _TOTAL, ruled=True)

    @cached_property
    def _angles(self) -> list[_Multiplicand]:
        found = []
        for area in named_areas(self.form.frame, self.strains, self.moment_scale):
            ordinates = [
                legible(value_of(area.ordinate(each.unit)), beside=unit_moment(self.form, each.unit.link))
                for each in self.multipliers
            ]
            size = a_term(area.weight.area.area) if area.weight.area else ""
            found.append(
                _Multiplicand(self._words(area), size, area.weight.angle.value * self.stiffness.value, ordinates)
            )
        return found

    def _words(self, area: NamedArea) -> str:
        """A unit diagram is two triangles on each member, and each is named after the end at which it stands."""
        frame = self.form.frame
        member = frame.members[area.member]
        if self.number == LOADS:
            return f"{area.name}, {member.name}" + ("" if area.weight.area else ", gradient")
        joint = member.start if value_of(area.weight.at) < 0.5 else member.end
        return f"{member.name} at {frame.joints[joint].name}"

    @cached_property
    def _stretches(self) -> list[_Multiplicand]:
        """Without those that are only rounding error."""
        every = [*self._of_members(), *self._of_links()]
        turned = [abs(each.amount) * self.form.frame.size for each in self._angles]
        greatest = max([*(abs(each.amount) for each in every), *(1e-4 * each for each in turned)], default=0.0)
        return [each for each in every if legible(each.amount, beside=greatest)]

    def _of_members(self) -> Iterator[_Multiplicand]:
        for member, stretch in sorted(self.strains.stretches.items()):
            lines = [each.unit.state.lines.get(member) for each in self.multipliers]
            forces = [line.ends[0].N.value if line else 0.0 for line in lines]
            yield self._stretch(f"{self.form.frame.members[member].name}, stretch", stretch, forces)

    def _of_links(self) -> Iterator[_Multiplicand]:
        frame = self.form.frame
        for link, amount in sorted(self.strains.yields.items()):
            effect = self.form.links[link].effect
            forces = [float(each.unit.state.equilibrium.acting.get(link, 0.0)) for each in self.multipliers]
            if isinstance(effect, Restraint):
                verb = "gives" if effect.direction else "turns"
                words = f"support {frame.joints[effect.joint].name} {verb}"
            else:
                words = f"bar {frame.members[effect.member].name}"
            yield self._stretch(words, amount, forces)

    def _stretch(self, words: str, amount: Measure, forces: Sequence[float]) -> _Multiplicand:
        scales = [unit_moment(self.form, each.unit.link) / self.form.frame.size for each in self.multipliers]
        felt = [legible(force, beside=scale) for force, scale in zip(forces, scales, strict=True)]
        return _Multiplicand(words, "", amount.value * self.stiffness.value, felt)


def unit_moment(form: FrameForm, link: int) -> float:
    """The size of the moments that a unit in a link may cause, beside which one is only rounding error."""
    return form.frame.size if form.lines[link] else 1.0


def gap_symbol(release: int, under: int) -> str:
    """δ₁₀ is the gap at the first release under the loads."""
    comma = "," if max(release, under) > 9 else ""
    return f"δ{lowered(release)}{comma}{lowered(under)}"


def _without_areas(cells: Sequence[str]) -> list[str]:
    words, _, *others = cells
    return [words, *others]


def _products(multiplicands: Sequence[_Multiplicand], column: int) -> list[float]:
    return [each.amount * each.ordinates[column] for each in multiplicands]
