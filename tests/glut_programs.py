"""Writes small GLUT programs, and runs them by themselves and under --run."""

import contextlib
import json
import subprocess
from pathlib import Path

import numpy as np

from harness import PROGRAM, ROOT, environment, read_picture, run

TABLE = (ROOT / "examples" / "table.c").read_text()
GARDEN = (ROOT / "tests" / "programs" / "garden.cpp").read_text()
WIDTH, HEIGHT = 160, 120

# Those that Vitrine itself is built with are not the student's.
NO_BUILD_FLAGS = dict.fromkeys(
    ["CC", "CXX", "CPPFLAGS", "CFLAGS", "CXXFLAGS", "LDFLAGS", "LDLIBS"], ""
)

# With OWN_PIXELS set, it writes its second frame there as its driver has drawn it, and ends.
FRAME = """#include <GL/glew.h>
#include <GL/freeglut.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
#define F(...) (const GLfloat[]){__VA_ARGS__}
static int frames;
%(functions)s
static void show(void)
{
    static GLubyte pixels[120][160][3];
    if (getenv("OWN_PIXELS") && frames > 0) {
        glReadPixels(0, 0, 160, 120, GL_RGB, GL_UNSIGNED_BYTE, pixels);
        fwrite(pixels, sizeof pixels, 1, fopen(getenv("OWN_PIXELS"), "wb"));
        exit(0);
    }
    if (frames++ == 0 && getenv("OWN_PIXELS")) glutPostRedisplay();
    glutSwapBuffers();
}
static void display(void)
{
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glPushMatrix();
    %(draw)s
    glPopMatrix();
    glPopAttrib();
    show();
}
int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH | GLUT_STENCIL);
    glutInitWindowSize(160, 120);
    glutCreateWindow("small");
    glewInit();
    glutDisplayFunc(display);
    %(setup)s
    glutMainLoop();
}
"""

# What `setup` is made of. Without any, x and y from -1 to 1 fill the window.
CAMERA = """glMatrixMode(GL_PROJECTION); gluPerspective(40, 4.0 / 3, 1, 20);
    glMatrixMode(GL_MODELVIEW);
    gluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0); glEnable(GL_DEPTH_TEST);"""
LIT = CAMERA + "glEnable(GL_LIGHTING); glEnable(GL_LIGHT0);"
IMAGE = """static GLubyte texels[8][8][4];
    for (int i = 0; i < 256; i++) texels[i / 32][i / 4 % 8][i % 4] = i * 37 % 256;
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);"""
TEXTURED = (
    IMAGE
    + "glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR); glEnable(GL_TEXTURE_2D);"
)
SQUARE = """glBegin(GL_QUADS); glNormal3f(0, 0, 1); glTexCoord2f(0, 0); glVertex2f(-.8, -.8);
    glTexCoord2f(1, 0);
    glVertex2f(.8, -.8); glTexCoord2f(1, 1); glVertex2f(.8, .8); glTexCoord2f(0, 1);
    glVertex2f(-.8, .8); glEnd();"""


def small(draw, setup="", functions=""):
    return FRAME % {"draw": draw, "setup": setup, "functions": functions}


def with_shaders(vertex, fragment):
    return f"""GLuint program = glCreateProgram();
    const char *sources[] = {{"{vertex}", "{fragment}"}};
    for (int i = 0; i < 2; i++) {{
        GLuint shader = glCreateShader(i ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        glShaderSource(shader, 1, &sources[i], NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }}
    glLinkProgram(program);
    glUseProgram(program);"""


def changed(source, old, new=""):
    assert source.count(old) == 1, old
    return source.replace(old, new)


def line_of(source, text):
    return source[: source.index(text)].count("\n") + 1


def processes_in(folder):
    """Those that have it as their current folder."""
    found = []
    for link in Path("/proc").glob("[0-9]*/cwd"):
        with contextlib.suppress(OSError):
            found += [int(link.parent.name)] if link.readlink() == folder else []
    return found


class Student:
    """A folder of sources, and a display to run them on."""

    def __init__(self, folder, display):
        self.folder, self.display = folder / "my lab", display
        self.picture = folder / "out.png"
        self.folder.mkdir()

    def write(self, source, name=None):
        name = name or ("lab.cpp" if "std::" in source else "lab.c")
        (self.folder / name).write_text(source)
        return name

    def build(self, source, *flags):
        name = self.write(source)
        subprocess.run(
            [
                "g++" if name.endswith("pp") else "gcc",
                "-w",
                *flags,
                name,
                "-o",
                "lab",
                "-lglut",
                "-lGLEW",
                "-lGLU",
                "-lGL",
                "-lm",
            ],
            cwd=self.folder,
            check=True,
        )
        return "lab"

    def run(self, *arguments, env=None, program=PROGRAM, **options):
        variables = {
            "DISPLAY": self.display,
            "MESA_DEBUG": "silent",
            **NO_BUILD_FLAGS,
            **(env or {}),
        }
        return run("--run", *arguments, env=variables, cwd=self.folder, program=program, **options)

    def info(self, source, **how):
        done = self.run(self.write(source), "--info", "--json", **how)
        assert done.returncode == 0, done.stderr
        return json.loads(done.stdout)

    def render(self, file, *options, **how):
        done = self.run(file, "--output", self.picture, *options, **how)
        assert done.returncode == 0, done.stderr
        return read_picture(self.picture)

    def own_pixels(self, built):
        raw = self.picture.with_suffix(".raw")
        subprocess.run(
            [self.folder / built],
            env=environment(DISPLAY=self.display, OWN_PIXELS=str(raw)),
            check=True,
            timeout=120,
            capture_output=True,
        )
        return np.fromfile(raw, np.uint8).reshape(HEIGHT, WIDTH, 3)[::-1].astype(int)
