#version 120
varying vec3 position, normal;

void main()
{
    vec4 at = gl_LightSource[0].position; // w is 0 if far
    vec3 to_light = at.xyz - at.w * position;
    vec3 N = normalize(normal);    // out of the surface
    vec3 L = normalize(to_light);  // to the light
    vec3 V = normalize(-position); // to the viewer
    vec3 R = reflect(-L, N);       // L, mirrored

    float k = 1.0 / (1.0 + at.w * length(to_light)
        * gl_LightSource[0].linearAttenuation);
    vec3 aim = normalize(gl_LightSource[0].spotDirection);
    if (gl_LightSource[0].spotCutoff <= 90.0)
        k *= step(gl_LightSource[0].spotCosCutoff, dot(-L, aim));

    float diffuse = max(dot(N, L), 0.0);
    float specular = sign(diffuse) * pow(
        max(dot(R, V), 0.0), gl_FrontMaterial.shininess);
    gl_FragColor = gl_FrontLightModelProduct.sceneColor
        + k * diffuse * gl_FrontLightProduct[0].diffuse
        + k * specular * gl_FrontLightProduct[0].specular;
    gl_FragColor.a = gl_FrontMaterial.diffuse.a;
}
