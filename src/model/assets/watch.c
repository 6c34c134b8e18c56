#include "model/assets/watch.h"

/* The model and its libraries come first. Looking at thousands of images would not be idle. */
enum { MOST_FILES_WATCHED = 256 };

void watch_files(Watch *watch, SourceList *files)
{
    watch_release(watch);
    watch->files = *files;
    *files = (SourceList){0};
}

bool watch_look(Watch *watch)
{
    const bool was_stirring = watch->is_stirring;
    watch->is_stirring = false;
    for (size_t i = 0; i < watch->files.count && i < MOST_FILES_WATCHED; i++) {
        Source *file = &watch->files.items[i];
        const FileStamp now = file_stamp(file->path);
        watch->is_stirring |= !file_stamps_equal(now, file->stamp);
        file->stamp = now;
    }
    return was_stirring && !watch->is_stirring;
}

void watch_release(Watch *watch)
{
    sources_release(&watch->files);
    watch->is_stirring = false;
}
