#include "teaching/lesson/lesson_file.h"

#include "base/core/number.h"
#include "base/core/rect.h"
#include "teaching/lesson/knob_settings.h"
#include "teaching/lesson/knobs.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct Reader {
    Lesson *lesson;
    Report *report;
    bool has_failed;
} Reader;

#define REFUSE(reader, line, ...) \
    ((reader)->has_failed =       \
         !report_error((reader)->report, (Place){(reader)->lesson->path.text, line}, __VA_ARGS__))

static bool is_named(const XmlElement *element, const char *name)
{
    return span_is(span_of(element->name), name);
}

/* NULL if it is not there. */
static const XmlAttribute *take(XmlElement *element, const char *name)
{
    for (size_t i = 0; i < element->attribute_count; i++) {
        if (span_is(span_of(element->attributes[i].name), name)) {
            element->attributes[i].taken = true;
            return &element->attributes[i];
        }
    }
    return NULL;
}

static double take_number(Reader *reader, XmlElement *element, const char *name, double otherwise)
{
    static const double LARGEST = 1e6;
    const XmlAttribute *attribute = take(element, name);
    double value = otherwise;
    if (attribute && (!number_parse_finite_list(span_of(attribute->value), &value, 1) ||
                      fabs(value) > LARGEST)) {
        REFUSE(reader, attribute->line, "%s must be a number up to a million, not '%.160s'", name,
               attribute->value);
        return otherwise;
    }
    return value;
}

static void take_words(Reader *reader, XmlElement *element, const char *name, NameList *words)
{
    const XmlAttribute *attribute = take(element, name);
    Span rest = span_of(attribute ? attribute->value : "");
    for (Span word; !span_is_empty(word = span_take_word(&rest));) {
        char text[KNOB_TEXT_SIZE];
        snprintf(text, sizeof text, "%.*s", (int)(span_length(word) % sizeof text), word.start);
        if (span_length(word) >= sizeof text || !name_list_add(words, text)) {
            REFUSE(reader, element->line, "the word '%s' is too long", text);
        }
    }
}

/* `child` is the only kind that it may have, or NULL. */
static void finish(Reader *reader, const XmlElement *element, const char *child)
{
    for (size_t i = 0; i < element->attribute_count; i++) {
        if (!element->attributes[i].taken) {
            REFUSE(reader, element->attributes[i].line, "unknown attribute '%.160s' in <%s>",
                   element->attributes[i].name, element->name);
        }
    }
    for (const XmlElement *inner = element->first_child; inner && element->parent;
         inner = inner->next) {
        if (!child || !is_named(inner, child)) {
            REFUSE(reader, inner->line, "<%.160s> cannot stand in <%s>", inner->name,
                   element->name);
        }
    }
}

/* Its text as one paragraph. */
static const char *prose_of(XmlElement *element)
{
    if (!element || !element->text) {
        return "";
    }
    char *end = element->text;
    Span rest = span_of(element->text);
    for (Span word; !span_is_empty(word = span_take_word(&rest)); end += span_length(word)) {
        if (end > element->text) {
            *end++ = ' ';
        }
        memmove(end, word.start, span_length(word));
    }
    *end = '\0';
    return element->text;
}

static int decimals_of(double number)
{
    int decimals = 0;
    while (decimals < 6 && fabs(remainder(number, pow(10, -decimals))) > 1e-9) {
        decimals++;
    }
    return decimals;
}

static void read_range(Reader *reader, XmlElement *element, Knob *knob)
{
    knob->least = take_number(reader, element, "from", 0);
    knob->most = take_number(reader, element, "to", 1);
    knob->factor = take_number(reader, element, "factor", 0);
    knob->step = take_number(reader, element, "step",
                             pow(10, floor(log10(fmax(knob->most - knob->least, 1e-4) / 20))));
    knob->decimals = int_max(decimals_of(knob->factor > 0 ? knob->factor : knob->step),
                             int_max(decimals_of(knob->least), decimals_of(knob->most)));
    if (knob->least >= knob->most || knob->step < 1e-6 ||
        (knob->factor != 0 && (knob->factor <= 1 || knob->least <= 0))) {
        REFUSE(reader, element->line,
               "from must be less than to, and step more than 0; a factor must be more than 1, "
               "with from more than 0");
    }
}

static void read_value(Reader *reader, XmlElement *element)
{
    static const char NAME_CHARACTERS[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789";
    Lesson *lesson = reader->lesson;
    const XmlAttribute *name = take(element, "name");
    if (!name || !*name->value || name->value[strspn(name->value, NAME_CHARACTERS)] ||
        knob_named(lesson, span_of(name->value))) {
        REFUSE(reader, element->line, "a value needs a name of its own, in letters and digits");
        return;
    }
    Knob *knob = &lesson->knobs[lesson->knob_count++];
    *knob =
        (Knob){.name = name->value, .meaning = prose_of(element), .line = element->line, .step = 1};
    take_words(reader, element, "words", &knob->words);
    take_words(reader, element, "synonyms", &knob->synonyms);
    knob->most = (double)knob->words.count - 1;
    if (knob->words.count == 0) {
        read_range(reader, element, knob);
    }

    char choices[512];
    const XmlAttribute *setting = take(element, "option");
    knob->setting = setting ? setting->value : NULL;
    if (setting && words_find(KNOB_SETTINGS, span_of(setting->value)) < 0) {
        words_describe(KNOB_SETTINGS, choices, sizeof choices);
        REFUSE(reader, setting->line, "option must be %s", choices);
    }
    const XmlAttribute *start = take(element, "start");
    double value = 0;
    knob->has_start = start != NULL;
    if (start && !knob_parse(knob, span_of(start->value), &value)) {
        knob_describe_choices(knob, choices, sizeof choices);
        REFUSE(reader, start->line, "%s cannot start at '%.160s': it takes %s", knob->name,
               start->value, choices);
    }
    knob_write(lesson, knob, value);
}

static void read_part(Reader *reader, XmlElement *element)
{
    Lesson *lesson = reader->lesson;
    const Code code = {element->text ? element->text : "", element->text_line};
    if (is_named(element, "text") && !*lesson->text) {
        lesson->text = prose_of(element);
    } else if (is_named(element, "helpers") && !*lesson->helpers.text) {
        lesson->helpers = code;
    } else if (is_named(element, "calls") && !*lesson->calls.text) {
        lesson->calls = code;
    } else if (is_named(element, "value") && lesson->knob_count < MOST_KNOBS) {
        read_value(reader, element);
    } else if (is_named(element, "exercise") && lesson->exercise_count < MOST_EXERCISES) {
        lesson->exercises[lesson->exercise_count++] =
            (Exercise){prose_of(element), prose_of(element->first_child)};
    } else {
        REFUSE(
            reader, element->line,
            "<%.160s> cannot stand here: a lesson has one each of <text>, <scene>, <helpers> and "
            "<calls>, up to %d of <value> and up to %d of <exercise>",
            element->name, MOST_KNOBS, MOST_EXERCISES);
    }
    finish(reader, element, is_named(element, "exercise") ? "answer" : NULL);
}

/* An attribute that names `count` values, which have words or else do not. */
static void take_knobs(Reader *reader, XmlElement *root, const char *name, const Knob **knobs,
                       size_t count, bool have_words)
{
    const XmlAttribute *attribute = take(root, name);
    Span rest = span_of(attribute ? attribute->value : "");
    for (size_t i = 0; attribute && i < count; i++) {
        knobs[i] = knob_named(reader->lesson, span_take_word(&rest));
        if (!knobs[i] || (knobs[i]->words.count > 0) != have_words) {
            REFUSE(reader, attribute->line, "%s must name %s", name,
                   have_words ? "a value that has words" : "three values that are numbers");
        }
    }
}

static void read_root(Reader *reader, XmlElement *root)
{
    Lesson *lesson = reader->lesson;
    if (take_number(reader, root, "version", 1) > LESSON_FORMAT_VERSION) {
        REFUSE(reader, root->line, "this lesson is written for a later version of Vitrine");
    }
    for (XmlElement *child = root->first_child; child && !reader->has_failed; child = child->next) {
        if (!is_named(child, "scene")) {
            read_part(reader, child);
        }
    }
    const XmlAttribute *title = take(root, "title");
    const XmlAttribute *program = take(root, "program");
    lesson->title = title ? title->value : path_name(lesson->path.text);
    lesson->program = program ? (Code){program->value, program->line} : (Code){"phong", root->line};
    take_knobs(reader, root, "light", lesson->light, COUNT_OF(lesson->light), false);
    take_knobs(reader, root, "timed", &lesson->timed, 1, true);
    finish(reader, root, NULL);
    if (span_is_empty(span_trim(span_of(lesson->calls.text)))) {
        REFUSE(reader, root->line, "a lesson needs <calls>, to draw its picture");
    }
}

bool lesson_read(Lesson *lesson, Scene *scene, const char *path, Report *report)
{
    *lesson = (Lesson){.file = scene->lesson, .text = "", .helpers.text = "", .calls.text = ""};
    scene->lesson = NULL;
    snprintf(lesson->path.text, sizeof lesson->path.text, "%s", path);
    if (!lesson->file) {
        return report_error(report, (Place){path, 0},
                            "not a lesson: it does not start with <lesson>");
    }
    Reader reader = {lesson, report, false};
    read_root(&reader, lesson->file);
    return !reader.has_failed;
}

void lesson_release(Lesson *lesson)
{
    for (size_t i = 0; i < lesson->knob_count; i++) {
        name_list_release(&lesson->knobs[i].words);
        name_list_release(&lesson->knobs[i].synonyms);
    }
    xml_release(lesson->file);
    *lesson = (Lesson){.file = NULL};
}
