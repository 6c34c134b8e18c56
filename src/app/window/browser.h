/* Which file the window shows: paging through a list, loading in the background, and loading again
 * when the file changes. */
#ifndef VITRINE_APP_WINDOW_BROWSER_H
#define VITRINE_APP_WINDOW_BROWSER_H

#include "app/window/messages.h"
#include "base/system/folder.h"
#include "model/assets/watch.h"
#include "scene/loading/loader.h"
#include "teaching/page/page.h"

typedef enum LoadReason {
    LOAD_NOTHING,
    LOAD_ANOTHER,   /* whatever comes of it replaces the picture */
    LOAD_CHANGED,   /* the picture stays unless the new file looks whole */
    LOAD_ON_DEMAND, /* the picture stays unless the new file loads */
} LoadReason;

typedef enum BrowserNews { NO_NEWS, NEWS_IN_WORDS, NEWS_OF_SCENE } BrowserNews;

/* Starts zeroed but for its options. */
typedef struct Browser {
    LoadOptions options;
    NameList files;
    bool has_neighbours; /* a single file has been joined by the others in its folder */

    /* What the user has done to the file that is shown, to be done again when it is reloaded. */
    UpAxis turned_up;
    size_t plate; /* to which the user has stepped, if `has_own_plate` */
    bool has_own_plate;
    bool has_own_hiding;
    NameList hidden;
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

/* Takes over the list, and opens its first file if it has one. */
void browser_open_list(Browser *browser, NameList *files);

/* Steps through the list, round its ends. */
void browser_turn(Browser *browser, int pages);
void browser_open(Browser *browser, const char *path, int lesson);
void browser_reload(Browser *browser);

/* For when the window shows something else: it loads and watches nothing until it is opened again.
 */
void browser_leave(Browser *browser);

/* Starts what is wanted, if the last load is out of the way. This needs no window yet. */
void browser_start_loading(Browser *browser);

/* Does whatever is due, and tells what that has changed. */
BrowserNews browser_poll(Browser *browser, Page *page, Messages *messages);

/* How long the next poll can wait. */
double browser_patience_seconds(const Browser *browser);

void browser_release(Browser *browser);

#endif
