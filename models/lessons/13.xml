<lesson version="1" title="Winding and normals" program="$shader">
  <text>A triangle shows its front if its vertices go round anticlockwise on the screen: that is its
    winding. Culling drops those that show their back. The normal N is another matter: a direction that
    you give each vertex, and that only the lighting reads.</text>
  <scene background="0.2 0.23 0.3" ambient="0.3 0.3 0.3">
    <camera position="0 3.2 6" target="0 0.8 0" fov="34"/>
  </scene>

  <value name="culling" words="glDisable glEnable">Whether any faces are dropped.</value>
  <value name="face" words="GL_BACK GL_FRONT">Which faces are dropped.</value>
  <value name="front" words="GL_CCW GL_CW">Which winding is the front: anticlockwise or clockwise.</value>
  <value name="shading" words="GL_SMOOTH GL_FLAT">Flat gives a whole face the colour of its last vertex.</value>
  <value name="mirror" start="1" from="-1" to="1" step="1">A scale of -1 swaps left and right.</value>
  <value name="sides" start="10" from="3" to="48" step="1">Of the tube.</value>
  <value name="outward" start="1" from="-1" to="1" step="1">At 1 the normals point out of the tube, and at -1 into it.</value>
  <value name="shader" words="gouraud normals toon">What the shader pipeline makes of the normals.</value>

  <helpers><![CDATA[
    void drawNumberedTriangle(void) {
        glColor3f(0.3, 0.8, 0.4); glNormal3f(0, 0, 1);
        glBegin(GL_TRIANGLES); glVertex2f(-2.6, 0.2); glVertex2f(-1.3, 0.2); glVertex2f(-2, 1.6); glEnd();
        label(-2.6, 0.2, 0, "0"); label(-1.3, 0.2, 0, "1"); label(-2, 1.6, 0, "2");
        glColor3f(0.9, 0.5, 0.15); glTranslatef(0.8, 0, 0);
    #if own-model
        glPushMatrix(); glTranslatef(-2.6, 0, -2.5); drawModel(); glPopMatrix();
    #endif
    }

    void drawNormals(int sides, float length) {
        useLight(0); glColor3f(0.1, 0.75, 0.9); glLineWidth(2);
        glBegin(GL_LINES);
        for (int i = 0; i < 2 * sides; i++) {
            float a = 2 * PI * (i / 2) / sides, radius = 1 + i % 2 * length;
            glVertex3f(radius * sin(a), 1.6, radius * cos(a));
        }
        glEnd();
    }
  ]]></helpers>
  <calls><![CDATA[
    $culling(GL_CULL_FACE); glCullFace($face); glFrontFace($front);
    glShadeModel($shading); // shader: $shader
    glScalef($mirror, 1, 1);
    drawNumberedTriangle();
    glBegin(GL_QUAD_STRIP); // a tube, anticlockwise from outside
    for (int i = 0; i <= $sides; i++) {
        float x = sin(2 * PI * i / $sides), z = cos(2 * PI * i / $sides);
        glNormal3f($outward * x, 0, $outward * z);
        glVertex3f(x, 1.6, z);
        glVertex3f(x, 0, z);
    }
    glEnd();
    drawNormals($sides, $outward * 0.4);
  ]]></calls>

  <exercise>Change culling to glEnable. What is gone? Then orbit round behind the triangle.
    <answer>The tube's far wall, which shows you its back. From behind, 0, 1, 2 go clockwise, and the
      triangle is gone too.</answer></exercise>
  <exercise>Change culling to glEnable, and set mirror to -1. Why is the tube inside out, and which value mends it?
    <answer>A mirror reverses every winding. Change front to GL_CW.</answer></exercise>
  <exercise>Change culling to glEnable, and set outward to -1. Does culling drop other faces now?
    <answer>No. Culling goes by winding alone. Only the light changes, and now falls on the side away
      from the lamp.</answer></exercise>
  <exercise>Change shading to GL_FLAT. Is the tube's outline any different?
    <answer>No. Smooth shading only blends colours between the vertices. To round the outline, raise
      sides.</answer></exercise>
</lesson>
