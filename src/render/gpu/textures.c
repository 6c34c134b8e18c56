#include "render/gpu/textures.h"

#include "base/core/rect.h"

#include <stdlib.h>

enum { SMALLEST_LIMIT = 64 };

/* A sharp image that has to be resized is first enlarged, or some of its texels would come out
 * twice as wide as others. */
static int side_on_card(const Image *image, int side, const Plan *plan)
{
    enum { SHARP_SIDE = 256 };
    const int plain = plan_texture_side(plan, side);
    return image->is_sharp && plain != side ? plan_texture_side(plan, int_max(2 * side, SHARP_SIDE))
                                            : plain;
}

double textures_bytes_for(const Image *image, Rect size, const Plan *plan)
{
    static const double WITH_MIPMAPS = 4.0 / 3;
    return WITH_MIPMAPS * IMAGE_CHANNELS * side_on_card(image, size.width, plan) *
           side_on_card(image, size.height, plan);
}

/* The depth maps have the rest. */
double textures_budget(const Plan *plan)
{
    static const double SHARE_FOR_TEXTURES = 0.6;
    return SHARE_FOR_TEXTURES * plan->memory_budget;
}

static double bytes_at_full_size(const Assets *assets, const Plan *plan)
{
    double bytes = 0;
    for (size_t i = 0; i < assets->images.count; i++) {
        const Image *image = assets->images.items[i];
        bytes += textures_bytes_for(
            image, (Rect){0, 0, image_full_width(image), image_full_height(image)}, plan);
    }
    return bytes;
}

/* The largest images are halved until all fit. */
static Plan within_budget(const Assets *assets, Plan plan)
{
    while (plan.largest_texture > SMALLEST_LIMIT &&
           bytes_at_full_size(assets, &plan) > textures_budget(&plan)) {
        plan.largest_texture /= 2;
    }
    return plan;
}

/* False when main memory runs out. The card's own is reported by glGetError. */
static bool upload(const Image *image, const Plan *plan)
{
    const int width = side_on_card(image, image->width, plan);
    const int height = side_on_card(image, image->height, plan);
    uint8_t *resized = NULL;
    if (width != image->width || height != image->height) {
        resized = image_resized(image, width, height);
        if (!resized) {
            return false;
        }
    }
    const uint8_t *pixels = resized ? resized : image->pixels;
    bool done = true;
    if (plan->generates_mipmaps) {
        glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                     pixels);
    } else {
        done = gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGBA8, width, height, GL_RGBA, GL_UNSIGNED_BYTE,
                                 pixels) == 0;
    }
    free(resized);
    return done;
}

static bool give_pixels(Textures *textures, size_t id, const Image *pixels, const Plan *plan)
{
    const Rect size = {0, 0, side_on_card(pixels, pixels->width, plan),
                       side_on_card(pixels, pixels->height, plan)};
    const Rect was = textures->sizes[id];
    textures->bytes += textures_bytes_for(pixels, size, plan) -
                       (rect_is_empty(was) ? 0 : textures_bytes_for(pixels, was, plan));
    textures->sizes[id] = size;
    glBindTexture(GL_TEXTURE_2D, textures->names[id]);
    return upload(pixels, plan);
}

static bool upload_all(Textures *textures, const Assets *assets, const Plan *plan, Report *report)
{
    textures->names = array_allocate(assets->images.count, sizeof *textures->names);
    textures->sizes = array_allocate(assets->images.count, sizeof *textures->sizes);
    if (!textures->names || !textures->sizes) {
        return report_out_of_memory(report, NOWHERE);
    }
    textures->wraps[WRAP_REPEAT] = GL_REPEAT;
    textures->wraps[WRAP_CLAMP] = plan->has_gl_12 ? GL_CLAMP_TO_EDGE : GL_CLAMP;
    textures->wraps[WRAP_MIRROR] = plan->mirrors_textures ? GL_MIRRORED_REPEAT : GL_REPEAT;
    glGenTextures(1, &textures->white);
    glBindTexture(GL_TEXTURE_2D, textures->white);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 "\xFF\xFF\xFF\xFF");
    textures->assets = assets;

    textures->count = assets->images.count;
    glGenTextures((GLsizei)textures->count, textures->names);
    for (size_t i = 0; i < textures->count; i++) {
        if (!give_pixels(textures, i, assets->images.items[i], plan)) {
            return report_out_of_memory(report, (Place){assets->images.items[i]->path, 0});
        }
    }
    return true;
}

bool textures_upload(Textures *textures, const Assets *assets, const Plan *plan, Report *report)
{
    int largest = 0;
    for (size_t i = 0; i < assets->images.count; i++) {
        largest = int_max(largest,
                          int_max(assets->images.items[i]->width, assets->images.items[i]->height));
    }
    /* Where the card has no room, the largest images are halved until it has. */
    const Plan affordable = within_budget(assets, *plan);
    for (Plan smaller = affordable; upload_all(textures, assets, &smaller, report);) {
        const int side = plan_texture_side(&smaller, largest);
        if (side <= SMALLEST_LIMIT || !gl_ran_out_of_memory()) {
            if (smaller.largest_texture < affordable.largest_texture) {
                report_warning(report, NOWHERE,
                               "out of graphics memory; textures are reduced to %d pixels", side);
            }
            return gl_check("loading textures", report);
        }
        textures_release(textures);
        smaller.largest_texture = side / 2;
    }
    return false;
}

bool textures_replace(Textures *textures, const Image *photo, const Image *copy, const Plan *plan)
{
    /* A new name, so that the driver does not hold the old pixels and the new at once. */
    glDeleteTextures(1, &textures->names[photo->id]);
    glGenTextures(1, &textures->names[photo->id]);
    textures->minify = 0;
    if (give_pixels(textures, photo->id, copy, plan) && !gl_ran_out_of_memory()) {
        return true;
    }
    give_pixels(textures, photo->id, photo, plan);
    return false;
}

Image *textures_read_back(const Textures *textures, const Image *image)
{
    Image *copy = image_create(textures->sizes[image->id].width, textures->sizes[image->id].height);
    if (copy) {
        glBindTexture(GL_TEXTURE_2D, textures->names[image->id]);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, copy->pixels);
    }
    return copy;
}

void textures_set_filters(Textures *textures, bool is_preview)
{
    /* Trilinear: linear within each of the two nearest mipmap levels, and between them. */
    const GLint minify = is_preview ? GL_LINEAR_MIPMAP_NEAREST : GL_LINEAR_MIPMAP_LINEAR;
    for (size_t i = 0; i < textures->count && textures->minify != minify; i++) {
        glBindTexture(GL_TEXTURE_2D, textures->names[i]);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, minify);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER,
                        textures->assets->images.items[i]->is_sharp ? GL_NEAREST : GL_LINEAR);
    }
    textures->minify = minify;
}

void textures_bind(const Textures *textures, const Map *map)
{

    glBindTexture(GL_TEXTURE_2D, textures->names[map->image->id]);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, textures->wraps[map->wraps[0]]);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, textures->wraps[map->wraps[1]]);
    const mat4s shifted = glms_translate_make(vec3_of(map->offset.x, map->offset.y, 0));
    gl_load_matrix(GL_TEXTURE, glms_scale(shifted, vec3_of(map->scale.x, map->scale.y, 1)));
}

void textures_release(Textures *textures)
{
    glDeleteTextures((GLsizei)textures->count, textures->names);
    glDeleteTextures(1, &textures->white);
    free(textures->names);
    free(textures->sizes);
    *textures = (Textures){0};
}
