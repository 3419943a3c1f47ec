"""What the reader of a structure gives back."""

from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.model.loads import Case
from graphstat.model.problem import Structure
from graphstat.model.rib.bridge import Bridge
from graphstat.model.traffic import Moving


@dataclass(frozen=True)
class Parts:
    structure: Structure
    cases: Sequence[Case] = ()
    moving: Sequence[Moving] = ()
    bridge: Bridge | None = None
