#version 120
// Gouraud: light each vertex, by a distant light.

void main()
{
    vec4 eye = gl_ModelViewMatrix * gl_Vertex;
    gl_Position = gl_ProjectionMatrix * eye;

    // Out of the surface, to the light, to the viewer,
    // and halfway between those two.
    vec3 N = normalize(gl_NormalMatrix * gl_Normal);
    vec3 L = normalize(gl_LightSource[0].position.xyz);
    vec3 V = normalize(-eye.xyz);
    vec3 H = normalize(L + V);

    float diffuse = max(dot(N, L), 0.0);
    float specular = sign(diffuse) * pow(
        max(dot(N, H), 0.0), gl_FrontMaterial.shininess);
    gl_FrontColor = gl_FrontLightModelProduct.sceneColor
        + diffuse * gl_FrontLightProduct[0].diffuse
        + specular * gl_FrontLightProduct[0].specular;
    gl_FrontColor.a = gl_FrontMaterial.diffuse.a;
}
