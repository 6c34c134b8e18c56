#include "model/image/jpeg_decoder.h"

#ifdef JPEG_LIBRARY
#include <stdio.h>

/* It needs the header above. */
#include <jpeglib.h>
#endif

/* Other editions of libjpeg do not give RGBA. */
#ifdef JCS_ALPHA_EXTENSIONS

#include "base/core/array.h"
#include "base/system/library.h"

#include <setjmp.h>

typedef struct Jpeg {
    struct jpeg_error_mgr *(*standard_errors)(struct jpeg_error_mgr *);
    void (*create)(j_decompress_ptr, int, size_t);
    void (*read_from)(j_decompress_ptr, const unsigned char *, unsigned long);
    int (*read_header)(j_decompress_ptr, boolean);
    boolean (*start)(j_decompress_ptr);
    JDIMENSION (*read_rows)(j_decompress_ptr, JSAMPARRAY, JDIMENSION);
    void (*destroy)(j_decompress_ptr);
} Jpeg;

typedef struct Decoding {
    Jpeg jpeg;
    struct jpeg_decompress_struct state;
    struct jpeg_error_mgr errors;
    jmp_buf way_out;
    Image *image;
} Decoding;

static bool bind(Jpeg *jpeg)
{
    const LibraryFunction functions[] = {LIBRARY_FUNCTION(jpeg->standard_errors, jpeg_std_error),
                                         LIBRARY_FUNCTION(jpeg->create, jpeg_CreateDecompress),
                                         LIBRARY_FUNCTION(jpeg->read_from, jpeg_mem_src),
                                         LIBRARY_FUNCTION(jpeg->read_header, jpeg_read_header),
                                         LIBRARY_FUNCTION(jpeg->start, jpeg_start_decompress),
                                         LIBRARY_FUNCTION(jpeg->read_rows, jpeg_read_scanlines),
                                         LIBRARY_FUNCTION(jpeg->destroy, jpeg_destroy_decompress)};
    return library_bind(JPEG_LIBRARY, functions, COUNT_OF(functions));
}

static void on_error(j_common_ptr state)
{
    longjmp(((Decoding *)state->client_data)->way_out, 1);
}

/* A level below 0 is a warning of damage. */
static void on_message(j_common_ptr state, int level)
{
    if (level < 0) {
        on_error(state);
    }
}

static bool decode(Decoding *decoding, Bytes file, int halvings, const atomic_bool *cancelled)
{
    const Jpeg *jpeg = &decoding->jpeg;
    struct jpeg_decompress_struct *state = &decoding->state;
    if (setjmp(decoding->way_out) != 0) {
        return false;
    }
    jpeg->create(state, JPEG_LIB_VERSION, sizeof *state);
    jpeg->read_from(state, (const unsigned char *)file.data, (unsigned long)file.size);
    jpeg->read_header(state, TRUE);
    state->out_color_space = JCS_EXT_RGBA;
    state->scale_denom = state->scale_num << halvings;
    jpeg->start(state);
    decoding->image = image_create((int)state->output_width, (int)state->output_height);
    while (decoding->image && !*cancelled && state->output_scanline < state->output_height) {
        JSAMPROW row = image_texel(decoding->image, 0,
                                   (int)(state->output_height - 1 - state->output_scanline));
        jpeg->read_rows(state, &row, 1);
    }
    return state->output_scanline == state->output_height;
}

bool jpeg_decoder_is_present(void)
{
    Jpeg jpeg;
    return bind(&jpeg);
}

Image *jpeg_decode_reduced(Bytes file, int halvings, const atomic_bool *cancelled)
{
    Decoding decoding = {.image = NULL};
    if (!bind(&decoding.jpeg)) {
        return NULL;
    }
    decoding.state.err = decoding.jpeg.standard_errors(&decoding.errors);
    decoding.state.client_data = &decoding;
    decoding.errors.error_exit = on_error;
    decoding.errors.emit_message = on_message;
    const bool is_whole = decode(&decoding, file, halvings, cancelled);
    decoding.jpeg.destroy(&decoding.state);
    if (!is_whole) {
        image_release(decoding.image);
        return NULL;
    }
    return decoding.image;
}

#else

bool jpeg_decoder_is_present(void)
{
    return false;
}

Image *jpeg_decode_reduced(Bytes file, int halvings, const atomic_bool *cancelled)
{
    (void)file;
    (void)halvings;
    (void)cancelled;
    return NULL;
}

#endif
