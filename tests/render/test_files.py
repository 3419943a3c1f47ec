"""Files are replaced all together or not at all, and keep what the user made of them."""

import errno
import os
import stat
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

from graphstat.cli import main
from graphstat.render import files
from graphstat.render.files import write_all, write_new
from graphstat.render.names import portable

posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs modes, links and pipes")

BEAM = '[beam]\nlength = 4\nsupports = { A = { at = 0, type = "fixed" } }\n[[load]]\nat = 4\nforce = 5\n'
# Each command that writes, and the last file that it writes.
COMMANDS = {
    "draw b.toml": "b.svg",
    "draw b.toml --format html": "b.html",
    "exercise b.toml --count 1 --replace": "b-key.csv",
    "mark key.csv answers.csv -o marks.csv": "marks.csv",
}


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def run(command):
    return CliRunner().invoke(main, command.split(), catch_exceptions=False)


def everything():
    return {path.name: path.read_bytes() for path in Path().iterdir() if path.is_file()}


def lock(monkeypatch, is_locked):
    """As on Windows, where a file that a viewer holds may be opened and yet not replaced."""
    usual = Path.replace

    def replace(source, target):
        if is_locked(source, target):
            raise PermissionError(errno.EACCES, "Access is denied")
        return usual(source, target)

    monkeypatch.setattr(Path, "replace", replace)


@pytest.fixture
def inputs():
    Path("b.toml").write_text(BEAM)
    sample = Path(__file__).parent.parent / "released" / "0.1.0" / "exercise"
    for name in ("key.csv", "answers.csv"):
        Path(name).write_bytes((sample / name).read_bytes())


@pytest.mark.parametrize("has_hard_links", [True, False])
def test_a_replacement_that_fails_puts_back_those_before_it(has_hard_links, monkeypatch):
    write_all({Path(name): b"old" for name in "acd"})
    before = everything()
    if not has_hard_links:
        monkeypatch.setattr(Path, "hardlink_to", lambda *paths: os.link("nothing", "nowhere"))
    lock(monkeypatch, lambda source, target: target.name == "c")
    with pytest.raises(PermissionError) as caught:
        write_all({Path(name): b"new" for name in "abcd"})
    assert caught.value.filename == "c"
    assert everything() == before


def test_a_removal_that_fails_puts_back_everything(monkeypatch):
    write_all({Path(name): b"old" for name in "abc"})
    lock(monkeypatch, lambda source, target: source.name == "c")
    with pytest.raises(PermissionError):
        write_all({Path("a"): b"new"}, removing=[Path("b"), Path("c")])
    assert everything() == dict.fromkeys("abc", b"old")


def test_a_file_that_cannot_be_put_back_is_kept_and_named(monkeypatch):
    write_all({Path("a"): b"old", Path("b"): b"old"})
    lock(monkeypatch, lambda source, target: target.name == "b" or source.suffix == ".old")
    with pytest.raises(PermissionError, match="a could not be put back") as caught:
        write_all({Path("a"): b"new", Path("b"): b"new"})
    [kept] = Path().glob("*.old")
    assert kept.read_bytes() == b"old"
    assert kept.name in caught.value.strerror


def test_an_exercise_set_is_replaced_whole_or_not_at_all(inputs, monkeypatch):
    Path("b-question-001.svg").write_text("old")
    Path("b-question-002.svg").write_text("old")
    before = everything()
    lock(monkeypatch, lambda source, target: source.name == "b-question-002.svg")
    result = run("exercise b.toml --count 1 --replace")
    assert (result.exit_code, everything()) == (2, before)


@posix_only
@pytest.mark.parametrize(("command", "name"), COMMANDS.items())
def test_every_command_follows_a_link_and_keeps_the_mode(command, name, inputs):
    target = Path("site/published")
    write_all({target: b"old"})
    target.chmod(0o640)
    Path(name).symlink_to(target)
    assert run(command).exit_code == 0
    assert Path(name).is_symlink()
    assert target.read_bytes() != b"old"
    assert stat.S_IMODE(target.stat().st_mode) == 0o640
    assert [path.name for path in Path().rglob(".*")] == []


@posix_only
def test_two_names_for_one_file_are_refused():
    Path("b").symlink_to("a")
    with pytest.raises(OSError, match="the same file as a"):
        write_all({Path("a"): b"first", Path("b"): b"second"})
    assert everything() == {}


@posix_only
def test_a_pipe_is_written_to_and_not_replaced():
    os.mkfifo("pipe")
    reader = os.open("pipe", os.O_RDONLY | os.O_NONBLOCK)
    write_all({Path("pipe"): b"marks"})
    assert os.read(reader, 10) == b"marks"
    os.close(reader)


def test_a_name_that_windows_keeps_for_a_device_gets_an_underscore():
    names = ["CON.svg", "nul.pdf", "Com1.v2.png", "LPT³ .dxf", "CON-2.svg", "console.svg", "COM10.svg"]
    assert list(map(portable, names)) == ["CON_.svg", "nul_.pdf", "Com1_.v2.png", "LPT³_ .dxf", *names[4:]]


@posix_only
def test_problems_named_for_devices_are_drawn_to_files_of_their_own():
    for name in ("aux", "aux_", "con.v2"):
        Path(f"{name}.toml").write_text(BEAM)
    for command in ("draw aux.toml aux_.toml", "draw aux.toml --format html", "exercise con.v2.toml --count 1"):
        assert run(f"{command} -o out").exit_code == 0
    written = {path.name for path in Path("out").iterdir()}
    assert {"aux_.svg", "aux__2.svg", "aux_.html", "con_.v2-key.csv", "con_.v2-question-001.svg"} <= written


@pytest.mark.parametrize("name", ["CON", "nul.svg", "COM1/marks.csv", "marks.csv.", "week /marks.csv"])
def test_on_windows_such_a_name_from_the_user_is_refused(name, monkeypatch):
    monkeypatch.setattr(files, "_ON_WINDOWS", True)
    with pytest.raises(OSError, match="Windows does not allow"):
        write_all({Path("..") / Path.cwd().name / "fine.csv": b"", Path(name): b""})
    with pytest.raises(OSError, match="Windows does not allow"):
        write_new(Path(name), b"")
    assert list(Path().iterdir()) == []
