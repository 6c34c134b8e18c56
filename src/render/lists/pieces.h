/* How a scene's geometry is cut into the pieces that become display lists, and which of them a pass
 * needs. */
#ifndef VITRINE_RENDER_LISTS_PIECES_H
#define VITRINE_RENDER_LISTS_PIECES_H

#include "render/gpu/gl.h"
#include "render/gpu/plan.h"
#include "render/lists/culling.h"

/* What one list draws. */
typedef struct Piece {
    const Mesh *mesh;
    const MeshPart *part;
    const uint32_t *indices;
    size_t index_count;
    GLenum mode;
    Box bounds;
    bool is_wanted_soon;
    GLuint lists[DRAW_STYLES]; /* 0 until it is compiled; with glPolygonMode, the first serves for
                                  all */
} Piece;

typedef struct PieceRange {
    size_t first, count;
} PieceRange;

/* The ways in which a part can be drawn. */
typedef struct PartPieces {
    PieceRange plain;     /* in the file's order */
    PieceRange clustered; /* one for each cluster */
    size_t next_level;    /* where the same part is in the mesh's next level; 0 if it has none */
} PartPieces;

/* Starts zeroed. */
typedef struct Pieces {
    ARRAY(Piece) list;
    ARRAY(PartPieces) parts;
    size_t *first_part_of_mesh;
} Pieces;

/* Both are false when memory runs out. The second takes in the levels that meshes have gained
 * since. */
bool pieces_cut(Pieces *pieces, const Scene *scene);
bool pieces_add_levels(Pieces *pieces, const Scene *scene);

typedef struct PieceVisitor {
    void (*visit)(void *context, Piece *piece, DrawStyle style);
    void *context;
    const Plan *plan;
} PieceVisitor;

/* Those of a surface that the pass could show, at the level of detail that it needs. */
void pieces_visit(const Pieces *pieces, const Surface *surface, const Settings *settings,
                  const Sight *sight, PieceVisitor visitor);

/* Brings its vertices into the processor's cache, if they lie all over memory. */
void piece_fetch(const Piece *piece);

void pieces_release(Pieces *pieces);

#endif
