"""Opening a DXF file, as text or binary, within limits."""

import io
import logging
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from ezdxf.document import Drawing
from ezdxf.filemanagement import dxf_stream_info
from ezdxf.lldxf.tagger import ascii_tags_loader, binary_tags_loader
from ezdxf.lldxf.types import DXFTag

from graphstat.errors import ProblemError
from graphstat.model.units import LENGTHS

MOST_ENTITIES = 50_000
_BINARY = b"AutoCAD Binary DXF"
_SURVEY_FOOT = 1200 / 3937
# In metres, by the value of $INSUNITS. ezdxf's own factors have only ten figures.
_UNITS = {
    1: LENGTHS["in"],
    2: LENGTHS["ft"],
    3: 5280 * LENGTHS["ft"],
    4: LENGTHS["mm"],
    5: LENGTHS["cm"],
    6: LENGTHS["m"],
    7: LENGTHS["km"],
    10: LENGTHS["yd"],
    14: 0.1,
    21: _SURVEY_FOOT,
    22: _SURVEY_FOOT / 12,
    23: _SURVEY_FOOT * 3,
}

# With no handler at all, Python would print ezdxf's remarks on the file in the midst of our own messages.
logging.getLogger("ezdxf").addHandler(logging.NullHandler())


@dataclass(frozen=True)
class Document:
    """A drawing, and the length of its unit in metres if it states one."""

    drawing: Drawing
    unit: float | None


@contextmanager
def refused_if_damaged() -> Iterator[None]:
    """ezdxf meets a damaged file with errors of many kinds."""
    try:
        yield
    except ProblemError:
        raise
    except Exception:
        raise ProblemError("is damaged or cut short; open it in a CAD program, and save it again as DXF") from None


def too_many_entities() -> ProblemError:
    return ProblemError(
        f"has more entities than the limit of {MOST_ENTITIES:,}, with the vertices of polylines and the copies of "
        "blocks; copy the layers that are needed to a new drawing"
    )


def open_document(data: bytes) -> Document:
    if data.startswith(b"AC10"):
        raise ProblemError("is a DWG file; save it as DXF")
    if b"SECTION" not in data[:100_000]:
        raise ProblemError("is not a DXF drawing; save it as DXF from a CAD program")
    with refused_if_damaged():
        tags = _WatchedTags(_tags(data))
        drawing = Drawing.load(iter(tags))
    return Document(drawing, _UNITS.get(tags.unit_code))


def _tags(data: bytes) -> Iterable[DXFTag]:
    if data.startswith(_BINARY):
        return binary_tags_loader(data)
    data = data.removeprefix(b"\xef\xbb\xbf")
    try:
        text = data.decode("utf-8")
    except UnicodeDecodeError:
        code_page = dxf_stream_info(io.StringIO(data.decode("latin-1"), newline=None)).encoding
        text = data.decode(code_page, "replace")
    return ascii_tags_loader(io.StringIO(text, newline=None))


class _WatchedTags:
    """Counts the entities as they go by, and notes the unit, since ezdxf supplies one where the file has none."""

    def __init__(self, tags: Iterable[DXFTag]) -> None:
        self._tags = tags
        self.unit_code = 0

    def __iter__(self) -> Iterator[DXFTag]:
        entities = 0
        unit_follows = False
        for tag in self._tags:
            if unit_follows:
                self.unit_code = int(tag.value)
            unit_follows = tag.code == 9 and tag.value == "$INSUNITS"
            if tag.code == 0:
                entities += 1
            if entities > MOST_ENTITIES:
                raise too_many_entities()
            yield tag
