"""The sheet of each load case, and the one that temperature, shrinkage, spread and shortening share."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.rulers import Room
from graphstat.sheet.figures import Figure, Plate, Row, Ruler
from graphstat.sheet.tables import Table
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.rib.analysis.scales import Scales
from graphstat.structures.rib.construction.cases import DrawnRibCase
from graphstat.structures.rib.plates import trial
from graphstat.structures.rib.plates.case_diagrams import RibCaseDiagrams, case_diagrams
from graphstat.structures.rib.plates.case_tables import division_table, loads_table, station_table
from graphstat.structures.rib.plates.diagrams import RibDiagram
from graphstat.structures.rib.plates.pressure import PressureFigures
from graphstat.structures.rib.plates.setting import RibSetting

_FEW_LOADS = 12


@dataclass(frozen=True)
class ShownRibCase:
    """A line of pressure that is to have a sheet, and the `topic` of the checks that go with it."""

    drawn: DrawnRibCase
    scales: Scales
    topic: str


def plates(setting: RibSetting) -> Iterator[Draft]:
    shown = [
        ShownRibCase(case.drawn, case.scales, f"cases.{name}")
        for name, case in setting.drawing.cases.items()
        if case.drawn.case.drawn
    ]
    loaded = [each for each in shown if each.drawn.case.loaded]
    unloaded = [each for each in shown if not each.drawn.case.loaded]
    if shortening := _first_shortening(setting, loaded, has_company=bool(unloaded)):
        unloaded.append(shortening)
    alone = [*loaded, *unloaded] if len(unloaded) == 1 else loaded
    for each in alone:
        yield _one_case(setting, each, first=each is alone[0])
    if len(unloaded) > 1:
        yield _unloaded_cases(setting, unloaded)


def bare(setting: RibSetting) -> Draft:
    """The sheet of a rib that has nothing else to show."""
    figure = setting.ring.figure(setting.span_ruler())
    return Draft(Plate("The rib", [[[figure]]]), [])


def _first_shortening(setting: RibSetting, loaded: list[ShownRibCase], *, has_company: bool) -> ShownRibCase | None:
    """Rib shortening is drawn for one case. On pins it is too slight to be given a sheet to itself."""
    for each in loaded:
        shortening = setting.drawing.shortenings.get(each.drawn.case.name)
        if shortening and (has_company or not each.drawn.supports.pinned):
            return ShownRibCase(shortening.drawn, shortening.scales, f"{each.topic}.shortening")
    return None


def _one_case(setting: RibSetting, shown: ShownRibCase, *, first: bool) -> Draft:
    ring = setting.ring
    drawn = shown.drawn
    tall = ring.extent.height > 0.8 * ring.extent.width
    ruler = setting.span_ruler((90, 130) if tall else (180, 70))
    named = setting.wishes.force_scale if first and not setting.half else None
    # Both force polygons have this one scale, so that a length can be carried from one to the other.
    forces = setting.rulers.force(_polygon_room(drawn, tall=tall), most=1.8, named=named)

    trial_figures = trial.figures_of(ring, drawn)
    pressure = PressureFigures(ring, drawn, shown.scales, chords=trial_figures.chords if trial_figures else ())
    top = [[pressure.rib_figure(ruler)], [pressure.polygon_figure(forces)]]
    diagrams = case_diagrams(setting, drawn, shown.scales)
    sums = None if ring.rib.axis.straight else division_table(ring, drawn)

    rows: list[Row]
    others: list[list[Row]] = []
    if not setting.standing:
        rows = [top, _flat_row(diagrams, ruler)]
        if trial_figures:
            rows.insert(1, [[trial_figures.funicular_figure(ruler)], [trial_figures.polygon_figure(forces)]])
    elif trial_figures:
        ways = _steep_with_trial(setting, top, trial_figures, diagrams, ruler=ruler, forces=forces, tall=tall)
        rows, *others = ways
    elif ring.extent.width > 1.6 * ring.extent.height:
        # With no trial funicular there is room for M at the rib's own scale, and a table beside it.
        moment = diagrams.moment.standing_figure(ruler, height=15)
        small = _standing(setting, [diagrams.shear, diagrams.normal_force])
        rows = [top, [[moment], [sums]] if sums else [[moment]], [[figure] for figure in small]]
        sums = None
    else:
        rows = [top, [[figure] for figure in _standing(setting, diagrams.forces)]]

    steps = method(drawn.steps) if drawn.steps else None
    tables = [station_table(ring, drawn, shown.scales), loads_table(ring, drawn), sums, steps]
    key = pressure.key + trial.KEY if trial_figures else pressure.key
    subject = drawn.case.title or f"{pressure.subject}, {drawn.case.words}"
    plate = Plate(subject, rows, [table for table in tables if table], key, other_ways=[[each] for each in others])
    return Draft(plate, [shown.topic])


def _polygon_room(drawn: DrawnRibCase, *, tall: bool) -> Room:
    """Many rays need a longer load line, if their numbers are to be read."""
    if tall:
        return 50, 110
    return (120, 100) if len(drawn.strips.loads) > _FEW_LOADS else (80, 70)


def _flat_row(diagrams: RibCaseDiagrams, ruler: Ruler) -> Row:
    flat = [each.flat_figure(ruler, height=12, most=2.4) for each in diagrams if each]
    return [[replace(figure, beside=True) for figure in flat]]


def _standing(setting: RibSetting, diagrams: Sequence[RibDiagram]) -> list[Figure]:
    """At a small scale of their own."""
    ruler = setting.rulers.length((70, 60), most=1.6)
    return [each.standing_figure(ruler, height=10) for each in diagrams]


def _steep_with_trial(
    setting: RibSetting,
    top: Row,
    figures: trial.RibTrialFigures,
    diagrams: RibCaseDiagrams,
    *,
    ruler: Ruler,
    forces: Ruler,
    tall: bool,
) -> list[list[Row]]:
    """The arrangements to try. A steep rib takes much of the height, so the lesser figures stand side by side."""
    poles = figures.polygon_figure(forces)
    moment, shear, normal_force = _standing(setting, diagrams.forces)
    if figures.shares_verticals and not tall:
        return [[top, [[figures.funicular_figure(ruler)], [poles]], [[moment], [shear], [normal_force]]]]
    funicular = replace(figures, apart=True).funicular_figure(setting.rulers.length((70, 90) if tall else (100, 70)))
    in_two_rows: list[Row] = [[*top, [poles]], [[funicular], [moment], [shear], [normal_force]]]
    in_three_rows: list[Row] = [top, [[funicular], [poles]], [[moment], [shear], [normal_force]]]
    in_pairs: list[Row] = [top, [[poles], [funicular, moment], [shear, normal_force]]]
    return [in_two_rows, in_pairs, in_three_rows] if tall else [in_three_rows, in_pairs, in_two_rows]


def _unloaded_cases(setting: RibSetting, shown: list[ShownRibCase]) -> Draft:
    """With no loads the line of pressure is one straight line, so several cases fit on a sheet."""
    ring = setting.ring
    stacked = len(shown) == 2 and not setting.standing
    ruler = setting.rulers.length((180, 50) if stacked else (115, 45), most=1.5)
    rows: list[Row] = []
    tables: list[Table] = []
    key: list[KeyEntry] = []
    for count, each in enumerate(shown, start=1):
        title = each.drawn.case.title or each.drawn.case.name
        pressure = PressureFigures(ring, each.drawn, each.scales, plain=True)
        rib = pressure.rib_figure(ruler)
        rib = replace(rib, name=f"{rib.name}-{count}", title=title)
        if pressure.working:
            rib = replace(rib, notes=[" ".join([*pressure.working, *pressure.sign_notes])], notes_show=pressure.worked)

        diagram = case_diagrams(setting, each.drawn, each.scales).moment
        diagram = replace(diagram, name=f"{diagram.name}-{count}", symbol="")
        if setting.standing:
            moment = diagram.standing_figure(ruler, height=9)
        else:
            moment = diagram.flat_figure(ruler, height=24, most=1.5)

        if stacked:
            rows.append([[replace(rib, beside=True), replace(moment, beside=True)]])
        else:
            rows.append([[rib], [moment]])
        stations = station_table(ring, each.drawn, each.scales)
        tables.append(replace(stations, title=title, notes=()))
        key += [entry for entry in pressure.key if entry not in key]
    topics = [each.topic for each in shown]
    return Draft(Plate("Lines of pressure without load", rows, tables, key), topics)
