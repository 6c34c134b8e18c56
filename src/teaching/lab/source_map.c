#include "teaching/lab/source_map.h"

#include "base/core/text.h"
#include "base/core/unicode.h"
#include "base/system/file.h"

#include <stdlib.h>

void source_map_want(SourceMap *map, Site site)
{
    size_t index = 0;
    const bool is_new =
        site != 0 && !name_table_find(&map->line_of_site, SPAN_OF_VALUE(site), &index);
    if (is_new && ARRAY_PUSH(&map->lines, (SourceLine){.file = NULL}) &&
        name_table_add(&map->line_of_site, SPAN_OF_VALUE(site), map->lines.count - 1)) {
        (void)ARRAY_PUSH(&map->wanted, site);
    }
}

/* NULL when memory runs out. */
static const SourceFile *file_at(SourceMap *map, Span path, const NameList *sources)
{
    for (size_t i = 0; i < map->files.count; i++) {
        if (span_equals(span_of(map->files.items[i].path), path)) {
            return &map->files.items[i];
        }
    }
    SourceFile file = {.path = span_copy(path)};
    const char *name = file.path;
    const char *why = NULL;
    for (size_t i = 0; file.path && i < sources->count; i++) {
        if (file_stamps_same_file(file_stamp(file.path), file_stamp(sources->items[i]))) {
            name = sources->items[i];
        }
    }
    file.shown = name ? span_copy(span_of(name)) : NULL;
    if (file.shown && file_read(file.path, LIMIT_TEXT_BYTES, &file.text, &why)) {
        text_decode(&file.text);
    }
    if (!file.shown || !ARRAY_PUSH(&map->files, file)) {
        free(file.path);
        free(file.shown);
        free(file.text.data);
        return NULL;
    }
    return &map->files.items[map->files.count - 1];
}

static void copy_text(const SourceFile *file, SourceLine *line)
{
    Span rest = {file->text.data, file->text.data + file->text.size};
    for (size_t i = 1; i < line->line && !span_is_empty(rest); i++) {
        span_take_line(&rest);
    }
    unicode_copy_printable(span_trim(span_take_line(&rest)), line->text, sizeof line->text);
}

/* `place` is as "lab3.c:40 (discriminator 2)". */
static void read_place(SourceMap *map, Span place, const NameList *sources, SourceLine *line)
{
    const char *colon = place.end;
    while (colon > place.start && colon[-1] != ':') {
        colon--;
    }
    const size_t number = colon > place.start ? strtoul(colon, NULL, 10) : 0;
    const SourceFile *file =
        number > 0 ? file_at(map, (Span){place.start, colon - 1}, sources) : NULL;
    if (file) {
        line->file = file->shown;
        line->line = number;
    }
    if (file && file->text.data) {
        copy_text(file, line);
    }
}

void source_map_fill(SourceMap *map, Workshop *workshop, const Channel *channel,
                     const NameList *sources)
{
    Path executable;
    Bytes answer = {0};
    snprintf(executable.text, sizeof executable.text, "%.*s", (int)sizeof channel->executable - 1,
             channel->executable);
    if (map->wanted.count > 0 && workshop_look_up(workshop, executable.text, map->wanted.items,
                                                  map->wanted.count, &answer)) {
        Span rest = {answer.data, answer.data + answer.size};
        for (size_t i = 0; i < map->wanted.count; i++) {
            size_t index = 0;
            name_table_find(&map->line_of_site, SPAN_OF_VALUE(map->wanted.items[i]), &index);
            SourceLine *line = &map->lines.items[index];
            const Span function = span_before(span_take_line(&rest), '(');
            if (!span_is(function, "??")) {
                unicode_copy_printable(function, line->function, sizeof line->function);
            }
            read_place(map, span_take_line(&rest), sources, line);
        }
    }
    free(answer.data);
    map->wanted.count = 0;
}

const SourceLine *source_map_find(const SourceMap *map, Site site)
{
    static const SourceLine UNKNOWN = {.file = NULL};
    size_t index = 0;
    return name_table_find(&map->line_of_site, SPAN_OF_VALUE(site), &index)
               ? &map->lines.items[index]
               : &UNKNOWN;
}

void source_map_release(SourceMap *map)
{
    for (size_t i = 0; i < map->files.count; i++) {
        free(map->files.items[i].path);
        free(map->files.items[i].shown);
        free(map->files.items[i].text.data);
    }
    name_table_release(&map->line_of_site);
    free(map->lines.items);
    free(map->files.items);
    free(map->wanted.items);
    *map = (SourceMap){0};
}
