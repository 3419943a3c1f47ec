"""From a file, or the name of a built-in, to parsed TOML."""

import codecs
import re
import tomllib
from pathlib import Path
from typing import Any

from graphstat import catalogue
from graphstat.errors import ProblemError, suggestion

MOST_BYTES = 20_000_000


def read_text(source: str | Path, warnings: list[str]) -> str:
    """The text of a file or, if there is no file of that name, of the built-in."""
    path = Path(source)
    try:
        if isinstance(source, str) and source in catalogue.names() and not path.is_file():
            return catalogue.text(source)
        with path.open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except FileNotFoundError:
        raise ProblemError(f"no such file or built-in problem; {suggestion(path.stem, catalogue.names())}") from None
    except OSError as error:
        reason = "it is a folder" if isinstance(error, IsADirectoryError) else error.strerror
        raise ProblemError(f"cannot be read: {reason}; name a problem file") from None
    if len(data) > MOST_BYTES:
        raise ProblemError(f"is larger than the limit of {MOST_BYTES // 10**6} MB for a problem file")
    return decode(data, warnings)


def decode(data: bytes, warnings: list[str]) -> str:
    marked_utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    for encoding in ["utf-16"] if marked_utf16 else ["utf-8-sig", "cp1252"]:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            if encoding == "cp1252":
                warnings.append("The file is not UTF-8, and is read as Windows-1252. Check its accented letters.")
            return re.sub(r"\r+\n?", "\n", text)
    raise ProblemError("is not a text file; save the problem as TOML in UTF-8")


def parse(text: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except RecursionError:
        raise ProblemError("has brackets nested too deeply; no value needs more than three") from None
    except ValueError as error:
        place = re.search(r"at line (\d+)", str(error))
        line = f": {text.split(chr(10))[int(place[1]) - 1].strip()[:100]}" if place else ""
        mend = 'write key = value, with text and amounts with units in straight quotes ("12 kN")'
        raise ProblemError(f"is not valid TOML. {error}{line}; {mend}") from None
