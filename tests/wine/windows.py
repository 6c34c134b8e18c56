"""What only Windows has, in the window. `make test-windows` runs this under Wine."""

import subprocess
from pathlib import Path

import pytest

from console import GL_11, PREFIX, SCREEN, UNPACKED, on_drive
from desktop import PATIENCE_SECONDS, wait_for
from harness import CUBE, SQUARE, environment, run
from test_keyboards import PLACES, press
from test_window_inspecting import assert_shows, seen
from test_window_opening import drop, wait_for_title

ACCENT = (255, 204, 97)


def xdotool(*words):
    return run(*words, program="xdotool", env=SCREEN).stdout


def test_after_a_double_click_an_error_is_a_message_box(bench):
    clicker = bench.folder / "click.exe"
    subprocess.run(["x86_64-w64-mingw32-gcc", "-mwindows", "-o", clicker,
                    Path(__file__).with_name("double_click_windows.c")], check=True)
    with subprocess.Popen(["wine", clicker, "vitrine.exe", "gone.obj"], cwd=UNPACKED,
                          env=environment(**SCREEN)) as process:
        find = ["search", "--onlyvisible", "--name", "^Vitrine$"]
        wait_for(lambda: xdotool(*find), "the message box")
        assert process.poll() is None

        def is_dismissed():
            xdotool(*find, "windowfocus", "key", "--window", 0, "Return")
            return not xdotool(*find)

        wait_for(is_dismissed, "the message box to go")
        assert process.wait(PATIENCE_SECONDS) == 1


def test_a_dropped_file_opens_under_its_own_name(open_window, bench):
    file = bench.write("my files/чай 模型.obj", CUBE)
    window = open_window(bench.folder / "square.obj")
    assert drop(window, [file.as_uri()])
    wait_for_title(window, "чай 模型.obj")
    assert_shows(window, bench, file)
    assert window.quit() == (0, "")


def test_the_systems_dialog_opens_a_file(open_window, bench):
    window = open_window(bench.folder / "square.obj")
    window.key("ctrl+o")
    find = ["search", "--onlyvisible", "--name", "^Open$"]
    wait_for(lambda: xdotool(*find), "the dialog")
    xdotool(*find, "windowfocus", "--sync")
    window.settled()
    xdotool("type", "cube.obj")
    xdotool("key", "Return")
    wait_for_title(window, "cube.obj")


@pytest.mark.parametrize("layout, quits", [("fr", "Escape"), ("de", PLACES["q"])])
def test_keys_go_by_place(open_window, bench, layout, quits):
    """Wine guesses scan codes from what keys type, and is wrong on Russian and on the French 2."""
    def middle_of_cube():
        return (seen(window) != (51, 56, 66)).any(-1).nonzero()[1].mean()

    xdotool("key", "shift")  # X gives xdotool's keyboard a layout only once it has been used
    try:
        run(layout, program="setxkbmap", env=SCREEN, check=True)
        window = open_window("cube.obj")
        press(window, "5", "v")
        assert_shows(window, bench, bench.folder / "cube.obj", "--draw=points", "--boxes")
        before = middle_of_cube()
        window.key(*[PLACES["a"]] * 4)
        assert middle_of_cube() > before + 5
        assert window.quit(quits) == (0, "")
    finally:
        run("us", program="setxkbmap", env=SCREEN)


def test_the_config_file_is_under_appdata(open_window, bench):
    config = next(PREFIX.glob("drive_c/users/*/AppData/Roaming")) / "vitrine" / "config"
    config.parent.mkdir(exist_ok=True)
    config.write_text("draw = wireframe\r\n")
    try:
        window = open_window("cube.obj")
    finally:
        config.unlink()
    assert_shows(window, bench, bench.folder / "cube.obj", "--draw=wireframe")


def test_a_watched_file_can_be_saved_by_a_windows_program(open_window, bench):
    model, other = bench.write("a.obj", SQUARE), bench.folder / "cube.obj"
    window = open_window(model)
    before = window.grab()
    assert run("cmd", "/c", "copy", "/y", on_drive(other), on_drive(model), program="wine",
               env=SCREEN).returncode == 0
    window.changed_from(before)


@pytest.mark.parametrize("env, advises", [(GL_11, True), ({}, False)])
def test_opengl_11_draws_and_advises_a_driver(open_window, bench, env, advises):
    picture = open_window(bench.folder / "cube.obj", env=env).grab()
    assert ((abs(picture - ACCENT).max(-1) < 30).sum() > 100) == advises
    assert picture[60:110, 170:230].min(-1).max() > 140
