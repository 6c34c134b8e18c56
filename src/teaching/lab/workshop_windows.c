/* There is no tap for Windows, so no workshop ever opens, and the rest is never reached. */
#include "teaching/lab/workshop.h"

Workshop *workshop_open(Report *report)
{
    report_error(report, NOWHERE, "--run works only on Linux");
    return NULL;
}

void workshop_close(Workshop *workshop)
{
    (void)workshop;
}

bool workshop_start_build(Workshop *workshop, const NameList *sources, bool is_cpp, Report *report)
{
    (void)workshop, (void)sources, (void)is_cpp, (void)report;
    return false;
}

Ending workshop_poll_build(Workshop *workshop, Build *build)
{
    (void)workshop, (void)build;
    return (Ending){.has_come = false};
}

Channel *workshop_launch(Workshop *workshop, const Launch *launch, Report *report)
{
    (void)workshop, (void)launch, (void)report;
    return NULL;
}

Ending workshop_poll_program(Workshop *workshop)
{
    (void)workshop;
    return (Ending){.has_come = false};
}

void workshop_stop_program(Workshop *workshop)
{
    (void)workshop;
}

void workshop_ask_for_trace(Workshop *workshop)
{
    (void)workshop;
}

bool workshop_look_up(Workshop *workshop, const char *executable, const Site *sites, size_t count,
                      Bytes *lines)
{
    (void)workshop, (void)executable, (void)sites, (void)count, (void)lines;
    return false;
}
