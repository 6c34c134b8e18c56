#version 120
uniform sampler2D image;
varying vec2 st;
varying float depth;

void main()
{
    vec4 color = gl_Color * texture2D(image, st);
    float thickness = gl_Fog.density * depth;
    float clear = exp(-thickness * thickness); // GL_EXP2
    gl_FragColor = vec4(
        mix(gl_Fog.color.rgb, color.rgb, clear), color.a);
}
