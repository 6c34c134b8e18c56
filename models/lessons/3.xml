<lesson version="1" title="Lights and materials" program="$highlight" light="x y z">
  <text>A colour is a sum of four terms. N is the normal, L points to the light, V to the viewer, and R
    is L mirrored about N. Emission needs no light, and ambient no direction. Diffuse grows with N.L,
    the cosine between those two, and specular with R.V.</text>
  <scene background="0.2 0.23 0.3" ambient="0.3 0.3 0.3">
    <camera position="0 2.4 6" target="-0.2 1 0" fov="34"/>
  </scene>

  <value name="kind" words="directional point spot" start="point">A directional light is infinitely far off. A spot shines in a cone.</value>
  <value name="x" start="-1.6" from="-5" to="5" step="0.1">X of the light. Ctrl and a drag moves it too.</value>
  <value name="y" start="2.2" from="0.2" to="6" step="0.1">Y of the light.</value>
  <value name="z" start="1.4" from="-5" to="5" step="0.1">Z of the light.</value>
  <value name="attenuation" start="0.05" from="0" to="2" step="0.05">The light is divided by 1 + this times its distance.</value>
  <value name="cutoff" start="25" from="1" to="90" step="1">For a spot: degrees from its direction to its edge.</value>
  <value name="emission" start="0" from="0" to="1" step="0.05">What the surface gives off by itself.</value>
  <value name="ambient" start="0.3" from="0" to="1" step="0.05">Its share of the light that comes from everywhere.</value>
  <value name="red" start="0.85" from="0" to="1" step="0.05">Red of the diffuse colour.</value>
  <value name="green" start="0.3" from="0" to="1" step="0.05">Green of the diffuse colour.</value>
  <value name="blue" start="0.15" from="0" to="1" step="0.05">Blue of the diffuse colour.</value>
  <value name="specular" start="0.7" from="0" to="1" step="0.05">How bright the highlight is.</value>
  <value name="shininess" start="24" from="1" to="128" step="1">The power of R.V: more makes the highlight smaller.</value>
  <value name="highlight" option="specular" words="Phong Blinn">Blinn's has N.H for R.V, where H is halfway between L and V.</value>

  <helpers><![CDATA[
    void drawLampAndFloor(const float at[4]) {
        useLight(0); glColor3f(1, 0.9, 0.4);
        glPushMatrix(); glTranslatef(at[0], at[1], at[2]); drawBall(0.06, 6); glPopMatrix();
        useLight(1); glColor3f(0.7, 0.7, 0.7);
        glMaterialfv(GL_FRONT, GL_SPECULAR, grey(0));
        drawFloor(12, 64);
        glDisable(GL_COLOR_MATERIAL);
    }
  ]]></helpers>
  <calls><![CDATA[
    #if kind=directional
    float at[] = {$x, $y, $z, 0}; // w = 0: $kind
    #else
    float at[] = {$x, $y, $z, 1}; // w = 1: $kind
    #endif
    glLightfv(GL_LIGHT0, GL_POSITION, at);
    glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, $attenuation);
    #if kind=spot
    float aim[] = {-at[0], -at[1], -at[2]}; // at the origin
    glLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, aim);
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, $cutoff);
    #endif
    drawLampAndFloor(at);
    glMaterialfv(GL_FRONT, GL_EMISSION, grey($emission));
    glMaterialfv(GL_FRONT, GL_AMBIENT, grey($ambient));
    glMaterialfv(GL_FRONT, GL_DIFFUSE, (float[]){$red, $green, $blue, 1});
    glMaterialfv(GL_FRONT, GL_SPECULAR, grey($specular));
    glMaterialf(GL_FRONT, GL_SHININESS, $shininess);
    drawModel(); // the shader's highlight: $highlight
  ]]></calls>

  <exercise>Orbit with the arrow keys. Which term slides over the surface?
    <answer>Only specular, the one term with V in it. With specular at 0, each point keeps its
      colour.</answer></exercise>
  <exercise>Press R and point at the middle of the highlight. What is R.V, the middle of the three cosines?
    <answer>Nearly 1: the light is mirrored straight at you. N.H is 1 too, where H is halfway between
      L and V.</answer></exercise>
  <exercise>Change kind to directional. Why does attenuation do nothing now?
    <answer>Such a light has a direction but no place, so there is no distance to divide by.</answer></exercise>
  <exercise>Change kind to spot, and set cutoff to 10. What still colours the teapot outside the cone?
    <answer>Ambient, and emission if it has any. Set ambient to 0, and it is black there.</answer></exercise>
</lesson>
