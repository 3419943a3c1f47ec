"""The values that stand beside a dragged frame. Each is named by its path in the report."""

import math
from collections.abc import Mapping, Sequence
from functools import cached_property

import numpy as np

from graphstat.geometry import Measure
from graphstat.lessons.scene import Scene
from graphstat.model.problem import Units
from graphstat.model.reactions import reaction_label
from graphstat.structures.frame.analysis.reactions import drawn_reaction
from graphstat.structures.frame.analysis.results import CaseResults, Reaction
from graphstat.structures.frame.analysis.scales import CaseScales, scale_of_movements
from graphstat.structures.frame.board.marks import least_and_greatest
from graphstat.structures.frame.construction.equilibrium import Equilibrium
from graphstat.structures.frame.construction.form import FrameForm
from graphstat.structures.frame.construction.movements import FrameMovements
from graphstat.structures.frame.construction.names import link_spelling, redundant_symbol

_MOST_REDUNDANTS = 6
_MOST_MEMBERS = 2
_MOST_BARS = 6


class FrameReadings:
    def __init__(self, scene: Scene, form: FrameForm, found: CaseResults, units: Units) -> None:
        self._scene = scene
        self._form = form
        self._frame = form.frame
        self._found = found
        self._units = units

    def read_redundants(self, links: Sequence[int], forces: Mapping[int, Measure]) -> None:
        if len(links) > _MOST_REDUNDANTS:
            return
        for number, link in enumerate(links):
            path = ("redundants", link_spelling(self._form, link))
            is_moment = self._form.lines[link] is None
            self._read(path, f"Redundant {redundant_symbol(number)}", forces[link], is_moment=is_moment)

    def read_reactions(self, equilibrium: Equilibrium) -> None:
        for support in self._frame.supports:
            name = self._frame.joints[support.joint].name
            for part, value in zip(Reaction._fields, drawn_reaction(equilibrium, support), strict=True):
                if isinstance(value, Measure):
                    self._read(("reactions", name, part), reaction_label(name, part), value, is_moment=part == "m")

    def read_moments(self, moments: Mapping[int, Sequence[Measure]]) -> None:
        """In the members that are bent most each way at the start."""
        scale = self._found.moment_scale
        extremes = {member: least_and_greatest(self._scene.board, values) for member, values in moments.items()}
        for key, sign, end in (("max", 1, 1), ("min", -1, 0)):
            own = {member: pair[end] for member, pair in extremes.items()}
            for member in _leading({k: sign * each.value / scale for k, each in own.items()}, _MOST_MEMBERS):
                name = self._frame.members[member].name
                path = ("members", name, "extremes", key, "M")
                self._read(path, f"{key.title()}. M, {name}", own[member], is_moment=True)

    def read_bars(self, equilibrium: Equilibrium) -> None:
        """Of many, those that carry most at the start."""
        forces = {
            bar: equilibrium.sizes.get(link, self._form.nil) for bar, link in self._form.parts.link_of_bar.items()
        }
        for bar in _leading({k: abs(each.value) / self._found.force_scale for k, each in forces.items()}, _MOST_BARS):
            name = self._frame.members[bar].name
            self._read(("bars", name), f"Bar {name}", forces[bar])

    @cached_property
    def scale_of_movements(self) -> float:
        found = self._found
        assert found.shape is not None
        greatest = max(float(np.hypot(curve[:, 1], curve[:, 2]).max()) for curve in found.shape.curves)
        scales = CaseScales(loads=found.force_scale, force=found.force_scale, moment=found.moment_scale)
        return scale_of_movements(self._frame, found.case, scales, greatest)

    def read_movement(self, movements: FrameMovements) -> None:
        """That of the joint which moves most at the start."""
        scale = self.scale_of_movements
        sizes = [round(math.hypot(dx.value, dy.value) / scale, 9) for dx, dy in movements.joints]
        farthest = sizes.index(max(sizes))
        name = self._frame.joints[farthest].name
        for axis, part in zip("xy", movements.joints[farthest], strict=True):
            path = self._path("deflections", name, f"d{axis}")
            self._scene.read(path, f"{name} moves, {axis}", part, self._units.length, scale)

    def unit_and_scale(self, *, is_moment: bool) -> tuple[str, float]:
        if is_moment:
            return self._units.moment, self._found.moment_scale
        return self._units.force, self._found.force_scale

    def _read(self, path: Sequence[str], label: str, value: Measure, *, is_moment: bool = False) -> None:
        self._scene.read(self._path(*path), label, value, *self.unit_and_scale(is_moment=is_moment))

    def _path(self, *parts: str) -> str:
        return ".".join(("cases", self._found.case.name, *parts))


def _leading(sizes: Mapping[int, float], count: int) -> list[int]:
    """The keys of the greatest few, in their own order. Of equals the first is taken, whatever the rounding."""
    return sorted(sorted(sizes, key=lambda k: (-round(sizes[k], 9), k))[:count])
