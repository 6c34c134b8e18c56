/* Geometry as a file states it: polygons of any size whose corners index separate lists, perhaps
 * wrongly. Every reader fills a draft, and mesh_from_draft makes a mesh of it. */
#ifndef VITRINE_MODEL_MESH_DRAFT_H
#define VITRINE_MODEL_MESH_DRAFT_H

#include "base/core/limits.h"
#include "base/core/name_table.h"
#include "base/core/report.h"
#include "base/core/span.h"
#include "model/mesh/mesh.h"

#define DRAFT_ABSENT UINT32_MAX

/* Any other value is a smoothing group, whose faces blend their normals at any angle. */
#define SMOOTH_NEVER 0U
#define SMOOTH_BELOW_CREASE_ANGLE UINT32_MAX

enum { GROUP_BITS = 24, GROUP_MASK = (1 << GROUP_BITS) - 1 };

/* Indices count from 0. */
typedef struct Corner {
    uint32_t position, texcoord, normal;
} Corner;

/* A polygon, a chain of lines or a set of points. */
typedef struct Element {
    Primitive primitive;
    bool is_one_sided;
    unsigned group : GROUP_BITS; /* 0 if the file has named none */
    uint32_t first_corner, corner_count;
    uint32_t material;
    uint32_t smoothing;
    uint32_t line; /* for messages; 0 in a binary file */
} Element;

/* The elements from that corner on, up to the next run, are moved by one joint. */
typedef struct JointRun {
    uint32_t first_corner, joint;
} JointRun;

/* What few vertices have. */
typedef struct Extra {
    float alpha;
    vec2s second_texcoord;
} Extra;

typedef struct Draft {
    const char *path;
    Report *report;
    ARRAY(Precise3) positions; /* NaN where the file's was unusable */
    ARRAY(vec3s) colors;       /* by position, 0 to 1; negative or past the end for none */
    ARRAY(Extra) extras;       /* by position; past the end for none */
    ARRAY(vec3s) normals;      /* of length 1, or 0 where the file's was unusable */
    ARRAY(vec2s) texcoords;
    ARRAY(Corner) corners;
    ARRAY(Element) elements;
    ARRAY(Material) materials;
    ARRAY(char *) group_names; /* of groups 1 and up: the objects, solids or groups that it names */
    NameTable group_of_name;
    Linkage linkage;
    ARRAY(JointRun) joint_runs;
    UpChoice up;       /* as far as the reader can tell; UP_AUTO if it cannot */
    bool is_cut_short; /* the file ends before it should */
    bool is_welded;    /* no two positions are equal */

    /* For a slicer's project. */
    size_t wanted_plate; /* the only one to read, counting from 1; or 0 for all */
    Plates plates;
    struct Draft *aids; /* owned, or NULL: modifiers and the like, which are no part of the model */
    bool has_named_parts; /* its groups are its parts, even if there is only one */
} Draft;

typedef struct DraftCounts {
    size_t positions, normals, texcoords, corners, elements;
} DraftCounts;

DraftCounts draft_counts(const Draft *draft);

/* Each of these is false, with an error in the report, past a limit or when memory runs out. */
bool draft_add_position(Draft *draft, Precise3 position);
bool draft_set_color(Draft *draft, size_t position, vec3s color);
bool draft_add_normal(Draft *draft, Precise3 normal);
bool draft_add_texcoord(Draft *draft, double s, double t);
bool draft_add_corner(Draft *draft, Corner corner);
bool draft_add_material(Draft *draft, Span name);

/* The draft's `aids`, which are begun if it has none. NULL with an error. */
Draft *draft_aids(Draft *draft);

/* The number of the group with that name, which is added if it is new. */
bool draft_find_group(Draft *draft, Span name, unsigned *group);

/* Sets the joint of the elements that are added from now on, counting from 1; or 0 for none. */
bool draft_set_joint(Draft *draft, size_t joint);
size_t draft_joint_of(const Draft *draft, const Element *element);

/* For formats in which a few bytes can ask for a million copies. False, with an error, if that many
 * are past the limits or would not fit in this machine. */
bool draft_can_hold(const Draft *draft, double vertices, double faces);

/* The element takes the corners from its `first_corner` to the last one added. */
bool draft_add_element(Draft *draft, Element element);

/* For readers of binary files: lengthens each list by that many items, which the caller must then
 * fill in, on any thread. `before` gets the counts that there were. */
bool draft_extend(Draft *draft, DraftCounts more, DraftCounts *before);

/* Lengthens the colours to as many as there are positions. Those from `first` on are the caller's
 * to fill in. */
bool draft_extend_colors(Draft *draft, size_t first);

/* Lengthens the extras to as many as there are positions, with ones that change nothing. */
bool draft_extend_extras(Draft *draft);

/* Copies what another draft gained between two counts. Its corners' indices stay as they are. */
bool draft_append(Draft *draft, const Draft *other, DraftCounts from, DraftCounts to);

/* A whole polygon in the first material, for shapes that are computed rather than read. */
bool draft_add_polygon(Draft *draft, const Corner *corners, size_t count);

/* Makes every usable position a point: a file with vertices alone is a point cloud. */
bool draft_add_cloud(Draft *draft, uint32_t material);

/* Files give colours from 0 to 1, to 255 or to as much as 65535, and only the values tell which.
 * The bulk of them decides, and the odd one beyond it is as bright as can be. */
void draft_rescale_colors(Draft *draft);

/* Twice the polygon's area, as a vector along its normal. Right for concave ones too. */
Precise3 draft_polygon_normal(const Draft *draft, const Element *polygon);

/* "face", "line" or "point", for messages. */
const char *element_name(Primitive primitive);

/* Both report an error at the draft's file, and return false. */
bool draft_out_of_memory(const Draft *draft);
bool draft_cannot_read(const Draft *draft, const char *why);
void draft_release(Draft *draft);

/* As a draft holds it. */
static inline Precise3 draft_checked_position(Precise3 position)
{
    const bool is_sane = fabs(position.raw[0]) <= LIMIT_COORDINATE &&
                         fabs(position.raw[1]) <= LIMIT_COORDINATE &&
                         fabs(position.raw[2]) <= LIMIT_COORDINATE;
    return is_sane ? position : (Precise3){{NAN, NAN, NAN}};
}

static inline vec2s draft_checked_texcoord(double s, double t)
{
    return (vec2s){
        {fabs(s) <= LIMIT_COORDINATE ? (float)s : 0, fabs(t) <= LIMIT_COORDINATE ? (float)t : 0}};
}

static inline Element draft_triangle(size_t first_corner)
{
    return (Element){.primitive = PRIMITIVE_TRIANGLES,
                     .first_corner = (uint32_t)first_corner,
                     .corner_count = 3,
                     .smoothing = SMOOTH_BELOW_CREASE_ANGLE};
}

static inline bool draft_position_is_usable(const Draft *draft, size_t position)
{
    return !isnan(draft->positions.items[position].raw[0]);
}

#endif
