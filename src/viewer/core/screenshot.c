#include "viewer/core/screenshot.h"

#include "model/image/png_encoder.h"

#include <stdlib.h>

enum { MOST_SCREENSHOTS = 99999 };

static size_t size_of(const Screenshot *screenshot)
{
    return (size_t)screenshot->width * (size_t)screenshot->height * (size_t)screenshot->channels;
}

static bool allocate(Screenshot *screenshot, Rect size, int channels, Report *report)
{
    *screenshot = (Screenshot){.width = size.width, .height = size.height, .channels = channels};
    screenshot->pixels = array_allocate(size_of(screenshot), 1);
    return screenshot->pixels || report_out_of_memory(report, NOWHERE);
}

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

static void place_tile(const uint8_t *pixels, Rect tile, Screenshot *whole)
{
    const size_t row_bytes = (size_t)tile.width * 3;
    for (int y = tile.y; y < tile.y + tile.height; y++, pixels += row_bytes) {
        memcpy(whole->pixels + ((size_t)y * (size_t)whole->width + (size_t)tile.x) * 3, pixels,
               row_bytes);
    }
}

static bool take_sample(const ScreenshotJob *job, TileRequest request, Screenshot *part)
{
    const bool taken = job->draw(job->context, request);
    gl_read_pixels((Rect){0, 0, part->width, part->height}, part->pixels);
    return taken;
}

static bool take_mean(const ScreenshotJob *job, TileRequest request, Screenshot *part)
{
    const size_t size = size_of(part);
    uint16_t *sums = array_allocate(size, sizeof *sums);
    bool taken = sums || report_out_of_memory(job->viewer->report, NOWHERE);
    for (int sample = 0; taken && sample < job->samples; sample++) {
        request.jitter = sample_offset(sample, job->samples);
        taken = take_sample(job, request, part);
        for (size_t i = 0; i < size; i++) {
            sums[i] = (uint16_t)(sums[i] + part->pixels[i]);
        }
    }
    for (size_t i = 0; taken && i < size; i++) {
        part->pixels[i] = (uint8_t)((sums[i] + job->samples / 2) / job->samples);
    }
    free(sums);
    return taken;
}

static bool take_tile(const ScreenshotJob *job, TileRequest request, Screenshot *whole)
{
    Report *report = job->viewer->report;
    Screenshot part;
    const bool taken = allocate(&part, request.tile, 3, report) &&
                       (job->samples > 1 ? take_mean : take_sample)(job, request, &part);
    if (taken) {
        place_tile(part.pixels, request.tile, whole);
    }
    free(part.pixels);
    return taken && gl_check("reading the picture", report);
}

static bool take_on(const ScreenshotJob *job, const vec3s *background, Screenshot *screenshot)
{
    const Rect whole = viewer_whole(job->viewer);
    const int width = job->viewer->renderer->buffer_width;
    const int height = job->viewer->renderer->buffer_height;
    bool taken = allocate(screenshot, whole, 3, job->viewer->report);
    for (int i = 0; taken && i < rect_tile_count(whole, width, height); i++) {
        const TileRequest request = {.tile = rect_tile(whole, width, height, i),
                                     .background = background};
        taken = take_tile(job, request, screenshot);
    }
    return taken;
}

bool screenshot_take(const ScreenshotJob *job, Screenshot *screenshot)
{
    return take_on(job, NULL, screenshot);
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
bool screenshot_take_cut_out(const ScreenshotJob *job, Screenshot *screenshot)
{
    Screenshot over[2] = {{0}};
    bool taken = allocate(screenshot, viewer_whole(job->viewer), 4, job->viewer->report);
    job->viewer->settings.hides_backdrop = true;
    for (int white = 0; taken && white < 2; white++) {
        const vec3s background = glms_vec3_broadcast((float)white);
        taken = take_on(job, &background, &over[white]);
    }
    for (size_t i = 0; taken && i < size_of(screenshot) / 4; i++) {
        solve_for_alpha(over[0].pixels + i * 3, over[1].pixels + i * 3, screenshot->pixels + i * 4);
    }
    free(over[0].pixels);
    free(over[1].pixels);
    return taken;
}

static bool save(const Screenshot *screenshot, const char *path, bool may_replace, Report *report)
{
    Bytes file;
    const char *why = "out of memory";
    const bool saved = png_encode(screenshot->pixels, screenshot->width, screenshot->height,
                                  screenshot->channels, &file) &&
                       (may_replace ? file_replace : file_create)(path, file.data, file.size, &why);
    free(file.data);
    return saved || report_error(report, (Place){path, 0}, "cannot write: %s", why);
}

bool screenshot_save(const Screenshot *screenshot, const char *path, Report *report)
{
    return save(screenshot, path, true, report);
}

bool screenshot_save_new(const Screenshot *screenshot, Path *path, Report *report)
{
    for (int number = 1; number <= MOST_SCREENSHOTS; number++) {
        snprintf(path->text, sizeof path->text, "vitrine-%03d.png", number);
        if (file_stamp(path->text).kind == FILE_MISSING) {
            break;
        }
    }
    return save(screenshot, path->text, false, report);
}
