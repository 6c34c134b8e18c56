#include "model/assets/finder.h"

#include "base/core/loose_key.h"
#include "base/core/path_syntax.h"
#include "base/core/unicode.h"
#include "base/system/code_page.h"
#include "base/system/file.h"
#include "base/system/folder.h"
#include "model/assets/udim.h"

#include <stdlib.h>
#include <string.h>

/* Where archives keep images, besides the model's own folder. */
static const char *const NEARBY_FOLDERS[] = {
    "textures",
    "texture",
    "tex",
    "maps",
    "images",
    "img",
    "materials",
    "materials/textures",
    "sourceimages",
    "../textures",
    "../texture",
    "../tex",
    "../maps",
    "../images",
    "../sourceimages",
    "../materials/textures",
    "../../textures",
    "../../texture",
};

enum { MOST_FOLDERS_KEPT = 8 };

typedef struct Listing {
    NameList names;
    NameTable name_of_loose_key;
} Listing;

static void release_listing(Listing *listing)
{
    if (listing) {
        name_list_release(&listing->names);
        name_table_release(&listing->name_of_loose_key);
        free(listing);
    }
}

static void index_spelling(Listing *listing, const char *spelling, size_t index)
{
    char *key = loose_key_of(span_of(spelling));
    if (key) {
        name_table_add(&listing->name_of_loose_key, span_of(key), index);
    }
    free(key);
}

/* Unzipping leaves names on disk in legacy code pages too, so those are indexed in each. */
static void index_names(Listing *listing)
{
    for (size_t i = 0; i < listing->names.count; i++) {
        const Span name = span_of(listing->names.items[i]);
        index_spelling(listing, name.start, i);
        for (size_t page = 0; page < CODE_PAGE_COUNT && unicode_may_be_legacy(name); page++) {
            Path converted;
            if (code_page_to_utf8(page, name, converted.text, sizeof converted.text)) {
                index_spelling(listing, converted.text, i);
            }
        }
    }
}

static const Listing *listing_of(Finder *finder, const char *folder)
{
    size_t index = 0;
    if (name_table_find(&finder->listing_of_folder, span_of(folder), &index)) {
        return finder->listings.items[index];
    }
    Listing *listing = calloc(1, sizeof *listing);
    if (!listing || !ARRAY_PUSH(&finder->listings, listing)) {
        release_listing(listing);
        return NULL;
    }
    name_table_add(&finder->listing_of_folder, span_of(folder), finder->listings.count - 1);
    folder_list(folder, &listing->names);
    index_names(listing);
    return listing;
}

/* Extends `path` by the entry whose name is, loosely, `name`. An exact match is preferred. */
static bool descend(Finder *finder, Path *path, Span name)
{
    const Span folder = span_of(path->text);
    if (span_is_empty(name) || span_is(name, ".")) {
        return true;
    }
    if (span_starts_with(name, ".")) {
        return path_join(path, folder, name); /* ".." and hidden names are not listed */
    }
    const Listing *listing = listing_of(finder, path->text);
    char *key = listing ? loose_key_of(name) : NULL;
    size_t index = 0;
    const bool listed = key && name_table_find(&listing->name_of_loose_key, span_of(key), &index);
    free(key);
    if (!listed || !path_join(path, folder, name)) {
        return false;
    }
    return file_stamp(path->text).kind != FILE_MISSING ||
           path_join(path, folder, span_of(listing->names.items[index]));
}

static bool walk(Finder *finder, Path *path, Span relative)
{
    while (!span_is_empty(relative)) {
        const Span step = span_before(relative, '/');
        if (!descend(finder, path, step)) {
            return false;
        }
        relative.start = step.end + (step.end < relative.end);
    }
    return true;
}

static bool find_below(Finder *finder, Span home, Span folder, const char *name, Path *found)
{
    return path_join(found, span_of(""), home) && walk(finder, found, folder) &&
           walk(finder, found, span_of(name)) && file_stamp(found->text).kind == FILE_REGULAR;
}

/* `name` has forward slashes by now. */
static bool find_spelling(Finder *finder, const char *referrer, const char *name, Path *found)
{
    if (finder->archive) {
        const ArchiveEntry *entry = archive_find(finder->archive, referrer, name);
        return entry && path_join(found, span_of(""), span_of(entry->path));
    }
    const Span home = path_folder(referrer);
    /* Windows would offer that host the user's login, or wait long for one that is gone. */
    if (!path_names_other_host(name, referrer) && path_join(found, home, span_of(name)) &&
        file_stamp(found->text).kind == FILE_REGULAR) {
        return true;
    }
    size_t folders = 0;
    for (const char *at = name; *at; at++) {
        folders += *at == '/';
    }
    /* C:/work/maps/oak.png may be here as work/maps/oak.png, maps/oak.png or oak.png. */
    for (const char *tail = name; folders > 0; tail = strchr(tail, '/') + 1, folders--) {
        if (folders <= MOST_FOLDERS_KEPT && find_below(finder, home, span_of(""), tail, found)) {
            return true;
        }
    }
    const char *bare = path_name(name);
    if (find_below(finder, home, span_of(""), bare, found) ||
        find_below(finder, home, path_stem(referrer), bare, found)) {
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(NEARBY_FOLDERS); i++) {
        if (find_below(finder, home, span_of(NEARBY_FOLDERS[i]), bare, found)) {
            return true;
        }
    }
    return find_below(finder, home, span_of(".."), bare, found);
}

static bool find_name(Finder *finder, const char *referrer, Path *name, Path *found)
{
    for (char *at = name->text; (at = strchr(at, '\\'));) {
        *at = '/';
    }
    const char *start = name->text;
    while (start[0] == '.' && start[1] == '/') {
        start += 1 + strspn(start + 1, "/");
    }
    const bool is_found =
        find_spelling(finder, referrer, start, found) ||
        (path_decode_percents(name->text) && find_spelling(finder, referrer, name->text, found));
    if (is_found && !finder->archive) {
        file_correct_case(found, span_length(path_folder(referrer)));
    }
    return is_found;
}

/* As a shell would write "my model" without quotes. */
static bool unescape_spaces(Span name, Path *plain)
{
    size_t length = 0;
    for (const char *at = name.start; at < name.end; at++) {
        if (!(at[0] == '\\' && at + 1 < name.end && at[1] == ' ')) {
            plain->text[length++] = *at;
        }
    }
    plain->text[length] = '\0';
    return length < span_length(name);
}

static bool find_file(Finder *finder, const char *referrer, Span name, Path *found)
{
    Path spelling;
    name = span_unquote(name);
    if (span_is_empty(name) || !path_join(&spelling, span_of(""), name)) {
        return false;
    }
    if (find_name(finder, referrer, &spelling, found) ||
        (unescape_spaces(name, &spelling) && find_name(finder, referrer, &spelling, found))) {
        return true;
    }
    /* Converted before it is split: in Shift JIS, half of a character can look like a backslash. */
    for (size_t page = 0; page < CODE_PAGE_COUNT && unicode_may_be_legacy(name); page++) {
        if (code_page_to_utf8(page, name, spelling.text, sizeof spelling.text) &&
            find_name(finder, referrer, &spelling, found)) {
            return true;
        }
    }
    return false;
}

/* The path of the first tile that there is, with the mark put back in place of its number. */
static bool find_tiles(Finder *finder, const char *referrer, Span name, Path *found)
{
    Path pattern;
    Path tile;
    if (!path_join(&pattern, span_of(""), name)) {
        return false;
    }
    for (int number = UDIM_FIRST; number <= UDIM_LAST; number++) {
        udim_path(pattern.text, number, &tile);
        if (find_file(finder, referrer, span_of(tile.text), found)) {
            return udim_pattern(found, number);
        }
    }
    return false;
}

bool finder_find(Finder *finder, const char *referrer, Span name, Path *found)
{
    return (udim_is_pattern(name) ? find_tiles : find_file)(finder, referrer, name, found);
}

bool finder_find_image(Finder *finder, const char *referrer, Span name, Path *found)
{
    static const char *const EXTENSIONS[] = {".png", ".jpg",  ".jpeg", ".tga",
                                             ".tif", ".tiff", ".bmp",  ".webp"};
    Path given;
    if (finder_find(finder, referrer, name, found)) {
        return true;
    }
    if (!path_join(&given, span_of(""), span_unquote(name)) || !*given.text) {
        return false;
    }
    /* A converter replaces the extension, or adds its own after it. */
    const int lengths[] = {(int)(path_extension(given.text) - given.text), (int)strlen(given.text)};
    for (size_t i = 0; i < COUNT_OF(lengths) * COUNT_OF(EXTENSIONS); i++) {
        char other[sizeof given.text + 8];
        snprintf(other, sizeof other, "%.*s%s", lengths[i / COUNT_OF(EXTENSIONS)], given.text,
                 EXTENSIONS[i % COUNT_OF(EXTENSIONS)]);
        if (finder_find(finder, referrer, span_of(other), found)) {
            return true;
        }
    }
    return false;
}

void finder_release(Finder *finder)
{
    for (size_t i = 0; i < finder->listings.count; i++) {
        release_listing(finder->listings.items[i]);
    }
    free(finder->listings.items);
    name_table_release(&finder->listing_of_folder);
    *finder = (Finder){0};
}
