from matplotlib.figure import Figure

import graphstat

sheet = graphstat.draw(graphstat.solve(graphstat.load("three-hinged")))[0]
ax = Figure(figsize=(10, 5)).subplots()
graphstat.plot(sheet, 1, ax=ax)
ax.plot([10, 20, 30], [8.9, 11.8, 9.1], "rx")
ax.figure.savefig("survey.png")
