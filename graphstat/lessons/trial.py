"""The two steps in which a trial funicular is drawn and closed."""

from collections.abc import Sequence

from graphstat.constructions.three_points import Trial
from graphstat.geometry import Point
from graphstat.geometry.live_board import defined, live
from graphstat.lessons import drawing
from graphstat.lessons.scene import Panel
from graphstat.plates.inks import CLOSING, TRIAL

_ON_LOAD_LINE = (
    "A trial string is parallel to the next load, and never meets it. Move the trial pole off the load line."
)


def closed_trial(
    space: Panel,
    poles: Panel,
    trial: Trial,
    pole: drawing.FreePoint,
    points: Sequence[Point],
    where: str,
    *,
    whole: bool = True,
) -> None:
    """Draw a trial funicular between the outer `points`, and then its closing lines.

    `where` names those lines in the caption. They may not span the `whole` of the funicular.
    """
    scene = space.scene
    board = scene.board
    funicular = trial.funicular
    scene.step("Choose any trial pole O′, and draw its funicular: each string parallel to its ray.")
    drawing.load_line(poles, funicular.polygon)
    drawing.pole(poles, funicular.pole, "O′", side=1.0 if funicular.pole.x > 0 else -1.0)
    pole.handle(poles, "Trial pole O′")
    if all(map(defined, funicular.vertices)):
        for vertex in funicular.vertices:
            scene.need(vertex, _ON_LOAD_LINE)
    end = trial.closings[-1].far if whole else funicular.crossing(-1, board.parallel(board.up, points[-1]))
    end = board.either(end, funicular.abreast(-1, points[-1]))
    drawing.funicular(space, poles, funicular, TRIAL, points[0], end)

    scene.step(
        f"Close the trial funicular {where}. A ray parallel to a closing line meets the load line at a "
        "point of division, which splits the loads along that line into the shares of its two ends."
    )
    for k, closing in enumerate(trial.closings):
        near = live(closing.line).start
        far = live(closing.far)
        pair = f"closing-{k}"
        space.line([near, far], CLOSING, "closing-line", pair=pair)
        space.dot(far, "closing-line", 0.7)
        poles.line([funicular.pole, closing.division], CLOSING, "closing-ray", pair=pair)
        poles.dot(closing.division, "division-point", 0.7)
