"""What a state of forces does to the frame: its diagrams as areas, and those as elastic weights and stretches."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from graphstat.geometry import Measure
from graphstat.structures.frame.construction.form import Fraction, FrameForm
from graphstat.structures.frame.construction.loading import FrameLoading, LoadedLength
from graphstat.structures.frame.construction.pressure import CutSection, LineOfPressure
from graphstat.structures.frame.construction.states import FrameState
from graphstat.structures.frame.model import RIGID

_LOBE_CENTROID = 7 / 30  # of the length, from the nearer end, for each half of an S-shaped cubic


class DiagramShape(NamedTuple):
    """The moment diagram over one length, as a sum of simple figures.

    first, last: its end ordinates, each the height of a triangle.
    sag: the depth of a parabola.
    wave: the height of the first lobe of an S-shaped cubic, at the quarter point.
    """

    first: Measure
    last: Measure
    sag: Measure | None = None
    wave: Measure | None = None


class MomentArea(NamedTuple):
    """One of those figures of a member's moment diagram: its `name`, its area and the place of its centroid."""

    name: str
    area: Measure
    at: Fraction


class ElasticWeight(NamedTuple):
    """The angle by which a member bends at a place: an area of its moment diagram over EI."""

    angle: Measure
    at: Fraction
    area: MomentArea | None = None  # none for the bending of a temperature gradient


@dataclass(frozen=True)
class Flexibilities:
    """1/EI and 1/EA by member, and by link the stretch of a bar or spring under a unit force.

    The rest are rigid.
    """

    bending: Mapping[int, float] = field(default_factory=dict)
    axial: Mapping[int, float] = field(default_factory=dict)
    links: Mapping[int, Measure] = field(default_factory=dict)


@dataclass(frozen=True)
class FrameStrains:
    """How the frame deforms under one state of forces.

    weights, stretches: by member.
    yields: by link, and positive in the sense of its own force.
    """

    weights: Mapping[int, Sequence[ElasticWeight]] = field(default_factory=dict)
    stretches: Mapping[int, Measure] = field(default_factory=dict)
    yields: Mapping[int, Measure] = field(default_factory=dict)


def levels_of_flexibility(form: FrameForm) -> Iterator[Flexibilities]:
    """The true ones. Then, for what those leave undecided, the rigid members all alike; and then every EA alike."""
    members = form.frame.members
    beams = {k: members[k] for k in form.frame.bending_members}
    bars = form.parts.link_of_bar
    elastic = {
        link: form.board.number(1 / restraint.stiffness)
        for link, restraint in enumerate(form.frame.restraints)
        if restraint.stiffness != RIGID
    }
    for bar, link in bars.items():
        if members[bar].axial != RIGID:
            elastic[link] = form.lengths[bar] / members[bar].axial
    yield Flexibilities(
        bending={k: 1 / beam.bending for k, beam in beams.items() if beam.bending != RIGID},
        axial={k: 1 / beam.axial for k, beam in beams.items() if beam.axial != RIGID},
        links=elastic,
    )
    yield Flexibilities(bending={k: 1.0 for k, beam in beams.items() if beam.bending == RIGID})
    yield Flexibilities(
        axial={k: 1.0 for k, beam in beams.items() if beam.axial == RIGID},
        links={link: form.lengths[bar] for bar, link in bars.items() if link not in elastic},
    )


def strains_of(state: FrameState, flexibilities: Flexibilities, imposed: FrameLoading | None = None) -> FrameStrains:
    """With the temperatures, misfits and movements of a loading, if it is `imposed`."""
    form = state.equilibrium.form
    weights: dict[int, list[ElasticWeight]] = {}
    stretches = {}
    for member, line in state.lines.items():
        if member in flexibilities.bending:
            factor = flexibilities.bending[member]
            areas = moment_areas(form, line)
            weights[member] = [ElasticWeight(each.area * factor, each.at, each) for each in areas]
        if member in flexibilities.axial:
            stretches[member] = _normal_area(form, line) * flexibilities.axial[member]
    sizes = state.equilibrium.acting
    yields = {link: sizes[link] * factor for link, factor in flexibilities.links.items() if link in sizes}
    if imposed:
        _impose(form, imposed, weights, stretches, yields)
    return FrameStrains(weights, stretches, yields)


def shape_of(form: FrameForm, length: LoadedLength, sections: Sequence[CutSection]) -> DiagramShape:
    first, last = sections[0].M, sections[-1].M
    if not length.laid:
        return DiagramShape(first, last)
    board = form.board
    _, quarter, middle, three_quarters, _ = (section.M for section in sections)
    sag = board.weigh(middle, 1.0, first, -0.5, last, -0.5)
    if not length.varies:
        return DiagramShape(first, last, sag)
    wave = board.weigh(quarter, 0.5, three_quarters, -0.5, first, -0.25, last, 0.25)
    return DiagramShape(first, last, sag, wave)


def moment_areas(form: FrameForm, line: LineOfPressure) -> Iterator[MomentArea]:
    for length, sections in zip(line.lengths, line.sections, strict=True):
        start, end = length.cuts[0], length.cuts[-1]
        base = form.length_between(line.member, start, end)
        shape = shape_of(form, length, sections)
        half = base * 0.5
        yield MomentArea("triangle", shape.first * half, form.between(start, end, 1 / 3))
        yield MomentArea("triangle", shape.last * half, form.between(start, end, 2 / 3))
        if shape.sag is not None:
            yield MomentArea("parabola", shape.sag * base * (2 / 3), form.between(start, end, 0.5))
        if shape.wave is not None:
            lobe = shape.wave * base * (1 / 3)
            yield MomentArea("cubic", lobe, form.between(start, end, _LOBE_CENTROID))
            yield MomentArea("cubic", -lobe, form.between(start, end, 1 - _LOBE_CENTROID))


def _normal_area(form: FrameForm, line: LineOfPressure) -> Measure:
    """N is at most a parabola, for which Simpson's rule is exact."""
    terms: list[Measure] = []
    for length, sections in zip(line.lengths, line.sections, strict=True):
        mean = sections[0].N
        if length.laid:
            first, _, middle, _, last = (section.N for section in sections)
            mean = form.board.weigh(first, 1 / 6, middle, 2 / 3, last, 1 / 6)
        terms += [mean, form.length_between(line.member, length.cuts[0], length.cuts[-1])]
    return form.board.weigh(*terms)


def _impose(
    form: FrameForm,
    imposed: FrameLoading,
    weights: dict[int, list[ElasticWeight]],
    stretches: dict[int, Measure],
    yields: dict[int, Measure],
) -> None:
    for member, strain in imposed.strains.items():
        length = form.lengths[member]
        if strain.curvature:
            weights.setdefault(member, []).append(ElasticWeight(length * strain.curvature, 0.5))
        if strain.temperature or strain.lack_of_fit:
            stretch = length * (strain.alpha * strain.temperature) + strain.lack_of_fit
            if member in form.parts.link_of_bar:
                link = form.parts.link_of_bar[member]
                yields[link] = stretch + yields.get(link, 0.0)
            else:
                stretches[member] = stretch + stretches.get(member, 0.0)
    for link, restraint in enumerate(form.frame.restraints):
        if restraint.direction and restraint.joint in imposed.movements:
            dx, dy = imposed.movements[restraint.joint]
            ux, uy = restraint.direction
            # Ground that follows a reaction is the opposite of a spring that gives way to it.
            yields[link] = form.board.number(-(dx * ux + dy * uy)) + yields.get(link, 0.0)
