"""The stresses on one section under one N and M, drawn against computed."""

from dataclasses import dataclass, field

from graphstat.analysis.findings import Ledger
from graphstat.notation import percent, tidy
from graphstat.structures.section.analysis.comparison import StressComparison
from graphstat.structures.section.construction.areas import (
    Areas,
    FunicularStarts,
    WorkingZone,
    concrete_alone,
    from_the_top,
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
from graphstat.structures.section.numerics import StressBlock

_CRACKED_PAIRS = 2  # of strips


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
            f"{self._name_of(name)} is {percent(share - 1)} over its allowable stress"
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
        comparison = StressComparison(ledger, self.block, drawn, summed, converged, cracked, words, headline)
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
        # The zone may be shallow, so it gets few strips, lest their strings crowd together.
        strips = transformed_strips(self.section, zone, min(self.pairs, _CRACKED_PAIRS))
        return Areas(self.ledger.findings.board, from_the_top(strips), self.starts)
