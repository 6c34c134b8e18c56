/* All that the tap knows of one of the program's GL contexts, which is to say of one window. */
#ifndef VITRINE_TEACHING_TAP_CONTEXT_H
#define VITRINE_TEACHING_TAP_CONTEXT_H

#include "teaching/tap/real_gl.h"

/* What a call may have changed, and so has to be asked for again before the next draw. */
enum {
    CHANGES_NOTHING = 0,
    CHANGES_MATRICES = 1 << 0,
    CHANGES_MATERIAL = 1 << 1,
    CHANGES_LIGHTS = 1 << 2,
    CHANGES_TEXTURE = 1 << 3,
    CHANGES_MANNER = 1 << 4,
    CHANGES_EVALUATORS = 1 << 5,
    CHANGES_CURRENT = 1 << 6, /* the colour, normal and texture coordinates */
    CHANGES_ALL = (1 << 7) - 1,

    CHANGES_IMAGE = 1 << 7,  /* of the texture that is bound */
    CHANGES_ARRAYS = 1 << 8, /* at once, even while a display list is being made */
    CHANGES_PIXELS = 1 << 9, /* the raster position and the like, which are asked for each time */
    CHANGES_UNRECORDED = 1 << 10, /* state that a frame has no record of */

    /* What it does to a matrix stack. */
    LOADS_MATRIX = 1 << 11,
    PUSHES_MATRIX = 1 << 12,
    POPS_MATRIX = 1 << 13,
    MULTIPLIES_MATRIX = 1 << 14,
    AIMS_CAMERA = 1 << 15 /* it multiplies, by a view or a projection */
};

typedef unsigned Changes;

/* The position of such a vertex holds u and v, or their steps in the grid. */
typedef enum Evaluation {
    EVALUATED_ALREADY,
    ON_CURVE,
    ON_SURFACE,
    ON_CURVE_GRID,
    ON_SURFACE_GRID
} Evaluation;

typedef ARRAY(VertexRecord) VertexList;
typedef ARRAY(RunRecord) RunList;

/* What one call, or one glBegin and its glEnd, has drawn. */
typedef struct Batch {
    DrawKind kind;
    const char *call;
    Site site;
    bool is_by_library, is_indexed;
    uint32_t given;
    bool is_unfinished;    /* some vertices lack attributes, or are to be evaluated */
    GlChoice painted_term; /* the colours are those of a glMaterial with this name; or 0 */
    GLbitfield cleared;    /* the buffers, if it is a glClear */
    VertexList vertices;
    IndexList indices;
    RunList runs;
    uint32_t vertices_in_runs;
} Batch;

/* The first geometry of the latest frame that had any. */
typedef struct Leader {
    mat4s modelview;
    vec3s vertex;
    vec3s step; /* since the frame before */
    uint32_t frame;
} Leader;

/* The frame that is being drawn. */
typedef struct Journal {
    FrameRecord record;
    ARRAY(DrawRecord) draws;
    ARRAY(StateRecord) states;
    ARRAY(LightingRecord) lightings;
    RunList runs;
    VertexList vertices;
    IndexList indices;
    bool is_begun;          /* something has been cleared or drawn since the last swap or flush */
    bool is_swapped;        /* and so the next draw starts another */
    bool has_news;          /* since it was last published */
    bool has_depth_cleared; /* since the last draw */
    Leader leader;
} Journal;

/* The state, as the next draw will find it once `stale` has been asked for. */
typedef struct Snapshot {
    mat4s modelview;
    StateRecord state;
    LightingRecord lighting;
    FaceColors faces[2];
    Changes stale;
    OmissionSet texture_omissions, manner_omissions;
    bool draws_elsewhere; /* than in the window */
    bool needs_swap;
    bool is_in_journal; /* as the last of its states */
} Snapshot;

typedef struct KnownImage {
    GLenum target;
    TextureRecord texture; /* its name, texels and channels */
    int levels;            /* of mipmaps, from the first on, that have the size they should */
    int full_levels;
    bool has_own_mipmaps; /* that are no smaller copies of it; known once it is shared */
    unsigned round; /* of the shared texels, in which they were put there; 0 if they were not */
} KnownImage;

/* One of the arrays that glDrawArrays reads. */
typedef struct ArraySource {
    bool is_on;
    GLint size, stride;
    GLenum type;
    GLuint buffer;
    const char *pointer;
} ArraySource;

typedef enum ArrayKind {
    ARRAY_OF_POSITIONS,
    ARRAY_OF_NORMALS,
    ARRAY_OF_TEXCOORDS,
    ARRAY_OF_COLORS,
    ARRAY_KINDS
} ArrayKind;

/* One step of a display list. */
typedef struct ListItem {
    enum { ITEM_BATCH, ITEM_SEGMENT, ITEM_CALL, ITEM_CALL_FROM_BASE } kind;
    Batch batch;
    GLuint name; /* of the segment, or of the list that it calls */
    Changes changes;
    OmissionSet omissions;
    const char *last_call; /* in the segment, if that ends with a change of state; else NULL */
    Site last_site;
} ListItem;

typedef struct List {
    GLuint name;
    ARRAY(ListItem) items;
    uint32_t given; /* the attributes that it sets after its last draw */
} List;

/* The list that is being made. */
typedef struct Compiling {
    List list; /* its name is 0 if there is none */
    Site site; /* of its glNewList */
    bool executes;
    ListItem segment; /* that is open in the driver */
} Compiling;

/* What one call of the display function does to one matrix stack. */
typedef struct StackAudit {
    GLint depth; /* these two at its start */
    mat4s matrix;
    bool was_loaded, was_aimed; /* at that depth: by glLoadIdentity or the like; by gluLookAt */
    Site first_change;
    float turns[2];          /* in radians, that the last two calls left behind */
    unsigned leaks, growths; /* how many calls in a row have had those */
} StackAudit;

enum { AUDITED_STACKS = 2, REMEMBERED_PUSHES = 64 };

typedef struct Audit {
    bool is_in_display;
    unsigned displays;
    StackAudit stacks[AUDITED_STACKS]; /* modelview, projection */
    Site pushes[REMEMBERED_PUSHES];
    size_t push_count;
} Audit;

typedef struct Context {
    Snapshot snapshot;
    Journal journal;
    Audit audit;

    const void *handle;
    struct Context *next;
    bool has_display; /* a function of the program's; not so in GLUT's own menus */
    GLenum error;     /* that the program's next glGetError is to get */
    size_t weight;    /* the most vertices in any of its frames */

    bool is_in_primitive; /* between glBegin and glEnd */
    GLenum primitive_mode;
    VertexRecord current;
    uint32_t given; /* the attributes that have been set since the last draw */
    Batch batch;

    ARRAY(KnownImage) images;
    bool has_switched_units; /* of texturing, ever */
    GLuint restart_index;
    ArraySource arrays[ARRAY_KINDS];
    struct Evaluators *evaluators;

    ARRAY(List) lists;     /* in the order of their names */
    GLuint last_list_name; /* that glGenLists has given */
    Compiling compiling;
} Context;

/* That of the calling thread; NULL if it has none, or if nobody watches this process. */
Context *context_current(void);

/* `handle` is the window system's, or NULL for none. */
void context_make_current(const void *handle);
void context_destroy(const void *handle);

/* The first of all that there are, or NULL. */
Context *context_first(void);

static inline bool context_is_compiling(const Context *context)
{
    return context->compiling.list.name != 0;
}

/* False while calls only go into a display list. */
static inline bool context_executes(const Context *context)
{
    return !context_is_compiling(context) || context->compiling.executes;
}

void context_note_changes(Context *context, Changes changes);
void context_omit(Context *context, Omission omission);

void batch_release(Batch *batch);
void list_release(List *list);

#endif
