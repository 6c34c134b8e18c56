/* Everything on disk that one model or scene draws on: its images, each decoded once, and a record
 * of the files read, so that a change to any of them can be noticed. */
#ifndef VITRINE_ASSETS_ASSETS_H
#define VITRINE_ASSETS_ASSETS_H

#include "assets/finder.h"
#include "assets/sources.h"
#include "base/report.h"
#include "image/photo.h"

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
    bool is_never_drawn; /* then no damage in a photograph would come to light later */

    /* Signs that a file was read while it was still being written: text that stops in mid-line,
     * vertices that no face uses, data shorter than its header says, an image that is not whole.
     * Finished files show some too, so what tells is a rise from one load to the next. */
    size_t loose_ends;
} Assets;

/* file_open, with enough of a head read to tell what the file is. It is added to the sources even
 * if it cannot be read. */
bool assets_open(Assets *assets, const char *path, uint64_t size_limit, OpenFile *file,
                 const char **why);

/* The same for file_read. */
bool assets_read(Assets *assets, const char *path, uint64_t size_limit, Bytes *bytes,
                 const char **why);

/* assets_read and text_decode. */
bool assets_read_text(Assets *assets, const char *path, Bytes *text, const char **why);

/* The image in the file at `path`, prepared by `recipe`. If there is none to be had, this warns at
 * `place`, once a file, and returns NULL. */
const Image *assets_image(Assets *assets, const char *path, ImageRecipe recipe, Place place,
                          Report *report);

/* The same for the image that `place`'s file calls `name`, which has first to be found. */
const Image *assets_find_image(Assets *assets, Span name, ImageRecipe recipe, Place place,
                               Report *report);

/* A new copy of a photograph, as photo_decode makes them. Any thread may call it. */
Image *assets_decode_photo(const Image *photo, int halvings, const atomic_bool *cancelled,
                           const char **why);

/* Gives pixels to the image, if it is a photograph that is still blank. One that cannot be decoded
 * stays so. */
void assets_develop(Assets *assets, const Image *image);

/* Takes over an image, even when memory runs out. `path` is NULL for one that was computed. */
bool assets_adopt_image(Assets *assets, Image *image, const char *path);

/* Images that may be asked for can be ordered, and then decoded on all cores at once. Nothing is
 * reported: what fails is tried again by assets_image. Dropping frees those never asked for. */
void assets_order_image(Assets *assets, const char *path, ImageRecipe recipe);
void assets_fill_orders(Assets *assets, const Report *report);
void assets_drop_orders(Assets *assets);

/* Counts decoded text that stops in mid-line among the loose ends. */
void assets_check_ending(Assets *assets, Bytes text);

void assets_release(Assets *assets);

#endif
