"""Working-stress design of a straight member of reinforced concrete: a slab, a beam or the stem of a wall.

A beam or a wall gives its `Member` and the envelopes of its moment and shear, by both routes. From those:

1. `analysis.choosing` finds how many bars are needed, and `design.tiers` puts them in rows.
2. `design.curtailing` ends each tier where the others can do without it. Each route finds those places for itself.
3. `construction.stirrups` cuts the shear that the concrete leaves into equal areas.
4. `design.detailing` makes bars of it all, for the drawing and the schedule.

Nothing is imported here, so that a beam or a wall with no bars loads only the `schema`.
"""
