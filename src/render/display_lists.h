/* A scene's geometry on the card: one display list for each mesh and material, or several if it is
 * large. The lists hold vertices and nothing else, so every pass, pipeline and placement of a mesh
 * shares them. */
#ifndef VITRINE_RENDER_DISPLAY_LISTS_H
#define VITRINE_RENDER_DISPLAY_LISTS_H

#include "render/gl.h"
#include "render/plan.h"
#include "render/settings.h"
#include "render/submission.h"
#include "scene/view.h"

typedef struct Piece {
    const Mesh *mesh;
    MeshPart range;
    GLuint list; /* 0 until it is compiled */
} Piece;

typedef struct PartLists {
    size_t first_piece, piece_count;
    GLuint coarse; /* for sketches; 0 if the pieces serve */
    bool is_solid; /* large, and known to show no back from outside */
} PartLists;

/* Starts zeroed. */
typedef struct DisplayLists {
    ARRAY(Piece) pieces;
    ARRAY(PartLists) parts;
    size_t *first_part_of_mesh;
    const Plan *plan;
    size_t next_piece; /* all before it are compiled */
    bool is_coarsened;
    VertexBuffers buffers; /* only in the lesson that times them */
} DisplayLists;

/* Leaves the pieces of a very large part until they are first drawn, or caught up with. The scene
 * and the plan must outlive the lists. */
bool display_lists_compile(DisplayLists *lists, const Scene *scene, const Plan *plan,
                           Report *report);

/* Compiles what was left, for about that long. True if there is still more. */
bool display_lists_catch_up(DisplayLists *lists, double seconds);

/* Adds coarse lists of the large meshes, the first time. Without the memory, it adds none. */
void display_lists_coarsen(DisplayLists *lists, const Pose *pose);

const PartLists *display_lists_of(const DisplayLists *lists, const Surface *surface);

/* Draws one surface where it stands, less the pieces outside the frustum. The modelview stack's top
 * must be the camera's matrix. */
void display_lists_draw(DisplayLists *lists, const Surface *surface, const Settings *settings,
                        const Frustum *frustum);

void display_lists_release(DisplayLists *lists);

#endif
