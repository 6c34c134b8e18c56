#include "app/window/lab_actions.h"

#include "base/core/unicode.h"
#include "base/system/system.h"
#include "teaching/lab/wording.h"
#include "teaching/page/lab_panel.h"
#include "teaching/page/lab_probe.h"
#include "viewer/desktop/desktop.h"

#include <GL/freeglut.h>

static void show(Session *session)
{
    Report *report = session->page.viewer.report;
    if (!page_show_lab(&session->page, session->lab, report)) {
        messages_tell(&session->messages, report);
    }
}

/* To its right, or else to its left; as far as the screen allows. */
static void stand_beside(Rect other)
{
    enum { GAP = 16 };
    const int width = glutGet(GLUT_WINDOW_WIDTH);
    const int room_on_right = glutGet(GLUT_SCREEN_WIDTH) - (other.x + other.width);
    const int x = room_on_right >= other.x
                      ? other.x + other.width + int_min(GAP, room_on_right - width)
                      : other.x - width - GAP;
    const int lowest = glutGet(GLUT_SCREEN_HEIGHT) - glutGet(GLUT_WINDOW_HEIGHT);
    glutPositionWindow(int_max(x, 0), int_max(int_min(other.y, lowest), 0));
}

bool lab_session_poll(Session *session)
{
    Lab *lab = session->lab;
    /* Under a lesson the program goes on, but nobody needs its frames. */
    const LabNews news = lab_poll(lab, session->page.lab != NULL);
    if (!session->page.lab) {
        return false;
    }
    lab_session_follow_camera(session);
    if (news == LAB_HAS_FRAME) {
        const double began = system_seconds();
        show(session);
        lab->work_seconds += system_seconds() - began;
    }
    if (lab->recording && !session->stands_beside_program) {
        session->stands_beside_program = true;
        stand_beside(lab->recording->frame->window);
    }
    return news != LAB_AS_IT_WAS;
}

void lab_session_return(Session *session)
{
    char name[256];
    char title[sizeof name + 16];
    browser_leave(&session->browser);
    parts_panel_fill(&session->parts, NULL);
    message_clear(&session->messages.notice);
    show(session);
    unicode_copy_printable(span_of(path_name(session->options->run.file)), name, sizeof name);
    snprintf(title, sizeof title, "%s - Vitrine", name);
    desktop_set_title(title);
}

void lab_session_follow_camera(Session *session)
{
    Viewer *viewer = &session->page.viewer;
    Lab *lab = session->page.lab;
    const Camera home = viewer_home_camera(viewer);
    const Camera moved = viewer->camera;
    if (lab && viewer->scene->recorded && !lab->showing.is_from_outside &&
        !camera_equal(&moved, &home)) {
        const Playback playback = viewer->playback;
        lab->showing.is_from_outside = true;
        show(session);
        viewer->camera = moved;
        viewer->playback = playback;
    }
}

static void choose(Session *session, size_t draw, bool stops)
{
    lab_choose(session->lab, draw, stops);
    show(session);
}

bool lab_session_click_panels(Session *session, vec2s at)
{
    const Page *page = &session->page;
    if (!page->lab || page->hides_panels || area_contains(page_picture(page), at)) {
        return false;
    }
    const Canvas canvas = page_canvas(page);
    const Finding *finding = lab_panel_finding_at(&canvas, page->lab, at);
    size_t row = 0;
    if (finding && finding->draw < lab_draw_count(page->lab)) {
        choose(session, finding->draw, false);
    } else if (!page->is_probing &&
               list_box_row_at(&page->lab->list, &canvas, lab_panel_layout(&canvas, page->lab).list,
                               at, &row)) {
        choose(session, row == page->lab->showing.chosen ? NO_DRAW : row,
               page->lab->showing.stops_at_chosen);
    }
    return true;
}

/* The terminal gets the line too, where an editor may follow it. */
void lab_session_click_picture(Session *session, vec2s at)
{
    const Lab *lab = session->lab;
    const size_t draw =
        lab_probe_pick(&session->page.viewer, page_picture_pixels(&session->page), at);
    if (draw >= lab_draw_count(lab)) {
        choose(session, lab->showing.stops_at_chosen ? lab->showing.chosen : NO_DRAW,
               lab->showing.stops_at_chosen);
        return;
    }
    const DrawRecord *record = &lab->recording->draws[draw];
    const Words place = wording_of_place(lab, record->site);
    choose(session, draw, false);
    messages_say(&session->messages, "%s: %s", place.text, wording_of_call(lab, record));
    puts(session->messages.remark.text);
    fflush(stdout);
}

void lab_session_scroll(Session *session, long rows)
{
    Lab *lab = session->lab;
    if (lab->showing.chosen == NO_DRAW) {
        /* With no choice, the rows themselves move. */
        lab->list.chosen = lab->list.first_shown;
        list_box_move(&lab->list, rows);
        lab->list.first_shown = lab->list.chosen;
    } else {
        list_box_move(&lab->list, rows);
        choose(session, lab->list.chosen, lab->showing.stops_at_chosen);
    }
}

void action_toggle_outside(Session *session, int unused)
{
    (void)unused;
    navigator_take_over(&session->navigator, &session->page.viewer);
    session->lab->showing.is_from_outside = !session->lab->showing.is_from_outside;
    show(session);
}

void action_toggle_frozen(Session *session, int unused)
{
    Lab *lab = session->lab;
    (void)unused;
    lab->is_frozen = !lab->is_frozen;
    if (!lab->is_frozen && lab->showing.stops_at_chosen) {
        choose(session, lab->showing.chosen, false);
    }
}

void action_step_draws(Session *session, int direction)
{
    lab_step(session->lab, direction);
    show(session);
}

void action_show_all_draws(Session *session, int unused)
{
    (void)unused;
    session->lab->is_frozen = false;
    choose(session, NO_DRAW, false);
}

void action_restart_program(Session *session, int unused)
{
    (void)unused;
    lab_restart(session->lab);
}

/* That of the chosen draw's finding, or else of the first. */
void action_read_lesson(Session *session, int unused)
{
    const Lab *lab = session->lab;
    const Finding *finding = lab->findings.items;
    Path path;
    (void)unused;
    for (size_t i = lab->findings.count; i-- > 0;) {
        const bool is_chosen =
            lab->showing.chosen != NO_DRAW && lab->findings.items[i].draw == lab->showing.chosen;
        finding = is_chosen ? &lab->findings.items[i] : finding;
    }
    if (lab->findings.count == 0) {
        messages_say(&session->messages, "There is no finding to read about");
    } else if (shipped_lesson(session->shipped, finding_lesson(finding->kind), &path,
                              session->page.viewer.report)) {
        browser_open(&session->browser, path.text, finding_lesson(finding->kind));
    }
}
