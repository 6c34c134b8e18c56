<lesson version="1" title="Transparency" program="color">
  <text>Blending mixes each new pixel, the source, with what is already there, the destination. So the
    farthest glass must come first. Alpha is opacity. The alpha test needs no order, since it writes
    depth, but each pixel is then all there or all gone.</text>
  <scene background="0.2 0.23 0.3">
    <camera position="1.6 2.4 6.4" target="0 0.9 0" fov="32"/>
  </scene>

  <value name="test" words="GL_BLEND GL_ALPHA_TEST">Mix by alpha, or keep only what is opaque enough.</value>
  <value name="source" start="GL_SRC_ALPHA" words="GL_ZERO GL_ONE GL_SRC_ALPHA GL_ONE_MINUS_SRC_ALPHA GL_DST_COLOR">What the new colour is multiplied by.</value>
  <value name="destination" start="GL_ONE_MINUS_SRC_ALPHA"
         words="GL_ZERO GL_ONE GL_SRC_ALPHA GL_ONE_MINUS_SRC_ALPHA GL_DST_COLOR GL_SRC_COLOR">What the old colour is multiplied by. The two are added.</value>
  <value name="writes" words="GL_FALSE GL_TRUE">Whether blended glass hides what is drawn behind it later.</value>
  <value name="threshold" start="0.5" from="0" to="1" step="0.05">For the alpha test: what alpha must exceed.</value>
  <value name="alpha" start="0.6" from="0.05" to="0.95" step="0.05">Of the red pane.</value>
  <value name="order" option="glass" words="exact triangle object unsorted">What is sorted. Exact first cuts the panes where they cross.</value>
  <value name="pieces" option="pieces" from="0" to="8" step="1">Draw only the first so many of the eight pieces; 0 is all.</value>

  <helpers><![CDATA[
    float PANES[4][10] = { // the centre; half the width in x and z; half the height; the colour
        {0, 1, 0, 0.82, -0.57, 1, 1, 0.1, 0.1, 0.6}, {1.3, 1.5, 1.5, 0.6, 0, 0.6, 1, 0.85, 0.2, 1},
        {0, 0.9, 0, 1.07, 0.75, 0.6, 0.1, 0.9, 0.2, 0.55}, {-1.2, 1.2, -1.9, 0.9, 0, 1, 0.15, 0.35, 1, 0.7}};
    float *red = PANES[0] + 6;

    void drawOpaque(void) {
        glDisable(GL_LIGHTING);
        for (int i = 0; i < 64; i++) {
            glColor3fv(grey((i + i / 8) % 2 ? 0.5 : 0.6));
            glPushMatrix(); glTranslatef(i % 8 - 3.5, 0, i / 8 - 3.5); drawFloor(1, 1); glPopMatrix();
        }
    #if own-model
        glColor3f(0.9, 0.5, 0.15); glPushMatrix(); glTranslatef(0.8, 0, -2.6); drawModel(); glPopMatrix();
    #endif
    }

    void paneVertex(const float p[10], float across, float up) {
        glVertex3f(p[0] + across * p[3], p[1] + up * p[5], p[2] + across * p[4]);
    }

    // Each pane is two pieces: its halves if it is cut, and else its two triangles.
    void drawPiece(int piece) {
        const float *p = PANES[piece / 2];
        int side = piece % 2 * 2 - 1;
        glColor4fv(p + 6);
        glBegin(GL_TRIANGLE_FAN);
        if (piece / 2 == 1) { // a glow, which fades to nothing at its rim
            paneVertex(p, 0, 0); glColor4f(p[6], p[7], p[8], 0);
            for (int i = 0; i <= 12; i++) paneVertex(p, side * sin(i * PI / 12), cos(i * PI / 12));
        } else {
    #if order=exact
            paneVertex(p, 0, -1); paneVertex(p, side, -1); paneVertex(p, side, 1); paneVertex(p, 0, 1);
    #else
            paneVertex(p, -side, -side); paneVertex(p, side, -side); paneVertex(p, side, side);
    #endif
        }
        glEnd();
    }

    float remoteness(int piece) {
    #if order=unsorted
        return -piece;
    #else
        const float *p = PANES[piece / 2];
        float x = p[0] - eye[0], z = p[2] - eye[2];
    #if order=object
        return hypot(hypot(x, z), p[1] - eye[1]);
    #else
        int side = piece % 2 * 2 - 1;
    #if order=triangle
        return hypot(hypot(x + side * p[3] / 3, z + side * p[4] / 3), p[1] - side * p[5] / 3 - eye[1]);
    #else
        // From above, the cross and the other panes lie in circles apart. Within the cross, the
        // half that points most away from the eye is the farthest.
        float radius = piece / 2 % 2 ? p[3] : 1.3;
        return x * x + z * z - radius * radius + side * (x * p[3] + z * p[4]) / hypot(p[3], p[4]) / 100;
    #endif
    #endif
    #endif
    }

    void drawFarthestFirst(int most) {
        int is_drawn[8] = {0};
        for (int count = 0; count < (most ? most : 8); count++) {
            int next = -1;
            for (int i = 0; i < 8; i++) if (!is_drawn[i] && (next < 0 || remoteness(i) > remoteness(next))) next = i;
            drawPiece(next);
            is_drawn[next] = 1;
        }
    }
  ]]></helpers>
  <calls><![CDATA[
    drawOpaque();
    glEnable($test);
    #if test=GL_BLEND
    glBlendFunc($source, $destination);
    glDepthMask($writes);
    #else
    glAlphaFunc(GL_GREATER, $threshold);
    glDepthMask(GL_TRUE); // what passes is opaque
    #endif
    red[3] = $alpha;
    drawFarthestFirst($pieces); // order: $order
  ]]></calls>

  <exercise>Change order to object. Why can no order of whole panes be right where red crosses green?
    <answer>Each is in front on one side of the crossing and behind on the other. They have to be cut
      there, as exact does.</answer></exercise>
  <exercise>Change order to unsorted and writes to GL_TRUE. What disappears?
    <answer>Glass that is drawn after nearer glass: it fails the depth test. Even the glow's clear rim
      cuts a hole in the green pane.</answer></exercise>
  <exercise>Find a source and a destination for which order does not matter.
    <answer>GL_ONE with GL_ONE adds, and GL_ZERO with GL_SRC_COLOR multiplies. Sums and products are
      the same in any order.</answer></exercise>
  <exercise>Change test to GL_ALPHA_TEST, and try each order. Then set threshold to 0.65.
    <answer>The order makes no difference. At 0.65 red and green are gone, with their alphas of 0.6 and
      0.55; blue, at 0.7, stays.</answer></exercise>
</lesson>
