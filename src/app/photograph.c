#include "app/photograph.h"

#include <stdlib.h>

static int greatest_common_divisor(int a, int b)
{
    while (b > 0) {
        const int remainder = a % b;
        a = b;
        b = remainder;
    }
    return a;
}

/* One sample in each row and each column of a grid over the pixel, as in multisampling. Stepping
 * rows by the golden section spreads them evenly. */
static vec2s sample_offset(int sample, int count)
{
    static const int ROTATED_SQUARE[] = {1, 3, 0, 2};
    int stride = (int)(0.382F * (float)count + 0.5F);
    while (greatest_common_divisor(count, stride) != 1) {
        stride++;
    }
    const int row = count == 4 ? ROTATED_SQUARE[sample] : sample * stride % count;
    return (vec2s){
        {((float)sample + 0.5F) / (float)count - 0.5F, ((float)row + 0.5F) / (float)count - 0.5F}};
}

static void place_tile(const uint8_t *pixels, Rect tile, Picture *picture)
{
    const size_t row_bytes = (size_t)tile.width * 3;
    for (int y = tile.y; y < tile.y + tile.height; y++, pixels += row_bytes) {
        memcpy(picture->pixels + ((size_t)y * (size_t)picture->width + (size_t)tile.x) * 3, pixels,
               row_bytes);
    }
}

static bool take_sample(Viewer *viewer, Rect tile, vec2s offset, const vec3s *background,
                        Picture *frame)
{
    const bool taken = viewer_draw_tile(viewer, tile, offset, background);
    picture_read_back_buffer(frame);
    return taken;
}

static bool take_mean(Viewer *viewer, int samples, Rect tile, const vec3s *background,
                      Picture *frame)
{
    const size_t size = picture_size(frame);
    uint16_t *sums = array_allocate(size, sizeof *sums);
    bool taken = sums || report_out_of_memory(viewer->report, NOWHERE);
    for (int sample = 0; taken && sample < samples; sample++) {
        taken = take_sample(viewer, tile, sample_offset(sample, samples), background, frame);
        for (size_t i = 0; i < size; i++) {
            sums[i] = (uint16_t)(sums[i] + frame->pixels[i]);
        }
    }
    for (size_t i = 0; taken && i < size; i++) {
        frame->pixels[i] = (uint8_t)((sums[i] + samples / 2) / samples);
    }
    free(sums);
    return taken;
}

static bool take_tile(Viewer *viewer, int samples, Rect tile, const vec3s *background,
                      Picture *picture)
{
    Picture frame;
    const bool taken =
        picture_allocate(&frame, tile.width, tile.height, 3, viewer->report) &&
        (samples > 1 ? take_mean(viewer, samples, tile, background, &frame)
                     : take_sample(viewer, tile, glms_vec2_zero(), background, &frame));
    if (taken) {
        place_tile(frame.pixels, tile, picture);
    }
    free(frame.pixels);
    return taken && gl_check("reading the picture", viewer->report);
}

static bool photograph_on(Viewer *viewer, int samples, const vec3s *background, Picture *picture)
{
    const Rect whole = {0, 0, viewer->width, viewer->height};
    const Renderer *renderer = viewer->renderer;
    const int width = renderer->buffer_width;
    const int height = renderer->buffer_height;
    bool taken = picture_allocate(picture, whole.width, whole.height, 3, viewer->report);
    for (int i = 0; taken && i < rect_tile_count(whole, width, height); i++) {
        taken = take_tile(viewer, samples, rect_tile(whole, width, height, i), background, picture);
    }
    return taken;
}

bool photograph(Viewer *viewer, int samples, Picture *picture)
{
    return photograph_on(viewer, samples, NULL, picture);
}

/* Over black a pixel is alpha * colour, and over white that plus (1 - alpha). */
static void solve_for_alpha(const uint8_t *on_black, const uint8_t *on_white, uint8_t *out)
{
    int see_through = 0;
    for (int c = 0; c < 3; c++) {
        see_through = int_max(see_through, on_white[c] - on_black[c]);
    }
    const int alpha = UINT8_MAX - see_through;
    for (int c = 0; c < 3; c++) {
        out[c] =
            (uint8_t)(alpha > 0 ? int_min((on_black[c] * UINT8_MAX + alpha / 2) / alpha, UINT8_MAX)
                                : 0);
    }
    out[3] = (uint8_t)alpha;
}

/* Two pictures rather than the buffer's alpha, which old cards lack and glBlendFunc gets wrong. */
bool photograph_cut_out(Viewer *viewer, int samples, Picture *picture)
{
    Picture over[2] = {{0}};
    bool taken = picture_allocate(picture, viewer->width, viewer->height, 4, viewer->report);
    viewer->settings.hides_backdrop = true;
    for (int white = 0; taken && white < 2; white++) {
        const vec3s background = glms_vec3_broadcast((float)white);
        taken = photograph_on(viewer, samples, &background, &over[white]);
    }
    for (size_t i = 0; taken && i < picture_size(picture) / 4; i++) {
        solve_for_alpha(over[0].pixels + i * 3, over[1].pixels + i * 3, picture->pixels + i * 4);
    }
    free(over[0].pixels);
    free(over[1].pixels);
    return taken;
}
