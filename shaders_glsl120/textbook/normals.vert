#version 120
// Normals as colours.

void main()
{
    gl_Position = gl_ModelViewProjectionMatrix
                * gl_Vertex;
    // N, the normal, points out of the surface. In eye
    // space, red is right, green up, blue toward you.
    vec3 N = normalize(gl_NormalMatrix * gl_Normal);
    gl_FrontColor = vec4(0.5 + 0.5 * N, 1.0);
}
