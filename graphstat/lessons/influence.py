"""Influence lines, traced by replaying a scene with its one load at every place."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from graphstat.geometry import Measure
from graphstat.lessons.chain import PlacedLoad
from graphstat.lessons.scene import HEIGHT, Panel, Scene, Spot
from graphstat.model.problem import Units
from graphstat.sheet.marks import Box
from graphstat.sheet.style import GREEN, INK, OCHRE, TINTS, Font, Style, solid

MOST_LINES = 3
_ORDINATE_FONT = Font(2.7, GREEN, bold=True)


def influence_panels(
    scene: Scene, title: str, labels: Sequence[str], units: Units, height: float, width: float
) -> tuple[Panel, list[Panel]]:
    """A panel for the structure, of so many mm; and beneath it one for each line."""
    space = Panel(scene, title, Box(0, 0, width, height), units.length, pad=(16, 22, 16, 11), give=1)
    partings = np.linspace(height, HEIGHT, len(labels) + 1)
    panels = []
    for label, (top, foot) in zip(labels, pairwise(partings), strict=True):
        box = Box(0, top, width, foot)
        heading = f"Influence line for {label}"
        panels.append(Panel(scene, heading, box, "", pad=(0, 9.5, 0, 4.5), under=space, diagram=True))
    return space, panels


def influence_line(
    panel: Panel, load: PlacedLoad, name: str, label: str, value: Measure, unit: str, scale: float
) -> None:
    """A step that plots `value` under the load, and traces its path. `name` is that of its reading."""
    scene = panel.scene
    board = scene.board
    value = board.tidy(value, scale)
    scene.step(
        f"Measure {label}: it is ",
        value,
        f" {unit}. Plot that under the load, for each place in turn: its influence line.",
    )
    scene.read(name, label[0].upper() + label[1:], value, unit, scale, checked=False)

    x, _ = board.coordinates(load.load.force.point)
    foot = board.plot(x, 0.0)
    tip = board.plot(x, value)
    panel.locus(foot, load.dial, Style(INK, 0.25), "base-line")
    panel.locus(tip, load.dial, Style(OCHRE, 0.45), "influence-line", tint=(foot, solid(TINTS[OCHRE])))
    panel.line([foot, tip], Style(GREEN, 0.55), "ordinate", pair=f"load {load.load.name}")
    panel.dot(tip, "ordinate", 0.8, solid(GREEN))
    negative = board.below(value, 0.0)
    panel.label([value], Spot(tip, 0.0, 1.7), _ORDINATE_FONT, when=-negative + 1.0)
    panel.label([value], Spot(tip, 0.0, -1.7), _ORDINATE_FONT, when=negative)
