"""Scenes and sheets as the plain data that the page's script reads; `web/types.d.ts` describes it."""

from collections.abc import Iterable, Sequence
from dataclasses import asdict
from itertools import chain, repeat
from typing import Any

from graphstat.analysis.solution import Solution
from graphstat.geometry import Measure, Point
from graphstat.lessons.program import Program
from graphstat.lessons.scene import HEIGHT, WIDTH, Choice, Dial, Part, Place, Scene
from graphstat.lessons.stepping import Stepped
from graphstat.sheet.marks import Disc, Mark, Stroke
from graphstat.sheet.style import Font, Style

Data = dict[str, Any]


class Packer:
    def __init__(self, solution: Solution) -> None:
        self._styles: dict[Style | Font, int] = {}
        self._computed = {
            c.name: c.quantity.shown(c.quantity.computed) for c in solution.checks if c.against == "summed"
        }

    @property
    def styles(self) -> list[Data]:
        return [asdict(style) for style in self._styles]

    def _style(self, style: Style | Font) -> int:
        return self._styles.setdefault(style, len(self._styles))

    def sheet(self, stepped: Stepped, title: str) -> Data:
        return {
            "title": title,
            "width": stepped.sheet.width,
            "height": stepped.sheet.height,
            "steps": [{"words": [step.caption], "focus": step.focus} for step in stepped.steps],
            "marks": [self._fixed(mark) | {"step": step, "turn": turn} for mark, step, turn in stepped.marks],
        }

    def _fixed(self, mark: Mark) -> Data:
        points = mark.points if isinstance(mark, Stroke) else [mark.at]
        data: Data = {"role": mark.role, "at": _differences((round(100 * x), round(100 * y)) for x, y in points)}
        if isinstance(mark, Stroke):
            data |= {"kind": "shape" if mark.closed else "line", "style": self._style(mark.style)}
            return data | ({"pair": mark.pair} if mark.pair else {})
        if isinstance(mark, Disc):
            return data | {"kind": "disc", "style": self._style(mark.style), "radius": round(mark.radius, 2)}
        data |= {"kind": "text", "style": self._style(mark.font), "words": [mark.text], "anchor": mark.anchor}
        return data | ({"upright": True} if mark.vertical else {})

    def scene(self, scene: Scene) -> Data:
        program, panels = Program(scene.board), {panel: k for k, panel in enumerate(scene.panels)}
        slot = program.slot

        def words(parts: Sequence[Part]) -> list[Any]:
            return [
                [slot(p.which), p.words] if isinstance(p, Choice) else p if isinstance(p, str) else slot(p)
                for p in parts
            ]

        def spot(place: Place) -> list[int]:
            if isinstance(place, Point):
                return [slot(place)]
            shifts = [by if isinstance(by, Measure) else round(by, 2) for by in (place.along, place.across)]
            return [slot(part) for part in (place.point, *shifts, place.way or scene.board.across)]

        def dial(given: Dial | None) -> Data | None:
            if given is None:
                return None
            return {"slot": slot(given.number), "step": given.step, "least": given.least, "most": given.most}

        packers: dict[str, Any] = {"panel": panels.get, "style": self._style, "words": words, "when": slot}
        packers |= {"spots": lambda places: _differences(map(spot, places)), "sweep": dial}
        return {
            "title": scene.title,
            "width": WIDTH,
            "height": HEIGHT,
            "steps": [{"words": words(parts), "focus": None} for parts in scene.steps],
            "marks": [
                {key: packers.get(key, lambda same: same)(part) for key, part in mark.items() if part is not None}
                for mark in scene.marks
            ],
            "board": {
                "panels": [
                    {key: getattr(panel, key) for key in ("title", "box", "unit", "pad", "give", "diagram")}
                    | {"under": panel.under and panels[panel.under]}
                    for panel in scene.panels
                ],
                "handles": [
                    {"kind": each.kind, "name": each.name, "panel": panels[panel], "step": step, "reach": each.reach}
                    | {"spot": spot(each.at), "dials": [dial(d) for d in each.dials], "says": words(each.says)}
                    | {"places": each.places and slot(each.places)}
                    for each, panel, step in scene.handles
                ],
                "readings": [
                    {"name": each.name, "label": each.label, "slot": slot(each.value), "unit": each.unit}
                    | {"step": each.step, "computed": self._computed.get(each.name) if each.checked else None}
                    | {"when": each.when and slot(each.when)}
                    for each in scene.readings
                ],
                "needs": [[slot(need), otherwise] for need, otherwise in scene.needs],
                "frozen": scene.frozen,
                "values": program.values,
                "names": (names := [name for _, name, _ in program.moves]),
                "moves": _differences(([made, *inputs] for made, _, inputs in program.moves), names),
            },
        }


def _differences(rows: Iterable[Sequence[int]], keys: Iterable[str] | None = None) -> list[list[int]]:
    """Each row less the last one of its key. Drawings repeat themselves, so these deflate to a fraction."""
    last: dict[str, Sequence[int]] = {}
    packed = []
    for row, key in zip(rows, keys or repeat(""), strict=False):
        packed.append([now - was for now, was in zip(row, chain(last.get(key, ()), repeat(0)), strict=False)])
        last[key] = row
    return packed
