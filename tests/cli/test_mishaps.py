"""A full disk, an unwritable folder, a closed pipe, Ctrl-C and a poor terminal, for every command."""

import ast
import errno
import io
import json
import os
import re
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

import graphstat
from graphstat import api, catalogue
from graphstat.cli import main
from graphstat.render.files import write_all

WRITERS = [
    ("draw", "two-hinged", "-o", "out"),
    ("draw", "resultant", "--format", "pdf", "-o", "out"),
    ("new", "resultant", "out/mine.toml"),
    ("draw", "resultant", "--format", "html", "-o", "out"),
    ("exercise", "resultant", "--count", "1", "-o", "out"),
]
TALKERS = [("--help",), ("list",), ("new", "resultant"), ("check", "resultant"), ("draw", "resultant", "reactions")]
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX limits and signals")


@pytest.fixture(autouse=True)
def in_a_new_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(Path(graphstat.__file__).parent.parent))
    # A shell starts a job in the background with Ctrl-C ignored.
    usual = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, usual)


def run(*arguments, **options):
    return CliRunner(**options).invoke(main, arguments, catch_exceptions=False)


def launch(*arguments, python=(), **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
    return subprocess.run([sys.executable, *python, "-m", "graphstat", *arguments], timeout=120, **options)


def files():
    return {str(path): path.read_bytes() for path in Path().rglob("*") if path.is_file()}


def earlier_sheets():
    Path("out").mkdir()
    for name in ("two-hinged.svg", "two-hinged-2.svg", "resultant.pdf"):
        Path("out", name).write_bytes(b"earlier")
    return files()


def fail_to_write(monkeypatch, fault):
    """Each new file takes a few bytes, and then meets the fault."""

    class Failing(io.FileIO):
        def write(self, data):
            super().write(bytes(data)[:10])
            raise fault

    usual = Path.open
    monkeypatch.setattr(
        Path,
        "open",
        lambda path, mode="r", *a, **k: Failing(path, mode) if mode[0] in "wx" else usual(path, mode, *a, **k),
    )


@pytest.mark.parametrize("command", WRITERS, ids=" ".join)
def test_a_full_disk_leaves_no_part_of_a_file(command, monkeypatch):
    before = earlier_sheets()
    fail_to_write(monkeypatch, OSError(errno.ENOSPC, "No space left on device"))
    result = run(*command)
    assert result.exit_code == 2 and files() == before
    assert result.stderr.startswith(f"error: cannot write out{os.sep}") and "make room" in result.stderr
    assert ".part" not in result.stderr


@posix
@pytest.mark.parametrize("command", WRITERS[1:3], ids=" ".join)
def test_a_real_limit_on_the_size_of_files(command):
    import resource

    before = earlier_sheets()
    result = launch(*command, python=["-B"], preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (99, 99)))
    assert result.returncode == 2 and result.stderr.count(b"\n") == 1 and files() == before


@pytest.mark.parametrize("command", WRITERS, ids=" ".join)
def test_an_unwritable_folder(command, monkeypatch):
    # Permissions do not bind the administrator, who may be running the tests.
    usual = Path.open

    def guarded(path, mode="r", *arguments, **options):
        if mode[0] in "wx":
            raise PermissionError(errno.EACCES, "Permission denied", str(path))
        return usual(path, mode, *arguments, **options)

    monkeypatch.setattr(Path, "open", guarded)
    result = run(*command)
    assert result.exit_code == 2 and "Permission denied; choose a folder" in result.stderr and not files()


@pytest.mark.parametrize("command", WRITERS, ids=" ".join)
def test_a_file_in_the_place_of_the_folder(command):
    Path("out").write_bytes(b"mine")
    result = run(*command)
    assert result.exit_code == 2 and "a file has the name of its folder" in result.stderr
    assert files() == {"out": b"mine"}


def test_a_sheet_that_a_viewer_has_locked_is_found_before_any_is_replaced(monkeypatch):
    before, usual = earlier_sheets(), Path.open

    def guarded(path, mode="r", *arguments, **options):
        if path.name == "two-hinged-2.svg" and mode != "rb":
            raise PermissionError(errno.EACCES, "Permission denied")
        return usual(path, mode, *arguments, **options)

    monkeypatch.setattr(Path, "open", guarded)
    assert "viewer" in run(*WRITERS[0]).stderr and files() == before


@pytest.mark.parametrize("command", WRITERS, ids=" ".join)
def test_ctrl_c_while_writing(command, monkeypatch):
    before = earlier_sheets()
    fail_to_write(monkeypatch, KeyboardInterrupt())
    result = run(*command)
    assert (result.exit_code, result.stderr.strip()) == (130, "stopped") and files() == before


@pytest.mark.parametrize("command", TALKERS[1:], ids=" ".join)
def test_ctrl_c_while_working(command, monkeypatch):
    monkeypatch.setattr(catalogue, "names", lambda: signal.default_int_handler(signal.SIGINT, None))
    result = run(*command)
    assert (result.exit_code, result.stderr.strip()) == (130, "stopped") and not files()


def test_ctrl_c_while_the_commands_load():
    Path("click.py").write_bytes(b"raise KeyboardInterrupt")
    result = launch("list")
    assert (result.returncode, result.stderr) == (130, b"")


@pytest.mark.parametrize(
    ("fault", "status", "said"), [(MemoryError(), 2, "not enough memory"), (KeyError("k"), 3, "KeyError: 'k'")]
)
def test_a_fault_in_one_problem_does_not_stop_the_rest_or_pass_for_a_failed_check(fault, status, said, monkeypatch):
    def solve(problem, usual=api.solve):
        if problem.name == "reactions":
            raise fault
        return usual(problem)

    monkeypatch.setattr(api, "solve", solve)
    monkeypatch.delenv("GRAPHSTAT_TRACEBACK", raising=False)
    result = run("draw", "reactions", "resultant")
    assert result.exit_code == run("check", "reactions").exit_code == status and list(files()) == ["resultant.svg"]
    assert result.stderr.startswith("error: reactions: ") and said in result.stderr and result.stderr.count("\n") == 1


def test_the_traceback_of_a_fault_can_be_had(monkeypatch):
    monkeypatch.setattr(api, "solve", lambda problem: {}["k"])
    monkeypatch.setenv("GRAPHSTAT_TRACEBACK", "1")
    with pytest.raises(KeyError):
        run("check", "reactions")


def test_ctrl_c_that_a_library_turns_into_another_error(monkeypatch):
    def load():
        try:
            raise KeyboardInterrupt
        except KeyboardInterrupt as error:
            raise ImportError("initialization failed") from error

    monkeypatch.setattr(catalogue, "names", load)
    assert run("list").exit_code == run("draw", "resultant").exit_code == 130


def test_ctrl_c_that_falls_in_a_finalizer_is_not_lost(monkeypatch):
    class Interrupted:
        def __del__(self):
            raise KeyboardInterrupt

    def work():
        Interrupted()
        return list(Path().iterdir())

    monkeypatch.setattr(catalogue, "names", work)
    result = run("list")
    assert (result.exit_code, result.stderr.strip()) == (130, "stopped")


def test_ctrl_c_never_leaves_a_set_part_new_and_part_old(monkeypatch):
    usual = Path.replace
    monkeypatch.setattr(Path, "replace", lambda *paths: (usual(*paths), signal.raise_signal(signal.SIGINT)))
    with pytest.raises(KeyboardInterrupt):
        write_all({Path("a"): b"new", Path("b"): b"new"})
    assert files() == {"a": b"new", "b": b"new"}


@pytest.mark.parametrize("command", TALKERS, ids=" ".join)
def test_a_closed_pipe_is_no_fault_and_the_work_goes_on(command):
    reader, writer = os.pipe()
    os.close(reader)
    result = launch(*command, stdout=writer)
    os.close(writer)
    assert (result.returncode, result.stderr) == (0, b"")
    assert len(files()) == {"new": 1, "draw": 2}.get(command[0], 0)


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
@pytest.mark.parametrize("command", [("--version",), ("schema",), ("check", "resultant", "--json")], ids=" ".join)
def test_output_sent_to_a_full_disk(command):
    with Path("/dev/full").open("wb") as full:
        result = launch(*command, stdout=full)
    assert result.returncode == 2 and result.stderr.startswith(b"error: cannot write the output")
    assert result.stderr.count(b"\n") == 1


@pytest.mark.parametrize(
    ("page", "shown"),
    [("cp1252", "Brücke Sigma -1 \\u6a4b"), ("cp437", "Brücke Σ -1 \\u6a4b"), ("ascii", "Brücke Σ −1 橋")],
)
def test_a_code_page_gets_what_it_can_show(page, shown, monkeypatch):
    title = "Brücke Σ −1 橋"
    text = catalogue.text("resultant").replace(catalogue.title("resultant"), title)
    Path("p.toml").write_text(text, encoding="utf-8")
    monkeypatch.setenv("PYTHONIOENCODING", page)
    result = launch("check", "p.toml")
    assert result.returncode == 0 and shown in result.stdout.decode("utf-8" if page == "ascii" else page)
    assert json.loads(run("check", "p.toml", "--json").stdout_bytes.decode("ascii"))["title"] == title


@pytest.mark.parametrize("command", [("new", "resultant"), ("draw", "resultant")], ids=" ".join)
def test_no_text_is_read_or_written_in_the_encoding_of_the_locale(command):
    result = launch(*command, python=["-X", "warn_default_encoding", "-W", "error::EncodingWarning"])
    assert (result.returncode, result.stderr) == (0, b"")


def test_every_use_of_a_text_file_in_the_package_names_its_encoding():
    unnamed = []
    for path in Path(graphstat.__file__).parent.rglob("*.py"):
        if not re.search(rb"(open|_text)\(", source := path.read_bytes()):
            continue
        for call in (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call)):
            name = f".{call.func.attr}" if isinstance(call.func, ast.Attribute) else getattr(call.func, "id", "")
            modes = [each.value for each in call.args if isinstance(each, ast.Constant)]
            named = any(key.arg == "encoding" for key in call.keywords) or {"rb", "wb", "xb", "r+b", "utf-8"} & {*modes}
            is_in_an_archive = ast.unparse(call.func).endswith("zip.open")  # which gives only bytes
            if name in ("open", ".open", ".read_text", ".write_text") and not named and not is_in_an_archive:
                unnamed.append(f"{path.name}:{call.lineno}")
    assert unnamed == []


@pytest.mark.parametrize("command", [("--help",), ("draw", "--help"), ("list",), ("new", "evans")], ids=" ".join)
def test_light_commands_import_nothing_heavy(command):
    lines = launch(*command, python=["-X", "importtime"]).stderr.decode().splitlines()
    imported = {line.split("|")[-1].strip().split(".")[0] for line in lines}
    heavy = {"numpy", "pydantic", "shapely", "matplotlib", "ezdxf", "fontTools", "svgwrite", "highspy"}
    assert "click" in imported and not imported & heavy


@pytest.mark.parametrize(("own", "used"), [(None, "1"), ("3", "3")])
def test_the_program_takes_one_thread_unless_told_and_the_library_changes_nothing(own, used, monkeypatch):
    monkeypatch.delenv("OPENBLAS_NUM_THREADS", raising=False)
    if own:
        monkeypatch.setenv("OPENBLAS_NUM_THREADS", own)
    tell = "print(os.environ.get('OPENBLAS_NUM_THREADS'))"
    program = (
        f"import atexit, os, graphstat.cli, graphstat.__main__ as m; {tell}; atexit.register(lambda: {tell}); m.run()"
    )
    before, _, after = subprocess.check_output(
        [sys.executable, "-c", program, "--version"], encoding="utf-8"
    ).splitlines()
    assert (before, after) == (str(own), used)
