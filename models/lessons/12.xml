<lesson version="1" title="The depth buffer" program="color">
  <text>Each pixel keeps the depth of what it shows, from 0 at the near plane to 1 at the far one, and a
    new pixel is drawn only if it passes the test against that. Depth is kept in 16 million steps, but
    few of them lie far from the near plane. Two surfaces within one step show through each other: z-fighting.</text>
  <scene background="0.2 0.23 0.3">
    <camera position="3 2.2 5.6" target="0 0.9 0" fov="34"/>
  </scene>

  <value name="near" start="1" from="0.00001" to="1" factor="10">From the eye to the near plane.</value>
  <value name="test" words="glEnable glDisable">Without the test, whatever is drawn last covers the rest.</value>
  <value name="function" words="GL_LESS GL_LEQUAL GL_GREATER GL_ALWAYS">How a new depth must compare with the old one.</value>
  <value name="offset" start="0" from="-20" to="20" step="1">Steps of depth that are added to the poster's.</value>
  <value name="gap" start="0.01" from="0" to="0.2" step="0.001">From the wall to the poster.</value>
  <value name="shown" words="colour depth">Which buffer is shown. In depth, black is near and white is far.</value>

  <helpers><![CDATA[
    GLuint copy;

    void drawTriangles(void) {
        glBegin(GL_TRIANGLES);
        glColor3f(0.2, 0.8, 0.3); glVertex3f(-1.6, 0, 2); glVertex3f(0.2, 0, 0.6); glVertex3f(-1, 1.3, 1.2);
        glColor3f(0.95, 0.75, 0.1); glVertex3f(-1.5, 0.1, 0.7); glVertex3f(0.2, 0.1, 2.1); glVertex3f(-0.3, 1.1, 1.4);
        glEnd();
    }

    void drawWall(void) {
        glColor3f(0.25, 0.45, 0.9);
        glPushMatrix(); glTranslatef(0, 1, 0); glScalef(2.4, 1.3, 1); drawSquare(); glPopMatrix();
    }

    void drawPoster(float gap) {
        glColor3f(0.95, 0.25, 0.2);
        glPushMatrix(); glTranslatef(0.9, 1.1, gap); glRotatef(15, 0, 0, 1); glScalef(0.9, 0.8, 1); drawSquare(); glPopMatrix();
    }

    void showSteps(float nearest) {
        float distance = hypot(hypot(eye[0], eye[1] - 1), eye[2]);
        show("the wall's depth, from 0 to 1: %.7f", 100 / (100 - nearest) * (1 - nearest / distance));
        show("a step there, as a distance:   %.7f", distance * distance / nearest / pow(2, 24));
    }

    // Piece by piece, since old cards' textures have powers of two for their sides.
    void showDepth(void) {
        if (!copy) glGenTextures(1, &copy);
        glBindTexture(T, copy); glTexParameteri(T, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glTexParameteri(T, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        useShader(0); glEnable(T); glDisable(GL_DEPTH_TEST); glColor3f(1, 1, 1);
        glLoadIdentity(); glMatrixMode(GL_PROJECTION); glLoadIdentity();
        for (int y = 0; y < height; y += 256) for (int x = 0; x < width; x += 256) {
            glCopyTexImage2D(T, 0, GL_DEPTH_COMPONENT, x, y, 256, 256, 0);
            glViewport(x, y, 256, 256); drawSquare();
        }
    }
  ]]></helpers>
  <calls><![CDATA[
    glMatrixMode(GL_PROJECTION); glLoadIdentity();
    gluPerspective(34, (float)width / height, $near, 100);
    glMatrixMode(GL_MODELVIEW); glDisable(GL_LIGHTING);
    $test(GL_DEPTH_TEST);
    glDepthFunc($function);
    drawTriangles(); // the nearest things first
    drawWall();
    glEnable(GL_POLYGON_OFFSET_FILL); glPolygonOffset(0, $offset);
    drawPoster($gap);
    showSteps($near); // shown: $shown
    #if shown=depth
    showDepth();
    #endif
  ]]></calls>

  <exercise>Change test to glDisable. Where do the triangles go?
    <answer>The wall is drawn after them, and covers them although it is behind. With the test, even
      triangles that pierce each other come out right.</answer></exercise>
  <exercise>Lower near until the poster breaks up. Compare one step with gap.
    <answer>It breaks up once a step is larger than gap, at a near of 0.0001. Dividing near by ten
      makes the steps ten times larger.</answer></exercise>
  <exercise>Set near to 0.0001. Find two ways to mend the poster and leave near as it is.
    <answer>Set gap to 0.2, which is many steps. Or set offset to -10, which moves the poster's depth
      and not the poster.</answer></exercise>
  <exercise>Change shown to depth, and lower near from 1 to 0.01. Why does all go white?
    <answer>Half of the range is spent between near and twice near. What is far beyond that is left with
      depths of almost 1.</answer></exercise>
</lesson>
