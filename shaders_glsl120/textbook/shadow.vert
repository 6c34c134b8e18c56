#version 120
varying vec3 normal;
varying vec4 in_map; // this point as the light sees it

void main()
{
    vec4 eye = gl_ModelViewMatrix * gl_Vertex;
    gl_Position = gl_ProjectionMatrix * eye;
    normal = gl_NormalMatrix * gl_Normal;
    in_map = gl_TextureMatrix[1] * eye;
}
