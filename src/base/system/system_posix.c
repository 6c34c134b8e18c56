#include "base/system/system.h"

#include "base/core/array.h"
#include "base/system/file.h"

#include <stdlib.h>
#include <time.h>

/* NOLINTNEXTLINE(readability-non-const-parameter): other systems replace them. */
void system_start(int *argc, char ***argv)
{
    (void)argc, (void)argv;
}

void system_finish(bool must_be_seen)
{
    (void)must_be_seen;
}

bool system_variable(const char *name, Path *value)
{
    const char *text = getenv(name);
    return text && *text && path_join(value, span_of(""), span_of(text));
}

double system_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

void system_sleep(double seconds)
{
    const time_t whole = (time_t)seconds;
    nanosleep(&(struct timespec){whole, (long)((seconds - (double)whole) * 1e9)}, NULL);
}

bool system_program_path(const char *invoked_as, Path *path)
{
    char *found = realpath("/proc/self/exe", NULL);
    if (!found) {
        found = realpath(invoked_as, NULL);
    }
    const bool known = found && path_join(path, span_of(""), span_of(found));
    free(found);
    return known;
}

const char *system_font_path(bool monospaced)
{
    static const char *const FONTS[][2] = {
        {"/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf",
         "/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf"},
        {"/usr/share/fonts/dejavu-sans-fonts/DejaVuSans.ttf",
         "/usr/share/fonts/dejavu-sans-mono-fonts/DejaVuSansMono.ttf"},
        {"/usr/share/fonts/TTF/DejaVuSans.ttf", "/usr/share/fonts/TTF/DejaVuSansMono.ttf"},
        {"/usr/share/fonts/truetype/DejaVuSans.ttf",
         "/usr/share/fonts/truetype/DejaVuSansMono.ttf"},
        {"/usr/local/share/fonts/dejavu/DejaVuSans.ttf",
         "/usr/local/share/fonts/dejavu/DejaVuSansMono.ttf"},
        {"/usr/share/fonts/truetype/liberation/LiberationSans-Regular.ttf",
         "/usr/share/fonts/truetype/liberation/LiberationMono-Regular.ttf"},
    };
    for (size_t i = 0; i < COUNT_OF(FONTS); i++) {
        if (file_stamp(FONTS[i][monospaced]).kind == FILE_REGULAR) {
            return FONTS[i][monospaced];
        }
    }
    return NULL;
}

const char *system_home_folder(void)
{
    const char *home = getenv("HOME");
    return home ? home : "";
}

bool system_config_path(Path *path)
{
    const char *chosen = getenv("XDG_CONFIG_HOME");
    if (chosen && *chosen == '/') {
        return path_join(path, span_of(chosen), span_of("vitrine/config"));
    }
    return *system_home_folder() &&
           path_join(path, span_of(system_home_folder()), span_of(".config/vitrine/config"));
}
