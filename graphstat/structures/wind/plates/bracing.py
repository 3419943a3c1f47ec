"""The sheet of the bracing: its plan, the funicular under it, and the shears and chord forces measured from that."""

from dataclasses import replace

import numpy as np

from graphstat.claims import given, result, term
from graphstat.model.problem import Problem
from graphstat.notation import listed
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Row
from graphstat.sheet.style import BLUE, RED
from graphstat.sheet.tables import Table
from graphstat.structures.beam import BeamCasePlate, BeamDiagram
from graphstat.structures.wind.analysis.bracing import PLAN_TOPIC, SolvedBracing
from graphstat.structures.wind.plates.plan import BracingPlan
from graphstat.structures.wind.plates.tables import strut_table

_STEPS = [
    "Share the wind among the struts, and lay off these loads P on the load line.",
    "Choose a pole, and draw the funicular under the plan. The ray parallel to its closing line gives the two ends.",
    "Carry the load line across: it gives the shear in each panel.",
    "The ordinate η times H is the moment M. Over the spacing of the ribs, it is the force in each.",
]
_FLAT = "The bracing is taken flat, as it is seen in plan, and the twist of curved ribs is left out."
_NO_DIAGONALS = (
    "With no diagonals the ribs share the shear equally, so a strut carries half the difference between the loads on"
    " its ends. The shear also bends the ribs and the struts (Vierendeel action). That bending is not analysed, nor is"
    " that of any portal."
)
_WITH_DIAGONALS = (
    "The bending of portals is not analysed. Where a panel is left open for the traffic, its portal must carry"
    " the shear that is given for it."
)
_FROM_THE_OTHER_SIDE = "A wind from the other side reverses the force in every diagonal, so each must also be a strut."


class BracingPlate:
    """The sheet of the bracing, as a beam in plan."""

    def __init__(self, problem: Problem, solved: SolvedBracing) -> None:
        self.problem = problem
        self.units = problem.units
        self.solved = solved
        self.rulers = Rulers(problem.units)
        self.lengths = self.rulers.length((205, 110))
        self.beam = BeamCasePlate(problem, solved.beam, of_case="", lengths=self.lengths)

    def draft(self) -> Draft:
        solved = self.solved
        beam = self.beam
        forces = self.rulers.force((70, 62), 1.4)
        shears = replace(beam.projected_shear(forces), title="Shear in each panel, from the load line")
        rows: list[Row] = [
            [[BracingPlan(self.problem, solved).figure(self.lengths)]],
            [[shears], [beam.polygon(forces)]],
            [[replace(beam.funicular(), beside=True)]],
            [[self._chords()]],
        ]
        tables = [strut_table(solved, self.units), self._assumptions(), method(_STEPS)]
        plate = Plate("The bracing in plan: shears and chord forces", rows, tables, beam.key())
        return Draft(plate, [PLAN_TOPIC], states=("wind.bracing",))

    def _chords(self) -> Figure:
        solved = self.solved
        x = np.array(solved.bracing.struts)
        forces = solved.tidy(solved.chords)
        diagram = BeamDiagram(x, forces, side=-1.0, colour=RED, negative_colour=BLUE, symbol="N")
        diagram = replace(diagram, marked=x.tolist(), carried=x.tolist())
        greatest = solved.chords[solved.greatest]
        division = term(solved.moments[solved.greatest]) / term(solved.wind.spacing)
        notes = [
            f"N = M ÷ spacing = {division.equals(greatest, self.units.force)}, at most.",
            "It stretches the leeward rib, and compresses the windward one.",
        ]
        if solved.truss:
            notes.append(
                "With diagonals, a rib keeps one of these values for a whole panel, as the Cremona diagram shows."
            )
        return Figure(
            "chord-forces",
            "Chord force `N`",
            diagram.draw,
            diagram.extent,
            self.lengths,
            self.rulers.value(self.units.force, (1, 22), 1.5),
            notes,
            beside=True,
            shows=solved.chords[-1],
            plots=[forces],
        )

    def _assumptions(self) -> Table:
        solved = self.solved
        bracing = solved.bracing
        names = listed([area.name for area in bracing.carried])
        whole = result(solved.load, self.units.force)
        spread = "spread evenly along the span" if bracing.uniform else "as the areas lie"
        notes = [f"The bracing takes the wind on {names}, {spread}: {whole} in all."]
        if bracing.leeward is not None:
            notes.append(f"The leeward side takes {given(100 * bracing.leeward)} % as much as the windward.")
        notes += [_FLAT, _WITH_DIAGONALS if solved.truss else _NO_DIAGONALS]
        if bracing.diagonals in ("pratt", "howe", "warren"):
            notes.append(_FROM_THE_OTHER_SIDE)
        return Table("bracing-notes", "What is assumed", notes=notes)
