"""The real window, under Xvfb."""

import time

import numpy as np
import pytest

from desktop import PATIENCE_SECONDS, wait_for
from harness import CUBE, SANITIZED_PROGRAM, changed_share, read_picture

# Each face has a colour of its own, so the middle pixel tells where the camera is.
FACE_COLORS = {"back": "0 1 1", "front": "1 0 0", "bottom": "1 0 1", "right": "0 1 0", "top": "0 0 1", "left": "1 1 0"}


@pytest.fixture
def die(bench):
    bench.write("die.mtl", "".join(f"newmtl {name}\nKd {rgb}\n" for name, rgb in FACE_COLORS.items()))
    lines = CUBE.splitlines()
    faces = [f"usemtl {name}\n{face}" for name, face in zip(FACE_COLORS, lines[8:])]
    return bench.write("die.obj", "\n".join(["mtllib die.mtl", *lines[:8], *faces]))


def face_seen(picture):
    pixel = picture[picture.shape[0] // 2, picture.shape[1] // 2]
    rgb = " ".join(str(int(channel > 20)) for channel in pixel)
    return next((name for name, color in FACE_COLORS.items() if color == rgb), None)


def model_mask(picture):
    return picture[:-40].min(-1) < 3


@pytest.mark.parametrize("key, face", [("Right", "right"), ("Left", "left"), ("Up", "top"), ("Down", "bottom")])
def test_a_held_arrow_key_turns_the_picture_until_it_is_released(open_window, die, key, face):
    window = open_window(die, "--orbit=0,0")
    assert face_seen(window.grab()) == "front"
    window.xdotool("keydown", key)
    try:
        wait_for(lambda: face_seen(window.grab()) == face, f"the {face} face")
    finally:
        window.xdotool("keyup", key)
    window.settled()
    assert window.quit() == (0, "")


def test_the_camera_stops_at_the_pole(open_window, bench, die):
    window = open_window(die, "--orbit=10,80")
    window.hold_until_it_stops("Up")
    from_above = bench.render(die, "--orbit=10,90", size="400x300")
    assert changed_share(read_picture(window.screenshot()), from_above) < 0.001


def test_a_tap_turns_and_home_comes_back(open_window, die):
    window = open_window(die)
    start = window.grab()
    window.key("Left")
    turned = window.changed_from(start)
    window.key("Home")
    assert (window.changed_from(turned) == start).all()


def test_the_mouse_orbits_zooms_and_pans(open_window, die):
    window = open_window(die, "--orbit=0,0")
    start = window.grab()
    window.drag((250, 150), (140, 150))
    assert face_seen(window.changed_from(start)) == "right"

    for zoom, grows in [(["click", 4], True), (["click", 5], False), (["key", "plus"], True), (["key", "minus"], False)]:
        before = window.grab()
        window.xdotool(*zoom)
        assert (model_mask(window.changed_from(before)).sum() > model_mask(before).sum()) == grows

    def pan_with_shift():
        window.xdotool("keydown", "shift")
        window.drag((100, 100), (140, 100))
        window.xdotool("keyup", "shift")

    for pan in (lambda: window.drag((100, 100), (140, 100), button=2), pan_with_shift):
        before = window.grab()
        pan()
        moved = np.nonzero(model_mask(window.changed_from(before)))[1].mean() - np.nonzero(model_mask(before))[1].mean()
        assert 35 < moved < 60


def test_keys_choose_the_same_pictures_as_options(open_window, bench):
    scene = bench.scene('<camera position="0 0 4"/><light type="POINT" posX="-0.3" posY="0.2" posZ="1.3"/>'
                        '<model file="cube.obj"/><model file="square.obj" specular="1 1 1" shininess="3" diffuse="0.3 0 0"/>', ambient="0.3 0.3 0.3")
    window = open_window(scene, program=SANITIZED_PROGRAM)
    previous = read_picture(window.screenshot())
    for keys, options in [
        ("Tab", "--pipeline=fixed"), ("Tab", "--pipeline=split"), ("Tab b", "--specular=blinn"),
        ("b 2", "--draw=wireframe"), ("5", "--draw=points"), ("1", "--draw=solid"),
    ]:
        window.key(*keys.split())
        picture = read_picture(window.screenshot())
        assert changed_share(picture, bench.render(scene, options, size="400x300")) < 0.0001
        assert changed_share(picture, previous) > 0.001
        previous = picture
    assert window.quit("Escape") == (0, "")


def test_help_comes_and_goes(open_window, die):
    window = open_window(die)
    start = window.grab()
    window.key("h")
    helped = window.changed_from(start, 0.2)
    window.key("F1")
    assert (window.changed_from(helped) == start).all()


def test_the_menu_opens_closes_and_acts(open_window, die):
    window = open_window(die)
    start = window.grab()
    window.xdotool("mousemove", 20, 10, "click", 3)
    opened = window.changed_from(start)
    window.key("Escape")
    assert (window.changed_from(opened) == start).all()
    # Quit is the last entry.
    bottom = np.nonzero((opened != start).any(-1)[:, 25])[0].max()
    window.xdotool("click", 3, "mousemove", 40, bottom - 8, "click", 1)
    assert window.process.wait(PATIENCE_SECONDS) == 0


def test_resizing_keeps_the_model_centred_and_in_shape(open_window, die):
    window = open_window(die, "--orbit=0,0")
    window.xdotool("search", "--name", "Vitrine", "windowsize", "%1", 700, 500)
    window.size = (700, 500)
    wait_for(lambda: window.grab()[-1, -1].any(), "the window to grow")
    rows, columns = np.nonzero(model_mask(window.settled()))
    assert abs(np.ptp(rows) - np.ptp(columns)) <= 1
    assert abs(rows.mean() - 250) < 2 and abs(columns.mean() - 350) < 2


def test_a_screenshot_never_replaces_a_file(open_window, bench, die):
    taken = bench.write("vitrine-001.png", "mine")
    window = open_window(die, samples=4)
    assert [window.screenshot().name for _ in range(2)] == ["vitrine-002.png", "vitrine-003.png"]
    assert taken.read_text() == "mine"


def test_a_still_window_draws_nothing(open_window, die):
    window = open_window(die, size=(1000, 800))
    window.key("Left")
    window.settled()
    ticks = window.cpu_ticks()
    window.xdotool("mousemove", 50, 50, "mousemove", 90, 70)
    time.sleep(1.5)
    assert window.cpu_ticks() - ticks <= 1
