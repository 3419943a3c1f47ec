"""Scenes and sheets as the plain data that the page's script reads; `web/types.d.ts` describes it."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import asdict
from itertools import chain, repeat
from typing import Any

from graphstat.analysis.solution import Solution
from graphstat.geometry import Measure, Point
from graphstat.lessons.program import Program
from graphstat.lessons.scene import HEIGHT, WIDTH, Choice, Dial, Handle, Panel, Part, Place, Scene, SceneReading
from graphstat.lessons.stepping import Stepped
from graphstat.sheet.marks import Disc, Mark, Stroke
from graphstat.sheet.style import Font, Style

Data = dict[str, Any]


class Packer:
    """Packs the parts of one lesson. They share one list of `styles`, to which their marks refer by number."""

    def __init__(self, solution: Solution) -> None:
        self._styles: dict[Style | Font, int] = {}
        quantities = [check.quantity for check in solution.checks if check.against == "summed"]
        self._computed = {each.name: each.shown(each.computed) for each in quantities}

    @property
    def styles(self) -> list[Data]:
        return [asdict(style) for style in self._styles]

    def _style(self, style: Style | Font) -> int:
        return self._styles.setdefault(style, len(self._styles))

    def scene(self, scene: Scene) -> Data:
        return _ScenePacker(scene, self._style, self._computed).packed()

    def sheet(self, stepped: Stepped, title: str) -> Data:
        return {
            "title": title,
            "width": stepped.sheet.width,
            "height": stepped.sheet.height,
            "steps": [{"words": [step.caption], "focus": step.focus} for step in stepped.steps],
            "marks": [self._fixed(mark) | {"step": step, "turn": turn} for mark, step, turn in stepped.marks],
        }

    def _fixed(self, mark: Mark) -> Data:
        """A mark of a sheet, with its points in hundredths of a mm."""
        points = mark.points if isinstance(mark, Stroke) else [mark.at]
        data: Data = {"role": mark.role, "at": _differences((round(100 * x), round(100 * y)) for x, y in points)}
        if isinstance(mark, Stroke):
            data |= {"kind": "shape" if mark.closed else "line", "style": self._style(mark.style)}
            if mark.pair:
                data["pair"] = mark.pair
        elif isinstance(mark, Disc):
            data |= {"kind": "disc", "style": self._style(mark.style), "radius": round(mark.radius, 2)}
        else:
            data |= {"kind": "text", "style": self._style(mark.font), "words": [mark.text], "anchor": mark.anchor}
            if mark.vertical:
                data["vertical"] = True
        return data


class _ScenePacker:
    """Packs one scene. Each element that it uses is given a slot in the program that the browser replays."""

    def __init__(self, scene: Scene, style: Callable[[Style | Font], int], computed: Mapping[str, float]) -> None:
        self._scene = scene
        self._style = style
        self._computed = computed
        self._program = Program(scene.board)
        self._slot = self._program.slot
        self._panels = {panel: k for k, panel in enumerate(scene.panels)}

    def packed(self) -> Data:
        scene = self._scene
        steps = [{"words": self._words(parts), "focus": None} for parts in scene.steps]
        marks = [self._mark(mark) for mark in scene.marks]
        board = {
            "panels": [self._panel(panel) for panel in scene.panels],
            "handles": [self._handle(handle, panel, step) for handle, panel, step in scene.handles],
            "readings": [self._reading(reading) for reading in scene.readings],
            "needs": [[self._slot(need), otherwise] for need, otherwise in scene.needs],
            "frozen": scene.frozen,
        }
        # Only now has every slot been asked for.
        board |= self._moves()
        return {"title": scene.title, "width": WIDTH, "height": HEIGHT, "steps": steps, "marks": marks, "board": board}

    def _moves(self) -> Data:
        moves = self._program.moves
        names = [name for _, name, _ in moves]
        slots = ([made, *inputs] for made, _, inputs in moves)
        return {"values": self._program.values, "names": names, "moves": _differences(slots, names)}

    def _mark(self, mark: Mapping[str, Any]) -> Data:
        return {key: self._field(key, value) for key, value in mark.items() if value is not None}

    def _field(self, key: str, value: Any) -> Any:
        match key:
            case "panel":
                return self._panels[value]
            case "style":
                return self._style(value)
            case "words":
                return self._words(value)
            case "when":
                return self._slot(value)
            case "spots":
                return _differences(map(self._spot, value))
            case "sweep":
                return self._dial(value)
        return value

    def _panel(self, panel: Panel) -> Data:
        data = {key: getattr(panel, key) for key in ("title", "box", "unit", "pad", "give", "diagram")}
        data["under"] = None if panel.under is None else self._panels[panel.under]
        return data

    def _handle(self, handle: Handle, panel: Panel, step: int) -> Data:
        return {
            "kind": handle.kind,
            "name": handle.name,
            "panel": self._panels[panel],
            "step": step,
            "reach": handle.reach,
            "spot": self._spot(handle.at),
            "dials": [self._dial(dial) for dial in handle.dials],
            "says": self._words(handle.says),
            "places": None if handle.places is None else self._slot(handle.places),
        }

    def _reading(self, reading: SceneReading) -> Data:
        return {
            "name": reading.name,
            "label": reading.label,
            "slot": self._slot(reading.value),
            "unit": reading.unit,
            "step": reading.step,
            "computed": self._computed.get(reading.name) if reading.checked else None,
            "when": None if reading.when is None else self._slot(reading.when),
        }

    def _words(self, parts: Sequence[Part]) -> list[Any]:
        words: list[Any] = []
        for part in parts:
            if isinstance(part, str):
                words.append(part)
            elif isinstance(part, Choice):
                words.append([self._slot(part.which), part.words])
            else:
                words.append(self._slot(part))
        return words

    def _spot(self, place: Place) -> list[int]:
        if isinstance(place, Point):
            return [self._slot(place)]
        shifts = [by if isinstance(by, Measure) else round(by, 2) for by in (place.along, place.across)]
        way = place.way or self._scene.board.across
        return [self._slot(part) for part in (place.point, *shifts, way)]

    def _dial(self, dial: Dial | None) -> Data | None:
        if dial is None:
            return None
        return {"slot": self._slot(dial.number), "step": dial.step, "least": dial.least, "most": dial.most}


def _differences(rows: Iterable[Sequence[int]], keys: Iterable[str] | None = None) -> list[list[int]]:
    """Each row less the last one of its key. Drawings repeat themselves, so these deflate to a fraction."""
    last: dict[str, Sequence[int]] = {}
    packed = []
    for row, key in zip(rows, keys or repeat(""), strict=False):
        packed.append([now - was for now, was in zip(row, chain(last.get(key, ()), repeat(0)), strict=False)])
        last[key] = row
    return packed
