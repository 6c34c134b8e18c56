/* One frame of a program, copied out of the channel, checked, and made into shapes. */
#ifndef VITRINE_TEACHING_RECORD_RECORDING_H
#define VITRINE_TEACHING_RECORD_RECORDING_H

#include "base/core/report.h"
#include "teaching/record/channel.h"
#include "teaching/record/shape.h"

typedef struct RecordedImage {
    uint32_t offset; /* that its TextureRecords have */
    Image *image;
} RecordedImage;

/* Owns all that it points to. */
typedef struct Recording {
    FrameRecord *frame; /* with its tables after it */
    const DrawRecord *draws;
    size_t draw_count;
    OmissionSet omissions;
    Vertex *vertices;
    ARRAY(Shape) shapes; /* in the order of their draws; none is empty */
    ARRAY(RecordedImage) images;

    /* The shape whose camera is taken to be the program's; NULL if there is no geometry. */
    const Shape *main;
} Recording;

/* NULL with an error. A stray pointer in the program may have written anything there. */
Recording *recording_read(const char *slot, const uint8_t *texels, Report *report);

/* True if the slot holds the same picture. */
bool recording_is_repeated(const Recording *recording, const char *slot);

/* NULL if the shape has none. */
const Image *recording_image(const Recording *recording, const Shape *shape);

/* The first shape of that draw, or NULL if it has come to nothing. */
const Shape *recording_shape_of(const Recording *recording, size_t number);

/* Of triangles, lines or points, in one draw's geometry or with SIZE_MAX in all. */
size_t recording_count(const Recording *recording, size_t number, Primitive primitive);

/* As a sentence goes on after "Not reproduced:". */
const char *omission_phrase(Omission omission);

void recording_release(Recording *recording);

#endif
