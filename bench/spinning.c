/* spinning WAY: draws 100,000 lit vertices a frame as fast as it can, prints the milliseconds that
 * a frame takes, and ends. WAY is immediate, arrays, list, or objects for 500 small ones. */
#include <GL/glut.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { RINGS = 125, SIDES = 200, VERTICES = 4 * RINGS * SIDES, OBJECTS = 500 };
enum { WARM_UP_MS = 2000, TIMED_MS = 3000 };

typedef struct Corner {
    GLfloat normal[3], position[3];
} Corner;

/* NOLINTBEGIN(cppcoreguidelines-avoid-non-const-global-variables): GLUT's callbacks take none. */
static Corner corners[VERTICES];
static const char *way;
/* NOLINTEND(cppcoreguidelines-avoid-non-const-global-variables) */

static Corner on_torus(int ring, int side)
{
    const float turn = 6.2831853F;
    const float u = turn * (float)ring / RINGS;
    const float v = turn * (float)side / SIDES;
    const float reach = 1 + 0.4F * cosf(v);
    return (Corner){{cosf(u) * cosf(v), sinf(u) * cosf(v), sinf(v)},
                    {cosf(u) * reach, sinf(u) * reach, 0.4F * sinf(v)}};
}

static void send(int first, int count)
{
    glBegin(GL_QUADS);
    for (int i = first; i < first + count; i++) {
        glNormal3fv(corners[i].normal);
        glVertex3fv(corners[i].position);
    }
    glEnd();
}

static void init(void)
{
    for (int i = 0; i < VERTICES; i++) {
        const int quad = i / 4;
        corners[i] = on_torus(quad / SIDES + (i % 4 == 1 || i % 4 == 2), quad % SIDES + i % 4 / 2);
    }
    glInterleavedArrays(GL_N3F_V3F, 0, corners);
    glNewList(1, GL_COMPILE);
    send(0, VERTICES);
    glEndList();
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glMatrixMode(GL_PROJECTION);
    gluPerspective(40, 4.0 / 3, 1, 10);
    glMatrixMode(GL_MODELVIEW);
}

static void draw_objects(void)
{
    for (int i = 0; i < OBJECTS; i++) {
        const GLfloat color[] = {(float)i / OBJECTS, 0.5F, 0.3F, 1};
        glPushMatrix();
        glTranslatef(0, 0, 0.02F * (float)(i % 2));
        glMaterialfv(GL_FRONT, GL_DIFFUSE, color);
        send(i * (VERTICES / OBJECTS), VERTICES / OBJECTS);
        glPopMatrix();
    }
}

static void count_frame(int now_ms)
{
    static int frames;
    static int began_ms;
    if (now_ms < WARM_UP_MS || began_ms == 0) {
        began_ms = now_ms;
        return;
    }
    frames++;
    if (now_ms - began_ms >= TIMED_MS) {
        printf("%g\n", (double)(now_ms - began_ms) / frames);
        exit(EXIT_SUCCESS);
    }
}

static void display(void)
{
    const int now_ms = glutGet(GLUT_ELAPSED_TIME);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    glTranslatef(0, 0, -5);
    glRotatef(0.1F * (float)now_ms, 1, 1, 0);
    if (strcmp(way, "arrays") == 0) {
        glDrawArrays(GL_QUADS, 0, VERTICES);
    } else if (strcmp(way, "list") == 0) {
        glCallList(1);
    } else if (strcmp(way, "objects") == 0) {
        draw_objects();
    } else {
        send(0, VERTICES);
    }
    glutSwapBuffers();
    glutPostRedisplay();
    count_frame(now_ms);
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    way = argc > 1 ? argv[1] : "immediate";
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
    glutInitWindowSize(640, 480);
    glutCreateWindow("spinning");
    init();
    glutDisplayFunc(display);
    glutMainLoop();
    return 0;
}
