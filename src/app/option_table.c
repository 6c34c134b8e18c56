#include "app/option_table.h"

#include "base/number.h"
#include "gpu/card_limits.h"
#include "teaching/lesson.h"

#include <math.h>
#include <stddef.h>
#include <string.h>

enum { MOST_SAMPLES = 64, MOST_FRAMES = 99999 };

static const char *const PIPELINES[] = {"shader", "fixed", "split", "difference", NULL};
static const char *const HIGHLIGHTS[] = {"phong", "blinn", NULL};
static const char *const SHADOWS[] = {"three-pass", "single", "off", NULL};
static const char *const STAGES[] = {"all", "depth", "dim", "mask", "lit", "glass", NULL};
static const char *const TERMS[] = {"diffuse", "ambient", "specular", "emission", "texture", NULL};
static const char *const GLASS[] = {"exact", "triangle", "object", "unsorted", NULL};
static const char *const STYLES[] = {"solid", "wireframe", "points", NULL};
static const char *const RIGS[] = {"still", "tour", "turntable", NULL};
static const char *const ON_OFF[] = {"on", "off", NULL};
static const char *const PREVIEW_MODES[] = {"auto", "off", "always", NULL};
static const char *const FILTERS[] = {"auto", "smooth", "sharp", NULL};

static bool parse_whole(Span text, int least, int most, int *value)
{
    int64_t parsed = 0;
    if (!number_parse_integer(span_trim(text), &parsed) || parsed < least || parsed > most) {
        return false;
    }
    *value = (int)parsed;
    return true;
}

static bool parse_real(const char *text, double least, double most, double *value)
{
    return number_parse_finite_list(span_of(text), value, 1) && *value >= least && *value <= most;
}

static bool parse_float(const char *text, double least, double most, float *value)
{
    double parsed = 0;
    const bool in_range = parse_real(text, least, most, &parsed);
    *value = in_range ? (float)parsed : *value;
    return in_range;
}

/* Splits "800x600" or "30,20" at the first of `marks`. */
static bool split_pair(const char *text, const char *marks, Span *first, Span *second)
{
    const char *mark = strpbrk(text, marks);
    if (mark) {
        *first = (Span){text, mark};
        *second = span_of(mark + 1);
    }
    return mark && !strpbrk(mark + 1, marks);
}

static bool set_output(Options *options, OptionValue value)
{
    options->output = value.text;
    return *value.text != '\0';
}

static bool set_size(Options *options, OptionValue value)
{
    Span width;
    Span height;
    return split_pair(value.text, "xX", &width, &height) &&
           parse_whole(width, 1, LIMIT_PICTURE_SIDE, &options->viewer.width) &&
           parse_whole(height, 1, LIMIT_PICTURE_SIDE, &options->viewer.height);
}

static bool set_samples(Options *options, OptionValue value)
{
    return parse_whole(span_of(value.text), 1, MOST_SAMPLES, &options->samples);
}

static bool set_orbit(Options *options, OptionValue value)
{
    Span first;
    Span second;
    double azimuth = 0;
    double elevation = 0;
    options->viewer.has_orbit = split_pair(value.text, ",", &first, &second) &&
                                number_parse_finite_list(first, &azimuth, 1) &&
                                number_parse_finite_list(second, &elevation, 1) &&
                                fabs(elevation) <= 90;
    if (options->viewer.has_orbit) {
        options->viewer.azimuth_degrees = (float)remainder(azimuth, 360);
        options->viewer.elevation_degrees = (float)elevation;
    }
    return options->viewer.has_orbit;
}

static bool set_pipeline(Options *options, OptionValue value)
{
    options->viewer.settings.pipeline = (PipelineChoice)value.choice;
    return true;
}

static bool set_highlight(Options *options, OptionValue value)
{
    options->viewer.settings.highlight = (Highlight)value.choice;
    return true;
}

static bool set_shadows(Options *options, OptionValue value)
{
    options->viewer.settings.shadows = (Shadows)value.choice;
    return true;
}

static bool set_style(Options *options, OptionValue value)
{
    options->viewer.settings.style = (DrawStyle)value.choice;
    return true;
}

static bool set_up(Options *options, OptionValue value)
{
    options->load.up = (UpAxis)value.choice;
    options->has_up = true;
    return true;
}

static bool set_filter(Options *options, OptionValue value)
{
    options->load.magnifying = (Magnifying)value.choice;
    return true;
}

static bool set_generate(Options *options, OptionValue value)
{
    options->load.generate = value.text;
    return true;
}

static bool set_time(Options *options, OptionValue value)
{
    return parse_real(value.text, -1e12, 1e12, &options->viewer.moment.seconds);
}

static bool set_hinges(Options *options, OptionValue value)
{
    return parse_float(value.text, 0, 1, &options->viewer.moment.swing);
}

static bool set_benchmark(Options *options, OptionValue value)
{
    return parse_whole(span_of(value.text), 1, MOST_FRAMES, &options->benchmark_frames);
}

static bool set_frames(Options *options, OptionValue value)
{
    return parse_whole(span_of(value.text), 1, MOST_FRAMES, &options->frames);
}

static bool set_frame_rate(Options *options, OptionValue value)
{
    return parse_real(value.text, 0.001, 1000, &options->frames_per_second);
}

static bool set_rig(Options *options, OptionValue value)
{
    options->viewer.rig = (Rig)value.choice;
    return true;
}

static bool set_preview_mode(Options *options, OptionValue value)
{
    options->preview_mode = (PreviewMode)value.choice;
    return true;
}

static bool set_culling(Options *options, OptionValue value)
{
    options->viewer.settings.culls = value.choice == 0;
    return true;
}

static bool set_glass(Options *options, OptionValue value)
{
    options->viewer.settings.glass = (GlassMethod)value.choice;
    return true;
}

static bool set_softness(Options *options, OptionValue value)
{
    return parse_float(value.text, 0, SOFTEST, &options->viewer.settings.softness);
}

static bool set_shadow_size(Options *options, OptionValue value)
{
    int *size = &options->viewer.settings.shadow_size;
    return parse_whole(span_of(value.text), 64, 8192, size) && (*size & (*size - 1)) == 0;
}

static bool set_shadow_bias(Options *options, OptionValue value)
{
    return parse_float(value.text, 0, 100, &options->viewer.settings.shadow_bias);
}

static bool set_cascades(Options *options, OptionValue value)
{
    options->viewer.settings.cascades = value.choice == 0;
    return true;
}

static bool set_card(Options *options, OptionValue value)
{
    options->viewer.card = value.choice;
    return true;
}

static bool set_stage(Options *options, OptionValue value)
{
    options->viewer.settings.stage = (Stage)value.choice;
    return true;
}

static bool set_pieces(Options *options, OptionValue value)
{
    return parse_whole(span_of(value.text), 1, INT32_MAX, &options->viewer.settings.glass_pieces);
}

static bool set_hidden(Options *options, OptionValue value)
{
    Settings *settings = &options->viewer.settings;
    *(value.choice < TERM_COUNT ? &settings->hides_term[value.choice] : &settings->hides_textures) =
        true;
    return true;
}

static bool set_probe(Options *options, OptionValue value)
{
    Span across;
    Span down;
    int x = 0;
    int y = 0;
    options->probes = split_pair(value.text, ",", &across, &down) &&
                      parse_whole(across, 0, LIMIT_PICTURE_SIDE, &x) &&
                      parse_whole(down, 0, LIMIT_PICTURE_SIDE, &y);
    options->probe_point = (vec2s){{(float)x, (float)y}};
    return options->probes;
}

static bool set_lesson(Options *options, OptionValue value)
{
    return parse_whole(span_of(value.text), 1, LESSON_COUNT, &options->lesson.number);
}

static bool set_knobs(Options *options, OptionValue value)
{
    options->lesson.set = value.text;
    return true;
}

static bool set_shaders(Options *options, OptionValue value)
{
    options->viewer.shaders = value.text;
    return true;
}

const Option OPTION_TABLE[] = {
    {"output", "render to a file and exit; needs no display", .placeholder = "FILE.png",
     .expected = "a file name", .set = set_output},
    {"no-background", "make that picture transparent around the model",
     .flag = offsetof(Options, no_background)},
    {"size", "of the window or picture (default 1024x768)", .placeholder = "WxH",
     .expected = "WIDTHxHEIGHT, each from 1 to 16384", .set = set_size},
    {"samples", "anti-aliasing; 1 is none (default 4)", .placeholder = "N",
     .expected = "a whole number from 1 to 64", .set = set_samples},
    {"pipeline", "split is fixed on the left, shader on the right", .choices = PIPELINES,
     .set = set_pipeline},
    {"specular", "the shader pipeline's highlight", .choices = HIGHLIGHTS, .set = set_highlight},
    {"shadows", "single compares inside the one lighting pass", .choices = SHADOWS,
     .set = set_shadows},
    {"softness", "of shadows' edges in the shader pipeline (default 1)", .placeholder = "TEXELS",
     .expected = "a number from 0 to 12", .set = set_softness},
    {"shadow-size", "of the depth map (default 2048)", .placeholder = "TEXELS",
     .expected = "a power of two from 64 to 8192", .set = set_shadow_size},
    {"shadow-bias", "too little gives acne, too much a gap (default 1)", .placeholder = "FACTOR",
     .expected = "a number from 0 to 100", .set = set_shadow_bias},
    {"cascades", "finer depth maps near the camera, for a sun", .choices = ON_OFF,
     .set = set_cascades},
    {"glass", "how glass is put in order", .choices = GLASS, .set = set_glass},
    {"draw", "faces, their edges or their corners", .choices = STYLES, .set = set_style},
    {"orbit", "camera angles about its target, in degrees", .placeholder = "AZIMUTH,ELEVATION",
     .expected = "AZIMUTH,ELEVATION in degrees, with an elevation from -90 to 90",
     .set = set_orbit},
    {"up", "the axis that is up in a bare model; y with --orbit", .choices = UP_AXIS_NAMES,
     .set = set_up},
    {"filter", "textures up close; auto is sharp for a bare model's tiny ones", .choices = FILTERS,
     .set = set_filter},
    {"time", "the moment of the animation", .placeholder = "SECONDS",
     .expected = "a number of seconds", .set = set_time},
    {"hinges", "how far hinged things have swung, from 0 to 1", .placeholder = "SHARE",
     .expected = "a number from 0 to 1", .set = set_hinges},
    {"frames", "write FILE-0001.png and so on", .placeholder = "N",
     .expected = "a whole number from 1 to 99999", .set = set_frames},
    {"fps", "those frames to a second of animation (default 30)", .placeholder = "N",
     .expected = "a number from 0.001 to 1000", .set = set_frame_rate},
    {"camera", "what moves it; a still scene's frames get the turntable", .choices = RIGS,
     .set = set_rig},
    {"culling", "skip what is out of view", .choices = ON_OFF, .set = set_culling},
    {"sketch", "rough frames while things move; auto if full ones are slow",
     .choices = PREVIEW_MODES, .set = set_preview_mode},
    {"markers", "show where the lights are",
     .flag = offsetof(Options, viewer.settings.shows_lights)},
    {"boxes", "show bounding boxes", .flag = offsetof(Options, viewer.settings.shows_boxes)},
    {"normals", "show normals", .flag = offsetof(Options, viewer.settings.shows_normals)},
    {"generate", "show a primitive, or write it with --output FILE.obj", .placeholder = "COMMAND",
     .expected = "a command such as \"sphere 1 32 16\"", .set = set_generate},
    {"lesson", "open a lesson, on FILE if one is given", .placeholder = "N",
     .expected = "a lesson from 1 to 8", .set = set_lesson},
    {"set", "that lesson's values", .placeholder = "\"NAME=VALUE ...\"", .expected = "NAME=VALUE",
     .set = set_knobs},
    {"pass", "stop the frame there", .choices = STAGES, .set = set_stage},
    {"pieces", "with --pass glass, draw only the first N", .placeholder = "N",
     .expected = "a whole number from 1", .set = set_pieces},
    {"without", "switch that off; may be given again", .choices = TERMS, .set = set_hidden},
    {"probe", "print the lighting of a pixel, from the top left", .placeholder = "X,Y",
     .expected = "X,Y in pixels", .set = set_probe},
    {"shaders", "use that copy of shaders_glsl120, reloaded on save", .placeholder = "DIR",
     .expected = "a folder", .set = set_shaders},
    {"limits", "draw as that card or version would", .choices = CARD_LIMIT_NAMES, .set = set_card},
    {"gl-info", "describe the driver, and what Vitrine will do on it",
     .flag = offsetof(Options, gl_info)},
    {"info", "describe the file and exit; needs no OpenGL", .flag = offsetof(Options, info)},
    {"benchmark", "time N frames of one orbit, in a window if it can", .placeholder = "N",
     .expected = "a whole number from 1 to 99999", .set = set_benchmark},
    {"json", "print those descriptions as JSON", .flag = offsetof(Options, json)},
    {"help", "print this and exit", .flag = offsetof(Options, help)},
    {"version", "print the version and exit", .flag = offsetof(Options, version)},
    {0},
};
