#include "formats/obj/material_names.h"

#include "base/core/loose_key.h"
#include "base/core/path.h"
#include "base/core/text.h"
#include "base/core/unicode.h"
#include "base/system/code_page.h"

#include <stdlib.h>

static Span bare_name(Span name)
{
    return span_unquote(text_name_without_comment(name));
}

/* Spelling 0 is the name as it stands; the others read it in each legacy code page. */
static size_t spelling_count(Span name)
{
    return unicode_is_utf8(name) ? 1 : 1 + CODE_PAGE_COUNT;
}

static char *loose_key(Span name, size_t spelling)
{
    Path converted;
    if (spelling > 0 &&
        code_page_to_utf8(spelling - 1, name, converted.text, sizeof converted.text)) {
        name = span_of(converted.text);
    }
    return loose_key_of(bare_name(name));
}

/* The first material with that loose name, as index + 1, or 0. */
static size_t find_alike(const MaterialNames *names, Span name)
{
    bool found = false;
    size_t index = 0;
    for (size_t spelling = 0; !found && spelling < spelling_count(name); spelling++) {
        char *key = loose_key(name, spelling);
        found = key && name_table_find(&names->loose, span_of(key), &index);
        free(key);
    }
    return found ? index + 1 : 0;
}

static bool index_loosely(MaterialNames *names, Span name, size_t index)
{
    const size_t first = find_alike(names, name);
    if (first > 0) {
        names->uses.items[index].alike = names->uses.items[first - 1].alike;
        names->uses.items[first - 1].alike = index + 1;
        return true;
    }
    bool added = true;
    for (size_t spelling = 0; added && spelling < spelling_count(name); spelling++) {
        char *key = loose_key(name, spelling);
        added = key && name_table_add(&names->loose, span_of(key), index);
        free(key);
    }
    return added;
}

bool material_names_use(MaterialNames *names, Span name, size_t line, uint32_t *material)
{
    name = span_trim(name);
    size_t index = names->uses.count;
    if (!name_table_find(&names->exact, name, &index)) {
        const bool is_default = span_is_empty(name);
        if (!draft_add_material(names->draft, is_default ? span_of("default") : bare_name(name))) {
            return false;
        }
        if (!ARRAY_PUSH(&names->uses, (MaterialUse){.line = is_default ? 0 : line}) ||
            !name_table_add(&names->exact, name, index) || !index_loosely(names, name, index)) {
            return draft_out_of_memory(names->draft);
        }
    }
    *material = (uint32_t)index;
    return true;
}

bool material_names_want(const MaterialNames *names, Span name)
{
    size_t index = 0;
    if (name_table_find(&names->exact, span_trim(name), &index) &&
        names->uses.items[index].match < MATCH_EXACT) {
        return true;
    }
    const size_t first = find_alike(names, name);
    return first > 0 && names->uses.items[first - 1].match == MATCH_NONE;
}

static void define(MaterialNames *names, size_t index, NameMatch match, const Material *definition)
{
    if (names->uses.items[index].match < match) {
        Material *material = &names->draft->materials.items[index];
        char *const name = material->name;
        *material = *definition;
        material->name = name;
        names->uses.items[index].match = match;
    }
}

void material_names_define(MaterialNames *names, Span name, const Material *definition)
{
    /* A whole chain is defined at once, so its head tells whether that has happened. */
    const size_t first = find_alike(names, name);
    const bool chain_waits = first > 0 && names->uses.items[first - 1].match == MATCH_NONE;
    for (size_t link = first; chain_waits && link > 0; link = names->uses.items[link - 1].alike) {
        define(names, link - 1, MATCH_LOOSE, definition);
    }
    size_t index = 0;
    if (name_table_find(&names->exact, span_trim(name), &index)) {
        define(names, index, MATCH_EXACT, definition);
    }
}

void material_names_release(MaterialNames *names)
{
    free(names->uses.items);
    name_table_release(&names->exact);
    name_table_release(&names->loose);
}
