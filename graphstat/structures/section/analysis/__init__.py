"""A section by itself: its properties, its kern and its stresses."""

from dataclasses import dataclass

import numpy as np
import shapely

from graphstat.analysis.checks import LENGTH
from graphstat.analysis.findings import Findings, Ledger
from graphstat.analysis.solution import Solution
from graphstat.errors import ProblemError
from graphstat.geometry import Point
from graphstat.model.outlines import edges
from graphstat.model.problem import Problem
from graphstat.model.units import Kind
from graphstat.notation import number
from graphstat.structures.section import numerics as exact
from graphstat.structures.section.analysis.stresses import SectionCheck, Stressed
from graphstat.structures.section.construction.areas import Areas, kern
from graphstat.structures.section.construction.neutral_axis import effective
from graphstat.structures.section.model import CrossSection, LoadedSection

_PAIRS = 5


@dataclass(frozen=True)
class SectionDrawing:
    """`states` are the uncracked stresses and, if the concrete may crack, the cracked ones."""

    section: CrossSection
    areas: Areas
    centroid: Point
    kern: list[Point]
    states: list[Stressed]
    steps: list[str]


def solve_section(problem: Problem, loaded: LoadedSection) -> Solution:
    findings, section = Findings(problem), loaded.section
    ledger, right, depth = findings.ledger("section"), section.bounds[2], section.depth
    check = SectionCheck(ledger, section, _PAIRS, tuple((right + k * depth, section.top) for k in (0.65, 1.15, 0.65)))
    _properties(ledger, check.gross, section, transformed=False)
    if section.bars:
        _properties(ledger.under("transformed"), check.transformed, section, transformed=True)
    centroid, corners = _kern(ledger, check.transformed, section)
    states, loads = [], ((loaded.N, loaded.M),)
    if loaded.N or loaded.M:
        for cracked in (False, True)[: 1 + section.cracked]:
            final = cracked == section.cracked
            state = check.stressed(
                ledger if final else ledger.under("uncracked"),
                loads,
                cracked=cracked,
                words=", uncracked" * (not final),
                headline=True,
            )
            if state is None:
                raise ProblemError(_unbalanced(loaded))
            states.append(state)
        findings.warnings += [f"The {text}." for text in states[-1].overstresses()]
    steps = list(dict.fromkeys(findings.board.captions[1:]))
    return findings.solution(SectionDrawing(section, check.transformed, centroid, corners, states, steps))


def _unbalanced(loaded: LoadedSection) -> str:
    cause = "there is no thrust to press it together (a thrust is a negative N)"
    if loaded.N < 0:
        cause = f"its thrust, {number(abs(loaded.M / loaded.N))} from the centroid, lies outside the section"
    given = f"section.N = {loaded.N:g}, section.M = {loaded.M:g}"
    return f"{given}: plain concrete takes no tension, and {cause}; add bars, or set cracked = false"


def _properties(ledger: Ledger, drawn: Areas, section: CrossSection, *, transformed: bool) -> None:
    found, words = exact.properties(section, transformed=transformed), ", transformed" * transformed
    ledger.compare("area", f"Area{words}", Kind(2), found.area, drawn.area.value, found.area, headline=True)
    ledger.compare(
        "centroid",
        f"Centroid{words}",
        LENGTH,
        section.depth,
        section.top - drawn.meeting.y,
        section.top - found.y,
        headline=True,
    )
    ledger.compare(
        "I", f"I{words}", Kind(4), found.area * section.depth**2, drawn.inertia.value, found.about_x, headline=True
    )


def _kern(ledger: Ledger, level: Areas, section: CrossSection) -> tuple[Point, list[Point]]:
    turned, size = section.turned(), max(section.depth, section.bounds[2] - section.bounds[0])
    upright = Areas(level.board, effective(turned, (turned.bottom, turned.top)), [(turned.bounds[2], turned.top)] * 2)
    hull = edges(shapely.simplify(section.shape.convex_hull, 1e-9 * size))[:, :2]
    centroid, corners = kern(level, upright, [(x, y) for x, y in hull.tolist()])
    computed = exact.kern(exact.properties(section, transformed=True), hull)
    ledger.compare_all(
        "kern", "Corners of the kern", LENGTH, size, np.array([tuple(corner) for corner in corners]), computed
    )
    ledger.put("kern", computed.tolist())
    return centroid, corners
