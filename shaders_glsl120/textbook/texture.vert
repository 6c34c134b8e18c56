#version 120
varying vec2 st;     // where in the image
varying float depth; // in front of the eye

void main()
{
    vec4 eye = gl_ModelViewMatrix * gl_Vertex;
    gl_Position = gl_ProjectionMatrix * eye;
    st = (gl_TextureMatrix[0] * gl_MultiTexCoord0).st;
    depth = -eye.z;

    // Out of the surface, and to a distant light.
    vec3 N = normalize(gl_NormalMatrix * gl_Normal);
    vec3 L = normalize(gl_LightSource[0].position.xyz);
    gl_FrontColor = gl_FrontLightModelProduct.sceneColor
        + max(dot(N, L), 0.0) * gl_FrontLightProduct[0].diffuse;
    gl_FrontColor.a = gl_FrontMaterial.diffuse.a;
}
