#include "app/window/session.h"

#include "base/core/unicode.h"
#include "base/system/memory.h"
#include "base/system/system.h"
#include "scene/loading/playlist.h"
#include "teaching/page/export.h"
#include "viewer/core/refinement.h"

#include <stdlib.h>

void session_release(Session *session)
{
    lab_close(session->lab);
    browser_release(&session->browser);
    file_dialog_close(&session->dialog);
    free(session->parts.parts.items);
}

void session_advance(Session *session)
{
    Viewer *viewer = &session->page.viewer;
    const double now = system_seconds();
    playback_advance(&viewer->playback, now);
    navigator_advance(&session->navigator, viewer, session->page.classroom || session->page.lab,
                      now);
}

/* True if the picture has changed. */
static bool refine(Session *session)
{
    Viewer *viewer = &session->page.viewer;
    const bool has_changed = refinement_poll(viewer, session->options->load.is_for_previews);
    if (has_changed && viewer->report->warning_count > 0) {
        messages_tell(&session->messages, viewer->report);
    }
    return has_changed;
}

double session_patience_seconds(const Session *session)
{
    static const double REFINING_POLL_SECONDS = 0.03;
    const Viewer *viewer = &session->page.viewer;
    const bool is_refining = refinement_is_busy(viewer) || session->has_new_scene;
    if (session->page.lab) {
        return fmin(lab_patience_seconds(session->lab),
                    browser_patience_seconds(&session->browser));
    }
    return is_refining ? REFINING_POLL_SECONDS : browser_patience_seconds(&session->browser);
}

const Mesh *session_mesh_with_plates(const Session *session)
{
    const Scene *scene = session->page.viewer.scene;
    const Mesh *mesh = scene->is_studio ? scene->meshes.items[0] : NULL;
    return mesh && mesh->plates.count > 0 ? mesh : NULL;
}

void session_say_plate(Session *session)
{
    const Mesh *mesh = session_mesh_with_plates(session);
    if (mesh->plate == 0) {
        messages_say(&session->messages, "All %zu plates", mesh->plates.count);
        return;
    }
    const char *own_name = mesh->plates.items[mesh->plate - 1].name;
    char name[128];
    unicode_copy_printable(span_of(own_name ? own_name : ""), name, sizeof name);
    messages_say(&session->messages, "Plate %zu of %zu%s%s. Ctrl+P shows the next.", mesh->plate,
                 mesh->plates.count, *name ? ": " : "", name);
}

bool session_poll(Session *session)
{
    const BrowserNews news = browser_poll(&session->browser, &session->page, &session->messages);
    if (news == NEWS_OF_SCENE) {
        session->frame_times = (FrameTimes){0};
        session->previews = (PreviewPolicy){0};
        session->ruler.count = 0;
        navigator_reset(&session->navigator, &session->page.viewer, true);
        const bool is_own = session->browser.shows_file && !session->page.classroom;
        parts_panel_fill(&session->parts, is_own ? session->page.viewer.scene : NULL);
        if (is_own) {
            session->own_path = session->browser.path;
            session->is_own_off_list = session->browser.is_off_list;
        }
        if (session_mesh_with_plates(session) && !*session->messages.remark.text) {
            session_say_plate(session);
        }
        memory_trim();
    }
    /* Its first picture comes before any work on a better one. */
    session->has_new_scene = news == NEWS_OF_SCENE;
    if (session->has_new_scene) {
        return true;
    }
    return refine(session) || news != NO_NEWS;
}

void session_open(Session *session, const char *const *names, size_t count)
{
    Report *report = session->page.viewer.report;
    NameList files = {0};
    if (playlist_build(names, count, session->shipped, &files, report)) {
        browser_open_list(&session->browser, &files);
        browser_start_loading(&session->browser);
    }
    name_list_release(&files);
    messages_tell(&session->messages, report);
}

void session_apply_parts(Session *session)
{
    Viewer *viewer = &session->page.viewer;
    Browser *browser = &session->browser;
    const Parts *parts = &session->parts.parts;
    name_list_release(&browser->hidden);
    browser->has_own_hiding = true;
    for (size_t i = 0; i < parts->count; i++) {
        if (parts->items[i].is_hidden) {
            name_list_add(&browser->hidden, parts->items[i].name);
        }
    }

    viewer_leave_meshes(viewer);
    if (!parts_apply(parts, viewer->scene)) {
        report_out_of_memory(viewer->report, NOWHERE);
    }
    scene_optimize(viewer->scene, &browser->options);
    if (!viewer_pose(viewer, viewer->report) ||
        !renderer_reload_meshes(viewer->renderer, viewer->scene, viewer->report)) {
        page_show_nothing(&session->page);
    }
}

float session_preview_scale(const Session *session, FrameCause cause)
{
    return page_allows_previews(&session->page)
               ? preview_policy_scale(&session->previews, cause, session->options->preview_mode)
               : 0;
}

void session_export_lesson(Session *session)
{
    Viewer *viewer = &session->page.viewer;
    Classroom *classroom = session->page.classroom;
    if (!classroom) {
        messages_say(&session->messages, "Open a lesson first");
        return;
    }
    char folder[64];
    int copy = 1;
    do {
        snprintf(folder, sizeof folder, copy == 1 ? "lesson-%d" : "lesson-%d-%d", classroom->number,
                 copy);
    } while (file_stamp(folder).kind != FILE_MISSING && copy++ < INT16_MAX);
    if (classroom_update(classroom, &viewer->settings, viewer->report) &&
        export_lesson(classroom, viewer->scene, &viewer->camera,
                      viewer->settings.pipeline != PIPELINE_FIXED, folder, viewer->report)) {
        messages_say(&session->messages, "Wrote %s. To build it: make -C %s", folder, folder);
        puts(folder);
        fflush(stdout);
    }
    messages_tell(&session->messages, viewer->report);
}

void session_take_screenshot(Session *session)
{
    /* One sample, since the window does its own anti-aliasing. */
    Viewer *viewer = &session->page.viewer;
    const ScreenshotJob job = {viewer, 1, page_draw, &session->page};
    Screenshot screenshot = {0};
    refinement_finish_photos(viewer);
    Path path;
    if (screenshot_take(&job, &screenshot) &&
        screenshot_save_new(&screenshot, &path, viewer->report)) {
        messages_say(&session->messages, "Saved %s", path.text);
        puts(path.text);
        fflush(stdout);
    }
    free(screenshot.pixels);
    messages_tell(&session->messages, viewer->report);
}
