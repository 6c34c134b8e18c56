/* From the XML of a model part to its objects, meshes and build. */
#ifndef VITRINE_FORMATS_THREEMF_MODEL_ELEMENTS_H
#define VITRINE_FORMATS_THREEMF_MODEL_ELEMENTS_H

#include "formats/threemf/threemf_part.h"

/* The part has its path. False with an error. */
bool threemf_part_parse(Bytes xml, ThreeMfPart *part, Report *report);

#endif
