/* NOLINTNEXTLINE(bugprone-reserved-identifier): for POSIX_SPAWN_SETSID and pipe2. */
#define _GNU_SOURCE
#include "teaching/lab/child.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

enum { FIRST_FREE_DESCRIPTOR = FIRST_PASSED_DESCRIPTOR + MOST_PASSED_DESCRIPTORS };

/* The guard is nobody's child, so that a program that waits for its own does not wait for it. */
static const char GUARD[] = "( (read -r _ <&7; kill -KILL 0) >/dev/null 2>&1 & )";
static const char WAIT[] = "read -r _ <&7";

/* In a session of its own it can still read the terminal, and Ctrl+C reaches only us. */
static pid_t spawn(char *const *arguments, const int *descriptors, size_t count)
{
    posix_spawn_file_actions_t actions;
    posix_spawnattr_t attributes;
    int copies[1 + MOST_PASSED_DESCRIPTORS];
    sigset_t all;
    pid_t process = 0;
    posix_spawn_file_actions_init(&actions);
    posix_spawnattr_init(&attributes);
    sigfillset(&all);
    posix_spawnattr_setsigdefault(&attributes, &all);
    bool is_ready =
        posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGDEF) == 0;
    /* One of them may have the number that another is to get. */
    for (size_t i = 0; i < count; i++) {
        copies[i] = fcntl(descriptors[i], F_DUPFD_CLOEXEC, FIRST_FREE_DESCRIPTOR);
        is_ready &= posix_spawn_file_actions_adddup2(&actions, copies[i],
                                                     LIFELINE_DESCRIPTOR + (int)i) == 0;
    }
    if (!is_ready ||
        posix_spawn(&process, "/bin/sh", &actions, &attributes, arguments, environ) != 0) {
        process = 0;
    }
    for (size_t i = 0; i < count; i++) {
        close(copies[i]);
    }
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    return process;
}

static bool list_arguments(const ChildJob *job, NameList *words)
{
    char script[2048];
    snprintf(script, sizeof script, "%s\n%s", job->is_for_after ? WAIT : GUARD, job->script);
    bool is_listed = name_list_add(words, "sh") && name_list_add(words, "-c") &&
                     name_list_add(words, script) && name_list_add(words, "vitrine");
    for (const char *const *argument = job->arguments; *argument; argument++) {
        is_listed = is_listed && name_list_add(words, *argument);
    }
    return is_listed && ARRAY_PUSH(words, NULL);
}

bool child_start(Child *child, const ChildJob *job)
{
    NameList words = {0};
    int ends[2];
    *child = (Child){0};
    if (list_arguments(job, &words) && pipe2(ends, O_CLOEXEC) == 0) {
        int descriptors[1 + MOST_PASSED_DESCRIPTORS] = {ends[0]};
        for (size_t i = 0; i < job->descriptor_count; i++) {
            descriptors[1 + i] = job->descriptors[i];
        }
        *child = (Child){spawn(words.items, descriptors, 1 + job->descriptor_count), ends[1]};
        close(ends[0]);
        if (child->process == 0) {
            close(ends[1]);
        }
    }
    name_list_release(&words);
    return child->process != 0;
}

static const char *signal_phrase(int signal)
{
    switch (signal) {
    case SIGSEGV:
        return "a segmentation fault";
    case SIGBUS:
        return "a bus error";
    case SIGFPE:
        return "a division by zero";
    case SIGILL:
        return "an illegal instruction";
    case SIGABRT:
        return "an abort";
    default:
        return "a signal from outside";
    }
}

Ending child_poll(Child *child)
{
    siginfo_t info = {0};
    /* It is not reaped yet, so that its number still stands for its group. */
    if (child->process == 0 ||
        (waitid(P_PID, (id_t)child->process, &info, WEXITED | WNOHANG | WNOWAIT) == 0 &&
         info.si_pid == 0)) {
        return (Ending){.has_come = false};
    }
    child_stop(child);
    const bool was_killed = info.si_code == CLD_KILLED || info.si_code == CLD_DUMPED;
    return (Ending){true, info.si_status, was_killed ? signal_phrase(info.si_status) : NULL};
}

void child_finish(Child *child)
{
    if (child->process != 0) {
        close(child->lifeline);
        while (waitpid(child->process, NULL, 0) < 0 && errno == EINTR) {
        }
    }
    *child = (Child){0};
}

void child_stop(Child *child)
{
    if (child->process != 0) {
        kill(-child->process, SIGKILL);
    }
    child_finish(child);
}
