#version 120
// How much of a light reaches a point. The program puts this in front of phong.frag when a pass has
// shadows, with FILTER_TAPS defined as the filter's width in look-ups.
//
// A light's depth map is one tile, a sun's four cascades or the six faces of a cube. Its `figures`:
//   [0]       xy: the size of a texel; z: the share of a tile that lies within its guard band
//   [1]       for a cube, xy: the depth at a distance m along a face's axis is x - y / m
//   [1..3]    for cascades, each finer one: xy + z * (a place in the first tile) is -1 to 1 in it

#define SINGLE 1
#define CASCADES 2
#define CUBE 3

#ifndef FILTER_TAPS
#define FILTER_TAPS 1
#endif

// From one look-up of the filter to the next, in texels.
uniform float filter_spacing;

// A place in the depth map.
struct Lookup {
    vec3 at;    // texture coordinates, and the depth to compare
    vec2 slope; // how that depth changes along the surface, per unit of those coordinates
};

// The normal of the plane in which `p` moves from pixel to pixel. Only a wide filter needs it.
vec3 plane_of(vec3 p)
{
#if FILTER_TAPS > 1
    return cross(dFdx(p), dFdy(p));
#else
    return vec3(0.0, 0.0, 1.0);
#endif
}

Lookup flat_lookup(vec3 p)
{
    vec3 plane = plane_of(p);
    return Lookup(p, -plane.xy / (plane.z + 1e-30));
}

// `chosen` is a place within a cascade, that cascade's scale, and its number.
vec4 finer_cascade(vec4 chosen, vec2 p, vec4 figures, float number)
{
    vec2 within = figures.xy + figures.z * p;
    return max(abs(within.x), abs(within.y)) < 1.0 ? vec4(within, figures.z, number) : chosen;
}

Lookup cascade_lookup(vec3 p, mat4 figures)
{
    vec4 chosen = vec4(clamp(p.xy, 0.0, 1.0) * 2.0 - 1.0, 2.0, 0.0);
    chosen = finer_cascade(chosen, p.xy, figures[1], 0.5);
    chosen = finer_cascade(chosen, p.xy, figures[2], 1.0);
    chosen = finer_cascade(chosen, p.xy, figures[3], 1.5);

    // The tiles lie two by two, and are numbered in halves to make this short.
    vec2 middle = vec2(fract(chosen.w), floor(chosen.w) * 0.5) + 0.25;
    float scale = 0.25 * figures[0].z;
    return Lookup(vec3(middle + scale * chosen.xy, p.z), flat_lookup(p).slope / (scale * chosen.z));
}

// `v` runs from the light to the point. Its largest component picks the face, and goes last.
Lookup cube_lookup(vec3 v, mat4 figures)
{
    vec3 size = abs(v);
    bool along_x = size.x >= max(size.y, size.z);
    bool along_y = size.y >= size.z;
    vec4 face = along_x ? vec4(v.yzx, 0.125) : along_y ? vec4(v.zxy, 0.375) : vec4(v, 0.625);
    vec3 plane = plane_of(v);
    plane = along_x ? plane.yzx : along_y ? plane.zxy : plane;

    // The tiles lie four by two: a column for each axis, and the positive faces above.
    float nearness = 1.0 / abs(face.z);
    vec2 middle = vec2(face.w, face.z < 0.0 ? 0.25 : 0.75);
    vec2 scale = vec2(0.125, 0.25) * figures[0].z;
    return Lookup(vec3(middle + scale * face.xy * nearness, figures[1].x - figures[1].y * nearness),
                  -figures[1].y * plane.xy / (scale * (dot(plane, face.xyz) + 1e-30)));
}

Lookup shadow_lookup(int shape, vec4 coordinate, mat4 figures)
{
    if (shape == CUBE) {
        return cube_lookup(coordinate.xyz, figures);
    }
    if (shape == CASCADES) {
        return cascade_lookup(coordinate.xyz, figures);
    }
    return flat_lookup(coordinate.xyz * (1.0 / coordinate.w));
}

// The texture unit does the comparison: 1 where nothing is nearer to the light, else 0.
// Percentage-closer filtering takes the mean of several such answers, which softens the edge.
float shadow_test(sampler2DShadow map, Lookup lookup, vec2 texel)
{
#if FILTER_TAPS == 1
    return shadow2D(map, lookup.at).a;
#else
    float sum = 0.0;
    for (int y = 0; y < FILTER_TAPS; y++) {
        for (int x = 0; x < FILTER_TAPS; x++) {
            vec2 offset = (vec2(x, y) - float(FILTER_TAPS - 1) / 2.0) * filter_spacing * texel;
            // The depth follows the surface, or a slope would shade itself.
            sum += shadow2D(map, lookup.at + vec3(offset, min(dot(lookup.slope, offset), 0.0))).a;
        }
    }
    return sum / float(FILTER_TAPS * FILTER_TAPS);
#endif
}

// The colour that glass has given the light. It is blurred only to match a wide filter.
vec3 shadow_tint(sampler2D map, Lookup lookup, vec2 texel)
{
#if FILTER_TAPS <= 2
    return texture2D(map, lookup.at.xy).rgb;
#else
    vec3 sum = vec3(0.0);
    for (int y = 0; y < FILTER_TAPS; y++) {
        for (int x = 0; x < FILTER_TAPS; x++) {
            vec2 offset = (vec2(x, y) - float(FILTER_TAPS - 1) / 2.0) * filter_spacing * texel;
            sum += texture2D(map, lookup.at.xy + offset).rgb;
        }
    }
    return sum / float(FILTER_TAPS * FILTER_TAPS);
#endif
}
