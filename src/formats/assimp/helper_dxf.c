/* The file is pairs of lines: a code and a value. */
#include "formats/assimp/helper_dxf.h"

#include "base/core/number.h"
#include "base/core/text.h"

enum { ARC, POLYLINE_SEGMENT };

static const struct {
    const char *entity, *one, *many;
} KINDS[] = {
    [ARC] = {"ARC", "arc", "arcs"},
    [POLYLINE_SEGMENT] = {NULL, "segment of a polyline", "segments of polylines"},
    {"CIRCLE", "circle", "circles"},
    {"ELLIPSE", "ellipse", "ellipses"},
    {"SPLINE", "spline", "splines"},
    {"LWPOLYLINE", "lightweight polyline", "lightweight polylines"},
    {"SOLID", "filled shape", "filled shapes"},
    {"HATCH", "hatching", "hatchings"},
    {"MESH", "mesh", "meshes"},
    {"3DSOLID", "solid", "solids"},
    {"REGION", "region", "regions"},
};

typedef struct Survey {
    size_t counts[COUNT_OF(KINDS)];
    size_t line, first_line;
    Span entity;
    bool is_in_path; /* a polyline that is no mesh of faces */
    size_t vertices; /* of that, so far */
} Survey;

static void count(Survey *survey, size_t kind)
{
    survey->counts[kind]++;
    survey->first_line = survey->first_line > 0 ? survey->first_line : survey->line;
}

static void begin_entity(Survey *survey, Span name)
{
    survey->entity = name;
    for (size_t kind = 0; kind < COUNT_OF(KINDS); kind++) {
        if (KINDS[kind].entity && span_is(name, KINDS[kind].entity)) {
            count(survey, kind);
        }
    }
    if (!span_is(name, "VERTEX")) {
        survey->is_in_path = span_is(name, "POLYLINE");
        survey->vertices = 0;
    } else if (survey->is_in_path && ++survey->vertices > 1 && survey->vertices % 2 == 1) {
        count(survey, POLYLINE_SEGMENT); /* Assimp joins a path's vertices only in pairs */
    }
}

static void take_pair(Survey *survey, Span code, Span value)
{
    enum { MESH_OF_FACES = 64 };
    int64_t flags = 0;
    double bulge = 0;
    if (span_is(code, "0")) {
        begin_entity(survey, value);
    } else if (span_is(code, "70") && span_is(survey->entity, "POLYLINE")) {
        number_parse_integer(value, &flags);
        survey->is_in_path = (flags & MESH_OF_FACES) == 0;
    } else if (span_is(code, "42") && span_is(survey->entity, "VERTEX") &&
               number_parse(value, &bulge) && bulge != 0) {
        count(survey, ARC);
    }
}

void helper_survey_dxf(Bytes file, const char *path, Report *report)
{
    Survey survey = {.entity = span_of("")};
    Lines lines = lines_of(file);
    for (Span code, value; lines_next(&lines, &code) && lines_next(&lines, &value);) {
        survey.line = lines.number;
        take_pair(&survey, span_trim(code), span_trim(value));
    }
    char list[REPORT_TEXT_SIZE / 2] = "";
    for (size_t kind = 0; kind < COUNT_OF(KINDS); kind++) {
        const size_t used = strlen(list);
        const size_t number = survey.counts[kind];
        if (number > 0) {
            snprintf(list + used, sizeof list - used, "%s%zu %s", used > 0 ? ", " : "", number,
                     number == 1 ? KINDS[kind].one : KINDS[kind].many);
        }
    }
    if (*list) {
        report_warning(report, (Place){path, survey.first_line},
                       "left out: %s; of DXF, only single lines and 3D faces are drawn", list);
    }
}
