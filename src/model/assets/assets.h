/* Everything that one model or scene draws on: its images, each decoded once, and a record of the
 * files read, so that a change to any of them can be noticed. While the finder has an archive,
 * paths are those of its entries. */
#ifndef VITRINE_MODEL_ASSETS_ASSETS_H
#define VITRINE_MODEL_ASSETS_ASSETS_H

#include "base/core/report.h"
#include "model/assets/finder.h"
#include "model/assets/sources.h"
#include "model/image/photo.h"

typedef struct ImageOrder {
    Source source;
    ImageRecipe recipe;
    Image *image;
} ImageOrder;

/* Starts zeroed. Owns all that it holds. */
typedef struct Assets {
    Finder finder;
    ARRAY(Image *) images;
    NameTable image_of_key;
    ARRAY(ImageOrder) orders;
    NameTable order_of_key;
    SourceList sources;
    bool has_studio;     /* for shiny things to mirror; a scene file has its own surroundings */
    bool is_never_drawn; /* then no damage in a photograph would come to light later */

    /* Signs that a file was read while it was still being written: text that stops in mid-line,
     * vertices that no face uses, data shorter than its header says, an image that is not whole.
     * Finished files show some too, so what tells is a rise from one load to the next. */
    size_t loose_ends;
} Assets;

/* file_open, with enough of a head read to tell what the file is. It is added to the sources even
 * if it cannot be read. */
bool assets_open(Assets *assets, const char *path, uint64_t size_limit, InputFile *file,
                 const char **why);

/* The same but for the sources, so any thread may call it. `archive` may be NULL. */
bool assets_open_unlisted(const Archive *archive, const char *path, uint64_t size_limit,
                          InputFile *file, const char **why);

/* assets_open for file_read. */
bool assets_read(Assets *assets, const char *path, uint64_t size_limit, Bytes *bytes,
                 const char **why);

/* assets_read and text_decode. */
bool assets_read_text(Assets *assets, const char *path, Bytes *text, const char **why);

/* Counts decoded text that stops in mid-line among the loose ends. */
void assets_check_ending(Assets *assets, Bytes text);

/* Takes over an image, even when memory runs out. `path` is NULL for one that was computed. */
bool assets_adopt_image(Assets *assets, Image *image, const char *path);

/* Frees the images that were ordered and never asked for. */
void assets_drop_orders(Assets *assets);

void assets_release(Assets *assets);

#endif
