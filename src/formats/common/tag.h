/* The XML files of a 3MF package, as a stream of start tags. expat does the parsing. Elements and
 * attributes in a namespace that is foreign to 3MF are passed over, as its specification asks. */
#ifndef VITRINE_FORMATS_COMMON_TAG_H
#define VITRINE_FORMATS_COMMON_TAG_H

#include "base/core/bytes.h"
#include "base/core/report.h"
#include "base/core/span.h"

#include <stdint.h>

#define TAG_NO_INDEX UINT32_MAX

typedef struct Tag {
    const char *name; /* without its prefix */
    size_t depth;     /* 0 for the root */
    const struct TagStream *stream;
    const char **attributes; /* names and values in turn, and then NULL */
    Place place;
    Report *report;
} Tag;

typedef struct TagReader {
    /* False with an error of its own, or else because memory has run out. */
    bool (*take)(void *context, const Tag *tag);

    /* Or NULL. The start of the text in the last tag's element, if it has text and no children. */
    void (*take_text)(void *context, Span text);
    void *context;
} TagReader;

/* False with an error. */
bool tags_read(Bytes xml, const char *path, TagReader reader, Report *report);

/* An attribute; "", TAG_NO_INDEX or NaN if it is missing or not of that kind. */
const char *tag_text(const Tag *tag, const char *name);
uint32_t tag_index(const Tag *tag, const char *name);
double tag_number(const Tag *tag, const char *name);

/* The copy is the caller's, and NULL for an empty text. False when memory runs out. */
bool tag_copy_text(const Tag *tag, const char *name, char **copy);

/* The next of a list of indices. */
uint32_t tag_take_index(Span *rest);

#endif
