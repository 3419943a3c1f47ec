import graphstat

arch = {"span": 40, "rise": 8, "supports": "three-hinged"}
solution = graphstat.solve(graphstat.build("bridge", arch=arch, load=[{"distributed": 10}]))
graphstat.save(graphstat.draw(solution), "sheets")
print(round(solution.report()["cases"]["dead"]["thrust"]))  # 250
