#include "viewer/desktop/desktop.h"

#include "base/core/text.h"
#include "base/system/library.h"
#include "base/system/wide_windows.h"
#include "formats/opening/format.h"
#include "viewer/desktop/glut_window.h"

#include <commdlg.h>
#include <stdlib.h>
#include <wchar.h>

static HWND current_window(void)
{
    return WindowFromDC(wglGetCurrentDC());
}

/* GLUT leaves the place to Windows, which may put part of the window off a small screen. */
static void keep_on_screen(HWND window)
{
    MONITORINFO screen = {.cbSize = sizeof screen};
    RECT frame;
    if (GetMonitorInfoW(MonitorFromWindow(window, MONITOR_DEFAULTTONEAREST), &screen) &&
        GetWindowRect(window, &frame)) {
        const RECT room = screen.rcWork;
        SetWindowPos(window, NULL, max(room.left, frame.left - max(0, frame.right - room.right)),
                     max(room.top, frame.top - max(0, frame.bottom - room.bottom)), 0, 0,
                     SWP_NOSIZE | SWP_NOZORDER);
    }
}

bool desktop_open_window(const char *title, int width, int height, int samples, Report *report)
{
    glut_start();
    if (!glut_open_window(title, width, height, samples, report)) {
        return false;
    }
    keep_on_screen(current_window());
    return true;
}

bool desktop_hold_display(void)
{
    return true;
}

void desktop_wait_until_shown(void)
{
    UpdateWindow(current_window());
}

float desktop_pixel_scale(void)
{
    enum { PLAIN_DOTS_PER_INCH = 96 };
    /* Since Windows 10, each monitor has its own. */
    UINT(WINAPI * of_window)(HWND) = NULL;
    if (current_window() &&
        library_bind("user32.dll", &(LibraryFunction){"GetDpiForWindow", &of_window}, 1)) {
        return (float)of_window(current_window()) / PLAIN_DOTS_PER_INCH;
    }
    HDC screen = GetDC(NULL);
    const int dots = GetDeviceCaps(screen, LOGPIXELSY);
    ReleaseDC(NULL, screen);
    return (float)dots / PLAIN_DOTS_PER_INCH;
}

void desktop_fit_size(int *width, int *height)
{
    static const float MOST_OF_SCREEN = 0.95F;
    *width = (int)fminf((float)*width * desktop_pixel_scale(),
                        MOST_OF_SCREEN * (float)GetSystemMetrics(SM_CXFULLSCREEN));
    *height = (int)fminf((float)*height * desktop_pixel_scale(),
                         MOST_OF_SCREEN * (float)GetSystemMetrics(SM_CYFULLSCREEN));
}

bool desktop_reports_covering(void)
{
    return false;
}

/* Names and their patterns, each ended by a zero. */
static void write_filter(WidePath *filter)
{
    char text[1024] = "Models and scenes|*.xml";
    for (size_t i = 0; format_at(i); i++) {
        if (format_at(i)->reading != READ_BY_ASSIMP) {
            snprintf(text + strlen(text), sizeof text - strlen(text), ";*%s",
                     format_at(i)->extension);
        }
    }
    snprintf(text + strlen(text), sizeof text - strlen(text), "|All files|*.*|");
    wide_of_text(text, filter);
    for (wchar_t *at = filter->text; (at = wcschr(at, L'|'));) {
        *at++ = L'\0';
    }
}

/* The answer is one whole path, or a folder and then names. */
static void add_chosen(const wchar_t *answer, NameList *paths)
{
    const wchar_t *name = answer + wcslen(answer) + 1;
    Path first;
    if (wide_to_path(answer, &first) && !*name) {
        name_list_add(paths, first.text);
    }
    for (; *name; name += wcslen(name) + 1) {
        Path plain;
        Path path;
        if (wide_to_path(name, &plain) &&
            path_join(&path, span_of(first.text), span_of(plain.text))) {
            name_list_add(paths, path.text);
        }
    }
}

bool desktop_choose_files(const char *beside, NameList *paths)
{
    enum { LONGEST_ANSWER = 1 << 16 };
    Path folder;
    WidePath start;
    WidePath filter;
    write_filter(&filter);
    const bool has_start = *beside && path_join(&folder, path_folder(beside), span_of(".")) &&
                           wide_of_path(folder.text, &start);
    OPENFILENAMEW dialog = {.lStructSize = sizeof dialog,
                            .hwndOwner = current_window(),
                            .lpstrFilter = filter.text,
                            .lpstrFile = array_allocate(LONGEST_ANSWER + 1, sizeof(wchar_t)),
                            .nMaxFile = LONGEST_ANSWER,
                            .lpstrInitialDir = has_start ? start.text : NULL,
                            .Flags = OFN_EXPLORER | OFN_ALLOWMULTISELECT | OFN_FILEMUSTEXIST |
                                     OFN_HIDEREADONLY | OFN_NOCHANGEDIR};
    /* XP's dialog changes the current folder whatever it is told. */
    WidePath current;
    const bool knows_current = wide_of_path(".", &current);
    if (dialog.lpstrFile && GetOpenFileNameW(&dialog)) {
        add_chosen(dialog.lpstrFile, paths);
    }
    if (knows_current) {
        SetCurrentDirectoryW(current.text);
    }
    free(dialog.lpstrFile);
    return true;
}

/* Past GLUT's window procedure, which would have it in the system's code page. */
void desktop_set_title(const char *title)
{
    WidePath wide;
    if (wide_of_text(title, &wide)) {
        DefWindowProcW(current_window(), WM_SETTEXT, 0, (LPARAM)wide.text);
    }
}
