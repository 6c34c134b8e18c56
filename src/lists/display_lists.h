/* A scene's geometry on the card: one display list for each mesh and material, or many if it is
 * large. The lists hold vertices and nothing else, so every pass, pipeline and placement of a mesh
 * shares them. */
#ifndef VITRINE_LISTS_DISPLAY_LISTS_H
#define VITRINE_LISTS_DISPLAY_LISTS_H

#include "gpu/gl.h"
#include "gpu/plan.h"
#include "gpu/throttle.h"
#include "lists/culling.h"

/* What one list draws. */
typedef struct Piece {
    const Mesh *mesh;
    const uint32_t *indices;
    size_t index_count;
    GLenum mode;
    Box bounds;
    const MeshPart *part;
    bool is_wanted_soon;
    GLuint lists[DRAW_STYLES]; /* 0 until it is compiled; with glPolygonMode, the first serves for
                                  all */
} Piece;

typedef struct PieceRange {
    size_t first, count;
} PieceRange;

/* The ways in which a part can be drawn. */
typedef struct PartLists {
    PieceRange plain;     /* in the file's order */
    PieceRange clustered; /* one for each cluster */
    size_t next_level;    /* where the same part is in the mesh's next level; 0 if it has none */
} PartLists;

/* A way out of a slow frame. From a time on, it is asked every few thousand triangles; after a yes,
 * nothing more is drawn until it is zeroed. */
typedef struct Interruption {
    bool (*is_wanted)(void);
    double from_seconds;
    bool has_happened;
} Interruption;

/* Starts zeroed. */
typedef struct DisplayLists {
    ARRAY(Piece) pieces;
    ARRAY(PartLists) parts;
    size_t *first_part_of_mesh;
    const Plan *plan;
    size_t next_piece; /* all before it that are wanted soon are compiled */
    bool lacks_a_list; /* GL had no name left for one */
    size_t indices_since_pause;
    Throttle throttle;
    Interruption interruption;

} DisplayLists;

/* Leaves the pieces of a large part until they are first drawn, or caught up with. The scene
 * and the plan must outlive the lists. */
bool display_lists_compile(DisplayLists *lists, const Scene *scene, const Plan *plan,
                           Report *report);

/* Takes in the levels that the scene's meshes have gained since. False when memory runs out. */
bool display_lists_add_levels(DisplayLists *lists, const Scene *scene);

/* Compiles what was left, for about that long. True if there is still more. */
bool display_lists_catch_up(DisplayLists *lists, double seconds);

/* Draws one surface where it stands, less what the pass cannot show. The modelview stack's top must
 * be the view's matrix. */
void display_lists_draw(DisplayLists *lists, const Surface *surface, const Settings *settings,
                        const Sight *sight);

/* False, with an error, if a piece could not be compiled. */
bool display_lists_check(const DisplayLists *lists, Report *report);

void display_lists_release(DisplayLists *lists);

#endif
