"""From a file, or the name of a built-in, to parsed TOML."""

import os
import re
import tomllib
from contextlib import suppress
from pathlib import Path
from typing import Any

from graphstat import catalogue
from graphstat.errors import ProblemError, suggestion
from graphstat.reading.encodings import decode, file_bytes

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
    return decode(file_bytes(path), warnings)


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
