"""Installing, packaging, and the script that fetches what is missing."""

import os
import shutil
import subprocess

import pytest

from harness import BUILD, ROOT, read_picture, run


def shell(*command, **options):
    env = {k: v for k, v in os.environ.items() if not k.startswith("MAKE") and k != "DISPLAY"}
    return subprocess.run([*map(str, command)], cwd=ROOT, capture_output=True, text=True,
                          env={**env, **options.pop("env", {})}, **options)


def make(*arguments):
    done = shell("make", f"BUILD={BUILD}", *arguments)
    assert done.returncode == 0, done.stderr
    return done


def assert_runs_on_its_own(prefix, folder):
    """Its own copy of the shaders is what it reads: without that it fails."""
    program = prefix / "bin" / "vitrine"
    done = run("--size=64x48", "--output=tea.png", program=program, cwd=folder)
    assert (done.returncode, done.stderr) == (0, "") and (folder / "tea.png").exists()
    shutil.rmtree(prefix / "share" / "vitrine" / "shaders_glsl120")
    assert run("--output=tea.png", program=program, cwd=folder).returncode == 1


def test_an_installation_works_from_any_folder_and_uninstalls_cleanly(tmp_path):
    where = [f"DESTDIR={tmp_path}/stage root", "PREFIX=/opt/v"]
    prefix = tmp_path / "stage root" / "opt" / "v"
    make("install", *where)
    manual = shell("man", "--warnings", "-l", prefix / "share/man/man1/vitrine.1")
    assert "--pipeline" in manual.stdout and manual.stderr == ""
    assert_runs_on_its_own(prefix, tmp_path)

    mine = prefix / "share/vitrine/models/mine.obj"
    mine.write_text("")
    make("uninstall", *where)
    assert [path for path in prefix.rglob("*") if path.is_file()] == [mine]


def test_an_installation_runs_its_example_program(student, tmp_path):
    make("install", f"DESTDIR={tmp_path}/stage root", "PREFIX=/v")
    prefix = tmp_path / "stage root" / "v"
    done = student.run(prefix / "share/vitrine/examples/table.c", "--info", program=prefix / "bin/vitrine")
    assert (done.returncode, done.stderr) == (0, "") and "glutSolidTeapot" in done.stdout


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("dpkg-shlibdeps"), reason="not a Debian system")
def test_the_debian_package_names_its_libraries_and_runs(tmp_path):
    make("deb")
    package = max(BUILD.glob("vitrine_*.deb"), key=os.path.getmtime)
    assert "glut" in shell("dpkg-deb", "--field", package, "Depends").stdout
    shell("dpkg-deb", "--extract", package, tmp_path, check=True)
    for name in ("man/man1/vitrine.1.gz", "applications/vitrine.desktop", "thumbnailers/vitrine.thumbnailer"):
        assert (tmp_path / "usr/share" / name).exists()
    assert_runs_on_its_own(tmp_path / "usr", tmp_path)


def test_make_run_with_no_display_prints_the_pictures_path():
    (BUILD / "vitrine.png").unlink(missing_ok=True)
    assert str(BUILD / "vitrine.png") in make("run", "ARGS=--size=64x48").stdout
    assert (BUILD / "vitrine.png").exists()


def machine_without_glew(folder, user_id, has_apt):
    """A PATH of stand-ins. apt-get and sudo only write down how they were called."""
    scripts = {"id": f"echo {user_id}", "cc": "", "pkg-config": '[ "$2" != glew ]'}
    if has_apt:
        scripts |= {name: f'echo {name} "$@" >> {folder}/calls' for name in ("apt-get", "sudo")}
        scripts["dpkg-query"] = "echo install ok installed"
    for name, body in scripts.items():
        (folder / name).write_text(f"#!/bin/sh\n{body}\n")
        (folder / name).chmod(0o755)
    for name in ("env", "grep"):
        (folder / name).symlink_to(shutil.which(name))
    return {"PATH": str(folder), "CC": "cc"}


@pytest.mark.parametrize("user_id, first_word", [(0, "apt-get"), (1000, "sudo")])
def test_missing_packages_are_announced_and_installed(tmp_path, user_id, first_word):
    done = shell("scripts/packages", "install", "build", env=machine_without_glew(tmp_path, user_id, True))
    call = (tmp_path / "calls").read_text().splitlines()[-1].split()
    assert (call[0], call[-2:]) == (first_word, ["--no-install-recommends", "libglew-dev"])
    assert "Installing missing packages" in done.stdout


@pytest.mark.parametrize("action, has_apt", [("check", True), ("install", False)])
def test_otherwise_they_are_only_named(tmp_path, action, has_apt):
    done = shell("scripts/packages", action, "build", env=machine_without_glew(tmp_path, 0, has_apt))
    assert done.returncode == 1 and "glew" in done.stderr
    assert not (tmp_path / "calls").exists()


def test_the_thumbnailer_command_makes_a_transparent_picture(bench):
    entry = (ROOT / "packaging" / "vitrine.thumbnailer").read_text()
    command = next(line for line in entry.splitlines() if line.startswith("Exec="))
    out = bench.write(".thumbnail.Ab12Cd", "")
    fields = {"%sx%s": "128x128", "%o": out, "%i": bench.folder / "cube.obj"}
    assert run(*(fields.get(word, word) for word in command.split()[1:])).returncode == 0
    assert read_picture(out).shape == (128, 128, 4)
