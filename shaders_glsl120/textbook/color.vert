#version 120
// One colour: glColor's, with no light.

void main()
{
    // From object space straight to clip space.
    gl_Position = gl_ModelViewProjectionMatrix
                * gl_Vertex;
    gl_FrontColor = gl_Color;
}
