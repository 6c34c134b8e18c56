/* A GLUT program such as a course asks for, to try with:  vitrine --run examples/table.c
 *
 * The keys A and D turn the table. Take out one of the glEnable calls and save, to see what Vitrine
 * says of it. */
#include <GL/glut.h>

enum { SQUARES = 8 };

/* GLUT hands its callbacks no data of their own. */
static float turn_degrees; /* NOLINT(cppcoreguidelines-avoid-non-const-global-variables) */

static void make_cloth_texture(void)
{
    GLubyte texels[SQUARES][SQUARES][3];
    for (int row = 0; row < SQUARES; row++) {
        for (int column = 0; column < SQUARES; column++) {
            const int is_dark = (row + column) % 2;
            texels[row][column][0] = is_dark ? 90 : 235;
            texels[row][column][1] = is_dark ? 130 : 235;
            texels[row][column][2] = is_dark ? 190 : 225;
        }
    }
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, SQUARES, SQUARES, 0, GL_RGB, GL_UNSIGNED_BYTE, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
}

static void init(void)
{
    const GLfloat white[] = {1, 1, 1, 1};
    glClearColor(0.05F, 0.06F, 0.09F, 1);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_NORMALIZE);
    glEnable(GL_COLOR_MATERIAL);
    glMaterialfv(GL_FRONT, GL_SPECULAR, white);
    glMaterialf(GL_FRONT, GL_SHININESS, 60);
    make_cloth_texture();
}

static void draw_cloth(void)
{
    glEnable(GL_TEXTURE_2D);
    glColor3f(1, 1, 1);
    glBegin(GL_QUADS);
    glNormal3f(0, 1, 0);
    glTexCoord2f(0, 0);
    glVertex3f(-3, 0, 3);
    glTexCoord2f(1, 0);
    glVertex3f(3, 0, 3);
    glTexCoord2f(1, 1);
    glVertex3f(3, 0, -3);
    glTexCoord2f(0, 1);
    glVertex3f(-3, 0, -3);
    glEnd();
    glDisable(GL_TEXTURE_2D);
}

static void draw_teapot(void)
{
    glPushMatrix();
    glTranslatef(-0.3F, 0.75F, 0);
    glColor3f(0.85F, 0.3F, 0.15F);
    glutSolidTeapot(1);
    glPopMatrix();
}

static void draw_doughnut(void)
{
    glPushMatrix();
    glTranslatef(2.1F, 0.3F, 1.9F);
    glRotatef(90, 1, 0, 0);
    glScalef(0.6F, 0.6F, 0.6F);
    glColor3f(0.95F, 0.75F, 0.25F);
    glutSolidTorus(0.5, 1, 12, 24);
    glPopMatrix();
}

/* It is see-through, so it is drawn last. */
static void draw_marble(void)
{
    glPushMatrix();
    glTranslatef(-0.9F, 0.5F, 1.8F);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(GL_CULL_FACE);
    glColor4f(0.3F, 0.9F, 0.5F, 0.6F);
    glutSolidSphere(0.5, 16, 12);
    glDisable(GL_CULL_FACE);
    glDisable(GL_BLEND);
    glPopMatrix();
}

static void display(void)
{
    const GLfloat light_position[] = {-2.5F, 4, 1.5F, 1};
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    gluLookAt(0, 3, 6, 0, 0.5, 0, 0, 1, 0);
    glLightfv(GL_LIGHT0, GL_POSITION, light_position);
    glRotatef(turn_degrees, 0, 1, 0);
    draw_cloth();
    draw_teapot();
    draw_doughnut();
    draw_marble();
    glutSwapBuffers();
}

static void reshape(int width, int height)
{
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(36, (double)width / height, 2, 9);
    glMatrixMode(GL_MODELVIEW);
}

static void keyboard(unsigned char key, int x, int y)
{
    (void)x, (void)y;
    if (key == 'a' || key == 'd') {
        turn_degrees += key == 'a' ? -15 : 15;
        glutPostRedisplay();
    }
}

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH);
    glutInitWindowSize(480, 360);
    glutCreateWindow("A table");
    init();
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutMainLoop();
    return 0;
}
