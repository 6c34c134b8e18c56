"""Keys in the real window, on several layouts. They are pressed by place, as fingers press them."""

import subprocess

import pytest

from desktop import virtual_display, wait_for
from harness import changed_share
from test_window_inspecting import assert_shows, seen

# X's key codes, by what a US keyboard has there.
PLACES = {name: first + i
          for first, row in [(10, "1234567890-="), (24, "qwertyuiop[]"), (38, "asdfghjkl;'"),
                             (52, "zxcvbnm,./")]
          for i, name in enumerate(row)}


def press(window, *places):
    window.key(*(PLACES[place] for place in places))


@pytest.fixture
def open_with_layout(open_window, bench):
    with virtual_display() as display:
        def start(layout, **options):
            window = open_window("cube.obj", display=display, **options)
            window.key("shift")  # X gives xdotool's keyboard a layout only once it has been used
            subprocess.run(["setxkbmap", "-display", display, *layout.split()], check=True)
            return window

        yield start


@pytest.mark.parametrize("layout, boxes, quits", [
    ("us", "v", "q"), ("ru", "v", "q"), ("fr", "v", None), ("us dvorak", ".", "x"),
    pytest.param("gr", "v", "q", marks=pytest.mark.slow),
    pytest.param("de", "v", "q", marks=pytest.mark.slow),
])
def test_movement_and_digits_go_by_place_and_letters_by_letter(open_with_layout, bench, layout,
                                                               boxes, quits):
    def middle_of_cube():
        return (seen(window) != (51, 56, 66)).any(-1).nonzero()[1].mean()

    window = open_with_layout(layout)
    press(window, "2", boxes)
    assert_shows(window, bench, bench.folder / "cube.obj", "--draw=wireframe", "--boxes")
    before = middle_of_cube()
    window.key(*[PLACES["a"]] * 4)
    assert middle_of_cube() > before + 5
    if not quits:
        press(window, "q")  # which has an A on it
        window.settled()
    assert window.quit(PLACES[quits] if quits else "Escape") == (0, "")


def test_the_help_shows_this_keyboards_keys(open_with_layout):
    window = open_with_layout("us", size=(800, 600))
    window.key("F1")
    on_us = window.settled()
    window.key("F1")
    subprocess.run(["setxkbmap", "-display", window.display, "ru"], check=True)
    press(window, "h")
    assert 0.001 < changed_share(on_us, window.settled()) < 0.1


@pytest.mark.slow
@pytest.mark.parametrize("modifier", ["ctrl", "shift", "alt"])
@pytest.mark.parametrize("key", ["w", "space", "minus", "Left"])
def test_a_key_that_is_released_under_a_modifier_does_not_stick(open_window, bench, modifier, key):
    window = open_window("cube.obj")
    before = window.grab()
    window.xdotool("keydown", key)
    wait_for(lambda: changed_share(before, window.grab()) > 0.002, "the camera to move")
    window.xdotool("keydown", modifier, "keyup", key)
    assert changed_share(before, window.settled()) > 0.002
    window.xdotool("keyup", modifier)


def test_ctrl_makes_no_key_into_escape(open_window, bench):
    window = open_window("cube.obj")
    window.key("ctrl+3", "ctrl+bracketleft")
    seen(window)
    assert window.quit() == (0, "")


def test_escape_closes_one_thing_at_a_time_and_then_quits(open_window, bench):
    window = open_window("cube.obj")
    pictures = [window.grab()]
    for key in ["f", "F2", "h"]:
        window.key(key)
        pictures.append(window.changed_from(pictures[-1]))
    for before in pictures[-2::-1]:
        window.key("Escape")
        assert changed_share(before, window.settled()) < 0.1
    for opening in [("key", "ctrl+o"), ("click", 3), ("key", "F4"), ("key", "F3"), ("key", "F11")]:
        window.xdotool(*opening)
        window.settled()
        window.key("Escape")
        window.settled()
        assert window.process.poll() is None
    assert window.quit("Escape") == (0, "")
