"""A section by itself: its properties, its kern and its stresses."""

from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from graphstat.analysis.checks import LENGTH
from graphstat.analysis.findings import Findings, Ledger
from graphstat.analysis.solution import Solution
from graphstat.errors import ProblemError
from graphstat.model.problem import Problem
from graphstat.model.units import Kind
from graphstat.notation import number
from graphstat.structures.section import numerics as exact
from graphstat.structures.section.analysis.forces import SectionForces, SolvedRibs
from graphstat.structures.section.analysis.stresses import SectionCheck, Stressed
from graphstat.structures.section.construction.areas import Areas, FunicularStarts
from graphstat.structures.section.construction.kern import SectionKern, kern
from graphstat.structures.section.model import CrossSection, LoadedSection

_PAIRS = 5  # of strips
_FEW_PAIRS = 3  # for a section that is drawn shallow
_FLAT = 4.0  # its width over its depth
_AREA = Kind(2)
_INERTIA = Kind(4)

_LEADING_PROPERTIES = {
    "section.area": "Area",
    "section.centroid": "Depth of the centroid",
    "section.I": "Second moment of area",
    "section.transformed.area": "Area, with the bars",
    "section.transformed.centroid": "Depth of the centroid, with the bars",
    "section.transformed.I": "Second moment of area, with the bars",
}
_LEADING_STRESSES = {
    "section.tension": "Greatest tension",
    "section.neutral_axis": "Depth of the neutral axis",
    "section.steel.{bar}": "Stress in bar {bar}",
}


@dataclass(frozen=True)
class FurtherSection:
    """A named section in its final state. `source` says where its forces come from, if they are not given."""

    title: str
    state: Stressed
    source: str


@dataclass(frozen=True)
class SectionDrawing:
    """All that was drawn for a section.

    check: finds its stresses under any load.
    states: the uncracked stresses and, if the concrete may crack, the cracked ones. There are none without a load.
    steps: the captions of the construction, each once.
    source: where the forces come from, if they are not given.
    further: the file's other sections, by name.
    """

    section: CrossSection
    areas: Areas
    kern: SectionKern
    check: SectionCheck
    states: list[Stressed]
    steps: list[str]
    source: str = ""
    further: dict[str, FurtherSection] = field(default_factory=dict)


def draw_properties(ledger: Ledger, loaded: LoadedSection) -> SectionDrawing:
    """The area, the second moment and the kern of a section, each drawn and compared. It has no stresses yet."""
    section = loaded.section
    pairs = _FEW_PAIRS if section.width > _FLAT * section.depth else _PAIRS
    check = SectionCheck(ledger, section, pairs, _beside(section))
    _compare_properties(ledger, check.gross, section, transformed=False)
    if section.bars:
        _compare_properties(ledger.under("transformed"), check.transformed, section, transformed=True)

    drawn_kern = kern(section, check.transformed)
    _compare_kern(ledger, drawn_kern, loaded)
    return SectionDrawing(section, check.transformed, drawn_kern, check, states=[], steps=[])


def solve_section(problem: Problem, loaded: LoadedSection) -> Solution:
    section = loaded.section
    findings = Findings(problem)
    ledger = findings.ledger("section")
    properties = draw_properties(ledger, loaded)

    ribs = SolvedRibs(findings)
    forces = ribs.forces_on(loaded)
    states = []
    if any(forces.drawn):
        states = _states(ledger, properties.check, forces)
        findings.warnings += [f"The {text}." for text in states[-1].overstresses()]

    steps = list(dict.fromkeys(findings.board.captions[1:]))
    further = {name: _further(findings, name, each, ribs.forces_on(each)) for name, each in loaded.further.items()}
    drawing = replace(properties, states=states, steps=steps, source=forces.source, further=further)
    compression = "Greatest compression in the concrete" if section.bars else "Greatest compression"
    leading = {"section.concrete": compression} | _LEADING_STRESSES | _LEADING_PROPERTIES
    if further:
        leading = {"section.at.{name}.concrete": compression + ", {name}"} | leading
    return findings.solution(drawing, leading=leading)


def _further(findings: Findings, name: str, loaded: LoadedSection, forces: SectionForces) -> FurtherSection:
    section = loaded.section
    ledger = findings.ledger("section", "at", name)
    check = SectionCheck(ledger, section, _FEW_PAIRS, _beside(section))
    state = _state(ledger, check, forces, cracked=section.cracked, words=f", {name}")
    findings.warnings += [f"At {name}, the {text}." for text in state.overstresses()]
    return FurtherSection(loaded.title, state, forces.source)


def _beside(section: CrossSection) -> FunicularStarts:
    """To the right of the section, clear of it and of one another."""
    near = (section.right + 0.5 * section.depth, section.top)
    far = (section.right + 0.8 * section.depth, section.top)
    between = (section.right + 0.53 * section.depth, section.top)
    return FunicularStarts(areas=near, moments=far, weighed=between)


def _compare_properties(ledger: Ledger, drawn: Areas, section: CrossSection, *, transformed: bool) -> None:
    found = exact.properties(section, transformed=transformed)
    which = ", transformed" if transformed else ""
    drawn_depth = section.top - drawn.meeting.y
    inertia_scale = found.area * section.depth**2
    compare = partial(ledger.compare, headline=True)
    compare("area", f"Area{which}", _AREA, found.area, drawn=drawn.area, summed=found.area)
    compare("centroid", f"Depth of G{which}", LENGTH, section.depth, drawn=drawn_depth, summed=section.top - found.y)
    compare("I", f"I{which}", _INERTIA, inertia_scale, drawn=drawn.inertia, summed=found.about_x)


def _compare_kern(ledger: Ledger, drawn: SectionKern, loaded: LoadedSection) -> None:
    section = loaded.section
    corners = np.array([(corner.x, corner.y) for corner in drawn.corners])
    computed = exact.kern(exact.properties(section, transformed=True), section.hull)
    ledger.compare_all("kern", "Corners of the kern", LENGTH, section.size, drawn=corners, summed=computed)
    ledger.put("kern", (computed + loaded.origin).tolist())


def _states(ledger: Ledger, check: SectionCheck, forces: SectionForces) -> list[Stressed]:
    if not check.section.cracked:
        return [_state(ledger, check, forces, cracked=False)]
    uncracked = _state(ledger.under("uncracked"), check, forces, cracked=False, words=", uncracked", headline=False)
    return [uncracked, _state(ledger, check, forces, cracked=True)]


def _state(
    ledger: Ledger, check: SectionCheck, forces: SectionForces, *, cracked: bool, words: str = "", headline: bool = True
) -> Stressed:
    found = check.stressed(ledger, (forces.drawn, forces.converged), cracked=cracked, words=words, headline=headline)
    if found is None:
        raise ProblemError(_unbalanced(".".join(ledger.path), check.section, forces))
    if forces.source:
        ledger.put("N", forces.converged.N)
        ledger.put("M", forces.converged.M)
    return found


def _unbalanced(key: str, section: CrossSection, forces: SectionForces) -> str:
    body = "plain concrete" if section.material in ("", "concrete") else f"cracked {section.material}"
    mend = "add bars or, for steel or timber, set cracked = false"
    force, moment = forces.drawn
    given = f"{key}.N = {force:g}, {key}.M = {moment:g}"
    if forces.source:
        given = f"{key}.forces gives N = {force:g} and M = {moment:g}"
    if force >= 0:
        return (
            f"{given}: {body} takes no tension, and there is no thrust to press it together "
            f"(a thrust is a negative N); {mend}"
        )
    eccentricity = number(abs(moment / force))
    return (
        f"{given}: {body} takes no tension, and its thrust, {eccentricity} from the centroid, "
        f"lies outside the section; {mend}"
    )
