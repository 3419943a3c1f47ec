"""The stresses on one section under one N and M, drawn against computed."""

from dataclasses import dataclass, field
from typing import NamedTuple

from graphstat.analysis.checks import FORCE, LENGTH, MOMENT, STRESS
from graphstat.analysis.findings import Ledger, Path
from graphstat.notation import number, tidy
from graphstat.structures.section.construction.areas import (
    Areas,
    FunicularStarts,
    WorkingZone,
    concrete_alone,
    transformed_strips,
    whole_section,
)
from graphstat.structures.section.construction.neutral_axis import (
    DrawnStresses,
    SectionLoad,
    compressed_zone,
    cracked_stresses,
    uncracked_stresses,
)
from graphstat.structures.section.model import CrossSection
from graphstat.structures.section.numerics import Plane, StressBlock

_HEADLINE_BARS = 4


@dataclass(frozen=True)
class Stressed:
    """A section under one `force` and `moment`, with the stresses that were drawn for it, tension positive.

    top, bottom: the plane of stress at each face, even where the concrete has cracked.
    steel: the stress in each bar.
    """

    section: CrossSection
    force: float
    moment: float
    cracked: bool
    stress: DrawnStresses
    top: float
    bottom: float
    steel: list[float]

    @property
    def concrete(self) -> float:
        """The greatest compression in the concrete, as a negative number."""
        return min(self.top, self.bottom, 0.0)

    @property
    def tension(self) -> float:
        """The greatest tension in the concrete."""
        return 0.0 if self.cracked else max(self.top, self.bottom, 0.0)

    @property
    def neutral(self) -> float | None:
        """The level of the neutral axis, if it lies in the section."""
        if self.top * self.bottom >= 0:
            return None
        return self.section.bottom + self.section.depth * self.bottom / (self.bottom - self.top)

    def shares(self) -> dict[str, float]:
        """Each stress over its allowable, where one is given."""
        allowable = self.section.allowable
        shares = {}
        if allowable.concrete:
            shares["concrete"] = -self.concrete / allowable.concrete
        if allowable.tension:
            shares["tension"] = self.tension / allowable.tension
        if allowable.steel:
            shares["steel"] = max(map(abs, self.steel), default=0.0) / allowable.steel
        return shares

    def overstresses(self) -> list[str]:
        return [
            f"{self._name_of(name)} is {number(100 * (share - 1), figures=2)} % over its allowable stress"
            for name, share in self.shares().items()
            if share > 1
        ]

    def _name_of(self, share: str) -> str:
        if share == "concrete" and self.section.material != "concrete":
            return "compression"
        return share

    @property
    def ordinates(self) -> list[float]:
        """The stresses that its diagram plots."""
        faces = [min(stress, 0.0) if self.cracked else stress for stress in (self.top, self.bottom)]
        return [*faces, *self.steel]


@dataclass
class SectionCheck:
    """A section, cut into `pairs` of strips, whose stresses are to be found by both routes under any loads.

    `transformed` counts the bars as concrete, and `gross` is the concrete alone.
    """

    ledger: Ledger
    section: CrossSection
    pairs: int = 1
    starts: FunicularStarts = field(default_factory=FunicularStarts)

    def __post_init__(self) -> None:
        board = self.ledger.findings.board
        self.block = StressBlock(self.section)
        self.transformed = whole_section(board, self.section, self.pairs, self.starts)
        self.gross = self.transformed
        if self.section.bars:
            self.gross = concrete_alone(board, self.section, self.pairs, self.starts)

    def stressed(
        self,
        ledger: Ledger,
        loads: tuple[tuple[float, float], ...],
        *,
        cracked: bool,
        words: str = "",
        headline: bool = False,
    ) -> Stressed | None:
        """Draw, compute and compare the stresses. None if nothing can balance the loads.

        loads: the drawn (N, M), and then the converged if they differ.
        words: what follows the label of each check.
        """
        section = self.section
        level = self.gross.meeting.y
        load = SectionLoad(*loads[0], level=level)
        converged_load = SectionLoad(*loads[-1], level=level)

        zone = self._zone(load, cracked=cracked)
        if zone is None or (converged_load != load and self._zone(converged_load, cracked=cracked) is None):
            return None
        if cracked:
            drawn = cracked_stresses(section, self._areas_of(zone), load, self.starts.weighed)
        else:
            drawn = uncracked_stresses(section, self.transformed, load)

        summed = self.block.plane(load.force, load.moment, cracked=cracked)
        converged = self.block.plane(converged_load.force, converged_load.moment, cracked=cracked)
        comparison = _StressComparison(ledger, self.block, drawn, summed, converged, cracked, words, headline)
        comparison.concrete()
        comparison.steel()
        # With one layer of bars in tension alone, nothing fixes the slope of the plane.
        if zone.depth > 0 or len(section.layers) > 1:
            comparison.neutral_axis()
        else:
            ledger.put("neutral_axis", None)
        comparison.summed_back(load)

        scale = comparison.scale
        top = tidy(drawn.top.value, scale)
        bottom = tidy(drawn.bottom.value, scale)
        steel = [section.ratio * tidy(stress.value, scale) for stress in drawn.bars]
        return Stressed(section, load.force, load.moment, cracked, drawn, top, bottom, steel)

    def _zone(self, load: SectionLoad, *, cracked: bool) -> WorkingZone | None:
        return compressed_zone(self.section, load) if cracked else WorkingZone.whole(self.section)

    def _areas_of(self, zone: WorkingZone) -> Areas:
        if zone == WorkingZone.whole(self.section):
            return self.transformed
        return Areas(self.ledger.findings.board, transformed_strips(self.section, zone, self.pairs), self.starts)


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
class _StressComparison:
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
                f"Neutral axis{self.words}",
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
