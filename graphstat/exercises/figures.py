"""Each structure as a question shows it: drawn from the problem alone, so that it can give nothing away."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import shapely

from graphstat.exercises.loading import draw_chain, draw_loads
from graphstat.model.loads import Case
from graphstat.model.problem import Problem
from graphstat.notation import amount, as_given
from graphstat.plates.inks import LOAD, LOAD_FONT
from graphstat.plates.solids import CONCRETE, EARTH, draw_ground, draw_shape, draw_water
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, LEFT, RIGHT, UP, Pen
from graphstat.sheet.style import CENTRE_LINE, FINE, INK, LETTER, SMALL, Font, Style, solid
from graphstat.structures.beam.model import Beam
from graphstat.structures.beam.plates.member import Member
from graphstat.structures.cable.model import Cable
from graphstat.structures.forces.model import ForceSystem
from graphstat.structures.masonry.design import MasonryDesign
from graphstat.structures.masonry.plates.ring import draw_stones, smooth
from graphstat.structures.rib.design import RibDesign
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.loads import Fill, Fluid
from graphstat.structures.rib.plates.ring import Ring
from graphstat.structures.section.model import LoadedSection
from graphstat.structures.truss.construction.bow import ground_ways
from graphstat.structures.truss.model import Truss
from graphstat.structures.truss.plates.members import open_way
from graphstat.structures.wall.model import Wall
from graphstat.structures.wall.plates.outline import blocks_extent, draw_blocks

_NAME = Font(2.6, bold=True)


@dataclass(frozen=True)
class Posed:
    """`below` is the depth of the room for a funicular, as a share of the width; `task` says what to draw."""

    title: str
    draw: Callable[[Pen], None]
    extent: Box
    below: float
    task: str
    roomy: bool = False  # its extent holds room to construct in


def posed(problem: Problem, case: Case, stations: Sequence[str], depth: float) -> Posed:
    """`stations` are those that a question names. `depth` is room for a cable to hang in, below its chord."""
    match structure := problem.structure:
        case RibDesign():
            return _rib(problem, structure.rib, case, stations)
        case Cable():
            return _cable(problem, structure, case, stations, depth)
        case Beam():
            return _beam(problem, structure, case, stations)
        case Truss():
            return _truss(problem, structure, case)
        case ForceSystem():
            return _forces(problem, structure, case)
        case MasonryDesign():
            return _masonry(problem, structure, case)
        case Wall():
            return _wall(problem, structure, case)
        case LoadedSection():
            return _section(problem, structure)
    raise TypeError(structure)


def _sized(pen: Pen, box: Box, unit: str, side: str = "right") -> None:
    pen.dimension(box.corners[0], box.corners[1], f"{as_given(box.width)} {unit}", "below")
    if box.height and side == "right":
        pen.dimension(box.corners[1], box.corners[2], f"{as_given(box.height)} {unit}", "right")
    elif box.height:
        pen.dimension(box.corners[0], box.corners[3], f"{as_given(box.height)} {unit}", "left")


def _rib(problem: Problem, rib: Rib, case: Case, stations: Sequence[str]) -> Posed:
    ring, supports = Ring(rib, problem.units), case.supports or rib.supports
    levels = [load.level for load in case.distributed if isinstance(load, Fill)]
    extent = Box.of([*ring.extent.corners, *((0.0, level) for level in levels)])

    def draw(pen: Pen) -> None:
        ring.draw_bare(pen, supports)
        ring.name_stations(pen, [name for name in stations if name in rib.stations])
        for level in levels:
            _road(pen, 0.0, rib.axis.span, level)
        for fluid in (load for load in case.distributed if isinstance(load, Fluid)):
            level = min(fluid.surface, extent.bottom + 0.2 * extent.width)
            if level == fluid.surface:
                draw_water(pen, extent.left - 12 * pen.sx, extent.left - 3 * pen.sx, level, extent.left - 8 * pen.sx)
        top = draw_loads(pen, case, problem.units, extent.bottom, lambda load: ring.reach(pen, load.position) + 0.8)
        hinges = [rib.axis.point(position)[0] for position in rib.hinges(supports)]
        draw_chain(pen, case, [0.0, rib.axis.span, *hinges], top)

    elastic = "" if supports.determinate else "Find the reactions by elastic weights. "
    return Posed(f"{supports} {rib.kind}", draw, extent, 0.42, f"{elastic}Construct the line of pressure.")


def _road(pen: Pen, left: float, right: float, level: float) -> None:
    pen.line([(left, level), (right, level)], LOAD, "fill")
    pen.label("top of the fill", (left, level), LEFT, LOAD_FONT, role="load")


def _cable(problem: Problem, cable: Cable, case: Case, stations: Sequence[str], depth: float) -> Posed:
    points = [cable.a, cable.b, *filter(None, [cable.through])]
    extent = Box.of([*points, (cable.a[0], min(cable.a[1], cable.b[1]) - depth)])

    def draw(pen: Pen) -> None:
        pen.line([cable.a, cable.b], CENTRE_LINE, "chord")
        for name, point, outward in (("A", cable.a, LEFT), ("B", cable.b, RIGHT)):
            symbols.pin(pen, point, outward)
            pen.label(name, point, (outward[0], -1.6), LETTER, gap=5.0)
            pen.carry(point)
        if cable.through:
            symbols.hinge(pen, cable.through)
            pen.label("C", cable.through, (-1, -1), LETTER, gap=1.6)
            pen.carry(cable.through)
        places = [cable.stations[name] for name in stations if name in cable.stations and name not in ("A", "B")]
        for name, x in ((name, x) for name, x in cable.stations.items() if x in places):
            pen.line([(x, cable.chord_at(x)), (x, extent.top)], CENTRE_LINE, "station")
            pen.label(name, (x, extent.top), DOWN, SMALL, role="station")
        top = draw_loads(pen, case, problem.units, extent.bottom, lambda load: 0.5, foot=extent.top)
        draw_chain(pen, case, [*(x for x, _ in points), *places], top)
        pen.dimension(cable.a, cable.b, f"span {as_given(cable.span)} {problem.units.length}", "above")

    fixed = "through A, C and B" if cable.through else "of the given length" if cable.length else "with the given pull"
    return Posed("ends and loads of the cable", draw, extent, 0.36, f"Construct the cable {fixed}.", roomy=True)


def _beam(problem: Problem, beam: Beam, case: Case, stations: Sequence[str]) -> Posed:
    member = Member(beam, problem.units)

    def draw(pen: Pen) -> None:
        member.draw(pen)
        member.name_stiffness(pen)
        member.name_stations(
            pen, [name for name, x in beam.stations.items() if name in stations and x not in beam.seats]
        )
        member.draw_loads(pen, case)
        member.dimension(pen, 13.5, case)

    task = "Construct the funicular and its closing line, and from them the diagrams of shear and moment."
    return Posed(beam.kind, draw, member.extent, 0.85, task)


def _truss(problem: Problem, truss: Truss, case: Case) -> Posed:
    points = [(joint.x, joint.y) for joint in truss.joints]
    extent = Box.of(points)

    def draw(pen: Pen) -> None:
        for bar in truss.bars:
            pen.line([points[bar.start], points[bar.end]], Style(INK, 0.5), "bar")
        taken: dict[int, list[XY]] = {}
        for k, links in truss.supports.items():
            taken[k] = [ground := next(ground_ways(truss, k))]
            (symbols.pin if len(links) == 2 else symbols.roller)(pen, points[k], ground)
            pen.carry(pen.step(points[k], DOWN, 7.0))
        hanging = set()
        for load in (load for load in case.loads if load.fx or load.fy):
            k = points.index((load.x, load.y))
            x, y = open_way(truss, k, taken.get(k, ()))
            pulls = x * load.fx + y * load.fy > 0
            hanging |= {load} if pulls else set()
            taken.setdefault(k, []).append((load.fx, load.fy) if pulls else (-load.fx, -load.fy))
        for k, joint in enumerate(truss.joints):
            pen.dot(points[k], "joint", 0.9)
            way, few = open_way(truss, k, taken.get(k, ())), len(points) <= 40
            pen.label(joint.name, points[k], way, _NAME, gap=1.9, optional=not few, role="joint")
        draw_loads(pen, case, problem.units, extent.bottom, lambda load: 1.3, hanging=hanging)
        _sized(pen, extent, problem.units.length)

    task = "Find the reactions, letter the spaces, and construct the reciprocal figure."
    return Posed("truss and its loads", draw, extent, 0.36, task)


def _forces(problem: Problem, system: ForceSystem, case: Case) -> Posed:
    supports = [support for support in (system.pin, system.roller) if support]
    points = [(load.x, load.y) for load in case.loads] + ([(each.x, each.y) for each in supports] or [(0.0, 0.0)])
    box = Box.of(points)
    size = max(box.width, box.height) or 1.0
    extent = Box(box.left - 0.1 * size, box.top - 0.6 * size, box.right + 0.1 * size, box.bottom)

    def draw(pen: Pen) -> None:
        for support in supports:
            at, (dx, dy) = (support.x, support.y), support.direction or UP
            (symbols.roller if support.direction else symbols.pin)(pen, at, (-dx, -dy))
            pen.label(support.name, at, (-1, 1), LETTER, gap=2.0)
        for way, name in () if supports else ((RIGHT, "x"), (UP, "y")):
            pen.arrow((0, 0), tip := pen.step((0, 0), way, 9), FINE, "origin")
            pen.label(name, tip, way, SMALL)
        draw_loads(pen, case, problem.units, box.bottom, lambda load: 0.8, window=extent)
        for load in case.loads:
            pen.dot((load.x, load.y), "load", 0.6)

    task = "Construct the funicular, and " + ("close it for the reactions." if supports else "find the resultant.")
    return Posed("space diagram", draw, extent, 0.0, task, roomy=True)


def _masonry(problem: Problem, design: MasonryDesign, case: Case) -> Posed:
    arch = design.arch
    ring = arch.ring
    box = Box(*ring.outline.min(axis=0).tolist(), *ring.outline.max(axis=0).tolist())
    corners = [corner for wall in design.buttresses.values() for corner in Box(*wall.body.bounds).corners]
    extent = Box.of([*box.corners, *corners, *([(box.left, arch.fill.level)] if arch.fill else [])])

    def draw(pen: Pen) -> None:
        if arch.fill:
            under = shapely.Polygon([*smooth(pen, ring.top), (box.right, extent.bottom), (box.left, extent.bottom)])
            window = shapely.box(box.left, box.top, box.right, arch.fill.level)
            draw_shape(pen, shapely.make_valid(under).intersection(window), EARTH, "fill")
            _road(pen, box.left, box.right, arch.fill.level)
        for wall in design.buttresses.values():
            draw_shape(pen, wall.body, CONCRETE, "wall")
        draw_stones(pen, ring)
        for k, way in () if design.buttresses else ((0, -1), (-1, 1)):
            ground = (way * ring.joints.forward[k]).tolist()
            symbols.fixed_end(pen, ring.joints.middles[k].tolist(), ground, ring.joints.depths[k] / 2 / pen.sx + 2)
        for _, x, y in arch.through:
            symbols.hinge(pen, (x, y))
        top = draw_loads(pen, case, problem.units, extent.bottom, lambda load: 0.6)
        ends = ring.joints.middles[[0, -1]].tolist()
        draw_chain(pen, case, [x for x, _ in ends], top)
        pen.dimension(ends[0], ends[1], f"span {as_given(ends[1][0] - ends[0][0])} {problem.units.length}", "below")

    task = "Weigh the voussoirs, and construct the limiting lines of pressure within the ring."
    return Posed("masonry arch", draw, extent, 0.36, task)


def _wall(problem: Problem, wall: Wall, case: Case) -> Posed:
    box, soil = blocks_extent(wall), wall.soil
    rear = box[2 if soil.side > 0 else 0] + soil.side * 0.5 * wall.size if soil else box.left
    surface = [(wall.crest, soil.level), (rear, wall.surface(rear))] if soil else []
    extent = Box.of([*box.corners, *surface, *((load.x, load.y) for load in case.loads)])

    def draw(pen: Pen) -> None:
        if soil:
            draw_shape(pen, wall.earth(wall.base, rear), EARTH, "earth")
            draw_ground(pen, surface)
            if soil.water is not None:
                near = wall.faces(min(soil.water, box.bottom - 1e-6 * wall.size))[soil.side > 0]
                draw_water(pen, near, rear, soil.water, (near + rear) / 2)
            if soil.surcharge:
                middle = (surface[0][0] + rear) / 2, (surface[0][1] + surface[1][1]) / 2
                pen.label(f"surcharge {amount(soil.surcharge, problem.units.pressure)}", middle, UP, LOAD_FONT, gap=2)
        draw_blocks(pen, wall)
        draw_loads(pen, case, problem.units, box.bottom, lambda load: 0.6)
        _sized(pen, Box(*wall.body.bounds), problem.units.length, "left" if soil and soil.side > 0 else "right")

    task = "Find the thrust of the earth, and carry" if soil else "Carry"
    return Posed("wall", draw, extent, 0.0, f"{task} the resultant of all the forces down to the base.")


def _section(problem: Problem, loaded: LoadedSection) -> Posed:
    section = loaded.section
    box = Box(*section.bounds)

    def draw(pen: Pen) -> None:
        draw_shape(pen, section.shape, CONCRETE, "section")
        for k, bar in enumerate(section.bars, start=1):
            pen.dot(section.place(bar), "bar", 1.1, solid(INK))
            pen.label(f"bar {k}", section.place(bar), RIGHT, SMALL, gap=2.0, optional=len(section.bars) > 8)
        _sized(pen, box, problem.units.length, "left")

    task = "Cut the section into level strips, and construct the funicular of their areas beside it."
    return Posed("section", draw, box._replace(right=box.right + 0.9 * box.height), 0.0, task, roomy=True)
