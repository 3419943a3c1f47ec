"""A whole problem: one structure, its load cases, the figures printed elsewhere, and wishes for the sheets."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from graphstat.model.combinations import Combination
from graphstat.model.loads import Case
from graphstat.model.traffic import Moving
from graphstat.model.units import IMPERIAL, LENGTHS, Kind
from graphstat.notation import DecimalMark, raised

FORMAT = 1
CALCULATION = "calculation"  # the table that may stand beside any structure, or alone
SET_TABLE = "drawing"  # in a set of drawings, it stands in place of the table of a structure
MomentSide = Literal["tension-side", "positive-up"]  # the side of its line on which a moment is plotted


@dataclass(frozen=True)
class Units:
    """The units of a problem. Every amount is converted to them as it is read."""

    length: str = "m"
    force: str = "kN"
    stress: tuple[str, float] = ("kN/m²", 1.0)  # the unit in which sheets give the stresses of sections, and its size

    @property
    def pressure(self) -> str:
        return f"{self.force}/{self.length}²"

    @property
    def moment(self) -> str:
        return f"{self.force}·{self.length}"

    @property
    def fine(self) -> tuple[str, float]:
        """The unit in which sheets give small movements, and its size."""
        name = "in" if self.length in IMPERIAL else "mm"
        return name, LENGTHS[name] / LENGTHS[self.length]

    def of(self, kind: Kind) -> str:
        """The unit of a kind of quantity, such as kN·m or kN/m². A plain number has none."""
        powers = {self.force: kind.force, self.length: kind.length, "deg": kind.angle}
        above = "·".join(_to_the_power(unit, power) for unit, power in powers.items() if power > 0)
        below = "·".join(_to_the_power(unit, -power) for unit, power in powers.items() if power < 0)
        return f"{above or 1}/{below}" if below else above


def _to_the_power(unit: str, power: int) -> str:
    return unit if power == 1 else unit + raised(power)


@dataclass(frozen=True)
class Printed:
    """A figure from a book or a student. `key` says where in the file it stands; `tolerance` is a part of `scale`."""

    key: str
    quantity: str
    value: float | str
    tolerance: float
    scale: float | None = None
    source: str = ""
    erratum: str = ""


@dataclass(frozen=True)
class NamedScale:
    """`amount` of the problem's units to one `paper_unit` ("cm" or "in")."""

    amount: float
    paper_unit: str


@dataclass(frozen=True)
class SheetWishes:
    """What the [sheet] table asks for."""

    paper: str | None = None
    scale: NamedScale | None = None
    force_scale: NamedScale | None = None
    scales: Mapping[str, NamedScale] = field(default_factory=dict)  # by the name of a figure
    half: bool = False
    together: tuple[str, ...] = ()
    influence: tuple[str, ...] | None = None
    stations: tuple[str, ...] = ()
    deflections: bool = False
    omit: tuple[str, ...] = ()
    decimal: DecimalMark = "point"
    moments: MomentSide = "tension-side"
    institution: str = ""
    subject: str = ""
    place: str = ""
    drawing: str = ""
    credit: str = ""
    notes: tuple[str, ...] = ()
    assumed: tuple[str, ...] = ()  # keys, as "arch.rise" or "load.2.force"


def table_of(form: str) -> str:
    """The table of a problem file in which a form of structure is described."""
    return form.partition(".")[0]


@dataclass(frozen=True, eq=False)
class Problem:
    """Made by `graphstat.load` or `graphstat.build`. `name` begins the names of its sheets."""

    name: str
    source: str
    title: str
    units: Units
    form: str  # the table of the file that describes the structure; and after a full stop, which of its forms
    structure: object
    cases: tuple[Case, ...]
    printed: tuple[Printed, ...] = ()
    sheet: SheetWishes = SheetWishes()
    warnings: tuple[str, ...] = ()
    moving: tuple[Moving, ...] = ()
    combinations: tuple[Combination, ...] = ()
    case_notes: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # by the name of the case
    calculation: object = None  # its written calculations, if it has any
    files: tuple[Path, ...] = ()  # the others that this one refers to
    keys: Mapping[str, Any] = field(default_factory=dict, repr=False)  # as given, so that variants can be made

    @property
    def table(self) -> str:
        return table_of(self.form)

    @property
    def is_a_set(self) -> bool:
        """Whether it is a set of drawings from other problems. Its `structure` is then a `DrawingSet`."""
        return self.table == SET_TABLE
