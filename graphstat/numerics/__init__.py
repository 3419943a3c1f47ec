"""The numerical route, which gets every drawn quantity again without drawing.

A *wrench* is a row (fx, fy, m), with m about the origin and anticlockwise.
"""
