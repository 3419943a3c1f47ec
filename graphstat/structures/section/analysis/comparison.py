"""The checks of the stresses on a section under one load."""

from dataclasses import dataclass
from typing import NamedTuple

from graphstat.analysis.checks import FORCE, LENGTH, MOMENT, STRESS
from graphstat.analysis.findings import Ledger, Path
from graphstat.notation import tidy
from graphstat.structures.section.construction.neutral_axis import (
    DrawnStresses,
    SectionLoad,
)
from graphstat.structures.section.numerics import Plane, StressBlock

_HEADLINE_BARS = 4


class _StressByRoutes(NamedTuple):
    """The stress at one place, as each route finds it."""

    drawn: float
    summed: float
    converged: float

    def compression(self) -> "_StressByRoutes":
        return _StressByRoutes(*(min(stress, 0.0) for stress in self))

    def tension(self) -> "_StressByRoutes":
        return _StressByRoutes(*(max(stress, 0.0) for stress in self))


@dataclass
class StressComparison:
    """The drawn stresses under one load, beside the planes of stress that the numerical route finds."""

    ledger: Ledger
    block: StressBlock
    drawn: DrawnStresses
    summed: Plane
    converged: Plane
    cracked: bool
    words: str
    headline: bool

    def __post_init__(self) -> None:
        self.section = self.block.section
        drawn = self.drawn
        self.greatest = max(abs(stress.value) for stress in (drawn.top, drawn.bottom, *drawn.bars))
        self.scale = self.greatest or 1.0

    def concrete(self) -> None:
        top = self._at(self.section.top, self.drawn.top.value)
        bottom = self._at(self.section.bottom, self.drawn.bottom.value)
        greatest_compression = _StressByRoutes(*map(min, top, bottom)).compression()
        label = "Concrete" if self.section.bars else "Greatest compression"
        self._compare("concrete", label, greatest_compression, headline=self.headline)
        if not self.cracked:
            greatest_tension = _StressByRoutes(*map(max, top, bottom)).tension()
            headline = self.headline and not self.words
            self._compare("tension", "Greatest tension", greatest_tension, headline=headline)
        for name, stresses in (("top", top), ("bottom", bottom)):
            borne = stresses.compression() if self.cracked else stresses
            self._compare(name, name.capitalize(), borne)

    def steel(self) -> None:
        ratio = self.section.ratio
        reported = []
        for count, (bar, drawn) in enumerate(zip(self.section.bars, self.drawn.bars, strict=True), start=1):
            stresses = self._at(bar.y, drawn.value)
            headline = self.headline and count <= _HEADLINE_BARS
            self._compare(("steel", str(count)), f"Bar {count}", stresses, times=ratio, headline=headline, report=False)
            reported.append(ratio * tidy(stresses.converged, self.scale))
        self.ledger.put("steel", reported)

    def neutral_axis(self) -> None:
        summed = self.block.neutral_depth(self.summed)
        converged = self.block.neutral_depth(self.converged)
        if summed is None or converged is None:
            self.ledger.put("neutral_axis", None)
            return
        self.ledger.put("neutral_axis", converged)
        reach = 10 * self.section.depth
        drawn = self._drawn_neutral_depth()
        if drawn is not None and abs(summed) < reach:
            self.ledger.compare(
                "neutral_axis",
                f"Depth of neutral axis{self.words}",
                LENGTH,
                scale=reach,
                drawn=drawn,
                summed=summed,
                converged=converged,
                headline=self.headline and not self.words,
                report=False,
            )

    def _drawn_neutral_depth(self) -> float | None:
        """Where the end strings meet or, with no funicular, where the diagram of stress crosses its base line."""
        if self.drawn.neutral is not None:
            return self.section.top - self.drawn.neutral.y
        top = self.drawn.top.value
        bottom = self.drawn.bottom.value
        return self.section.depth * top / (top - bottom) if top * bottom < 0 else None

    def summed_back(self, load: SectionLoad) -> None:
        """The drawn stress block, integrated exactly over the outline, must give back N and M."""
        depth = self.section.depth
        plane = self.block.plane_through(top=self.drawn.top.value, bottom=self.drawn.bottom.value)
        force, moment_over_depth = self.block.resultant(plane, cracked=self.cracked)
        of_load = abs(load.force) + abs(load.moment) / depth
        force_scale = max(of_load, 1e-3 * self.greatest * self.section.shape.area) or 1.0
        headline = self.headline and not self.words
        for name, kind, scale, found, given in (
            ("N", FORCE, force_scale, force, load.force),
            ("M", MOMENT, force_scale * depth, moment_over_depth * depth, load.moment),
        ):
            # An even stress has no moment about the centroid, however it is drawn.
            is_empty = name == "M" and not given and self.drawn.top.value == self.drawn.bottom.value
            self.ledger.compare(
                ("block", name),
                f"{name}, from the stresses",
                kind,
                scale,
                drawn=found,
                summed=given,
                headline=headline,
                report=False,
                can_fail=bool(self.greatest or of_load) and not is_empty,
            )

    def _at(self, y: float, drawn: float) -> _StressByRoutes:
        """The plane of stress at a level, by each route."""
        return _StressByRoutes(drawn, self.block.at(self.summed, y), self.block.at(self.converged, y))

    def _compare(
        self,
        path: Path,
        label: str,
        stresses: _StressByRoutes,
        *,
        times: float = 1.0,
        headline: bool = False,
        report: bool = True,
    ) -> None:
        self.ledger.compare(
            path,
            label + self.words,
            STRESS,
            scale=times * self.scale,
            drawn=times * stresses.drawn,
            summed=times * stresses.summed,
            converged=times * stresses.converged,
            headline=headline,
            report=report,
            unit=self.ledger.findings.problem.units.stress,
        )
