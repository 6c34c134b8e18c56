"""A teacher's own lessons, taking lessons home, and typing into them."""

import re
import subprocess
import xml.etree.ElementTree as Tree

import numpy as np
import pytest
from PIL import ImageGrab

from desktop import wait_for
from harness import (ROOT, SANITIZED_PROGRAM, assert_color, changed_share, environment,
                     read_picture, run, wrong_share)
from test_lessons import PICTURE, SIZE, slide
from test_window_inspecting import seen

GUIDE = re.search("```xml\n(.*?)```", (ROOT / "docs" / "writing-lessons.md").read_text(), re.S)[1]
TEACHING_ORDER = [9, 1, 2, 10, 11, 12, 13, 3, 4, 5, 6, 7, 14, 8]
LEFT_AS = {1: "angle=75 ax=1 sx=-1.5 pops=0", 2: "projection=gluPerspective fov=50 ux=0.4",
           3: "kind=spot cutoff=15 green=1", 4: "detail=7 highlight=Blinn edges=shown",
           5: "minify=GL_LINEAR_MIPMAP_NEAREST right=0.5 density=0.1", 6: "size=1024 x=1.5",
           7: "order=object alpha=0.9", 8: "way=vertex-buffer detail=16",
           9: "count=6 mode=GL_TRIANGLE_FAN", 10: "space=device", 11: "shader=texture w=3",
           12: "test=glDisable", 13: "culling=glEnable mirror=-1", 14: "shape=patch"}
LABELS = {1: 3, 2: 2, 5: 1, 9: 7, 10: 5, 11: 1, 13: 3, 14: 1}


def lesson_with(bench, calls, before=""):
    """The calls start on line 3."""
    return bench.write("mine.xml", f'<lesson program="color">\n{before}<calls><![CDATA[\n'
                                   f'{calls}\n]]></calls></lesson>')


def export(bench, *arguments):
    done = run(*arguments, "--export", bench.folder / "my home")
    assert (done.returncode, done.stderr) == (0, "")
    subprocess.run(["make", "-s", "-C", bench.folder / "my home", "CFLAGS=-Wall -Werror"],
                   check=True, env=environment(MAKEFLAGS=""))
    return bench.folder / "my home"


def assert_home_draws_the_same(bench, display, *arguments, moves=False, labels=0):
    """In both pipelines, and after arrow keys. Only Vitrine puts a box round each label."""
    home = export(bench, *arguments, "--pipeline=shader", "--orbit=20,15")
    assert len((home / "main.c").read_text().splitlines()) <= 250
    if moves:
        source = (home / "main.c").read_text()
        (home / "main.c").write_text(source.replace("glutGet(GLUT_ELAPSED_TIME)", "0"))
        subprocess.run(["make", "-s", "-C", home, "CFLAGS="], check=True)
    env = environment(DISPLAY=display)
    process = subprocess.Popen([home / "lesson", "-geometry", "480x360+0+0"], env=env, cwd="/",
                               stderr=subprocess.PIPE)

    def is_showing(want):
        got = np.array(ImageGrab.grab((0, 0, 480, 360), xdisplay=display), int)
        got[:150] = np.where(got[:150].min(-1, keepdims=True) == 255, want[:150], got[:150])
        return wrong_share(got, want) < 0.003 * labels + 0.001

    try:
        for keys, options in [([], ["--pipeline=shader", "--orbit=20,15"]),
                              (["Tab", "Right", "Up"], ["--pipeline=fixed", "--orbit=25,20"])]:
            subprocess.run(["xdotool", "mousemove", "470", "10", "key", "shift", *keys], env=env)
            want = bench.render(*arguments, *options, "--no-panels", size="480x360")
            wait_for(lambda: is_showing(want), f"the picture for {options}")
    finally:
        process.kill()
    assert process.communicate()[1] == b""


@pytest.mark.slow
@pytest.mark.parametrize("lesson", LEFT_AS)
def test_the_exported_program_draws_the_lessons_picture(bench, display, lesson):
    assert_home_draws_the_same(bench, display, f"--lesson={lesson}", "--set", LEFT_AS[lesson],
                               moves=lesson == 8, labels=LABELS.get(lesson, 0))


def test_a_students_model_and_a_teachers_lesson_go_home_too(bench, display):
    mine = bench.write("mine.xml", GUIDE.replace("drawAxes(2);", "drawModel();"))
    assert_home_draws_the_same(bench, display, f"--lesson={mine}", bench.folder / "cube.obj")


@pytest.mark.parametrize("name", ["main.c", "Makefile", "phong.frag"])
def test_an_export_writes_nothing_if_any_file_is_there(bench, name):
    mine = bench.write(f"home/{name}", "mine")
    done = run("--lesson=3", "--export", mine.parent)
    assert done.returncode == 1 and name in done.stderr
    assert list(mine.parent.iterdir()) == [mine] and mine.read_text() == "mine"


def test_the_guides_lesson_is_short_and_works(bench):
    mine = bench.write("mine.xml", GUIDE)
    upright, turned = (slide(bench, mine, f"--set=angle={angle}") for angle in (0, 45))
    assert len(GUIDE.splitlines()) <= 20 and changed_share(upright[PICTURE], turned[PICTURE]) > 0.02


@pytest.mark.parametrize("expression, value", [
    ("7 / 2 * 10 + 7 % 4", 33), ("7 / 2.0 * 10", 35), ("-7 / 2 + 10", 7), ("(int)2.9 + !0", 3),
    ("1 + 2 * 3 == 7 ? 1 << 5 | 2 : 0", 34), ("0 && 1 / 0 || 2 > 1", 1), ("twice(twice(3.7))", 12),
    ("A[1][0] + (A[0] + 1)[0]", 5), ("n++ + 10 * A[0][0]", 15), ("(n *= 3) - 1", 14),
    ("sum((float[]){1, 2, 4, 8}, 4)", 3), ("fmax(pow(2, 3), 1e1f)", 10),
    ("(n > 0 ? 1 : 0.5) / 2 * 20", 10), ("second(A[1])", 4),
])
def test_the_calls_mean_what_they_do_in_c(bench, expression, value):
    helpers = """<helpers><![CDATA[int n = 5; float A[2][2] = {{1, 2}, {3, 4}}; /* comment */
        int twice(int x) { return 2 * x; }
        float second(const float *p) { p++; return p[0]; }
        float sum(const float *p, int count) { float s = 0;
            for (int i = 0; i < count; i++) { if (i == 2) continue; if (i > 2) break; s += p[i]; }
            return s; }]]></helpers>"""
    mine = lesson_with(bench, f"if (n == 5) glClearColor(({expression}) / 255.0, 0, 0, 1);"
                              "glClear(GL_COLOR_BUFFER_BIT);", helpers)
    assert_color(bench.render(f"--lesson={mine}", "--no-panels"), (value / 255, 0, 0), 0.5)


@pytest.mark.slow
@pytest.mark.parametrize("calls, line, cause", [
    ("glEnd()\nglEnd();", 3, "expected ';'"), ("\nglutSolidTeapot(1);", 4, "'glutSolidTeapot'"),
    ("glColor3f(1, 0);", 3, "takes 3 arguments"), ("glRotatef($spin, 0, 1, 0);", 3, "'spin'"),
    ("float a[2];\n\na[2] = 1;", 5, "outside"), ("glVertex3fv((float[]){1, 2});", 3, "array of 3"),
    ("int z = 0;\nz = 1 / z;", 4, "divided by 0"), ("glBegin(GL_LINES);", 3, "no glEnd"),
    ("glBindTexture(T, 1);", 3, "not from"), ("glDrawArrays(GL_POINTS, 0, 9);", 3, "vertices"),
    ("float a[9];\nglTexImage2D(T, 0, 3, 4, 4, 0, GL_RGB, GL_FLOAT, a);", 4, "array of 48"),
    ('show("%s", 1);', 3, "show takes"), ('show("%n");', 3, "show takes"),
    ("glPopAttrib();", 3, "no glPushAttrib"), ("#if x=1\n#endif", 3, "#if needs"),
    ("(" * 999, 3, "too deeply"), ("1" + "+1" * 999 + ";", 3, "too deeply"),
    ("float a[99999999];", 3, "size"), ("glColor3f(1, 0, “0”);", 3, "“"),
    ("float *p;\np[0] = 1;", 4, "needs an array"), ("drawOwnModel();\n3 = 4;", 4, "variable"),
], ids=lambda value: str(value)[:20])
def test_a_mistake_in_the_calls_is_reported_by_line(bench, calls, line, cause):
    done = run("--lesson", lesson_with(bench, calls), "--output", bench.folder / "a.png",
               "--size=64x64", program=SANITIZED_PROGRAM)
    assert done.returncode == 1 and f"mine.xml:{line}: error:" in done.stderr
    assert cause in done.stderr and not (bench.folder / "a.png").exists()


@pytest.mark.parametrize("old, new, line, cause", [
    ('start="20"', 'start="400"', 3, "0 to 360"), ('step="5"', 'stpe="5"', 3, "stpe"),
    ("<text>", "<txet></txet><text>", 2, "txet"), ('name="mode"', 'name="angle"', 4, "name"),
    ("<lesson ", '<lesson program="phnog" ', 1, "phnog"), ("<lesson ", '<lesson version="2" ', 1,
                                                           "later version"),
    ("<calls>", "<helpers>float r = 1, d = 2 * r;</helpers><calls>", 5, "plain numbers"),
    ("<calls>", "<helpers>float y1;</helpers><calls>", 5, "defined already"),
    ("drawAxes(2);", "]]>if (1 < 2) {}<![CDATA[", 6, "CDATA"),
])
def test_a_mistake_in_the_file_is_reported_by_line(bench, old, new, line, cause):
    done = run("--lesson", bench.write("mine.xml", GUIDE.replace(old, new)), "--export",
               bench.folder / "home", program=SANITIZED_PROGRAM)
    assert done.returncode == 1 and f"mine.xml:{line}: error:" in done.stderr
    assert cause in done.stderr


def test_values_and_comments_reach_the_export_whole(bench):
    mine = lesson_with(bench, 'show("%f%%", a * $k + $h);', """<value name="k" from="1" to="4"
        factor="1.2" start="1.2"/><value name="h" from="0.5" to="2.5" step="1" start="2.5"/>
        <helpers>float a = 1; /* first
        second */ float unused;</helpers>""")
    assert "a * 1.2 + 2.5" in (export(bench, f"--lesson={mine}") / "main.c").read_text()
    slide(bench, mine)


@pytest.mark.parametrize("option", ["--pass=dim", "--specular=blinn", "--without=diffuse",
                                    "--draw=wireframe", "--pipeline=fixed"])
def test_the_viewers_options_reach_a_lesson(bench, option):
    assert changed_share(slide(bench, 3)[PICTURE], slide(bench, 3, option)[PICTURE]) > 0.002


def test_an_option_comes_before_a_lessons_start_even_at_its_usual_value(bench):
    given = bench.render("--lesson=6", "--shadow-size=2048", size="640x400")
    assert changed_share(given, bench.render("--lesson=6", "--set=size=2048", size="640x400")) == 0
    assert changed_share(given, bench.render("--lesson=6", size="640x400")) > 0


def test_a_change_of_value_starts_the_toolbox_afresh(open_window, bench):
    """Its texture has been deleted, and so its name must be forgotten."""
    lesson = bench.write("a.xml", '''<lesson><value name="x" from="0" to="1" step="1"/>
        <calls>useChecks(); glTranslatef($x, 1, 0); drawSquare();</calls></lesson>''')
    window = open_window("--lesson", lesson, "--pipeline=fixed", program=SANITIZED_PROGRAM)
    before = read_picture(window.screenshot())
    window.key("bracketright")
    assert changed_share(before, read_picture(window.screenshot())) > 0.01
    window.key("bracketleft")
    assert changed_share(before, read_picture(window.screenshot())) == 0
    assert window.quit() == (0, "")


def test_what_opengl_refuses_is_a_warning_by_line(bench):
    done = run("--lesson", lesson_with(bench, "\nglEnable(GL_FLAT);"), "--output",
               bench.folder / "a.png", "--size=64x64")
    assert done.returncode == 0 and "mine.xml:4: warning: OpenGL refuses this glEn" in done.stderr


def test_a_lesson_is_reloaded_and_a_mistake_keeps_the_last_good_one(open_window, bench):
    def save(color):
        return lesson_with(bench, f"glClearColor({color}, 1); glClear(GL_COLOR_BUFFER_BIT);")

    window = open_window("--lesson", save("1, 0, 0"), size=SIZE)
    save("0, 1")
    wait_for(lambda: "mine.xml:3: error" in window.log.read_text(), "the mistake")
    assert_color(window.settled()[60, 100], (1, 0, 0))
    save("0, 1, 0")
    wait_for(lambda: tuple(window.grab()[60, 100]) == (0, 255, 0), "the mended lesson")


def test_a_number_is_typed_into_the_chosen_value(open_window, bench):
    window = open_window("--lesson=1", size=SIZE, program=SANITIZED_PROGRAM)
    window.key("minus", "period", "5", "Return", "Return", "Return", "Return", "9", "7",
               "BackSpace", "0", "Return")
    want = slide(bench, 1, "--set=x=-0.5 angle=90")
    assert changed_share(seen(window)[PICTURE], want[PICTURE]) == 0
    assert window.quit() == (0, "")


def test_a_handle_drags_its_values_and_the_window_exports_them(open_window, bench):
    window = open_window("--lesson=9", size=SIZE)
    pixels_a_unit = 269 / (14 * np.tan(np.radians(17)))
    start = np.array((192 + 0.2 * pixels_a_unit, 134.5 + 0.2 * pixels_a_unit))
    window.drag(start.round().astype(int), (start + (pixels_a_unit, -pixels_a_unit)).astype(int))
    for folder in ["lesson-9", "lesson-9-2"]:
        window.key("ctrl+e")
        wait_for(lambda: folder in window.printed.read_text().split(), "the export")
        assert "glVertex2f(1.2, 0.8);" in (bench.folder / folder / "main.c").read_text()


@pytest.mark.slow
def test_page_down_goes_in_teaching_order_and_escape_goes_back(open_window, bench):
    window = open_window("cube.obj", size=SIZE)
    window.choose_from_menu("Lessons", 0)
    for number in TEACHING_ORDER:
        wait_for(lambda: window.title() == f"Lesson {number} - Vitrine", f"lesson {number}")
        window.key("Next" if number != TEACHING_ORDER[-1] else "Escape")
    wait_for(lambda: window.title() == "cube.obj - Vitrine", "the model")
    assert changed_share(seen(window), bench.render(bench.folder / "cube.obj", size="640x480")) == 0
    assert window.quit("Escape") == (0, "")


def test_the_answer_the_theme_and_the_panels_have_keys(open_window, bench):
    window = open_window("--lesson=6", size=SIZE)
    question = seen(window)
    window.key("ctrl+n")
    assert changed_share(question[:160, 384:], seen(window)[:160, 384:]) > 0.05
    window.key("ctrl+t")
    assert seen(window)[:, 384:].mean() > 200
    window.key("F10")
    assert changed_share(seen(window), slide(bench, 6, "--theme=light", "--no-panels")) < 0.002


def test_a_world_can_stand_in_for_the_teapot(bench):
    assert changed_share(slide(bench, 3, "house")[PICTURE], slide(bench, 3)[PICTURE]) > 0.03


@pytest.mark.parametrize("lesson", TEACHING_ORDER)
def test_every_value_is_explained_and_every_exercise_answered_and_in_the_menu(lesson):
    root = Tree.parse(ROOT / "models" / "lessons" / f"{lesson}.xml").getroot()
    assert all(value.text.strip() for value in root.iter("value"))
    assert len([exercise.find("answer").text for exercise in root.iter("exercise")]) >= 3
    menu = (ROOT / "src/app/window/action_table.c").read_text()
    assert f'"{lesson}. {root.get("title")}"' in menu


def test_a_screenshot_is_the_slide(open_window, bench):
    window = open_window("--lesson=11", size=SIZE, samples=4)
    assert changed_share(read_picture(window.screenshot()), slide(bench, 11)) < 0.01
