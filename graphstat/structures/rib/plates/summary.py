"""The sheet that sums up one section: the loads on its influence lines, each action's share, and the stresses."""

from dataclasses import replace

from graphstat.constructions.traffic import LoadedLine
from graphstat.model.traffic import Placement
from graphstat.plates import traffic
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import LOAD, STRIP_EDGE
from graphstat.sheet.figures import Figure, Plate, Row, Ruler
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN, latest
from graphstat.sheet.tables import Table
from graphstat.structures.rib.analysis.summary import SolvedAction, StationSummary, SummedExtreme
from graphstat.structures.rib.construction.summary import ReadEffect
from graphstat.structures.rib.model.summary import SummaryPlan
from graphstat.structures.rib.plates.influence_line import RibInfluenceLine
from graphstat.structures.rib.plates.moment_chain import chain_figure
from graphstat.structures.rib.plates.printed_cells import PrintedCells
from graphstat.structures.rib.plates.setting import RibSetting
from graphstat.structures.rib.plates.stresses import section_figure
from graphstat.structures.rib.plates.summary_tables import actions_table, listed_cases, ordinate_tables
from graphstat.structures.section import stress_blocks

_KEY = [("moving load", LOAD), *traffic.KEY]


def plate(setting: RibSetting, plan: SummaryPlan, station: str) -> Draft:
    summary = setting.drawing.summaries[station]
    ruler = setting.rulers.length((160, 50), most=1.2)
    moment_line = _loaded_line(setting, summary, f"{station}.M", "M", ruler)
    thrust_line = _loaded_line(setting, summary, "thrust", "H", ruler)
    sections = _section_figures(setting, plan, station)
    printed = PrintedCells(setting.printed)
    rows: list[Row] = [
        [[_rib_figure(setting, station, ruler), moment_line, thrust_line], [chain_figure(setting, summary), *sections]],
        [[actions_table(setting, plan, station, key, printed)] for key in summary],
    ]

    tables = printed.errata()
    if plan.notes:
        tables.append(Table("notes", "Notes", notes=plan.notes, given=True))
    tables += ordinate_tables(setting, summary)
    key = [*_KEY, *stress_blocks.KEY] if sections else _KEY
    topic = f"summary.{station}"
    return Draft(Plate(f"Summary at {station}", rows, tables, key), [topic], shows=(f"{topic}.",))


def _rib_figure(setting: RibSetting, station: str, ruler: Ruler) -> Figure:
    ring = setting.ring

    def draw(pen: Pen) -> None:
        ring.draw_bare(pen, ring.rib.supports, rise=False)
        ring.name_stations(pen, [station])

    return Figure("rib", ring.title, draw, ring.extent, ruler, notes=ring.origin_notes, shows=GIVEN)


def _loaded_line(setting: RibSetting, summary: StationSummary, name: str, part: str, ruler: Ruler) -> Figure:
    """The influence line `name`, which gives this `part` of each action, with the loads that are multiplied into it."""
    line = RibInfluenceLine(setting, setting.ring, name)
    _, x, y = line.polygon
    placed = {key: _moving_loads(extreme, part) for key, extreme in summary.items()}
    fixed = listed_cases(summary)

    def draw_loads(pen: Pen) -> None:
        for action in fixed.values():
            reading = _reading(action, part)
            for load, ordinate in zip(action.loads, reading.ordinates, strict=True):
                pen.line([(load.x, 0.0), (load.x, ordinate.value)], STRIP_EDGE, "load-ordinate", shows=reading.value)
        with pen.showing(latest(*(each.effect for each in placed.values()))):
            traffic.draw_placements(pen, x, y, placed)

    notes = []
    if part == "M" and fixed:
        notes.append(f"The fine ordinates stand under the loads of {', '.join(fixed)}.")
    if part == "H" and any(each.placement.loads or each.placement.stretches for each in placed.values()):
        notes.append("The moving loads stay where they give the greatest and the least M.")
    return line.figure_under(draw_loads, ruler, height=18 if part == "M" else 12, notes=notes)


def _reading(action: SolvedAction, part: str) -> ReadEffect:
    assert action.read is not None
    return action.read.M if part == "M" else action.read.H


def _moving_loads(extreme: SummedExtreme, part: str) -> LoadedLine:
    """All the moving loads that act, as one."""
    moving = [action for path, action in extreme.actions.items() if len(path) > 1]
    singles = [action for action in moving if action.case.loads]
    placement = Placement(
        value=0.0,
        loads=tuple((load.x, -load.fy) for action in singles for load in action.loads),
        stretches=tuple((lane.start, lane.end) for action in moving for lane in action.case.line_loads),
    )
    ordinates = [ordinate for action in singles for ordinate in _reading(action, part).ordinates]
    last_read = _reading(moving[-1], part).value if moving else extreme.chain.total
    return LoadedLine(placement, ordinates, area=None, effect=last_read)


def _section_figures(setting: RibSetting, plan: SummaryPlan, station: str) -> list[Figure]:
    """The section under each extreme, if its outline is known and it can bear that."""
    stresses = setting.drawing.stresses.get(station)
    if stresses is None:
        return []
    unit, _ = setting.units.stress
    lengths = setting.rulers.length((45, 32), most=1.5)
    ordinates = setting.rulers.value(unit, (1, 22), most=1.0)
    figures = []
    for key, word in traffic.WORDS.items():
        load = f"{plan.combination}, {key}"
        if stresses.states[load]:
            figure = section_figure(station, stresses, load, setting.units, lengths=lengths, ordinates=ordinates)
            figures.append(replace(figure, name=f"section-{station}-{key}", title=f"Stresses under the {word} `M`"))
    return figures
