<lesson version="1" title="Shadow mapping" program="shadow" light="x y z">
  <text>Draw depth as the light sees it, into a texture: the map. Draw the scene dim. Add the light
    wherever a point is no deeper than the map says. A lit surface that shadows itself in stripes has
    acne; a bias pushes the map back to cure that.</text>
  <scene background="0.2 0.23 0.3" ambient="0.35 0.35 0.35">
    <camera position="2.6 4 6.6" target="0.9 0.1 0.3" fov="36"/>
  </scene>

  <value name="size" option="shadow-size" start="256" from="64" to="2048" factor="2">Texels along each side of the map.</value>
  <value name="x" start="-2" from="-4" to="4" step="0.1">X of the way to the light. Ctrl and a drag moves it too.</value>
  <value name="y" start="2" from="0.5" to="4" step="0.1">Y of the way to the light.</value>
  <value name="z" start="0.6" from="-4" to="4" step="0.1">Z of the way to the light.</value>
  <value name="bias" option="shadow-bias" from="0" to="30" step="0.25">How far the map is pushed back. Too little gives acne, too much a gap.</value>
  <value name="filter" words="GL_NEAREST GL_LINEAR" start="GL_LINEAR">GL_LINEAR compares four texels, and blends the answers.</value>
  <value name="softness" option="softness" from="0" to="8" step="1">Texels between the shader's four look-ups.</value>
  <value name="way" option="shadows" words="three-pass single off">A shader can add the dim and the lit colour itself, in a single pass.</value>
  <value name="pass" option="pass" words="all depth dim mask lit glass">Where the frame stops. The mask is the comparison's answer. There is no glass here.</value>

  <helpers><![CDATA[
    GLuint map;
    float light[16]; // from the world to the light's clip space

    void drawScene(void) {
        glColor3f(0.9, 0.5, 0.15); drawModel(); glPushMatrix();
        glTranslatef(0.3, -0.1, 0.3); glColor3f(0.85, 0.85, 0.85); drawBox(5, 0.2, 4);
        glTranslatef(-1.5, 0.6, 1.3); glColor3f(0.25, 0.55, 0.95); drawBox(0.08, 1, 0.7); glPopMatrix();
    }

    void beginMap(void) {
        if (!map) glGenTextures(1, &map);
        glActiveTexture(GL_TEXTURE1); glBindTexture(T, map); useLight(0);
        glTexParameteri(T, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE); glTexParameteri(T, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
        glTexParameteri(T, GL_DEPTH_TEXTURE_MODE, GL_INTENSITY); glMaterialfv(GL_FRONT, GL_SPECULAR, grey(0));
        glLoadIdentity(); // these planes make a vertex's texture coordinates its place in eye space
        for (int i = 0; i < 4; i++) glTexGenfv(GL_S + i, GL_EYE_PLANE, (float[]){i == 0, i == 1, i == 2, i == 3});
        glMatrixMode(GL_PROJECTION); glPushMatrix(); glLoadIdentity();
    }

    // The map may be larger than the window, so it is drawn and copied piece by piece.
    void drawIntoMap(int size) {
        glEnable(GL_POLYGON_OFFSET_FILL); glMatrixMode(GL_MODELVIEW);
        for (int y = 0; y < size; y += height) for (int x = 0; x < size; x += width) {
            glViewport(-x, -y, size, size); glClear(GL_DEPTH_BUFFER_BIT); drawScene();
            glCopyTexSubImage2D(T, 0, x, y, 0, 0, fmin(width, size - x), fmin(height, size - y));
        }
        glDisable(GL_POLYGON_OFFSET_FILL); glViewport(0, 0, width, height); glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glMatrixMode(GL_PROJECTION); glPopMatrix(); glMatrixMode(GL_MODELVIEW); glLoadMatrixf(view);
    }

    void showMap(int fills) {
        beginInset(1);
        if (fills) { glDisable(GL_SCISSOR_TEST); glClear(GL_COLOR_BUFFER_BIT); glViewport((width - height) / 2, 0, height, height); }
        glMatrixMode(GL_TEXTURE); glLoadIdentity(); glTexParameteri(T, GL_TEXTURE_COMPARE_MODE, GL_NONE);
        for (int i = 0; i < 2; i++) { glTexGeni(GL_S + i, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR); glEnable(GL_TEXTURE_GEN_S + i); }
        glTranslatef(0.5, 0.5, 0); glScalef(0.5, 0.5, 1); glEnable(T); glColor3f(1, 1, 1); glRectf(-1, -1, 1, 1);
        for (int i = 0; i < 4; i++) { glTexGeni(GL_S + i, GL_TEXTURE_GEN_MODE, GL_EYE_LINEAR); glEnable(GL_TEXTURE_GEN_S + i); }
        glLoadIdentity(); glDisable(T); endInset(); useLight(1);
    }

    void drawDim(void) {
        glPushAttrib(GL_LIGHTING_BIT); glLightfv(GL_LIGHT0, GL_DIFFUSE, grey(0)); drawScene(); glPopAttrib();
        glLightModelfv(GL_LIGHT_MODEL_AMBIENT, grey(0)); glDepthFunc(GL_LEQUAL); glEnable(GL_BLEND);
    }
  ]]></helpers>
  <calls><![CDATA[
    beginMap(); // 1: depth. T is GL_TEXTURE_2D. way: $way; pass: $pass
    glTexImage2D(T, 0, GL_DEPTH_COMPONENT, $size, $size, 0, GL_DEPTH_COMPONENT, GL_FLOAT, NULL);
    glTexParameteri(T, GL_TEXTURE_MIN_FILTER, $filter);
    glTexParameteri(T, GL_TEXTURE_MAG_FILTER, $filter);
    glOrtho(-3.6, 3.6, -3.6, 3.6, -3.5, 10.5); gluLookAt($x, $y, $z, 0, 0, 0, 0, 0, -1);
    glGetFloatv(GL_PROJECTION_MATRIX, light);
    #if way=off
    glDepthMask(GL_FALSE); drawIntoMap($size); glDepthMask(GL_TRUE); // an empty map
    #else
    glPolygonOffset(2 * $bias, 2 * $bias); drawIntoMap($size);
    #endif
    #if pass=depth
    showMap(1);
    #else
    showMap(0); glLightfv(GL_LIGHT0, GL_POSITION, (float[]){$x, $y, $z, 0});
    glMatrixMode(GL_TEXTURE); // from eye space, through the world, to the map
    glTranslatef(0.5, 0.5, 0.5); glScalef(0.5, 0.5, 0.5);
    glMultMatrixf(light); multiplyByInverse(view); glMatrixMode(GL_MODELVIEW);
    glTexParameteri(T, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    setUniform("blur", $softness / 2.0 / $size);
    #if pass=mask
    useShader(0); glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    glEnable(T); drawScene(); // the comparison alone
    #else
    #if pass=dim
    drawDim(); // 2
    #else
    #if way=single
    if (!shaded) { drawDim(); glBlendFunc(GL_ONE, GL_ONE); } // a shader needs no dim pass
    glEnable(T); drawScene(); // 2: compared and lit
    #else
    drawDim(); // 2
    glBlendFunc(GL_ONE, GL_ONE); glEnable(T); drawScene(); // 3: compared and lit
    #endif
    #endif
    #endif
    #endif
  ]]></calls>

  <exercise>Step pass through depth, dim, mask and lit; the mask is white where the light reaches. At lit,
    does changing way to single change the picture?
    <answer>No. Three passes add the lit colour to the dim one by blending. A shader can add the two
      itself, in one pass.</answer></exercise>
  <exercise>Set size to 64, filter to GL_NEAREST and softness to 0. What are the steps in the shadow's edge?
    <answer>The map's texels, seen from the light. Each doubling of size halves them.</answer></exercise>
  <exercise>Set bias to 0, and then to 30. What goes wrong each time?
    <answer>At 0 the floor has acne: half of each texel lies deeper than the one depth stored for it. At
      30 the shadows come loose from their casters, or vanish.</answer></exercise>
</lesson>
