"""Problem files: amounts with units, and refusals that name the key, the value and the mend."""

import pytest
from pytest import approx

import graphstat
from graphstat import ProblemError
from graphstat.model.units import Converter, Kind

ARCH = '[arch]\nspan = 40\nrise = 8\nsupports = "three-hinged"\n'
FRAME = '[frame]\npoints = [[0, 0], [0, 4], [8, 4], [8, 0]]\nsupports = "fixed"\n'
LOAD = "[[load]]\nat = 10\nforce = 100\n"


@pytest.mark.parametrize(
    ("text", "kind", "feet_and_pounds"),
    [
        ("80 in2", Kind(2), 80 / 144),
        ("3e6 psi", Kind(-2, 1), 432e6),
        ("20,300 lb", Kind(0, 1), 20300),
        ("16'-6\"", Kind(1), 16.5),
        ("−2 kip·ft", Kind(1, 1), -2000),
        ("1 m", Kind(1), 1 / 0.3048),
        ("150 lb/ft^3", Kind(-3, 1), 150),
    ],
)
def test_amounts_with_units(text, kind, feet_and_pounds):
    assert Converter("ft", "lb").read(text, kind) == approx(feet_and_pounds)


REFUSALS = [
    (ARCH.replace("supports", "suports"), ['arch.suports = "three-hinged"', "did you mean supports?"]),
    (ARCH.replace("rise = 8\n", ""), ["arch.rise", "needed"]),
    (ARCH.replace("40", '"40 kN"'), ['arch.span = "40 kN"', "a length is needed"]),
    (ARCH.replace("40", "nan"), ["arch.span = nan", "finite"]),
    (ARCH.replace("40", "true"), ["arch.span = true", "give a number"]),
    (ARCH.replace("40", '"40,5 m"'), ["arch.span", "decimal mark"]),
    (ARCH.replace("8", "0"), ["arch.rise = 0", "mechanism"]),
    (ARCH + "hinge = 0\n", ["arch.hinge = 0", "in line", "mechanism"]),
    ('[arch]\npoints = [[0, 0], [1, 1], [2, 2]]\nsupports = "three-hinged"', ["arch.points", "mechanism"]),
    ('[arch]\npoints = [[0, 0], [9, 5], [2, 5], [10, 0]]\nsupports = "two-hinged"', ["arch.points", "crosses itself"]),
    (ARCH + LOAD.replace("10\n", "41\n"), ["load[1].at = 41", "off the span", "from 0 to 40"]),
    (ARCH + LOAD + "from = 3\n", ["load[1].from = 3", "does not go with force"]),
    (ARCH + "[[load]]\nforce = 1\n", ["load[1].at", "needs a place"]),
    (ARCH + "[stations]\np = [10, 30]\n", ["stations.p", "off the rib"]),
    (ARCH + "section = { I = -1 }\n", ["arch.section.I = -1", "greater than zero"]),
    (ARCH.replace("three", "two") + "[[load]]\ntemperature = 20\n", ["arch.E", "add it"]),
    (ARCH + LOAD + "[cases.deadd]\ndraw = false\n", ["cases.deadd", "did you mean dead?"]),
    (
        ARCH + LOAD + '[[printed]]\nquantity = "cases.dead.trust"\nvalue = 1\n',
        ["printed[1].quantity", "cases.dead.thrust?"],
    ),
    (ARCH + '[sheet]\npaper = "B9"\n', ["sheet.paper", "A3"]),
    (ARCH + "[forces]\n", ["both [arch] and [forces]"]),
    ("format = 2\n" + ARCH, ["format = 2", "newer"]),
    (ARCH + "span 3\n", ["line 5", "span 3"]),
    ("", ["no structure"]),
    ('[frame]\npoints = [[0, 0], [9, 5], [2, 5], [10, 0]]\nsupports = "fixed"', ["frame.points", "crosses itself"]),
    (FRAME + "sections = [{ I = 1 }, { I = 0 }, { I = 1 }]\n", ["frame.sections[2].I = 0", "greater than zero"]),
    (FRAME + "sections = [{ I = 1 }]\n", ["frame.sections", "3 members"]),
    (FRAME + "weights = [[0, 2, 1], [4, 4, -1], [8, 2, 1]]\n", ["frame.weights[2]", "greater than zero"]),
    (FRAME + "weights = [[4, 4, 1], [0, 2, 1], [8, 2, 1]]\n", ["frame.weights[2]", "in order"]),
    (ARCH + "section = { width = 300, depth = 500 }\n", ["arch.section", "deeper", "mm"]),
    (FRAME + "sections = [" + "{ width = 1, depth = 500 }," * 3 + "]\n", ["frame.sections", "deeper"]),
    (FRAME + "E = -3\n", ["frame.E = -3", "greater than zero"]),
    (FRAME + 'inertia = "secant"\n', ["frame.inertia", "vertical leg"]),
    (FRAME + "tie = {}\n", ["frame.tie", "fixed ends"]),
    (FRAME + "[stations]\np = [4, 2]\n", ["stations.p = [4, 2]", "off the rib"]),
    (FRAME + "[stations]\nthrust = 2\n", ["stations.thrust", "choose another"]),
    (ARCH + 'axis = "ellipse"\ninertia = "secant"\ndivision = "constant"\n', ["arch.division", "no limit"]),
    (
        ARCH.replace("8", "60")
        + 'axis = "catenary"\nm = 8\ninertia = "taleb"\nn = 0.2\ndivision = "constant"\ndivisions = 3\n',
        ["division", "more divisions"],
    ),
    (ARCH + 'inertia = "taleb"\n', ["arch.n", "give both"]),
    (ARCH + "[[load]]\nfill = { unit_weight = 18, level = 7 }\n", ["load[1].fill.level = 7", "at least 8"]),
    (ARCH + "[[load]]\nforces = [1, 2]\nplaces = [3]\n", ["load[1].places", "each of the 2"]),
    (ARCH + '[[moving]]\nname = "t"\naxles = [1, 2]\nspacing = [3, 4]\n', ["moving[1].spacing", "need 1, not 2"]),
    (ARCH + '[[moving]]\nname = "t"\npanel = 3\n', ["moving[1].at", "places"]),
    (ARCH + LOAD + '[[combination]]\nname = "c"\nfactors = { daed = 1 }\n', ["combination[1].factors.daed", "dead?"]),
    (ARCH + '[sheet]\ninfluence = ["crwn.M"]\n', ["sheet.influence[1]", "crown.M?"]),
    (ARCH + "[sheet]\ndeflections = true\n", ["sheet.deflections", "give E"]),
    (
        '[forces.supports]\nA = { at = [0, 0], type = "pin" }\n'
        'B = { at = [0, 4], type = "roller" }\n[[load]]\nat = [1, 1]\nforce = 1',
        ["mechanism", "turns about"],
    ),
]


@pytest.mark.parametrize(("text", "phrases"), REFUSALS, ids=[phrases[0] for _, phrases in REFUSALS])
def test_refusals(text, phrases, tmp_path):
    path = tmp_path / "bad.toml"
    path.write_text(text, encoding="utf-8")
    with pytest.raises(ProblemError) as refusal:
        graphstat.solve(graphstat.load(path))
    for phrase in ("bad.toml", *phrases):
        assert phrase in str(refusal.value)


def test_several_mistakes_come_together():
    with pytest.raises(ProblemError, match=r"(?s)2 mistakes.*arch\.span.*load\[1\]\.forse"):
        graphstat.build(arch={"span": -1, "rise": 2, "supports": "two-hinged"}, load=[{"forse": 1}])
