"""Uses the attributes that the manual names, and the functions that its own programs leave out."""

import graphstat
from graphstat import constructions
from graphstat.geometry import Construction, Element, Line, Measure, ParallelLines, Point, Step


def has(thing, names):
    for name in names.split():
        getattr(thing, name)


def show(*numbers):
    print(*(f"{number:.3f}" for number in numbers))


problem = graphstat.load("resultant")
solution = graphstat.solve(problem)
[sheet] = graphstat.draw(solution, paper="A4")
has(problem, "name title")
has(solution, "ok warnings report problem construction")
has(sheet, "name title warnings width height")
print(problem.name, solution.ok, sheet.name, round(sheet.width), round(sheet.height))
print(isinstance(problem, graphstat.Problem), isinstance(solution, graphstat.Solution))
print(isinstance(graphstat.slides(solution)[0], graphstat.Sheet), issubclass(graphstat.ProblemError, ValueError))
print(graphstat.save_lesson(solution, folder="lesson").name)

board = Construction()
board.step("Two loads.")
loads = [constructions.force(board, (2, 0), 10, -30), constructions.force(board, (7, 0), 0, -20, couple=5)]
polygon = constructions.force_polygon(board, loads)
funicular = constructions.funicular(board, polygon)
has(polygon, "forces vertices to_shapely")
has(funicular, "pole rays vertices line to_shapely")
has(constructions.change_pole(funicular, board.point(45, -10)), "funicular polar_axis meetings")

resultant = constructions.resultant(funicular)
has(resultant, "kind line fx fy moment")
print(resultant.kind, isinstance(funicular.line(0), Line))

pin = board.point(0, 0)
roller = board.join(board.point(10, 0), board.point(10, 1))
reactions = constructions.reactions(board, polygon, pin, roller)
show(reactions.at_pin.dx, reactions.at_pin.dy, reactions.at_roller.dy)

number = board.number(3)
has(board, "elements steps to_shapely")
has(pin, "x y move inputs role to_shapely")
has(roller, "start dx dy move inputs role to_shapely")
has(number, "value move inputs role")
show((number * number + number).value)
print(isinstance(pin, Point), isinstance(number, Measure), isinstance(pin, Element), isinstance(board.steps[0], Step))
try:
    board.intersect(roller, board.parallel(roller, pin))
except ParallelLines:
    print("parallel")
