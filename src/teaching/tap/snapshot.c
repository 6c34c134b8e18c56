#include "teaching/tap/snapshot.h"

#include "teaching/tap/shader_names.h"
#include "teaching/tap/texture_state.h"

static void read_face(GLenum face, FaceColors *colors)
{
    REAL(glGetMaterialfv)(face, GL_AMBIENT, colors->ambient.raw);
    REAL(glGetMaterialfv)(face, GL_DIFFUSE, colors->diffuse.raw);
    REAL(glGetMaterialfv)(face, GL_SPECULAR, colors->specular.raw);
    REAL(glGetMaterialfv)(face, GL_EMISSION, colors->emission.raw);
    REAL(glGetMaterialfv)(face, GL_SHININESS, &colors->shininess);
}

static void read_light(GLenum slot, LightRecord *light)
{
    REAL(glGetLightfv)(slot, GL_POSITION, light->position.raw);
    REAL(glGetLightfv)(slot, GL_AMBIENT, light->ambient.raw);
    REAL(glGetLightfv)(slot, GL_DIFFUSE, light->diffuse.raw);
    REAL(glGetLightfv)(slot, GL_SPECULAR, light->specular.raw);
    REAL(glGetLightfv)(slot, GL_SPOT_DIRECTION, light->spot_direction.raw);
    REAL(glGetLightfv)(slot, GL_SPOT_EXPONENT, &light->spot_exponent);
    REAL(glGetLightfv)(slot, GL_SPOT_CUTOFF, &light->spot_cutoff);
    for (GLenum i = 0; i < COUNT_OF(light->attenuation); i++) {
        REAL(glGetLightfv)(slot, GL_CONSTANT_ATTENUATION + i, &light->attenuation[i]);
    }
}

static void read_lighting(LightingRecord *lighting)
{
    memset(lighting, 0, sizeof *lighting);
    lighting->ambient = real_vector(GL_LIGHT_MODEL_AMBIENT);
    for (GLenum i = 0; i < MOST_LIGHTS; i++) {
        if (real_is_on(GL_LIGHT0 + i)) {
            lighting->enabled |= 1U << i;
            read_light(GL_LIGHT0 + i, &lighting->lights[i]);
        }
    }
}

/* These fill in one field at a time, to leave the padding zero: states are compared as bytes. */
static void read_rasterizing(Rasterizing *rasterizing)
{
    rasterizing->is_flat = real_choice(GL_SHADE_MODEL) == GL_FLAT;
    rasterizing->culls = real_is_on(GL_CULL_FACE);
    rasterizing->culled_face = real_choice(GL_CULL_FACE_MODE);
    rasterizing->front_face = real_choice(GL_FRONT_FACE);
    rasterizing->line_width = real_vector(GL_LINE_WIDTH).x;
    rasterizing->point_size = real_vector(GL_POINT_SIZE).x;
    rasterizing->smooths_lines = real_is_on(GL_LINE_SMOOTH);
    rasterizing->smooths_points = real_is_on(GL_POINT_SMOOTH);
    rasterizing->stipples_lines = real_is_on(GL_LINE_STIPPLE);
    rasterizing->stipple_pattern = real_integer(GL_LINE_STIPPLE_PATTERN);
    rasterizing->stipple_repeat = real_integer(GL_LINE_STIPPLE_REPEAT);
    rasterizing->offsets_polygons = real_is_on(GL_POLYGON_OFFSET_FILL);
    rasterizing->offset_factor = real_vector(GL_POLYGON_OFFSET_FACTOR).x;
    rasterizing->offset_units = real_vector(GL_POLYGON_OFFSET_UNITS).x;
}

static void read_light_model(LightModel *model)
{
    model->is_lit = real_is_on(GL_LIGHTING);
    model->has_local_viewer = real_integer(GL_LIGHT_MODEL_LOCAL_VIEWER);
    model->is_two_sided = real_integer(GL_LIGHT_MODEL_TWO_SIDE);
    model->adds_highlight_last =
        real_choice(GL_LIGHT_MODEL_COLOR_CONTROL) == GL_SEPARATE_SPECULAR_COLOR;
    model->painted_face = real_choice(GL_COLOR_MATERIAL_FACE);
    model->painted_term =
        real_is_on(GL_COLOR_MATERIAL) ? real_choice(GL_COLOR_MATERIAL_PARAMETER) : 0;
}

static Fog read_fog(void)
{
    const GlChoice mode = real_choice(GL_FOG_MODE);
    const FogKind exponential = mode == GL_EXP ? FOG_EXP : FOG_EXP2;
    return (Fog){.density = mode == GL_LINEAR ? 1 : real_vector(GL_FOG_DENSITY).x,
                 .color = glms_vec3(real_vector(GL_FOG_COLOR)),
                 .kind = mode == GL_LINEAR ? FOG_LINEAR : exponential,
                 .start = real_vector(GL_FOG_START).x,
                 .end = real_vector(GL_FOG_END).x};
}

/* A core profile does not say how many bits it has. */
static bool has_depth_buffer(void)
{
    GLint bits = 1;
    REAL(glGetIntegerv)(GL_DEPTH_BITS, &bits);
    return bits > 0;
}

static void read_merging(Merging *merging)
{
    merging->has_scissor = real_is_on(GL_SCISSOR_TEST);
    merging->scissor = real_rect(GL_SCISSOR_BOX);
    merging->tests_alpha = real_is_on(GL_ALPHA_TEST);
    merging->alpha_function = real_choice(GL_ALPHA_TEST_FUNC);
    merging->alpha_reference = real_vector(GL_ALPHA_TEST_REF).x;
    merging->tests_depth = real_is_on(GL_DEPTH_TEST) && has_depth_buffer();
    merging->writes_depth = real_integer(GL_DEPTH_WRITEMASK);
    merging->depth_function = real_choice(GL_DEPTH_FUNC);
    REAL(glGetFloatv)(GL_DEPTH_RANGE, merging->depth_range);
    merging->blends = real_is_on(GL_BLEND);
    merging->source_factor = real_choice(GL_BLEND_SRC);
    merging->destination_factor = real_choice(GL_BLEND_DST);
    REAL(glGetBooleanv)(GL_COLOR_WRITEMASK, merging->writes_color);
}

static void read_geometry_state(StateRecord *state)
{
    GLint modes[2] = {GL_FILL, GL_FILL};
    REAL(glGetIntegerv)(GL_POLYGON_MODE, modes);
    state->polygon_modes[0] = (GlChoice)modes[0];
    state->polygon_modes[1] = (GlChoice)modes[1];
    state->normalizes = real_is_on(GL_NORMALIZE);
    state->rescales_normals = real_is_on(GL_RESCALE_NORMAL);
    state->clip_plane_count = 0;
    for (GLenum i = 0; i < MOST_CLIP_PLANES; i++) {
        GLdouble plane[4] = {0};
        if (real_is_on(GL_CLIP_PLANE0 + i)) {
            REAL(glGetClipPlane)(GL_CLIP_PLANE0 + i, plane);
            state->clip_planes[state->clip_plane_count++] =
                (vec4s){{(float)plane[0], (float)plane[1], (float)plane[2], (float)plane[3]}};
        }
    }
}

static bool is_constant_factor(GlChoice factor)
{
    return factor >= GL_CONSTANT_COLOR && factor <= GL_ONE_MINUS_CONSTANT_ALPHA;
}

static bool uses_vertex_extras(void)
{
    const vec4s shrinking = real_vector(GL_POINT_DISTANCE_ATTENUATION);
    return (real_is_on(GL_FOG) && real_choice(GL_FOG_COORD_SRC) == GL_FOG_COORD) ||
           real_is_on(GL_COLOR_SUM) || shrinking.y != 0 || shrinking.z != 0;
}

static OmissionSet omissions_of(const StateRecord *state)
{
    const Merging *merging = &state->manner.merging;
    const GlChoice equation = real_choice(GL_BLEND_EQUATION);
    const bool blends_oddly = merging->blends && ((equation != 0 && equation != GL_FUNC_ADD) ||
                                                  is_constant_factor(merging->source_factor) ||
                                                  is_constant_factor(merging->destination_factor));
    const bool omits[OMISSION_COUNT] = {
        [OMITS_SHADERS] = state->has_shaders,
        [OMITS_STENCIL] = real_is_on(GL_STENCIL_TEST),
        [OMITS_VERTEX_EXTRAS] = uses_vertex_extras(),
        [OMITS_BLENDING] = blends_oddly || real_is_on(GL_COLOR_LOGIC_OP),
        [OMITS_STIPPLE] = real_is_on(GL_POLYGON_STIPPLE) || real_is_on(GL_POLYGON_SMOOTH) ||
                          real_is_on(GL_POINT_SPRITE)};
    OmissionSet omissions = 0;
    for (Omission i = 0; i < OMISSION_COUNT; i++) {
        omissions |= (OmissionSet)omits[i] << i;
    }
    return omissions;
}

static void read_manner(Snapshot *snapshot)
{
    StateRecord *state = &snapshot->state;
    Manner *manner = &state->manner;
    manner->lens.viewport = real_rect(GL_VIEWPORT);
    read_rasterizing(&manner->rasterizing);
    read_light_model(&manner->light_model);
    manner->fog = real_is_on(GL_FOG) ? read_fog() : (Fog){0};
    read_merging(&manner->merging);
    read_geometry_state(state);
    state->asks_for_depth_test = real_is_on(GL_DEPTH_TEST);
    state->has_shaders = real_integer(GL_CURRENT_PROGRAM) != 0;
    snapshot->manner_omissions = omissions_of(state);

    const GlChoice buffer = real_choice(GL_DRAW_BUFFER);
    const GlChoice mode = real_choice(GL_RENDER_MODE);
    const bool is_in_framebuffer = real_integer(GL_FRAMEBUFFER_BINDING) != 0;
    snapshot->draws_elsewhere = is_in_framebuffer || mode == GL_SELECT || mode == GL_FEEDBACK;
    snapshot->needs_swap = buffer == GL_BACK || buffer == GL_BACK_LEFT;
}

static void read_matrices(Snapshot *snapshot)
{
    StateRecord *state = &snapshot->state;
    snapshot->modelview = real_matrix(GL_MODELVIEW_MATRIX);
    state->manner.lens.clip_from_eye = real_matrix(GL_PROJECTION_MATRIX);
    if (state->texture.status == TEXTURE_READY) {
        state->texture.matrix = real_matrix(GL_TEXTURE_MATRIX);
    }
    if (state->has_shaders) {
        shader_names_find_matrices(&state->manner.lens.clip_from_eye, &snapshot->modelview);
    }
}

void snapshot_refresh(Context *context)
{
    static const Changes READ_HERE = CHANGES_MATRICES | CHANGES_MATERIAL | CHANGES_LIGHTS |
                                     CHANGES_TEXTURE | CHANGES_MANNER | CHANGES_IMAGE |
                                     LOADS_MATRIX;
    Snapshot *snapshot = &context->snapshot;
    const Changes stale = snapshot->stale & READ_HERE;
    if (!stale) {
        return;
    }
    const GLenum unit = context->has_switched_units ? real_choice(GL_ACTIVE_TEXTURE) : GL_TEXTURE0;
    if (unit != GL_TEXTURE0) {
        REAL(glActiveTexture)(GL_TEXTURE0);
    }
    if (stale & CHANGES_MATERIAL) {
        read_face(GL_FRONT, &snapshot->faces[0]);
        read_face(GL_BACK, &snapshot->faces[1]);
    }
    if (stale & CHANGES_LIGHTS) {
        read_lighting(&snapshot->lighting);
    }
    if (stale & CHANGES_MANNER) {
        read_manner(snapshot);
    }
    /* That is left stale only by a display list, which may have bound any texture meanwhile. */
    if (stale & CHANGES_IMAGE) {
        texture_state_forget_all(context);
    }
    if (stale & (CHANGES_TEXTURE | CHANGES_IMAGE)) {
        snapshot->texture_omissions = texture_state_read(context);
    }
    read_matrices(snapshot);
    if (unit != GL_TEXTURE0) {
        REAL(glActiveTexture)(unit);
    }
    real_drop_errors();
    snapshot->state.omissions = snapshot->texture_omissions | snapshot->manner_omissions;
    snapshot->stale &= ~READ_HERE;
    snapshot->is_in_journal = false;
}

void snapshot_complete_current(Context *context)
{
    VertexRecord *current = &context->current;
    if (current->known == HAS_ALL) {
        return;
    }
    vec4s color = glms_vec4_one(); /* in a core profile */
    REAL(glGetFloatv)(GL_CURRENT_COLOR, color.raw);
    color_to_bytes(color, current->vertex.color);
    current->vertex.normal = glms_vec3(real_vector(GL_CURRENT_NORMAL));
    current->vertex.texcoord = glms_vec2(glms_vec3(real_vector(GL_CURRENT_TEXTURE_COORDS)));
    current->known = HAS_ALL;
    real_drop_errors();
}
