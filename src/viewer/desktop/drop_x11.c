#include "viewer/desktop/drop_x11.h"

#include "base/core/path.h"

#include <X11/Xatom.h>

enum { PROTOCOL_VERSION = 5, MOST_LONGS = 1 << 20 };

static Atom atom(const DropTarget *target, const char *name)
{
    return XInternAtom(target->display, name, False);
}

void drop_announce(const DropTarget *target)
{
    const long version = PROTOCOL_VERSION;
    XChangeProperty(target->display, target->window, atom(target, "XdndAware"), XA_ATOM, 32,
                    PropModeReplace, (const unsigned char *)&version, 1);
}

static int ignore_error(Display *display, XErrorEvent *error)
{
    (void)display, (void)error;
    return 0;
}

/* The caller frees it with XFree. NULL if there is none in that format. */
static unsigned char *read_property(const DropTarget *target, Window window, Atom name, int format,
                                    unsigned long *count)
{
    Atom type = None;
    int actual_format = 0;
    unsigned long left = 0;
    unsigned char *data = NULL;
    XGetWindowProperty(target->display, window, name, 0, MOST_LONGS, False, AnyPropertyType, &type,
                       &actual_format, count, &left, &data);
    *count = data && actual_format == format ? *count : 0;
    return data;
}

/* The message has room for three types, and a flag says if there are more. */
static bool offers_files(const DropTarget *target, const long *message)
{
    const Atom wanted = atom(target, "text/uri-list");
    unsigned long count = 0;
    unsigned char *more = message[1] & 1 ? read_property(target, target->source,
                                                         atom(target, "XdndTypeList"), 32, &count)
                                         : NULL;
    bool is_offered =
        (Atom)message[2] == wanted || (Atom)message[3] == wanted || (Atom)message[4] == wanted;
    for (unsigned long i = 0; i < count; i++) {
        Atom type = None;
        memcpy(&type, more + i * sizeof type, sizeof type);
        is_offered |= type == wanted;
    }
    XFree(more);
    return is_offered;
}

/* XdndStatus and XdndFinished differ only in where the action goes. */
static void answer(const DropTarget *target, const char *type, int action_at, bool accepts)
{
    XEvent event = {.xclient = {.type = ClientMessage,
                                .window = target->source,
                                .message_type = atom(target, type),
                                .format = 32}};
    event.xclient.data.l[0] = (long)target->window;
    event.xclient.data.l[1] = accepts;
    event.xclient.data.l[action_at] = (long)(accepts ? atom(target, "XdndActionCopy") : None);
    XSendEvent(target->display, target->source, False, NoEventMask, &event);
}

static void take_message(DropTarget *target, const XClientMessageEvent *message)
{
    const bool is_drop = message->message_type == atom(target, "XdndDrop");
    if (message->message_type == atom(target, "XdndEnter")) {
        target->source = (Window)message->data.l[0];
        target->offers_files = offers_files(target, message->data.l);
    } else if (message->message_type == atom(target, "XdndPosition")) {
        answer(target, "XdndStatus", 4, target->offers_files);
    } else if (is_drop && target->offers_files) {
        XConvertSelection(target->display, atom(target, "XdndSelection"),
                          atom(target, "text/uri-list"), atom(target, "XdndSelection"),
                          target->window, (Time)message->data.l[2]);
    } else if (is_drop) {
        answer(target, "XdndFinished", 2, false);
    }
}

static void take_files(const DropTarget *target, Atom property, NameList *paths)
{
    unsigned long size = 0;
    unsigned char *data =
        property != None ? read_property(target, target->window, property, 8, &size) : NULL;
    for (Span rest = size > 0 ? (Span){(const char *)data, (const char *)data + size} : span_of("");
         !span_is_empty(rest); rest = span_trim(rest)) {
        const Span line = span_before(rest, '\n');
        Path path;
        rest.start = line.end;
        if (path_from_uri(span_trim(line), &path)) {
            name_list_add(paths, path.text);
        }
    }
    XFree(data);
    answer(target, "XdndFinished", 2, paths->count > 0);
}

void drop_handle(DropTarget *target, const XEvent *event, NameList *paths)
{
    /* The other program's window may be gone by now, and Xlib would end ours for that. */
    const XErrorHandler usual = XSetErrorHandler(ignore_error);
    if (event->type == ClientMessage) {
        take_message(target, &event->xclient);
    } else {
        take_files(target, event->xselection.property, paths);
    }
    XSync(target->display, False);
    XSetErrorHandler(usual);
}
