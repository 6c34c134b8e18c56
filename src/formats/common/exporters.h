/* What the name of the program that wrote a file says about the file. */
#ifndef VITRINE_FORMATS_COMMON_EXPORTERS_H
#define VITRINE_FORMATS_COMMON_EXPORTERS_H

#include "model/mesh/draft.h"

typedef enum ModelFormat { MODEL_OBJ, MODEL_STL, MODEL_PLY, MODEL_FORMATS } ModelFormat;

/* `text` is a header, or a comment before the data. If it says which way is up, the draft gets
 * that; or else the axis that the first program to be named writes in this format. */
void exporters_note(Draft *draft, ModelFormat format, Span text);

#endif
