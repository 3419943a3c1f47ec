"""Paper, scales, lettering and layout. Knows no statics.

Figures are composed in *design millimetres*, those of an A3 sheet, with y down. Larger paper is the same
design enlarged, with the scales of its figures chosen for the true paper.
"""
