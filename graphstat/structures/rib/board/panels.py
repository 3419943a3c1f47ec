"""Where the figures of a rib's load case lie on its board."""

from itertools import pairwise

import numpy as np

from graphstat.lessons.scene import HEIGHT, WIDTH, Panel, Scene
from graphstat.model.problem import Units
from graphstat.model.supports import Supports
from graphstat.sheet.marks import Box
from graphstat.structures.rib.model import Rib

RIB_COLUMN = 172.0  # mm: the width of a low rib's figure, and of those beneath it
_TALL_RIB_COLUMN = 112.0
_MIDDLE_COLUMN_END = 184.0
_TRIAL_POLE_TOP = 88.0
_TITLES = {"influence": "Influence line for H", "trial": "Trial funicular", "moment": "Bending moment M"}


class RibPanels:
    """The rib on the left, and the force polygons on the right.

    The lesser figures lie beneath the rib and share its x; or, if it is `tall`, in a column beside it.
    Only a rib with pinned ends has `trial` and `poles`, and only a low, redundant one has `influence`.
    """

    def __init__(self, scene: Scene, rib: Rib, supports: Supports, units: Units) -> None:
        axis = rib.axis
        has_legs = bool(np.any(np.diff(axis.outline[:, 0]) <= 0))
        self.tall = has_legs or axis.rise > 0.42 * axis.span
        names = []
        if not (supports.determinate or self.tall):
            names.append("influence")
        if supports.pinned:
            names.append("trial")
        names.append("moment")

        title = f"{supports} {rib.kind} and line of pressure"
        if self.tall:
            column = Box(_TALL_RIB_COLUMN, 0, _MIDDLE_COLUMN_END, HEIGHT)
            box = Box(0, 0, column.left, HEIGHT)
            self.space = Panel(scene, title, box, units.length, pad=(20, 30, 20, 26), give=1)
        else:
            column = Box(0, 70 if len(names) > 2 else 78, RIB_COLUMN, HEIGHT)
            box = Box(0, 0, RIB_COLUMN, column.top)
            self.space = Panel(scene, title, box, units.length, pad=(17, 15, 17, 15), give=1)

        box = Box(column.right, 0, WIDTH, _TRIAL_POLE_TOP if supports.pinned else HEIGHT)
        self.forces = Panel(scene, "Force polygon", box, units.force, pad=(9, 13, 11, 16))
        self.poles: Panel | None = None
        if supports.pinned:
            box = Box(column.right, _TRIAL_POLE_TOP, WIDTH, HEIGHT)
            self.poles = Panel(scene, "Trial pole and true pole", box, units.force, pad=(9, 11, 11, 7))

        rows = pairwise(np.linspace(column.top, HEIGHT, len(names) + 1))
        lesser = {
            name: self._lesser(name, Box(column.left, top, column.right, bottom))
            for name, (top, bottom) in zip(names, rows, strict=True)
        }
        self.influence = lesser.get("influence")
        self.trial = lesser.get("trial")
        self.moment = lesser["moment"]

    def _lesser(self, name: str, box: Box) -> Panel:
        scene = self.space.scene
        if self.tall:
            return Panel(scene, _TITLES[name], box, "", pad=(6, 11, 6, 6))
        return Panel(scene, _TITLES[name], box, "", pad=(0, 9.5, 0, 4.5), under=self.space, diagram=name != "trial")
