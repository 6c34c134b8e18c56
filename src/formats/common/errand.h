/* Having a helper process read a model, within limits of time and memory. */
#ifndef VITRINE_FORMATS_COMMON_ERRAND_H
#define VITRINE_FORMATS_COMMON_ERRAND_H

#include "base/core/bytes.h"
#include "formats/common/parcel.h"
#include "model/mesh/draft.h"

typedef struct Errand {
    const char *option;          /* that starts the helper */
    const char *format, *helper; /* for messages */
    Span request;
    double bytes; /* of the model, by which its time is allowed */
} Errand;

/* `blocks` is what follows the empty error. It lies in `answer`, which the caller frees either way.
 */
bool errand_run(Errand errand, const Draft *draft, Bytes *answer, Span *blocks);

/* In the helper: allows it memory for a model of that many bytes. */
void errand_allow_memory(double bytes);

#endif
