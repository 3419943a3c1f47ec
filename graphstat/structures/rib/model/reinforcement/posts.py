"""The bars of the columns or hangers that join a rib to its deck."""

from typing import NamedTuple

import numpy as np

from graphstat.model.outlines import vertical_cut
from graphstat.model.rows import centred
from graphstat.structures.reinforcement.model import (
    Bar,
    BarSize,
    MarkRegister,
    bent_round,
    hook_height,
    lapped,
    link,
    straight,
)
from graphstat.structures.rib.model.reinforcement import Detailing, ReinforcedPosts, spaced_count
from graphstat.structures.rib.model.reinforcement.body import ConcreteBody


class PostCage(NamedTuple):
    """One column or hanger, clear between `foot` and `head`, with the lengths of its bars on its centre line."""

    x: float
    foot: float
    head: float
    is_hanger: bool
    bars: list[Bar]
    link: Bar | None
    link_levels: list[float]


def post_inset(posts: ReinforcedPosts) -> float:
    """From a face of a post to the centres of its bars."""
    return posts.cover + (posts.links.size.diameter if posts.links else 0.0) + posts.bars.diameter / 2


def post_bar_places(posts: ReinforcedPosts) -> list[tuple[float, float]]:
    """In a section with x along the span, from its lower left corner. The bars stand along the two wider faces."""
    inset = post_inset(posts)
    along_each = posts.count // 2
    columns, rows = (2, along_each) if posts.width >= posts.size else (along_each, 2)
    xs = np.linspace(inset, posts.size - inset, columns).tolist()
    ys = np.linspace(inset, posts.width - inset, rows).tolist()
    return [(x, y) for x in xs for y in ys]


def post_cages(detailing: Detailing, body: ConcreteBody, register: MarkRegister) -> list[PostCage]:
    """Those of the posts that stand clear of both the rib and the deck, from left to right."""
    posts = detailing.posts
    if posts is None:
        return []
    cages = []
    for x in sorted(posts.places):
        _, intrados, _, extrados = vertical_cut(body.outline, x).bounds
        if extrados < posts.soffit or intrados > posts.road:
            cages.append(_bars_of_post(detailing, posts, register, x, intrados=intrados, extrados=extrados))
    return [_with_links(cage, posts, register) for cage in cages]


def _bars_of_post(
    detailing: Detailing, posts: ReinforcedPosts, register: MarkRegister, x: float, *, intrados: float, extrados: float
) -> PostCage:
    """A column's bars are anchored by their length. A hanger's are in tension, so they go through and are hooked."""
    size = posts.bars
    lap = detailing.lap_of(size)
    # On a slope, the outer bars of a post meet the rib's far face before its centre line does.
    margin = max(bars.inset + bars.size.diameter for bars in detailing.sets) + posts.size / 2
    is_hanger = intrados > posts.road
    if is_hanger:
        foot, head = posts.road, intrados
        low = posts.hung_to + posts.cover + size.diameter / 2
        high = max(extrados - margin, intrados)
    else:
        foot, head = extrados, posts.soffit
        low = min(max(extrados - lap, intrados + margin), extrados)
        high = posts.road - posts.cover

    hook = 180 if is_hanger and _has_room_to_hook(posts, size) else 0
    cuts = lapped(high - low, stock=detailing.stock - 2 * hook_height(size, 90), lap=lap)
    bars = []
    for k, (first, last) in enumerate(cuts):
        hooks = (-hook if k == 0 else 0, -hook if k == len(cuts) - 1 else 0)
        name = "hanger" if is_hanger else "column"
        bar = straight("", size, posts.count, (x, low + first), (x, low + last), hooks=hooks, name=name)
        bars.append(register.marked(bar))
    return PostCage(x, foot, head, is_hanger, bars, link=None, link_levels=[])


def _has_room_to_hook(posts: ReinforcedPosts, size: BarSize) -> bool:
    return hook_height(size, 180) < posts.road - posts.hung_to - 2 * posts.cover


def _with_links(cage: PostCage, posts: ReinforcedPosts, register: MarkRegister) -> PostCage:
    if posts.links is None:
        return cage
    size, pitch = posts.links
    count = spaced_count(cage.head - cage.foot - pitch / 2, pitch)
    levels = centred(count, pitch, middle=(cage.foot + cage.head) / 2)
    inset = posts.cover + size.diameter / 2
    sides = {"left": inset, "bottom": inset, "right": posts.size - inset, "top": posts.width - inset}
    bar = link("", size, count, **sides, pitch=pitch, name="links of posts")
    return cage._replace(link=register.marked(bent_round(bar, posts.bars)), link_levels=levels)
