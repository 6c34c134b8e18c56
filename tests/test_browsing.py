"""Several files in the window, and files that change under it."""

import os

import pytest

from desktop import PATIENCE_SECONDS, wait_for
from harness import SANITIZED_PROGRAM, changed_share, read_picture


def sheet(rgb, cells=1):
    """An upright square of one colour, with its vertices first as exporters write them."""
    side = cells + 1
    vertices = [f"v {i % side / cells} {i // side / cells} 0 {rgb}\n" for i in range(side * side)]
    faces = [f"f {i + 1} {i + 2} {i + side + 2} {i + side + 1}\n" for i in range(side * cells) if i % side < cells]
    return "".join(vertices + faces)


RED, GREEN, BLUE = "1 0 0", "0 1 0", "0 0 1"


def color_seen(window):
    return " ".join(str(int(channel > 20)) for channel in window.grab()[110, 200])


def wait_for_color(window, rgb):
    wait_for(lambda: color_seen(window) == rgb, f"the colour {rgb}")
    window.settled()


def test_page_keys_go_through_a_folder_and_past_a_bad_file(open_window, bench):
    bench.write("set/1.obj", sheet(RED))
    bench.write("set/2.obj", "not a model")
    bench.write("set/3.obj", sheet(BLUE))
    window = open_window(bench.folder / "set", program=SANITIZED_PROGRAM)
    assert (window.title(), color_seen(window)) == ("1.obj (1 of 3) - Vitrine", RED)

    window.key("Next")
    wait_for(lambda: window.title().startswith("2.obj"), "the bad file")
    middle = window.settled()[120:180].reshape(-1, 3)
    assert ((middle[:, 0] > 200) & (middle[:, 2] < 160)).sum() > 100, "the error is not on show"

    for key, rgb in [("Next", BLUE), ("Next", RED), ("Prior", BLUE)]:
        window.key(key)
        wait_for_color(window, rgb)
    status, log = window.quit()
    assert status == 0 and "2.obj: error: nothing to show" in log


def test_a_changed_file_is_reloaded_under_the_same_camera(open_window, bench):
    model = bench.write("m.obj", sheet(RED))
    window = open_window(model)
    window.drag((200, 150), (230, 170))
    before = read_picture(window.screenshot())

    # By renaming, as editors save; and larger, which must not move the camera.
    os.replace(bench.write("new", sheet(GREEN) + "v 0 2 0\np -1\n"), model)
    wait_for_color(window, GREEN)
    after = read_picture(window.screenshot())
    assert changed_share((before[..., 1:2] == 0) * 255, (after[..., :1] == 0) * 255) < 0.001


def test_a_changed_library_is_reloaded_too(open_window, bench):
    bench.write("m.mtl", f"newmtl m\nKd {RED}\n")
    window = open_window(bench.write("m.obj", "mtllib m.mtl\nusemtl m\n" + sheet("")))
    bench.write("m.mtl", f"newmtl m\nKd {BLUE}\n")
    wait_for_color(window, BLUE)


@pytest.mark.slow
@pytest.mark.parametrize("share, whole_lines", [(0, True), (0.3, True), (0.85, True), (0.995, False)])
def test_a_half_written_file_keeps_the_old_picture(open_window, bench, share, whole_lines):
    window = open_window(bench.write("m.obj", sheet(RED, 10)))
    before = window.grab()
    text = sheet(GREEN, 10)
    part = text[: int(len(text) * share)]
    bench.write("m.obj", part[: part.rfind("\n") + 1] if whole_lines else part.rstrip())
    told = window.changed_from(before)
    assert (told[:200] == before[:200]).all()
    bench.write("m.obj", text)
    wait_for_color(window, GREEN)


def test_f5_loads_a_file_that_only_looks_half_written(open_window, bench):
    window = open_window(bench.write("m.obj", sheet(RED)))
    before = window.grab()
    bench.write("m.obj", sheet(GREEN).rstrip())
    window.changed_from(before)
    window.key("F5")
    wait_for_color(window, GREEN)


def test_a_long_load_shows_progress_and_answers_keys(open_window, bench):
    model = bench.write("m.obj", sheet(RED) + "v 0.123456 0.123456 0.123456\n" * 4_000_000)
    window = open_window(model, program=SANITIZED_PROGRAM, wait=False)
    labels = set()

    def label_has_changed():
        middle = window.grab()[140:160, 100:300]
        if middle.max() > 200 and middle[..., 2].min() > 0:
            labels.add(middle.tobytes())
        return len(labels) > 1

    wait_for(label_has_changed, "the percentage to rise")
    assert window.quit() == (0, "")


def test_a_single_bad_file_ends_the_program(open_window, bench):
    window = open_window(bench.write("m.obj", "# nothing\n" * 5_000_000), wait=False)
    assert window.process.wait(PATIENCE_SECONDS) == 1 and "nothing to show" in window.log.read_text()
