#include "render/pipelines/recorded_state.h"

static void set_rasterizing(const RecordedDraw *draw, float scale)
{
    const Rasterizing *rasterizing = &draw->manner.rasterizing;
    glShadeModel(rasterizing->is_flat ? GL_FLAT : GL_SMOOTH);
    gl_set_enabled(GL_CULL_FACE, rasterizing->culls);
    glCullFace(rasterizing->culls ? rasterizing->culled_face : GL_BACK);
    gl_set_enabled(GL_POLYGON_OFFSET_FILL, rasterizing->offsets_polygons);
    glPolygonOffset(rasterizing->offset_factor, rasterizing->offset_units);

    /* The points of a bitmap must leave no gaps. */
    glPointSize(draw->is_in_window ? ceilf(scale) : fmaxf(scale * rasterizing->point_size, 0.1F));
    gl_set_enabled(GL_POINT_SMOOTH, rasterizing->smooths_points);
    glLineWidth(fmaxf(scale * rasterizing->line_width, 0.1F));
    gl_set_enabled(GL_LINE_SMOOTH, rasterizing->smooths_lines);
    gl_set_enabled(GL_LINE_STIPPLE, rasterizing->stipples_lines);
    glLineStipple((GLint)roundf(scale * (float)rasterizing->stipple_repeat),
                  (GLushort)rasterizing->stipple_pattern);
}

static void set_back_material(const Shading *shading, const FaceColors *back, int layer)
{
    const Material colors = settings_material(
        shading->settings,
        &(Material){.ambient = glms_vec3(back->ambient),
                    .diffuse = glms_vec3(back->diffuse),
                    .specular = glms_vec3(back->specular),
                    .emission = pass_adds(shading->pass, layer) ? glms_vec3_zero()
                                                                : glms_vec3(back->emission)});
    glMaterialfv(GL_BACK, GL_AMBIENT, glms_vec4(colors.ambient, 1).raw);
    glMaterialfv(GL_BACK, GL_DIFFUSE, glms_vec4(colors.diffuse, back->diffuse.w).raw);
    glMaterialfv(GL_BACK, GL_SPECULAR, glms_vec4(colors.specular, 1).raw);
    glMaterialfv(GL_BACK, GL_EMISSION, glms_vec4(colors.emission, 1).raw);
    glMaterialf(GL_BACK, GL_SHININESS, back->shininess);
}

/* The normals have the lengths with which the program's were lit, right or wrong. */
static void set_light_model(const Shading *shading, int layer)
{
    const RecordedDraw *draw = shading->recorded;
    const LightModel *model = &draw->manner.light_model;
    glDisable(GL_NORMALIZE);
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, model->has_local_viewer);
    if (shading->plan->has_gl_12) {
        glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL,
                      model->adds_highlight_last ? GL_SEPARATE_SPECULAR_COLOR : GL_SINGLE_COLOR);
    }
    if (draw->has_own_back) {
        set_back_material(shading, &draw->back, layer);
    }
}

static void set_texturing(const Shading *shading)
{
    const Texturing *texturing = &shading->recorded->manner.texturing;
    gl_select_unit(0);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, (GLint)texturing->minify);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, (GLint)texturing->magnify);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, texturing->border_color.raw);
    if (shading->plan->mirrors_textures) {
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, (GLint)texturing->wraps[0]);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, (GLint)texturing->wraps[1]);
    }
    if (shading->recorded->needs_fixed_pipeline && shading->pass->is_first) {
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, (GLint)texturing->environment);
        glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, texturing->environment_color.raw);
    }
}

void recorded_state_apply(const Shading *shading, const Surface *surface, int layer, float scale)
{
    set_rasterizing(shading->recorded, scale);
    if (!shading->program_bound && !surface_is_unlit(surface)) {
        set_light_model(shading, layer);
    }
    if (layer == 0 && surface->material->maps[MAP_DIFFUSE].image) {
        set_texturing(shading);
    }
}
