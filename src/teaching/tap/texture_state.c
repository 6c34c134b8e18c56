#include "teaching/tap/texture_state.h"

/* The shared texels are filled from their start, in rounds. */
typedef struct Filling {
    unsigned round;
    size_t bytes;
} Filling;

/* NOLINTNEXTLINE(cppcoreguidelines-avoid-non-const-global-variables) */
static Filling filling = {.round = 1};

static GLuint bound_name(GLenum target)
{
    return real_choice(target == GL_TEXTURE_1D ? GL_TEXTURE_BINDING_1D : GL_TEXTURE_BINDING_2D);
}

static GLint parameter(GLenum target, GLenum name)
{
    GLint value = 0;
    REAL(glGetTexParameteriv)(target, name, &value);
    return value;
}

static GLint level_parameter(GLenum target, GLint level, GLenum name)
{
    GLint value = 0;
    REAL(glGetTexLevelParameteriv)(target, level, name, &value);
    return value;
}

static KnownImage measure_image(GLenum target)
{
    const GLint base = parameter(target, GL_TEXTURE_BASE_LEVEL);
    const int width = level_parameter(target, base, GL_TEXTURE_WIDTH);
    const int height = level_parameter(target, base, GL_TEXTURE_HEIGHT);
    const bool has_intensity = level_parameter(target, base, GL_TEXTURE_INTENSITY_SIZE) > 0;
    KnownImage image = {
        .target = target,
        .texture = {
            .name = bound_name(target),
            .has_color = has_intensity || level_parameter(target, base, GL_TEXTURE_RED_SIZE) > 0 ||
                         level_parameter(target, base, GL_TEXTURE_LUMINANCE_SIZE) > 0,
            .has_alpha = has_intensity || level_parameter(target, base, GL_TEXTURE_ALPHA_SIZE) > 0,
            .width = width,
            .height = height}};
    for (int level = 0; width > 0 && (width | height) >> level > 0; level++) {
        const bool fits =
            level_parameter(target, base + level, GL_TEXTURE_WIDTH) == int_max(width >> level, 1) &&
            level_parameter(target, base + level, GL_TEXTURE_HEIGHT) == int_max(height >> level, 1);
        image.levels += fits && image.levels == level;
        image.full_levels++;
    }
    return image;
}

/* NULL when memory runs out. */
static KnownImage *bound_image(Context *context, GLenum target)
{
    const GLuint name = bound_name(target);
    for (size_t i = 0; i < context->images.count; i++) {
        KnownImage *image = &context->images.items[i];
        if (image->target == target && image->texture.name == name) {
            return image;
        }
    }
    return ARRAY_PUSH(&context->images, measure_image(target))
               ? &context->images.items[context->images.count - 1]
               : NULL;
}

static void forget(Context *context, GLenum target, GLuint name)
{
    size_t kept = 0;
    for (size_t i = 0; i < context->images.count; i++) {
        const KnownImage *image = &context->images.items[i];
        if (image->target != target || image->texture.name != name) {
            context->images.items[kept++] = *image;
        }
    }
    context->images.count = kept;
}

void texture_state_forget_bound(Context *context)
{
    forget(context, GL_TEXTURE_1D, bound_name(GL_TEXTURE_1D));
    forget(context, GL_TEXTURE_2D, bound_name(GL_TEXTURE_2D));
}

void texture_state_forget(Context *context, GLuint name)
{
    forget(context, GL_TEXTURE_1D, name);
    forget(context, GL_TEXTURE_2D, name);
}

void texture_state_forget_all(Context *context)
{
    context->images.count = 0;
}

/* OpenGL hands a grey image back in its red channel, and one of alpha alone as black. */
static void spread_channels(GLenum target, GLint level, uint8_t *texels, size_t count)
{
    const bool has_intensity = level_parameter(target, level, GL_TEXTURE_INTENSITY_SIZE) > 0;
    const bool is_grey =
        has_intensity || level_parameter(target, level, GL_TEXTURE_LUMINANCE_SIZE) > 0;
    if (level_parameter(target, level, GL_TEXTURE_RED_SIZE) > 0) {
        return;
    }
    for (uint8_t *texel = texels; texel < texels + 4 * count; texel += 4) {
        memset(texel, is_grey ? texel[0] : UINT8_MAX, has_intensity ? 4 : 3);
    }
}

static void read_texels(GLenum target, GLint level, uint8_t *texels, size_t count)
{
    static const GLenum ZEROED[] = {GL_PACK_ROW_LENGTH, GL_PACK_SKIP_ROWS, GL_PACK_SKIP_PIXELS};
    REAL(glPushClientAttrib)(GL_CLIENT_PIXEL_STORE_BIT);
    for (size_t i = 0; i < COUNT_OF(ZEROED); i++) {
        REAL(glPixelStorei)(ZEROED[i], 0);
    }
    REAL(glPixelStorei)(GL_PACK_ALIGNMENT, 1);
    REAL(glGetTexImage)(target, level, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    REAL(glPopClientAttrib)();
    spread_channels(target, level, texels, count);
}

/* The last of a whole row of mipmaps is one texel, which should be the mean of the first. */
static bool has_own_mipmaps(const KnownImage *image, GLint base, const uint8_t *texels,
                            size_t count)
{
    enum { MOST_DIFFERENCE = 48 };
    if (image->levels < 2 || image->levels < image->full_levels) {
        return false;
    }
    uint8_t last[4];
    uint64_t sums[3] = {0};
    read_texels(image->target, base + image->levels - 1, last, 1);
    for (size_t i = 0; i < count; i++) {
        for (size_t c = 0; c < COUNT_OF(sums); c++) {
            sums[c] += texels[4 * i + c];
        }
    }
    bool differs = false;
    for (size_t c = 0; c < COUNT_OF(sums); c++) {
        differs |= fabs((double)sums[c] / (double)count - last[c]) > MOST_DIFFERENCE;
    }
    return differs;
}

static uint64_t texel_count(const KnownImage *image)
{
    return (uint64_t)image->texture.width * (uint64_t)image->texture.height;
}

/* A new round within a frame would write over the images of its earlier draws. */
void texture_state_begin_frame(Context *context)
{
    uint64_t wasted = filling.bytes;
    for (size_t i = 0; i < context->images.count; i++) {
        const KnownImage *image = &context->images.items[i];
        wasted -= image->round == filling.round ? 4 * texel_count(image) : 0;
    }
    if (wasted > TEXEL_BYTES - filling.bytes) {
        filling = (Filling){.round = filling.round + 1};
    }
}

/* False if they cannot be had, or there is no room. */
static bool share_texels(KnownImage *image)
{
    const uint64_t count = texel_count(image);
    if (image->round == filling.round) {
        return true;
    }
    if (4 * count > TEXEL_BYTES - filling.bytes ||
        real_integer(GL_PIXEL_PACK_BUFFER_BINDING) != 0) {
        return false;
    }
    const GLint base = parameter(image->target, GL_TEXTURE_BASE_LEVEL);
    uint8_t *texels = host_channel()->texels + filling.bytes;
    read_texels(image->target, base, texels, (size_t)count);
    image->has_own_mipmaps = has_own_mipmaps(image, base, texels, (size_t)count);
    image->round = filling.round;
    image->texture.offset = (uint32_t)filling.bytes;
    filling.bytes += 4 * (size_t)count;
    return true;
}

static void read_generators(TextureRecord *texture)
{
    for (GLenum i = 0; i < TEXTURE_COORDINATES; i++) {
        GLint mode = 0;
        if (real_is_on(GL_TEXTURE_GEN_S + i)) {
            REAL(glGetTexGeniv)(GL_S + i, GL_TEXTURE_GEN_MODE, &mode);
            const GLenum plane = mode == GL_EYE_LINEAR ? GL_EYE_PLANE : GL_OBJECT_PLANE;
            REAL(glGetTexGenfv)(GL_S + i, plane, texture->planes[i].raw);
        }
        texture->generators[i] = (GlChoice)mode;
    }
}

static void read_texturing(GLenum target, Texturing *texturing)
{
    GLint environment = GL_MODULATE;
    REAL(glGetTexEnviv)(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, &environment);
    REAL(glGetTexEnvfv)(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, texturing->environment_color.raw);
    REAL(glGetTexParameterfv)(target, GL_TEXTURE_BORDER_COLOR, texturing->border_color.raw);
    texturing->environment = (GlChoice)environment;
    texturing->minify = (GlChoice)parameter(target, GL_TEXTURE_MIN_FILTER);
    texturing->magnify = (GlChoice)parameter(target, GL_TEXTURE_MAG_FILTER);
    texturing->wraps[0] = (GlChoice)parameter(target, GL_TEXTURE_WRAP_S);
    texturing->wraps[1] =
        target == GL_TEXTURE_2D ? (GlChoice)parameter(target, GL_TEXTURE_WRAP_T) : GL_REPEAT;
}

static bool takes_mipmaps(GlChoice minify)
{
    return minify != GL_NEAREST && minify != GL_LINEAR;
}

static TextureStatus status_when_enabled(const KnownImage *image, GlChoice minify)
{
    const int allowed = 1 + parameter(image->target, GL_TEXTURE_MAX_LEVEL) -
                        parameter(image->target, GL_TEXTURE_BASE_LEVEL);
    if (image->levels == 0) {
        return TEXTURE_EMPTY;
    }
    return takes_mipmaps(minify) && image->levels < int_min(image->full_levels, allowed)
               ? TEXTURE_LACKS_MIPMAPS
               : TEXTURE_READY;
}

static bool uses_other_units(void)
{
    const GLenum units = real_choice(GL_MAX_TEXTURE_UNITS);
    bool is_used = false;
    for (GLenum unit = 1; unit < units; unit++) {
        REAL(glActiveTexture)(GL_TEXTURE0 + unit);
        is_used |= real_is_on(GL_TEXTURE_2D) || real_is_on(GL_TEXTURE_CUBE_MAP);
    }
    REAL(glActiveTexture)(GL_TEXTURE0);
    return is_used;
}

OmissionSet texture_state_read(Context *context)
{
    StateRecord *state = &context->snapshot.state;
    TextureRecord *texture = &state->texture;
    const bool is_2d = real_is_on(GL_TEXTURE_2D);
    const bool is_1d = !is_2d && real_is_on(GL_TEXTURE_1D);
    OmissionSet omissions =
        context->has_switched_units && uses_other_units() ? 1U << OMITS_TEXTURE_UNITS : 0;
    memset(texture, 0, sizeof *texture);
    memset(&state->manner.texturing, 0, sizeof state->manner.texturing);
    if (real_is_on(GL_TEXTURE_3D) || real_is_on(GL_TEXTURE_CUBE_MAP) ||
        real_is_on(GL_TEXTURE_RECTANGLE)) {
        return omissions | 1U << OMITS_TEXTURE_KINDS;
    }
    KnownImage *image = bound_image(context, is_1d ? GL_TEXTURE_1D : GL_TEXTURE_2D);
    if (!image) {
        return omissions | 1U << OMITS_EXCESS;
    }
    texture->name = image->texture.name;
    read_generators(texture);
    if (!is_1d && !is_2d) {
        texture->status = image->levels > 0 ? TEXTURE_DISABLED : TEXTURE_NONE;
        return omissions;
    }
    read_texturing(image->target, &state->manner.texturing);
    texture->status = status_when_enabled(image, state->manner.texturing.minify);
    if (texture->status != TEXTURE_READY) {
        return omissions;
    }
    if (!share_texels(image)) {
        return omissions | 1U << OMITS_EXCESS;
    }
    texture->has_color = image->texture.has_color;
    texture->has_alpha = image->texture.has_alpha;
    texture->width = image->texture.width;
    texture->height = image->texture.height;
    texture->offset = image->texture.offset;
    if (state->manner.texturing.environment == GL_COMBINE) {
        omissions |= 1U << OMITS_TEXTURE_UNITS;
    }
    if (image->has_own_mipmaps && takes_mipmaps(state->manner.texturing.minify)) {
        omissions |= 1U << OMITS_MIPMAPS;
    }
    return omissions;
}
