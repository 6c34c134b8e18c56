#include "formats/obj/obj_libraries.h"

#include "base/core/text.h"
#include "formats/obj/mtl.h"

#include <stdlib.h>

typedef struct Search {
    MaterialNames *names;
    Assets *assets;
    const char *model_path;
    Report *report;
    NameTable files_read; /* joined models name the same library again and again */
    bool any_missing;
} Search;

static void read_library(Search *search, const char *path, size_t line)
{
    size_t unused = 0;
    if (name_table_find(&search->files_read, span_of(path), &unused)) {
        return;
    }
    name_table_add(&search->files_read, span_of(path), 0);
    Bytes text;
    const char *why = "";
    if (!assets_read_text(search->assets, path, &text, &why)) {
        report_warning(search->report, (Place){search->model_path, line},
                       "cannot read the material library '%s': %s", path, why);
        search->any_missing = true;
        return;
    }
    assets_check_ending(search->assets, text);
    mtl_read(text, path, search->model_path, search->names, search->assets);
    free(text.data);
}

static bool find_and_read(Search *search, Span name, size_t line)
{
    Path found;
    if (!finder_find(&search->assets->finder, search->model_path, name, &found)) {
        return false;
    }
    read_library(search, found.text, line);
    return true;
}

/* People rename a model and its library together, which leaves the old name inside the model. */
static bool find_namesake(Search *search, Path *found)
{
    const Span stem = path_stem(search->model_path);
    Path name;
    snprintf(name.text, sizeof name.text, "%.*s.mtl", (int)span_length(stem), stem.start);
    return finder_find(&search->assets->finder, search->model_path, span_of(name.text), found);
}

/* Spaces both separate names and occur in them. A name runs to a closing quote or to ".mtl". */
static Span take_name(Span *rest)
{
    *rest = span_trim(*rest);
    const char *const start = rest->start;
    const bool quoted = span_starts_with(*rest, "\"");
    Span word = span_take_word(rest);
    while (!span_is_empty(*rest) && !span_ends_with(word, quoted ? "\"" : ".mtl")) {
        word = span_take_word(rest);
    }
    return (Span){start, word.end};
}

static void read_statement(Search *search, LibraryStatement statement)
{
    if (find_and_read(search, statement.names, statement.line)) {
        return;
    }
    for (Span rest = text_name_without_comment(statement.names); !span_is_empty(rest);) {
        const Span name = take_name(&rest);
        if (span_starts_with(name, "#")) {
            break;
        }
        if (find_and_read(search, name, statement.line)) {
            continue;
        }
        const Place place = {search->model_path, statement.line};
        Path namesake;
        if (find_namesake(search, &namesake)) {
            report_warning(search->report, place,
                           "cannot find the material library '%.*s'; using '%s'", SPAN_SHOWN(name),
                           path_name(namesake.text));
            read_library(search, namesake.text, statement.line);
        } else {
            report_warning(search->report, place, "cannot find the material library '%.*s'",
                           SPAN_SHOWN(name));
            search->any_missing = true;
        }
    }
}

static bool is_undefined(const MaterialNames *names, size_t index)
{
    /* These are how exporters say that a face has no material. */
    const Span name = span_of(names->draft->materials.items[index].name);
    return names->uses.items[index].match == MATCH_NONE && !span_is(name, "default") &&
           !span_is(name, "(null)") && !span_is(name, "none");
}

bool obj_libraries_add_own(Libraries *libraries, Span statement, size_t line)
{
    for (; libraries->own_lines + 1 < line; libraries->own_lines++) {
        if (!ARRAY_PUSH(&libraries->own_text, '\n')) {
            return false;
        }
    }
    if (!ARRAY_APPEND(&libraries->own_text, statement.start, span_length(statement)) ||
        !ARRAY_RESERVE(&libraries->own_text, libraries->own_text.count + 1)) {
        return false;
    }
    libraries->own_text.items[libraries->own_text.count] = '\0';
    return true;
}

void obj_libraries_read(Libraries *libraries, MaterialNames *names, Assets *assets)
{
    const size_t count = libraries->named.count;
    const Draft *draft = names->draft;
    Search search = {
        .names = names, .assets = assets, .model_path = draft->path, .report = draft->report};
    if (libraries->own_text.count > 0) {
        mtl_read((Bytes){libraries->own_text.items, libraries->own_text.count}, draft->path,
                 draft->path, names, assets);
    }
    for (size_t i = 0; i < count; i++) {
        read_statement(&search, libraries->named.items[i]);
    }
    bool any_undefined = false;
    for (size_t i = 0; i < names->uses.count; i++) {
        any_undefined |= is_undefined(names, i);
    }
    Path namesake;
    if (any_undefined && find_namesake(&search, &namesake)) {
        read_library(&search, namesake.text, 0);
    }
    assets->loose_ends += any_undefined && count > 0 && !search.any_missing;
    for (size_t i = 0; i < names->uses.count && !search.any_missing; i++) {
        if (is_undefined(names, i)) {
            const Span name = span_of(draft->materials.items[i].name);
            report_warning(draft->report, (Place){draft->path, names->uses.items[i].line},
                           "no library defines the material '%.*s'; shown grey", SPAN_SHOWN(name));
        }
    }
    name_table_release(&search.files_read);
}
