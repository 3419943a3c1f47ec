"""Lines and outlines from the layers of a drawing."""

from typing import Any

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.reading.drawings import shapes
from graphstat.reading.drawings.chains import DrawnChain, chains_of
from graphstat.reading.drawings.flattening import flattened, is_smooth
from graphstat.reading.drawings.layers import Linework, read_linework
from graphstat.reading.file_keys import FileKey, NamedFile

_SMALL_HOLE = 0.1  # of the outline's size


def keys_drawn_in(file: NamedFile, file_key: FileKey) -> dict[str, Any]:
    linework = read_linework(file, usual_layers=file_key.names)
    chains = chains_of(linework, file.gap)
    if file_key.holds == "line":
        return _line(chains, linework, file, file_key)
    if file_key.holds == "outline":
        return _outline(chains, linework, file, file_key)
    if file_key.holds == "holes":
        outer, inner = shapes.outlines(chains, linework, most=file_key.most)
        # The layer may hold the outline too. If it holds just one, that is the hole.
        holes = inner if inner or outer is None else [outer]
        return {file_key.name: [hole.tolist() for hole in holes]}
    return _face(chains, linework, file, file_key)


def _line(chains: list[DrawnChain], linework: Linework, file: NamedFile, file_key: FileKey) -> dict[str, Any]:
    chain = shapes.one_line(chains, linework)
    keys: dict[str, Any] = {file_key.name: flattened(chain, linework, most=file_key.most).tolist()}
    if file_key.partner and file_key.partner not in file.beside and is_smooth(chain):
        keys[file_key.partner] = True
    return keys


def _face(chains: list[DrawnChain], linework: Linework, file: NamedFile, file_key: FileKey) -> dict[str, Any]:
    alone = file.beside.get(file_key.partner) != file.beside[file_key.name] or _is_called(linework, file_key)
    chain = shapes.face(chains, linework, upper=file_key.holds == "upper face", alone=alone)
    return {file_key.name: flattened(chain, linework, most=file_key.most).tolist()}


def _is_called(linework: Linework, file_key: FileKey) -> bool:
    return any(layer.casefold() == file_key.name for layer in linework.layers)


def _outline(chains: list[DrawnChain], linework: Linework, file: NamedFile, file_key: FileKey) -> dict[str, Any]:
    outer, inner = shapes.outlines(chains, linework, most=file_key.most)
    if outer is None or (inner and not file_key.partner):
        first, second = (linework.place(chain.start) for chain in chains[:2])
        raise linework.refusal(
            f"there are {len(chains)} outlines, as at {first} and {second}, where one is needed; give each a layer"
        )
    keys: dict[str, Any] = {file_key.name: outer.tolist()}
    if inner and file_key.partner not in file.beside:
        keys[file_key.partner] = [hole.tolist() for hole in inner]
        _warn_of_small_holes(inner, linework)
    return keys


def _warn_of_small_holes(holes: list[Array], linework: Linework) -> None:
    small = [hole for hole in holes if np.ptp(hole, axis=0).max() < _SMALL_HOLE * linework.size]
    if small:
        where = linework.place(tuple(small[0].mean(axis=0)))
        linework.warn(
            f"small outlines, as at {where}, are read as holes. If they are bars, move them to another layer."
        )
