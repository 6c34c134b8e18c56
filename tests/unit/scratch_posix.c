#include "scratch.h"

#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

bool scratch_enter(Path *folder)
{
    *folder = (Path){"/tmp/vitrine-test-XXXXXX"};
    return mkdtemp(folder->text) && chdir(folder->text) == 0;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk)
{
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

bool scratch_remove(const Path *folder)
{
    return chdir("/") == 0 && nftw(folder->text, remove_entry, 16, FTW_DEPTH | FTW_PHYS) == 0;
}

const char *scratch_special_file(void)
{
    if (mkfifo("pipe.png", S_IRUSR | S_IWUSR) != 0) {
        abort();
    }
    return "pipe.png";
}

bool scratch_resize(const char *path, uint64_t size)
{
    return truncate(path, (off_t)size) == 0;
}

bool scratch_takes_any_name(void)
{
    return true;
}
