/* The elements that give colours, textures and mixtures of those. */
#ifndef VITRINE_FORMATS_THREEMF_PROPERTY_ELEMENTS_H
#define VITRINE_FORMATS_THREEMF_PROPERTY_ELEMENTS_H

#include "formats/threemf/element.h"

extern const ElementRule PROPERTY_ELEMENTS[];

#endif
