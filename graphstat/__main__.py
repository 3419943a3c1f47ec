from graphstat.cli import main

main(prog_name="graphstat")
