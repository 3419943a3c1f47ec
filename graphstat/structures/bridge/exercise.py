"""Exercises on a bridge: taking off its quantities from the elevation."""

from collections.abc import Mapping
from typing import Any

from graphstat.analysis.checks import LENGTH
from graphstat.claims import given
from graphstat.exercises.data import ANGLE, UNIT_WEIGHT
from graphstat.exercises.paths import KeyPath, Keys
from graphstat.exercises.rules import Asked, DataWords, ExerciseRules, Posed, Shares
from graphstat.notation import listed
from graphstat.structures.bridge.model import WholeBridge
from graphstat.structures.bridge.plates import bridge_setting
from graphstat.structures.rib.arrangement import BridgeElevation, BridgeSurvey

_TASK = "Take off the quantities. Scale from the elevation whatever the data do not give, and measure each part whole."
_LENGTHS = ("size", "height", "spacing", "rib_spacing", "road", "crown", "gap")
_SHOWN = ("ground", "water", "strata", "levels", "support", "span.*.at", "span.*.span", "span.*.rise")
_NOT_ASKED = ("notes", "prices", "currency", "item", "detail", "problem")


class BridgeExercise(ExerciseRules[WholeBridge]):
    """The sizes of the members vary. The spans stay as they are, since the site is made to suit them."""

    data_words = DataWords(
        kinds={**dict.fromkeys(_LENGTHS, LENGTH), "fill": UNIT_WEIGHT, "skew": ANGLE},
        unstated=[*_SHOWN, *_NOT_ASKED],
    )
    needs_loads = False

    def pose(self, asked: Asked) -> Posed:
        # With nothing surveyed, the elevation gives no answer away.
        view = BridgeElevation(bridge_setting(self.problem, self.structure, BridgeSurvey()))
        return Posed("elevation", view.draw, view.extent, f"{_TASK} {self._widths}", width=240.0)

    @property
    def _widths(self) -> str:
        """What neither the elevation shows, nor perhaps the data."""
        spans = [placed.span for placed in self.structure.bridge.spans]
        unit = self.units.length
        ribs = listed([given(span.ribs * span.rib_width, unit) for span in spans])
        sentences = [f"Span by span, the ribs are {ribs} wide in all."]
        if lengths := {span.floor_beams.length for span in spans if span.floor_beams.places}:
            sentences.append(f"The floor beams are {listed([given(each, unit) for each in sorted(lengths)])} long.")
        return " ".join(sentences)

    def usual_questions(self, results: Mapping[str, Any], case: str) -> list[str]:
        volumes = [f"{part}.volume" for part in ("ribs", "deck", "floor_beams", "posts", "fill")]
        return [*volumes, "clearances.1.headroom"]

    def usual_shares(self, keys: Keys) -> Mapping[KeyPath, Shares]:
        shares: dict[KeyPath, Shares] = {
            ("bridge", "deck", "thickness"): Shares(0.75, 1.0),
            ("bridge", "deck", "width"): Shares(1.0, 1.25),
            ("bridge", "floor_beams", "depth"): Shares(0.8, 1.2),
            ("bridge", "posts", "size"): Shares(0.8, 1.3),
        }
        for k in range(len(keys["bridge"]["span"])):
            shares["bridge", "span", k, "section", "depth"] = Shares(0.8, 1.0)
        return shares

    def case_to_set(self, named: str | None) -> str:
        """A general arrangement has no cases."""
        return ""
