"""The least thrust carried down each buttress. A buttress that yields brings the arch to that thrust, and no lower."""

from dataclasses import replace

from graphstat.model.loads import Case, PointLoad
from graphstat.structures.masonry.analysis.drawing import Buttress
from graphstat.structures.masonry.analysis.study import Study
from graphstat.structures.masonry.numerics.states import RingState
from graphstat.structures.wall import Comparison, Wall, draw_wall


def find_buttresses(study: Study, buttresses: dict[str, Wall], state: RingState) -> None:
    line, joints = study.drawing.thrusts["least"], study.arch.joints
    for name, wall in buttresses.items():
        k, way = (0, -1.0) if name == "A" else (-1, 1.0)
        thrust, ray, (x, y) = line.pressure.thrusts[k], line.pressure.funicular.rays[k], joints.middles[k].tolist()
        # A thrust that runs along the joint has no pressure point, and is moved to the middle with its couple.
        (px, py), couple = thrust.point or (x, y), float(thrust.moment or 0.0)
        load = PointLoad(px, py, way * ray.dx, way * ray.dy, way * couple, name="arch")
        drawn = draw_wall(study.board, wall, Case(name), [load], None)
        fx, fy, moment = (way * state.forces[k]).tolist()
        computed = PointLoad(px, py, fx, fy, moment + (x - px) * fy - (y - py) * fx)
        ledger = study.findings.ledger("masonry", "buttresses", name)
        verdict = Comparison(ledger, wall, replace(drawn, loads=[computed])).record(f"Buttress {name}")
        tips = [j for j in drawn.joints if j.point is None or not j.left < j.point.x < j.right]
        slides = [j for j in drawn.joints if wall.friction and abs(j.H.value) > wall.friction * j.V.value]
        ledger.put("stands", stands := not tips and not slides)
        if not stands:
            how = "overturns" if tips else "slides"
            where = "its base" if (tips or slides)[-1] is drawn.joints[-1] else "a joint above its base"
            verdict = [f"It {how} on {where}, even under the least thrust.", *verdict]
        study.drawing.buttresses.append(Buttress(name, wall, drawn, verdict, stands))
