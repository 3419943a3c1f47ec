"""Bad input gets one message, with the key and the mend."""

import re

import pytest
from helpers import refusal, solved
from structures.concrete.members import OUTLINE, SIMPLE, SLAB, STRESSES, beam, stem

TWO_SPANS = SIMPLE | {"C": {"at": 12, "type": "roller"}}
STEPPED = [*OUTLINE[:4], [1.6, 3], [1.3, 3], *OUTLINE[4:]]
LIGHT, HEAVY = {"diameter": 0.012, "pitch": 0.2}, {"diameter": 0.02, "pitch": 0.2}


def hinged():
    keys = beam(supports=TWO_SPANS, length=12)
    keys["beam"]["hinges"] = [8]
    return keys


@pytest.mark.parametrize(
    ("keys", "key", "words"),
    [
        (beam(load=90), "depth", "no steel can save this beam"),
        (beam(load=45), "depth", "without overstressing the concrete; make the beam at least"),
        (beam(bottom={"diameter": 0.008}), "bottom.diameter", "give larger bars"),
        (beam(allowable=STRESSES | {"shear_with_stirrups": "0.55 MPa"}), "width", "no steel can save this beam"),
        (beam(bottom={"diameter": 0.02, "count": 30}), "bottom.count", "a row holds 5 bars"),
        (beam(depth=0.2, bottom={"diameter": 0.02, "count": 20}), "bottom.count", "need a depth of"),
        (beam(cover=0.12), "bottom.diameter", "needs a width of"),
        (beam(cover=30), "cover", "use less cover"),
        (beam(depth=600), "depth", "with its unit"),
        (beam(bottom={"diameter": 20}), "bottom.diameter", "with its unit"),
        (beam(**SLAB | {"bottom": {"diameter": 0.016, "pitch": 0.03}}), "bottom.pitch", "space them at 41 mm"),
        (beam(stirrups={"diameter": 0.003, "take_all": True}), "stirrups.diameter", "larger stirrups or more legs"),
        (beam(bottom={"diameter": 0.02, "pitch": 0.1}), "bottom.pitch", 'add type = "slab"'),
        (beam(**SLAB, flange={"width": 2, "depth": 0.1}), "flange", "this is for a beam"),
        (beam(bottom=None), "bottom", "the size of the bars is needed"),
        (beam(top={"diameter": 0.02, "curtail": "bend"}), "top.curtail", "only the bottom bars"),
        (beam(allowable={"concrete": 8000, "steel": 140_000}), "allowable.shear", "take_all"),
        (beam(allowable=STRESSES | {"concrete": 8}), "allowable.steel", "with their units"),
        (beam(stock=2), "stock", "all laps and hooks"),
        (beam(bottom={"diameter": 0.02, "bend_within": 1}), "bottom.bend_within", 'add curtail = "bend"'),
        (beam(loads="deed"), "loads", "dead"),
        (beam() | {"load": [{"distributed": 5}, {"distributed": 5, "case": "live"}]}, "loads", "[[combination]]"),
        (beam(supports=TWO_SPANS, length=12, continuity={"sagging": 0.8}), "continuity", "one simple span"),
        (beam() | {"load": [{"at": 0, "force": 10}]}, "", "no moment or no shear"),
        (hinged(), "", "through a hinge"),
        (stem(back=[LIGHT, HEAVY]), "back[2]", "from the foot up"),
        (stem(back=[HEAVY, {"diameter": 0.012}]), "back[2].pitch", "needs its pitch"),
        (stem(sections={"sky": 9}), "sections.sky", "to below its top"),
    ],
)
def test_a_mistake_is_refused_with_its_key_and_its_mend(keys, key, words):
    message = refusal(**keys)
    assert re.match(rf"(beam|wall)\.reinforcement\.?{re.escape(key)}( = |: )", message), message
    assert words in message and "\n" not in message


def test_a_stem_that_is_stepped_or_too_thin_is_refused_by_its_outline():
    assert re.match(r"wall\.outline.*two straight faces", refusal(**stem(STEPPED)))
    weak = STRESSES | {"concrete": "1 MPa"}
    assert re.match(
        r"wall\.outline.*no steel can save this stem.*thick at the level 0.6", refusal(**stem(allowable=weak))
    )


def test_the_depth_that_a_refusal_suggests_will_do():
    bottom = {"diameter": 0.032}
    [depth] = re.findall(r"at least ([\d.,]+ mm) deep", refusal(**beam(load=90, width=0.4, depth=0.5, bottom=bottom)))
    assert solved(**beam(load=90, width=0.4, depth=depth.replace(",", ""), bottom=bottom)).warnings == ()
