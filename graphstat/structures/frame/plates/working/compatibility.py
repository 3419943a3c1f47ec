"""The tables of one set of a redundant frame's equations: the products, and the equations that they give."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from graphstat.claims import given
from graphstat.geometry import Measure
from graphstat.notation import legible, listed, lowered
from graphstat.sheet.shows import latest
from graphstat.sheet.tables import Row, Table
from graphstat.structures.frame.construction import FrameConstruction
from graphstat.structures.frame.construction.names import redundant_symbol
from graphstat.structures.frame.construction.redundants import ClosedGaps, UnitDiagram
from graphstat.structures.frame.construction.strains import FrameStrains
from graphstat.structures.frame.plates.case import CasePlate
from graphstat.structures.frame.plates.working.equations import EQUATION_FONT, WRITTEN_OUT, WrittenEquations
from graphstat.structures.frame.plates.working.products import (
    LOADS,
    CommonStiffness,
    Multiplier,
    ProductTable,
    gap_symbol,
    unit_moment,
)

_FEW_NAMED = 6
_LEFT_OUT = (
    "The products with the other unit diagrams, {count} of them, are made in the same way and are left out."
    " So are those of most pairs of unit diagrams."
)
_AFTER_OTHERS = (
    "Here the loads include the redundants found so far."
    " Each unit brings with it as much of those as leaves their gaps closed."
)
_TAKEN_AS_ALIKE = {
    1: "Nothing flexible decides {unknowns}. So the rigid members are taken as very stiff, and alike in EI.",
    2: "No given stiffness decides {unknowns}. So whatever does not stretch is taken as very stiff, and alike in EA.",
}


@dataclass(frozen=True)
class GapTables:
    """For the `closing` that has this `place` among those of a case. Most frames have only one."""

    plate: CasePlate
    construction: FrameConstruction
    closing: ClosedGaps
    place: int

    @property
    def _units(self) -> Sequence[UnitDiagram]:
        return self.closing.equations.units

    @cached_property
    def _numbers(self) -> list[int]:
        return [self.construction.released.redundants.index(unit.link) + 1 for unit in self._units]

    def _named(self, name: str) -> str:
        return f"{name}-{self.place + 1}" if self.place else name

    @cached_property
    def _stiffness(self) -> CommonStiffness:
        """The least EI, which keeps the numbers of a handy size. Where only bars and springs give, there is none."""
        equations = self.closing.equations
        if equations.level:
            return CommonStiffness("EA" if equations.level == 2 else "EI")
        if not self.plate.frame.has_stiffness:
            return CommonStiffness("EI")
        flexibilities = equations.flexibilities.bending.values()
        return CommonStiffness("EI", 1 / max(flexibilities)) if flexibilities else CommonStiffness("")

    def products(self) -> list[Table]:
        """For the loads, and then for the unit diagrams in pairs. Of many, only the first are set out."""
        left_out = max(len(self._units) - WRITTEN_OUT, 0)
        symbols = [f"`m{lowered(number)}`" for number in self._numbers[:WRITTEN_OUT]]
        notes = [_LEFT_OUT.format(count=left_out)] if left_out else []
        of_loads = self._products(LOADS, self.closing.strains, self.plate.found.moment_scale, self.closing.gaps)
        tables = [of_loads.table(self._named("products"), f"`M₀` times {listed(symbols)}", notes)]
        equations = self.closing.equations
        for k in range(1 if left_out else len(symbols)):
            scale = unit_moment(self.construction.form, self._units[k].link)
            of_unit = self._products(self._numbers[k], equations.strains[k], scale, equations.terms[k][: k + 1])
            title = f"{symbols[k]} times {listed([*symbols[:k], 'itself'])}"
            tables.append(of_unit.table(f"unit-products-{self._numbers[k]}", title))
        return [table for table in tables if table]

    def _products(self, number: int, strains: FrameStrains, scale: float, gaps: Sequence[Measure]) -> ProductTable:
        multipliers = list(map(Multiplier, self._numbers, self._units, gaps[:WRITTEN_OUT]))
        return ProductTable(self.construction.form, number, strains, scale, multipliers, self._stiffness)

    def equations(self) -> Table:
        written = WrittenEquations(self._unknowns, self._factors(), self._constants())
        last = latest(*self.closing.gaps)
        name = self._named("equations")
        table = written.table(name, "No release may open", constant="loads", notes=list(self._notes()), last=last)
        if len(self._units) > WRITTEN_OUT:
            return table
        first, *others = table.rows
        in_symbols = [Row([self._in_symbols(release)], EQUATION_FONT) for release in self._numbers]
        return replace(table, rows=[*in_symbols, replace(first, ruled=True), *others])

    def _in_symbols(self, release: int) -> str:
        unknowns = zip(self._numbers, self._unknowns, strict=True)
        terms = [f"{gap_symbol(release, number)} {unknown}" for number, unknown in unknowns]
        return f"{' + '.join(terms)} + {gap_symbol(release, LOADS)} = 0"

    @cached_property
    def _diagonal(self) -> list[float]:
        """The gap at each release under a unit of its own redundant."""
        return [row[k].value for k, row in enumerate(self.closing.equations.terms)]

    def _factors(self) -> list[list[float]]:
        return [
            [
                self._stiffness.value * legible(gap.value, beside=math.sqrt(own * other))
                for gap, other in zip(row, self._diagonal, strict=True)
            ]
            for row, own in zip(self.closing.equations.terms, self._diagonal, strict=True)
        ]

    def _constants(self) -> list[float]:
        """A gap that a negligible redundant would close is only rounding error."""
        found = self.plate.found
        scales = [
            found.force_scale if self.construction.form.lines[unit.link] else found.moment_scale for unit in self._units
        ]
        return [
            self._stiffness.value * legible(gap.value, beside=own * scale)
            for gap, own, scale in zip(self.closing.gaps, self._diagonal, scales, strict=True)
        ]

    @cached_property
    def _unknowns(self) -> list[str]:
        """One has a prime if later equations add to it."""
        form = self.construction.form
        added_to = {
            link
            for equations in self.construction.equations[self.place + 1 :]
            for unit in equations.units
            for link, amount in unit.amounts.items()
            if legible(amount.value * unit_moment(form, link), beside=unit_moment(form, unit.link))
        }
        primes = ["′" if unit.link in added_to else "" for unit in self._units]
        return [redundant_symbol(number - 1) + prime for number, prime in zip(self._numbers, primes, strict=True)]

    def _notes(self) -> Iterator[str]:
        level = self.closing.equations.level
        units = self.plate.problem.units
        if level:
            unknowns = listed(self._unknowns) if len(self._unknowns) <= _FEW_NAMED else "these unknowns"
            yield _TAKEN_AS_ALIKE[level].format(unknowns=unknowns)
        if self.place:
            yield _AFTER_OTHERS
        if any(unknown.endswith("′") for unknown in self._unknowns):
            yield "A prime marks a first part, to which later equations add."
        if not self._stiffness.symbol:
            yield f"Gaps are in {units.length} or, where a moment is released, in radians."
        elif level or not self.plate.frame.has_stiffness:
            yield f"Every gap is a multiple of 1/{self._stiffness.symbol}, which cancels."
        else:
            stiffness = given(self._stiffness.value, f"{units.force}·{units.length}²")
            yield f"Every gap is a multiple of 1/EI, which cancels. Here EI = {stiffness}."
        if len(self._units) > 1:
            yield "By Maxwell's theorem, the factors are the same on both sides of the diagonal."
