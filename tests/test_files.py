"""Files as exporters and people write them, through the whole program."""

import json
import resource
from pathlib import Path

import pytest

from harness import CUBE, ROOT, SANITIZED_PROGRAM, run

FILES = ROOT / "tests" / "files"
CASES = json.loads((FILES / "cases.json").read_text())


def assert_matches(got, want, key=None):
    if isinstance(want, dict):
        for name, value in want.items():
            assert_matches(got[name], value, name)
    elif isinstance(want, list):
        assert len(got) == len(want)
        for pair in zip(got, want):
            assert_matches(*pair)
    elif key == "texture":
        assert Path(got).name == want and Path(got).is_file()
    else:
        assert got == pytest.approx(want, rel=1e-3, abs=1e-6)


@pytest.mark.parametrize("case", CASES, ids=[case["file"] for case in CASES])
def test_the_file_is_read_as_its_author_meant(case):
    done = run(FILES / case["file"], "--info", "--json", program=SANITIZED_PROGRAM,
               env={"LC_ALL": "de_DE.UTF-8", "ASAN_OPTIONS": "detect_leaks=1"})
    assert done.returncode == case.get("exit", 0)
    assert case.get("says", "") in done.stderr
    assert not (case.get("quiet") and done.stderr)
    if "info" in case:
        assert_matches(json.loads(done.stdout), case["info"])


def test_names_stay_text_in_json_and_on_the_terminal(bench):
    model = bench.write("m.obj", b'usemtl a"\\\x1b[2J\xe9\x07z\n' + CUBE.encode())
    as_json, as_text = run(model, "--info", "--json"), run(model, "--info")
    assert json.loads(as_json.stdout)["materials"][0]["name"] == 'a"\\\x1b[2Jé\x07z'
    for output in (as_json.stdout, as_json.stderr, as_text.stdout):
        assert "é" in output and all(c.isprintable() or c == "\n" for c in output)


def test_a_thousand_broken_faces_are_four_lines_at_most(bench):
    done = run(bench.write("m.obj", CUBE + "f 1 2 99\n" * 1000), "--info")
    assert len(done.stderr.splitlines()) <= 4 and "1000 in all" in done.stderr


def test_a_line_of_ten_megabytes_is_read(bench):
    model = bench.write("m.obj", "# " + "x" * 10**7 + "\n" + CUBE + "f 1 2" + " " * 10**7 + "3")
    assert json.loads(run(model, "--info", "--json").stdout)["faces"] == 7


@pytest.mark.slow
def test_a_hundred_thousand_materials_and_groups_are_read_and_drawn(bench):
    count = 100_000
    bench.write("m.mtl", "".join(f"newmtl m{i}\nKd 1 0 {i / count}\n" for i in range(count)))
    model = bench.write("m.obj", "mtllib m.mtl\n" + "".join(
        f"g g{i}\nusemtl m{i}\nv {i % 400} {i // 400} 0\nv {i % 400 + 1} {i // 400} 0\n"
        f"v {i % 400} {i // 400 + 1} 0\nf -3 -2 -1\n" for i in range(count)))
    assert len(json.loads(run(model, "--info", "--json").stdout)["materials"]) == count
    assert (bench.render(model, "--pipeline=fixed", "--shadows=off")[..., 1] == 0).mean() > 0.05


def test_running_out_of_memory_is_a_message(bench):
    model = bench.write("m.obj", "v 1 2 3\n" * 8_000_000)
    limit = 200 << 20
    done = run(model, "--info", preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (limit, limit)))
    assert (done.returncode, done.stderr) == (1, f"vitrine: {model}: error: out of memory\n")


def test_info_goes_through_a_folder_and_past_a_bad_file(bench):
    bench.write("set/inner/b10.obj", CUBE)
    bench.write("set/inner/b9.OBJ", CUBE)
    bench.write("set/inner/a.stl", "")
    bench.write("set/inner/notes.txt", "")
    done = run(bench.folder / "set", "--info", "--json")
    assert [Path(json.loads(line)["file"]).name for line in done.stdout.splitlines()] == ["b9.OBJ", "b10.obj"]
    assert done.returncode == 1 and "a.stl: error" in done.stderr
    assert run(bench.folder / "set", "--output", bench.folder / "a.png").returncode == 2


def test_an_empty_folder_says_so(bench):
    (bench.folder / "empty").mkdir()
    done = run(bench.folder / "empty")
    assert done.returncode == 1 and "the folder has no" in done.stderr
