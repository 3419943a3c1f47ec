"""What to do about a line that is not TOML."""

import re

_TEXT_OR_COMMENT = re.compile(r""""(?:\\.|[^"\\])*"|(?<![\d])'[^']*'|#.*""")
_VALUE_ENDS = r"\s*($|[,}\]])"
_QUOTE_IT = 'write key = value, with text and amounts with units in quotes ("12 kN")'
_CLOSE_IT = "close the bracket or the quotes, or put a comma between its items, here or above"

# By the first pattern that the line matches, once its texts are emptied and its comment is dropped.
_MENDS = {
    r"^(//|/\*|[;%!]|--)|\s//|;\s*[^\W\d][^=]*$": "begin a comment with #",
    r"^\[\[[\w. -]+\]$|^\[[\w. -]+(\]\])?$": "head a table as [name], or one that repeats as [[name]]",
    r"""(^|[{,])\s*([^\W\d][\w -]*|"")\s*(:|==)""": "write one = between a key and its value",
    r"(^|[{,])\s*[^\W\d]\w*( \w+)+\s*=": "a key has no spaces; join its words with _, or quote a name of your own",
    r"(^|[{,.\[])\s*[\w-]*[^\x00-\x7f][\w-]*\s*[=\]]": 'put a name with accents or other signs in quotes, like "Süd"',
    r"^[\w.-]+\s*=$": "give a value after the =, on the same line, or leave the key out",
    rf"(?i)=\s*(yes|no|on|off){_VALUE_ENDS}": "write true or false",
    rf"(?i)=\s*(none|null|nil){_VALUE_ENDS}": "leave out a key that has no value",
    r"\(\s*[-+.\w]+\s*,": "write a point or a list in square brackets, like [3, 4]",
    r"^[\w.-]+\s*=\s*[-+]?\d+([, ]\d{3})*(,\d+|[, ]\d{3}(\.\d+)?)$": (
        "write the decimal mark as a point, and thousands with no comma or space"
    ),
    r"[=\[,]\s*[-+]?(\.\d|\d+\.(?!\d))": "write a digit on both sides of the decimal point",
    rf"[=\[,]\s*[-+]?0\d+{_VALUE_ENDS}": "write a number with no zero before it",
    r"^[\w.-]+\s*=[^{\[]*[,;]\s*[\w.-]+\s*=": "give each key a line of its own",
    r"^[\w.-]+\s*=[^{\[]*,\s*\S": "put a list in square brackets, like [3, 4]",
    r"\[[-+\d.\s]*\d\s+[-+]?[\d.]+\s*\]|\]\s*\[|\d\s*;\s*[-\d]": "put a comma between the items of a list",
    r'\d\s*"$|^[^"]*"""$': 'put a backslash before an inch mark within quotes, like "16\'-6\\""; or write ft and in',
}


def advice(error: str, lines: list[str]) -> str:
    """The parser's `error` as a message, with the line that it names and the mend."""
    place = re.search(r"at line (\d+)", error)
    number = min(int(place[1]), len(lines)) if place else len(lines)
    line = "".join(letter if letter.isprintable() else " " for letter in lines[number - 1].strip()[:100])
    reason, _, _ = error[:200].partition(" (at ")
    return f"line {number} is not valid TOML: {reason.lower()}\n  {number} | {line}\n  {_mend(error, line)}"


def _mend(error: str, line: str) -> str:
    if re.search("overwrite|twice|Duplicate|immutable|redefine", error):
        return _given_twice(line)
    if re.fullmatch(r"\[\[?[\w. -]+\]\]?", line) and not re.search("declaration|newline", error):
        return _CLOSE_IT  # a sound heading is a fault only within a list or a table that was left open
    if re.search(r"Unescaped|hex value", error):
        return "write a path with / between its folders, and any other backslash twice"
    bare = _TEXT_OR_COMMENT.sub(lambda found: "" if found[0].startswith("#") else '""', line).strip()
    for pattern, mend in _MENDS.items():
        if re.search(pattern, bare):
            return mend
    if "Expected newline" in error and bare.endswith((",", ";")):
        return f"leave out the {bare[-1]} at the end of the line"
    unquoted = re.fullmatch(r"""([\w.-]+)\s*=\s*([^"\[\]{}=\\]+)""", bare)
    if unquoted and not _is_one_value(unquoted[2]):
        return f'put text, arithmetic and amounts with units in quotes: {unquoted[1]} = "{unquoted[2]}"'
    if re.search(r"[=\[,]\s*([^\W\d]|[-+]?[\d.]+\s*[^\d\s.,\]}eE])", re.sub(r"[\w-]+\s*=", "=", bare)):
        return _QUOTE_IT
    is_left_open = re.search("Unclosed|Unterminated|end of document|Illegal character", error)
    return _CLOSE_IT if is_left_open or bare.startswith("[") or "=" in bare else _QUOTE_IT


def _is_one_value(text: str) -> bool:
    return bool(re.fullmatch(r"[-+]?\d+(\.\d+)?([eE][-+]?\d+)?,?|true|false", text))


def _given_twice(line: str) -> str:
    if heading := re.match(r"\[+\s*([\w.-]+)", line):
        name = heading[1]
        return f"if there are several, as of loads, begin every one with [[{name}]]; or else give [{name}] only once"
    return "give each key once; to begin another load, write [[load]] again"
