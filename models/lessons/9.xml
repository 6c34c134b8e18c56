<lesson version="1" title="The first triangle" program="color">
  <text>OpenGL draws points, lines and triangles: the primitives. Between glBegin and glEnd you send
    vertices, each with the colour that was set last, and the mode says how they are joined. Drag a
    vertex, or any value below.</text>
  <scene background="0.2 0.23 0.3">
    <camera position="0 0 7" target="0 0 0" fov="34"/>
  </scene>

  <value name="mode" start="GL_TRIANGLES"
         words="GL_POINTS GL_LINES GL_LINE_STRIP GL_LINE_LOOP GL_TRIANGLES GL_TRIANGLE_STRIP GL_TRIANGLE_FAN GL_QUADS GL_QUAD_STRIP GL_POLYGON">How the vertices are joined. Click to change it.</value>
  <value name="count" start="3" from="1" to="6" step="1">How many vertices are sent.</value>
  <value name="red" start="1" from="0" to="1" step="0.05">Red of vertex 0.</value>
  <value name="green" start="0" from="0" to="1" step="0.05">Green of vertex 0.</value>
  <value name="blue" start="0" from="0" to="1" step="0.05">Blue of vertex 0.</value>
  <value name="x0" start="-1.2" from="-3" to="3" step="0.1">X of vertex 0: to the right.</value>
  <value name="y0" start="1.3" from="-2" to="2" step="0.1">Y of vertex 0: up.</value>
  <value name="x1" start="-2.4" from="-3" to="3" step="0.1">X of vertex 1.</value>
  <value name="y1" start="-1.3" from="-2" to="2" step="0.1">Y of vertex 1.</value>
  <value name="x2" start="0.2" from="-3" to="3" step="0.1">X of vertex 2.</value>
  <value name="y2" start="-0.2" from="-2" to="2" step="0.1">Y of vertex 2.</value>
  <value name="size" start="8" from="1" to="20" step="1">Pixels across a point, and twice those across a line.</value>

  <helpers><![CDATA[
    void numberVertices(int count) {
        glColor3f(1, 1, 1);
        label($x0, $y0, 0, "0"); handle($x0, $y0, 0, "x0 y0");
        if (count > 1) { label($x1, $y1, 0, "1"); handle($x1, $y1, 0, "x1 y1"); }
        if (count > 2) { label($x2, $y2, 0, "2"); handle($x2, $y2, 0, "x2 y2"); }
        if (count > 3) label(0.6, -1.6, 0, "3");
        if (count > 4) label(1.6, 1.1, 0, "4");
        if (count > 5) label(2.5, -1, 0, "5");
    }
  ]]></helpers>
  <calls><![CDATA[
    glDisable(GL_LIGHTING); glDisable(GL_DEPTH_TEST); // flat
    glPointSize($size); glLineWidth($size / 2.0);
    glBegin($mode); // count: $count
        glColor3f($red, $green, $blue); glVertex2f($x0, $y0);
    #if count=2 3 4 5 6
        glColor3f(0, 1, 0); glVertex2f($x1, $y1);
    #endif
    #if count=3 4 5 6
        glColor3f(0, 0, 1); glVertex2f($x2, $y2);
    #endif
    #if count=4 5 6
        glColor3f(1, 1, 0); glVertex2f(0.6, -1.6);
    #endif
    #if count=5 6
        glColor3f(0, 1, 1); glVertex2f(1.6, 1.1);
    #endif
    #if count=6
        glColor3f(1, 0, 1); glVertex2f(2.5, -1);
    #endif
    glEnd();
    numberVertices($count);
  ]]></calls>

  <exercise>The corners are red, green and blue. What colour is the triangle's middle?
    <answer>Dark grey: a third of each. Colours are blended across the triangle by how near each corner
      is.</answer></exercise>
  <exercise>Set count to 4, 5 and 6. When does more get drawn?
    <answer>At 6. GL_TRIANGLES takes vertices three at a time, and drops any that are left over.</answer></exercise>
  <exercise>Set count to 6 and change mode to GL_TRIANGLE_STRIP. How many triangles are there?
    <answer>Four: 012, 123, 234 and 345. Each vertex after the second makes one with the two before it.
      A fan has four too, all with vertex 0.</answer></exercise>
</lesson>
