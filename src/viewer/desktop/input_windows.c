/* Our window procedure stands before GLUT's, and keeps the messages that GLUT would spoil or drop.
 */
#include "viewer/desktop/input.h"

#include "base/system/wide_windows.h"
#include "viewer/desktop/keys_windows.h"

#include <GL/freeglut.h>
#include <shellapi.h>

/* WM_DPICHANGED, which the headers have only for Windows 8 and later. */
enum { MOVED_TO_ANOTHER_SCALE = 0x02E0 };

typedef struct Input {
    InputHandlers handlers;
    HWND window;
    WNDPROC of_glut;
} Input;

/* A window procedure carries no pointer of ours. */
static Input input; /* NOLINT(cppcoreguidelines-avoid-non-const-global-variables) */

static void tell_key(void (*handler)(const KeyEvent *), WPARAM virtual_key, LPARAM details)
{
    KeyEvent event = key_event_of(virtual_key, details);
    POINT pointer = {0};
    GetCursorPos(&pointer);
    ScreenToClient(input.window, &pointer);
    event.x = pointer.x;
    event.y = pointer.y;
    handler(&event);
}

static void tell_drop(HDROP drop)
{
    NameList paths = {0};
    WidePath wide;
    Path path;
    for (UINT i = 0; DragQueryFileW(drop, i, wide.text, COUNT_OF(wide.text)) > 0; i++) {
        if (wide_to_path(wide.text, &path)) {
            name_list_add(&paths, path.text);
        }
    }
    DragFinish(drop);
    if (paths.count > 0) {
        input.handlers.files_dropped(&paths);
    }
    name_list_release(&paths);
}

static void move_to(const RECT *frame)
{
    SetWindowPos(input.window, NULL, frame->left, frame->top, frame->right - frame->left,
                 frame->bottom - frame->top, SWP_NOZORDER | SWP_NOACTIVATE);
}

/* NOLINTBEGIN(performance-no-int-to-ptr): that is how messages carry pointers. */

/* False if the message is still to be passed on. */
static bool take(UINT message, WPARAM first, LPARAM second)
{
    switch (message) {
    case WM_SYSKEYDOWN: /* F10, and keys with Alt, which are the system's */
    case WM_KEYDOWN:
        if (message == WM_KEYDOWN || first == VK_F10) {
            tell_key(input.handlers.key_down, first, second);
        } else {
            DefWindowProcW(input.window, message, first, second);
        }
        return true;
    case WM_SYSKEYUP:
    case WM_KEYUP:
        tell_key(input.handlers.key_up, first, second);
        return true;
    case WM_SYSCHAR:
        DefWindowProcW(input.window, message, first, second);
        return true;
    case WM_KILLFOCUS:
        input.handlers.keyboard_lost();
        return false;
    case WM_DROPFILES:
        tell_drop((HDROP)first);
        return true;
    case MOVED_TO_ANOTHER_SCALE:
        move_to((const RECT *)second);
        return true;
    default:
        return false;
    }
}

/* For a left-handed mouse Windows has swapped the buttons, and GLUT would swap them back. */
static UINT spelled_for_glut(UINT message)
{
    enum { LEFT_TO_RIGHT = WM_RBUTTONDOWN - WM_LBUTTONDOWN };
    const bool is_left = message == WM_LBUTTONDOWN || message == WM_LBUTTONUP;
    const bool is_right = message == WM_RBUTTONDOWN || message == WM_RBUTTONUP;
    if ((is_left || is_right) && GetSystemMetrics(SM_SWAPBUTTON)) {
        return is_left ? message + LEFT_TO_RIGHT : message - LEFT_TO_RIGHT;
    }
    return message;
}

static LRESULT CALLBACK on_message(HWND window, UINT message, WPARAM first, LPARAM second)
{
    /* GLUT would have the title in the system's code page. */
    if (message == WM_GETTEXT || message == WM_GETTEXTLENGTH) {
        return DefWindowProcW(window, message, first, second);
    }
    /* Messages still come while GLUT takes the window down. */
    return glutGetWindow() && take(message, first, second)
               ? 0
               : CallWindowProcW(input.of_glut, window, spelled_for_glut(message), first, second);
}

void input_connect(const InputHandlers *handlers)
{
    input = (Input){.handlers = *handlers, .window = WindowFromDC(wglGetCurrentDC())};
    input.of_glut = (WNDPROC)SetWindowLongPtrW(input.window, GWLP_WNDPROC, (LONG_PTR)on_message);
    DragAcceptFiles(input.window, TRUE);
    /* An input method would take the letters for words. */
    ImmAssociateContext(input.window, NULL);
}

/* NOLINTEND(performance-no-int-to-ptr) */

Layout input_layout(void)
{
    return layout_read();
}

unsigned long input_keyboard_owner(void)
{
    return (unsigned long)(uintptr_t)GetFocus();
}

bool input_any_key_is_down(void)
{
    bool is_down = false;
    for (int key = VK_BACK; key < KEY_CODES && !is_down; key++) {
        is_down = GetKeyState(key) < 0;
    }
    return is_down;
}

bool input_is_waiting(void)
{
    const bool is_dragging = GetCapture() == input.window;
    const bool is_waiting =
        HIWORD(GetQueueStatus(QS_KEY | QS_MOUSEBUTTON | (is_dragging ? QS_MOUSEMOVE : 0))) != 0;
    /* GLUT's sleep is ended only by messages that nobody has looked at. */
    if (is_waiting) {
        PostMessageW(input.window, WM_NULL, 0, 0);
    }
    return is_waiting;
}
