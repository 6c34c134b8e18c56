#include "app/window/browser.h"

#include "base/core/unicode.h"
#include "base/system/system.h"
#include "scene/loading/playlist.h"
#include "viewer/desktop/desktop.h"

#include <string.h>

static const double WATCH_SECONDS = 0.25;
static const double LOADING_POLL_SECONDS = 0.03;
/* A load that is over sooner than this shows no progress, which would only flicker. */
static const double BRIEF_LOAD_SECONDS = 0.2;

void browser_open(Browser *browser, const char *path, int lesson)
{
    browser->lesson = lesson;
    if (strcmp(path, browser->path.text) != 0 || !*path) {
        snprintf(browser->path.text, sizeof browser->path.text, "%s", path);
        browser->wanted = LOAD_ANOTHER;
        browser->is_off_list = true;
        browser->turned_up = UP_AUTO;
        browser->has_own_hiding = browser->has_own_plate = false;
        /* --plate was meant for the first file. */
        browser->options.plate = browser->ever_showed ? 0 : browser->options.plate;
    }
}

void browser_open_list(Browser *browser, NameList *files)
{
    name_list_release(&browser->files);
    browser->files = *files;
    *files = (NameList){0};
    browser->current = 0;
    browser->has_neighbours = false;
    browser_turn(browser, 0);
}

void browser_turn(Browser *browser, int pages)
{
    if (browser->files.count == 0) {
        return;
    }
    if (pages != 0 && browser->files.count == 1 && !browser->has_neighbours &&
        !browser->is_off_list) {
        browser->current = playlist_add_neighbours(&browser->files);
        browser->has_neighbours = true;
    }
    const size_t count = browser->files.count;
    browser->current =
        (browser->current + count + (size_t)(browser->is_off_list ? 0 : pages)) % count;
    browser_open(browser, browser->files.items[browser->current], 0);
    browser->is_off_list = false;
}

void browser_reload(Browser *browser)
{
    const bool is_on_its_way = browser->wanted == LOAD_ANOTHER || browser->loading == LOAD_ANOTHER;
    browser->wanted = is_on_its_way ? LOAD_ANOTHER : LOAD_ON_DEMAND;
}

static void drop_loader(Browser *browser)
{
    loader_release(browser->loader);
    browser->loader = NULL;
    browser->loading = LOAD_NOTHING;
}

void browser_leave(Browser *browser)
{
    drop_loader(browser);
    watch_release(&browser->watch);
    browser->wanted = LOAD_NOTHING;
    browser->path.text[0] = '\0';
    browser->lesson = 0;
    browser->shows_file = false;
    browser->ever_showed = browser->is_off_list = true;
}

void browser_start_loading(Browser *browser)
{
    if (browser->wanted == LOAD_NOTHING) {
        return;
    }
    if (browser->loader && !browser->loader->is_finished) {
        browser->loader->report.cancelled = true;
        return;
    }
    drop_loader(browser);
    LoadOptions options = browser->options;
    options.studio.up = browser->turned_up != UP_AUTO ? browser->turned_up : options.studio.up;
    options.hidden = browser->has_own_hiding ? browser->hidden : options.hidden;
    browser->loader = loader_start(&browser->path, &options);
    if (browser->loader) {
        browser->loading = browser->wanted;
        browser->loading_since = system_seconds();
        browser->wanted = LOAD_NOTHING;
    }
}

static void show_title(const Browser *browser)
{
    char name[256];
    char place[48] = "";
    char title[sizeof name + sizeof place + 16];
    unicode_copy_printable(span_of(path_name(browser->path.text)), name, sizeof name);
    if (browser->files.count > 1 && !browser->is_off_list) {
        snprintf(place, sizeof place, " (%zu of %zu)", browser->current + 1, browser->files.count);
    }
    snprintf(title, sizeof title, "%s%s - Vitrine", name, place);
    if (browser->lesson) {
        snprintf(title, sizeof title, "Lesson %d - Vitrine", browser->lesson);
    }
    desktop_set_title(title);
}

/* A file that is reloaded stays on its plate, if it still has that one. */
static void keep_plate(const Browser *browser, Scene *scene)
{
    const Plates *plates = scene->is_studio ? &scene->meshes.items[0]->plates : NULL;
    const size_t plate = browser->plate;
    if (browser->has_own_plate && plates && plates->count > 0 &&
        (plate == 0 || plates_next(plates, plate - 1) == plate)) {
        studio_show_plate(scene, plate);
    }
}

/* False if it has left the picture as it was, which it does for a mistake in a reloaded lesson. */
static bool replace_picture(Browser *browser, Page *page, Messages *messages, bool is_reload)
{
    Loader *loader = browser->loader;
    Report *report = &loader->report;
    message_clear(&messages->remark);

    watch_files(&browser->watch, &loader->scene->assets.sources);
    if (!report_failed(report)) {
        keep_plate(browser, loader->scene);
        if (page_show(page, loader->scene, browser->path.text, browser->lesson, is_reload,
                      report)) {
            /* A lesson has added those of the student's model. */
            const SourceList *added = &page->viewer.scene->assets.sources;
            for (size_t i = 0; i < added->count; i++) {
                sources_add(&browser->watch.files, added->items[i].path);
            }
        }
        loader->scene = NULL;
    }
    if (report_failed(report) && is_reload && page->classroom) {
        messages_tell(messages, report);
        return false;
    }
    browser->shows_file = !report_failed(report);
    browser->ever_showed |= browser->shows_file;
    if (browser->shows_file) {
        messages_tell(messages, report);
    } else {
        message_set(&messages->notice, true, report->error);
        page_show_nothing(page);
        report_flush(report, stderr);
    }
    show_title(browser);
    return true;
}

static BrowserNews finish_loading(Browser *browser, Page *page, Messages *messages)
{
    Loader *loader = browser->loader;
    const bool is_reload = browser->loading != LOAD_ANOTHER && browser->shows_file;
    BrowserNews news = NEWS_IN_WORDS;
    message_clear(&messages->notice);
    if (is_reload && report_failed(&loader->report)) {
        messages_tell(messages, &loader->report);
    } else if (is_reload && browser->loading == LOAD_CHANGED &&
               loader->scene->assets.loose_ends > page->viewer.scene->assets.loose_ends) {
        messages_say(messages,
                     "%s looks half-written, so the old picture stays. F5 loads it as it is.",
                     path_name(browser->path.text));
    } else if (replace_picture(browser, page, messages, is_reload)) {
        news = NEWS_OF_SCENE;
    }
    drop_loader(browser);
    return news;
}

static BrowserNews show_progress(const Browser *browser, Message *notice)
{
    enum { PERCENT_STEP = 5 };
    char name[256];
    char text[sizeof notice->text];
    unicode_copy_printable(span_of(path_name(browser->path.text)), name, sizeof name);
    snprintf(text, sizeof text, "Loading %s: %d%%", name,
             browser->loader->report.percent_done / PERCENT_STEP * PERCENT_STEP);
    const bool changed = strcmp(text, notice->text) != 0;
    message_set(notice, false, text);
    return changed ? NEWS_IN_WORDS : NO_NEWS;
}

BrowserNews browser_poll(Browser *browser, Page *page, Messages *messages)
{
    const double now = system_seconds();
    if (!browser->loader && browser->wanted == LOAD_NOTHING &&
        now - browser->watched_at > WATCH_SECONDS / 2) {
        browser->watched_at = now;
        browser->wanted = watch_look(&browser->watch) ? LOAD_CHANGED : LOAD_NOTHING;
    }
    browser_start_loading(browser);
    if (!browser->loader || browser->wanted != LOAD_NOTHING) {
        return NO_NEWS;
    }
    if (browser->loader->is_finished) {
        return finish_loading(browser, page, messages);
    }
    return now - browser->loading_since > BRIEF_LOAD_SECONDS
               ? show_progress(browser, &messages->notice)
               : NO_NEWS;
}

double browser_patience_seconds(const Browser *browser)
{
    return browser->loader || browser->wanted != LOAD_NOTHING ? LOADING_POLL_SECONDS
                                                              : WATCH_SECONDS;
}

void browser_release(Browser *browser)
{
    drop_loader(browser);
    watch_release(&browser->watch);
    name_list_release(&browser->files);
    name_list_release(&browser->hidden);
}
