"""What a plate asks for: figures in rows, the rulers they share, and tables."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, SupportsFloat

from graphstat.sheet.marks import XY, Box, Group
from graphstat.sheet.pen import Pen
from graphstat.sheet.scales import Scale
from graphstat.sheet.shows import Shows
from graphstat.sheet.tables import Table
from graphstat.sheet.title_block import KeyEntry

if TYPE_CHECKING:
    from graphstat.sheet.passages import Writing


@dataclass(frozen=True, eq=False)
class Ruler:
    """One scale, shared by every figure that names it, and chosen by the layout unless it is `named`.

    At a *fullness* of 1 its largest figure just fills `want`, a width and height in design mm. It grows until
    its fullness is about `most`. A `plain` one, in inches too, takes only 1, 2 and 5, and in centimetres at need 2.5.
    """

    kind: Scale
    want: tuple[float, float]
    most: float = 3.0
    named: Scale | None = None
    plain: bool = False


@dataclass(frozen=True, eq=False)
class Figure:
    """One drawing with its caption.

    `extent` holds what is drawn to scale, in model units. A diagram has a second ruler for its `ordinates`, and
    names the curves that it `plots`: it is marked as computed only unless they have all been compared.

    A flat figure has its heights `enlarged` so many times. Two that are enlarged alike keep their parallels.
    With a `peak`, the ordinates stand on a true shape, so both directions keep the first scale. With a `reach`
    too, the peak is never drawn longer than that length of the shape, however small this has to be drawn.
    `projected` points are carried across to x = 0 in the next figure of the row, which then stands level with this.
    `shows` is what its marks show unless they say otherwise, and what the lines from its `projected` points show.
    Its notes come with the last of its marks, unless `notes_show` something else.
    """

    name: str
    title: str
    draw: Callable[[Pen], None]
    extent: Box
    ruler: Ruler
    ordinates: Ruler | None = None
    notes: Sequence[str] = ()
    peak: float | None = None
    beside: bool = False  # the caption may stand there, where height is dearer than width
    projected: Sequence[XY] = ()
    shows: Shows | None = None
    notes_show: Shows | None = None
    enlarged: float = 1.0
    plots: Sequence[Collection[SupportsFloat]] | None = None
    to_scale: bool = True  # false for forces at one point, where only directions mean anything
    reach: float | None = None


Cell = Sequence[Figure | Table]
Row = Sequence[Cell]
Way = Sequence[Sequence[Row]]  # the rows of each of one or more sheets


@dataclass(frozen=True)
class Placed:
    """Figures that are in their places already.

    On a `whole` sheet they have the side column's room too, and such a sheet may be `turned` upright.
    """

    groups: Sequence[Group]
    whole: bool = False
    turned: bool = False


@dataclass(frozen=True)
class Plate:
    """Rows of cells, each cell a stack. First cells that share a ruler stand with their x in line.

    The same figures, each with a name of its own, may be offered in `other_ways`. One is taken if it draws them larger.
    """

    subject: str
    rows: Sequence[Row]
    tables: Sequence[Table] = ()
    key: Sequence[KeyEntry] = ()
    bolder: float = 1.0  # enlarges the lines and lettering of a plate with little on it
    drawing: str = ""  # its own number, in place of that in the title block
    placed: Placed | None = None  # in place of rows
    other_ways: Sequence[Way] = ()
    writing: "Writing | None" = None  # in place of rows, on whole sheets; the tables follow it
