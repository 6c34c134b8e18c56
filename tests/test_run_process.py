"""Building, starting and ending the program that --run names, and that nothing else runs one."""

import json
import os

import pytest

from desktop import wait_for
from glut_programs import SQUARE, TABLE, changed, line_of, processes_in, small
from harness import SANITIZED_PROGRAM, run

LEAVES_A_MARK = small(SQUARE, 'fclose(fopen("mark", "w"));')


def test_nothing_is_left_in_the_students_folder_or_anywhere_else(student, tmp_path):
    scratch = tmp_path / "scratch space"
    scratch.mkdir()
    student.info(small(SQUARE, "if (fork() == 0) pause();"), env={"TMPDIR": str(scratch)})
    assert (os.listdir(student.folder), os.listdir(scratch)) == (["lab.c"], [])
    wait_for(lambda: not processes_in(student.folder), "the program and its child to end")


def test_it_gets_its_own_arguments_and_input_and_its_output_stays_out_of_the_json(student):
    name = student.write(
        small(SQUARE, 'printf("%s|%s|%c", argv[1], argv[2], getchar()); fflush(stdout);')
    )
    done = student.run(name, "--info", "--json", "--", "--help", "two $words", input="y")
    assert (json.loads(done.stdout)["triangles"], done.stderr) == (2, "--help|two $words|y")


def test_several_sources_are_built_together_with_the_users_variables(student):
    student.write(
        "#include <GL/gl.h>\n#include <expat.h>\nvoid part(void) { XML_ExpatVersion();\n"
        "glRectf(0, 0, SIDE, SIDE); }\n",
        "part.c",
    )
    done = student.run(
        student.write(small("part();", functions="void part(void);")),
        "part.c",
        "--info",
        "--json",
        env={"CC": "gcc -DSIDE=HALF", "CFLAGS": "-DHALF=0.5 -w", "LDLIBS": "-lexpat"},
    )
    assert [(draw["file"], draw["line"]) for draw in json.loads(done.stdout)["draws"]] == [
        ("part.c", 4)
    ]


def test_a_script_may_start_the_program(student):
    student.build(TABLE, "-g")
    (student.folder / student.write("#!/bin/sh\n./lab\necho over\n", "start")).chmod(0o755)
    assert "lab.c:%d: " % line_of(TABLE, "glutSolidTeapot") in student.run("start", "--info").stdout


def test_a_program_that_leaves_its_group_of_processes_ends_all_the_same(student):
    student.build(small(SQUARE, "setpgid(0, 0);"))
    (
        student.folder / student.write("#!/bin/sh\n./lab >/dev/null 2>&1\necho over\n", "start")
    ).chmod(0o755)
    assert student.run("start", "--info").returncode == 0
    wait_for(lambda: not processes_in(student.folder), "the program to end")


# Each prints one line, which must be what it prints by itself.
LAST_OF_A_PAGE = """
    char *pages = mmap(NULL, 1 << 20, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    mprotect(pages + 65536, 65536, PROT_NONE); const char *short_array = pages + 65536 - 16;"""
UNCHANGED = {
    "a sleep": ('printf("%d\\n", usleep(400000));', "0"),
    "arrays that are left on and not used": (
        LAST_OF_A_PAGE
        + """
        glEnableClientState(GL_NORMAL_ARRAY); glNormalPointer(GL_FLOAT, 0, short_array);
        glEnableClientState(GL_TEXTURE_COORD_ARRAY); glTexCoordPointer(2, GL_FLOAT, 0, short_array);
        glEnableClientState(GL_VERTEX_ARRAY); glVertexPointer(2, GL_FLOAT, 0, pages);
        glDrawArrays(GL_POINTS, 0, 100); puts("drawn");""",
        "drawn",
    ),
    "a question within a list": (
        """GLfloat m[16]; glNewList(1, GL_COMPILE_AND_EXECUTE); glTranslatef(.25, 0, 0);
        glGetFloatv(GL_MODELVIEW_MATRIX, m); glEndList(); printf("%g\\n", m[12]);""",
        "0.25",
    ),
    "a call of ARB's with a plain one's name": (
        """GLint most = 0;
        glGetProgramivARB(GL_VERTEX_PROGRAM_ARB, GL_MAX_PROGRAM_INSTRUCTIONS_ARB, &most);
        printf("%d %d\\n", most > 0, glGetError());""",
        "1 0",
    ),
}


@pytest.mark.parametrize("calls, printed", UNCHANGED.values(), ids=UNCHANGED)
def test_being_watched_does_not_change_the_program(student, calls, printed):
    source = small(f"if (frames == 0) {{ {calls} }}" + SQUARE, functions="#include <sys/mman.h>")
    done = student.run(student.write(source), "--info")
    assert (done.returncode, done.stderr) == (0, printed + "\n")


def test_windows_that_share_a_context_keep_their_own_display_functions(student):
    source = small(
        'puts("first");' + SQUARE,
        """glutSetOption(GLUT_RENDERING_CONTEXT, GLUT_USE_CURRENT_CONTEXT);
        glutInitWindowPosition(200, 0); glutCreateWindow("second"); glutDisplayFunc(second);""",
        'static void second(void) { puts("second"); }',
    )
    assert set(student.run(student.write(source), "--info").stderr.split()) == {"first", "second"}


def test_a_primitive_with_no_end_takes_no_more_memory_than_a_frame_has(student):
    source = small(
        """struct rusage used; glBegin(GL_POINTS); for (int i = 0; i < 2e7; i++) glVertex2f(9, 9);
        getrusage(RUSAGE_SELF, &used); printf("%ld\\n", used.ru_maxrss >> 10); exit(1);""",
        functions="#include <sys/resource.h>",
    )
    assert int(student.run(student.write(source), "--info").stderr.split()[0]) < 500


def test_a_compilers_error_is_passed_on(student):
    source = changed(TABLE, "glutSolidTeapot(1);", "glutSolidTeapot(size);")
    done = student.run(student.write(source), "--info")
    assert done.returncode == 1 and f"lab.c:{line_of(source, 'glutSolidTeapot')}:" in done.stderr
    assert done.stderr.endswith(
        "vitrine: lab.c: error: it does not build; the compiler's messages say why\n"
    )


DEEP = "static int deep(int n) { return deep(n + 1) + 1; }"


@pytest.mark.parametrize(
    "source, blamed, words",
    [
        (small("*(volatile int *)0 = 1;"), "volatile", "crashed, with a segmentation fault"),
        (small("glVertex3fv(NULL);"), "glVertex3fv", "crashed, with a segmentation fault"),
        (
            small(
                "glEnableClientState(GL_VERTEX_ARRAY); "
                "glVertexPointer(2, GL_FLOAT, 0, (void *)64);\n"
                "glDrawArrays(GL_TRIANGLES, 0, 3);"
            ),
            "glDrawArrays",
            "crashed, with a segmentation fault",
        ),
        (changed(small("glUseProgram(0);"), "glewInit();"), "glUseProgram", "before glewInit()"),
        (
            small("deep(0);", functions=DEEP),
            "static int deep",
            "crashed, with a segmentation fault",
        ),
        (small("abort();"), "abort", "crashed, with an abort"),
        (small(SQUARE, "exit(3);"), "exit(3)", "ended with status 3 before it drew anything"),
        (changed(small(SQUARE), "glutMainLoop();"), None, "does it call glutMainLoop?"),
        ("int main(void) { return 0; }", None, "before it opened a window"),
        (small(SQUARE, "glutDisplayFunc(glFlush);"), None, "runs but never draws"),
        pytest.param(small("for (;;) {}"), "for (;;)", "it may hang", marks=pytest.mark.slow),
    ],
    ids=[
        "crash",
        "crash in GL",
        "crash in a draw",
        "no glewInit",
        "recursion",
        "abort",
        "exit",
        "no loop",
        "no window",
        "no drawing",
        "hang",
    ],
)
def test_a_program_that_goes_wrong_gets_a_message_with_its_line(student, source, blamed, words):
    done = student.run(student.write(source), "--info", program=SANITIZED_PROGRAM)
    [message] = done.stderr.splitlines()
    place = f"lab.c:{line_of(source, blamed)}" if blamed else "lab.c"
    assert (
        done.returncode == 1
        and message.startswith(f"vitrine: {place}: error: ")
        and words in message
    )
    wait_for(lambda: not processes_in(student.folder), "the program to end")


def test_the_frame_before_a_crash_is_still_described(student):
    done = student.run(
        student.write(small("if (frames == 2) abort();" + SQUARE)), "--info", "--json"
    )
    assert (done.returncode, json.loads(done.stdout)["triangles"]) == (
        1,
        2,
    ) and "crashed" in done.stderr


def test_a_program_that_never_rests_is_ended_after_a_few_frames(student):
    assert student.info(small(SQUARE, "glutIdleFunc(glutPostRedisplay);"))["triangles"] == 2


def test_numbers_that_are_none_do_no_harm(student):
    draw = """volatile float zero = 0; glRectf(0, 0, 1 / zero, zero / zero); glRectf(0, 0, 1e30, 1);
        glLightfv(GL_LIGHT0, GL_POSITION, F(zero / zero, 0, 0, 1)); glEnable(GL_LIGHTING);
        glEnable(GL_LIGHT0);
        glutSolidCube(1); glScalef(0, 0, 0); glutSolidCube(1); glScalef(zero / zero, 1, 1);
        glutSolidCube(1);"""
    done = student.run(
        student.write(small(draw)),
        "--outside",
        "--panels",
        "--shadows=three-pass",
        "--size=320x240",
        "--output",
        student.picture,
        program=SANITIZED_PROGRAM,
    )
    assert done.returncode == 0 and "runtime error" not in done.stderr


@pytest.mark.parametrize(
    "file, variables, words",
    [
        ("lab.c", {"DISPLAY": ""}, "there is no display for the program's own window"),
        ("lab.c", {"CC": "no-such-compiler"}, "there is no C compiler"),
        ("missing.c", {}, "there is no such file"),
        ("notes.txt", {}, "neither C or C++ source nor a program"),
    ],
)
def test_what_cannot_be_run_is_explained(student, file, variables, words):
    student.write(LEAVES_A_MARK)
    student.write("touch mark\n", "notes.txt")
    done = student.run(file, "--info", env=variables)
    assert done.returncode == 1 and words in done.stderr and not (student.folder / "mark").exists()


def test_the_picture_is_not_written_over_a_source(student):
    student.write("", "header.png")
    done = student.run(
        student.write('#include "header.png"\n' + small(SQUARE)), "--output", "header.png"
    )
    assert done.returncode == 1 and (student.folder / "header.png").read_text() == ""


def test_only_the_option_runs_a_program(student, open_window, bench, tmp_path):
    built = student.build(LEAVES_A_MARK)
    for file in ("lab.c", built, "."):
        assert (
            run(
                file,
                "--output",
                student.picture,
                cwd=student.folder,
                env={"DISPLAY": student.display},
            ).returncode
            == 1
        )
    (tmp_path / "vitrine").mkdir()
    (tmp_path / "vitrine" / "config").write_text(f"run = {student.folder / built}\n")
    window = open_window(bench.folder / "cube.obj", env={"XDG_CONFIG_HOME": str(tmp_path)})
    assert "config:1: warning" in window.quit()[1]
    assert not list(tmp_path.rglob("mark"))


@pytest.mark.parametrize(
    "arguments", [["--outside"], ["--step=2"], ["--run=a.c", "--lesson=1"], ["--run="]]
)
def test_options_that_do_not_go_together_are_wrong_usage(arguments):
    assert run(*arguments, "--info").returncode == 2
