"""The tables of a redundant frame: its products, its equations, their solution, and the superposition."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from graphstat.claims import result
from graphstat.model.problem import Units
from graphstat.notation import legible, listed, lowered
from graphstat.sheet.shows import latest
from graphstat.sheet.tables import Row, Table
from graphstat.structures.frame.analysis.results import CaseResults
from graphstat.structures.frame.construction import FrameConstruction, FrameSuperposition
from graphstat.structures.frame.construction.names import link_words, redundant_symbol
from graphstat.structures.frame.construction.redundants import ClosedGaps, UnitDiagram
from graphstat.structures.frame.model import END, START
from graphstat.structures.frame.plates.working.areas import StrainProducts, gap_symbol
from graphstat.structures.frame.plates.working.equations import (
    EQUATION_FONT,
    WRITTEN_OUT,
    WorkedTable,
    WrittenEquations,
    a_term,
)

_MOST_ENDS = 24
_FEW_NAMED = 6
_LEFT_OUT = (
    "The products with the other {count} unit diagrams are made in the same way, and are left out."
    " So are those of most pairs of unit diagrams."
)
_AFTER_OTHERS = (
    "Here the loads include the redundants found so far."
    " Each unit brings with it as much of those as leaves their gaps closed."
)
_TAKEN_AS_ALIKE = {
    1: "Nothing flexible decides {unknowns}. So the rigid members are taken as very stiff, and alike in EI.",
    2: "Bending does not decide {unknowns}. So whatever does not stretch is taken as very stiff, and alike in EA.",
}


@dataclass(frozen=True)
class RedundantTables:
    construction: FrameConstruction
    superposition: FrameSuperposition
    found: CaseResults
    units: Units

    def number_of(self, unit: UnitDiagram) -> int:
        """From 1."""
        return self.construction.released.redundants.index(unit.link) + 1

    def unit_scale(self, unit: UnitDiagram) -> float:
        """The size beside which a moment of a unit diagram is only rounding error."""
        form = self.construction.form
        return form.frame.size if form.lines[unit.link] else 1.0

    def products_of(self, closing: ClosedGaps) -> StrainProducts:
        return StrainProducts(self.construction.form, closing.equations, closing.strains, self.found.moment_scale)

    def products(self) -> Iterator[Table]:
        """For the loads, and then for the unit diagrams in pairs. Of many, only the first are set out."""
        for count, closing in enumerate(self.superposition.closings):
            equations = closing.equations
            units = equations.units[:WRITTEN_OUT]
            numbers = [self.number_of(unit) for unit in units]
            suffix = f"-{count + 1}" if count else ""
            title = (
                "The loads times the unit diagrams" if len(units) > 1 else f"The loads times `m{lowered(numbers[0])}`"
            )
            gaps = closing.gaps[: len(units)]
            table = self.products_of(closing).table(f"products{suffix}", title, units, numbers=numbers, of=0, gaps=gaps)
            if len(equations.units) > len(units):
                note = _LEFT_OUT.format(count=len(equations.units) - len(units))
                table = replace(table, notes=[note])
            if len(table.rows) > 1:
                yield table
            for k, unit in enumerate(units if len(units) == len(equations.units) else units[:1]):
                products = StrainProducts(
                    self.construction.form, equations, equations.strains[k], self.unit_scale(unit)
                )
                title = f"`m{lowered(numbers[k])}` times {'itself and those before it' if k else 'itself'}"
                gaps = equations.terms[k][: k + 1]
                yield products.table(
                    f"products-{count + 1}-{k + 1}",
                    title,
                    units[: k + 1],
                    numbers=numbers[: k + 1],
                    of=numbers[k],
                    gaps=gaps,
                )

    def equations(self) -> Iterator[Table]:
        for count, closing in enumerate(self.superposition.closings):
            yield self._equations(closing, "equations" + (f"-{count + 1}" if count else ""))

    def _equations(self, closing: ClosedGaps, name: str) -> WorkedTable:
        units = closing.equations.units
        terms = [[each.value for each in row] for row in closing.equations.terms]
        factors = [
            [legible(each, beside=math.sqrt(terms[i][i] * terms[j][j])) for j, each in enumerate(row)]
            for i, row in enumerate(terms)
        ]
        constants = [
            legible(gap.value, beside=terms[i][i] * self._scale_of(units[i].link)) for i, gap in enumerate(closing.gaps)
        ]
        unknowns = [self._unknown(unit) for unit in units]
        written = WrittenEquations(unknowns, factors, constants)
        notes = list(self._notes(closing, unknowns))
        table = written.table(name, "No release may open", constant="δ, loads", notes=notes, last=latest(*closing.gaps))
        if len(units) > WRITTEN_OUT:
            return table
        numbers = [self.number_of(unit) for unit in units]
        in_symbols = [
            " + ".join([*(f"{gap_symbol(i, j)} {x}" for j, x in zip(numbers, unknowns, strict=True)), gap_symbol(i, 0)])
            + " = 0"
            for i in numbers
        ]
        return replace(
            table,
            rows=[
                *(Row([each], EQUATION_FONT) for each in in_symbols),
                replace(table.rows[0], ruled=True),
                *table.rows[1:],
            ],
        )

    def _unknown(self, unit: UnitDiagram) -> str:
        """It has a prime if later equations will add to it."""
        prime = "′" if unit.link in self._added_to else ""
        return redundant_symbol(self.number_of(unit) - 1) + prime

    @cached_property
    def _added_to(self) -> set[int]:
        later = [unit for closing in self.superposition.closings[1:] for unit in closing.equations.units]
        return {
            link
            for unit in later
            for link, amount in unit.amounts.items()
            if link != unit.link and legible(amount.value, beside=self.unit_scale(unit) / self._lever(link))
        }

    def _lever(self, link: int) -> float:
        form = self.construction.form
        return form.frame.size if form.lines[link] else 1.0

    def _notes(self, closing: ClosedGaps, unknowns: list[str]) -> Iterator[str]:
        level = closing.equations.level
        if level:
            yield _TAKEN_AS_ALIKE[level].format(
                unknowns=listed(unknowns) if len(unknowns) <= _FEW_NAMED else "these unknowns"
            )
        if closing is not self.superposition.closings[0]:
            yield _AFTER_OTHERS
        if any(unknown.endswith("′") for unknown in unknowns):
            yield "A prime marks a first part, to which later equations add."
        if level or not self.construction.form.frame.has_stiffness:
            yield f"Every term is a multiple of 1/{'EA' if level == 2 else 'EI'}, which cancels."
        else:
            yield f"Gaps are in {self.units.length} or, where a moment is released, in radians."
        if len(unknowns) > 1:
            yield "The gap at one release under a unit of another is the same the other way about."

    def _scale_of(self, link: int) -> float:
        return self.found.force_scale if self.construction.form.lines[link] else self.found.moment_scale

    def solution(self) -> Table:
        form = self.construction.form
        redundants = self.superposition.redundants
        rows = [
            Row(
                [
                    f"{redundant_symbol(k)}: {link_words(form, link).removeprefix('the ')}",
                    result(redundants[link], beside=self._scale_of(link)),
                    self.units.force if form.lines[link] else self.units.moment,
                ]
            )
            for k, link in enumerate(self.construction.released.redundants)
        ]
        notes = ["A negative one acts against its arrow."]
        return WorkedTable(
            "redundants", "The redundants", ["", "solution", ""], rows, notes, last=latest(*redundants.values())
        )

    def superposed(self) -> Table | None:
        """The moments at the ends of the members, if any has one."""
        frame = self.construction.form.frame
        units = self.construction.units
        rows = []
        for member, ends in self.superposition.moments.items():
            for side in (START, END):
                parts = self._parts_of_moment(member, side)
                if any(parts):
                    shown = parts if len(units) <= WRITTEN_OUT else [parts[0], sum(parts[1:])]
                    place = f"{frame.members[member].name} at {frame.joints[frame.members[member].joints[side]].name}"
                    scale = self.found.moment_scale
                    rows.append(
                        Row([place, *(a_term(each, beside=scale) for each in shown), result(ends[side], beside=scale)])
                    )
        if not rows:
            return None
        each_unit = [f"X{lowered(k)}m{lowered(k)}" for k in range(1, len(units) + 1)]
        heads = ["", "M₀", *(each_unit if len(units) <= WRITTEN_OUT else ["ΣXm"]), "M"]
        notes = [f"In {self.units.moment}."]
        if len(rows) > _MOST_ENDS:
            notes.append(f"The other {len(rows) - _MOST_ENDS} ends are left out.")
        last = latest(*(end for ends in self.superposition.moments.values() for end in ends))
        return WorkedTable("superposition", "Superposition", heads, rows[:_MOST_ENDS], notes, last=last)

    def _parts_of_moment(self, member: int, side: int) -> list[float]:
        """That of the loads, and then that of each redundant."""
        states = [(self.superposition.primary, 1.0)]
        states += [(unit.state, self.superposition.redundants[unit.link].value) for unit in self.construction.units]
        moments = [
            times * state.lines[member].ends[side].M.value if member in state.lines else 0.0 for state, times in states
        ]
        return [legible(each, beside=self.found.moment_scale) for each in moments]
