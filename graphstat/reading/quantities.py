"""The kinds of value that a problem file holds, as pydantic types that read units."""

import math
import re
import unicodedata
from collections.abc import Callable
from contextlib import suppress
from numbers import Real
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, GetCoreSchemaHandler, ValidationInfo

from graphstat.model.units import Converter, Kind
from graphstat.reading.hints import Hint

LARGEST = 1e30


class FileTable(BaseModel):
    """A table of the problem file. A key that it does not know is refused."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


def read_amount(value: Any, kind: Kind, converter: Converter) -> float:
    if isinstance(value, str):
        value = converter.read(value, kind)
    if isinstance(value, bool) or not isinstance(value, Real):
        raise ValueError('give a number, or a number with its unit in quotes, like "12.5 m"')
    if not isinstance(value, int) and not math.isfinite(value):
        raise ValueError("give a finite number")
    if value and not 1 / LARGEST < abs(value) < LARGEST:  # type: ignore[operator]
        raise ValueError("give a number between 1e-30 and 1e30 in size, or 0")
    return float(value)


def _reader(kind: Kind) -> BeforeValidator:
    def read(value: Any, info: ValidationInfo) -> float:
        assert info.context is not None
        return read_amount(value, kind, info.context)

    return BeforeValidator(read)


def _one_or_two(kind: Kind, shape: str, *, single: bool = True) -> BeforeValidator:
    def read(value: Any, info: ValidationInfo) -> tuple[float, ...]:
        assert info.context is not None
        allowed = len(value) == 2 if isinstance(value, list | tuple) else single
        if not allowed:
            raise ValueError(f"give {shape}")
        return tuple(read_amount(each, kind, info.context) for each in one_or_several(value))

    return BeforeValidator(read)


def _weight_row(value: Any, info: ValidationInfo) -> tuple[float, ...]:
    assert info.context is not None
    if not isinstance(value, list | tuple) or len(value) not in (3, 4):
        raise ValueError("give [x, y, ds/I], with the depth after them if the ring is to be drawn")
    kinds = Kind(length=1), Kind(length=1), Kind(length=-3), Kind(length=1)
    row = tuple(read_amount(each, kind, info.context) for each, kind in zip(value, kinds, strict=False))
    if min(row[2:]) <= 0:
        raise ValueError("give a weight, and a depth, greater than zero")
    return row


def _angle_or_normal(value: Any, info: ValidationInfo) -> float | str:
    """A line of the file's calculation that is called normal comes before the word."""
    assert info.context is not None
    try:
        return read_amount(value, Kind(angle=1), info.context)
    except ValueError:
        if folded(value) == "normal":
            return "normal"
        raise


def _couple_per_radian(value: Any, info: ValidationInfo) -> float:
    """The angle may be left out of the unit, as "500 kN m", or be in it, as "500 kN m/rad"."""
    assert info.context is not None
    with suppress(ValueError):
        if isinstance(value, str) and re.search("rad|deg|°", value):
            return math.degrees(read_amount(value, Kind(1, 1, angle=-1), info.context))
    return read_amount(value, Kind(1, 1), info.context)


def one_or_several(value: Any) -> Any:
    """A value that stands alone is taken for a list of one."""
    return value if isinstance(value, list | tuple) else [value]


class _Holds(Hint):
    """A test that an amount must pass. The keywords state the same test in the JSON Schema."""

    def __init__(self, test: Callable[[float], bool], mend: str, **keywords: Any) -> None:
        super().__init__(**keywords)
        self._test = test
        self._mend = mend

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> Any:
        return AfterValidator(self._check).__get_pydantic_core_schema__(source, handler)

    def _check(self, value: float) -> float:
        if not self._test(value):
            raise ValueError(self._mend)
        return value


def plain(text: str) -> str:
    """One line of characters that every output format can hold."""
    text = unicodedata.normalize("NFC", text)  # macOS may store an accent apart from its letter
    return " ".join(re.sub("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", " ", text).split())


def folded(value: Any) -> Any:
    return re.sub(r"[\s_]+", "-", value.strip().lower()) if isinstance(value, str) else value


def _weighable(value: float, info: ValidationInfo) -> float:
    assert info.context is not None
    doubt = "A unit weight is greater than that of any material. Check it against the file's units."
    if value > info.context.read("250 kN/m3", Kind(-3, 1)) and doubt not in info.context.doubts:
        info.context.doubts.append(doubt)
    return value


def _points_somewhere(direction: tuple[float, float]) -> tuple[float, float]:
    if not any(direction):
        raise ValueError("[0, 0] points nowhere; give a step along the line, such as [4, -3]")
    return direction


_NEGATIVE_TEXT = {"type": "string", "pattern": r"^\s*[-−][0-9., ]+[A-Za-z]*[0-9]?$"}
Positive = _Holds(lambda value: value > 0, "give a value greater than zero", exclusiveMinimum=0, not_=_NEGATIVE_TEXT)
Choice = BeforeValidator(folded)

Number = Annotated[float, _reader(Kind())]
Length = Annotated[float, _reader(Kind(1))]
Force = Annotated[float, _reader(Kind(0, 1))]
Moment = Annotated[float, _reader(Kind(1, 1))]
Angle = Annotated[float, _reader(Kind(angle=1))]
Temperature = Annotated[float, _reader(Kind(degree=1))]
Gradient = Annotated[float, _reader(Kind(length=-1, degree=1))]
AngleOrNormal = Annotated[float | Literal["normal"], BeforeValidator(_angle_or_normal)]
SpringStiffness = Annotated[float, _reader(Kind(-1, 1)), Positive]
RotationalStiffness = Annotated[float, BeforeValidator(_couple_per_radian), Positive]
Size = Annotated[Length, Positive]
Area = Annotated[float, _reader(Kind(2)), Positive]
Inertia = Annotated[float, _reader(Kind(4)), Positive]
Modulus = Annotated[float, _reader(Kind(-2, 1)), Positive]
UnitWeight = Annotated[float, _reader(Kind(-3, 1)), Positive, AfterValidator(_weighable)]
Expansion = Annotated[
    float,
    _reader(Kind(degree=-1)),
    Positive,
    _Holds(lambda alpha: alpha < 0.01, "give the strain per degree, as 12e-6", exclusiveMaximum=0.01),
]
Friction = Annotated[
    Number, Positive, _Holds(lambda mu: mu <= 5, "give the tangent of the angle, as 0.58 for 30°", maximum=5)
]

_PAIR = Hint(minItems=2, maxItems=2)
Place = Annotated[tuple[float, ...], _PAIR, _one_or_two(Kind(1), "x, or a point [x, y]")]
Coordinates = Annotated[tuple[float, float], _one_or_two(Kind(1), "a point [x, y]", single=False)]
Step = Annotated[tuple[float, float], _one_or_two(Kind(1), "its two parts, as [dx, dy]", single=False)]
Direction = Annotated[
    tuple[float, float],
    _one_or_two(Kind(1), "a step [dx, dy] along the line, such as [4, -3]; for degrees, use angle", single=False),
    AfterValidator(_points_somewhere),
    Hint(not_={"const": [0, 0]}),
]
ForcePoint = Annotated[tuple[float, float], _one_or_two(Kind(0, 1), "a point [x, y] in units of force", single=False)]
Intensity = Annotated[tuple[float, ...], _PAIR, _one_or_two(Kind(-1, 1), "one intensity, or [start, end]")]
Outline = Annotated[list[Coordinates], Field(min_length=2, max_length=500)]
WeightRow = Annotated[tuple[float, ...], BeforeValidator(_weight_row), Hint(type="array", minItems=3, maxItems=4)]
Factors = Annotated[tuple[Number, ...], BeforeValidator(one_or_several), Field(min_length=1, max_length=10)]
Weight = Annotated[Force, Positive]
PerLength = Annotated[float, _reader(Kind(-1, 1))]
Lane = Annotated[PerLength, Positive]

Flag = Annotated[bool, Field(strict=True)]
Name = Annotated[str, Field(min_length=1, max_length=60), AfterValidator(plain)]
Names = Annotated[tuple[Name, ...], BeforeValidator(one_or_several), Field(min_length=1, max_length=100)]
MemberNames = Annotated[tuple[str, ...], BeforeValidator(one_or_several), Field(min_length=1, max_length=20_000)]
Caption = Annotated[str, Field(max_length=400), AfterValidator(plain)]
Note = Annotated[str, Field(max_length=1500), AfterValidator(plain)]
