"""The sheets of a Considère hinge: its views, and its throat with the kern, the thrust and the stresses."""

from dataclasses import replace

import shapely

from graphstat.claims import given, term
from graphstat.model.problem import Problem, Units
from graphstat.plates.check_table import method
from graphstat.plates.dimensioning import fine_length
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import WEIGHT
from graphstat.plates.plane import between
from graphstat.plates.rulers import Rulers
from graphstat.plates.solids import CONCRETE, draw_shape
from graphstat.sheet.figures import Figure, Plate, Row, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import BLUE, CENTRE_LINE, GREY, MEDIUM, THIN, WHITE, Font, Style, solid
from graphstat.sheet.tables import Table
from graphstat.structures.details.analysis.hinge import HingeAnalysis
from graphstat.structures.details.construction.hinge import PlacedThrust
from graphstat.structures.details.plates.hinge import SPIRAL, HingeViews, draw_throat
from graphstat.structures.details.plates.tables import assumed_tables, demand_table, part_draft
from graphstat.structures.details.plates.views import disc
from graphstat.structures.reinforcement import MAIN_BAR
from graphstat.structures.section import KERN, CrossSection, DrawnStresses, Stressed, properties_row, stress_blocks

_WIDE = 1.7  # a throat that is so many times as wide as it is deep
_STRIP = Style(GREY, THIN, faint=True)
_KEY = [("kern", Style(BLUE, MEDIUM)), ("strip of the core", _STRIP), ("funicular", WEIGHT), *stress_blocks.KEY[:2]]
_KERN_FONT = Font(2.4, BLUE)
_THRUST_FONT = Font(2.4, BLUE, bold=True)


def hinge_drafts(problem: Problem, analysis: HingeAnalysis) -> list[Draft]:
    views = Draft(_views_plate(problem, analysis), topics=[])
    return [views, part_draft(problem, "hinge", _throat_plate(problem, analysis))]


def _views_plate(problem: Problem, analysis: HingeAnalysis) -> Plate:
    ruler = Rulers(problem.units).length((170, 110), named=problem.sheet.scale)
    views = HingeViews(problem, analysis.hinge, ruler)
    elevation = replace(views.elevation(), projected=[(0.0, 0.0)])
    rows: list[Row] = [[[elevation], [views.section()]], [[views.plan()]]]
    about = Table("hinge", "The hinge", notes=hinge_notes(analysis), given=True)
    key = [("bar", MAIN_BAR), ("spiral", SPIRAL), ("centre line", CENTRE_LINE)]
    return Plate("Considère hinge", rows, [about, *assumed_tables(problem, ["hinge"])], key)


def _throat_plate(problem: Problem, analysis: HingeAnalysis) -> Plate:
    """The force polygons stand between the two figures of a wide throat, and beside those of a narrow one."""
    rulers = Rulers(problem.units)
    ruler = rulers.length((250, 90))
    [section], [areas, moments] = properties_row(analysis.throat, ruler, rulers)
    assert isinstance(section, Figure)
    section = replace(section, name="throat", title="Transformed throat, its kern and the two funiculars")
    thrust = _thrust_figure(analysis, ruler, rulers)
    rows: list[Row] = [[[section], [areas]], [[thrust], [moments]]]
    if analysis.hinge.width > _WIDE * analysis.hinge.depth:
        rows = [[[section]], [[areas], [moments]], [[thrust]]]
    tables = [demand_table("hinge", analysis.demands), method(analysis.steps)]
    return Plate("The throat of the hinge", rows, tables, _KEY)


def hinge_notes(analysis: HingeAnalysis) -> list[str]:
    hinge = analysis.hinge
    thrust = given(hinge.thrust, analysis.units.force)
    return [
        f"While it is open, the throat carries a thrust of {thrust}, and turns through {given(hinge.rotation)} rad.",
        "The cross-hatched concrete is poured only when the arch carries all its dead load.",
    ]


def _thrust_figure(analysis: HingeAnalysis, ruler: Ruler, rulers: Rulers) -> Figure:
    hinge = analysis.hinge
    units = rulers.units
    throat = analysis.throat
    box = Box(*throat.section.bounds)
    stress_unit, size = units.stress
    in_core = _core_stresses(analysis)
    core = shapely.union_all([disc((x, 0.0), hinge.spirals.radius) for x in hinge.spirals.places])
    across = [shapely.LineString([(box.left, level.y), (box.right, level.y)]) for level in analysis.core.levels]
    strips = shapely.get_parts(shapely.intersection(across, core))

    def draw(pen: Pen) -> None:
        pen.shape(box.corners, CONCRETE, "throat", shows=GIVEN)
        with pen.showing(analysis.core.area):
            draw_shape(pen, core, solid(WHITE), "core")
            for strip in strips:
                pen.line(strip.coords, _STRIP, "core-strip")
        pen.shape(throat.kern.corners, KERN, "kern")
        with pen.showing(GIVEN):
            draw_throat(pen, hinge)
        with pen.showing(analysis.kern_reach):
            on_kern = between((0.0, analysis.kern_reach.value), max(map(tuple, throat.kern.corners)))
            words = f"the kern reaches {fine_length(analysis.kern_reach, units)} above the axis"
            pen.call_out(words, on_kern, (1, 1), _KERN_FONT, reach=_to_clear(pen, box, on_kern[1]))
        _draw_thrust(pen, analysis.elastic, box, "elastic", units, leaning=0.3)
        if analysis.acting is not analysis.elastic:
            _draw_thrust(pen, analysis.acting, box, "relieved", units, leaning=-1.0)
        stress_blocks.draw_stresses(pen, in_core, box.right, size, "in the core")

    return Figure(
        "hinge-thrust",
        "The thrust against the kern, and the stresses in the core",
        draw,
        Box.of([*box.corners, analysis.elastic.point, analysis.acting.point]),
        ruler,
        ordinates=rulers.value(stress_unit, (1, 26), most=1.0),
        notes=_working(analysis),
        peak=stress_blocks.peak(in_core, size),
        plots=[in_core.ordinates],
    )


def _draw_thrust(pen: Pen, thrust: PlacedThrust, throat: Box, name: str, units: Units, *, leaning: float) -> None:
    words = f"thrust, {name}: e = {fine_length(thrust.eccentricity, units)}"
    with pen.showing(thrust.eccentricity):
        pen.dot(thrust.point, "thrust", 1.1, solid(BLUE))
        pen.call_out(words, thrust.point, (leaning, 1), _THRUST_FONT, reach=_to_clear(pen, throat, thrust.point.y))


def _to_clear(pen: Pen, throat: Box, level: float) -> float:
    """The mm of a sloping leader, from a level to the paper above the throat."""
    return 1.4 * max(throat.height / 2 - level, 0.0) / pen.sy + 5


def _core_stresses(analysis: HingeAnalysis) -> Stressed:
    """From the top of the spirals to the bottom, with compression negative as in any section."""
    hinge = analysis.hinge
    radius = hinge.spirals.radius
    core = CrossSection(shapely.box(-hinge.width / 2, -radius, hinge.width / 2, radius), cracked=False)
    measured = DrawnStresses(top=analysis.total, bottom=analysis.least, bars=[])
    return Stressed(
        core,
        force=-hinge.thrust,
        moment=analysis.acting.moment.value,
        cracked=False,
        stress=measured,
        top=-analysis.total.value,
        bottom=-analysis.least.value,
        steel=[],
    )


def _working(analysis: HingeAnalysis) -> list[str]:
    hinge = analysis.hinge
    units = analysis.units
    elastic = analysis.elastic
    inertia = term(analysis.throat.areas.inertia)
    moment = term(hinge.modulus) * inertia * term(hinge.rotation) / term(hinge.length)
    eccentricity = term(elastic.moment) / term(hinge.thrust)
    direct = term(hinge.thrust) / term(analysis.core_area)
    bending = term(analysis.acting.moment) * term(hinge.spirals.radius) / inertia
    notes = [
        f"M = EIθ ÷ l = {moment.equals(elastic.moment, units.moment)}.",
        f"e = {eccentricity.equals(elastic.eccentricity, units.length)}.",
    ]
    if hinge.moment:
        notes.append(f"Relieved, M is taken as {given(hinge.moment, units.moment)}.")
    notes.append(f"In the core, f = {(direct + bending).equals(analysis.total, units.pressure)}.")
    return notes
