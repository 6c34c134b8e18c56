<lesson version="1" title="One vertex, five spaces" program="color">
  <text>The pyramid's tip starts in object space. The modelview matrix takes it to eye space, and the
    projection to clip space. Dividing by the fourth number, w, gives device space, where all that shows is within -1 to 1.
    The viewport makes that the pixels of window space: the small picture.</text>
  <scene background="0.2 0.23 0.3">
    <camera position="8 4.5 7" target="0.4 0.3 0" fov="36"/>
  </scene>

  <value name="space" words="object eye clip device" start="eye">Which space the large picture shows.</value>
  <value name="fov" start="50" from="20" to="90" step="1">Degrees from the bottom of the view to its top.</value>
  <value name="distance" start="3" from="1.5" to="6" step="0.1">From the eye to the pyramid's base.</value>
  <value name="angle" start="30" from="-180" to="180" step="5">Degrees that the pyramid is turned.</value>
  <value name="x" start="0.5" from="-2" to="2" step="0.1">X of the tip, in object space.</value>
  <value name="y" start="0.8" from="-2" to="2" step="0.1">Y of the tip.</value>
  <value name="z" start="0" from="-2" to="2" step="0.1">Z of the tip.</value>

  <helpers><![CDATA[
    float P[16], MV[16], inEye[4], clip[4];

    void drawPyramid(const float tip[4]) {
        glDisable(GL_LIGHTING);
        glBegin(GL_TRIANGLES);
        for (int i = 0; i < 4; i++) {
            glColor3f(0.9 - 0.15 * i, 0.45, 0.1 + 0.25 * i); glVertex3fv(tip);
            for (int n = i; n < i + 2; n++) glVertex3f(0.7 * sin(n * PI / 2), -0.5, 0.7 * cos(n * PI / 2));
        }
        glEnd();
    }

    // By the numbers alone, with no matrix but one for pixels.
    void markPixel(float x, float y) {
        glMatrixMode(GL_PROJECTION); glLoadIdentity(); glOrtho(0, inset[2], 0, inset[3], 0, 1);
        glMatrixMode(GL_MODELVIEW); glLoadIdentity(); glTranslatef(x, y, 0); glColor3f(1, 1, 1);
        glBegin(GL_LINES); glVertex2f(-6, 0); glVertex2f(6, 0); glVertex2f(0, -6); glVertex2f(0, 6); glEnd();
    }

    void showSpaces(const float object[4], const float device[3], const float window[3]) {
        show("            x      y      z      w");
        show("object %6.2f %6.2f %6.2f %6.2f", object[0], object[1], object[2], object[3]);
        show("eye    %6.2f %6.2f %6.2f %6.2f", inEye[0], inEye[1], inEye[2], inEye[3]);
        show("clip   %6.2f %6.2f %6.2f %6.2f", clip[0], clip[1], clip[2], clip[3]);
        show("device %6.2f %6.2f %6.2f", device[0], device[1], device[2]);
        show("window %6.1f %6.1f %6.2f", window[0], window[1], window[2]);
    }

    void drawSpace(const float tip[4]) {
    #if space=object
        glScalef(1.6, 1.6, 1.6); drawAxes(1.5);
    #else
    #if space=eye
        glScalef(0.7, 0.7, 0.7); glTranslatef(0, 0, 3); drawAxes(1.5);
    #endif
    #if space=clip
        glScalef(0.4, 0.4, -0.4); glTranslatef(0, 0, -2); drawAxes(3);
        glMultMatrixf((float[]){P[0], 0, 0, 0, 0, P[5], 0, 0, 0, 0, P[10], 0, 0, 0, P[14], 1}); // P, less w
    #endif
    #if space=device
        glScalef(1.5, 1.5, -1.5); drawAxes(1.4); glMultMatrixf(P);
    #endif
        glColor3f(1, 0.75, 0.1); glLineWidth(2); drawFrustum(P); glMultMatrixf(MV);
    #endif
        drawPyramid(tip);
        label(tip[0], tip[1], tip[2], "tip");
    }
  ]]></helpers>
  <calls><![CDATA[
    beginInset(1.5);
    glMatrixMode(GL_PROJECTION); gluPerspective($fov, 1.5, 1, 5); // near, far
    glMatrixMode(GL_MODELVIEW); glTranslatef(0, 0, -$distance); glRotatef($angle, 0, 1, 0);
    float object[] = {$x, $y, $z, 1};
    drawPyramid(object);

    // The same again, by hand:
    glGetFloatv(GL_MODELVIEW_MATRIX, MV); transform(inEye, MV, object);
    glGetFloatv(GL_PROJECTION_MATRIX, P); transform(clip, P, inEye);
    float w = clip[3], device[] = {clip[0] / w, clip[1] / w, clip[2] / w};
    float window[] = {(device[0] + 1) / 2 * inset[2], // its width
                      (device[1] + 1) / 2 * inset[3], (device[2] + 1) / 2};
    markPixel(window[0], window[1]); // the white cross
    endInset();
    showSpaces(object, device, window); drawSpace(object); // space: $space
  ]]></calls>

  <exercise>Change distance. Which of the tip's eye coordinates does its clip w follow?
    <answer>w is minus its eye z: how far it is in front of the eye. Dividing by w is what makes far
      things small.</answer></exercise>
  <exercise>Set x and y to 0. Where is the cross, whatever fov and distance are?
    <answer>In the middle of the small picture. Device x and y are 0, and the viewport puts 0 halfway
      across.</answer></exercise>
  <exercise>Set x to 0, which puts the tip halfway from near to far. Is its window z 0.5?
    <answer>No, it is 0.83. Depth goes as 1 / distance, so most of it is spent close to the eye. Change
      space to device to see the pyramid pushed to the back.</answer></exercise>
</lesson>
