"""Written calculations: named lines of arithmetic with units, which may stand in any problem file.

A run imports this package only if its file has a [[calculation]].
"""
