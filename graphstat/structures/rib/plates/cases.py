"""The sheet of each load case, and the one that temperature, shrinkage, spread and shortening share."""

from collections.abc import Iterator
from dataclasses import replace

from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.sheet.figures import Plate, Row
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.rib.analysis.scales import Scales
from graphstat.structures.rib.construction.cases import DrawnRibCase
from graphstat.structures.rib.plates import trial
from graphstat.structures.rib.plates.forces import case_loads, diagrams, division_table, station_table
from graphstat.structures.rib.plates.pressure import Pressure
from graphstat.structures.rib.plates.setting import Setting

Entry = tuple[DrawnRibCase, Scales, str]


def plates(setting: Setting) -> Iterator[Draft]:
    drawing = setting.drawing
    entries = [(c.drawn, c.scales, f"cases.{name}") for name, c in drawing.cases.items() if c.drawn.case.drawn]
    loaded, unloaded = ([entry for entry in entries if entry[0].case.loaded == side] for side in (True, False))
    for drawn, _, _ in loaded:
        shortening = drawing.shortenings.get(drawn.case.name)
        if shortening and (unloaded or not drawn.supports.pinned):
            unloaded.append((shortening.drawn, shortening.scales, f"cases.{drawn.case.name}.shortening"))
            break
    for k, entry in enumerate(loaded + unloaded * (len(unloaded) == 1)):
        yield _case(setting, *entry, first=not k)
    if len(unloaded) > 1:
        yield _movements(setting, unloaded)


def bare(setting: Setting) -> Draft:
    return Draft(Plate("The rib", [[[setting.ring.figure(setting.span_ruler())]]]), [])


def _case(setting: Setting, drawn: DrawnRibCase, scales: Scales, topic: str, *, first: bool) -> Draft:
    ring, rulers = setting.ring, setting.rulers
    pressure, upright = Pressure(ring, drawn, scales), ring.extent.height > 1.1 * ring.extent.width
    ruler = setting.span_ruler((70, 130) if upright else (180, 70))
    named = setting.wishes.force_scale if first and not setting.half else None
    polygon = pressure.polygon_figure(rulers.force((50, 110) if upright else (80, 65), 1.8, named))
    rows: list[Row] = [[[pressure.rib_figure(ruler)], [polygon]]]
    key, figures = (
        pressure.key,
        trial.TrialFigures(ring, drawn, drawn.trial)
        if drawn.trial and any(c.line for c in drawn.trial.closings)
        else None,
    )
    if figures and upright:
        rows = [
            [
                *rows[0],
                [
                    figures.funicular_figure(rulers.length((70, 70))),
                    figures.polygon_figure(rulers.force((70, 55), 1.8)),
                ],
            ]
        ]
    elif figures:
        own = rulers.length((170, 50)) if setting.standing and not figures.upright else ruler
        rows.append(
            [
                [figures.funicular_figure(own)],
                [figures.polygon_figure(rulers.force((85, 40 if setting.standing else 50), 1.8))],
            ]
        )
    found = list(diagrams(ring, drawn, scales))
    sums = division_table(ring, drawn)
    if setting.standing:
        stood, small = [pair for pair in found if pair[0].symbol != "e"], rulers.length((70, 60), 1.6)
        if not figures and ring.extent.width > 1.6 * ring.extent.height:
            # With no trial funicular there is room for M at the rib's own scale.
            moment, unit = stood.pop(0)
            rows.append(
                [[moment.figure(ring, ruler, rulers.value(unit, (1, 15), 1.0), standing=True)], *[sums] * bool(sums)]
            )
            sums = []
        rows.append(
            [[each.figure(ring, small, rulers.value(unit, (1, 10), 1.0), standing=True)] for each, unit in stood]
        )
    else:
        rows.append(
            [[replace(each.figure(ring, ruler, rulers.value(unit, (1, 12), 2.4)), beside=True) for each, unit in found]]
        )
    tables = [
        station_table(ring, drawn, scales),
        *case_loads(ring, drawn),
        *sums,
        *[method(drawn.steps)] * bool(drawn.steps),
    ]
    subject = drawn.case.title or f"Line of pressure, {drawn.case.words}"
    return Draft(Plate(subject, rows, tables, key + trial.KEY * bool(figures)), [topic])


def _movements(setting: Setting, entries: list[Entry]) -> Draft:
    """With no loads the line of pressure is one straight line, so several cases fit on a sheet."""
    ring, rulers = setting.ring, setting.rulers
    stacked = len(entries) == 2 and not setting.standing
    ruler = rulers.length((180, 50) if stacked else (115, 45), 1.5)
    rows: list[Row] = []
    tables = []
    key: dict[KeyEntry, None] = {}
    for k, (drawn, scales, _) in enumerate(entries):
        pressure, (moment, unit) = Pressure(ring, drawn, scales, plain=True), next(diagrams(ring, drawn, scales))
        figure = pressure.rib_figure(ruler)
        title = drawn.case.title or drawn.case.name
        figure = replace(figure, name=f"{figure.name}-{k + 1}", title=title, notes=pressure.working or figure.notes)
        ordinates = rulers.value(unit, (1, 9 if setting.standing else 24), 1.0 if setting.standing else 1.5)
        moment = replace(moment, name=f"{moment.name}-{k + 1}", symbol="")
        pair = [figure, moment.figure(ring, ruler, ordinates, standing=setting.standing)]
        rows.append([[replace(each, beside=True) for each in pair]] if stacked else [[each] for each in pair])
        tables.append(replace(station_table(ring, drawn, scales), title=title, notes=(), optional=True))
        key |= dict.fromkeys(pressure.key)
    return Draft(Plate("Lines of pressure without load", rows, tables, list(key)), [topic for _, _, topic in entries])
