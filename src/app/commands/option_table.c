#include "app/commands/option_table.h"

#include "base/core/number.h"
#include "render/gpu/card_limits.h"

#include <math.h>
#include <stddef.h>
#include <string.h>

enum { MOST_SAMPLES = 64, MOST_FRAMES = 99999 };

static const char *const STAGES[] = {"all", "depth", "dim", "mask", "lit", "glass", NULL};
static const char *const TERMS[] = {"diffuse", "ambient", "specular", "emission", "texture", NULL};
static const char *const VIEWS[] = {"front", "back", "left", "right", "top", "bottom", "iso", NULL};
static const char *const STYLES[] = {"solid", "wireframe", "points", NULL};
static const char *const RIGS[] = {"still", "tour", "turntable", NULL};
static const char *const THEMES[] = {"dark", "light", NULL};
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
    options->viewer.has_size = true;
    Span width;
    Span height;
    return split_pair(value.text, "xX", &width, &height) &&
           parse_whole(width, 1, LIMIT_PICTURE_SIDE, &options->viewer.width) &&
           parse_whole(height, 1, LIMIT_PICTURE_SIDE, &options->viewer.height);
}

static bool set_samples(Options *options, OptionValue value)
{
    options->has_samples = true;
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
    options->has_own_angles = true;
    return options->viewer.has_orbit;
}

static bool set_view(Options *options, OptionValue value)
{
    const vec2s angles = standard_view_angles((StandardView)value.choice);
    options->viewer.has_orbit = true;
    options->viewer.azimuth_degrees = angles.x;
    options->viewer.elevation_degrees = angles.y;
    options->has_own_angles = false;
    return true;
}

static bool set_section(Options *options, OptionValue value)
{
    Span axis;
    Span share;
    Section *section = &options->viewer.settings.section;
    const int named = split_pair(value.text, "=", &axis, &share)
                          ? words_find(UP_AXIS_NAMES, span_trim(axis))
                          : -1;
    *section =
        (Section){.is_on = true, .keeps_high_side = named >= UP_MINUS_X, .axis = (named + 2) % 3};
    return named > UP_AUTO && parse_float(share.start, 0, 1, &section->share);
}

static bool set_hidden_part(Options *options, OptionValue value)
{
    return name_list_add(&options->load.hidden, value.text);
}

static bool set_floor(Options *options, OptionValue value)
{
    options->viewer.settings.hides_floor = value.choice != 0;
    return true;
}

static bool set_background(Options *options, OptionValue value)
{
    options->load.studio.has_background = true;
    return color_parse(span_of(value.text), &options->load.studio.background);
}

static bool set_lighting(Options *options, OptionValue value)
{
    options->viewer.settings.lighting = (Lighting)value.choice;
    return true;
}

static bool set_collisions(Options *options, OptionValue value)
{
    options->passes_through_walls = value.choice != 0;
    return true;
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
    options->load.studio.up = (UpAxis)value.choice;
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

static bool set_detail(Options *options, OptionValue value)
{
    options->viewer.settings.detail = (DetailChoice)value.choice;
    options->has_detail = true;
    return true;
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

static bool set_plate(Options *options, OptionValue value)
{
    return parse_whole(span_of(value.text), 1, INT32_MAX, &options->load.plate);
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
    int64_t number = 0;
    const bool is_number = number_parse_integer(span_of(value.text), &number);
    options->lesson.file = is_number ? NULL : value.text;
    options->lesson.number = 0;
    return is_number ? parse_whole(span_of(value.text), 1, LESSON_COUNT, &options->lesson.number)
                     : *value.text != '\0';
}

static bool set_export(Options *options, OptionValue value)
{
    options->export_folder = value.text;
    return *value.text != '\0';
}

static bool set_theme(Options *options, OptionValue value)
{
    options->lesson.has_light_theme = value.choice == 1;
    return true;
}

/* Its vertices may go anywhere, and its depth map is a plain one. */
static bool set_program(Options *options, OptionValue value)
{
    options->viewer.program = value.text;
    options->viewer.settings.culls = options->viewer.settings.cascades = false;
    return *value.text != '\0';
}

static bool set_knobs(Options *options, OptionValue value)
{
    options->viewer.set = value.text;
    return true;
}

static bool set_shaders(Options *options, OptionValue value)
{
    options->viewer.shaders = value.text;
    return true;
}

static bool set_run(Options *options, OptionValue value)
{
    options->run.file = value.text;
    return *value.text != '\0';
}

static bool set_step(Options *options, OptionValue value)
{
    return parse_whole(span_of(value.text), 1, INT32_MAX, &options->run.step);
}

#define FLAG(field) .flag = offsetof(Options, field)
#define WORDS(list, setter) .choices = (list), .set = (setter)
#define VALUE(shown, wanted, setter) .placeholder = (shown), .expected = (wanted), .set = (setter)
#define CONFIG .is_for_config = true

/* clang-format off */
const Option OPTION_TABLE[] = {
    {"size", "of the window or picture (default 1024x768)", .heading = "The view",
     VALUE("WxH", "WIDTHxHEIGHT, each from 1 to 16384", set_size), CONFIG},
    {"view", "look from that side", WORDS(VIEWS, set_view), CONFIG},
    {"orbit", "camera angles about its target, in degrees",
     VALUE("AZIMUTH,ELEVATION", "AZIMUTH,ELEVATION in degrees, with an elevation from -90 to 90",
           set_orbit), CONFIG},
    {"up", "the axis that is up in a bare model; y with --orbit",
     WORDS(UP_AXIS_NAMES, set_up), CONFIG},
    {"collisions", "keep the window's camera out of a scene's walls",
     WORDS(ON_OFF, set_collisions), CONFIG},
    {"preview", "rough frames while things move; auto if full ones are slow",
     WORDS(PREVIEW_MODES, set_preview_mode), CONFIG, .old_name = "sketch"},
    {"detail", "auto leaves out what is too small to see; it is the window's default",
     WORDS(DETAIL_NAMES, set_detail), CONFIG},
    {"no-config", "take no defaults from the config file", FLAG(no_config)},

    {"draw", "faces, their edges or their corners", .heading = "Looking at a model",
     WORDS(STYLES, set_style), CONFIG},
    {"edges", "draw edges over the solid picture", FLAG(viewer.settings.shows_edges), CONFIG},
    {"hide", "leave that part out; may be given again",
     VALUE("NAME", "a part's name", set_hidden_part)},
    {"plate", "take that plate of a slicer's project alone",
     VALUE("N", "a whole number from 1", set_plate)},
    {"section", "cut away what is beyond that share of its size",
     VALUE("x=0.5", "x, y, z, -x, -y or -z, then = and a number from 0 to 1", set_section)},
    {"floor", "under a bare model", WORDS(ON_OFF, set_floor), CONFIG},
    {"background", "such as white, #204060 or \"0.1 0.2 0.3\"",
     VALUE("COLOUR", "a name such as white, #rrggbb, or three numbers", set_background), CONFIG},
    {"lighting", "head is at the camera; none shows colours as they are",
     WORDS(LIGHTING_NAMES, set_lighting), CONFIG},
    {"filter", "textures up close; auto is sharp for a bare model's tiny ones",
     WORDS(FILTERS, set_filter), CONFIG},
    {"markers", "show where the lights are", FLAG(viewer.settings.shows_lights), CONFIG},
    {"boxes", "show bounding boxes", FLAG(viewer.settings.shows_boxes), CONFIG},
    {"normals", "show normals", FLAG(viewer.settings.shows_normals), CONFIG},
    {"generate", "show a primitive, or write it with --output FILE.obj",
     VALUE("COMMAND", "a command such as \"sphere 1 32 16\"", set_generate)},

    {"output", "render to a file and exit; needs no display", .heading = "Pictures and animation",
     VALUE("FILE.png", "a file name", set_output)},
    {"no-background", "make that picture transparent around the model", FLAG(no_background)},
    {"time", "the moment of the animation", VALUE("SECONDS", "a number of seconds", set_time)},
    {"hinges", "how far hinged things have swung, from 0 to 1",
     VALUE("SHARE", "a number from 0 to 1", set_hinges)},
    {"frames", "write FILE-0001.png and so on",
     VALUE("N", "a whole number from 1 to 99999", set_frames)},
    {"fps", "those frames to a second of animation (default 30)",
     VALUE("N", "a number from 0.001 to 1000", set_frame_rate)},
    {"camera", "what moves it; a still scene's frames get the turntable",
     WORDS(RIGS, set_rig), CONFIG},

    {"pipeline", "split is fixed on the left, shader on the right", .heading = "Rendering",
     WORDS(PIPELINE_NAMES, set_pipeline), CONFIG},
    {"samples", "anti-aliasing; 1 is none (default 4)",
     VALUE("N", "a whole number from 1 to 64", set_samples), CONFIG},
    {"specular", "the shader pipeline's highlight", WORDS(HIGHLIGHT_NAMES, set_highlight), CONFIG},
    {"shadows", "single compares inside the one lighting pass",
     WORDS(SHADOWS_NAMES, set_shadows), CONFIG},
    {"softness", "of shadows' edges in the shader pipeline (default 1)",
     VALUE("TEXELS", "a number from 0 to 12", set_softness), CONFIG},
    {"shadow-size", "of the depth map (default 2048)",
     VALUE("TEXELS", "a power of two from 64 to 8192", set_shadow_size), CONFIG},
    {"shadow-bias", "too little gives acne, too much a gap (default 1)",
     VALUE("FACTOR", "a number from 0 to 100", set_shadow_bias), CONFIG},
    {"cascades", "finer depth maps near the camera, for a sun",
     WORDS(ON_OFF, set_cascades), CONFIG},
    {"glass", "how glass is put in order", WORDS(GLASS_METHOD_NAMES, set_glass), CONFIG},
    {"culling", "skip what is out of view", WORDS(ON_OFF, set_culling), CONFIG},
    {"limits", "draw as that card or version would", WORDS(CARD_LIMIT_NAMES, set_card), CONFIG},

    {"lesson", "open one of 14, or your own; FILE stands in for its teapot", .heading = "Teaching",
     VALUE("N|LESSON.xml", "a lesson from 1 to 14, or a lesson file", set_lesson)},
    {"set", "that lesson's values, or that program's uniforms", VALUE("\"NAME=VALUE ...\"", "NAME=VALUE", set_knobs)},
    {"export", "write that lesson as a C program of its own", VALUE("DIR", "a folder", set_export)},
    {"theme", "of a lesson's page", WORDS(THEMES, set_theme), CONFIG},
    {"no-panels", "show the picture alone", FLAG(lesson.hides_panels), CONFIG},
    {"program", "draw with NAME.vert and NAME.frag, such as toon or your own", VALUE("NAME", "the name of a pair of shaders", set_program)},
    {"pass", "stop the frame there", WORDS(STAGES, set_stage)},
    {"pieces", "with --pass glass, draw only the first N",
     VALUE("N", "a whole number from 1", set_pieces)},
    {"without", "switch that off; may be given again", WORDS(TERMS, set_hidden), CONFIG},
    {"probe", "print the lighting of a pixel, from the top left",
     VALUE("X,Y", "X,Y in pixels", set_probe)},
    {"shaders", "use that copy of shaders_glsl120, reloaded on save",
     VALUE("DIR", "a folder", set_shaders), CONFIG},

    {"run", "build and run it, and study its frames; its arguments follow --", .heading = "Your own GLUT program",
     VALUE("FILE", "a .c or .cpp file, or a built program", set_run)},
    {"outside", "show its frame from outside, with its camera and lights", FLAG(run.is_from_outside)},
    {"step", "show only its first N draws", VALUE("N", "a whole number from 1", set_step)},
    {"panels", "put its draws and findings in --output's picture", FLAG(run.shows_panels)},

    {"info", "describe the file and exit; needs no OpenGL", .heading = "Descriptions", FLAG(info)},
    {"gl-info", "describe the driver, and what Vitrine will do on it", FLAG(gl_info)},
    {"benchmark", "time N frames of one orbit, in a window if it can",
     VALUE("N", "a whole number from 1 to 99999", set_benchmark)},
    {"json", "print those descriptions as JSON", FLAG(json)},
    {"help", "print this and exit", FLAG(help)},
    {"version", "print the version and exit", FLAG(version)},
    {0},
};
/* clang-format on */

const Option *option_find(Span name)
{
    for (const Option *option = OPTION_TABLE; option->name; option++) {
        if (span_equals(name, span_of(option->name)) ||
            (option->old_name && span_equals(name, span_of(option->old_name)))) {
            return option;
        }
    }
    return NULL;
}

bool option_set(const Option *option, const char *text, Options *options, Place place,
                Report *report)
{
    char choices[128];
    const char *expected = option->expected;
    if (option->choices) {
        words_describe(option->choices, choices, sizeof choices);
        expected = choices;
    }
    if (!text) {
        return report_error(report, place, "--%s needs a value: %s", option->name, expected);
    }
    options->lesson.given |= knob_setting_bit(option->name);
    const int choice = option->choices ? words_find(option->choices, span_of(text)) : 0;
    return (choice >= 0 && option->set(options, (OptionValue){text, choice})) ||
           report_error(report, place, "--%s must be %s, not '%.160s'", option->name, expected,
                        text);
}

void option_set_flag(const Option *option, Options *options, bool is_on)
{
    *(bool *)((char *)options + option->flag) = is_on;
}
