#include "app/commands/info.h"

#include "base/core/unicode.h"
#include "scene/core/parts.h"
#include "scene/core/summary.h"

#include <stdlib.h>

typedef struct Description {
    const char *path;
    Summary summary;
    Enclosure enclosure;
    Parts parts;
} Description;

static const char *texture_path(const Material *material)
{
    const Image *image = material->maps[MAP_DIFFUSE].image;
    return image ? image->path : NULL;
}

static void print_name(const char *before, const char *name, FILE *stream)
{
    Path shown;
    unicode_copy_printable(span_of(name), shown.text, sizeof shown.text);
    fprintf(stream, "%s%s", before, shown.text);
}

static void print_parts(const Parts *parts, FILE *stream)
{
    fprintf(stream, "  parts      %zu\n", parts->count);
    for (size_t i = 0; i < parts->count; i++) {
        print_name("    ", parts->items[i].name, stream);
        fprintf(stream, ": %zu triangles\n", parts->items[i].triangles);
    }
}

static void print_text(const Description *description, FILE *stream)
{
    const Summary *summary = &description->summary;
    const double *size = summary->size.raw;
    print_name("", description->path, stream);
    fprintf(stream,
            "\n  faces      %zu\n  triangles  %zu\n  lines      %zu\n  points     %zu\n"
            "  area       %.7g\n  size       %.7g x %.7g x %.7g\n  up         %s (%s)\n",
            summary->faces, summary->primitives[PRIMITIVE_TRIANGLES],
            summary->primitives[PRIMITIVE_LINES], summary->primitives[PRIMITIVE_POINTS],
            summary->area, size[0], size[1], size[2], UP_AXIS_NAMES[summary->up.axis],
            up_evidence_phrase(summary->up.evidence));
    if (description->enclosure.is_watertight) {
        fprintf(stream, "  watertight yes\n  volume     %.7g\n", description->enclosure.volume);
    } else {
        fputs("  watertight no\n", stream);
    }
    if (summary->plates > 1) {
        fprintf(stream, "  plates     %zu\n", summary->plates);
    }
    print_parts(&description->parts, stream);
    fprintf(stream, "  materials  %zu\n", summary->materials.count);
    for (size_t i = 0; i < summary->materials.count; i++) {
        const Material *material = summary->materials.items[i];
        print_name("    ", material->name, stream);
        fprintf(stream, ": diffuse %.3g %.3g %.3g, opacity %.3g", material->diffuse.x,
                material->diffuse.y, material->diffuse.z, material->opacity);
        if (texture_path(material)) {
            print_name(", texture ", texture_path(material), stream);
        }
        fputc('\n', stream);
    }
}

static void print_material_json(const Material *material, FILE *stream)
{
    fputs("{\"name\": ", stream);
    unicode_print_json(material->name, stream);
    fprintf(stream, ", \"diffuse\": [%.6g, %.6g, %.6g], \"opacity\": %.6g, \"texture\": ",
            material->diffuse.x, material->diffuse.y, material->diffuse.z, material->opacity);
    if (texture_path(material)) {
        unicode_print_json(texture_path(material), stream);
    } else {
        fputs("null", stream);
    }
    fputc('}', stream);
}

static void print_json(const Description *description, FILE *stream)
{
    const Summary *summary = &description->summary;
    const double *size = summary->size.raw;
    fputs("{\"file\": ", stream);
    unicode_print_json(description->path, stream);
    fprintf(stream,
            ", \"faces\": %zu, \"triangles\": %zu, \"lines\": %zu, \"points\": %zu, "
            "\"area\": %.9g, \"size\": [%.9g, %.9g, %.9g], \"up\": \"%s\"",
            summary->faces, summary->primitives[PRIMITIVE_TRIANGLES],
            summary->primitives[PRIMITIVE_LINES], summary->primitives[PRIMITIVE_POINTS],
            summary->area, size[0], size[1], size[2], UP_AXIS_NAMES[summary->up.axis]);
    if (description->enclosure.is_watertight) {
        fprintf(stream, ", \"watertight\": true, \"volume\": %.9g", description->enclosure.volume);
    } else {
        fputs(", \"watertight\": false, \"volume\": null", stream);
    }
    if (summary->plates > 1) {
        fprintf(stream, ", \"plates\": %zu", summary->plates);
    }
    fputs(", \"parts\": [", stream);
    for (size_t i = 0; i < description->parts.count; i++) {
        fputs(i > 0 ? ", {\"name\": " : "{\"name\": ", stream);
        unicode_print_json(description->parts.items[i].name, stream);
        fprintf(stream, ", \"triangles\": %zu}", description->parts.items[i].triangles);
    }
    fputs("], \"materials\": [", stream);
    for (size_t i = 0; i < summary->materials.count; i++) {
        fputs(i > 0 ? ", " : "", stream);
        print_material_json(summary->materials.items[i], stream);
    }
    fputs("]}\n", stream);
}

/* The aids come last. */
static bool list_own_parts(const Scene *scene, Parts *parts)
{
    const bool is_listed = parts_list(scene, parts);
    while (parts->count > 0 && parts->items[parts->count - 1].is_aid) {
        parts->count--;
    }
    return is_listed;
}

static bool describe(const char *path, const Options *options, Report *report)
{
    Scene *scene = scene_create();
    Description description = {.path = path};
    const bool described = (scene || report_out_of_memory(report, NOWHERE)) &&
                           scene_load(scene, path, &options->load, report) &&
                           ((summary_of(scene, &description.summary) &&
                             summary_enclosure(scene, &description.enclosure) &&
                             list_own_parts(scene, &description.parts)) ||
                            report_out_of_memory(report, NOWHERE));
    report_flush(report, stderr);
    if (described) {
        (options->json ? print_json : print_text)(&description, stdout);
    }
    free(description.summary.materials.items);
    free(description.parts.items);
    scene_release(scene);
    return described;
}

bool info_describe(const NameList *files, const Options *options, Report *report)
{
    bool all = true;
    for (size_t i = 0; i < files->count; i++) {
        all &= describe(files->items[i], options, report);
    }
    return all;
}
