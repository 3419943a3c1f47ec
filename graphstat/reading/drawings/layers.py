"""The layers that a key asks for, as pieces in a plane and in the problem's own unit."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from graphstat.errors import ProblemError, suggestion
from graphstat.model.quadrature import Array
from graphstat.model.units import LENGTHS
from graphstat.notation import place
from graphstat.reading.drawings import entities
from graphstat.reading.drawings.documents import Document, open_document, refused_if_damaged
from graphstat.reading.drawings.entities import PlacedEntity
from graphstat.reading.drawings.pieces import DrawnPiece, DrawnText, Spot
from graphstat.reading.encodings import file_bytes
from graphstat.reading.file_keys import NamedFile

MOST_CURVES = 1_000
MOST_CONTROL_POINTS_IN_ALL = 5_000
_MOST_LISTED = 12
_FARTHEST = 1e15
_FLAT = 1e-6  # of the size


@dataclass(frozen=True)
class Linework:
    """What is drawn on the chosen layers.

    name: the file and the layers, for messages.
    points: those marked by POINT entities.
    texts: from every layer that is shown, or from the layer of labels.
    size: the greater of the pieces' width and height.
    """

    name: str
    layers: Sequence[str]
    pieces: Sequence[DrawnPiece]
    points: Sequence[Spot]
    texts: Sequence[DrawnText]
    size: float
    unit: str
    warnings: list[str]

    def place(self, spot: Spot) -> str:
        x, y = (place(value, extent=self.size).replace(",", "") for value in spot)
        return f"[{x}, {y}]"

    def refusal(self, cause: str) -> ProblemError:
        return ProblemError(f"{self.name}: {cause}")

    def warn(self, sentence: str) -> None:
        self.warnings.append(f"{self.name}: {sentence}")

    def rounded(self, points: Array) -> Array:
        """Without the last figures, which a change of unit or a cosine leaves unsure."""
        decimals = 11 - int(np.ceil(np.log10(self.size)))
        figures_left = 15 - int(np.ceil(np.log10(max(self.size, np.abs(points).max()))))
        result: Array = np.round(points, min(decimals, figures_left)) + 0.0
        return result


def read_linework(file: NamedFile, *, usual_layers: Sequence[str], with_texts: bool = False) -> Linework:
    """With no layer named, that is one of the `usual_layers`, or else the only one with lines on it."""
    try:
        document = open_document(file_bytes(file.path))
        with refused_if_damaged(), np.errstate(all="ignore"):
            return _linework(document, file, usual_layers, with_texts=with_texts)
    except ProblemError as error:
        raise ProblemError(error.message, str(file.path)) from None


def _linework(document: Document, file: NamedFile, usual_layers: Sequence[str], *, with_texts: bool) -> Linework:
    drawn = entities.placed_entities(document.drawing)
    hidden = {each.dxf.name.casefold() for each in document.drawing.layers if each.is_off() or each.is_frozen()}
    layers = _chosen_layers(drawn, file, usual_layers, hidden)
    name = f"{file.path.name}, layer {_listed(layers)}"
    chosen = _on(drawn, layers)
    _check_splines(chosen)
    pieces = _pieces(chosen)
    if unread := sorted({each.kind for each in chosen if each.kind in entities.UNREAD}):
        file.warnings.append(f"{name}: its {', '.join(unread)} is not read. If that is needed, explode it into lines.")

    extents = _extents(pieces)
    up = _upward_coordinate(extents, name, file.warnings)
    scale = _scale(document, file)
    points = [each.spot(each.entity.dxf.location) for each in chosen if each.kind == "POINT"]
    texts = _texts(drawn, file.labels, hidden) if with_texts else []

    def flat(spot: Spot) -> Spot:
        return spot[0] * scale, spot[up] * scale

    return Linework(
        name=name,
        layers=layers,
        pieces=[piece.projected(up, scale) for piece in pieces],
        points=[flat(point) for point in points if _is_sound(point)],
        texts=[text._replace(place=flat(text.place)) for text in texts if _is_sound(text.place)],
        size=float(max(extents[0], extents[up]) * scale),
        unit=file.converter.length,
        warnings=file.warnings,
    )


def _on(drawn: Iterable[PlacedEntity], layers: Iterable[str]) -> list[PlacedEntity]:
    folded = {layer.casefold() for layer in layers}
    return [each for each in drawn if each.layer.casefold() in folded]


def _chosen_layers(drawn: list[PlacedEntity], file: NamedFile, usual: Sequence[str], hidden: set[str]) -> list[str]:
    """A layer that is off or frozen is read only if it is named."""
    with_lines = {each.layer.casefold(): each.layer for each in drawn if each.kind in entities.CURVES}
    if not with_lines:
        raise ProblemError("has no lines, arcs or splines in model space; draw them there, or explode what is there")
    for layer in file.layers:
        if layer.casefold() not in with_lines:
            raise ProblemError(f'has no lines on a layer "{layer[:40]}"; {suggestion(layer, with_lines.values())}')
    if file.layers:
        return [with_lines[layer.casefold()] for layer in file.layers]

    shown = {folded: layer for folded, layer in with_lines.items() if folded not in hidden and folded != "defpoints"}
    called_so = [layer for folded, layer in shown.items() if folded in usual]
    for only in (list(shown.values()), called_so):
        if len(only) == 1:
            return only
    layers = sorted((shown or with_lines).values())
    like = f'{{ file = "{file.path.name}", layer = "{layers[0][:40]}" }}'
    raise ProblemError(f"has lines on the layers {_listed(layers)}; name the one to read, like {like}")


def _listed(layers: Sequence[str]) -> str:
    names = [f'"{layer[:40]}"' for layer in layers[:_MOST_LISTED]]
    if len(layers) > _MOST_LISTED:
        names.append("...")
    return ", ".join(names)


def _check_splines(chosen: list[PlacedEntity]) -> None:
    splines = [each.entity for each in chosen if each.kind == "SPLINE"]
    if sum(each.control_point_count() or each.fit_point_count() for each in splines) > MOST_CONTROL_POINTS_IN_ALL:
        raise ProblemError(
            f"has splines with more points than the limit of {MOST_CONTROL_POINTS_IN_ALL:,}; convert them to polylines"
        )


def _pieces(chosen: list[PlacedEntity]) -> list[DrawnPiece]:
    pieces = []
    curves = 0
    for placed in chosen:
        for piece in entities.pieces_of(placed):
            pieces.append(piece)
            curves += piece.trace is not None
            if curves > MOST_CURVES:
                raise ProblemError(f"has more curves on that layer than the limit of {MOST_CURVES:,}; draw fewer")
    return pieces


def _is_sound(spot: Spot) -> bool:
    return all(abs(value) < _FARTHEST for value in spot)


def _extents(pieces: list[DrawnPiece]) -> Array:
    """In x, y and z."""
    points = np.array([point for piece in pieces for point in piece.rough_points()]).reshape(-1, 3)
    if not (np.abs(points) < _FARTHEST).all():
        raise ProblemError("has a coordinate that is no number, or is past the limit of 1e15; delete that entity")
    if not len(points) or np.ptp(points[:, :2], axis=0).max() < 1 / _FARTHEST:
        raise ProblemError("has only lines of no length on that layer; name another")
    extents: Array = np.ptp(points, axis=0)
    return extents


def _upward_coordinate(extents: Array, name: str, warnings: list[str]) -> int:
    """It is y, unless the structure has been drawn standing up in space."""
    flat_in_y, flat_in_z = extents[1:] <= _FLAT * extents.max()
    if flat_in_z:
        return 1
    if flat_in_y:
        return 2
    warnings.append(
        f"{name}: the lines are not in one plane with x and y. They are read as seen from above, without z."
    )
    return 1


def _scale(document: Document, file: NamedFile) -> float:
    """From the drawing's unit to the problem's."""
    own = file.converter.length
    unit = LENGTHS[file.unit] if file.unit else document.unit
    if unit is None:
        like = f'{{ file = "{file.path.name}", unit = "mm" }}'
        file.warnings.append(f"{file.path.name} states no unit, and is read in {own}. To name one, write {like}.")
        return 1.0
    return unit / LENGTHS[own]


def _texts(drawn: list[PlacedEntity], layer: str | None, hidden: set[str]) -> list[DrawnText]:
    texts = [each for each in drawn if each.kind in entities.TEXTS]
    if layer is None:
        return [entities.text_of(each) for each in texts if each.layer.casefold() not in hidden]
    labels = _on(texts, [layer])
    if not labels:
        mend = suggestion(layer, (each.layer for each in texts)) if texts else "leave labels out"
        raise ProblemError(f'has no text on a layer "{layer[:40]}"; {mend}')
    return [entities.text_of(each) for each in labels]
