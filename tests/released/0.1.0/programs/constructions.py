from graphstat.constructions import force, force_polygon, funicular, resultant, through_three_points
from graphstat.geometry import Construction

board = Construction()
polygon = force_polygon(board, [force(board, (8, 0), 0, -150), force(board, (30, 0), 0, -80)])
print(round(resultant(funicular(board, polygon)).line.start.x, 2))  # 15.65

hinges = board.point(0, 0), board.point(20, 12), board.point(40, 0)
pressure = through_three_points(board, polygon, hinges, before=1).funicular
print(round(pressure.rays[0].dx, 2), pressure.to_shapely().geom_type)  # 83.33 MultiLineString
