"""The splice of a tie, and the connection of a rib: the force on a rivet, and the stresses on net sections."""

import numpy as np

from graphstat.analysis.checks import FORCE, LENGTH, STRESS
from graphstat.analysis.findings import Findings
from graphstat.analysis.rounding import highest
from graphstat.geometry import Measure
from graphstat.model.units import Kind
from graphstat.structures.beam import values_of
from graphstat.structures.details import numerics
from graphstat.structures.details.analysis.parts import Demand, PartAnalysis
from graphstat.structures.details.construction.riveted import SetOutRivets, draw_connection, draw_splice
from graphstat.structures.details.model.pin import Pin
from graphstat.structures.details.model.riveted import RibConnection, RivetGroup, Splice

_AREA = Kind(length=2)


class RivetedAnalysis(PartAnalysis):
    """A part that is held by a group of rivets."""

    def compare_rivets(
        self, group: RivetGroup, set_out: SetOutRivets, *, on_a_rivet: Measure, on_them_all: float, part: str
    ) -> None:
        """Both forces are on one plane of shear."""
        count = sum(group.rows)
        self.ledger.put(("rivets", "count"), len(set_out.centres))
        self.headline(("rivets", "force"), "Force on a rivet", FORCE, drawn=on_a_rivet, summed=on_them_all / count)
        demand = Demand("Rivet, on each plane", on_a_rivet, group.allowable, self.units.force)
        self.demands.append(demand)
        self.warn_if_over(demand, f"The force on each rivet of the {part}")


class SpliceAnalysis(RivetedAnalysis):
    """A splice by both routes. It has the stress on the net section of each row, `in_bars` and `in_covers`."""

    def __init__(self, findings: Findings, splice: Splice) -> None:
        super().__init__(findings, "splice")
        self.splice = splice
        self.drawn = drawn = draw_splice(self.board, splice)
        on_them_all = splice.force / splice.planes
        self.compare_rivets(
            splice.rivets, drawn.rivets, on_a_rivet=drawn.on_a_rivet, on_them_all=on_them_all, part="splice"
        )

        self._rows = numerics.splice_rows(splice)
        self._compare_rows()
        self.in_bars = [each.in_bars / (each.width * splice.all_bars) for each in drawn.sections]
        self.in_covers = [each.in_covers / (each.width * splice.all_covers) for each in drawn.sections]
        in_bars = [row.in_bars / (row.width * splice.all_bars) for row in self._rows]
        in_covers = [row.in_covers / (row.width * splice.all_covers) for row in self._rows]
        self._compare_stresses("bars", drawn=self.in_bars, summed=in_bars)
        self._compare_stresses("covers", drawn=self.in_covers, summed=in_covers)
        self.steps = self.steps_so_far()

    def _compare_rows(self) -> None:
        splice = self.splice
        for count, (drawn, summed) in enumerate(zip(self.drawn.sections, self._rows, strict=True), start=1):
            row = self.ledger.under("rows", str(count))
            row.put("rivets", splice.rivets.rows[count - 1])
            row.compare(
                "width", f"Net width, row {count}", LENGTH, splice.width, drawn=drawn.width, summed=summed.width
            )
            area = summed.width * splice.all_bars
            row.compare("area", f"Net area, row {count}", _AREA, area, drawn=drawn.width * splice.all_bars, summed=area)
            label = f"Force in the bars, row {count}"
            row.compare("bars", label, FORCE, splice.force, drawn=drawn.in_bars, summed=summed.in_bars)
            label = f"Force in the covers, row {count}"
            row.compare("covers", label, FORCE, splice.force, drawn=drawn.in_covers, summed=summed.in_covers)

    def _compare_stresses(self, plates: str, drawn: list[Measure], summed: list[float]) -> None:
        greatest = max(summed)
        label = f"Stresses in the {plates}"
        self.ledger.compare_all(("net", plates), label, STRESS, greatest, values_of(drawn), np.array(summed))
        worst = highest(np.array(summed), greatest)
        words = f"{plates.capitalize()}, at row {worst + 1}"
        demand = self.stress(plates, words, drawn=drawn[worst], summed=greatest, limit=self.splice.allowable)
        self.warn_if_over(demand, f"The stress in the {plates} of the splice, at row {worst + 1},")


class ConnectionAnalysis(RivetedAnalysis):
    """The connection of a rib by both routes. `pull` is the horizontal part of its thrust."""

    def __init__(self, findings: Findings, connection: RibConnection, pin: Pin) -> None:
        super().__init__(findings, "connection")
        self.connection = connection
        self.pin = pin
        fx, _ = pin.force_of("rib")
        self.pull = abs(fx)
        self.drawn = drawn = draw_connection(self.board, connection, pull=self.pull)
        thrust = numerics.rib_thrust(connection, self.pull)
        self.headline("thrust", "Thrust of the rib", FORCE, drawn=drawn.thrust, summed=thrust)
        self.ledger.put("plate_thickness", connection.plate_thickness)
        on_a_plate = thrust * connection.share
        self.headline("plate_force", "Force in a plate", FORCE, drawn=drawn.on_a_plate, summed=on_a_plate)
        self.compare_rivets(
            connection.rivets, drawn.rivets, on_a_rivet=drawn.on_a_rivet, on_them_all=on_a_plate, part="connection"
        )
        self.steps = self.steps_so_far()
