#include "teaching/page/export.h"

#include "base/core/text.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_FILES = 5 };

typedef struct Writer {
    Text text;
    bool lacks_memory;
} Writer;

typedef struct Export {
    const Classroom *classroom;
    const Scene *scene;
    const Camera *camera;
    bool is_shaded;
    const char *names[MOST_FILES];
    Writer files[MOST_FILES];
    size_t count;
} Export;

static void put(Writer *writer, Span text)
{
    writer->lacks_memory |= !text_append(&writer->text, text);
}

static void print(Writer *writer, const char *format, ...) PRINTF_LIKE(2, 3);

static void print(Writer *writer, const char *format, ...)
{
    char text[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    put(writer, span_of(text));
}

/* With never two empty lines together. */
static void put_code(Writer *writer, Span code, const char *indent)
{
    for (Span line; listing_take_line(&code, &line);) {
        const bool follows_gap = span_ends_with(
            (Span){writer->text.items, writer->text.items + writer->text.count}, "\n\n");
        if (!span_is_empty(line) || !follows_gap) {
            put(writer, span_of(span_is_empty(line) ? "" : indent));
            put(writer, line);
            put(writer, span_of("\n"));
        }
    }
}

/* Of the toolbox and the helpers, only what this drawing needs. */
static void put_lesson(Writer *writer, const Classroom *classroom)
{
    const Script *script = classroom->runner.script;
    for (size_t i = 0; i + 1 < script_definition_count(script); i++) {
        const Definition definition = script_definition(script, i);
        Span text = definition.text;
        text.start += *text.start == '\n';
        if (definition.file &&
            (script_needs(script, "draw", i) || script_needs(script, "beginPicture", i))) {
            put_code(writer, text, "");
        }
    }
    put(writer, span_of("\n// The lesson's calls.\nvoid draw(void) {\n"));
    put_code(writer, listing_span(&classroom->calls), "    ");
    put(writer, span_of("}\n"));
}

static void put_givens(Writer *writer, const Export *export)
{
    const Camera *camera = export->camera;
    const vec3s background = export->scene->background;
    const vec3s ambient = export->scene->ambient;
    const Span program = path_stem(export->classroom->pair.paths[0].text);
    print(writer, "#define SHADERS \"%.*s\" // .vert and .frag, beside the program\n",
          SPAN_SHOWN(program));
    print(writer, "int width = 800, height = 560, shaded = %d;\n", export->is_shaded);
    print(writer, "float background[] = {%g, %g, %g, 1}, ambientLight[] = {%g, %g, %g, 1};\n",
          background.x, background.y, background.z, ambient.x, ambient.y, ambient.z);
    print(writer,
          "struct { float azimuth, elevation, distance, fov, target[3]; int animated; } orbit = "
          "{%g, %g, %g, %g, {%g, %g, %g}, %d};\n",
          camera->azimuth_degrees, camera->elevation_degrees, camera->distance, camera->fov_degrees,
          camera->target.x, camera->target.y, camera->target.z, export->scene->is_animated);
    put(writer, span_of(export->classroom->model.count > 0 ? "#include \"model.h\"\n" : ""));
}

static void put_main(Writer *writer, const Export *export, Span pattern)
{
    for (Span line; listing_take_line(&pattern, &line);) {
        if (span_is(line, "@title@")) {
            const Span title =
                span_before(span_before(span_of(export->classroom->lesson.title), '\n'), '\\');
            print(writer, "// %.*s\n", SPAN_SHOWN(title));
        } else if (span_is(line, "@givens@")) {
            put_givens(writer, export);
        } else if (span_is(line, "@lesson@")) {
            put_lesson(writer, export->classroom);
        } else {
            put(writer, line);
            put(writer, span_of("\n"));
        }
    }
}

static void put_model(Writer *writer, const OwnModel *model)
{
    put(writer, span_of("// Triangles, with s, t, the normal and the position of each "
                        "corner.\nconst float ownModel[] = {\n"));
    for (const PlainVertex *v = model->items; v < model->items + model->count; v++) {
        print(writer, "%.4g,%.4g, %.3f,%.3f,%.3f, %.4f,%.4f,%.4f,\n", v->texcoord.x, v->texcoord.y,
              v->normal.x, v->normal.y, v->normal.z, v->position.x, v->position.y, v->position.z);
    }
    print(writer,
          "};\nconst int ownModelCount = %zu;\n\nvoid drawOwnModel(void)\n{\n"
          "    glInterleavedArrays(GL_T2F_N3F_V3F, 0, ownModel);\n    glDrawArrays(GL_TRIANGLES, "
          "0, ownModelCount);\n}\n",
          model->count);
}

static Writer *add_file(Export *export, const char *name)
{
    export->names[export->count] = name;
    return &export->files[export->count++];
}

static bool write_files(const Export *export, const char *folder, Report *report)
{
    Path paths[MOST_FILES];
    const char *why = "the path is too long";
    for (size_t i = 0; i < export->count; i++) {
        if (export->files[i].lacks_memory) {
            return report_out_of_memory(report, NOWHERE);
        }
        if (!path_join(&paths[i], span_of(folder), span_of(export->names[i]))) {
            return report_error(report, (Place){folder, 0}, "%s", why);
        }
        if (file_stamp(paths[i].text).kind != FILE_MISSING) {
            return report_error(
                report, (Place){paths[i].text, 0},
                "this is there already, so nothing was exported; name another folder");
        }
    }
    if (!folder_create(folder, &why)) {
        return report_error(report, (Place){folder, 0}, "cannot make the folder: %s", why);
    }
    for (size_t i = 0; i < export->count; i++) {
        if (!file_create(paths[i].text, export->files[i].text.items, export->files[i].text.count,
                         &why)) {
            return report_error(report, (Place){paths[i].text, 0}, "cannot write: %s", why);
        }
    }
    return true;
}

bool export_lesson(const Classroom *classroom, const Scene *scene, const Camera *camera,
                   bool is_shaded, const char *folder, Report *report)
{
    Export export = {
        .classroom = classroom, .scene = scene, .camera = camera, .is_shaded = is_shaded};
    const Shipped *shipped = classroom->school.shipped;
    Path path;
    Bytes main_pattern = {0};
    Bytes makefile = {0};
    bool is_done =
        ((classroom->runner.script && classroom->pair.sources[1].data) ||
         report_error(report, (Place){classroom->lesson.path.text, 0},
                      "a lesson with a mistake in it cannot be exported")) &&
        shipped_read_text(shipped, "models/lessons/export.c.in", &path, &main_pattern, report) &&
        shipped_read_text(shipped, "models/lessons/export.mk", &path, &makefile, report);
    if (is_done) {
        put_main(add_file(&export, "main.c"), &export, span_of(main_pattern.data));
        put(add_file(&export, "Makefile"), span_of(makefile.data));
        for (size_t i = 0; i < PAIR_FILES; i++) {
            put(add_file(&export, path_name(classroom->pair.paths[i].text)),
                span_of(classroom->pair.sources[i].data));
        }
        if (classroom->model.count > 0) {
            put_model(add_file(&export, "model.h"), &classroom->model);
        }
        is_done = write_files(&export, folder, report);
    }
    for (size_t i = 0; i < export.count; i++) {
        free(export.files[i].text.items);
    }
    free(main_pattern.data);
    free(makefile.data);
    return is_done;
}
