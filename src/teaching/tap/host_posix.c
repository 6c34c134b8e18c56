#include "teaching/tap/host.h"

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <link.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/uio.h>
#include <time.h>
#include <ucontext.h>
#include <unistd.h>
#include <unwind.h>

enum { SIGNAL_STACK_BYTES = 1 << 17 };

typedef struct Host {
    Channel *channel;
    pid_t watched;              /* this process, once it is the one */
    uintptr_t base, first, end; /* of the program's code */
    Site draw_site;
    void *own_library;
    ino_t lifeline;
    Function at_exit;
} Host;

/* A library that stands in for another gets no pointer of its own from its callers. */
static Host host; /* NOLINT(cppcoreguidelines-avoid-non-const-global-variables) */

/* ISO C has no cast between the two kinds of pointer. */
static Function function_at(const void *address)
{
    Function function = NULL;
    memcpy(&function, &address, sizeof function);
    return function;
}

Function host_find_function(const char *name)
{
    const Function next = function_at(dlsym(RTLD_NEXT, name));
    Function (*look_up)(const char *) = NULL;
    const void *address = dlsym(RTLD_NEXT, "glXGetProcAddressARB");
    memcpy(&look_up, &address, sizeof look_up);
    return next || !look_up ? next : look_up(name);
}

Function host_own_function(const char *name)
{
    Dl_info info;
    if (!host.own_library && dladdr(&host, &info)) {
        host.own_library = dlopen(info.dli_fname, RTLD_LAZY | RTLD_NOLOAD);
    }
    return host.own_library ? function_at(dlsym(host.own_library, name)) : NULL;
}

bool host_is_in_program(const void *address)
{
    return (uintptr_t)address >= host.first && (uintptr_t)address < host.end;
}

static const void *library_of(Function function)
{
    const void *address = NULL;
    Dl_info info;
    memcpy(&address, &function, sizeof address);
    return dladdr(address, &info) ? info.dli_fbase : NULL;
}

bool host_is_one_library(Function a, Function b)
{
    return library_of(a) == library_of(b);
}

/* The kernel is asked for a byte of each page. Where it will not be asked, they are trusted. */
bool host_can_read(const void *address, size_t size)
{
    const size_t page = (size_t)sysconf(_SC_PAGESIZE);
    for (size_t offset = 0; offset < size; offset += page - ((uintptr_t)address + offset) % page) {
        char byte = 0;
        const struct iovec to = {&byte, 1};
        struct iovec from = {.iov_len = 1};
        const char *const place = (const char *)address + offset;
        memcpy(&from.iov_base, &place, sizeof place); /* it is only read, but is not const */
        if (process_vm_readv(host.watched, &to, 1, &from, 1, 0) != 1) {
            return errno != EFAULT;
        }
    }
    return true;
}

/* A site is the address after a call. Where a signal has stopped the program, it is at an
 * instruction instead, and one is added to make it alike. */
static _Unwind_Reason_Code add_to_trace(struct _Unwind_Context *frame, void *context)
{
    Trace *trace = context;
    int is_interrupted = 0;
    const uintptr_t address = _Unwind_GetIPInfo(frame, &is_interrupted);
    if (address >= host.first && address < host.end) {
        trace->sites[trace->count++] = address - host.base + (is_interrupted != 0);
    }
    return trace->count < MOST_TRACED ? _URC_NO_REASON : _URC_END_OF_STACK;
}

/* Unwinding is slow, so it goes no deeper than it has to. */
static _Unwind_Reason_Code stop_in_program(struct _Unwind_Context *frame, void *site)
{
    const uintptr_t address = _Unwind_GetIP(frame);
    if (address < host.first || address >= host.end) {
        return _URC_NO_REASON;
    }
    *(Site *)site = address - host.base;
    return _URC_END_OF_STACK;
}

Site host_site(const void *caller)
{
    Site site = (uintptr_t)caller - host.base;
    if (!host_is_in_program(caller)) {
        site = 0;
        _Unwind_Backtrace(stop_in_program, &site);
    }
    return site;
}

/* A child that the program has forked shares the channel, but has no say in it. */
static bool speaks_for_program(void)
{
    const pid_t watched = host.channel->process;
    return watched == 0 || watched == getpid();
}

static void write_trace(void)
{
    Trace *trace = &host.channel->trace;
    if (speaks_for_program()) {
        trace->count = 0;
        _Unwind_Backtrace(add_to_trace, trace);
    }
}

static void on_request(int signal)
{
    const int error = errno;
    (void)signal;
    write_trace();
    errno = error;
}

/* Where a call through a null pointer would have returned to; NULL if the crash is no such call, or
 * the processor is not one of these. */
static const void *caller_of_nothing(const mcontext_t *machine)
{
    const void *caller = NULL;
#if defined(__x86_64__)
    const void *const *stack = NULL;
    memcpy(&stack, &machine->gregs[REG_RSP], sizeof stack);
    caller = machine->gregs[REG_RIP] == 0 ? *stack : NULL;
#elif defined(__aarch64__)
    if (machine->pc == 0) {
        memcpy(&caller, &machine->regs[30], sizeof caller);
    }
#else
    (void)machine;
#endif
    return caller;
}

/* Neither such a call can be unwound, nor the code that a driver makes for a draw. */
static void on_crash(int signal, siginfo_t *info, void *state)
{
    const void *caller = caller_of_nothing(&((const ucontext_t *)state)->uc_mcontext);
    Trace *trace = &host.channel->trace;
    (void)info;
    if (speaks_for_program() && host_is_in_program(caller)) {
        *trace = (Trace){{host_site(caller)}, 1, .has_called_null = true};
    } else if (speaks_for_program() && host.draw_site) {
        *trace = (Trace){{host.draw_site}, .count = 1};
    } else {
        write_trace();
    }
    raise(signal);
}

void host_note_draw(Site site)
{
    host.draw_site = site;
}

/* atexit would call it through code that cannot be unwound, and the trace would end there. */
__attribute__((destructor)) static void on_exit_of_program(void)
{
    if (!host.channel) {
        return;
    }
    write_trace();
    if (host.at_exit && speaks_for_program()) {
        host.at_exit();
    }
}

static void catch_signals(void)
{
    static const int CRASHES[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT};
    static char stack[SIGNAL_STACK_BYTES]; /* the program's own may be what has overflowed */
    host_site(NULL); /* unwinding sets itself up at its first use, which a handler must not be */
    sigaltstack(&(stack_t){.ss_sp = stack, .ss_size = sizeof stack}, NULL);
    for (size_t i = 0; i < COUNT_OF(CRASHES); i++) {
        const struct sigaction action = {.sa_sigaction = on_crash,
                                         .sa_flags = (int)(SA_SIGINFO | SA_ONSTACK | SA_RESETHAND)};
        struct sigaction before;
        /* A sanitizer's own handler tells the student more. */
        if (sigaction(CRASHES[i], NULL, &before) == 0 && before.sa_handler == SIG_DFL) {
            sigaction(CRASHES[i], &action, NULL);
        }
    }
    /* A program without the tap ignores this one. */
    sigaction(SIGURG, &(struct sigaction){.sa_handler = on_request, .sa_flags = SA_RESTART}, NULL);
}

/* The program itself is the first in the list. */
static int note_program_code(struct dl_phdr_info *program, size_t size, void *unused)
{
    (void)size, (void)unused;
    host.base = program->dlpi_addr;
    for (size_t i = 0; i < program->dlpi_phnum; i++) {
        const ElfW(Phdr) *segment = &program->dlpi_phdr[i];
        if (segment->p_type == PT_LOAD && (segment->p_flags & PF_X)) {
            host.first = host.end > 0 ? host.first : host.base + segment->p_vaddr;
            host.end = host.base + segment->p_vaddr + segment->p_memsz;
        }
    }
    return 1;
}

static void note_executable(void)
{
    char *path = host.channel->executable;
    const ssize_t length = readlink("/proc/self/exe", path, sizeof host.channel->executable - 1);
    path[length > 0 ? length : 0] = '\0';
}

/* 0 if that descriptor is no pipe. */
static ino_t lifeline_identity(void)
{
    struct stat status;
    return fstat(LIFELINE_DESCRIPTOR, &status) == 0 && S_ISFIFO(status.st_mode) ? status.st_ino : 0;
}

/* Vitrine ends the group of processes that it has started, but this one may have left that. */
static void end_with_lifeline(void)
{
    if (host.lifeline != 0 && host.lifeline == lifeline_identity()) {
        fcntl(LIFELINE_DESCRIPTOR, F_SETOWN, getpid());
        fcntl(LIFELINE_DESCRIPTOR, F_SETSIG, SIGKILL);
        fcntl(LIFELINE_DESCRIPTOR, F_SETFL, O_ASYNC);
    }
}

/* A script that starts the program has the tap too, and so has all that it runs. */
__attribute__((constructor)) static void start(void)
{
    const char *descriptor = getenv(CHANNEL_VARIABLE);
    void *shared = descriptor ? mmap(NULL, sizeof(Channel), PROT_READ | PROT_WRITE, MAP_SHARED,
                                     (int)strtol(descriptor, NULL, 10), 0)
                              : MAP_FAILED;
    if (shared == MAP_FAILED) {
        return;
    }
    madvise(shared, sizeof(Channel), MADV_DONTDUMP);
    host.channel = shared;
    host.channel->is_loaded = true;
    if (speaks_for_program()) {
        dl_iterate_phdr(note_program_code, NULL);
        note_executable();
        catch_signals();
        host.lifeline = lifeline_identity();
        setvbuf(stdout, NULL, _IOLBF, 0); /* it may be ended at any moment */
    }
}

Channel *host_channel(void)
{
    int nobody = 0;
    if (!host.watched && host.channel &&
        atomic_compare_exchange_strong(&host.channel->process, &nobody, getpid())) {
        host.watched = getpid();
        note_executable();
        end_with_lifeline();
    }
    return host.watched ? host.channel : NULL;
}

void host_call_at_exit(Function function)
{
    host.at_exit = function;
}

double host_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}
