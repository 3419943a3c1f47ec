"""A rib with what the file says around it."""

from dataclasses import dataclass

from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.bridge import Bridge
from graphstat.structures.section import CrossSection


@dataclass(frozen=True, eq=False)
class RibDesign:
    """The statics needs only the `rib`. The `sections` at its stations give stresses, and the `bridge` an elevation."""

    rib: Rib
    sections: dict[str, CrossSection]
    bridge: Bridge | None
    stress_sheet: bool
    stress_notes: tuple[str, ...]
