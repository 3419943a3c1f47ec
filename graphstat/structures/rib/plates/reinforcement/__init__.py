"""The sheet of a rib's bars: the long section, the cross-sections and the schedule."""

import math
from collections.abc import Sequence
from dataclasses import replace

from graphstat.claims import given
from graphstat.model.problem import Problem
from graphstat.notation import listed
from graphstat.plates.assumptions import assumption_notes, is_within
from graphstat.plates.drafts import Draft
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Cell, Figure, Plate, Row, Way
from graphstat.sheet.tables import Row as TableRow
from graphstat.sheet.tables import Table
from graphstat.structures.reinforcement import schedule_tables, size_words
from graphstat.structures.rib.analysis.reinforcement import DrawnCage
from graphstat.structures.rib.model.reinforcement import EXTRADOS
from graphstat.structures.rib.plates.reinforcement.cross_sections import RibCrossSection
from graphstat.structures.rib.plates.reinforcement.long_section import LongSection
from graphstat.structures.rib.plates.reinforcement.posts import post_section
from graphstat.structures.rib.plates.reinforcement.view import CageView
from graphstat.structures.rib.plates.reinforcement.whole_widths import whole_widths

# In mm of an A3 sheet.
_WANTED = (235.0, 160.0)  # for the long section
_LONG_SECTION = (240.0, 125.0)  # what it may have, over a schedule
_ONE_SHEET = 235.0  # the height of a long section and a schedule that can share a sheet
_ACROSS = 38.0  # the height of a section across the whole width

_BOLDEST = 1.3  # how much a schedule is enlarged, on a sheet of its own
_MOST_ABREAST = 4
_MOST_STATIONS = 12  # in the table of steel


def drafts(problem: Problem, bars: DrawnCage) -> list[Draft]:
    """One sheet if all will fit at a fair size; otherwise the schedule has its own."""
    view = CageView(bars, problem)
    rulers = Rulers(problem.units)
    long_section = LongSection(view).figure(rulers.length(_WANTED))
    schedule = schedule_tables(bars.schedule, problem.units)
    widths = whole_widths(view, rulers.length((130, 14), most=1.6))

    extent = long_section.extent
    long_height = min(_LONG_SECTION[0] * extent.height / extent.width, _LONG_SECTION[1])
    schedule_height = sum(table.whole(table.natural_width).height for table in schedule) + _ACROSS * len(widths)
    has_few_sections = len(view.cuts) + bool(bars.cage.posts) <= _MOST_ABREAST
    fits_one_sheet = has_few_sections and long_height + schedule_height <= _ONE_SHEET

    section_ruler = rulers.length((42, 52), most=1.1)
    sections = [RibCrossSection(view, cut).figure(section_ruler) for cut in view.cuts]
    posts = post_section(view, rulers.length((24, 30), most=1.1))
    first = Plate("Reinforcement", [], [_notes(view), *_steel_table(view)], drawing=bars.cage.detailing.drawing)
    if fits_one_sheet:
        (rows,), *others = _ways(long_section, [*sections, *posts], [*schedule, *widths])
        return [Draft(replace(first, rows=rows, other_ways=others), topics=["reinforcement"], states=(view.key(),))]

    beside: list[Way] = [[[[[long_section], sections]]], [[[[long_section], *_in_two_stacks(sections)]]]]
    first = replace(first, rows=[[[long_section]], *_abreast(sections)], other_ways=beside)
    items: Cell = [*schedule, *widths]
    rows = [[[item]] for item in items]
    if posts:
        rows[0] = [*rows[0], [*posts]]
    bolder = min(max(_ONE_SHEET / schedule_height, 1.0), _BOLDEST)
    second = Plate("Bar schedule", rows, drawing=first.drawing, bolder=bolder)
    return [Draft(first, topics=[], states=(view.key(),)), Draft(second, topics=["reinforcement"])]


def _ways(long_section: Figure, sections: Sequence[Figure], schedule: Cell) -> list[Way]:
    """The first suits a flat arch, and the second a tall frame. The others take two sheets."""
    details: Row = [*_in_two_stacks(sections), schedule]
    return [
        [[[[long_section]], details]],
        [[[[long_section], schedule], *_abreast(sections)]],
        [[[[long_section]], *_abreast(sections)], [[schedule]]],
        [[[[long_section]]], [details]],
    ]


def _in_two_stacks(figures: Sequence[Figure]) -> list[Sequence[Figure]]:
    half = (len(figures) + 1) // 2
    return [stack for stack in (figures[:half], figures[half:]) if stack]


def _abreast(figures: Sequence[Figure]) -> list[Row]:
    most = math.ceil(len(figures) / math.ceil(len(figures) / _MOST_ABREAST))
    return [[[figure] for figure in figures[k : k + most]] for k in range(0, len(figures), most)]


def _notes(view: CageView) -> Table:
    detailing = view.cage.detailing
    dimensioner = view.dimensioner(fine=True)
    cover = dimensioner.small(detailing.cover, view.key("cover"), view.key("cover_to_centres"))
    stock = view.dimensioner(fine=False).words(detailing.stock, view.key("stock"))
    sizes = sorted({bars.size for bars in detailing.sets}, reverse=True)
    lap_key = view.key("anchorage")
    laps = [
        f"{dimensioner.words(detailing.lap_of(size), lap_key)} for {size_words(size, view.units)}" for size in sizes
    ]
    notes = [
        f"Clear cover to the outermost steel: {cover}.",
        f"Laps, and anchorages in a knee or an abutment, are of {given(detailing.lap)} diameters: "
        f"{listed(laps).removesuffix('.')}.",
        f"No bar is longer than {stock}.",
        "A call-out gives the number in one face or their pitch, the size, and last the mark.",
        "In the long section a tick marks the end of a bar, and bars that lie side by side are drawn a little apart. "
        "Of those too close to tell apart, only some are drawn.",
    ]
    if detailing.ribs > 1:
        members = "frames" if detailing.rib.kind == "frame" else "ribs"
        notes.append(f"The schedule is for {detailing.ribs} {members}.")
    if any("mean" in links.bar.name for links in view.cage.links):
        notes.append("Links follow the depth of the concrete. The schedule gives the one of mean depth.")
    notes.append("These bars are drawn as the file gives them. They are not designed here.")
    assumed = [key.partition(".")[2] for key in view.problem.sheet.assumed if is_within(key, view.key())]
    return Table("bar-notes", "Notes", notes=[*notes, *assumption_notes(assumed), *detailing.notes], given=True)


def _steel_table(view: CageView) -> list[Table]:
    """The steel that is drawn, beside that of the stress check, at the stations where they differ or else at a few."""
    steel = view.bars.steel
    if view.cage.is_symmetrical:
        stations = view.cage.body.rib.stations
        steel = [each for each in steel if stations[each.station] <= 0.5 + 1e-6 or each.is_short]
    if not any(each.counted.area for each in steel):
        return []
    unit, size = view.units.fine
    cells: dict[str, list[str]] = {}
    for each in sorted(steel, key=lambda each: each.side != EXTRADOS):
        areas = [given(face.area / size**2, figures=3) for face in (each.drawn, each.counted)]
        cells.setdefault(each.station, [each.station]).extend(areas)
    short = {each.station for each in steel if each.is_short or each.is_too_deep}
    chosen = sorted(cells, key=lambda station: station not in short)[:_MOST_STATIONS]
    rows = [TableRow(row, mark="!" if station in short else "") for station, row in cells.items() if station in chosen]
    if len({tuple(row.cells[1:]) for row in rows}) == 1 and len(cells) > 1:
        rows = [replace(rows[0], cells=["throughout", *rows[0].cells[1:]])]
    heads = ["", "extrados\ndrawn", "counted", "intrados\ndrawn", "counted"]
    notes = [f"Areas ({unit}²) in the width that is checked. Within a lap length of its end, a bar counts in part."]
    if short:
        notes.append("! The stress check counts on more than is drawn.")
    return [Table("bar-steel", "Steel of the stress check", heads, rows, notes, given=True)]
