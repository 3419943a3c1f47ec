"""The structures. Each has one folder, whose `description.KIND` is all that the rest of the package knows of it."""

# By the table of a problem file that describes a structure: its folder, which is imported only when a file needs it.
# A table that describes two structures has a second line, with the name of that form after a full stop.
HOMES = {
    "arch": "graphstat.structures.rib",
    "frame": "graphstat.structures.rib",
    "frame.any-shape": "graphstat.structures.frame",
    "forces": "graphstat.structures.forces",
    "cable": "graphstat.structures.cable",
    "beam": "graphstat.structures.beam",
    "truss": "graphstat.structures.truss",
    "masonry": "graphstat.structures.masonry",
    "section": "graphstat.structures.section",
    "wall": "graphstat.structures.wall",
    "details": "graphstat.structures.details",
    "wind": "graphstat.structures.wind",
    "bridge": "graphstat.structures.bridge",
}
