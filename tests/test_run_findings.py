"""What --run says of a program's mistakes, and that it says nothing of what only looks like one."""

import pytest

from glut_programs import (
    CAMERA,
    GARDEN,
    IMAGE,
    LIT,
    SQUARE,
    TABLE,
    TEXTURED,
    changed,
    line_of,
    small,
    with_shaders,
)
from harness import SANITIZED_PROGRAM

BALL = "glutSolidSphere(1, 16, 12);"
PLAIN_VERTEX = "void main() { gl_Position = ftransform(); }"
BOX_WITHOUT_NORMALS = """glRotatef(40, 1, 1, 0); glBegin(GL_QUAD_STRIP);
    for (int i = 0; i < 10;
    i++) glVertex3f(i / 2 % 4 == 1 || i / 2 % 4 == 2, i % 2, i / 2 % 4 >= 2);
    glEnd();"""
MIPMAPS = (
    "gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB, 16, 16, GL_RGB, GL_UNSIGNED_BYTE, texels.data());"
)
FIRST_LEVEL = (
    "glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 16, 16, 0, GL_RGB, GL_UNSIGNED_BYTE, texels.data());"
)


def garden(old, new=""):
    return changed(GARDEN, old, new)


def table(old, new=""):
    return changed(TABLE, old, new)


def listed(calls):
    return f"glNewList(1, GL_COMPILE);\n{calls}\nglEndList();"


# The id, the program, what stands on the line that is to blame, and words of the message.
MISTAKES = {
    "beyond the far plane": (
        "clipped",
        small("glTranslatef(0, 0, -22); glRectf(0, 0, 1, 1);", CAMERA),
        "glRectf",
        "at least 7 beyond the far plane",
    ),
    "behind the eye": (
        "clipped",
        small("glTranslatef(0, 0, 7); glRectf(0, 0, 1, 1);", CAMERA),
        "glRectf",
        "at least 3 short of the near plane, behind the eye",
    ),
    "in pixels with no projection": (
        "clipped",
        small("glRectf(11, 0, 50, 1);"),
        "glRectf",
        "at least 10 outside the right plane. The projection is still",
    ),
    "looking away": (
        "clipped",
        garden("gluLookAt(0, 3, 8, 0, 1, 0,", "gluLookAt(0, 3, 8, 0, 3, 20,"),
        "gluCylinder",
        "behind the eye",
    ),
    "frustum from 0": ("near-plane", garden("0.3, 1, 30)", "0.3, 0, 30)"), "glFrustum", "above 0"),
    "perspective from 0": (
        "near-plane",
        table("height, 2, 9)", "height, 0, 9)"),
        "gluPerspective",
        "at 0,",
    ),
    "perspective from behind": (
        "near-plane",
        table("height, 2, 9)", "height, -1, 9)"),
        "gluPerspective",
        "at -1,",
    ),
    "looking down with Y up": (
        "clipped",
        garden("gluLookAt(0, 3, 8, 0, 1, 0,", "gluLookAt(0, 9, 0, 0, 1, 0,"),
        "gluLookAt",
        "along its up vector",
    ),
    "an aspect of whole numbers": (
        "clipped",
        small(BALL, changed(CAMERA, "4.0 / 3", "3 / 4")),
        "glutSolidSphere",
        "(float)width / height",
    ),
    "left on the projection stack": (
        "clipped",
        small(
            "glLoadIdentity(); glTranslatef(0, 0, -5);" + BALL,
            "glMatrixMode(GL_PROJECTION); gluPerspective(40, 1, 1, 9);",
        ),
        "glutSolidSphere",
        "glMatrixMode(GL_MODELVIEW)",
    ),
    "going round out of view": (
        "clipped",
        small(
            "glTranslatef(0, 0, -30); glRotatef(5 * frames, 0, 1, 0);"
            "glTranslatef(3, 0, 0);" + BALL,
            CAMERA,
        ),
        "glutSolidSphere",
        "far plane",
    ),
    "test never on": (
        "no-depth-test",
        garden("glEnable(GL_DEPTH_TEST);"),
        None,
        "glEnable(GL_DEPTH_TEST)",
    ),
    "colour alone cleared": (
        "depth-not-cleared",
        garden(" | GL_DEPTH_BUFFER_BIT"),
        "glClear(",
        "GL_DEPTH_BUFFER_BIT",
    ),
    "cleared under a mask": (
        "depth-not-cleared",
        small(BALL, CAMERA + "glDepthMask(GL_FALSE);"),
        "glClear(",
        "glDepthMask(GL_TRUE)",
    ),
    "flushed, not swapped": (
        "not-swapped",
        garden("GLUT_SINGLE", "GLUT_DOUBLE"),
        "glFlush",
        "glutSwapBuffers()",
    ),
    "not flushed": ("not-swapped", garden("glFlush();"), "glRectf", "glFlush()"),
    "no pop": ("matrix-stack", garden("glPopMatrix();"), "glPushMatrix", "glPopMatrix()"),
    "no push": ("matrix-stack", garden("glPushMatrix();"), "glPopMatrix", "glPushMatrix()"),
    "no fresh start": (
        "matrix-stack",
        garden("glLoadIdentity(); // the view"),
        "gluLookAt",
        "glLoadIdentity()",
    ),
    "no pop in a list": (
        "matrix-stack",
        changed(
            garden("gluCylinder", "glPushMatrix( );\ngluCylinder"), "glPushMatrix();", ""
        ).replace("glPopMatrix();", ""),
        "glPushMatrix( )",
        "glPopMatrix()",
    ),
    "a light that is still black": (
        "no-light",
        garden("glEnable(GL_LIGHT0);", "glEnable(GL_LIGHT1);"),
        "gluCylinder",
        "GL_DIFFUSE",
    ),
    "colours that start with black": (
        "color-ignored",
        small(
            "glBegin(GL_TRIANGLES); for (int i = 0; i < 3; i++) { glColor3f(i, 0, 0); "
            "glVertex2f(i % 2, i / 2); } glEnd();",
            LIT,
        ),
        "glBegin",
        "GL_COLOR_MATERIAL",
    ),
    "a pyramid without normals": (
        "normals-missing",
        small(
            "glBegin(GL_TRIANGLE_FAN); glVertex2f(0, 2);"
            "for (int i = 0; i < 5; i++) "
            "glVertex3f((i == 1) - (i == 3), 0, (i % 4 == 0) - (i == 2)); glEnd();",
            LIT,
        ),
        "glBegin",
        "glNormal3f",
    ),
    "scaled both ways": (
        "normals-scaled",
        small("glScalef(2, .5, 2); glutSolidCube(1);", LIT),
        "glutSolidCube",
        "length of 0.5,",
    ),
    "all there is, from behind": (
        "culled",
        small("glRotatef(170, 0, 1, 0);" + SQUARE, LIT + "glEnable(GL_CULL_FACE);"),
        "glBegin",
        "clockwise",
    ),
    "a wrong name in a list": (
        "gl-error",
        small("glCallList(1);", CAMERA + listed("glEnable(GL_DEPTH);\n" + BALL)),
        "glEnable(GL_DEPTH)",
        "glEnable fails with GL_INVALID_ENUM",
    ),
    "no light": ("no-light", garden("glEnable(GL_LIGHT0);"), "gluCylinder", "glEnable(GL_LIGHT0)"),
    "no colour material": (
        "color-ignored",
        garden("glEnable(GL_COLOR_MATERIAL);"),
        "gluCylinder",
        "glEnable(GL_COLOR_MATERIAL)",
    ),
    "no glNormal": ("normals-missing", small(BOX_WITHOUT_NORMALS, LIT), "glBegin", "glNormal3f"),
    "another shape's normal": (
        "normals-missing",
        changed(
            table("glNormal3f(0, 1, 0);"),
            "    draw_cloth();\n",
            "glNormal3f(0, 0, 1); glRectf(0, 0, 1, 1); draw_cloth();\n",
        ),
        "glBegin",
        "glNormal3f",
    ),
    "no normal array": (
        "normals-missing",
        garden("glNormalPointer(GL_FLOAT, 0, nullptr);", "glDisableClientState(GL_NORMAL_ARRAY);"),
        "glDrawElements",
        "glNormalPointer",
    ),
    "scaled down": (
        "normals-scaled",
        garden("glEnable(GL_NORMALIZE);"),
        "gluCylinder",
        "length of 2,",
    ),
    "scaled up": (
        "normals-scaled",
        small("glScalef(2, 2, 2); glutSolidCube(1);", LIT),
        "glutSolidCube",
        "too dark",
    ),
    "wound the wrong way": (
        "culled",
        garden("glRectf(-2.5F, 0, -1, 1.5F)", "glRectf(-1, 0, -2.5F, 1.5F)"),
        "glRectf",
        "clockwise",
    ),
    "flat and clockwise": (
        "culled",
        small("glRectf(1, 0, 0, 1);", "glEnable(GL_CULL_FACE);"),
        "glRectf",
        "clockwise",
    ),
    "no mipmaps": (
        "texture-incomplete",
        garden(MIPMAPS, FIRST_LEVEL),
        "glDrawArrays",
        "GL_TEXTURE_MIN_FILTER",
    ),
    "no image": ("texture-incomplete", garden(MIPMAPS), "glDrawArrays", "has no image"),
    "never textured": (
        "texture-off",
        garden("glEnable(GL_TEXTURE_2D);"),
        "glDrawArrays",
        "glEnable(GL_TEXTURE_2D)",
    ),
    "never blended": ("blend-off", garden("glEnable(GL_BLEND);"), "glRectf", "alpha of 0.5"),
    "no blend factors": (
        "blend-off",
        garden("glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);"),
        "glRectf",
        "glBlendFunc",
    ),
    "a wrong name": (
        "gl-error",
        small("glBegin(GL_LINE);" + SQUARE),
        "GL_LINE)",
        "glBegin fails with GL_INVALID_ENUM",
    ),
    "a wrong value": (
        "gl-error",
        small(BALL, LIT + "glMaterialf(GL_FRONT, GL_SHININESS, 200);"),
        "glMaterialf",
        "from 0 to 128",
    ),
    "state within glBegin": (
        "gl-error",
        small("glBegin(GL_POINTS);\nglPointSize(3);\nglVertex2f(0, 0); glEnd();"),
        "glPointSize",
        "between glBegin and glEnd",
    ),
    "through GLEW": (
        "gl-error",
        garden("GL_STATIC_DRAW);", "GL_STATIC_DRAW);\nglBindBuffer(GL_LIGHT0, 0);"),
        "glBindBuffer(GL_LIGHT0",
        "glBindBuffer fails with GL_INVALID_ENUM",
    ),
    "before the window": (
        "gl-error",
        garden("    glutInitWindowSize", "glEnable(GL_FOG);\nglutInitWindowSize"),
        "GL_FOG",
        "no window yet",
    ),
    "a shader's syntax": (
        "shader-error",
        small(BALL, CAMERA + with_shaders(PLAIN_VERTEX, "void main() { colour; }")),
        "glCompileShader",
        "`colour' undeclared",
    ),
    "shaders that disagree": (
        "shader-error",
        small(
            BALL,
            CAMERA
            + with_shaders(PLAIN_VERTEX, "varying vec4 tint; void main() { gl_FragColor = tint; }"),
        ),
        "glLinkProgram",
        "tint",
    ),
}


@pytest.mark.parametrize("kind, source, blamed, words", MISTAKES.values(), ids=MISTAKES)
def test_a_mistake_gets_one_finding_with_its_line_and_its_remedy(
    student, kind, source, blamed, words
):
    info = student.info(source)
    [finding] = info["findings"]
    assert (finding["id"], finding["file"]) == (kind, info["file"])
    assert words in finding["message"] and finding["message"].endswith(
        f"see lesson {finding['lesson']}."
    )
    assert finding["message"].startswith(f"On line {finding['line']}, ")
    assert finding["line"] in (
        [line_of(source, blamed)] if blamed else [draw["line"] for draw in info["draws"]]
    )


OVERLAY = """glMatrixMode(GL_PROJECTION); glPushMatrix(); glLoadIdentity();
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity(); glDisable(GL_DEPTH_TEST); glDisable(GL_LIGHTING); glColor3f(1, 0, 0);
    glRectf(0, 0, 1, 1);
    glMatrixMode(GL_PROJECTION); glPopMatrix(); glMatrixMode(GL_MODELVIEW);"""
SIX_SIDES = """glRotatef(30, 1, 1, 0);
    for (int i = 0; i < 6; i++) { glRotatef(90, i % 2, 1 - i % 2, 0); glPushMatrix();
    glTranslatef(0, 0, 1);
    glNormal3f(0, 0, 1); glRectf(-1, -1, 1, 1); glPopMatrix(); }"""

RIGHT = {
    "the example": TABLE,
    "arrays, lists, GLU and one buffer": GARDEN,
    "flat layers with no depth test": small(
        "glColor3f(1, 0, 0); glRectf(-1, -1, .5, .5); glTranslatef(0, 0, -.5); "
        "glColor3f(0, 1, 0); glRectf(0, 0, 1, 1);"
    ),
    "wires with no depth test": small("glDisable(GL_DEPTH_TEST); glutWireTeapot(1);", CAMERA),
    "a culled ball with no depth test": small(
        "glDisable(GL_DEPTH_TEST); glEnable(GL_CULL_FACE);" + BALL, LIT
    ),
    "an overlay": small(BALL + OVERLAY, LIT),
    "one of two out of view": small(BALL + "glTranslatef(50, 0, 0); glutSolidCube(1);", LIT),
    "a square that is larger than the view": small("glRectf(-9, -9, 9, 9);"),
    "the far sides of a box": small(SIX_SIDES, LIT + "glEnable(GL_CULL_FACE);"),
    "a wall from behind": small(
        BALL + "glRotatef(170, 0, 1, 0);" + SQUARE, LIT + "glEnable(GL_CULL_FACE);"
    ),
    "a glow with no light": small(
        "glMaterialfv(GL_FRONT, GL_EMISSION, F(1, 1, 0, 1));" + BALL,
        CAMERA + "glEnable(GL_LIGHTING);",
    ),
    "an old glColor beside a material": small(
        "glColor3f(1, 0, 0); glMaterialfv(GL_FRONT, GL_DIFFUSE, F(0, 0, 1, 1));" + BALL, LIT
    ),
    "a square that faces the first normal": small("glRectf(0, 0, 1, 1);", LIT),
    "rescaled normals": small(
        "glScalef(2, 2, 2); glutSolidCube(1);", LIT + "glEnable(GL_RESCALE_NORMAL);"
    ),
    "a teapot's unused coordinates": small("glutSolidTeapot(1);", LIT),
    "one textured and one not": small(
        SQUARE + "glDisable(GL_TEXTURE_2D); glutSolidTeapot(.5);", LIT + TEXTURED
    ),
    "a texture that nothing has coordinates for": small(BALL, LIT + IMAGE),
    "an alpha that only fills an array": small(
        "glMaterialfv(GL_FRONT, GL_DIFFUSE, F(1, 0, 0, 0));" + BALL, LIT
    ),
    "spinning by what is left on the stack": small(
        "glPopMatrix(); glRotatef(2, 0, 1, 0); glPushMatrix();" + BALL, LIT
    ),
    "a slow sway": small(
        "glPopMatrix(); glRotatef(5 * sin(frames / 100.0), 0, 0, 1); glPushMatrix();" + BALL,
        LIT,
        "#include <math.h>",
    ),
    "a timer that starts the matrix afresh": small(
        "glPopMatrix(); gluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0); glPushMatrix();" + BALL,
        CAMERA + "tick(0);",
        "static void tick(int value) { glLoadIdentity(); glutPostRedisplay(); "
        "glutTimerFunc(30, tick, 0); }",
    ),
    "sliding into view": small("glRectf(frames / 50.0 - 3, 0, frames / 50.0 - 2, 1);"),
    "spinning into view": small(
        "glTranslatef(frames / 10.0 - 9, 0, 0); glRotatef(frames, 0, 1, 0);" + BALL, CAMERA
    ),
    "a title, and a sprite that waits": small(
        "glRasterPos2f(0, 0); glutBitmapCharacter(GLUT_BITMAP_9_BY_15, 'A'); glRectf(5, 0, 6, 1);"
    ),
    "a flat face made of spheres": small(
        "glColor3f(1, 1, 1); glutSolidSphere(.9, 16, 12); glColor3f(0, 0, 1);"
        "glutSolidSphere(.3, 16, 12);"
    ),
    "a backdrop that is drawn first": small(
        "glDisable(GL_DEPTH_TEST); glPushMatrix(); glTranslatef(0, 0, 3); "
        "glRectf(-9, -9, 9, 9); glPopMatrix();"
        + BALL,
        LIT + "glEnable(GL_CULL_FACE);",
    ),
    "the colour of a label that is empty": small(
        BALL
        + "glPopAttrib(); glDisable(GL_LIGHTING); glColor3f(1, 1, 0); "
        "glRasterPos2f(0, 0); glEnable(GL_LIGHTING);"
        "glPushAttrib(GL_ALL_ATTRIB_BITS);",
        LIT,
    ),
    "its own shaders": small(
        BALL,
        CAMERA
        + "glEnable(GL_LIGHTING);"
        + with_shaders(PLAIN_VERTEX, "void main() { gl_FragColor = vec4(1.0); }"),
    ),
}


@pytest.mark.parametrize("source", RIGHT.values(), ids=RIGHT)
def test_a_right_program_gets_no_finding(student, source):
    assert student.info(source)["findings"] == []


def test_a_list_that_is_never_ended_explains_why_nothing_is_drawn(student):
    source = garden("glEndList();")
    done = student.run(student.write(source), "--info")
    assert (
        done.returncode == 1
        and f"On line {line_of(source, 'glNewList')}, a glNewList is never ended" in done.stderr
    )


@pytest.mark.parametrize(
    "source, blamed",
    [
        (garden("glPushMatrix();"), "glPopMatrix"),
        (
            small(
                SQUARE + "thin();",
                functions="__attribute__((noinline)) void thin(void) { glLineWidth(0); }",
            ),
            "glLineWidth",
        ),
    ],
    ids=["an unrolled loop", "the last call of a function"],
)
def test_an_optimized_build_gets_the_same_one_finding(student, source, blamed):
    [finding] = student.info(source, env={"CFLAGS": "-O2"})["findings"]
    assert finding["line"] == line_of(source, blamed)


def test_two_mistakes_are_both_found_and_printed(student):
    source = changed(garden("glEnable(GL_BLEND);"), "glEnable(GL_LIGHT0);")
    done = student.run(student.write(source), "--info", program=SANITIZED_PROGRAM)
    assert (done.returncode, done.stderr) == (0, "")
    assert f"no-light: On line {line_of(source, 'gluCylinder')}, " in done.stdout
    assert f"blend-off: On line {line_of(source, 'glRectf')}, " in done.stdout


def test_the_programs_own_glGetError_gets_the_first_error_once(student):
    source = small(
        SQUARE,
        """glEnable(GL_RED); glLineWidth(-1); glShadeModel(GL_FLAT);
        for (int i = 0; i < 2; i++) printf("%x,", glGetError());
        fflush(stdout);""",
    )
    done = student.run(student.write(source), "--info")
    assert done.stderr == "500,0,"
    assert done.stdout.count("gl-error") == 2


@pytest.mark.parametrize(
    "flags, has_line", [(["-g"], True), (["-g", "-no-pie"], True), ([], False)]
)
def test_a_built_program_has_lines_if_it_was_built_with_them(student, flags, has_line):
    source = table("glEnable(GL_LIGHT0);")
    done = student.run(student.build(source, *flags), "--info")
    place = f"On line {line_of(source, 'glBegin')} of lab.c" if has_line else "In draw_cloth"
    assert f"no-light: {place}, lighting is on" in done.stdout
