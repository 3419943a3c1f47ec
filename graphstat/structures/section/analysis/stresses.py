"""The stresses on one section under one N and M, drawn against computed."""

from dataclasses import dataclass

from graphstat.analysis.checks import FORCE, LENGTH, MOMENT, STRESS
from graphstat.analysis.findings import Ledger
from graphstat.notation import number, tidy
from graphstat.structures.section.construction.areas import Areas
from graphstat.structures.section.construction.neutral_axis import (
    Stress,
    compressed_zone,
    effective,
    stress_on,
    with_neutral_axis,
)
from graphstat.structures.section.model import CrossSection
from graphstat.structures.section.numerics import StressBlock


@dataclass(frozen=True)
class Stressed:
    """What is measured: the plane of stress at the `top` and `bottom`, and the stress in each bar."""

    section: CrossSection
    force: float
    moment: float
    cracked: bool
    stress: Stress
    top: float
    bottom: float
    steel: list[float]

    @property
    def concrete(self) -> float:
        return min(self.top, self.bottom, 0.0)

    @property
    def tension(self) -> float:
        return 0.0 if self.cracked else max(self.top, self.bottom, 0.0)

    @property
    def neutral(self) -> float | None:
        """The level of the neutral axis, if it lies in the section."""
        crosses = self.top * self.bottom < 0
        return self.section.bottom + self.section.depth * self.bottom / (self.bottom - self.top) if crosses else None

    def shares(self) -> dict[str, float]:
        """Each stress over its allowable."""
        sizes = {"concrete": -self.concrete, "tension": self.tension, "steel": max(map(abs, self.steel), default=0.0)}
        return {name: size / limit for name, size in sizes.items() if (limit := getattr(self.section.allowable, name))}

    def overstresses(self) -> list[str]:
        return [
            f"{name} is {number(100 * (share - 1), figures=2)} % over its allowable stress"
            for name, share in self.shares().items()
            if share > 1
        ]


@dataclass
class SectionCheck:
    """With `count` pairs of strips, and funiculars that start at `starts`."""

    ledger: Ledger
    section: CrossSection
    count: int = 1
    starts: tuple[tuple[float, float], ...] = ((0.0, 0.0),) * 3

    def __post_init__(self) -> None:
        section, board = self.section, self.ledger.findings.board
        self.block, self.whole = StressBlock(section), (section.bottom, section.top)
        strips = effective(section, self.whole, self.count)
        self.transformed = Areas(board, sorted(strips, key=lambda strip: -strip[1]), self.starts)
        self.gross = Areas(board, strips[len(section.bars) :], self.starts) if section.bars else self.transformed

    def stressed(
        self,
        ledger: Ledger,
        loads: tuple[tuple[float, float], ...],
        *,
        cracked: bool,
        words: str = "",
        headline: bool = False,
    ) -> Stressed | None:
        """`loads` are the drawn (N, M), and the converged if they differ. None if nothing can balance them."""
        section, board, level, (force, moment) = self.section, ledger.findings.board, self.gross.meeting.y, loads[0]
        zones = [compressed_zone(section, *each, level) if cracked else self.whole for each in loads]
        if (zone := zones[0]) is None or None in zones:
            return None
        areas = (
            self.transformed if zone == self.whole else Areas(board, effective(section, zone, self.count), self.starts)
        )
        stress = stress_on(areas, zone, force, moment, level)
        if cracked:
            stress = with_neutral_axis(stress, force, moment, level, self.starts[2])
        levels = [section.top, section.bottom, *(bar.y for bar in section.bars)]
        planes = [self.block.plane(*each, cracked=cracked) for each in (loads * 2)[:2]]
        routes = [
            [stress.at(y).value for y in levels],
            *([self.block.at(plane, y) for y in levels] for plane in planes),
        ]
        # With one layer of bars in tension alone, nothing fixes the slope of the plane.
        known = zone[1] > zone[0] or len(set(levels[2:])) > 1
        scale, shown = max(map(abs, routes[0])) or 1.0, ledger.findings.problem.units.stress

        def add(
            path: str | tuple[str, ...],
            label: str,
            times: float,
            values: list[float],
            *,
            headline: bool = False,
            report: bool = True,
        ) -> None:
            ledger.compare(
                path,
                label + words,
                STRESS,
                times * scale,
                *(times * value for value in values),
                headline=headline,
                report=report,
                unit=shown,
            )

        add("concrete", "Concrete", 1.0, [min(*route[:2], 0.0) for route in routes], headline=headline)
        for k, name in enumerate(("top", "bottom")):
            add(name, name.capitalize(), 1.0, [min(route[k], 0.0) if cracked else route[k] for route in routes])
        for k in range(len(section.bars)):
            add(
                ("steel", str(k + 1)),
                f"Bar {k + 1}",
                section.ratio,
                [route[2 + k] for route in routes],
                headline=headline and k < 4,
                report=False,
            )
        ledger.put("steel", [section.ratio * tidy(value, scale) for value in routes[2][2:]])
        self._neutral_axis(ledger, stress, planes if known else [], words, headline=headline)
        self._summed_back(ledger, routes[0], loads[0], cracked=cracked, headline=headline and not words)
        top, bottom, *bars = (tidy(value, scale) for value in routes[0])
        return Stressed(section, force, moment, cracked, stress, top, bottom, [section.ratio * value for value in bars])

    def _neutral_axis(
        self, ledger: Ledger, stress: Stress, planes: list[tuple[float, float]], words: str, *, headline: bool
    ) -> None:
        section = self.section
        depths = [section.top - self.block.level + section.depth * a / b for a, b in planes if abs(b) > 1e-9 * abs(a)]
        ledger.put("neutral_axis", depths[1] if len(depths) == 2 else None)
        if stress.neutral is not None and len(depths) == 2 and abs(depths[0]) < 10 * section.depth:
            drawn = section.top - stress.neutral.y
            ledger.compare(
                "neutral_axis",
                f"Neutral axis{words}",
                LENGTH,
                10 * section.depth,
                drawn,
                *depths,
                headline=headline,
                report=False,
            )

    def _summed_back(
        self, ledger: Ledger, drawn: list[float], loads: tuple[float, float], *, cracked: bool, headline: bool
    ) -> None:
        """The drawn stress block, integrated exactly over the outline, must give back N and M."""
        section, slope = self.section, drawn[0] - drawn[1]
        force, moment = self.block.resultant(
            (drawn[1] + slope * (self.block.level - section.bottom) / section.depth, slope), cracked=cracked
        )
        scale = (
            max(abs(loads[0]) + abs(loads[1]) / section.depth, 1e-3 * max(map(abs, drawn)) * section.shape.area) or 1.0
        )
        ledger.compare(
            ("block", "N"), "N, from the stresses", FORCE, scale, force, loads[0], headline=headline, report=False
        )
        ledger.compare(
            ("block", "M"),
            "M, from the stresses",
            MOMENT,
            scale * section.depth,
            moment * section.depth,
            loads[1],
            headline=headline,
            report=False,
        )
