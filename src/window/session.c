#include "window/session.h"

#include "system/system.h"

#include <stdlib.h>

void session_advance(Session *session)
{
    Viewer *viewer = &session->page.viewer;
    const double now = system_seconds();
    playback_advance(&viewer->playback, now);
    if (motions_apply(&session->motions, now, &viewer->camera, pose_zoom_range(&viewer->pose),
                      session->is_flying)) {
        viewer->playback.is_touring = false;
    }
    viewer_follow_playback(viewer);
}

bool session_poll(Session *session)
{
    const BrowserNews news = browser_poll(&session->browser, &session->page, &session->messages);
    if (news == NEWS_OF_SCENE) {
        session->frame_times = (FrameTimes){0};
        session->previews = (PreviewPolicy){0};
    }
    return news != NO_NEWS;
}

float session_preview_scale(const Session *session, FrameCause cause)
{
    return page_allows_previews(&session->page)
               ? preview_policy_scale(&session->previews, cause, session->options->preview_mode)
               : 0;
}

void session_take_screenshot(Session *session)
{
    /* One sample, since the window does its own anti-aliasing. */
    Viewer *viewer = &session->page.viewer;
    const ScreenshotJob job = {viewer, 1, page_draw, &session->page};
    Screenshot screenshot = {0};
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
