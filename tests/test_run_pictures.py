"""A program's frame in Vitrine: beside its own pixels, with our shaders, and from outside."""

import json

import numpy as np
import pytest

from glut_programs import (
    CAMERA,
    GARDEN,
    HEIGHT,
    LIT,
    SQUARE,
    TABLE,
    TEXTURED,
    WIDTH,
    line_of,
    small,
    with_shaders,
)
from harness import SANITIZED_PROGRAM, assert_color, changed_share, wrong_share

TURN = "glRotatef(35, 1, 1, 0);"
TEAPOT = TURN + "glutSolidTeapot(1);"
SHINY = (
    "glMaterialfv(GL_FRONT, GL_SPECULAR, F(1, 1, 1, 1)); glMaterialf(GL_FRONT, GL_SHININESS, 30);"
)
BLENDED = "glEnable(GL_BLEND); glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);"
FLOOR = "glRotatef(-75, 1, 0, 0); glScalef(4, 8, 1);" + SQUARE
EVERY_PRIMITIVE = """glPointSize(3); glTranslatef(-.9, -.9, 0);
    for (int mode = 0; mode <= GL_POLYGON; mode++) {
        const int is_strip = mode == GL_TRIANGLE_STRIP || mode == GL_QUAD_STRIP;
        const float ring[] = {0, 0, .3, 0, .33, .4, .2, .7, .1, .75, 0, .5};
        glBegin(mode);
        for (int i = 0; i < 6; i++) {
            const float *at = ring + 2 * (is_strip ? (i % 2 ? 1 + i / 2 : (6 - i / 2) % 6) : i);
            glColor3ub(255 * (i % 2), 50 * i, 255 - 50 * i);
            glVertex2f(at[0] + .361 * (mode % 5), at[1] + .903 * (mode / 5));
        }
        glEnd();
    }"""


def fog(mode):
    return (
        f"glEnable(GL_FOG); glFogi(GL_FOG_MODE, {mode}); glFogf(GL_FOG_DENSITY, .2); "
        "glFogf(GL_FOG_START, 3);"
        "glFogf(GL_FOG_END, 9); glFogfv(GL_FOG_COLOR, F(.2, .4, .9, 1));"
    )


def environment(mode):
    return (
        f"glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, {mode});"
        "glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, F(1, 0, 1, 1));"
    )


DRAWINGS = {
    "every primitive": small(EVERY_PRIMITIVE),
    "flat shading": small("glShadeModel(GL_FLAT);" + EVERY_PRIMITIVE),
    "outlines": small("glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);" + EVERY_PRIMITIVE),
    "a square from arrays, and by indices": small(
        """glEnableClientState(GL_VERTEX_ARRAY); glEnableClientState(GL_COLOR_ARRAY);
        glVertexPointer(2, GL_FLOAT, 0, F(0, 0, .9, 0, .8, .8, 0, .9));
        glColorPointer(3, GL_FLOAT, 0, F(1,0,0, 0,0,1, 1,0,0, 0,1,0));
        glDrawArrays(GL_QUADS, 0, 4); glTranslatef(-.9, -.9, 0);
        glDrawElements(GL_QUADS, 4, GL_UNSIGNED_INT, (GLuint[]){0, 1, 2, 3});"""
    ),
    "a highlight": small(SHINY + TEAPOT, LIT),
    "a spot and a second light": small(
        SHINY + TEAPOT,
        LIT
        + """glEnable(GL_LIGHT3);
        glLightfv(GL_LIGHT3, GL_POSITION, F(1, 1, 3, 1));
        glLightfv(GL_LIGHT3, GL_DIFFUSE, F(1, 0, 0, 1));
        glLightf(GL_LIGHT3, GL_SPOT_CUTOFF, 30); glLightf(GL_LIGHT3, GL_CONSTANT_ATTENUATION, .5);
        glLightf(GL_LIGHT3, GL_LINEAR_ATTENUATION, .2);
        glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, 1);""",
    ),
    "lights that change between draws": small(
        "glutSolidCube(1); glLightfv(GL_LIGHT0, GL_DIFFUSE, F(0, 1, 0, 1)); glTranslatef(1, 0, 0);"
        + TEAPOT,
        LIT,
    ),
    "normals left scaled": small("glScalef(.6, 1.5, .6);" + TEAPOT, LIT),
    "two sides behind a clip plane": small(
        """glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
        glMaterialfv(GL_BACK, GL_DIFFUSE, F(0, 1, 0, 1));
        glClipPlane(GL_CLIP_PLANE0, (double[]){0, -.3, -1, .2});
        glEnable(GL_CLIP_PLANE0); glutSolidSphere(1.5, 20, 20);""",
        LIT,
    ),
    **{
        mode: small(FLOOR, CAMERA + TEXTURED + fog(mode))
        for mode in ("GL_LINEAR", "GL_EXP", "GL_EXP2")
    },
    **{
        mode: small(TURN + SQUARE, LIT + TEXTURED + environment(mode) + BLENDED)
        for mode in ("GL_MODULATE", "GL_REPLACE", "GL_DECAL", "GL_BLEND")
    },
    "a texture's matrix": small(
        SQUARE,
        TEXTURED
        + """glMatrixMode(GL_TEXTURE); glRotatef(20, 0, 0, 1);
        glScalef(2, 2, 1); glMatrixMode(GL_MODELVIEW);""",
    ),
    "a sphere map": small(
        TEAPOT,
        CAMERA
        + TEXTURED
        + """glEnable(GL_TEXTURE_GEN_S); glEnable(GL_TEXTURE_GEN_T);
        glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
        glTexGeni(GL_T, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);""",
    ),
    "an alpha test": small(
        SQUARE, TEXTURED + "glEnable(GL_ALPHA_TEST); glAlphaFunc(GL_GREATER, .5);"
    ),
    "glass in the wrong order": small(
        """glColor4f(1, 0, 0, .5); glRectf(-1, -1, .5, .5); glTranslatef(0, 0, -1);
        glColor4f(0, 1, 0, .5); glRectf(0, 0, 2, 2);""",
        CAMERA + BLENDED + "glClearColor(.2, .3, .4, 1);",
    ),
    "nested lists": small(
        "glColor3f(0, 0, 1); glCallList(2); glCallList(1);",
        LIT
        + """glEnable(GL_COLOR_MATERIAL);
        glNewList(1, GL_COMPILE); glutSolidCone(.5, 1, 12, 2); glTranslatef(.7, .2, 0); glEndList();
        glNewList(2, GL_COMPILE); glTranslatef(-1, 0, 0); glCallList(1); glColor3f(1, 1, 0);
        glCallList(1); glEndList();""",
    ),
    "a list that is drawn as it is made": small(
        """glNewList(2, GL_COMPILE_AND_EXECUTE); glColor3f(1, 0, 0); glCallList(1);
        glRectf(0, 0, .5, .5);
        glTranslatef(-1, -1, 0); glCallList(1); glEndList();""",
        "glNewList(1, GL_COMPILE); glRectf(0, .6, .3, .9); glColor3f(0, 1, 0); glEndList();",
    ),
    "lists nested fifty deep": small(
        "glCallList(1);",
        """for (int i = 1; i <= 50; i++) {
        glNewList(i, GL_COMPILE); glRectf(-1, -1, -.7, -.9); glTranslatef(.03, .03, 0);
        glCallList(i + 1); glEndList(); }""",
    ),
    "an evaluator": small(
        TURN + "glEvalMesh2(GL_FILL, 0, 8, 0, 8);",
        LIT
        + """glEnable(GL_MAP2_VERTEX_3);
        glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 3, 0, 1, 9, 2,
            F(-1,-1,0, 0,-1,2, 1,-1,0, -1,1,0, 0,1,-1, 1,1,0));
        glMapGrid2f(8, 0, 1, 8, 0, 1); glEnable(GL_AUTO_NORMAL);""",
    ),
    "two viewports": small(
        "glViewport(0, 0, 80, 60);" + TEAPOT + "glViewport(60, 40, 100, 80);" + TEAPOT, LIT
    ),
    "a flattened shadow": small(
        TEAPOT
        + """glDisable(GL_LIGHTING); glColor3f(.3, 0, 0);
        glMultMatrixf(F(5,0,0,0, 0,-1,0,-1, 0,0,5,0, 0,-1,0,4)); glutSolidTeapot(1);""",
        LIT,
    ),
    "text": small(
        """glColor3f(1, 1, 0); glRasterPos2f(-.9, .5);
        glutBitmapString(GLUT_BITMAP_9_BY_15, "Score: 12");
        glScalef(.005, .005, 1); glutStrokeString(GLUT_STROKE_ROMAN, "Ab");"""
    ),
}


@pytest.mark.parametrize("source", DRAWINGS.values(), ids=DRAWINGS)
def test_the_fixed_pipeline_draws_what_the_program_does(student, source):
    built = student.build(source)
    own, ours = student.own_pixels(built), student.render(built)
    assert changed_share(own, own[0, 0]) > 0.01
    assert wrong_share(ours, own) < 0.002 and changed_share(ours, own) < 0.01


@pytest.mark.parametrize(
    "drawing",
    [
        "every primitive",
        "GL_LINEAR",
        "GL_EXP",
        "GL_MODULATE",
        "GL_DECAL",
        "an alpha test",
        "glass in the wrong order",
        "text",
    ],
)
def test_the_shaders_agree_where_the_light_does_not_vary(student, drawing):
    built = student.build(DRAWINGS[drawing])
    assert (
        wrong_share(student.render(built, "--pipeline=shader"), student.own_pixels(built)) < 0.005
    )


@pytest.mark.parametrize("card", ["gma-950", "pi-3", "gl-1.1"])
def test_a_small_card_shows_the_same_frame(student, card):
    built = student.build(DRAWINGS["nested lists"])
    own = student.own_pixels(built)
    assert wrong_share(student.render(built, f"--limits={card}"), own) < 0.002
    assert (
        wrong_share(student.render(built, f"--limits={card}", "--pipeline=shader"), own, 24) < 0.005
    )


def test_only_the_shaders_light_the_middle_of_a_large_square(student):
    name = student.write(small(SQUARE, LIT + "glLightfv(GL_LIGHT0, GL_POSITION, F(0, 0, .8, 1));"))
    middle = HEIGHT // 2, WIDTH // 2
    at_corners, in_middle = 0.04 + 0.8 / np.sqrt(3), 0.04 + 0.8
    assert_color(student.render(name)[middle], [at_corners] * 3)
    assert_color(student.render(name, "--pipeline=shader")[middle], [in_middle] * 3)
    split = student.render(name, "--pipeline=split")
    assert_color(split[HEIGHT // 2, WIDTH // 2 - 4], [at_corners] * 3)
    assert_color(split[HEIGHT // 2, WIDTH // 2 + 3], [in_middle] * 3, 4)


# A slanting sun throws the small square's shadow on the middle of the large one.
SHADING = small(
    SQUARE
    + """glTranslatef(1, 0, 1);
    glRectf(-.2, -.2, .2, .2);
    glRasterPos2f(-2, 1); glutBitmapCharacter(GLUT_BITMAP_9_BY_15, 'A');""",
    LIT + "glLightfv(GL_LIGHT0, GL_POSITION, F(1, 0, 1, 0));",
)


def test_shadows_start_off_and_can_be_added(student, pipeline):
    name = student.write(SHADING)
    lit, dim = [0.04 + 0.8 / np.sqrt(2)] * 3, [0.04] * 3
    assert_color(student.render(name, pipeline)[60, 80], lit)
    shadowed = student.render(name, pipeline, "--shadows=three-pass")
    assert_color(shadowed[57:63, 77:83], dim)
    assert_color(shadowed[57:63, 60:70], lit)


def test_the_probe_names_the_line_and_works_out_the_pixel(student):
    done = student.run(student.write(SHADING), "--probe=121,60", "--json")
    probe = json.loads(done.stdout)
    assert (probe["draw"], probe["line"]) == (2, line_of(SHADING, "glRectf"))
    for colour in ("formula", "fixed", "shader"):
        assert probe[colour] == pytest.approx([0.04 + 0.8 / np.sqrt(2)] * 3, abs=0.01)


def test_stepping_builds_the_picture_up(student):
    name = student.write(
        small(
            "glColor3f(1, 0, 0); glRectf(-1, -1, 1, 1);\nglColor3f(0, 1, 0); glRectf(0, -1, 1, 1);"
        )
    )
    assert_color(student.render(name, "--step=1"), (1, 0, 0))
    assert_color(student.render(name, "--step=2")[:, WIDTH // 2:], (0, 1, 0))


def test_from_outside_what_is_clipped_is_grey(student):
    def colours_of(left):
        picture = student.render(
            student.write(
                small(f"glColor3f(0, 1, 0); glRectf({left}, -1, {left} + 2, 1);", CAMERA)
            ),
            "--orbit=0,0",
            "--size=400x300",
            program=SANITIZED_PROGRAM,
        )
        is_grey = (np.ptp(picture, axis=-1) < 16) & (picture[..., 0] > 60) & (picture[..., 0] < 130)
        return (picture == (0, 255, 0)).all(-1).sum(), is_grey.sum()

    half_width = 5 * np.tan(np.radians(20)) * 4 / 3
    green, grey = colours_of(half_width - 1)
    assert green > 50 and grey == pytest.approx(green, rel=0.35)
    green, grey = colours_of(half_width + 1)
    assert green == 0 and grey > 100


def test_the_draws_are_listed_with_their_lines(student):
    info = student.info(GARDEN)
    tree = [("gluCylinder", 24), ("gluSphere", 2 * 16 * 11)]
    expected = tree + tree + [("glDrawArrays", 2), ("glDrawElements", 4), ("glRectf", 2)]
    assert [(draw["line"], draw["triangles"]) for draw in info["draws"]] == [
        (line_of(GARDEN, call), count) for call, count in expected
    ]
    assert (info["window"], info["triangles"]) == ([240, 180], sum(count for _, count in expected))


OWN_PROGRAM = (
    with_shaders(
        "attribute vec4 place; uniform mat4 mvp; void main() { gl_Position = mvp * place; }",
        "void main() { gl_FragColor = vec4(1.0); }",
    )
    + """
    glUniformMatrix4fv(glGetUniformLocation(program, "mvp"), 1, 0,
        F(.5,0,0,0, 0,.5,0,0, 0,0,1,0, 0,0,0,1));
    glVertexAttribPointer(0, 2, GL_FLOAT, 0, 0, F(-1, -1, 1, -1, 0, 1));
    glEnableVertexAttribArray(0);"""
)


def test_the_geometry_of_its_own_shaders_still_shows(student):
    built = student.build(small("glDrawArrays(GL_TRIANGLES, 0, 3);", OWN_PROGRAM))
    assert (student.render(built).any(-1) != student.own_pixels(built).any(-1)).mean() < 0.001


LEVELS = """for (int level = 0; level < 2; level++)
    glTexImage2D(GL_TEXTURE_2D, level, GL_RGB, 2 - level, 2 - level, 0, GL_LUMINANCE, GL_FLOAT,
        F(level, 0, 0, 0));
    glEnable(GL_TEXTURE_2D);"""


@pytest.mark.parametrize(
    "draw, setup, words",
    [
        ("glEnable(GL_STENCIL_TEST);" + SQUARE, "", "the stencil test"),
        ("glDrawArrays(GL_TRIANGLES, 0, 3);", OWN_PROGRAM, "its own shaders"),
        ("glDrawPixels(1, 1, GL_RGB, GL_FLOAT, F(1, 1, 1));", "", "glDrawPixels"),
        (SQUARE, LEVELS, "mipmaps"),
        ("glEnable(GL_COLOR_SUM);" + SQUARE, "", "secondary colours"),
        (
            SQUARE,
            "glutCreateSubWindow(1, 0, 0, 20, 20); glutDisplayFunc(glFlush);",
            "its other windows",
        ),
    ],
    ids=["stencil", "shaders", "pixels", "mipmaps", "sum", "windows"],
)
def test_what_is_not_reproduced_is_named(student, draw, setup, words):
    done = student.run(student.write(small(draw, setup)), "--output", student.picture)
    [warning] = done.stderr.splitlines()
    assert done.returncode == 0 and "warning: Not reproduced: " in warning and words in warning


def test_of_the_draws_of_opengl_3_strips_restart_and_instances_are_named(student):
    source = small(
        """glEnableClientState(GL_VERTEX_ARRAY); glEnable(GL_PRIMITIVE_RESTART);
        glPrimitiveRestartIndex(~0U);
        glVertexPointer(2, GL_FLOAT, 0, F(0, 0, 1, 0, 0, 1, -1, 0, 0, -1));
        glDrawArraysInstanced(GL_POINTS, 0, 1, 2);
        glDrawElements(GL_TRIANGLE_STRIP, 7, GL_UNSIGNED_INT, (GLuint[]){0, 1, 2, ~0U, 0, 3, 4});"""
    )
    info = student.info(
        source, env={"MESA_GL_VERSION_OVERRIDE": "3.3COMPAT", "MESA_EXTENSION_MAX_YEAR": "2020"}
    )
    assert info["triangles"] == 2 and "instances" in info["not_reproduced"][0]


def test_a_menu_is_not_taken_for_another_window(student):
    menu = 'glutCreateMenu(exit); glutAddMenuEntry("Quit", 0); glutAttachMenu(GLUT_RIGHT_BUTTON);'
    assert student.info(small(SQUARE, menu))["not_reproduced"] == []


def test_a_large_image_that_keeps_changing_does_not_take_the_place_of_another(student):
    source = small(
        """glBindTexture(GL_TEXTURE_2D, 1); glRectf(-1, -1, 0, 1); glBindTexture(GL_TEXTURE_2D, 2);
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGB, GL_FLOAT, F(0, 1, 0));
        glRectf(0, -1, 1, 1);""",
        """
        for (int i = 1; i <= 2; i++) {
            glBindTexture(GL_TEXTURE_2D, i);
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
            glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, i == 1 ? 1 : 4096, i == 1 ? 1 : 3072,
                0, GL_RGB, GL_FLOAT,
                         i == 1 ? F(1, 0, 0) : NULL);
        }
        glEnable(GL_TEXTURE_2D); glutIdleFunc(glutPostRedisplay);""",
    )
    picture = student.render(student.write(source))
    assert_color(picture[:, :WIDTH // 2], (1, 0, 0))
    assert_color(picture[:, WIDTH // 2:], (0, 1, 0))


def test_the_whole_page_is_drawn_cleanly_under_the_sanitizers(student):
    done = student.run(
        student.write(TABLE),
        "--panels",
        "--outside",
        "--step=2",
        "--pipeline=split",
        "--size=640x480",
        "--shadows=three-pass",
        "--output",
        student.picture,
        program=SANITIZED_PROGRAM,
        env={"MESA_DEBUG": "1"},
    )
    assert (done.returncode, done.stderr) == (0, "")
