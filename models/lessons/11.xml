<lesson version="1" title="Rasterizing" program="$shader">
  <text>This triangle is drawn in a window of a few pixels, and magnified. A pixel is filled if its
    centre is inside. What it gets is interpolated: a blend of the three corners' values. Each corner
    counts for less the farther off it is, by 1 / w. That is perspective correction.</text>
  <scene background="0.2 0.23 0.3">
    <camera position="0 0 3.7" target="0 0 0" fov="34"/>
  </scene>

  <value name="pixels" start="16" from="4" to="128" factor="2">Along each side of the window.</value>
  <value name="w" start="1" from="1" to="8" step="0.5">How many times farther off the blue corner is. It keeps its place in the window.</value>
  <value name="shader" words="color texture">What is interpolated: colours, or texture coordinates.</value>
  <value name="ax" start="-0.8" from="-1" to="1" step="0.02">X of the red corner, in device space.</value>
  <value name="ay" start="-0.7" from="-1" to="1" step="0.02">Y of the red corner.</value>
  <value name="bx" start="0.86" from="-1" to="1" step="0.02">X of the green corner.</value>
  <value name="by" start="-0.5" from="-1" to="1" step="0.02">Y of the green corner.</value>
  <value name="cx" start="-0.1" from="-1" to="1" step="0.02">X of the blue corner.</value>
  <value name="cy" start="0.86" from="-1" to="1" step="0.02">Y of the blue corner.</value>

  <helpers><![CDATA[
    GLuint copy;

    void beginSmallWindow(void) {
        glPushAttrib(GL_ENABLE_BIT | GL_VIEWPORT_BIT | GL_COLOR_BUFFER_BIT);
        glClearColor(0.05, 0.05, 0.07, 1); glClear(GL_COLOR_BUFFER_BIT);
        glDisable(GL_LIGHTING); glDisable(GL_DEPTH_TEST); glDisable(GL_MULTISAMPLE);
        glLightModelfv(GL_LIGHT_MODEL_AMBIENT, grey(1)); glLightfv(GL_LIGHT0, GL_DIFFUSE, grey(0));
        glMatrixMode(GL_PROJECTION); glPushMatrix(); glLoadIdentity(); glMatrixMode(GL_MODELVIEW); glLoadIdentity();
    }

    void magnify(int pixels) {
        if (!copy) glGenTextures(1, &copy);
        glBindTexture(T, copy); glCopyTexImage2D(T, 0, GL_RGB, 0, 0, pixels, pixels, 0);
        glTexParameteri(T, GL_TEXTURE_MIN_FILTER, GL_NEAREST); glTexParameteri(T, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        glPopAttrib(); glClear(GL_COLOR_BUFFER_BIT);
        glMatrixMode(GL_PROJECTION); glPopMatrix(); glMatrixMode(GL_MODELVIEW); glLoadMatrixf(view);
        useLight(0); glDisable(GL_DEPTH_TEST);
        glEnable(T); glColor3f(1, 1, 1); drawSquare(); glDisable(T);

        glColor3f(0.6, 0.6, 0.6); glPointSize(2); glBegin(GL_POINTS); // the centres
        for (int i = 0; i < pixels * pixels && pixels <= 32; i++)
            glVertex2f((i % pixels + 0.5) * 2 / pixels - 1, (i / pixels + 0.5) * 2 / pixels - 1);
        glEnd();
        glColor3f(1, 1, 1); glBegin(GL_LINE_LOOP);
        glVertex2f($ax, $ay); glVertex2f($bx, $by); glVertex2f($cx, $cy);
        glEnd();
        handle($ax, $ay, 0, "ax ay"); handle($bx, $by, 0, "bx by"); handle($cx, $cy, 0, "cx cy");
    }
  ]]></helpers>
  <calls><![CDATA[
    beginSmallWindow(); // with no matrices. shader: $shader
    glViewport(0, 0, $pixels, $pixels);
    float w = $w; // the division by w undoes these multiplications
    #if shader=color
    glBegin(GL_TRIANGLES);
        glColor3f(1, 0, 0); glVertex4f($ax, $ay, 0, 1);
        glColor3f(0, 1, 0); glVertex4f($bx, $by, 0, 1);
        glColor3f(0, 0, 1); glVertex4f($cx * w, $cy * w, 0, w);
    #else
    useChecks();
    glBegin(GL_TRIANGLES);
        glTexCoord2f(0, 0); glVertex4f($ax, $ay, 0, 1);
        glTexCoord2f(2, 0); glVertex4f($bx, $by, 0, 1);
        glTexCoord2f(1, 3); glVertex4f($cx * w, $cy * w, 0, w);
    #endif
    glEnd();
    magnify($pixels);
  ]]></calls>

  <exercise>Drag a corner slowly. At what moment does a pixel come on?
    <answer>When the white edge passes its centre, the grey dot. How much of the pixel is covered makes
      no difference.</answer></exercise>
  <exercise>Set pixels to 128 and w to 3. How blue is the left edge, halfway up?
    <answer>A quarter, where it was a half. The weights are 1/1 and 1/3, and blue's share of those is
      1/4. The same pixels are filled.</answer></exercise>
  <exercise>Change shader to texture, and compare a w of 1 with one of 4. Which looks like a floor?
    <answer>4: the checks shrink toward the far corner. At 1 they are all one size, as they would be on
      any triangle if there were no correction.</answer></exercise>
</lesson>
