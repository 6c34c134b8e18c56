/* Finds a draw that face culling loses whole. That is often meant: the far side of a box, a wall
 * seen from behind, the first of two passes over glass. */
#include "teaching/findings/checks.h"

#include "render/gpu/gl.h"
#include "teaching/record/lens.h"

enum { FEWEST_SAMPLES = 4, MOST_CORNERS_COMPARED = 64, MOST_SUSPECTS = 64 };

static bool keeps_any_face(const Shape *shape)
{
    for (size_t i = 0; i < shape->indices.count; i += 3) {
        const double facing =
            lens_facing(&shape->lens, shape_corner(shape, i)->position,
                        shape_corner(shape, i + 1)->position, shape_corner(shape, i + 2)->position);
        if (facing != 0 && !raster_culls(&shape->state->manner.rasterizing, facing < 0)) {
            return true;
        }
    }
    return false;
}

typedef struct Exposure {
    const Shape *shape;
    const Survey *survey;
    vec3s eye;
    bool has_eye;
    size_t covered, unhidden, facing_eye; /* samples; the last are those whose normals do */
} Exposure;

static void take_fragment(void *context, const Fragment *fragment)
{
    Exposure *exposure = context;
    const Sample *sample = &exposure->survey->samples[fragment->y][fragment->x];
    const Vertex *corner = shape_corner(exposure->shape, fragment->first_index);
    const vec3s to_eye =
        exposure->has_eye ? glms_vec3_sub(exposure->eye, corner->position) : vec3_of(0, 0, 1);
    exposure->covered++;
    exposure->unhidden +=
        !sample->nearest || sample->nearest_fragment.depth >= fragment->depth - 1e-5F;
    exposure->facing_eye +=
        glms_vec3_dot(glms_vec3_normalize(corner->normal), glms_vec3_normalize(to_eye)) > 0.1F;
}

static bool has_corner_at(const Shape *shape, vec3s place, float tolerance)
{
    if (box_distance(shape->bounds, place) > tolerance) {
        return false;
    }
    size_t i = 0;
    while (i < shape->indices.count &&
           glms_vec3_distance(shape_corner(shape, i)->position, place) > tolerance) {
        i++;
    }
    return i < shape->indices.count;
}

/* The most of its corners, as a share, that any one shape that is kept has too. */
static float share_in_common(const Recording *recording, const Shape *lost)
{
    const size_t count = size_min(lost->indices.count, MOST_CORNERS_COMPARED);
    const float tolerance = 1e-3F * box_radius(lost->bounds);
    size_t most = 0;
    for (size_t i = 0; i < recording->shapes.count; i++) {
        const Shape *other = &recording->shapes.items[i];
        const bool is_kept = other != lost && shape_is_geometry(other) &&
                             (other->primitive != PRIMITIVE_TRIANGLES || keeps_any_face(other));
        size_t shared = 0;
        for (size_t c = 0; is_kept && c < count; c++) {
            shared += has_corner_at(other, shape_corner(lost, c)->position, tolerance);
        }
        most = shared > most ? shared : most;
    }
    return (float)most / (float)count;
}

/* Normals tell which side its author takes for the front. Without them, only a face that belongs to
 * nothing that is kept is suspect. */
static bool looks_unmeant(const Recording *recording, const Survey *survey, const Shape *shape)
{
    Exposure exposure = {.shape = shape, .survey = survey};
    exposure.has_eye = lens_eye(&shape->lens, &exposure.eye);
    survey_visit(shape, take_fragment, &exposure);
    const bool is_all_there_is = recording->shapes.count == 1;
    const bool has_normals =
        shape_is_lit(shape) && (shape->draw->given & HAS_NORMAL) && !is_all_there_is;
    if (exposure.unhidden < FEWEST_SAMPLES || 4 * exposure.unhidden < exposure.covered ||
        (has_normals && 2 * exposure.facing_eye < exposure.covered)) {
        return false;
    }
    return share_in_common(recording, shape) < (has_normals ? 0.99F : 0.01F);
}

static bool is_listed(const SiteList *sites, Site site)
{
    size_t i = 0;
    while (i < sites->count && sites->items[i] != site) {
        i++;
    }
    return i < sites->count;
}

void check_culling(const Recording *recording, const Survey *survey, SiteList *seen,
                   Findings *findings)
{
    const Shape *suspects[MOST_SUSPECTS];
    size_t count = 0;
    for (size_t i = 0; i < recording->shapes.count; i++) {
        const Shape *shape = &recording->shapes.items[i];
        const Site site = shape->draw->site;
        if (!shape->state->manner.rasterizing.culls || !survey_takes(recording, shape) ||
            is_listed(seen, site)) {
            continue;
        }
        if (keeps_any_face(shape)) {
            (void)ARRAY_PUSH(seen, site);
        } else if (count < MOST_SUSPECTS) {
            suspects[count++] = shape;
        }
    }
    for (size_t i = 0; i < count; i++) {
        const Shape *shape = suspects[i];
        const Rasterizing *rasterizing = &shape->state->manner.rasterizing;
        if (is_listed(seen, shape->draw->site) || !looks_unmeant(recording, survey, shape)) {
            continue;
        }
        const bool is_clockwise = rasterizing->front_face == GL_CW;
        findings_add_at(
            findings, FINDING_CULLED, shape, "all of this draw is lost to face culling, %s",
            rasterizing->culled_face != GL_BACK
                ? "which is set to drop front faces. Call glCullFace(GL_BACK)"
            : is_clockwise ? "since its corners go counter-clockwise on the screen and fronts are "
                             "set to be clockwise. Call glFrontFace(GL_CCW), or reverse the corners"
                           : "since its corners go clockwise on the screen. Reverse their order, "
                             "or call glFrontFace(GL_CW) or glDisable(GL_CULL_FACE) for it");
        return;
    }
}
