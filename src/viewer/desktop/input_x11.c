/* GLUT reads the window's events itself, and drops what it has no use for. So the ones that we want
 * are caught as Xlib takes them off the wire, and queued here. Each leaves an EnterNotify in its
 * place, which GLUT passes on in its turn, and that is when ours is handled. */
#include "viewer/desktop/input.h"

#include "viewer/desktop/drop_x11.h"
#include "viewer/desktop/keys_x11.h"

#include <GL/freeglut.h>
#include <GL/glx.h>
#include <X11/XKBlib.h>
#include <X11/Xlibint.h>

typedef Bool (*WireReader)(Display *display, XEvent *event, xEvent *wire);

typedef struct Input {
    InputHandlers handlers;
    DropTarget drop;
    KeyPlaces places;
    Atom manager_protocols;
    WireReader usual_readers[LASTEvent];
    ARRAY(XEvent) queue;
    size_t handled;
} Input;

/* Neither Xlib's callbacks nor GLUT's carry a pointer of ours. */
static Input input; /* NOLINT(cppcoreguidelines-avoid-non-const-global-variables) */

/* The display is locked meanwhile, so this must not call Xlib. */
static Bool read_wire(Display *display, XEvent *event, xEvent *wire)
{
    enum { TYPE_BITS = 0x7F };
    if (!input.usual_readers[wire->u.u.type & TYPE_BITS](display, event, wire)) {
        return False;
    }
    const bool is_for_glut =
        event->type == ClientMessage && event->xclient.message_type == input.manager_protocols;
    if (!is_for_glut && ARRAY_PUSH(&input.queue, *event)) {
        *event = (XEvent){.xcrossing = {.type = EnterNotify,
                                        .serial = event->xany.serial,
                                        .display = display,
                                        .window = input.drop.window}};
    }
    return True;
}

static void handle(const XEvent *event)
{
    if (event->type == KeyPress || event->type == KeyRelease) {
        const KeyEvent key = key_event_of(event->xkey, &input.places);
        (event->type == KeyPress ? input.handlers.key_down : input.handlers.key_up)(&key);
    } else if (event->type == FocusOut) {
        input.handlers.keyboard_lost();
    } else {
        NameList paths = {0};
        drop_handle(&input.drop, event, &paths);
        if (paths.count > 0) {
            input.handlers.files_dropped(&paths);
        }
        name_list_release(&paths);
    }
}

/* When the pointer really enters, the next event is handled a moment early. */
static void on_entry(int state)
{
    if (state == GLUT_ENTERED && input.handled < input.queue.count) {
        const XEvent event = input.queue.items[input.handled++];
        if (input.handled == input.queue.count) {
            input.handled = input.queue.count = 0;
        }
        handle(&event);
    }
}

void input_connect(const InputHandlers *handlers)
{
    static const int CAUGHT[] = {KeyPress, KeyRelease, FocusOut, ClientMessage, SelectionNotify};
    Display *display = glXGetCurrentDisplay();
    const Window window = glXGetCurrentDrawable();
    input = (Input){.handlers = *handlers,
                    .drop = {.display = display, .window = window},
                    .places = key_places_read(display),
                    .manager_protocols = XInternAtom(display, "WM_PROTOCOLS", False)};
    for (size_t i = 0; i < COUNT_OF(CAUGHT); i++) {
        input.usual_readers[CAUGHT[i]] = XESetWireToEvent(display, CAUGHT[i], read_wire);
    }
    XWindowAttributes attributes = {0};
    XGetWindowAttributes(display, window, &attributes);
    XSelectInput(display, window, attributes.your_event_mask | FocusChangeMask);
    /* Otherwise a held key would seem to come up between its repeats. */
    XkbSetDetectableAutoRepeat(display, True, NULL);
    drop_announce(&input.drop);
    glutEntryFunc(on_entry);
}

Layout input_layout(void)
{
    return layout_read(input.drop.display, &input.places);
}

unsigned long input_keyboard_owner(void)
{
    Window owner = None;
    int revert_to = 0;
    XGetInputFocus(input.drop.display, &owner, &revert_to);
    return owner;
}

bool input_any_key_is_down(void)
{
    static const char ALL_UP[32] = {0};
    char keys[sizeof ALL_UP];
    XQueryKeymap(input.drop.display, keys);
    return memcmp(keys, ALL_UP, sizeof keys) != 0;
}

/* NOLINTNEXTLINE(readability-non-const-parameter): the signature is Xlib's. */
static Bool note_input(Display *display, XEvent *event, XPointer found)
{
    const unsigned buttons = Button1Mask | Button2Mask | Button3Mask;
    (void)display;
    if (event->type == ButtonPress || event->type == ClientMessage ||
        event->type == ConfigureNotify ||
        (event->type == MotionNotify && (event->xmotion.state & buttons))) {
        *found = 1;
    }
    return False;
}

bool input_is_waiting(void)
{
    XEvent unused;
    char found = 0;
    XCheckIfEvent(input.drop.display, &unused, note_input, &found);
    for (size_t i = input.handled; i < input.queue.count && !found; i++) {
        found = (char)(input.queue.items[i].type != KeyRelease);
    }
    return found;
}
