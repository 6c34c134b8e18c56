#include "app/window/compose.h"

#include "app/window/help_panel.h"
#include "app/window/status_panels.h"
#include "viewer/inspect/axis_marker.h"
#include "viewer/inspect/section_handle.h"

static void draw_tools(const Session *session)
{
    const Viewer *viewer = &session->page.viewer;
    const Canvas picture = page_picture_canvas(&session->page);
    section_handle_draw(viewer, &picture);
    if (session->ruler.count > 0) {
        ruler_draw(&session->ruler, viewer->scene,
                   viewer_view(viewer, (int)picture.width, (int)picture.height), &picture);
    }
    if (session->browser.shows_file && !session->page.classroom && !session->page.hides_panels &&
        !session->page.shows_depth_map) {
        axis_marker_draw(&picture, viewer->scene, &viewer->camera);
    }
}

static void draw_status(const Session *session, const Keymap *keymap)
{
    const Viewer *viewer = &session->page.viewer;
    const Canvas canvas = page_picture_canvas(&session->page);
    const float margin = canvas_margin(&canvas);
    float top =
        session->page.classroom || session->page.hides_panels
            ? canvas.height - margin
            : status_line_draw(&canvas, &session->page, session->navigator.is_flying, keymap).y;
    if (!session->page.hides_panels) {
        top = status_driver_advice_draw(&canvas, viewer, top);
    }
    messages_draw_remark(&session->messages, &canvas, top - margin / 2);
    if (viewer->settings.shows_focus) {
        status_figures_draw(&canvas, viewer, frame_times_rate(&session->frame_times));
    }
}

static void draw(Session *session, const Menu *menu, float preview_scale)
{
    Page *page = &session->page;
    const Rect whole = viewer_whole(&page->viewer);
    const MenuSource source = menu_source(session);
    const Canvas *canvas = &source.canvas;
    page_draw_scene(page, (TileRequest){.tile = whole}, preview_scale);

    canvas_begin(canvas, whole);
    draw_tools(session);
    page_draw_on_picture(page, true);
    draw_status(session, &source.keymap);
    page_draw_panels(page);
    const Canvas picture = page_picture_canvas(page);
    messages_draw_notice(&session->messages, &picture);
    if (session->parts.is_open) {
        parts_panel_draw(&session->parts, canvas);
    }
    if (session->shows_help) {
        help_panel_draw(canvas, &source.keymap, page->lab != NULL);
    }
    if (session->dialog.is_open) {
        file_dialog_draw(&session->dialog, canvas);
    }
    if (menu->is_open) {
        menu_draw(menu, &source);
    }
    canvas_end();
}

void compose_window(Session *session, const Menu *menu, float preview_scale)
{
    const Viewer *viewer = &session->page.viewer;
    const bool had_shaders = viewer->renderer->plan.shaders;
    page_take_readings(&session->page);
    draw(session, menu, preview_scale);

    const Classroom *classroom = session->page.classroom;
    if (classroom && *classroom->trouble) {
        report_flush(viewer->report, stderr); /* the lesson has shown it itself */
        return;
    }
    if (had_shaders && !viewer->renderer->plan.shaders) {
        messages_tell_shader_error(&session->messages, viewer->report);
    } else if (report_failed(viewer->report) || viewer->report->warning_count > 0) {
        messages_tell(&session->messages, viewer->report);
    } else {
        return;
    }
    draw(session, menu, preview_scale);
}
