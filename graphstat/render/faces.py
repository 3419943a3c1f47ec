"""The fonts that matplotlib letters with: DejaVu Sans, and installed ones for what it lacks."""

import unicodedata
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache, lru_cache

import matplotlib
from matplotlib.font_manager import FontEntry, FontProperties, findSystemFonts, fontManager
from matplotlib.ft2font import FT2Font

from graphstat.render.limits import LetteringWarning
from graphstat.sheet import fonts
from graphstat.sheet.fonts import dejavu


def face_for(text: str, bold: bool, size: float) -> FontProperties:
    """Warns of letters that cannot be drawn as they should be."""
    if text.isascii():
        return _face((), bold, size)
    files = {character: _file_with(character) for character in text if not fonts.has(character)}
    if lacking := "".join(character for character, file in files.items() if file is None):
        message = f"No installed font has “{lacking}”, so boxes are drawn instead; install one that has."
        warnings.warn(message, LetteringWarning, stacklevel=1)
    if matplotlib.__version_info__ < (3, 11) and {"R", "AL"} & set(map(unicodedata.bidirectional, text)):
        message = "Writing that runs from the right is drawn backwards; install matplotlib 3.11 or later."
        warnings.warn(message, LetteringWarning, stacklevel=1)
    return _face(tuple(dict.fromkeys(filter(None, files.values()))), bold, size)


@contextmanager
def quiet_about(text: str) -> Iterator[None]:
    """`face_for` tells of missing letters a line at a time, so matplotlib need not tell of each.

    The filters of warnings belong to the whole program, and are left alone unless a letter is missing.
    """
    if text.isascii() or all(fonts.has(character) or _file_with(character) for character in text):
        yield
        return
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        yield


@lru_cache(maxsize=256)
def _face(fallbacks: tuple[str, ...], bold: bool, size: float) -> FontProperties:
    own = str(dejavu.file(bold))
    face = FontProperties(style="normal", variant="normal", weight=400, stretch="normal", size=size)
    if fallbacks:
        face.set_family([_family(file) for file in (own, *fallbacks)])
    else:
        face.set_file(own)
    return face


@cache
def _family(file: str) -> str:
    """matplotlib falls back from family to family only, so each file is made a family of its own."""
    name = f"graphstat {file}"
    fontManager.ttflist.append(FontEntry(fname=file, name=name, weight=400, size="scalable"))
    return name


@cache
def _installed() -> list[str]:
    """Plain faces without serifs first. Looked for afresh, as matplotlib's own list misses fonts installed later."""
    return sorted(findSystemFonts(), key=lambda file: ("Sans" not in file, "Regular" not in file, len(file), file))


@cache
def _letters_in(file: str) -> frozenset[int]:
    try:
        face = FT2Font(file)
    except (OSError, RuntimeError):
        return frozenset()
    return frozenset(face.get_charmap() if face.scalable and "Last" not in face.family_name else ())


@cache
def _file_with(character: str) -> str | None:
    return next((file for file in _installed() if ord(character) in _letters_in(file)), None)
