/* The receiving side of XDND, by which files are dropped on a window. */
#ifndef VITRINE_VIEWER_DESKTOP_DROP_X11_H
#define VITRINE_VIEWER_DESKTOP_DROP_X11_H

#include "base/system/folder.h"

#include <X11/Xlib.h>

/* Starts zeroed but for the first two. */
typedef struct DropTarget {
    Display *display;
    Window window;
    Window source; /* of the drag that is under way */
    bool offers_files;
} DropTarget;

void drop_announce(const DropTarget *target);

/* For a ClientMessage or a SelectionNotify. When a drop is complete, this adds its files. */
void drop_handle(DropTarget *target, const XEvent *event, NameList *paths);

#endif
