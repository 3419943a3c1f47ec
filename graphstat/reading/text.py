"""From a file, or the name of a built-in, to parsed TOML."""

import codecs
import os
import re
import tomllib
from contextlib import suppress
from pathlib import Path
from typing import Any

from graphstat import catalogue
from graphstat.errors import ProblemError, suggestion

MOST_BYTES = 10_000_000
DEEPEST = 12
TOO_DEEP = f"has lists or tables nested more deeply than the limit of {DEEPEST}; close their brackets"
# By the first pattern that a faulty line matches.
_MENDS = {
    r"\{[^}]*$": "a table in { } must end on its line; for a long one, begin it with [name] and give a key to a line",
    r"=\s*[-+]?\d+,\d+\s*(#|$)": "write the decimal mark as a point, and thousands with no comma",
    r"=\s*[-+]?(\.\d|\d+\.(?!\d))": "write a digit on both sides of the decimal point",
    r'"[^"]*\\[^"]*"': "write a path with / between its folders",
    "": 'write key = value, with text and amounts with units in quotes ("12 kN")',
}


def read_text(source: str | Path, warnings: list[str]) -> str:
    """The text of a file or, if there is no file of that name, of the built-in."""
    path = Path(source)
    if isinstance(source, str) and source.lower() in catalogue.names() and not path.is_file():
        return catalogue.text(source.lower())
    if not os.path.lexists(path):
        near = suggestion(path.stem, catalogue.names())
        mend = near if near.endswith("?") else "see graphstat list"
        raise ProblemError(f"no such file or built-in problem; {mend}")
    return file_text(path, warnings)


def file_text(path: Path, warnings: list[str]) -> str:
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
    return decode(data, warnings)


def _encodings(data: bytes) -> list[str]:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return ["utf-32"]
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return ["utf-16"]
    # With no mark, UTF-16 shows itself by the empty half of each Latin letter.
    for encoding, halves in (("utf-16-le", data[1:400:2]), ("utf-16-be", data[:400:2])):
        if 2 * halves.count(0) > len(halves):
            return [encoding]
    return ["utf-8-sig", "cp1252"]


def decode(data: bytes, warnings: list[str]) -> str:
    for encoding in _encodings(data):
        with suppress(UnicodeDecodeError):
            text = data.decode(encoding).removesuffix("\x1a")
            if not re.search("[\0-\x06]", text):
                if encoding == "cp1252":
                    warnings.append("The file is not UTF-8, and is read as Windows-1252. Check its accented letters.")
                return re.sub(r"\r+\n|\r", "\n", text)
    raise ProblemError("is not a text file; save it as plain text in UTF-8")


def parse(text: str) -> dict[str, Any]:
    """Only text that is not TOML as it stands is taken to have been pasted."""
    # The parser's time grows with the square of a dotted key's length.
    if re.search(r"""\.(?:[ \t]*+(?:[\w-]++|"[^"\n]{0,99}"|'[^'\n]{0,99}')[ \t]*+\.){99}""", text):
        raise ProblemError(TOO_DEEP)
    try:
        with suppress(ValueError):
            return tomllib.loads(text)
        from graphstat.reading.pasted import straightened

        return tomllib.loads(straightened(text))
    except RecursionError:
        raise ProblemError(TOO_DEEP) from None
    except tomllib.TOMLDecodeError as error:
        raise ProblemError(_syntax(str(error), text.rstrip().split("\n"))) from None
    except ValueError:
        raise ProblemError("has a number with thousands of digits; give one below 1e30") from None


def _syntax(error: str, lines: list[str]) -> str:
    place = re.search(r"at line (\d+)", error)
    k = min(int(place[1]), len(lines)) if place else len(lines)
    line = "".join(letter if letter.isprintable() else " " for letter in lines[k - 1].strip()[:100])
    mend = next(mend for sign, mend in _MENDS.items() if re.search(sign, line))
    if re.search("overwrite|twice|Duplicate", error):
        mend = "give each key once; a table that repeats begins with [[name]]"
    elif not place or "Unclosed" in error:
        mend = "close the bracket or the quotes, here or above"
    reason, _, _ = error[:200].partition(" (at ")
    return f"line {k} is not valid TOML: {reason.lower()}\n  {k} | {line}\n  {mend}"
