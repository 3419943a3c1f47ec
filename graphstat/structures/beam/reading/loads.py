"""Places on a beam, and its load cases."""

from bisect import bisect_left
from dataclasses import replace

from graphstat.model.axis import SAME_PLACE
from graphstat.model.loads import Case, LineLoad, PointLoad
from graphstat.notation import number
from graphstat.reading.loads import case_options, kind_of, loads_by_case, single_loads
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.schema import LoadTable, ProblemFile
from graphstat.structures.beam.model import SETTLING, Beam

MOST_SINGLE, MOST_DISTRIBUTED = 2_000, 200  # in one case


class BeamPlaces:
    """Gives each x as the equal one met before, so that rounding in a unit never parts a load from its support."""

    def __init__(self, length: float) -> None:
        self.length, self._known = length, [0.0, length]

    def find(self, x: float, key: Key) -> float:
        slack = SAME_PLACE * self.length
        if not -slack <= x <= self.length + slack:
            limit = number(self.length, figures=6)
            raise Refusal(key, f"x = {number(x, figures=6)} is off the beam; give an x from 0 to {limit}")
        k = min(bisect_left(self._known, x - slack), len(self._known) - 1)
        if self._known[k] > x + slack:
            self._known.insert(k, x)
        return self._known[k]

    def on_axis(self, place: tuple[float, ...], key: Key) -> float:
        if any(place[1:]):
            raise Refusal(key, "this point is off the beam, which lies along y = 0; give x alone")
        return self.find(place[0], key)

    def between(self, start: float | None, end: float | None, key: Key) -> tuple[float, float]:
        """`from` and `to`, which default to the ends."""
        return self.find(start or 0.0, (*key, "from")), self.find(self.length if end is None else end, (*key, "to"))


def beam_cases(file: ProblemFile, beam: Beam, places: BeamPlaces, warnings: list[str]) -> list[Case]:
    tables = loads_by_case(file)
    if any(support.settlement for support in beam.supports):
        tables.setdefault(SETTLING, [])
    cases = []
    for name, loads in tables.items():
        options = case_options(file, name)
        points: list[PointLoad] = []
        lines: list[LineLoad] = []
        for index, load in loads:
            kind = kind_of(load, index)
            if kind in ("force", "forces", "moment"):
                points += _single(load, index, places)
            elif kind == "distributed":
                lines += _distributed(load, index, places)
            else:
                mend = "a beam takes force, forces, moment and distributed"
                raise Refusal(("load", index, kind), f"{mend}; give this as one of those, or leave it out")
        if len(points) > MOST_SINGLE or len(lines) > MOST_DISTRIBUTED:
            limits = f"{MOST_SINGLE:,} single and {MOST_DISTRIBUTED} distributed loads"
            raise Refusal(("load",), f"the case {name} is over a beam's limit of {limits}; gather some together")
        if any(load.m and load.x in beam.hinges for load in points):
            warnings.append(f"Case {name}: the couple on the hinge is taken to act on the part to its left.")
        points.sort(key=lambda load: (load.x, load.fy, load.fx, load.m))
        cases.append(Case(name, tuple(points), tuple(lines), title=options.title, drawn=options.draw))
    return cases


def _single(load: LoadTable, index: int, places: BeamPlaces) -> list[PointLoad]:
    found = []
    for place, key, single in single_loads(load, index):
        x = places.on_axis(place, key)
        found.append(replace(single, x=x))
        if load.mirror:
            if (image := places.find(places.length - x, key)) == x:
                raise Refusal(("load", index, "mirror"), "a load at the middle would count twice; give it by itself")
            found.append(replace(single, x=image, fx=-single.fx, m=-single.m, name=single.name and f"{single.name}′"))
    return found


def _distributed(load: LoadTable, index: int, places: BeamPlaces) -> list[LineLoad]:
    assert load.distributed is not None
    if load.per == "depth":
        raise Refusal(("load", index, "per"), "this is for the fill over an arch; leave it out")
    ends = places.between(load.start, load.end, ("load", index))
    if ends[0] == ends[1]:
        key = "from" if load.end is None else "to"
        raise Refusal(("load", index, key), "the load begins and ends at one place; give it a length, or use force")
    (start, first), (end, last) = sorted(zip(ends, (load.distributed[0], load.distributed[-1]), strict=True))
    found = [LineLoad(start, end, first, last)]
    if load.mirror:
        start, end = (places.find(places.length - x, ("load", index, "mirror")) for x in (end, start))
        found.append(LineLoad(start, end, last, first))
    return found
