<lesson version="1" title="Textures and fog" program="texture">
  <text>Texture coordinates say where in the image each vertex lies; drag the two corners in the small
    picture. A texel is one of the image's pixels. Up close it covers many pixels, and far off a pixel
    covers many texels. Mipmaps are smaller copies, averaged in advance for that.</text>
  <scene background="0.66 0.73 0.82" ambient="0.5 0.5 0.5">
    <camera position="1 1.5 4.4" target="0 0.45 0" fov="50"/>
  </scene>

  <value name="minify" start="GL_LINEAR_MIPMAP_LINEAR"
         words="GL_NEAREST GL_LINEAR GL_NEAREST_MIPMAP_NEAREST GL_LINEAR_MIPMAP_NEAREST GL_LINEAR_MIPMAP_LINEAR">The filter where texels are smaller than pixels.</value>
  <value name="magnify" words="GL_NEAREST GL_LINEAR" start="GL_LINEAR">The filter where they are larger.</value>
  <value name="level" start="0" from="0" to="5" step="1">The largest mipmap in use. Each has half the width of the last.</value>
  <value name="wrap" words="GL_REPEAT GL_CLAMP_TO_EDGE">What lies outside 0 to 1.</value>
  <value name="left" start="0" from="-0.5" to="1.5" step="0.05">The first coordinate of the sign's left side.</value>
  <value name="bottom" start="0" from="-0.5" to="1.5" step="0.05">The second coordinate of its bottom.</value>
  <value name="right" start="1" from="-0.5" to="1.5" step="0.05">The first coordinate of its right side.</value>
  <value name="top" start="1" from="-0.5" to="1.5" step="0.05">The second coordinate of its top.</value>
  <value name="s" start="32" from="1" to="64" step="1">How often the image repeats across the floor.</value>
  <value name="t" start="32" from="1" to="64" step="1">How often it repeats into the distance.</value>
  <value name="density" start="0.02" from="0" to="0.5" step="0.01">Of the fog.</value>

  <helpers><![CDATA[
    void drawImage(float left, float bottom, float right, float top) {
        beginInset(1); useLight(0);
        glScalef(0.45, 0.45, 1); drawSquare();
        glTranslatef(-1, -1, 0); glScalef(2, 2, 1);
        glDisable(T); glDisable(GL_DEPTH_TEST); glColor3f(1, 0.75, 0.1); glLineWidth(2);
        glBegin(GL_LINE_LOOP);
        glVertex2f(left, bottom); glVertex2f(right, bottom); glVertex2f(right, top); glVertex2f(left, top);
        glEnd();
        handle(left, bottom, 0, "left bottom"); handle(right, top, 0, "right top");
        glEnable(T); glColor3f(1, 1, 1); useLight(1); endInset();
    #if own-model
        glPushMatrix(); glTranslatef(1.3, 0, -1.8); drawModel(); glPopMatrix();
    #endif
        glNormal3f(0, 0, 1);
    }
  ]]></helpers>
  <calls><![CDATA[
    useChecks(); // T is GL_TEXTURE_2D
    glTexParameteri(T, GL_TEXTURE_MIN_FILTER, $minify);
    glTexParameteri(T, GL_TEXTURE_MAG_FILTER, $magnify);
    glTexParameteri(T, GL_TEXTURE_BASE_LEVEL, $level);
    glTexParameteri(T, GL_TEXTURE_WRAP_S, $wrap);
    glTexParameteri(T, GL_TEXTURE_WRAP_T, $wrap);
    drawImage($left, $bottom, $right, $top);
    glEnable(GL_FOG); glFogi(GL_FOG_MODE, GL_EXP2); glFogfv(GL_FOG_COLOR, background);
    glFogf(GL_FOG_DENSITY, $density);
    glBegin(GL_QUADS); // the sign
        glTexCoord2f($left, $bottom); glVertex2f(-2, 0.2);
        glTexCoord2f($right, $bottom); glVertex2f(-0.4, 0.2);
        glTexCoord2f($right, $top); glVertex2f(-0.4, 1.8);
        glTexCoord2f($left, $top); glVertex2f(-2, 1.8);
    glEnd();
    glMatrixMode(GL_TEXTURE); glScalef($s, $t, 1); drawFloor(80, 32);
  ]]></calls>

  <exercise>Make the sign show only the square with the red disc. Then mirror the whole image.
    <answer>Set right and top to 0.5. For the mirror, set left to 1, right to 0 and top to 1.</answer></exercise>
  <exercise>Change minify to GL_LINEAR. Where is the floor the same as with mipmaps?
    <answer>Close by, where a texel is larger than a pixel and magnify is in charge. Far off it
      sparkles: each pixel takes four texels out of hundreds.</answer></exercise>
  <exercise>The image is 32 texels wide. Set level to 5: why that colour?
    <answer>32 halved five times is one texel, the mean of the whole image.</answer></exercise>
  <exercise>Change wrap. Which texels colour the rest of the floor?
    <answer>Those on the image's edge: every coordinate beyond 0 to 1 is held there.</answer></exercise>
</lesson>
