<lesson version="1" title="Bezier curves and patches" program="phong">
  <text>Four control points make a curve. To find its point at t, go that share of the way along each of
    the three grey lines; join those points and do the same; and once more. A patch is such a curve
    whose control points move along curves of their own. The teapot is made of these curves.</text>
  <scene background="0.2 0.23 0.3" ambient="0.3 0.3 0.3">
    <camera position="0.6 2.6 7.6" target="0 0.9 0" fov="34"/>
  </scene>

  <value name="shape" words="curve patch">One parameter, or two.</value>
  <value name="x1" start="-1.4" from="-3" to="3" step="0.1">X of control point 1. You can drag the point.</value>
  <value name="y1" start="2.1" from="-1" to="3" step="0.1">Y of control point 1.</value>
  <value name="x2" start="1" from="-3" to="3" step="0.1">X of control point 2.</value>
  <value name="y2" start="1.6" from="-1" to="3" step="0.1">Y of control point 2.</value>
  <value name="steps" start="24" from="1" to="64" step="1">How many straight pieces stand for the curve.</value>
  <value name="t" start="0.4" from="0" to="1" step="0.05">How far along the curve the white point is.</value>
  <value name="lift" start="0.5" from="-2" to="2" step="0.1">For the patch: how far its two middle rows are raised.</value>

  <helpers><![CDATA[
    // de Casteljau's construction: each round has one point fewer.
    void construct(const float *P, float t) {
        float Q[4][3];
        for (int i = 0; i < 12; i++) Q[i / 3][i % 3] = P[i];
        label(P[0], P[1], 0, "0"); label(P[3], P[4], 0, "1"); label(P[6], P[7], 0, "2"); label(P[9], P[10], 0, "3");
        handle(P[3], P[4], 0, "x1 y1"); handle(P[6], P[7], 0, "x2 y2");
        glLineWidth(1); glDisable(GL_DEPTH_TEST);
        for (int count = 4; count > 1; count--) {
            glColor3f(count == 4 ? 0.6 : 0.1, 0.6 + 0.2 * (count == 3), count == 3 ? 0.3 : 0.6 + 0.4 * (count == 2));
            glBegin(GL_LINE_STRIP); for (int i = 0; i < count; i++) glVertex3fv(Q[i]); glEnd();
            for (int i = 0; i < 3 * count - 3; i++) Q[i / 3][i % 3] += t * (Q[i / 3 + 1][i % 3] - Q[i / 3][i % 3]);
        }
        glColor3f(1, 1, 1); glPointSize(7); glBegin(GL_POINTS); glVertex3fv(Q[0]); glEnd();
        show("the white point: x %.2f, y %.2f", Q[0][0], Q[0][1]);
    }

    void drawNet(float net[16][3]) {
        useLight(0); glColor3f(0.6, 0.6, 0.6);
        for (int line = 0; line < 8; line++) {
            glBegin(GL_LINE_STRIP);
            for (int i = 0; i < 4; i++) glVertex3fv(net[line < 4 ? 4 * line + i : 4 * i + line - 4]);
            glEnd();
        }
        handle(net[13][0], net[13][1], net[13][2], "x1 y1"); handle(net[14][0], net[14][1], net[14][2], "x2 y2");
    }
  ]]></helpers>
  <calls><![CDATA[
    float P[4][3] = {{-2.4, 0, 0}, {$x1, $y1, 0}, {$x2, $y2, 0}, {2.4, 0, 0}};
    #if shape=curve
    glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, 4, P[0]); // shape: $shape
    glEnable(GL_MAP1_VERTEX_3);
    useLight(0); glLineWidth(4);
    glMapGrid1f($steps, 0, 1);
    glEvalMesh1(GL_LINE, 0, $steps);
    construct(P[0], $t); // the same point, by hand
    #else
    float net[16][3]; // four rows like P. shape: $shape
    for (int i = 0; i < 16; i++) {
        net[i][0] = P[i % 4][0];
        net[i][1] = P[i % 4][1] + (i >= 4 && i < 12 ? $lift : 0);
        net[i][2] = i / 4 - 2;
    }
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 12, 4, 0, 1, 3, 4, net[0]);
    glEnable(GL_MAP2_VERTEX_3); glEnable(GL_AUTO_NORMAL);
    glMapGrid2f($steps, 0, 1, $steps, 0, 1);
    glEvalMesh2(GL_FILL, 0, $steps, 0, $steps);
    drawNet(net);
    #endif
  ]]></calls>

  <exercise>Take t from 0 to 1. Which control points does the curve pass through?
    <answer>0 and 3 only. It leaves 0 heading for 1, and reaches 3 coming from 2.</answer></exercise>
  <exercise>Set y1 and y2 to 2, and t to 0.5. How high is the white point?
    <answer>1.5. Halfway between the heights 0, 2, 2, 0 are 1, 2, 1; then 1.5, 1.5; then 1.5.</answer></exercise>
  <exercise>Set steps to 2. For which t is the white point on the orange line?
    <answer>For 0, 0.5 and 1. OpenGL finds only those points, and joins them with straight
      lines.</answer></exercise>
  <exercise>Change shape to patch, and then change lift. Which of its edges stay?
    <answer>The front and the back one. Each edge depends only on the four control points along
      it.</answer></exercise>
</lesson>
