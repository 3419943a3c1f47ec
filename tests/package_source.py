"""The package's own source, parsed once for all the tests that read it."""

import ast
from functools import cache
from pathlib import Path

import pytest

import graphstat

PACKAGE = Path(graphstat.__file__).parent

reads_the_source = pytest.mark.xdist_group("source")  # so that only one worker parses it


@cache
def _nodes(path):
    return list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))


def nodes_in(path, kind):
    """The nodes of one kind in a file's syntax tree, at any depth."""
    return [node for node in _nodes(path) if isinstance(node, kind)]
