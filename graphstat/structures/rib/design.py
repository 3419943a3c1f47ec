"""A rib with what the file says around it."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.summary import SummaryPlan
from graphstat.structures.rib.model.tables import TablesPlan
from graphstat.structures.section import CrossSection

if TYPE_CHECKING:
    from graphstat.structures.rib.model.bridge import Bridge
    from graphstat.structures.rib.model.reinforcement.cage import Cage


@dataclass(frozen=True, eq=False)
class RibDesign:
    """An arch or a frame as its file gives it. The statics needs only the `rib`.

    sections: the cross-section at each station where it is known, for the stresses.
    bridge: what is built on the rib, for its elevation and its quantities.
    stress_sheet, stress_notes: whether the stresses get a sheet, and the file's notes for it.
    summary: the stations at which a combination is set out action by action.
    tables: what is tabulated at points along the rib.
    cage: its reinforcing bars, set out in the concrete.
    """

    rib: Rib
    sections: dict[str, CrossSection]
    bridge: "Bridge | None"
    stress_sheet: bool
    stress_notes: tuple[str, ...]
    summary: SummaryPlan | None = None
    tables: TablesPlan | None = None
    cage: "Cage | None" = None
