"""Observes graphstat as a user's program does. Run as a script, it records a release's sample in the folder named."""

import contextlib
import inspect
import io
import json
import runpy
import sys
import tempfile
import tomllib
from collections import defaultdict
from pathlib import Path
from xml.etree import ElementTree

import click
from click.testing import CliRunner

import graphstat
import graphstat.constructions
import graphstat.geometry
from graphstat.cli import main

BOARD_METHODS = (
    *("point", "line", "number", "lay_off", "join", "parallel", "perpendicular", "intersect", "divide"),
    *("measure", "offset", "total", "mean_proportional", "weigh", "step"),
)
NAMING_ATTRIBUTES = ("data-figure", "data-part", "data-role")
JSON_TYPES = {bool: "boolean", int: "number", float: "number", str: "string", type(None): "null"}
LEADING_VALUES = 16


def run(*arguments):
    """What a command prints. It must succeed."""
    result = CliRunner().invoke(main, [str(argument) for argument in arguments], catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result.stdout


def leaves(value, path=()):
    """Each plain value in nested tables and lists, with its path. Lists count from 1, as the names of checks do."""
    if isinstance(value, dict):
        for key, inner in value.items():
            yield from leaves(inner, (*path, key))
    elif isinstance(value, list):
        for number, inner in enumerate(value, start=1):
            yield from leaves(inner, (*path, number))
    else:
        yield path, value


def dotted(path):
    return ".".join(map(str, path))


def report_names(report):
    """The report's fields with their JSON types, and the names of its checks, each under its parent's path."""
    names = defaultdict(set)
    for path, value in leaves(report):
        if path[0] == "warnings":
            continue
        *parent, field = ("[]" if isinstance(key, int) else key for key in path)
        names[dotted(["report", *parent])].add(f"{field}:{JSON_TYPES[type(value)]}")
    names["report"].add(f"warnings:{type(report['warnings']).__name__}")
    for check in report["checks"]:
        *parent, name = check["name"].split(".")
        names[dotted(["check", *parent])].add(name)
    return names


def sheet_names(problem_file, sheets):
    """The sheets' file names and `data-` attributes, and those of the problem file's own words that they letter."""
    names = defaultdict(set)
    lettering = ""
    for sheet in sheets:
        svg = ElementTree.parse(sheet).getroot()
        names["sheets"].add(sheet.name)
        for element in svg.iter():
            names["attributes"].update(name for name in element.attrib if name.startswith("data-"))
            for attribute in NAMING_ATTRIBUTES:
                if attribute in element.attrib:
                    names[attribute].add(element.get(attribute))
            if element.tag.endswith("}text"):
                lettering += "".join(element.itertext()).casefold() + " "
    for path, value in leaves(tomllib.loads(problem_file.read_text(encoding="utf-8"))):
        is_own_words = path[0] == "sheet" or path[-1] in ("title", "name", "currency")
        if is_own_words and isinstance(value, str) and value.casefold() in lettering:
            names["lettered"].add(value)
    return names


def observe_problem(problem_file, folder):
    """The report of a problem file, and all the names in it and on its sheets."""
    solution = graphstat.solve(graphstat.load(problem_file))
    report = json.loads(json.dumps(solution.report()))
    sheets = graphstat.save(graphstat.draw(solution), folder)
    return report, report_names(report) | sheet_names(problem_file, sheets)


def leading_values(report):
    """Values from all through the report on which both routes agreed, each with the scale of its check."""
    values = {dotted(path): value for path, value in leaves(report)}
    parts = defaultdict(dict)
    for check in report["checks"]:
        name = check["name"].removesuffix(" (converged)")
        value = values.get(name)
        if check["status"] == "ok" and isinstance(value, float) and abs(value) > 1e-3 * check["scale"]:
            part = name.partition(".")[0]
            parts[part][name] = [float(f"{value:.7g}"), float(f"{check['scale']:.3g}")]
    # An estimate has one route only, and its cost depends on every quantity and price.
    if "elevation.cost" in values:
        cost = round(values["elevation.cost"], 2)
        parts["elevation"]["elevation.cost"] = [cost, cost]
    chosen = {}
    for part in parts.values():
        stride = 1 + len(part) * len(parts) // (2 * LEADING_VALUES)
        chosen.update(list(part.items())[::stride])
    return chosen


def signatures():
    """Each public name, with [name, kind, default] for the parameters of a function. A class has none."""
    public = {}
    for module in (graphstat, graphstat.constructions, graphstat.geometry):
        for name in module.__all__:
            public[f"{module.__name__}.{name}"] = getattr(module, name)
    board = graphstat.geometry.Construction()
    for name in BOARD_METHODS:
        public[f"Construction.{name}"] = getattr(board, name)
    return {name: parameters(thing) for name, thing in public.items()}


def parameters(function):
    if inspect.isclass(function):
        return []
    rows = []
    for parameter in inspect.signature(function).parameters.values():
        default = "required" if parameter.default is parameter.empty else repr(parameter.default)
        rows.append([parameter.name, parameter.kind.name, default])
    return rows


def command_names():
    """The built-ins, and each command's arguments, flags and choices."""
    names = {"built-ins": {line.split()[0] for line in run("list").splitlines()}}
    root = click.Context(main, **main.context_settings)
    names["graphstat"] = usage(main, root)
    for name in main.list_commands(root):
        command = main.get_command(root, name)
        names[f"graphstat {name}"] = usage(command, click.Context(command, parent=root))
    return names


def usage(command, context):
    taken = command.get_params(context)
    words = {f"{sum(parameter.required for parameter in taken)} required"}
    for place, parameter in enumerate(taken, start=1):
        if isinstance(parameter, click.Argument):
            words.add(f"argument {place}, nargs={parameter.nargs}")
            continue
        for flag in parameter.opts:
            words.add(flag if parameter.is_flag else f"{flag} VALUE")
            words.update(f"{flag} {choice}" for choice in getattr(parameter.type, "choices", ()))
    return words


def printed_by(program, folder):
    with contextlib.chdir(folder), contextlib.redirect_stdout(io.StringIO()) as printed:
        runpy.run_path(str(program), run_name="__main__")
    return printed.getvalue()


def marks(exercise, folder):
    """The CSV text of the marks that an exercise's answers get."""
    output = Path(folder) / "marks.csv"
    run("mark", exercise / "key.csv", exercise / "answers.csv", "-o", output)
    return output.read_text(encoding="utf-8-sig")


def write_once(path, text):
    with path.open("x", encoding="utf-8") as file:
        file.write(text)


def as_json(**tables):
    """JSON with one entry of each table to a line."""
    blocks = []
    for title, table in tables.items():
        lines = [
            f"{json.dumps(key)}:{json.dumps(table[key], default=sorted, separators=(',', ':'))}"
            for key in sorted(table)
        ]
        blocks.append(f'"{title}":{{\n' + ",\n".join(lines) + "\n}")
    return "{" + ",\n".join(blocks) + "}\n"


def record(sample, folder):
    write_once(sample / "interface.json", as_json(signatures=signatures(), names=command_names()))
    for problem_file in sample.glob("problems/*.toml"):
        report, names = observe_problem(problem_file, folder)
        assert report["ok"], problem_file
        write_once(problem_file.with_suffix(".json"), as_json(values=leading_values(report), names=names))
    for program in sample.glob("programs/*.py"):
        write_once(program.with_suffix(".txt"), printed_by(program, folder))
    for key in sample.glob("exercise*/key.csv"):
        write_once(key.with_name("marks.csv"), marks(key.parent, folder))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        record(Path(sys.argv[1]).resolve(), scratch)
