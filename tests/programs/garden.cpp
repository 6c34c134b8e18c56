// A right program in another style than examples/table.c: C++, arrays, a buffer, a display list,
// GLU's quadrics and mipmaps, and a single buffer. The tests put mistakes into copies of it.
#include <GL/glew.h>
#include <GL/glut.h>
#include <vector>

namespace {

class Lawn {
  public:
    void prepare()
    {
        std::vector<GLubyte> texels;
        for (int i = 0; i < 16 * 16; i++) {
            texels.insert(texels.end(), {60, GLubyte(i / 4 % 2 ? 200 : 140), 50});
        }
        glGenTextures(1, &texture);
        glBindTexture(GL_TEXTURE_2D, texture);
        gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB, 16, 16, GL_RGB, GL_UNSIGNED_BYTE, texels.data());
    }

    void draw() const
    {
        glColor3f(1, 1, 1);
        glEnable(GL_TEXTURE_2D);
        glInterleavedArrays(GL_T2F_N3F_V3F, 0, corners.data());
        glDrawArrays(GL_TRIANGLE_FAN, 0, 4);
        glDisableClientState(GL_TEXTURE_COORD_ARRAY);
        glDisable(GL_TEXTURE_2D);
    }

  private:
    GLuint texture = 0;
    std::vector<GLfloat> corners = {0, 0, 0, 1, 0, -4, 0, 4,  1, 0, 0, 1, 0, 4,  0, 4,
                                    1, 1, 0, 1, 0, 4,  0, -4, 0, 1, 0, 1, 0, -4, 0, -4};
};

Lawn lawn;
GLuint tree, tent;

void prepare_tree()
{
    GLUquadric *quadric = gluNewQuadric();
    tree = glGenLists(1);
    glNewList(tree, GL_COMPILE);
    glRotatef(-90, 1, 0, 0);
    glColor3f(0.6F, 0.35F, 0.1F);
    gluCylinder(quadric, 0.4, 0.3, 3, 12, 1);
    glTranslatef(0, 0, 4);
    glColor3f(0.1F, 0.7F, 0.2F);
    gluSphere(quadric, 1.8, 16, 12);
    glEndList();
    gluDeleteQuadric(quadric);
}

// Its corners lie on a unit sphere, so they are their own normals.
void prepare_tent()
{
    const GLfloat corners[] = {0, 1, 0, 0, 0, 1, 1, 0, 0, 0, 0, -1, -1, 0, 0};
    glGenBuffers(1, &tent);
    glBindBuffer(GL_ARRAY_BUFFER, tent);
    glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners, GL_STATIC_DRAW);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
}

void draw_tent()
{
    const GLubyte faces[] = {0, 1, 2, 0, 2, 3, 0, 3, 4, 0, 4, 1};
    glColor3f(0.9F, 0.2F, 0.2F);
    glBindBuffer(GL_ARRAY_BUFFER, tent);
    glVertexPointer(3, GL_FLOAT, 0, nullptr);
    glNormalPointer(GL_FLOAT, 0, nullptr);
    glDrawElements(GL_TRIANGLES, 12, GL_UNSIGNED_BYTE, faces);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
}

void draw_pane()
{
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glColor4f(0.3F, 0.5F, 1, 0.5F);
    glNormal3f(0, 0, 1);
    glRectf(-2.5F, 0, -1, 1.5F);
    glDisable(GL_BLEND);
}

void display()
{
    const GLfloat sun[] = {1, 2, 2, 0};
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity(); // the view
    gluLookAt(0, 3, 8, 0, 1, 0, 0, 1, 0);
    glLightfv(GL_LIGHT0, GL_POSITION, sun);
    for (int i = 0; i < 2; i++) {
        glPushMatrix();
        glTranslatef(1.5F - i, 0, -1.0F - i);
        glScalef(0.5F, 0.5F, 0.5F);
        glCallList(tree);
        glPopMatrix();
    }
    lawn.draw();
    draw_tent();
    draw_pane();
    glFlush();
}

void reshape(int width, int height)
{
    glViewport(0, 0, width, height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(-0.4, 0.4, -0.3, 0.3, 1, 30);
    glMatrixMode(GL_MODELVIEW);
}

} // namespace

int main(int argc, char **argv)
{
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_SINGLE | GLUT_RGB | GLUT_DEPTH);
    glutInitWindowSize(240, 180);
    glutCreateWindow("garden");
    glewInit();
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_NORMALIZE);
    glEnable(GL_COLOR_MATERIAL);
    lawn.prepare();
    prepare_tree();
    prepare_tent();
    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutMainLoop();
}
