/* A driver's compile log, with its line numbers turned back into our files and their lines. No GL.
 */
#ifndef VITRINE_RENDER_GPU_SHADER_LOG_H
#define VITRINE_RENDER_GPU_SHADER_LOG_H

#include "base/core/report.h"

/* One of the texts that were joined, in order, into one source. Each ends in a line feed. */
typedef struct SourcePiece {
    const char *text;
    Place start; /* its file, or NULL if it has none, and the line there that it begins with */
} SourcePiece;

/* One warning for each line of the log. Lines that name no place are put down to `fallback`. */
void shader_log_report(const char *log, const SourcePiece *pieces, size_t count,
                       const char *fallback, Report *report);

#endif
