"""A rib's bars: their schedule by both routes, and whether the stress check counts on steel that is not there."""

from dataclasses import dataclass
from typing import NamedTuple

from graphstat.analysis.checks import LENGTH
from graphstat.analysis.findings import Findings, Ledger
from graphstat.model.problem import Units
from graphstat.notation import amount, listed
from graphstat.structures.reinforcement import Bar, Schedule, in_fine_units, schedule_bars, summed_length
from graphstat.structures.rib.construction.reinforcement import SetOutCage, set_out_cage
from graphstat.structures.rib.design import RibDesign
from graphstat.structures.rib.model.reinforcement import EXTRADOS, FACES
from graphstat.structures.rib.model.reinforcement.cage import Cage, FaceSteel
from graphstat.structures.section import CrossSection

_NEAR_ENOUGH = 0.02  # of the steel's area, or of the section's depth


class SteelAtStation(NamedTuple):
    """One face of a section: the steel that is drawn there, and that which the stress check counts."""

    station: str
    side: int
    drawn: FaceSteel
    counted: FaceSteel
    depth: float

    @property
    def is_short(self) -> bool:
        return self.drawn.area < (1 - _NEAR_ENOUGH) * self.counted.area

    @property
    def is_too_deep(self) -> bool:
        return bool(self.counted.area) and self.drawn.inset - self.counted.inset > _NEAR_ENOUGH * self.depth


@dataclass(frozen=True)
class DrawnCage:
    """All that was drawn of a rib's bars."""

    cage: Cage
    set_out: SetOutCage
    schedule: Schedule
    steel: list[SteelAtStation]


def record_reinforcement(findings: Findings, design: RibDesign, cage: Cage) -> DrawnCage:
    ledger = findings.ledger("reinforcement")
    set_out = set_out_cage(findings.board, cage)
    schedule = schedule_bars(ledger, set_out.bars, computed=cage.scheduled)
    _compare_named_sets(ledger, cage, schedule)

    steel = _steel_at_stations(design, cage)
    for each in steel:
        ledger.put(("steel", each.station, FACES[each.side]), each.drawn.area)
    if not design.stress_sheet:
        steel = []
    findings.warnings += _disagreements(steel, findings.problem.units)
    return DrawnCage(cage, set_out, schedule, steel)


def _compare_named_sets(ledger: Ledger, cage: Cage, schedule: Schedule) -> None:
    """The totals of the bars to which the file gives one name, and of the links, whatever their marks."""
    ribs = cage.detailing.ribs
    summed = {bar.mark: summed_length(bar) for bar in cage.scheduled}
    groups: dict[tuple[str, ...], list[Bar]] = {}
    for links in cage.links:
        groups.setdefault(("links",), []).append(links.bar)
    for piece in cage.main:
        if name := piece.run.bars.name:
            groups.setdefault(("sets", name), []).append(piece.bar)

    for path, bars in groups.items():
        drawn = ledger.findings.board.total([schedule[bar.mark].length * (ribs * bar.count) for bar in bars])
        total = sum(ribs * bar.count * summed[bar.mark] for bar in bars)
        label = f"Length of bars {path[-1]}" if len(path) > 1 else "Length of the links"
        ledger.put((*path, "count"), ribs * sum(bar.count for bar in bars))
        ledger.compare((*path, "total_length"), label, LENGTH, total, drawn=drawn, summed=total)


def _steel_at_stations(design: RibDesign, cage: Cage) -> list[SteelAtStation]:
    steel = []
    for station, section in design.sections.items():
        for side in FACES:
            drawn = cage.steel(design.rib.stations[station], side, strip=section.width)
            steel.append(SteelAtStation(station, side, drawn, _counted(section, side), section.depth))
    return steel


def _counted(section: CrossSection, side: int) -> FaceSteel:
    middle = (section.top + section.bottom) / 2
    face = section.top if side == EXTRADOS else section.bottom
    bars = [bar for bar in section.bars if (bar.y >= middle) == (side == EXTRADOS)]
    area = sum(bar.area for bar in bars)
    return FaceSteel(area, sum(bar.area * abs(face - bar.y) for bar in bars) / area if area else 0.0)


def _disagreements(steel: list[SteelAtStation], units: Units) -> list[str]:
    """More steel than is counted is on the safe side, and only stands in the sheet's table."""
    warnings = []
    mend = "Change the bars, or leave those of [stresses] out to check the ones that are drawn."
    if short := [each for each in steel if each.is_short]:
        worst = min(short, key=lambda each: each.drawn.area / each.counted.area)
        unit, size = units.fine
        counted, drawn = (amount(each.area / size**2, f"{unit}²") for each in (worst.counted, worst.drawn))
        warnings.append(
            f"The stress check counts more steel than is drawn at {_stations(short)}: "
            f"{counted} against {drawn}, in the {FACES[worst.side]} at {worst.station}. {mend}"
        )
    if deep := [each for each in steel if each.is_too_deep]:
        counted, drawn = (in_fine_units(each.inset, units) for each in (deep[0].counted, deep[0].drawn))
        warnings.append(
            f"The stress check puts the steel nearer the face than it is drawn at {_stations(deep)}: "
            f"{counted} against {drawn}, in the {FACES[deep[0].side]} at {deep[0].station}. {mend}"
        )
    return warnings


def _stations(steel: list[SteelAtStation]) -> str:
    names = list(dict.fromkeys(each.station for each in steel))
    return listed(names if len(names) <= 5 else [*names[:4], f"{len(names) - 4} more"])
