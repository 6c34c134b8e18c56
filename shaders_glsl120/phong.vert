#version 120
// Hands each vertex to phong.frag in eye space. The lighting itself is done there, per pixel.
// The program defines the names in capitals that a draw needs; phong.frag lists them.

varying vec3 position;
varying vec3 normal;

// Texture coordinates travel in pairs, because old cards pass on only eight vectors.
varying vec4 diffuse_opacity_uv;
varying vec4 ambient_emission_uv;
varying vec4 specular_bump_uv;

#ifdef BUMP_MAP
uniform float bump_strength;
varying vec3 tangent;
varying vec3 bitangent;
#endif
#ifdef SHADOW_COUNT
uniform mat4 shadow_from_eye[SHADOW_COUNT];
varying vec4 shadow_coordinate[SHADOW_COUNT];
#endif

#if defined(FLAT_MASK) || defined(CUBE_MASK)
uniform mat4 mask_from_eye;
varying vec3 mask_coordinate;
#endif

// Each map's name is defined as its texture unit, whose matrix holds its scale and offset.
#define UV(unit) (gl_TextureMatrix[unit] * gl_MultiTexCoord0).st

void main()
{
#ifdef CLIP_VERTEX
    // What glClipPlane's planes are tested against.
    gl_ClipVertex = gl_ModelViewMatrix * gl_Vertex;
#endif

    // ftransform() gives the very same depth as the fixed pipeline. The lit pass depends on that:
    // it draws only where its depth equals the dim pass's.
    gl_Position = ftransform(); // P * MV * vertex

    vec4 eye = gl_ModelViewMatrix * gl_Vertex;
    position = eye.xyz;
    // The normal matrix is the inverse transpose, which keeps normals true on a stretched model.
    normal = normalize(gl_NormalMatrix * gl_Normal);

#if !defined(FRONT_ONLY) || defined(VERTEX_COLORS)
    // The card picks one of these by the way that the triangle faces, so alpha tells phong.frag
    // which side it is on. Old cards get gl_FrontFacing wrong.
    gl_FrontColor = vec4(gl_Color.rgb, 1.0);
    gl_BackColor = vec4(gl_Color.rgb, 0.0);
#endif
#ifdef VERTEX_ALPHA
    // That has taken the colour's alpha, so the vertex's own goes in the second colour.
    gl_FrontSecondaryColor = gl_BackSecondaryColor = vec4(gl_Color.a);
#endif

    diffuse_opacity_uv = ambient_emission_uv = specular_bump_uv = vec4(0.0);
#ifdef DIFFUSE_MAP
    diffuse_opacity_uv.st = UV(DIFFUSE_MAP);
#endif
#ifdef OPACITY_MAP
    diffuse_opacity_uv.pq = UV(OPACITY_MAP);
#endif
#ifdef AMBIENT_MAP
    ambient_emission_uv.st = UV(AMBIENT_MAP);
#elif defined(OCCLUSION_MAP)
    ambient_emission_uv.st = (gl_TextureMatrix[OCCLUSION_MAP] * gl_MultiTexCoord3).st;
#endif
#ifdef SPECULAR_MAP
    specular_bump_uv.st = UV(SPECULAR_MAP);
#endif
#ifdef EMISSION_MAP
    ambient_emission_uv.pq = UV(EMISSION_MAP);
#endif
#ifdef BUMP_MAP
    specular_bump_uv.pq = UV(BUMP_MAP);
    // The tangent comes as the third texture coordinate, with its handedness in w.
    vec3 along = gl_MultiTexCoord2.xyz;
    tangent = bump_strength * normalize(mat3(gl_ModelViewMatrix) * along);
    vec3 across = cross(gl_Normal, along) * gl_MultiTexCoord2.w;
    bitangent = bump_strength * normalize(mat3(gl_ModelViewMatrix) * across);
#endif
#ifdef SHADOW_COUNT
    for (int i = 0; i < SHADOW_COUNT; i++) {
        shadow_coordinate[i] = shadow_from_eye[i] * eye;
    }
#endif
#if defined(FLAT_MASK) || defined(CUBE_MASK)
    mask_coordinate = (mask_from_eye * eye).xyz;
#endif
}
