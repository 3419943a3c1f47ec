"""Short ways to state a problem and to read its answers."""

from functools import cache
from xml.etree import ElementTree

import graphstat
from graphstat.render.svg import svg

SVG = "{http://www.w3.org/2000/svg}"


def solved(**keys):
    solution = graphstat.solve(graphstat.build(**keys))
    assert solution.ok, [check.report() for check in solution.checks if check.status == "failed"]
    return solution


def dead(**keys):
    return solved(**keys).report()["cases"]["dead"]


@cache
def built_in(name):
    return graphstat.solve(graphstat.load(name))


@cache
def built_in_sheets(name):
    return graphstat.draw(built_in(name))


def check(solution, name):
    return next(each for each in solution.checks if each.name == name)


def drawn(solution, name):
    return check(solution, name).drawn


def tree(sheet):
    return ElementTree.fromstring(svg(sheet))


def words(sheet):
    return " ".join(element.text or "" for element in tree(sheet).iter(f"{SVG}text"))
