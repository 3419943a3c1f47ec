"""The loads on a rib: arrows for single loads, and a band cut into its strips for distributed ones."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from graphstat.analysis.rounding import highest
from graphstat.model.axis import SAME_PLACE, distinct
from graphstat.model.loads import Case
from graphstat.model.quadrature import Array
from graphstat.notation import amount, number
from graphstat.plates.inks import ACTION, BAND, LOAD, LOAD_FONT, STRIP, STRIP_EDGE
from graphstat.plates.loads import ALL_NAMED, DENSE, arrow_share, arrow_style, draw_couple
from graphstat.plates.plane import pairs
from graphstat.plates.strings import Strings
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, UP, Pen, unit
from graphstat.sheet.style import GREEN, TINTS, solid
from graphstat.structures.rib.model.loads import Fill, Fluid, Wind
from graphstat.structures.rib.model.strips import RibLoadPiece
from graphstat.structures.rib.plates.ring import Ring

_ARROW, _BAND = 8.5, 5.5  # mm, for the heaviest


def load_names(pieces: Sequence[RibLoadPiece]) -> list[str]:
    return [piece.load.name or f"{'W' if piece.is_strip else 'P'}{k}" for k, piece in enumerate(pieces, start=1)]


def draw_loads(pen: Pen, ring: Ring, case: Case, pieces: Sequence[RibLoadPiece], strings: Strings) -> float:
    """Returns the level that they reach."""
    shown = list(enumerate(pieces[: strings.last]))
    top = max(
        [ring.extent.bottom, *(y for _, y in strings.points if y < ring.extent.bottom + 0.3 * ring.rib.axis.size)]
    )
    single = [(k, piece) for k, piece in shown if not piece.is_strip]
    tails = _arrows(pen, ring, single, strings)
    top = max([top, *(pen.step(tail, UP, 2.5)[1] for tail in tails)])
    if strips := [(k, piece) for k, piece in shown if piece.is_strip]:
        _side_pressure(pen, ring, case, strips)
        top = max([top, *(_fill(pen, ring, load) for load in case.distributed if isinstance(load, Fill))])
        banded = replace(case, distributed=tuple(load for load in case.distributed if not isinstance(load, Fill)))
        top = _band(pen, ring, banded, strips, strings, top, [x for x, _ in tails])
    return top


def _arrows(pen: Pen, ring: Ring, loads: list[tuple[int, RibLoadPiece]], strings: Strings) -> list[XY]:
    """An arrow stops at the ring, or at its vertex of the line of pressure where that comes first."""
    heaviest = max((math.hypot(piece.load.fx, piece.load.fy) for _, piece in loads), default=0.0)
    tails: list[XY] = []
    for k, piece in loads:
        load, optional = piece.load, len(loads) > ALL_NAMED
        point, size, reach = (load.x, load.y), math.hypot(load.fx, load.fy), ring.reach(pen, load.position)
        if load.m and len(loads) <= 10 * DENSE:
            draw_couple(pen, point, load.m, amount(abs(load.m), ring.units.moment), reach + 3.2, optional=optional)
        if not size:
            continue
        back, (tx, ty) = unit((-load.fx, -load.fy)), ring.rib.axis.tangents(np.array([load.position]))[0]
        clear = reach / max(abs(back[0] * ty - back[1] * tx), 0.4) + 0.7
        if vertex := strings.vertex(k):
            beyond = ((vertex[0] - load.x) * back[0] + (vertex[1] - load.y) * back[1]) / pen.sx
            clear = max(clear, beyond + 1.1) if beyond * pen.sx < 0.3 * ring.rib.axis.size else clear
        tip = pen.step(point, back, clear)
        tail = pen.step(tip, back, _ARROW * (arrow_share(size, heaviest) if len(loads) <= DENSE else 0.6))
        if len(loads) > DENSE and tails and pen.mm(tail, tails[-1]) < 2.2:
            continue
        tails.append(tail)
        if vertex and pen.mm(point, vertex) > 2:
            pen.line([point, vertex], ACTION, "line-of-action")
        pen.arrow(tail, tip, arrow_style(len(loads)), "load")
        if len(loads) > DENSE:
            continue
        text = number(size) if optional else amount(size, ring.units.force)
        pen.label(text, tail, back, LOAD_FONT, gap=0.8, optional=optional, swing=22 if optional else 180, role="load")
        if not load.fx:
            pen.carry(min(point, vertex or point, key=lambda each: each[1]))
    return tails


def _downward(ring: Ring, case: Case, positions: Array) -> tuple[Array, NDArray[np.bool_]]:
    """The downward load per length of span or, if every load is so given, of rib; and where that is exact.

    Per length of span, the weight of a rib has no bound where it is upright, and there the band is cut down.
    """
    dx, dy = np.abs(ring.rib.axis.velocities(positions).T)
    along = [load.along_member for load in case.distributed if not load.sideways]
    run = np.hypot(dx, dy) if all(along) else np.maximum(dx, 0.3 * dy) if any(along) else dx
    down = -case.intensities(ring.rib, positions)[:, 1]
    return np.divide(down, run, out=np.zeros_like(down), where=dx > 1e-9 * dy), (run == dx) | all(along)


def _band(
    pen: Pen,
    ring: Ring,
    case: Case,
    strips: list[tuple[int, RibLoadPiece]],
    strings: Strings,
    top: float,
    taken: list[float],
) -> float:
    axis = ring.rib.axis
    breaks = [t for t in distinct(case.breaks(ring.rib), axis.corners(20.0), [ring.stop]).tolist() if ring.shows(t)]
    count = 25 if len(breaks) < 50 else 3
    samples = np.ravel([np.linspace(a + 1e-6 * (b - a), b - 1e-6 * (b - a), count) for a, b in pairwise(breaks)])
    columns = (axis.points(samples)[:, 0], *_downward(ring, case, samples))
    found = list(zip(*(column.reshape(-1, count) for column in columns), strict=True))
    stretches = [(x, w) for x, w, _ in found if w.any()]
    if not any(strip.load.fy for _, strip in strips):
        return top
    least, most = (f([0.0, *(f(w.tolist()) for _, w in stretches)]) for f in (min, max))
    rise = _BAND * pen.sy / (most - least or 1.0)
    base = top + (6.5 if stretches else 4.6) * pen.sy - least * rise
    for x, w in stretches:
        pen.shape([(x[0], base), *pairs(np.column_stack([x, base + w * rise])), (x[-1], base)], BAND, "load")
    per = f"{ring.units.force}/{ring.units.length}" + " of rib" * all(
        load.along_member or load.sideways for load in case.distributed
    )
    _intensities(pen, per, [(x[exact], w[exact]) for x, w, exact in found if w[exact].any()], base, rise)
    xs, ws = (
        np.concatenate(column) for column in zip(*stretches or [(np.array([math.inf]), np.zeros(1))], strict=True)
    )
    last = -math.inf
    for k, strip in strips:
        load = strip.load
        if abs(load.fy) <= SAME_PLACE * abs(load.fx) or abs(load.x - last) < 2.2 * pen.sx:
            continue
        last, edge = load.x, axis.point(strip.start)[0]
        if xs[0] < edge:
            pen.line(
                [(edge, base), (edge, base + np.interp(edge + 1e-5 * axis.span, xs, ws) * rise)],
                STRIP_EDGE,
                "strip",
            )
        ends = [(load.x, base + least * rise), pen.step((load.x, base + least * rise), DOWN, 4.0)]
        pen.arrow(ends[0], ends[1], STRIP, "load", reverse=load.fy > 0)
        vertex = strings.vertex(k) if not load.fx else None
        low = (load.x, min(load.y, (vertex or (0, load.y))[1]))
        if all(abs(x - load.x) > 5.5 * pen.sx for x in taken):
            pen.line([ends[1], low], ACTION, "line-of-action")
        if not load.fx:
            pen.carry(low)
    return float(base + most * rise)


def _fill(pen: Pen, ring: Ring, fill: Fill) -> float:
    outline = ring.beside(ring.rib.depths(ring.positions) / 2)
    # A leg carries none.
    outline = [
        point
        for point, on in zip(outline, [*outline[1:], (math.inf, 0.0)], strict=True)
        if on[0] - point[0] > 1e-9 * ring.rib.axis.size
    ]
    road = [(outline[0][0], fill.level), (outline[-1][0], fill.level)]
    pen.shape([*outline, *road[::-1]], solid(TINTS[GREEN]), "fill")
    pen.line(road, LOAD, "fill")
    text = f"fill, {amount(fill.unit_weight, f'{ring.units.force}/{ring.units.length}³')}"
    pen.label(text, road[0], (-1, -0.3), LOAD_FONT, role="load")
    return fill.level


def _side_pressure(pen: Pen, ring: Ring, case: Case, strips: list[tuple[int, RibLoadPiece]]) -> None:
    """The pressure of a fluid against each side from its surface down, and of wind against the side that faces it."""
    axis, fluids = ring.rib.axis, [load for load in case.distributed if isinstance(load, Fluid)]
    winds = [load.intensity for load in case.distributed if isinstance(load, Wind)]
    highest = float(axis.outline[:, 1].max())

    def pressure(out: int, y: float) -> float:
        width, wind = ring.rib.section.width or 1.0, sum(abs(each) for each in winds if each * out < 0)
        return wind + sum(f.unit_weight * (f.width or width) * max(f.surface - y, 0.0) for f in fluids)

    most = max(pressure(out, min(0.0, axis.end[1])) for out in (-1, 1))
    for edge, out, low in ((ring.extent.left, -1, 0.0), (ring.extent.right, 1, axis.end[1]))[: 1 if ring.half else 2]:
        if not pressure(out, low):
            continue
        top = max([*(fluid.surface for fluid in fluids), *(highest for each in winds if each * out < 0)])
        top = min(top, ring.extent.bottom + 0.25 * axis.size)
        wall, per = edge + out * 13 * pen.sx, out * (11 if fluids else _BAND) * pen.sx / most
        levels = sorted({low, top, *(f.surface for f in fluids if low < f.surface < top)})
        pen.shape([(wall, top), (wall, low), *((wall + per * pressure(out, y), y) for y in levels)], BAND, "load")
        pen.label(
            amount(pressure(out, low), f"{ring.units.force}/{ring.units.length}"),
            (wall + per * pressure(out, low) / 2, low),
            DOWN,
            LOAD_FONT,
            role="load",
        )
        last = math.inf
        for load in (strip.load for _, strip in strips if strip.load.fx * out < 0):
            if abs(load.y - last) > 2.2 * pen.sy and load.y <= highest:
                last, tip = load.y, (wall - out * 4.5 * pen.sx, load.y)
                pen.arrow((wall, load.y), tip, STRIP, "load")
                pen.line([tip, (load.x, load.y)], ACTION, "line-of-action")


def sketch_loads(pen: Pen, ring: Ring, case: Case, top: float) -> None:
    """Only where the loads stand, above the level `top`."""
    level, last = top + 3 * pen.sy, (-math.inf, 0.0)
    for load in sorted(case.loads, key=lambda load: load.position):
        if (load.fx or load.fy) and pen.mm(last, (load.x, load.y)) > 2:
            last, back = (load.x, load.y), (-load.fx, -load.fy)
            tip = (load.x, level) if load.fy < 0 and not load.fx else pen.step(last, back, 3)
            pen.arrow(pen.step(tip, back, 5.5), tip, LOAD, "load")
    for each in (load for load in case.distributed if not load.sideways):
        xs = ring.rib.axis.points(np.array(each.breaks(ring.rib)))[:, 0]
        pen.shape(Box(xs.min(), level, xs.max(), level + 2.4 * pen.sy).corners, BAND, "load")


def _intensities(pen: Pen, per: str, stretches: list[tuple[Array, Array]], base: float, rise: float) -> None:
    most = max((np.abs(w).max() for _, w in stretches), default=0.0)
    for x, w in stretches:
        level = np.ptp(w) <= 1e-4 * most
        for k in [len(w) // 2] if level else sorted({0, len(w) - 1, highest(-w, most), highest(w, most)}):
            if abs(w[k]) > 1e-4 * most:
                at, text = (x[k], base + max(w[k], 0.0) * rise), amount(abs(w[k]), per)
                pen.label(
                    text,
                    at,
                    UP,
                    LOAD_FONT,
                    gap=0.8,
                    optional=len(stretches) > 3 or not (level or k == highest(np.abs(w), most)),
                    role="load",
                )
