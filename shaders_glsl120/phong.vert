#version 120
// Hands each vertex to phong.frag in eye space. The lighting itself is done there, per pixel.
// The program defines the names in capitals that a draw needs; phong.frag lists them.

varying vec3 position;
varying vec3 normal;

#ifdef DIFFUSE_MAP
varying vec2 diffuse_uv;
#endif
#ifdef OPACITY_MAP
varying vec2 opacity_uv;
#endif
#ifdef AMBIENT_MAP
varying vec2 ambient_uv;
#endif
#ifdef SPECULAR_MAP
varying vec2 specular_uv;
#endif
#ifdef EMISSION_MAP
varying vec2 emission_uv;
#endif
#ifdef BUMP_MAP
varying vec2 bump_uv;
varying vec3 tangent;
varying vec3 bitangent;
#endif
#ifdef SHADOW_COUNT
uniform mat4 shadow_from_eye[SHADOW_COUNT];
varying vec4 shadow_coordinate[SHADOW_COUNT];
#endif

// Each map's name is defined as its texture unit, whose matrix holds its scale and offset.
#define UV(unit) (gl_TextureMatrix[unit] * gl_MultiTexCoord0).st

void main()
{
    // ftransform() gives the very same depth as the fixed pipeline. The lit pass depends on that:
    // it draws only where its depth equals the dim pass's.
    gl_Position = ftransform();

    vec4 eye = gl_ModelViewMatrix * gl_Vertex;
    position = eye.xyz;
    // The normal matrix is the inverse transpose, which keeps normals true on a stretched model.
    normal = normalize(gl_NormalMatrix * gl_Normal);

    // The card picks one of these by the way that the triangle faces, so alpha tells phong.frag
    // which side it is on. Old cards get gl_FrontFacing wrong.
    gl_FrontColor = vec4(gl_Color.rgb, 1.0);
    gl_BackColor = vec4(gl_Color.rgb, 0.0);

#ifdef DIFFUSE_MAP
    diffuse_uv = UV(DIFFUSE_MAP);
#endif
#ifdef OPACITY_MAP
    opacity_uv = UV(OPACITY_MAP);
#endif
#ifdef AMBIENT_MAP
    ambient_uv = UV(AMBIENT_MAP);
#endif
#ifdef SPECULAR_MAP
    specular_uv = UV(SPECULAR_MAP);
#endif
#ifdef EMISSION_MAP
    emission_uv = UV(EMISSION_MAP);
#endif
#ifdef BUMP_MAP
    bump_uv = UV(BUMP_MAP);
    // The tangent comes as the third texture coordinate, with its handedness in w.
    vec3 along = gl_MultiTexCoord2.xyz;
    tangent = normalize(mat3(gl_ModelViewMatrix) * along);
    bitangent = normalize(mat3(gl_ModelViewMatrix) * cross(gl_Normal, along)) * gl_MultiTexCoord2.w;
#endif
#ifdef SHADOW_COUNT
    for (int i = 0; i < SHADOW_COUNT; i++) {
        shadow_coordinate[i] = shadow_from_eye[i] * eye;
    }
#endif
}
