<lesson version="1" title="Three ways to send vertices" program="texture" timed="way">
  <text>Immediate mode makes three calls for every vertex, every frame. A display list records those
    calls once. A vertex buffer keeps the array on the card. The bars are timed on this machine. With
    no graphics card the list often comes last: nothing has to travel to a card anyway, and the driver
    keeps the list in a form that takes it longer to read.</text>
  <scene background="0.2 0.23 0.3" ambient="0.3 0.3 0.3">
    <camera position="0 1.6 5.6" target="0 0.65 0" fov="34"/>
  </scene>

  <value name="way" words="display-list immediate vertex-buffer">How the vertices reach the card.</value>
  <value name="detail" start="96" from="8" to="400" step="8">Rows of triangles. Twice the rows are four times the triangles.</value>

  <helpers><![CDATA[
    GLuint list, buffer;
    #if own-model
    const GLenum mode = GL_TRIANGLES;
    #else
    const GLenum mode = GL_TRIANGLE_STRIP;
    float ball[$detail * (4 * $detail + 2)][8];
    #endif
    const float *V; // eight numbers to a vertex: s, t, the normal and the position
    int n;          // vertices

    void makeVertices(int detail) {
    #if own-model
        V = ownModel; n = ownModelCount;
    #else
        V = ball[0];
        for (; n < detail * (4 * detail + 2); n++) {
            float a = n % (4 * detail + 2) / 2 * PI / detail, b = (n / (4 * detail + 2) + n % 2) * PI / detail, *v = ball[n];
            v[0] = 4 * a / PI; v[1] = 4 * b / PI;
            v[5] = v[2] = sin(a) * sin(b); v[3] = cos(b); v[6] = 1 + v[3]; v[7] = v[4] = cos(a) * sin(b);
        }
    #endif
    }
  ]]></helpers>
  <calls><![CDATA[
    makeVertices($detail); // once: n of them in V. way: $way
    useChecks(); glRotatef(18 * seconds, 0, 1, 0);
    #if way=immediate
    glBegin(mode); // every frame
    for (int i = 0; i < 8 * n; i += 8) {
        glTexCoord2fv(V + i); glNormal3fv(V + i + 2); glVertex3fv(V + i + 5);
    }
    glEnd();
    #endif
    #if way=display-list
    if (!list) { // once
        glNewList(list = glGenLists(1), GL_COMPILE);
        glBegin(mode);
        for (int i = 0; i < 8 * n; i += 8) {
            glTexCoord2fv(V + i); glNormal3fv(V + i + 2); glVertex3fv(V + i + 5);
        }
        glEnd();
        glEndList();
    }
    glCallList(list); // every frame
    #endif
    #if way=vertex-buffer
    if (!buffer) { // once
        glGenBuffers(1, &buffer);
        glBindBuffer(GL_ARRAY_BUFFER, buffer);
        glBufferData(GL_ARRAY_BUFFER, 8 * 4 * n, V, GL_STATIC_DRAW); // in bytes
    }
    glBindBuffer(GL_ARRAY_BUFFER, buffer); // every frame
    glInterleavedArrays(GL_T2F_N3F_V3F, 0, NULL); // from the buffer's start
    glDrawArrays(mode, 0, n);
    #endif
  ]]></calls>

  <exercise>Set detail to 8. Why are the three bars now nearly the same?
    <answer>Hardly any time goes on vertices. What is left is filling the pixels, which is the same work
      whichever way the vertices came.</answer></exercise>
  <exercise>Set detail to 200, and then 400. Which bars grow, and by how much?
    <answer>All three, by up to four times. On a graphics card immediate mode grows the most, since it
      alone sends every vertex again.</answer></exercise>
  <exercise>Change way. Does the picture change? What can immediate mode do that a list cannot?
    <answer>It does not: the shader cannot tell. Immediate mode can send different vertices in every
      frame, where a list would have to be recorded again.</answer></exercise>
</lesson>
