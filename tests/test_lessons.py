"""The lessons as slides, and as a student uses them and the other tools in the window."""

import re
import shutil
import signal

import numpy as np
import pytest

from desktop import wait_for
from harness import FRONT_CAMERA, ROOT, SANITIZED_PROGRAM, assert_color, changed_share, read_picture, run

SIZE = (640, 480)
PICTURE, CALLS, GLSL = np.s_[:269, :384], np.s_[269:, :384], np.s_[240:, 384:]
SELECTED = (43, 84, 158)

# For each lesson, settings of which each changes the picture that the ones before it give.
CHANGES = {
    1: "x=-1 y=1 z=1 angle=90 order=rotate-first sx=2 sy=0.5 sz=2 ax=1 az=1 ay=0 pops=0",
    2: "far=5 near=1 width=1 height=1 ex=2 ey=3 ez=4 cx=1 cy=1 ux=1 uy=0 projection=glOrtho projection=gluPerspective fov=50",
    3: "x=1 y=3 z=2 attenuation=0.3 kind=spot cutoff=10 emission=0.2 ambient=1 red=0 green=1 blue=1 shininess=2 specular=0",
    4: "detail=5 shininess=5 cutoff=18 highlight=Blinn edges=shown pipeline=difference",
    5: "magnify=GL_NEAREST minify=GL_NEAREST left=0.2 bottom=0.2 right=0.7 top=0.7 level=2 s=9 t=9 wrap=GL_CLAMP_TO_EDGE density=0.3",
    6: "size=64 softness=0 filter=GL_NEAREST bias=0 x=1 y=3 z=2 pass=mask way=off",
    7: "alpha=0.9 order=unsorted writes=GL_TRUE source=GL_ONE destination=GL_ONE test=GL_ALPHA_TEST threshold=0.6 pieces=2",
    8: "detail=8",
    9: "red=0 green=1 blue=1 x0=0 y0=1 x1=-1 y1=0 x2=1 y2=1 count=6 mode=GL_LINE_LOOP size=2",
    10: "fov=70 distance=4 angle=90 x=1 y=1 z=1 space=device",
    11: "pixels=64 w=3 ax=-1 ay=-1 bx=1 by=0 cx=0.5 cy=0.5 shader=texture",
    12: "near=0.0001 gap=0.2 offset=20 test=glDisable test=glEnable function=GL_ALWAYS shown=depth",
    13: "culling=glEnable face=GL_FRONT front=GL_CW shading=GL_FLAT mirror=-1 sides=5 outward=-1 shader=toon",
    14: "x1=0 y1=1 x2=2 y2=0 t=0.8 steps=3 shape=patch lift=-1",
}


def slide(bench, lesson, *options, **how):
    return bench.render(f"--lesson={lesson}", *options, size="%dx%d" % SIZE, **how)


@pytest.mark.slow
@pytest.mark.parametrize("lesson", CHANGES)
def test_every_value_changes_both_the_call_and_the_picture(bench, lesson):
    changes = CHANGES[lesson].split()
    before = slide(bench, lesson, program=SANITIZED_PROGRAM)
    for count, change in enumerate(changes, 1):
        after = slide(bench, lesson, "--set", " ".join(changes[:count]))
        assert changed_share(before[PICTURE], after[PICTURE]) > 0 and changed_share(before[CALLS], after[CALLS]) > 0, change
        before = after
    guide = next(row for row in (ROOT / "docs" / "lessons.md").read_text().splitlines() if row.startswith(f"| [{lesson}. "))
    assert {change.split("=")[0] for change in changes} <= set(re.findall(r"`(\w+)`", guide))


def test_all_three_ways_of_sending_vertices_draw_the_same(bench):
    lists, *others = (slide(bench, 8, "--set", f"way={way}")[:180, :384] for way in ("display-list", "immediate", "vertex-buffer"))
    assert all(changed_share(lists, other, 1) == 0 for other in others)


@pytest.mark.parametrize("size", ["1024x768", "2560x1440"])
@pytest.mark.parametrize("lesson", [3, 6])
def test_the_fullest_pages_keep_their_text_inside_the_margins(bench, lesson, size):
    picture = bench.render(f"--lesson={lesson}", size=size)
    height, width = picture.shape[:2]
    bright = picture.max(-1) > 110
    code, middle = bright[int(0.56 * height) + 1 :], int(0.6 * width)
    assert code[:, :middle].mean() > 0.02 and code[:, middle:].mean() > 0.02
    assert not (bright[:, -6:].any() or code[-6:].any() or code[:, middle - 6 : middle + 6].any())


@pytest.mark.slow
def test_a_lesson_takes_the_students_model(bench):
    for lesson in [1, 2, 3, 4, 5, 6, 7, 8, 13]:
        assert changed_share(slide(bench, lesson, bench.folder / "cube.obj", program=SANITIZED_PROGRAM)[PICTURE], slide(bench, lesson)[PICTURE]) > 0.003


def test_the_students_model_stands_on_the_floor_of_the_texture_lesson(bench):
    floor = np.s_[200:269, :384]
    assert changed_share(slide(bench, 5, bench.folder / "cube.obj")[floor], slide(bench, 5)[floor]) == 0


def test_the_glsl_is_read_from_the_shader_files(bench):
    mine = shutil.copytree(ROOT / "shaders_glsl120", bench.folder / "mine")
    shader = mine / "textbook" / "phong.frag"
    shader.write_text(shader.read_text().replace("reflect(-L, N);", "2.0 * dot(N, L) * N - L;"))
    usual, edited = slide(bench, 4), slide(bench, 4, "--shaders", mine)
    assert changed_share(usual[GLSL], edited[GLSL]) > 0.002 and changed_share(usual[PICTURE], edited[PICTURE]) == 0


def test_a_wrong_lesson_or_value_is_refused(bench):
    assert run("--lesson=15").returncode == 2
    for value, hint in (("mass=1", "x, y, z, angle"), ("x=99", "-3 to 3"), ("order=sideways", "turn-then-move, move-then-turn")):
        done = run("--lesson=1", "--set", value, "--output", bench.folder / "a.png")
        assert done.returncode != 0 and value in done.stderr and hint in done.stderr


def selected_value(picture):
    rows, columns = np.nonzero((abs(picture[CALLS] - SELECTED).max(-1) <= 1))
    return columns[rows == rows.min()].min() + 3, 269 + rows.min() + 3


def test_a_second_press_counts_while_the_window_lags_and_a_held_key_counts_once(open_window, bench):
    window = open_window("--lesson=1", size=SIZE)
    window.process.send_signal(signal.SIGSTOP)
    window.xdotool("key", "bracketright", "keydown", "Insert", "keydown", "bracketright", "keyup", "Insert")
    window.process.send_signal(signal.SIGCONT)
    window.wait_for_repeats(5)
    window.xdotool("keyup", "bracketright")
    assert changed_share(read_picture(window.screenshot()), slide(bench, 1, "--set=x=1.4")) < 0.0005


def test_dragging_a_number_moves_the_teapot_by_that_much(open_window, bench):
    window = open_window("--lesson=1", size=SIZE, program=SANITIZED_PROGRAM)
    x, y = selected_value(window.grab())
    window.drag((x, y), (x + 50, y))
    assert changed_share(read_picture(window.screenshot()), slide(bench, 1, "--set=x=2.2")) < 0.0005
    window.key("Return", "bracketright", "bracketright")
    assert changed_share(read_picture(window.screenshot())[PICTURE], slide(bench, 1, "--set=x=2.2 y=0.2")[PICTURE]) < 0.0005
    assert window.quit() == (0, "")


def test_dragging_the_light_changes_its_numbers_in_the_call(open_window):
    window = open_window("--lesson=3", size=SIZE)
    before = read_picture(window.screenshot())
    window.xdotool("keydown", "ctrl")
    window.drag((100, 100), (200, 100))
    window.xdotool("keyup", "ctrl")
    after = read_picture(window.screenshot())
    assert changed_share(before[PICTURE], after[PICTURE]) > 0.1 and changed_share(before[CALLS], after[CALLS]) > 0


def test_the_menu_and_page_keys_reach_lessons_and_a_click_changes_a_word(open_window, bench):
    window = open_window(bench.folder / "cube.obj", size=SIZE)
    window.choose_from_menu("Lessons", 1)
    wait_for(lambda: window.title() == "Lesson 1 - Vitrine", "lesson 1")
    window.key("Next")
    wait_for(lambda: window.title() == "Lesson 2 - Vitrine", "lesson 2")
    window.xdotool("mousemove", *selected_value(window.settled()), "click", 1)
    assert changed_share(read_picture(window.screenshot()), slide(bench, 2, "--set=projection=glOrtho")) < 0.0005


def test_the_divider_the_light_the_stepper_and_the_probe_answer(open_window, bench):
    scene = bench.scene(FRONT_CAMERA + '<light type="POINT" posZ="0.5"/><model file="square.obj" diffuse="1 1 1"/>')
    window = open_window(scene, "--pipeline=split")
    window.drag((200, 150), (120, 150))
    picture = read_picture(window.screenshot())
    fixed, shader = (bench.render(scene, "--pipeline", name, size="400x300") for name in ("fixed", "shader"))
    assert (picture[:, :120] == fixed[:, :120]).all() and (picture[:, 120:] == shader[:, 120:]).all()

    # 37 pixels of 300 are about 30 degrees, which puts the light a quarter of a unit to the right.
    window.key("Tab")
    window.xdotool("keydown", "ctrl")
    window.drag((200, 150), (237, 150))
    window.xdotool("keyup", "ctrl")
    row = read_picture(window.screenshot())[150, :, 0]
    assert np.nonzero(row == row.max())[0].mean() == pytest.approx(200 + 37, abs=2)

    window.key("j", "j", "j")
    assert not read_picture(window.screenshot()).any()
    window.key("u", "u", "u", "r")
    first = window.settled()
    window.xdotool("mousemove", 300, 200)
    window.changed_from(first)


def test_a_broken_shader_keeps_the_last_good_program_until_it_is_mended(open_window, bench):
    mine = shutil.copytree(ROOT / "shaders_glsl120", bench.folder / "mine")
    shader = mine / "phong.frag"
    source = shader.read_text()
    number = next(i for i, line in enumerate(source.splitlines(), 1) if "gl_FragColor = vec4(color," in line)

    def save(color):
        shader.write_text(source.replace("gl_FragColor = vec4(color,", f"gl_FragColor = vec4({color},"))

    save("1.0, 0.0, 0.0")
    window = open_window(bench.scene(FRONT_CAMERA + '<model file="square.obj"/>'), "--shaders", mine)
    red = window.grab()
    save("colour")
    told = window.changed_from(red)
    assert_color(told[120:240, 60:340], [1, 0, 0])
    assert re.search(rf"mine/phong.frag:{number}: .*colour", window.log.read_text())
    save("0.0, 1.0, 0.0")
    assert_color(window.changed_from(told, 0.3)[:240, 60:340], [0, 1, 0])
