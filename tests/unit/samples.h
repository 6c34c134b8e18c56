/* One small file of each format, for the tests that damage them. */
#ifndef VITRINE_TESTS_SAMPLES_H
#define VITRINE_TESTS_SAMPLES_H

#include "base/core/span.h"

#include <stdint.h>

enum { SAMPLE_COUNT = 7 };

/* Writes them all into the current folder. */
void samples_write(void);

/* A sample's own file, and the file to open so that it is read. */
const char *sample_path(size_t index);
const char *sample_opened_by(size_t index);

/* Two triangles that make a 2 by 3 rectangle. `attribute` is each one's spare bytes. */
void write_binary_stl(const char *path, const char *header, uint32_t declared, uint16_t attribute);

/* The same rectangle as one face, from x = -1, with a red first vertex. */
void write_binary_ply(const char *path, bool big_endian, const char *line_end);

#endif
