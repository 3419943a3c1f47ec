"""One case of a wall, drawn against computed, and its verdict in words."""

import math

import numpy as np

from graphstat.analysis.checks import FORCE, LENGTH, MOMENT, RATIO, STRESS
from graphstat.analysis.findings import Ledger
from graphstat.constructions.force_polygon import force_polygon
from graphstat.constructions.funicular import funicular
from graphstat.constructions.resultant import resultant
from graphstat.notation import amount, number, tidy
from graphstat.structures.wall import numerics as exact
from graphstat.structures.wall.analysis.drawing import DrawnWall, Joint
from graphstat.structures.wall.model import Wall


def compare_earth(ledger: Ledger, wall: Wall, drawn: DrawnWall, joint: Joint, words: str) -> None:
    """The thrust on the part above a joint."""
    board, back, acting = ledger.findings.board, wall.back(joint.level), drawn.acting[: joint.index]
    found = resultant(
        funicular(board, force_polygon(board, [each.force for each in acting if each.kind == "earth"], figure="earth"))
    )
    assert back is not None and found.line is not None
    row, foot = exact.forces_above(wall, joint.level, ())["earth"], board.point(*back.foot)
    point, size = board.intersect(found.line, board.join(foot, board.point(*back.at(back.top)))), math.hypot(*row[:2])
    ledger.compare("thrust", f"Thrust of the earth{words}", FORCE, size, found.vector.length, size, headline=True)
    ledger.compare("fx", "Its level part", FORCE, size, found.fx.value, row[0])
    ledger.compare("fy", "Its upright part", FORCE, size, found.fy.value, row[1])
    ledger.compare(
        "height", "Its height", LENGTH, wall.size, point.y - joint.level, -row[2] / row[0] - joint.level, headline=True
    )


class Comparison:
    def __init__(self, ledger: Ledger, wall: Wall, drawn: DrawnWall) -> None:
        self.findings, self.wall, self.drawn = ledger.findings, wall, drawn
        self.ledger, self.units = ledger, ledger.findings.problem.units
        self.rows = [
            np.array(list(exact.forces_above(wall, joint.level, drawn.loads).values())) for joint in drawn.joints
        ]
        base = drawn.joints[-1]
        turning = float(np.abs(exact.about(self.rows[-1], base.left, base.level)).sum())
        self.force = float(np.abs(self.rows[-1][:, :2]).sum()) + turning / wall.size
        self.moment = self.force * wall.size

    def record(self, subject: str) -> list[str]:
        """Returns the verdict in words; those that bode ill are also warnings."""
        x = self._joints()
        said = [self._base(x), self._overturning(), self._sliding()]
        self.findings.warnings += [f"{subject}: {text}" for text, ill in said if ill]
        return [text[0].upper() + text[1:] for text, _ in said if text]

    def _joints(self) -> float | None:
        """Returns the computed centre of pressure on the base."""
        reported, x = [], None
        for k, (joint, rows) in enumerate(zip(self.drawn.joints, self.rows, strict=True), start=1):
            middle, base = (joint.left + joint.right) / 2, joint.level == self.wall.base
            h, v, m = (
                float(rows[:, 0].sum()),
                -float(rows[:, 1].sum()),
                float(exact.about(rows, middle, joint.level).sum()),
            )
            ledger, words = (
                (self.ledger, "on the base") if base else (self.ledger.under("joints", str(k)), f"on joint {k}")
            )
            values = {
                "V": (FORCE, self.force, joint.V.value, v),
                "H": (FORCE, self.force, joint.H.value, h),
                "M": (MOMENT, self.moment, joint.M.value, m),
            }
            for name, (kind, scale, *both) in values.items():
                ledger.compare(name, f"{name} {words}", kind, scale, *both, headline=base and name != "M", report=base)
                if joint.level == self.wall.stem:
                    self.ledger.compare(
                        ("stem", name),
                        f"{name} in the stem",
                        kind,
                        scale,
                        *(abs(each) for each in both),
                        headline=name == "M",
                    )
            if joint.level == self.wall.stem and self.wall.back(joint.level):
                compare_earth(self.ledger.under("stem", "earth"), self.wall, self.drawn, joint, " on the stem")
            x = middle - m / v if joint.point is not None else None
            if joint.point is not None and x is not None:
                scale = (self.moment + abs(x - middle) * self.force) / v
                ledger.compare(
                    "x", f"Resultant {words}, x", LENGTH, scale, joint.point.x, x, headline=base, report=False
                )
            e = None if x is None else tidy(x - middle, self.wall.size)
            third = e is not None and abs(e) <= (joint.right - joint.left) / 6 * (1 + 1e-9)
            reported.append(
                {
                    "level": joint.level,
                    "V": tidy(v, self.force),
                    "H": tidy(h, self.force),
                    "x": x,
                    "e": e,
                    "middle_third": third,
                }
            )
        for name in ("x", "e", "middle_third"):
            self.ledger.put(name, reported[-1][name])
        self.ledger.put("joints", reported)
        return x

    def _base(self, x: float | None) -> tuple[str, bool]:
        wall, base, bearing, ledger = self.wall, self.drawn.joints[-1], self.drawn.bearing, self.ledger
        ledger.put("stands", bearing is not None)
        if x is None:
            return "it is lifted off its base.", True
        if bearing is None:
            edge = "left" if x < (base.left + base.right) / 2 else "right"
            return f"it overturns about its {edge} edge: the resultant falls outside the base.", True
        load, width = -float(self.rows[-1][:, 1].sum()) / wall.length, base.right - base.left
        found = exact.edge_pressures(load, x, base.left, base.right)
        most, borne = max(found[2:]), found[1] - found[0]
        # Near an edge the triangle is short, and magnifies any rounding in x.
        scale = most * self.force / (load * wall.length) * wall.size / borne
        pressures = {
            "left": (bearing.left, found[2]),
            "right": (bearing.right, found[3]),
            "mean": (bearing.mean, load / width),
        }
        for name, (drawn, computed) in pressures.items():
            ledger.compare(("pressure", name), f"Pressure, {name}", STRESS, scale, drawn.value, computed, headline=True)
        ledger.put(("pressure", "width"), borne)
        for name, drawn in self.drawn.slabs.items():
            way = (wall.soil.side if wall.soil else 1) * (1 if name == "heel" else -1)
            computed = exact.slab_moment(wall, wall.faces(wall.stem or 0.0)[way > 0], way, found, self.drawn.loads)
            ledger.compare(
                (name, "M"),
                f"M in the {name}",
                MOMENT,
                self.moment * width / borne,
                drawn.value,
                computed,
                headline=True,
            )
        text = (
            "the resultant lies in the middle third"
            if borne >= width * (1 - 1e-9)
            else f"the resultant leaves the middle third, and only {amount(borne, self.units.length)} of the base bears"
        )
        if wall.allowable and most > wall.allowable:
            return (
                f"{text}. The pressure is {number(100 * (most / wall.allowable - 1), figures=2)} % over the allowable.",
                True,
            )
        return f"{text}.", False

    def _overturning(self) -> tuple[str, bool]:
        base, factors = self.drawn.joints[-1], []
        for (name, (holding, upsetting)), x, way in zip(
            self.drawn.overturning.items(), (base.left, base.right), (1, -1), strict=True
        ):
            moments = way * exact.about(self.rows[-1], x, base.level)
            held, upset = -float(moments[moments < 0].sum()), float(moments[moments > 0].sum())
            if upset > 1e-7 * self.moment:
                scale = self.moment / upset * (1 + held / upset)
                # A drawing that has lost the upsetting moment must fail its check.
                factor, label = holding / upsetting if upsetting else -1.0, f"Overturning, {name} edge"
                self.ledger.compare(("overturning", name), label, RATIO, scale, factor, held / upset, headline=True)
                factors.append((held / upset, f"{number(holding)} ÷ {number(upsetting)} = {number(factor, figures=3)}"))
            else:
                self.ledger.put(("overturning", name), None)
        self.ledger.put(("overturning", "least"), min(factors)[0] if factors else None)
        return (
            f"the factor against overturning is {min(factors)[1]}." if factors else "nothing tends to overturn it."
        ), False

    def _sliding(self) -> tuple[str, bool]:
        base, friction = self.drawn.joints[-1], self.wall.friction
        h, v = abs(float(self.rows[-1][:, 0].sum())), -float(self.rows[-1][:, 1].sum())
        self.ledger.put("sliding", None)
        if base.point is None or h <= 1e-7 * self.force:
            return "", False
        self.ledger.put("friction_needed", h / v)
        if friction is None:
            return f"it needs a friction of {number(abs(base.H.value) / base.V.value, figures=3)} not to slide.", False
        drawn = friction * base.V.value / abs(base.H.value)
        self.ledger.compare(
            "sliding", "Sliding", RATIO, self.force / h * (friction + drawn), drawn, friction * v / h, headline=True
        )
        sum_ = f"{number(friction)} × {number(base.V.value)} ÷ {number(abs(base.H.value))} = {number(drawn, figures=3)}"
        return f"{'it slides: ' * (drawn < 1)}the factor against sliding is {sum_}.", drawn < 1
