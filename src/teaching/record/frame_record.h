/* One frame of a program, as the tap writes it down: a FrameRecord, and then each of its tables.
 * Plain data with no pointers, since it goes from one process to another. */
#ifndef VITRINE_TEACHING_RECORD_FRAME_RECORD_H
#define VITRINE_TEACHING_RECORD_FRAME_RECORD_H

#include "model/mesh/mesh.h"
#include "scene/core/light.h"
#include "scene/core/manner.h"

/* The place in the program's own file that a call returns to; 0 if it is not known. */
typedef uint64_t Site;

/* For records that are copied whole, padding and all. */
/* NOLINTNEXTLINE(bugprone-suspicious-memory-comparison,cert-exp42-c,cert-flp37-c) */
#define SAME_BYTES(a, b) (memcmp(&(a), &(b), sizeof(a)) == 0)

typedef struct CallName {
    char text[32];
} CallName;

/* What a program uses that Vitrine does not draw. Each has a bit in an OmissionSet. */
typedef enum Omission {
    OMITS_SHADERS,
    OMITS_STENCIL,
    OMITS_ACCUMULATION,
    OMITS_PIXELS,
    OMITS_FRAMEBUFFERS,
    OMITS_TEXTURE_UNITS,
    OMITS_TEXTURE_KINDS,
    OMITS_PROJECTED_TEXTURES,
    OMITS_MIPMAPS,
    OMITS_VERTEX_EXTRAS,
    OMITS_BLENDING,
    OMITS_STIPPLE,
    OMITS_CALLS_IN_PRIMITIVES,
    OMITS_NEWER_DRAWS,
    OMITS_OTHER_WINDOWS,
    OMITS_EXCESS,
    OMISSION_COUNT
} Omission;

typedef uint32_t OmissionSet;

/* A vertex's attributes, a bit for each. */
enum { HAS_COLOR = 1, HAS_NORMAL = 2, HAS_TEXCOORD = 4, HAS_ALL = 7 };

typedef struct VertexRecord {
    Vertex vertex;      /* as the program gave it, before any matrix */
    uint8_t known;      /* the attributes that are filled in */
    bool hides_edge;    /* glEdgeFlag is off */
    uint8_t evaluation; /* within the tap, an Evaluation that is still to be done */
} VertexRecord;

/* What lies between one glBegin and its glEnd. */
typedef struct RunRecord {
    GlChoice mode;
    uint32_t first, count; /* among its draw's vertices */
    uint32_t first_index;  /* or NO_INDICES; else `count` indices, which `first` is added to */
} RunRecord;

#define NO_INDICES UINT32_MAX

/* In eye space, where OpenGL keeps it. */
typedef struct LightRecord {
    vec4s position, ambient, diffuse, specular;
    vec3s spot_direction;
    float spot_exponent, spot_cutoff;
    float attenuation[3]; /* constant, linear, quadratic */
} LightRecord;

typedef struct LightingRecord {
    LightSet enabled;
    vec4s ambient;
    LightRecord lights[MOST_LIGHTS];
} LightingRecord;

typedef enum TextureStatus {
    TEXTURE_NONE,
    TEXTURE_DISABLED, /* the one that is bound has an image */
    TEXTURE_EMPTY,    /* these three are enabled */
    TEXTURE_LACKS_MIPMAPS,
    TEXTURE_READY,
} TextureStatus;

enum { TEXTURE_COORDINATES = 4, MOST_CLIP_PLANES = 6 };

typedef struct TextureRecord {
    TextureStatus status;
    uint32_t name;
    bool has_color, has_alpha;
    int width, height; /* of its RGBA texels, if it is ready and they could be had; else 0 */
    uint32_t offset;   /* of those among the shared texels */
    mat4s matrix;
    GlChoice generators[TEXTURE_COORDINATES]; /* glTexGen's modes, or 0 */
    vec4s planes[TEXTURE_COORDINATES];
} TextureRecord;

/* What has become of the last glOrtho, glFrustum or gluPerspective on the projection stack. */
typedef enum LensFate {
    LENS_NEVER_SET,
    LENS_SET,
    LENS_WIPED,  /* by glLoadIdentity */
    LENS_REFUSED /* by gluPerspective, which then does nothing */
} LensFate;

typedef struct StateRecord {
    Manner manner;
    TextureRecord texture;
    GlChoice polygon_modes[2]; /* front, back */
    bool normalizes, rescales_normals;
    bool has_shaders;
    bool asks_for_depth_test; /* which the manner lacks if there is no depth buffer */
    uint32_t clip_plane_count;
    vec4s clip_planes[MOST_CLIP_PLANES]; /* in eye space */
    OmissionSet omissions;
    LensFate lens_fate;

    /* The modelview matrix just after the last gluLookAt, and what that was told is up. */
    mat4s looked_at;
    vec3s up;
    Site look_site;
} StateRecord;

/* The vertices of the last two are in the window: pixels across and up, and depth from 0 to 1. */
typedef enum DrawKind { DRAW_OF_GEOMETRY, DRAW_OF_BITMAP, DRAW_OF_CLEARING } DrawKind;

/* Consecutive runs that come from one place in the program, with no change of state between. */
typedef struct DrawRecord {
    DrawKind kind;
    Primitive primitive;
    CallName call;
    Site site, list_site; /* the second is where its display list was called, if it is in one */
    uint32_t state, lighting;
    mat4s modelview;
    FaceColors faces[2];
    uint32_t given;     /* the attributes that were set for it, and not left over from earlier */
    bool is_by_library; /* GLUT or GLU made its vertices */
    bool is_indexed;    /* by glDrawElements or the like */
    uint32_t first_run, run_count;
    uint32_t first_vertex, vertex_count;
} DrawRecord;

typedef enum RecordTable {
    TABLE_OF_DRAWS,
    TABLE_OF_STATES,
    TABLE_OF_LIGHTINGS,
    TABLE_OF_RUNS,
    TABLE_OF_VERTICES,
    TABLE_OF_INDICES,
    TABLE_COUNT
} RecordTable;

/* Switches that the program has turned on at some time, a bit for each. */
enum { HABIT_OF_TEXTURES = 1, HABIT_OF_BLENDING = 2 };

/* All that was drawn since the window was last cleared. */
typedef struct FrameRecord {
    uint32_t number; /* from 1 */
    Rect window;     /* on the screen, from its top left */
    vec4s background;
    vec4s raster_color; /* as the frame begins */
    vec3s drift;        /* of its first geometry since the frame before, in eye space */
    float cleared_depth;
    bool clears_color, clears_depth;
    bool masks_depth; /* glDepthMask kept glClear from clearing it */
    bool needs_swap;  /* it is drawn in a back buffer */
    bool was_shown;   /* or any frame before it */
    Site clear_site, last_site;
    uint32_t habits;
    OmissionSet omissions;
    uint32_t counts[TABLE_COUNT];
} FrameRecord;

static inline size_t record_item_size(RecordTable table)
{
    static const size_t SIZES[TABLE_COUNT] = {sizeof(DrawRecord),     sizeof(StateRecord),
                                              sizeof(LightingRecord), sizeof(RunRecord),
                                              sizeof(VertexRecord),   sizeof(uint32_t)};
    return SIZES[table];
}

/* Where a table starts, in bytes from the start of the frame. TABLE_COUNT gives the end. */
static inline uint64_t record_table_offset(const FrameRecord *frame, RecordTable table)
{
    uint64_t offset = sizeof *frame;
    for (RecordTable before = 0; before < table; before++) {
        offset += (uint64_t)frame->counts[before] * record_item_size(before);
    }
    return offset;
}

#endif
