"""Influence lines, traced by replaying a scene with its one load at every place."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from graphstat.geometry import Measure
from graphstat.lessons.chain import Placed
from graphstat.lessons.scene import HEIGHT, WIDTH, Panel, Scene, Spot
from graphstat.model.problem import Units
from graphstat.sheet.marks import Box
from graphstat.sheet.style import GREEN, INK, OCHRE, TINTS, Font, Style, solid

MOST_LINES = 3
_LEFT = 178.0


def influence_panels(
    scene: Scene, title: str, labels: Sequence[str], units: Units, height: float = 66.0, beside: str = "Force polygon"
) -> tuple[Panel, Panel, list[Panel]]:
    """The structure, so many mm in `height`; its force polygon; and beneath it a panel for each line."""
    space = Panel(scene, title, Box(0, 0, _LEFT, height), units.length, (14, 19, 14, 9), give=1)
    forces = Panel(scene, beside, Box(_LEFT, 0, WIDTH, HEIGHT), units.force, (10, 30, 10, 30))
    tops = np.linspace(height, HEIGHT, len(labels) + 1)
    boxes = [Box(0, top, _LEFT, foot) for top, foot in pairwise(tops)]
    return (
        space,
        forces,
        [
            Panel(scene, f"Influence line for {label}", box, "", (0, 9, 0, 4.5), under=space, diagram=True)
            for label, box in zip(labels, boxes, strict=True)
        ],
    )


def influence_line(panel: Panel, load: Placed, name: str, label: str, value: Measure, unit: str, scale: float) -> None:
    scene, board = panel.scene, panel.scene.board
    x, value = board.coordinates(load.load.force.point)[0], board.tidy(value, scale)
    scene.step(
        f"Measure {label}: it is ",
        value,
        f" {unit}. Plot that under the load, for each place in turn: its influence line.",
    )
    scene.read(name, label[0].upper() + label[1:], value, unit, scale, checked=False)
    foot, tip = board.plot(x, 0.0), board.plot(x, value)
    panel.locus(foot, load.dial, Style(INK, 0.25), "base-line")
    panel.locus(tip, load.dial, Style(OCHRE, 0.45), "influence-line", (foot, solid(TINTS[OCHRE])))
    panel.line([foot, tip], Style(GREEN, 0.55), "ordinate", pair=f"load {load.load.name}")
    panel.dot(tip, "ordinate", 0.8, solid(GREEN))
    for sign in (1.0, -1.0):
        panel.label([value], Spot(tip, 1.0, 1.2 * sign), Font(2.7, GREEN, bold=True), when=value * sign + 1e-300 * sign)
