#version 120
// Toon: a few flat bands of light, and a dark rim.
varying vec3 position, normal;
uniform float bands = 3.0; // 1 to 8
uniform float rim = 0.25;  // 0 to 1

void main()
{
    // Out of the surface, to the light, to the viewer.
    vec3 N = normalize(normal);
    vec3 L = normalize(gl_LightSource[0].position.xyz
        - gl_LightSource[0].position.w * position);
    vec3 V = normalize(-position);

    float band = ceil(max(dot(N, L), 0.0) * bands) / bands;
    float ink = step(rim, abs(dot(N, V)));
    vec4 Kd = gl_FrontMaterial.diffuse;
    gl_FragColor = vec4(Kd.rgb * ink * mix(0.35, 1.0, band), Kd.a);
}
