/* A scene's geometry on the card: one display list for each mesh and material, or many if it is
 * large. The lists hold vertices and nothing else, so every pass, pipeline and placement of a mesh
 * shares them. */
#ifndef VITRINE_RENDER_LISTS_DISPLAY_LISTS_H
#define VITRINE_RENDER_LISTS_DISPLAY_LISTS_H

#include "render/lists/pacing.h"
#include "render/lists/pieces.h"

/* Starts zeroed. */
typedef struct DisplayLists {
    Pieces pieces;
    const Plan *plan;
    size_t next_piece; /* all before it that are wanted soon are compiled */
    bool lacks_a_list; /* GL had no name left for one */
    Pacing pacing;
} DisplayLists;

/* Leaves the pieces of a large part until they are first drawn, or caught up with. The scene
 * and the plan must outlive the lists. */
bool display_lists_compile(DisplayLists *lists, const Scene *scene, const Plan *plan,
                           Report *report);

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
