"""The zip archive and the XML of which a workbook is made, opened within limits."""

import io
import zipfile
import zlib
from collections.abc import Callable
from xml.parsers import expat

from graphstat.errors import ProblemError

MOST_UNPACKED = 50_000_000  # bytes
MOST_ELEMENTS = 1_500_000
Attributes = dict[str, str]


def damaged() -> ProblemError:
    return ProblemError("is a damaged workbook; open it in a spreadsheet, and save it again")


def too_large(limit: str) -> ProblemError:
    return ProblemError(f"is over the limit of {limit} for a workbook; copy the table to a new one")


class Archive:
    """Only the parts that have been scanned are passed on, so that nothing unseen reaches calamine."""

    def __init__(self, data: bytes) -> None:
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        except (zipfile.BadZipFile, ValueError, NotImplementedError):
            raise damaged() from None
        self._entries = {entry.filename.replace("\\", "/").lower(): entry for entry in self._zip.infolist()}
        self._seen: dict[str, bytes] = {}
        self._unpacked = 0
        self._elements = 0

    def has(self, name: str) -> bool:
        return name.lower() in self._entries

    def part(self, name: str) -> bytes:
        entry = self._entries.get(name.lower())
        if entry is None or entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise damaged()
        self._unpacked += entry.file_size
        if self._unpacked > MOST_UNPACKED:
            raise too_large(f"{MOST_UNPACKED // 10**6} MB unpacked")
        try:
            with self._zip.open(entry) as file:
                self._seen[name] = file.read(entry.file_size + 1)
        except (zipfile.BadZipFile, zlib.error, EOFError, ValueError, RuntimeError):
            raise damaged() from None
        return self._seen[name]

    def scan(
        self,
        name: str,
        start: Callable[[str, Attributes], None],
        end: Callable[[str], None] | None = None,
        text: Callable[[str], None] | None = None,
    ) -> None:
        """Tell of each tag of a part in turn, by its name without a prefix."""
        data = self.part(name)
        self._elements += data.count(b"<") - data.count(b"</")
        if self._elements > MOST_ELEMENTS:
            raise too_large(f"{MOST_ELEMENTS:,} XML elements")
        parser = expat.ParserCreate("utf-8")
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = _refuse_entities
        parser.StartElementHandler = lambda tag, attributes: start(tag.rpartition(":")[2], attributes)
        if end:
            parser.EndElementHandler = lambda tag: end(tag.rpartition(":")[2])
        parser.CharacterDataHandler = text
        try:
            parser.Parse(data, True)
        except ProblemError:
            raise
        except (expat.ExpatError, ValueError, LookupError):
            raise damaged() from None

    def elements(self, name: str) -> list[tuple[str, Attributes]]:
        """The tags of a small part, in order."""
        found: list[tuple[str, Attributes]] = []
        self.scan(name, lambda tag, attributes: found.append((tag, attributes)))
        return found

    def withhold(self, name: str) -> None:
        self._seen.pop(name, None)

    def repacked(self) -> io.BytesIO:
        copy = io.BytesIO()
        with zipfile.ZipFile(copy, "w") as archive:
            for name, data in self._seen.items():
                archive.writestr(name, data)
        copy.seek(0)
        return copy


def _refuse_entities(name: str, system: str | None, public: str | None, has_own_entities: int) -> None:
    """A few entities that refer to one another can unfold into gigabytes."""
    if has_own_entities:
        raise damaged()
