"""TOML as people write it: what can be read is read, and the rest gets advice that fits."""

import pytest

import graphstat
from graphstat import ProblemError

ARCH = '[arch]\nspan = 40\nrise = 8\nsupports = "three-hinged"\n'
LOAD = "at = 10\nforce = 5\n"
PLAIN = f"{ARCH}section = {{ I = 1, A = 2 }}\n[[load]]\n{LOAD}mirror = true\n"


def keys_of(text, folder):
    (folder / "bridge.toml").write_text(text, encoding="utf-8")
    return graphstat.load(folder / "bridge.toml").keys


@pytest.mark.parametrize(
    "text",
    [
        PLAIN.replace("true", "True"),
        PLAIN.replace("= true", "=TRUE  # both sides"),
        PLAIN.replace("[[load]]", "[load]"),
        PLAIN.replace("[[load]]", "[Load]"),
        PLAIN.replace("A = 2", "A = 2,"),
        PLAIN.replace("{ I = 1, A = 2 }", "{\n  I = 1,  # m4\n  A = 2,\n}"),
        "load = { at = 10, force = 5, mirror = True }\n" + PLAIN.partition("[[")[0],
    ],
)
def test_other_spellings_give_the_same_keys(text, tmp_path):
    assert keys_of(text, tmp_path) == keys_of(PLAIN, tmp_path)


def test_true_within_a_text_stays_as_it_is(tmp_path):
    assert keys_of('title = "mirror = True"\n' + PLAIN.replace("true", "True"), tmp_path)["title"] == "mirror = True"


def test_any_table_that_repeats_may_stand_alone(tmp_path):
    keys = keys_of(ARCH + '[moving]\nname = "lorry"\nlane = 5\n', tmp_path)
    assert keys["moving"] == [{"name": "lorry", "lane": 5}]


ADVICE = {
    f"[load]\n{LOAD}[load]\n{LOAD}": "begin every one with [[load]]",
    f"[[load]]\n{LOAD}[load]\n{LOAD}": "begin every one with [[load]]",
    f"[[load]]\n{LOAD}{LOAD}": "write [[load]] again",
    f"[[load]\n{LOAD}": "as [[name]]",
    "[[sheet]]\nhalf = true": "begin it with [sheet], in single brackets",
    "smooth = yes": "write true or false",
    'smooth = "true"': "with no quotes",
    "hinge = None": "leave out a key",
    "hinge =": "give a value after the =",
    "hinge = 16/3": 'hinge = "16/3"',
    "hinge = 12 m  # from A": 'hinge = "12 m"',
    "axis = circle": 'axis = "circle"',
    "tie = { A = 12 cm2 }": "in quotes",
    "hinge = [16/3, 2]": "in quotes",
    "hinge: 12": "one = between",
    'tie = { "A": 1 }': "one = between",
    "right springing = 1": "join its words with _",
    "[stations]\nSüd = 1": 'like "Süd"',
    "hinge = (20, 8)": "square brackets",
    "hinge = 20, 8": "square brackets",
    "hinge = [20 8]": "comma between the items",
    "hinge = [20; 8]": "comma between the items",
    "hinge = 12,5": "decimal mark as a point",
    "E = 30 000": "no comma or space",
    "hinge = .5": "both sides of the decimal point",
    "hinge = 08": "no zero before it",
    "hinge = 12,": "leave out the ,",
    "hinge = 12;": "leave out the ;",
    "hinge = 12, E = 3": "a line of its own",
    "hinge = 12  // the crown": "begin a comment with #",
    "; the crown": "begin a comment with #",
    'hinge = "16\'-6""': "backslash before an inch mark",
    'points = "C:\\survey\\axis.csv"': "with / between its folders",
    "tie = {\n  A = 1\n  E = 2\n}": "comma between its items",
    f"tie = {{ A = 1\n[[load]]\n{LOAD}": "close the bracket",
    'axis = "circle\nE = 1': "close the bracket or the quotes",
    f"hinge = [20, 8\n[[load]]\n{LOAD}": "close the bracket",
}


@pytest.mark.parametrize(("lines", "mend"), ADVICE.items(), ids=list(ADVICE))
def test_a_slip_gets_the_advice_that_fits_it(lines, mend, tmp_path):
    with pytest.raises(ProblemError) as caught:
        keys_of(f"{ARCH}{lines}\n", tmp_path)
    assert mend in str(caught.value).splitlines()[-1]
