"""--run in the real window, beside the program's own."""

import signal

import numpy as np
import pytest

from desktop import wait_for
from glut_programs import CAMERA, NO_BUILD_FLAGS, changed, line_of, processes_in, small
from harness import SANITIZED_PROGRAM

RED, GREEN, BLUE = (255, 0, 0), (0, 255, 0), (0, 0, 255)
SIZE = (640, 480)
PICTURE = np.s_[:330, :370]
NOTES = np.s_[240:, :370]

# Its window is out of the way. Any key turns its first square blue, and back.
TWO_SQUARES = small(
    """glColor3f(!is_blue, 0, is_blue); glRectf(-2, -1, 0, 1);
    glColor3f(0, 1, 0); glRectf(0, -1, 2, 1);""",
    CAMERA + "glutPositionWindow(900, 0); glutKeyboardFunc(on_key);",
    """static int is_blue;
    static void on_key(unsigned char key, int x, int y) { is_blue ^= 1; glutPostRedisplay();
    printf("key\\n"); fflush(stdout); }""",
)


def share_of(window, colour):
    return (window.grab()[PICTURE] == colour).all(-1).mean()


def wait_to_show(window, *colours):
    wait_for(
        lambda: [c for c in (RED, GREEN, BLUE) if share_of(window, c) > 0.003] == list(colours),
        f"{colours}",
    )


def wait_for_note(window, is_error):
    """Errors are in pink, and findings in yellow."""

    def is_there():
        red, green, blue = np.moveaxis(window.grab()[NOTES], -1, 0)
        return ((red > blue + 70) & (green > 100) & ((green < blue + 30) == is_error)).sum() > 100

    wait_for(is_there, "a note")


@pytest.fixture
def open_lab(open_window, tmp_path):
    def start(source, *options, env=None, **how):
        (tmp_path / "lab.c").write_text(source)
        window = open_window(
            "--run",
            "lab.c",
            *options,
            size=SIZE,
            wait=False,
            env={**NO_BUILD_FLAGS, **(env or {})},
            **how,
        )

        def is_in_place():
            window.xdotool("search", "--name", "Vitrine", "windowmove", "%1", 0, 0)
            window.let_it_work()
            return share_of(window, GREEN) > 0.003

        wait_for(is_in_place, "the program's frame")
        return window

    return start


def press_in_program(window):
    count = window.printed.read_text().count("key")
    window.xdotool("mousemove", 950, 50, "key", "b")
    wait_for(lambda: window.printed.read_text().count("key") > count, "the program to get its key")
    window.xdotool("mousemove", 100, 50)


def test_it_follows_the_programs_frames_unless_it_is_frozen(open_lab):
    window = open_lab(TWO_SQUARES)
    press_in_program(window)
    wait_to_show(window, GREEN, BLUE)
    before = window.grab()
    window.key("t")
    wait_for(lambda: (window.grab() != before).any(), "the list to say that it is frozen")
    press_in_program(window)
    window.let_it_work()
    assert share_of(window, RED) == 0
    window.key("Escape")
    wait_to_show(window, RED, GREEN)
    assert window.quit() == (0, "")


def test_stepping_builds_the_picture_up_and_a_click_finds_a_line(open_lab):
    window = open_lab(TWO_SQUARES)
    window.key("j")
    wait_to_show(window, RED)
    window.key("j")
    wait_to_show(window, RED, GREEN)
    rows, columns = np.nonzero((window.grab()[PICTURE] == RED).all(-1))
    window.xdotool("mousemove", int(columns.mean()), int(rows.mean()), "click", 1)
    wait_for(
        lambda: f"lab.c:{line_of(TWO_SQUARES, 'glRectf(-2')}: " in window.printed.read_text(),
        "the line",
    )


def test_an_arrow_goes_outside_and_e_comes_back(open_lab):
    window = open_lab(TWO_SQUARES)
    own = share_of(window, GREEN)
    window.hold("Left", lambda: share_of(window, GREEN) < own / 2, "the view from outside")
    window.key("e")
    wait_for(lambda: share_of(window, GREEN) == own, "the program's camera")


def test_a_save_builds_again_and_its_errors_and_findings_show(open_lab, tmp_path):
    window = open_lab(TWO_SQUARES)
    (tmp_path / "lab.c").write_text(changed(TWO_SQUARES, "int is_blue;", "int is_blue"))
    wait_for_note(window, is_error=True)
    wait_to_show(window, RED, GREEN)
    (tmp_path / "lab.c").write_text(
        changed(TWO_SQUARES, "int is_blue;", "int is_blue = 1;").replace(
            "glutKeyboardFunc", "glLineWidth(0); glutKeyboardFunc"
        )
    )
    wait_to_show(window, GREEN, BLUE)
    wait_for_note(window, is_error=False)
    window.key("Return")
    wait_for(lambda: "lab.c" not in window.title(), "the finding's lesson")
    window.key("ctrl+b")
    wait_to_show(window, GREEN, BLUE)


def test_a_crash_leaves_the_last_frame_and_f5_starts_again(open_lab):
    window = open_lab(
        changed(TWO_SQUARES, "glColor3f(0, 1, 0);", "if (is_blue) abort(); glColor3f(0, 1, 0);")
    )
    press_in_program(window)
    wait_for_note(window, is_error=True)
    wait_to_show(window, RED, GREEN)
    assert "error: the program has crashed" in window.log.read_text()
    window.key("F5")
    wait_for(
        lambda: window.xdotool("search", "--onlyvisible", "--name", "^small$"),
        "the program's window",
    )


@pytest.mark.parametrize(
    "how", [None, signal.SIGINT, signal.SIGKILL], ids=["quit", "interrupted", "killed"]
)
def test_the_program_does_not_outlive_vitrine(open_lab, tmp_path, how):
    window = open_lab(TWO_SQUARES, env={"TMPDIR": str(tmp_path)})
    assert len(processes_in(tmp_path)) > 1 and list(tmp_path.glob("vitrine-run-*"))
    window.process.send_signal(how) if how else window.key("q")
    window.process.wait()
    wait_for(
        lambda: not processes_in(tmp_path) and not list(tmp_path.glob("vitrine-run-*")),
        "all to end",
    )


@pytest.mark.slow
def test_every_key_works_on_a_moving_frame_under_the_sanitizers(open_lab, tmp_path):
    moving = changed(
        TWO_SQUARES,
        "glColor3f(0, 1, 0); glRectf(0, -1, 2, 1);",
        """glColor3f(0, 1, 0);
        glRectf(0, -1, 2, 1); glEnable(GL_LIGHTING); glEnable(GL_LIGHT0);
        glRotatef(frames, 1, 0, 0);
        if (frames % 7) glutSolidCube(.5); usleep(30000); glutPostRedisplay();""",
    )
    window = open_lab(moving, "--shadow-size=256", program=SANITIZED_PROGRAM)
    keys = (
        "Tab x r i v n l m k z z b g y o o p p f f 2 5 1 4 3 6 0 F2 F2 F3 F4 F6 F7 F8 F9 F10 F10 "
        "j j u BackSpace Home KP_7 plus w ctrl+p ctrl+n ctrl+t Return h h"
    ).split()
    for key in keys + ["e"] + keys + ["F5"] + keys:
        window.key(key)
        window.xdotool("click", 1)
    window.key("F12")
    wait_for(
        lambda: window.process.poll() is not None or list(tmp_path.glob("vitrine-*.png")),
        "a screenshot",
    )
    assert window.quit() == (0, "")
