"""A Considère hinge: its throat as a section, the eccentricity that its turn causes, and the stresses in its core."""

import shapely

from graphstat.analysis.checks import LENGTH, MOMENT, STRESS
from graphstat.analysis.findings import Findings
from graphstat.claims import result
from graphstat.model.units import Kind
from graphstat.notation import amount
from graphstat.structures.details import numerics
from graphstat.structures.details.analysis.parts import PartAnalysis
from graphstat.structures.details.construction.hinge import PlacedThrust, elastic_thrust, relieved_thrust, scale_core
from graphstat.structures.details.model.hinge import ConsidereHinge
from graphstat.structures.section import CrossSection, LoadedSection, SectionBar, draw_properties

_AREA = Kind(length=2)


class HingeAnalysis(PartAnalysis):
    """A hinge by both routes.

    throat: the construction of its section, with the kern, whose top is at `kern_reach` above the centroid.
    elastic: its thrust where the turn alone would put it.
    acting: the thrust that the stresses are found for: that one, or the one that creep has relieved.
    core_area: that of the concrete in the spirals, with the bars counted as concrete.
    direct, bending, total: the stresses in the core, with compression positive.
    """

    def __init__(self, findings: Findings, hinge: ConsidereHinge) -> None:
        super().__init__(findings, "hinge")
        self.hinge = hinge
        self.throat = draw_properties(self.ledger.under("throat"), LoadedSection(_throat(hinge)))
        self._place_thrusts()
        self._scale_core()
        self._find_stresses()
        self.steps = self.steps_so_far()

    def _place_thrusts(self) -> None:
        board = self.board
        hinge = self.hinge
        centroid = self.throat.kern.centroid
        self.elastic = self.acting = elastic_thrust(board, hinge, centroid, self.throat.areas.inertia)
        self.kern_reach = board.greatest(
            [board.measure(centroid, corner, board.up) for corner in self.throat.kern.corners]
        )
        reach = numerics.kern_reach(hinge)
        self.headline("kern", "Reach of the kern", LENGTH, drawn=self.kern_reach, summed=reach)

        self._moment = numerics.elastic_moment(hinge)
        self.headline(("elastic", "moment"), "Elastic moment", MOMENT, drawn=self.elastic.moment, summed=self._moment)
        self._compare_eccentricity("elastic", "Its eccentricity", self.elastic)
        if hinge.moment:
            self.acting = relieved_thrust(board, hinge, centroid, hinge.moment)
            self._moment = hinge.moment
            self.ledger.put(("relieved", "moment"), hinge.moment)
            self._compare_eccentricity("relieved", "Relieved eccentricity", self.acting)

        eccentricity = self._moment / hinge.thrust
        if eccentricity > reach:
            length = self.units.length
            self.findings.warnings.append(
                f"The thrust in the hinge is {amount(eccentricity, length)} from its axis, and the kern reaches "
                f"{amount(reach, length)}: one face is in tension, and the stresses take it as uncracked."
            )

    def _compare_eccentricity(self, name: str, label: str, thrust: PlacedThrust) -> None:
        self.board.conclude(f"So e = {result(thrust.eccentricity, self.units.length)}.")
        summed = self._moment / self.hinge.thrust
        self.headline((name, "eccentricity"), label, LENGTH, drawn=thrust.eccentricity, summed=summed)

    def _scale_core(self) -> None:
        hinge = self.hinge
        self.core = scale_core(self.board, hinge.spirals)
        self.of_bars = (hinge.ratio - 1) * hinge.steel
        self.core_area = self.core.area + self.of_bars
        area = result(self.core_area, f"{self.units.length}²")
        self.board.conclude(f"With the bars, it comes to {area}.")
        on_strips = numerics.core_by_strips(hinge.spirals)
        exact = numerics.core_area(hinge.spirals)
        self._areas = on_strips + self.of_bars, exact + self.of_bars
        self.ledger.put("steel", hinge.steel)
        for name, label, drawn, more in (
            ("area", "Area of the core", self.core.area, 0.0),
            ("transformed", "Core, with the bars", self.core_area, self.of_bars),
        ):
            self.ledger.compare(
                ("core", name),
                label,
                _AREA,
                exact + more,
                drawn=drawn,
                summed=on_strips + more,
                converged=exact + more,
                least=exact,
                headline=True,
            )

    def _find_stresses(self) -> None:
        board = self.board
        hinge = self.hinge
        board.step(
            "The core alone takes the direct stress. The whole throat bends, "
            "so add My/I at the top of the spirals: that is the greatest stress in the core."
        )
        self.direct = board.number(hinge.thrust) / self.core_area
        moment = self.acting.eccentricity * hinge.thrust
        self.bending = moment * hinge.spirals.radius / self.throat.areas.inertia
        self.total = self.direct + self.bending
        self.least = self.direct - self.bending
        unit, size = self.units.stress
        board.conclude(f"It is {result(self.total, unit, size=size)}.")

        summed, converged = (hinge.thrust / area for area in self._areas)
        bending = self._moment * hinge.spirals.radius / numerics.throat_inertia(hinge)
        self.stress("direct", "Core, direct", drawn=self.direct, summed=summed, converged=converged, limit=None)
        self.stress("bending", "Core, bending", drawn=self.bending, summed=bending, limit=None)
        total = self.stress(
            "total",
            "Core, greatest",
            drawn=self.total,
            summed=summed + bending,
            converged=converged + bending,
            limit=hinge.allowable,
        )
        self.ledger.compare(
            ("stresses", "least"),
            "Core, least",
            STRESS,
            summed + bending,
            drawn=self.least,
            summed=summed - bending,
            converged=converged - bending,
        )
        self.warn_if_over(total, "The stress in the core of the hinge")


def _throat(hinge: ConsidereHinge) -> CrossSection:
    """It is taken as uncracked, as the moment EIθ/l takes it."""
    shape = shapely.box(-hinge.width / 2, -hinge.depth / 2, hinge.width / 2, hinge.depth / 2)
    bars = [SectionBar(each.size.area, y=y, x=x) for each in hinge.bars for x, y in each.places]
    return CrossSection(shape, tuple(bars), ratio=hinge.ratio, cracked=False, material="concrete")
