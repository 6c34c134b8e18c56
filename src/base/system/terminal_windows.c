/* A console takes UTF-16. So a stream that is not redirected goes into a pipe, from which a thread
 * passes each line on to the console, or keeps it if there is none. */
#include "base/system/terminal_windows.h"

#include "base/system/thread.h"
#include "base/system/wide_windows.h"

#include <fcntl.h>
#include <io.h>
#include <stdio.h>
#include <string.h>

typedef struct Relay {
    HANDLE pipe, console;
    Thread *thread;
    bool takes_output, takes_errors;
    Path last_error;
} Relay;

/* There is one stdout and one stderr. */
static Relay relay; /* NOLINT(cppcoreguidelines-avoid-non-const-global-variables) */

static void pass_on(const Path *line)
{
    WidePath wide;
    DWORD written = 0;
    if (relay.console && wide_of_text(line->text, &wide)) {
        WriteConsoleW(relay.console, wide.text, (DWORD)wcslen(wide.text), &written, NULL);
    } else if (strstr(line->text, "error: ")) {
        relay.last_error = *line;
    }
}

static void run_relay(void *unused)
{
    enum { CONTINUATION_BITS = 0xC0, CONTINUATION = 0x80, LONGEST_LINE = LIMIT_PATH_BYTES - 8 };
    Path line = {""};
    size_t length = 0;
    char bytes[512];
    (void)unused;
    for (DWORD count = 0; ReadFile(relay.pipe, bytes, sizeof bytes, &count, NULL);) {
        for (DWORD i = 0; i < count; i++) {
            const bool continues = (bytes[i] & CONTINUATION_BITS) == CONTINUATION;
            if (length > (continues ? LONGEST_LINE + 4U : LONGEST_LINE)) {
                pass_on(&line);
                length = 0;
            }
            line.text[length++] = bytes[i];
            line.text[length] = '\0';
            if (bytes[i] == '\n') {
                pass_on(&line);
                line.text[length = 0] = '\0';
            }
        }
    }
    pass_on(&line);
}

static bool is_redirected(HANDLE handle)
{
    DWORD mode = 0;
    return GetFileType(handle) != FILE_TYPE_UNKNOWN && !GetConsoleMode(handle, &mode);
}

/* Not by freopen, which can fail on a stream that was never open. */
static void send_to(FILE *stream, int pipe)
{
    stream->_file = _dup(pipe);
    setvbuf(stream, NULL, _IONBF, 0);
}

static HANDLE open_console(void)
{
    HANDLE console = CreateFileW(L"CONOUT$", GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE,
                                 NULL, OPEN_EXISTING, 0, NULL);
    return console != INVALID_HANDLE_VALUE ? console : NULL;
}

void terminal_connect(void)
{
    /* Attaching can replace these. */
    HANDLE output = GetStdHandle(STD_OUTPUT_HANDLE);
    HANDLE errors = GetStdHandle(STD_ERROR_HANDLE);
    HANDLE writing_end = NULL;
    AttachConsole(ATTACH_PARENT_PROCESS);
    relay.console = open_console();
    relay.takes_output = !is_redirected(output);
    relay.takes_errors = !is_redirected(errors);
    if (!(relay.takes_output || relay.takes_errors) ||
        !CreatePipe(&relay.pipe, &writing_end, NULL, 0)) {
        return;
    }
    const int pipe = _open_osfhandle((intptr_t)writing_end, _O_TEXT);
    if (relay.takes_output) {
        send_to(stdout, pipe);
    }
    if (relay.takes_errors) {
        send_to(stderr, pipe);
    }
    _close(pipe);
    relay.thread = thread_start(run_relay, NULL);
}

void terminal_disconnect(bool must_be_seen)
{
    static const char PREFIX[] = "vitrine: ";
    if (relay.takes_output) {
        fclose(stdout);
    }
    if (relay.takes_errors) {
        fclose(stderr);
    }
    thread_finish(relay.thread);
    const char *error = relay.last_error.text;
    WidePath text;
    if (must_be_seen && *error &&
        wide_of_text(error + (span_starts_with(span_of(error), PREFIX) ? strlen(PREFIX) : 0),
                     &text)) {
        /* GLUT leaves a WM_QUIT behind, which would close the box at once. */
        for (MSG left; PeekMessageW(&left, NULL, 0, 0, PM_REMOVE);) {
        }
        MessageBoxW(NULL, text.text, L"Vitrine", MB_ICONERROR | MB_SETFOREGROUND);
    }
}
