"""Every file of docs/figures/, and what it is cut from. To add one, list it here and link it from a page."""

from pictures.kinds import Cut, Question, Screenshot, Slide
from pictures.sources import Example

TWO_FORCES = Example("primer.md", 1)
TWO_REACTIONS = Example("primer.md", 2)
PRIMER_BEAM = Example("primer.md", 3)
PRIMER_CABLE = Example("primer.md", 4)
PRIMER_ARCH = Example("primer.md", 5)
PRIMER_TRUSS = Example("primer.md", 6)
THREE_HINGED_BRIDGE = Example("tutorial.md", 1)
FINISHED_BRIDGE = Example("tutorial.md", 5)
WEEK_3 = Example("teachers.md")

PRESSURE = ["line-of-pressure", "force-polygon"]
TRIAL = ["trial-funicular", "trial-pole"]
SPACE = ["space-diagram"]
POLYGON = ["force-polygon"]

DRAWINGS = {
    "primer-load-line.svg": Cut(TWO_FORCES, SPACE, beside=POLYGON, until=("force-polygon", "load-line")),
    "primer-strings.svg": Cut(TWO_FORCES, SPACE, beside=POLYGON, until=("space-diagram", "string")),
    "primer-resultant.svg": Cut(TWO_FORCES, SPACE, beside=POLYGON, until=("space-diagram", "resultant")),
    "primer-reactions.svg": Cut(TWO_REACTIONS, SPACE, beside=POLYGON),
    "primer-moment.svg": Cut(PRIMER_BEAM, ["funicular", "moment"]),
    "primer-cable.svg": Cut(PRIMER_CABLE, ["cable", "force-polygon"]),
    "primer-arch.svg": Cut(PRIMER_ARCH, PRESSURE),
    "primer-truss.svg": Cut(PRIMER_TRUSS, SPACE, beside=["force-diagram"]),
    "tutorial-pressure.svg": Cut(THREE_HINGED_BRIDGE, PRESSURE),
    "tutorial-checks.svg": Cut(Example("tutorial.md", 2), ["checks"]),
    "tutorial-weights.svg": Cut(FINISHED_BRIDGE, ["weights-Q-upright", "weights-Q-upright-polygon"]),
    "tutorial-van.svg": Cut(FINISHED_BRIDGE, ["rib", "influence-quarter.M", "influence-crown.M", "envelope"]),
    "tutorial-stresses.svg": Cut(FINISHED_BRIDGE, ["kern-lines", "section-quarter", "section-crown"]),
    "signs-arch.svg": Cut(PRIMER_ARCH, ["line-of-pressure"]),
    "signs-diagrams.svg": Cut(PRIMER_ARCH, ["moment", "eccentricity", "shear", "normal-force"]),
    "methods-three-hinges.svg": Cut(PRIMER_ARCH, TRIAL),
    "methods-elastic-centre.svg": Cut("fixed", ["elastic-centre", "weights-w-level", "weights-w-upright"]),
    "methods-influence.svg": Cut("fixed", ["reaction-locus", "influence-thrust"]),
    "forces-block.svg": Cut(Example("forces.md"), ["situation"]),
    "forces-triangle.svg": Cut(Example("forces.md"), SPACE, beside=POLYGON),
    "ladder.svg": Cut("ladder", SPACE, beside=POLYGON),
    "forces.svg": Cut(Example("forces.md", 2), SPACE, beside=POLYGON),
    "forces-components.svg": Cut(Example("forces.md", 3), SPACE, beside=POLYGON),
    "three-rollers.svg": Cut("three-rollers", SPACE, beside=POLYGON),
    "cable.svg": Cut(Example("cables.md"), ["cable", "force-polygon"]),
    "cable-trial.svg": Cut("cable", TRIAL),
    "beam.svg": Cut(Example("beams.md"), ["beam", "funicular", "force-polygon"]),
    "beam-envelope.svg": Cut(Example("beams.md", 2), ["arrangements", "envelope-M"]),
    "wind-areas.svg": Cut("evans-wind", ["exposed-areas"]),
    "wind-overturning.svg": Cut("evans-wind", ["cross-section"], beside=["triangle-of-forces"]),
    "wind-plan.svg": Cut(Example("wind.md"), ["bracing-plan", "shear-projection", "force-polygon", "funicular"]),
    "wind-truss.svg": Cut(Example("wind.md"), ["space-diagram", "force-diagram"]),
    "reinforcement-design.svg": Cut(
        Example("reinforcement.md"), ["resisting-moment", "bars-needed", "shear-and-stirrups"]
    ),
    "reinforcement-bars.svg": Cut(Example("reinforcement.md"), ["reinforcement", "bars-drawn-out"]),
    "reinforcement-stem.svg": Cut(
        Example("reinforcement.md", 2), ["stem-funicular", "bars-needed", "resisting-moment"]
    ),
    "beam-springs.svg": Cut("beam-on-springs", ["held-beam", "unit-movement-1", "unit-movement-2"]),
    "beam-deflection.svg": Cut("simple-beam", ["elastic-weights", "second-funicular", "weight-polygon"]),
    "truss.svg": Cut(Example("trusses.md"), SPACE, beside=["force-diagram"]),
    "truss-warmed.svg": Cut(Example("trusses.md", 2), SPACE),
    "truss-train.svg": Cut(Example("trusses.md", 3), ["envelope", "influence-bars.B-C", "influence-bars.B-F"]),
    "truss-movements.svg": Cut(Example("trusses.md"), ["stretches", "deflected-shape", "williot-diagram"]),
    "arch.svg": Cut("two-hinged", PRESSURE),
    "bars.svg": Cut(Example("bars.md"), ["bars-long-section", "bars-section-1", "bars-section-2"]),
    "bar-schedule.svg": Cut(Example("bars.md"), ["bar-schedule"]),
    "frame.svg": Cut(Example("arches.md"), PRESSURE),
    "frame-envelope.svg": Cut(Example("frame-envelopes.md"), ["moment-envelope", "influence-members.B-C.within"]),
    "frame-keys.svg": Cut(Example("frame-keys.md"), ["frame"]),
    "frame-portal.svg": Cut(Example("frames.md"), ["frame"]),
    "frame-diagrams.svg": Cut(Example("frames.md"), ["moment", "shear", "normal-force"]),
    "frame-free-body.svg": Cut("jib-crane", ["free-body"], beside=POLYGON),
    "frame-pressure.svg": Cut("collar-roof", ["pressure"], beside=["pressure-ray"]),
    "frame-redundant.svg": Cut("collar-roof", ["released", "released-moment", "unit-1", "superposed"]),
    "frame-movements.svg": Cut(Example("frames.md"), ["elastic-weights", "deflected-shape", "displacement-diagram"]),
    "summary.svg": Cut(Example("summaries.md"), ["summary-max"], beside=["moments-added"]),
    "rib-ordinates.svg": Cut(Example("summaries.md", 2), ["rib-ordinates"]),
    "masonry-limits.svg": Cut(Example("masonry.md"), ["limiting-lines", "limiting-poles"]),
    "masonry-mechanism.svg": Cut(Example("masonry.md", 2), ["mechanism"]),
    "masonry-buttresses.svg": Cut("pointed-arch", ["arch-on-buttresses", "buttress", "force-polygon"]),
    "section-stresses.svg": Cut(Example("sections.md"), ["stresses", "weighed-polygon"]),
    "section-further.svg": Cut(Example("sections.md", 2), ["stresses-thinner", "weighed-thinner-polygon"]),
    "details-connection.svg": Cut("evans-details", ["connection-elevation", "connection-section"]),
    "details-pin.svg": Cut("evans-details", ["resultant-moment", "moments-endwise"]),
    "details-hinge.svg": Cut("evans-details", ["hinge-thrust"]),
    "section-properties.svg": Cut("box-girder", ["section", "areas-polygon", "moments-polygon"]),
    "wall.svg": Cut(Example("walls.md"), ["wall", "force-polygon", "poncelet"]),
    "pier-views.svg": Cut(Example("piers.md"), ["side-elevation", "upstream-elevation", "downstream-elevation"]),
    "pier-piles.svg": Cut(Example("piers.md"), ["pile-rows", "pile-loads"]),
    "elevation.svg": Cut(Example("elevation.md"), ["elevation", "elevation-detail", "cross-section"]),
    "bridge.svg": Cut("viaduct", ["elevation", "plan", "cross-section", "floor-section"]),
    "calculation.svg": Cut(Example("calculations.md"), ["calculation-1"]),
    "teachers-arch.svg": Cut(WEEK_3, PRESSURE),
    "teachers-question.svg": Question(WEEK_3),
    "exercise-question.svg": Question(Example("exercises.md")),
    "slide.svg": Slide(TWO_FORCES, until=("space-diagram", "string")),
    "black-and-white.svg": Cut(Example("trusses.md"), SPACE, black_and_white=True),
    "bowen.svg": Cut("bowen", ["lines-of-pressure"]),
    "evans.svg": Cut("evans", PRESSURE),
    "geisler.svg": Cut("geisler", PRESSURE),
    "taleb.svg": Cut("taleb", ["elevation", "elevation-detail"]),
}

SCREENSHOTS = {
    "lesson.png": Screenshot(WEEK_3),
    "frame-lesson.png": Screenshot("portal"),
}
