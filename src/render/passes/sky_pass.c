#include "render/passes/sky_pass.h"

#include "model/shapes/shapes.h"

/* The box primitive's cube mirrored in Z, so that its texture reads rightly from inside. The
 * coordinates stay half a texel within each face, or filtering would draw its edges. */
static void draw_cube(const Image *image, Rect on_card)
{
    const Rect full = {0, 0, image_full_width(image), image_full_height(image)};
    const double texels = rect_equal(on_card, full) ? 0.5 : 2; /* resizing blurs */
    const double inset_u = fmin(texels * 4 / int_min(on_card.width, full.width), 0.5);
    const double inset_v = fmin(texels * 3 / int_min(on_card.height, full.height), 0.5);
    glBegin(GL_QUADS);
    for (size_t corner = 0; corner < (size_t)BOX_FACES * 4; corner++) {
        const double u = corner % 4 == 1 || corner % 4 == 2;
        const double v = corner % 4 >= 2;
        const SheetPoint texel = shape_cube_point(corner / 4, fabs(u - inset_u), fabs(v - inset_v));
        const Precise3 position = shape_cube_point(corner / 4, u, v).position;
        glTexCoord2d(texel.s, texel.t);
        glVertex3d(position.raw[0], position.raw[1], -position.raw[2]);
    }
    glEnd();
}

void sky_pass_draw(const Frame *frame)
{
    const Image *image = frame->pose->scene->sky;
    if (!image || frame->settings->hides_backdrop || frame->settings->style == DRAW_WIREFRAME) {
        return;
    }
    const Viewport *viewport = frame->viewport;
    Camera eye = viewport->camera;
    eye.target = glms_vec3_zero();
    eye.distance = 0;
    eye.orthographic = false;
    const View whole = {camera_eye_from_world(&eye),
                        camera_clip_from_eye(&eye, viewport_aspect(viewport), 0.005F, 2)};
    const View view =
        view_crop(whole, viewport->width, viewport->height, viewport->tile, viewport->jitter);
    gl_load_matrix(GL_PROJECTION, view.clip_from_eye);
    gl_load_matrix(GL_MODELVIEW, view.eye_from_world);

    const Map map = map_of(image);
    textures_bind(&frame->renderer->textures, &map);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    glEnable(GL_TEXTURE_2D);
    glDepthRange(1, 1);
    glDepthFunc(GL_LEQUAL);
    draw_cube(image, frame->renderer->textures.sizes[image->id]);
    glDepthFunc(GL_LESS);
    glDepthRange(0, 1);
    glDisable(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, frame->renderer->textures.minify);
}
