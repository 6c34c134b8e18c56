#version 120

void main()
{
    // The vertices' colours, interpolated. The alpha
    // test and blending come after this shader.
    gl_FragColor = gl_Color;
}
