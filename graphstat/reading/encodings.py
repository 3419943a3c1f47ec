"""From the bytes of a file to its text, whichever program saved it."""

import codecs
import re
from contextlib import suppress
from pathlib import Path

from graphstat.errors import ProblemError

MOST_BYTES = 10_000_000
_GUESSED = {"cp1252": "Windows-1252", "cp1250": "Windows-1250", "cp932": "Shift-JIS"}
# The letters that each language adds to a-z. A word that mixes two alphabets has been decoded wrongly.
_ALPHABETS = (
    "àâæçéèêëîïôœùûüÿ",  # French
    "äöüßé",  # German
    "áàçéèíìïñóòúùüºª",  # Spanish, Catalan, Italian
    "áâãàçéêíóôõú",  # Portuguese
    "åäæöøé",  # Danish, Norwegian, Swedish
    "áæðéíóöúýþ",  # Icelandic
    "äöõüšž",  # Estonian, Finnish
    "áčďéěíňóřšťúůýž",  # Czech
    "áäčďéíĺľňóôŕšťúýž",  # Slovak
    "ąćęłńóśźż",  # Polish
    "áéíóöőúüű",  # Hungarian
    "čćđšž",  # Croatian, Slovene
    "ăâîşţ",  # Romanian
)
_WORD = re.compile(rb"[A-Za-z\x80-\xff]+")
_CUBED_UNIT = re.compile(rb"(?:[cm]?m|ft|in|yd)\xb3")
_WESTERN_SIGNS = re.compile(rb"[\x80\x84\x85\x91-\x97\xa0\xb0\xb2\xb5\xb7\xd7]")  # the same in both code pages
_JAPANESE_WORD = re.compile(rb"(?:[\x81-\x9f][\x40-\xfc]){2}")
_SAMPLE = 100_000  # bytes from which an encoding is guessed


def file_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", "no file can have this name").lower()
        if isinstance(error, IsADirectoryError | PermissionError) and path.is_dir():
            reason = "it is a folder"
        raise ProblemError(f"cannot be read: {reason}; name a file") from None
    if len(data) > MOST_BYTES:
        raise ProblemError(f"is larger than the limit of {MOST_BYTES // 10**6} MB for a file")
    return data


def decode(data: bytes, warnings: list[str]) -> str:
    """The text, with every line ended by a line feed. An encoding that had to be guessed is told in a warning."""
    encoding = _unicode_encoding(data)
    text = _decoded(data, encoding)
    if text is None and encoding == "utf-8-sig":
        encoding = _code_page(data)
        text = _decoded(data, encoding)
    if text is None and b"\0" not in data:
        raise ProblemError('is in an encoding that is not known; save it in UTF-8 (in Excel, as "CSV UTF-8")')
    if text is None or re.search("[\0-\x06]", text):
        raise ProblemError("is not a text file; save it as plain text in UTF-8")
    if encoding in _GUESSED:
        warnings.append(
            f"The file is not UTF-8, and is read as {_GUESSED[encoding]}. If its letters look wrong, save it in UTF-8."
        )
    return re.sub(r"\r+\n|\r", "\n", text)


def _decoded(data: bytes, encoding: str) -> str | None:
    with suppress(UnicodeDecodeError):
        return data.decode(encoding).removesuffix("\x1a")
    return None


def _unicode_encoding(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    # With no mark, UTF-16 shows itself by the empty half of each Latin letter.
    for encoding, halves in (("utf-16-le", data[1:400:2]), ("utf-16-be", data[:400:2])):
        if 2 * halves.count(0) > len(halves):
            return encoding
    return "utf-8-sig"


def _code_page(data: bytes) -> str:
    """Of the Windows code pages, the one in which the words make most sense. Western Europe's wins a tie."""
    sample = data[:_SAMPLE]
    if _looks_japanese(sample) and _decoded(data, "cp932") is not None:
        return "cp932"
    words = _WORD.findall(_WESTERN_SIGNS.sub(b" ", _CUBED_UNIT.sub(b" ", sample)))
    accented = {word for word in words if not word.isascii()}
    if _count_of_misfits(accented, "cp1250") < _count_of_misfits(accented, "cp1252"):
        return "cp1250"
    return "cp1250" if _decoded(data, "cp1252") is None else "cp1252"


def _looks_japanese(sample: bytes) -> bool:
    """Kana and the common kanji begin with bytes that Latin code pages leave unused, or give to rare signs."""
    if re.search(rb"[\x81\x90]", sample):
        return True
    pairs = set(_JAPANESE_WORD.findall(sample))
    return all(_count_of_misfits(pairs, encoding) for encoding in ("cp1250", "cp1252"))


def _count_of_misfits(words: set[bytes], encoding: str) -> int:
    """How many words are in no one language. A sign that stands alone, such as £ or Ø, is no word."""
    return sum(len(word) > 1 and not _is_of_one_language(word.decode(encoding, "replace")) for word in words)


def _is_of_one_language(word: str) -> bool:
    accents = {letter for letter in word.lower() if not letter.isascii()}
    return any(accents <= set(alphabet) for alphabet in _ALPHABETS)
