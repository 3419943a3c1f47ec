"""Lines, outlines and networks of bars, from the layers of a DXF drawing.

`documents` opens the file, `entities` turns what is drawn into `pieces`, and `layers` picks those that are wanted.
`nodes` finds where they meet. From there, `chains` and `flattening` make lines of points,
and `networks` makes joints and bars.
"""
