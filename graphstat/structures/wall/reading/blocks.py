"""A [[wall.block]]: its outline, its form across the bridge and its weight."""

import math
from dataclasses import replace
from itertools import pairwise

import shapely

from graphstat.model.rows import centred
from graphstat.notation import number
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.outlines import polygon
from graphstat.structures.wall.model.blocks import Block, BlockEnd, BlockForm, Cutwater, trapezoids
from graphstat.structures.wall.schema import BlockTable, WallTable

_MOST_LIFTS = 60  # of a block whose ends are not square: one between each two levels, for each copy


def read_block(table: BlockTable, key: Key, wall: WallTable, own_outline: shapely.Polygon) -> Block:
    shape = polygon(table.outline, (*key, "outline"))
    form = _form(table, key, shape, own_outline, length=table.length or wall.length)
    # The length only spreads a given weight, and so is of use only if the block's form is given too.
    is_formed = replace(form, length=1.0) != BlockForm() or wall.views is not None
    if table.weight and (table.unit_weight or (table.length and not is_formed)):
        raise Refusal((*key, "weight"), "the length and unit weight already give this; keep one or the other")
    if table.type == "soil" and not (table.weight or table.unit_weight):
        raise Refusal((*key, "unit_weight"), "soil needs a unit weight of its own; add it")

    block = Block(table.name, shape, (table.unit_weight or wall.unit_weight) * form.whole_length, table.type, form)
    if table.weight:
        mean_area = shape.area if block.is_prism else block.volume / form.whole_length
        block = replace(block, density=table.weight / mean_area)
    return replace(block, density=-block.density) if table.type == "void" else block


def _form(table: BlockTable, key: Key, shape: shapely.Polygon, own: shapely.Polygon, length: float) -> BlockForm:
    form = BlockForm(
        length,
        places=_places(table, key, length),
        upstream=_end(table.cutwater[0], table.batter[0], table.cutwater_angle),
        downstream=_end(table.cutwater[-1], table.batter[-1], table.cutwater_angle),
    )
    if "cutwater_angle" in table.model_fields_set and "pointed" not in table.cutwater:
        raise Refusal((*key, "cutwater_angle"), 'only a pointed end has this; add cutwater = "pointed"')
    if table.splay:
        left, _, right, _ = shape.bounds
        runs_right = (left + right) / 2 >= own.centroid.x
        splay = math.tan(math.radians(table.splay))
        form = replace(form, splay=splay if runs_right else -splay, root=left if runs_right else right)
    if form.has_square_ends:
        return form
    (foot, _), *_ = trapezoids(shape)
    form = replace(form, foot=foot)
    _check_ends(form, key, shape)
    return form


def _end(cutwater: Cutwater, batter: float, angle: float) -> BlockEnd:
    reaches = {"square": 0.0, "round": 1.0, "pointed": 1 / math.tan(math.radians(angle / 2))}
    return BlockEnd(cutwater, reaches[cutwater], batter)


def _places(table: BlockTable, key: Key, length: float) -> tuple[float, ...]:
    if (table.count is None) != (table.spacing is None):
        raise Refusal((*key, "spacing" if table.count else "count"), "give count and spacing together")
    places = tuple(sorted(table.across))
    if table.count and table.spacing:
        if len(places) > 1:
            raise Refusal((*key, "count"), "across already lists the copies; keep one or the other")
        places = tuple(centred(table.count, table.spacing, middle=places[0]))
    if any(after - before < length * (1 - 1e-9) for before, after in pairwise(places)):
        mend = f"copies that are {number(length)} long would overlap; set them farther apart, or give a smaller length"
        raise Refusal((*key, "spacing" if table.count else "across"), mend)
    return places


def _check_ends(form: BlockForm, key: Key, shape: shapely.Polygon) -> None:
    levels = [low.level for low, _ in trapezoids(shape)]
    if len(levels) * len(form.places) > _MOST_LIFTS:
        mend = f"with its copies this has over {_MOST_LIFTS} parts between levels; give fewer corners or square ends"
        raise Refusal((*key, "outline"), mend)
    if form.has_cutwater and len(set(levels)) < len(levels):
        mend = "the outline has two parts at one level; make each a block with its own cutwater"
        raise Refusal((*key, "cutwater"), mend)

    def sides(level: float) -> float:
        """The length of the straight sides."""
        return form.shoulder(form.upstream, level) + form.shoulder(form.downstream, level)

    _, bottom, _, top = shape.bounds
    if sides(bottom) < -1e-9 * form.length:
        mend = f"the cutwaters alone take {number(form.length - sides(bottom))}; give at least that length"
        raise Refusal((*key, "length"), mend)
    if sides(top) < -1e-9 * form.length:
        raise Refusal((*key, "batter"), 'the ends meet below the top; give a smaller batter, such as "1/24"')
