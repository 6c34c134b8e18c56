#include "base/system/process.h"

#include "base/core/array.h"
#include "base/system/memory.h"
#include "base/system/system.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ; /* NOLINT(cppcoreguidelines-avoid-non-const-global-variables) */

enum { READ_AT_ONCE = 1 << 20, POLL_MILLISECONDS = 20, LONGEST_LIFE_SECONDS = 3600 };

typedef ARRAY(char) Buffer;

/* One socket is both its standard input and its standard output. */
static pid_t spawn(const char *option, int socket)
{
    char program[] = "/proc/self/exe";
    char name[] = "vitrine";
    char argument[64];
    char *arguments[] = {name, argument, NULL};
    posix_spawn_file_actions_t actions;
    pid_t child = -1;
    snprintf(argument, sizeof argument, "%s", option);
    if (posix_spawn_file_actions_init(&actions) == 0) {
        if (posix_spawn_file_actions_adddup2(&actions, socket, STDIN_FILENO) != 0 ||
            posix_spawn_file_actions_adddup2(&actions, socket, STDOUT_FILENO) != 0 ||
            posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0) !=
                0 ||
            posix_spawn(&child, program, &actions, NULL, arguments, environ) != 0) {
            child = -1;
        }
        posix_spawn_file_actions_destroy(&actions);
    }
    return child;
}

/* The bytes that it got; 0 at the end, and below that on an error. */
static ssize_t read_more(int descriptor, Buffer *buffer)
{
    if (!ARRAY_RESERVE(buffer, buffer->count + READ_AT_ONCE + 1)) {
        errno = ENOMEM;
        return -1;
    }
    const ssize_t got = read(descriptor, buffer->items + buffer->count, READ_AT_ONCE);
    buffer->count += got > 0 ? (size_t)got : 0;
    buffer->items[buffer->count] = '\0';
    return got;
}

static void send_more(int socket, Span *rest)
{
    const ssize_t sent = send(socket, rest->start, span_length(*rest), MSG_NOSIGNAL);
    rest->start = sent >= 0                           ? rest->start + sent
                  : errno == EAGAIN || errno == EINTR ? rest->start
                                                      : rest->end;
    if (span_is_empty(*rest)) {
        shutdown(socket, SHUT_WR);
    }
}

/* NULL once it has closed its end; else why it was given up. */
static const char *converse(HelperJob job, int socket, Buffer *answer)
{
    const double deadline = system_seconds() + job.seconds;
    fcntl(socket, F_SETFL, O_NONBLOCK);
    send_more(socket, &job.input);
    while (!*job.cancelled && system_seconds() < deadline) {
        struct pollfd wait = {socket, span_is_empty(job.input) ? POLLIN : POLLIN | POLLOUT, 0};
        poll(&wait, 1, POLL_MILLISECONDS);
        if (wait.revents & POLLOUT) {
            send_more(socket, &job.input);
        }
        const ssize_t got = read_more(socket, answer);
        if (got == 0 || (got < 0 && errno != EAGAIN && errno != EINTR)) {
            return got < 0 && errno == ENOMEM ? "gave more than fits in memory" : NULL;
        }
    }
    return *job.cancelled ? "was cancelled" : "took too long, and was stopped";
}

bool process_run_helper(HelperJob job, Bytes *output, const char **why)
{
    int ends[2];
    *output = (Bytes){0};
    *why = "could not be started";
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) {
        return false;
    }
    const pid_t child = spawn(job.option, ends[1]);
    Buffer answer = {0};
    int status = 0;
    close(ends[1]);
    if (child > 0) {
        *why = converse(job, ends[0], &answer);
        if (*why) {
            kill(child, SIGKILL);
        }
        while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
        }
        *why = *why || status == 0 ? *why : "crashed, or ran out of memory";
    }
    close(ends[0]);
    if (*why) {
        free(answer.items);
        return false;
    }
    *output = (Bytes){answer.items, answer.count};
    return true;
}

void process_limit_memory(double bytes)
{
#ifdef __SANITIZE_ADDRESS__
    (void)bytes;
#else
    const rlim_t most = (rlim_t)fmin(bytes, memory_size() * 3 / 4);
    setrlimit(RLIMIT_DATA, &(struct rlimit){most, most});
#endif
}

FILE *process_become_helper(Bytes *input)
{
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    alarm(LONGEST_LIFE_SECONDS); /* in case nobody is left to stop it */

    Buffer request = {0};
    ssize_t got = 1;
    while (got > 0 || (got < 0 && errno == EINTR)) {
        got = read_more(STDIN_FILENO, &request);
    }
    *input = (Bytes){request.items, request.count};
    const int answer = got == 0 ? dup(STDOUT_FILENO) : -1;
    return answer >= 0 && dup2(STDERR_FILENO, STDOUT_FILENO) >= 0 ? fdopen(answer, "wb") : NULL;
}
