"""The two steps in which a trial funicular is drawn and closed."""

from collections.abc import Sequence

from graphstat.geometry import Point
from graphstat.lessons import drawing
from graphstat.lessons.board import defined
from graphstat.lessons.polygons import Closing, LiveFunicular
from graphstat.lessons.scene import Panel
from graphstat.plates.inks import CLOSING, TRIAL

_ON_LOAD_LINE = (
    "A trial string is parallel to the next load, and never meets it. Move the trial pole off the load line."
)


def closed_trial(
    space: Panel,
    poles: Panel,
    trial: LiveFunicular,
    pole: drawing.FreePoint,
    closings: Sequence[Closing],
    points: Sequence[Point],
    where: str,
    *,
    whole: bool = True,
) -> None:
    """It runs between the outer `points`. The closing lines, which `where` names, may not span the `whole` of it."""
    scene = space.scene
    scene.step("Choose any trial pole O′, and draw its funicular: each string parallel to its ray.")
    drawing.load_line(poles, trial.polygon)
    drawing.pole(poles, trial.pole, "O′", 1.0 if trial.pole.x > 0 else -1.0)
    pole.handle(poles, "Trial pole O′")
    if all(map(defined, trial.vertices)):
        for vertex in trial.vertices:
            scene.need(vertex, _ON_LOAD_LINE)
    end = closings[-1].far if whole else trial.crossing(-1, scene.board.parallel(scene.board.up, points[-1]))
    end = scene.board.either(end, trial.abreast(-1, points[-1]))
    drawing.funicular(space, poles, trial, TRIAL, points[0], end)
    scene.step(f"Close the trial funicular {where}. The ray parallel to a closing line divides the loads.")
    for k, closing in enumerate(closings):
        space.line([closing.near, closing.far], CLOSING, "closing-line", pair=f"closing-{k}")
        space.dot(closing.far, "closing-line", 0.7)
        poles.line([trial.pole, closing.division], CLOSING, "closing-ray", pair=f"closing-{k}")
        poles.dot(closing.division, "division-point", 0.7)
