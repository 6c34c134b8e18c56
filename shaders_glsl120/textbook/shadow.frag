#version 120
uniform sampler2DShadow depth_map;
uniform float blur = 0.0005; // 0 to 0.01
varying vec3 normal;
varying vec4 in_map;

// 1 if the point is no deeper than the map says.
float lit_at(float x, float y)
{
    vec3 at = in_map.xyz / in_map.w + blur * vec3(x, y, 0.0);
    return shadow2D(depth_map, at).a;
}

void main()
{
    float lit = (lit_at(-1.0, -1.0) + lit_at(1.0, -1.0)
        + lit_at(-1.0, 1.0) + lit_at(1.0, 1.0)) / 4.0;
    // Out of the surface, and to a distant light.
    vec3 N = normalize(normal);
    vec3 L = normalize(gl_LightSource[0].position.xyz);
    gl_FragColor = gl_FrontLightModelProduct.sceneColor + lit
        * max(dot(N, L), 0.0) * gl_FrontLightProduct[0].diffuse;
    gl_FragColor.a = gl_FrontMaterial.diffuse.a;
}
