"""Each structure keeps to its own folder, and a run loads only what it uses. `lint-imports` holds the layers."""

import ast
import subprocess
import sys
import tomllib
from collections import Counter
from functools import cache
from graphlib import TopologicalSorter
from pathlib import Path

from package_source import PACKAGE, nodes_in, reads_the_source

from graphstat.model.problem import table_of
from graphstat.structures import HOMES
from graphstat.structures.kinds import kind_of

pytestmark = reads_the_source

FOLDERS = set(HOMES.values())
# They are drawn in one process, so a wall comes before the rib, which it must not load unless it bears an arch.
ONE_OF_EACH = {
    "reactions": "forces",
    "inclined-cable": "cable",
    "overhang": "beam",
    "pratt": "truss",
    "gravity-wall": "wall",
    "semicircle": "masonry",
    "box-girder": "section",
    "three-hinged": "rib",
}
DRAW_EACH_AND_LIST_NEW_MODULES = """
import contextlib, sys
from graphstat.cli import main
folder, *names = sys.argv[1:]
known = set()
for name in names:
    with contextlib.redirect_stdout(sys.stderr), contextlib.suppress(SystemExit):
        main(["draw", name, "-o", folder])
    print(*(sys.modules.keys() - known))
    known = set(sys.modules)
"""


def module_name(path):
    return ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts).removesuffix(".__init__")


@cache
def imports():
    """By module, the modules of the package that it imports: at its top, in a function, or only for types."""
    paths = {module_name(path): path for path in PACKAGE.rglob("*.py")}
    found = {}
    for module, path in paths.items():
        names = set()
        for node in nodes_in(path, ast.Import | ast.ImportFrom):
            if isinstance(node, ast.Import):
                names |= {alias.name for alias in node.names}
            else:
                parents = path.relative_to(PACKAGE.parent).parts[: -node.level] if node.level else ()
                source = ".".join(filter(None, [*parents, node.module]))
                inside = [f"{source}.{alias.name}" for alias in node.names]
                names |= {name if name in paths else source for name in inside}
        found[module] = names & paths.keys()
    return found


def home_of(module):
    return next((home for home in FOLDERS if f"{module}.".startswith(f"{home}.")), None)


def crossings():
    """Each import that leads into a structure's folder from outside it."""
    return [
        (importer, imported)
        for importer, names in imports().items()
        for imported in names
        if home_of(imported) not in (None, home_of(importer))
    ]


def test_every_folder_has_its_line_and_describes_its_tables():
    described = PACKAGE.glob("structures/*/description.py")
    assert {module_name(path).removesuffix(".description") for path in described} == FOLDERS
    for form in HOMES:
        assert table_of(form) in kind_of(form).reader.tables


def test_no_module_imports_itself_however_indirectly():
    TopologicalSorter(imports()).prepare()  # raises CycleError, which names the modules


def test_nothing_but_a_structure_imports_a_structure():
    assert [(importer, imported) for importer, imported in crossings() if home_of(importer) is None] == []


def test_a_structure_uses_another_only_through_its_init():
    # What a whole bridge takes from the rib is listed apart, so that an arch alone need not load it.
    assert {imported for _, imported in crossings()} <= FOLDERS | {"graphstat.structures.rib.arrangement"}
    assert "graphstat.structures.wall" in {imported for _, imported in crossings()}


def test_no_structure_runs_the_engines():
    users = [module for module, names in imports().items() if "graphstat.structures.engines" in names]
    assert users and not any(map(home_of, users))


def test_no_import_is_ignored():
    settings = tomllib.loads((Path(__file__).parents[2] / "pyproject.toml").read_text(encoding="utf-8"))
    linter = settings["tool"]["importlinter"]
    excuses = {"ignore_imports", "ignored_imports", "exhaustive_ignores", "skip_descendants"}
    assert not any(contract.keys() & excuses for contract in linter["contracts"])
    assert not linter.get("exclude_type_checking_imports")


def test_a_drawing_loads_only_its_own_structure_and_no_board_or_exercise(tmp_path):
    command = [sys.executable, "-c", DRAW_EACH_AND_LIST_NEW_MODULES, tmp_path, *ONE_OF_EACH]
    printed = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    for (built_in, structure), line in zip(ONE_OF_EACH.items(), printed.splitlines(), strict=True):
        assert (tmp_path / f"{built_in}.svg").exists()
        loaded = [module for module in line.split() if module.startswith("graphstat.")]
        assert {home_of(module) for module in loaded} - {None} == {f"graphstat.structures.{structure}"}
        for module in loaded:
            assert not {"board", "live_board", "lessons", "exercise"} & set(module.split("."))
            assert not module.startswith("graphstat.exercises.")
            assert not {"calculations", "calculation_schema", "passages"} & set(module.split("."))


def test_a_class_name_leads_to_one_class():
    names = Counter(node.name.lstrip("_") for path in PACKAGE.rglob("*.py") for node in nodes_in(path, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1] == []
