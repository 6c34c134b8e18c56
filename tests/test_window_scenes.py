"""Hinges, the tour, fly mode and the overlays, in the real window."""

import numpy as np
import pytest

from desktop import wait_for
from harness import changed_share, read_picture

CAMERA = '<camera position="0 0 6" fov="40"/>'
DOOR = '<model command="box 1 1 0.01" diffuse="0 0 0" emission="1 0 0"/>'


def door_at(picture):
    """The middle of the red, in pixels from the middle of the window, and how much there is."""
    rows, columns = np.nonzero((picture[..., 0] > 200) & (picture[..., 1] < 20))
    return (columns.mean() - 199.5, rows.mean() - 149.5, len(rows)) if len(rows) else (0, 0, 0)


def test_a_hinge_swings_and_turns_back_half_way(open_window, bench):
    scene = bench.scene(CAMERA + '<hinge angle="180" axisZ="1" pivotX="1"/>' + DOOR)
    window = open_window(scene)
    closed = window.grab()
    window.key("e")
    wait_for(lambda: door_at(window.grab())[1] > 20, "the door to move")
    window.key("e")
    wait_for(lambda: (window.grab() == closed).all(), "the door to close")
    window.key("e")
    wait_for(lambda: door_at(window.grab())[0] > 130, "the door to open")
    window.settled()
    assert (read_picture(window.screenshot()) == bench.render(scene, "--hinges=1", size="400x300")).all()


@pytest.mark.slow
@pytest.mark.parametrize("key", ["Left", "w", "plus", "p"])
def test_the_tour_runs_until_a_movement_key(open_window, bench, key):
    scene = bench.scene(CAMERA + '<tour time="8"><stop position="0 0 6"/><stop position="0 0 3" target="1 0 0"/></tour>' + DOOR)
    window = open_window(scene)
    window.key("p")
    wait_for(lambda: door_at(window.grab())[0] < -15, "the camera to travel")
    window.key(key)
    assert door_at(window.settled())[0] < -5


def test_wasd_moves_the_focus_and_o_keeps_the_size(open_window, bench):
    window = open_window(bench.scene(CAMERA + DOOR))
    start = window.grab()
    for key, measure, sign in [("d", 0, -1), ("a", 0, 1), ("space", 1, 1), ("c", 1, -1), ("w", 2, 1), ("s", 2, -1)]:
        before = window.grab()
        window.key(key)
        assert sign * (door_at(window.changed_from(before, 0.0005))[measure] - door_at(before)[measure]) > 1
    window.key("Home", "o")
    assert door_at(window.settled())[2] == pytest.approx(door_at(start)[2], rel=0.04)
    window.key("w")
    assert door_at(window.settled())[2] == pytest.approx(door_at(start)[2], rel=0.04)


def test_in_fly_mode_the_mouse_turns_the_camera_without_end(open_window, bench):
    window = open_window(bench.scene(CAMERA + DOOR))
    window.key("f")
    before = window.settled()
    window.xdotool("mousemove_relative", 30, 0)
    # 30 pixels of 300 are 12 degrees, and the door is then tan(12) / tan(20) of half the height aside.
    assert door_at(window.changed_from(before))[0] == pytest.approx(-88, abs=3)
    for _ in range(29):
        window.xdotool("mousemove_relative", 30, 0)
        wait_for(window.is_asleep, "the window to answer")
    assert door_at(window.settled()) == pytest.approx(door_at(before), abs=3)

    window.key("f")
    still = window.settled()
    window.xdotool("mousemove_relative", 20, 0)
    assert (window.settled() == still).all()


def test_pause_stops_the_animation_and_the_drawing(open_window, bench):
    window = open_window(bench.scene(CAMERA + '<rotate time="3" axisZ="1"/>' + DOOR), settles=False)
    first = window.grab()
    wait_for(lambda: changed_share(first, window.grab()) > 0.002, "the door to spin")
    window.key("t")
    paused = window.settled()
    window.key("bracketright", "t")
    wait_for(lambda: changed_share(paused[:250], window.grab()[:250]) > 0.002, "the door to spin again")


def test_fog_comes_and_goes(open_window, bench):
    window = open_window(bench.scene(CAMERA + DOOR))
    window.key(*["4"] * 7)
    assert 20 < window.settled()[150, 200, 0] < 200
    window.key(*["3"] * 7)
    assert window.settled()[150, 200, 0] == 255


@pytest.mark.slow
@pytest.mark.parametrize("key, region", [("i", np.s_[:100, :200]), ("m", np.s_[170:, 230:]), ("v", np.s_[:]), ("n", np.s_[:]), ("l", np.s_[:])])
def test_each_overlay_comes_and_goes(open_window, bench, key, region):
    window = open_window(bench.folder / "cube.obj")
    start = window.grab()
    window.key(key)
    shown = window.changed_from(start, 0.0005)
    assert changed_share(shown[region], start[region]) > 0.0005
    window.key(key)
    assert (window.changed_from(shown, 0.0005) == start).all()
    assert window.quit() == (0, "")


def test_full_screen_and_back(open_window, bench):
    window = open_window(bench.scene(CAMERA + DOOR))
    for size in ("1280x1024", "400x300"):
        window.key("F11")
        wait_for(lambda: size in window.xdotool("search", "--name", "Vitrine", "getwindowgeometry"), size)


def test_a_world_opens_from_the_menu(open_window, bench):
    window = open_window(bench.scene(CAMERA + DOOR))
    window.choose_from_menu("Worlds", 3)
    wait_for(lambda: window.title() == "room.xml - Vitrine", "the room")
