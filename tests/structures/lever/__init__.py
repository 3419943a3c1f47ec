"""A lever: the smallest whole structure. Copy this folder to begin another, and read it from `schema` to `description`.

Its imports are relative, so that the copy works as it stands.
"""
