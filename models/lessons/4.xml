<lesson version="1" title="Gouraud, Phong and Blinn" program="$highlight">
  <text>The fixed pipeline lights only the vertices, and blends their colours: Gouraud shading. The
    shader blends the normal N and lights every pixel. Phong's highlight is R.V, the mirrored light
    against the way to the viewer. Blinn's is N.H, with H halfway between light and viewer.</text>
  <scene background="0.2 0.23 0.3" ambient="0.3 0.3 0.3">
    <camera position="0 3.8 6.6" target="0 0.6 -0.4" fov="34"/>
  </scene>

  <value name="pipeline" option="pipeline" words="shader fixed split difference" start="split">Which pipeline draws. Split has the fixed one on the left.</value>
  <value name="detail" start="16" from="3" to="96" step="1">Rows of triangles in the ball and in the floor.</value>
  <value name="shininess" start="60" from="1" to="128" step="1">More makes the highlight smaller.</value>
  <value name="cutoff" start="25" from="1" to="90" step="1">Degrees from the spot's direction to its edge.</value>
  <value name="highlight" option="specular" words="Phong Blinn">The shader's. The fixed pipeline's is always Blinn's.</value>
  <value name="edges" words="hidden shown">The triangles' edges, whose ends are all that the fixed pipeline lights.</value>

  <helpers><![CDATA[
    void drawThings(int detail, int colored) {
        glMaterialfv(GL_FRONT, GL_SPECULAR, grey(0));
        if (colored) glColor3f(0.75, 0.72, 0.65);
        drawFloor(8, detail);
        glMaterialfv(GL_FRONT, GL_SPECULAR, grey(1));
        if (colored) glColor3f(0.15, 0.35, 0.8);
        glPushMatrix();
    #if own-model
        glTranslatef(0, 0, -1.7); drawModel();
    #else
        glTranslatef(0, 1, -1.7); drawBall(1, detail);
    #endif
        glPopMatrix();
    }

    void drawEdges(int detail) {
        useLight(0); glColor3f(1, 0.45, 0.1);
        glEnable(GL_POLYGON_OFFSET_LINE); glPolygonOffset(-1, -4);
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
        drawThings(detail, 0);
    }
  ]]></helpers>
  <calls><![CDATA[
    glLightfv(GL_LIGHT0, GL_POSITION, (float[]){0, 6, 4, 1});
    glLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, (float[]){0, -6, -4});
    glShadeModel(GL_SMOOTH); // Gouraud
    int detail = $detail;
    glMaterialf(GL_FRONT, GL_SHININESS, $shininess);
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, $cutoff);
    drawThings(detail, 1); // edges: $edges
    #if edges=shown
    drawEdges(detail);
    #endif

    // pipeline: $pipeline; the shader's highlight: $highlight
  ]]></calls>

  <exercise>Set detail to 4, and then to 96. Which edge of the spot on the floor stays the same?
    <answer>The shader's, on the right: it asks at every pixel whether that is in the cone. On the left
      the edge is smeared over a whole triangle.</answer></exercise>
  <exercise>Set cutoff to 5, edges to shown, and detail to 3, 4, 5 and 6. Why does the spot come and go on the left?
    <answer>With an even detail a vertex lies in the spot. With an odd one none does, and the fixed
      pipeline never finds the light.</answer></exercise>
  <exercise>Set pipeline to shader, and change highlight. Which is wider at the same shininess?
    <answer>Blinn's. The angle from N to H is about half of that from R to V, so it needs about four
      times the shininess to match.</answer></exercise>
  <exercise>Change highlight to Blinn, as in the fixed pipeline. Set detail to 96 and pipeline to difference. What is left?
    <answer>Mostly the spot's edge. The two formulas are now the same, but no triangles are small
      enough to follow a sharp edge.</answer></exercise>
</lesson>
