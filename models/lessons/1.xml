<lesson version="1" title="Matrix stacks" program="gouraud">
  <text>Each call multiplies the matrix on top of the stack, so the last one written is the first to
    act on the model. glPushMatrix keeps a copy to come back to, and glPopMatrix goes back.</text>
  <scene background="0.2 0.23 0.3" ambient="0.3 0.3 0.3">
    <camera position="1.2 4.2 7.8" target="-0.6 0.9 0" fov="34"/>
  </scene>

  <value name="x" start="1.2" from="-3" to="3" step="0.1">How far the teapot moves along X.</value>
  <value name="y" start="0" from="-1" to="3" step="0.1">How far it moves along Y.</value>
  <value name="z" start="0" from="-3" to="3" step="0.1">How far it moves along Z.</value>
  <value name="angle" start="30" from="-360" to="360" step="5">Degrees, anticlockwise when the axis points at you.</value>
  <value name="ax" start="0" from="-1" to="1" step="0.1">X of the axis that it turns about.</value>
  <value name="ay" start="1" from="-1" to="1" step="0.1">Y of the axis that it turns about.</value>
  <value name="az" start="0" from="-1" to="1" step="0.1">Z of the axis that it turns about.</value>
  <value name="sx" start="1" from="-3" to="3" step="0.1">The stretch along its own X. Below 0 it is a mirror.</value>
  <value name="sy" start="1" from="-3" to="3" step="0.1">The stretch along its own Y.</value>
  <value name="sz" start="1" from="-3" to="3" step="0.1">The stretch along its own Z.</value>
  <value name="order" words="turn-then-move move-then-turn" synonyms="translate-first rotate-first">What happens to the teapot. Read the calls upward.</value>
  <value name="pops" words="//glPushMatrix glPushMatrix" start="glPushMatrix">With or without the push and its pop.</value>

  <helpers><![CDATA[
    void drawGround(void) {
        glColor3f(0.55, 0.56, 0.6);
        glPushMatrix(); glTranslatef(0, -0.02, 0); drawFloor(8, 8); glPopMatrix();
        drawAxes(2.8);
        glColor3f(0.9, 0.5, 0.15);
    }

    void drawBlueBall(void) { glColor3f(0.25, 0.55, 0.95); drawBall(0.2, 12); }
    void drawGreenTray(void) { glColor3f(0.3, 0.8, 0.4); drawBox(1.8, 0.08, 1.8); }
  ]]></helpers>
  <calls><![CDATA[
    drawGround(); // the teapot's order: $order
    #if order=turn-then-move
    glTranslatef($x, $y, $z);
    #endif
    glRotatef($angle, $ax, $ay, $az);
    #if order=move-then-turn
    glTranslatef($x, $y, $z);
    #endif
    glScalef($sx, $sy, $sz);
    drawModel(); showMatrix("the teapot's matrix");
    $pops();
        glTranslatef(0, 1.9, 0);
        drawBlueBall(); showMatrix("the ball's");
    #if pops=glPushMatrix
    glPopMatrix();
    #endif
    drawGreenTray();
  ]]></calls>

  <exercise>Set angle to 90. What will the last column of the teapot's matrix be if you change order?
    <answer>It goes from 1.2, 0, 0, 1 to 0, 0, -1.2, 1. The teapot moves along X first, and the turn
      then swings it round the origin.</answer></exercise>
  <exercise>Set sy to 0.5. Why is the ball squashed too, and half as high up?
    <answer>The push copies the teapot's matrix, scale and all, so the ball's move of 1.9 shrinks
      to 0.95.</answer></exercise>
  <exercise>Change pops to leave out the push and the pop. Where does the green tray go?
    <answer>Up to the ball. Nothing undoes the ball's glTranslatef.</answer></exercise>
  <exercise>Set angle to 0 and sx to -1. Which turn gives the same picture, and would it for a glove?
    <answer>An angle of 180 with sx at 1, but only because a teapot's two sides are alike. No turn makes a left
      glove a right one.</answer></exercise>
</lesson>
