/* Which file the window shows: paging through a list, loading in the background, and loading again
 * when the file changes. */
#ifndef VITRINE_APP_BROWSER_H
#define VITRINE_APP_BROWSER_H

#include "app/loader.h"
#include "app/watch.h"
#include "base/folder.h"

struct Viewer;

typedef enum LoadReason {
    LOAD_NOTHING,
    LOAD_ANOTHER,   /* whatever comes of it replaces the picture */
    LOAD_CHANGED,   /* the picture stays unless the new file looks whole */
    LOAD_ON_DEMAND, /* the picture stays unless the new file loads */
} LoadReason;

/* Starts zeroed but for `files`, which it borrows and which is not empty. */
typedef struct Browser {
    const NameList *files;
    size_t current;
    Path path;        /* of the file that is shown, or on its way */
    bool is_off_list; /* that is a world from the menu */
    int lesson;       /* that it is the scene of, or 0 */
    LoadReason wanted;

    Loader *loader;
    LoadReason loading;
    double loading_since;

    Watch watch;
    double watched_at;
    bool shows_file;  /* rather than an error, or nothing yet */
    bool ever_showed; /* any file at all */
} Browser;

/* Steps through the list, round its ends. */
void browser_turn(Browser *browser, int pages);
void browser_open(Browser *browser, const char *path, int lesson);
void browser_reload(Browser *browser);

/* Starts what is wanted, if the last load is out of the way. This needs no window yet. */
void browser_start_loading(Browser *browser, const Options *options);

/* Does whatever is due. True if the window has to be drawn again. */
bool browser_poll(Browser *browser, struct Viewer *viewer);

/* How long the next poll can wait. */
double browser_patience_seconds(const Browser *browser);

void browser_release(Browser *browser);

#endif
