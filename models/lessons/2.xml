<lesson version="1" title="Camera and projection" program="gouraud">
  <text>gluLookAt moves the world so that the eye is at the origin. The projection then keeps only the
    yellow volume, and the small picture is what it sees. A model that is wholly beyond one side
    of that volume is culled: not drawn there, and red here.</text>
  <scene background="0.2 0.23 0.3" ambient="0.3 0.3 0.3">
    <camera position="12 9 10" target="1.6 0 -0.4" fov="36"/>
  </scene>

  <value name="projection" words="glFrustum glOrtho gluPerspective">The shape of the volume.</value>
  <value name="width" start="0.6" from="0.1" to="5" step="0.1">Half the volume's width, at the near plane.</value>
  <value name="height" start="0.4" from="0.1" to="4" step="0.1">Half its height there.</value>
  <value name="fov" start="30" from="5" to="120" step="1">For gluPerspective: degrees from the bottom to the top.</value>
  <value name="near" start="1.5" from="0.2" to="6" step="0.1">From the eye to the nearest that is kept.</value>
  <value name="far" start="8.5" from="1" to="14" step="0.5">From the eye to the farthest that is kept.</value>
  <value name="ex" start="0" from="-6" to="6" step="0.2">X of the eye.</value>
  <value name="ey" start="1.6" from="0.2" to="6" step="0.2">Y of the eye.</value>
  <value name="ez" start="6" from="1" to="8" step="0.2">Z of the eye.</value>
  <value name="cx" start="0" from="-6" to="6" step="0.2">X of the centre, which it looks at.</value>
  <value name="cy" start="0.4" from="-2" to="4" step="0.2">Y of the centre.</value>
  <value name="ux" start="0" from="-1" to="1" step="0.1">X of the way that is to be up in the picture.</value>
  <value name="uy" start="1" from="-1" to="1" step="0.1">Y of the way that is to be up.</value>

  <helpers><![CDATA[
    float P[16], V[16]; // the lesson's projection and view matrices
    const float MODELS[6][6] = { // x, z, size and colour
        {0, 0, 0.8, 0.9, 0.5, 0.15}, {-2, -1, 0.5, 0.3, 0.8, 0.4}, {2, -1.2, 0.5, 0.25, 0.55, 0.95},
        {-3.8, 2.6, 0.5, 0.9, 0.8, 0.2}, {3.8, 2.4, 0.5, 0.6, 0.4, 0.9}, {-0.8, -4.4, 0.7, 0.2, 0.8, 0.8}};

    int isCulled(const float m[6]) {
        int beyond = 63; // a bit for each side that all corners so far are beyond
        for (int i = 0; i < 8; i++) {
            float e[4], c[4];
            transform(e, V, (float[]){m[0] + m[2] * (i % 2 * 3 - 1.5), m[2] * (i & 2), m[1] + m[2] * (i / 4 * 2.4 - 1.2), 1});
            transform(c, P, e);
            for (int n = 0; n < 6; n++) if ((n % 2 ? c[n / 2] : -c[n / 2]) <= c[3]) beyond &= 63 - (1 << n);
        }
        return beyond != 0;
    }

    void drawWorld(int with_culled) {
        glLightfv(GL_LIGHT0, GL_POSITION, (float[]){-1, 2, 1.5, 0});
        glColor3f(0.45, 0.46, 0.5); glPushMatrix(); glRotatef(-90, 1, 0, 0);
        glNormal3f(0, 0, 1); glRectf(-6, -6, 6, 6); glPopMatrix();
        for (int i = 0; i < 6; i++) {
            const float *m = MODELS[i];
            glColor3fv(isCulled(m) ? (float[]){1, 0.1, 0.1} : m + 3);
            glPushMatrix(); glTranslatef(m[0], 0, m[1]); glScalef(m[2], m[2], m[2]);
            if (with_culled || !isCulled(m)) drawModel();
            glPopMatrix();
        }
    }

    void drawFromOutside(void) {
        drawWorld(1); useLight(0); multiplyByInverse(V);
        glColor3f(1, 0.75, 0.1); glLineWidth(2); drawFrustum(P);
    #if projection=glFrustum gluPerspective
        float z = P[14] / (1 - P[10]); // of the near plane
        glColor3f(0.6, 0.6, 0.6); glBegin(GL_LINES);
        for (int i = 0; i < 4; i++) { glVertex3f(0, 0, 0); glVertex3f((i % 2 * 2 - 1) * z / P[0], (i / 2 * 2 - 1) * z / P[5], z); }
        glEnd();
    #endif
        label(0, 0, 0, "eye");
    }
  ]]></helpers>
  <calls><![CDATA[
    beginInset(1.5);
    glMatrixMode(GL_PROJECTION);
    #if projection=glFrustum
    $projection(-$width, $width, -$height, $height, $near, $far);
    #endif
    #if projection=glOrtho
    // A box does not widen: 4 times is the frustum's size at the teapot.
    $projection(-4 * $width, 4 * $width, -4 * $height, 4 * $height, $near, $far);
    #endif
    #if projection=gluPerspective
    $projection($fov, 1.5, $near, $far); // 1.5 is width / height
    #endif
    glMatrixMode(GL_MODELVIEW);
    gluLookAt($ex, $ey, $ez,  // eye
              $cx, $cy, 0,  // centre
              $ux, $uy, 0); // up
    glGetFloatv(GL_PROJECTION_MATRIX, P);
    glGetFloatv(GL_MODELVIEW_MATRIX, V);
    drawWorld(0); endInset(); drawFromOutside();
  ]]></calls>

  <exercise>Set near to 3. What else must change to give the first small picture back?
    <answer>Double width to 1.2 and height to 0.8. They are measured at the near plane, so only their
      ratio to near sets the angle.</answer></exercise>
  <exercise>Change projection to gluPerspective, and near again. Why does it not zoom now?
    <answer>fov gives the angle itself. near only says where cutting begins.</answer></exercise>
  <exercise>Set far to 6.5. The green teapot is gone from the small picture. Why is it not culled?
    <answer>Culling tests only the corners of a box round it, and one is still inside. So it is
      drawn, and then clipped away. Culling may keep
      too much, but never too little. At 6 it turns red.</answer></exercise>
  <exercise>Set uy to -1. What happens in the small picture, and to the volume?
    <answer>The picture is upside down. The volume is the same, rolled half a turn.</answer></exercise>
</lesson>
