"""Exercises on a bridge's details: on its pin or, if it has none, on its hinge or its splice."""

from collections.abc import Collection, Mapping
from typing import Any

from graphstat.analysis.checks import FORCE, LENGTH, MOMENT, STRESS
from graphstat.exercises.data import ANGLE
from graphstat.exercises.paths import KeyPath, Keys
from graphstat.exercises.rules import LOAD_SHARES, USUAL_SIGNS, Asked, DataWords, ExerciseRules, Posed, Shares
from graphstat.plates.rulers import Rulers
from graphstat.plates.solids import CONCRETE
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN
from graphstat.structures.details.model import Details
from graphstat.structures.details.model.hinge import ConsidereHinge
from graphstat.structures.details.model.pin import Pin
from graphstat.structures.details.model.riveted import Splice
from graphstat.structures.details.plates.hinge import draw_throat
from graphstat.structures.details.plates.pin import PinView
from graphstat.structures.details.plates.splice import SpliceViews

_IN_ORDER_OF_CHOICE = ("pin", "hinge", "splice")
_SIZES = ("diameter", "spacing", "wire", "pitch", "gauge", "hole", "inner", "offset", "embedment")
_QUESTIONS = [
    "pin.moment.size",
    "pin.shear.size",
    "pin.stresses.bending",
    "pin.stresses.bearing",
    "pin.friction.moment",
    "hinge.throat.transformed.I",
    "hinge.kern",
    "hinge.elastic.moment",
    "hinge.elastic.eccentricity",
    "splice.rivets.force",
    "splice.stresses.bars",
    "splice.stresses.covers",
]
# A check's label may say where the greatest value lies, which is for the student to find.
_LABELS = {
    "details.pin.stresses.bending": "Greatest bending stress",
    "details.pin.stresses.bearing": "Greatest bearing stress",
    "details.hinge.elastic.eccentricity": "Eccentricity of the thrust",
    "details.splice.stresses.bars": "Greatest stress in the bars",
    "details.splice.stresses.covers": "Greatest stress in the covers",
}


class DetailsExercise(ExerciseRules[Details]):
    """One part is set. Its forces vary, and its sizes do not, so that it always fits."""

    data_words = DataWords(
        kinds={
            **dict.fromkeys(_SIZES, LENGTH),
            **dict.fromkeys(("fx", "fy", "force", "thrust"), FORCE),
            "rotation": ANGLE,
            "moment": MOMENT,
            "E": STRESS,
        },
        unstated=["allowable", "rib.bars", "members.*.at"],
    )
    signs = USUAL_SIGNS | {"size": "Give each greatest moment, shear and stress without its sign."}

    def pose(self, asked: Asked) -> Posed:
        details = self.structure
        if details.pin:
            return self._pose_pin(details.pin)
        if details.hinge:
            return _pose_hinge(details.hinge)
        assert details.splice is not None
        return self._pose_splice(details.splice)

    def _pose_pin(self, pin: Pin) -> Posed:
        view = PinView(self.problem, pin, Rulers(self.units).length((140, 80)))

        def draw(pen: Pen) -> None:
            with pen.showing(GIVEN):
                view.draw_dimensioned(pen)

        task = "Construct the funicular of each plane, and combine their ordinates at right angles."
        task += f" The plates are {view.members}"
        return Posed("pin", draw, view.extent, task, funicular_room=0.8, width=110.0, dimensioned_in=self._drawn_unit)

    def _pose_splice(self, splice: Splice) -> Posed:
        views = SpliceViews(self.problem, splice, Rulers(self.units).length((140, 80)))
        plan = views.plan()
        task = "Measure the net width at each row, and plot the force that is left in the bars."
        return Posed("splice", plan.draw, plan.extent, task, dimensioned_in=self._drawn_unit)

    @property
    def _drawn_unit(self) -> str:
        """A metric detail is dimensioned in millimetres, whatever the unit of the answers."""
        fine_unit, _ = self.units.fine
        return fine_unit if fine_unit == "mm" else ""

    def usual_questions(self, results: Mapping[str, Any], case: str) -> list[str]:
        return _QUESTIONS

    def usual_shares(self, keys: Keys) -> Mapping[KeyPath, Shares]:
        members = keys["details"].get("pin", {}).get("members", {})
        paths: list[KeyPath] = [("details", "pin", "members", name, part) for name in members for part in ("fx", "fy")]
        paths += [("details", "splice", "force"), ("details", "hinge", "thrust"), ("details", "hinge", "rotation")]
        return dict.fromkeys(paths, LOAD_SHARES)

    def case_to_set(self, named: str | None) -> str:
        """Details have no cases: their forces are keys of their own."""
        return ""

    def adapt(self, keys: Keys, case: str, spoken_of: Collection[KeyPath]) -> None:
        parts = keys["details"]
        chosen = next(part for part in _IN_ORDER_OF_CHOICE if part in parts)
        if self.structure.has_working_drawing:
            keys.get("sheet", {}).pop("scale", None)  # that of the working drawing, which is too small to work at
        keys["details"] = {chosen: parts[chosen]}

    def label(self, path: str, checked_as: str) -> str:
        return _LABELS.get(path, checked_as)


def _pose_hinge(hinge: ConsidereHinge) -> Posed:
    box = Box(-hinge.width / 2, -hinge.depth / 2, hinge.width / 2, hinge.depth / 2)

    def draw(pen: Pen) -> None:
        with pen.showing(GIVEN):
            pen.shape(box.corners, CONCRETE, "throat")
            draw_throat(pen, hinge)

    with_room_beside = box._replace(right=box.right + 1.3 * box.height)
    task = "Find the transformed throat's I by two funiculars, and set the thrust against its kern."
    return Posed("throat", draw, with_room_beside, task, holds_room=True)
