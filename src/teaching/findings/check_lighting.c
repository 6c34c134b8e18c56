/* Mistakes with lights, colours under lighting, and normals. */
#include "teaching/findings/checks.h"

#include "teaching/record/shape_looks.h"

static bool shows_lighting(const Shape *shape)
{
    return shape_is_lit(shape) && !shape->state->has_shaders && !shape_shows_texture_alone(shape) &&
           shape->state->manner.merging.writes_color[0];
}

static bool is_grey(vec4s color, float level)
{
    return glms_vec3_distance(glms_vec3(color), glms_vec3_broadcast(level)) < 1e-3F;
}

/* All lights but the first start out black. */
static bool has_bright_light(const LightingRecord *lighting)
{
    bool is_bright = (lighting->enabled & 1) != 0;
    for (size_t i = 1; i < MOST_LIGHTS; i++) {
        const LightRecord *light = &lighting->lights[i];
        is_bright |= !is_grey(light->diffuse, 0) || !is_grey(light->ambient, 0) ||
                     !is_grey(light->specular, 0);
    }
    return is_bright;
}

/* A program may do without lights, if it glows or has turned up the ambient light. */
static void check_lights(const Recording *recording, Findings *findings)
{
    const Shape *dark = NULL;
    for (size_t i = 0; i < recording->shapes.count; i++) {
        const Shape *shape = &recording->shapes.items[i];
        if (!shows_lighting(shape)) {
            continue;
        }
        if (has_bright_light(shape->lighting)) {
            return;
        }
        if (!dark && is_grey(shape_face_colors(shape, 0).emission, 0) &&
            glms_vec3_max(glms_vec3(shape->lighting->ambient)) < 0.45F) {
            dark = shape;
        }
    }
    if (dark && dark->lighting->enabled != 0) {
        findings_add_at(findings, FINDING_NO_LIGHT, dark,
                        "the lights that are on are black, as all but GL_LIGHT0 are at first, so "
                        "this is nearly black. Call glLightfv with GL_DIFFUSE for each");
    } else if (dark) {
        findings_add_at(findings, FINDING_NO_LIGHT, dark,
                        "lighting is on but every light is off, so this is nearly black. Call "
                        "glEnable(GL_LIGHT0)");
    }
}

static bool has_color_of(const Vertex *a, const Vertex *b)
{
    return memcmp(a->color, b->color, 3) == 0;
}

/* Then it is only left over from that. */
static bool is_used_elsewhere(const Recording *recording, const Vertex *colored)
{
    const vec3s of_text = glms_vec3(recording->frame->raster_color);
    if (glms_vec3_distance(of_text, glms_vec3(vertex_color(colored))) < 0.01F) {
        return true;
    }
    for (size_t i = 0; i < recording->shapes.count; i++) {
        const Shape *shape = &recording->shapes.items[i];
        const bool uses_colors =
            !shape_is_lit(shape) || shape->state->manner.light_model.painted_term;
        if (uses_colors && (has_color_of(shape_corner(shape, 0), colored) ||
                            has_color_of(shape_corner(shape, shape->indices.count - 1), colored))) {
            return true;
        }
    }
    return false;
}

static bool has_hue(const Vertex *vertex)
{
    const vec3s color = glms_vec3(vertex_color(vertex));
    return glms_vec3_max(color) - glms_vec3_min(color) > 0.15F;
}

/* Its first corner that has a hue, or else its first. */
static const Vertex *colored_corner(const Shape *shape)
{
    for (size_t i = 0; shape->has_many_colors && i < shape->indices.count; i++) {
        if (has_hue(shape_corner(shape, i))) {
            return shape_corner(shape, i);
        }
    }
    return shape_corner(shape, 0);
}

/* Old glColor calls often stay in a program that has gone over to materials. So a colour counts as
 * lost only if no material was given, or if two colours come out alike. */
static void check_colors(const Recording *recording, Findings *findings)
{
    enum { MOST_LOOKED_INTO = 16 };
    const Shape *last = NULL;
    size_t looked_into = 0;
    for (size_t i = 0; i < recording->shapes.count && looked_into < MOST_LOOKED_INTO; i++) {
        const Shape *shape = &recording->shapes.items[i];
        if (!shows_lighting(shape) || shape->state->manner.light_model.painted_term) {
            continue;
        }
        const FaceColors *material = &shape->draw->faces[0];
        const Vertex *corner = colored_corner(shape);
        const bool is_own = shape->draw->given & HAS_COLOR;
        const bool has_no_material =
            is_grey(material->diffuse, 0.8F) && is_grey(material->emission, 0);
        const bool is_like_last = last && is_own && SAME_BYTES(last->draw->faces[0], *material) &&
                                  !has_color_of(colored_corner(last), corner) &&
                                  (has_hue(corner) || has_hue(colored_corner(last)));
        const bool is_suspect = (has_no_material && has_hue(corner)) || is_like_last ||
                                (is_own && shape->has_many_colors && has_hue(corner));
        looked_into += is_suspect;
        if (is_suspect && !is_used_elsewhere(recording, corner)) {
            findings_add_at(
                findings, FINDING_COLOR_IGNORED, shape,
                "glColor has no effect on this draw, because lighting takes its colours "
                "from the material. Call glEnable(GL_COLOR_MATERIAL), or set them with "
                "glMaterialfv");
            return;
        }
        last = is_own ? shape : last;
    }
}

/* One normal for all of a shape is stale if it was not given for it and much of the shape faces
 * elsewhere; or if it was, but for one face of several. */
static bool has_stale_normal(const Shape *shape)
{
    const vec3s normal = shape_corner(shape, 0)->normal;
    const bool is_given = shape->draw->given & HAS_NORMAL;
    const float least_share = is_given ? 0.5F : 0.8F;
    float whole = 0;
    float astray = 0;
    float fitting = 0;
    for (size_t i = 0; i < shape->indices.count; i++) {
        if (!glms_vec3_eqv(shape_corner(shape, i)->normal, normal)) {
            return false;
        }
    }
    for (size_t i = 0; i < shape->indices.count; i += 3) {
        const vec3s face = shape_face_normal(shape, i);
        const float area = glms_vec3_norm(face);
        const float share = fabsf(glms_vec3_dot(face, glms_vec3_normalize(normal)));
        whole += area;
        astray += share < least_share * area ? area : 0;
        fitting += share > 0.99F * area ? area : 0;
    }
    return !vec3_is_zero(normal) && astray > 0.3F * whole && (!is_given || fitting > 0.05F * whole);
}

/* The mean length of those that are too long, or of those too short, if they are many; else 1. */
static float wrong_length(const Shape *shape)
{
    static const float MOST_FACTOR = 1.25F;
    enum { TOO_SHORT, TOO_LONG };
    size_t counts[2] = {0};
    float sums[2] = {0};
    for (size_t i = 0; i < shape->indices.count; i++) {
        const float length = glms_vec3_norm(shape_corner(shape, i)->normal);
        if (length > 0 && (length > MOST_FACTOR || length < 1 / MOST_FACTOR)) {
            counts[length > 1]++;
            sums[length > 1] += length;
        }
    }
    const size_t side = counts[TOO_LONG] > counts[TOO_SHORT] ? TOO_LONG : TOO_SHORT;
    return 4 * counts[side] > shape->indices.count ? sums[side] / (float)counts[side] : 1;
}

static bool depends_on_normals(const Shape *shape)
{
    const FaceColors material = shape_face_colors(shape, 0);
    return shows_lighting(shape) && shape->primitive == PRIMITIVE_TRIANGLES &&
           shape->lighting->enabled != 0 && !is_grey(material.diffuse, 0) &&
           glms_vec3_max(glms_vec3(material.emission)) < 0.9F;
}

static void check_normals(const Recording *recording, Findings *findings)
{
    for (size_t i = 0; i < recording->shapes.count; i++) {
        const Shape *shape = &recording->shapes.items[i];
        if (!depends_on_normals(shape)) {
            continue;
        }
        if (!findings_have(findings, FINDING_NORMALS_MISSING) && has_stale_normal(shape)) {
            findings_add_at(
                findings, FINDING_NORMALS_MISSING, shape,
                "faces are lit with a normal that is left over from earlier, and is not "
                "theirs. %s",
                strncmp(shape->draw->call.text, "glDraw", strlen("glDraw")) == 0
                    ? "Call glEnableClientState(GL_NORMAL_ARRAY) and glNormalPointer"
                : strncmp(shape->draw->call.text, "glEval", strlen("glEval")) == 0
                    ? "Call glEnable(GL_AUTO_NORMAL)"
                : shape->draw->is_by_library
                    ? "Call gluQuadricNormals, or glEnable(GL_AUTO_NORMAL) for NURBS"
                    : "Call glNormal3f before each face or vertex");
        }
        const float length =
            findings_have(findings, FINDING_NORMALS_SCALED) ? 1 : wrong_length(shape);
        if (length != 1) {
            findings_add_at(findings, FINDING_NORMALS_SCALED, shape,
                            "the normals are lit at a length of %.2g, not 1, as happens after "
                            "glScalef, so this is too %s. Call glEnable(GL_NORMALIZE)",
                            length, length > 1 ? "bright" : "dark");
        }
    }
}

void check_lighting(const Recording *recording, Findings *findings)
{
    check_lights(recording, findings);
    check_colors(recording, findings);
    check_normals(recording, findings);
}
