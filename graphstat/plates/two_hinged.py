"""How a two-hinged rib gets its thrust: the polygons of Q, their table, and the influence line for H."""

from collections.abc import Mapping

import numpy as np

from graphstat.analysis.checks import Check
from graphstat.analysis.elastic_sums import DrawnInfluence
from graphstat.analysis.rib_drawing import DrawnCase
from graphstat.constructions.two_hinged import TwoHinged
from graphstat.notation import amount, number, tidy, written_sum
from graphstat.plates.check_table import as_printed
from graphstat.plates.diagrams import Diagram
from graphstat.plates.load_table import TOTAL
from graphstat.plates.ring import Ring
from graphstat.plates.rulers import Rulers
from graphstat.plates.weights import WeightFigures
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.figures import Row as FigureRow
from graphstat.sheet.pen import DOWN, UP, Pen
from graphstat.sheet.style import BLUE, RED, REMARK, WHITE, Font, Style
from graphstat.sheet.tables import Row, Table

Printed = Mapping[str, Check]
_MOST_ROWS = 100


def _shown(ring: Ring, elastic: TwoHinged) -> int:
    return elastic.rib.string_at(ring.stop)


def thrust_rows(
    ring: Ring, elastic: TwoHinged, influence: DrawnInfluence, ruler: Ruler, printed: Printed
) -> list[FigureRow]:
    rulers, weights, last = Rulers(ring.units), elastic.weights, _shown(ring, elastic)
    crown, distance = influence.crown, number(weights.upright.pole_distance.value)
    upright = WeightFigures(ring, weights.upright, "Q", "O₁", last, crown, "η", elastic.datum.upright)
    beside = influence.half if ring.half else influence.whole
    level = WeightFigures(ring, weights.level, "Q", "O₂", last, beside, "ξ")
    figures = f"{number(crown.length.value)} × {distance} = {number(crown.moment.value)}"
    by_crown = f"ΣM′Q = η × pole distance = {figures} for a unit load at the crown."
    product = f"{'2 × ' * ring.half}{number(beside.length.value)} × {number(weights.level.pole_distance.value)}"
    sloping = influence.whole.moment.value - elastic.bending.value if ring.rib.axis.end[1] else 0.0
    by_level = f"ΣyQ = {product}{written_sum([1.0, -sloping])[1:]} = {number(elastic.bending.value)}"
    return [
        [
            [upright.funicular_figure("Equilibrium polygon of the elastic weights `Q = y ds/I`", ruler, [by_crown])],
            [upright.polygon_figure("Force polygon of `Q`", rulers.value("", (80, 55), 1.3))],
        ],
        [
            [_influence_figure(ring, elastic, influence, ruler, printed)],
            [level.funicular_figure("`Q` acting horizontally", rulers.length((42, 42), 1.6), [by_level])],
            [level.polygon_figure("Their force polygon", rulers.value("", (40, 40), 1.6))],
        ],
    ]


def _influence_figure(
    ring: Ring, elastic: TwoHinged, influence: DrawnInfluence, ruler: Ruler, printed: Printed
) -> Figure:
    keep = influence.positions <= ring.stop + 1e-9
    positions, values = influence.positions[keep], influence.thrusts[keep]
    values = np.array([tidy(value, float(np.abs(values).max())) for value in values])
    terms = written_sum([elastic.bending.value, elastic.rib_term.value, elastic.tie_term.value])
    notes = [f"H = ΣM′Q ÷ {f'({terms})' if ' ' in terms else terms}."]
    prints = {name: check for name in ring.rib.stations if (check := printed.get(f"influence.thrust.at.{name}"))}
    if prints:
        slips = any(check.status == "erratum" for check in prints.values())
        notes[0] += f" Printed values stand in brackets{'; those marked * are errata' * slips}."
    diagram = Diagram(
        "influence-thrust",
        "Influence line for the thrust `H`",
        positions,
        positions < 0,
        values,
        1.0,
        (BLUE, RED),
        notes,
    )

    def draw(pen: Pen) -> None:
        diagram.lay(pen, ring, peaks=False)
        for name, position in sorted(ring.rib.stations.items(), key=lambda s: (s[0] not in prints, s[0] != "crown")):
            if position > 0 and position < 1 and ring.shows(position):
                at, check = (
                    (ring.rib.axis.point(position)[0], float(np.interp(position, positions, values))),
                    prints.get(name),
                )
                second = (
                    check
                    and check.printed is not None
                    and (f"({as_printed(check.printed)}{'*' * (check.status == 'erratum')})", REMARK)
                )
                pen.dot(at, "ordinate", 0.55, Style(BLUE, 0.22, fill=WHITE))
                pen.label(
                    number(at[1], zeros=True),
                    at,
                    UP,
                    Font(2.3, BLUE),
                    second=second or None,
                    optional=name != "crown" and not check,
                    role="value",
                )
                pen.label(name, (at[0], 0), DOWN, REMARK, optional=True, swing=45)
        ring.centre_line(pen, 0.0, float(values[-1]))

    laid = diagram.figure(ring, ruler, Rulers(ring.units).value("", (1, 34), 1.6))
    return Figure(laid.name, laid.title, draw, laid.extent, ruler, laid.ordinates, notes)


def weight_table(ring: Ring, elastic: TwoHinged, printed: Printed) -> Table:
    """Printed columns stand beside ours."""
    count, weights = _shown(ring, elastic), elastic.weights
    levers, qs = ([each.value for each in column[:count]] for column in (weights.levers, weights.weights))
    columns = {"y": levers, "Q": qs, "yQ": [y * q for y, q in zip(levers, qs, strict=True)]}
    heads, table, total, sources = [""], [[str(k + 1) for k in range(count)]], ["Σ"], []
    for name, values in columns.items():
        heads.append(f"y, {ring.units.length}" if name == "y" else name)
        table.append([number(tidy(value, max(map(abs, values))), zeros=True) for value in values])
        total.append("" if name == "y" else number(sum(values), zeros=True))
        checks = [printed.get(f"elastic_weights.{name}.{k + 1}") for k in range(count)]
        if any(checks):
            heads.append("printed")
            table.append(
                [
                    as_printed(c.printed) + "*" * (c.status != "ok") if c and c.printed is not None else ""
                    for c in checks
                ]
            )
            total.append("")
            sources += [c.source for c in checks if c and c.source] + [
                f"* {c.note}" for c in checks if c and c.status == "erratum"
            ]
    rows = [Row(cells) for cells in zip(*table, strict=True)]
    notes = [each if each.startswith("*") else f"Printed: {each}." for each in dict.fromkeys(sources)]
    notes += [f"The first {_MOST_ROWS} divisions are listed; the sums are of all."] * (count > _MOST_ROWS)
    notes += ["With no section given, I is taken as 1."] * (ring.rib.section.inertia is None)
    return Table(
        "elastic-weights", "Elastic weights", heads, [*rows[:_MOST_ROWS], Row(total, TOTAL, ruled=True)], notes
    )


def working(ring: Ring, elastic: TwoHinged, drawn: DrawnCase) -> tuple[str, ...]:
    """The arithmetic of one case's H."""
    if (found := drawn.working) is None:
        return ()
    terms = [("ΣM′Q", found.loads.value), ("E × free spread", found.strain.value)]
    words = " + ".join(name for name, value in terms if value) or "ΣM′Q"
    top = written_sum([value for _, value in terms])
    words, top = (f"({text})" if all(value for _, value in terms) else text for text in (words, top))
    result = amount(found.value.value, ring.units.force)
    return (f"H = {words} ÷ denominator = {top} ÷ {number(elastic.flexibility.value)} = {result}",)
