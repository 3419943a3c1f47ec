import graphstat

solution = graphstat.solve(graphstat.load("two-hinged"))
paths = graphstat.save(graphstat.draw(solution), "handout", format="pdf", black_and_white=True)
print([path.name for path in paths])  # ['two-hinged.pdf']
