"""What makes Vitrine fast must leave its pictures alone. Nothing here is timed."""

import json

import pytest

from desktop import wait_for
from harness import SANITIZED_PROGRAM, changed_share, run

BALL = '<model command="sphere 1 300 150" diffuse="0.9 0.4 0.1" %s/>'
LIGHT = '<light type="POINT" posX="0.3" posY="0.4" posZ="%s"/>'


@pytest.mark.parametrize("body", [
    '<camera position="0 1 4"/>' + LIGHT % 5 + BALL % "",
    '<camera position="0 1 4"/>' + LIGHT % 5 + '<scale x="-1"/>' + BALL % "",
    '<camera position="0 0.9 0.9" target="0 1 0"/>' + LIGHT % 5 + BALL % "",
    '<camera position="0 0 0.5"/>' + LIGHT % 0 + BALL % "",
    '<camera position="0 1 4"/>' + LIGHT % 5 + BALL % 'opacityMap="half.png"',
], ids=["outside", "mirrored", "close", "inside", "holes"])
def test_culling_pieces_and_backs_of_a_large_solid_changes_nothing(bench, body):
    bench.image("half.png", [[[255] * 3] * 32 + [[0] * 3] * 32, [[0] * 3] * 32 + [[255] * 3] * 32])
    scene = bench.scene(body)
    culled, whole = (bench.render(scene, "--culling", way, size="96x96") for way in ("on", "off"))
    assert (whole[..., 0] > 60).mean() > 0.02 and changed_share(culled, whole) == 0


@pytest.mark.parametrize("card", ["none", "no-fbo", "gma-950"])
def test_a_sketch_is_like_the_picture_and_gives_way_to_it_at_rest(open_window, card):
    window = open_window("--generate=sphere 1 600 300", "--sketch=always", f"--limits={card}", "--orbit=0,20",
                         program=SANITIZED_PROGRAM)
    rest = window.settled()
    sketches = []

    def sees_a_sketch():
        window.key("Right", "Home")
        sketches.append(window.grab())
        return changed_share(rest, sketches[-1]) > 0 and changed_share(rest[:250], sketches[-1][:250], 40) < 0.02

    wait_for(sees_a_sketch, "a sketch")
    assert changed_share(rest, window.settled()) == 0
    assert window.quit() == (0, "")


@pytest.mark.parametrize("has_display", [False, True])
def test_the_benchmark_reports_what_it_drew(bench, display, has_display):
    done = run(bench.folder / "cube.obj", "--benchmark=3", "--size=80x60", "--json",
               env={"DISPLAY": display} if has_display else {})
    result = json.loads(done.stdout)
    assert (done.returncode, result["window"], result["size"], result["frames"]) == (0, has_display, [80, 60], 3)
    assert result["fps"] * result["frame_ms"] == pytest.approx(1000, rel=0.02)
    assert run("--benchmark=3", "--info").returncode == run("--benchmark=0").returncode == 2
