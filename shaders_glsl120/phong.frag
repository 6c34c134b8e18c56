#version 120
// OpenGL's lighting formula, evaluated at every pixel:
//
//   colour = texture * (emission + scene_ambient*Ka + sum of k*(La*Ka + lit*Ld*Kd*max(N.L, 0)))
//          + sum of k*lit*Ls*Ks*highlight
//
// Lights and materials are GL's own state, the same that the fixed pipeline reads.
// The lessons show the lines between "//> name" and "//<".
// Each draw gets a variant with only what it needs, by these definitions:
//
//   LIGHTS                one LIGHT, MATTE_LIGHT, SHADOWED_LIGHT or TINTED_LIGHT for each light
//   FIRST_PASS            add emission, scene ambient and reflection; later passes only add light
//   LIGHT_AMBIENT         some light has an ambient colour
//   DIFFUSE, SPECULAR     draw those terms
//   BLINN                 the highlight is Blinn's rather than Phong's
//   VERTEX_COLORS         gl_Color stands in for Ka and Kd
//   VERTEX_ALPHA          each vertex has an opacity of its own
//   CUT_OUT
//   FOG                   as GL_EXP2, unless EXP_FOG or LINEAR_FOG is defined too
//   NO_EMISSION           a first pass for a material that gives no light
//   FRONT_ONLY            back faces are culled
//   SHOW_MASK             draw the shadow test's answer, for the stepper
//   DIFFUSE_MAP, OPACITY_MAP, AMBIENT_MAP, SPECULAR_MAP, EMISSION_MAP, REFLECTION_MAP, BUMP_MAP
//   OCCLUSION_MAP         an ambient map that has coordinates of its own, and darkens the paint
//   SHADOW_COUNT          how many of the lights have depth maps; shadow.frag reads those
//   FLAT_MASK, CUBE_MASK  on small cards: draw only where one tile of the depth map applies

#define DIRECTIONAL 0
#define POINT 1
#define SPOT 2

#ifndef LIGHTS
#define LIGHTS LIGHT(0, POINT)
#endif

varying vec3 position;
varying vec3 normal;

// Texture coordinates travel in pairs, because old cards pass on only eight vectors.
varying vec4 diffuse_opacity_uv;
varying vec4 ambient_emission_uv;
varying vec4 specular_bump_uv;

// GL's shininess stops at 128. This carries the rest.
uniform float shininess_scale;
#ifdef SHADOW_COUNT
uniform mat4 figures[SHADOW_COUNT];
#endif

#ifdef DIFFUSE_MAP
uniform sampler2D diffuse_map;
#endif
#ifdef OPACITY_MAP
uniform sampler2D opacity_map;
#endif
#if defined(AMBIENT_MAP) || defined(OCCLUSION_MAP)
uniform sampler2D ambient_map;
#endif
#ifdef SPECULAR_MAP
uniform sampler2D specular_map;
#endif
#ifdef EMISSION_MAP
uniform sampler2D emission_map;
#endif
#ifdef REFLECTION_MAP
uniform sampler2D reflection_map;
#endif
#ifdef BUMP_MAP
uniform sampler2D bump_map;
varying vec3 tangent;
varying vec3 bitangent;
#endif
#ifdef SHADOW_COUNT
uniform sampler2DShadow depth_map[SHADOW_COUNT];
uniform sampler2D tint_map[SHADOW_COUNT];
varying vec4 shadow_coordinate[SHADOW_COUNT];
#endif

#ifdef FLAT_MASK
uniform sampler2D tile_mask[1];
varying vec3 mask_coordinate;
#elif defined(CUBE_MASK)
uniform samplerCube tile_mask[1];
varying vec3 mask_coordinate;
#endif

// The sums over the lights.
vec3 ambient = vec3(0.0);
vec3 diffuse = vec3(0.0);
vec3 specular = vec3(0.0);

// pow(0, 0) is undefined in GLSL, and 1 in OpenGL's formula.
float power(float base, float exponent)
{
    return pow(max(base, 1e-20), exponent);
}

float highlight(vec3 N, vec3 L, vec3 V)
{
    float shininess = gl_FrontMaterial.shininess * shininess_scale;
#ifdef BLINN
    vec3 H = normalize(L + V);
    return power(dot(N, H), shininess);
#else
    vec3 R = reflect(-L, N);
    return power(dot(R, V), shininess);
#endif
}

float attenuation(int i, float d)
{
    return 1.0 / (1.0 + d * (gl_LightSource[i].linearAttenuation +
                             d * gl_LightSource[i].quadraticAttenuation));
}

float spot_cone(int i, vec3 L)
{
    float cosine = dot(-L, gl_LightSource[i].spotDirection);
    return step(gl_LightSource[i].spotCosCutoff, cosine) *
           power(cosine, gl_LightSource[i].spotExponent);
}

// `i`, `kind` and `shines` are constants at every call, so the compiler leaves no branch here.
void add_light(int i, int kind, bool shines, vec3 N, vec3 V, vec3 lit)
{
    vec3 L = gl_LightSource[i].position.xyz;
    float k = 1.0;
    if (kind != DIRECTIONAL) {
        L -= position;
        // One reciprocal, where a division of a vector would cost the smallest cards three.
        float nearness = inversesqrt(dot(L, L));
        k = attenuation(i, dot(L, L) * nearness);
        L *= nearness;
    }
    if (kind == SPOT) {
        k *= spot_cone(i, L);
    }
    float facing = dot(N, L);
#ifdef SHOW_MASK
    diffuse = lit;
    return;
#endif

    // gl_FrontLightProduct holds each of the light's colours times the material's.
#ifdef LIGHT_AMBIENT
    ambient += k * gl_FrontLightProduct[i].ambient.rgb;
#endif
#ifdef DIFFUSE
    diffuse += k * max(facing, 0.0) * lit * gl_FrontLightProduct[i].diffuse.rgb;
#endif
#ifdef SPECULAR
    if (!shines) {
        return;
    }
    specular += k * float(facing > 0.0) * highlight(N, L, V) * lit *
                gl_FrontLightProduct[i].specular.rgb;
#endif
}

// The lights are written out one by one, because the oldest cards have no loops.
#define LOOKUP(i, shape) shadow_lookup(shape, shadow_coordinate[i], figures[i])
#define LIT(i, shape) vec3(shadow_test(depth_map[i], LOOKUP(i, shape), figures[i][0].xy))
#define TINT(i, shape) shadow_tint(tint_map[i], LOOKUP(i, shape), figures[i][0].xy)
#define LIGHT(i, kind) add_light(i, kind, true, N, V, vec3(1.0));
#define MATTE_LIGHT(i, kind) add_light(i, kind, false, N, V, vec3(1.0));
#define SHADOWED_LIGHT(i, kind, shape) add_light(i, kind, true, N, V, LIT(i, shape));
#define TINTED_LIGHT(i, kind, shape) add_light(i, kind, true, N, V, LIT(i, shape) * TINT(i, shape));

vec3 surface_normal()
{
#ifdef BUMP_MAP
    vec3 bump = texture2D(bump_map, specular_bump_uv.pq).xyz * 2.0 - 1.0;
    vec3 N = normalize(bump.x * tangent + bump.y * bitangent + bump.z * normal);
#else
    vec3 N = normalize(normal);
#endif
#ifndef FRONT_ONLY
    // Surfaces are two-sided: gl_Color.a is 1 on the front and 0 on the back.
    N *= gl_Color.a * 2.0 - 1.0;
#endif
    return N;
}

#ifdef FOG
float left_by_fog(float z)
{
    float thickness = gl_Fog.density * z;
#ifdef LINEAR_FOG
    return clamp((gl_Fog.end - abs(z)) * gl_Fog.scale, 0.0, 1.0);
#elif defined(EXP_FOG)
    return exp(-abs(thickness));
#else
    return exp(-thickness * thickness);
#endif
}
#endif

void main()
{
    vec4 paint = vec4(1.0);
#ifdef VERTEX_COLORS
    paint.rgb = gl_Color.rgb;
#endif
#ifdef DIFFUSE_MAP
    paint *= texture2D(diffuse_map, diffuse_opacity_uv.st);
#endif
#ifdef OPACITY_MAP
    paint.a *= texture2D(opacity_map, diffuse_opacity_uv.pq).a;
#endif

    vec3 N = surface_normal();
    vec3 V = normalize(-position);
    LIGHTS

    vec3 emission = vec3(0.0);
#ifdef NO_EMISSION
    ambient += gl_FrontLightModelProduct.sceneColor.rgb; // the product below, worked out by GL
#elif defined(FIRST_PASS)
    emission = gl_FrontMaterial.emission.rgb;
    ambient += gl_LightModel.ambient.rgb * gl_FrontMaterial.ambient.rgb;
#endif
#ifdef REFLECTION_MAP
    // The same look-up as glTexGen's GL_SPHERE_MAP.
    vec2 sphere_uv = normalize(reflect(-V, N) + vec3(0.0, 0.0, 1.0)).xy * 0.5 + 0.5;
    specular += gl_FrontMaterial.specular.rgb * texture2D(reflection_map, sphere_uv).rgb;
#endif

    // A term with a map of its own takes that instead of the diffuse one.
#ifdef AMBIENT_MAP
    ambient *= texture2D(ambient_map, ambient_emission_uv.st).rgb;
#elif defined(OCCLUSION_MAP)
    ambient *= texture2D(ambient_map, ambient_emission_uv.st).rgb * paint.rgb;
#else
    ambient *= paint.rgb;
#endif
#ifdef EMISSION_MAP
    emission *= texture2D(emission_map, ambient_emission_uv.pq).rgb;
#elif !defined(VERTEX_COLORS)
    emission *= paint.rgb;
#endif
#ifdef SPECULAR_MAP
    specular *= texture2D(specular_map, specular_bump_uv.st).rgb;
#endif
    vec3 color = emission + ambient + paint.rgb * diffuse + specular;

    float coverage = paint.a;
#ifdef SHOW_MASK
    color = diffuse;
    paint.a = 1.0;
#endif
#ifdef FLAT_MASK
    color *= texture2D(tile_mask[0], mask_coordinate.xy).a;
#elif defined(CUBE_MASK)
    color *= textureCube(tile_mask[0], mask_coordinate).a;
#endif
#ifdef FOG
    // Passes after the first have black fog, so the fog's colour is added once.
    color = mix(gl_Fog.color.rgb, color, left_by_fog(position.z));
#endif
    gl_FragColor = vec4(color, paint.a * gl_FrontMaterial.diffuse.a);
#ifdef VERTEX_ALPHA
    gl_FragColor.a = paint.a * gl_SecondaryColor.r;
#endif
#ifdef CUT_OUT
    // Last, because a pixel's neighbours need its coordinates to choose their mipmaps.
    if (coverage < 0.5) {
        discard;
    }
#endif
}
