/* An XML document as a tree of elements, each with its line. expat does the parsing. */
#ifndef VITRINE_SCENE_XML_XML_H
#define VITRINE_SCENE_XML_XML_H

#include "base/core/bytes.h"
#include "base/core/report.h"

typedef struct XmlAttribute {
    const char *name, *value;
    size_t line;
    bool taken; /* set by whoever reads it, so that the rest can be reported as unknown */
} XmlAttribute;

typedef struct XmlElement {
    const char *name;
    size_t line;
    struct XmlElement *parent, *first_child, *last_child, *next;
    char *text; /* or NULL; all that stands in it outside its children, from `text_line` on */
    size_t text_size, text_line, text_end_line;
    size_t attribute_count;
    XmlAttribute attributes[];
} XmlElement;

/* Parses decoded text. Entities and nesting past the limit are errors, and so is text between
 * elements, but for a lesson's outside its scene. Returns the root, which the caller releases, or
 * NULL with an error. */
XmlElement *xml_parse(Bytes text, const char *path, Report *report);
void xml_release(XmlElement *root);

size_t xml_child_count(const XmlElement *element);

#endif
